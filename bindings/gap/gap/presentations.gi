# Finitely presented groups, and words in the generators of a subgroup.

BindGlobal("RAAG_FreeLetters", w -> LetterRepAssocWord(UnderlyingElement(w)));

# GAP takes the letters of a free word only if none cancel.
BindGlobal("RAAG_FreeWord", function(free, letters)
  local reduced, letter;
  reduced := [];
  for letter in letters do
    if Last(reduced) = -letter then
      Remove(reduced);
    else
      Add(reduced, letter);
    fi;
  od;
  return AssocWordByLetterRep(RAAG_Family(free), reduced);
end);

# F has the generators and the relations of G.
BindGlobal("RAAG_IsomorphismOnto", function(G, F)
  local free, word;
  free := RAAG_Family(FreeGroupOfFpGroup(F));
  word := g -> ElementOfFpGroup(RAAG_Family(F), AssocWordByLetterRep(free, Letters(g)));
  return GroupHomomorphismByFunction(G, F, word, w -> RaagElement(G, RAAG_FreeLetters(w)));
end);

BindGlobal("RAAG_GroupFromPresentation", function(F)
  local names, handle, G;
  if not (IsSubgroupFpGroup(F) and IsGroupOfFamily(F) and IsFinite(GeneratorsOfGroup(F))) then
    ErrorNoReturn("raag: <F> must be a whole free or finitely presented group of finite rank");
  fi;
  names := List(FreeGeneratorsOfFpGroup(F), String);
  if ForAny(RelatorsOfFpGroup(F), relator -> Length(relator) > 10^8) then
    ErrorNoReturn("raag: a relator has over 10^8 letters; give so large an order by the option orders");
  fi;
  handle := RAAG_GroupByRelators(RAAG_Count(names), List(RelatorsOfFpGroup(F), LetterRepAssocWord));
  if IsInt(handle) then
    ErrorNoReturn("raag: the relator ", RelatorsOfFpGroup(F)[handle], " is not a commutator of two generators, ",
      "or a proper power of one: the presentation is not right-angled");
  fi;
  G := RAAG_GroupOfHandle(handle, names);
  SetIsomorphismFpGroup(G, RAAG_IsomorphismOnto(G, F));
  return G;
end);

RAAG_InstallAny(IsomorphismFpGroup, [IsRaagGraphProduct], RAAG_RANK, function(G)
  local orders, free, generators;
  orders := RaagOrders(G);
  if ForAny(orders, order -> order > 10^6) then
    free := FreeGroup(IsSyllableWordsFamily, RAAG_Family(G)!.names);  # Else GAP spells out each power.
  else
    free := FreeGroup(RAAG_Family(G)!.names);
  fi;
  generators := GeneratorsOfGroup(free);
  return RAAG_IsomorphismOnto(G, free / Concatenation(
    List(PositionsProperty(orders, IsPosInt), i -> generators[i]^orders[i]),
    List(CommutingPairs(G), pair -> Comm(generators[pair[1]], generators[pair[2]]))));
end);

RAAG_InstallAny(RaagElement, "for a word of the presentation", [IsRaagGraphProduct, IsMultiplicativeElement],
  function(G, w)
  local F;
  if w in G then
    return w;
  elif HasIsomorphismFpGroup(G) then
    F := Range(IsomorphismFpGroup(G));
    if FamilyObj(w) in [RAAG_Family(F), RAAG_Family(FreeGroupOfFpGroup(F))] then
      return RaagElement(G, RAAG_FreeLetters(w));
    fi;
  fi;
  ErrorNoReturn("raag: <word> does not belong to the presentation of this group");
end);

# A presentation of a subgroup: its generators, its relators as lists of letters, and a function that
# rewrites an element as such a list, or gives fail. With finite orders only a whole group has one, and the
# powers are not among its relators.
DeclareAttribute("RAAG_Presentation", IsRaagSubgroup);

BindGlobal("RAAG_PowerOfLetter", function(letter, g, base)
  local k;
  k := RAAG_Logarithm(g, base);
  if k = fail then
    return fail;
  fi;
  return ListWithIdenticalEntries(AbsInt(k), SignInt(k) * letter);
end);

RAAG_InstallAny(RAAG_Presentation, [IsRaagSubgroup], function(H)
  local base, parts;
  if RAAG_IsEvidentlyWhole(H) or (RAAG_HasOrders(H) and IndexInWholeGroup(H) = 1) then
    return rec(generators := RAAG_Family(H)!.generators, rewrite := RAAG_Letters,
      relators := List(RAAG_Pairs(RAAG_Handle(H), true), pair -> Concatenation(-pair, pair)));
  fi;
  RAAG_RequireInfiniteOrders("a subgroup's presentation, or a map from it,", H);
  if RAAG_OnlyGenerator(H) <> fail then
    base := GeneratorsOfGroup(H)[RAAG_OnlyGenerator(H)];
    return rec(generators := [base], relators := [], rewrite := g -> RAAG_PowerOfLetter(1, g, base));
  fi;
  parts := RAAG_ComplexPresentation(RAAG_Complex(H), RAAG_Handle(H));
  return rec(generators := parts[1], relators := parts[2], rewrite := g -> RAAG_ComplexWord(RAAG_Complex(H), g, true));
end);

RAAG_Install(IsomorphismFpGroup, [IsRaagSubgroup], RAAG_RANK - 1, function(H)
  local presentation, free, word, F, substitute;
  presentation := RAAG_Presentation(H);
  free := FreeGroup(Length(presentation.generators), "h");
  word := letters -> RAAG_FreeWord(free, letters);
  F := free / List(presentation.relators, word);
  substitute := RAAG_Substitution(presentation.generators, One(H));
  return GroupHomomorphismByFunction(H, F, g -> ElementOfFpGroup(RAAG_Family(F), word(presentation.rewrite(g))),
    w -> substitute(RAAG_FreeLetters(w)));
end);

RAAG_Install(AbelianInvariants, [IsRaagSubgroup], RAAG_RANK - 1, H -> AbelianInvariants(Range(IsomorphismFpGroup(H))));

# The letters of g in the generators of H, or fail.
BindGlobal("RAAG_Expressed", function(H, g)
  local letters, i;
  if RAAG_IsEvidentlyWhole(H) then
    letters := [];
    for i in PositionsProperty(GeneratorsOfGroup(H), h -> Length(h) = 1) do
      letters[AbsInt(Letters(GeneratorsOfGroup(H)[i])[1])] := i * SignInt(Letters(GeneratorsOfGroup(H)[i])[1]);
    od;
    return List(Letters(g), letter -> SignInt(letter) * letters[AbsInt(letter)]);
  elif RAAG_OnlyGenerator(H) <> fail then
    return RAAG_PowerOfLetter(RAAG_OnlyGenerator(H), g, GeneratorsOfGroup(H)[RAAG_OnlyGenerator(H)]);
  fi;
  return RAAG_ComplexWord(RAAG_Complex(H), g, false);
end);

RAAG_InstallAny(Factorization, IsCollsElms, [IsRaagSubgroup, IsRaagElement], RAAG_RANK, function(H, g)
  local free, letters;
  free := Source(EpimorphismFromFreeGroup(H));
  letters := RAAG_Expressed(H, g);
  if letters = fail then
    return fail;
  fi;
  return RAAG_FreeWord(free, letters);
end);
