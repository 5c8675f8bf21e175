"""Sphinx's settings for the Python reference, which `make docs` builds from the docstrings."""

import inspect

from sphinx.util import logging

import raag
import raag.pilings

project = "raag"
release = raag.__version__
extensions = ["sphinx.ext.autodoc"]
default_role = "code"
smartquotes = False
html_show_copyright = False
html_copy_source = False

autodoc_default_options = {"members": True, "undoc-members": True, "special-members": "__call__"}
autodoc_inherit_docstrings = False
autodoc_member_order = "bysource"

# Sphinx passes over a constant that has no docstring, so each name is struck off when it is shown.
unseen = {f"{m.__name__}.{name}" for m in (raag, raag.pilings) for name in m.__all__}
unseen.discard("raag.pilings.nx")  # networkx itself


def warn_of(names):
    for name in sorted(names):
        logging.getLogger(__name__).warning("%s is not documented", name)


def require_docstring(app, what, name, documented, options, lines):
    """Warns of a public name that has no words of its own."""
    unseen.discard(name)
    text = "\n".join(lines).strip()
    if what in ("class", "exception"):
        # A class's docstring describes its fields and constants.
        fields = [*inspect.get_annotations(documented), *getattr(documented, "__members__", ())]
        warn_of(
            f"{name}.{field}" for field in fields if field[0] != "_" and f"`{field}`" not in text
        )
    # Where a constant is shown without a docstring, it has that of its type.
    if what != "attribute" and text in ("", inspect.getdoc(type(documented))):
        warn_of([name])


def setup(app):
    app.connect("autodoc-process-docstring", require_docstring)
    app.connect("env-check-consistency", lambda app, env: warn_of(unseen))
