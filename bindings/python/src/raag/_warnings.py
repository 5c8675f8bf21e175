"""Warnings about input that may have been meant in another way."""

from __future__ import annotations

import inspect
import warnings
from collections.abc import Container, Iterable, Mapping
from enum import IntEnum


class WarningKind(IntEnum):
    """The kinds of `ReadingWarning`. Their numbers are the same in every language and release.

    - `OTHER_FORMAT`: a graph also fits another format, as another group.
    - `HEADER`: it is unclear whether a table has a header, or which columns hold the edges.
    - `GAPS`: an edge list skips some numbers, and each became a generator.
    - `FIRST_VERTEX`: numbers were counted from 1, but the generators' names count from 0.
    - `ODD_GRAPH`: a graph has a loop, a repeated vertex, a name among numbers, or maybe tuples.
    - `CAPITALS`: each name stands beside its capital, which may be meant as its inverse.
    - `BARE_NAME`: a bare text was read as generators, but may be the name of a group.
    - `COMMUTATOR`: two words in brackets were read as a list, but may be a commutator.
    - `TAB`: a word has a tab in it, which may part the columns of a table.
    - `CYCLES`: permutations fit both as cycles and as lists of images.
    """

    OTHER_FORMAT = 1
    HEADER = 2
    GAPS = 3
    FIRST_VERTEX = 4
    ODD_GRAPH = 5
    CAPITALS = 6
    BARE_NAME = 7
    COMMUTATOR = 8
    TAB = 9
    CYCLES = 10


class ReadingWarning(UserWarning):
    """Input was read, but may have been meant in another way. The message says how it was read.

    `kind` is a `WarningKind`. `offset` is the index in the text at which the doubt arises, or None
    if it is about no text.
    """

    kind: WarningKind
    offset: int | None


def show(
    found: Iterable[tuple[int, str, int | None]],
    settled: Container[WarningKind] = (),
    hints: Mapping[WarningKind, str] | None = None,
) -> None:
    """Warns of what was found, but not of the kinds that the user has settled."""
    for number, message, offset in found:
        if (kind := WarningKind(number)) in settled:
            continue
        warning = ReadingWarning(
            f"{message} ({hints[kind]})" if hints and kind in hints else message
        )
        warning.kind, warning.offset = kind, offset
        warn(warning)


def warn(warning: Warning) -> None:
    """Warns at the line outside this package."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(warning, stacklevel=level)
