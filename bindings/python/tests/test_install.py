"""pip installs the package into a fresh environment, where it works without NumPy or the extra."""

import os
from pathlib import Path

import pytest
from support import ROOT, python, run

WITHOUT_EXTRAS = """
import importlib.util, pathlib, raag
from raag.pilings import *

assert not any(map(importlib.util.find_spec, ["numpy", "networkx", "PIL"]))
assert pathlib.Path(raag.__file__).with_name("py.typed").exists()
assert raag.Group(2).classify([[1, 2], (2, 1), range(1, 2)]) == ([0, 0, 1], [[1, 2], [1]])
assert raag.columns_png([[1]], plus_colour="#008080").startswith(b"\\x89PNG")
assert is_conjugate([1], [2, 1, -2], 2) == (True, [2])
for needs_extra in (lambda: graph_from_edges(2), lambda: draw_piling([[1]])):
    try:
        needs_extra()
    except ImportError as error:
        print(error)
"""


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_install(source, tmp_path):
    built = Path(os.environ["RAAG_PYTHON_DIR"])
    if source == "wheel":
        (package,) = built.glob("wheels/*.whl")
    elif (ROOT / ".git").exists():
        commit = run("git", "-C", ROOT, "rev-parse", "HEAD").strip()
        package = f"git+{ROOT.as_uri()}@{commit}#subdirectory=bindings/python"
    else:
        pytest.skip("this is no git checkout")
    python("-m", "venv", tmp_path)
    # Nothing here is timed, and the test of the source distribution shares these dependencies.
    quick = {"CARGO_PROFILE_RELEASE_OPT_LEVEL": "0", "CARGO_PROFILE_RELEASE_LTO": "off"}
    environment = {**os.environ, **quick, "CARGO_TARGET_DIR": str(built / "sdist-cargo")}
    run(tmp_path / "bin/pip", "install", "--no-cache-dir", package, env=environment)
    assert run(tmp_path / "bin/python", "-c", WITHOUT_EXTRAS).count("the extra [pilings]") == 2
