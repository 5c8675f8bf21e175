"""Elements, names and graphs."""

import random

import networkx as nx
import pytest
from support import PAPER, inverse, random_word
from sympy.combinatorics.free_groups import free_group

import raag

G = raag.Group(["a", "b", "c"], commuting=[("a", "b")])
a, b, c = G.gens()


def test_the_laws_of_a_group():
    rng = random.Random(1)
    for _ in range(100):
        v, w = random_word(rng, 4, 12), random_word(rng, 4, 12)
        g, h = PAPER(v), PAPER(w)
        assert list(g * h) == PAPER.normal_form(v + w)
        assert (~g, g / h * h, g**3, g**0) == (PAPER(inverse(v)), g, g * g * g, PAPER())
        assert list(g**h) == PAPER.normal_form(inverse(w) + v + w)
        assert hash(g * h / h) == hash(g)
        assert len(g) == len(PAPER.normal_form(v))


def test_order_and_printing():
    assert sorted([b * a, ~a, G(), b, a]) == [G([]), a, ~a, b, a * b]
    assert [repr(g) for g in (G("b a^2 c^-1"), G(""), PAPER([1, -2]))] == [
        "a^2*b*c^-1",
        "1",
        "[1,-2]",
    ]
    names = raag.Group(["x12", "sigma_1", "s_t", "y'"])
    assert (
        names([1, 1, -2, 3, -4])._repr_latex_()
        == r"$x_{12}^{2} \sigma_{1}^{-1} \mathit{s\_t} {y'}^{-1}$"
    )
    assert (G()._latex_(), PAPER([1, -2])._latex_()) == ("1", "a_{1} a_{2}^{-1}")
    assert raag.Group([r"\ell", r"\input"])([1, 2])._latex_() == r"\ell \mathit{\backslash input}"
    assert eval(repr(G), vars(raag))("c") == c


def test_elements_in_give_elements_out():
    assert G.conjugator(a * c, c * a) == G.conjugator([1, 3], c * a) == c
    assert G.conjugator(a, a)
    assert G.conjugator(a, c) is None
    assert (G.normal_form(a), G.class_representative(c * a), G.power(a, -2)) == (a, a * c, a**-2)
    assert (G.root((a * c) ** 3), G.cyclically_reduce(a**c)) == ((a * c, 3), (a, ~c))
    assert G.centraliser(a) == [a, b]
    assert G.classify([a * c, [2], c * a]) == ([0, 1, 0], [a * c, b])
    assert G(G.piling(a * c)) == a * c
    assert [G.commutes(*pair) for pair in [("a", "b"), (a, c), (a * b, 2)]] == [True, False, True]


@pytest.mark.parametrize("other", [raag.Group(3), raag.Group("<b,a,c | [a,b]>")])
def test_elements_of_other_groups_do_not_mix(other):
    g = other.gens()[0]
    assert g != a
    for mix in (
        lambda: a * g,
        lambda: a < g,
        lambda: G(g),
        lambda: G.classify([a, g]),
        lambda: a**g,
    ):
        with pytest.raises(ValueError, match="belongs to"):
            mix()


def test_a_graph_gives_the_generators():
    pentagon = raag.Group(commuting=nx.cycle_graph(5))
    assert pentagon.commuting_pairs() == [(1, 2), (1, 5), (2, 3), (3, 4), (4, 5)]
    assert list(pentagon.names) == ["v0", "v1", "v2", "v3", "v4"]
    assert raag.Group(noncommuting=nx.Graph([("c", "b"), ("c", "a")]))("b a") == a * b
    for graph in (nx.grid_2d_graph(2, 3), nx.Graph([(1, "x"), ("x", None.__class__), (2.5, 1)])):
        assert nx.utils.graphs_equal(raag.Group(commuting=graph).commuting_graph(), graph)
    with pytest.raises(ValueError, match="leave out the rank"):
        raag.Group(5, commuting=nx.cycle_graph(5))
    with pytest.raises(ValueError, match="say what the graph joins"):
        raag.Group(nx.cycle_graph(5))


def test_a_dict_of_pairs_is_read_by_its_values():
    assert raag.Group(3, commuting={(1, 2): True, (2, 3): False}) == G
    for pairs in ({1: [2]}, {(1, 2): 0.5}, {(1, 2): True, (2, 1): False}):
        with pytest.raises(ValueError, match="commuting"):
            raag.Group(3, commuting=pairs)
    with pytest.raises(ValueError, match="'z' names no generator"):
        raag.Group(["a"], commuting=[("a", "z")])


def test_sympys_words_go_by_their_names():
    free, sc, sa, sz = free_group("c, a, z")
    assert (G(sc * sa**-2), G(free.identity)) == (c / a**2, G())
    with pytest.raises(ValueError, match="'z' names no generator"):
        G(sz)


def test_random_elements():
    assert {G.random_element(2, seed=seed) for seed in range(500)} == set(G.elements(2))
    assert (
        G.random_element(50, seed=2**64 - 1)
        == G.random_element(50, 2**64 - 1)
        != G.random_element(50)
    )
    assert len(raag.Group(17).random_element(50)) == 50
    with pytest.raises(ValueError, match="table"):
        raag.Group(5000).random_element(5)
