gap> G := RightAngledArtinGroup(Digraph([[2], [1, 3], [], []]));; [Rank(G), CommutingPairs(G)];
[ 4, [ [ 1, 2 ], [ 2, 3 ] ] ]
