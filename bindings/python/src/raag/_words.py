"""A compact list of words."""

from __future__ import annotations

from array import array
from collections.abc import Iterator, Sequence
from functools import total_ordering
from typing import SupportsIndex, final, overload

from . import _arguments, _pickling
from ._calls import LETTER, SIZE, ffi


@final
@total_ordering
class Words(Sequence[list[int]]):
    """The representatives from `Group.classify`: a read-only list of words, stored in one array.

    It indexes, slices, iterates, compares, concatenates and pickles as a list of lists does, but
    makes a word's list only when asked for it. `list(words)` makes them all.
    """

    __slots__ = ("_letters", "_offsets")

    def __init__(self, *_: object) -> None:
        raise TypeError("only Group.classify makes Words; use a list of lists")

    def _hold(self, letters: memoryview, offsets: memoryview) -> Words:
        self._letters, self._offsets = letters.cast("i"), offsets.cast("P")
        return self

    def _rows(self) -> _arguments.Rows:
        letters = ffi.from_buffer(f"{LETTER}[]", self._letters)
        return letters, len(letters), ffi.from_buffer(f"{SIZE}[]", self._offsets), len(self) + 1

    def __len__(self) -> int:
        return len(self._offsets) - 1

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
        return self._letters[self._offsets[i] : self._offsets[i + 1]].tolist()

    def __iter__(self) -> Iterator[list[int]]:
        letters, offsets = self._letters, self._offsets
        return (letters[start:end].tolist() for start, end in zip(offsets, offsets[1:]))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Words):
            return self._offsets == other._offsets and self._letters == other._letters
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
        return _pickling.state(array("i", self._letters.tobytes()), array("Q", self._offsets))

    def __setstate__(self, state: _pickling.State) -> None:
        letters, offsets = _pickling.values(state)
        sizes = ffi.new(f"{SIZE}[]", offsets.tolist())
        self._hold(memoryview(letters).cast("B"), memoryview(ffi.buffer(sizes)))
