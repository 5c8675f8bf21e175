"""The checks of memory that need a process of their own. test_host.py runs them."""

import gc
import multiprocessing
import resource
import sys
from array import array
from pathlib import Path

import raag

MIB = 2**20
PAIRS = [(1, 4), (2, 3), (2, 4)]
GROUP = raag.Group(4, commuting=PAIRS)


def used():
    """The bytes of address space, and of resident memory."""
    pages = Path("/proc/self/statm").read_text().split()
    return [int(count) * resource.getpagesize() for count in pages[:2]]


def under_a_rising_cap(call):
    """The call raises MemoryError, and leaves the library usable, until it gives its answer."""
    limits = resource.getrlimit(resource.RLIMIT_AS)
    failures, answer = 0, None
    while answer is None:
        cap = used()[0] + int(1.5**failures * MIB)
        resource.setrlimit(resource.RLIMIT_AS, (cap, limits[1]))
        try:
            answer = call()
        except MemoryError:
            failures += 1
            assert GROUP.conjugator([1, 2], [2, 1]) == [2]
        resource.setrlimit(resource.RLIMIT_AS, limits)
    assert failures > 0
    assert answer == call()


def capped():
    w = array("i", [1, 2, -3, 4, 3]) * 200_000
    v = w[1:] + w[:1]
    for call in [
        lambda: GROUP.is_conjugate(w, v),
        lambda: GROUP.conjugator(w, v),
        lambda: GROUP.normal_form(w),
        lambda: GROUP.class_representative(v),
        lambda: GROUP.root(w),
        lambda: GROUP.centraliser(w),
        lambda: GROUP.power([1, 2], 10**6),
        lambda: GROUP.classify([w, v], threads=2),
        lambda: next(GROUP.classes(10**6)),
        lambda: GROUP.piling(w).columns(),
        lambda: raag.Names(["a"]).parse_word("a^4000000"),
        lambda: GROUP.common_centraliser("[1,2]^1000000\n[3]"),
        lambda: raag.Group.free_abelian(1000).presentation(),
        lambda: raag.Group(raag.MAX_RANK, commuting=PAIRS),
    ]:
        # Each has a process of its own, so that it cannot use the memory that another has freed.
        child = multiprocessing.get_context("fork").Process(target=under_a_rising_cap, args=[call])
        child.start()
        child.join()
        assert child.exitcode == 0, call.__code__


def churn(groups):
    """Makes and drops that many groups, each with its names, a stream and a hundred elements."""
    for count in range(groups):
        group, _ = raag.parse_presentation("<a,b,c,d | [a,d], [b,c], [b,d]>")
        next(raag.Group(50, noncommuting=PAIRS).classes(2))
        for _ in range(10):
            p = group.piling([2, 3, 3, -4])
            core, _ = (p * p).inverse().cyclically_reduce()
            _, factor = core.factors()
            factor.pyramidal_decomposition()
            factor.pyramid()
            group.piling([1])
        if count % 500 == 0:
            gc.collect()


def steady():
    """Leaking any one kind of handle, at a hundred bytes a group, would break the bound."""
    churn(500)
    before = used()[1]
    churn(10**4)
    assert used()[1] - before < MIB // 2, (before, used()[1])


if __name__ == "__main__":
    {"capped": capped, "steady": steady}[sys.argv[1]]()
    print("ok")
