/* Assertions and small helpers for the C and C++ tests. */
#ifndef CHECK_H
#define CHECK_H

#include <raag.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* What is being tested, for the report of a failure. */
static const char *context = "";

static inline void check(bool holds, const char *what, const char *file, int line) {
    if (holds) return;
    fprintf(stderr, "%s:%d: failed: %s\n  in: %s\n  last error: %s\n", file, line, what, context,
            raag_last_error());
    exit(1);
}

static inline bool same(const void *a, size_t a_size, const void *b, size_t b_size) {
    return a_size == b_size && (a_size == 0 || memcmp(a, b, a_size) == 0);
}

#define CHECK(...) check((__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)
#define OK(call) CHECK((call) == RAAG_OK)
/* The call fails with this status, and its message holds this text. */
#define FAILS(call, status, text) CHECK((call) == (status) && strstr(raag_last_error(), text))

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Each of these is two arguments: a pointer and a length. */
#define ALL(array) (array), COUNT(array)
#define ARRAY(type, ...) (const type[]){__VA_ARGS__}, sizeof (type[]){__VA_ARGS__} / sizeof(type)
#define WORD(...) ARRAY(int32_t, __VA_ARGS__)
#define BEADS(...) ARRAY(int8_t, __VA_ARGS__)
#define OFFSETS(...) ARRAY(size_t, __VA_ARGS__)
#define TEXT(string) (string), strlen(string)
#define EMPTY NULL, 0

/* The first len elements of an array are the given values. */
#define IS(type, array, len, ...)                                                                  \
    same(array, (len) * sizeof(type), (const type[]){__VA_ARGS__}, sizeof (type[]){__VA_ARGS__})

static inline raag_t *new_group(size_t rank, const int32_t *commuting_pairs, size_t generators) {
    raag_t *group = NULL;
    OK(raag_new(rank, commuting_pairs, generators / 2, &group));
    return group;
}

static inline raag_t *papers_group(void) {
    const int32_t pairs[] = {1, 4, 2, 3, 2, 4};
    return new_group(4, ALL(pairs));
}

static inline raag_piling_t *new_piling(const raag_t *group, const int32_t *w, size_t w_len) {
    raag_piling_t *piling = NULL;
    OK(raag_piling_new(group, w, w_len, &piling));
    return piling;
}

#endif
