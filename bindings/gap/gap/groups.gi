# Making a group, and what it knows about itself.

# The families in use, held weakly and spread by their groups' hashes. Two groups with the same pairs and
# names share a family, so they are equal and their elements mix.
BindGlobal("RAAG_Families", List([1 .. 1021], i -> WeakPointerObj([])));

BindGlobal("RAAG_FamilyFor", function(handle, names)
  local bucket, i, family;
  bucket := RAAG_Families[RAAG_GroupHash(handle) mod Length(RAAG_Families) + 1];
  for i in [1 .. LengthWPObj(bucket)] do
    family := ElmWPObj(bucket, i);
    if family <> fail and family!.names = names and RAAG_GroupEqual(family!.handle, handle) then
      return family;
    fi;
  od;
  family := NewFamily("RaagElementsFamily", IsRaagElement, CanEasilySortElements, CanEasilySortElements);
  RAAG_SetElementType(handle, NewType(family, IsRaagElement and IsDataObjectRep, handle));
  family!.handle := handle;
  family!.names := names;
  family!.namesHandle := RAAG_NewNames();
  family!.generators := MakeImmutable(List([1 .. Length(names)], i -> RAAG_Element(handle, [i])));
  SetOne(family, RAAG_Element(handle, []));
  SetElmWPObj(bucket, First([1 .. LengthWPObj(bucket) + 1], i -> not IsBoundElmWPObj(bucket, i)), family);
  return family;
end);

BindGlobal("RAAG_DefaultNames", rank -> List([1 .. rank], i -> Concatenation("a", String(i))));

BindGlobal("RAAG_GroupOfFamily", function(family)
  local names, G;
  names := family!.names;
  G := GroupWithGenerators(family!.generators, One(family));
  SetFilterObj(G, IsRightAngledArtinGroup);
  SetIsWholeFamily(G, true);
  SetIsTrivial(G, IsEmpty(names));
  SetIsFinite(G, IsEmpty(names));
  SetIsAbelian(G, RAAG_PairCount(family!.handle, false) = 0);
  # Two generators that do not commute generate a free group.
  SetIsSolvableGroup(G, IsAbelian(G));
  SetIsNilpotentGroup(G, IsAbelian(G));
  SetIsPerfectGroup(G, IsEmpty(names));
  SetIsCyclic(G, Length(names) <= 1);
  return G;
end);

# The number of generators that a rank or a list of names gives.
BindGlobal("RAAG_Count", function(generators)
  if IsInt(generators) then
    return generators;
  elif not (IsDenseList(generators) and ForAll(generators, name -> IsString(name) and name <> "")) then
    ErrorNoReturn("raag: <generators> must be a rank, a list of names, a presentation or a graph");
  fi;
  return Length(generators);
end);

BindGlobal("RAAG_Names", function(generators)
  if IsInt(generators) then
    return RAAG_DefaultNames(generators);
  fi;
  return generators;
end);

BindGlobal("RAAG_GroupOfHandle",
  {handle, generators} -> RAAG_GroupOfFamily(RAAG_FamilyFor(handle, Immutable(RAAG_Names(generators)))));

# generators is a rank or a list of names; commuting says what the pairs are. This never warns.
BindGlobal("RAAG_Group", {generators, pairs, commuting} ->
  RAAG_GroupOfHandle(RAAG_NewGroup(RAAG_Count(generators), pairs, commuting), generators));

# The whole group in which a subgroup lies.
BindGlobal("RAAG_Whole", function(H)
  if IsRightAngledArtinGroup(H) then
    return H;
  fi;
  return RAAG_GroupOfFamily(RAAG_Family(H));
end);

# G.name, beside GAP's own G.1.
InstallMethod(\., [IsRightAngledArtinGroup, IsPosInt], RAAG_RANK, function(G, name)
  local position;
  name := NameRNam(name);
  position := Position(RAAG_Family(G)!.names, name);
  if position <> fail then
    return GeneratorsOfGroup(G)[position];
  elif Int(name) = fail then
    ErrorNoReturn("raag: ", name, " is no generator of this group");
  fi;
  TryNextMethod();
end);

InstallMethod(CommutingPairs, [IsRightAngledArtinGroup], G -> RAAG_Pairs(RAAG_Handle(G), true));
InstallMethod(NoncommutingPairs, [IsRightAngledArtinGroup], G -> RAAG_Pairs(RAAG_Handle(G), false));
InstallOtherMethod(Rank, [IsRightAngledArtinGroup], G -> Length(GeneratorsOfGroup(G)));
InstallMethod(AbelianInvariants, [IsRightAngledArtinGroup], RAAG_RANK, G -> ListWithIdenticalEntries(Rank(G), 0));

InstallMethod(ViewString, [IsRightAngledArtinGroup], RAAG_RANK,
  G -> Concatenation("<right-angled Artin group of rank ", String(Rank(G)), ">"));
InstallMethod(ViewObj, [IsRightAngledArtinGroup], RAAG_RANK, function(G) Print(ViewString(G)); end);

# The call that makes the group, with the shorter list of pairs.
InstallMethod(String, [IsRightAngledArtinGroup], RAAG_RANK, function(G)
  local generators, pairs;
  generators := RAAG_Family(G)!.names;
  if generators = RAAG_DefaultNames(Rank(G)) then
    generators := Rank(G);
  fi;
  if RAAG_PairCount(RAAG_Handle(G), true) <= RAAG_PairCount(RAAG_Handle(G), false) then
    pairs := CommutingPairs(G);
  else
    pairs := rec(noncommuting := NoncommutingPairs(G));
  fi;
  return Concatenation("RightAngledArtinGroup( ", String(generators), ", ", String(pairs), " )");
end);
InstallMethod(PrintString, [IsRightAngledArtinGroup], RAAG_RANK, String);
InstallMethod(PrintObj, [IsRightAngledArtinGroup], RAAG_RANK, function(G) Print(String(G)); end);
