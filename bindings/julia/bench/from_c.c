/* The C side of conjugacy.jl: it makes its own group and times the call with its own clock. */
#include <raag.h>
#include <time.h>

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec + 1e-9 * (double)t.tv_nsec;
}

/* The seconds to find that w1 and w2 are conjugate in the paper's group, or -1.
 * With x_cap 0 it only decides. */
double seconds_from_c(const int32_t *w1, size_t w1_len, const int32_t *w2, size_t w2_len,
                      int32_t *x, size_t x_cap) {
    static const int32_t commuting[] = {1, 4, 2, 3, 2, 4};
    raag_t *group;
    if (raag_new(4, commuting, 3, &group) != RAAG_OK) return -1;
    bool conjugate = false;
    size_t x_len;
    double start = now();
    raag_status_t status =
        raag_is_conjugate(group, w1, w1_len, w2, w2_len, &conjugate, x, x_cap, x_cap ? &x_len : NULL);
    double seconds = now() - start;
    raag_free(group);
    return status == RAAG_OK && conjugate ? seconds : -1;
}
