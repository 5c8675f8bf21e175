"""A compact list of words."""

from __future__ import annotations

from array import array
from collections.abc import Iterator, Sequence
from functools import total_ordering
from typing import SupportsIndex, final, overload

from . import _arguments, _native, _pickling

_NativeWords = _native.Words


@final
@total_ordering
class Words(Sequence[list[int]]):
    """The representatives from `Group.classify`: a read-only list of words, stored in one array.

    It indexes, slices, iterates, compares, concatenates and pickles as a list of lists does, but
    makes a word's list only when asked for it. `list(words)` makes them all.
    """

    __slots__ = ("_native",)

    _native: _NativeWords

    def __init__(self, *_: object) -> None:
        raise TypeError("only Group.classify makes Words; use a list of lists")

    @staticmethod
    def _of(native: _NativeWords) -> Words:
        words = object.__new__(Words)
        words._native = native
        return words

    def __len__(self) -> int:
        return len(self._native)

    @overload
    def __getitem__(self, index: SupportsIndex) -> list[int]: ...
    @overload
    def __getitem__(self, index: slice) -> list[list[int]]: ...
    def __getitem__(self, index: SupportsIndex | slice) -> list[int] | list[list[int]]:
        if isinstance(index, slice):
            return [self[i] for i in range(len(self))[index]]
        try:
            i = range(len(self))[index]
        except IndexError:
            raise IndexError(f"index {index} is outside a list of {len(self)} words") from None
        return self._native.word(i).list()

    def __iter__(self) -> Iterator[list[int]]:
        return (self._native.word(index).list() for index in range(len(self)))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Words):
            return self._native == other._native
        if isinstance(other, list):
            return len(self) == len(other) and all(a == b for a, b in zip(self, other))
        return NotImplemented

    def __lt__(self, other: Words | list[list[int]]) -> bool:
        return list(self) < list(other) if isinstance(other, (Words, list)) else NotImplemented

    def __add__(self, other: Words | list[list[int]]) -> list[list[int]]:
        return [*self, *other] if isinstance(other, (Words, list)) else NotImplemented

    def __radd__(self, other: list[list[int]]) -> list[list[int]]:
        return [*other, *self] if isinstance(other, list) else NotImplemented

    def __repr__(self) -> str:
        return repr(list(self))

    def __getstate__(self) -> _pickling.State:
        # An array's own pickle is the same on every byte order.
        letters = array("i", self._native.flat().bytes())
        return _pickling.state(letters, array("Q", self._native.ends()))

    def __setstate__(self, state: _pickling.State) -> None:
        letters, offsets = _pickling.values(state)
        words = (letters[start:end].tolist() for start, end in zip(offsets, offsets[1:]))
        self._native = _arguments.rows(words, "word")
