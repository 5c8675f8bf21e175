// Generators of finite order: their corpus, and every public method of a group, a map and a subgroup.
// Usage: orders TORSION.JSONL RAAG.HPP
#include "../c/lines.h"
#include "tell.hpp"
#include <fstream>
#include <map>

using Pairs = std::vector<Pair>;
using Strings = std::vector<std::string>;

static void corpus_line(const Line *line) {
    static Value value;
    auto read = [&](const char *key) -> const Value & { return read_value(field(line, key), &value), value; };
    auto gives = [&](const char *key, const auto &answer) { tell(answer), expect(line, key); };
    Group G = Group::from_commuting(line->rank, detail::pairs(word_of(line->commuting))).with_orders(word_of(line->orders));
    if (is_kind(line, "pair")) {
        Word w1 = word_of(read("w1")), w2 = word_of(read("w2"));
        std::optional<Word> x = G.conjugator(w1, w2);
        gives("conjugate", G.is_conjugate(w1, w2)), gives("conjugate", x && G.equal(*x + w1, w2 + *x));
        gives("normal_form", G.normal_form(w1)), gives("representative", G.class_representative(w1));
        gives("order", G.order(w1));
        CHECK(G.product_of_normal_forms(G.normal_form(w1), G.normal_form(w2)) == G.normal_form(w1 + w2));
    } else if (is_kind(line, "tuples")) {
        Words words1 = words_of(read("words1")), words2 = words_of(read("words2"));
        std::optional<Word> x = G.simultaneous_conjugator(words1, words2);
        gives("conjugate", x.has_value());
        for (size_t i = 0; x && i < words1.size(); i++) CHECK(G.equal(*x + words1[i], words2[i] + *x));
    } else if (is_kind(line, "subgroup")) {
        Subgroup H = G.subgroup(words_of(read("generators")));
        std::vector<std::pair<Word, bool>> members;
        for (const char *next = field(line, "contains"); (next = next_member(next, &value));)
            members.emplace_back(word_of(value), H.contains(word_of(value)));
        gives("index", H.index()), gives("contains", members);
    } else {
        CHECK(is_kind(line, "counts"));
        gives("elements", G.growth(4)), gives("classes", G.conjugacy_growth(4));
    }
}

// The text of all the checks below. In them a group is G, a map f and a subgroup H.
static std::string tested;

#define HOLDS(...) (tested += " " #__VA_ARGS__, CHECK(__VA_ARGS__))
#define REFUSED(...)                                                                               \
    (tested += " " #__VA_ARGS__, CHECK(throws([&] { __VA_ARGS__; }, RAAG_FINITE_ORDER, "generator 2 has order 2")))

static void groups(const Group &G) {
    Group artin = Group::from_commuting(3, {{2, 3}}), six = Group::free_abelian(2).with_orders({2, 3});
    HOLDS(G.orders() == Word{0, 2, 3} && artin.orders() == Word(3) && G.rank() == 3 && G.get());
    HOLDS(G != artin && G == Group::from_noncommuting(3, {{1, 2}, {1, 3}}).with_orders({0, 2, 3}));
    HOLDS(G == Group::from_relators(3, {{2, 2}, {3, 3, 3}, {2, 3, -2, -3}}));
    HOLDS(G.with_orders({5, 2, 3}) == Group::from_commuting(3, {{2, 3}}).with_orders({5, 2, 3}));
    HOLDS(Group::free(2).with_orders(2).orders() == Word{2, 2} && Group::free_abelian(70).with_orders(2).size() == "1180591620717411303424");
    HOLDS(G.commutes(2, 3) && G.commuting_pairs() == Pairs{{2, 3}} && G.noncommuting_pairs() == Pairs{{1, 2}, {1, 3}});
    HOLDS(G.direct_product(six).orders() == Word{0, 2, 3, 2, 3} && !G.size() && six.size() == "6");
    CHECK(std::hash<Group>()(G) != std::hash<Group>()(artin) && Group::free(0).with_orders({}).size() == "1");
    THROWS(artin.with_orders(1), RAAG_BAD_ORDER, "cannot have order 1");
    THROWS(artin.with_orders({2, -2, 2}), RAAG_BAD_ORDER, "generator 2 cannot have order -2");
    THROWS(artin.with_orders((int64_t{1} << 32) + 2), RAAG_BAD_ORDER, "4294967298");
    THROWS(artin.with_orders({2}), RAAG_BAD_COUNT, "needs 3 orders");

    NamedGroup read = read_presentation("<t,a,b | a^2, b^3, [a,b]>");
    CHECK(read.group == G && parse_presentation(read.names.format_presentation(G)).group == G);
    CHECK(!groups_mix(read, {artin, read.names}));
    HOLDS(has(G.graph_svg(), ">3</text>") && has(G.graph_dot(), "order 3") && G.graph_tikz() != artin.graph_tikz());

    HOLDS(G.growth(1) == Strings{"1", "5"} && G.conjugacy_growth(1).back() == "5" && G.partial_conjugacy_growth(1).back() == "5");
    HOLDS(all(G.elements(1)) == Words{{1}, {-1}, {2}, {3}, {-3}} && all(G.classes(1)).size() == 5);
    HOLDS(G.normal_form(G.random_element(50, 1)).size() == 50);
    HOLDS(G.growth_series() == std::pair(Strings{"1", "3", "2"}, Strings{"1", "-2", "-4"}));
    CHECK(six.growth_series() == std::pair(Strings{"1", "3", "2"}, Strings{"1"}));
}

static void words(const Group &G) {
    HOLDS(G.is_identity({2, 2}) && G.equal({3, 3}, {-3}) && G.normal_form({-2, 3, 3}) == Word{2, -3});
    HOLDS(G.order({1, 2, 3, -1}) == "6" && G.order({}) == "1" && !G.order({1}) && G.power({2, 3}, 4) == Word{3});
    HOLDS(G.product_of_normal_forms({1, 2, 3}, {2, 3, 1}) == Word{1, -3, 1});
    HOLDS(G.is_conjugate({2, 1, 2}, {1}) && G.conjugator({2, 1, 2}, {1}) == Word{2});
    HOLDS(G.class_representative({2, 1, 2}) == Word{1} && G.classify({{2}, {-2}}).representatives == Words{{2}});
    HOLDS(G.cyclically_reduce({3, 1, 3}) == std::pair(Word{1, -3}, Word{3}));
    HOLDS(G.root({1, 2, 1, -2}).root == Word{1, 2} && G.root({3}).exponent == 0);
    CHECK(Group::free_abelian(2).with_orders({0, 1001}).root({1, 1, 2}).root == Word{1} + Word(500, -2));
    HOLDS(G.centraliser({1, 2, 2}) == Words{{1}} && G.common_centraliser({{1}, {2, 2}}) == Words{{1}});
    HOLDS(G.simultaneous_conjugator({{2, 1, 2}, {3}}, {{1}, {3}}) == Word{2});
    REFUSED(G.logarithm({1, 1}, {1}));
    REFUSED(G.piling({1}));
    REFUSED(G.piling_from_columns({{1}, {0}, {0}}));
}

static void maps(const Group &G) {
    Homomorphism f = G.homomorphism({{1, -2}, {2}, {3, 3}});
    THROWS(G.homomorphism({{1}, {2}, {2}}), RAAG_BAD_IMAGES, "generator 3 has order 3");
    HOLDS(f.images() == Words{{1, 2}, {2}, {-3}} && f({1, 2}) == Word{1} && f.kind() == Kind::none);
    HOLDS(f.source() == G && f.target() == G && f.get());
    HOLDS(f.then(f) == G.homomorphism({{1}, {2}, {3}}) && f == f.power(3) && f != f.power(2));
    HOLDS(!f.inner_conjugator() && G.homomorphism({{2, 1, 2}, {2}, {3}}).inner_conjugator() == Word{2});
    HOLDS(G.restore_homomorphism(f.store()) == f);
    REFUSED(f.power(-1));
    REFUSED(f.inverse());
    REFUSED(f.is_injective());
    REFUSED(f.order());
    REFUSED(G.automorphism_generators());
    REFUSED(G.minimise({{1}}));
    REFUSED(G.automorphism_between({{1}}, {{1}}));
    REFUSED(G.is_primitive({1}));
    REFUSED(f.twisted_conjugator({1}, {1}));
}

static void subgroups(const Group &G) {
    Subgroup H = G.subgroup({{1}, {2, 1, 2}, {3, 3}}), six = G.subgroup({{2, 3}}), three = G.subgroup({{3}});
    HOLDS(H.group() == G && H.get() && H.generators() == Words{{1}, {2, 1, 2}, {-3}} && H.index() == size_t{2});
    HOLDS(H.contains({3}) && H.express({-2, 1, -2}) == Word{2} && H.cells().vertices == 2);
    HOLDS(H.intersection(six) == three && H != six && H.is_subgroup_of(G.subgroup({{1}, {2, 3}})));
    HOLDS(H == G.restore_subgroup(H.store()));
    Subgroup twin = G.subgroup({{3}, {1}, {-2, 1, 2}});
    HOLDS(H.svg() == twin.svg() && H.dot() == twin.dot() && H.tikz() == twin.tikz() && H.dot() != six.dot());
    REFUSED(G.stabiliser({{2, 1}, {1, 2}, {1, 2}}));
    REFUSED(H.index_in(H));
    REFUSED(H.conjugator({1}, {1}));
    REFUSED(H.centraliser({1}));
    REFUSED(H.conjugate_into({{1}}));
    REFUSED(H.subgroup_conjugator(six));
    REFUSED(H.conjugated({1}));
    REFUSED(H.normaliser());
    REFUSED(H.normal_closure());
    REFUSED(H.normal_closure_under({{2}}));
    REFUSED(H.presentation());
    REFUSED(H.rewrite({1}));
}

// How a check would use the method that this line of a class declares.
static std::string use_of(const std::string &line, const std::string &type, const std::string &object) {
    size_t open = line.find('('), start = line.find_last_of(" *&", open) + 1;
    std::string name = line.substr(start, open - start);
    if (name == "operator") return " " + object + "({";
    if (name.rfind("operator", 0) == 0) return " " + object + " " + name.substr(strlen("operator")) + " ";
    return (line.rfind("    static ", 0) == 0 ? type + "::" : object + ".") + name + "(";
}

// So that a new method cannot answer as if the orders were infinite.
static void none_is_left_out(const char *path) {
    const std::map<std::string, std::string> objects{{"Group", "G"}, {"Homomorphism", "f"}, {"Subgroup", "H"}};
    std::ifstream header(path);
    std::string line, type;
    size_t found = 0;
    while (std::getline(header, line)) {
        for (const auto &known : objects)
            if (line.rfind("class " + known.first + " {", 0) == 0) type = known.first;
        if (line.rfind("  private:", 0) == 0) type.clear();
        if (type.empty() || line.find_first_not_of(' ') != 4 || line[4] == '/' || !has(line, "(")) continue;
        context = line.c_str(), found++;
        CHECK(has(tested, use_of(line, type, objects.at(type)).c_str()));
    }
    context = path;
    CHECK(found > 80);
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    CHECK(each_line(argv[1], corpus_line) > 400);
    // <t, a, b | a^2, b^3, [a,b]>
    Group G = Group::from_commuting(3, {{2, 3}}).with_orders({0, 2, 3});
    groups(G), words(G), maps(G), subgroups(G);
    none_is_left_out(argv[2]);
}
