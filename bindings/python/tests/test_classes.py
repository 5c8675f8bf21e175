"""Classifying, listing and counting."""

import copy
import itertools
import pickle
import random

import numpy as np
import pytest
from support import PAPER, PENTAGON, random_word

import raag


def test_classify_numbers_the_representatives_by_first_appearance():
    rng = random.Random(2)
    words = [random_word(rng, 5, rng.randrange(7)) for _ in range(20_000)]
    numbers = {}
    keys = (tuple(PENTAGON.class_representative(w)) for w in words)
    expected = [numbers.setdefault(key, len(numbers)) for key in keys], list(map(list, numbers))
    for threads in (0, 1, 2, 7):
        assert PENTAGON.classify(words, threads=threads) == expected
    assert PENTAGON.classify(map(np.array, words)) == expected
    _, representatives = PENTAGON.classify(words)
    assert PENTAGON.classify(representatives) == (list(range(len(numbers))), representatives)


def test_classify_reads_each_word_of_a_stream_before_the_next_is_made():
    def one_list_rewritten():
        w = [1]
        for w[0] in (1, 2, 1):
            yield w

    assert PAPER.classify(one_list_rewritten()) == ([0, 1, 0], [[1], [2]])


def test_classify_names_the_bad_argument():
    with pytest.raises(ValueError, match="letter 9 at index 1 of word 2"):
        PAPER.classify([[1], [], [2, 9]])
    with pytest.raises(ValueError, match="word 0 must be a sequence"):
        PAPER.classify(np.array([1, 2]))
    with pytest.raises(ValueError, match="threads is -1"):
        PAPER.classify([[1]], threads=-1)


@pytest.mark.parametrize(
    "use",
    [
        len,
        list,
        repr,
        bool,
        sorted,
        copy.deepcopy,
        lambda x: pickle.loads(pickle.dumps(x)),
        lambda x: [x[0], x[1], x[-1], x[-4], x[np.int64(2)]],
        lambda x: [x[1:], x[::-2], x[5:], x[:100]],
        lambda x: list(reversed(x)),
        lambda x: [[3] in x, [4] in x, (3,) in x, x.index([3]), x.count([])],
        lambda x: [x + x, x + [[1]], [[1]] + x],  # noqa: RUF005
        lambda x: [x == x[:], x[:] == x, x == x[:-1], x != x[::-1], x == tuple(x), x == 1],
        lambda x: [x < [[2]], x <= x, x > x[:-1], [[2]] >= x],  # noqa: SIM300
    ],
)
def test_representatives_behave_as_a_list(use):
    listed = [[1, 2], [], [3], [-4, -4]]
    _, representatives = PAPER.classify([[2, 1], [1, -1], [3], [1, 2], [-4, -4]])
    assert use(representatives) == use(listed)


def test_representatives_fail_as_a_list_does():
    _, words = PAPER.classify([[1], [2]])
    for index in (2, -3):
        with pytest.raises(IndexError):
            words[index]
    for misuse in (hash, lambda x: x[0.0], lambda x: x < 1):
        with pytest.raises(TypeError):
            misuse(words)
    assert words != PAPER.classify([[1, 2]])[1] != PAPER.classify([[1, 3]])[1]


@pytest.mark.parametrize(
    ("group", "elements", "classes"),
    [
        (raag.Group(0), [1, 0, 0], [1, 0, 0]),
        (raag.Group(2), [1, 4, 12, 36, 108, 324, 972], [1, 4, 8, 12, 26, 52, 132, 316, 836, 2196]),
        (raag.Group(3, noncommuting=[(1, 2)]), [1, 6, 22, 70, 214], [1, 6, 18, 38, 76, 154, 338]),
        (PAPER, [1, 8, 44, 224, 1124, 5624], [1, 8, 32, 88, 254, 816, 3028, 12080]),
        (PENTAGON, [1, 10, 70, 450, 2830, 17690], [1, 10, 50, 170, 580, 2318, 10790, 54630]),
    ],
)
def test_counting_and_listing_give_the_known_numbers(group, elements, classes):
    assert group.growth(len(elements) - 1) == elements
    assert group.conjugacy_growth(len(classes) - 1) == classes
    assert [sum(1 for _ in group.classes(n)) for n in range(len(classes))] == classes


def test_counts_are_exact_big_integers():
    assert PAPER.conjugacy_growth(50)[50] == 1776356839429864374040079340406576
    assert raag.Group(32).growth(2000)[-1] == 64 * 63**1999


def test_the_listing_is_every_class_in_shortlex_order():
    letters = [1, -1, 2, -2, 3, -3, 4, -4]
    _, found = PAPER.classify(itertools.product(letters, repeat=5))
    expected = sorted((w for w in found if len(w) == 5), key=lambda w: list(map(letters.index, w)))
    assert list(PAPER.classes(5)) == expected


def test_the_listing_is_lazy_and_outlives_its_group():
    assert next(raag.Group(2).classes(50_000)) == [1] * 50_000


@pytest.mark.parametrize("method", [PAPER.classes, PAPER.growth, PAPER.conjugacy_growth])
def test_a_bad_length_is_refused_by_the_call_itself(method):
    for length, message in [(-1, "negative"), (2**40, "past the limit"), (2.0, "an integer")]:
        with pytest.raises(ValueError, match=message):
            method(length)


def test_a_listing_can_be_closed_like_a_generator():
    for listing in (PAPER.classes(5), PAPER.elements(5)):
        assert [len(next(listing)) for _ in range(2)] == [5, 5]
        listing.close()
        assert list(listing) == []
