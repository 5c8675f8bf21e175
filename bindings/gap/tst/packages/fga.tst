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

# Tuples, maps and subgroups
gap> Read("bindings/gap/tst/packages/fga.g");
gap> Ours := list -> List(list, w -> RaagElement(G, w));; Some := n -> List([1 .. n], i -> Random(Difference(words, [One(F)])));;
gap> Set([1 .. 300], function(i)
>   local us, vs;
>   us := Some(2);
>   vs := [us[1]^Random(words), us[2]^Random(words)];
>   return [PairConjugatorByFga(F, us, vs) <> fail, RepresentativeAction(G, Ours(us), Ours(vs), OnTuples) <> fail];
> end);
[ [ true, true ], [ false, false ] ]
gap> Set([1 .. 200], function(i)
>   local images;
>   images := [F.1^Random(words), F.2^Random([One(F), F.1, Random(words)])];
>   return [IsBijective(GroupHomomorphismByImages(F, F, [F.1, F.2], images)),
>     IsBijective(GroupHomomorphismByImages(G, G, [G.1, G.2], Ours(images)))];
> end);
[ [ true, true ], [ false, false ] ]
gap> ForAll([1 .. 200], function(i)
>   local U, V, H, K, Same, u, v, g, h;
>   U := Subgroup(F, Some(Random(1, 3)));
>   V := Subgroup(F, Some(2));
>   H := Subgroup(G, Ours(GeneratorsOfGroup(U)));
>   K := Subgroup(G, Ours(GeneratorsOfGroup(V)));
>   Same := {S, T} -> Subgroup(G, Ours(GeneratorsOfGroup(S))) = T;
>   u := U.1^2 * Random(GeneratorsOfGroup(U))^3;
>   v := u^Random(words);
>   g := RaagElement(G, u);
>   h := RaagElement(G, v);
>   return Index(F, U) = Index(G, H) and ForAll(Some(9), w -> (w in U) = (RaagElement(G, w) in H))
>     and Same(Intersection(U, V), Intersection(H, K)) and Same(Normalizer(F, U), Normalizer(G, H))
>     and IsConjugate(F, U, V) = IsConjugate(G, H, K) and Same(Centralizer(U, u), Centralizer(H, g))
>     and (not v in U or IsConjugate(U, u, v) = IsConjugate(H, g, h));
> end);
true

# FGA's names serve its groups and ours.
gap> ForAll([1 .. 50], function(i)
>   local U, H, w, basis;
>   U := Subgroup(F, Some(Random(1, 4)));
>   H := Subgroup(G, Ours(GeneratorsOfGroup(U)));
>   w := Random(words)^Random(words);
>   basis := FreeGeneratorsOfGroup(H);
>   return Set([Rank(U), Rank(H), RankOfFreeGroup(H), Length(basis), Length(MinimalGeneratingSet(H))]) = [RankOfFreeGroup(U)]
>     and Subgroup(G, basis) = Subgroup(G, Ours(FreeGeneratorsOfGroup(U)))
>     and CyclicallyReducedWord(RaagElement(G, w)) = RaagElement(G, CyclicallyReducedWord(w));
> end);
true
gap> H := Intersection(Group(G.1^2, G.2), Group(G.1^3, G.2));; Length(FreeGeneratorsOfGroup(H));
2
gap> g := G.1^6 * G.2^2;; Image(EpimorphismFromFreeGroup(H), Factorization(H, g)) = g;
true
