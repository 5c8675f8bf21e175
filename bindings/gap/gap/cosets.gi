# Single cosets. GAP's generic methods would compare them by listing their elements.

RAAG_Install(IsFinite, [RAAG_IsCoset], RAAG_RANK, coset -> IsFinite(ActingDomain(coset)));
RAAG_Install(IsFinite, [RAAG_IsDoubleCoset], RAAG_RANK,
  coset -> IsFinite(LeftActingGroup(coset)) and IsFinite(RightActingGroup(coset)));

RAAG_InstallAny(\in, IsElmsColls, [IsRaagElement, RAAG_IsCoset], RAAG_RANK,
  {g, coset} -> g / Representative(coset) in ActingDomain(coset));

RAAG_Install(Order, [RAAG_IsCoset], RAAG_RANK, function(coset)
  local K;
  if not IsBiCoset(coset) then
    RAAG_Refuse("a coset has an order only if its elements normalise its subgroup");
  fi;
  K := ActingDomain(coset);
  return IndexNC(GroupWithGenerators(Concatenation(GeneratorsOfGroup(K), [Representative(coset)])), K);
end);

# A subgroup is one of its own cosets.
BindGlobal("RAAG_AsCoset", function(set)
  if IsRightCoset(set) then
    return set;
  fi;
  return RightCoset(set, One(set));
end);

# For each coset, the one before it in a search of the table from the first, and the letter that leads on from there.
DeclareAttribute("RAAG_CosetTree", IsRaagSubgroup);
RAAG_Install(RAAG_CosetTree, [IsRaagSubgroup], function(K)
  local table, tree, found, coset, row;
  table := CosetTableInWholeGroup(K);
  tree := [fail];
  found := [1];
  for coset in found do
    for row in [1 .. Length(table)] do
      if not IsBound(tree[table[row][coset]]) then
        tree[table[row][coset]] := rec(before := coset, letter := QuoInt(row + 1, 2) * (-1)^(row + 1));
        Add(found, table[row][coset]);
      fi;
    od;
  od;
  return tree;
end);

BindGlobal("RAAG_CanonicalByTable", function(K, g)
  local table, coset, letter, letters;
  table := CosetTableInWholeGroup(K);
  coset := 1;
  for letter in RAAG_Letters(g) do
    coset := table[2 * AbsInt(letter) - (1 + SignInt(letter)) / 2][coset];
  od;
  letters := [];
  while coset <> 1 do
    Add(letters, RAAG_CosetTree(K)[coset].letter);
    coset := RAAG_CosetTree(K)[coset].before;
  od;
  return RAAG_Element(RAAG_Handle(K), Reversed(letters));
end);

# Add a free generator t to the group, and g * t / g to K. That marks the coset K * g: the new subgroup holds
# c * t / c just for the c in that coset, and depends on nothing else.
BindGlobal("RAAG_Marked", function(K, g)
  local family, t, words;
  RAAG_Complex(K);  # It refuses a K that is not convex.
  family := RAAG_Family(K);
  t := Length(family!.generators) + 1;
  if not IsBound(family!.withMarker) then
    family!.withMarker := RAAG_Group(t, RAAG_Pairs(family!.handle, true), true);
  fi;
  words := List(GeneratorsOfGroup(K), RAAG_Letters);
  Add(words, Concatenation(RAAG_Letters(g), [t], RAAG_Letters(g^-1)));
  return SubgroupNC(family!.withMarker, List(words, word -> RAAG_Element(RAAG_Handle(family!.withMarker), word)));
end);

# The element of G that a subgroup marks, or fail. At most one generator of its presentation holds t, as c * t / c.
BindGlobal("RAAG_MarkedElement", function(G, marked)
  local t, letters;
  t := Length(RAAG_Family(marked)!.generators);
  letters := First(List(RAAG_SortKey(marked), RAAG_Letters), word -> t in word);
  if letters = fail then
    return fail;
  fi;
  return RAAG_Element(RAAG_Handle(G), letters{[1 .. Position(letters, t) - 1]});
end);

# An element of both H * h and K * k, or fail.
BindGlobal("RAAG_CommonElement", function(H, h, K, k)
  if k / h in H then
    return k;
  elif h / k in K then
    return h;
  fi;
  return RAAG_MarkedElement(H, Intersection2(RAAG_Marked(H, h), RAAG_Marked(K, k)));
end);

RAAG_Install(CanonicalRightCosetElement, IsCollsElms, [IsRaagSubgroup, IsRaagElement], RAAG_RANK, function(K, g)
  if IsFinite(K) then
    return g;
  elif IndexInWholeGroup(K) <= 10^6 then
    return RAAG_CanonicalByTable(K, g);
  fi;
  return RAAG_MarkedElement(K, RAAG_Marked(K, g));
end);

# Cosets go by their subgroups. Among those of one subgroup it comes first itself, as its canonical element is 1.
Perform([[RAAG_IsCoset, RAAG_IsCoset], [RAAG_IsCoset, IsRaagSubgroup], [IsRaagSubgroup, RAAG_IsCoset]], function(filters)
  local install;
  install := function(operation, method)
    RAAG_Install(operation, IsIdenticalObj, filters, RAAG_RANK, {a, b} -> method(RAAG_AsCoset(a), RAAG_AsCoset(b)));
  end;
  install(\=, {a, b} -> (IsIdenticalObj(ActingDomain(a), ActingDomain(b)) or ActingDomain(a) = ActingDomain(b))
    and Representative(b) in a);
  install(IsSubset, {a, b} -> Representative(b) in a and IsSubset(ActingDomain(a), ActingDomain(b)));
  install(\<, function(a, b)
    if not IsIdenticalObj(ActingDomain(a), ActingDomain(b)) and ActingDomain(a) <> ActingDomain(b) then
      return ActingDomain(a) < ActingDomain(b);
    fi;
    return CanonicalRepresentativeOfExternalSet(a) < CanonicalRepresentativeOfExternalSet(b);
  end);
  install(Intersection2, function(a, b)
    local g;
    g := RAAG_CommonElement(ActingDomain(a), Representative(a), ActingDomain(b), Representative(b));
    if g = fail then
      return [];
    fi;
    return RightCoset(Intersection2(ActingDomain(a), ActingDomain(b)), g);
  end);
end);

RAAG_Install(\in, IsElmsColls, [IsRaagElement, RAAG_IsDoubleCoset], RAAG_RANK,
  {g, coset} -> RAAG_CommonElement(LeftActingGroup(coset), g, RightActingGroup(coset)^Inverse(Representative(coset)),
    Representative(coset)) <> fail);

RAAG_Install(\=, IsIdenticalObj, [RAAG_IsDoubleCoset, RAAG_IsDoubleCoset], RAAG_RANK, function(a, b)
  if LeftActingGroup(a) <> LeftActingGroup(b) or RightActingGroup(a) <> RightActingGroup(b) then
    RAAG_Refuse("only double cosets of the same two subgroups are compared");
  fi;
  return Representative(b) in a;
end);

RAAG_Install(RepresentativesContainedRightCosets, [RAAG_IsDoubleCoset], RAAG_RANK, function(coset)
  local U, g, V;
  U := LeftActingGroup(coset);
  g := Representative(coset);
  V := RightActingGroup(coset);
  return Set(RightTransversal(V, Intersection2(V, U^g)), t -> CanonicalRightCosetElement(U, g * t));
end);
