"""The corpus that drives every language."""

from support import CASES

import raag

# Any other operation is the group's method of that name.
OPERATIONS = {
    "classify": lambda group, words: group.classify(words)[0],
    "elements": lambda group, length: list(group.elements(length)),
    "tuples_conjugate": lambda group, *tuples: group.simultaneous_conjugator(*tuples) is not None,
    "image": lambda group, images, w: group.homomorphism(images)(w),
    "inner_conjugator": lambda group, images: group.homomorphism(images).inner_conjugator(),
    "inverse": lambda group, images: (f := group.homomorphism(images).inverse()) and f.images(),
    "cells": lambda group, words: group.subgroup(words).cells(),
    "index": lambda group, words: group.subgroup(words).index(),
    "contains": lambda group, words, w: w in group.subgroup(words),
    "conjugate_within": lambda group, words, *pair: group.subgroup(words).is_conjugate(*pair),
    "conjugates_into": lambda group, gens, ws: group.subgroup(gens).conjugate_into(ws) is not None,
}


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
        operation = OPERATIONS.get(case["op"]) or getattr(raag.Group, case["op"])
        assert repr(plain(operation(group, *case["args"]))) == repr(case["answer"]), case
