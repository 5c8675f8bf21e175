"""Words, pairs and presentations as text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import final

from . import _arguments, _calls, _pickling
from ._calls import CHAR, SIZE, CData, Output, ffi, lib
from ._group import Group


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

    __slots__ = ("_handle", "_longest", "_names")

    def __init__(self, names: Iterable[str]) -> None:
        self._hold(_calls.handle("raag_names", lib.raag_names_new, *_arguments.names(names)))

    def _hold(self, handle: CData) -> Names:
        self._handle = handle
        encoded = _calls.rows(Output(CHAR, 0), 0, lib.raag_names_list, handle)
        self._names = [str(name, "utf-8") for name in encoded]
        self._longest = max(map(len, encoded), default=len(str(self.rank)))
        return self

    @staticmethod
    def parse(text: str) -> Names:
        """The names in one text, such as "a, b, c"."""
        handle = _calls.handle("raag_names", lib.raag_names_parse, *_arguments.text(text))
        return Names.__new__(Names)._hold(handle)

    @staticmethod
    def numbered(rank: int) -> Names:
        """The generators go by number, 1 to `rank`, so that words are lists of integers."""
        size = _arguments.integer(rank, "rank")
        handle = _calls.handle("raag_names", lib.raag_names_numbered, size)
        return Names.__new__(Names)._hold(handle)

    @property
    def rank(self) -> int:
        """The number of generators."""
        return int(_calls.value(SIZE, lib.raag_names_rank, self._handle))

    def parse_word(self, text: str) -> list[int]:
        """Reads a word, such as "[1,1,-2]", "a^2*b^-1", "aaB" or "Comm(a,b)". Nothing cancels.

        Raises ValueError, with the place, if the text is no word or is ambiguous.
        """
        return _calls.words(lib.raag_parse_word_list, self._handle, *_arguments.text(text))[0]

    def parse_pairs(self, text: str) -> list[tuple[int, int]]:
        """Reads pairs of generators, such as "[(1,4),(2,3)]" or "a-d, b-c"."""
        encoded, length = _arguments.text(text)
        return _calls.pairs(length, lib.raag_parse_pairs, self._handle, encoded, length)

    def format_word(self, w: _arguments.Word) -> str:
        """Prints a word so that `parse_word` gives it back."""
        letters, length = _arguments.word(w)
        capacity = (self._longest + 4) * length + 2
        return _calls.text(capacity, lib.raag_format_word, self._handle, letters, length)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Names):
            return NotImplemented
        return (self.rank, self._names) == (other.rank, other._names)

    def __hash__(self) -> int:
        return hash((self.rank, *self._names))

    def __repr__(self) -> str:
        return f"Names({self._names})" if self._names else f"Names.numbered({self.rank})"

    def __getstate__(self) -> _pickling.State:
        return _pickling.state(self.rank, list(self))

    def __setstate__(self, state: _pickling.State) -> None:
        rank, names = _pickling.values(state)
        self._hold((Names(names) if names else Names.numbered(rank))._handle)


def parse_presentation(text: str) -> tuple[Group, Names]:
    """The group and the names of a presentation, such as "<a,b,c | [a,b], bc=cb>".

    Raises ValueError, naming the relation, unless each says that two generators commute.
    """
    group, names = ffi.new("raag_t **"), ffi.new("raag_names_t **")
    _calls.check(lib.raag_parse_presentation(*_arguments.text(text), group, names))
    handles = _calls.own("raag", group[0]), _calls.own("raag_names", names[0])
    return Group.__new__(Group)._hold(handles[0]), Names.__new__(Names)._hold(handles[1])
