"""What Python adds: to C on words of 20 and 10^6 letters, and to Rust on a batch of 10^6 words.

Usage: make bench-python
"""

from __future__ import annotations

import json
import os
import shlex
import subprocess
import sys
import timeit
from collections import deque
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import raag


def read_only(letters: object) -> NDArray[np.int32]:
    """An array that is read in place."""
    array = np.array(letters, np.int32)
    array.flags.writeable = False
    return array


def random_letters(rank: int, *shape: int) -> NDArray[np.int32]:
    rng = np.random.default_rng(1)
    return read_only(rng.integers(1, rank + 1, shape) * rng.choice([-1, 1], shape))


def seconds(call: Callable[[], object]) -> float:
    return timeit.timeit(call, setup="import gc; gc.enable()", number=1)


def row(task: str, python: float, other: str, baseline: float) -> None:
    times = f"{python * 1e3:.4g} | {other} | {baseline * 1e3:.4g}"
    print(f"| {task} | {times} | {python / baseline:.2f} |", flush=True)


def from_c(program: str, path: Path) -> list[float]:
    """The seconds from C for a pair of the file's words: to decide, and to find the conjugator."""
    return [int(time) / 1e9 for time in subprocess.check_output([program, path]).split()]


def against_c(scratch: Path, program: str, length: int, count: int) -> None:
    group = raag.Group(4, commuting=[(1, 4), (2, 3), (2, 4)])
    # A piece of a normal form is one too, so an element has as many letters as its list.
    forms = (group.normal_form(w)[:length] for w in random_letters(4, count, 3 * length + 100))
    pairs = [(w, w[length // 3 :] + w[: length // 3]) for w in forms]
    path = scratch / "words"
    path.write_text(" ".join(str(x) for pair in pairs for w in pair for x in (len(w), *w)))
    kinds = {"elements": group, "lists": list, "int32 arrays": read_only}
    for kind, convert in kinds.items():
        w1s, w2s = ([convert(w) for w in words] for words in zip(*pairs))
        for method, c in zip((group.is_conjugate, group.conjugator), from_c(program, path)):
            calls = [partial(deque, map(method, w1s, w2s), 0) for _ in range(5)]
            row(f"{method.__name__}, {kind} of {length}", min(map(seconds, calls)) / count, "C", c)


def product(length: int) -> None:
    """Two elements are multiplied, beside the normal form of a random word as long as each."""
    group = raag.Group(5, commuting=[(g, g % 5 + 1) for g in range(1, 6)])
    g, h = (group(group.normal_form(w)[:length]) for w in random_letters(5, 2, 3 * length))
    calls = (partial(g.__mul__, h), partial(group, random_letters(5, length)))
    ours, whole = (min(timeit.repeat(call, number=100, repeat=20)) / 100 for call in calls)
    row(f"product of elements of {length}", ours, "normal form", whole)


def from_rust(scratch: Path, threads: int) -> float:
    """The best time of the core's own benchmark, whose random words are drawn in the same way."""
    name, home = f"classify a million words on {threads} thread", scratch / "criterion"
    bench = [
        "bench",
        "-q",
        "-p",
        "raag-core",
        "--all-features",
        "--bench",
        "speed",
        "--",
        name,
        "--quiet",
    ]
    subprocess.run(
        [*shlex.split(os.environ["CARGO"]), *bench],
        env={**os.environ, "CRITERION_HOME": str(home)},
        stdout=subprocess.DEVNULL,
        check=True,
    )
    (path,) = home.glob(f"**/*{name}*/new/sample.json")
    sample = json.loads(path.read_text())
    return float(min(np.divide(sample["times"], sample["iters"])) / 1e9)


def against_rust(scratch: Path) -> None:
    pentagon = raag.Group(5, commuting=[(g, g % 5 + 1) for g in range(1, 6)])
    words = random_letters(5, 10**6, 20)
    for threads in (1, 2):
        rust = from_rust(scratch, threads)
        python = min(seconds(partial(pentagon.classify, words, threads)) for _ in range(10))
        row(f"classify, int32 array, {threads} thread(s)", python, "Rust", rust)


if __name__ == "__main__":
    print("| Task | Python, ms | Against | ms | Ratio |\n|---|--:|---|--:|--:|")
    against_c(Path(sys.argv[1]), sys.argv[2], 20, 10**4)
    against_c(Path(sys.argv[1]), sys.argv[2], 10**6, 1)
    product(10**4)
    against_rust(Path(sys.argv[1]))
