/* Inputs for every exported function, in groups of several shapes. */
#ifndef INPUTS_H
#define INPUTS_H

#include "check.h"

/* An array that the test owns. Its length counts elements, and its size and room bytes. */
typedef struct {
    void *at;
    size_t len, size, room;
} Array;

static inline void append(Array *array, const void *items, size_t count, size_t item_size) {
    if (count == 0) return;
    size_t size = array->size + count * item_size;
    if (size > array->room)
        array->at = realloc(array->at, array->room = size < 1024 ? size : 2 * size);
    memcpy((char *)array->at + array->size, items, count * item_size);
    array->len += count, array->size = size;
}

static inline void push_letter(Array *word, int32_t letter) {
    append(word, &letter, 1, sizeof letter);
}
static inline void push_offset(Array *offsets, size_t offset) {
    append(offsets, &offset, 1, sizeof offset);
}

static inline Array blank(size_t len, size_t item_size) {
    return (Array){malloc(len * item_size), len, len * item_size, len * item_size};
}

static inline uint32_t draw(uint32_t below) {
    static uint64_t seed = 1;
    return (uint32_t)((seed = seed * 6364136223846793005u + 1442695040888963407u) >> 33) % below;
}

/* The pairs (g, g + stride), (g, g + 2 stride), ... up to `reach` of them, are those that commute
 * or those that do not. Words have about `length` letters, from the first `used` generators. */
typedef struct {
    const char *name;
    int32_t rank, used, stride, reach;
    bool commuting;
    size_t length;
} Shape;

typedef struct {
    Shape shape;
    Array pairs, w1, w2, batch_offsets, beads, column_offsets;
    Array names, name_offsets, names_text, word_text, pairs_text, presentation;
    raag_t *group;
    raag_names_t *generators;
    raag_piling_t *piling, *factor; /* of w2, and of its core's longest factor */
    raag_list_t *words, *bytes;
    raag_piling_options_t options;
} Inputs;

/* w2 is a conjugate of w1, which is a square. The batch cuts w2 into short words. */
static inline void make_words(Inputs *in) {
    size_t half = in->shape.length / 2, wrap = half / 2;
    Array letters = blank(half + wrap, sizeof(int32_t));
    int32_t *u = letters.at, *c = u + half;
    for (size_t i = 0; i < letters.len; i++)
        u[i] = (draw(2) ? 1 : -1) * (int32_t)(1 + draw((uint32_t)in->shape.used));
    append(&in->w1, u, half, sizeof *u), append(&in->w1, u, half, sizeof *u);
    append(&in->w2, c, wrap, sizeof *c), append(&in->w2, in->w1.at, in->w1.len, sizeof *u);
    for (size_t i = wrap; i--;) push_letter(&in->w2, -c[i]);
    for (size_t i = 0; i < in->w2.len; i += 5) push_offset(&in->batch_offsets, i);
    free(letters.at);
}

static inline void make_pilings(Inputs *in) {
    raag_piling_t *core, **factors = calloc((size_t)in->shape.used, sizeof *factors);
    size_t count, len, longest = 0;
    Array c = blank(in->w2.len, sizeof(int32_t));
    in->piling = new_piling(in->group, in->w2.at, in->w2.len);
    OK(raag_piling_cyclically_reduce(in->piling, &core, c.at, c.len, &len));
    OK(raag_piling_factors(core, factors, (size_t)in->shape.used, &count));
    for (size_t i = 0; i < count; i++) {
        OK(raag_piling_normal_form(factors[i], c.at, c.len, &len));
        raag_piling_free(len > longest ? in->factor : factors[i]);
        if (len > longest) in->factor = factors[i], longest = len;
    }
    raag_piling_free(core), free(factors), free(c.at);

    /* The columns of w2, or of a part of it if they would be many. */
    for (len = in->w2.len;; len /= 2) {
        raag_piling_t *part = new_piling(in->group, in->w2.at, len);
        size_t beads, offsets;
        raag_status_t status = raag_piling_columns(part, EMPTY, &beads, EMPTY, &offsets);
        if (status == RAAG_BUFFER_TOO_SMALL && beads < 500000) {
            in->beads = blank(beads, 1), in->column_offsets = blank(offsets, sizeof offsets);
            OK(raag_piling_columns(part, in->beads.at, beads, &beads, in->column_offsets.at,
                                   offsets, &offsets));
        }
        raag_piling_free(part);
        if (in->beads.at) return;
    }
}

#define PRINT(text, ...) append(text, piece, (size_t)sprintf(piece, __VA_ARGS__), 1)

static inline void make_texts(Inputs *in) {
    char piece[64];
    const int32_t *pairs = in->pairs.at, *w = in->w1.at;
    push_offset(&in->name_offsets, 0);
    for (int32_t g = 1; g <= in->shape.rank; g++) {
        PRINT(&in->names, "x%d", g), PRINT(&in->names_text, "%sx%d", g > 1 ? ", " : "", g);
        push_offset(&in->name_offsets, in->names.len);
    }
    for (size_t i = 0; i < in->w1.len; i++)
        PRINT(&in->word_text, "(x%d^%d)^2 ", abs(w[i]), w[i] / abs(w[i]));
    for (size_t i = 0; i < in->pairs.len; i += 2)
        PRINT(&in->pairs_text, "%s[x%d,x%d]", i ? ", " : "", pairs[i], pairs[i + 1]);
    append(&in->presentation, in->names_text.at, in->names_text.len, 1);
    PRINT(&in->presentation, " | ");
    append(&in->presentation, in->pairs_text.at, in->pairs_text.len, 1);
    OK(raag_names_parse(in->names_text.at, in->names_text.len, &in->generators));
}

static inline Inputs make_inputs(Shape shape) {
    Inputs in = {.shape = shape};
    context = shape.name;
    for (int32_t g = 1; g <= shape.rank; g++)
        for (int32_t k = 1; k <= shape.reach && g + k * shape.stride <= shape.rank; k++)
            push_letter(&in.pairs, g), push_letter(&in.pairs, g + k * shape.stride);
    OK((shape.commuting ? raag_new : raag_new_noncommuting)((size_t)shape.rank, in.pairs.at,
                                                            in.pairs.len / 2, &in.group));
    make_words(&in), make_pilings(&in), make_texts(&in);
    OK(raag_piling_options_default(&in.options));
    in.options.scale = 4, in.options.anti_aliasing = 1;
    OK(raag_power_list(in.group, in.w1.at, in.w1.len, 1, &in.words));
    OK(raag_draw_columns(BEADS(1), OFFSETS(0, 1), RAAG_SVG, &in.options, EMPTY, EMPTY, &in.bytes));
    return in;
}

static inline void free_inputs(Inputs *in) {
    const Array arrays[] = {in->pairs,         in->w1,           in->w2,
                            in->batch_offsets, in->beads,        in->column_offsets,
                            in->names,         in->name_offsets, in->names_text,
                            in->word_text,     in->pairs_text,   in->presentation};
    for (size_t i = 0; i < COUNT(arrays); i++) free(arrays[i].at);
    raag_piling_free(in->piling), raag_piling_free(in->factor);
    raag_list_free(in->words), raag_list_free(in->bytes);
    raag_names_free(in->generators), raag_free(in->group);
}

/* Small enough for every function, pictures and growth too. */
static const Shape SMALL = {"a small group", 5, 5, 1, 1, true, 40};

/* One for each way in which the library works on long words. */
static const Shape LARGE[] = {
    {"rank 5", 5, 5, 1, 1, true, 40000},
    {"rank 60", 60, 60, 2, 15, true, 6000},
    {"nearly free", 3000, 3000, 1, 1, true, 6000},
    {"a chain", 3000, 300, 1, 1, false, 6000},
    {"many factors", 3000, 3000, 1500, 1, false, 6000},
    {"free", 3000, 3, 1, 0, true, 6000},
    {"free abelian", 3000, 3000, 1, 0, false, 6000},
};

#endif
