"""The nodes of a group's graph, which may be numbers other than those of its generators."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from numbers import Integral

from . import _warnings
from ._names import Names
from ._warnings import WarningKind


def warn_of_numbers(given: Iterable[object], numbers: Mapping[Hashable, int], names: Names) -> None:
    """Warns if something that is read as a generator's number is also another generator's node.

    `numbers` has the generator of each node. A presentation keeps the node 3 as the name "v3".
    """
    for n in (int(x) for x in given if isinstance(x, Integral)):
        if numbers.get(n, numbers.get(f"v{n}", n)) != n:
            reading = (
                f"the generator {names._labels()[n - 1]}" if 0 < n <= names.rank else "a letter"
            )
            message = (
                f"{n} is read as {reading}, since generators count from 1, and not as the node "
                f"{n}: pass a name, or the element that Group.generator(node) gives"
            )
            _warnings.show([(WarningKind.FIRST_VERTEX, message, None)])
            return
