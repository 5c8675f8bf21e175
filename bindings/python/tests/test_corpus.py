"""The corpus that drives every language."""

from support import CASES

import raag

# Any other operation is the group's method of that name.
OPERATIONS = {
    "classify": lambda group, words: group.classify(words)[0],
    "elements": lambda group, length: list(group.elements(length)),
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
