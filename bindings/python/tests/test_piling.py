"""The steps of the algorithm, and the pictures."""

import io
import random
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image
from support import PAPER, inverse, random_word

import raag


def test_the_steps_satisfy_their_equations():
    rng = random.Random(3)
    for _ in range(300):
        w = random_word(rng, 4, rng.randrange(15))
        p = PAPER.piling(w)
        assert p == PAPER.piling_from_columns(p.columns()) == eval(repr(p), vars(raag))
        assert len({p, PAPER.piling(p.normal_form())}) == 1
        assert p.inverse() == PAPER.piling(inverse(w))
        assert p.support() == sorted(set(map(abs, p.normal_form())))
        assert p.support() == raag.column_support(p.columns())
        core, c = p.cyclically_reduce()
        assert PAPER.piling(c) * core * PAPER.piling(inverse(c)) == p
        assert [factor.support() for factor in core.factors()] == core.components()
        product = PAPER.piling([])
        for factor in core.factors():
            product = product.product(factor)
            low, high = factor.support()[0], factor.support()[-1]
            for apex, generator in [((), high), (("smallest",), low), ((low,), low)]:
                p0, p1 = factor.pyramidal_decomposition(*apex)
                assert (p0 * p1, abs(p1.normal_form()[0])) == (factor, generator)
                pyramid, c = factor.pyramid(*apex)
                assert pyramid == PAPER.piling(inverse(c) + factor.normal_form() + c)
                bottom = [g for g, column in enumerate(pyramid.columns(), 1) if any(column[:1])]
                assert bottom == [generator]
        assert product == core


def test_columns_may_be_an_array():
    assert raag.Group(2).piling_from_columns(np.array([[1, 0], [0, -1]])).normal_form() == [1, -2]


def test_pilings_of_different_groups_do_not_mix():
    p, q = PAPER.piling([1]), raag.Group(4).piling([1])
    assert p != q != [1]
    assert q * raag.Group(4).piling([2]) == q.group.piling([1, 2])
    with pytest.raises(ValueError, match="different groups"):
        p * q
    with pytest.raises(TypeError):
        p * [1]
    with pytest.raises(TypeError, match=r"Group\.piling"):
        raag.Piling(PAPER, [1])


@pytest.mark.parametrize(
    ("step", "message"),
    [
        (lambda: PAPER.piling([2, 3]).pyramid(), "split"),
        (lambda: PAPER.piling([1, 2, -1]).pyramid(), "not cyclically reduced"),
        (lambda: PAPER.piling([1, 2]).pyramid(3), "apex 3"),
        (lambda: PAPER.piling([1, 2]).pyramid(0), "apex must be"),
        (lambda: PAPER.piling([1, 2]).pyramid(-1), "apex must be"),
        (lambda: PAPER.piling([1, 2]).pyramidal_decomposition("top"), "apex must be"),
        (lambda: PAPER.piling_from_columns([[1], [], [], []]), "no piling"),
        (lambda: PAPER.piling_from_columns([[1]]), "4 columns, not 1"),
        (lambda: raag.columns_svg([[1]], scale=0), "scale"),
        (lambda: raag.columns_svg([[1]], scale="1"), "scale"),
        (lambda: raag.columns_svg([[1]], scale=10**400), "scale"),
        (lambda: raag.columns_svg([[1]], names=["a", "b"]), "names"),
        (lambda: raag.columns_svg([[1]], plus_color="red"), "no option"),
        (lambda: raag.columns_png([[1]], anti_aliasing=2**32 + 1), "anti_aliasing"),
        (lambda: raag.columns_png([[1]], plus_colour=(256, 0, 0)), "plus_colour"),
        (lambda: raag.columns_png([[1]], zero_colour="no such"), "no such"),
        (lambda: raag.columns_png([[1]], scale=1e6), "pixels"),
        (lambda: PAPER.graph_dot("edges"), "relation"),
    ],
)
def test_bad_input_is_refused(step, message):
    with pytest.raises(ValueError, match=message):
        step()


def test_cyclic_permutation_gives_the_least_shift():
    assert raag.cyclic_permutation([1, 2, 1, 2], [2, 1, 2, 1]) == 1
    assert raag.cyclic_permutation([], []) == 0
    assert raag.cyclic_permutation([1, 2], [1, 1]) is None


def test_a_png_has_the_scale_and_colours_asked_for():
    p = PAPER.piling([1, -2])
    colours = {"plus_colour": "#010203", "zero_colour": (4, 5, 6), "minus_colour": "teal"}
    assert p.png(**colours) == raag.columns_png(p.columns(), **colours)
    image = Image.open(io.BytesIO(p.png(**colours))).convert("RGB")
    assert {(1, 2, 3), (4, 5, 6), (0, 128, 128)} <= {rgb for _, rgb in image.getcolors(10**6)}
    assert Image.open(io.BytesIO(p.png(scale=200))).width == pytest.approx(2 * image.width, abs=2)


def test_names_in_pictures_stay_text():
    names, p = ["<b>", "é&", '"', "d"], PAPER.piling([1, -2])
    assert p.svg(names=names) == raag.columns_svg(p.columns(), names=names)
    for svg in (p.svg(names=names), PAPER.graph_svg(names=names)):
        assert set(names) <= set(ElementTree.fromstring(svg).itertext())


def test_the_graph_joins_the_pairs_of_the_relation():
    assert ("1 -- 2" in PAPER.graph_dot(), "1 -- 4" in PAPER.graph_dot()) == (True, False)
    assert "1 -- 4" in PAPER.graph_dot("commuting")


def test_a_notebook_draws_a_piling_unless_it_is_too_large():
    assert ElementTree.fromstring(PAPER.piling([1])._repr_svg_()).tag.endswith("svg")
    assert PAPER.piling([1] * 10**5)._repr_svg_() is None
