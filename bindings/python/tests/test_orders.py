"""Generators of finite order. Every public name is tried with them, or refuses them."""

import copy
import json
import math
import pickle
import random
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from support import ROOT, inverse, random_word
from sympy.combinatorics.fp_groups import FpGroup
from sympy.combinatorics.free_groups import free_group

import raag
from raag import Group, pilings

TEXT = "<a,b,c | b^3, c^2, [a,c]>"
G, Z = Group(TEXT), Group(["t"])
ARTIN = Group("<a,b,c | [a,c]>")
FINITE = Group.free_abelian(2, orders=[2, 3])
PENTAGON = Group(commuting=nx.cycle_graph(5), orders=2)
a, b, c = G.gens()
f, H = G.homomorphism({b: ~b}), G.subgroup([a**2, b])


def found_for(case):
    group = Group(case["rank"], commuting=tuple(case["commuting"]), orders=case["orders"])
    if case["kind"] == "pair":
        w1, w2 = case["w1"], case["w2"]
        x = group.conjugator(w1, w2)
        assert x is None or group(w2) ** group(x) == group(w1)
        return {
            "conjugate": x is not None,
            "normal_form": group.normal_form(w1),
            "representative": group.class_representative(w1),
            "order": group.order(w1),
        }
    if case["kind"] == "tuples":
        x = group.simultaneous_conjugator(case["words1"], case["words2"])
        return {"conjugate": x is not None}
    if case["kind"] == "subgroup":
        h = group.subgroup(case["generators"])
        return {"index": h.index(), "contains": [[w, w in h] for w, _ in case["contains"]]}
    return {"elements": group.growth(4), "classes": group.conjugacy_growth(4)}


def test_the_corpus():
    lines = (ROOT / "tests/torsion.jsonl").read_text().splitlines()
    assert len(lines) > 400
    for case in map(json.loads, lines):
        assert {**case, **found_for(case)} == case


def test_each_way_to_make_a_group_takes_orders():
    free, x, y, z = free_group("a b c")
    commutator, orders = x * z * x**-1 * z**-1, [0, 3, 2]
    graph = nx.Graph([("a", "c")])
    graph.add_node("b")
    for group in [
        Group(3, commuting=[(1, 3)], orders=orders),
        Group(3, noncommuting=((1, 2), (2, 3)), orders=np.array(orders)),
        Group(["a", "b", "c"], commuting="a-c", orders=iter(orders)),
        Group("<a,b,c | [a,c]>", orders=orders),
        Group("<a,b,c | [a,c], b^3>", orders=orders),
        Group(commuting=graph, orders=orders),
        Group(FpGroup(free, [commutator, y**3, z**2])),
        Group(FpGroup(free, [commutator]), orders=orders),
        Group.from_relators(3, [[1, 3, -1, -3], [2, 2, 2], [-3, -3]]),
        Group.from_relators(3, [[1, 3, -1, -3]], orders=orders),
        raag.read_graph("a-c", names=["a", "b", "c"], orders=orders),
        raag.parse_presentation(TEXT)[0],
    ]:
        assert (group, hash(group), group.orders) == (G, hash(G), (0, 3, 2))
    assert Group("<a,b | a^2, b^2, (a*b)^2>") == Group(2, noncommuting=(), orders=np.int8(2))


@pytest.mark.parametrize(
    ("orders", "message"),
    [
        (1, "cannot have order 1"),
        ([0, -2], "generator 2 cannot have order -2"),
        ([2], "needs 2 orders"),
        ([], "needs 2 orders"),
        (2**31, "out of range"),
        ([2, 2**32 + 2], "out of range"),
        *((wrong, "must be") for wrong in (True, 2.0, [2, None], "22", {2, 3}, {1: 2, 2: 2})),
    ],
)
def test_bad_orders_are_refused(orders, message):
    with pytest.raises(ValueError, match=message):
        Group(2, orders=orders)


def test_relations_are_kept():
    with pytest.raises(ValueError, match="has order 3 already"):
        Group(TEXT, orders=2)
    with pytest.raises(ValueError, match="not right-angled"):
        Group("<a,b | a^2, b^2, (a*b)^3>")
    with pytest.raises(ValueError, match="generator b has order 3"):
        G.homomorphism({b: c})


def test_orders_count_in_equality_and_mixing():
    groups = [G, ARTIN, Group("<a,b,c | [a,c]>", orders=[0, 2, 3])]
    assert len({*groups, Group("<a,b,c | [a,c]>", orders=0)}) == 3
    for make in (lambda g: g("a"), lambda g: g.homomorphism({}), lambda g: g.subgroup("a")):
        assert len(set(map(make, groups))) == 3
        assert make(G) != make(ARTIN)
    assert a not in ARTIN
    for mixed in (lambda: a * ARTIN("a"), lambda: H & ARTIN, lambda: f * ARTIN.homomorphism({})):
        with pytest.raises(ValueError, match=r"differ|needs the target"):
            mixed()


def test_a_group_prints_its_orders():
    assert repr(Group(2, orders=2)) == "Group(2, commuting=[], orders=2)"
    assert repr(Group(2, orders=0)) == "Group(2, commuting=[])"
    for group in (G, FINITE, PENTAGON, Group(1000, orders=7)):
        assert eval(repr(group)) == Group(group.presentation()) == group
    assert "and 500 finite orders>" in repr(Group(1000, orders=[0, 2] * 500))


def test_orders_and_sizes_pass_64_bits():
    orders = [2**31 - 1, 2**31 - 2, 2**31 - 3]
    group = Group.free_abelian(3, orders=orders)
    assert group.size() == group.order([1, 2, 3]) == math.prod(orders) > 2**64


@pytest.mark.parametrize("orders", [0, 2, [2, 0, 2, 0, 0], [3, 0, 2, 4, 5]])
def test_a_product_of_long_elements_is_the_normal_form(orders):
    rng, group = random.Random(1), Group(commuting=nx.cycle_graph(5), orders=orders)
    for _ in range(100):
        v, shared, w = (random_word(rng, 5, rng.choice([0, 3, 60, 900])) for _ in range(3))
        assert list(group(v + shared) * group(inverse(shared) + w)) == group.normal_form(v + w)


def test_a_stored_group_keeps_its_orders():
    things = [G, FINITE, PENTAGON, a * ~b * c, f, Z.homomorphism([b], G), H, FINITE.subgroup([])]
    # Never write this file again: it stands for the ones that users have stored.
    stored = pickle.loads(Path(__file__).with_name("format-3.pickle").read_bytes())
    for copies in (stored, pickle.loads(pickle.dumps(things)), copy.deepcopy(things)):
        assert copies == things
        assert (copies[2].nodes, repr(copies[3])) == ((0, 1, 2, 3, 4), "a*b^-1*c")
    assert copy.copy(G).orders == (0, 3, 2)


def test_only_a_group_with_orders_has_the_new_format():
    assert FINITE.__getstate__() == (3, 2, "noncommuting", [], None, [2, 3])
    assert Group(2, orders=0).__getstate__() == (1, 2, "commuting", [])
    assert Group(["a"], orders=0).__getstate__() == (2, ["a"], "commuting", [], None)
    for end in [(), (None,), (None, None), (None, [2]), (None, [1, 2])]:
        with pytest.raises(ValueError, match="damaged"):
            copy.copy(G).__setstate__((3, 2, "commuting", [], *end))


# Each is true, and for nearly all of them it would not be if the orders were infinite.
TRUE = {
    "Group.__call__": "list(G('b^2 C')) == [-2, 3]",
    "Group.free": "Group.free(2, orders=2).growth(3) == [1, 2, 2, 2]",
    "Group.free_abelian": "FINITE.growth(3) == [1, 3, 2, 0]",
    "Group.from_relators": "Group.from_relators(1, [[1, 1]]).size() == 2",
    "Group.direct_product": "G.direct_product(FINITE).orders == (0, 3, 2, 2, 3)",
    "Group.orders": "(PENTAGON.orders, Z.orders) == ((2,) * 5, (0,))",
    "Group.size": "[g.size() for g in (FINITE, PENTAGON, Z, Group(0))] == [6, None, None, 1]",
    "Group.order": "[G.order(w) for w in ('abA', [3], [], b * c, a * c)] == [3, 2, 1, None, None]",
    "Group.gens": "G.gens()[2] ** 2 == 1",
    "Group.generator": "PENTAGON.generator(0).order() == 2",
    "Group.one": "G.one() == b**3",
    "Group.commutes": "G.commutes(a, 'b^3') and not G.commutes(1, 2)",
    "Group.presentation": "G.presentation() == TEXT",
    "Group.is_identity": "G.is_identity([3, 1, 3, -1])",
    "Group.equal": "G.equal([2, 2], [-2])",
    "Group.is_conjugate": "G.is_conjugate([2, 3], [-3, 2]) and not G.is_conjugate(b, ~b)",
    "Group.conjugator": "G.conjugator([-1, 2, 2, 1], [-2]) == [1]",
    "Group.normal_form": "G.normal_form([-3, 1]) == [1, 3]",
    "Group.class_representative": "G.class_representative([2, 1, 2]) in ([1, -2], [-2, 1])",
    "Group.power": "G.power([2], 3 * 10**17 + 2) == [-2]",
    "Group.root": "G.root(b) == (b, 0) and G.root([1, 1, 1, 3]) == ([1, 3], 3)",
    "Group.cyclically_reduce": "G.cyclically_reduce(c * b * c) == (b, c)",
    "Group.centraliser": "'c b c' in G.centraliser(b**c) and c not in G.centraliser(b**c)",
    "Group.common_centraliser": "[2, 2, 2, 1] in G.common_centraliser([a, c])",
    "Group.simultaneous_conjugator": "G.simultaneous_conjugator([a, 'c b c'], [a, b]) == c",
    "Group.centre": "FINITE.centre() == FINITE and PENTAGON.centre() == PENTAGON.subgroup([])",
    "Group.homomorphism": "G.homomorphism([[], [2], [1]], FINITE)(G) == FINITE",
    "Group.subgroup": "G.subgroup([a, b**2, c**3]) == G",
    "Group.classify": "G.classify([[3], [-3], [2, 2], [-2]])[0] == [0, 0, 1, 1]",
    "Group.classes": "list(G.classes(1)) == [[1], [-1], [2], [-2], [3]]",
    "Group.elements": "list(FINITE.elements(2)) == [[1, 2], [1, -2]]",
    "Group.random_element": "list(Group.free_abelian(3, orders=2).random_element(3)) == [1, 2, 3]",
    "Group.growth": "PENTAGON.growth(5) == [1, 5, 15, 40, 105, 275]",
    "Group.conjugacy_growth": "PENTAGON.conjugacy_growth(5) == [1, 5, 10, 10, 15, 29]",
    "Group.partial_conjugacy_growth": "PENTAGON.partial_conjugacy_growth(2) == [1, 5, 10]",
    "Group.growth_series": "PENTAGON.growth_series() == ([1, 2, 1], [1, -3, 1])",
    "Group.graph_svg": "'>37<' in Group(1, orders=37).graph_svg()",
    "Group.graph_dot": "'order 37' in Group(1, orders=37).graph_dot()",
    "Group.graph_tikz": "'37}' in Group(1, orders=37).graph_tikz()",
    "Element.order": "[g.order() for g in (a, b, c, FINITE([1, 2]))] == [None, 3, 2, 6]",
    "Element.inverse": "list((b * c).inverse()) == list(~(b * c)) == [3, -2]",
    "Element.__truediv__": "list(a / c) == [1, 3]",
    "Element.__pow__": "b**-2 == b and list(b**c) == [3, 2, 3]",
    "Element.__eq__": "c == [-3] and c * c == 1 and hash(c * c) == hash(1)",
    "Element.__contains__": "all(x in a * c for x in (c, ~c, 3, -3, 'C')) and -1 not in a * c",
    "Element._repr_latex_": "(b**2)._repr_latex_() == '$b^{-1}$'",
    "Homomorphism.__call__": "f(b**2) == b and f(H) == H",
    "Homomorphism.images": "G.homomorphism({b: b**2}).images() == [a, ~b, c]",
    "Homomorphism.__pow__": "f * f == f**2 == G.homomorphism({c: ~c})",
    "Homomorphism.inner_conjugator": "G.homomorphism({b: 'c b c'}).inner_conjugator() == c",
    "Subgroup.gens": "G.subgroup([b**2]).gens() == [~b]",
    "Subgroup.__contains__": "c in G.subgroup([a * c, a**3])",
    "Subgroup.express": "FINITE([1, 2]) ** sum(FINITE.subgroup([[1, 2]]).express([1])) == [1]",
    "Subgroup.index": "FINITE.subgroup([]).index() == 6 and 'index 6' in repr(FINITE.subgroup([]))",
    "Subgroup.cells": "G.subgroup([[2, 2]]).cells() == (1, 1, 0)",
    "Subgroup.intersection": "G.subgroup([a * c]) & G.subgroup([a]) == G.subgroup([a**2])",
    "Subgroup.__le__": "G.subgroup([a**2]) < G.subgroup([a * c]) <= G",
    "Subgroup.svg": "G.subgroup([[2, 2]]).svg() == G.subgroup([b])._repr_svg_()",
    "Subgroup.dot": "G.subgroup([[2, 2]]).dot() == G.subgroup([b]).dot()",
    "Subgroup.tikz": "G.subgroup([[2, 2]]).tikz() == G.subgroup([b]).tikz()",
    "parse_presentation": "raag.parse_presentation('<a | a^5>')[0].size() == 5",
    "read_graph": "raag.read_graph('1-2', orders=3).size() == 9",
}
REFUSED = {
    "Group.to_sage": "G.to_sage()",
    "Group.logarithm": "G.logarithm(a, a)",
    "Group.automorphism_generators": "G.automorphism_generators()",
    "Group.minimise": "G.minimise([a])",
    "Group.automorphism_between": "G.automorphism_between([a], [a], untwisted=True)",
    "Group.is_primitive": "G.is_primitive(a)",
    "Group.stabiliser": "G.stabiliser([[1], [1], [1]])",
    "Group.piling": "G.piling([])",
    "Group.piling_from_columns": "G.piling_from_columns([[], [], []])",
    "Element.to_sage": "a.to_sage()",
    "Homomorphism.inverse": "f.inverse()",
    "Homomorphism.__invert__": "~f",
    "Homomorphism.is_injective": "Z.homomorphism([b], G).is_injective()",
    "Homomorphism.order": "f.order()",
    "Homomorphism.twisted_conjugator": "f.twisted_conjugator(a, a)",
    "Subgroup.index_in": "H.index_in(G)",
    "Subgroup.conjugator": "H.conjugator(a, a)",
    "Subgroup.is_conjugate": "H.is_conjugate(a, a)",
    "Subgroup.centraliser": "H.centraliser(a)",
    "Subgroup.conjugate_into": "H.conjugate_into([a])",
    "Subgroup.subgroup_conjugator": "H.subgroup_conjugator(H)",
    "Subgroup.__pow__": "H**a",
    "Subgroup.normaliser": "H.normaliser()",
    "Subgroup.is_normal": "H.is_normal()",
    "Subgroup.normal_closure": "H.normal_closure()",
    "Subgroup.normal_closure_under": "H.normal_closure_under([a])",
    "Subgroup.presentation": "H.presentation()",
    "Subgroup.rewrite": "H.rewrite(b)",
}
# These are about the graph or the names alone, or hold no group. No group with orders has a Piling.
ALIKE = """
    Group.rank Group.names Group.nodes Group.commuting_pairs Group.noncommuting_pairs
    Group.commuting_graph Group.noncommuting_graph Element.group Element.ndim Homomorphism.source
    Homomorphism.target Homomorphism.kind Subgroup.group Piling Names Words ReadingWarning
    WarningKind MAX_LENGTH MAX_RANK WORK_LIMIT column_support columns_png columns_svg
    cyclic_permutation kernel_name
"""


@pytest.mark.parametrize("name", TRUE)
def test_an_answer_heeds_the_orders(name):
    assert eval(TRUE[name]) is True


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_names_the_generator(name):
    with pytest.raises(ValueError, match=r"infinite order, but generator 2 has order 3$"):
        eval(REFUSED[name])


def test_the_papers_functions_take_no_orders():
    for call in (
        lambda: pilings.identity([2, 2, 2], TEXT),
        lambda: pilings.piling([2], 3, G.graph_dot("commuting")),
    ):
        with pytest.raises(ValueError, match=r"presentation|gives orders"):
            call()


def test_no_public_name_is_left_out():
    public = set(raag.__all__)
    for kind in (raag.Group, raag.Element, raag.Homomorphism, raag.Subgroup):
        public.remove(kind.__name__)
        # A second spelling has the `__name__` of the first.
        names = {getattr(x, "__name__", name) for name, x in vars(kind).items() if name[0] != "_"}
        public |= {f"{kind.__name__}.{name}" for name in names}
    assert len(public) > 90
    assert public - {*TRUE, *REFUSED, *ALIKE.split()} == set()
