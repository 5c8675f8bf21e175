"""Tuples, maps and subgroups, as Python shows them."""

import pickle
from functools import reduce
from operator import mul

import numpy as np
import pytest

import raag

G = raag.Group("<a,b,c,d | [a,b],[b,c],[c,d]>")
Z = raag.Group(["t"])
a, b, c, d = G.gens()


def test_tuples_take_elements_text_and_arrays():
    x = G.simultaneous_conjugator([a**d, "c"], (a, c))
    assert (a**x, c**x) == (a**d, c)
    assert G.common_centraliser(np.array([[1], [3]])) == [[2]]
    assert G.common_centraliser(iter([a, c])) == [b]
    assert (G.logarithm((a * b) ** -3, a * b), G.logarithm(a, a * b)) == (-3, None)


def test_a_product_of_maps_applies_the_right_one_first():
    f, g = G.homomorphism({a: a * b}), G.homomorphism({"a": "a^-1"})
    assert (f * g)(a) == f(g(a)) != g(f(a))
    assert f**-2 == G.homomorphism({1: [1, -2, -2]})
    assert len({f * ~f, g**2, G.homomorphism({})}) == 1
    assert (f([1]), f("a")) == ([1, 2], a * b)
    assert repr(f) == "a -> a*b, b -> b, c -> c, d -> d"
    onto = G.homomorphism(["t"] * 4, target=Z)
    assert (onto * f)(a) == Z("t^2")
    assert onto.inverse() is None


def test_automorphisms_know_their_kinds_and_inverses():
    maps = G.automorphism_generators()
    assert {f.kind for f in maps} == {
        "inversion",
        "transvection",
        "partial conjugation",
        "symmetry",
    }
    assert all((f * f.inverse()).images() == [a, b, c, d] for f in maps)


def test_subgroups_compare_and_answer():
    h, k = G.subgroup([a**2, b]), G.subgroup(["a", "b"])
    assert h < k
    assert not h >= k
    assert h & G.subgroup([a**3]) == G.subgroup([a**6])
    assert h.normaliser() == k
    word = h.express(a * b * a)
    assert reduce(mul, (h.gens()[abs(x) - 1] ** (x // abs(x)) for x in word)) == a * b * a
    assert h.express(a) is h.rewrite(a) is None
    assert G.subgroup(h.centraliser(c)) == G.subgroup([b])
    assert G.subgroup([a**d]).subgroup_conjugator(G.subgroup([a])) == d
    assert [len(part) for part in h.presentation()] == [3, 2]
    assert G.stabiliser([[2, 1]] * 4).index() == 2
    assert (h.svg()[:4], "digraph" in h.dot(), "tikzpicture" in h.tikz()) == ("<svg", True, True)
    assert all("tikzpicture" in text for text in (G.graph_tikz(), G.piling(a).tikz()))


def test_maps_know_their_order_and_whether_they_are_injective():
    flip, shear, square = (G.homomorphism({a: image}) for image in (~a, a * b, a**2))
    assert [f.order() for f in (flip**2, flip, shear, square)] == [1, 2, None, None]
    assert square.is_injective() is True
    assert G.homomorphism(["t"] * 4, Z).is_injective() is False


def test_an_order_may_pass_64_bits():
    primes, images = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53], []
    for p in primes:
        images += [[len(images) + 1 + (i + 1) % p] for i in range(p)]
    assert raag.Group(len(images)).homomorphism(images).order() == reduce(mul, primes) > 2**64


def test_indices_and_normal_closures():
    k = G.subgroup([a, b])
    assert [G.subgroup(words).index_in(k) for words in ([a**2, b**3], [a])] == [6, None]
    h = G.subgroup([[1, 1], [2], [3], [4]])
    closure = h.normal_closure()
    assert closure == h.normal_closure_under("a") == G.stabiliser("(1,2), (), (), ()")
    assert closure == pickle.loads(pickle.dumps(closure))
    assert h.normal_closure_under([]) == h
    assert type(closure.gens()[0]) is list
    assert type(h.normal_closure_under([a]).gens()[0]) is raag.Element


def test_a_free_groups_subgroups_fold_whatever_the_limit():
    words = np.random.default_rng(1).integers(1, 1001, (3, 10_000))
    assert words[0] in raag.Group(1000).subgroup(words, limit=0)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: G.simultaneous_conjugator([a], [a, b]), "different lengths"),
        (lambda: G.homomorphism({b: d}), "generators a and b commute"),
        (lambda: G.homomorphism({a * b: d}), "no generator"),
        (lambda: G.homomorphism({a: "t"}, Z), "b needs an image"),
        (lambda: G.homomorphism([a, b, c, d], Z), "belongs to"),
        (lambda: G.homomorphism([a]), "needs 4 images"),
        (lambda: G.homomorphism({a: a**2}) ** 40, "past the limit"),
        (lambda: ~G.homomorphism({a: a**2}), "not bijective"),
        (lambda: G.subgroup([a * b], limit=1000), "not convex"),
        (lambda: G.automorphism_generators(limit=0), "limit"),
        (lambda: G.subgroup(a), "must be a list"),
        (lambda: G.subgroup(b"ab"), "must be a list"),
        (lambda: G.subgroup("a, z"), "column 4: `z` is no generator"),
        (lambda: G.homomorphism("b -> d"), "generators a and b commute"),
        (lambda: G.homomorphism("a -> t", Z), "b needs an image"),
        (lambda: G.stabiliser("(1,2)(2,3), (), (), ()"), "disjoint"),
        (lambda: G.subgroup([1, 2]), "word 0"),
        (lambda: G.subgroup([a]) <= Z.subgroup([]), "different groups"),
        (lambda: G.subgroup([a]).index_in(Z.subgroup([])), "different groups"),
        (lambda: G.subgroup([a]).index_in(G.subgroup([b])), "does not lie in"),
        (lambda: G.subgroup([a]).index_in([a]), "must be a Subgroup"),
        (lambda: G.subgroup([a], limit=10_000).normal_closure(), "normal closure"),
        (lambda: G.homomorphism(["t"] * 4, Z).order(), "not its source"),
        (lambda: G.homomorphism({a: ~a}).order(limit=0), "limit"),
        (lambda: G.homomorphism({a: a**2}).is_injective(limit=-1), "negative"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
