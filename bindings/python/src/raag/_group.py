"""Groups, and all that they answer about words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, Literal, SupportsIndex, Union, final

from . import _arguments, _calls, _extra, _pickling
from ._arguments import Columns, Word
from ._calls import LETTER, ROOMY, SIZE, CData, Function, Output, ffi, lib
from ._piling import Piling
from ._words import Words

if TYPE_CHECKING:
    import networkx

Relation = Literal["commuting", "noncommuting"]
Pairs = Union[Iterable[Iterable[SupportsIndex]], "networkx.Graph[Any]"]

_MOST_PAIRS_SHOWN = 100
_MOST_LETTERS_AHEAD = 1 << 14


@final
class Group:
    """A right-angled Artin group on the generators 1 to `rank`.

    Give either the pairs of generators that commute, or the pairs that do not. Each may be a
    networkx graph whose nodes are generators. With neither, the group is free.

    A group is immutable and hashable, it pickles, and threads may share it. Two groups are equal
    when their ranks and commuting pairs are. A method on words takes time linear in the words plus
    its answer, and releases the GIL. It reads a contiguous int32 array in place, so no other thread
    may write to that array during the call.
    """

    __slots__ = ("_handle", "_rank")

    def __init__(
        self, rank: int, *, commuting: Pairs | None = None, noncommuting: Pairs | None = None
    ) -> None:
        rank = _arguments.integer(rank, "rank")
        if noncommuting is None:
            new = lib.raag_new
            pairs = _arguments.pairs(() if commuting is None else commuting, "commuting", rank)
        elif commuting is None:
            new = lib.raag_new_noncommuting
            pairs = _arguments.pairs(noncommuting, "noncommuting", rank)
        else:
            raise ValueError("give commuting or noncommuting pairs, not both")
        self._hold(_calls.handle("raag", new, rank, *pairs))

    def _hold(self, handle: CData) -> Group:
        self._handle = handle
        self._rank: int = _calls.value(SIZE, lib.raag_rank, handle)
        return self

    @staticmethod
    def free(rank: int) -> Group:
        """The group in which no two generators commute."""
        return Group(rank)

    @staticmethod
    def free_abelian(rank: int) -> Group:
        """The group in which all generators commute."""
        return Group(rank, noncommuting=())

    @property
    def rank(self) -> int:
        """The number of generators."""
        return self._rank

    def commutes(self, a: int, b: int) -> bool:
        """Whether two letters commute. A generator commutes with itself."""
        letters = _arguments.integer(a, "a", LETTER), _arguments.integer(b, "b", LETTER)
        return _calls.holds(lib.raag_commutes, self._handle, *letters)

    def commuting_pairs(self) -> list[tuple[int, int]]:
        """The pairs a < b of generators that commute, sorted."""
        return _calls.pairs(0, lib.raag_commuting_pairs, self._handle)

    def noncommuting_pairs(self) -> list[tuple[int, int]]:
        """The pairs a < b of generators that do not commute, sorted."""
        return _calls.pairs(0, lib.raag_noncommuting_pairs, self._handle)

    def noncommuting_graph(self) -> networkx.Graph[int]:
        """The paper's defining graph, which joins the generators that do not commute."""
        graph: networkx.Graph[int] = _extra.require("networkx").Graph()
        graph.add_nodes_from(range(1, self._rank + 1))
        graph.add_edges_from(self.noncommuting_pairs())
        return graph

    def is_identity(self, w: Word) -> bool:
        """Whether the word is the identity."""
        return _calls.holds(lib.raag_is_identity, self._handle, *_arguments.word(w))

    def equal(self, w1: Word, w2: Word) -> bool:
        """Whether two words are the same element."""
        words = *_arguments.word(w1, "w1"), *_arguments.word(w2, "w2")
        return _calls.holds(lib.raag_equal, self._handle, *words)

    def is_conjugate(self, w1: Word, w2: Word) -> bool:
        """Whether two words are conjugate. It does not pay for the conjugator."""
        words, yes = (*_arguments.word(w1, "w1"), *_arguments.word(w2, "w2")), ffi.new("bool *")
        _calls.check(lib.raag_is_conjugate(self._handle, *words, yes, ffi.NULL, 0, ffi.NULL))
        return bool(yes[0])

    def conjugator(self, w1: Word, w2: Word) -> list[int] | None:
        """The word x with w1 = x^-1 w2 x, or None if the words are not conjugate.

        x is shortest between the cores, and inverted when the words are swapped. It is empty for
        equal elements, so test it with `is None`. Raises ValueError if it is past `MAX_LENGTH`.
        """
        words = *_arguments.word(w1, "w1"), *_arguments.word(w2, "w2")
        return next(iter(_calls.words(lib.raag_conjugator_list, self._handle, *words)), None)

    def normal_form(self, w: Word) -> list[int]:
        """The shortlex-least word for the element, where 1 < -1 < 2 < -2 < ..."""
        letters, length = _arguments.word(w)
        return _calls.word(length, lib.raag_normal_form, self._handle, letters, length)

    def class_representative(self, w: Word) -> list[int]:
        """A word that is the same for exactly the conjugates of w, and in every release."""
        letters, length = _arguments.word(w)
        return _calls.word(length, lib.raag_class_representative, self._handle, letters, length)

    def power(self, w: Word, exponent: int) -> list[int]:
        """The normal form of w^exponent. Raises ValueError if it is past `MAX_LENGTH`."""
        letters, length = _arguments.word(w)
        exponent = _arguments.integer(exponent, "exponent", "int64_t")
        return _calls.words(lib.raag_power_list, self._handle, letters, length, exponent)[0]

    def root(self, w: Word) -> tuple[list[int], int]:
        """The word r and the largest k >= 1 with r^k = w. The identity gives ([], 0)."""
        (letters, length), k = _arguments.word(w), ffi.new(f"{SIZE} *")
        return _calls.word(length, lib.raag_root, self._handle, letters, length, after=(k,)), k[0]

    def centraliser(self, w: Word) -> list[list[int]]:
        """Generators of the elements that commute with w.

        With w = c core c^-1, they are c r c^-1 for the root r of each factor of the core, then
        c g c^-1 for each generator g that is outside its support and commutes with all of it.
        """
        return _calls.words(lib.raag_centraliser_list, self._handle, *_arguments.word(w))

    centralizer = centraliser

    def classify(self, words: Iterable[Word], threads: int = 0) -> tuple[list[int], Words]:
        """The class of each word, numbered from 0 by first appearance, and their representatives.

        `words` may be a two-dimensional array with a word in each row, which is the fastest way.
        It runs on at most `threads` threads, or on all cores for 0; the answer is the same.
        """
        threads = _arguments.integer(threads, "threads")
        batch = words._rows() if isinstance(words, Words) else _arguments.rows(words, "word")
        _, letter_count, _, offset_count = batch
        classes, offsets = Output(SIZE, offset_count - 1), Output(SIZE, offset_count)
        letters = Output(LETTER, letter_count)
        _calls.fill(lib.raag_classify, (self._handle, *batch, threads), classes, letters, offsets)
        return classes.items(), Words.__new__(Words)._hold(letters.view(), offsets.view())

    def classes(self, length: int) -> Iterator[list[int]]:
        """The representatives of all classes of that length, lazily, in shortlex order."""
        length = _arguments.integer(length, "length")
        stream = _calls.handle("raag_classes", lib.raag_classes_new, self._handle, length)
        return _representatives(stream, length)

    def _counts(self, function: Function, length: int) -> list[int]:
        text = _calls.text(ROOMY, function, self._handle, _arguments.integer(length, "length"))
        return [int(count) for count in text.split()]

    def growth(self, length: int) -> list[int]:
        """The numbers of elements of lengths 0 to `length`.

        The cost is exponential in the rank. Past its limits it raises ValueError at once.
        """
        return self._counts(lib.raag_growth, length)

    def conjugacy_growth(self, length: int) -> list[int]:
        """As `growth`, for conjugacy classes, by the length of their shortest elements."""
        return self._counts(lib.raag_conjugacy_growth, length)

    def piling(self, w: Word) -> Piling:
        """The piling of a word."""
        return Piling._make(self, lib.raag_piling_new, self._handle, *_arguments.word(w))

    def piling_from_columns(self, columns: Columns) -> Piling:
        """The piling with these `Piling.columns`. Raises ValueError if the group has none."""
        beads = _arguments.columns(columns)
        return Piling._make(self, lib.raag_piling_from_columns, self._handle, *beads)

    def _graph(self, form: int, relation: Relation, names: Iterable[str]) -> str:
        if relation not in ("commuting", "noncommuting"):
            raise ValueError(f'relation must be "commuting" or "noncommuting", not {relation!r}')
        joined = lib.RAAG_COMMUTING if relation == "commuting" else lib.RAAG_NONCOMMUTING
        return _calls.picture(
            lib.raag_draw_graph, self._handle, form, joined, *_arguments.names(names)
        ).decode()

    def graph_svg(self, relation: Relation = "noncommuting", *, names: Iterable[str] = ()) -> str:
        """Draws the graph of the noncommuting or commuting pairs as SVG text, with a caption."""
        return self._graph(lib.RAAG_SVG, relation, names)

    def graph_dot(self, relation: Relation = "noncommuting", *, names: Iterable[str] = ()) -> str:
        """As `graph_svg`, in Graphviz's DOT language."""
        return self._graph(lib.RAAG_DOT, relation, names)

    def _shorter_list(self) -> tuple[Relation, int, Function]:
        """The relation that has fewer pairs, their number, and the function that lists them."""
        counts = ffi.new("uint64_t[2]")
        _calls.check(lib.raag_pair_counts(self._handle, counts, counts + 1))
        if counts[0] <= counts[1]:
            return "commuting", counts[0], lib.raag_commuting_pairs
        return "noncommuting", counts[1], lib.raag_noncommuting_pairs

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Group):
            return NotImplemented
        return _calls.holds(lib.raag_group_equal, self._handle, other._handle)

    def __hash__(self) -> int:
        return hash(_calls.value("uint64_t", lib.raag_group_hash, self._handle))

    def __repr__(self) -> str:
        relation, count, function = self._shorter_list()
        if count > _MOST_PAIRS_SHOWN:
            return f"<Group of rank {self._rank} with {count} {relation} pairs>"
        return f"Group({self._rank}, {relation}={_calls.pairs(0, function, self._handle)})"

    def __getstate__(self) -> _pickling.State:
        relation, _, function = self._shorter_list()
        return _pickling.state(self._rank, relation, _calls.pairs(0, function, self._handle))

    def __setstate__(self, state: _pickling.State) -> None:
        rank, relation, pairs = _pickling.values(state)
        Group.__init__(self, rank, **{relation: pairs})


def _representatives(stream: CData, length: int) -> Iterator[list[int]]:
    """Reads a stream in growing batches, so that the first word comes soon and the rest cheaply."""
    count, capacity = ffi.new(f"{SIZE} *"), 0
    while True:
        letters = _calls.word(capacity, lib.raag_classes_next, stream, after=(count,))
        if count[0] == 0:
            return
        for index in range(count[0]):
            yield letters[index * length : (index + 1) * length]
        capacity = max(length, min(2 * len(letters), _MOST_LETTERS_AHEAD))
