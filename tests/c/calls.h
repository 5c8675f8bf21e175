/* One valid call of every function that returns a status, made so that a test can spoil any one
 * pointer, choose the buffers, and compare whole answers. */
#ifndef CALLS_H
#define CALLS_H

#include "inputs.h"

enum { MOST_BUFFERS = 3 };

typedef struct {
    void *at;
    size_t cap, len, item_size;
} Buffer;

typedef struct {
    const Inputs *in;
    /* The pointer argument number `spoiled`, counted from 1, becomes NULL or misaligned. */
    int pointers, spoiled;
    bool misalign, did_spoil;
    Buffer buffers[MOST_BUFFERS];
    /* With `overlay`, the call's first array is read from the first buffer. */
    bool overlay;
    size_t first_array_size;
    /* The other outputs. */
    bool flag;
    size_t number, total, squares;
    int64_t exponent;
    int32_t kind, clash;
    ptrdiff_t offset;
    uint64_t counts[2];
    raag_piling_options_t options;
    raag_t *group;
    raag_names_t *names;
    raag_classes_t *classes;
    raag_list_t *list, *relators;
    raag_warnings_t *warnings;
    raag_map_t *map;
    raag_subgroup_t *subgroup;
    raag_piling_t *pilings[2];
    bool gives_pilings, gives_maps; /* in the first buffer */
} Run;

static inline void *pointer(Run *r, const void *valid, size_t alignment) {
    if (++r->pointers != r->spoiled || !valid || (r->misalign && alignment == 1))
        return (void *)valid;
    r->did_spoil = true;
    return r->misalign ? (char *)valid + 1 : NULL;
}

static inline const void *first_array(Run *r, const Array *array) {
    r->first_array_size = array->size;
    return r->overlay ? memcpy(r->buffers[0].at, array->at, array->size) : array->at;
}

static inline void *buffer(Run *r, int index, size_t item_size) {
    r->buffers[index].item_size = item_size;
    return pointer(r, r->buffers[index].at, item_size);
}

#define ITEM_SIZE(array) (r->in->array.len ? r->in->array.size / r->in->array.len : 1)
#define HANDLE(name) pointer(r, r->in->name, sizeof(void *))
#define IN(array) pointer(r, r->in->array.at, ITEM_SIZE(array)), r->in->array.len
#define FIRST(array) pointer(r, first_array(r, &r->in->array), ITEM_SIZE(array)), r->in->array.len
#define OUT(value) pointer(r, &r->value, sizeof r->value)
#define BUFFER(index, type)                                                                        \
    buffer(r, index, sizeof(type)), r->buffers[index].cap, OUT(buffers[index].len)
#define LETTERS BUFFER(0, int32_t)
#define BYTES BUFFER(0, char)
#define LIST(type) BUFFER(0, type), BUFFER(1, size_t)
#define GROUP HANDLE(group)
#define MAP HANDLE(map)
#define SUBGROUP HANDLE(subgroup)
#define TUPLE IN(tuple), IN(tuple_offsets)
#define RANK (size_t)r->in->shape.rank
#define PAIRS IN(pairs) / 2
#define COLUMNS FIRST(beads), IN(column_offsets)
#define NAMES IN(names), IN(name_offsets)
#define OPTIONS pointer(r, &r->in->options, sizeof(double))

/* x_len is the one pointer that may be NULL. */
#define CONJUGATOR buffer(r, 0, sizeof(int32_t)), r->buffers[0].cap, &r->buffers[0].len

static inline raag_status_t first_classes(Run *r) {
    raag_classes_t *classes;
    raag_status_t status = raag_classes_new(r->in->group, 3, &classes);
    if (status != RAAG_OK) return status;
    status = raag_classes_next(pointer(r, classes, sizeof classes), LETTERS, OUT(number));
    raag_classes_free(classes);
    return status;
}

/* Where millions of pairs would commute, it prints the group in which only the others do. */
static inline raag_status_t format_presentation(Run *r) {
    raag_t *group;
    raag_status_t status = raag_new(RANK, r->in->pairs.at, r->in->pairs.len / 2, &group);
    if (status != RAAG_OK) return status;
    status = raag_format_presentation(pointer(r, group, sizeof group), HANDLE(generators), OUT(list));
    raag_free(group);
    return status;
}

/* Few normal closures are convex, so this takes that of a subgroup of index 2. */
static inline raag_status_t normal_closure(Run *r) {
    const Inputs *in = r->in;
    raag_subgroup_t *even;
    raag_status_t status = raag_stabiliser(in->group, WORDS(points, point_offsets), &even);
    if (status != RAAG_OK) return status;
    status = raag_subgroup_normal_closure(pointer(r, even, sizeof even), OUT(subgroup));
    raag_subgroup_free(even);
    return status;
}

/* X(name, whether it takes LARGE inputs and reports a failed allocation, the call) */
#define EACH_CALL(X) \
    X(new, true, raag_new(RANK, PAIRS, OUT(group))) \
    X(new_noncommuting, true, raag_new_noncommuting(RANK, PAIRS, OUT(group))) \
    X(new_from_relators, true, raag_new_from_relators(RANK, IN(relators), IN(relator_offsets), OUT(group))) \
    X(direct_product, true, raag_direct_product(GROUP, HANDLE(integers), OUT(group))) \
    X(with_orders, true, raag_with_orders(GROUP, IN(orders), OUT(group))) \
    X(orders, true, raag_orders(HANDLE(torsion), LETTERS)) \
    X(order, true, raag_order(HANDLE(torsion), IN(w2), OUT(list))) \
    X(size, true, raag_size(HANDLE(torsion), OUT(list))) \
    X(conjugator_with_orders, true, raag_conjugator_list(HANDLE(torsion), IN(w1), IN(w2), OUT(list))) \
    X(rank, true, raag_rank(GROUP, OUT(number))) \
    X(group_equal, true, raag_group_equal(GROUP, GROUP, OUT(flag))) \
    X(group_hash, true, raag_group_hash(GROUP, OUT(counts[0]))) \
    X(commutes, true, raag_commutes(GROUP, 1, 2, OUT(flag))) \
    X(pair_counts, true, raag_pair_counts(GROUP, OUT(counts[0]), OUT(counts[1]))) \
    X(commuting_pairs, true, raag_commuting_pairs(GROUP, LETTERS)) \
    X(noncommuting_pairs, true, raag_noncommuting_pairs(GROUP, LETTERS)) \
    X(is_conjugate, true, raag_is_conjugate(GROUP, FIRST(w1), IN(w2), OUT(flag), CONJUGATOR)) \
    X(is_conjugate_deciding, true, raag_is_conjugate(GROUP, IN(w1), IN(w2), OUT(flag), EMPTY, NULL)) \
    X(equal, true, raag_equal(GROUP, IN(w1), IN(w2), OUT(flag))) \
    X(is_identity, true, raag_is_identity(GROUP, IN(w2), OUT(flag))) \
    X(normal_form, true, raag_normal_form(GROUP, FIRST(w2), LETTERS)) \
    X(product_of_normal_forms, true, raag_product_of_normal_forms(GROUP, FIRST(w2), IN(w1), LETTERS)) \
    X(class_representative, true, raag_class_representative(GROUP, FIRST(w2), LETTERS)) \
    X(root, true, raag_root(GROUP, FIRST(w2), LETTERS, OUT(number))) \
    X(power, true, raag_power(GROUP, FIRST(w2), -3, LETTERS)) \
    X(centraliser, true, raag_centraliser(GROUP, FIRST(w2), LIST(int32_t))) \
    X(conjugator_list, true, raag_conjugator_list(GROUP, IN(w1), IN(w2), OUT(list))) \
    X(power_list, true, raag_power_list(GROUP, IN(w2), -3, OUT(list))) \
    X(centraliser_list, true, raag_centraliser_list(GROUP, IN(w2), OUT(list))) \
    X(logarithm, true, raag_logarithm(GROUP, IN(w1), IN(w1), OUT(flag), OUT(exponent))) \
    X(simultaneous_conjugator, false, raag_simultaneous_conjugator(GROUP, TUPLE, TUPLE, OUT(list))) \
    X(common_centraliser, true, raag_common_centraliser(GROUP, IN(w2), IN(halves), OUT(list))) \
    X(map_new, false, raag_map_new(GROUP, GROUP, IN(images), IN(image_offsets), OUT(map))) \
    X(map_images, true, raag_map_images(MAP, OUT(list))) \
    X(map_image, true, raag_map_image(MAP, IN(w2), OUT(list))) \
    X(map_then, true, raag_map_then(MAP, MAP, OUT(map))) \
    X(map_power, false, raag_map_power(MAP, -3, OUT(map))) \
    X(map_equal, true, raag_map_equal(MAP, MAP, OUT(flag))) \
    X(map_inner_conjugator, false, raag_map_inner_conjugator(MAP, OUT(list))) \
    X(map_inverse, false, raag_map_inverse(MAP, 0, OUT(map))) \
    X(map_is_injective, false, raag_map_is_injective(MAP, 0, OUT(flag))) \
    X(map_order, true, raag_map_order(MAP, 0, OUT(list))) \
    X(minimise, true, raag_minimise(HANDLE(free_product), IN(moved), IN(moved_offsets), true, 0, OUT(list), OUT(map))) \
    X(automorphism_between, true, raag_automorphism_between(HANDLE(free_product), IN(moved), IN(moved_offsets), IN(unmoved), IN(unmoved_offsets), true, 0, OUT(map))) \
    X(is_primitive, true, raag_is_primitive(HANDLE(free_product), IN(primitive), true, 0, OUT(flag))) \
    X(map_twisted_conjugator, true, raag_map_twisted_conjugator(HANDLE(inversion), IN(twisted), IN(w1), OUT(list))) \
    X(map_twisted_conjugator_of_norm_1, true, raag_map_twisted_conjugator(HANDLE(inversion), IN(palindrome), EMPTY, OUT(list))) \
    X(map_twisted_conjugator_inner, true, raag_map_twisted_conjugator(HANDLE(inner), IN(moved), IN(moved), OUT(list))) \
    X(map_kind, true, raag_map_kind(MAP, OUT(kind))) \
    X(map_store, true, raag_map_store(MAP, OUT(list))) \
    X(map_restore, false, raag_map_restore(GROUP, GROUP, IN(stored_map), IN(stored_map_offsets), OUT(map))) \
    X(subgroup_store, true, raag_subgroup_store(SUBGROUP, OUT(list))) \
    X(subgroup_restore, true, raag_subgroup_restore(GROUP, IN(stored_subgroup), IN(stored_subgroup_offsets), 0, OUT(subgroup))) \
    X(subgroup_conjugated, true, raag_subgroup_conjugated(SUBGROUP, pointer(r, r->in->w2.at, sizeof(int32_t)), 2, OUT(subgroup))) \
    X(subgroup_new, true, raag_subgroup_new(GROUP, TUPLE, 0, OUT(subgroup))) \
    X(stabiliser, false, raag_stabiliser(GROUP, IN(points), IN(point_offsets), OUT(subgroup))) \
    X(subgroup_generators, true, raag_subgroup_generators(SUBGROUP, OUT(list))) \
    X(subgroup_contains, true, raag_subgroup_contains(SUBGROUP, IN(w2), OUT(flag))) \
    X(subgroup_express, false, raag_subgroup_express(SUBGROUP, IN(tuple), OUT(list))) \
    X(subgroup_index, true, raag_subgroup_index(SUBGROUP, OUT(number))) \
    X(subgroup_index_in, true, raag_subgroup_index_in(SUBGROUP, SUBGROUP, OUT(number))) \
    X(subgroup_cells, true, raag_subgroup_cells(SUBGROUP, OUT(number), OUT(total), OUT(squares))) \
    X(subgroup_equal, true, raag_subgroup_equal(SUBGROUP, SUBGROUP, OUT(flag))) \
    X(subgroup_hash, true, raag_subgroup_hash(SUBGROUP, OUT(counts[0]))) \
    X(is_subgroup_of, true, raag_is_subgroup_of(SUBGROUP, SUBGROUP, OUT(flag))) \
    X(subgroup_intersection, true, raag_subgroup_intersection(SUBGROUP, SUBGROUP, OUT(subgroup))) \
    X(conjugator_within, false, raag_conjugator_within(SUBGROUP, IN(w1), IN(w2), OUT(list))) \
    X(centraliser_within, true, raag_centraliser_within(SUBGROUP, IN(tuple), OUT(list))) \
    X(conjugate_into, true, raag_conjugate_into(SUBGROUP, IN(w2), IN(halves), OUT(list))) \
    X(subgroup_conjugator, true, raag_subgroup_conjugator(SUBGROUP, SUBGROUP, OUT(list))) \
    X(subgroup_normaliser, false, raag_subgroup_normaliser(SUBGROUP, OUT(subgroup))) \
    X(subgroup_normal_closure, false, normal_closure(r)) \
    X(subgroup_normal_closure_under, true, raag_subgroup_normal_closure_under(SUBGROUP, TUPLE, OUT(subgroup))) \
    X(subgroup_presentation, false, raag_subgroup_presentation(SUBGROUP, OUT(list), OUT(relators))) \
    X(subgroup_rewrite, true, raag_subgroup_rewrite(SUBGROUP, IN(tuple), OUT(list))) \
    X(draw_subgroup, false, raag_draw_subgroup(SUBGROUP, RAAG_TIKZ, NAMES, OUT(list))) \
    X(automorphism_generators, false, (r->gives_maps = true, raag_automorphism_generators(GROUP, BUFFER(0, void *)))) \
    X(automorphism_generators_with_limit, false, (r->gives_maps = true, raag_automorphism_generators_with_limit(GROUP, 100000, BUFFER(0, void *)))) \
    X(set_interrupt_check, false, ((void)r, raag_set_interrupt_check(NULL, NULL))) \
    X(list_sizes, true, raag_list_sizes(HANDLE(words), OUT(number), OUT(total))) \
    X(list_words, true, raag_list_words(HANDLE(words), LIST(int32_t))) \
    X(list_bytes, true, raag_list_bytes(HANDLE(bytes), LIST(char))) \
    X(cyclic_permutation, true, raag_cyclic_permutation(IN(w1), IN(w1), OUT(flag), OUT(number))) \
    X(classify, true, raag_classify(GROUP, FIRST(w2), IN(batch_offsets), 1, BUFFER(2, size_t), LIST(int32_t))) \
    X(classify_on_threads, true, raag_classify(GROUP, FIRST(w2), IN(batch_offsets), 2, BUFFER(2, size_t), LIST(int32_t))) \
    X(classes_new, true, raag_classes_new(GROUP, r->in->shape.length, OUT(classes))) \
    X(classes_next, true, first_classes(r)) \
    X(elements_new, true, raag_elements_new(GROUP, r->in->shape.length, OUT(classes))) \
    X(cyclically_reduce, true, raag_cyclically_reduce(GROUP, IN(w2), OUT(list))) \
    X(random_element, false, raag_random_element(GROUP, 50, 1, OUT(list))) \
    X(growth_series, false, raag_growth_series(GROUP, BYTES)) \
    X(growth, false, raag_growth(GROUP, 12, BYTES)) \
    X(conjugacy_growth, false, raag_conjugacy_growth(GROUP, 12, BYTES)) \
    X(partial_conjugacy_growth, false, raag_partial_conjugacy_growth(GROUP, 12, OUT(list))) \
    X(piling_new, true, raag_piling_new(GROUP, IN(w2), OUT(pilings[0]))) \
    X(piling_from_columns, true, raag_piling_from_columns(GROUP, COLUMNS, OUT(pilings[0]))) \
    X(piling_normal_form, true, raag_piling_normal_form(HANDLE(piling), LETTERS)) \
    X(piling_columns, true, raag_piling_columns(HANDLE(piling), LIST(int8_t))) \
    X(piling_equal, true, raag_piling_equal(HANDLE(piling), HANDLE(factor), OUT(flag))) \
    X(piling_product, true, raag_piling_product(HANDLE(piling), HANDLE(factor), OUT(pilings[0]))) \
    X(piling_inverse, true, raag_piling_inverse(HANDLE(piling), OUT(pilings[0]))) \
    X(piling_cyclically_reduce, true, raag_piling_cyclically_reduce(HANDLE(piling), OUT(pilings[0]), LETTERS)) \
    X(piling_support, true, raag_piling_support(HANDLE(piling), LETTERS)) \
    X(column_support, true, raag_column_support(COLUMNS, LETTERS)) \
    X(piling_components, true, raag_piling_components(HANDLE(piling), LIST(int32_t))) \
    X(piling_factors, true, (r->gives_pilings = true, raag_piling_factors(HANDLE(piling), BUFFER(0, void *)))) \
    X(piling_pyramidal_decomposition, true, raag_piling_pyramidal_decomposition(HANDLE(factor), 0, OUT(pilings[0]), OUT(pilings[1]))) \
    X(piling_pyramid, true, raag_piling_pyramid(HANDLE(factor), 0, OUT(pilings[0]), LETTERS)) \
    X(piling_pyramid_list, true, raag_piling_pyramid_list(HANDLE(factor), 0, OUT(list))) \
    X(draw_piling, false, raag_draw_piling(HANDLE(piling), RAAG_SVG, OPTIONS, NAMES, OUT(list))) \
    X(draw_columns, false, raag_draw_columns(COLUMNS, RAAG_PNG, OPTIONS, NAMES, OUT(list))) \
    X(draw_graph, false, raag_draw_graph(GROUP, RAAG_DOT, RAAG_COMMUTING, NAMES, OUT(list))) \
    X(piling_options_default, false, raag_piling_options_default(OUT(options))) \
    X(piling_svg, false, raag_piling_svg(HANDLE(piling), OPTIONS, FIRST(names), IN(name_offsets), BYTES)) \
    X(piling_png, false, raag_piling_png(HANDLE(piling), OPTIONS, BYTES)) \
    X(columns_svg, false, raag_columns_svg(COLUMNS, OPTIONS, NAMES, BYTES)) \
    X(columns_png, false, raag_columns_png(COLUMNS, OPTIONS, BYTES)) \
    X(graph_svg, false, raag_graph_svg(GROUP, RAAG_NONCOMMUTING, FIRST(names), IN(name_offsets), BYTES)) \
    X(graph_dot, false, raag_graph_dot(GROUP, RAAG_NONCOMMUTING, FIRST(names), IN(name_offsets), BYTES)) \
    X(names_new, true, raag_names_new(NAMES, OUT(names))) \
    X(names_parse, true, raag_names_parse(IN(names_text), OUT(names))) \
    X(names_numbered, true, raag_names_numbered(RANK, OUT(names))) \
    X(names_product, true, raag_names_product(HANDLE(generators), HANDLE(generators), OUT(names))) \
    X(names_rank, true, raag_names_rank(HANDLE(generators), OUT(number))) \
    X(names_list, true, raag_names_list(HANDLE(generators), LIST(char))) \
    X(parse_word, true, raag_parse_word(HANDLE(generators), FIRST(word_text), LETTERS)) \
    X(parse_word_list, true, raag_parse_word_list(HANDLE(generators), IN(word_text), OUT(list))) \
    X(format_word, true, raag_format_word(HANDLE(generators), FIRST(w2), BYTES)) \
    X(format_latex, true, raag_format_latex(HANDLE(generators), IN(w2), OUT(list))) \
    X(parse_pairs, true, raag_parse_pairs(HANDLE(generators), FIRST(pairs_text), LETTERS)) \
    X(parse_graph, true, raag_parse_graph(IN(pairs_text), RAAG_COMMUTING, EMPTY, OUT(group), OUT(names), OUT(list))) \
    X(parse_presentation, true, raag_parse_presentation(IN(presentation), OUT(group), OUT(names))) \
    X(read_presentation, true, raag_read_presentation(IN(presentation), OUT(group), OUT(names), OUT(warnings))) \
    X(read_graph, true, raag_read_graph(IN(json_text), RAAG_COMMUTING, pointer(r, "json", 1), 4, -1, OUT(group), OUT(names), OUT(warnings))) \
    X(read_graph_on, true, raag_read_graph_on(HANDLE(generators), IN(neighbours_text), RAAG_NONCOMMUTING, EMPTY, -1, OUT(group), OUT(warnings))) \
    X(read_pairs_on, true, raag_read_pairs_on(HANDLE(generators), PAIRS, RAAG_COMMUTING, OUT(group), OUT(warnings))) \
    X(groups_mix, true, raag_groups_mix(GROUP, HANDLE(generators), GROUP, HANDLE(numbers), OUT(flag), OUT(clash))) \
    X(format_presentation, true, format_presentation(r)) \
    X(read_words, true, raag_read_words(HANDLE(generators), IN(words_text), OUT(list), OUT(warnings))) \
    X(read_map, true, raag_read_map(HANDLE(generators), HANDLE(generators), IN(map_text), OUT(list), OUT(warnings))) \
    X(read_permutations, true, raag_read_permutations(IN(cycles_text), OUT(list), OUT(warnings))) \
    X(warnings_count, true, raag_warnings_count(HANDLE(warnings), OUT(number))) \
    X(warning, true, raag_warning(HANDLE(warnings), 0, OUT(kind), OUT(offset), BYTES))

typedef struct {
    const char *name;
    bool large;
    raag_status_t (*make)(Run *);
} Call;

#define DEFINE(name, large, call)                                                                  \
    static raag_status_t call_##name(Run *r) { return call; }
#define ENTRY(name, large, call) {#name, large, call_##name},
EACH_CALL(DEFINE)
static const Call CALLS[] = {EACH_CALL(ENTRY)};

/* Asks for the lengths with capacity 0, and gives a run whose buffers have exactly those. */
static inline Run prepare(const Call *call, const Inputs *in) {
    Run asked = {.in = in}, ready = {.in = in};
    raag_status_t status = call->make(&asked);
    bool needs_room = false;
    for (int i = 0; i < MOST_BUFFERS; i++) {
        size_t len = asked.buffers[i].len, item_size = asked.buffers[i].item_size;
        ready.buffers[i] = (Buffer){len ? calloc(len, item_size) : NULL, len, 0, item_size};
        needs_room |= len > 0;
    }
    CHECK(status == (needs_room ? RAAG_BUFFER_TOO_SMALL : RAAG_OK));
    raag_free(asked.group), raag_names_free(asked.names), raag_classes_free(asked.classes);
    raag_piling_free(asked.pilings[0]), raag_piling_free(asked.pilings[1]), raag_list_free(asked.list);
    raag_list_free(asked.relators), raag_map_free(asked.map), raag_subgroup_free(asked.subgroup);
    raag_warnings_free(asked.warnings);
    return ready;
}

/* Whether the call's answer is too long to be worth repeating: millions of pairs or beads. */
static inline bool is_huge(const Run *r) { return r->buffers[0].cap > 1000000; }

static inline void free_buffers(Run *r) {
    for (int i = 0; i < MOST_BUFFERS; i++) free(r->buffers[i].at);
}

static inline bool made_a_handle(const Run *r) {
    return r->group || r->names || r->classes || r->list || r->pilings[0] || r->pilings[1] ||
           r->relators || r->map || r->subgroup || r->warnings;
}

static inline void mix(uint64_t *hash, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        *hash = (*hash ^ ((const uint8_t *)bytes)[i]) * 1099511628211u;
    *hash = *hash * 31 + size;
}

static inline void mix_and_free(uint64_t *hash, raag_piling_t *piling) {
    size_t len;
    if (!piling) return;
    raag_piling_normal_form(piling, EMPTY, &len);
    Array word = blank(len, sizeof(int32_t));
    OK(raag_piling_normal_form(piling, word.at, word.len, &len));
    mix(hash, word.at, word.size);
    free(word.at), raag_piling_free(piling);
}

static inline void mix_list_and_free(uint64_t *hash, raag_list_t *list) {
    size_t count, total;
    if (!list) return;
    OK(raag_list_sizes(list, &count, &total));
    void *flat = calloc(total + 1, sizeof(int32_t));
    size_t *offsets = calloc(count + 1, sizeof *offsets);
    if (raag_list_words(list, flat, total, &total, offsets, count + 1, &count) != RAAG_OK)
        OK(raag_list_bytes(list, flat, total, &total, offsets, count + 1, &count));
    mix(hash, flat, total * sizeof(int32_t)), mix(hash, offsets, count * sizeof *offsets);
    free(flat), free(offsets), raag_list_free(list);
}

static inline void mix_map_and_free(uint64_t *hash, raag_map_t *map) {
    raag_list_t *images;
    if (map) OK(raag_map_images(map, &images)), mix_list_and_free(hash, images), raag_map_free(map);
}

/* A hash of all that a successful run gave. Frees the handles that it made. */
static inline uint64_t answer(Run *r) {
    uint64_t hash = r->flag;
    if (r->group) OK(raag_group_hash(r->group, &r->counts[0]));
    if (r->subgroup) OK(raag_subgroup_hash(r->subgroup, &r->counts[0])), raag_subgroup_free(r->subgroup);
    if (r->names) OK(raag_names_rank(r->names, &r->number));
    if (r->warnings) OK(raag_warnings_count(r->warnings, &r->total)), raag_warnings_free(r->warnings);
    mix(&hash, &r->kind, sizeof r->kind), mix(&hash, &r->clash, sizeof r->clash);
    mix(&hash, &r->offset, sizeof r->offset);
    mix(&hash, &r->number, sizeof r->number), mix(&hash, r->counts, sizeof r->counts);
    mix(&hash, &r->options, sizeof r->options), mix(&hash, &r->total, sizeof r->total);
    mix_list_and_free(&hash, r->list), mix_list_and_free(&hash, r->relators), mix_map_and_free(&hash, r->map);
    for (size_t i = 0; r->gives_maps && i < r->buffers[0].len; i++)
        mix_map_and_free(&hash, ((raag_map_t **)r->buffers[0].at)[i]);
    for (int i = r->gives_pilings || r->gives_maps; i < MOST_BUFFERS; i++)
        mix(&hash, r->buffers[i].at, r->buffers[i].len * r->buffers[i].item_size);
    for (size_t i = 0; r->gives_pilings && i < r->buffers[0].len; i++)
        mix_and_free(&hash, ((raag_piling_t **)r->buffers[0].at)[i]);
    mix_and_free(&hash, r->pilings[0]), mix_and_free(&hash, r->pilings[1]);
    raag_free(r->group), raag_names_free(r->names), raag_classes_free(r->classes);
    return hash;
}

/* Makes a call that must succeed. */
static inline uint64_t succeed(const Call *call, Run run) {
    OK(call->make(&run));
    return answer(&run);
}

#endif
