/* from_c FILE: the least time in nanoseconds, from C, to decide and to find the conjugator in the
 * paper's group. FILE holds two conjugate words, each as its length and then its letters. */

#include <raag.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void require(bool condition) {
    if (!condition) exit(1);
}

static int32_t *read_word(FILE *file, size_t *length) {
    require(fscanf(file, "%zu", length) == 1);
    int32_t *word = calloc(*length, sizeof *word);
    for (size_t i = 0; i < *length; i++) require(word && fscanf(file, "%d", &word[i]) == 1);
    return word;
}

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

int main(int argc, char **argv) {
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    raag_t *group;
    require(file && raag_new(4, (int32_t[]){1, 4, 2, 3, 2, 4}, 3, &group) == RAAG_OK);
    size_t n1, n2, x_len;
    int32_t *w1 = read_word(file, &n1), *w2 = read_word(file, &n2), *x = calloc(n1 + n2, sizeof *x);
    for (int with_conjugator = 0; with_conjugator < 2; with_conjugator++) {
        long long best = 0;
        for (int run = 0; run < 5; run++) {
            bool yes;
            long long start = now();
            require(!raag_is_conjugate(group, w1, n1, w2, n2, &yes, x, n1 + n2, with_conjugator ? &x_len : NULL));
            long long time = now() - start;
            require(yes);
            if (run == 0 || time < best) best = time;
        }
        printf("%lld ", best);
    }
}
