// The corpus's operations, through raag.hpp.
#include "../c/cases.h"
#include <raag.hpp>

using namespace raag;
using Words = std::vector<Word>;

static void tell(bool yes) { say_bool(yes); }
static void tell(int32_t number) { say_number(number); }
static void tell(size_t number) { say_number(static_cast<long long>(number)); }
static void tell(const std::string &number) { say(number.c_str()); }
template <class T> static void tell(const std::vector<T> &items) {
    say("[");
    for (const T &item : items) tell(item);
    say("]");
}
template <class T> static void tell(const std::optional<T> &value) { value ? tell(*value) : say("null"); }
template <class A, class B> static void tell(const std::pair<A, B> &pair) {
    say("["), tell(pair.first), tell(pair.second), say("]");
}
static void tell(const Root &root) { tell(std::pair(root.root, root.exponent)); }
static void tell(const Cells &cells) { tell(std::vector{cells.vertices, cells.edges, cells.squares}); }
static void tell(const std::optional<Homomorphism> &map) { map ? tell(map->images()) : say("null"); }

static Words all(Classes stream) { return Words(stream.begin(), stream.end()); }

struct Question {
    const Case &c;
    Group G = Group::from_commuting(c.rank, detail::pairs(Word(c.commuting.at, c.commuting.at + c.commuting.len)));

    int32_t number(size_t i) const { return c.args[i].at[0]; }
    Word w(size_t i) const { return Word(c.args[i].at, c.args[i].at + c.args[i].len); }
    Words ws(size_t i) const {
        const Value &list = c.args[i];
        Words words;
        for (size_t k = 1; k < list.offsets_len; k++)
            words.emplace_back(list.at + list.offsets[k - 1], list.at + list.offsets[k]);
        return words;
    }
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
    OPERATION(elements, all(q.G.elements(size_t(q.number(0))))),
    OPERATION(growth_series, q.G.growth_series()),
    OPERATION(tuples_conjugate, q.G.simultaneous_conjugator(q.ws(0), q.ws(1)).has_value()),
    OPERATION(simultaneous_conjugator, q.G.simultaneous_conjugator(q.ws(0), q.ws(1))),
    OPERATION(common_centraliser, q.G.common_centraliser(q.ws(0))),
    OPERATION(image, q.G.homomorphism(q.ws(0))(q.w(1))),
    OPERATION(inner_conjugator, q.G.homomorphism(q.ws(0)).inner_conjugator()),
    OPERATION(inverse, q.G.homomorphism(q.ws(0)).inverse()),
    OPERATION(cells, q.G.subgroup(q.ws(0)).cells()),
    OPERATION(index, q.G.subgroup(q.ws(0)).index()),
    OPERATION(contains, q.G.subgroup(q.ws(0)).contains(q.w(1))),
    OPERATION(conjugate_within, q.G.subgroup(q.ws(0)).conjugator(q.w(1), q.w(2)).has_value()),
    OPERATION(conjugates_into, q.G.subgroup(q.ws(0)).conjugate_into(q.ws(1)).has_value()),
};
