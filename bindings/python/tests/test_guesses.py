"""What a newcomer tries first. A natural test is true, or raises: it is never false by accident."""

import functools
import pickle
import warnings

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from sympy.combinatorics.fp_groups import FpGroup
from sympy.combinatorics.free_groups import free_group

import raag

G = raag.Group("<a,b,c | [a,b]>")
a, b, c = G.gens()
H, WHOLE = G.subgroup([a**2, b]), G.subgroup([a, b * c, c])
TWIST = G.homomorphism({c: c * a})


@pytest.mark.parametrize(
    "test",
    [
        "G.class_representative(a) in G.classes(1)",
        "G.class_representative(c * a) in list(G.classes(2))",
        "a * c in G.classify([[3, 1]])[1]",
        "[2, 1] in G.elements(2) and [1, 1] not in G.elements(1)",
        "a * b == [2, 1] and a != [2] and a != [9] and a != ['a'] and [1] == a",
        "a * ~a == 1 == G.one() and a != 1 and G.one() != 0 and G.one() == np.int64(1)",
        "1 in {a * ~a} and G.one() in {1}",
        "a != 'b' and a != 'no word' and G.one() != '' and a != (2,) and a != None",
        "a in a * b and 'b' in a * b and 1 in a * b and c not in a * b and ~a not in a * b",
        "all(w in G and w in H for w in (b, 'b', [2], (2,), np.array([2]), 1))",
        "not any(w in G for w in ('z', [4], 2, None, raag.Group(3)([1])))",
        "WHOLE == G == WHOLE and G in {WHOLE} and WHOLE in {G} and H != G != H",
        "WHOLE != raag.Group(3) and WHOLE != raag.Group('<b,a,c | [a,b]>')",
        "H <= G and H < G and G >= H and G > H and G <= WHOLE and WHOLE >= G",
        "not (G <= H or WHOLE < G or WHOLE > G or H >= G or H > G)",
        "H & G == H == G & H and WHOLE.index_in(G) == 1 and H.subgroup_conjugator(G) is None",
        "a**2 * b in G.centraliser(a) and c not in G.centraliser(a)",
        "'b^2' in G.common_centraliser([a, b]) and 1 in G.centraliser(c)",
        "a**4 in H.centraliser(b) and a not in H.centraliser(b)",
        "type(pickle.loads(pickle.dumps(G.centraliser(a)))) is list",
        "(a * c).inverse() == ~c * ~a and a ** 'c' == a**c",
        "H**c == H ** 'c' == H ** [3] == G.subgroup([(a**2) ** c, b**c]) != H",
        "TWIST(G.subgroup([c])) == G.subgroup([c * a]) and TWIST(G) == G",
        "G.homomorphism(['t^2', '1', 't^4'], raag.Group(['t']))(G).index() == 2",
        "G.stabiliser('(1,2), (), ()').is_normal() and G.subgroup([]).is_normal()",
        "not H.is_normal() and not G.stabiliser('(1,2,3), (), (1,2)').is_normal()",
        "G.centre() == G.subgroup([]) and raag.Group(0).centre() == raag.Group(0)",
        "raag.Group('<a,b,c | [a,b], [b,c]>').center().gens() == [[2]]",
    ],
)
def test_it_is_true(test):
    assert eval(test, {**globals(), "pickle": pickle, "np": np}) is True


@pytest.mark.parametrize(
    ("test", "advice"),
    [
        ("a * b == 'b a'", "call the group"),
        ("'a' in G.gens()", "call the group"),
        ("a == (1,)", "call the group"),
        ("G.piling(a) == a", "call the group"),
        ("a * b in a * b * c", "one letter"),
        ("H in G", "H <= G"),
        ("H == G.centraliser(a)", "Group.subgroup"),
        ("G.centre() == 1", "trivial subgroup"),
        ("TWIST * ~TWIST == 1", "identity map"),
        ("a ^ b", r"\*\*"),
        ("a ^ -1", r"\*\*"),
        ("H ^ a", r"\*\*"),
        ("TWIST ^ 2", r"\*\*"),
        ("H ** 2", r"x in H \*\* x must be"),
        ("H <= raag.Group(3)", "different groups"),
        ("TWIST(raag.Group(3).subgroup([]))", "source"),
    ],
)
def test_it_raises(test, advice):
    with pytest.raises((TypeError, ValueError), match=advice):
        eval(test)


@pytest.mark.parametrize(
    "call",
    [
        G.is_identity,
        G.normal_form,
        G.class_representative,
        G.root,
        G.cyclically_reduce,
        G.centraliser,
        G.piling,
        G.names.format_word,
        H.centraliser,
        TWIST,
        lambda w: G.power(w, 2),
        lambda w: (G.equal(w, w), G.is_conjugate(w, [1]), G.logarithm(w, w)),
        lambda w: (G.conjugator(w, [1]), G.conjugator([1], w)),
        lambda w: (G.classify([w, [2]]), G.classify(iter([w])), G.classify(np.array([str(w)]))),
    ],
)
def test_text_is_taken_as_its_element_is(call):
    assert repr(call("c^-1 a c")) == repr(call(a**c))


def test_equal_groups_whose_elements_do_not_mix_warn():
    other, first = raag.Group("<a,c,b | [a,c]>"), functools.cache(lambda group: group.gens()[1])
    first(G)
    for test in (lambda: other == G, lambda: first(other)):
        with pytest.warns(UserWarning, match="do not mix") as caught:
            assert test()
        assert caught[0].filename == __file__
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert G == raag.Group(3, commuting=[(1, 2)]) != raag.Group("<a,c,b>")
        assert len({(group.names, group) for group in (G, other)}) == 2
        assert G.homomorphism("a -> a, b -> c, c -> b", other)(b) == other("c")


def test_a_number_that_is_also_a_node_warns():
    path = raag.Group(commuting=nx.Graph([(0, 2), (2, 1), (1, 3)]))
    for group in (path, pickle.loads(pickle.dumps(path)), raag.Group(path.presentation())):
        with pytest.warns(raag.ReadingWarning, match="generator v0.*not as the node 1"):
            assert group.commutes(1, 3)
    with pytest.warns(raag.ReadingWarning, match="not as the node 1"):
        path.homomorphism({1: [-1]})
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert not path.commutes(path.generator(2), path.generator(3))
        assert raag.Group(commuting=nx.path_graph([1, 2, 3])).commutes(1, 2)
        assert (G.commutes(1, 2), G.generator("b")) == (True, b)
    with pytest.raises(ValueError, match="none of the nodes"):
        path.generator(4)


def test_pandas_takes_an_element_for_one_value():
    g, table = a * c, pd.DataFrame({"w": [a * c, b]})
    table["column"] = g
    table.loc[:, "located"] = g
    for column in (
        table.assign(h=g).h,
        table.column,
        table.located,
        pd.Series(g, index=[0, 1]),
        pd.DataFrame({"n": [1, 2], "h": g}).h,
        pd.DataFrame([g, g])[0],
        table.column.explode(),
        table.apply(lambda _: g, axis=1),
    ):
        assert list(map(repr, column)) == ["a*c", "a*c"]
    assert (list(table.w == g), list(table.w * g)) == ([True, False], [g * g, b * g])
    assert table.w.value_counts()[g] == 1
    assert "a*c" in repr(table)
    assert (len(g), list(g)) == (2, [1, 3])


def test_a_group_from_sympy():
    free, x, y, z = free_group("x, y, z")
    assert raag.Group(free).presentation() == raag.Group(["x", "y", "z"]).presentation()
    group = raag.Group(FpGroup(free, [x**-1 * y**-1 * x * y]))
    assert (group.presentation(), repr(group(y * x * z))) == ("<x,y,z | [x,y]>", "x*y*z")
    with pytest.raises(ValueError, match="commut"):
        raag.Group(FpGroup(free, [x**2 * y]))
