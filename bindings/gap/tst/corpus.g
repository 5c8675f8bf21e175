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
  # GAP makes the denominator monic.
  growth_series := G -> List([1, 2], i -> CoefficientsOfUnivariateRationalFunction(RaagGrowthSeries(G))[i]
    / CoefficientsOfUnivariateRationalFunction(RaagGrowthSeries(G))[2][1]),
);

Agrees := function(case)
  local G;
  G := RightAngledArtinGroup(case.rank, case.commuting);
  return Plain(CallFuncList(CorpusOperations.(case.op), Concatenation([G], case.args))) = case.answer;
end;
