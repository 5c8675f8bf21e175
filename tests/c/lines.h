/* Reads the corpora whose lines have named fields, for the C and C++ tests: tests/torsion.jsonl,
 * orbits.jsonl and twisted.jsonl. A test prints each answer with `say`, and `expect` compares that with a field. */
#ifndef LINES_H
#define LINES_H

#include "cases.h"

typedef struct {
    const char *text;
    size_t rank;
    Value commuting, orders;
} Line;

static inline const char *field(const Line *line, const char *key) {
    char quoted[32];
    sprintf(quoted, "\"%.20s\":", key);
    return after(line->text, quoted);
}

static inline bool is_kind(const Line *line, const char *kind) {
    const char *name = field(line, "kind") + 1;
    return same(name, strcspn(name, "\""), TEXT(kind));
}

static inline bool is_true(const Line *line, const char *key) { return *field(line, key) == 't'; }

/* What has been said since the last such call must be the field's whole value. */
static inline void expect(const Line *line, const char *key) {
    const char *value = field(line, key);
    check(said_len > 0 && strncmp(value, said, said_len) == 0 && strchr(",}", value[said_len]), said, key, 0);
    said[said_len = 0] = 0;
}

/* Reads the next word of the field `contains`, starting from the field. Gives NULL after the last. */
static inline const char *next_member(const char *next, Value *word) {
    return *next == ']' ? NULL : strchr(read_value(next + 2, word), ']') + 1;
}

/* Gives the number of lines. */
static inline size_t each_line(const char *path, void (*run)(const Line *)) {
    static char text[1 << 12];
    static Line line;
    size_t lines = 0;
    FILE *file = fopen(path, "r");
    CHECK(file != NULL);
    for (context = line.text = text; fgets(text, sizeof text, file); lines++) {
        line.rank = (size_t)atol(field(&line, "rank"));
        read_value(field(&line, "commuting"), &line.commuting);
        if (strstr(text, "\"orders\":")) read_value(field(&line, "orders"), &line.orders);
        run(&line);
    }
    fclose(file);
    context = "";
    return lines;
}

#endif
