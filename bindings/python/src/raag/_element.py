"""Elements of a group."""

from __future__ import annotations

from collections.abc import Iterator
from functools import total_ordering
from itertools import groupby
from typing import TYPE_CHECKING, Any, SupportsIndex, final

from . import _arguments, _native, _pickling

if TYPE_CHECKING:
    from ._group import Group

_MOST_LETTERS_TYPESET = 1000


@final
@total_ordering
class Element:
    """An element of a `Group`, kept in normal form. Call the group on a word to make one.

    It has `*`, `/`, `~` (the inverse), `**` with an integer, and `g ** x` for x^-1 g x. `<` is the
    shortlex order. `len` and `list` give its normal form's length and letters. It is immutable and
    hashable, and it pickles. Every element is true, even the identity.
    """

    __slots__ = ("_group", "_word")

    _group: Group
    _word: _native.Word

    def __init__(self, *_: object) -> None:
        raise TypeError("make an Element by calling its group on a word")

    @property
    def group(self) -> Group:
        """The group that it belongs to."""
        return self._group

    def to_sage(self) -> Any:
        """The same element of `self.group.to_sage()`."""
        group = self._group.to_sage()
        return (
            group([[generator - 1, n] for generator, n in self._syllables()])
            if len(self)
            else group.one()
        )

    def _syllables(self) -> list[tuple[int, int]]:
        """Each run of one letter, as its generator and its exponent."""
        return [(abs(x), len(list(run)) * (1 if x > 0 else -1)) for x, run in groupby(self)]

    def __mul__(self, other: Element) -> Element:
        if not isinstance(other, Element):
            return NotImplemented
        group = self._group
        return element(group, group._native.product(self._word, group._word(other)))

    def __invert__(self) -> Element:
        return self**-1

    def __truediv__(self, other: Element) -> Element:
        return self * ~other if isinstance(other, Element) else NotImplemented

    def __pow__(self, exponent: SupportsIndex | Element) -> Element:
        if isinstance(exponent, Element):
            return self._group(~exponent) * self * exponent
        n = _arguments.integer(exponent, "exponent", _arguments.INT64)
        return element(self._group, self._group._native.power(self._word, n))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Element):
            return NotImplemented
        return self._word == other._word and other in self._group

    def __lt__(self, other: Element) -> bool:
        return (
            self._word < self._group._word(other) if isinstance(other, Element) else NotImplemented
        )

    def __hash__(self) -> int:
        return hash((self._group._native, self._word))

    def __bool__(self) -> bool:
        return True

    def __len__(self) -> int:
        return len(self._word)

    def __iter__(self) -> Iterator[int]:
        return iter(self._word.list())

    def __repr__(self) -> str:
        return self._group.names._native.format_word(self._word).decode()

    def _latex_(self) -> str:
        """The element in LaTeX, as Sage asks for it."""
        return self._group.names._native.word_latex(self._word).decode()

    def _repr_latex_(self) -> str | None:
        return f"${self._latex_()}$" if len(self) <= _MOST_LETTERS_TYPESET else None

    def __getstate__(self) -> _pickling.State:
        return _pickling.state(self._group, self._word.list())

    def __setstate__(self, state: _pickling.State) -> None:
        self._group, letters = _pickling.values(state)
        self._word = self._group(letters)._word


def element(group: Group, normal_form: _native.Word) -> Element:
    """The element with this normal form."""
    made = object.__new__(Element)
    made._group, made._word = group, normal_form
    return made
