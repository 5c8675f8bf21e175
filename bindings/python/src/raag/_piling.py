"""Pilings, and the steps of the algorithm."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal, Union, final

from . import _arguments, _native, _pickling, _pictures

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._group import Group

Apex = Union[Literal["largest", "smallest"], int]


def _apex(apex: Apex) -> int:
    named = {"largest": 0, "smallest": -1}
    if isinstance(apex, str):
        if apex in named:
            return named[apex]
    elif (generator := _arguments.integer(apex, "apex", _arguments.INT32)) > 0:
        return generator
    raise ValueError(f'apex must be "largest", "smallest" or a generator, not {apex!r}')


_NativePiling = _native.Piling


@final
class Piling:
    """The piling of a group element. It is immutable and hashable, and it pickles.

    `Group.piling` and `Group.piling_from_columns` make one. Pilings are equal when their groups and
    elements are. A notebook shows one as a picture. Each method takes linear time.
    """

    __slots__ = ("_group", "_native")

    _group: Group
    _native: _NativePiling

    def __init__(self, *_: object) -> None:
        raise TypeError("make a Piling with Group.piling or Group.piling_from_columns")

    @staticmethod
    def _of(group: Group, native: _NativePiling) -> Piling:
        piling = object.__new__(Piling)
        piling._group, piling._native = group, native
        return piling

    @property
    def group(self) -> Group:
        """The group of the element."""
        return self._group

    def normal_form(self) -> list[int]:
        """The shortlex-least word for the element."""
        return self._native.normal_form().list()

    def columns(self) -> list[list[int]]:
        """One column for each generator, of beads 1, -1 and 0 from bottom to top."""
        return self._native.columns()

    def product(self, other: Piling) -> Piling:
        """`self * other`. Raises ValueError if their groups differ."""
        if not isinstance(other, Piling):
            raise _arguments.wrong_type("other", "a Piling", other)
        if self._group._native == other._group._native and not self._group._mixes_with(
            other._group
        ):
            raise ValueError("one name means different generators in the pilings' groups")
        return Piling._of(self._group, self._native.product(other._native))

    def inverse(self) -> Piling:
        """The piling of the inverse."""
        return Piling._of(self._group, self._native.inverse())

    def cyclically_reduce(self) -> tuple[Piling, list[int]]:
        """The core, and the word c with self = c core c^-1, without cancellation."""
        core, c = self._native.cyclically_reduce()
        return Piling._of(self._group, core), c.list()

    def support(self) -> list[int]:
        """The generators that have a letter in the piling, sorted."""
        return self._native.support().list()

    def components(self) -> list[list[int]]:
        """The components of the noncommuting graph on the support, by smallest generator."""
        return self._native.components().lists()

    def factors(self) -> list[Piling]:
        """One piling for each of the `components`."""
        return [Piling._of(self._group, factor) for factor in self._native.factors()]

    def pyramidal_decomposition(self, apex: Apex = "largest") -> tuple[Piling, Piling]:
        """(p0, p1) with self = p0 p1, where p1 is the apex's first letter and all above it.

        Raises ValueError if the piling is split, or the apex is outside its support.
        """
        p0, p1 = self._native.pyramidal_decomposition(_apex(apex))
        return Piling._of(self._group, p0), Piling._of(self._group, p1)

    def pyramid(self, apex: Apex = "largest") -> tuple[Piling, list[int]]:
        """The pyramid c^-1 self c, whose only bottom letter is the apex's, and the word c.

        The apex is "largest", "smallest" or a generator's number.
        Only the largest apex decides conjugacy rightly; the paper's examples use the smallest.
        Raises ValueError as `pyramidal_decomposition` does, or if it is not cyclically reduced.
        """
        pyramid, c = self._native.pyramid(_apex(apex))
        return Piling._of(self._group, pyramid), c.list()

    def svg(self, *, names: Iterable[str] = (), **options: Unpack[_pictures.Options]) -> str:
        """Draws the piling as SVG text. See `columns_svg` for the options."""
        labels = _arguments.names(names) or self._group.names
        return self._native.draw("svg", _pictures.look(labels, options)).decode()

    def tikz(self, *, names: Iterable[str] = (), **options: Unpack[_pictures.Options]) -> str:
        """As `svg`, for LaTeX."""
        labels = _arguments.names(names) or self._group.names
        return self._native.draw("tikz", _pictures.look(labels, options)).decode()

    def png(self, **options: Unpack[_pictures.Options]) -> bytes:
        """Draws the piling as the bytes of a PNG file. See `columns_svg` for the options."""
        return self._native.draw("png", _pictures.look((), options))

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg(scale=30)
        except ValueError:  # It is too large to draw, so the notebook prints it.
            return None

    def __mul__(self, other: Piling) -> Piling:
        return self.product(other) if isinstance(other, Piling) else NotImplemented

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Piling):
            return NotImplemented
        return self._native == other._native and self._group._mixes_with(other._group)

    def __hash__(self) -> int:
        return hash((self._group, self._native.normal_form()))

    def __repr__(self) -> str:
        return f"{self._group!r}.piling({self.normal_form()})"

    def __getstate__(self) -> _pickling.State:
        return _pickling.state(self._group, self.normal_form())

    def __setstate__(self, state: _pickling.State) -> None:
        self._group, w = _pickling.values(state)
        self._native = self._group.piling(w)._native


def column_support(columns: _arguments.Columns) -> list[int]:
    """The numbers, from 1, of the columns that hold a bead 1 or -1. It needs no group."""
    return _native.column_support(_arguments.columns(columns)).list()


def cyclic_permutation(w: _arguments.Word, v: _arguments.Word) -> int | None:
    """The least k with `w[k:] + w[:k] == v`, or None. It takes linear time."""
    return _native.cyclic_permutation(_arguments.word(w), _arguments.word(v, "v"))
