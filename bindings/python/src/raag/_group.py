"""Groups, and all that they answer about words."""

from __future__ import annotations

import random
import reprlib
from collections.abc import Hashable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, Literal, SupportsIndex, Union, final, overload

from . import (
    _arguments,
    _centraliser,
    _definition,
    _extra,
    _foreign,
    _homomorphism,
    _native,
    _nodes,
    _pickling,
    _subgroup,
    _warnings,
)
from ._arguments import INT32, INT64, UINT64, Columns, Letters, Word, integer
from ._element import Element, element, gives_elements
from ._homomorphism import Homomorphism, Images
from ._names import Names
from ._piling import Piling
from ._subgroup import Subgroup
from ._words import Words

if TYPE_CHECKING:
    import networkx

Relation = Literal["commuting", "noncommuting"]
Pairs = Union[str, Iterable[Iterable[Union[SupportsIndex, str]]], "networkx.Graph[Any]"]
Orders = Union[SupportsIndex, Iterable[SupportsIndex], None]

_MOST_PAIRS_SHOWN = 100


@final
class Group:
    """A right-angled Artin group, or with `orders` a graph product of cyclic groups.

    The first argument gives its generators: a number of them, or their names. Then give either the
    pairs that commute, or the pairs that do not; with neither, the group is free. A graph, as text
    or from networkx or Sage, gives the generators too, and so does a presentation, as text or from
    Sage or SymPy.

    `orders` is one order for all generators, or a list with one for each, where 0 is infinite. So
    `orders=2` gives a right-angled Coxeter group. A method that needs infinite orders raises
    ValueError, naming a generator of finite order.

    Call a group on a word to make an `Element`. A method takes elements, text or lists of letters.
    It answers with lists if it was given only lists, and else with elements.

    A group is immutable and hashable, it pickles, and threads may share it. Two groups are equal
    when their ranks, commuting pairs and orders are. A method on words takes time linear in the
    words plus its answer, and releases the GIL unless they are short. It copies an array, unless
    that is a read-only, contiguous one of int32.
    """

    __slots__ = ("_names", "_native", "_node_numbers", "_nodes")

    _node_numbers: dict[Hashable, int]

    def __init__(
        self,
        rank: int | Iterable[str] | None = None,
        *,
        commuting: Pairs | None = None,
        noncommuting: Pairs | None = None,
        orders: Orders = None,
    ) -> None:
        if commuting is not None and noncommuting is not None:
            raise ValueError("give commuting or noncommuting pairs, not both")
        if noncommuting is not None:
            made = _definition.define(rank, noncommuting, "noncommuting")
        else:
            made = _definition.define(rank, commuting, None if commuting is None else "commuting")
        self._native = _definition.with_orders(made.group, orders)
        self._names, self._nodes = made.names, made.nodes

    @staticmethod
    def free(rank: int | Iterable[str], *, orders: Orders = None) -> Group:
        """The group in which no two generators commute."""
        return Group(rank, commuting=(), orders=orders)

    @staticmethod
    def free_abelian(rank: int | Iterable[str], *, orders: Orders = None) -> Group:
        """The group in which all generators commute."""
        return Group(rank, noncommuting=(), orders=orders)

    @staticmethod
    def from_relators(
        rank: int | Iterable[str], relators: Iterable[Word | str], *, orders: Orders = None
    ) -> Group:
        """The group on a rank or on names, whose relators are words of the free group on those.

        Each is the identity or a conjugate of one of these: a commutator of two letters, written
        "Comm(a,b)" in text; a power of a generator; (a*b)^2, where a^2 and b^2 are relators too.
        Raises ValueError, with its index, for any other.
        """
        free = Group.free(rank)
        words, _ = free._word_list(relators, "relator")
        native = _native.Group.from_relators(free.rank, words)
        return _group_of(_definition.with_orders(native, orders), free._names)

    def direct_product(self, other: Group) -> Group:
        """The product, whose generators are this group's and then the other's.

        If some name is in both, every name gets _1 or _2 after it. The generators go by number if
        either group's do, or if that gives no valid names.
        """
        if not isinstance(other, Group):
            raise _arguments.wrong_type("other", "a Group", other)
        product = self._native.direct_product(other._native)
        return _group_of(product, Names._of(self._names._native.product(other._names._native)))

    @property
    def rank(self) -> int:
        """The number of generators."""
        return self._native.rank()

    @property
    def orders(self) -> tuple[int, ...]:
        """The order of each generator, where 0 is infinite."""
        return tuple(self._native.orders())

    def size(self) -> int | None:
        """The number of elements, or None if it is infinite."""
        return self._native.size()

    @property
    def names(self) -> Names:
        """What the generators are called."""
        return self._names

    @property
    def nodes(self) -> tuple[Hashable, ...]:
        """The node of each generator: that of the group's graph, or its name, or its number."""
        return self._nodes or tuple(self._names) or tuple(range(1, self.rank + 1))

    def gens(self) -> tuple[Element, ...]:
        """The generators, in order."""
        return tuple(self([generator]) for generator in range(1, self.rank + 1))

    def generator(self, node: Hashable) -> Element:
        """The generator of one of the `nodes`."""
        numbers = self._numbers_of_nodes()
        if node not in numbers:
            raise ValueError(f"{node!r} is none of the nodes {reprlib.repr(self.nodes)}")
        return self([numbers[node]])

    def _numbers_of_nodes(self) -> dict[Hashable, int]:
        if not hasattr(self, "_node_numbers"):
            self._node_numbers = {node: number for number, node in enumerate(self.nodes, 1)}
        return self._node_numbers

    def _warn_of_nodes(self, given: Iterable[object]) -> None:
        if self._nodes or self._names._numbers:
            _nodes.warn_of_numbers(given, self._numbers_of_nodes(), self._names)

    def one(self) -> Element:
        """The identity."""
        return self()

    def __call__(self, w: Word | str | Piling = ()) -> Element:
        """The element of a list of letters, of text such as "a b^-1", or of a piling.

        A word from a free group of SymPy or Sage goes by its generators' names.
        """
        if isinstance(w, Piling):
            w = element(w.group, w._native.normal_form())
        elif type(w) is not list and (syllables := _foreign.syllables(w)) is not None:
            numbers = self._names._numbers or Names(self._names._labels())._numbers
            if unknown := [name for name, _ in syllables if name not in numbers]:
                raise ValueError(f"{unknown[0]!r} names no generator of {self!r}")
            w = "*".join(f"[{numbers[name]}]^{exponent}" for name, exponent in syllables)
        return element(self, self._native.normal_form(self._word(w)))

    def __contains__(self, g: Any) -> bool:
        if isinstance(g, Element):
            return self._mixes_with(g._group)
        if isinstance(g, Subgroup):
            raise TypeError("`in` asks about an element; for a subgroup, write H <= G")
        try:
            self(g)
        except ValueError:
            return _arguments.is_one(g)
        return True

    def _mixes_with(self, other: Group) -> bool:
        """Whether the groups are equal, and no name means different generators in the two."""
        return self is other or _native.groups_mix(
            self._native, self._names._native, other._native, other._names._native
        )

    def _word(self, w: Word | str, name: str = "w") -> _native.Word:
        if isinstance(w, str):
            return self._names._native.parse_word(w.encode())
        if type(w) is not Element:
            return _arguments.word(w, name)
        if w._group is not self and w not in self:
            raise ValueError(
                f"{reprlib.repr(w)} belongs to {w._group!r}, which differs from {self!r}"
            )
        return w._word

    def _words(self, words: Any, noun: str = "word") -> tuple[_native.Words, bool]:
        """A list of words, which may be one text, and whether the answer is to have elements."""
        if isinstance(words, Words):
            return words._native, False
        if isinstance(words, str):
            read, found = self._names._native.parse_words(_arguments.text(words))
            _warnings.show(found)
            return read, True
        if type(words) is not list and _arguments.ndarray(words, 2) is None:
            words = [
                w if gives_elements(w) else _arguments.kept(w, f"{noun} {number}")
                for number, w in _arguments.numbered(words, noun)
            ]
        kinds = set(map(type, words)) if type(words) is list else ()
        if as_elements := any(issubclass(kind, (Element, str)) for kind in kinds):
            words = [self._word(w) if gives_elements(w) else w for w in words]
        return _arguments.rows(words, noun), as_elements

    def _word_list(self, words: Any, noun: str = "word") -> tuple[_native.Words, bool]:
        """As `_words`, for a list whose order matters."""
        if isinstance(words, (Element, set, frozenset)):
            raise _arguments.wrong_type(f"the {noun}s", "a list", words)
        return self._words(words, noun)

    def _answer(self, word: _native.Word, as_element: bool) -> Any:
        return element(self, word) if as_element else word.list()

    def _answers(self, words: _native.Words, as_elements: bool) -> list[Any]:
        return [element(self, word) for word in words.words()] if as_elements else words.lists()

    def commutes(self, a: int | str | Element, b: int | str | Element) -> bool:
        """Whether two letters, names or elements commute. A generator commutes with itself.

        A number is a letter, and never a node of the graph: `generator` gives a node's element.
        """
        self._warn_of_nodes((a, b))
        if isinstance(a, (str, Element)) or isinstance(b, (str, Element)):
            g, h = (self(x if isinstance(x, (str, Element)) else [x]) for x in (a, b))
            return g * h == h * g
        return self._native.commutes(integer(a, "a", INT32), integer(b, "b", INT32))

    def commuting_pairs(self) -> list[tuple[int, int]]:
        """The pairs a < b of generators that commute, sorted."""
        return _arguments.tuples(self._native.pairs(True))

    def noncommuting_pairs(self) -> list[tuple[int, int]]:
        """The pairs a < b of generators that do not commute, sorted."""
        return _arguments.tuples(self._native.pairs(False))

    def presentation(self) -> str:
        """The text, such as "<a,b,c | [a,b]>", from which `Group` makes this group again.

        Generators that go by number are called a1, a2, ...
        """
        return self._names._native.format_presentation(self._native).decode()

    def _networkx(self, pairs: list[tuple[int, int]]) -> networkx.Graph[Any]:
        graph: networkx.Graph[Any] = _extra.require("networkx").Graph()
        nodes = self.nodes
        graph.add_nodes_from(nodes)
        graph.add_edges_from((nodes[a - 1], nodes[b - 1]) for a, b in pairs)
        return graph

    def commuting_graph(self) -> networkx.Graph[Any]:
        """The graph on the `nodes` that joins the generators that commute. It has no orders."""
        return self._networkx(self.commuting_pairs())

    def noncommuting_graph(self) -> networkx.Graph[Any]:
        """The paper's defining graph, which joins the `nodes` whose generators do not commute."""
        return self._networkx(self.noncommuting_pairs())

    def to_sage(self) -> Any:
        """Sage's `RightAngledArtinGroup` with these generators and relations.

        Raises ValueError if a generator has finite order.
        """
        for generator, order in enumerate(self.orders, 1):
            if order:
                raise ValueError(
                    "Sage's RightAngledArtinGroup needs every generator to have infinite order, "
                    f"but generator {generator} has order {order}"
                )
        return _foreign.sage_group(self._names._labels(), self.noncommuting_pairs())

    def is_identity(self, w: Word | str) -> bool:
        """Whether the word is the identity."""
        return self._native.is_identity(self._word(w))

    def order(self, w: Word | str) -> int | None:
        """The least n above 0 for which w^n is the identity, or None if there is none."""
        return self._native.order(self._word(w))

    def equal(self, w1: Word | str, w2: Word | str) -> bool:
        """Whether two words are the same element."""
        return self._native.equal(self._word(w1, "w1"), self._word(w2, "w2"))

    def is_conjugate(self, w1: Word | str, w2: Word | str) -> bool:
        """Whether two words are conjugate. It does not pay for the conjugator."""
        if type(w1) is not Element:
            verdict: bool = self._native.conjugate_lists(w1, w2, False)
            if verdict is not NotImplemented:
                return verdict
        return self._native.is_conjugate(self._word(w1, "w1"), self._word(w2, "w2"))

    @overload
    def conjugator(self, w1: Element | str, w2: Word | str) -> Element | None: ...  # type: ignore[overload-overlap]
    @overload
    def conjugator(self, w1: Word, w2: Element | str) -> Element | None: ...  # type: ignore[overload-overlap]
    @overload
    def conjugator(self, w1: Word, w2: Word) -> list[int] | None: ...
    def conjugator(self, w1: Word | str, w2: Word | str) -> Any:
        """The word x with w1 = x^-1 w2 x, or None if the words are not conjugate.

        x is shortest between the cores, and inverted when the words are swapped. It is empty for
        equal elements, so test it with `is None`. Raises ValueError if it is past `MAX_LENGTH`.
        """
        if type(w1) is not Element:
            letters = self._native.conjugate_lists(w1, w2, True)
            if letters is not NotImplemented:
                return letters
        x = self._native.conjugator(self._word(w1, "w1"), self._word(w2, "w2"))
        return None if x is None else self._answer(x, gives_elements(w1) or gives_elements(w2))

    @overload
    def normal_form(self, w: Element | str) -> Element: ...  # type: ignore[overload-overlap]
    @overload
    def normal_form(self, w: Word) -> list[int]: ...
    def normal_form(self, w: Word | str) -> Any:
        """The shortlex-least word for the element, where 1 < -1 < 2 < -2 < ..."""
        return self._answer(self._native.normal_form(self._word(w)), gives_elements(w))

    @overload
    def class_representative(self, w: Element | str) -> Element: ...  # type: ignore[overload-overlap]
    @overload
    def class_representative(self, w: Word) -> list[int]: ...
    def class_representative(self, w: Word | str) -> Any:
        """A word that is the same for exactly the conjugates of w, and in every release."""
        return self._answer(self._native.class_representative(self._word(w)), gives_elements(w))

    @overload
    def power(self, w: Element | str, exponent: int) -> Element: ...  # type: ignore[overload-overlap]
    @overload
    def power(self, w: Word, exponent: int) -> list[int]: ...
    def power(self, w: Word | str, exponent: int) -> Any:
        """The normal form of w^exponent. Raises ValueError if it is past `MAX_LENGTH`."""
        power = self._native.power(self._word(w), integer(exponent, "exponent", INT64))
        return self._answer(power, gives_elements(w))

    @overload
    def root(self, w: Element | str) -> tuple[Element, int]: ...  # type: ignore[overload-overlap]
    @overload
    def root(self, w: Word) -> tuple[list[int], int]: ...
    def root(self, w: Word | str) -> Any:
        """The word r and the largest k >= 1 with r^k = w. A w of finite order gives (w, 0)."""
        root, exponent = self._native.root(self._word(w))
        return self._answer(root, gives_elements(w)), exponent

    @overload
    def cyclically_reduce(self, w: Element | str) -> tuple[Element, Element]: ...  # type: ignore[overload-overlap]
    @overload
    def cyclically_reduce(self, w: Word) -> tuple[list[int], list[int]]: ...
    def cyclically_reduce(self, w: Word | str) -> Any:
        """The core u, and c with w = c u c^-1. Nothing cancels if all orders are infinite."""
        parts = self._native.cyclically_reduce(self._word(w))
        return tuple(self._answer(part, gives_elements(w)) for part in parts)

    @overload
    def centraliser(self, w: Element | str) -> list[Element]: ...  # type: ignore[overload-overlap]
    @overload
    def centraliser(self, w: Word) -> list[list[int]]: ...
    def centraliser(self, w: Word | str) -> Any:
        """Generators of the elements that commute with w.

        With w = c core c^-1, they are c r c^-1 for the root r of each factor of the core, then
        c g c^-1 for each generator g that is outside its support and commutes with all of it.
        In a list of elements, `in` finds all that they generate.
        """
        found = self._native.centraliser(word := self._word(w))
        return (
            _centraliser.generators(self, found, [word], self)
            if gives_elements(w)
            else found.lists()
        )

    centralizer = centraliser

    def logarithm(self, w: Word | str, base: Word | str) -> int | None:
        """The k with w = base^k, or None. So it decides membership in any cyclic subgroup."""
        return self._native.logarithm(self._word(w), self._word(base, "base"))

    @overload
    def simultaneous_conjugator(
        self, ws1: Iterable[Letters], ws2: Iterable[Letters]
    ) -> list[int] | None: ...
    @overload
    def simultaneous_conjugator(
        self, ws1: Iterable[Element | str], ws2: Iterable[Word | str]
    ) -> Element | None: ...
    @overload
    def simultaneous_conjugator(
        self, ws1: Iterable[Word | str], ws2: Iterable[Element | str]
    ) -> Element | None: ...
    @overload
    def simultaneous_conjugator(
        self, ws1: Iterable[Word | str], ws2: Iterable[Word | str]
    ) -> Any | None: ...
    def simultaneous_conjugator(self, ws1: Iterable[Word | str], ws2: Iterable[Word | str]) -> Any:
        """An x with ws1[i] = x^-1 ws2[i] x for every i, or None."""
        (first, as_elements), (second, or_these) = self._word_list(ws1), self._word_list(ws2)
        x = self._native.simultaneous_conjugator(first, second)
        return None if x is None else self._answer(x, as_elements or or_these)

    def common_centraliser(self, ws: Iterable[Word | str]) -> list[Any]:
        """Generators of the elements that commute with every word."""
        words, as_elements = self._word_list(ws)
        found = self._native.common_centraliser(words)
        return (
            _centraliser.generators(self, found, words.words(), self)
            if as_elements
            else found.lists()
        )

    common_centralizer = common_centraliser

    def centre(self) -> Subgroup:
        """The elements that commute with every element."""
        return _subgroup.generated(
            self, self._native.common_centraliser(_subgroup.letters_of(self))
        )

    center = centre

    def homomorphism(self, images: Images, target: Group | None = None) -> Homomorphism:
        """The map to `target`, or to this group, with an image for each generator in order.

        In a dict such as `{a: a * b}` or a text such as "a -> a*b", generators that are left out
        are fixed. Raises ValueError, naming the pair, if the images break a relation.
        """
        if not isinstance(target, (Group, type(None))):
            raise _arguments.wrong_type("target", "a Group", target)
        return _homomorphism.checked(self, images, target or self)

    def automorphism_generators(self, limit: int = _native.WORK_LIMIT) -> list[Homomorphism]:
        """Laurence and Servatius's generators of Aut. Each knows its `inverse` and its `kind`.

        Raises ValueError if `limit` steps do not find the symmetries of the graph.
        """
        steps = integer(limit, "limit", UINT64)
        maps = _native.Homomorphism.automorphism_generators(self._native, steps)
        return [_homomorphism.wrap(f, self, self, True) for f in maps]

    def _orbits(self, untwisted: bool, limit: int) -> _native.Orbits:
        if not isinstance(untwisted, bool):
            raise _arguments.wrong_type("untwisted", "a bool", untwisted)
        steps = integer(limit, "limit", UINT64)
        return _native.Orbits(self._native, self._names._native, untwisted, steps)

    @overload
    def minimise(
        self, ws: Iterable[Letters], *, untwisted: bool = ..., limit: int = ...
    ) -> tuple[list[list[int]], Homomorphism]: ...
    @overload
    def minimise(
        self, ws: Iterable[Element | str], *, untwisted: bool = ..., limit: int = ...
    ) -> tuple[list[Element], Homomorphism]: ...
    @overload
    def minimise(
        self, ws: Iterable[Word | str], *, untwisted: bool = ..., limit: int = ...
    ) -> tuple[list[Any], Homomorphism]: ...
    def minimise(
        self, ws: Iterable[Word | str], *, untwisted: bool = False, limit: int = _native.WORK_LIMIT
    ) -> Any:
        """A shortest tuple of classes in the orbit of the words' classes, and an automorphism.

        The classes are given by their representatives, and the map takes each word into its class.
        A twist is an automorphism v -> v*w in which v and w commute. A group that has one raises
        ValueError, unless `untwisted` asks about the automorphisms that the other generators of Aut
        generate. So does work past `limit` steps.
        """
        words, as_elements = self._word_list(ws)
        least, f = self._orbits(untwisted, limit).minimise(words)
        return self._answers(least, as_elements), _homomorphism.wrap(f, self, self, as_elements)

    minimize = minimise

    def automorphism_between(
        self,
        ws1: Iterable[Word | str],
        ws2: Iterable[Word | str],
        *,
        untwisted: bool = False,
        limit: int = _native.WORK_LIMIT,
    ) -> Homomorphism | None:
        """An automorphism that takes each ws1[i] to a conjugate of ws2[i], or None.

        The options and errors are those of `minimise`. None is never a guess.
        """
        (first, as_elements), (second, or_these) = self._word_list(ws1), self._word_list(ws2)
        f = self._orbits(untwisted, limit).automorphism_between(first, second)
        return None if f is None else _homomorphism.wrap(f, self, self, as_elements or or_these)

    def is_primitive(
        self, w: Word | str, *, untwisted: bool = False, limit: int = _native.WORK_LIMIT
    ) -> bool:
        """Whether an automorphism takes a generator to w. The options are those of `minimise`."""
        return self._orbits(untwisted, limit).is_primitive(self._word(w))

    def subgroup(self, words: Iterable[Word | str], limit: int = _native.WORK_LIMIT) -> Subgroup:
        """The subgroup that the words generate.

        Raises ValueError after `limit` steps of folding: it is not convex, or needs a higher limit.
        In a free group it always succeeds.
        """
        generators, as_elements = self._word_list(words)
        return _subgroup.generated(self, generators, integer(limit, "limit", UINT64), as_elements)

    def stabiliser(self, permutations: Iterable[Iterable[SupportsIndex]] | str) -> Subgroup:
        """The elements that fix the point 1.

        Each generator has a list of the images of the points 1, 2, ... Words act from the left end.
        One text may hold all the lists, or cycles such as "(1,2)(3,4), ()".
        """
        if isinstance(permutations, str):
            images, found = _native.parse_permutations(_arguments.text(permutations))
            _warnings.show(found)
        else:
            images = _arguments.rows(permutations, "list")
        native = _native.Subgroup.stabiliser(self._native, images)
        return _subgroup.wrap(native, self, _native.WORK_LIMIT, True)

    stabilizer = stabiliser

    @overload
    def classify(self, words: Iterable[Letters], threads: int = 0) -> tuple[list[int], Words]: ...
    @overload
    def classify(
        self, words: Iterable[Element | str], threads: int = 0
    ) -> tuple[list[int], list[Element]]: ...
    @overload
    def classify(self, words: Iterable[Word | str], threads: int = 0) -> tuple[list[int], Any]: ...
    def classify(self, words: Iterable[Word | str], threads: int = 0) -> Any:
        """The class of each word, numbered from 0 by first appearance, and their representatives.

        `words` may be a two-dimensional array with a word in each row, which is the fastest way.
        It runs on at most `threads` threads, or on all cores for 0; the answer is the same.
        """
        batch, has_elements = self._words(words)
        classes, found = self._native.classify(batch, integer(threads, "threads"))
        return classes, self._answers(found, True) if has_elements else Words._of(found)

    def classes(self, length: int) -> Iterator[list[int]]:
        """The representatives of all classes of that length, lazily, in shortlex order."""
        return _native.Listing.classes(self._native, integer(length, "length"))

    def elements(self, length: int) -> Iterator[Element]:
        """All the elements of that length, lazily, in shortlex order."""
        return _native.Listing.elements(self._native, integer(length, "length"), Element, self)

    def random_element(self, length: int, seed: int | None = None) -> Element:
        """An element drawn uniformly from those of that length.

        A seed gives the same element on every machine. Without one, the module `random` gives it.
        Above rank 16 it raises ValueError if the group needs too large a table.
        """
        seed = random.getrandbits(64) if seed is None else integer(seed, "seed", UINT64)
        return element(self, self._native.random_element(integer(length, "length"), seed))

    def growth(self, length: int) -> list[int]:
        """The numbers of elements of lengths 0 to `length`.

        The cost is exponential in the rank. Past its limits it raises ValueError at once.
        """
        return self._native.growth(integer(length, "length"))

    def conjugacy_growth(self, length: int) -> list[int]:
        """As `growth`, for conjugacy classes, by the length of their shortest elements."""
        return self._native.conjugacy_growth(integer(length, "length"))

    def partial_conjugacy_growth(self, length: int) -> list[int]:
        """As `conjugacy_growth`, for as many lengths as can be had, so the list may be short.

        Past the limits of that method it lists the classes, while their lengths have at most 10^7
        elements in all. The limits of `growth` still hold.
        """
        return self._native.partial_conjugacy_growth(integer(length, "length"))

    def growth_series(self) -> tuple[list[int], list[int]]:
        """The coefficients of the series' numerator and denominator, constant first."""
        return self._native.growth_series()

    def piling(self, w: Word | str) -> Piling:
        """The piling of a word."""
        return Piling._of(self, self._native.piling(self._word(w)))

    def piling_from_columns(self, columns: Columns) -> Piling:
        """The piling with these `Piling.columns`. Raises ValueError if the group has none."""
        return Piling._of(self, self._native.piling_from_columns(_arguments.columns(columns)))

    def _draw(self, form: str, relation: Relation, names: Iterable[str]) -> str:
        labels = _arguments.names(names) or list(self._names)
        return self._native.draw(form, _is_commuting(relation), labels).decode()

    def graph_svg(self, relation: Relation = "noncommuting", *, names: Iterable[str] = ()) -> str:
        """Draws the graph of the noncommuting or commuting pairs as SVG text, with a caption."""
        return self._draw("svg", relation, names)

    def graph_dot(self, relation: Relation = "noncommuting", *, names: Iterable[str] = ()) -> str:
        """As `graph_svg`, in Graphviz's DOT language."""
        return self._draw("dot", relation, names)

    def graph_tikz(self, relation: Relation = "noncommuting", *, names: Iterable[str] = ()) -> str:
        """As `graph_svg`, for LaTeX."""
        return self._draw("tikz", relation, names)

    def _shorter_list(self) -> tuple[Relation, int]:
        """The relation that has fewer pairs, and their number."""
        commuting, others = self._native.pair_count(True), self._native.pair_count(False)
        return ("commuting", commuting) if commuting <= others else ("noncommuting", others)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Group):
            return NotImplemented
        equal = self._native == other._native
        if equal and not self._mixes_with(other):
            message = (
                f"{self!r} == {other!r}, since they agree by number. But a name means different "
                "generators in the two, so their elements do not mix. "
                "The key (G.names, G) tells them apart"
            )
            _warnings.warn(UserWarning(message))
        return equal

    def __hash__(self) -> int:
        return hash(self._native)

    def __repr__(self) -> str:
        relation, count = self._shorter_list()
        orders = self._native.orders() if self._native.has_finite_order() else []
        listed = orders if len(set(orders)) > 1 else []
        if max(count, len(self._names._numbers), len(listed)) > _MOST_PAIRS_SHOWN:
            finite = f" and {len(orders) - orders.count(0)} finite orders" if orders else ""
            return f"<Group of rank {self.rank} with {count} {relation} pairs{finite}>"
        pairs = _arguments.tuples(self._native.pairs(relation == "commuting"))
        option = f", orders={listed or orders[0]}" if orders else ""
        return f"Group({list(self._names) or self.rank}, {relation}={pairs}{option})"

    def __getstate__(self) -> _pickling.State:
        relation, _ = self._shorter_list()
        pairs = _arguments.tuples(self._native.pairs(relation == "commuting"))
        if self._native.has_finite_order():
            generators, orders = list(self._names) or self.rank, self._native.orders()
            return _pickling.state(generators, relation, pairs, self._nodes, orders, version=3)
        if not self._names._numbers:
            return _pickling.state(self.rank, relation, pairs)
        return _pickling.state(list(self._names), relation, pairs, self._nodes, version=2)

    def __setstate__(self, state: _pickling.State) -> None:
        generators, relation, pairs, *rest = _pickling.values(state, latest=3)
        # `Names` and a tuple of pairs leave nothing to warn of.
        names = Names(generators) if isinstance(generators, list) else generators
        Group.__init__(self, names, **{relation: tuple(pairs)})
        self._nodes = rest[0] if rest else None
        if state[0] == 3:
            with _pickling.opening("group"):
                _, orders = rest
                self._native = self._native.with_orders(_arguments.word(orders, "orders"))


def parse_presentation(text: str) -> tuple[Group, Names]:
    """The group, by number, and the names of a presentation such as "<a,b,c | [a,b], bc=cb>".

    Raises ValueError, naming the relation, unless each says that two generators commute or gives
    a generator's order. `Group(text)` gives a group that keeps the names.
    """
    native, names, found = _native.read_presentation(_arguments.text(text))
    _warnings.show(found)
    return _group_of(native, Names.numbered(native.rank())), Names._of(names)


def read_graph(
    text: str,
    relation: Relation = "commuting",
    *,
    format: str | None = None,
    names: Iterable[str] | None = None,
    first_vertex: Literal[0, 1] | None = None,
    orders: Orders = None,
) -> Group:
    """The group of a graph whose edges are the pairs of that relation.

    The text is an edge list, lists of neighbours, an adjacency matrix, graph6, sparse6, DIMACS, DOT
    or JSON. If it can be read in two ways there is a warning. `format` settles that: it is "pairs",
    "edges", "counted", "neighbours", "matrix", "graph6", "dimacs", "dot" or "json". Vertices count
    from 0 if one of them is 0, unless `first_vertex` says. `orders` is as for `Group`.
    """
    if first_vertex not in (None, 0, 1):
        raise ValueError(f"first_vertex must be 0 or 1, not {first_vertex!r}")
    given = names if names is None or isinstance(names, Names) else _arguments.names(names)
    from_zero = None if first_vertex is None else first_vertex == 0
    made = _definition.of_graph_text(text, given, _is_commuting(relation), format, from_zero)
    return _group_of(_definition.with_orders(made.group, orders), made.names)


def _group_of(native: _native.Group, names: Names) -> Group:
    group = object.__new__(Group)
    group._native, group._names, group._nodes = native, names, None
    return group


def _is_commuting(relation: Relation) -> bool:
    if relation not in ("commuting", "noncommuting"):
        raise ValueError(f'relation must be "commuting" or "noncommuting", not {relation!r}')
    return relation == "commuting"
