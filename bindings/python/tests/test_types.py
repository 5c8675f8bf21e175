"""The types that mypy gives a user's program."""

from support import python

PROGRAM = """
from typing import Any
from typing_extensions import assert_type
from raag import Element, Group, Homomorphism, Subgroup, Words

G = Group("<a,b>")
a, H, f = G("a"), G.subgroup("a"), G.homomorphism({})
"""
TYPES = {
    "Element | None": [
        "G.conjugator(a, [1])",
        "G.conjugator([1], a)",
        "G.conjugator('a', [1])",
        "H.conjugator(a, a)",
        "H.conjugator([1], 'a')",
        "H.conjugate_into([a])",
        "G.simultaneous_conjugator([[1]], [a])",
        "G.simultaneous_conjugator('a', [[1]])",
        "f.twisted_conjugator([1], a)",
    ],
    "list[int] | None": [
        "G.conjugator([1], [1])",
        "H.conjugator([1], [1])",
        "H.conjugate_into([[1]])",
        "G.simultaneous_conjugator([[1]], [[1]])",
        "f.twisted_conjugator([1], [1])",
    ],
    # The answer's type is known only when the program runs.
    "Any | None": [
        "H.conjugate_into([a, [1]])",
        "H.subgroup_conjugator(H)",
        "f.inner_conjugator()",
    ],
    "Any": ["G.classify([a, [1]])[1]"],
    "Words": ["G.classify([[1]])[1]"],
    "list[Element]": ["G.classify([a, 'b'])[1]", "G.centraliser('a')"],
    "Element": ["G.normal_form('a')", "G.power('a', 2)", "f('a')", "a.inverse()", "~a"],
    "tuple[list[Element], Homomorphism]": ["G.minimise([a])", "G.minimize('a', untwisted=True)"],
    "tuple[list[list[int]], Homomorphism]": ["G.minimise([[1]], limit=5)"],
    "Homomorphism | None": ["G.automorphism_between([a], [[1]])"],
    "Subgroup": ["f(H)", "H**a", "H & G"],
}


def test_each_answer_has_its_type(tmp_path):
    lines = [f"assert_type({call}, {kind})" for kind, calls in TYPES.items() for call in calls]
    (tmp_path / "program.py").write_text(PROGRAM + "\n".join(lines), "utf-8")
    python("-m", "mypy", "--strict", "program.py", cwd=tmp_path)
