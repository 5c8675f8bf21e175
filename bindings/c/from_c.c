/* from_c FILE: the baseline of each host's benchmark. FILE holds pairs of conjugate words in the
 * paper's group, each word as its length and then its letters. Prints the least nanoseconds for a
 * pair: to decide, and to find the conjugator. */

#include <raag.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MOST_WORDS = 100000, MOST_LETTERS = 1 << 23 };
static int32_t letters[MOST_LETTERS], x[MOST_LETTERS];
static size_t starts[MOST_WORDS + 1];

static void require(bool condition) {
    if (!condition) exit(1);
}

static size_t read_words(FILE *file) {
    size_t count = 0, length;
    for (; fscanf(file, "%zu", &length) == 1; count++) {
        require(count < MOST_WORDS && length <= MOST_LETTERS - starts[count]);
        starts[count + 1] = starts[count] + length;
        for (size_t i = starts[count]; i < starts[count + 1]; i++) require(fscanf(file, "%d", &letters[i]) == 1);
    }
    return count;
}

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

#define WORD(i) letters + starts[i], starts[(i) + 1] - starts[i]

int main(int argc, char **argv) {
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    raag_t *group;
    require(file && raag_new(4, (int32_t[]){1, 4, 2, 3, 2, 4}, 3, &group) == RAAG_OK);
    size_t pairs = read_words(file) / 2, x_len;
    require(pairs > 0);
    for (int with_conjugator = 0; with_conjugator < 2; with_conjugator++) {
        long long best = 0;
        for (int run = 0; run < 5; run++) {
            long long start = now();
            for (size_t i = 0; i < 2 * pairs; i += 2) {
                bool yes;
                size_t *wanted = with_conjugator ? &x_len : NULL;
                require(!raag_is_conjugate(group, WORD(i), WORD(i + 1), &yes, x, MOST_LETTERS, wanted) && yes);
            }
            long long time = now() - start;
            if (run == 0 || time < best) best = time;
        }
        printf("%lld ", best / (long long)pairs);
    }
}
