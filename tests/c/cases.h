/* Reads tests/cases.jsonl, for the C and C++ tests. */
#ifndef CASES_H
#define CASES_H

#include "check.h"

/* All the integers of one field, in order. */
typedef struct {
    bool null;
    size_t len;
    int32_t at[512];
} Field;

static inline Field field(const char *line, const char *name) {
    char key[32];
    Field found = {false, 0, {0}};
    snprintf(key, sizeof key, "\"%s\":", name);
    const char *next = strstr(line, key);
    CHECK(next != NULL);
    next += strlen(key);
    found.null = *next == 'n';
    while (next += strspn(next, "[],"), *next == '-' || (*next >= '0' && *next <= '9')) {
        char *end;
        CHECK(found.len < COUNT(found.at));
        found.at[found.len++] = (int32_t)strtol(next, &end, 10);
        next = end;
    }
    return found;
}

/* Runs the test on each line of the file. */
static inline void each_case(const char *path, void (*test)(const char *line)) {
    static char line[8192];
    size_t lines = 0;
    FILE *file = fopen(path, "r");
    CHECK(file != NULL);
    for (context = line; fgets(line, sizeof line, file); lines++) test(line);
    fclose(file);
    CHECK(lines > 300);
}

#endif
