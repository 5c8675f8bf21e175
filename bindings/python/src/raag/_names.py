"""Words, pairs and presentations as text."""

from __future__ import annotations

import reprlib
from collections.abc import Iterable, Iterator
from typing import final

from . import _arguments, _native, _pickling, _warnings
from ._warnings import WarningKind


@final
class Names:
    """What a group's generators are called. It reads and prints words.

    A name starts with a letter of any script, and goes on with letters, digits, _ and '. Iterating
    gives the names, or nothing if the generators go by number. It is immutable, and it pickles.

    >>> names = Names(["a", "b"])
    >>> names.parse_word("a^2 B")
    [1, 1, -2]
    >>> names.format_word([1, 1, -2])
    'a^2*b^-1'
    """

    __slots__ = ("_native", "_numbers")

    def __init__(self, names: Iterable[str]) -> None:
        self._hold(_native.Names([name.encode() for name in _arguments.names(names)]))

    def _hold(self, native: _native.Names) -> Names:
        self._native = native
        self._numbers = {name.decode(): number for number, name in enumerate(native.list(), 1)}
        return self

    @staticmethod
    def _of(native: _native.Names) -> Names:
        return Names.__new__(Names)._hold(native)

    def _labels(self) -> list[str]:
        """The names, or a1, a2, ... if there are none."""
        return list(self) or [f"a{number + 1}" for number in range(self.rank)]

    def _number(self, name: str) -> int:
        if name not in self._numbers:
            raise ValueError(f"{name!r} names no generator of {reprlib.repr(list(self))}")
        return self._numbers[name]

    @staticmethod
    def parse(text: str) -> Names:
        """The names in one text, such as "a, b, c".

        It warns if capitals among them may be inverses, or if one name such as "abc" may be
        several. `Names([...])` says that they are not.
        """
        _, native, found = _native.read_names(_arguments.text(text))
        _warnings.show(found)
        return Names._of(native)

    @staticmethod
    def numbered(rank: int) -> Names:
        """The generators go by number, 1 to `rank`, so that words are lists of integers."""
        return Names._of(_native.Names.numbered(_arguments.integer(rank, "rank")))

    @property
    def rank(self) -> int:
        """The number of generators."""
        return self._native.rank()

    def parse_word(self, text: str) -> list[int]:
        """Reads a word, such as "[1,1,-2]", "a^2*b^-1", "aaB" or "Comm(a,b)". Nothing cancels.

        Raises ValueError, with the place, if the text is no word or is ambiguous.
        """
        return self._native.parse_word(_arguments.text(text)).list()

    def parse_pairs(self, text: str) -> list[tuple[int, int]]:
        """Reads pairs of generators, such as "[(1,4),(2,3)]" or "a-d, b-c".

        It warns if the text may mean another graph. `read_graph` can say which is meant.
        """
        pairs = self._native.parse_pairs(encoded := _arguments.text(text))
        _, _, found = _native.read_graph(encoded, self._native, None, None, None)
        _warnings.show(found, settled=[WarningKind.CAPITALS])
        return _arguments.tuples(pairs)

    def format_word(self, w: _arguments.Word | str) -> str:
        """Prints a word so that `parse_word` gives it back."""
        word = self._native.parse_word(w.encode()) if isinstance(w, str) else _arguments.word(w)
        return self._native.format_word(word).decode()

    def __iter__(self) -> Iterator[str]:
        return iter(self._numbers)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Names):
            return NotImplemented
        return (self.rank, self._numbers) == (other.rank, other._numbers)

    def __hash__(self) -> int:
        return hash((self.rank, *self))

    def __repr__(self) -> str:
        return f"Names({list(self)})" if self._numbers else f"Names.numbered({self.rank})"

    def __getstate__(self) -> _pickling.State:
        return _pickling.state(self.rank, list(self))

    def __setstate__(self, state: _pickling.State) -> None:
        rank, names = _pickling.values(state)
        self._hold((Names(names) if names else Names.numbered(rank))._native)
