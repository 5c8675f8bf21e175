/* Reads tests/cases.jsonl, for the C and C++ tests. An operation prints its answer with `say`, and
 * the text must be that of the line. */
#ifndef CASES_H
#define CASES_H

#include "check.h"

/* An integer, a word or a list of words: all its integers, and where each inner list starts. */
typedef struct {
    size_t len, offsets_len;
    int32_t at[1024];
    size_t offsets[256];
} Value;

typedef struct {
    size_t rank;
    Value commuting, args[3];
} Case;

typedef struct {
    const char *name;
    void (*run)(const Case *);
} Operation;

static char said[1 << 16];
static size_t said_len;

static inline void say(const char *text) {
    /* Commas go between values by themselves. */
    bool comma = said_len > 0 && said[said_len - 1] != '[' && *text != ']';
    CHECK(said_len + strlen(text) + 2 < sizeof said);
    said_len += (size_t)sprintf(said + said_len, "%s%s", comma ? "," : "", text);
}

static inline void say_bool(bool yes) { say(yes ? "true" : "false"); }

static inline void say_number(long long number) {
    char text[32];
    sprintf(text, "%lld", number);
    say(text);
}

static inline void say_word(const int32_t *word, size_t len) {
    say("[");
    for (size_t i = 0; i < len; i++) say_number(word[i]);
    say("]");
}

static inline const char *after(const char *line, const char *key) {
    CHECK(strstr(line, key) != NULL);
    return strstr(line, key) + strlen(key);
}

/* Reads a value, and gives what follows it. */
static inline const char *read_value(const char *next, Value *value) {
    int depth = 0;
    value->len = value->offsets[0] = 0, value->offsets_len = 1;
    do {
        char *end;
        CHECK(value->len < COUNT(value->at) && value->offsets_len < COUNT(value->offsets));
        if (*next == '[') depth++;
        if (*next == ']' && --depth == 1) value->offsets[value->offsets_len++] = value->len;
        if (strchr("[],", *next)) next++;
        else value->at[value->len++] = (int32_t)strtol(next, &end, 10), next = end;
    } while (depth > 0);
    return next;
}

/* Runs each line of the file. Every operation that it names must be in the table. */
static inline void each_case(const char *path, const Operation *table, size_t count) {
    static char line[1 << 16];
    static Case parsed;
    size_t lines = 0;
    FILE *file = fopen(path, "r");
    CHECK(file != NULL);
    for (context = line; fgets(line, sizeof line, file); lines++) {
        const char *name = after(line, "\"op\":\""), *next = after(line, "\"args\":");
        size_t op = 0;
        while (op < count && !same(name, strcspn(name, "\""), TEXT(table[op].name))) op++;
        CHECK(op < count);
        parsed.rank = (size_t)atol(after(line, "\"rank\":"));
        read_value(after(line, "\"commuting\":"), &parsed.commuting);
        for (size_t i = 0; *next != ']' && next[1] != ']'; i++) {
            CHECK(i < COUNT(parsed.args));
            next = read_value(next + 1, &parsed.args[i]);
        }
        said[said_len = 0] = 0;
        table[op].run(&parsed);
        const char *answer = after(line, "\"answer\":");
        if (!same(answer, strcspn(answer, "}"), said, said_len)) check(false, said, __FILE__, __LINE__);
    }
    fclose(file);
    CHECK(lines > 300);
}

#endif
