"""The examples, and the Python in the manual, the released manuals and the docstrings."""

import doctest
import gzip
import json
import os
import random
import re

import pytest
from support import PENTAGON, ROOT, python, random_word

import raag

PROGRAMS = {
    name: (ROOT / "examples" / name).read_text("utf-8") for name in ("conjugate.py", "braids.py")
}
for page in [ROOT / "tests/released.md", *sorted(ROOT.glob("docs/*.md"))]:
    blocks = re.findall(r"^```python\n(.*?)^```", page.read_text("utf-8"), re.S | re.M)
    PROGRAMS.update({f"{page.name}-{number}": block for number, block in enumerate(blocks, 1)})


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_program_runs_and_prints_what_it_says(name, tmp_path):
    printed = python("-c", PROGRAMS[name], cwd=tmp_path, env={**os.environ, "MPLBACKEND": "Agg"})
    assert set(re.findall("# prints: (.*)", PROGRAMS[name])) <= set(printed.splitlines())


@pytest.mark.parametrize("documented", [raag, raag.Names])
def test_a_docstring(documented):
    example = doctest.DocTestParser().get_doctest(documented.__doc__, dict(vars(raag)), "", "", 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert failed == 0 < attempted


def test_two_dask_workers_find_the_classes_that_one_process_does(tmp_path):
    rng, names = random.Random(7), raag.Names.parse("a, b, c, d, θ")
    words = [random_word(rng, 5, rng.randrange(6)) for _ in range(3000)]
    texts = [names.format_word(w) for w in words]
    path = tmp_path / "words.txt"
    path.write_bytes("\r\n".join(["# the pentagon", "", *texts]).encode("utf-8-sig"))

    classes, representatives = PENTAGON.classify(words)
    expected = [{"representative": names.format_word(w), "words": []} for w in representatives]
    for text, number in sorted(zip(texts, classes)):
        expected[number]["words"].append(text)

    pentagon = "<a,b,c,d,θ | [a,b], [b,c], [c,d], [d,θ], [θ,a]>"
    printed = python(ROOT / "examples/classify_dask.py", pentagon, path, "--blocksize", "4kB")
    assert printed.splitlines() == sorted(map(json.dumps, expected))


def test_dask_reads_a_compressed_file_and_an_empty_one(tmp_path):
    (tmp_path / "words.txt.gz").write_bytes(gzip.compress(b"a b\nb a\n"))
    (tmp_path / "empty.txt").touch()
    example = ROOT / "examples/classify_dask.py"
    printed = python(example, "<a,b>", tmp_path / "words.txt.gz")
    assert json.loads(printed) == {"representative": "a*b", "words": ["a b", "b a"]}
    assert python(example, "<a,b>", tmp_path / "empty.txt") == ""
