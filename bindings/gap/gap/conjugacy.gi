# Conjugacy and centralisers, under GAP's own names.

BindGlobal("RAAG_RequireElements", function(H, elements)
  if not ForAll(elements, g -> IsIdenticalObj(FamilyObj(g), RAAG_Family(H))) then
    RAAG_RefuseMixing();
  fi;
end);

BindGlobal("RAAG_Centralises", {H, g} -> ForAll(GeneratorsOfGroup(H), h -> g * h = h * g));

# x in H with g^x = h, or fail. A conjugator from the whole group counts only if it lies in H.
BindGlobal("RAAG_ConjugatorIn", function(H, g, h)
  local x;
  x := RAAG_Conjugator(h, g);
  if x = fail or RAAG_Contains(H, x) = true then
    return x;
  elif RAAG_Centralises(H, g) or RAAG_Centralises(H, h) then
    return fail;
  fi;
  ErrorNoReturn("raag: the elements are conjugate in the whole group, but this subgroup cannot be searched");
end);

# These take an h of any kind, since GAP's orbit algorithm would search for a foreign one for ever.
InstallOtherMethod(RepresentativeActionOp, [IsRaagSubgroup, IsRaagElement, IsObject, IsFunction], RAAG_RANK,
  function(H, g, h, action)
  local x;
  if not action in [OnPoints, \^, OnRight, OnLeftInverse] then
    TryNextMethod();
  fi;
  RAAG_RequireElements(H, [g, h]);
  if action = OnRight then
    x := LeftQuotient(g, h);
  elif action = OnLeftInverse then
    x := g / h;
  else
    return RAAG_ConjugatorIn(H, g, h);
  fi;
  if x in H then
    return x;
  fi;
  return fail;
end);

InstallMethod(IsConjugate, [IsRaagSubgroup, IsRaagElement, IsObject], RAAG_RANK, function(H, g, h)
  RAAG_RequireElements(H, [g, h]);
  if RAAG_IsEvidentlyWhole(H) then
    return RAAG_IsConjugate(g, h);
  fi;
  return RAAG_ConjugatorIn(H, g, h) <> fail;
end);

InstallMethod(CentralizerOp, [IsRaagSubgroup, IsRaagElement], RAAG_RANK, function(H, g)
  local C;
  RAAG_RequireElements(H, [g]);
  if RAAG_IsEvidentlyWhole(H) then
    C := SubgroupNC(H, RAAG_Centraliser(g));
    SetRAAG_Centralised(C, g);
    return C;
  elif RAAG_Centralises(H, g) then
    return H;
  fi;
  ErrorNoReturn("raag: cannot find a centraliser in this subgroup");
end);

InstallOtherMethod(StabilizerOp, [IsRaagSubgroup, IsRaagElement, IsList, IsList, IsFunction], RAAG_RANK,
  function(H, g, generators, images, action)
  if action <> OnPoints or generators <> images or generators <> GeneratorsOfGroup(H) then
    TryNextMethod();
  fi;
  return Centralizer(H, g);
end);

InstallMethod(\in, IsElmsColls, [IsRaagElement, RAAG_IsClass], RAAG_RANK,
  {g, class} -> IsConjugate(ActingDomain(class), Representative(class), g));

InstallMethod(\=, IsIdenticalObj, [RAAG_IsClass, RAAG_IsClass], RAAG_RANK, function(class, other)
  if ActingDomain(class) <> ActingDomain(other) then
    TryNextMethod();
  fi;
  return Representative(other) in class;
end);

InstallMethod(\<, IsIdenticalObj, [RAAG_IsClass, RAAG_IsClass], RAAG_RANK, function(class, other)
  if not ForAll([class, other], c -> RAAG_IsEvidentlyWhole(ActingDomain(c))) then
    ErrorNoReturn("raag: only the classes of a whole group are ordered; compare those of a subgroup with =");
  fi;
  return ClassRepresentative(Representative(class)) < ClassRepresentative(Representative(other));
end);

# Roots are unique, so an element that commutes with a power of h commutes with h.
InstallMethod(IsFinite, [RAAG_IsClass], RAAG_RANK,
  class -> RAAG_Centralises(ActingDomain(class), Representative(class)));

InstallMethod(MaximalRoot, [IsRaagElement], RAAG_Root);
