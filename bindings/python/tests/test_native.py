"""The extension: its stub declares what it holds, and its files import in one direction."""

import os
import re
from graphlib import TopologicalSorter

import pytest
from support import ROOT, python

PACKAGE = ROOT / "bindings/python"
STUB = (PACKAGE / "src/raag/_native.pyi").read_text("utf-8")


def check_stub(stub, folder):
    """Compares names, parameters and defaults. A built extension does not show its types."""
    package = folder / "stubs/raag"
    package.mkdir(parents=True)
    (package / "__init__.pyi").touch()
    (package / "_native.pyi").write_text(stub, "utf-8")
    environment = {**os.environ, "MYPYPATH": str(package.parent)}
    python("-m", "mypy.stubtest", "--concise", "raag._native", cwd=folder, env=environment)


def test_the_stub_agrees_with_the_extension(tmp_path):
    check_stub(STUB, tmp_path)


@pytest.mark.parametrize(
    ("right", "wrong", "culprit"),
    [
        ("def order(self, limit: int)", "def order(self)", "Homomorphism.order"),
        ("generators: Words, limit: int", "limit: int, generators: Words", "Subgroup.__new__"),
        ("def normal_closure(self) -> Subgroup: ...", "", "Subgroup.normal_closure"),
    ],
    ids=["missing parameter", "swapped parameters", "missing method"],
)
def test_a_wrong_stub_is_caught(right, wrong, culprit, tmp_path):
    with pytest.raises(AssertionError, match=culprit):
        check_stub(STUB.replace(right, wrong), tmp_path)


def test_the_rust_files_have_no_import_circle():
    uses = {
        path.stem: re.findall(r"\bcrate::(\w*)", path.read_text("utf-8"))
        for path in PACKAGE.glob("native/*.rs")
    }
    assert "word" in uses["group"]
    assert all(name in uses for names in uses.values() for name in names)
    TopologicalSorter(uses).prepare()
