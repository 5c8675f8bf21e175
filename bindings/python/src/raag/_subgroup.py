"""Convex subgroups."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NoReturn, final, overload

from . import _arguments, _centraliser, _native, _pickling
from ._arguments import UINT64, Letters, Word, integer
from ._element import Element, gives_elements

if TYPE_CHECKING:
    from ._group import Group

_NativeWord = _native.Word
_MOST_EDGES_SHOWN = 100


@final
class Subgroup:
    """A convex subgroup, from `Group.subgroup` or `Group.stabiliser`.

    It has `in`, `==`, `<=`, `<`, `&`, and `H ** x` for x^-1 H x. The whole group may stand for the
    other subgroup. It is immutable and hashable, and it pickles. It keeps its limit for later
    searches, which raise ValueError if they reach it. A method without words answers with lists if
    the subgroup was given by lists, and else with elements.
    """

    __slots__ = ("_as_elements", "_group", "_limit", "_native")

    _native: _native.Subgroup
    _group: Group
    _limit: int
    _as_elements: bool

    def __init__(self, *_: object) -> None:
        raise TypeError("make a Subgroup with Group.subgroup")

    @property
    def group(self) -> Group:
        """The group in which it lies."""
        return self._group

    def gens(self) -> list[Any]:
        """The generators that it was given, or else some that are read from its complex."""
        return self._group._answers(self._native.generators(), self._as_elements)

    def _word(self, w: Word | str, name: str = "w") -> _NativeWord:
        return self._group._word(w, name)

    def _answer(self, x: _NativeWord | None, as_element: bool) -> Any:
        return None if x is None else self._group._answer(x, as_element)

    def __contains__(self, w: Word | str) -> bool:
        return _arguments.is_one(w) or self._native.contains(self._word(w))

    def express(self, w: Word | str) -> list[int] | None:
        """A member as a word in the `gens`, which count from 1, or None for a word outside."""
        word = self._native.express(self._word(w))
        return None if word is None else word.list()

    def index(self) -> int | None:
        """The number of cosets, or None if it is infinite."""
        return self._native.index()

    def index_in(self, other: Subgroup | Group) -> int | None:
        """The number of its cosets in `other`, or None if it is infinite.

        Raises ValueError unless it lies in `other`.
        """
        return self._native.index_in(self._peer(other)._native)

    def cells(self) -> tuple[int, int, int]:
        """The numbers of vertices, edges and squares of its complex."""
        return self._native.cells()

    @overload
    def conjugator(self, w1: Element | str, w2: Word | str) -> Element | None: ...  # type: ignore[overload-overlap]
    @overload
    def conjugator(self, w1: Word, w2: Element | str) -> Element | None: ...  # type: ignore[overload-overlap]
    @overload
    def conjugator(self, w1: Word, w2: Word) -> list[int] | None: ...
    def conjugator(self, w1: Word | str, w2: Word | str) -> Any:
        """A member x with w1 = x^-1 w2 x, or None. The words need not be members."""
        x = self._native.conjugator(self._word(w1, "w1"), self._word(w2, "w2"))
        return self._answer(x, gives_elements(w1) or gives_elements(w2))

    def is_conjugate(self, w1: Word | str, w2: Word | str) -> bool:
        """Whether some member conjugates one word to the other."""
        return self.conjugator(w1, w2) is not None

    def centraliser(self, w: Word | str) -> list[Any]:
        """Generators of the members that commute with w."""
        found = self._native.centraliser(word := self._word(w))
        return (
            _centraliser.generators(self._group, found, [word], self)
            if gives_elements(w)
            else found.lists()
        )

    centralizer = centraliser

    @overload
    def conjugate_into(self, words: Iterable[Letters]) -> list[int] | None: ...
    @overload
    def conjugate_into(self, words: Iterable[Element | str]) -> Element | None: ...
    @overload
    def conjugate_into(self, words: Iterable[Word | str]) -> Any | None: ...
    def conjugate_into(self, words: Iterable[Word | str]) -> Any:
        """An x in the whole group with each x^-1 w x a member, or None."""
        rows, as_elements = self._group._word_list(words)
        return self._answer(self._native.conjugate_into(rows), as_elements)

    def subgroup_conjugator(self, other: Subgroup | Group) -> Any | None:
        """An x with self = x^-1 other x, or None."""
        x = self._native.subgroup_conjugator(self._peer(other)._native)
        return self._answer(x, self._as_elements)

    def __pow__(self, x: Word | str) -> Subgroup:
        conjugate = self._native.conjugated(self._word(x, "x in H ** x"))
        return wrap(conjugate, self._group, self._limit, self._as_elements or gives_elements(x))

    def __xor__(self, _: object) -> NoReturn:
        raise _arguments.caret("H**x")

    def intersection(self, other: Subgroup | Group) -> Subgroup:
        """The members of both."""
        other = self._peer(other)
        both = self._native.intersection(other._native)
        return wrap(both, self._group, max(self._limit, other._limit), self._as_elements)

    __and__ = __rand__ = intersection

    def normaliser(self) -> Subgroup:
        """The elements x with x^-1 H x = H."""
        return wrap(self._native.normaliser(), self._group, self._limit, self._as_elements)

    normalizer = normaliser

    def is_normal(self) -> bool:
        """Whether its normaliser is the whole group."""
        return self.normaliser().index() == 1

    def normal_closure(self) -> Subgroup:
        """The least normal subgroup of the group that holds this one.

        That is seldom convex, and then the search raises ValueError at the subgroup's limit.
        """
        return wrap(self._native.normal_closure(), self._group, self._limit, self._as_elements)

    def normal_closure_under(self, words: Iterable[Word | str]) -> Subgroup:
        """As `normal_closure`, for the least subgroup that each of the words normalises."""
        rows, as_elements = self._group._word_list(words)
        closure = self._native.normal_closure_under(rows)
        return wrap(closure, self._group, self._limit, self._as_elements or as_elements)

    def presentation(self) -> tuple[list[Any], list[list[int]]]:
        """New generators, and relators in them: one for each square."""
        generators, relators = self._native.presentation()
        return self._group._answers(generators, self._as_elements), relators.lists()

    def rewrite(self, w: Word | str) -> list[int] | None:
        """A member as a word in the generators of the `presentation`, or None."""
        word = self._native.rewrite(self._word(w))
        return None if word is None else word.list()

    def _draw(self, form: str, names: Iterable[str]) -> str:
        return self._native.draw(form, _arguments.names(names) or list(self._group.names)).decode()

    def svg(self, *, names: Iterable[str] = ()) -> str:
        """Draws the vertices and edges of its complex as SVG text."""
        return self._draw("svg", names)

    def dot(self, *, names: Iterable[str] = ()) -> str:
        """As `svg`, in Graphviz's DOT language."""
        return self._draw("dot", names)

    def tikz(self, *, names: Iterable[str] = ()) -> str:
        """As `svg`, for LaTeX."""
        return self._draw("tikz", names)

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg() if self.cells()[1] <= _MOST_EDGES_SHOWN else None
        except ValueError:  # The rank is too large, so the notebook prints it.
            return None

    def _peer(self, other: Subgroup | Group) -> Subgroup:
        if not isinstance(other, (Subgroup, type(self._group))):
            raise _arguments.wrong_type("other", "a Subgroup or a Group", other)
        if not self._group._mixes_with(other._group if isinstance(other, Subgroup) else other):
            raise ValueError("the subgroups lie in different groups")
        return other if isinstance(other, Subgroup) else generated(other, letters_of(other))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Subgroup):
            return self._native == other._native and self._group._mixes_with(other._group)
        if isinstance(other, type(self._group)):
            return self.index() == 1 and self._group._mixes_with(other)
        if isinstance(other, list) and other and all(w in self._group for w in other):
            raise TypeError("to compare a subgroup with a list of words, call Group.subgroup on it")
        if isinstance(other, (Element, int)) and other == 1 and self.cells()[1] == 0:
            raise TypeError("the trivial subgroup is no element: compare with G.subgroup([])")
        return NotImplemented

    def __le__(self, other: Subgroup | Group) -> bool:
        return other is self._group or self._native.is_subgroup_of(self._peer(other)._native)

    def __lt__(self, other: Subgroup | Group) -> bool:
        return self <= other and self != other

    def __ge__(self, other: Subgroup | Group) -> bool:
        return self._peer(other) <= self

    def __gt__(self, other: Subgroup | Group) -> bool:
        return self._peer(other) < self

    def __hash__(self) -> int:
        return hash(self._group if self.index() == 1 else self._native)

    def __repr__(self) -> str:
        index = self.index()
        return (
            f"<Subgroup of {f'index {index}' if index else 'infinite index'}, cells {self.cells()}>"
        )

    def __copy__(self) -> Subgroup:
        return self

    def __deepcopy__(self, _: object) -> Subgroup:
        return self

    def __getstate__(self) -> _pickling.State:
        stored = self._native.store().lists()
        return _pickling.state(self._group, stored, self._limit, self._as_elements, version=2)

    def __setstate__(self, state: _pickling.State) -> None:
        values = _pickling.values(state, latest=2)
        with _pickling.opening("subgroup"):
            group, lists, limit, as_elements = values
            stored, limit = _arguments.rows(lists, "list"), integer(limit, "its limit", UINT64)
            if state[0] == 1:  # The lists are generators, which may not fold within the limit.
                stored = _native.Subgroup(group._native, stored, UINT64[-1]).store()
            self._native = _native.Subgroup.restore(group._native, stored, limit)
        self._group, self._limit, self._as_elements = group, limit, as_elements


def wrap(native: _native.Subgroup, group: Group, limit: int, as_elements: bool) -> Subgroup:
    """The subgroup, which answers with elements or with lists."""
    made = object.__new__(Subgroup)
    made._native, made._group, made._limit, made._as_elements = native, group, limit, as_elements
    return made


def generated(
    group: Group, words: _native.Words, limit: int = _native.WORK_LIMIT, as_elements: bool = True
) -> Subgroup:
    """The subgroup that the words generate."""
    return wrap(_native.Subgroup(group._native, words, limit), group, limit, as_elements)


def letters_of(group: Group) -> _native.Words:
    """The generators of the whole group."""
    return _native.Words.table(_arguments.word(range(1, group.rank + 1)), group.rank)
