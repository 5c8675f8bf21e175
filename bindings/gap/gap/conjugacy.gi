# Conjugacy and centralisers, under GAP's own names.

BindGlobal("RAAG_RequireElements", function(H, elements)
  if not ForAll(elements, g -> IsIdenticalObj(FamilyObj(g), RAAG_Family(H))) then
    RAAG_RefuseMixing();
  fi;
end);

BindGlobal("RAAG_Centralises", {H, g} -> ForAll(GeneratorsOfGroup(H), h -> g * h = h * g));

# x in H with g^x = h, or fail. It folds only if the whole group's answer does not settle it.
BindGlobal("RAAG_ConjugatorIn", function(H, g, h)
  local x;
  x := RAAG_Conjugator(h, g);
  if x = fail or RAAG_Contains(H, x) = true then
    return x;
  elif not HasRAAG_Kept(H) and (RAAG_Centralises(H, g) or RAAG_Centralises(H, h)) then
    return fail;
  fi;
  RAAG_RequireInfiniteOrders("conjugacy within a subgroup", H);
  return RAAG_ConjugatorWithin(RAAG_Complex(H), h, g);
end);

BindGlobal("RAAG_WholeCentraliser", function(G, elements)
  local C;
  C := SubgroupNC(G, RAAG_CommonCentraliser(RAAG_Handle(G), elements));
  SetRAAG_Centralised(C, Immutable(elements));
  return C;
end);

# The members of H that commute with all the elements.
BindGlobal("RAAG_CentraliserIn", function(H, elements)
  RAAG_RequireElements(H, elements);
  if RAAG_IsEvidentlyWhole(H) then
    return RAAG_WholeCentraliser(H, elements);
  elif ForAll(elements, g -> RAAG_Centralises(H, g)) then
    return H;
  fi;
  RAAG_RequireInfiniteOrders("a centraliser within a subgroup", H);
  if RAAG_OnlyGenerator(H) <> fail then
    return TrivialSubgroup(H);  # Roots are unique, so no power of the generator commutes either.
  elif Length(elements) = 1 then
    return SubgroupNC(H, RAAG_CentraliserWithin(RAAG_Complex(H), elements[1]));
  fi;
  return Intersection2(H, RAAG_WholeCentraliser(RAAG_Whole(H), elements));
end);

# x in H with gs[i]^x = hs[i] for every i, or fail.
BindGlobal("RAAG_TupleConjugatorIn", function(H, gs, hs)
  local x, i, step;
  x := RAAG_SimultaneousConjugator(RAAG_Handle(H), hs, gs);
  if x = fail or RAAG_Contains(H, x) = true then
    return x;
  fi;
  # Each step is taken among the members that fix the entries before it.
  x := One(H);
  for i in [1 .. Length(gs)] do
    step := RAAG_ConjugatorIn(H, gs[i]^x, hs[i]);
    if step = fail then
      return fail;
    fi;
    x := x * step;
    H := RAAG_CentraliserIn(H, [hs[i]]);
  od;
  return x;
end);

# It takes an h of any kind, since GAP's orbit algorithm would search for a foreign one for ever.
RAAG_InstallAny(IsConjugate, [IsRaagSubgroup, IsRaagElement, IsObject], RAAG_RANK, function(H, g, h)
  RAAG_RequireElements(H, [g, h]);
  if RAAG_IsEvidentlyWhole(H) then
    return RAAG_IsConjugate(g, h);
  fi;
  return RAAG_ConjugatorIn(H, g, h) <> fail;
end);

RAAG_InstallAny(CentralizerOp, [IsRaagSubgroup, IsRaagElement], RAAG_RANK, {H, g} -> RAAG_CentraliserIn(H, [g]));
RAAG_InstallAny(CentralizerOp, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK,
  {H, K} -> RAAG_CentraliserIn(H, GeneratorsOfGroup(K)));

RAAG_Install(RaagConjugateInto, [IsRaagSubgroup, IsList],
  {H, elements} -> RAAG_ConjugateInto(RAAG_Complex(H), RAAG_Handle(H), elements));

RAAG_InstallAny(\in, IsElmsColls, [IsRaagElement, RAAG_IsClass], RAAG_RANK,
  {g, class} -> IsConjugate(ActingDomain(class), Representative(class), g));

RAAG_InstallAny(\=, IsIdenticalObj, [RAAG_IsClass, RAAG_IsClass], RAAG_RANK, function(class, other)
  if ActingDomain(class) <> ActingDomain(other) then
    TryNextMethod();
  fi;
  return Representative(other) in class;
end);

RAAG_InstallAny(\<, IsIdenticalObj, [RAAG_IsClass, RAAG_IsClass], RAAG_RANK, function(class, other)
  if not ForAll([class, other], c -> RAAG_IsEvidentlyWhole(ActingDomain(c))) then
    ErrorNoReturn("raag: only the classes of a whole group are ordered; compare those of a subgroup with =");
  fi;
  return ClassRepresentative(Representative(class)) < ClassRepresentative(Representative(other));
end);

# Roots are unique, so an element that commutes with a power of h commutes with h.
RAAG_Install(IsFinite, [RAAG_IsClass], RAAG_RANK,
  class -> RAAG_Centralises(ActingDomain(class), Representative(class)));

RAAG_InstallAny(MaximalRoot, [IsRaagElement], RAAG_Root);
