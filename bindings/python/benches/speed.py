"""What Python adds: to C on words of 10^6 letters, and to Rust on a batch of 10^6 words.

Usage: make bench-python
"""

from __future__ import annotations

import json
import os
import shlex
import subprocess
import sys
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import raag


def random_letters(rank: int, *shape: int) -> NDArray[np.int32]:
    rng = np.random.default_rng(1)
    return (rng.integers(1, rank + 1, shape) * rng.choice([-1, 1], shape)).astype(np.int32)


def seconds(call: Callable[[], object]) -> float:
    return timeit.timeit(call, setup="import gc; gc.enable()", number=1)


def row(task: str, python: float, other: str, baseline: float) -> None:
    times = f"{python * 1e3:.1f} | {other} | {baseline * 1e3:.1f}"
    print(f"| {task} | {times} | {python / baseline:.2f} |", flush=True)


def from_c(program: str, path: Path) -> list[float]:
    """The seconds from C for a pair of the file's words: to decide, and to find the conjugator."""
    return [int(time) / 1e9 for time in subprocess.check_output([program, path]).split()]


def against_c(scratch: Path, program: str) -> None:
    group = raag.Group(4, commuting=[(1, 4), (2, 3), (2, 4)])
    w1 = random_letters(4, 10**6)
    w2 = np.roll(w1, len(w1) // 3)
    inputs = {
        "int32 arrays": (w1, w2),
        "int64 arrays": (w1.astype(np.int64), w2.astype(np.int64)),
        "lists": (w1.tolist(), w2.tolist()),
    }
    path = scratch / "words"
    path.write_text(" ".join(str(x) for w in (w1, w2) for x in (len(w), *w)))
    for method, c in zip((group.is_conjugate, group.conjugator), from_c(program, path)):
        for kind, words in inputs.items():
            python = min(seconds(partial(method, *words)) for _ in range(10))
            row(f"{method.__name__}, {kind}", python, "C", c)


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
    against_c(Path(sys.argv[1]), sys.argv[2])
    against_rust(Path(sys.argv[1]))
