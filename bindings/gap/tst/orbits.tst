gap> F := RightAngledArtinGroup("a,b");; a := F.a;; b := F.b;; A := AutomorphismGroup(F);;
gap> List([a * b * a * b^2, a^2 * b^2, One(F)], RaagIsPrimitive);
[ true, false, false ]
gap> List(RaagMinimise(F, [a * b, a * b^2])[1], Length);
[ 1, 1 ]
gap> RaagMinimise(F, [])[1];
[  ]

# RepresentativeAction gives the element itself, and no conjugate of it.
gap> g := a^2 * b^2;; h := (a * b * a / b)^(b^3 * a);;
gap> f := RepresentativeAction(A, g, h);;
gap> [g^f = h, f in A, h^InverseGeneralMapping(f : raagLimit := 1) = g];
[ true, true, true ]
gap> RepresentativeAction(A, g, Comm(a, b));
fail
gap> [RepresentativeAction(A, One(F), One(F)) in A, RepresentativeAction(A, One(F), a)];
[ true, fail ]
gap> Z1 := RightAngledArtinGroup(1);;
gap> Z1.1^RepresentativeAction(AutomorphismGroup(Z1), Z1.1^2, Z1.1^-2);
a1^-1

# Tuples of elements are not tuples of classes.
gap> RaagAutomorphismBetween(F, [a, b], [a, b^(a * b)]) in A;
true
gap> RepresentativeAction(A, [a, b], [a, b^(a * b)], OnTuples);
fail
gap> OnPairs([a, b], RepresentativeAction(A, [a, b], [a * b, b^(a * b)], OnPairs));
[ a*b, b^-1*a^-1*b*a*b ]
gap> F3 := RightAngledArtinGroup("x,y,z");;
gap> RepresentativeAction(AutomorphismGroup(F3), [F3.x, F3.y, F3.y^2, F3.x], [F3.x, F3.y, F3.y^2, F3.x^F3.y], OnTuples);
Error, raag: an automorphism takes each element to a conjugate of its partner, but whether one takes the tuples to each other is not decided; see RaagAutomorphismBetween
gap> RepresentativeAction(A, [a], [b], OnSets);
Error, raag: an infinite group of automorphisms cannot be searched; work with its elements

# A map of letters may be followed by a conjugation.
gap> f := GroupHomomorphismByImages(F, F, [b, a]) * InnerAutomorphism(F, a * b);;
gap> h := ((a / b)^f)^-1 * g * a / b;; x := RaagTwistedConjugator(f, g, h);;
gap> [(x^f)^-1 * g * x = h, RaagTwistedConjugator(f, a, a^2)];
[ true, fail ]

# Errors
gap> G := RightAngledArtinGroup("<x,y,z | [y,z]>");;
gap> RepresentativeAction(AutomorphismGroup(G), G.x, G.y);
Error, raag: the group has the twist y -> y*z, so only orbits under its untwisted automorphisms are decided; ask RaagMinimise, RaagAutomorphismBetween or RaagIsPrimitive for those with rec(untwisted := true)
gap> RaagIsPrimitive(G.x);
Error, raag: the group has the twist y -> y*z, so only orbits under its untwisted automorphisms are decided; ask RaagMinimise, RaagAutomorphismBetween or RaagIsPrimitive for those with rec(untwisted := true)
gap> RaagIsPrimitive(G.x, rec(untwisted := 1));
Error, raag: untwisted must be true or false
gap> RaagIsPrimitive(G.x, rec(limit := 1));
Error, raag: unknown option limit; the options are untwisted
gap> F4 := RightAngledArtinGroup("a,b,c,d");;
gap> RaagAutomorphismBetween(F4, RaagElements(F4, "a^2 b^2 c^2 d^2"), RaagElements(F4, "a b A B c d C D") : raagLimit := 1000);
Error, raag: the search among the shortest tuples passed its limit of 1000 steps, and has no answer; a higher limit may give one, so raise raagLimit
gap> RaagAutomorphismBetween(F, [a], [a, b]);
Error, raag: the tuples have different lengths, 1 and 2
gap> RepresentativeAction(A, [a], [a, b], OnTuples);
Error, raag: the tuples have 1 and 2 elements
gap> RepresentativeAction(A, a, G.x);
Error, raag: the elements belong to different groups
gap> RaagTwistedConjugator(RaagHomomorphism(F, F, "a -> a*b"), a, b);
Error, raag: twisted conjugacy needs an automorphism that takes each generator to a letter, up to one conjugation: the image of generator 1 is no conjugate of a letter
gap> RaagTwistedConjugator(GroupHomomorphismByImages(F, G, [G.x, G.y]), a, b);
Error, raag: RaagTwistedConjugator needs an automorphism of a whole right-angled Artin group
gap> [Fails({} -> RaagMinimise(F, [G.x])), Fails({} -> RaagTwistedConjugator(f, a, G.x))];
[ true, true ]
