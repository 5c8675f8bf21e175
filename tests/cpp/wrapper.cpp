// raag.hpp: the corpus, then every other part of the wrapper. Usage: wrapper CASES.JSONL
#include "corpus.hpp"
#include <array>
#include <numeric>
#include <raag.hpp>
#include <unordered_set>

using Pairs = std::vector<Pair>;
using Strings = std::vector<std::string>;

// Wider integers do not become letters unchecked.
static_assert(!std::is_convertible_v<std::vector<int64_t>, WordView>);
static_assert(!std::is_convertible_v<std::vector<uint32_t>, WordView>);
static_assert(!std::is_copy_constructible_v<Classes>);

static void groups(const Group &group) {
    Group twin = Group::from_noncommuting(4, {{1, 2}, {1, 3}, {3, 4}});
    CHECK(twin == group && twin != Group::free(4) &&
          std::unordered_set<Group>{twin, group}.size() == 1);
    CHECK(twin.rank() == 4 && twin.commutes(1, 4) && !twin.commutes(1, 2));
    CHECK(twin.commuting_pairs() == Pairs{{1, 4}, {2, 3}, {2, 4}});
    CHECK(Group::free(100).noncommuting_pairs().size() == 4950 &&
          Group::free_abelian(9).noncommuting_pairs().empty());
    CHECK(Names::parse("a b").product(Names::parse("c")).list() == Strings{"a", "b", "c"});
    CHECK(Names::parse("a b").product(Names::parse("a")).list() == Strings{"a_1", "b_1", "a_2"});
    THROWS(Group::from_relators(2, {{}, {1, 1, 2}}), RAAG_BAD_PAIR, "relator at index 1");
    CHECK(!version().empty() && !kernel_name().empty());
}

static void words(const Group &group) {
    Letter plain[] = {4, 1};
    CHECK(group.equal(plain, std::array<Letter, 2>{1, 4}) && group.equal({plain, 1}, {4}) &&
          group.is_identity({}));
    CHECK(group.centraliser({1, 3, 3, -1}) == Words{{1, 3, -1}, {1, 2, -1}});
    CHECK(group.power({1, 2}, -2) == Word{-2, -1, -2, -1} &&
          group.power({1, -1}, INT64_MIN).empty());
    Word w = group.random_element(1000, 1), v = group.random_element(1000, 2), both = w;
    both.insert(both.end(), v.begin(), v.end());
    CHECK(group.product_of_normal_forms(w, v) == group.normal_form(both) &&
          group.product_of_normal_forms(w, group.power(w, -1)).empty() && group.product_of_normal_forms({}, v) == v);
    CHECK(cyclic_permutation({1, 2, 3}, {3, 1, 2}) == size_t{2} &&
          !cyclic_permutation({1}, {1, 1}));

    // Here the conjugator is far longer than both words.
    Word up(100);
    Pairs neighbours;
    std::iota(up.begin(), up.end(), 1);
    for (Letter g = 1; g < 100; g++) neighbours.push_back({g, g + 1});
    CHECK(Group::from_noncommuting(100, neighbours)
              .conjugator(up, Word(up.rbegin(), up.rend()))
              ->size() == 2500);
}

static void classes(const Group &group) {
    auto [numbers, representatives] = group.classify({{2, 1}, {3}, {}, {1, 2}});
    CHECK(numbers == std::vector<size_t>{0, 1, 2, 0} && representatives == Words{{1, 2}, {3}, {}});
    CHECK(group.classify({}).classes.empty() &&
          group.classify({1, 2, 2, 1}, {0, 2, 4}, 1).representatives.size() == 1);
    CHECK(group.growth(3) == Strings{"1", "8", "44", "224"});
    CHECK(group.conjugacy_growth(50).back() == "1776356839429864374040079340406576");
    for (size_t length : {0u, 1u, 4u}) {
        Words listed;
        for (const Word &w : Group(group).classes(length)) listed.push_back(w);
        CHECK(group.classify(listed).representatives == listed);
        CHECK(std::to_string(listed.size()) == group.conjugacy_growth(length).back());
    }
    CHECK(group.normal_form(group.random_element(50, 1)).size() == 50 &&
          group.random_element(50, 1) != group.random_element(50, 2));
    Classes stream = Group::free(1).classes(2);
    CHECK(stream.next() == Word{1, 1} && stream.next() == Word{-1, -1} && !stream.next() &&
          !stream.next());
}

static void steps(const Group &group) {
    Piling split = group.piling({2, 3, -4});
    CHECK(split.support() == Word{2, 3, 4} && split.components() == Words{{2}, {3, 4}});
    CHECK(split.factors() == std::vector{group.piling({2}), group.piling({3, -4})} &&
          split.group() == group);
    CHECK(group.piling({}).factors().empty() && group.piling({}).columns() == Columns(4));

    Piling p = group.piling_from_columns({{0, 1, 0, -1, 0}, {0, 1, 0, 1}, {0, 1, 0, 0}, {-1, 0}});
    auto [p0, p1] = p.pyramidal_decomposition(Apex::smallest());
    CHECK(p0.columns() == Columns{{0}, {}, {0, 1}, {-1, 0}} && p0 * p1 == p);
    CHECK(p.pyramid(Apex::smallest()).second == Word{-4, 3, -4});
    auto [core, c] = p.cyclically_reduce();
    CHECK(group.piling(c) * core * group.piling(c).inverse() == p);
    CHECK(p.pyramid() == p.pyramid(Apex::generator(4)));
    CHECK(column_support({{0}, {1, 0, -1}, {0, 1, 0}}) == Word{2, 3});

    PilingOptions options;
    options.scale = 10, options.minus_colour = 0x123456FF, options.names = {"p", "q", "r", "<s"};
    CHECK(has(p.svg(options), "#123456") && has(p.svg(options), "&lt;s") &&
          p.svg() == columns_svg(p.columns()));
    CHECK(p.png(options).at(1) == 'P' && p.png(options) == columns_png(p.columns(), options));
    CHECK(has(group.graph_svg(), "<svg") &&
          has(group.graph_dot(Relation::commuting, options.names), "1 -- 4"));
}

static void texts() {
    auto [group, names] = parse_presentation("<a,b,c | [a,b], bc=cb>");
    CHECK(group.commuting_pairs() == names.parse_pairs("a-b, b-c") &&
          names.list() == Strings{"a", "b", "c"});
    CHECK(names.parse_word("a^1000") == Word(1000, 1) &&
          names.format_word({1, 1, -2}) == "a^2*b^-1");
    CHECK(Names::from_list({"x", "yy"}).parse_word("yy^-1") == Word{-2} &&
          Names::parse("x y").rank() == 2);
    auto [path, vertices, warnings] = parse_graph("graph { x -- y -- z }", Relation::commuting);
    CHECK(path == group && vertices.list() == Strings{"x", "y", "z"} && warnings.empty());
    CHECK(has(parse_graph("[[2,4],[1,3],[2,4],[1,3]]", Relation::noncommuting).warnings, "neighbours"));
    CHECK(Names::numbered(2).format_word({1, -2}) == "[1,-2]" && Names::numbered(2).list().empty());
}

static bool warns(const std::vector<Warning> &all, WarningKind kind, std::optional<size_t> offset, const char *part) {
    return all.size() == 1 && all[0].kind == kind && all[0].offset == offset && has(all[0].message, part);
}

static std::string printed(const NamedGroup &read) { return read.names.format_presentation(read.group); }

static void named_groups() {
    NamedGroup path = read_presentation("<a,b,c | [a,b], bc=cb>");
    CHECK(path.warnings.empty() && printed(path) == "<a,b,c | [a,b], [b,c]>");
    CHECK(warns(read_presentation("a,A,b,B").warnings, WarningKind::capitals, 0, "`A`"));
    CHECK(warns(read_presentation("pentagon").warnings, WarningKind::bare_name, 0, "pentagon"));
    CHECK(printed(read_graph("graph { x -- y -- z }", Relation::noncommuting)) == "<x,y,z | [x,z]>");

    const char *lists = "[[2,4],[1,3],[2,4],[1,3]]";
    CHECK(warns(read_graph(lists, Relation::commuting).warnings, WarningKind::other_format, 0, "neighbours"));
    NamedGroup square = read_graph(lists, Relation::noncommuting, {Names::parse("p q r s"), "neighbours"});
    CHECK(square.warnings.empty() && printed(square) == "<p,q,r,s | [p,r], [q,s]>");
    GraphOptions options;
    options.first_vertex = 0;
    CHECK(read_graph("0-1, 1-2", Relation::commuting, options).group == path.group);
    options.names = path.names;
    CHECK(printed(read_graph("1-2", Relation::commuting, options)) == "<a,b,c | [b,c]>");
    options.names = Names::parse("a A");
    CHECK(warns(read_graph("a-A", Relation::commuting, options).warnings, WarningKind::capitals, std::nullopt, "`A`"));

    Mixing swapped = groups_mix(path, {path.group, Names::parse("a c b")}), other = groups_mix(path, square);
    CHECK(groups_mix(path, {path.group, Names::numbered(3)}) && !swapped && swapped.clash == 2 && !other && !other.clash);
    THROWS(read_graph("a-z", Relation::commuting, {path.names}), RAAG_BAD_TEXT, "`z`");
    THROWS(path.names.format_presentation(square.group), RAAG_GROUP_MISMATCH, "rank");
}

static void lists() {
    Names names = Names::parse("a b");
    auto [words, warnings] = names.read_words("['ab', 'B']");
    CHECK(words == Words{{1, 2}, {-2}} && warnings.empty() && names.read_words("[]").words.empty());
    CHECK(warns(names.read_words(" (a,b)").warnings, WarningKind::commutator, 1, "commutator"));
    CHECK(names.read_map("a -> a*b").words == Words{{1, 2}, {2}});
    CHECK(names.read_map("[ a, b ] -> [ t, t^-1 ]", Names::parse("t")).words == Words{{1}, {-1}});
    THROWS(names.read_map("a -> t", Names::parse("t")), RAAG_BAD_TEXT, "needs an image");
    WordList cycles = read_permutations("(1,2),(1,2)");
    CHECK(warns(cycles.warnings, WarningKind::cycles, 0, "cycles"));
    CHECK(Group::free(2).stabiliser(cycles.words).index() == size_t{2});
}

static void maps_and_subgroups() {
    using List = std::vector<Word>;
    Group free = Group::free(2), plane = Group::free_abelian(2);
    Homomorphism f = free.homomorphism({{1, 2}, {1}}), onto = free.homomorphism({{1}, {2}}, plane);
    CHECK(f.power(2) == f.then(f) && f.power(2) != f && f.then(onto)({1, 2}) == Word({1, 1, 2}));
    CHECK(f.then(*f.inverse()).images() == List({{1}, {2}}) && !onto.inverse() && onto.target() == plane);
    for (const Homomorphism &g : plane.automorphism_generators())
        CHECK(g.kind() != f.kind() && g.power(-1).then(g) == g.power(0));
    CHECK(plane.logarithm({-1, -2, -1, -2}, {1, 2}) == -2 && !plane.logarithm({1}, {1, 2}));

    Subgroup even = free.stabiliser({{2, 1}, {1, 2}}), h = free.subgroup({{1, 1}, {2}});
    CHECK(h.is_subgroup_of(even) && h != even && even.intersection(h) == h && h.normaliser() == h);
    CHECK(std::unordered_set<Subgroup>({even, free.subgroup(even.generators())}).size() == 1);
    CHECK(h.express({2, 1, 1}) == Word({2, 1}) && !h.express({1}) && !h.rewrite({1}));
    CHECK(even.presentation().first.size() == 3 && free.subgroup(h.centraliser({1})) == free.subgroup({{1, 1}}));
    CHECK(free.subgroup({{-2, 1, 2}}).subgroup_conjugator(free.subgroup({{1}})) == Word({2}));
    CHECK(has(h.svg(), "<svg") && has(h.dot({"x", "y"}), "digraph") && has(h.tikz(), "tikzpicture"));
    CHECK(has(free.graph_tikz(), "tikzpicture") && has(free.piling({1}).tikz(), "tikzpicture"));

    THROWS(free.simultaneous_conjugator({{1}}, {}), RAAG_BAD_COUNT, "different lengths");
    THROWS(plane.homomorphism({{1}, {2}}, free), RAAG_BAD_IMAGES, "generators 1 and 2 commute");
    THROWS(free.homomorphism({{1, 1}, {2}}).power(-1), RAAG_NOT_BIJECTIVE, "not bijective");
    THROWS(plane.subgroup({{1, 2}}, 1000), RAAG_WORK_LIMIT, "not convex");
    THROWS(onto.order(), RAAG_GROUP_MISMATCH, "target");
    THROWS(f.order(1), RAAG_WORK_LIMIT, "order");
    THROWS(Group::free(3).homomorphism({{1, 1}, {2}, {1, 2, -1}}, free).is_injective(1), RAAG_WORK_LIMIT, "injective");
    THROWS(even.index_in(h), RAAG_GROUP_MISMATCH, "does not lie in");
    THROWS(free.subgroup({{1}}, 1000).normal_closure(), RAAG_WORK_LIMIT, "normal closure");
}

static void storing() {
    Group free = Group::free(2), plane = Group::free_abelian(2);
    for (const Homomorphism &f : free.automorphism_generators()) {
        Homomorphism back = free.restore_homomorphism(f.store());
        CHECK(back == f && back.kind() == f.kind() && back.inverse(1) == f.inverse());
    }
    Homomorphism onto = free.homomorphism({{1}, {2}}, plane);
    CHECK(free.restore_homomorphism(onto.store(), plane) == onto);
    Subgroup h = free.subgroup({{1, 1}, {2}});
    CHECK(free.restore_subgroup(h.store(), 1).generators() == h.generators());
    CHECK(h.conjugated({1}) == free.subgroup({{1, 1}, {-1, 2, 1}}));
    THROWS(free.restore_subgroup(onto.store()), RAAG_BAD_STORED, "stored");
    THROWS(Group::from_commuting(5, {{1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 1}}).automorphism_generators(1),
           RAAG_WORK_LIMIT, "limit");
    CHECK(Group::free(17).random_element(9, 1).size() == 9 && has(Names::numbered(2).format_latex({2}), "a_{2}"));
}

static void interrupts() {
    Group plane = Group::free_abelian(2);
    {
        InterruptCheck outer([] { return true; });
        {
            InterruptCheck inner([]() -> bool { throw Error(RAAG_BAD_OPTION, "the check's own"); });
            THROWS(plane.subgroup({{1, 2}}), RAAG_BAD_OPTION, "the check's own");
        }
        THROWS(plane.subgroup({{1, 2}}), RAAG_INTERRUPTED, "interrupted");
    }
    THROWS(plane.subgroup({{1, 2}}, 1000000), RAAG_WORK_LIMIT, "not convex");
}

static void errors(const Group &group) {
    THROWS(group.normal_form({0, 1}), RAAG_BAD_LETTER, "letter 0 at index 0");
    THROWS(group.conjugator({1}, {1, 7}), RAAG_BAD_LETTER, "letter 7 at index 1 of w2");
    THROWS(group.commutes(1, (int64_t{1} << 32) + 1), RAAG_BAD_LETTER, "4294967297");
    THROWS(group.classify({{1}, {9}}), RAAG_BAD_LETTER, "word 1");
    THROWS(group.power({1}, INT64_MAX), RAAG_PAST_LIMIT, "limit");
    THROWS(group.growth(SIZE_MAX), RAAG_PAST_LIMIT, "limit");
    THROWS(Group::from_commuting(2, {{1, 3}}), RAAG_BAD_PAIR, "(1, 3)");
    THROWS(group.piling({1}) * Group::free(4).piling({1}), RAAG_GROUP_MISMATCH, "different groups");
    THROWS(group.piling({1, 4}).pyramid(), RAAG_SPLIT, "split");
    THROWS(Apex::generator(0), RAAG_BAD_APEX, "apex 0");
    THROWS(parse_presentation("<a,b | a^2*b>"), RAAG_BAD_TEXT, "a^2*b");
    CHECK(group.piling({1}) != Group::free(4).piling({1}));
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    Group group = Group::from_commuting(4, {{1, 4}, {2, 3}, {2, 4}});
    errors(group), groups(group), words(group), classes(group), steps(group), texts();
    named_groups(), lists(), maps_and_subgroups(), storing(), interrupts();
    each_case(argv[1], ALL(OPERATIONS));
}
