/* The call that speed.py compares with, made and timed in C. */
#include <raag.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + t.tv_nsec / 1e9;
}

/* The seconds for two conjugate words of n letters in the paper's group, or -1 on a failure. */
double time_is_conjugate(const int32_t *w1, const int32_t *w2, size_t n, bool with_conjugator) {
    static const int32_t pairs[] = {1, 4, 2, 3, 2, 4};
    raag_t *group = NULL;
    raag_new(4, pairs, 3, &group);
    int32_t *x = malloc(2 * n * sizeof *x);
    size_t x_len;
    bool yes = false;
    double start = now();
    raag_status_t status =
        raag_is_conjugate(group, w1, n, w2, n, &yes, x, 2 * n, with_conjugator ? &x_len : NULL);
    double seconds = now() - start;
    free(x);
    raag_free(group);
    return status == RAAG_OK && yes ? seconds : -1;
}
