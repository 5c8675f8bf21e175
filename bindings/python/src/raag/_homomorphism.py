"""Homomorphisms."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, NoReturn, Union, final, overload

from . import _arguments, _native, _pickling, _subgroup, _warnings
from ._arguments import INT64, UINT64, Word, integer
from ._element import Element, element, gives_elements
from ._native import WORK_LIMIT
from ._subgroup import Subgroup

if TYPE_CHECKING:
    from ._group import Group

Images = Union[str, Iterable[Union[Word, str]], Mapping[Any, Union[Word, str]]]


@final
class Homomorphism:
    """A map between groups, from `Group.homomorphism` or `Group.automorphism_generators`.

    `f(w)` is the image of a word. `f(H)` is that of a subgroup or of the source, and raises
    ValueError as `Group.subgroup` does. `f * g` applies g first, as `f(g(w))` does. It also has
    `**` with any integer, `~` (the inverse) and `==`. It is immutable and hashable, and it pickles.
    """

    __slots__ = ("_as_elements", "_native", "_source", "_target")

    _native: _native.Homomorphism
    _source: Group
    _target: Group
    _as_elements: bool

    def __init__(self, *_: object) -> None:
        raise TypeError("make a Homomorphism with Group.homomorphism")

    @property
    def source(self) -> Group:
        """The group whose elements are mapped."""
        return self._source

    @property
    def target(self) -> Group:
        """The group in which the images lie."""
        return self._target

    @property
    def kind(self) -> str | None:
        """One of "inversion", "transvection", "partial conjugation" and "symmetry".

        Only the `automorphism_generators` and their inverses have one.
        """
        return self._native.kind()

    def images(self) -> list[Any]:
        """The image of each generator: lists if the map was given by lists, and else elements."""
        return self._target._answers(self._native.images(), self._as_elements)

    @overload
    def __call__(self, w: Element | str) -> Element: ...  # type: ignore[overload-overlap]
    @overload
    def __call__(self, w: Word) -> list[int]: ...
    @overload
    def __call__(self, w: Subgroup | Group) -> Subgroup: ...
    def __call__(self, w: Word | str | Subgroup | Group) -> Any:
        """The image of a word, of a subgroup, or of the whole source."""
        if isinstance(w, (Subgroup, type(self._source))):
            return self._image_of_subgroup(w)
        return self._target._answer(self._native.image(self._source._word(w)), gives_elements(w))

    def _image_of_subgroup(self, h: Subgroup | Group) -> Subgroup:
        if not self._source._mixes_with(h.group if isinstance(h, Subgroup) else h):
            raise ValueError("f(H) needs H to lie in the source of f")
        if not isinstance(h, Subgroup):
            return _subgroup.generated(
                self._target, self._native.images(), WORK_LIMIT, self._as_elements
            )
        images = _arguments.rows(
            list(map(self._native.image, h._native.generators().words())), "image"
        )
        return _subgroup.generated(self._target, images, h._limit, h._as_elements)

    def inner_conjugator(self) -> Any | None:
        """The shortest x with f(g) = x^-1 g x for all g, or None if the map is not inner."""
        self._require_endomorphism()
        x = self._native.inner_conjugator()
        return None if x is None else self._source._answer(x, self._as_elements)

    @overload
    def twisted_conjugator(self, w1: Element | str, w2: Word | str) -> Element | None: ...  # type: ignore[overload-overlap]
    @overload
    def twisted_conjugator(self, w1: Word, w2: Element | str) -> Element | None: ...  # type: ignore[overload-overlap]
    @overload
    def twisted_conjugator(self, w1: Word, w2: Word) -> list[int] | None: ...
    def twisted_conjugator(self, w1: Word | str, w2: Word | str) -> Any:
        """An x with w1 = f(x)^-1 w2 x, or None. It is empty for equal elements.

        Raises ValueError unless the map is an automorphism that takes each generator to a letter,
        up to one conjugation. The time is linear in the words times that map of letters' order.
        """
        self._require_endomorphism()
        group = self._source
        x = self._native.twisted_conjugator(group._word(w1, "w1"), group._word(w2, "w2"))
        return None if x is None else group._answer(x, gives_elements(w1) or gives_elements(w2))

    def inverse(self, limit: int = WORK_LIMIT) -> Homomorphism | None:
        """The inverse, or None if the map is not bijective.

        Raises ValueError if `limit` steps do not settle it.
        """
        found = self._native.inverse(integer(limit, "limit", UINT64))
        return None if found is None else wrap(found, self._target, self._source, self._as_elements)

    def is_injective(self, limit: int = WORK_LIMIT) -> bool:
        """Whether only the identity has the identity as its image.

        Raises ValueError if `limit` steps do not settle it, as when the image is not convex and no
        quicker test applies.
        """
        return self._native.is_injective(integer(limit, "limit", UINT64))

    def order(self, limit: int = WORK_LIMIT) -> int | None:
        """The least n above 0 for which `f**n` is the identity, or None if there is none.

        Raises ValueError if the target is not the source, or if `limit` steps do not settle it.
        """
        self._require_endomorphism()
        return self._native.order(integer(limit, "limit", UINT64))

    def __invert__(self) -> Homomorphism:
        return wrap(self._native.power(-1), self._target, self._source, self._as_elements)

    def __mul__(self, other: Homomorphism) -> Homomorphism:
        if not isinstance(other, Homomorphism):
            return NotImplemented
        if not self._source._mixes_with(other._target):
            raise ValueError("f * g needs the target of g to be the source of f")
        as_elements = self._as_elements or other._as_elements
        return wrap(other._native.then(self._native), other._source, self._target, as_elements)

    def __pow__(self, exponent: int) -> Homomorphism:
        n = integer(exponent, "exponent", INT64)
        if n == -1:
            return ~self
        if n != 1:
            self._require_endomorphism()
        return wrap(self._native.power(n), self._source, self._target, self._as_elements)

    def __xor__(self, _: object) -> NoReturn:
        raise _arguments.caret("f**2")

    def _require_endomorphism(self) -> None:
        if not self._source._mixes_with(self._target):
            raise ValueError("the map's target is not its source")

    def __eq__(self, other: object) -> bool:
        if _arguments.is_one(other) and self._source._mixes_with(self._target) and self == self**0:
            raise TypeError("the identity map is no number: compare with G.homomorphism({})")
        if not isinstance(other, Homomorphism):
            return NotImplemented
        return (
            self._native == other._native
            and self._source._mixes_with(other._source)
            and self._target._mixes_with(other._target)
        )

    def __hash__(self) -> int:
        return hash(self._native)

    def __repr__(self) -> str:
        images = (element(self._target, word) for word in self._native.images().words())
        return ", ".join(f"{g} -> {image}" for g, image in zip(self._source.gens(), images))

    def __copy__(self) -> Homomorphism:
        return self

    def __deepcopy__(self, _: object) -> Homomorphism:
        return self

    def __getstate__(self) -> _pickling.State:
        stored = self._native.store().lists()
        return _pickling.state(self._source, self._target, stored, self._as_elements, version=2)

    def __setstate__(self, state: _pickling.State) -> None:
        values = _pickling.values(state, latest=2)
        with _pickling.opening("map"):
            source, target, lists, as_elements = values
            if state[0] == 1:  # The lists are the images.
                native = checked(source, lists, target)._native
            else:
                stored = _arguments.rows(lists, "list")
                native = _native.Homomorphism.restore(source._native, stored, target._native)
        self._native, self._source, self._target = native, source, target
        self._as_elements = as_elements


def wrap(
    native: _native.Homomorphism, source: Group, target: Group, as_elements: bool
) -> Homomorphism:
    """The map, which answers with elements or with lists."""
    made = object.__new__(Homomorphism)
    made._native, made._source, made._target, made._as_elements = (
        native,
        source,
        target,
        as_elements,
    )
    return made


def checked(source: Group, images: Images, target: Group) -> Homomorphism:
    """The map with these images, if they keep the relations."""
    if isinstance(images, str):
        words, as_elements = _read(source, images, target), True
    else:
        listed = _in_order(source, images, target) if isinstance(images, Mapping) else images
        words, as_elements = target._word_list(listed, "image")
    native = _native.Homomorphism(source._native, source.names._native, words, target._native)
    return wrap(native, source, target, as_elements)


def _read(source: Group, text: str, target: Group) -> _native.Words:
    # Without a target, the core fixes the generators that the text leaves out.
    is_source = (target.names, target) == (source.names, source)
    image_names = None if is_source else target.names._native
    images, found = source.names._native.parse_map(_arguments.text(text), image_names)
    _warnings.show(found)
    return images


def _in_order(source: Group, images: Mapping[Any, Word | str], target: Group) -> list[Word | str]:
    found: dict[int, Word | str] = {}
    source._warn_of_nodes(images)
    for key, image in images.items():
        letters = list(source(key if isinstance(key, (str, Element)) else [key]))
        if len(letters) != 1 or letters[0] < 0 or letters[0] in found:
            raise ValueError(f"the key {key!r} is no generator, or is one for the second time")
        found[letters[0]] = image
    generators = range(1, source.rank + 1)
    if len(found) < source.rank and not source._mixes_with(target):
        missing = next(g for g in generators if g not in found)
        raise ValueError(f"{source([missing])} needs an image in the target")
    return [found.get(g, [g]) for g in generators]
