# Making a group, and what it knows about itself.

# The families in use, held weakly and spread by their groups' hashes. Two groups with the same pairs, orders
# and names share a family, so they are equal and their elements mix.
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
  family!.orders := MakeImmutable(RAAG_Orders(handle));
  if ForAny(family!.orders, IsPosInt) then
    family!.raagFirstFinite := PositionProperty(family!.orders, IsPosInt);
  fi;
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
  SetFilterObj(G, IsRaagGraphProduct);
  SetIsWholeFamily(G, true);
  SetIsTrivial(G, IsEmpty(names));
  SetIsAbelian(G, RAAG_PairCount(family!.handle, false) = 0);
  SetIsFinite(G, IsAbelian(G) and not 0 in family!.orders);
  SetIsPerfectGroup(G, IsEmpty(names));
  SetIsCyclic(G, Length(names) <= 1 or (IsFinite(G) and Lcm(family!.orders) = Product(family!.orders)));
  if ForAll(family!.orders, order -> order = 2) then
    SetFilterObj(G, IsRightAngledCoxeterGroup);
  fi;
  if not RAAG_HasOrders(G) then
    SetFilterObj(G, IsRightAngledArtinGroup);
    # Two generators that do not commute generate a free group.
    SetIsSolvableGroup(G, IsAbelian(G));
    SetIsNilpotentGroup(G, IsAbelian(G));
  fi;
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
  if IsRaagGraphProduct(H) then
    return H;
  fi;
  return RAAG_GroupOfFamily(RAAG_Family(H));
end);

# G.name, beside GAP's own G.1.
RAAG_InstallAny(\., [IsRaagGraphProduct, IsPosInt], RAAG_RANK, function(G, name)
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

RAAG_InstallAny(CommutingPairs, [IsRaagGraphProduct], G -> RAAG_Pairs(RAAG_Handle(G), true));
RAAG_InstallAny(NoncommutingPairs, [IsRaagGraphProduct], G -> RAAG_Pairs(RAAG_Handle(G), false));
RAAG_InstallAny(Rank, [IsRaagGraphProduct], G -> Length(GeneratorsOfGroup(G)));
RAAG_InstallAny(RaagOrders, [IsRaagGraphProduct], G -> RAAG_Family(G)!.orders);
RAAG_InstallAny(AbelianInvariants, [IsRaagGraphProduct], RAAG_RANK, G -> AbelianInvariantsOfList(RaagOrders(G)));

RAAG_InstallAny(ViewString, [IsRaagGraphProduct], RAAG_RANK, function(G)
  if IsRightAngledArtinGroup(G) then
    return Concatenation("<right-angled Artin group of rank ", String(Rank(G)), ">");
  elif IsRightAngledCoxeterGroup(G) then
    return Concatenation("<right-angled Coxeter group of rank ", String(Rank(G)), ">");
  fi;
  return Concatenation("<graph product of cyclic groups of rank ", String(Rank(G)), ">");
end);
RAAG_InstallAny(ViewObj, [IsRaagGraphProduct], RAAG_RANK, function(G) Print(ViewString(G)); end);

# The call that makes the group, with the shorter list of pairs.
RAAG_InstallAny(String, [IsRaagGraphProduct], RAAG_RANK, function(G)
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
  if RAAG_HasOrders(G) and IsRightAngledCoxeterGroup(G) then
    return Concatenation("RightAngledCoxeterGroup( ", String(generators), ", ", String(pairs), " )");
  elif RAAG_HasOrders(G) then
    if IsList(pairs) then
      pairs := rec(commuting := pairs);
    fi;
    pairs.orders := RaagOrders(G);
  fi;
  return Concatenation("RightAngledArtinGroup( ", String(generators), ", ", String(pairs), " )");
end);
RAAG_InstallAny(PrintString, [IsRaagGraphProduct], RAAG_RANK, String);
RAAG_InstallAny(PrintObj, [IsRaagGraphProduct], RAAG_RANK, function(G) Print(String(G)); end);
