gap> cases := List(SplitString(StringFile(GAPInfo.SystemEnvironment.RAAG_CASES), "\n"), ReadCase);;
gap> Length(cases) > 300;
true
gap> agrees := function(case)
>   local G, w1, w2, x, root;
>   G := RightAngledArtinGroup(case.rank, case.commuting);
>   w1 := RaagElement(G, case.w1);
>   w2 := RaagElement(G, case.w2);
>   x := RepresentativeAction(G, w2, w1);
>   root := MaximalRoot(w1);
>   return IsConjugate(G, w1, w2) = (case.conjugator <> fail)
>     and ((x = fail and case.conjugator = fail) or (Letters(x) = case.conjugator and w2^x = w1))
>     and Letters(w1) = case.normal_form
>     and Letters(CyclicallyReduce(w1)[1]) = case.core
>     and Letters(ClassRepresentative(w1)) = case.representative
>     and [Letters(root[1]), root[2]] = [case.root, case.exponent]
>     and RaagClassify(G, [case.w1, w2])[1] = [1, 2 - Number([x], y -> y <> fail)];
> end;;
gap> Filtered(cases, case -> not agrees(case));
[  ]
