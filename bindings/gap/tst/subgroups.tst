gap> Reset(GlobalMersenneTwister, 1);;
gap> G := RightAngledArtinGroup("<a,b,c,d | [a,b],[b,c],[c,d]>");; a := G.a;; b := G.b;; c := G.c;; d := G.d;;
gap> H := Subgroup(G, [a^2, b]);; K := Subgroup(G, [a, b]);;
gap> [a^2 * b in H, a in H, Index(G, H), Index(K, H), IsSubgroup(K, H), H = K, RaagCells(H)];
[ true, false, infinity, 2, true, false, [ 2, 4, 2 ] ]
gap> [Factorization(H, a * b * a), Factorization(H, a), Factorization(Group(a * b), (a * b)^-2)];
[ x1*x2, fail, x1^-2 ]
gap> [Intersection(H, Group(a^3)) = Group(a^6), Normalizer(G, Subgroup(G, [a])) = K, Normalizer(G, H) = K];
[ true, true, true ]
gap> L := Group(a^2, d);; [Normalizer(G, L) = L, H^RepresentativeAction(G, H, H^d) = H^d, IsConjugate(G, H, K)];
[ true, true, false ]
gap> [RaagConjugateInto(H, [(a^2)^d, b^d]), RaagConjugateInto(H, [a])];
[ d^-1, fail ]
gap> [AbelianInvariants(H), AbelianInvariants(L), Centre(Group(a^2, b, c)) = Group(b)];
[ [ 0, 0 ], [ 0, 0 ], true ]
gap> iso := IsomorphismFpGroup(H);; PreImagesRepresentative(iso, Image(iso, a^-4 * b));
a^-4*b
gap> [RepresentativeAction(L, [a, d], [a^(d * a^2), d^(a^2)], OnPairs), RepresentativeAction(L, [a, d], [a, d^a], OnPairs)];
[ d*a^2, fail ]
gap> RepresentativeAction(G, [a], [a, b], OnTuples);
Error, raag: the tuples have different lengths, 2 and 1
gap> [StartsWith(GraphSvg(H), "<svg"), ForAll([GraphTikz(H), GraphTikz(G), PilingTikz(a)], t -> PositionSublist(t, "tikzpicture") <> fail)];
[ true, true ]

# Subgroups that are not convex
gap> C := Group(a * b);; [(a * b)^5 in C, a in C, Index(G, C), Index(C, Group(a^3 * b^3)), IsConjugate(G, C, C^d), Normalizer(G, C) = K];
[ true, false, infinity, 3, true, true ]
gap> RaagCells(C : raagLimit := 1000);
Error, raag: folding passed its limit of 1000 steps: the subgroup is not convex, or needs a higher limit (the option raagLimit)
gap> ForAll([{} -> DerivedSubgroup(G), {} -> NormalClosure(G, Group(a)), {} -> RightCosets(G, H), {} -> G / H], Fails);
true

# At finite index, coset enumeration gives the same answers.
gap> ForAll([1 .. 12], function(i)
>   local R, iso, F;
>   R := RandomRaag(3);
>   iso := IsomorphismFpGroup(R);
>   F := Range(iso);
>   return ForAll(LowIndexSubgroupsFpGroup(F, 3), function(U)
>     local S, words, g;
>     S := Subgroup(R, List(GeneratorsOfGroup(U), w -> RaagElement(R, w)));
>     words := List([1 .. 5], j -> Random(R : radius := 6));
>     g := words[1];
>     return Index(R, S) = Index(F, U) and AbelianInvariants(S) = AbelianInvariants(U)
>       and ForAll(words, w -> (w in S) = (Image(iso, w) in U))
>       and Index(R, Normalizer(R, S)) = Index(F, Normalizer(F, U))
>       and Index(R, Intersection(S, S^g)) = Index(F, Intersection(U, U^Image(iso, g)))
>       and S^RepresentativeAction(R, S, S^g) = S^g
>       and Size(Image(FactorCosetAction(R, S))) = Size(Image(FactorCosetAction(F, U)));
>   end);
> end);
true

# Maps to finite groups
gap> S3 := SymmetricGroup(3);; f := GroupHomomorphismByImages(G, S3, [d, c, b, a], [(2, 3), (), (), (1, 2)]);;
gap> N := Kernel(f);; P := PreImage(f, Group((1, 3)));;
gap> [Index(G, N), Index(G, P), Index(P, N), IsNormal(G, N), Size(G / N), IsInjective(f)];
[ 6, 3, 2, true, 6, false ]
gap> ForAll(Ball(G, 3), g -> (g in N) = IsOne(g^f) and (g in P) = (2^(g^f) = 2));
true
gap> Stabilizer(G, 2, [a, b, c, d], [(1, 2), (), (), (2, 3)], OnPoints) = P;
true
gap> [IsConjugate(N, P, P^a), IsConjugate(P, H, H^(d * a)), IsConjugate(N, H, H^d)];
[ false, true, false ]
gap> Index(L, Kernel(GroupHomomorphismByImages(L, S3, [a^2, d], [(1, 2, 3), (1, 2)])));
6
gap> F2 := RightAngledArtinGroup(2);; Index(F2, NormalClosure(F2, Group(F2.1^2, F2.2^2, (F2.1 * F2.2)^3)));
6

# Indices in a subgroup of infinite index
gap> H := Group(a^2, b^2);; [Index(H, Group(a^30, b^40)), Index(H^d, Group(a^30, b^40)^d), Index(H, Group(a^4)), Index(H, H)];
[ 300, 300, infinity, 1 ]
gap> [Index(K, C), Index(H, TrivialSubgroup(G)), Index(TrivialSubgroup(G), TrivialSubgroup(G))];
[ infinity, infinity, 1 ]
gap> Index(H, K);
Error, raag: the second group is no subgroup of the first

# A subgroup is its own normal closure if it is normal, even if it is not convex.
gap> M := Group(a^2, d, d^a);; [IsIdenticalObj(NormalClosure(K, C), C), IsIdenticalObj(NormalClosure(Group(a, d), M), M)];
[ true, true ]
gap> NormalClosure(Group(a, d), L) = M;
true

# The limit is that of the call, whatever the subgroup was folded with.
gap> R := Group(F2.1^12, F2.2^12, Comm(F2.1, F2.2));; RaagCells(R : raagLimit := 5000);;
gap> NormalClosure(F2, R : raagLimit := 5000);
Error, raag: the normal closure was not found within the limit, and may not be finitely generated; use G / <relators>, the Kernel of a map to a finite group, or a higher raagLimit
gap> Index(F2, NormalClosure(F2, R));
144
