"""Python's values as the extension's arguments. Nothing is rounded, wrapped or reinterpreted.

The extension packs plain lists itself, and only says whether it could. All else, and every message,
is here.
"""

from __future__ import annotations

import operator
import reprlib
import sys
from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence, Sized
from contextlib import suppress
from numbers import Integral
from typing import Any, SupportsIndex

from . import _native

Word = Iterable[SupportsIndex]
# A word that is known to be no Element, and so gets lists as its answers.
Letters = Sequence[SupportsIndex]
Columns = Iterable[Iterable[SupportsIndex]]

BYTE, UINT32, UINT64 = range(2**8), range(2**32), range(2**64)
INT32, INT64 = range(-(2**31), 2**31), range(-(2**63), 2**63)
SIZE = range(2 * (sys.maxsize + 1))
# The bits that a letter and a bead must fit in.
LETTER, BEAD = 32, 8


class WrongTypeError(ValueError, TypeError):
    """An argument of the wrong type. It is a ValueError too, like all bad input."""


def wrong_type(name: str, wanted: str, found: object, hint: str = "") -> WrongTypeError:
    """The error for a value that is not what was wanted."""
    kind = type(found).__name__
    return WrongTypeError(f"{name} must be {wanted}, not the {kind} {reprlib.repr(found)}{hint}")


def caret(example: str) -> TypeError:
    """The error for `^`, which is Python's exclusive or."""
    return TypeError(f"Python writes ** for ^, as in {example}")


def is_one(thing: object) -> bool:
    """Whether it is the integer 1, which is how the identity prints."""
    return isinstance(thing, Integral) and int(thing) == 1


def integer(number: Any, name: str, fits: range = SIZE) -> int:
    """An integer within a range. A bool or a float is none, whatever its value."""
    if isinstance(number, bool) or getattr(number, "dtype", None) == "bool":
        raise wrong_type(name, "an integer", number)
    try:
        exact = operator.index(number)
    except TypeError:
        raise wrong_type(name, "an integer", number) from None
    if exact not in fits:
        fault = "negative" if exact < 0 == fits.start else "out of range"
        shown = exact if exact.bit_length() < 200 else f"a number of {exact.bit_length()} bits"
        raise ValueError(f"{name} is {shown}, which is {fault}")
    return exact


def iterate(items: Any, name: str, wanted: str) -> Iterator[Any]:
    """The items of any iterable but text."""
    if isinstance(items, (str, bytes, bytearray)):
        raise wrong_type(
            name, wanted, items, "; call the group on it, or use raag.Names, to read text"
        )
    try:
        iterator: Iterator[Any] = iter(items)
    except TypeError:
        raise wrong_type(name, wanted, items) from None
    return iterator


def ndarray(items: Any, dimensions: int) -> Any:
    """`items` if it is a NumPy array of integers with that many dimensions, or else None."""
    numpy = sys.modules.get("numpy")  # Whoever has an array has imported NumPy.
    if numpy is None or not isinstance(items, numpy.ndarray):
        return None
    # The buffer of a masked array also holds the entries that it hides.
    plain = items.ndim == dimensions and items.dtype.kind in "iu" and not hasattr(items, "mask")
    return numpy.asarray(items) if plain else None


def _range(bits: int) -> range:
    return range(-(2 ** (bits - 1)), 2 ** (bits - 1))


def _may_change(items: Any) -> bool:
    """Whether another thread could write to an array, or to one that it is a view of."""
    while isinstance(items, sys.modules["numpy"].ndarray):
        if items.flags.writeable:
            return True
        items = items.base
    try:
        return items is not None and not memoryview(getattr(items, "obj", items)).readonly
    except TypeError:
        return True


def _pack_ndarray(items: Any, name: str, bits: int) -> _native.Word:
    numpy = sys.modules["numpy"]
    narrows = items.size and not numpy.can_cast(items.dtype, f"int{bits}")
    for index in (items.argmin(), items.argmax()) if narrows else ():
        integer(items[index], f"the item at index {index} of {name}", _range(bits))
    letters = numpy.require(items, "=i4", ["C", "ALIGNED"])
    if numpy.may_share_memory(letters, items) and _may_change(items):
        letters = letters.copy()
    return _native.Word.in_place(memoryview(letters), letters.ctypes.data, len(letters))


def word(w: Any, name: str = "w", bits: int = LETTER) -> _native.Word:
    """A word, which is refused unread if it is too long. A read-only int32 array is not copied."""
    if (packed := _native.Word.pack(w, bits)) is not None:
        return packed
    if isinstance(w, Sized) and getattr(w, "ndim", 1) != 0:
        length = len(w[: _native.MAX_LENGTH + 1] if isinstance(w, range) else w)
        if length > _native.MAX_LENGTH:
            raise ValueError(f"{name} is past the limit of {_native.MAX_LENGTH} letters")
    if isinstance(w, (set, frozenset, Mapping)):
        raise wrong_type(name, "a sequence of integers", w)
    if (numbers := ndarray(w, 1)) is not None:
        return _pack_ndarray(numbers, name, bits)
    if isinstance(w, array) and (w.typecode, w.itemsize, bits) == ("i", 4, LETTER):
        own = w[:]
        return _native.Word.in_place(memoryview(own), *own.buffer_info())
    items = list(iterate(w, name, "a sequence of integers"))
    if (packed := _native.Word.pack(items, bits)) is not None:
        return packed
    place = f"the item at index {{}} of {name}".format
    return word([integer(item, place(i), _range(bits)) for i, item in enumerate(items)], name, bits)


def kept(w: Any, name: str, bits: int = LETTER) -> _native.Word:
    """A copy of a word, for a stream may give one array again and again with new letters."""
    return word(w, name, bits).copy()


def numbered(items: Any, noun: str, bits: int = LETTER) -> Iterator[tuple[int, Any]]:
    """Each row with the number by which a message calls it."""
    return enumerate(iterate(items, f"the {noun}s", f"a list of {noun}s"), int(bits == BEAD))


def rows(items: Any, noun: str, bits: int = LETTER) -> _native.Words:
    """A list of words, pairs or columns, or a two-dimensional array with one in each row."""
    # The quick ways pack all rows at once. If that fails, the slow way names the row at fault.
    if (table := ndarray(items, 2)) is not None:
        with suppress(ValueError):
            return _native.Words.table(_pack_ndarray(table.reshape(-1), noun, bits), len(table))
    if type(items) is not list:
        items = [kept(row, f"{noun} {number}", bits) for number, row in numbered(items, noun, bits)]
    while (packed := _native.Words.pack(items, bits)) is None:
        items = [
            row if isinstance(row, _native.Word) else word(row, f"{noun} {number}", bits)
            for number, row in numbered(items, noun, bits)
        ]
    return packed


def columns(items: Columns) -> _native.Words:
    """The columns of a piling. Errors number them from 1, as generators are."""
    return rows(items, "column", BEAD)


def tuples(flat: _native.Word) -> list[tuple[int, int]]:
    """The pairs that lie end to end in an array."""
    generators = iter(flat.list())
    return list(zip(generators, generators))


def text(string: object, name: str = "text") -> bytes:
    """Text, as UTF-8."""
    if not isinstance(string, str):
        raise wrong_type(name, "a str", string)
    return string.encode()


def names(items: Iterable[str]) -> list[str]:
    """A list of the generators' names."""
    if isinstance(items, str):
        raise wrong_type("names", "a list of names", items, "; raag.Names.parse reads text")
    listed = enumerate(iterate(items, "names", "a list of names"), 1)
    return [text(name, f"the name of generator {number}").decode() for number, name in listed]
