/* Every line of the corpus. Usage: corpus CASES.JSONL */
#include "cases.h"

static raag_t *group;
static raag_list_t *list;
static int32_t out[1024];
static size_t len, offsets[256], offsets_len, number;
static char text[1501];
static bool yes;

#define W(i) c->args[i].at, c->args[i].len
#define WS(i) W(i), c->args[i].offsets, c->args[i].offsets_len
#define SIZE(i) (size_t)c->args[i].at[0]
#define OUT_TEXT text, sizeof text - 1, &len
#define OUT ALL(out), &len
#define OUT_LIST OUT, ALL(offsets), &offsets_len

/* Prints the words of `list` one after another, and frees it. */
static void say_items(void) {
    OK(raag_list_words(list, OUT_LIST));
    for (size_t i = 1; i < offsets_len; i++) say_word(out + offsets[i - 1], offsets[i] - offsets[i - 1]);
    raag_list_free(list);
}

static void say_list(void) { say("["), say_items(), say("]"); }

static void say_word_if_any(void) {
    say_items();
    if (offsets_len == 1) say("null");
}

/* A function with a buffer must give the words that its twin with a list just gave. */
#define AGREES(call)                                                                               \
    do {                                                                                           \
        int32_t before[COUNT(out)];                                                                \
        size_t before_len = len;                                                                   \
        memcpy(before, out, sizeof out), memset(out, 0, sizeof out);                               \
        CHECK((call) == RAAG_OK && same(out, len * sizeof *out, before, before_len * sizeof *out)); \
    } while (0)

#define OPERATION(name)                                                                            \
    static void ask_##name(const Case *c);                                                         \
    static void run_##name(const Case *c) {                                                        \
        group = new_group(c->rank, c->commuting.at, c->commuting.len);                             \
        ask_##name(c), raag_free(group);                                                           \
    }                                                                                              \
    static void ask_##name(const Case *c)

OPERATION(conjugator) {
    OK(raag_conjugator_list(group, W(0), W(1), &list)), say_word_if_any();
    AGREES(raag_is_conjugate(group, W(0), W(1), &yes, OUT));
    CHECK(yes == (offsets_len == 2));
}
OPERATION(is_conjugate) { OK(raag_is_conjugate(group, W(0), W(1), &yes, EMPTY, NULL)), say_bool(yes); }
OPERATION(equal) { OK(raag_equal(group, W(0), W(1), &yes)), say_bool(yes); }
OPERATION(is_identity) { OK(raag_is_identity(group, W(0), &yes)), say_bool(yes); }
OPERATION(normal_form) { OK(raag_normal_form(group, W(0), OUT)), say_word(out, len); }
OPERATION(class_representative) { OK(raag_class_representative(group, W(0), OUT)), say_word(out, len); }
OPERATION(root) {
    OK(raag_root(group, W(0), OUT, &number));
    say("["), say_word(out, len), say_number((long long)number), say("]");
}
OPERATION(power) {
    OK(raag_power_list(group, W(0), c->args[1].at[0], &list)), say_items();
    AGREES(raag_power(group, W(0), c->args[1].at[0], OUT));
}
OPERATION(centraliser) {
    OK(raag_centraliser_list(group, W(0), &list)), say_list();
    AGREES(raag_centraliser(group, W(0), OUT_LIST));
}
OPERATION(classify) {
    size_t classes[8];
    OK(raag_classify(group, WS(0), 1, ALL(classes), &number, OUT_LIST));
    say("[");
    for (size_t i = 0; i < number; i++) say_number((long long)classes[i]);
    say("]");
}
OPERATION(cyclically_reduce) {
    raag_piling_t *piling = new_piling(group, W(0)), *core = NULL;
    int32_t wrapper[COUNT(out)];
    OK(raag_cyclically_reduce(group, W(0), &list)), say_list();
    raag_free(group), group = NULL; /* no handle borrows another */
    OK(raag_piling_cyclically_reduce(piling, &core, ALL(wrapper), &number));
    CHECK(same(wrapper, number * sizeof *out, out + offsets[1], (len - offsets[1]) * sizeof *out));
    len = offsets[1];
    AGREES(raag_piling_normal_form(core, OUT));
    raag_piling_free(core), raag_piling_free(piling);
}
OPERATION(logarithm) {
    int64_t exponent;
    OK(raag_logarithm(group, W(0), W(1), &yes, &exponent)), yes ? say_number(exponent) : say("null");
}

/* Prints the words of a stream, and frees it. */
static void say_stream(raag_classes_t *stream) {
    OK(raag_classes_next(stream, OUT, &number));
    say("[");
    for (size_t i = 0; i < number; i++) say_word(out + i * len / number, len / number);
    say("]"), raag_classes_free(stream);
}

/* Prints the numbers of the first `len` bytes of `text`. */
static void say_numbers(void) {
    text[len] = 0;
    for (char *next = text; *next;) say_number(strtoll(next, &next, 10));
}

/* Copies `list` to `text`, and frees it. */
static void take_text(void) { OK(raag_list_bytes(list, OUT_TEXT, ALL(offsets), &offsets_len)), raag_list_free(list); }

OPERATION(elements) {
    raag_classes_t *stream;
    OK(raag_elements_new(group, SIZE(0), &stream)), say_stream(stream);
}
OPERATION(classes) {
    raag_classes_t *stream;
    OK(raag_classes_new(group, SIZE(0), &stream)), say_stream(stream);
}
OPERATION(random_element) { OK(raag_random_element(group, SIZE(0), SIZE(1), &list)), say_items(); }
OPERATION(growth) { OK(raag_growth(group, SIZE(0), OUT_TEXT)), say("["), say_numbers(), say("]"); }
OPERATION(conjugacy_growth) { OK(raag_conjugacy_growth(group, SIZE(0), OUT_TEXT)), say("["), say_numbers(), say("]"); }
OPERATION(partial_conjugacy_growth) {
    OK(raag_partial_conjugacy_growth(group, SIZE(0), &list)), take_text();
    say("["), say_numbers(), say("]");
}
OPERATION(growth_series) {
    char *next = text;
    (void)c;
    OK(raag_growth_series(group, OUT_TEXT)), text[len] = 0;
    for (len = 0; *next; len++) out[len] = (int32_t)strtol(next, &next, 10);
    say("["), say_word(out, len / 2), say_word(out + len / 2, len / 2), say("]");
}

/* Prints the commuting pairs of a group, and frees it. */
static void say_pairs(raag_t *made) {
    OK(raag_commuting_pairs(made, OUT));
    say("[");
    for (size_t i = 0; i < len; i += 2) say_word(out + i, 2);
    say("]"), raag_free(made);
}

OPERATION(direct_product) {
    raag_t *other = new_group(SIZE(0), W(1)), *product;
    OK(raag_direct_product(group, other, &product)), say_pairs(product), raag_free(other);
}
OPERATION(from_relators) {
    raag_t *made;
    raag_status_t status = raag_new_from_relators(c->rank, WS(0), &made);
    if (status == RAAG_BAD_PAIR) say("null");
    else OK(status), say_pairs(made);
}

/* Says whether `list` has a word, and frees it. */
static void say_found(void) {
    OK(raag_list_sizes(list, &number, &len)), say_bool(number == 1), raag_list_free(list);
}

OPERATION(tuples_conjugate) { OK(raag_simultaneous_conjugator(group, WS(0), WS(1), &list)), say_found(); }
OPERATION(simultaneous_conjugator) { OK(raag_simultaneous_conjugator(group, WS(0), WS(1), &list)), say_word_if_any(); }
OPERATION(common_centraliser) { OK(raag_common_centraliser(group, WS(0), &list)), say_list(); }

/* The first argument gives a map f or a subgroup H, and the second may give another, g or K. The
 * body may leave one that it makes in `made`. */
#define ON_MAP(name, ...)                                                                          \
    OPERATION(name) {                                                                              \
        raag_map_t *f = new_map(WS(0)), *made = NULL;                                              \
        __VA_ARGS__;                                                                               \
        raag_map_free(f), raag_map_free(made);                                                     \
    }
#define ON_SUBGROUP(name, ...)                                                                     \
    OPERATION(name) {                                                                              \
        raag_subgroup_t *H = new_subgroup(WS(0)), *made = NULL;                                    \
        __VA_ARGS__;                                                                               \
        raag_subgroup_free(H), raag_subgroup_free(made);                                           \
    }
#define ON_MAPS(name, ...) ON_MAP(name, raag_map_t *g = new_map(WS(1)); __VA_ARGS__, raag_map_free(g))
#define ON_SUBGROUPS(name, ...)                                                                    \
    ON_SUBGROUP(name, raag_subgroup_t *K = new_subgroup(WS(1)); __VA_ARGS__, raag_subgroup_free(K))

static raag_map_t *new_map(const int32_t *letters, size_t letters_len, const size_t *ends, size_t ends_len) {
    raag_map_t *f;
    OK(raag_map_new(group, group, letters, letters_len, ends, ends_len, &f));
    return f;
}

static raag_subgroup_t *new_subgroup(const int32_t *letters, size_t letters_len, const size_t *ends, size_t ends_len) {
    raag_subgroup_t *H;
    OK(raag_subgroup_new(group, letters, letters_len, ends, ends_len, 0, &H));
    return H;
}

static void say_images(const raag_map_t *f) {
    if (f) OK(raag_map_images(f, &list)), say_list();
    else say("null");
}

ON_MAP(image, OK(raag_map_image(f, W(1), &list)), say_items())
ON_MAP(inner_conjugator, OK(raag_map_inner_conjugator(f, &list)), say_word_if_any())
ON_MAP(inverse, OK(raag_map_inverse(f, 0, &made)), say_images(made))
ON_MAP(map_power, OK(raag_map_power(f, c->args[1].at[0], &made)), say_images(made))
ON_MAP(map_order, OK(raag_map_order(f, 0, &list)), take_text(), *text == '0' ? say("null") : say_numbers())
ON_MAP(is_injective, OK(raag_map_is_injective(f, 0, &yes)), say_bool(yes))
ON_MAPS(map_then, OK(raag_map_then(f, g, &made)), say_images(made))
ON_MAPS(map_equal, OK(raag_map_equal(f, g, &yes)), say_bool(yes))

OPERATION(automorphism_generators) {
    raag_map_t *maps[256];
    int32_t kind;
    (void)c;
    OK(raag_automorphism_generators(group, ALL(maps), &number));
    say("[");
    for (size_t i = 0; i < number; i++) {
        OK(raag_map_kind(maps[i], &kind));
        if (kind != RAAG_SYMMETRY) say_images(maps[i]);
        raag_map_free(maps[i]);
    }
    say("]");
}

/* Prints `number` as an index, for which 0 means infinite. */
static void say_index(void) { number ? say_number((long long)number) : say("null"); }

static void say_index_of(const raag_subgroup_t *H) { OK(raag_subgroup_index(H, &number)), say_index(); }

static void say_contains(const raag_subgroup_t *H, const int32_t *w, size_t w_len) {
    OK(raag_subgroup_contains(H, w, w_len, &yes)), say_bool(yes);
}

static void say_cells(const raag_subgroup_t *H) {
    size_t cells[3];
    OK(raag_subgroup_cells(H, cells, cells + 1, cells + 2));
    say("[");
    for (size_t i = 0; i < 3; i++) say_number((long long)cells[i]);
    say("]");
}

/* The generators, and the number of relators. */
static void say_presentation(const raag_subgroup_t *H) {
    raag_list_t *relators;
    OK(raag_subgroup_presentation(H, &list, &relators));
    OK(raag_list_sizes(relators, &number, &len)), raag_list_free(relators);
    say("["), say_list(), say_number((long long)number), say("]");
}

/* Makes the subgroup that the words of `list` generate, and frees the list. */
static raag_subgroup_t *generated(void) {
    OK(raag_list_words(list, OUT_LIST)), raag_list_free(list);
    return new_subgroup(out, len, offsets, offsets_len);
}

ON_SUBGROUP(cells, say_cells(H))
ON_SUBGROUP(index, say_index_of(H))
ON_SUBGROUP(contains, say_contains(H, W(1)))
ON_SUBGROUP(express, OK(raag_subgroup_express(H, W(1), &list)), say_word_if_any())
ON_SUBGROUP(rewrite, OK(raag_subgroup_rewrite(H, W(1), &list)), say_word_if_any())
ON_SUBGROUP(presentation, say_presentation(H))
ON_SUBGROUP(conjugate_within, OK(raag_conjugator_within(H, W(1), W(2), &list)), say_found())
ON_SUBGROUP(centraliser_within, OK(raag_centraliser_within(H, W(1), &list)), made = generated(), say_contains(made, W(2)))
ON_SUBGROUP(conjugates_into, OK(raag_conjugate_into(H, WS(1), &list)), say_found())
ON_SUBGROUP(normaliser, OK(raag_subgroup_normaliser(H, &made)), say_index_of(made))
ON_SUBGROUP(normal_closure, OK(raag_subgroup_normal_closure(H, &made)), say_index_of(made))
ON_SUBGROUP(normal_closure_under, OK(raag_subgroup_normal_closure_under(H, WS(1), &made)), say_index_of(made))
ON_SUBGROUPS(subgroup_equal, OK(raag_subgroup_equal(H, K, &yes)), say_bool(yes))
ON_SUBGROUPS(is_subgroup_of, OK(raag_is_subgroup_of(H, K, &yes)), say_bool(yes))
ON_SUBGROUPS(index_in, OK(raag_subgroup_index_in(H, K, &number)), say_index())
ON_SUBGROUPS(intersection, OK(raag_subgroup_intersection(H, K, &made)), say_index_of(made))
ON_SUBGROUPS(subgroup_conjugator, OK(raag_subgroup_conjugator(H, K, &list)), say_found())

OPERATION(stabiliser) {
    raag_subgroup_t *H;
    OK(raag_stabiliser(group, WS(0), &H));
    say("["), say_index_of(H), say_contains(H, W(1)), say("]"), raag_subgroup_free(H);
}

#define ENTRY(name) {#name, run_##name}
static const Operation OPERATIONS[] = {
    ENTRY(conjugator), ENTRY(is_conjugate), ENTRY(equal), ENTRY(is_identity), ENTRY(normal_form),
    ENTRY(class_representative), ENTRY(root), ENTRY(power), ENTRY(centraliser), ENTRY(classify),
    ENTRY(cyclically_reduce), ENTRY(logarithm), ENTRY(elements), ENTRY(classes), ENTRY(random_element),
    ENTRY(growth), ENTRY(conjugacy_growth), ENTRY(partial_conjugacy_growth), ENTRY(growth_series),
    ENTRY(direct_product), ENTRY(from_relators), ENTRY(tuples_conjugate),
    ENTRY(simultaneous_conjugator), ENTRY(common_centraliser), ENTRY(image), ENTRY(inner_conjugator),
    ENTRY(inverse), ENTRY(map_power), ENTRY(map_order), ENTRY(is_injective), ENTRY(map_then),
    ENTRY(map_equal), ENTRY(automorphism_generators), ENTRY(cells), ENTRY(index), ENTRY(contains),
    ENTRY(express), ENTRY(rewrite), ENTRY(presentation), ENTRY(conjugate_within),
    ENTRY(centraliser_within), ENTRY(conjugates_into), ENTRY(normaliser), ENTRY(normal_closure),
    ENTRY(normal_closure_under), ENTRY(subgroup_equal), ENTRY(is_subgroup_of), ENTRY(index_in),
    ENTRY(intersection), ENTRY(subgroup_conjugator), ENTRY(stabiliser),
};

int main(int argc, char **argv) {
    CHECK(argc == 2);
    each_case(argv[1], ALL(OPERATIONS));
    return 0;
}
