# The corpora of orbits and of twisted conjugacy, which lie beside the one that RAAG_CASES names.

CasesOf := name -> List(
  SplitString(StringFile(ReplacedString(GAPInfo.SystemEnvironment.RAAG_CASES, "cases.jsonl", name)), "\n"),
  line -> EvalString(Concatenation("rec(",
    ReplacedString(ReplacedString(line{[2 .. Length(line) - 1]}, "\":", ":="), "\"", ""), ")")));

GroupOfCase := case -> RightAngledArtinGroup(case.rank, rec(commuting := case.commuting));

# Whether the map takes each element into its partner's class, and knows its inverse, which one step would not find.
Carries := {map, gs, hs} -> Length(gs) = Length(hs)
  and ForAll([1 .. Length(gs)], i -> IsConjugate(Source(map), gs[i]^map, hs[i]))
  and IsOne(map * InverseGeneralMapping(map : raagLimit := 1));

AgreesWithOrbitCase := function(case)
  local G, gs, hs, options, least, map, A, exact;
  G := GroupOfCase(case);
  gs := List(case.words1, w -> RaagElement(G, w));
  hs := List(case.words2, w -> RaagElement(G, w));
  options := rec(untwisted := case.twists);
  least := RaagMinimise(G, gs, options);
  map := RaagAutomorphismBetween(G, gs, hs, options);
  if Sum(least[1], Length) <> case.least or not Carries(least[2], gs, least[1]) or (map <> fail) <> case.automorphic
      or (map <> fail and not Carries(map, gs, hs))
      or (Length(gs) = 1 and RaagIsPrimitive(gs[1], options) <> (case.least = 1)) then
    return false;
  fi;
  A := AutomorphismGroup(G);
  if case.twists then
    return Fails({} -> RaagMinimise(G, gs)) and Fails({} -> RepresentativeAction(A, G.1, G.2));
  elif map = fail then
    return RepresentativeAction(A, gs, hs, OnTuples) = fail;
  fi;
  hs := OnTuples(OnTuples(gs, map), Random(G));
  exact := RepresentativeAction(A, gs, hs, OnTuples);
  return map in A and exact in A and OnTuples(gs, exact) = hs and Carries(exact, gs, hs);
end;

AgreesWithTwistedCase := function(case)
  local G, map, g, h, x;
  G := GroupOfCase(case);
  map := GroupHomomorphismByImages(G, G, List(case.images, letter -> RaagElement(G, [letter])));
  g := RaagElement(G, case.w2);
  h := RaagElement(G, case.w1);
  x := RaagTwistedConjugator(map, g, h);
  return (x <> fail) = case.conjugate and (x = fail or (x^map)^-1 * g * x = h);
end;
