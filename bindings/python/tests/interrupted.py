"""`interrupted.py NAME` makes one long call, for `test_interrupts.py` to send SIGINT to.

It prints "ready" before the call, and the name of the exception after it.
"""

import itertools
import signal
import sys
from collections import deque
from functools import partial

import numpy as np

import raag

ENDLESS = 2**63
F = raag.Group("<a,b>")
Z2 = raag.Group.free_abelian(2)
PENTAGON = raag.Group(5, commuting=[(1, 2), (2, 3), (3, 4), (4, 5), (5, 1)])
FIBONACCI = F.homomorphism("a -> a*b, b -> a")
LINE = F.subgroup("a", limit=ENDLESS)


def classifying(threads):
    words = np.random.default_rng(1).integers(1, 6, (500_000, 100), np.int32)
    return partial(PENTAGON.classify, words, threads)


def tuples():
    """No word rules out the central z, so each of them is conjugated by all of c."""
    group = raag.Group("<a,b,z | [a,z], [b,z]>")
    c = group("a b") ** 500_000
    return partial(group.common_centraliser, [group("a") ** ~c] + [[2]] * 500_000)


def orbit():
    squares, commutators = "a^2 b^2 c^2 d^2 e^2 f^2", "a b A B c d C D e f E F"
    group = raag.Group("<a,b,c,d,e,f>")
    return partial(group.automorphism_between, [squares], [commutators], limit=ENDLESS)


# Each gives the call, once it has made its input.
CALLS = {
    "folding": lambda: partial(Z2.subgroup, [[1, 2]], limit=ENDLESS),
    "search": lambda: LINE.normal_closure,
    "tuples": tuples,
    "orbit": orbit,
    "power": lambda: partial(pow, FIBONACCI, 42),
    "counting": lambda: partial(PENTAGON.conjugacy_growth, 2000),
    "classes": lambda: partial(deque, PENTAGON.classes(30), 0),
    "elements": lambda: partial(deque, PENTAGON.elements(30), 0),
    "sampling": lambda: partial(PENTAGON.random_element, 10**8, 1),
    "classifying": lambda: classifying(1),
    "classifying on threads": lambda: classifying(2),
}


def interrupt(call):
    """The call is repeated, so that no machine is done before the signal comes."""
    try:
        print("ready", flush=True)
        while True:
            call()
    except BaseException as error:
        print(type(error).__name__, flush=True)


def own_handler():
    def handler(*_):
        raise TimeoutError(Z2.subgroup([[1] * 300, [2] * 300]).index())

    signal.signal(signal.SIGINT, handler)
    interrupt(CALLS["folding"]())


def resumed(listing):
    """No word is lost or repeated."""
    words, seen = listing(), []
    interrupt(partial(seen.extend, words))
    seen.extend(itertools.islice(words, 5000))
    assert all(v == w for v, w in zip(seen, listing()))


OTHERS = {
    "own handler": own_handler,
    "resumed classes": partial(resumed, partial(PENTAGON.classes, 12)),
    "resumed elements": partial(resumed, partial(PENTAGON.elements, 12)),
}

if __name__ == "__main__":
    # A job in the background starts with SIGINT ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    if sys.argv[1] in CALLS:
        interrupt(CALLS[sys.argv[1]]())
    else:
        OTHERS[sys.argv[1]]()
    assert len((FIBONACCI**25)("a")) == 196_418
    assert LINE.normaliser() == LINE
    assert Z2.subgroup([[1] * 300, [2] * 300]).index() == 90_000
    assert PENTAGON.conjugacy_growth(3) == [1, 10, 50, 170]
    assert PENTAGON.classify([[1, 3], [3, 1]])[0] == [0, 0]
