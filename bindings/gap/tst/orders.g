# Helpers for the tests of generators of finite order.

RandomPairs := rank -> Filtered(Combinations([1 .. rank], 2), pair -> Random([true, false]));

RandomGraphProduct := rank -> RightAngledArtinGroup(rank,
  rec(commuting := RandomPairs(rank), orders := List([1 .. rank], i -> Random([0, 2, 2, 2, 3, 4]))));

# The presentation, written without the package's help.
PresentationByHand := function(G)
  local free;
  free := FreeGroup(Rank(G));
  return free / Concatenation(List([1 .. Rank(G)], i -> free.(i)^RaagOrders(G)[i]),
    List(CommutingPairs(G), pair -> Comm(free.(pair[1]), free.(pair[2]))));
end;

Spelt := {F, letters} -> Product(letters, letter -> F.(AbsInt(letter))^SignInt(letter), One(F));

# Two subgroups of finite index, against GAP's coset tables.
AgreesWithCosetTables := function(G)
  local F, presented, ours, both, words;
  F := PresentationByHand(G);
  presented := LowIndexSubgroupsFpGroup(F, 4);
  presented := List([1, 2], i -> Subgroup(F, GeneratorsOfGroup(Random(presented)^Spelt(F, RandomWord(Rank(G), 2)))));
  ours := List(presented,
    U -> Subgroup(G, List(GeneratorsOfGroup(U), w -> RaagElement(G, LetterRepAssocWord(UnderlyingElement(w))))));
  both := Intersection(ours);
  words := List([1 .. 12], i -> RandomWord(Rank(G), i));
  return List(ours, H -> Index(G, H)) = List(presented, U -> Index(F, U))
    and Index(G, both) = Index(F, Intersection(presented))
    and Index(ours[1], both) = Index(presented[1], Intersection(presented))
    and (ours[1] = ours[2]) = (presented[1] = presented[2])
    and IsSubgroup(ours[1], ours[2]) = IsSubgroup(presented[1], presented[2])
    and AbelianInvariants(G) = AbelianInvariants(F)
    and ForAll(words, w -> (RaagElement(G, w) in ours[1]) = (Spelt(F, w) in presented[1])
      and (RaagElement(G, w) in both) = ForAll(presented, U -> Spelt(F, w) in U))
    and ForAll(GeneratorsOfGroup(both),
      g -> MappedWord(Factorization(ours[1], g), GeneratorsOfGroup(Source(EpimorphismFromFreeGroup(ours[1]))),
        GeneratorsOfGroup(ours[1])) = g);
end;

# A finite group and two of its subgroups, against permutations.
AgreesWithPermutations := function(orders)
  local G, P, words, ours, theirs, facts;
  G := RightAngledArtinGroup(Length(orders), rec(noncommuting := [], orders := orders));
  P := DirectProduct(List(orders, n -> CyclicGroup(IsPermGroup, n)));
  P := Group(List([1 .. Length(orders)], i -> Image(Embedding(P, i), PermList(Concatenation([2 .. orders[i]], [1])))));
  words := List([1, 2], i -> List([1 .. i], j -> RandomWord(Length(orders), 5)));
  ours := List(words, ws -> Subgroup(G, List(ws, w -> RaagElement(G, w))));
  theirs := List(words, ws -> Subgroup(P, List(ws, w -> Spelt(P, w))));
  facts := {W, H} -> [IsFinite(H), Size(H), IsTrivial(H), IsAbelian(H), IsCyclic(H), Index(W, H),
    Collected(List(AsList(H), Order))];
  return List(Concatenation([G, Intersection(ours)], ours), H -> facts(G, H))
      = List(Concatenation([P, Intersection(theirs)], theirs), H -> facts(P, H))
    and AbelianInvariants(G) = AbelianInvariants(P)
    and List(Iterator(G)) = AsSSortedList(G) and Size(Range(IsomorphismFpGroup(G))) = Size(P)
    and Filtered(AsList(G), g -> g in ours[2]) = AsSSortedList(ours[2]);
end;

# A line of tests/torsion.jsonl as a record.
ReadTorsionCase := function(line)
  local parts, i;
  parts := SplitString(ReplacedString(line{[2 .. Length(line) - 1]}, "null", "infinity"), "\"");
  for i in [2, 4 .. Length(parts) - 1] do
    if StartsWith(parts[i + 1], ":") then
      parts[i + 1] := Concatenation(":=", parts[i + 1]{[2 .. Length(parts[i + 1])]});
    else
      parts[i] := Concatenation("\"", parts[i], "\"");
    fi;
  od;
  return EvalString(Concatenation("rec(", Concatenation(parts), ")"));
end;

AgreesWithTorsionCase := function(case)
  local G, elements, g, h, x, H;
  G := RightAngledArtinGroup(case.rank, case.commuting : orders := case.orders);
  elements := words -> List(words, w -> RaagElement(G, w));
  if case.kind = "pair" then
    g := RaagElement(G, case.w1);
    h := RaagElement(G, case.w2);
    x := RepresentativeAction(G, g, h);
    return IsConjugate(G, g, h) = case.conjugate and (x <> fail and g^x = h) = case.conjugate
      and Letters(g) = case.normal_form and Letters(ClassRepresentative(g)) = case.representative
      and Order(g) = case.order;
  elif case.kind = "tuples" then
    x := RepresentativeAction(G, elements(case.words1), elements(case.words2), OnTuples);
    return (x <> fail) = case.conjugate and (x = fail or OnTuples(elements(case.words1), x) = elements(case.words2));
  elif case.kind = "subgroup" then
    H := Subgroup(G, elements(case.generators));
    return Index(G, H) = case.index and ForAll(case.contains, pair -> (RaagElement(G, pair[1]) in H) = pair[2]);
  fi;
  return RaagGrowth(G, 4) = case.elements and ConjugacyGrowth(G, 4) = case.classes
    and List([0 .. 4], n -> Length(List(IteratorOfElements(G, n)))) = case.elements
    and List([0 .. 4], n -> Length(List(IteratorOfClasses(G, n)))) = case.classes;
end;
