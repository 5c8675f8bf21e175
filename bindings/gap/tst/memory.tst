gap> G := PapersGroup();; Reset(GlobalMersenneTwister, 1);;

# Bags move while a list is read.
gap> RaagElement(G, CollectingList([4, 3, 1, -1, 2, 1]));
a2*a4*a3*a1
gap> CommutingPairs(RightAngledArtinGroup(3, CollectingList([CollectingList([3, 1]), CollectingList([2, 3])])));
[ [ 1, 3 ], [ 2, 3 ] ]
gap> RaagClassify(G, CollectingList([G.1, CollectingList([2, 1, -2]), G.3]));
[ [ 1, 1, 2 ], [ a1, a3 ] ]
gap> RaagElementByColumns(G, CollectingList(List(PilingColumns(G.1 / G.2), CollectingList)));
a1*a2^-1

# An element or an iterator outlives its group.
gap> g := RightAngledArtinGroup(7).7;; iterator := IteratorOfClasses(RightAngledArtinGroup(6), 2);;
gap> CollectGarbage(true);
gap> [g^2, Length(List(iterator))];
[ a7^2, 72 ]

# 10^6 elements, and 10^4 different groups, streams, pilings and errors
gap> word := RandomWord(4, 20);; IsSteady(10^6, i -> RaagElement(G, word));
true
gap> pairs := List([2 .. 200], i -> [1, i]);;
gap> IsSteady(10^4, function(i)
>   local R;
>   R := RightAngledArtinGroup(200, Concatenation(pairs, [[2 + i mod 100, 102 + QuoInt(i, 101) mod 99]]));
>   return IsConjugate(R, R.2 * R.3, R.3 * R.2);
> end);
true
gap> IsSteady(10^4, i -> IteratorOfClasses(G, 200));
true
gap> long := (G.1 * G.2)^500;; split := G.2^500 * G.3^500;;
gap> IsSteady(10^4, i -> [PilingFactors(split), Pyramid(long), CyclicallyReduce(long), PilingColumns(long)]);
true
gap> [Fails({} -> Pyramid(split)), IsSteady(10^4, i -> Fails({} -> Pyramid(split)))];
[ true, true ]

# Readers whose answers come with warnings, and readers that fail after they have made the names
gap> names := List([1 .. 200], i -> Concatenation("v", String(i - 1)));; V := RightAngledArtinGroup(names);;
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> IsSteady(5000, i -> [RightAngledArtinGroup(names, [[1, 2]]), RightAngledArtinGroup(names, "1-2"),
>   RaagElements(V, "(v0^500, v1)"), RaagPresentationText(V)]);
true
gap> SetInfoLevel(InfoWarning, level);
gap> failing := [{} -> RightAngledArtinGroup(names, [[1, 201]]), {} -> RightAngledArtinGroup(names, "1-201")];;
gap> [ForAll(failing, Fails), IsSteady(5000, i -> ForAll(failing, Fails))];
[ true, true ]
