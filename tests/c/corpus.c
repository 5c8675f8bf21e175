/* Every line of the corpus, whose answers were found by brute force. Usage: corpus CASES.JSONL */
#include "cases.h"

static int32_t out[512];
static size_t len;

static bool out_is(const char *line, const char *name) {
    Field expected = field(line, name);
    return same(out, len * sizeof *out, expected.at, expected.len * sizeof *out);
}

static void test(const char *line) {
    Field pairs = field(line, "commuting"), w1 = field(line, "w1"), w2 = field(line, "w2");
    raag_t *group = new_group((size_t)field(line, "rank").at[0], pairs.at, pairs.len);
    Field x = field(line, "conjugator");
    bool yes = x.null;

    OK(raag_is_conjugate(group, w1.at, w1.len, w2.at, w2.len, &yes, EMPTY, NULL));
    CHECK(yes == !x.null);
    yes = x.null;
    OK(raag_is_conjugate(group, w1.at, w1.len, w2.at, w2.len, &yes, ALL(out), &len));
    CHECK(yes == !x.null && out_is(line, "conjugator"));
    OK(raag_is_conjugate(group, w2.at, w2.len, w1.at, w1.len, &yes, ALL(out), &len));
    OK(raag_power(group, out, len, -1, ALL(out), &len));
    CHECK(yes == !x.null && out_is(line, "conjugator"));
    OK(raag_equal(group, w1.at, w1.len, w2.at, w2.len, &yes));
    CHECK(yes == (!x.null && x.len == 0));

    OK(raag_normal_form(group, w1.at, w1.len, ALL(out), &len));
    CHECK(out_is(line, "normal_form"));
    OK(raag_is_identity(group, w1.at, w1.len, &yes));
    CHECK(yes == (len == 0));
    OK(raag_class_representative(group, w1.at, w1.len, ALL(out), &len));
    CHECK(out_is(line, "representative"));

    size_t exponent;
    OK(raag_root(group, w1.at, w1.len, ALL(out), &len, &exponent));
    CHECK(out_is(line, "root") && exponent == (size_t)field(line, "exponent").at[0]);
    OK(raag_power(group, out, len, (int64_t)exponent, ALL(out), &len));
    CHECK(out_is(line, "normal_form"));

    raag_piling_t *piling = new_piling(group, w1.at, w1.len), *core = NULL;
    raag_free(group); /* no handle borrows another */
    OK(raag_piling_cyclically_reduce(piling, &core, ALL(out), &len));
    OK(raag_piling_normal_form(core, ALL(out), &len));
    CHECK(out_is(line, "core"));
    raag_piling_free(core);
    raag_piling_free(piling);
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    each_case(argv[1], test);
    return 0;
}
