"""Groups, and their answers about words."""

import itertools
import random

import networkx as nx
import pytest
from support import PAPER, PAPER_PAIRS, chain, inverse, random_word

import raag


def test_every_way_to_give_a_group_gives_the_same_one():
    others = [(1, 2), (1, 3), (3, 4)]
    for group in [
        raag.Group(4, commuting=[[4, -1], (3, 2), {2, 4}, (2, 4), (3, 3)]),
        raag.Group(4, commuting=set(PAPER_PAIRS)),
        raag.Group(4, commuting=iter(PAPER_PAIRS)),
        raag.Group(4, noncommuting=others),
        raag.Group(4, commuting=nx.Graph(PAPER_PAIRS)),
        raag.Group(4, commuting=nx.MultiDiGraph(PAPER_PAIRS * 2)),
        raag.Group(4, noncommuting=nx.Graph(others)),
        raag.Group(4, noncommuting=PAPER.noncommuting_graph()),
        eval(repr(PAPER), vars(raag)),
    ]:
        assert (group, hash(group), group.rank) == (PAPER, hash(PAPER), 4)
        assert (group.commuting_pairs(), group.noncommuting_pairs()) == (PAPER_PAIRS, others)
    assert raag.Group(5, commuting=PAPER_PAIRS) != PAPER != raag.Group(4) != 4
    assert (PAPER.commutes(-1, 4), PAPER.commutes(1, 2)) == (True, False)


def test_no_pairs_mean_what_they_say():
    assert raag.Group(2) == raag.Group(2, commuting=[]) == raag.Group.free(2)
    abelian = raag.Group(2, commuting=[(1, 2)])
    assert raag.Group(2, noncommuting=[]) == raag.Group.free_abelian(2) == abelian
    assert raag.Group(2, noncommuting=nx.Graph()) == abelian
    assert raag.Group(0).conjugator([], []) == []


@pytest.mark.parametrize(
    ("rank", "pairs", "message"),
    [
        (-1, {}, "rank is -1, which is negative"),
        (2**64 + 4, {}, "out of range"),
        (raag.MAX_RANK + 1, {}, "past the limit of 1000000"),
        (4.0, {}, "rank must be an integer"),
        (4, {"commuting": [], "noncommuting": []}, "not both"),
        (4, {"commuting": [(1, 2), (1, 5)]}, r"pair \(1, 5\) at index 1"),
        (4, {"commuting": [(1, 2), (1, 2**32 + 3)]}, "index 1 of commuting pair 1 is 4294967299"),
        (4, {"commuting": [(1, 2, 3), (4,)]}, "pair 0 has length 3"),
        (4, {"commuting": [1, 2]}, "pair 0 must be a sequence"),
        (4, {"commuting": b"1-2"}, "must be a list of pairs"),
        (4, {"commuting": "Dhc"}, "5 vertices, but the group has rank 4"),
        (4, {"noncommuting": [(2, 2)]}, "commutes with itself"),
        (4, {"commuting": nx.empty_graph(4)}, "node 0 of the commuting graph"),
        (4, {"noncommuting": nx.Graph([(-1, 2)])}, "node -1 of the noncommuting graph"),
        (4, {"commuting": nx.Graph(["ab"])}, "must be an integer, not the str 'a'"),
    ],
)
def test_a_bad_group_is_refused(rank, pairs, message):
    with pytest.raises(ValueError, match=message):
        raag.Group(rank, **pairs)


def test_a_conjugator_far_longer_than_both_words():
    group, w = chain(200), list(range(1, 201))
    x = group.conjugator(w, w[::-1])
    assert len(x) == 200**2 // 4
    assert group.equal(w, inverse(x) + w[::-1] + x)


def test_an_answer_past_the_limit_is_refused_while_deciding_answers():
    group, w = chain(100_000), range(1, 100_001)
    with pytest.raises(ValueError, match=f"past the limit of {raag.MAX_LENGTH}"):
        group.conjugator(w, w[::-1])
    assert group.is_conjugate(w, w[::-1])
    with pytest.raises(ValueError, match="past the limit"):
        group.commuting_pairs()
    assert repr(group) == "<Group of rank 100000 with 99999 noncommuting pairs>"


def test_powers():
    w = [1, 2, 3, -1]
    for k in range(-4, 5):
        assert PAPER.power(w, k) == PAPER.normal_form(w * k + inverse(w) * -k)
    assert PAPER.power([1, -1], 2**63 - 1) == []
    with pytest.raises(ValueError, match="past the limit"):
        PAPER.power(w, 2**40)
    with pytest.raises(ValueError, match="exponent is 18446744073709551617"):
        PAPER.power(w, 2**64 + 1)


def test_centralisers():
    assert PAPER.centraliser([1, 2, 2, -1]) == [[1, 2, -1], [1, 3, -1], [4]]
    assert PAPER.centralizer([]) == [[1], [2], [3], [4]]
    # Twenty generators under one long conjugator overflow the first buffer.
    group = raag.Group(22, commuting=[(1, g) for g in range(2, 21)])
    c = [21, 22] * 50
    assert group.centraliser([*c, 1, *inverse(c)]) == [[*c, g, *inverse(c)] for g in range(1, 21)]


def test_conjugators_of_long_words_satisfy_their_equation():
    rng = random.Random(1)
    for rank in (2, 7, 40):
        pairs = [p for p in itertools.combinations(range(1, rank + 1), 2) if rng.random() < 0.5]
        group = raag.Group(rank, commuting=pairs)
        w2, c = random_word(rng, rank, 5000), random_word(rng, rank, 500)
        w1 = inverse(c) + w2 + c
        x = group.conjugator(w1, w2)
        assert group.is_identity(inverse(x) + w2 + x + inverse(w1))
        assert group.conjugator([*w1, 1], w2) is None


def test_groups_of_one_size_hash_apart():
    groups = [raag.Group(7, commuting=[(a, b)]) for a in range(1, 8) for b in range(1, a)]
    assert len({hash(group) for group in groups}) == 21
    assert len({hash(group.piling([1])) for group in groups}) == 21


def test_relators_are_lists_text_or_elements_of_the_free_group():
    x, y, _ = raag.Group.free(names := ["x", "y", "z"]).gens()
    for relators in ([[1, 2, -1, -2], []], ["Comm(x,y)"], "xyXY, 1", [~x * x**y]):
        assert raag.Group.from_relators(names, relators).presentation() == "<x,y,z | [x,y]>"
    with pytest.raises(ValueError, match="relator at index 1"):
        raag.Group.from_relators(2, [[], [1, 1, 2]])
    # Such an element has lost its letters to the relations of its own group.
    with pytest.raises(ValueError, match="belongs to"):
        raag.Group.from_relators(names, [raag.Group.free_abelian(names)("Comm(x,y)")])


def test_a_direct_product_keeps_the_names_apart():
    x, y = raag.Group(["x"]), raag.Group(["y"])
    assert x.direct_product(y).presentation() == "<x,y | [x,y]>"
    assert x.direct_product(x).presentation() == "<x_1,x_2 | [x_1,x_2]>"
    assert x.direct_product(raag.Group(2)).names == raag.Names.numbered(3)
    with pytest.raises(TypeError, match="must be a Group"):
        x.direct_product(2)
