"""Calls whose word another thread writes to. An answer has only letters that were there.

It needs only the standard library, so that free-threaded Python can run it.
"""

import sys
import sysconfig
import threading
from array import array
from contextlib import contextmanager, suppress

import raag

# Python shares no integers this large, so each write frees one object and makes another.
GROUP, LENGTH = raag.Group(5000), 50


@contextmanager
def meanwhile(write):
    stop = threading.Event()

    def keep_writing():
        while not stop.is_set():
            write()

    thread = threading.Thread(target=keep_writing)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


def rewritten_list(calls=20_000):
    w = list(range(1000, 1000 + LENGTH))
    expected = list(range(1000, 1000 + LENGTH))

    def write():
        for index in range(LENGTH):
            w[index] = 1000 + index

    with meanwhile(write):
        wrong = sum(GROUP.normal_form(w) != expected for _ in range(calls))
        wrong += sum(GROUP.conjugator(w, expected) != [] for _ in range(calls))
    assert wrong == 0, f"{wrong} of {2 * calls} answers are wrong"


def resized_list(calls=5000):
    w = [1000] * LENGTH

    def write():
        w.extend([1000] * 500)
        del w[LENGTH:]

    with meanwhile(write):
        assert all(set(GROUP.normal_form(w)) == {1000} for _ in range(calls))


def rewritten_array(w, calls=100):
    """A letter that is bad for a moment may be refused, but must not slip past the check."""

    def write():
        for index in range(0, len(w), 997):
            w[index] = 10**9
            w[index] = 1

    with meanwhile(write):
        for _ in range(calls):
            with suppress(ValueError):
                assert GROUP.normal_form(w) == [1] * len(w)


if __name__ == "__main__":
    if sysconfig.get_config_var("Py_GIL_DISABLED"):
        assert not sys._is_gil_enabled()
    rewritten_list()
    resized_list()
    rewritten_array(array("i", [1]) * 100_000)
    print("ok")
