gap> pentagon := EdgeOrbitsGraph(Group((1,2,3,4,5)), [[1, 2], [2, 1]]);;
gap> CommutingPairs(RightAngledArtinGroup(pentagon));
[ [ 1, 2 ], [ 1, 5 ], [ 2, 3 ], [ 3, 4 ], [ 4, 5 ] ]
gap> RightAngledArtinGroup(rec(noncommuting := ComplementGraph(pentagon))) = RightAngledArtinGroup(pentagon);
true
gap> G := RightAngledArtinGroup(["a", "b", "c", "d", "e"], pentagon);; Comm(G.a, G.e);
<identity ...>
gap> RightAngledArtinGroup(4, pentagon);
Error, raag: the graph has 5 vertices, and needs as many generators

# A graph leaves no doubt, so it gets no warning.
gap> Rank(RightAngledArtinGroup(["a", "A", "b", "B"], EdgeOrbitsGraph(Group((1,2,3,4)), [[1, 2], [2, 1]])));
4
