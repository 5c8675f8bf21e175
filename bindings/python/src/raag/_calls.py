"""Calls into the C library: its errors, buffers and handles. cffi releases the GIL in each."""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from pathlib import Path
from typing import Any

from . import _native

ffi: Any = _native.ffi
lib: Any = _native.lib

CData = Any
Function = Callable[..., int]

# The C types of the elements of arrays.
LETTER, BEAD, SIZE, CHAR, BYTE = "int32_t", "int8_t", "size_t", "char", "uint8_t"

# A first capacity that holds any table of counts. Untouched pages cost nothing.
ROOMY = 1 << 23

# cffi unloads the library at exit, when a handle may yet be freed or a daemon thread be inside it.
# ctypes never unloads what it has opened.
for _library in Path(_native.__file__).parent.glob("*_native.*"):
    ctypes.CDLL(str(_library))

_allocate = ffi.new_allocator(should_clear_after_alloc=False)


def string(pointer: CData) -> str:
    """The text of a C string."""
    return str(ffi.string(pointer), "utf-8")


def check(status: int) -> None:
    """Raises the failure that a status stands for, with the library's message."""
    if status == lib.RAAG_OK:
        return
    message = string(lib.raag_last_error())
    if status == lib.RAAG_OUT_OF_MEMORY:
        raise MemoryError(message)
    if status in (lib.RAAG_INTERNAL_ERROR, lib.RAAG_BAD_POINTER):
        raise RuntimeError(message)
    raise ValueError(message)


def value(ctype: str, function: Function, *arguments: object) -> Any:
    """What a function writes through its last argument."""
    out = ffi.new(f"{ctype} *")
    check(function(*arguments, out))
    return out[0]


def holds(function: Function, *arguments: object) -> bool:
    """The yes or no that a function writes through its last argument."""
    return bool(value("bool", function, *arguments))


def own(kind: str, pointer: CData) -> CData:
    """A handle of type `kind`_t that frees itself."""
    return ffi.gc(pointer, getattr(lib, f"{kind}_free"))


def handle(kind: str, function: Function, *arguments: object) -> CData:
    """The new handle that a function writes through its last argument."""
    return own(kind, value(f"{kind}_t *", function, *arguments))


class Output:
    """A buffer for the library to fill. Its capacity is a guess, which `fill` corrects."""

    __slots__ = ("ctype", "data", "length")

    def __init__(self, ctype: str, capacity: int) -> None:
        self.ctype = ctype
        self.length = ffi.new(f"{SIZE} *")
        try:
            self.data = _allocate(f"{ctype}[]", capacity)
        except MemoryError:  # The answer may be far smaller than the guess.
            self.data = _allocate(f"{ctype}[]", 0)

    def grow(self) -> None:
        """Makes room for the length that the library asked for."""
        if self.length[0] > len(self.data):
            self.data = _allocate(f"{self.ctype}[]", self.length[0])

    def items(self) -> list[Any]:
        """The answer as a list."""
        items: list[Any] = ffi.unpack(self.data, self.length[0])
        return items

    def view(self) -> memoryview:
        """The answer's bytes. They are copied only if that frees much of the buffer."""
        view = memoryview(ffi.buffer(self.data, self.length[0] * ffi.sizeof(self.ctype)))
        return view if 2 * self.length[0] > len(self.data) else memoryview(view.tobytes())


def fill(
    function: Function,
    arguments: tuple[object, ...],
    *outputs: Output,
    after: tuple[object, ...] = (),
) -> None:
    """Calls `function(*arguments, *outputs, *after)`, and again if an output was too small."""
    while True:
        buffers: list[object] = []
        for output in outputs:
            buffers += output.data, len(output.data), output.length
        status = function(*arguments, *buffers, *after)
        if status != lib.RAAG_BUFFER_TOO_SMALL:
            return check(status)
        for output in outputs:
            output.grow()


def word(
    capacity: int, function: Function, *arguments: object, after: tuple[object, ...] = ()
) -> list[int]:
    """The letters or generators that a function gives."""
    out = Output(LETTER, capacity)
    fill(function, arguments, out, after=after)
    return out.items()


def pairs(capacity: int, function: Function, *arguments: object) -> list[tuple[int, int]]:
    """The pairs that a function gives."""
    flat = iter(word(capacity, function, *arguments))
    return list(zip(flat, flat))


def text(capacity: int, function: Function, *arguments: object) -> str:
    """The text that a function gives."""
    out = Output(CHAR, capacity)
    fill(function, arguments, out)
    return str(out.view(), "utf-8")


def rows(flat: Output, count: int, function: Function, *arguments: object) -> list[Any]:
    """The list, of at most `count` words, columns or names, that a function gives."""
    offsets = Output(SIZE, count + 1)
    fill(function, arguments, flat, offsets)
    items, ends = flat.items(), offsets.items()
    return [items[start:end] for start, end in zip(ends, ends[1:])]


def _take(
    ctype: str, copy: Function, function: Function, *arguments: object
) -> tuple[Output, Output]:
    """The elements and the offsets of the list that a function makes."""
    held, sizes = value("raag_list_t *", function, *arguments), ffi.new(f"{SIZE}[2]")
    try:
        check(lib.raag_list_sizes(held, sizes, sizes + 1))
        flat, offsets = Output(ctype, sizes[1]), Output(SIZE, sizes[0] + 1)
        fill(copy, (held,), flat, offsets)
    finally:
        lib.raag_list_free(held)
    return flat, offsets


def words(function: Function, *arguments: object) -> list[list[int]]:
    """The words of the list that a function makes."""
    letters, ends = (
        out.items() for out in _take(LETTER, lib.raag_list_words, function, *arguments)
    )
    return [letters[start:end] for start, end in zip(ends, ends[1:])]


def picture(function: Function, *arguments: object) -> bytes:
    """The bytes of the list that a function makes."""
    return bytes(_take(CHAR, lib.raag_list_bytes, function, *arguments)[0].view())
