"""The groups and words of Sage and SymPy. Whoever has one has imported its package."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from importlib import import_module
from typing import Any

from ._names import Names

_SAGE_GROUPS = [
    ("sage.groups.free_group", "FreeGroup_class"),
    ("sage.groups.finitely_presented", "FinitelyPresentedGroup"),
]
_SYMPY_GROUPS = [
    ("sympy.combinatorics.free_groups", "FreeGroup"),
    ("sympy.combinatorics.fp_groups", "FpGroup"),
]


def _is_instance(thing: object, module: str, name: str) -> bool:
    return module in sys.modules and isinstance(thing, getattr(sys.modules[module], name))


def is_group(thing: object) -> bool:
    """Whether it is free or finitely presented, as Sage's right-angled Artin groups are."""
    return any(_is_instance(thing, *kind) for kind in (*_SAGE_GROUPS, *_SYMPY_GROUPS))


def presentation(group: Any) -> str:
    """The text of such a group's presentation."""
    if any(_is_instance(group, *kind) for kind in _SYMPY_GROUPS):
        # `Names` refuses a symbol that would be read as something else.
        names = Names([str(generator) for generator in group.generators])
        relators = [relator for relator in group.relators if not relator.is_identity]
    else:
        names = group.variable_names()
        relators = group.relations() if hasattr(group, "relations") else []
    return f"<{', '.join(names)} | {', '.join(map(str, relators))}>"


def syllables(word: Any) -> list[tuple[str, int]] | None:
    """The names and exponents of a word from SymPy or Sage, or None for anything else."""
    if _is_instance(word, "sympy.combinatorics.free_groups", "FreeGroupElement"):
        return [(str(symbol), int(exponent)) for symbol, exponent in word.array_form]
    if _is_instance(word, "sage.groups.free_group", "FreeGroupElement"):
        names = word.parent().variable_names()
        return [(names[abs(letter) - 1], 1 if letter > 0 else -1) for letter in word.Tietze()]
    return None


def sage_group(names: list[str], noncommuting: Iterable[tuple[int, int]]) -> Any:
    """Sage's group, whose graph joins the generators that do not commute."""
    try:
        graphs, groups = import_module("sage.graphs.graph"), import_module("sage.groups.raag")
    except ModuleNotFoundError as error:
        raise ImportError("this needs Sage") from error
    vertices_and_edges = [list(range(len(names))), [(a - 1, b - 1) for a, b in noncommuting]]
    return groups.RightAngledArtinGroup(
        graphs.Graph(vertices_and_edges, format="vertices_and_edges"), names
    )
