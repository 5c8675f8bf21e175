gap> Reset(GlobalMersenneTwister, 1);;
gap> G := PapersGroup();; g := RaagElement(G, [-1, -1, 4, 3]);; h := RaagElement(G, [-1, 4, 3, -1]);;
gap> x := RepresentativeAction(G, g, h);; [x, g^x = h, h^x = g, RepresentativeAction(G, h, g, OnPoints)];
[ a1^-1, true, false, a1 ]
gap> [RepresentativeAction(G, G.1, G.2), IsConjugate(G, G.1, G.1^-1)];
[ fail, false ]

# Long words, and a conjugator that is longer than both, so that its buffer must grow
gap> u := RaagElement(G, RandomWord(4, 10^5));; v := u^RaagElement(G, RandomWord(4, 10^5));;
gap> [u^RepresentativeAction(G, u, v) = v, IsConjugate(G, u, v * G.1)];
[ true, false ]
gap> chain := RightAngledArtinGroup(100, rec(noncommuting := List([2 .. 100], i -> [i - 1, i])));;
gap> u := RaagElement(chain, [1 .. 100]);; v := RaagElement(chain, [100, 99 .. 1]);;
gap> x := RepresentativeAction(chain, u, v);; [Length(x), u^x = v];
[ 2500, true ]

# Other actions
gap> ForAll([OnRight, OnLeftInverse, \^], action -> action(g, RepresentativeAction(G, g, h, action)) = h);
true
gap> RepresentativeAction(G, g, g * G.2, {y, x} -> y * x);
a2
gap> RepresentativeAction(G, [g, G.2], [g^G.1, G.2^G.1], OnTuples);
a1

# Proper subgroups
gap> H := Subgroup(G, [G.1, G.2]);;
gap> [RepresentativeAction(H, G.1 * G.2, G.2 * G.1), IsConjugate(H, G.1, G.2), RepresentativeAction(H, g, h, OnRight)];
[ a2^-1, false, fail ]
gap> IsConjugate(H, G.1, G.1^G.3);
false
gap> [IsConjugate(Group(G.1), G.1, G.1^G.3), IsConjugate(TrivialSubgroup(G), g, h), IsConjugate(Group(G.1^-1, G.2, G.3, G.4), g, h)];
[ false, false, true ]
gap> IsTrivial(Centralizer(H, g));
true
gap> Centralizer(Group(G.1, G.2), G.4) = H;
true
gap> [G.1 / G.2 in H, g in H, Size(H), IsFinite(H), IsAbelian(H), IsAbelian(Group(G.1, G.4)), Size(Group(One(G)))];
[ true, false, infinity, false, false, true, 1 ]
gap> List([g^-4, g^3, h^2, One(G)], y -> y in Group(g^2));
[ true, false, false, true ]
gap> G.1 in Group(G.1^2, G.3^G.1);
false
gap> [IsSubgroup(G, H), IsSubgroup(H, G), H = G, IsNormal(G, H), Intersection(G, H) = H];
[ true, false, false, false, true ]
gap> Intersection(H, Group(G.2, G.3)) = Group(G.2);
true

# Centralisers: short products of the generators reach just the elements of a ball that commute.
gap> GeneratorsOfGroup(Centralizer(G, (G.2^2 * G.3)^G.1));
[ a1^-1*a2*a1, a1^-1*a3*a1 ]
gap> ForAll([1 .. 20], function(i)
>   local R, w, C, commuting, ball;
>   R := RandomRaag(4);
>   w := Random(R : radius := 3);
>   C := Centralizer(R, w);
>   ball := Ball(R, 3);
>   commuting := Filtered(ball, y -> y * w = w * y);
>   return Intersection(Ball(C, 3), ball) = commuting and Filtered(ball, y -> y in C) = commuting;
> end);
true
gap> [Stabilizer(G, G.4) = Group(G.1, G.2, G.4), Centralizer(G, One(G)) = G];
[ true, true ]
gap> GeneratorsOfGroup(Centre(RightAngledArtinGroup(3, [[1, 3], [2, 3]])));
[ a3 ]

# GAP's conjugacy classes
gap> class := ConjugacyClass(G, g);;
gap> [h in class, G.1 in class, class = ConjugacyClass(G, h), class = ConjugacyClass(G, G.1), Size(class)];
[ true, false, true, false, infinity ]
gap> AsList(ConjugacyClass(G, One(G)));
[ <identity ...> ]
gap> AsList(class);
Error, raag: an infinite group or class cannot be listed; see IteratorOfClasses
