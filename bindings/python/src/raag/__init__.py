"""Conjugacy in right-angled Artin groups, in linear time.

A word is a list or NumPy array of non-zero integers: g is a generator, counted from 1, and -g its
inverse. Every word in an answer is a list in normal form.

>>> group = Group(4, commuting=[(1, 4), (2, 3), (2, 4)])
>>> group.conjugator([-1, -1, 4, 3], [-1, 4, 3, -1])  # x with w1 = x^-1 w2 x
[1]

Bad input raises ValueError, and running out of memory MemoryError.
"""

from . import _calls
from ._group import Group
from ._names import Names, parse_presentation
from ._pictures import columns_png, columns_svg
from ._piling import Piling, column_support, cyclic_permutation
from ._words import Words

__all__ = [
    "MAX_LENGTH",
    "MAX_RANK",
    "Group",
    "Names",
    "Piling",
    "Words",
    "column_support",
    "columns_png",
    "columns_svg",
    "cyclic_permutation",
    "kernel_name",
    "parse_presentation",
]

__version__ = _calls.string(_calls.lib.raag_version())

MAX_RANK: int = _calls.lib.RAAG_MAX_RANK
"""The largest rank of a group."""

MAX_LENGTH: int = _calls.lib.RAAG_MAX_LENGTH
"""The most letters in a word or an answer."""


def kernel_name() -> str:
    """The kernel in use, such as "avx2" or "portable". No answer depends on it."""
    return _calls.string(_calls.lib.raag_kernel_name())


# Pickles name a class by its module, so they must not name a private one.
Group.__module__ = Names.__module__ = Piling.__module__ = Words.__module__ = __name__
