"""The format of pickles. People store them, so every later release must open each version.

A pickle names a public class and holds a tuple of plain values, of which the first is the version.
"""

from __future__ import annotations

from typing import Any

State = tuple[Any, ...]


def state(*values: object, version: int = 1) -> State:
    """The state that holds the values. Version 2 is that of a group with names."""
    return (version, *values)


def values(state: State, latest: int = 1) -> State:
    """The values that a state holds."""
    if state[0] not in range(1, latest + 1):
        raise ValueError(
            f"this pickle has format {state[0]!r}, but this release of raag reads up to format "
            f"{latest}: upgrade raag"
        )
    return state[1:]
