"""raag.pilings, on the snippets of Crowe and Jones (arXiv:2305.06636) as they print them."""

import copy
import inspect

import matplotlib
import pytest
from PIL import Image
from support import CASES, PAPER_PAIRS, inverse

from raag import pilings

matplotlib.use("Agg")

PAIRS = [case for case in CASES if case["op"] == "conjugator"]


def run(snippet):
    """The names that a snippet leaves. The value of a last expression is `_`, as at a prompt."""
    scope, (*lines, last) = {}, inspect.cleandoc(snippet).splitlines()
    exec("from raag.pilings import *", scope)
    exec("\n".join([*lines, last if last.startswith(" ") else f"_ = {last}"]), scope)
    return scope


def test_the_main_example_but_for_the_direction_of_its_conjugator():
    snippet = """
        w_1 = [-2,-2,-4,3,2,4,1,2,-1,2,2,-4]
        w_2 = [4,3,-4,2,1,2,-1,-4]
        CGW_Edges = [(1,4), (2,3), (2,4)]
        is_conjugate(w_1, w_2, 4, CGW_Edges)"""
    assert run(snippet)["_"] == (True, [2, 2, 4, 4])


@pytest.mark.parametrize(
    ("snippet", "printed"),
    [
        ("print(piling([1,2,2,-1,2], 2))", "[[1, 0, 0, -1, 0], [0, 1, 1, 0, 1]]"),
        (
            "print(piling([-2,-2,-4,3,2,4,1,2,-1,2,2,-4], 4, [(1,4), (2,3), (2,4)]))",
            "[[0, 0, 1, 0, -1, 0, 0], [-1, 0, 1, 0, 1, 1], [0, 1, 0, 0], [-1, 0]]",
        ),
        (
            """
            p=[[1,0],[0,0,-1],[-1,0]]
            w=word(p,[(1,3)])
            print(w)""",
            "[1, -3, -2]",
        ),
        (
            """
            p=piling([1,2,3,-1], 3,[(2,3)])
            p_cr=cyclically_reduce(p,[(2,3)])
            w=word(p_cr[0],[(2,3)])
            print(w, p_cr[1])""",
            "[2, 3] [1]",
        ),
        (
            """
            w = [2,3,-4]
            CGW_Edges = [(1,4), (2,3), (2,4)]
            g = graph_from_edges(4, CGW_Edges)
            graphs = factorise(g, piling(w, 4, CGW_Edges))
            print(graphs_to_nsfactors(graphs, w, 4, CGW_Edges))""",
            "[[[0], [1], [], []], [[0], [], [1, 0], [0, -1]]]",
        ),
        (
            """
            CGW_Edges = [(1,4), (2,3), (2,4)]
            p = [[0,1,0,-1,0], [0,1,0,1], [0,1,0,0], [-1,0]]
            decomp = pyramidal_decomp(p, CGW_Edges)
            print(decomp)""",
            "([[0], [], [0, 1], [-1, 0]], [[1, 0, -1, 0], [0, 1, 0, 1], [0, 0], []])",
        ),
    ],
)
def test_a_snippet_prints_what_the_paper_does(snippet, printed, capsys):
    run(snippet)
    assert capsys.readouterr().out == printed + "\n"


def test_the_graph_example():
    g = run("""
        CGW_Edges = [(1,4), (2,3), (2,4)]
        g = graph_from_edges(4, CGW_Edges)
        nx.draw(g)""")["g"]
    assert (list(g), list(g.edges)) == ([1, 2, 3, 4], [(1, 2), (1, 3), (3, 4)])


def test_the_pyramid_example():
    scope = run("""
        CGW_Edges = [(1,4), (2,3), (2,4)]
        p = [[0,1,0,-1,0], [0,1,0,1], [0,1,0,0], [-1,0]]
        pyr = pyramidal(p, 4, CGW_Edges)""")
    c = [-4, 3, -4]
    moved = inverse(c) + pilings.word(scope["p"], PAPER_PAIRS) + c
    assert scope["pyr"] == (pilings.piling(moved, 4, PAPER_PAIRS), c)


def test_the_tables_of_words_groups_and_pilings():
    for w in ([1, 2, 3], [], [-1, -1, 3, 3, 3, -2], ([1] * 100) + [-2], list(range(1, 27))):
        assert pilings.word(pilings.piling(w, 26)) == w
    n = 5
    abelian = [(i, j) for i in range(1, n) for j in range(i + 1, n + 1)]
    assert pilings.word([[-1], [1], [1], [], [1]], abelian) == [-1, 2, 3, 5]
    assert pilings.supp_piling([[0], [1, 0, -1], [0, 1, 0]]) == [2, 3]
    assert pilings.word([[1, 0, -1, 0], [0, 1, 0, 1], [0, 0], []], PAPER_PAIRS) == [1, 2, -1, 2]


@pytest.mark.parametrize("empty", [[[] * 4], [[], [], [], []]])
def test_the_empty_piling_in_either_spelling(empty):
    p = pilings.piling([1], 4, PAPER_PAIRS)
    assert pilings.word(empty, PAPER_PAIRS) == []
    assert pilings.cyclically_reduce(empty, PAPER_PAIRS) == (empty, [])
    assert pilings.pyramidal_decomp(empty, PAPER_PAIRS) == (empty, empty)
    assert pilings.pyramidal(empty, 4, PAPER_PAIRS) == ([[], [], [], []], [])
    assert pilings.factorise(pilings.graph_from_edges(4, PAPER_PAIRS), empty) == []
    assert pilings.product(empty, p, 4, PAPER_PAIRS) == p


def test_the_appendix_solves_the_word_problem():
    identity = run("""
        def identity(w, N, commuting_elements=[]):
            p=piling(w, N, commuting_elements)
            reduced_w=word(p, commuting_elements)
            return(reduced_w==[])""")["identity"]
    equal = run("""
        def equal(w1, w2, N, commuting_elements=[]):
            p1=piling(w1, N, commuting_elements)
            p2=piling(w2, N, commuting_elements)
            reduced_w1=word(p1, commuting_elements)
            reduced_w2=word(p2, commuting_elements)
            return(reduced_w1==reduced_w2)""")["equal"]
    for case in PAIRS:
        (w1, w2), group = case["args"], (case["rank"], case["commuting"])
        assert identity(w1, *group) is pilings.identity(w1, *group)
        assert equal(w1, w2, *group) is pilings.equal(w1, w2, *group) is (case["answer"] == [])


def pyramids(w, rank, pairs):
    core, _ = pilings.cyclically_reduce(pilings.piling(w, rank, pairs), pairs)
    graphs = pilings.factorise(pilings.graph_from_edges(rank, pairs), core)
    factors = pilings.graphs_to_nsfactors(graphs, pilings.word(core, pairs), rank, pairs)
    tops = [pilings.pyramidal(p, rank, pairs, apex="largest")[0] for p in factors]
    return [pilings.normal_form_rep(p, pairs) for p in tops]


def test_the_steps_composed_decide_the_corpus():
    for case in PAIRS:
        (w1, w2), x, group = case["args"], case["answer"], (case["rank"], case["commuting"])
        assert pilings.is_conjugate(w1, w2, *group) == (x is not None and (True, x))
        us, vs = pyramids(w1, *group), pyramids(w2, *group)
        same = len(us) == len(vs) and all(map(pilings.is_cyclic_permutation, us, vs))
        assert same is (x is not None), case


def test_the_functions_on_bare_words():
    assert pilings.inverse_word([1, -2, 3]) == [-3, 2, -1]
    shifted = [pilings.cyclic_permutation([1, 2, 3], n) for n in (0, 1, -1, 4)]
    assert shifted == [[1, 2, 3], [2, 3, 1], [3, 1, 2], [2, 3, 1]]
    assert pilings.cyclic_permutation([], 1) == []
    assert pilings.is_cyclic_permutation([1, 2, 3], [3, 1, 2]) == (True, [1, 2])
    assert pilings.is_cyclic_permutation([1, 2], [1, 1]) is False
    assert pilings.graph_to_nsfactor(pilings.nx.Graph([(3, 4)]), [2, 3, -4, 1]) == [3, -4]


def test_arguments_are_not_changed_and_bad_ones_are_refused():
    p = pilings.piling([2, 3], 4, PAPER_PAIRS)
    before = copy.deepcopy(p)
    assert pilings.product(p, p, 4, PAPER_PAIRS) == pilings.piling([2, 2, 3, 3], 4, PAPER_PAIRS)
    with pytest.raises(ValueError, match="split"):
        pilings.pyramidal(p, 4, PAPER_PAIRS)
    with pytest.raises(ValueError, match="no piling"):
        pilings.word(p)
    with pytest.raises(ValueError, match="letter 5"):
        pilings.graphs_to_nsfactors([], [5], 4, PAPER_PAIRS)
    with pytest.raises(ValueError, match="must be a list of columns"):
        pilings.word(None)
    assert p == before


@pytest.mark.parametrize(
    "signature",
    [
        "piling(w, N, commuting_elements=[])",
        "word(p, commuting_elements=[])",
        "cyclically_reduce(p, commuting_elements=[])",
        "graph_from_edges(N, commuting_edges=[])",
        "factorise(g, p)",
        "graph_to_nsfactor(g, w)",
        "graphs_to_nsfactors(l, w, N, commuting_elements=[])",
        "pyramidal_decomp(p, commuting_elements=[])",
        "pyramidal(p, N, commuting_elements=[])",
        "is_cyclic_permutation(w, v)",
        "is_conjugate(w1, w2, N, commuting_elements=[])",
        "product(p1, p2, N, commuting_elements=[])",
        "draw_piling(piling, scale=100.0, plus_colour='red', zero_colour='grey', "
        "minus_colour='blue', anti_aliasing=4, filename='piling.png', show=True, save=True)",
    ],
)
def test_names_and_defaults_are_the_papers(signature):
    name = signature.partition("(")[0]
    parameters = inspect.signature(getattr(pilings, name)).parameters.values()
    bare = [p.replace(annotation=p.empty) for p in parameters if p.kind != p.KEYWORD_ONLY]
    assert name + str(inspect.Signature(bare)) == signature


@pytest.fixture
def shown(tmp_path, monkeypatch):
    """The images that would have opened a window. Files go to an empty folder."""
    images = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Image.Image, "show", lambda image: images.append(image))
    return images


def colours(image):
    return {rgb for _, rgb in image.getcolors(10**6)}


def test_draw_piling_shows_and_saves_by_default(shown):
    assert pilings.draw_piling([[0], [1, 0, -1], [0, 1, 0]]) is None
    assert [image.tobytes() for image in shown] == [Image.open("piling.png").tobytes()]
    assert {(255, 0, 0), (128, 128, 128), (0, 0, 255)} <= colours(shown[0])


def test_draw_piling_takes_all_nine_arguments(shown, tmp_path):
    p = [[1, 0], [0, -1]]
    pilings.draw_piling(p, 80, "hsl(120,100%,50%)", 0x030201, (9, 8, 7), 1, "p.bmp", False, True)
    assert {(0, 255, 0), (1, 2, 3), (9, 8, 7)} <= colours(Image.open("p.bmp"))
    assert len(colours(Image.open("p.bmp"))) < 10
    pilings.draw_piling(p, filename=tmp_path / "p.svg", show=False)
    assert "<svg" in (tmp_path / "p.svg").read_text()
    assert shown == []
    pilings.draw_piling(p, save=False)
    assert (len(shown), sorted(f.name for f in tmp_path.iterdir())) == (1, ["p.bmp", "p.svg"])
    with pytest.raises(ValueError, match="minus_colour"):
        pilings.draw_piling(p, minus_colour="no such")
