# The corpus that drives every language.

# A line as a record, with fail for null.
ReadCase := function(line)
  local text, key;
  text := ReplacedString(line{[2 .. Length(line) - 1]}, "null", "fail");
  for key in ["op", "rank", "commuting", "args", "answer"] do
    text := ReplacedString(text, Concatenation("\"", key, "\":"), Concatenation(key, ":="));
  od;
  return EvalString(Concatenation("rec(", text, ")"));
end;

# An answer as the corpus writes it.
Plain := fail;
Plain := function(answer)
  if IsRaagElement(answer) then
    return Letters(answer);
  elif IsList(answer) then
    return List(answer, Plain);
  fi;
  return answer;
end;

El := RaagElement;

Els := {G, words} -> List(words, w -> El(G, w));
Sub := {G, words} -> Subgroup(G, Els(G, words));
Endomorphism := {G, images} -> GroupHomomorphismByImages(G, G, GeneratorsOfGroup(G), Els(G, images));
TupleConjugator := {G, vs, ws} -> RepresentativeAction(G, Els(G, ws), Els(G, vs), OnTuples);

# The answer if the condition holds, and else fail.
Provided := function(condition, answer)
  if condition then
    return answer();
  fi;
  return fail;
end;

Finite := n -> First([n], IsInt);
ImagesOfGenerators := map -> List(GeneratorsOfGroup(Source(map)), g -> Image(map, g));
WordLetters := w -> Provided(w <> fail, {} -> LetterRepAssocWord(UnderlyingElement(w)));

# GAP has no call for these.
SkippedOperations := ["partial_conjugacy_growth"];

CorpusOperations := rec(
  conjugator := {G, v, w} -> RepresentativeAction(G, El(G, w), El(G, v)),
  is_conjugate := {G, v, w} -> IsConjugate(G, El(G, v), El(G, w)),
  equal := {G, v, w} -> El(G, v) = El(G, w),
  is_identity := {G, w} -> IsOne(El(G, w)),
  normal_form := El,
  class_representative := {G, w} -> ClassRepresentative(El(G, w)),
  root := {G, w} -> MaximalRoot(El(G, w)),
  power := {G, w, n} -> El(G, w)^n,
  centraliser := {G, w} -> RAAG_Centraliser(El(G, w)),  # Centralizer gives an abelian G itself
  classify := {G, words} -> RaagClassify(G, words)[1] - 1,
  cyclically_reduce := {G, w} -> CyclicallyReduce(El(G, w)),
  elements := {G, n} -> List(IteratorOfElements(G, n)),
  tuples_conjugate := {G, vs, ws} -> TupleConjugator(G, vs, ws) <> fail,
  simultaneous_conjugator := TupleConjugator,
  common_centraliser := {G, ws} -> RAAG_CommonCentraliser(RAAG_Handle(G), Els(G, ws)),
  image := {G, images, w} -> Image(Endomorphism(G, images), El(G, w)),
  inner_conjugator := {G, images} -> Provided(IsInnerAutomorphism(Endomorphism(G, images)),
    {} -> ConjugatorOfConjugatorIsomorphism(Endomorphism(G, images))),
  inverse := {G, images} -> Provided(IsBijective(Endomorphism(G, images)),
    {} -> ImagesOfGenerators(Endomorphism(G, images)^-1)),
  cells := {G, ws} -> RaagCells(Sub(G, ws)),
  index := {G, ws} -> Finite(Index(G, Sub(G, ws))),
  contains := {G, ws, w} -> El(G, w) in Sub(G, ws),
  conjugate_within := {G, ws, v, w} -> IsConjugate(Sub(G, ws), El(G, v), El(G, w)),
  conjugates_into := {G, ws, vs} -> RaagConjugateInto(Sub(G, ws), Els(G, vs)) <> fail,
  logarithm := function(G, w, base)
    local letters;
    letters := WordLetters(Factorization(Group(El(G, base)), El(G, w)));
    return Provided(letters <> fail, {} -> Sum(letters));
  end,
  classes := {G, n} -> List(IteratorOfClasses(G, n)),
  random_element := RandomElementOfLength,
  growth := RaagGrowth,
  conjugacy_growth := ConjugacyGrowth,
  direct_product := {G, rank, pairs} -> CommutingPairs(DirectProduct(G, RightAngledArtinGroup(rank, pairs))),
  from_relators := function(G, relators)
    local free, F;
    free := FreeGroup(Rank(G));
    F := free / List(relators, w -> Product(w, letter -> free.(AbsInt(letter))^SignInt(letter), One(free)));
    return Provided(not Fails({} -> RightAngledArtinGroup(F)), {} -> CommutingPairs(RightAngledArtinGroup(F)));
  end,
  automorphism_generators := G -> List(
    Filtered(GeneratorsOfGroup(AutomorphismGroup(G)), map -> RaagAutomorphismKind(map) <> "symmetry"), ImagesOfGenerators),
  map_then := {G, first, second} -> ImagesOfGenerators(Endomorphism(G, first) * Endomorphism(G, second)),
  map_power := {G, images, n} -> ImagesOfGenerators(Endomorphism(G, images)^n),
  map_equal := {G, first, second} -> Endomorphism(G, first) = Endomorphism(G, second),
  # Order refuses a map that is not bijective.
  map_order := {G, images} -> Provided(IsSurjective(Endomorphism(G, images)), {} -> Finite(Order(Endomorphism(G, images)))),
  is_injective := {G, images} -> IsInjective(Endomorphism(G, images)),
  stabiliser := function(G, permutations, w)
    local H;
    H := Stabilizer(G, 1, GeneratorsOfGroup(G), List(permutations, PermList), OnPoints);
    return [Index(G, H), El(G, w) in H];
  end,
  express := {G, ws, w} -> WordLetters(Factorization(Sub(G, ws), El(G, w))),
  rewrite := {G, ws, w} -> Provided(El(G, w) in Sub(G, ws),
    {} -> WordLetters(Image(IsomorphismFpGroup(Sub(G, ws)), El(G, w)))),
  presentation := function(G, ws)
    local iso;
    iso := IsomorphismFpGroup(Sub(G, ws));
    return [List(GeneratorsOfGroup(Range(iso)), x -> PreImagesRepresentative(iso, x)), Length(RelatorsOfFpGroup(Range(iso)))];
  end,
  subgroup_equal := {G, vs, ws} -> Sub(G, vs) = Sub(G, ws),
  is_subgroup_of := {G, vs, ws} -> IsSubgroup(Sub(G, ws), Sub(G, vs)),
  index_in := {G, vs, ws} -> Finite(Index(Sub(G, ws), Sub(G, vs))),
  intersection := {G, vs, ws} -> Finite(Index(G, Intersection(Sub(G, vs), Sub(G, ws)))),
  subgroup_conjugator := {G, vs, ws} -> RepresentativeAction(G, Sub(G, ws), Sub(G, vs)) <> fail,
  normaliser := {G, ws} -> Finite(Index(G, Normalizer(G, Sub(G, ws)))),
  normal_closure := {G, ws} -> Finite(Index(G, NormalClosure(G, Sub(G, ws)))),
  normal_closure_under := {G, ws, vs} -> Finite(Index(G, NormalClosure(Sub(G, vs), Sub(G, ws)))),
  centraliser_within := {G, ws, v, w} -> El(G, w) in Centralizer(Sub(G, ws), El(G, v)),
  # GAP makes the denominator monic.
  growth_series := G -> List([1, 2], i -> CoefficientsOfUnivariateRationalFunction(RaagGrowthSeries(G))[i]
    / CoefficientsOfUnivariateRationalFunction(RaagGrowthSeries(G))[2][1]),
);

Agrees := function(case)
  local G;
  G := RightAngledArtinGroup(case.rank, case.commuting);
  return Plain(CallFuncList(CorpusOperations.(case.op), Concatenation([G], case.args))) = case.answer;
end;
