"""The format of pickles. People store them, so every later release must open each version.

A pickle names a public class and holds a tuple of plain values, of which the first is the version.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

State = tuple[Any, ...]


def state(*values: object, version: int = 1) -> State:
    """The state that holds the values.

    Maps, subgroups and groups with names have version 2, and groups with finite orders version 3.
    Whatever lies in a group holds that group's pickle, and so opens only where the group does.
    """
    return (version, *values)


def values(state: State, latest: int = 1) -> State:
    """The values that a state holds."""
    if not (isinstance(state, tuple) and state and isinstance(state[0], int)):
        raise ValueError("this pickle is damaged: it does not say what its format is")
    if state[0] not in range(1, latest + 1):
        raise ValueError(
            f"this pickle has format {state[0]!r}, but this release of raag reads up to format "
            f"{latest}: upgrade raag"
        )
    return state[1:]


@contextmanager
def opening(noun: str) -> Iterator[None]:
    """Blames the pickle for any value in it that has the wrong type or is refused."""
    try:
        yield
    except (AttributeError, TypeError, ValueError) as error:
        raise ValueError(f"this pickle of a {noun} is damaged: {error}") from error
