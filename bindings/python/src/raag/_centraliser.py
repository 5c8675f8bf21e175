"""The generators of a centraliser."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from . import _arguments, _native
from ._element import Element

if TYPE_CHECKING:
    from ._group import Group


class Centraliser(list[Element]):
    """A list of generators, in which `in` finds every element that they generate."""

    __slots__ = ("_is_member",)

    _is_member: Callable[[Any], bool]

    def __contains__(self, g: object) -> bool:
        return self._is_member(g) or super().__contains__(g)

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)


def generators(
    group: Group, found: _native.Words, words: list[_native.Word], within: Any
) -> Centraliser:
    """The generators that were `found` for the members of `within` that commute with the words."""

    def is_member(g: Any) -> bool:
        if _arguments.is_one(g):
            return True
        if g not in group:
            return False
        x, product = group(g)._word, group._native.product
        return g in within and all(product(x, w) == product(w, x) for w in words)

    answer = Centraliser(group._answers(found, True))
    answer._is_member = is_member
    return answer
