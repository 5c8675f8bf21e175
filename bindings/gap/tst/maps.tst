gap> Reset(GlobalMersenneTwister, 1);;
gap> G := RightAngledArtinGroup("<a,b,c,d | [a,b],[b,c],[c,d]>");; a := G.a;; b := G.b;; c := G.c;; d := G.d;;
gap> Map := images -> GroupHomomorphismByImages(G, G, [a, b, c, d], images);;
gap> f := Map([a * b, b, c, d]);; g := Map([a^-1, b, c, d]);; reversal := Map([d, c, b, a]);;
gap> [Image(f * g, a), Image(f^-3, a), f = GroupHomomorphismByImages(G, G, [d, c^-1, a / b, b], [d, c^-1, a, b]), f = g];
[ a^-1*b, a*b^-3, true, false ]
gap> [Map([a, d, c, d]), GroupHomomorphismByImages(G, G, [a, b, c, d, a * b], [a, b, c, d, a]), GroupHomomorphismByImages(G, G, [a], [a])];
[ fail, fail, fail ]
gap> List([f, g, reversal, reversal * g, InnerAutomorphism(G, a), f^0], Order);
[ infinity, 2, 2, 4, infinity, 1 ]
gap> square := Map([a^2, b, c, d]);; List([IsBijective, IsSurjective, IsInjective], test -> [test(f), test(square)]);
[ [ true, false ], [ true, false ], [ true, true ] ]
gap> [PreImagesRepresentative(f, a), PreImagesRepresentative(square, a^4 * d), PreImagesRepresentative(square, a), IsTrivial(Kernel(f))];
[ a*b^-1, a^2*d, fail, true ]
gap> [PreImage(f, Group(a * b)) = Group(a), Length(Set([f, g, f * g * g])), IsInjective(Map([a, b, b, a]))];
[ true, 2, false ]
gap> inner := Map([a, b, c, d^b]);; [IsInnerAutomorphism(inner), ConjugatorOfConjugatorIsomorphism(inner), IsInnerAutomorphism(f)];
[ true, b, false ]

# The map onto the integers
gap> Z1 := RightAngledArtinGroup(1);; onto := GroupHomomorphismByImages(G, Z1, [a, b, c, d], List([1 .. 4], i -> Z1.1));;
gap> [IsSurjective(onto), IsInjective(onto), IsBijective(onto), Fails({} -> Kernel(onto)), Fails({} -> Kernel(MaximalAbelianQuotient(G)))];
[ true, false, false, true, true ]

# Injectivity into a free group of GAP's, and at the limit
gap> free := FreeGroup(2);; F3 := RightAngledArtinGroup(3);;
gap> List([free.2^free.1, free.2^3], w -> IsInjective(GroupHomomorphismByImages(F3, free, [free.1^2, free.2, w])));
[ true, false ]
gap> IsInjective(Map([a, b, b, a]) : raagLimit := 1);
false
gap> IsInjective(GroupHomomorphismByImages(F3, G, [a * b, c * d, a^2 * d]) : raagLimit := 1000);
Error, raag: cannot decide whether the map is injective: its image is not convex, or needs a higher raagLimit; an endomorphism is bijective exactly when IsSurjective
gap> large := RightAngledArtinGroup(300, [[1, 2], [1, 3]]);;
gap> IsInjective(RaagHomomorphism(large, large, "a2 -> a1*a2^2, a3 -> a1*a3^2, a1 -> a1^2") : raagLimit := 1000);
true
gap> Order(square);
Error, raag: Order needs an automorphism of a whole group; for one of a subgroup, compare its powers

# Maps from subgroups
gap> H := Group(a^2, b);; h := GroupHomomorphismByImages(H, G, [a^2 * b, b], [c, d]);;
gap> [Image(h, a^4), IsInjective(h), GroupHomomorphismByImages(H, G, [a^2, b], [a, d])];
[ c^2*d^-2, true, fail ]
gap> Image(GroupHomomorphismByImages(Group(a * b), G, [a * b], [d]), a^3 * b^3);
d^3

# The automorphism group
gap> A := AutomorphismGroup(G);; [Size(A), f in A, square in A, Set(GeneratorsOfGroup(A), RaagAutomorphismKind)];
[ infinity, true, false, [ "inversion", "partial conjugation", "symmetry", "transvection" ] ]
gap> ForAll([1 .. 10], function(i)
>   local map;
>   map := Random(A);
>   return IsOne(map * Map(List([a, b, c, d], x -> x^map))^-1);
> end);
true
gap> [Size(Group(g, reversal)), Size(Group(f, g)), Fails({} -> Centre(A)), Fails({} -> IsConjugate(A, f, g))];
[ 8, infinity, true, true ]
gap> pentagon := RaagByGraphText("Dhc");; AutomorphismGroup(pentagon : raagLimit := 1);
Error, raag: the search for the graph's symmetries passed its limit of 1 steps; raise raagLimit
gap> "symmetry" in List(GeneratorsOfGroup(AutomorphismGroup(pentagon : raagLimit := 10^9)), RaagAutomorphismKind);
true

# Powers cost about their answers, and traces show an infinite order at a high rank.
gap> F2 := RightAngledArtinGroup(2);; twist := RaagHomomorphism(F2, F2, "a1 -> a1^(a1*a2), a2 -> a2^(a1*a2)");;
gap> [F2.2^(twist^20000) = F2.2^((F2.1 * F2.2)^20000), twist^-3 * twist^5 = twist * twist, square^3 = square * square * square];
[ true, true, true ]
gap> F := RightAngledArtinGroup(150);; gens := GeneratorsOfGroup(F);;
gap> Order(GroupHomomorphismByImages(F, F, gens, Concatenation(gens{[2 .. 150]}, [F.1 * F.2])));
infinity

# A subgroup of a free group folds whatever the limit.
gap> F := RightAngledArtinGroup(1000);; H := Group(List([1 .. 3], seed -> RandomElementOfLength(F, 10000, seed)));;
gap> RaagCells(H : raagLimit := 1) * [-1, 1, 0];
2

# Direct products
gap> D := DirectProduct(G, G);; x := Image(Embedding(D, 1), a * d) * Image(Embedding(D, 2), a * c);
a_1*d_1*a_2*c_2
gap> [IsRightAngledArtinGroup(D), IsConjugate(D, x, x^D.4), IsConjugate(D, D.1, D.5), Image(Projection(D, 2), x)];
[ true, true, false, a*c ]
gap> Print(DirectProduct(Z1, RightAngledArtinGroup(["x y", "z"]), RightAngledArtinGroup(0), Z1), "\n");
RightAngledArtinGroup( [ "a1_1", "x y_2", "z_2", "a1_4" ], rec( noncommuting := [ [ 2, 3 ] ] ) )
gap> DirectProduct(G) = G;
true
