"""The braid groups of two points on K5 and on K3,3, as subgroups of right-angled Artin groups.

Each edge of the graph is a generator, and disjoint edges commute. A braid goes to the word of the
edges that its points run along, and this map is injective (Crisp and Wiest, 2004).
"""

from itertools import combinations, product

import raag

Edge = tuple[int, int]


def braid_group(edges: list[Edge]) -> raag.Subgroup:
    """The subgroup that the loops of the space of two unordered points generate."""
    names = [f"e{u}{v}" for u, v in edges]
    disjoint = [
        (i + 1, j + 1)
        for i, j in combinations(range(len(edges)), 2)
        if not set(edges[i]) & set(edges[j])
    ]
    group = raag.Group(names, commuting=disjoint)
    moves = [(u, v, g) for (u, v), g in zip(edges, group.gens())]
    moves += [(v, u, ~g) for u, v, g in moves]

    # A way to each position of the two points. A move to a known position closes a loop.
    start = frozenset(edges[0])
    ways, waiting, loops = {start: group()}, [start], set()
    for position in waiting:
        for u, v, g in moves:
            if u in position and v not in position:
                after = position - {u} | {v}
                if after not in ways:
                    ways[after] = ways[position] * g
                    waiting.append(after)
                loops.add(ways[position] * g / ways[after])
    return group.subgroup(sorted(loops - {group()}))


k5 = braid_group(list(combinations(range(1, 6), 2)))
k33 = braid_group(list(product((1, 2, 3), (4, 5, 6))))
for name, braids, published in [("K5", k5, (10, 30, 15)), ("K3,3", k33, (15, 36, 18))]:
    print(name, "has cells", braids.cells())
    assert braids.cells() == published

# With the points at 1 and 2, one of them runs round the triangle 3, 4, 5.
G = k5.group
first = G("e13 * e34*e45/e35 / e13")
second = G("e23 * e34*e45/e35 / e23")
assert first in k5
assert second in k5
x = k5.conjugator(first, second)
print("The braids", first, "and", second, "are conjugate by", x)
assert x in k5
assert second**x == first
