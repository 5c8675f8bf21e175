# Classify is HAP's, whichever came first.
gap> Classify([1 .. 5], IsOddInt);
[ [ 1, 3, 5 ], [ 2, 4 ] ]
gap> G := RightAngledArtinGroup(2);; RaagClassify(G, [[1, 2], [1], [2, 1]]);
[ [ 1, 2, 1 ], [ a1*a2, a1 ] ]
gap> Growth(G, 2);
[ 1, 4, 12 ]
