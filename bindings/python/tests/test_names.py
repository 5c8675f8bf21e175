"""Words, pairs and presentations as text."""

import json
import random

import pytest
from support import PAPER, PAPER_PAIRS, ROOT, random_word

import raag

SPELLINGS = (ROOT / "tests/spellings.tsv").read_text("utf-8").splitlines()[1:]


@pytest.mark.parametrize("line", SPELLINGS)
def test_each_spelling(line):
    _, generators, text, meaning = line.split("\t")
    listed = generators.split()
    names = raag.Names.numbered(len(listed)) if listed[0] == "1" else raag.Names(listed)
    if meaning.startswith("error"):
        with pytest.raises(ValueError, match="column"):
            names.parse_word(text)
    else:
        assert names.parse_word(text) == json.loads(meaning)


@pytest.mark.parametrize("names", [raag.Names.numbered(12), raag.Names.parse("a, A, θ, x_10")])
def test_printing_then_parsing_is_the_identity(names):
    rng = random.Random(4)
    for length in range(50):
        w = random_word(rng, names.rank, length)
        assert names.parse_word(names.format_word(w)) == w
    assert {eval(repr(names), vars(raag))} == {names}


def test_a_presentation():
    group, names = raag.parse_presentation("⟨a,b,c,d | [a,d], bc=cb, Comm(b,d)⟩")
    assert (group, list(names), names.rank) == (PAPER, ["a", "b", "c", "d"], 4)
    assert names != raag.Names.numbered(4)
    assert names.parse_pairs("a-d, b-c, b-d") == PAPER_PAIRS
    assert names.parse_word("a^1000") == [1] * 1000


@pytest.mark.parametrize(
    ("read", "message"),
    [
        (lambda: raag.parse_presentation("<a,b | a^2*b>"), r"a\^2\*b"),
        (lambda: raag.parse_presentation(b"<a | >"), "must be a str"),
        (lambda: raag.Names(["a", "a"]), "taken"),
        (lambda: raag.Names("ab"), "Names.parse"),
        (lambda: raag.Names(["a", 2]), "generator 2"),
        (lambda: raag.Names(["a"]).parse_word("a\0a"), "column 2"),
        (lambda: raag.Names(["a"]).parse_word("\udc80"), "surrogate"),
        (lambda: raag.Names(["a"]).format_word([2]), "letter 2"),
    ],
)
def test_bad_text_is_refused(read, message):
    with pytest.raises(ValueError, match=message):
        read()
