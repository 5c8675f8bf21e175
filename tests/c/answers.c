/* The functions that neither the corpus nor the paper covers. */
#include "check.h"

static int32_t out[64];
static size_t len, offsets[16], offsets_len;
static char text[1 << 16];
static bool yes;

#define OUT_IS(...) IS(int32_t, out, len, __VA_ARGS__)
#define OFFSETS_ARE(...) IS(size_t, offsets, offsets_len, __VA_ARGS__)
#define TEXT_IS(expected) same(text, len, TEXT(expected))
#define TEXT_HAS(part) (text[len] = '\0', strstr(text, part) != NULL)
#define LIST(flat) ALL(flat), &len, ALL(offsets), &offsets_len

static void groups(const raag_t *group) {
    raag_t *twin, *free4 = new_group(4, EMPTY);
    const int32_t noncommuting[] = {4, 3, -1, 2, 1, 3, 1, 2};
    uint64_t a, b;
    OK(raag_new_noncommuting(4, noncommuting, 4, &twin));
    CHECK(raag_group_equal(group, twin, &yes) == RAAG_OK && yes);
    CHECK(raag_group_equal(group, free4, &yes) == RAAG_OK && !yes);
    CHECK(raag_group_hash(group, &a) == RAAG_OK && raag_group_hash(twin, &b) == RAAG_OK && a == b);
    CHECK(raag_rank(twin, &len) == RAAG_OK && len == 4);
    CHECK(raag_commutes(twin, 4, -1, &yes) == RAAG_OK && yes);
    CHECK(raag_commutes(twin, 4, 3, &yes) == RAAG_OK && !yes);
    CHECK(raag_pair_counts(free4, &a, &b) == RAAG_OK && a == 0 && b == 6);
    CHECK(raag_commuting_pairs(twin, ALL(out), &len) == RAAG_OK && OUT_IS(1, 4, 2, 3, 2, 4));
    raag_free(twin), raag_free(free4);
}

static void words(const raag_t *group) {
    OK(raag_centraliser(group, WORD(1, 3, 3, -1), LIST(out)));
    CHECK(OUT_IS(1, 3, -1, 1, 2, -1) && OFFSETS_ARE(0, 3, 6));
    OK(raag_cyclic_permutation(WORD(1, 2, 2, 1, 2, 2), WORD(2, 1, 2, 2, 1, 2), &yes, &len));
    CHECK(yes && len == 2);
    OK(raag_cyclic_permutation(WORD(1), WORD(1, 1), &yes, &len));
    CHECK(!yes && len == 0);

    raag_piling_t *p = new_piling(group, WORD(1, 2)), *old = p;
    OK(raag_piling_inverse(p, &p));
    CHECK(raag_piling_normal_form(p, ALL(out), &len) == RAAG_OK && OUT_IS(-2, -1));
    raag_piling_free(p), raag_piling_free(old);
}

static void batches(const raag_t *group) {
    size_t classes[4], classes_len;
    OK(raag_classify(group, WORD(2, 1, 3, 1, 2), OFFSETS(0, 2, 3, 3, 5), 0, ALL(classes),
                     &classes_len, LIST(out)));
    CHECK(IS(size_t, classes, classes_len, 0, 1, 2, 0) && OUT_IS(1, 2, 3) &&
          OFFSETS_ARE(0, 2, 3, 3));
    OK(raag_classify(group, EMPTY, EMPTY, 0, EMPTY, &classes_len, LIST(out)));
    CHECK(classes_len == 0 && len == 0 && OFFSETS_ARE(0));
    CHECK(raag_growth(group, 5, ALL(text), &len) == RAAG_OK && TEXT_IS("1 8 44 224 1124 5624"));
    CHECK(raag_conjugacy_growth(group, 4, ALL(text), &len) == RAAG_OK && TEXT_IS("1 8 32 88 254"));
    OK(raag_conjugacy_growth(group, 50, ALL(text), &len));
    CHECK(TEXT_HAS(" 1776356839429864374040079340406576") && len <= 51 * (50 / 2 + 3));
}

/* Reads a stream with capacities 0, 1, 2, ..., of which some are too small. */
static size_t count_classes(const raag_t *group, size_t length) {
    raag_classes_t *stream;
    size_t total = 0, count = 1;
    OK(raag_classes_new(group, length, &stream));
    for (size_t cap = 0; count > 0; cap = (cap + 1) % COUNT(out)) {
        if (raag_classes_next(stream, out, cap, &len, &count) == RAAG_BUFFER_TOO_SMALL) {
            CHECK(cap < length && len == length);
            continue;
        }
        CHECK(len == count * length && len <= cap);
        if (total == 0 && length == 1) CHECK(OUT_IS(1));
        total += count;
    }
    CHECK(raag_classes_next(stream, EMPTY, &len, &count) == RAAG_OK && count == 0);
    raag_classes_free(stream);
    return total;
}

static void pictures(const raag_t *group) {
    raag_piling_options_t options;
    raag_piling_t *p = new_piling(group, WORD(1, -2));
    OK(raag_piling_options_default(&options));
    CHECK(options.scale == 100 && options.plus_colour == 0xFF0000FF && options.anti_aliasing == 4);
    options.plus_colour = 0x123456FF;
    OK(raag_piling_svg(p, &options, TEXT("ab<c>d"), OFFSETS(0, 1, 2, 5, 6), ALL(text), &len));
    CHECK(TEXT_HAS("<svg") && TEXT_HAS("#123456") && TEXT_HAS("&lt;c") && !TEXT_HAS("<c>"));
    OK(raag_piling_png(p, &options, (uint8_t *)ALL(text), &len));
    CHECK(memcmp(text, "\x89PNG", 4) == 0 && memcmp(text + len - 8, "IEND", 4) == 0);
    OK(raag_graph_svg(group, RAAG_NONCOMMUTING, EMPTY, EMPTY, ALL(text), &len));
    CHECK(TEXT_HAS("<svg") && TEXT_HAS("commut"));
    OK(raag_graph_dot(group, RAAG_NONCOMMUTING, TEXT("pqrs"), OFFSETS(0, 1, 2, 3, 4), ALL(text),
                      &len));
    CHECK(TEXT_HAS("1 -- 2") && !TEXT_HAS("1 -- 4") && TEXT_HAS("commut"));
    OK(raag_graph_dot(group, RAAG_COMMUTING, EMPTY, EMPTY, ALL(text), &len));
    CHECK(TEXT_HAS("1 -- 4") && !TEXT_HAS("1 -- 2"));
    raag_piling_free(p);
}

static void texts(void) {
    raag_t *group;
    raag_names_t *names, *numbers;
    OK(raag_parse_presentation(TEXT("<a,b,cc | [a,b], b*cc=cc*b>"), &group, &names));
    CHECK(raag_commuting_pairs(group, ALL(out), &len) == RAAG_OK && OUT_IS(1, 2, 2, 3));
    CHECK(raag_names_list(names, LIST(text)) == RAAG_OK && TEXT_IS("abcc") &&
          OFFSETS_ARE(0, 1, 2, 4));
    CHECK(raag_parse_word(names, TEXT("a^2 B"), ALL(out), &len) == RAAG_OK && OUT_IS(1, 1, -2));
    CHECK(raag_format_word(names, out, len, ALL(text), &len) == RAAG_OK && TEXT_IS("a^2*b^-1"));
    CHECK(raag_parse_pairs(names, TEXT("a-cc, 2-1"), ALL(out), &len) == RAAG_OK &&
          OUT_IS(1, 3, 2, 1));
    OK(raag_names_numbered(3, &numbers));
    CHECK(raag_names_rank(numbers, &len) == RAAG_OK && len == 3);
    CHECK(raag_names_list(numbers, LIST(text)) == RAAG_OK && len == 0 && OFFSETS_ARE(0));
    CHECK(raag_format_word(numbers, WORD(1, -3), ALL(text), &len) == RAAG_OK && TEXT_IS("[1,-3]"));
    raag_names_free(numbers), raag_names_free(names), raag_free(group);
}

/* Usage: answers VERSION */
int main(int argc, char **argv) {
    raag_t *group = papers_group();
    groups(group), words(group), batches(group), pictures(group), texts();
    const size_t classes[] = {1, 8, 32, 88, 254, 816};
    for (size_t length = 0; length < COUNT(classes); length++)
        CHECK(count_classes(group, length) == classes[length]);
    raag_free(group);

    const char *forced = getenv("RAAG_KERNEL");
    CHECK(argc == 2 && strcmp(raag_version(), argv[1]) == 0);
    CHECK(forced ? strcmp(raag_kernel_name(), forced) == 0 : *raag_kernel_name() != '\0');
    return 0;
}
