/* Bad input and input past the limits: the status, a message that names the place, and no harm. */
#include "check.h"

static int32_t out[64];
static size_t len, offsets[16], offsets_len, classes[8], classes_len;
static char text[4096];
static bool yes;

#define LIST ALL(out), &len, ALL(offsets), &offsets_len

static void groups(void) {
    raag_t *group = NULL;
    const int32_t pairs[] = {1, 2, 3, 3, 1, 5}, zero[] = {0, 1}, least[] = {1, INT32_MIN};
    FAILS(raag_new(4, pairs, 3, &group), RAAG_BAD_PAIR, "(1, 5) at index 2");
    FAILS(raag_new(4, zero, 1, &group), RAAG_BAD_PAIR, "(0, 1) at index 0");
    FAILS(raag_new(4, least, 1, &group), RAAG_BAD_PAIR, "-2147483648");
    FAILS(raag_new_noncommuting(5, pairs, 3, &group), RAAG_BAD_PAIR, "(3, 3) at index 1");
    FAILS(raag_new(RAAG_MAX_RANK + 1, EMPTY, &group), RAAG_PAST_LIMIT, "rank 1000001");
    FAILS(raag_new_noncommuting(SIZE_MAX, EMPTY, &group), RAAG_PAST_LIMIT, "limit of 1000000");
    FAILS(raag_new(4, pairs, SIZE_MAX / 2 + 2, &group), RAAG_PAST_LIMIT, "commuting_pairs has");
    CHECK(group == NULL);
    OK(raag_new(RAAG_MAX_RANK, EMPTY, &group));
    FAILS(raag_noncommuting_pairs(group, EMPTY, &len), RAAG_PAST_LIMIT, "499999500000 pairs");
    raag_free(group);
}

static void words(const raag_t *group) {
    CHECK(raag_equal(group, WORD(1, 2, 7), EMPTY, &yes) == RAAG_BAD_LETTER);
    CHECK(strcmp(raag_last_error(), "letter 7 at index 2 of w1 is outside a group of rank 4") == 0);
    FAILS(raag_is_conjugate(group, WORD(1), WORD(1, 0), &yes, EMPTY, NULL), RAAG_BAD_LETTER,
          "0 at index 1 of w2");
    FAILS(raag_normal_form(group, WORD(INT32_MIN), ALL(out), &len), RAAG_BAD_LETTER,
          "-2147483648 at index 0");
    FAILS(raag_power(group, WORD(-5), 0, ALL(out), &len), RAAG_BAD_LETTER, "-5 at index 0");
    FAILS(raag_commutes(group, 1, 5, &yes), RAAG_BAD_LETTER, "5");

    /* The array is far shorter than its length says, so it must not be read. */
    const size_t too_long = (size_t)RAAG_MAX_LENGTH + 1;
    FAILS(raag_equal(group, EMPTY, out, too_long, &yes), RAAG_PAST_LIMIT,
          "w2 has 2147483648 letters");
    FAILS(raag_root(group, out, SIZE_MAX, ALL(out), &len, &len), RAAG_PAST_LIMIT,
          "limit of 2147483647");
    FAILS(raag_power(group, WORD(1, 2), INT64_MIN, ALL(out), &len), RAAG_PAST_LIMIT,
          "limit of 2147483647");
}

/* In the chain group of rank n, the conjugator of 1, ..., n and n, ..., 1 has n^2 / 4 letters. */
static void long_conjugator(int32_t rank, raag_status_t expected) {
    size_t n = (size_t)rank;
    int32_t *up = malloc(4 * n * sizeof *up), *down = up + n, *pairs = down + n;
    raag_t *chain;
    for (int32_t i = 0; i < rank; i++)
        up[i] = pairs[2 * i] = i + 1, pairs[2 * i + 1] = i + 2, down[i] = rank - i;
    OK(raag_new_noncommuting(n, pairs, n - 1, &chain));
    yes = false;
    CHECK(raag_is_conjugate(chain, up, n, down, n, &yes, ALL(out), &len) == expected);
    if (expected == RAAG_BUFFER_TOO_SMALL) CHECK(yes && len == n * n / 4);
    yes = false;
    OK(raag_is_conjugate(chain, up, n, down, n, &yes, EMPTY, NULL));
    CHECK(yes);
    raag_free(chain), free(up);
}

static void batches(const raag_t *group) {
#define CLASSIFY(...) raag_classify(group, __VA_ARGS__, 0, ALL(classes), &classes_len, LIST)
    FAILS(CLASSIFY(WORD(1, 2, 3, 9), OFFSETS(0, 1, 2, 4)), RAAG_BAD_LETTER, "index 1 of word 2");
    FAILS(CLASSIFY(WORD(1, 2, 3), OFFSETS(0, 2, 1)), RAAG_BAD_OFFSETS, "offset 1 at index 2");
    FAILS(CLASSIFY(WORD(1, 2, 3), OFFSETS(0, 4)), RAAG_BAD_OFFSETS, "offset 4 at index 1");
    FAILS(CLASSIFY(out, SIZE_MAX, OFFSETS(0, 1)), RAAG_PAST_LIMIT, "letters has");
    raag_classes_t *stream = NULL;
    FAILS(raag_classes_new(group, SIZE_MAX, &stream), RAAG_PAST_LIMIT, "limit");
    FAILS(raag_growth(group, SIZE_MAX, ALL(text), &len), RAAG_PAST_LIMIT, "limit");
    FAILS(raag_conjugacy_growth(group, 1000000, ALL(text), &len), RAAG_PAST_LIMIT,
          "length 1000000");
}

static void pilings(const raag_t *group) {
    raag_t *other = new_group(4, EMPTY);
    raag_piling_t *split = new_piling(group, WORD(1, 4)),
                  *unreduced = new_piling(group, WORD(1, 2, -1));
    raag_piling_t *good = new_piling(group, WORD(1, 2)), *foreign = new_piling(other, WORD(1, 2));
    raag_piling_t *p = NULL, *q = NULL;
    FAILS(raag_piling_from_columns(group, BEADS(1), OFFSETS(0, 1, 1, 1, 1), &p), RAAG_BAD_COLUMNS,
          "no piling");
    FAILS(raag_piling_from_columns(group, BEADS(1, 0), OFFSETS(0, 1, 2), &p), RAAG_BAD_COLUMNS,
          "not 2");
    FAILS(raag_column_support(BEADS(1, 2), OFFSETS(0, 1, 2), ALL(out), &len), RAAG_BAD_COLUMNS,
          "of column 2");
    FAILS(raag_column_support(BEADS(1), OFFSETS(2), ALL(out), &len), RAAG_BAD_OFFSETS,
          "offset 2 at index 0");
    FAILS(raag_column_support(BEADS(1), OFFSETS(1, 0), ALL(out), &len), RAAG_BAD_OFFSETS,
          "offset 0 at index 1");
    FAILS(raag_piling_pyramid(split, RAAG_APEX_LARGEST, &p, ALL(out), &len), RAAG_SPLIT, "1 and 4");
    FAILS(raag_piling_pyramidal_decomposition(split, RAAG_APEX_LARGEST, &p, &q), RAAG_SPLIT,
          "1 and 4");
    FAILS(raag_piling_pyramid(unreduced, RAAG_APEX_LARGEST, &p, ALL(out), &len),
          RAAG_NOT_CYCLICALLY_REDUCED, "1");
    FAILS(raag_piling_pyramid(good, 3, &p, ALL(out), &len), RAAG_BAD_APEX, "apex 3");
    FAILS(raag_piling_pyramid(good, INT32_MIN, &p, ALL(out), &len), RAAG_BAD_LETTER, "-2147483648");
    FAILS(raag_piling_product(good, foreign, &p), RAAG_GROUP_MISMATCH, "different groups");
    FAILS(raag_piling_equal(good, foreign, &yes), RAAG_GROUP_MISMATCH, "different groups");
    CHECK(p == NULL && q == NULL);
    raag_piling_free(split), raag_piling_free(unreduced), raag_piling_free(good),
        raag_piling_free(foreign);
    raag_free(other);
}

static void pictures(void) {
    raag_t *large = new_group(100000, EMPTY);
    raag_piling_t *wide = new_piling(large, WORD(1, 2));
    raag_piling_options_t options;
    OK(raag_piling_options_default(&options));
#define SVG(...)                                                                                   \
    raag_columns_svg(BEADS(1, 0), OFFSETS(0, 1, 2), &options, __VA_ARGS__, ALL(text), &len)
    FAILS(SVG(TEXT("a"), OFFSETS(0, 1)), RAAG_BAD_OPTION, "names");
    FAILS(SVG(TEXT("a\xff"), OFFSETS(0, 1, 2)), RAAG_BAD_TEXT,
          "0xff at index 0 of the name of generator 2");
    FAILS(raag_columns_png(BEADS(3), OFFSETS(0, 1), &options, EMPTY, &len), RAAG_BAD_COLUMNS,
          "bead 3");
    FAILS(raag_piling_png(wide, &options, EMPTY, &len), RAAG_PAST_LIMIT, "100000 generators");
    FAILS(raag_graph_svg(large, RAAG_NONCOMMUTING, EMPTY, EMPTY, EMPTY, &len), RAAG_PAST_LIMIT,
          "100000 generators");
    FAILS(raag_graph_dot(large, 2, EMPTY, EMPTY, EMPTY, &len), RAAG_BAD_OPTION, "not 2");
    options.scale = -1;
    FAILS(SVG(EMPTY, EMPTY), RAAG_BAD_OPTION, "scale");
    raag_piling_free(wide), raag_free(large);
}

static void texts(void) {
    raag_names_t *names = NULL;
    raag_t *group = NULL;
    FAILS(raag_names_parse(TEXT("a, b, a"), &names), RAAG_BAD_TEXT, "column 7");
    FAILS(raag_names_numbered(SIZE_MAX, &names), RAAG_PAST_LIMIT, "limit");
    FAILS(raag_parse_presentation(TEXT("<a,b | a^2*b>"), &group, &names), RAAG_BAD_TEXT, "a^2*b");
    CHECK(names == NULL && group == NULL);
    OK(raag_names_parse(TEXT("a, b"), &names));
    FAILS(raag_parse_word(names, TEXT("a*d"), ALL(out), &len), RAAG_BAD_TEXT, "column 3");
    FAILS(raag_parse_word(names, TEXT("a\xc3"), ALL(out), &len), RAAG_BAD_TEXT, "0xc3 at index 1");
    FAILS(raag_parse_word(names, "a\0b", 3, ALL(out), &len), RAAG_BAD_TEXT, "column 2");
    FAILS(raag_parse_word(names, TEXT("a^9999999999"), ALL(out), &len), RAAG_PAST_LIMIT, "limit");
    FAILS(raag_format_word(names, WORD(1, 3), ALL(text), &len), RAAG_BAD_LETTER, "3 at index 1");
    raag_names_free(names);
}

/* The last error lies at this item and index, and reads so when indices count from 1. */
static bool lies_at(ptrdiff_t item, ptrdiff_t index, const char *from_one) {
    return raag_last_error_item() == item && raag_last_error_index() == index &&
           strstr(raag_last_error_from_one(), from_one);
}

static void places(const raag_t *group) {
    raag_t *made;
    raag_names_t *names;
    raag_piling_t *piling;
    raag_piling_options_t options;
    OK(raag_piling_options_default(&options));
    raag_equal(group, WORD(1, 2, 7), EMPTY, &yes);
    CHECK(lies_at(-1, 2, "letter 7 at index 3 of w1"));
    CLASSIFY(WORD(1, 2, 3, 9), OFFSETS(0, 1, 2, 4));
    CHECK(lies_at(2, 1, "at index 2 of word 3 of the batch"));
    CLASSIFY(WORD(1, 2, 3), OFFSETS(0, 2, 1));
    CHECK(lies_at(-1, 2, "offset 1 at index 3"));
    raag_new(4, (const int32_t[]){1, 2, 1, 5}, 2, &made);
    CHECK(lies_at(-1, 1, "(1, 5) at index 2"));
    raag_new_noncommuting(4, (const int32_t[]){3, 3}, 1, &made);
    CHECK(lies_at(-1, 0, "(3, 3) at index 1"));
    raag_column_support(BEADS(1, 2), OFFSETS(0, 1, 2), ALL(out), &len);
    CHECK(lies_at(1, 0, "at index 1 of column 2"));
    raag_column_support(BEADS(1), OFFSETS(1, 0), ALL(out), &len);
    CHECK(lies_at(-1, 1, "offset 0 at index 2 must"));
    raag_columns_png(BEADS(0, 3), OFFSETS(0, 2), &options, EMPTY, &len);
    CHECK(lies_at(0, 1, "bead 3 at index 2 of column 1"));
    raag_piling_from_columns(group, BEADS(1), OFFSETS(0, 1, 1, 1, 1), &piling);
    CHECK(lies_at(1, 0, "at index 1 of column 2"));
    raag_names_new(TEXT("ab\xff"), OFFSETS(0, 1, 3), &names);
    CHECK(lies_at(1, 1, "0xff at index 2 of the name of generator 2"));
    raag_names_parse(TEXT("a, b, a"), &names);
    CHECK(lies_at(-1, 6, "column 7"));
    raag_commutes(group, 1, 5, &yes);
    CHECK(lies_at(-1, -1, "generator 5 is outside"));
    raag_rank(NULL, &len);
    CHECK(lies_at(-1, -1, "group is NULL"));
    OK(raag_rank(group, &len)); /* Success does not clear the last error. */
    CHECK(lies_at(-1, -1, "group is NULL"));
}

static void damaged_stores(const raag_t *group) {
    raag_subgroup_t *subgroup, *restored = NULL;
    raag_map_t *map = NULL;
    raag_list_t *list;
    OK(raag_subgroup_new(group, WORD(1, 1), OFFSETS(0, 2), 0, &subgroup));
    OK(raag_subgroup_store(subgroup, &list));
    OK(raag_list_words(list, LIST));
    CHECK(raag_map_restore(group, group, out, len, offsets, offsets_len, &map) == RAAG_BAD_STORED);
    for (size_t i = 0; i < len; i++) {
        out[i] ^= 1;
        CHECK(raag_subgroup_restore(group, out, len, offsets, offsets_len, 0, &restored) == RAAG_BAD_STORED);
        out[i] ^= 1;
    }
    CHECK(map == NULL && restored == NULL);
    OK(raag_subgroup_restore(group, out, len, offsets, offsets_len, 1, &restored));
    CHECK(raag_subgroup_equal(subgroup, restored, &yes) == RAAG_OK && yes);
    raag_list_free(list), raag_subgroup_free(subgroup), raag_subgroup_free(restored);
}

static bool after_three(void *asked) { return ++*(int *)asked >= 3; }

/* Each of these calls would run for seconds. */
static void interrupts(const raag_t *group) {
    int asked;
    raag_t *free2 = new_group(2, EMPTY);
    raag_subgroup_t *cyclic, *subgroup = NULL;
    raag_map_t *fibonacci, *map = NULL;
    raag_list_t *list = NULL;
    OK(raag_subgroup_new(free2, WORD(1), OFFSETS(0, 1), 0, &cyclic));
    OK(raag_map_new(free2, free2, WORD(1, 2, 1), OFFSETS(0, 2, 3), &fibonacci));
    OK(raag_set_interrupt_check(after_three, &asked));
#define STOPS(call) (asked = 0, FAILS(call, RAAG_INTERRUPTED, "interrupted"))
    STOPS(raag_subgroup_new(group, WORD(1, 4), OFFSETS(0, 2), 0, &subgroup));
    STOPS(raag_subgroup_normal_closure(cyclic, &subgroup));
    STOPS(raag_map_power(fibonacci, 42, &map));
    STOPS(raag_conjugacy_growth(group, 2000, ALL(text), &len));
    STOPS(raag_random_element(group, 100000000, 1, &list));
    CHECK(subgroup == NULL && map == NULL && list == NULL);

    asked = 0;
    OK(raag_set_interrupt_check(NULL, NULL));
    OK(raag_map_power(fibonacci, 25, &map));
    CHECK(asked == 0);
    raag_map_free(map), raag_map_free(fibonacci), raag_subgroup_free(cyclic), raag_free(free2);
}

static void status_messages(void) {
    const char *unknown = raag_status_message(-1);
    CHECK(strcmp(raag_status_message(INT32_MAX), unknown) == 0);
    for (int status = RAAG_OK; status <= RAAG_NO_LETTER_MAP; status++)
        for (int other = -1; other < status; other++)
            CHECK(strcmp(raag_status_message(status), raag_status_message(other)) != 0);
    CHECK(sizeof(raag_status_t) == sizeof(int));
}

int main(void) {
    raag_t *group = papers_group();
    groups(), words(group), batches(group), pilings(group), pictures(), texts(), status_messages();
    places(group), damaged_stores(group), interrupts(group);
    long_conjugator(100, RAAG_BUFFER_TOO_SMALL);
    long_conjugator(100000, RAAG_PAST_LIMIT);
    OK(raag_normal_form(group, WORD(4, 1), ALL(out), &len));
    CHECK(IS(int32_t, out, len, 1, 4));
    raag_free(group);
    return 0;
}
