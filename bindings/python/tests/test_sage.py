"""Sage's graphs, integers, words and groups. `make venv-sage` installs what this needs."""

import importlib.util
import os
import re

import pytest
from support import ROOT

import raag

if not (importlib.util.find_spec("sage") or os.environ.get("RAAG_REQUIRE_HOSTS")):
    pytest.skip("Sage: run make venv-sage", allow_module_level=True)

from sage.all__sagemath_graphs import Graph, Integer, graphs
from sage.all__sagemath_groups import FreeGroup
from sage.groups.raag import RightAngledArtinGroup


def test_the_vertices_of_a_graph_are_not_read_as_pairs():
    petersen = raag.Group(commuting=graphs.KneserGraph(5, 2))
    nodes = petersen.nodes
    assert (petersen.rank, len(petersen.commuting_pairs())) == (10, 15)
    assert all(set(nodes[a - 1]).isdisjoint(nodes[b - 1]) for a, b in petersen.commuting_pairs())
    with pytest.raises(ValueError, match="leave out the rank"):
        raag.Group(10, commuting=graphs.KneserGraph(5, 2))


def test_integers_and_free_words():
    group = raag.Group(["a", "b"])
    assert list(group([Integer(1), Integer(-2)]) ** Integer(2)) == [1, -2, 1, -2]
    b, a = FreeGroup("b, a").gens()
    assert group(b * a**-2) == group("b a^-2")
    with pytest.raises(ValueError, match="must be an integer"):
        group([Integer(1) / 2])


@pytest.mark.parametrize("edges", [[("b", "a"), ("c", "b")], [(3, 1), (1, 0), (0, 2), (7, 2)]])
def test_right_angled_artin_groups_convert_both_ways(edges):
    theirs = RightAngledArtinGroup(Graph(edges))
    ours = raag.Group(theirs)
    back = ours.to_sage()
    assert len(ours.noncommuting_pairs()) == len(edges)
    assert raag.Group(back) == ours
    for g in theirs.gens():
        for h in theirs.gens():
            assert ours.commutes(ours(g), ours(h)) == (g * h == h * g)
            assert ours(ours(g * h**-2).to_sage()) == ours(g) / ours(h) ** 2
    assert ours().to_sage() == back.one()


def test_the_recipe(capsys):
    (program,) = re.findall(
        r"```sage\n(.*?)```", (ROOT / "docs/recipes.md").read_text("utf-8"), re.S
    )
    exec(program, {"graphs": graphs, "RightAngledArtinGroup": RightAngledArtinGroup})
    assert capsys.readouterr().out.splitlines() == re.findall("# prints: (.*)", program)


def test_finite_orders_come_from_sage():
    free = FreeGroup(["a", "b"])
    a, b = free.gens()
    assert raag.Group(free / [a**2, b**3]) == raag.Group(free, orders=[Integer(2), Integer(3)])
    assert raag.Group(commuting=graphs.CompleteGraph(3), orders=Integer(2)).size() == 8
