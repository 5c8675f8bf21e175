/* Finds a conjugator, whose length is not known beforehand.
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
    raag_list_t *list = NULL;
    size_t count = 0, length = 0, offsets[2], offsets_len;

    /* The list holds the conjugator, or no word if there is none. */
    bool failed = raag_new(4, commuting, 3, &group) ||
                  raag_conjugator_list(group, w1, w1_len, w2, w2_len, &list) ||
                  raag_list_sizes(list, &count, &length);
    int32_t *x = malloc(length * sizeof *x);
    failed = failed || raag_list_words(list, x, length, &length, offsets, 2, &offsets_len);

    if (failed) {
        fprintf(stderr, "%s\n", raag_last_error());
    } else if (count == 1) {
        printf("w1 = x^-1 w2 x for x ="); /* prints: w1 = x^-1 w2 x for x = 2 2 4 4 */
        for (size_t i = 0; i < length; i++) printf(" %d", (int)x[i]);
        printf("\n");
    } else {
        printf("not conjugate\n");
    }
    free(x);
    raag_list_free(list);
    raag_free(group);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
