"""The format of pickles. People store them, so every later release must open each version.

A pickle names a public class and holds a tuple of plain values, of which the first is the version.
"""

from __future__ import annotations

from typing import Any

State = tuple[Any, ...]

_VERSION = 1


def state(*values: object) -> State:
    """The state that holds the values."""
    return (_VERSION, *values)


def values(state: State) -> State:
    """The values that a state holds."""
    if state[0] != _VERSION:
        raise ValueError(
            f"this pickle has format {state[0]!r}, but this release of raag reads only format "
            f"{_VERSION}: upgrade raag"
        )
    return state[1:]
