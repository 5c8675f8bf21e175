"""Groups, lists, maps and permutations from text, and the warnings that they get."""

import copy
import pickle
import re
from collections.abc import Callable, Hashable
from typing import Any

import networkx as nx
import numpy as np
import pytest
from support import PAPER, ROOT

import raag
from raag import Group, Names, ReadingWarning, WarningKind, read_graph

pytestmark = pytest.mark.filterwarnings("error")

TWINS = ["a", "A", "b", "B"]
FROM_ZERO = ["v0", "v1", "v2", "v3"]
SQUARES_NEIGHBOURS = [(2, 4), (1, 3), (2, 4), (1, 3)]
F = Group("<a,b>")
a, b = F.gens()


def path(rank: int) -> Group:
    return Group(commuting=nx.path_graph(rank))


def test_the_kinds_are_those_of_the_c_interface() -> None:
    header = (ROOT / "include/raag.h").read_text("utf-8")
    defined = re.findall(r"#define RAAG_WARNING_(\w+) (\d+)", header)
    assert [(kind.name, str(kind.value)) for kind in WarningKind] == defined


@pytest.mark.parametrize(
    ("call", "kind", "offset"),
    [
        (lambda: Group("a,A,b,B"), "CAPITALS", 0),
        (lambda: Group("<a,A,b,B|>"), "CAPITALS", 0),
        (lambda: Group(TWINS), "CAPITALS", None),
        (lambda: Group.free(TWINS), "CAPITALS", None),
        (lambda: Group(TWINS, commuting="a-b"), "CAPITALS", None),
        (lambda: read_graph("a-b", names=iter(TWINS)), "CAPITALS", None),
        (lambda: raag.parse_presentation("<a,A,b,B|>"), "CAPITALS", 0),
        (lambda: Names.parse("a,A,b,B"), "CAPITALS", 0),
        (lambda: Names.parse("abc"), "BARE_NAME", 0),
        (lambda: raag.parse_presentation("pentagon"), "BARE_NAME", 0),
        (lambda: Group(4, commuting=SQUARES_NEIGHBOURS), "OTHER_FORMAT", None),
        (lambda: Group(4, commuting="4 3\n1 2\n2 3\n1 4"), "OTHER_FORMAT", 0),
        (lambda: Group(FROM_ZERO, commuting=[(1, 2)]), "FIRST_VERTEX", None),
        (lambda: Group(FROM_ZERO, commuting="[(1,2)]"), "FIRST_VERTEX", 0),
        (lambda: Names(FROM_ZERO).parse_pairs("[(1,2)]"), "FIRST_VERTEX", 0),
        (lambda: read_graph("1 2\n2 5"), "GAPS", 6),
        (lambda: read_graph("θ β\nβ β"), "ODD_GRAPH", 4),
        (lambda: F.subgroup("(a,b)", limit=100), "COMMUTATOR", 0),
        (lambda: F.common_centraliser("a\tb"), "TAB", 1),
        (lambda: read_graph("u,v\na,b\nb,c\nc,d"), "HEADER", 0),
        (lambda: read_graph("1 1 0\n1 0 1\n0 1 0"), "ODD_GRAPH", 8),
        (lambda: F.homomorphism("(b,a)"), "COMMUTATOR", 0),
        (lambda: F.stabiliser("(1,2),(1,2)"), "CYCLES", 0),
    ],
)
def test_a_doubt_warns_once_at_the_users_line(
    call: Callable[[], object], kind: str, offset: int
) -> None:
    with pytest.warns(ReadingWarning) as caught:
        call()
    (only,) = caught
    assert (only.filename, only.lineno) == (__file__, call.__code__.co_firstlineno)
    assert (only.message.kind, only.message.offset) == (WarningKind[kind], offset)


def test_a_warning_raised_in_a_worker_can_cross_to_its_parent() -> None:
    with pytest.raises(ReadingWarning) as caught:
        Names.parse("abc")
    again = pickle.loads(pickle.dumps(caught.value))
    assert (str(again), again.kind, again.offset) == (str(caught.value), WarningKind.BARE_NAME, 0)


@pytest.mark.parametrize(
    ("make", "pairs"),
    [
        (lambda: Group(Names(TWINS)), []),
        (lambda: Group(Names(TWINS), commuting="a-A"), [(1, 2)]),
        (lambda: Group(4, commuting=Names(TWINS).parse_pairs("a-A")), [(1, 2)]),
        (lambda: read_graph("a-A", names=Names(TWINS)), [(1, 2)]),
        (lambda: Group("<a,A | [a,A]>"), [(1, 2)]),
        (lambda: Group(commuting=nx.Graph(["aA"])), [(1, 2)]),
        (lambda: Group(commuting=nx.Graph({0: [1], 2: []})), [(1, 2)]),
        (lambda: Group(FROM_ZERO, commuting=nx.Graph([(1, 2)])), [(1, 2)]),
        (lambda: Group(FROM_ZERO, commuting=((1, 2),)), [(1, 2)]),
        (lambda: Group(FROM_ZERO, commuting=np.array([[1, 2]])), [(1, 2)]),
        (lambda: Group(FROM_ZERO, commuting=[("v0", "v1")]), [(1, 2)]),
        (lambda: Group(4, commuting=tuple(SQUARES_NEIGHBOURS)), [(1, 3), (2, 4)]),
        (lambda: Group(5, commuting="1 2\n2 5"), [(1, 2), (2, 5)]),
    ],
)
def test_saying_what_is_meant_is_silent_and_so_are_copies(
    make: Callable[[], Group], pairs: list[tuple[int, int]]
) -> None:
    group = make()
    assert group.commuting_pairs() == pairs
    things = [group, group.names, group([1]), group.homomorphism({}), group.subgroup([[1]])]
    assert pickle.loads(pickle.dumps(things)) == copy.deepcopy(things) == things


@pytest.mark.parametrize(
    ("text", "group"),
    [
        ('{"vertices":["a","b","c"],"edges":[["a","b"],["b","c"]]}', path(3)),
        (
            '{"directed": false, "multigraph": false, "graph": {}, "nodes": [{"id": 0}, {"id": 1}],'
            ' "edges": [{"source": 0, "target": 1}]}',
            path(2),
        ),
        ("graph{10--20--30}", path(3)),
        ("{1:[2],2:[1,4],4:[2]}", path(3)),
        ('graph{"5th floor"--"x-1"--7}', path(3)),
        ("Graph(5, {{1,2},{2,3},{3,4}})", Group(5, commuting=path(4).commuting_pairs())),
        ("4 4\n2 4\n1 3\n2 4\n1 3", Group(commuting=nx.cycle_graph(4))),
        ("{set {a, b}, set {b, c}, set {c, d}}", path(4)),
        ("   source  target\n0       0       1\n1       1       2", path(3)),
        ("name,a,b\na,0,1\nb,1,0", path(2)),
        ("0E+00 1E+00 0E+00\n1E+00 0E+00 1E+00\n0E+00 1E+00 0E+00", path(3)),
    ],
)
def test_a_graphs_text(text: str, group: Group) -> None:
    read = read_graph(text)
    assert read == Group(commuting=text)
    assert (read.rank, read.commuting_pairs()) == (group.rank, group.commuting_pairs())


def test_a_graphs_text_on_given_generators() -> None:
    assert Group(3, commuting="Bg") == Group(3, commuting="1-2, 2-3") == path(3)
    group = Group(["x", "y", "z"], noncommuting="graph{z--x}")
    assert group.presentation() == "<x,y,z | [x,y], [y,z]>"
    assert read_graph('{"vertices":[1,2],"edges":[[1,2]]}', format="json") == path(2)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: read_graph("1: 2\n2: 1 3\n3: 2\n\n1: 3\n2: 3\n3: 1 2"), "graph"),
        (lambda: read_graph("0 1 0 1\n1 0 1 0\n0 1 0 1"), "square"),
        (lambda: read_graph("[((0, 0), (1, 0)), ((0, 0), (0, 1))]"), "is a tuple"),
        (lambda: read_graph("Vertex Neighbours\n1  2 ;\n2  1 3 ;"), "lists of neighbours"),
        (lambda: read_graph("<graphml></graphml>"), "GraphML"),
        (lambda: Group("pentagon"), "a presentation such as"),
        (lambda: F("[1] a.b^2"), "column"),
        (lambda: F("{}^{-1}a"), "column"),
    ],
)
def test_text_with_no_safe_reading_is_refused(call: Callable[[], object], cause: str) -> None:
    with pytest.raises(ValueError, match=cause):
        call()


@pytest.mark.parametrize(
    "text", ["a^2, b", "['aa', 'b']", r"\langle a^2, b \rangle", "Group([ a^2, b ])", "aabB\nb\n"]
)
def test_one_text_is_a_list_of_words(text: str) -> None:
    assert F.subgroup(text).gens() == [a**2, b]
    assert F.common_centraliser(text) == []
    assert F.simultaneous_conjugator([a**2, b**a], text) == a
    assert F.subgroup([a**2, b**a]).conjugate_into(text) in (a, ~a)


@pytest.mark.parametrize("text", ["a -> a*b, b -> a", "[ a, b ] -> [ a*b, a ]", "ab, abB"])
def test_one_text_is_a_map(text: str) -> None:
    assert F.homomorphism(text).images() == [a * b, a]


def test_a_maps_text_fixes_the_rest_or_is_in_the_targets_names() -> None:
    assert F.homomorphism("a -> ab", Group("<a,b>")).images() == [a * b, b]
    other = Group("<x,y>")
    assert F.homomorphism("b -> x, a -> y", other).images() == [other("y"), other("x")]


def test_one_text_is_a_list_of_permutations() -> None:
    assert F.stabiliser("(1,2)(3,4), (2,3)") == F.stabiliser([[2, 1, 4, 3], [1, 3, 2, 4]])
    assert F.stabiliser("[2,3,1], [1,3,2]").index() == 3
    assert F.stabiliser("(1,2)(), (1,2)").index() == 2
    for text, index in [("(1,2),(1,2)", 2), ("[ (1,2,3), (1,3,2) ]", 3)]:
        with pytest.warns(ReadingWarning, match="read as cycles"):
            assert F.stabiliser(text).index() == index


@pytest.mark.parametrize(
    ("group", "text"),
    [
        (Group(0), "< | >"),
        (Group(["pentagon"]), "<pentagon | >"),
        (Group(["θ", "x_1", "y'"], commuting=[(1, 3)]), "<θ,x_1,y' | [θ,y']>"),
        (PAPER, "<a1,a2,a3,a4 | [a1,a4], [a2,a3], [a2,a4]>"),
    ],
)
def test_a_presentation_reads_back(group: Group, text: str) -> None:
    assert group.presentation() == text
    assert (Group(text), Group(text).gens()) == (group, group.gens())


class Symbol:
    def __str__(self) -> str:
        return "x"


@pytest.mark.parametrize(
    ("nodes", "names"),
    [
        (["a", "b"], ["a", "b"]),
        ([1, 2], []),
        (["1", "2"], []),
        ([10, 20], ["v10", "v20"]),
        (["10", "a"], ["v10", "va"]),
        ([Symbol()], ["vx"]),
        ([1, "1"], ["v0", "v1"]),
        (["5th floor", "a"], ["v0", "v1"]),
        (["\udc80"], ["v0"]),
        ([(0, 0), (0, 1)], ["v0", "v1"]),
    ],
)
def test_what_nodes_are_called(nodes: list[Hashable], names: list[str]) -> None:
    assert list(Group(commuting=nx.empty_graph(nodes)).names) == names


@pytest.mark.parametrize(
    ("first", "second", "mix"),
    [
        (["a", "b"], ["a", "b"], True),
        (["a", "b"], ["x", "b"], True),
        (["a", "b"], 2, True),
        (["a", "b"], ["x", "A"], True),
        (["a1", "b"], ["x", "a_1"], True),
        (["a", "b"], ["x", "a"], False),
        (["a_{1}", "b"], ["x", "a_{1}"], False),
        (["a", "b"], ["a", "b", "c"], False),
    ],
)
def test_elements_mix_unless_a_name_means_two_generators(
    first: Any, second: Any, mix: bool
) -> None:
    g, h = Group(first)([1]), Group(second)([1])
    assert (g == h, h == g) == (mix, mix)
