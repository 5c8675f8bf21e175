"""Elements of a group."""

from __future__ import annotations

from array import array
from collections.abc import Iterator
from functools import total_ordering
from itertools import groupby
from numbers import Integral
from typing import TYPE_CHECKING, Any, NoReturn, SupportsIndex, final

from . import _arguments, _native, _pickling
from ._piling import Piling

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

    It equals a list of letters that spells it, and the identity equals 1. Text or a tuple has
    another hash, so `==` raises TypeError where one of those spells it.
    """

    __slots__ = ("_group", "_word")

    _group: Group
    _word: _native.Word

    # This tells pandas that an element is one value, though it has a length.
    ndim = 0

    def __init__(self, *_: object) -> None:
        raise TypeError("make an Element by calling its group on a word")

    @property
    def group(self) -> Group:
        """The group that it belongs to."""
        return self._group

    def order(self) -> int | None:
        """The least n above 0 for which `self**n` is the identity, or None if there is none."""
        return self._group._native.order(self._word)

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

    def inverse(self) -> Element:
        """`~self`."""
        return self**-1

    __invert__ = inverse

    def __truediv__(self, other: Element) -> Element:
        return self * ~other if isinstance(other, Element) else NotImplemented

    def __pow__(self, exponent: SupportsIndex | Element | str) -> Element:
        if isinstance(exponent, (Element, str)):
            x = self._group(exponent)
            return ~x * self * x
        n = _arguments.integer(exponent, "exponent", _arguments.INT64)
        return element(self._group, self._group._native.power(self._word, n))

    def __xor__(self, _: object) -> NoReturn:
        raise _arguments.caret("g**2 or g**x")

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Element):
            return self._word == other._word and other in self._group
        if _arguments.is_one(other):
            return len(self) == 0
        if isinstance(other, list):
            return self._is_spelt_by(other)
        is_word = isinstance(other, (str, tuple, range, array, Piling)) and other != ""
        if is_word and self._is_spelt_by(other):
            kind = type(other).__name__
            raise TypeError(f"to compare an element with a {kind}, call the group on the {kind}")
        return NotImplemented

    def _is_spelt_by(self, w: Any) -> bool:
        try:
            return self._group(w)._word == self._word
        except ValueError:
            return False

    def __lt__(self, other: Element) -> bool:
        return (
            self._word < self._group._word(other) if isinstance(other, Element) else NotImplemented
        )

    def __hash__(self) -> int:
        return hash((self._group._native, self._word) if len(self._word) else 1)

    def __bool__(self) -> bool:
        return True

    def __len__(self) -> int:
        return len(self._word)

    def __iter__(self) -> Iterator[int]:
        return iter(self._word.list())

    def __contains__(self, letter: object) -> bool:
        if isinstance(letter, Integral) and -self._group.rank <= int(letter) < 0:
            letter = [letter]  # An involution's inverse is spelt as the involution.
        if isinstance(letter, (Element, str, list, tuple)):
            if len(g := self._group(letter)) != 1:
                raise ValueError(f"`in` looks for one letter of an element, and {g} is not one")
            (letter,) = g
        return letter in self._word.list()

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


def gives_elements(w: object) -> bool:
    """Whether a method that is given this word answers with elements, and not with lists."""
    return isinstance(w, (Element, str))
