"""The process that hosts the library: its threads, forks, memory and exit."""

import multiprocessing
import random
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import races
from support import PAPER, PENTAGON, python, random_word

linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def test_threads_share_a_group_and_keep_their_own_errors():
    rng = random.Random(5)
    words = [random_word(rng, 4, 300) for _ in range(100)]

    def work(bad):
        answers = []
        for w in words:
            with pytest.raises(ValueError, match=f"letter {bad} at"):
                PAPER.normal_form([*w, bad])
            answers.append(PAPER.class_representative(w))
        return answers

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, range(10, 18))) == [work(9)] * 8


def test_a_call_releases_the_gil():
    # With so long an interval, this thread can only run again when the other gives up the GIL.
    w, calls, stop = np.tile(np.int32([1, 2, 3, 4]), 250_000), [], threading.Event()

    def work():
        while len(calls) < 100 and not stop.is_set():
            calls.append(PAPER.is_conjugate(w, w))

    PAPER.is_conjugate(w, w)
    interval, thread = sys.getswitchinterval(), threading.Thread(target=work)
    sys.setswitchinterval(1000)
    try:
        thread.start()
        stop.set()
        thread.join()
    finally:
        sys.setswitchinterval(interval)
    assert 0 < len(calls) < 100


@pytest.mark.parametrize(
    "method", sorted({"fork", "spawn"} & set(multiprocessing.get_all_start_methods()))
)
def test_classify_works_in_a_child_after_the_parent_has_used_threads(method):
    words = np.random.default_rng(6).integers(1, 6, (50_000, 8))
    expected = PENTAGON.classify(words, threads=2)
    with multiprocessing.get_context(method).Pool(1) as pool:
        assert pool.apply_async(PENTAGON.classify, (words, 2)).get(120) == expected
        with pytest.raises(ValueError, match="word 0"):
            pool.apply_async(PENTAGON.classify, ([[1.0]],)).get(120)


@linux
@pytest.mark.parametrize("check", ["capped", "steady"])
def test_memory(check):
    assert python(Path(__file__).with_name("memory.py"), check) == "ok\n"


DAEMON = """
group, started = raag.Group(2), threading.Event()
def work(w=array.array("i", [1, 2]) * 10**7):
    started.set()
    while True:
        group.is_conjugate(w, w)
threading.Thread(target=work, daemon=True).start()
started.wait()
"""
LATE_HANDLE = "sys.stdout.freed_last = raag.Names.numbered(2)._native"


@pytest.mark.parametrize("program", [DAEMON, LATE_HANDLE], ids=["daemon", "late handle"])
def test_the_process_exits_cleanly_while_the_library_is_in_use(program):
    python("-c", f"import array, sys, threading, raag\n{program}")


def test_a_word_may_be_written_to_during_a_call():
    python(Path(__file__).with_name("races.py"))


def test_a_numpy_array_may_be_written_to_during_a_call():
    races.rewritten_array(np.ones(100_000, np.int32))
