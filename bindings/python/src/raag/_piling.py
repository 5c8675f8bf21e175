"""Pilings, and the steps of the algorithm."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal, Union, final

from . import _arguments, _calls, _pickling, _pictures
from ._calls import BEAD, LETTER, SIZE, CData, Function, Output, ffi, lib

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._group import Group

Apex = Union[Literal["largest", "smallest"], int]


def _apex(apex: Apex) -> int:
    named: dict[str, int] = {"largest": lib.RAAG_APEX_LARGEST, "smallest": lib.RAAG_APEX_SMALLEST}
    if isinstance(apex, str):
        if apex in named:
            return named[apex]
    elif (generator := _arguments.integer(apex, "apex", LETTER)) > 0:
        return generator
    raise ValueError(f'apex must be "largest", "smallest" or a generator, not {apex!r}')


@final
class Piling:
    """The piling of a group element. It is immutable and hashable, and it pickles.

    `Group.piling` and `Group.piling_from_columns` make one. Pilings are equal when their groups and
    elements are. A notebook shows one as a picture. Each method takes linear time.
    """

    __slots__ = ("_group", "_handle")

    _group: Group
    _handle: CData

    def __init__(self, *_: object) -> None:
        raise TypeError("make a Piling with Group.piling or Group.piling_from_columns")

    @staticmethod
    def _own(group: Group, pointer: CData) -> Piling:
        piling = Piling.__new__(Piling)
        piling._group, piling._handle = group, _calls.own("raag_piling", pointer)
        return piling

    @staticmethod
    def _make(group: Group, function: Function, *arguments: object) -> Piling:
        return Piling._own(group, _calls.value("raag_piling_t *", function, *arguments))

    def _length(self) -> int:
        length = ffi.new(f"{SIZE} *")
        lib.raag_piling_normal_form(self._handle, ffi.NULL, 0, length)
        return int(length[0])

    def _most_generators(self) -> int:
        return min(self._length(), self._group.rank)

    def _with_conjugator(self, function: Function, *arguments: object) -> tuple[Piling, list[int]]:
        pointer, c = ffi.new("raag_piling_t **"), Output(LETTER, self._length())
        _calls.fill(function, (self._handle, *arguments, pointer), c)
        return Piling._own(self._group, pointer[0]), c.items()

    @property
    def group(self) -> Group:
        """The group of the element."""
        return self._group

    def normal_form(self) -> list[int]:
        """The shortlex-least word for the element."""
        return _calls.word(self._length(), lib.raag_piling_normal_form, self._handle)

    def columns(self) -> list[list[int]]:
        """One column for each generator, of beads 1, -1 and 0 from bottom to top."""
        beads = Output(BEAD, 0)  # The first call only counts them.
        return _calls.rows(beads, self._group.rank, lib.raag_piling_columns, self._handle)

    def product(self, other: Piling) -> Piling:
        """`self * other`. Raises ValueError if their groups differ."""
        if not isinstance(other, Piling):
            raise _arguments.wrong_type("other", "a Piling", other)
        return Piling._make(self._group, lib.raag_piling_product, self._handle, other._handle)

    def inverse(self) -> Piling:
        """The piling of the inverse."""
        return Piling._make(self._group, lib.raag_piling_inverse, self._handle)

    def cyclically_reduce(self) -> tuple[Piling, list[int]]:
        """The core, and the word c with self = c core c^-1, without cancellation."""
        return self._with_conjugator(lib.raag_piling_cyclically_reduce)

    def support(self) -> list[int]:
        """The generators that have a letter in the piling, sorted."""
        return _calls.word(self._most_generators(), lib.raag_piling_support, self._handle)

    def components(self) -> list[list[int]]:
        """The components of the noncommuting graph on the support, by smallest generator."""
        most = self._most_generators()
        return _calls.rows(Output(LETTER, most), most, lib.raag_piling_components, self._handle)

    def factors(self) -> list[Piling]:
        """One piling for each of the `components`."""
        out = Output("raag_piling_t *", self._most_generators())
        _calls.fill(lib.raag_piling_factors, (self._handle,), out)
        return [Piling._own(self._group, pointer) for pointer in out.items()]

    def pyramidal_decomposition(self, apex: Apex = "largest") -> tuple[Piling, Piling]:
        """(p0, p1) with self = p0 p1, where p1 is the apex's first letter and all above it.

        Raises ValueError if the piling is split, or the apex is outside its support.
        """
        out, decompose = ffi.new("raag_piling_t *[2]"), lib.raag_piling_pyramidal_decomposition
        _calls.check(decompose(self._handle, _apex(apex), out, out + 1))
        return Piling._own(self._group, out[0]), Piling._own(self._group, out[1])

    def pyramid(self, apex: Apex = "largest") -> tuple[Piling, list[int]]:
        """The pyramid c^-1 self c, whose only bottom letter is the apex's, and the word c.

        Only the largest apex decides conjugacy rightly; the paper's examples use the smallest.
        Raises ValueError as `pyramidal_decomposition` does, or if it is not cyclically reduced.
        """
        pyramid, c = _calls.words(lib.raag_piling_pyramid_list, self._handle, _apex(apex))
        return self._group.piling(pyramid), c

    def svg(self, *, names: Iterable[str] = (), **options: Unpack[_pictures.Options]) -> str:
        """Draws the piling as SVG text. See `columns_svg` for the options."""
        return _pictures.svg(lib.raag_draw_piling, (self._handle,), names, options)

    def png(self, **options: Unpack[_pictures.Options]) -> bytes:
        """Draws the piling as the bytes of a PNG file. See `columns_svg` for the options."""
        return _pictures.png(lib.raag_draw_piling, (self._handle,), options)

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
        handles = self._handle, other._handle
        return self._group == other._group and _calls.holds(lib.raag_piling_equal, *handles)

    def __hash__(self) -> int:
        return hash((self._group, *self.normal_form()))

    def __repr__(self) -> str:
        return f"{self._group!r}.piling({self.normal_form()})"

    def __getstate__(self) -> _pickling.State:
        return _pickling.state(self._group, self.normal_form())

    def __setstate__(self, state: _pickling.State) -> None:
        self._group, w = _pickling.values(state)
        self._handle = self._group.piling(w)._handle


def column_support(columns: _arguments.Columns) -> list[int]:
    """The numbers, from 1, of the columns that hold a bead 1 or -1. It needs no group."""
    beads = _arguments.columns(columns)
    return _calls.word(beads[-1], lib.raag_column_support, *beads)


def cyclic_permutation(w: _arguments.Word, v: _arguments.Word) -> int | None:
    """The least k with `w[k:] + w[:k] == v`, or None. It takes linear time."""
    words, found = (*_arguments.word(w), *_arguments.word(v, "v")), ffi.new("bool *")
    shift: int = _calls.value(SIZE, lib.raag_cyclic_permutation, *words, found)
    return shift if found[0] else None
