"""What several test files share."""

import json
import subprocess
import sys
from pathlib import Path

import raag

ROOT = Path(__file__).parents[3]
CASES = [json.loads(line) for line in (ROOT / "tests/cases.jsonl").read_text().splitlines()]
PAPER_PAIRS = [(1, 4), (2, 3), (2, 4)]
PAPER = raag.Group(4, commuting=PAPER_PAIRS)
PENTAGON = raag.Group(5, commuting=[(1, 2), (2, 3), (3, 4), (4, 5), (5, 1)])


def inverse(w):
    return [-letter for letter in reversed(w)]


def random_word(rng, rank, length):
    return [rng.randint(1, rank) * rng.choice((1, -1)) for _ in range(length)]


def chain(rank):
    """The group in which only neighbours fail to commute."""
    return raag.Group(rank, noncommuting=[(g, g + 1) for g in range(1, rank)])


def run(*command, **options):
    """The output of a command that must succeed."""
    done = subprocess.run(command, capture_output=True, text=True, timeout=1800, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def python(*arguments, **options):
    """The output of another Python process."""
    return run(sys.executable, *arguments, **options)
