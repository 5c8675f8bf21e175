/* Finds a conjugator, and tries again when the buffer is too small.
 *
 *     cc conjugate.c $(pkg-config --cflags --libs raag) && ./a.out
 */
#include <raag.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    const int32_t commuting[] = {1, 4, 2, 3, 2, 4};
    const int32_t w1[] = {-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4};
    const int32_t w2[] = {4, 3, -4, 2, 1, 2, -1, -4};
    const size_t w1_len = sizeof w1 / sizeof *w1, w2_len = sizeof w2 / sizeof *w2;

    raag_t *group = NULL;
    bool conjugate = false;
    /* Too small on purpose. w1_len + w2_len letters usually spare the second call. */
    int32_t small[2], *x = small;
    size_t x_len = 0;

    raag_status_t status = raag_new(4, commuting, 3, &group);
    if (status == RAAG_OK)
        status = raag_is_conjugate(group, w1, w1_len, w2, w2_len, &conjugate, x, 2, &x_len);
    if (status == RAAG_BUFFER_TOO_SMALL) {
        printf("x needs %zu letters\n", x_len); /* prints: x needs 4 letters */
        x = malloc(x_len * sizeof *x);
        if (x)
            status = raag_is_conjugate(group, w1, w1_len, w2, w2_len, &conjugate, x, x_len, &x_len);
    }

    if (status != RAAG_OK) {
        fprintf(stderr, "%s\n", x ? raag_last_error() : "out of memory");
    } else if (conjugate) {
        printf("w1 = x^-1 w2 x for x ="); /* prints: w1 = x^-1 w2 x for x = 2 2 4 4 */
        for (size_t i = 0; i < x_len; i++) printf(" %d", (int)x[i]);
        printf("\n");
    } else {
        printf("not conjugate\n");
    }
    if (x != small) free(x);
    raag_free(group);
    return status == RAAG_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
