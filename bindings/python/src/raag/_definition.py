"""The ways to say what a group's generators are, which of them commute, and their orders."""

from __future__ import annotations

import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from . import _arguments, _foreign, _native, _warnings
from ._arguments import INT32, integer, wrong_type
from ._names import Names
from ._warnings import WarningKind

_ABOUT_PAIRS = (WarningKind.OTHER_FORMAT, WarningKind.FIRST_VERTEX)
_NAMES_HINT = {WarningKind.CAPITALS: "raag.Names([...]) says that they are generators"}
_HINTS = {
    **_NAMES_HINT,
    **dict.fromkeys(_ABOUT_PAIRS, "raag.read_graph can; a tuple of pairs means pairs from 1"),
}


class Definition(NamedTuple):
    """A group, what its generators are called, and the nodes that they are if a graph gave them."""

    group: _native.Group
    names: Names
    nodes: tuple[Hashable, ...] | None = None


def define(generators: Any, pairs: Any, relation: str | None) -> Definition:
    """The group on a rank, on names or on a graph's nodes, or that of a presentation."""
    if isinstance(generators, str) or _foreign.is_group(generators):
        if relation is not None:
            raise ValueError(f"a presentation gives its own pairs, so it takes no {relation} pairs")
        return _presented(generators)
    if _graph(generators) is not None:
        raise ValueError("say what the graph joins: pass it as commuting= or as noncommuting=")
    relation, graph, nodes = relation or "commuting", _graph(pairs), None
    commuting, settled = relation == "commuting", _settled_by(generators)
    if isinstance(pairs, str):
        return of_graph_text(pairs, generators, commuting)
    if generators is None:
        if graph is None:
            raise ValueError(
                "give a rank or names, or else a graph, whose nodes are the generators"
            )
        nodes = _in_order(graph[0])
        called = _names_of(nodes)
        number = {node: generator for generator, node in enumerate(nodes, 1)}
        pairs = [(number[a], number[b]) for a, b in graph[1]]
    else:
        called = _names(generators)
        if graph is not None:
            _check_nodes(graph[0], called, relation)
            pairs = graph[1]
    flat = _flat_pairs(() if pairs is None else pairs, called, relation)
    group, found = _native.read_pairs(called._native, flat, commuting)
    # Only a list of numbers may have been pasted from a program that means something else by it.
    if found and (graph is not None or type(pairs) is not list or any(map(_is_by_name, pairs))):
        settled += _ABOUT_PAIRS
    _warnings.show(found, settled, _HINTS)
    return Definition(group, called, nodes)


def with_orders(group: _native.Group, orders: Any) -> _native.Group:
    """The group whose generators also have these orders: None, one for all, or one for each."""
    if orders is None:
        return group
    if isinstance(orders, (str, bytes, bytearray)):
        raise wrong_type("orders", "an integer or a list of integers", orders)
    if not isinstance(orders, Iterable) or getattr(orders, "ndim", 1) == 0:
        orders = [integer(orders, "orders", INT32)] * group.rank()
    return group.with_orders(_arguments.word(orders, "orders"))


def _presented(presentation: Any) -> Definition:
    is_text = isinstance(presentation, str)
    text = presentation if is_text else _foreign.presentation(presentation)
    if not any(mark in text for mark in "<⟨|,:=\\"):
        raise wrong_type("rank", "an integer, names or a presentation such as <a,b>", text)
    group, names, found = _native.read_presentation(_arguments.text(text))
    _warnings.show(found, () if is_text else [WarningKind.CAPITALS])
    return Definition(group, Names._of(names))


def of_graph_text(
    text: str,
    generators: Any,
    commuting: bool,
    form: str | None = None,
    from_zero: bool | None = None,
) -> Definition:
    """The group of a graph's text, on a rank, on names, or else on the graph's own vertices."""
    given = None if generators is None else _names(generators)
    group, names, found = _native.read_graph(
        _arguments.text(text), None if given is None else given._native, form, from_zero, commuting
    )
    _warnings.show(found, _settled_by(generators), _NAMES_HINT)
    return Definition(group, given or Names._of(names))


def _settled_by(generators: Any) -> tuple[WarningKind, ...]:
    """`Names` and a graph's own vertices are generators, whatever their case."""
    return (WarningKind.CAPITALS,) if generators is None or isinstance(generators, Names) else ()


def _names(generators: Any) -> Names:
    if isinstance(generators, Names):
        return generators
    if isinstance(generators, (set, frozenset, Mapping)):
        raise wrong_type("the names", "a list, for their order numbers the generators", generators)
    if isinstance(generators, Iterable) and getattr(generators, "ndim", 1) != 0:
        return Names(generators)
    return Names.numbered(integer(generators, "rank"))


def _graph(graph: Any) -> tuple[list[Any], list[Any]] | None:
    """The nodes and the edges of a graph from networkx or Sage. Whoever has one has imported it."""
    networkx, sage = sys.modules.get("networkx"), sys.modules.get("sage.graphs.generic_graph")
    if networkx is not None and isinstance(graph, networkx.Graph):
        return list(graph), list(graph.edges())
    if sage is not None and isinstance(graph, sage.GenericGraph):
        return list(graph), list(graph.edge_iterator(labels=False))
    return None


def _in_order(nodes: list[Any]) -> tuple[Hashable, ...]:
    # Sets compare by inclusion, so `sorted` may succeed where there is no order.
    with suppress(TypeError):
        ordered = sorted(nodes)
        if all(a < b for a, b in zip(ordered, ordered[1:])):
            return tuple(ordered)
    return tuple(nodes)


def _names_of(nodes: Sequence[Any]) -> Names:
    """What the core calls these vertices. A node that is no text gets a v, as in Sage."""
    if all(isinstance(node, str) for node in nodes):
        vertices = nodes
    elif all(str(node) == str(number) for number, node in enumerate(nodes, 1)):
        return Names.numbered(len(nodes))
    else:
        vertices = [f"v{node}" for node in nodes]
    encoded = [vertex.encode(errors="replace") for vertex in vertices]
    return Names._of(_native.Names.for_vertices(encoded))


def _check_nodes(nodes: list[Any], names: Names, relation: str) -> None:
    hint = "; leave out the rank, and the nodes become the generators"
    for node in nodes:
        if isinstance(node, str) and names._numbers:
            names._number(node)
        elif not hasattr(node, "__index__"):
            raise wrong_type(f"a node of the {relation} graph", "an integer", node, hint)
        elif not 1 <= integer(node, f"a node of the {relation} graph", INT32) <= names.rank:
            raise ValueError(
                f"node {node} of the {relation} graph is outside a group of rank {names.rank}: "
                f"generators count from 1{hint}"
            )


def _flat_pairs(pairs: Any, names: Names, relation: str) -> _native.Word:
    if isinstance(pairs, Mapping):
        pairs = _chosen(pairs, relation)
    if _arguments.ndarray(pairs, 2) is None:
        pairs = [
            _numbered(pair, names)
            for pair in _arguments.iterate(pairs, relation, "a list of pairs")
        ]
    rows = _arguments.rows(pairs, f"{relation} pair")
    for index, end in enumerate(rows.ends()[1:]):
        if (length := end - 2 * index) != 2:
            raise ValueError(f"{relation} pair {index} has length {length}, not 2")
    return rows.flat()


def _is_by_name(pair: Any) -> bool:
    return isinstance(pair, (tuple, list, set, frozenset)) and any(isinstance(x, str) for x in pair)


def _numbered(pair: Any, names: Names) -> Any:
    if not isinstance(pair, (tuple, list, set, frozenset)):
        return pair
    return [names._number(x) if isinstance(x, str) and names._numbers else x for x in pair]


def _chosen(pairs: Mapping[Any, Any], relation: str) -> list[Any]:
    """The keys whose values are true, of a dict of pairs to booleans."""
    for pair, value in pairs.items():
        if isinstance(pair, (tuple, frozenset)) and value in (False, True):
            if isinstance(pair, tuple) and pairs.get(pair[::-1], value) != value:
                raise ValueError(f"{relation} gives {pair} and {pair[::-1]} different values")
        else:
            raise ValueError(
                f"a dict as {relation} must take pairs to booleans, not {pair!r} to {value!r}; "
                "for neighbours or weights, pass a networkx graph"
            )
    return [pair for pair, value in pairs.items() if value]
