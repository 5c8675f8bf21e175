"""The corpus that drives every language."""

from support import CASES

import raag


def from_relators(group, relators):
    try:
        return raag.Group.from_relators(group.rank, relators).commuting_pairs()
    except ValueError:
        return None


def direct_product(group, rank, pairs):
    return group.direct_product(raag.Group(rank, commuting=tuple(pairs))).commuting_pairs()


def automorphism_generators(group):
    return [f.images() for f in group.automorphism_generators() if f.kind != "symmetry"]


def stabiliser(group, permutations, w):
    h = group.stabiliser(permutations)
    return h.index(), w in h


def presentation(h):
    generators, relators = h.presentation()
    return generators, len(relators)


OF_A_GROUP = {
    "automorphism_generators": automorphism_generators,
    "classes": lambda group, length: list(group.classes(length)),
    "classify": lambda group, words: group.classify(words)[0],
    "direct_product": direct_product,
    "elements": lambda group, length: list(group.elements(length)),
    "from_relators": from_relators,
    "stabiliser": stabiliser,
    "tuples_conjugate": lambda group, *tuples: group.simultaneous_conjugator(*tuples) is not None,
}
# The first argument holds the map's images.
OF_A_MAP = {
    "image": lambda f, w: f(w),
    "inner_conjugator": raag.Homomorphism.inner_conjugator,
    "inverse": lambda f: (inverse := f.inverse()) and inverse.images(),
    "is_injective": raag.Homomorphism.is_injective,
    "map_equal": lambda f, images: f == f.source.homomorphism(images),
    "map_order": raag.Homomorphism.order,
    "map_power": lambda f, exponent: (f**exponent).images(),
    "map_then": lambda f, images: (f.source.homomorphism(images) * f).images(),
}
# The first argument holds the subgroup's generators.
OF_A_SUBGROUP = {
    "cells": raag.Subgroup.cells,
    "centraliser_within": lambda h, w, member: member in h.group.subgroup(h.centraliser(w)),
    "conjugate_within": raag.Subgroup.is_conjugate,
    "conjugates_into": lambda h, words: h.conjugate_into(words) is not None,
    "contains": lambda h, w: w in h,
    "express": raag.Subgroup.express,
    "index": raag.Subgroup.index,
    "normal_closure": lambda h: h.normal_closure().index(),
    "normal_closure_under": lambda h, words: h.normal_closure_under(words).index(),
    "normaliser": lambda h: h.normaliser().index(),
    "presentation": presentation,
    "rewrite": raag.Subgroup.rewrite,
}
OF_TWO_SUBGROUPS = {
    "index_in": raag.Subgroup.index_in,
    "intersection": lambda h, k: (h & k).index(),
    "is_subgroup_of": lambda h, k: h <= k,
    "subgroup_conjugator": lambda h, k: h.subgroup_conjugator(k) is not None,
    "subgroup_equal": lambda h, k: h == k,
}


def answer_to(op, group, args):
    """An operation that is in no table is the group's method of that name."""
    if op in OF_A_MAP:
        return OF_A_MAP[op](group.homomorphism(args[0]), *args[1:])
    if op in OF_A_SUBGROUP:
        return OF_A_SUBGROUP[op](group.subgroup(args[0]), *args[1:])
    if op in OF_TWO_SUBGROUPS:
        return OF_TWO_SUBGROUPS[op](*map(group.subgroup, args))
    return (OF_A_GROUP.get(op) or getattr(raag.Group, op))(group, *args)


def plain(answer):
    return (
        [plain(item) for item in answer]
        if isinstance(answer, (list, tuple, raag.Element))
        else answer
    )


def test_every_case_gives_its_answer():
    assert len(CASES) > 300
    for case in CASES:
        group = raag.Group(case["rank"], commuting=case["commuting"])
        assert repr(plain(answer_to(case["op"], group, case["args"]))) == repr(case["answer"]), case
