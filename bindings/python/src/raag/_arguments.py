"""Python's values as the C library's arguments. Nothing is rounded, wrapped or reinterpreted.

An array becomes the two arguments (pointer, length), and a list of arrays four: its elements and
its offsets.
"""

from __future__ import annotations

import operator
import reprlib
import sys
from array import array
from collections.abc import Iterable, Iterator, Mapping, Sized
from contextlib import suppress
from itertools import accumulate, chain
from typing import Any, SupportsIndex

from ._calls import BEAD, CHAR, LETTER, SIZE, CData, ffi, lib

Word = Iterable[SupportsIndex]
Columns = Iterable[Iterable[SupportsIndex]]
Array = tuple[CData, int]
Rows = tuple[CData, int, CData, int]

_RANGES = {
    BEAD: range(-(2**7), 2**7),
    LETTER: range(-(2**31), 2**31),
    SIZE: range(2 * (sys.maxsize + 1)),
    "int64_t": range(-(2**63), 2**63),
    "uint8_t": range(2**8),
    "uint32_t": range(2**32),
}


class WrongTypeError(ValueError, TypeError):
    """An argument of the wrong type. It is a ValueError too, like all bad input."""


def wrong_type(name: str, wanted: str, found: object, hint: str = "") -> WrongTypeError:
    """The error for a value that is not what was wanted."""
    kind = type(found).__name__
    return WrongTypeError(f"{name} must be {wanted}, not the {kind} {reprlib.repr(found)}{hint}")


def integer(number: Any, name: str, ctype: str = SIZE) -> int:
    """An integer that fits the C type. A bool or a float is none, whatever its value."""
    if isinstance(number, bool) or getattr(number, "dtype", None) == "bool":
        raise wrong_type(name, "an integer", number)
    try:
        exact = operator.index(number)
    except TypeError:
        raise wrong_type(name, "an integer", number) from None
    if exact not in _RANGES[ctype]:
        fault = "negative" if exact < 0 == _RANGES[ctype].start else "out of range"
        shown = exact if exact.bit_length() < 200 else f"a number of {exact.bit_length()} bits"
        raise ValueError(f"{name} is {shown}, which is {fault}")
    return exact


def iterate(items: Any, name: str, wanted: str) -> Iterator[Any]:
    """The items of any iterable but text."""
    if isinstance(items, (str, bytes, bytearray)):
        raise wrong_type(name, wanted, items, "; raag.Names reads text")
    try:
        iterator: Iterator[Any] = iter(items)
    except TypeError:
        raise wrong_type(name, wanted, items) from None
    return iterator


def _ndarray(items: Any, dimensions: int) -> Any:
    """`items` if it is a NumPy array of integers with that many dimensions, or else None."""
    numpy = sys.modules.get("numpy")  # Whoever has an array has imported NumPy.
    if numpy is None or not isinstance(items, numpy.ndarray):
        return None
    # The buffer of a masked array also holds the entries that it hides.
    plain = items.ndim == dimensions and items.dtype.kind in "iu" and not hasattr(items, "mask")
    return numpy.asarray(items) if plain else None


def _pack_ndarray(items: Any, name: str, ctype: str) -> CData:
    numpy, dtype, fits = sys.modules["numpy"], ctype.removesuffix("_t"), _RANGES[ctype]
    narrows = items.size and not numpy.can_cast(items.dtype, dtype)
    for index in (items.argmin(), items.argmax()) if narrows else ():
        if int(items[index]) not in fits:
            integer(items[index], f"the item at index {index} of {name}", ctype)
    return ffi.from_buffer(f"{ctype}[]", numpy.require(items, dtype, ["C", "ALIGNED"]))


def _pack(items: Any, name: str, ctype: str) -> CData:
    """A C array of the integers. It shares the memory of an array that has its layout."""
    if type(items) not in (list, tuple):
        if isinstance(items, (set, frozenset, Mapping)):
            raise wrong_type(name, "a sequence of integers", items)
        if (numbers := _ndarray(items, 1)) is not None:
            return _pack_ndarray(numbers, name, ctype)
        if isinstance(items, array) and (items.typecode, ctype) == ("i", LETTER):
            return ffi.from_buffer(f"{ctype}[]", items)
        items = list(iterate(items, name, "a sequence of integers"))
    # cffi checks the range, but would take anything that converts to an int.
    if operator.countOf(map(type, items), int) == len(items):
        try:
            return ffi.new(f"{ctype}[]", items)
        except OverflowError:
            pass
    checked = [
        integer(item, f"the item at index {index} of {name}", ctype)
        for index, item in enumerate(items)
    ]
    return ffi.new(f"{ctype}[]", checked)


def word(w: Word, name: str = "w") -> Array:
    """A word. One that is too long is refused before it is copied."""
    if type(w) is not list and isinstance(w, Sized) and getattr(w, "ndim", 1) != 0:
        length = len(w[: lib.RAAG_MAX_LENGTH + 1] if isinstance(w, range) else w)
        if length > lib.RAAG_MAX_LENGTH:
            raise ValueError(f"{name} is past the limit of {lib.RAAG_MAX_LENGTH} letters")
    letters = _pack(w, name, LETTER)
    return letters, len(letters)


def _joined(flat: CData, lengths: Iterable[int]) -> Rows:
    offsets = ffi.new(f"{SIZE}[]", list(accumulate(lengths, initial=0)))
    return flat, len(flat), offsets, len(offsets)


def rows(items: Any, noun: str, ctype: str = LETTER) -> Rows:
    """A list of words, pairs or columns, or a two-dimensional array with one in each row."""
    # The quick ways pack all rows at once. If that fails, the slow way names the row at fault.
    if (table := _ndarray(items, 2)) is not None:
        with suppress(ValueError):
            flat, (count, width) = _pack(table.reshape(-1), noun, ctype), table.shape
            offsets = sys.modules["numpy"].arange(count + 1, dtype="uintp")
            offsets *= width
            return flat, len(flat), ffi.from_buffer(f"{SIZE}[]", offsets), count + 1
    if type(items) in (list, tuple) and set(map(type, items)) <= {list, tuple}:
        with suppress(ValueError):
            return _joined(_pack(list(chain.from_iterable(items)), noun, ctype), map(len, items))
    joined, lengths = bytearray(), []
    for index, item in enumerate(iterate(items, f"the {noun}s", f"a list of {noun}s")):
        row = _pack(item, f"{noun} {index + (ctype == BEAD)}", ctype)
        joined += ffi.buffer(row)
        lengths.append(len(row))
    return _joined(ffi.from_buffer(f"{ctype}[]", joined), lengths)


def columns(items: Columns) -> Rows:
    """The columns of a piling. Errors number them from 1, as generators are."""
    return rows(items, "column", BEAD)


def pairs(items: Any, relation: str, rank: int) -> Array:
    """Pairs of generators and their number, from a list of them or a networkx graph."""
    networkx = sys.modules.get("networkx")
    if networkx is not None and isinstance(items, networkx.Graph):
        for node in items:
            if not 1 <= integer(node, f"a node of the {relation} graph", LETTER) <= rank:
                raise ValueError(
                    f"node {node} of the {relation} graph is outside a group of rank {rank}: "
                    "generators count from 1"
                )
        items = items.edges()
    if _ndarray(items, 2) is None:
        items = iterate(items, relation, "a list of pairs")
        items = [tuple(pair) if isinstance(pair, (set, frozenset)) else pair for pair in items]
    flat, _, offsets, count = rows(items, f"{relation} pair")
    for index, end in enumerate(ffi.unpack(offsets, count)[1:]):
        if (length := end - 2 * index) != 2:
            raise ValueError(f"{relation} pair {index} has length {length}, not 2")
    return flat, count - 1


def text(string: object, name: str = "text") -> tuple[bytes, int]:
    """Text, as UTF-8."""
    if not isinstance(string, str):
        raise wrong_type(name, "a str", string)
    encoded = string.encode()
    return encoded, len(encoded)


def names(items: Iterable[str]) -> Rows:
    """A list of the generators' names."""
    if isinstance(items, str):
        raise wrong_type("names", "a list of names", items, "; raag.Names.parse reads text")
    numbered = enumerate(iterate(items, "names", "a list of names"), 1)
    encoded = [text(name, f"the name of generator {generator}")[0] for generator, name in numbered]
    return _joined(ffi.from_buffer(f"{CHAR}[]", b"".join(encoded)), map(len, encoded))
