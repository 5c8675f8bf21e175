/* Every line of the corpus, whose answers were found by brute force. Usage: corpus CASES.JSONL */
#include "cases.h"

static raag_t *group;
static raag_list_t *list;
static int32_t out[1024];
static size_t len, offsets[256], offsets_len, number;
static bool yes;

#define W(i) c->args[i].at, c->args[i].len
#define WS(i) W(i), c->args[i].offsets, c->args[i].offsets_len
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
OPERATION(elements) {
    raag_classes_t *stream;
    OK(raag_elements_new(group, (size_t)c->args[0].at[0], &stream));
    OK(raag_classes_next(stream, OUT, &number));
    say("[");
    for (size_t i = 0; i < number; i++) say_word(out + i * len / number, len / number);
    say("]"), raag_classes_free(stream);
}
OPERATION(growth_series) {
    char text[1501] = {0}, *next = text;
    (void)c;
    OK(raag_growth_series(group, text, 1500, &len));
    for (len = 0; *next; len++) out[len] = (int32_t)strtol(next, &next, 10);
    say("["), say_word(out, len / 2), say_word(out + len / 2, len / 2), say("]");
}

/* Says whether `list` has a word, and frees it. */
static void say_found(void) {
    OK(raag_list_sizes(list, &number, &len)), say_bool(number == 1), raag_list_free(list);
}

OPERATION(tuples_conjugate) { OK(raag_simultaneous_conjugator(group, WS(0), WS(1), &list)), say_found(); }
OPERATION(simultaneous_conjugator) { OK(raag_simultaneous_conjugator(group, WS(0), WS(1), &list)), say_word_if_any(); }
OPERATION(common_centraliser) { OK(raag_common_centraliser(group, WS(0), &list)), say_list(); }

/* The first argument gives a map or a subgroup. */
#define ON_MAP(name, ...)                                                                          \
    OPERATION(name) {                                                                              \
        raag_map_t *map;                                                                           \
        OK(raag_map_new(group, group, WS(0), &map));                                               \
        __VA_ARGS__, raag_map_free(map);                                                           \
    }
#define ON_SUBGROUP(name, ...)                                                                     \
    OPERATION(name) {                                                                              \
        raag_subgroup_t *H;                                                                        \
        OK(raag_subgroup_new(group, WS(0), 0, &H));                                                \
        __VA_ARGS__, raag_subgroup_free(H);                                                        \
    }

static void say_inverse(const raag_map_t *map) {
    raag_map_t *inverse;
    OK(raag_map_inverse(map, 0, &inverse));
    if (inverse) OK(raag_map_images(inverse, &list)), say_list(), raag_map_free(inverse);
    else say("null");
}

static void say_cells(const raag_subgroup_t *H) {
    size_t cells[3];
    OK(raag_subgroup_cells(H, cells, cells + 1, cells + 2));
    say("[");
    for (size_t i = 0; i < 3; i++) say_number((long long)cells[i]);
    say("]");
}

ON_MAP(image, OK(raag_map_image(map, W(1), &list)), say_items())
ON_MAP(inner_conjugator, OK(raag_map_inner_conjugator(map, &list)), say_word_if_any())
ON_MAP(inverse, say_inverse(map))
ON_SUBGROUP(cells, say_cells(H))
ON_SUBGROUP(index, OK(raag_subgroup_index(H, &number)), number ? say_number((long long)number) : say("null"))
ON_SUBGROUP(contains, OK(raag_subgroup_contains(H, W(1), &yes)), say_bool(yes))
ON_SUBGROUP(conjugate_within, OK(raag_conjugator_within(H, W(1), W(2), &list)), say_found())
ON_SUBGROUP(conjugates_into, OK(raag_conjugate_into(H, WS(1), &list)), say_found())

#define ENTRY(name) {#name, run_##name}
static const Operation OPERATIONS[] = {
    ENTRY(conjugator), ENTRY(is_conjugate), ENTRY(equal), ENTRY(is_identity), ENTRY(normal_form),
    ENTRY(class_representative), ENTRY(root), ENTRY(power), ENTRY(centraliser), ENTRY(classify),
    ENTRY(cyclically_reduce), ENTRY(elements), ENTRY(growth_series), ENTRY(tuples_conjugate),
    ENTRY(simultaneous_conjugator), ENTRY(common_centraliser), ENTRY(image), ENTRY(inner_conjugator),
    ENTRY(inverse), ENTRY(cells), ENTRY(index), ENTRY(contains), ENTRY(conjugate_within),
    ENTRY(conjugates_into),
};

int main(int argc, char **argv) {
    CHECK(argc == 2);
    each_case(argv[1], ALL(OPERATIONS));
    return 0;
}
