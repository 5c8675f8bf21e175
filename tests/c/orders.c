/* Generators of finite order: their corpus, and every function of the header that takes a group, a
 * map or a subgroup. Usage: orders TORSION.JSONL RAAG.H */
#include "lines.h"

static raag_list_t *list;
static int32_t out[1024];
static size_t len, offsets[256], offsets_len, number;
static char text[1 << 14];
static bool yes;

#define W(value) (value).at, (value).len
#define WS(value) W(value), (value).offsets, (value).offsets_len
#define OUT ALL(out), &len
#define OUT_LIST OUT, ALL(offsets), &offsets_len
#define OUT_TEXT text, sizeof text - 1, &len
#define OUT_IS(...) IS(int32_t, out, len, __VA_ARGS__)
/* `list` has just these letters. This frees it. */
#define LIST_IS(...) (take_words(), OUT_IS(__VA_ARGS__))

/* The names of the functions that have been called with finite orders, each between spaces. */
static char tested[4096] = " ";

static bool is_tested(const char *name, size_t name_len) {
    char spaced[80];
    sprintf(spaced, " %.*s ", (int)name_len, name);
    return strstr(tested, spaced) != NULL;
}

static void mark(const char *name) {
    if (!is_tested(TEXT(name))) strcat(strcat(tested, name), " ");
}

#define WORKS(f, ...) (mark(#f), OK(f(__VA_ARGS__)))
#define REFUSED(f, ...) (mark(#f), FAILS(f(__VA_ARGS__), RAAG_FINITE_ORDER, "generator 2 has order 2"))

static void take_words(void) { OK(raag_list_words(list, OUT_LIST)), raag_list_free(list); }

static const char *written(void) { return text[len] = 0, text; }

static const char *taken_text(void) {
    OK(raag_list_bytes(list, OUT_TEXT, ALL(offsets), &offsets_len)), raag_list_free(list);
    return written();
}

static bool is(const char *a, const char *b) { return strcmp(a, b) == 0; }

static raag_t *with_orders(raag_t *plain, const int32_t *orders, size_t orders_len) {
    raag_t *group;
    WORKS(raag_with_orders, plain, orders, orders_len, &group), raag_free(plain);
    return group;
}

/* w1 = x^-1 w2 x, where x is in `out`. */
static bool conjugates(const raag_t *group, const int32_t *w1, size_t w1_len, const int32_t *w2, size_t w2_len) {
    int32_t both[2][COUNT(out)];
    bool equal;
    CHECK(len + w1_len + w2_len <= COUNT(out));
    memcpy(both[0], out, len * sizeof *out), memcpy(both[0] + len, w1, w1_len * sizeof *out);
    memcpy(both[1], w2, w2_len * sizeof *out), memcpy(both[1] + w2_len, out, len * sizeof *out);
    WORKS(raag_equal, group, both[0], len + w1_len, both[1], w2_len + len, &equal);
    return equal;
}

static void say_counts(const char *counts) {
    say("[");
    for (char *end; *counts; counts = end) say_number(strtoll(counts, &end, 10));
    say("]");
}

static Value first, second;

static void pair_line(const Line *line, const raag_t *group) {
    read_value(field(line, "w1"), &first), read_value(field(line, "w2"), &second);
    WORKS(raag_is_conjugate, group, W(first), W(second), &yes, EMPTY, NULL), say_bool(yes), expect(line, "conjugate");
    WORKS(raag_conjugator_list, group, W(first), W(second), &list), take_words();
    CHECK(yes ? offsets_len == 2 && conjugates(group, W(first), W(second)) : offsets_len == 1);
    WORKS(raag_normal_form, group, W(first), OUT), say_word(out, len), expect(line, "normal_form");
    WORKS(raag_class_representative, group, W(first), OUT), say_word(out, len), expect(line, "representative");
    WORKS(raag_order, group, W(first), &list), say(is(taken_text(), "0") ? "null" : text), expect(line, "order");
}

#define ITEM(value, i) (value).at + (value).offsets[i], (value).offsets[(i) + 1] - (value).offsets[i]

static void tuples_line(const Line *line, const raag_t *group) {
    read_value(field(line, "words1"), &first), read_value(field(line, "words2"), &second);
    WORKS(raag_simultaneous_conjugator, group, WS(first), WS(second), &list), take_words();
    say_bool(offsets_len == 2), expect(line, "conjugate");
    for (size_t i = 0; offsets_len == 2 && i + 1 < first.offsets_len; i++)
        CHECK(conjugates(group, ITEM(first, i), ITEM(second, i)));
}

static void subgroup_line(const Line *line, const raag_t *group) {
    raag_subgroup_t *H;
    read_value(field(line, "generators"), &first);
    WORKS(raag_subgroup_new, group, WS(first), 0, &H), WORKS(raag_subgroup_index, H, &number);
    number ? say_number((long long)number) : say("null"), expect(line, "index");
    say("[");
    for (const char *next = field(line, "contains"); (next = next_member(next, &second)) != NULL;) {
        WORKS(raag_subgroup_contains, H, W(second), &yes);
        say("["), say_word(W(second)), say_bool(yes), say("]");
    }
    say("]"), expect(line, "contains"), raag_subgroup_free(H);
}

/* Says how many words a stream has, and frees it. */
static void say_total(raag_classes_t *stream) {
    long long total = 0;
    do OK(raag_classes_next(stream, OUT, &number)), total += (long long)number;
    while (number);
    say_number(total), raag_classes_free(stream);
}

static void counts_line(const Line *line, const raag_t *group) {
    raag_classes_t *stream;
    WORKS(raag_growth, group, 4, OUT_TEXT), say_counts(written()), expect(line, "elements");
    WORKS(raag_conjugacy_growth, group, 4, OUT_TEXT), say_counts(written()), expect(line, "classes");
    WORKS(raag_partial_conjugacy_growth, group, 4, &list), say_counts(taken_text()), expect(line, "classes");
    say("[");
    for (size_t n = 0; n <= 4; n++) WORKS(raag_elements_new, group, n, &stream), say_total(stream);
    say("]"), expect(line, "elements"), say("[");
    for (size_t n = 0; n <= 4; n++) WORKS(raag_classes_new, group, n, &stream), say_total(stream);
    say("]"), expect(line, "classes");
}

static void corpus_line(const Line *line) {
    raag_t *group = with_orders(new_group(line->rank, W(line->commuting)), W(line->orders));
    if (is_kind(line, "pair")) pair_line(line, group);
    else if (is_kind(line, "tuples")) tuples_line(line, group);
    else if (is_kind(line, "subgroup")) subgroup_line(line, group);
    else CHECK(is_kind(line, "counts")), counts_line(line, group);
    raag_free(group);
}

/* The group of the tests below: <t, a, b | a^2, b^3, [a,b]>. */
static raag_t *G;

static void groups(void) {
    raag_t *artin = new_group(3, WORD(2, 3)), *made = NULL;
    uint64_t a, b;
    FAILS(raag_with_orders(artin, WORD(2, 1, 2), &made), RAAG_BAD_ORDER, "generator 2 cannot have order 1");
    FAILS(raag_with_orders(artin, WORD(2, 2, -3), &made), RAAG_BAD_ORDER, "generator 3 cannot have order -3");
    FAILS(raag_with_orders(G, WORD(0, 2, 4), &made), RAAG_BAD_ORDER, "has order 3 already");
    FAILS(raag_with_orders(artin, WORD(2), &made), RAAG_BAD_COUNT, "needs 3 orders");
    CHECK(made == NULL);

    WORKS(raag_orders, G, OUT), CHECK(OUT_IS(0, 2, 3));
    OK(raag_orders(artin, OUT)), CHECK(OUT_IS(0, 0, 0));
    WORKS(raag_group_equal, G, artin, &yes), CHECK(!yes);
    WORKS(raag_group_hash, G, &a), OK(raag_group_hash(artin, &b)), CHECK(a != b);
    WORKS(raag_rank, G, &number), CHECK(number == 3);
    WORKS(raag_commutes, G, 2, -3, &yes), CHECK(yes);
    WORKS(raag_pair_counts, G, &a, &b), CHECK(a == 1 && b == 2);
    WORKS(raag_commuting_pairs, G, OUT), CHECK(OUT_IS(2, 3));
    WORKS(raag_noncommuting_pairs, G, OUT), CHECK(OUT_IS(1, 2, 1, 3));
    WORKS(raag_size, G, &list), CHECK(is(taken_text(), "0"));
    WORKS(raag_direct_product, G, G, &made), OK(raag_orders(made, OUT)), CHECK(OUT_IS(0, 2, 3, 0, 2, 3));
    raag_free(made);
    OK(raag_new_from_relators(3, WORD(2, 2, -3, -3, -3, 2, 3, -2, -3), OFFSETS(0, 2, 5, 9), &made));
    CHECK(raag_group_equal(G, made, &yes) == RAAG_OK && yes);
    raag_free(made), raag_free(artin);
}

static void finite_groups(void) {
    raag_t *six = with_orders(new_group(2, WORD(1, 2)), WORD(2, 3));
    raag_t *huge = with_orders(new_group(3, WORD(1, 2, 1, 3, 2, 3)), WORD(INT32_MAX, INT32_MAX - 1, INT32_MAX - 2));
    OK(raag_size(six, &list)), CHECK(is(taken_text(), "6"));
    OK(raag_size(huge, &list)), CHECK(is(taken_text(), "9903520286612926112250986490"));
    OK(raag_order(huge, WORD(1, 2, 3), &list)), CHECK(is(taken_text(), "9903520286612926112250986490"));
    WORKS(raag_random_element, six, 2, 1, &list), take_words(), CHECK(len == 2 && out[0] == 1 && abs(out[1]) == 2);
    FAILS(raag_random_element(six, 3, 1, &list), RAAG_PAST_LIMIT, "no element of length 3");
    /* The two halves are equally long, though the degrees differ. */
    WORKS(raag_growth_series, six, OUT_TEXT), CHECK(is(written(), "1 3 2 1 0 0"));
    raag_free(six), raag_free(huge);
}

static void words(void) {
    size_t classes[3];
    int64_t exponent;
    raag_piling_t *piling = NULL;
    WORKS(raag_is_identity, G, WORD(2, 3, 3, 2, 3), &yes), CHECK(yes);
    WORKS(raag_power, G, WORD(2, 3), 4, OUT), CHECK(OUT_IS(3));
    WORKS(raag_power_list, G, WORD(2, 3), INT64_MAX, &list), CHECK(LIST_IS(2, 3));
    WORKS(raag_cyclically_reduce, G, WORD(3, 1, 3), &list), CHECK(LIST_IS(1, -3, 3) && offsets[1] == 2);
    WORKS(raag_root, G, WORD(1, 2, 1, -2), OUT, &number), CHECK(OUT_IS(1, 2) && number == 2);
    OK(raag_root(G, WORD(3, 3), OUT, &number)), CHECK(OUT_IS(-3) && number == 0);
    WORKS(raag_centraliser, G, WORD(1, 2, 2), OUT_LIST), CHECK(OUT_IS(1));
    WORKS(raag_centraliser_list, G, WORD(1, 2, 1, -2), &list), CHECK(LIST_IS(1, 2));
    WORKS(raag_common_centraliser, G, WORD(1, 2, 2), OFFSETS(0, 1, 3), &list), CHECK(LIST_IS(1));
    WORKS(raag_classify, G, WORD(2, 3, -2), OFFSETS(0, 1, 2, 3), 1, ALL(classes), &number, OUT_LIST);
    CHECK(IS(size_t, classes, number, 0, 1, 0));
    REFUSED(raag_logarithm, G, WORD(1, 1), WORD(1), &yes, &exponent);
    REFUSED(raag_piling_new, G, WORD(1), &piling);
    REFUSED(raag_piling_from_columns, G, BEADS(1, 0, 0), OFFSETS(0, 1, 2, 3), &piling);
    CHECK(piling == NULL);

    /* With g^101 = 1, the square root of t^2 g is t g^-50: it is longer than the word. */
    raag_t *wide = with_orders(new_group(2, WORD(1, 2)), WORD(0, 101));
    CHECK(raag_root(wide, WORD(1, 1, 2), out, 3, &len, &number) == RAAG_BUFFER_TOO_SMALL && len == 51 && number == 2);
    raag_free(wide);
}

/* Long enough for a window round the place where the two meet. The answer may lie over either word. */
static void products(const int32_t *orders, size_t orders_len) {
    enum { LENGTH = 400 };
    raag_t *group = with_orders(new_group(5, WORD(1, 2, 2, 3, 3, 4, 4, 5, 5, 1)), orders, orders_len);
    for (size_t cancelled = 0; cancelled <= LENGTH; cancelled += 50) {
        int32_t both[2 * LENGTH], *w1 = both, *w2 = both + LENGTH, expected[2 * LENGTH];
        size_t w2_len, expected_len;
        OK(raag_random_element(group, LENGTH, cancelled, &list)), take_words(), memcpy(w1, out, LENGTH * sizeof *out);
        OK(raag_random_element(group, LENGTH, cancelled + 1, &list)), take_words();
        for (size_t i = 0; i < cancelled; i++) out[i] = -w1[LENGTH - 1 - i];
        OK(raag_normal_form(group, out, LENGTH, w2, LENGTH, &w2_len));
        OK(raag_normal_form(group, both, LENGTH + w2_len, ALL(expected), &expected_len));
        WORKS(raag_product_of_normal_forms, group, w1, LENGTH, w2, w2_len, OUT);
        CHECK(same(out, len * sizeof *out, expected, expected_len * sizeof *out));

        memcpy(out, w1, LENGTH * sizeof *out), OK(raag_product_of_normal_forms(group, out, LENGTH, w2, w2_len, OUT));
        CHECK(same(out, len * sizeof *out, expected, expected_len * sizeof *out));
        memcpy(out, w2, w2_len * sizeof *out), OK(raag_product_of_normal_forms(group, w1, LENGTH, out, w2_len, OUT));
        CHECK(same(out, len * sizeof *out, expected, expected_len * sizeof *out));
    }
    raag_free(group);
}

static void maps(void) {
    raag_map_t *f, *inner, *square, *twice, *restored, *none = NULL;
    int32_t kind;
    FAILS(raag_map_new(G, G, WORD(1, 2, 2), OFFSETS(0, 1, 2, 3), &none), RAAG_BAD_IMAGES, "generator 3 has order 3");
    WORKS(raag_map_new, G, G, WORD(1, -2, 2, 3, 3), OFFSETS(0, 2, 3, 5), &f);
    WORKS(raag_map_images, f, &list), CHECK(LIST_IS(1, 2, 2, -3));
    WORKS(raag_map_image, f, WORD(1, 2), &list), CHECK(LIST_IS(1));
    WORKS(raag_map_kind, f, &kind), CHECK(kind == RAAG_NO_KIND);
    WORKS(raag_map_power, f, 2, &square), OK(raag_map_images(square, &list)), CHECK(LIST_IS(1, 2, 3));
    WORKS(raag_map_then, f, f, &twice), WORKS(raag_map_equal, twice, square, &yes), CHECK(yes);
    WORKS(raag_map_store, f, &list), take_words();
    WORKS(raag_map_restore, G, G, out, len, offsets, offsets_len, &restored);
    CHECK(raag_map_equal(f, restored, &yes) == RAAG_OK && yes);
    OK(raag_map_new(G, G, WORD(2, 1, 2, 2, 3), OFFSETS(0, 3, 4, 5), &inner));
    WORKS(raag_map_inner_conjugator, inner, &list), CHECK(LIST_IS(2));

    REFUSED(raag_map_power, f, -1, &none);
    REFUSED(raag_map_inverse, f, 0, &none);
    REFUSED(raag_map_is_injective, f, 0, &yes);
    REFUSED(raag_map_order, f, 0, &list);
    REFUSED(raag_automorphism_generators, G, &none, 1, &len);
    REFUSED(raag_automorphism_generators_with_limit, G, 0, &none, 1, &len);
    REFUSED(raag_minimise, G, WORD(1), OFFSETS(0, 1), true, 0, &list, &none);
    REFUSED(raag_automorphism_between, G, WORD(1), OFFSETS(0, 1), WORD(1), OFFSETS(0, 1), true, 0, &none);
    REFUSED(raag_is_primitive, G, WORD(1), true, 0, &yes);
    REFUSED(raag_map_twisted_conjugator, inner, WORD(1), WORD(1), &list);
    CHECK(none == NULL);
    raag_map_free(f), raag_map_free(inner), raag_map_free(square), raag_map_free(twice), raag_map_free(restored);
}

static void subgroups(void) {
    raag_subgroup_t *H, *even, *six, *both, *restored, *none = NULL;
    raag_list_t *relators;
    size_t cells[3];
    uint64_t a, b;
    OK(raag_subgroup_new(G, WORD(3, 3), OFFSETS(0, 2), 0, &H));
    OK(raag_subgroup_new(G, WORD(1, 2, 1, 2, 3), OFFSETS(0, 1, 4, 5), 0, &even));
    OK(raag_subgroup_new(G, WORD(2, 3), OFFSETS(0, 2), 0, &six));
    WORKS(raag_subgroup_generators, H, &list), CHECK(LIST_IS(-3));
    WORKS(raag_subgroup_cells, H, cells, cells + 1, cells + 2), CHECK(IS(size_t, cells, 3, 1, 1, 0));
    WORKS(raag_subgroup_express, even, WORD(-2, 1, -2), &list), CHECK(LIST_IS(2));
    WORKS(raag_is_subgroup_of, H, six, &yes), CHECK(yes);
    WORKS(raag_subgroup_intersection, even, six, &both), WORKS(raag_subgroup_equal, both, H, &yes), CHECK(yes);
    WORKS(raag_subgroup_hash, H, &a), OK(raag_subgroup_hash(both, &b)), CHECK(a == b);
    WORKS(raag_subgroup_store, even, &list), take_words();
    WORKS(raag_subgroup_restore, G, out, len, offsets, offsets_len, 0, &restored);
    CHECK(raag_subgroup_index(restored, &number) == RAAG_OK && number == 2);
    WORKS(raag_draw_subgroup, H, RAAG_DOT, EMPTY, EMPTY, &list), CHECK(strstr(taken_text(), "->") != NULL);
    CHECK(strstr(strstr(text, "->") + 1, "->") == NULL); /* one loop, and no path of two edges */

    REFUSED(raag_stabiliser, G, WORD(2, 1, 1, 2, 1, 2), OFFSETS(0, 2, 4, 6), &none);
    REFUSED(raag_subgroup_index_in, H, six, &number);
    REFUSED(raag_subgroup_conjugated, H, WORD(1), &none);
    REFUSED(raag_conjugator_within, H, WORD(3), WORD(3), &list);
    REFUSED(raag_centraliser_within, H, WORD(3), &list);
    REFUSED(raag_conjugate_into, H, WORD(3), OFFSETS(0, 1), &list);
    REFUSED(raag_subgroup_conjugator, H, six, &list);
    REFUSED(raag_subgroup_normaliser, H, &none);
    REFUSED(raag_subgroup_normal_closure, even, &none);
    REFUSED(raag_subgroup_normal_closure_under, H, WORD(2), OFFSETS(0, 1), &none);
    REFUSED(raag_subgroup_presentation, H, &list, &relators);
    REFUSED(raag_subgroup_rewrite, H, WORD(3), &list);
    CHECK(none == NULL);
    raag_subgroup_free(H), raag_subgroup_free(even), raag_subgroup_free(six), raag_subgroup_free(both);
    raag_subgroup_free(restored);
}

static void texts(void) {
    const char *presentation = "<t,a,b | a^2, b^3, [a,b]>";
    raag_t *read[2], *artin = new_group(3, WORD(2, 3)), *none = NULL;
    raag_names_t *names[2], *no_names = NULL;
    raag_warnings_t *warnings;
    int32_t clash;
    OK(raag_read_presentation(TEXT(presentation), read, names, &warnings)), raag_warnings_free(warnings);
    OK(raag_parse_presentation(TEXT(presentation), read + 1, names + 1));
    for (size_t i = 0; i < 2; i++) CHECK(raag_group_equal(read[i], G, &yes) == RAAG_OK && yes);
    WORKS(raag_format_presentation, G, names[0], &list), CHECK(is(taken_text(), presentation));
    WORKS(raag_groups_mix, G, names[0], artin, names[0], &yes, &clash), CHECK(!yes);
    FAILS(raag_parse_presentation(TEXT("<a,b | a^2, b^2, (a*b)^3>"), &none, &no_names), RAAG_BAD_TEXT, "not right-angled");

    WORKS(raag_graph_svg, G, RAAG_COMMUTING, EMPTY, EMPTY, OUT_TEXT), CHECK(strstr(written(), ">3</text>") != NULL);
    WORKS(raag_graph_dot, G, RAAG_COMMUTING, EMPTY, EMPTY, OUT_TEXT), CHECK(strstr(written(), "order 3") != NULL);
    WORKS(raag_draw_graph, G, RAAG_DOT, RAAG_COMMUTING, EMPTY, EMPTY, &list), CHECK(strstr(taken_text(), "order 3") != NULL);

    /* Names, pairs and graphs have no place for orders, so their readers must not drop them. */
    const char *with_orders[] = {presentation, "t,a,b | a^2", "a^2, [a,b]", "a^2, b^3", text};
    for (size_t i = 0; i < COUNT(with_orders); i++) {
        const char *given = context = with_orders[i];
        CHECK(raag_names_parse(TEXT(given), &no_names) == RAAG_BAD_TEXT);
        CHECK(raag_parse_pairs(names[0], TEXT(given), OUT) == RAAG_BAD_TEXT);
        CHECK(raag_read_graph_on(names[0], TEXT(given), RAAG_COMMUTING, EMPTY, -1, &none, &warnings) == RAAG_BAD_TEXT);
    }
    for (size_t i = 0; i < 2; i++) {
        const char *given = context = i ? text : presentation;
        CHECK(raag_parse_graph(TEXT(given), RAAG_COMMUTING, EMPTY, &none, &no_names, &list) == RAAG_BAD_TEXT);
        CHECK(raag_read_graph(TEXT(given), RAAG_COMMUTING, EMPTY, -1, &none, &no_names, &warnings) == RAAG_BAD_TEXT);
    }
    CHECK(none == NULL && no_names == NULL);
    for (size_t i = 0; i < 2; i++) raag_free(read[i]), raag_names_free(names[i]);
    raag_free(artin);
}

/* So that a new function cannot answer as if the orders were infinite. */
static void none_is_left_out(const char *path) {
    static char header[1 << 18];
    size_t found = 0;
    FILE *file = fopen(path, "r");
    CHECK(file != NULL && fread(header, 1, sizeof header - 1, file) < sizeof header - 1);
    fclose(file);
    for (char *name = header, *end; (name = strstr(name, "raag_status_t raag_")) != NULL; name = end + 1) {
        context = name += strlen("raag_status_t ");
        *(end = strchr(name, ';')) = 0;
        if (strstr(name, "const raag_t *") || strstr(name, "const raag_map_t *") || strstr(name, "const raag_subgroup_t *"))
            CHECK(is_tested(name, strcspn(name, "("))), found++;
    }
    CHECK(found > 70);
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    CHECK(each_line(argv[1], corpus_line) > 400);
    G = with_orders(new_group(3, WORD(2, 3)), WORD(0, 2, 3));
    groups(), finite_groups(), words(), maps(), subgroups(), texts();
    products(WORD(0, 0, 0, 0, 0)), products(WORD(2, 2, 2, 2, 2)), products(WORD(2, 0, 2, 0, 0)), products(WORD(2, 3, 0, 4, 7));
    raag_free(G);
    none_is_left_out(argv[2]);
    return 0;
}
