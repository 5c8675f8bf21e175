"""Pictures of pilings, and their options."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from numbers import Real
from typing import TYPE_CHECKING, Any, TypedDict, Union

from . import _arguments, _extra, _native
from ._arguments import BYTE

if TYPE_CHECKING:
    from typing_extensions import Unpack

Colour = Union[str, Sequence[int]]


class Options(TypedDict, total=False):
    """The keyword arguments of a picture; `columns_svg` describes them."""

    scale: float
    plus_colour: Colour
    zero_colour: Colour
    minus_colour: Colour
    anti_aliasing: int


def _colour(colour: Any, name: str) -> int:
    """A colour as 0xRRGGBBAA."""
    if isinstance(colour, str):
        if re.fullmatch("#([0-9a-fA-F]{2}){3,4}", colour):
            colour = tuple(bytes.fromhex(colour[1:]))
        else:
            colour = _extra.require("PIL.ImageColor").getrgb(colour)
    if not isinstance(colour, (tuple, list)) or len(colour) not in (3, 4):
        raise _arguments.wrong_type(name, "a str, (r, g, b) or (r, g, b, a)", colour)
    channels = [_arguments.integer(channel, f"a channel of {name}", BYTE) for channel in colour]
    return int.from_bytes([*channels, 255][:4], "big")


def _scale(scale: object) -> float:
    if not isinstance(scale, Real) or isinstance(scale, bool):
        raise _arguments.wrong_type("scale", "a number", scale)
    try:
        return float(scale)
    except OverflowError:
        raise ValueError("scale is too large") from None


def look(names: Iterable[str], given: Options) -> _native.Look:
    """The checked options of a picture."""
    options: dict[str, Any] = {}
    for name, value in given.items():
        if name not in Options.__annotations__:
            known = ", ".join(Options.__annotations__)
            raise _arguments.WrongTypeError(f"{name} is no option of a picture; they are {known}")
        if name == "scale":
            options[name] = _scale(value)
        elif name == "anti_aliasing":
            options[name] = _arguments.integer(value, name, _arguments.UINT32)
        else:
            options[name] = _colour(value, name)
    return _native.Look(_arguments.names(names), **options)


def columns_svg(
    columns: _arguments.Columns, *, names: Iterable[str] = (), **options: Unpack[Options]
) -> str:
    """Draws columns of beads 1, -1 and 0 as SVG text. They need be no piling of any group.

    `names` label the columns; the default is a1, a2, ... The options are `scale` (pixels between
    beads, 100), `plus_colour` (red), `zero_colour` (grey), `minus_colour` (blue) and
    `anti_aliasing` (samples along a side of a PNG's pixel, 4). A colour is "#rrggbb", (r, g, b),
    either with an alpha, or, where Pillow is installed, any text that it knows, such as "teal".

    Raises ValueError, with the picture's size, if it is too large to be of use.
    """
    return _native.draw_columns(_arguments.columns(columns), "svg", look(names, options)).decode()


def columns_png(columns: _arguments.Columns, **options: Unpack[Options]) -> bytes:
    """The picture of `columns_svg`, without names, as the bytes of a PNG file."""
    return _native.draw_columns(_arguments.columns(columns), "png", look((), options))
