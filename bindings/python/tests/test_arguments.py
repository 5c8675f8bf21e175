"""What may be a word, and what may not."""

import array
import collections
import tracemalloc
from decimal import Decimal

import numpy as np
import pytest
from support import PAPER, PAPER_PAIRS

import raag

W = [4, 1, 3, 2, 2]
NORMAL = [1, 2, 2, 4, 3]
INTEGERS = [order + kind + size for order in "<>" for kind in "iu" for size in "1248"]


def misaligned(w):
    return np.frombuffer(b"x" + np.int32(w).tobytes(), np.int32, offset=1)


@pytest.mark.parametrize(
    "make",
    [
        tuple,
        iter,
        collections.deque,
        misaligned,
        lambda w: array.array("i", w),
        lambda w: array.array("q", w),
        lambda w: memoryview(array.array("h", w)),
        lambda w: list(np.int64(w)),
        lambda w: np.array(w, object),
        lambda w: np.repeat(np.int32(w), 2)[::2],
        lambda w: np.int32(w[::-1])[::-1],
        lambda w: np.ma.array(w, mask=False),
    ],
)
def test_any_sequence_of_integers_is_a_word(make):
    answer = PAPER.normal_form(make(W))
    assert (answer, set(map(type, answer))) == (NORMAL, {int})
    assert PAPER.classify([make(W), make(NORMAL)])[0] == [0, 0]


@pytest.mark.parametrize("dtype", INTEGERS)
def test_each_integer_dtype_is_read_by_value(dtype):
    assert PAPER.normal_form(np.array(W, dtype)) == NORMAL
    assert PAPER.normal_form(np.array([], dtype)) == []
    assert raag.Group(np.array(4, dtype), commuting=np.array(PAPER_PAIRS, dtype)) == PAPER
    table = np.array([[1, 2], [3, 3], [2, 1]], dtype)
    for words in (table, np.asfortranarray(table), table[::-1, ::-1]):
        assert PAPER.classify(words) == ([0, 1, 0], [[1, 2], [3, 3]])


@pytest.mark.parametrize("dtype", [*INTEGERS, object])
def test_no_integer_wraps_round_into_a_letter(dtype):
    # Each is 1 or -1 when cut to some width.
    traps = [2**bits + one for bits in (8, 16, 32, 64) for one in (1, -1)]
    traps = [*traps, *(-trap for trap in traps), 127, -(2**31), 2**31]
    if dtype is not object:
        traps = [trap for trap in traps if np.iinfo(dtype).min <= trap <= np.iinfo(dtype).max]
    for trap in traps:
        w = np.array([1, 2, trap], dtype)
        for word in (w, w.tolist(), list(w)):
            with pytest.raises(
                ValueError, match=rf"index 2 of w2 is {trap}|{trap} at index 2 of w2"
            ):
                PAPER.is_conjugate([1], word)
        table = np.array([[1, 1, 1], w.tolist()], dtype)
        for words in (table, table.tolist()):
            with pytest.raises(ValueError, match="index 2 of word 1"):
                PAPER.classify(words)
        with pytest.raises(ValueError, match="index 2 of column 1"):
            raag.column_support([np.array([0, 0, trap], dtype)])


@pytest.mark.parametrize(
    "w",
    [
        [1, 2.0],
        [1, True],
        [1, np.True_],
        [1, np.float32(2)],
        [1, Decimal(2)],
        [1, "2"],
        [1, None],
        [[1, 2]],
        (True, [1]),
        np.array([1.0, 2.0]),
        np.array([True]),
        np.array([1 + 0j]),
        np.array([1], "timedelta64[s]"),
        np.array([[1, 2]]),
        np.array(1),
        np.ma.array([1, 2], mask=[False, True]),
        array.array("f", [1]),
        b"\1\0\0\0",
        {1, 2},
        {1: 2},
        1,
        None,
    ],
    ids=repr,
)
def test_anything_else_is_refused(w):
    with pytest.raises(ValueError, match="w must be") as caught:
        PAPER.normal_form(w)
    assert isinstance(caught.value, TypeError)
    with pytest.raises(ValueError, match="word 1 must be"):
        PAPER.classify([[1], w])


def test_a_bad_letter_gets_the_librarys_message():
    with pytest.raises(ValueError, match="letter 7 at index 2 of w1 is outside a group of rank 4"):
        PAPER.conjugator([1, 2, 7], [1])
    with pytest.raises(ValueError, match="letter 0 at index 0"):
        PAPER.root([0])
    with pytest.raises(ValueError, match="a number of 33220 bits"):
        PAPER.root([10**10000])


def test_an_empty_array_is_the_empty_word_whatever_its_dtype():
    assert PAPER.is_identity(np.array([]))
    assert PAPER.classify(np.zeros((2, 0), int)) == ([0, 0], [[]])
    assert PAPER.classify(np.zeros((0, 3), int)) == PAPER.classify([]) == ([], [])


@pytest.mark.parametrize("w", [range(1, 10**30), np.broadcast_to(1, 2**40)], ids=type)
def test_a_word_past_the_limit_is_refused_unread(w):
    with pytest.raises(ValueError, match="past the limit"):
        PAPER.is_identity(w)


def test_only_read_only_int32_is_read_without_a_copy():
    def locked(w):
        w.flags.writeable = False
        return w

    def peak(w):
        tracemalloc.start()
        PAPER.is_conjugate(w, w)
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    ones = np.ones(10**6, np.int32)
    for w in (
        locked(ones.copy()),
        locked(ones.copy())[1:],
        np.frombuffer(ones.tobytes(), np.int32),
    ):
        assert peak(w) < 10**5
    shared = np.frombuffer(bytearray(ones.tobytes()), np.int32)
    for w in (
        ones,
        locked(ones[1:]),
        locked(shared),
        locked(np.int64(ones)),
        array.array("i", ones),
    ):
        assert peak(w) > 10**6


class Subclass(np.ndarray):
    """An array whose bytes are not its letters."""

    def tobytes(self, *_):
        return b""


@pytest.mark.parametrize("copies", [0, 1, 819, 820])  # on both sides of the limit for short arrays
@pytest.mark.parametrize(
    "make",
    [
        np.int32,
        misaligned,
        lambda w: np.repeat(np.int32(w), 3)[::3],
        lambda w: np.int32(w[::-1])[::-1],
        lambda w: np.int32([w, w]).T.copy()[:, 1],
        lambda w: np.array(w, np.dtype(np.int32).newbyteorder()),
        lambda w: np.ma.array(np.int32(w), mask=False),
        lambda w: np.int32(w).view(Subclass),
    ],
)
def test_an_int32_array_is_read_by_value_in_any_layout(make, copies):
    w = W * copies
    rotated = w[2:] + w[:2]
    assert PAPER.normal_form(make(w)) == PAPER.normal_form(w)
    assert PAPER.conjugator(make(w), make(rotated)) == PAPER.conjugator(w, rotated)
    assert not PAPER.is_conjugate(make(w), make([*w, 1]))
    assert PAPER.classify([make(w), rotated, make([*w, 1])])[0] == [0, 0, 1]


@pytest.mark.parametrize(
    "w",
    [
        np.int32([[1, 2], [3, 4]]),
        np.int32([[1], [2]]),
        np.array(1, np.int32),
        np.ma.array(np.int32([1, 2]), mask=[False, True]),
        np.int32([1, 2]).view(np.float32),
    ],
)
def test_an_array_that_holds_int32_may_still_be_no_word(w):
    for call in (PAPER.normal_form, lambda w: PAPER.is_conjugate(np.int32([1]), w)):
        with pytest.raises(ValueError, match="must be"):
            call(w)
