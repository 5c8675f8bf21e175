"""Graphs as the real networkx, NumPy, pandas, GAP and nauty write them."""

import io
import json
import random
import subprocess

import networkx as nx
import numpy as np
import pandas as pd

LABELLINGS = {
    "from 0": lambda v: v,
    "from 1": lambda v: v + 1,
    "with gaps": lambda v: 10 * v + 10,
    "letters": lambda v: "abcdefghijklmnop"[v],
    "indexed": lambda v: f"x{v + 1}",
    "phrases": lambda v: f"room {v}",
    "mixed": lambda v: v if v % 2 else f"n{v}",
    "tuples": lambda v: divmod(v, 3),
}


def random_graphs(seed, count):
    """Small graphs, since those are the ones that fit several formats."""
    rng = random.Random(seed)
    for _ in range(count):
        size, density = rng.choice([1, 2, 3, 3, 4, 4, 5, 6, 9, 12]), rng.choice([0.2, 0.5, 0.8])
        shape = rng.choice([nx.gnp_random_graph] * 4 + [lambda n, *_: nx.cycle_graph(max(n, 3))])
        plain = shape(size, density, rng)
        nodes, edges = list(plain), [rng.sample(edge, 2) for edge in plain.edges]
        if rng.random() < 0.5:
            rng.shuffle(nodes)
            rng.shuffle(edges)
        label = LABELLINGS[rng.choice([*LABELLINGS, "from 0", "from 1"])]
        graph = nx.Graph()
        graph.add_nodes_from(map(label, nodes))
        weight = rng.choice([None, None, 1, 0.5, "small"])
        for a, b in edges:
            data = {"weight": rng.randint(1, size) if weight == "small" else weight}
            graph.add_edge(label(a), label(b), **(data if weight else {}))
        yield graph


def lines(generate, **options):
    return lambda g: "\n".join(generate(g, **options))


def saved(array, **options):
    np.savetxt(out := io.StringIO(), array, **options)
    return out.getvalue()


def matrix(g, dtype=float):
    return nx.to_numpy_array(g, weight=None).astype(dtype)


def frame(g):
    return nx.to_pandas_adjacency(g, weight=None, dtype=int)


def edge_frame(g):
    return nx.to_pandas_edgelist(g)


def named_frame(g, *columns):
    return pd.DataFrame(list(g.edges), columns=columns or None)


# These cannot show an isolated vertex.
EDGE_LISTS = {
    "edge list": lines(nx.generate_edgelist),
    "edge list, bare": lines(nx.generate_edgelist, data=False),
    "edge list, commas": lines(nx.generate_edgelist, delimiter=","),
    "edge list, tabs": lines(nx.generate_edgelist, delimiter="\t", data=False),
    "edge list, weights": lines(nx.generate_edgelist, data=["weight"]),
    "edges": lambda g: str(g.edges),
    "edges' repr": lambda g: repr(g.edges),
    "edges with data": lambda g: repr(g.edges(data=True)),
    "edges with weights": lambda g: str(g.edges(data="weight")),
    "edges as sets": lambda g: str([frozenset(edge) for edge in g.edges]),
    "edges as JSON": lambda g: json.dumps(list(g.edges), indent=1),
    "edges as an array": lambda g: str(np.array(list(g.edges))),
    "edges' array's repr": lambda g: repr(np.array(list(g.edges))),
    "edges saved": lambda g: saved(np.array(list(g.edges))),
    "edge table": lambda g: edge_frame(g).to_string(),
    "edge table, stripped": lambda g: edge_frame(g).to_string().strip(),
    "edge table, no index": lambda g: edge_frame(g).to_string(index=False),
    "edge table as CSV": lambda g: edge_frame(g).to_csv(),
    "edge table as CSV, no index": lambda g: edge_frame(g).to_csv(index=False),
    "edge table as CSV, no header": lambda g: edge_frame(g).to_csv(index=False, header=False),
    "edge table as TSV": lambda g: edge_frame(g).to_csv(sep="\t"),
    "edge table with semicolons": lambda g: edge_frame(g).to_csv(sep=";", decimal=","),
    "edge table as Markdown": lambda g: edge_frame(g).to_markdown(),
    "edge table as Markdown, no index": lambda g: edge_frame(g).to_markdown(index=False),
    "edge table as JSON": lambda g: edge_frame(g).to_json(),
    "edge table as records": lambda g: edge_frame(g).to_json(orient="records"),
    "edge table as lists": lambda g: str(edge_frame(g).to_dict("list")),
    "table of u and v": lambda g: named_frame(g, "u", "v").to_csv(index=False),
    "table of p and q": lambda g: named_frame(g, "p", "q").to_string(),
    "table with no titles": lambda g: named_frame(g).to_string(),
    "table with no titles as CSV": lambda g: named_frame(g).to_csv(),
}

WHOLE_GRAPHS = {
    "graph6": lambda g: nx.to_graph6_bytes(g).decode(),
    "sparse6": lambda g: nx.to_sparse6_bytes(g, header=False).decode(),
    "adjacency list": lines(nx.generate_adjlist),
    "dict of lists": lambda g: str(nx.to_dict_of_lists(g)),
    "dict of lists as JSON": lambda g: json.dumps(nx.to_dict_of_lists(g), indent=1),
    "dict of dicts": lambda g: str(nx.to_dict_of_dicts(g)),
    "dict of sets": lambda g: str({v: set(g[v]) for v in g}),
    "adjacency view": lambda g: repr(g.adj),
    "node-link data": lambda g: str(nx.node_link_data(g, edges="links")),
    "node-link JSON": lambda g: json.dumps(nx.node_link_data(g, edges="edges")),
    "adjacency JSON": lambda g: json.dumps(nx.adjacency_data(g)),
    "Cytoscape's JSON": lambda g: json.dumps(nx.cytoscape_data(g)),
    "DOT": lambda g: nx.nx_pydot.to_pydot(g).to_string(),
    "GML": lines(nx.generate_gml, stringizer=str),
    "GraphML": lines(nx.generate_graphml),
    "GEXF": lines(nx.generate_gexf),
    "Pajek": lambda g: "\n".join(nx.generate_pajek(nx.Graph(g.edges))),
    "TikZ": lambda g: nx.to_latex_raw(g, pos=nx.circular_layout(g)),
    "matrix": lambda g: str(matrix(g)),
    "matrix of truths": lambda g: str(matrix(g, bool)),
    "matrix of weights": lambda g: str(nx.to_numpy_array(g)),
    "matrix's repr": lambda g: repr(matrix(g, np.uint8)),
    "matrix as lists": lambda g: str(matrix(g, int).tolist()),
    "matrix saved": lambda g: saved(matrix(g), delimiter=","),
    "matrix saved as integers": lambda g: saved(matrix(g), fmt="%d"),
    "matrix saved briefly": lambda g: saved(matrix(g), fmt="%.0E"),
    "weights saved": lambda g: saved(nx.to_numpy_array(g), fmt="%g"),
    "sparse matrix": lambda g: str(nx.to_scipy_sparse_array(g, weight=None)),
    "matrix table": lambda g: frame(g).to_string(),
    "matrix table as CSV": lambda g: frame(g).to_csv(),
    "matrix table with a corner": lambda g: frame(g).to_csv(index_label="vertex"),
    "matrix table, no index": lambda g: frame(g).to_csv(index=False),
    "matrix table as TSV": lambda g: frame(g).to_csv(sep="\t"),
    "matrix table as JSON": lambda g: frame(g).to_json(),
    "matrix table as a dict": lambda g: str(frame(g).to_dict()),
}

SHOWG = ["-a", "-A", "-c", "-d", "-e", "-M", "-W", "-G", "-H", "-b", "-y", "-m", "-t", "-l0"]

GAP_FORMS = [
    "Print(edges)",
    "Print(String(edges))",
    "Print(neighbours)",
    "Print(matrix)",
    "Display(matrix)",
    "PrintArray(matrix)",
]


def without_isolated(graph):
    return graph.subgraph(v for v in graph if graph.degree(v))


def by_python(graph):
    """Each writer's name, the graph that its text shows, and the text."""
    for writers, shown in [(EDGE_LISTS, without_isolated(graph)), (WHOLE_GRAPHS, graph)]:
        for name, write in writers.items():
            try:
                yield name, shown, write(graph)
            except (TypeError, ValueError, nx.NetworkXError):
                continue  # It does not take such vertices.


def by_nauty(graph):
    """As `by_python`, for nauty's listg."""
    graph = nx.convert_node_labels_to_integers(graph)
    for flags in [[flag, *more] for flag in SHOWG for more in ([], ["-q"], ["-q", "-o1"])]:
        run = subprocess.run(
            ["nauty-listg", *flags], input=nx.to_graph6_bytes(graph), capture_output=True
        )
        if run.returncode == 0:
            shown = without_isolated(graph) if "-y" in flags else graph
            yield f"listg {' '.join(flags)}", shown, run.stdout.decode()


def by_gap(graphs):
    """As `by_python`, for GAP and several graphs."""
    graphs = [nx.convert_node_labels_to_integers(graph, 1) for graph in graphs]
    script = "".join(
        f"edges := {json.dumps(list(g.edges))};; matrix := {matrix(g, int).tolist()};;"
        f"neighbours := {[sorted(g[v]) for v in g]};;"
        + "".join(f'{form}; Print("@");\n' for form in GAP_FORMS)
        for g in graphs
    )
    run = subprocess.run(
        ["gap", "-q", "-A"], input=script, capture_output=True, text=True, check=True
    )
    texts = iter(run.stdout.split("@"))
    for graph in graphs:
        for form, text in zip(GAP_FORMS, texts):
            yield form, without_isolated(graph) if "edges" in form else graph, text


def is_same(graph, rank, names, pairs):
    """Whether these generators are this graph: vertex for vertex, if they have its names."""
    read = nx.empty_graph(range(1, rank + 1))
    read.add_edges_from(pairs)
    for spelling in ("{}", "v{}"):
        number = {name: generator for generator, name in enumerate(names, 1)}
        if set(number) == {spelling.format(v) for v in graph}:
            return nx.utils.edges_equal(
                pairs, [[number[spelling.format(v)] for v in edge] for edge in graph.edges]
            )
    # Numbered vertices go by their numbers, or by their places if the format has no others.
    by_place = nx.convert_node_labels_to_integers(graph, 1)
    if not names and set(graph) in (set(range(rank)), set(range(1, rank + 1))):
        by_number = nx.convert_node_labels_to_integers(graph, 1, "sorted")
        return any(nx.utils.edges_equal(pairs, g.edges) for g in (by_number, by_place))
    return nx.is_isomorphic(read, graph)
