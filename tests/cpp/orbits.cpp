// Orbits under automorphisms, and twisted conjugacy: their corpora and their errors.
// Usage: orbits ORBITS.JSONL TWISTED.JSONL
#include "../c/lines.h"
#include "tell.hpp"

static Value read(const Line *line, const char *key) {
    Value value;
    return read_value(field(line, key), &value), value;
}

static Group group_of(const Line *line) {
    return Group::from_commuting(line->rank, detail::pairs(word_of(line->commuting)));
}

static void check_map(const Group &G, const Homomorphism &f, const Words &words, const Words &partners) {
    CHECK(f.source() == G && f.target() == G && words.size() == partners.size());
    Homomorphism inverse = f.power(-1);
    for (size_t i = 0; i < words.size(); i++)
        CHECK(G.is_conjugate(f(words[i]), partners[i]) && G.equal(inverse(f(words[i])), words[i]));
}

static void orbit_line(const Line *line) {
    Group G = group_of(line);
    Words words1 = words_of(read(line, "words1")), words2 = words_of(read(line, "words2"));
    OrbitOptions options;
    options.untwisted = is_true(line, "twists");
    if (options.untwisted) THROWS(G.minimise(words1), RAAG_TWIST, "untwisted");

    auto [least, f] = G.minimise(words1, options);
    size_t length = 0;
    for (const Word &w : least) length += w.size();
    tell(length), expect(line, "least"), check_map(G, f, words1, least);

    std::optional<Homomorphism> between = G.automorphism_between(words1, words2, options);
    tell(between.has_value()), expect(line, "automorphic");
    if (between) check_map(G, *between, words1, words2);
    if (words1.size() == 1) CHECK(G.is_primitive(words1[0], options) == (length == 1));
}

static void twisted_line(const Line *line) {
    Group G = group_of(line);
    Word w1 = word_of(read(line, "w1")), w2 = word_of(read(line, "w2"));
    Words images;
    for (Letter letter : word_of(read(line, "images"))) images.push_back({letter});
    Homomorphism f = G.homomorphism(images);
    std::optional<Word> x = f.twisted_conjugator(w1, w2);
    tell(x.has_value()), expect(line, "conjugate");
    if (x) CHECK(G.equal(f(*x) + w1, w2 + *x));
}

static void errors() {
    Group plane = Group::free_abelian(2), F = Group::free(4);
    Words squares{{1, 1, 2, 2, 3, 3, 4, 4}}, commutators{{1, 2, -1, -2, 3, 4, -3, -4}};
    OrbitOptions brief;
    brief.limit = 1;
    CHECK(!F.automorphism_between(squares, commutators));
    THROWS(F.automorphism_between(squares, commutators, brief), RAAG_WORK_LIMIT, "limit of 1 step");
    THROWS(F.automorphism_between({{1}, {2}}, squares), RAAG_BAD_COUNT, "2 and 1");
    THROWS(plane.is_primitive({1}), RAAG_TWIST, "generator 1 by generator 2");
    THROWS(plane.homomorphism({{1, 2}, {2}}).twisted_conjugator({1}, {1}), RAAG_NO_LETTER_MAP, "generator 1");
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    CHECK(each_line(argv[1], orbit_line) > 100);
    CHECK(each_line(argv[2], twisted_line) > 100);
    errors();
}
