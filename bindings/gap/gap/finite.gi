# Finite subgroups. Each is conjugate into one that some commuting generators of finite order generate. So it is
# abelian, and its elements differ in their exponent sums modulo the orders.

RAAG_InstallAny(IsFinite, [IsRaagSubgroup], RAAG_RANK, function(H)
  if HasRaagCells(H) and not RAAG_HasOrders(H) then
    return RaagCells(H)[2] = 0;
  fi;
  return ForAll(GeneratorsOfGroup(H), h -> Order(h) < infinity) and (IsTrivial(H) or IsCommutative(H));
end);

RAAG_InstallAny(Size, [IsRaagSubgroup], RAAG_RANK, function(H)
  local orders, sums, columns, lattice;
  if not IsFinite(H) then
    return infinity;
  elif IsTrivial(H) then
    return 1;
  elif RAAG_IsEvidentlyWhole(H) then
    return Int(RAAG_Size(RAAG_Handle(H)));
  fi;
  orders := RAAG_Family(H)!.orders;
  sums := List(GeneratorsOfGroup(H), RAAG_ExponentSums);
  columns := Filtered([1 .. Length(orders)], i -> ForAny(sums, row -> row[i] <> 0));
  lattice := BaseIntMat(Concatenation(List(sums, row -> row{columns}), DiagonalMat(orders{columns})));
  return Product(orders{columns}) / AbsInt(DeterminantIntMat(lattice));
end);

BindGlobal("RAAG_ListFinite", function(H)
  local elements, generator, before, power;
  if not IsFinite(H) then
    ErrorNoReturn("raag: an infinite group or class cannot be listed; see IteratorOfClasses");
  elif Size(H) > 10^6 or Size(H) * Sum(GeneratorsOfGroup(H), Order) > 10^9 then
    RAAG_Refuse("this group of ", Size(H), " elements is too large to list; see IteratorOfElements");
  fi;
  elements := [One(H)];
  for generator in GeneratorsOfGroup(H) do
    before := Set(elements);
    power := generator;
    while not power in before do
      Append(elements, before * power);
      power := power * generator;
    od;
  od;
  return Set(elements);
end);

Perform([AsList, AsSSortedList, AsSSortedListNonstored, Enumerator, EnumeratorSorted], function(listing)
  RAAG_InstallAny(listing, [IsRaagSubgroup], RAAG_RANK, RAAG_ListFinite);
end);

# GAP would extend a known list of elements to the closure, which may be infinite.
RAAG_InstallAny(ClosureGroup, IsCollsElms, [IsRaagSubgroup and HasAsSSortedList, IsRaagElement], RAAG_RANK, function(H, g)
  if g in AsSSortedList(H) then
    return H;
  fi;
  return GroupWithGenerators(Concatenation(GeneratorsOfGroup(H), [g]));
end);
