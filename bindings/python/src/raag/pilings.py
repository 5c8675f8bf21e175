"""The functions of Crowe and Jones's program (arXiv:2305.06636), on raag's engine.

After `from raag.pilings import *`, each snippet of their paper runs unchanged. A piling is a list
of columns of beads 1, -1 and 0, from bottom to top. N is the number of generators, and
`commuting_elements` the pairs that commute. No function changes its arguments.

The graphs need networkx, and `draw_piling` needs Pillow: the extra [pilings] installs them.
"""

from __future__ import annotations

import io
import os
from collections.abc import Iterable, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import raag

from . import _arguments, _extra
from ._arguments import Word
from ._group import Pairs
from ._pictures import Colour, Options
from ._piling import Apex

__all__ = [
    "cyclic_permutation",
    "cyclically_reduce",
    "draw_piling",
    "equal",
    "factorise",
    "graph_from_edges",
    "graph_to_nsfactor",
    "graphs_to_nsfactors",
    "identity",
    "inverse_word",
    "is_conjugate",
    "is_cyclic_permutation",
    "normal_form_rep",
    "piling",
    "product",
    "pyramidal",
    "pyramidal_decomp",
    "supp_piling",
    "word",
]

if TYPE_CHECKING or find_spec("networkx"):
    import networkx as nx

    __all__ += ["nx"]

_Columns = Sequence[Sequence[int]]
_Piling = list[list[int]]


def _letters(w: Word) -> list[int]:
    return _arguments.word(w).list()


def _is_empty(p: _Columns) -> bool:
    """Whether p is the paper's `[[]*N]`, which is one empty column whatever N is."""
    return isinstance(p, list) and len(p) == 1 and isinstance(p[0], list) and not p[0]


def _in_group(p: _Columns, group: raag.Group) -> raag.Piling:
    return group.piling([]) if _is_empty(p) else group.piling_from_columns(p)


def _read(p: _Columns, commuting: Pairs) -> raag.Piling:
    """The piling, in the group that has a generator for each column."""
    p = list(_arguments.iterate(p, "p", "a list of columns"))
    if _is_empty(p):
        return raag.Group(1).piling([])
    return raag.Group(len(p), commuting=commuting).piling_from_columns(p)


def piling(w: Word, N: int, commuting_elements: Pairs = []) -> _Piling:
    """The piling of a word."""
    return raag.Group(N, commuting=commuting_elements).piling(w).columns()


def word(p: _Columns, commuting_elements: Pairs = []) -> list[int]:
    """The normal form of a piling: the shortlex-least word for its element."""
    return _read(p, commuting_elements).normal_form()


normal_form_rep = word


def product(p1: _Columns, p2: _Columns, N: int, commuting_elements: Pairs = []) -> _Piling:
    """The piling of the product p1 p2."""
    group = raag.Group(N, commuting=commuting_elements)
    return (_in_group(p1, group) * _in_group(p2, group)).columns()


def inverse_word(w: Word) -> list[int]:
    """The word read backwards, with each letter inverted."""
    return [-letter for letter in reversed(_letters(w))]


def cyclically_reduce(p: _Columns, commuting_elements: Pairs = []) -> tuple[_Piling, list[int]]:
    """The core, and the word c with p = c core c^-1."""
    core, c = _read(p, commuting_elements).cyclically_reduce()
    return core.columns(), c


def graph_from_edges(N: int, commuting_edges: Pairs = []) -> nx.Graph[int]:
    """The defining graph. It joins the generators that do not commute."""
    return raag.Group(N, commuting=commuting_edges).noncommuting_graph()


def supp_piling(p: _Columns) -> list[int]:
    """The generators that have a letter in the piling, sorted."""
    return raag.column_support(p)


def factorise(g: nx.Graph[int], p: _Columns) -> list[nx.Graph[int]]:
    """The subgraph of the defining graph g for each non-split factor, by smallest generator."""
    components = _in_group(p, raag.Group(len(g), noncommuting=g)).components()
    return [g.subgraph(component) for component in components]


def graph_to_nsfactor(g: nx.Graph[int], w: Word) -> list[int]:
    """The letters of w whose generators are nodes of g."""
    return [letter for letter in _letters(w) if abs(letter) in g]


def graphs_to_nsfactors(
    l: Iterable[nx.Graph[int]], w: Word, N: int, commuting_elements: Pairs = []
) -> list[_Piling]:
    """The piling of w's factor for each of the subgraphs from `factorise`."""
    group, letters = raag.Group(N, commuting=commuting_elements), _letters(w)
    group.is_identity(letters)  # A bad letter is in no subgraph, and must not just be dropped.
    return [group.piling(graph_to_nsfactor(g, letters)).columns() for g in l]


def pyramidal_decomp(
    p: _Columns, commuting_elements: Pairs = [], *, apex: Apex = "smallest"
) -> tuple[_Piling, _Piling]:
    """(p0, p1) with p = p0 p1, where p1 is the apex's first letter and all that lies above it.

    Raises ValueError if p is split.
    """
    p0, p1 = _read(p, commuting_elements).pyramidal_decomposition(apex)
    return p0.columns(), p1.columns()


def pyramidal(
    p: _Columns, N: int, commuting_elements: Pairs = [], *, apex: Apex = "smallest"
) -> tuple[_Piling, list[int]]:
    """The pyramid c^-1 p c, and the word c. Raises ValueError if p is split or not a core.

    The default apex is the paper's. To decide conjugacy from pyramids, pass `apex="largest"`.
    """
    pyramid, c = _in_group(p, raag.Group(N, commuting=commuting_elements)).pyramid(apex)
    return pyramid.columns(), c


def cyclic_permutation(w: Word, n: int) -> list[int]:
    """`w[n:] + w[:n]`. An n past the length of w goes round again."""
    letters = _letters(w)
    shift = _arguments.integer(n, "n", _arguments.INT64) % max(len(letters), 1)
    return letters[shift:] + letters[:shift]


def is_cyclic_permutation(w: Word, v: Word) -> tuple[Literal[True], list[int]] | Literal[False]:
    """(True, x) for the shortest prefix x of w whose move to the end gives v; or else False.

    So v = x^-1 w x.
    """
    letters = _letters(w)
    shift = raag.cyclic_permutation(letters, v)
    return False if shift is None else (True, letters[:shift])


def is_conjugate(
    w1: Word, w2: Word, N: int, commuting_elements: Pairs = []
) -> tuple[Literal[True], list[int]] | Literal[False]:
    """(True, x) with w1 = x^-1 w2 x; or else False.

    That is the paper's equation. The x that its main example prints is the inverse.
    """
    x = raag.Group(N, commuting=commuting_elements).conjugator(w1, w2)
    return False if x is None else (True, x)


def identity(w: Word, N: int, commuting_elements: Pairs = []) -> bool:
    """Whether the word is the identity."""
    return raag.Group(N, commuting=commuting_elements).is_identity(w)


def equal(w1: Word, w2: Word, N: int, commuting_elements: Pairs = []) -> bool:
    """Whether two words are the same element."""
    return raag.Group(N, commuting=commuting_elements).equal(w1, w2)


def _rgb(colour: Any, name: str) -> Colour:
    """What Pillow paints with that colour in an RGB image."""
    image = _extra.require("PIL.Image")
    try:
        return tuple(image.new("RGB", (1, 1), colour).getpixel((0, 0)))
    except (TypeError, ValueError, OverflowError) as error:
        raise _arguments.wrong_type(name, "one of Pillow's colours", colour) from error


def draw_piling(
    piling: _Columns,
    scale: float = 100.0,
    plus_colour: Colour | int = "red",
    zero_colour: Colour | int = "grey",
    minus_colour: Colour | int = "blue",
    anti_aliasing: int = 4,
    filename: str | os.PathLike[str] = "piling.png",
    show: bool = True,
    save: bool = True,
) -> None:
    """Draws a piling, saves it under `filename` and shows it in a window.

    `scale` is the distance between beads in pixels, and `anti_aliasing` the samples along a side of
    a pixel. The colours are Pillow's. The file's extension is .svg or any that Pillow writes.
    """
    options = Options(
        scale=scale,
        plus_colour=_rgb(plus_colour, "plus_colour"),
        zero_colour=_rgb(zero_colour, "zero_colour"),
        minus_colour=_rgb(minus_colour, "minus_colour"),
        anti_aliasing=anti_aliasing,
    )
    png = io.BytesIO(raag.columns_png(piling, **options))
    image = _extra.require("PIL.Image").open(png).convert("RGB")
    if save and Path(filename).suffix.lower() == ".svg":
        Path(filename).write_text(raag.columns_svg(piling, **options), encoding="utf-8")
    elif save:
        image.save(filename)
    if show:
        image.show()
