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

/* The offsets alone say what a list is. Letters outside them are not read, even bad ones. */
static void slices(void) {
    raag_t *free2 = new_group(2, EMPTY);
    raag_subgroup_t *whole, *first, *slice;
    OK(raag_subgroup_new(free2, WORD(1, 2), OFFSETS(0, 1, 2), 0, &whole));
    OK(raag_subgroup_new(free2, WORD(1, 2), OFFSETS(0, 1), 0, &first));
    OK(raag_subgroup_new(free2, WORD(99, 1, 0), OFFSETS(1, 2), 0, &slice));
    CHECK(raag_subgroup_equal(first, whole, &yes) == RAAG_OK && !yes);
    CHECK(raag_subgroup_equal(first, slice, &yes) == RAAG_OK && yes);
    raag_subgroup_free(whole), raag_subgroup_free(first), raag_subgroup_free(slice), raag_free(free2);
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
    raag_list_t *latex;
    OK(raag_format_latex(names, WORD(1, 1, -2), &latex));
    CHECK(raag_list_bytes(latex, LIST(text)) == RAAG_OK && TEXT_HAS("a^{2}") && TEXT_HAS("b^{-1}"));
    raag_list_free(latex);
    OK(raag_names_numbered(3, &numbers));
    CHECK(raag_names_rank(numbers, &len) == RAAG_OK && len == 3);
    CHECK(raag_names_list(numbers, LIST(text)) == RAAG_OK && len == 0 && OFFSETS_ARE(0));
    CHECK(raag_format_word(numbers, WORD(1, -3), ALL(text), &len) == RAAG_OK && TEXT_IS("[1,-3]"));
    raag_names_free(numbers), raag_names_free(names), raag_free(group);
}

static raag_warnings_t *warnings;

/* Whether the last call gave just one warning, of this kind at this byte. Its line is left in `text`. */
static bool warned(int32_t expected_kind, ptrdiff_t expected_offset) {
    size_t count;
    int32_t kind;
    ptrdiff_t offset;
    OK(raag_warnings_count(warnings, &count));
    FAILS(raag_warning(warnings, count, &kind, &offset, ALL(text), &len), RAAG_BAD_COUNT, "past the");
    OK(raag_warning(warnings, 0, &kind, &offset, ALL(text), &len));
    raag_warnings_free(warnings);
    return count == 1 && kind == expected_kind && offset == expected_offset;
}

static bool silent(void) {
    size_t count;
    OK(raag_warnings_count(warnings, &count));
    raag_warnings_free(warnings);
    return count == 0;
}

/* Whether a group prints as this presentation. Frees the group. */
static bool presents(raag_t *group, const raag_names_t *names, const char *expected) {
    raag_list_t *list;
    OK(raag_format_presentation(group, names, &list));
    OK(raag_list_bytes(list, LIST(text)));
    raag_list_free(list), raag_free(group);
    return TEXT_IS(expected);
}

static void read_groups(void) {
    const struct {
        bool is_graph;
        const char *text;
        int32_t kind;
        ptrdiff_t offset;
        const char *group;
    } cases[] = {
        {false, "<a,b,c | bc=cb>", 0, 0, "<a,b,c | [b,c]>"},
        {false, "a,A,b,B", RAAG_WARNING_CAPITALS, 0, "<a,A,b,B | >"},
        {false, "pentagon", RAAG_WARNING_BARE_NAME, 0, "<pentagon | >"},
        {true, "graph { x -- y -- z }", 0, 0, "<x,y,z | [x,y], [y,z]>"},
        {true, "[[2,4],[1,3],[2,4],[1,3]]", RAAG_WARNING_OTHER_FORMAT, 0, "<a1,a2,a3,a4 | [a1,a3], [a2,a4]>"},
        {true, "u,v\na,b\nb,c", RAAG_WARNING_HEADER, 0, "<a,b,c,u,v | [a,b], [b,c], [u,v]>"},
        {true, "1-2, 2-4", RAAG_WARNING_GAPS, 7, "<a1,a2,a3,a4 | [a1,a2], [a2,a4]>"},
        {true, "a-b, b-b", RAAG_WARNING_ODD_GRAPH, 5, "<a,b | [a,b]>"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        raag_t *group;
        raag_names_t *names;
        context = cases[i].text;
        OK(cases[i].is_graph ? raag_read_graph(TEXT(context), RAAG_COMMUTING, EMPTY, -1, &group, &names, &warnings)
                             : raag_read_presentation(TEXT(context), &group, &names, &warnings));
        CHECK(cases[i].kind ? warned(cases[i].kind, cases[i].offset) : silent());
        CHECK(presents(group, names, cases[i].group));
        raag_names_free(names);
    }
    context = "";
}

static void read_on_names(void) {
    raag_t *group;
    raag_names_t *names;
    const int32_t pair[] = {1, 2};
    OK(raag_names_parse(TEXT("v0 v1 v2"), &names));
    OK(raag_read_pairs_on(names, pair, 1, RAAG_NONCOMMUTING, &group, &warnings));
    CHECK(warned(RAAG_WARNING_FIRST_VERTEX, -1) && TEXT_HAS("Sage means v1"));
    CHECK(presents(group, names, "<v0,v1,v2 | [v0,v2], [v1,v2]>"));
    OK(raag_read_graph_on(names, TEXT("1-2"), RAAG_COMMUTING, EMPTY, -1, &group, &warnings));
    CHECK(warned(RAAG_WARNING_FIRST_VERTEX, 0) && presents(group, names, "<v0,v1,v2 | [v0,v1]>"));
    OK(raag_read_graph_on(names, TEXT("1-2"), RAAG_COMMUTING, EMPTY, 0, &group, &warnings));
    CHECK(silent() && presents(group, names, "<v0,v1,v2 | [v1,v2]>"));
    FAILS(raag_read_graph_on(names, TEXT("1-2"), RAAG_COMMUTING, EMPTY, 2, &group, &warnings),
          RAAG_BAD_OPTION, "first_vertex is 2");
    FAILS(raag_read_graph_on(names, TEXT("1-2"), RAAG_COMMUTING, TEXT("gml"), -1, &group, &warnings),
          RAAG_BAD_TEXT, "gml");
    raag_names_free(names);
}

static void mixing(void) {
    raag_t *free3 = new_group(3, EMPTY), *other = new_group(3, WORD(1, 2));
    raag_names_t *abc, *acb, *xbz;
    int32_t clash;
    OK(raag_names_parse(TEXT("a b c"), &abc));
    OK(raag_names_parse(TEXT("a c b"), &acb));
    OK(raag_names_parse(TEXT("x b z"), &xbz));
    CHECK(raag_groups_mix(free3, abc, free3, xbz, &yes, &clash) == RAAG_OK && yes && clash == 0);
    CHECK(raag_groups_mix(free3, abc, free3, acb, &yes, &clash) == RAAG_OK && !yes && clash == 2);
    CHECK(raag_groups_mix(free3, abc, other, abc, &yes, &clash) == RAAG_OK && !yes && clash == 0);
    raag_names_free(abc), raag_names_free(acb), raag_names_free(xbz), raag_free(free3), raag_free(other);
}

/* Copies a list of words to `out` and `offsets`, and frees it. */
static bool taken(raag_list_t *list) {
    raag_status_t status = raag_list_words(list, LIST(out));
    raag_list_free(list);
    return status == RAAG_OK;
}

static void read_lists(void) {
    raag_names_t *names, *twin;
    raag_list_t *list;
    OK(raag_names_parse(TEXT("a b"), &names));
    OK(raag_names_parse(TEXT("a b"), &twin));
    OK(raag_read_words(names, TEXT("['ab', 'B']"), &list, &warnings));
    CHECK(silent() && taken(list) && OUT_IS(1, 2, -2) && OFFSETS_ARE(0, 2, 3));
    OK(raag_read_words(names, TEXT("  (a,b)"), &list, &warnings));
    CHECK(warned(RAAG_WARNING_COMMUTATOR, 2) && taken(list) && OUT_IS(1, 2) && OFFSETS_ARE(0, 1, 2));
    OK(raag_read_words(names, TEXT("b\na\tb"), &list, &warnings));
    CHECK(warned(RAAG_WARNING_TAB, 3) && TEXT_HAS("line 2") && taken(list) && OFFSETS_ARE(0, 1, 3));

    OK(raag_read_map(names, names, TEXT("a -> a*b"), &list, &warnings));
    CHECK(silent() && taken(list) && OUT_IS(1, 2, 2) && OFFSETS_ARE(0, 2, 3));
    FAILS(raag_read_map(names, twin, TEXT("a -> a*b"), &list, &warnings), RAAG_BAD_TEXT, "needs an image");

    OK(raag_read_permutations(TEXT("(1,2)(3,4), ()"), &list, &warnings));
    CHECK(silent() && taken(list) && OUT_IS(2, 1, 4, 3, 1, 2, 3, 4) && OFFSETS_ARE(0, 4, 8));
    OK(raag_read_permutations(TEXT("[ (1,2), (1,2) ]"), &list, &warnings));
    CHECK(warned(RAAG_WARNING_CYCLES, 2) && taken(list) && OUT_IS(2, 1, 2, 1));
    raag_names_free(names), raag_names_free(twin);
}

/* Usage: answers VERSION */
int main(int argc, char **argv) {
    raag_t *group = papers_group();
    groups(group), words(group), batches(group), slices(), pictures(group), texts();
    read_groups(), read_on_names(), mixing(), read_lists();
    const size_t classes[] = {1, 8, 32, 88, 254, 816};
    for (size_t length = 0; length < COUNT(classes); length++)
        CHECK(count_classes(group, length) == classes[length]);
    raag_free(group);

    const char *forced = getenv("RAAG_KERNEL");
    CHECK(argc == 2 && strcmp(raag_version(), argv[1]) == 0);
    CHECK(forced ? strcmp(raag_kernel_name(), forced) == 0 : *raag_kernel_name() != '\0');
    return 0;
}
