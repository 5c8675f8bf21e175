# Code written for FGA, which is not loaded here
gap> G := RightAngledArtinGroup("a,b");; a := G.a;; b := G.b;; U := Subgroup(G, [a^2, b, b^a, b^(a^3)]);;
gap> [Rank(U), RankOfFreeGroup(U), Length(MinimalGeneratingSet(U)), Group(FreeGeneratorsOfGroup(U)) = U];
[ 3, 3, 3, true ]
gap> [FreeGeneratorsOfGroup(G), Rank(TrivialSubgroup(G)), Rank(Group(a^2, a^3)), CyclicallyReducedWord((a * b^2)^(a^-3))];
[ [ a, b ], 0, 1, a*b^2 ]
gap> P := RightAngledArtinGroup("<p,q,r | [p,q]>");; W := Group(P.p^2, P.q, P.p^2 * P.q);;
gap> [Rank(W), MinimalGeneratingSet(P), RankOfFreeGroup(Group(P.p^P.q, P.r^P.q)), Rank(Group(P.p * P.q))];
[ 2, [ p, q, r ], 2, 1 ]
gap> FreeGeneratorsOfGroup(W);
Error, raag: this group's presentation has relators, so no free basis is known; use MinimalGeneratingSet
gap> Fails({} -> RankOfFreeGroup(P));
true

# Quotients and subgroups of a subgroup. A free group of rank 3 has 7 subgroups of index 2.
gap> map := MaximalAbelianQuotient(U);;
gap> [Source(map) = U, AbelianInvariants(Range(map)), IsOne(Image(map, Comm(a^2, b))), IsOne(Image(map, Comm(a, b)))];
[ true, [ 0, 0, 0 ], true, false ]
gap> [Collected(List(LowIndexSubgroups(U, 2), K -> [Index(U, K), Index(G, K)])), Length(GQuotients(U, Group((1, 2))))];
[ [ [ [ 1, 2 ], 1 ], [ [ 2, 4 ], 7 ] ], 7 ]
gap> List([W, Group(P.p * P.q), TrivialSubgroup(P)], H -> SortedList(List(LowIndexSubgroups(H, 2), K -> Index(H, K))));
[ [ 1, 2, 2, 2 ], [ 1, 2 ], [ 1 ] ]

# Coset tables are those of GAP's own groups.
gap> iso := IsomorphismFpGroup(P);; F := Range(iso);;
gap> ForAll(LowIndexSubgroupsFpGroup(F, 3), function(V)
>   local K;
>   K := Subgroup(P, List(GeneratorsOfGroup(V), w -> RaagElement(P, w)));
>   return CosetTable(P, K) = CosetTable(F, Subgroup(F, GeneratorsOfGroup(V)))
>     and CosetTable(Group(P.p, P.q, P.r), K) = CosetTable(P, K);
> end);
true
gap> CosetTable(Group(a), Group(a^3));
[ [ 2, 3, 1 ], [ 3, 1, 2 ] ]
gap> CosetTable(G, Group(a));
Error, raag: the index is infinity, but a coset table has at most 1000000 cosets
