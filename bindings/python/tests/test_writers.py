"""What real programs write is the same graph, a warning or a refusal: never another graph."""

import os
import shutil
import warnings
from collections import Counter

import pytest
import writers

import raag

ALWAYS_READ = ["graph6", "sparse6", "matrix saved", "matrix as lists", "matrix of truths"]


def outcomes(cases):
    """How often each writer's text was read rightly and in silence."""
    right = Counter()
    for writer, graph, text in cases:
        with warnings.catch_warnings():
            warnings.simplefilter("error", raag.ReadingWarning)
            try:
                group = raag.read_graph(text)
            except (ValueError, raag.ReadingWarning):
                continue
        found = group.rank, list(group.names), group.commuting_pairs()
        assert writers.is_same(graph, *found), (writer, text, found)
        right[writer] += 1
    return right


def need(program):
    if not shutil.which(program):
        assert not os.environ.get("RAAG_REQUIRE_HOSTS"), f"{program} is missing"
        pytest.skip(f"install {program}")


def test_networkx_numpy_and_pandas():
    graphs = list(writers.random_graphs(seed=1, count=150))
    right = outcomes(case for graph in graphs for case in writers.by_python(graph))
    # Refusing everything would pass too.
    assert all(right[writer] >= sum(len(g) > 2 for g in graphs) for writer in ALWAYS_READ)
    assert min(right["node-link JSON"], right["dict of lists"], right["DOT"]) > 100


def test_nauty():
    need("nauty-listg")
    graphs = writers.random_graphs(seed=2, count=25)
    right = outcomes(case for graph in graphs for case in writers.by_nauty(graph))
    assert right["listg -b"] == 25


def test_gap():
    need("gap")
    right = outcomes(writers.by_gap(list(writers.random_graphs(seed=3, count=100))))
    assert right["Print(matrix)"] > 70
