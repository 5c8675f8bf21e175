"""Graphs as networkx and NumPy write them, and the warnings about texts with two meanings."""

import io
import json

import networkx as nx
import numpy as np
import pytest

import raag


def saved(save, matrix, **options):
    save(out := io.StringIO(), matrix, **options)
    return out.getvalue()


WRITERS = {
    "graph6": lambda g: nx.to_graph6_bytes(g).decode(),
    "sparse6": lambda g: nx.to_sparse6_bytes(g, header=False).decode(),
    "edge list": lambda g: "\n".join(nx.generate_edgelist(g)),
    "weights": lambda g: "\n".join(nx.generate_edgelist(g, data=["weight"])),
    "edges": lambda g: str(g.edges),
    "edges with data": lambda g: str(list(g.edges(data=True))),
    "dict of lists": lambda g: str(nx.to_dict_of_lists(g)),
    "dict of dicts": lambda g: str(nx.to_dict_of_dicts(g)),
    "JSON": lambda g: json.dumps(nx.to_dict_of_lists(g), indent=1),
    "printed matrix": lambda g: str(nx.to_numpy_array(g, weight=None)),
    "matrix's repr": lambda g: repr(nx.to_numpy_array(g, weight=None).astype(int)),
    "savetxt": lambda g: saved(np.savetxt, nx.to_numpy_array(g, weight=None), delimiter=","),
}


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize("size", [4, 8, 16, 17])
def test_what_networkx_writes_reads_back(writer, size):
    graph = nx.compose(nx.path_graph(size), nx.gnp_random_graph(size, 0.4, seed=size))
    nx.set_edge_attributes(graph, 2.5, "weight")
    assert raag.read_graph(WRITERS[writer](graph)) == raag.Group(commuting=graph)


def test_networkxs_adjacency_list_and_a_large_graph6():
    graph = nx.gnp_random_graph(70, 0.1, seed=1)
    text = "\n".join(nx.generate_adjlist(graph))
    assert raag.read_graph(text, format="neighbours") == raag.Group(commuting=graph)
    assert raag.read_graph(WRITERS["graph6"](graph), "noncommuting") == raag.Group(
        noncommuting=graph
    )


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: raag.parse_presentation("F2 x Z"), "names of a free group"),
        (lambda: raag.Names.parse("a,A,b,B"), "capitals are inverses"),
        (lambda: raag.Names.numbered(4).parse_pairs("4 3\n1 2\n2 3\n1 4"), "numbers of vertices"),
        (lambda: raag.Group(4, commuting=[[2, 4], [1, 3], [2, 4], [1, 3]]), "neighbours"),
        (lambda: raag.Group(["v0", "v1", "v2", "v3"], commuting=[(1, 2), (2, 3)]), "Sage means v1"),
    ],
)
def test_a_second_meaning_gets_a_warning_at_the_users_line(call, words):
    with pytest.warns(UserWarning, match=words) as caught:
        call()
    assert [warning.filename for warning in caught] == [__file__]


def test_the_user_can_say_which_is_meant():
    names = ["v0", "v1", "v2", "v3"]
    assert raag.read_graph("[(1,2)]", names=names, first_vertex=0).commuting_pairs() == [(2, 3)]
    assert raag.read_graph("[(1,2)]", names=names, first_vertex=1).commuting_pairs() == [(1, 2)]
