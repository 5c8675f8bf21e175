gap> G := PapersGroup();
<right-angled Artin group of rank 4>
gap> Print(G, "\n");
RightAngledArtinGroup( 4, [ [ 1, 4 ], [ 2, 3 ], [ 2, 4 ] ] )
gap> [IsGroup(G), Size(G), IsFinite(G), IsAbelian(G), IsSolvable(G), IsCyclic(G), IsPerfect(G), Rank(G)];
[ true, infinity, false, false, false, false, false, 4 ]
gap> AbelianInvariants(G);
[ 0, 0, 0, 0 ]
gap> NoncommutingPairs(G);
[ [ 1, 2 ], [ 1, 3 ], [ 3, 4 ] ]

# The same pairs and names give the same group, however they are written.
gap> G = RightAngledArtinGroup(4, rec(noncommuting := [[2, 1], [1, -3], [3, 4], [3, 4]]));
true
gap> G.1 * RightAngledArtinGroup(4, rec(commuting := [[4, 1], [2, 3], [2, 4], [2, 2]])).2;
a1*a2
gap> [G = RightAngledArtinGroup(4), G = RightAngledArtinGroup(["a", "b", "c", "d"], CommutingPairs(G))];
[ false, false ]
gap> ForAll([G, RightAngledArtinGroup(["x", "y"]), RightAngledArtinGroup(3, rec(noncommuting := []))],
>           H -> EvalString(String(H)) = H);
true

# Arithmetic
gap> g := G.3 * G.2 / G.1^2;
a2*a3*a1^-2
gap> [Letters(g), Length(g), g^-1, g^0, g^2, g^G.2, Comm(G.1, G.2), Comm(G.1, G.4), LeftQuotient(G.2, g)];
[ [ 2, 3, -1, -1 ], 4, a1^2*a2^-1*a3^-1, <identity ...>, a2*a3*a1^-2*a2*a3*a1^-2, a3*a1^-2*a2,
  a1^-1*a2^-1*a1*a2, <identity ...>, a3*a1^-2 ]
gap> [Order(g), Order(One(G)), One(g) = One(G), g in G, 1 in G, One(G)^(10^30)];
[ infinity, 1, true, true, false, <identity ...> ]
gap> Set([G.2, G.1^-1, G.1 * G.4, G.1^2, G.1, G.4 * G.1, One(G), G.2^-1]);
[ <identity ...>, a1, a1^-1, a2, a2^-1, a1^2, a1*a4 ]
gap> [g^1000, Length(String(g^1000)), Length((G.1^(G.2^5000))^100000), Length(G.1^(2^24 + 5))];
[ <element of 4000 letters>, 11999, 110000, 16777221 ]
gap> RaagElement(G, [4, 3 .. 1]) = G.4 * G.3 * G.2 * G.1;
true

# What GAP learns about one element does not pass to those made from it.
gap> one := G.1 / G.1;; [IsOne(one), IsOne(one * G.1), IsOne(g), IsOne(g / g)];
[ true, false, false, true ]

# Random elements vary, and stay short.
gap> sample := List([1 .. 1000], i -> PseudoRandom(G));;
gap> [Length(Set(sample)) > 990, Maximum(List(sample, Length)) <= 21, Set(sample, x -> Length(x) mod 2)];
[ true, true, [ 0, 1 ] ]
gap> Length(Random(G : radius := 1));
1
gap> Random(RandomSource(IsMersenneTwister, 1), G) = Random(RandomSource(IsMersenneTwister, 1), G);
true
gap> AsList(G);
Error, raag: an infinite group or class cannot be listed; see IteratorOfClasses

# Rank 0
gap> T := RightAngledArtinGroup(0);;
gap> [Size(T), IsFinite(T), IsAbelian(T), AsList(T), Random(T), IsConjugate(T, One(T), One(T))];
[ 1, true, true, [ <identity ...> ], <identity ...>, true ]
gap> [Size(Centralizer(T, One(T))), Size(Centre(T)), RaagGrowth(T, 2), Length(ConjugacyClasses(T))];
[ 1, 1, [ 1, 0, 0 ], 1 ]

# Rank 100,000: free, nearly abelian, and the chain
gap> n := 100000;; F := RightAngledArtinGroup(n);;
gap> [RepresentativeAction(F, F.1, F.1^F.100000), GeneratorsOfGroup(Centralizer(F, F.7^2)), Size(F), Random(F) in F];
[ a100000, [ a7 ], infinity, true ]
gap> A := RightAngledArtinGroup(n, rec(noncommuting := [[1, 2]]));; Print(A, "\n");
RightAngledArtinGroup( 100000, rec( noncommuting := [ [ 1, 2 ] ] ) )
gap> C := Centralizer(A, A.1);;
gap> [IsAbelian(A), IsAbelian(C), IsSubgroup(C, Centre(A)), Length(GeneratorsOfGroup(Centre(A)))];
[ false, true, true, 99998 ]
gap> chain := RightAngledArtinGroup(n, rec(noncommuting := List([2 .. n], i -> [i - 1, i])));;
gap> g := RaagElement(chain, [1 .. n]);; h := RaagElement(chain, [n, n - 1 .. 1]);;
gap> [Fails({} -> RepresentativeAction(chain, g, h)), IsConjugate(chain, g, h)];
[ true, true ]
