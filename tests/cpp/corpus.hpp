// The corpus's operations, through raag.hpp.
#include "tell.hpp"

static std::optional<Group> presented(size_t rank, const Words &relators) {
    try {
        return Group::from_relators(rank, relators);
    } catch (const Error &error) {
        CHECK(error.status() == RAAG_BAD_PAIR);
        return std::nullopt;
    }
}

static std::vector<Homomorphism> without_symmetries(std::vector<Homomorphism> maps) {
    auto is_symmetry = [](const Homomorphism &f) { return f.kind() == Kind::symmetry; };
    maps.erase(std::remove_if(maps.begin(), maps.end(), is_symmetry), maps.end());
    return maps;
}

struct Question {
    const Case &c;
    Group G = Group::from_commuting(c.rank, detail::pairs(word_of(c.commuting)));

    int32_t number(size_t i) const { return c.args[i].at[0]; }
    size_t size(size_t i) const { return static_cast<size_t>(number(i)); }
    Word w(size_t i) const { return word_of(c.args[i]); }
    Words ws(size_t i) const { return words_of(c.args[i]); }
    Homomorphism map(size_t i) const { return G.homomorphism(ws(i)); }
    Subgroup subgroup(size_t i) const { return G.subgroup(ws(i)); }
};

#define OPERATION(name, ...) {#name, [](const Case *c) { Question q{*c}; tell(__VA_ARGS__); }}

static const Operation OPERATIONS[] = {
    OPERATION(conjugator, q.G.conjugator(q.w(0), q.w(1))),
    OPERATION(is_conjugate, q.G.is_conjugate(q.w(0), q.w(1))),
    OPERATION(equal, q.G.equal(q.w(0), q.w(1))),
    OPERATION(is_identity, q.G.is_identity(q.w(0))),
    OPERATION(normal_form, q.G.normal_form(q.w(0))),
    OPERATION(class_representative, q.G.class_representative(q.w(0))),
    OPERATION(root, q.G.root(q.w(0))),
    OPERATION(power, q.G.power(q.w(0), q.number(1))),
    OPERATION(centraliser, q.G.centraliser(q.w(0))),
    OPERATION(classify, q.G.classify(q.ws(0)).classes),
    OPERATION(cyclically_reduce, q.G.cyclically_reduce(q.w(0))),
    OPERATION(elements, all(q.G.elements(q.size(0)))),
    OPERATION(growth_series, q.G.growth_series()),
    OPERATION(tuples_conjugate, q.G.simultaneous_conjugator(q.ws(0), q.ws(1)).has_value()),
    OPERATION(simultaneous_conjugator, q.G.simultaneous_conjugator(q.ws(0), q.ws(1))),
    OPERATION(common_centraliser, q.G.common_centraliser(q.ws(0))),
    OPERATION(logarithm, q.G.logarithm(q.w(0), q.w(1))),
    OPERATION(classes, all(q.G.classes(q.size(0)))),
    OPERATION(random_element, q.G.random_element(q.size(0), q.size(1))),
    OPERATION(growth, q.G.growth(q.size(0))),
    OPERATION(conjugacy_growth, q.G.conjugacy_growth(q.size(0))),
    OPERATION(partial_conjugacy_growth, q.G.partial_conjugacy_growth(q.size(0))),
    OPERATION(direct_product, q.G.direct_product(Group::from_commuting(q.size(0), detail::pairs(q.w(1))))),
    OPERATION(from_relators, presented(q.G.rank(), q.ws(0))),
    OPERATION(automorphism_generators, without_symmetries(q.G.automorphism_generators())),
    OPERATION(image, q.map(0)(q.w(1))),
    OPERATION(inner_conjugator, q.map(0).inner_conjugator()),
    OPERATION(inverse, q.map(0).inverse()),
    OPERATION(map_then, q.map(0).then(q.map(1))),
    OPERATION(map_power, q.map(0).power(q.number(1))),
    OPERATION(map_equal, q.map(0) == q.map(1)),
    OPERATION(map_order, q.map(0).order()),
    OPERATION(is_injective, q.map(0).is_injective()),
    OPERATION(stabiliser, std::pair(q.G.stabiliser(q.ws(0)).index(), q.G.stabiliser(q.ws(0)).contains(q.w(1)))),
    OPERATION(cells, q.subgroup(0).cells()),
    OPERATION(index, q.subgroup(0).index()),
    OPERATION(contains, q.subgroup(0).contains(q.w(1))),
    OPERATION(express, q.subgroup(0).express(q.w(1))),
    OPERATION(rewrite, q.subgroup(0).rewrite(q.w(1))),
    OPERATION(presentation, std::pair(q.subgroup(0).presentation().first, q.subgroup(0).presentation().second.size())),
    OPERATION(conjugate_within, q.subgroup(0).conjugator(q.w(1), q.w(2)).has_value()),
    OPERATION(centraliser_within, q.G.subgroup(q.subgroup(0).centraliser(q.w(1))).contains(q.w(2))),
    OPERATION(conjugates_into, q.subgroup(0).conjugate_into(q.ws(1)).has_value()),
    OPERATION(subgroup_equal, q.subgroup(0) == q.subgroup(1)),
    OPERATION(is_subgroup_of, q.subgroup(0).is_subgroup_of(q.subgroup(1))),
    OPERATION(index_in, q.subgroup(0).index_in(q.subgroup(1))),
    OPERATION(intersection, q.subgroup(0).intersection(q.subgroup(1)).index()),
    OPERATION(subgroup_conjugator, q.subgroup(0).subgroup_conjugator(q.subgroup(1)).has_value()),
    OPERATION(normaliser, q.subgroup(0).normaliser().index()),
    OPERATION(normal_closure, q.subgroup(0).normal_closure().index()),
    OPERATION(normal_closure_under, q.subgroup(0).normal_closure_under(q.ws(1)).index()),
};
