# In a free group, GAP's own words and the package FGA give the same answers.
gap> Reset(GlobalMersenneTwister, 1);;
gap> F := FreeGroup(2);; G := RightAngledArtinGroup(F);;
gap> words := List([1 .. 60], i -> PseudoRandom(F : radius := 4));;
gap> verdicts := ListX(words, words, {u, v} ->
>   [RepresentativeAction(F, u, v) <> fail, IsConjugate(G, RaagElement(G, u), RaagElement(G, v))]);;
gap> Set(verdicts);
[ [ true, true ], [ false, false ] ]
gap> ForAll(words, u -> Image(IsomorphismFpGroup(G), Centralizer(G, RaagElement(G, u))) = Centralizer(F, u));
true
