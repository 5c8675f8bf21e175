"""Pickles, today's and stored."""

import copy
import pickle
import pickletools
from pathlib import Path

import networkx as nx
import pytest
from support import PAPER, chain

import raag

WORDS = [[-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4], [-1, 4, 3, -1], [], [3, 2, 1], [4, -3, 4, 2]]
OBJECTS = [
    PAPER,
    chain(6),
    PAPER.piling([4, 1, -2]),
    raag.Names(["a", "θ"]),
    raag.Names.numbered(3),
    PAPER.classify(WORDS)[1],
]
NAMED = [
    raag.Group("<a,b,c | [a,b]>")("c b a"),
    raag.Group(commuting=nx.path_graph([(0, 1), (1, 0), (2, 2)])),
]


def test_a_stored_group_keeps_its_names_and_nodes():
    # Never write this file again either.
    g, group = stored = pickle.loads(Path(__file__).with_name("format-2.pickle").read_bytes())
    assert (stored, repr(g), group.nodes) == (NAMED, "c*a*b", ((0, 1), (1, 0), (2, 2)))


def test_the_pickle_of_the_first_release_opens_and_its_representatives_match():
    # Never write this file again: it stands for the ones that users have stored.
    assert pickle.loads(Path(__file__).with_name("format-1.pickle").read_bytes()) == OBJECTS


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_each_protocol_gives_an_equal_object(protocol):
    objects = [*OBJECTS, *NAMED, raag.Group(0), raag.Names([]), PAPER.classify([])[1]]
    assert pickle.loads(pickle.dumps(objects, protocol)) == objects == copy.deepcopy(objects)


def test_a_pickle_names_nothing_private():
    texts = [text for _, text, _ in pickletools.genops(pickle.dumps([OBJECTS, NAMED]))]
    assert {text for text in texts if "raag" in str(text)} == {"raag"}


@pytest.mark.parametrize("make", [raag.Group.free, raag.Group.free_abelian])
def test_a_group_is_stored_by_its_shorter_list(make):
    stored = pickle.dumps(make(raag.MAX_RANK))
    assert len(stored) < 100
    assert pickle.loads(stored) == make(raag.MAX_RANK)


@pytest.mark.parametrize("thing", OBJECTS)
def test_a_later_format_is_refused(thing):
    later = 4 if isinstance(thing, raag.Group) else 3
    with pytest.raises(ValueError, match=f"format {later}"):
        copy.copy(thing).__setstate__((later, *thing.__getstate__()[1:]))
