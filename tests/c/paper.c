/* Every example of Crowe and Jones (arXiv:2305.06636), with the output that they print. */
#include "check.h"

static int32_t out[64];
static size_t len;

#define OUT_IS(...) IS(int32_t, out, len, __VA_ARGS__)
#define PAPERS_W1 WORD(-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4)
#define PAPERS_W2 WORD(4, 3, -4, 2, 1, 2, -1, -4)

/* Checks a piling's columns against the paper's notation, and frees it. */
static void prints(raag_piling_t *piling, const char *expected) {
    int8_t beads[64];
    size_t offsets[8], beads_len, offsets_len;
    char text[256] = "[", *end = text + 1;
    OK(raag_piling_columns(piling, ALL(beads), &beads_len, ALL(offsets), &offsets_len));
    for (size_t column = 0; column + 1 < offsets_len; column++) {
        end += sprintf(end, column ? ", [" : "[");
        for (size_t i = offsets[column]; i < offsets[column + 1]; i++)
            end += sprintf(end, i > offsets[column] ? ", %d" : "%d", beads[i]);
        end += sprintf(end, "]");
    }
    sprintf(end, "]");
    context = expected;
    CHECK(strcmp(text, expected) == 0);
    raag_piling_free(piling);
}

static void conjugacy(const raag_t *group) {
    bool yes = false;
    /* The paper prints the inverse, which does not satisfy its own equation. */
    OK(raag_is_conjugate(group, PAPERS_W1, PAPERS_W2, &yes, ALL(out), &len));
    CHECK(yes && OUT_IS(2, 2, 4, 4));
    OK(raag_is_conjugate(group, PAPERS_W2, PAPERS_W1, &yes, ALL(out), &len));
    CHECK(yes && OUT_IS(-2, -2, -4, -4));
    OK(raag_equal(group, PAPERS_W1, WORD(-2, -2, -4, -4, 4, 3, -4, 2, 1, 2, -1, -4, 4, 4, 2, 2),
                  &yes));
    CHECK(yes);
}

static void pilings(const raag_t *group) {
    raag_t *free2 = new_group(2, EMPTY), *ac = new_group(3, WORD(1, 3));
    prints(new_piling(free2, WORD(1, 2, 2, -1, 2)), "[[1, 0, 0, -1, 0], [0, 1, 1, 0, 1]]");
    prints(new_piling(group, PAPERS_W1),
           "[[0, 0, 1, 0, -1, 0, 0], [-1, 0, 1, 0, 1, 1], [0, 1, 0, 0], [-1, 0]]");
    prints(new_piling(group, EMPTY), "[[], [], [], []]");

    raag_piling_t *p;
    OK(raag_piling_from_columns(ac, BEADS(1, 0, 0, 0, -1, -1, 0), OFFSETS(0, 2, 5, 7), &p));
    OK(raag_piling_normal_form(p, ALL(out), &len));
    CHECK(OUT_IS(1, -3, -2));
    raag_piling_free(p), raag_free(ac), raag_free(free2);
}

/* The three pilings of the paper's table, which come with no group. */
static void bare_columns(void) {
    OK(raag_column_support(BEADS(0, 1, 0, -1, 0, 1, 0), OFFSETS(0, 1, 4, 7), ALL(out), &len));
    CHECK(OUT_IS(2, 3));
    OK(raag_column_support(BEADS(1, 0, -1, 0, 0, 1, 0, 1, 0, 0), OFFSETS(0, 4, 8, 10, 10), ALL(out),
                           &len));
    CHECK(OUT_IS(1, 2));
    OK(raag_column_support(BEADS(-1, 1, 1, 1), OFFSETS(0, 1, 2, 3, 3, 4), ALL(out), &len));
    CHECK(OUT_IS(1, 2, 3, 5));
}

static void cyclic_reduction(void) {
    raag_t *bc = new_group(3, WORD(2, 3));
    raag_piling_t *p = new_piling(bc, WORD(1, 2, 3, -1)), *core;
    OK(raag_piling_cyclically_reduce(p, &core, ALL(out), &len));
    CHECK(OUT_IS(1));
    OK(raag_piling_normal_form(core, ALL(out), &len));
    CHECK(OUT_IS(2, 3));
    raag_piling_free(core), raag_piling_free(p), raag_free(bc);
}

static void graph_and_factors(const raag_t *group) {
    OK(raag_noncommuting_pairs(group, ALL(out), &len));
    CHECK(OUT_IS(1, 2, 1, 3, 3, 4));

    raag_piling_t *p = new_piling(group, WORD(2, 3, -4)), *factors[4];
    size_t offsets[5], offsets_len;
    OK(raag_piling_support(p, ALL(out), &len));
    CHECK(OUT_IS(2, 3, 4));
    OK(raag_piling_components(p, ALL(out), &len, ALL(offsets), &offsets_len));
    CHECK(OUT_IS(2, 3, 4) && IS(size_t, offsets, offsets_len, 0, 1, 3));
    OK(raag_piling_factors(p, ALL(factors), &len));
    CHECK(len == 2);
    prints(factors[0], "[[0], [1], [], []]");
    prints(factors[1], "[[0], [], [1, 0], [0, -1]]");
    raag_piling_free(p);
}

static void pyramids(const raag_t *group) {
    raag_piling_t *p, *p0, *p1, *pyramid, *product;
    bool yes = false;
    OK(raag_piling_from_columns(group, BEADS(0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 0, -1, 0),
                                OFFSETS(0, 5, 9, 13, 15), &p));
    OK(raag_piling_pyramidal_decomposition(p, RAAG_APEX_SMALLEST, &p0, &p1));
    OK(raag_piling_product(p0, p1, &product));
    OK(raag_piling_equal(product, p, &yes));
    CHECK(yes);
    OK(raag_piling_equal(p0, p1, &yes));
    CHECK(!yes);
    prints(p0, "[[0], [], [0, 1], [-1, 0]]");
    prints(p1, "[[1, 0, -1, 0], [0, 1, 0, 1], [0, 0], []]");

    OK(raag_piling_pyramid(p, RAAG_APEX_SMALLEST, &pyramid, ALL(out), &len));
    CHECK(OUT_IS(-4, 3, -4));
    prints(pyramid, "[[1, 0, -1, 0, 0], [0, 1, 0, 1], [0, 0, 1, 0], [0, -1]]");
    raag_piling_free(product), raag_piling_free(p);
}

/* Whether the pyramids of the two words, with this apex, are cyclic permutations of each other. */
static bool pyramids_match(const raag_t *group, int32_t apex) {
    const int32_t words[2][4] = {{-1, -1, 4, 3}, {-1, 4, 3, -1}};
    int32_t forms[2][4];
    for (int i = 0; i < 2; i++) {
        raag_piling_t *p = new_piling(group, ALL(words[i])), *pyramid;
        OK(raag_piling_pyramid(p, apex, &pyramid, ALL(out), &len));
        OK(raag_piling_normal_form(pyramid, ALL(forms[i]), &len));
        raag_piling_free(pyramid), raag_piling_free(p);
    }
    bool found;
    OK(raag_cyclic_permutation(ALL(forms[0]), ALL(forms[1]), &found, &len));
    return found;
}

int main(void) {
    raag_t *group = papers_group();
    conjugacy(group);
    pilings(group);
    bare_columns();
    cyclic_reduction();
    graph_and_factors(group);
    pyramids(group);
    CHECK(pyramids_match(group, RAAG_APEX_LARGEST) && pyramids_match(group, 4));
    CHECK(!pyramids_match(group, RAAG_APEX_SMALLEST));
    raag_free(group);
    return 0;
}
