"""Orbits under automorphisms, and twisted conjugacy."""

import json
import pickle

import pytest
from support import ROOT, inverse

from raag import Element, Group

F = Group("<a,b>")
a, b = F.gens()


def corpus(name):
    cases = [json.loads(line) for line in (ROOT / "tests" / name).read_text().splitlines()]
    assert len(cases) > 100
    return [(Group(case["rank"], commuting=tuple(case["commuting"])), case) for case in cases]


def check_map(f, ws1, ws2):
    group = f.source
    assert len(ws1) == len(ws2)
    assert all(group.is_conjugate(f(v), w) for v, w in zip(ws1, ws2))
    # One step would not find an inverse that the map did not know.
    assert f * f.inverse(limit=1) == group.homomorphism({})


def test_the_corpus_of_orbits():
    for group, case in corpus("orbits.jsonl"):
        ws1, ws2, untwisted = case["words1"], case["words2"], case["twists"]
        least, f = group.minimise(ws1, untwisted=untwisted)
        assert sum(map(len, least)) == case["least"], case
        check_map(f, ws1, least)
        f = group.automorphism_between(ws1, ws2, untwisted=untwisted)
        assert (f is not None) == case["automorphic"], case
        if f is not None:
            check_map(f, ws1, ws2)
        if len(ws1) == 1:
            assert group.is_primitive(ws1[0], untwisted=untwisted) == (case["least"] == 1), case
        if untwisted:
            with pytest.raises(ValueError, match=r"twist that multiplies generator \d by"):
                group.minimise(ws1)


def test_the_corpus_of_twisted_conjugacy():
    for group, case in corpus("twisted.jsonl"):
        f = group.homomorphism([[letter] for letter in case["images"]])
        x = f.twisted_conjugator(case["w1"], case["w2"])
        assert (x is not None) == case["conjugate"], case
        assert x is None or group.equal(case["w1"], inverse(f(x)) + case["w2"] + x), case


@pytest.mark.parametrize(
    ("w", "kind"), [([1, 2, 2], list), (a * b**2, Element), ("a b^2", Element)]
)
def test_answers_are_lists_only_for_lists(w, kind):
    (least,), f = F.minimize([w])
    between = F.automorphism_between([[2]], [w])
    x = F.homomorphism([[2], [1]]).twisted_conjugator([1, 1, 2], w)
    assert {type(answer) for answer in (least, x, *f.images(), *between.images())} == {kind}
    assert len(least) == 1
    assert F.is_primitive(w)
    check_map(pickle.loads(pickle.dumps(between)), [[2]], [w])


def test_one_text_is_a_list_of_words():
    assert sorted(map(len, F.minimise("a b, a b^2")[0])) == [1, 1]
    assert F.automorphism_between("a, b", "a b, a^2") is None


def test_a_twist_is_named():
    group = Group("<x,y,z | [y,z]>")
    for call in (
        lambda: group.minimise("x"),
        lambda: group.automorphism_between("x", "y"),
        lambda: group.is_primitive("x"),
    ):
        with pytest.raises(ValueError, match=r"twist (y -> y\*z|z -> z\*y),.*`untwisted`"):
            call()


def test_the_limit_is_an_error_and_no_guess():
    squares, commutators = [[1, 1, 2, 2, 3, 3, 4, 4]], [[1, 2, -1, -2, 3, 4, -3, -4]]
    with pytest.raises(ValueError, match="limit of 1000 steps"):
        Group(4).automorphism_between(squares, commutators, limit=1000)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: F.automorphism_between([a], [a, b]), "1 and 2"),
        (lambda: F.minimise(a), "must be a list"),
        (lambda: F.is_primitive([3]), "letter 3"),
        (lambda: F.is_primitive(a, untwisted="no"), "untwisted must be a bool"),
        (lambda: F.is_primitive(a, limit=-1), "limit is -1"),
        (lambda: F.homomorphism({a: a * b}).twisted_conjugator(a, b), "to a letter"),
        (lambda: F.homomorphism([[1], [2]], Group(3)).twisted_conjugator(a, b), "not its source"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
