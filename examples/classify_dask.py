"""Sorts a file of words into conjugacy classes on a Dask cluster.

    python classify_dask.py '<a,b,c | [a,b]>' words.txt

The file is UTF-8 with one word a line, and may be compressed; blank lines and # comments are
skipped. Each class comes out as a line of JSON, with its representative and its words. A
representative is the same on every machine, so it can be the key that brings a class together.
"""

from __future__ import annotations

import argparse
import json
from collections import defaultdict
from collections.abc import Iterable
from contextlib import ExitStack

import dask.bag
import fsspec
from dask.distributed import Client, LocalCluster

import raag

Key = tuple[int, ...]
Part = tuple[Key, list[str]]


def read_lines(pattern: str, blocksize: str) -> dask.bag.Bag:
    """Dask can cut into blocks neither a compressed file nor an empty one, so those go whole."""
    files = fsspec.open_files(pattern, compression="infer")
    whole = any(file.compression or file.fs.size(file.path) == 0 for file in files)
    return dask.bag.read_text(pattern, blocksize=None if whole else blocksize, encoding="utf-8")


def classify_block(lines: Iterable[str], group: raag.Group, names: raag.Names) -> list[Part]:
    """The classes that occur in one block of the file, each with the words that it has there."""
    texts = [text for line in lines if (text := line.partition("#")[0].strip("\ufeff \t\r\n"))]
    # The cluster already keeps the cores busy.
    classes, representatives = group.classify(map(names.parse_word, texts), threads=1)
    members = defaultdict(list)
    for number, text in zip(classes, texts):
        members[number].append(text)
    return [(tuple(key), members[number]) for number, key in enumerate(representatives)]


def describe(key: Key, parts: list[Part], names: raag.Names) -> str:
    words = sorted(text for _, texts in parts for text in texts)
    return json.dumps({"representative": names.format_word(key), "words": words})


def main() -> None:
    parser = argparse.ArgumentParser(description="Sort words into conjugacy classes on Dask.")
    parser.add_argument("presentation", help="the group, such as '<a,b,c | [a,b]>'")
    parser.add_argument("file", help="a path, glob or URL that every worker can read")
    parser.add_argument("--scheduler", help="a cluster's address; by default, two local workers")
    parser.add_argument("--blocksize", default="8MiB", help="how much of the file is one task")
    arguments = parser.parse_args()
    group, names = raag.parse_presentation(arguments.presentation)

    with ExitStack() as stack:
        cluster = arguments.scheduler or stack.enter_context(
            LocalCluster(
                n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
            )
        )
        stack.enter_context(Client(cluster))
        classes = (
            read_lines(arguments.file, arguments.blocksize)
            .map_partitions(classify_block, group, names)
            .groupby(lambda part: part[0], shuffle="tasks")
            .starmap(describe, names=names)
        )
        for line in sorted(classes.compute()):
            print(line)


if __name__ == "__main__":
    main()
