gap> ReadPackage("raag", "tst/orders.g");;
gap> Reset(GlobalMersenneTwister, 27);;

# The ways to give orders.
gap> W := RightAngledCoxeterGroup(["a", "b", "c"], [[1, 2]]);
<right-angled Coxeter group of rank 3>
gap> M := RightAngledArtinGroup(["a", "b"] : orders := [2, 3]);
<graph product of cyclic groups of rank 2>
gap> free := FreeGroup("a", "b", "c");;
gap> F := free / [free.1^2, free.2^-2, free.3^2, (free.1 * free.2)^2];;
gap> ForAll([RightAngledArtinGroup(F), RightAngledCoxeterGroup(F), RightAngledCoxeterGroup("<a,b,c | [a,b]>"),
>   RightAngledArtinGroup("<a,b,c | a^2, b^2, c^2, (a*b)^2>"), RightAngledArtinGroup(["a", "b", "c"], "a-b" : orders := 2),
>   RightAngledArtinGroup(["a", "b", "c"], rec(commuting := [[1, 2]], orders := 2)),
>   RaagByGraphText("a-b", rec(names := ["a", "b", "c"], orders := 2))], G -> G = W);
true
gap> IsIdenticalObj(Range(IsomorphismFpGroup(RightAngledCoxeterGroup(F))), F);
true
gap> RelatorsOfFpGroup(Range(IsomorphismFpGroup(RightAngledCoxeterGroup(free))));
[ a^2, b^2, c^2 ]
gap> RaagOrders(RightAngledArtinGroup(2, rec(orders := [infinity, 5])));
[ 0, 5 ]
gap> [W = RightAngledArtinGroup("<a,b,c | [a,b]>"), M = RightAngledCoxeterGroup("a,b")];
[ false, false ]
gap> IsRightAngledArtinGroup(RightAngledArtinGroup(2 : orders := 0));
true

# Bad orders leave no option behind.
gap> Filtered([1, -2, [2], [2, 2, 2], [2, 1], 2^31, 1/2, "22", [, 2], true],
>   bad -> not Fails({} -> RightAngledArtinGroup(2 : orders := bad)) or not IsEmpty(OptionsStack));
[  ]
gap> List([{} -> RightAngledCoxeterGroup("<a,b | b^3>"), {} -> RightAngledCoxeterGroup(2 : orders := 3),
>   {} -> RightAngledArtinGroup(free / [free.1]), {} -> RightAngledArtinGroup(free / [(free.1 * free.2)^2])], Fails);
[ true, true, true, true ]
gap> RightAngledArtinGroup(free / [free.1^2, free.2^2, (free.1 * free.2)^3]);
Error, raag: the relator (a*b)^3 is not a commutator of two generators, or a proper power of one: the presentation is not right-angled

# What is printed reads back.
gap> Print(W, "\n", M, "\n");
RightAngledCoxeterGroup( [ "a", "b", "c" ], [ [ 1, 2 ] ] )
RightAngledArtinGroup( [ "a", "b" ], rec( commuting := [ ], orders := [ 2, 3 ] ) )
gap> groups := List([1 .. 30], i -> RandomGraphProduct(1 + i mod 5));;
gap> Filtered(groups, G -> EvalString(String(G)) <> G or RightAngledArtinGroup(RaagPresentationText(G)) <> G
>   or RightAngledArtinGroup(Range(IsomorphismFpGroup(G))) <> G);
[  ]

# A product of two elements is the element of their letters, with or without orders.
gap> IsProductRight := {G, g, h} -> g * h = RaagElement(G, Concatenation(Letters(g), Letters(h)));;
gap> Filtered(Concatenation(groups, List([1 .. 30], i -> RandomRaag(1 + i mod 8))), G -> ForAny([0, 1, 3, 9, 40, 300],
>   function(n)
>     local g, h;
>     g := RaagElement(G, RandomWord(Rank(G), n));
>     h := RaagElement(G, RandomWord(Rank(G), n));
>     return not (IsProductRight(G, g, h) and IsProductRight(G, h * g, g^-1) and IsProductRight(G, g^-1, g * h));
>   end));
[  ]

# Large orders, sizes, indices and exponents.
gap> primes := Primes{[1 .. 20]};;
gap> A := RightAngledArtinGroup(20, rec(noncommuting := [], orders := primes));;
gap> g := Product(GeneratorsOfGroup(A));;
gap> [Order(g), Size(A), Size(Group(g))] = [1, 1, 1] * Product(primes);
true
gap> g^(-7^50) = Product([1 .. 20], i -> A.(i)^(-7^50 mod primes[i]));
true
gap> AsList(A);
Error, raag: this group of 557940830126698960967415390 elements is too large to list; see IteratorOfElements
gap> B := RightAngledArtinGroup(2, [[1, 2]] : orders := 2^31 - 1);;
gap> Index(B, TrivialSubgroup(B)) = (2^31 - 1)^2;
true
gap> List(RelatorsOfFpGroup(Range(IsomorphismFpGroup(B))), Length);
[ 2147483647, 2147483647, 4 ]
gap> [GroupHomomorphismByImages(B, B, [B.2, B.1]) <> fail, GroupHomomorphismByImages(B, M, [M.a * M.b, One(M)])];
[ true, fail ]

# A root can be longer than its power.
gap> C := RightAngledArtinGroup("<a,c | [a,c], c^7>");;
gap> MaximalRoot(C.a^2 * C.c);
[ a*c^-3, 2 ]

# A finite subgroup need not be standard, and two involutions may generate an infinite one.
gap> x := W.c * W.a;;
gap> List([Group(W.a^x, W.b^x), Group(W.a, W.c), Group(W.a * W.c), Intersection(Group(W.a, W.c), Group(W.b, W.c))], Size);
[ 4, infinity, infinity, 2 ]
gap> H := Group(M.a);; AsSSortedList(H);; Size(ClosureGroup(H, M.b));
infinity
gap> Length(Set([1 .. 2000], i -> Random(RightAngledArtinGroup(1 : orders := 100))));
100

# GAP's own answers.
gap> Filtered(List([1 .. 25], i -> RandomGraphProduct(2 + i mod 2)), G -> not AgreesWithCosetTables(G));
[  ]
gap> Filtered(List([1 .. 20], i -> List([0 .. i mod 3], j -> Random(2, 6))), orders -> not AgreesWithPermutations(orders));
[  ]
