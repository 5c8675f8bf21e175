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
    {} -> List(GeneratorsOfGroup(G), g -> Image(Endomorphism(G, images)^-1, g))),
  cells := {G, ws} -> RaagCells(Sub(G, ws)),
  index := {G, ws} -> First([Index(G, Sub(G, ws))], IsInt),
  contains := {G, ws, w} -> El(G, w) in Sub(G, ws),
  conjugate_within := {G, ws, v, w} -> IsConjugate(Sub(G, ws), El(G, v), El(G, w)),
  conjugates_into := {G, ws, vs} -> RaagConjugateInto(Sub(G, ws), Els(G, vs)) <> fail,
  # GAP makes the denominator monic.
  growth_series := G -> List([1, 2], i -> CoefficientsOfUnivariateRationalFunction(RaagGrowthSeries(G))[i]
    / CoefficientsOfUnivariateRationalFunction(RaagGrowthSeries(G))[2][1]),
);

Agrees := function(case)
  local G;
  G := RightAngledArtinGroup(case.rank, case.commuting);
  return Plain(CallFuncList(CorpusOperations.(case.op), Concatenation([G], case.args))) = case.answer;
end;
