"""Pickles and copies of maps and subgroups."""

import copy
import pickle
from pathlib import Path

import pytest

import raag

G = raag.Group("<a,b,c,d | [a,b],[b,c],[c,d]>")
Z = raag.Group(["t"])
a, b, c, d = G.gens()
ONTO, H = G.homomorphism(["t", "t^2", "1", "t"], Z), G.subgroup([a**2, b])


def fixture(name):
    # Never write these files again: they stand for the ones that users have stored.
    return pickle.loads(Path(__file__).with_name(name).read_bytes())


def again(thing):
    return pickle.loads(pickle.dumps(thing))


def opened(kind, state):
    thing = kind.__new__(kind)
    thing.__setstate__(state)
    return thing


def test_every_format_opens():
    stored = [fixture("maps-format-1.pickle"), fixture("maps-format-2.pickle"), again((ONTO, H))]
    for f, h, *_ in stored:
        assert (f, h) == (ONTO, H)
        assert (f(b), h.gens()) == (Z("t^2"), [a**2, b])


def test_the_second_format_holds_a_kind_an_inverse_and_a_bare_complex():
    *_, twist, stabiliser = fixture("maps-format-2.pickle")
    assert twist.kind == "transvection"
    assert twist * twist.inverse(limit=0) == G.homomorphism({})
    assert stabiliser == G.stabiliser("(1,2,3), (), (), (1,2)")


def test_the_first_format_opens_past_its_limit_and_keeps_it():
    words = [[1] * 300, [2] * 300]
    with pytest.raises(ValueError, match="limit"):
        G.subgroup(words, limit=10)
    h = opened(raag.Subgroup, (1, G, words, 10, False))
    assert (h, h.gens()) == (G.subgroup(words), words)
    for subgroup in (h, again(h)):
        with pytest.raises(ValueError, match=r"\b10 steps"):
            subgroup & subgroup


def test_a_map_keeps_its_kind_and_inverse_at_rank_33():
    group = raag.Group(33, commuting=[(g, g + 1) for g in range(1, 33)])
    maps = group.automorphism_generators()
    for f, g in zip(maps, again(maps)):
        assert (g, g.kind, g.inverse(limit=0)) == (f, f.kind, ~f)
    f = next(f for f in maps if f.kind == "transvection") ** 1000
    assert again(f).inverse(limit=0) == ~f


def test_a_large_stabiliser_is_stored_without_its_generators():
    n = 100_000  # They would have billions of letters.
    h = raag.Group(2).stabiliser([[*range(2, n + 1), 1], range(1, n + 1)])
    assert len(pickle.dumps(h)) < 30 * n
    assert again(h) == copy.copy(h) == copy.deepcopy(h) == h
    assert "index 100000" in repr(h)


@pytest.mark.parametrize("thing", [ONTO, H], ids=["map", "subgroup"])
def test_a_damaged_state_is_refused(thing):
    state = thing.__getstate__()
    place = next(i for i, value in enumerate(state) if type(value) is list)
    head, first, *rest = lists = state[place]
    changed = [head, [*first[:-1], first[-1] + 1], *rest]
    states = [None, (), state[:-1], (2, "G", *state[2:]), (2, Z, *state[2:])]
    for wrong in (changed, lists[:-1], [], None, [[0.5]]):
        states.append((*state[:place], wrong, *state[place + 1 :]))
    for damaged in states:
        with pytest.raises(ValueError, match="is damaged"):
            opened(type(thing), damaged)
    with pytest.raises(ValueError, match=r"format 3.*upgrade"):
        opened(type(thing), (3, *state[1:]))
