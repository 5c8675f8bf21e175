gap> free := FreeGroup("a", "b", "c", "d");; a := free.1;; b := free.2;; c := free.3;; d := free.4;;
gap> F := free / [Comm(a, d), c * b^-1 / c * b, Comm(d^-1, b)^(a * c), Comm(a, a)];;
gap> G := RightAngledArtinGroup(F);; Print(G, "\n");
RightAngledArtinGroup( [ "a", "b", "c", "d" ], [ [ 1, 4 ], [ 2, 3 ], [ 2, 4 ] ] )

# Words go both ways.
gap> iso := IsomorphismFpGroup(G);; IsIdenticalObj(Range(iso), F);
true
gap> g := RaagElement(G, F.4 * F.1^-2);; [g, g = RaagElement(G, d / a^2), g = PreImage(iso, F.4 / F.1^2)];
[ a^-2*d, true, true ]
gap> [UnderlyingElement(Image(iso, g)) = a^-2 * d, Image(iso, g) in F, Image(iso, One(G))];
[ true, true, <identity ...> ]
gap> RaagElement(G, g);
a^-2*d
gap> RaagElement(G, FreeGroup(4).1);
Error, raag: <word> does not belong to the presentation of this group
gap> ForAll([PapersGroup(), RightAngledArtinGroup(0), RightAngledArtinGroup(2)],
>           R -> RightAngledArtinGroup(Range(IsomorphismFpGroup(R))) = R);
true

# Other relators are refused by name.
gap> RightAngledArtinGroup(free / [Comm(a, b), a * b * a / b]);
Error, raag: the relator a*b*a*b^-1 is not a commutator of two generators, or a proper power of one: the presentation is not right-angled
gap> List([(a * b)^2, a^2 / b^2, Comm(a^2, b), a * b / a / c, a], r -> Fails({} -> RightAngledArtinGroup(free / [r])));
[ true, true, true, true, true ]
gap> RightAngledArtinGroup(Subgroup(free, [a]));
Error, raag: <F> must be a whole free or finitely presented group of finite rank
gap> List([FreeGroup(infinity), SymmetricGroup(3)], H -> Fails({} -> RightAngledArtinGroup(H)));
[ true, true ]

# Homomorphisms
gap> map := GroupHomomorphismByImages(G, SymmetricGroup(4), [(1,2), (), (1,2,3), (3,4)]);;
gap> Image(map, G.1 / G.3 * G.4) = (1,2) / (1,2,3) * (3,4);
true
gap> GroupHomomorphismByImages(G, SymmetricGroup(4), [(1,2), (), (1,2,3), (2,4)]);
fail
