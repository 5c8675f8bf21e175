gap> Reset(GlobalMersenneTwister, 1);;
gap> G := RightAngledArtinGroup("a,b");; a := G.a;; b := G.b;; U := Subgroup(G, [a^2, b, b^a]);; C := Group(a^2);;
gap> c := RightCoset(U, a);; [Length(Set(RightCosets(G, U))), IsTransitive(G, RightCosets(G, U), OnRight), c < U, U < c, c < c];
[ 2, true, false, true, false ]
gap> [Size(c), Size(RightCoset(TrivialSubgroup(G), a)), c * a = U, a^3 in c, IsSubset(G, c), IsSubset(c, U), Order(c)];
[ infinity, 1, true, true, true, false, 2 ]
gap> Elements(c);
Error, raag: an infinite coset cannot be listed; use its Representative
gap> List(Set([a, b, a^3, a^2 * b, b * a], g -> RightCoset(C, g)), Representative);
[ a, b, b*a ]

# The order agrees with equality, whatever generates the subgroup, at finite and infinite index.
gap> P := RightAngledArtinGroup("<p,q,r | [p,q]>");; ball := Ball(P, 2);;
gap> subgroups := [Group(P.p^2, P.r), Group(P.p^2, P.q^2)^P.r, Group(P.r * P.p, P.q * P.r), Last(LowIndexSubgroups(P, 3))];;
gap> ForAll(subgroups, function(H)
>   local K, first, second;
>   K := Group(Concatenation([Random(H : radius := 3)], Reversed(List(GeneratorsOfGroup(H), Inverse))));
>   first := List(ball, g -> CanonicalRightCosetElement(H, g));
>   second := List(ball, g -> CanonicalRightCosetElement(K, Random(H : radius := 2) * g));
>   return first = second and ForAll([1 .. Length(ball)], i -> first[i] / ball[i] in H) and not H < K and not K < H;
> end);
true
gap> Length(Set(Concatenation(subgroups, List(subgroups, H -> H^Random(H)))));
4

# Intersections, double cosets and translations, against products of short members
gap> ForAll(Tuples(subgroups, 2), pair -> ForAll([1 .. 5], function(i)
>   local H, K, g, y, z, x, both;
>   H := pair[1]; K := pair[2]; g := Random(ball); z := Random(ball);
>   y := Random(H : radius := 2) * g * Random(K : radius := 2);
>   x := RepresentativeAction(K, RightCoset(H, g), RightCoset(H, z), OnRight);
>   both := Intersection(RightCoset(H, Random(H : radius := 2) * g), RightCoset(K, Random(K : radius := 2) * g));
>   return y in DoubleCoset(H, g, K) and DoubleCoset(H, y, K) = DoubleCoset(H, g, K) and g in both
>     and (z in DoubleCoset(H, g, K)) = (x <> fail) and (x = fail or (x in K and g * x / z in H));
> end));
true
gap> [Intersection(c, U), b * a in DoubleCoset(C, b, Group(a^4)), a^2 * b * a^4 in DoubleCoset(C, b, Group(a^4))];
[ [  ], false, true ]

# Actions on cosets
gap> S := Stabilizer(G, 1, [a, b], [(1, 2, 3), (1, 2)], OnPoints);; cosets := RightCosets(G, S);; T := RightTransversal(G, S);;
gap> List([cosets, T], D -> [Size(Action(G, D, OnRight)), IsTransitive(G, D, OnRight), IsPrimitive(G, D, OnRight),
>   List(Orbits(G, D, OnRight), Length), Stabilizer(G, D, D[2], OnRight) = S^a, Index(G, Kernel(ActionHomomorphism(G, D, OnRight)))]);
[ [ 6, true, true, [ 3 ], true, 6 ], [ 6, true, true, [ 3 ], true, 6 ] ]
gap> [Length(Orbit(G, S, OnRight)), Length(Orbit(G, S)), OrbitLength(G, RightCoset(C, b), OnRight), Length(OrbitStabilizer(G, c, OnRight).orbit)];
[ 3, 3, infinity, 2 ]
gap> [Stabilizer(G, RightCoset(C, b), OnRight) = C^b, Index(G, Stabilizer(G, cosets{[1, 2]}, OnRight))];
[ true, 6 ]
gap> Length(RepresentativesContainedRightCosets(DoubleCoset(S, a, S)));
2

# Actions on elements, subgroups and lists
gap> List([OnRight, OnLeftInverse, \*, \^, OnPoints], action -> Rank(Stabilizer(G, a, action)));
[ 0, 0, 0, 1, 1 ]
gap> [Stabilizer(G, C, \^) = Group(a), Stabilizer(G, [C, a^3], OnTuples) = Group(a), Rank(Stabilizer(G, [[a], [b]], OnSetsSets))];
[ true, true, 0 ]
gap> [Orbit(C, a), OrbitLength(G, a, OnRight), OrbitLength(G, [a, b], OnSets)];
[ [ a ], infinity, infinity ]
gap> Orbit(G, a, OnRight);
Error, raag: this orbit is infinite, so it cannot be listed or searched
gap> ForAll([{} -> Orbit(G, C), {} -> Orbits(G, [a, b]), {} -> IsTransitive(G, [a, b], OnRight), {} -> OrbitStabilizer(G, a),
>   {} -> Orbit(G, [a, b], OnPairs), {} -> Orbit(G, [C], OnSets), {} -> SparseActionHomomorphism(G, [a], OnRight),
>   {} -> RepresentativeAction(G, [C, U], [U, U], OnTuples)], Fails);
true
gap> List([[a, b], [a, b^(a * b)], [a, b^2]], set -> RepresentativeAction(G, [a, b], OnSets(set, b * a), OnSets));
[ b*a, fail, fail ]
gap> [RepresentativeAction(G, [[a], [b]], OnSetsSets([[a], [b]], a * b), OnSetsSets), RepresentativeAction(G, [a, b], [a^2, b], OnRight)];
[ a*b, fail ]

# A subgroup that has only its complex is conjugated on that.
gap> H := Intersection(Group(a^20, b), Group(a^30, b));; K := H^(a * b);;
gap> [HasGeneratorsOfGroup(H), HasGeneratorsOfGroup(K), b^(a * b) in K, b in K, K = Group(a^60, b)^(a * b)];
[ false, false, true, false, true ]
