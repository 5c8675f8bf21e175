"""Conjugacy in right-angled Artin groups, in linear time.

>>> G = Group(["a", "b", "c"], commuting=[("a", "b")])
>>> a, b, c = G.gens()
>>> G.conjugator(a * b * c, G("c b a"))  # x with w1 = x^-1 w2 x
c

A word may also be a list or NumPy array of non-zero integers: g is a generator, counted from 1, and
-g its inverse. The answer is then a list too.

>>> G.conjugator([1, 2, 3], [3, 2, 1])
[3]

Bad input raises ValueError, and running out of memory MemoryError. Input that may have been meant
in another way gets a ReadingWarning.
"""

from . import _native
from ._element import Element
from ._group import Group, parse_presentation, read_graph
from ._homomorphism import Homomorphism
from ._names import Names
from ._pictures import columns_png, columns_svg
from ._piling import Piling, column_support, cyclic_permutation
from ._subgroup import Subgroup
from ._warnings import ReadingWarning, WarningKind
from ._words import Words

__all__ = [
    "MAX_LENGTH",
    "MAX_RANK",
    "WORK_LIMIT",
    "Element",
    "Group",
    "Homomorphism",
    "Names",
    "Piling",
    "ReadingWarning",
    "Subgroup",
    "WarningKind",
    "Words",
    "column_support",
    "columns_png",
    "columns_svg",
    "cyclic_permutation",
    "kernel_name",
    "parse_presentation",
    "read_graph",
]

__version__ = _native.VERSION

MAX_RANK: int = _native.MAX_RANK
"""The largest rank of a group."""

MAX_LENGTH: int = _native.MAX_LENGTH
"""The most letters in a word or an answer."""

WORK_LIMIT: int = _native.WORK_LIMIT
"""The default limit on the steps of folding a subgroup, or of a search about a map."""


def kernel_name() -> str:
    """The kernel in use: "avx2", "neon" or "portable". No answer depends on it."""
    return _native.kernel_name()


# Pickles name a class by its module, so they must not name a private one.
for _class in (
    Element,
    Group,
    Homomorphism,
    Names,
    Piling,
    ReadingWarning,
    Subgroup,
    WarningKind,
    Words,
):
    _class.__module__ = __name__
