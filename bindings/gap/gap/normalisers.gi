# Conjugacy of subgroups, normalisers and normal closures.

InstallMethod(NormalizerOp, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(G, H)
  # If x does not commute with h, they generate a free group, and h^x does not commute with h either.
  if not HasRAAG_Kept(H) and IsCommutative(H) then
    return Centralizer(G, H);
  fi;
  return Intersection2(RAAG_SubgroupByComplex(RAAG_Whole(G), {} -> RAAG_ComplexNormaliser(RAAG_Complex(H))), G);
end);

# x in G with H^x = K, or fail.
BindGlobal("RAAG_SubgroupConjugatorIn", function(G, H, K)
  local h, k, x, coset;
  RAAG_RequireElements(G, [One(H), One(K)]);
  if RAAG_OnlyGenerator(H) <> fail and RAAG_OnlyGenerator(K) <> fail then
    h := GeneratorsOfGroup(H)[RAAG_OnlyGenerator(H)];
    k := GeneratorsOfGroup(K)[RAAG_OnlyGenerator(K)];
    return First([RAAG_ConjugatorIn(G, h, k), RAAG_ConjugatorIn(G, h, k^-1)], x -> x <> fail);
  fi;
  x := RAAG_ComplexConjugator(RAAG_Complex(K), RAAG_Complex(H), RAAG_Handle(G));
  if x = fail or x in G then
    return x;
  elif IndexInWholeGroup(G) > 1000 then
    RAAG_Refuse("the subgroups are conjugate in the whole group, but a subgroup is searched only up to index 1000");
  fi;
  # The others are the x * n with n in the normaliser of K.
  coset := Normalizer(RAAG_Whole(G), K);
  return First(List(RightTransversal(coset, Intersection2(coset, G)), n -> x / n), y -> y in G);
end);

InstallMethod(IsConjugate, [IsRaagSubgroup, IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK,
  {G, H, K} -> RAAG_SubgroupConjugatorIn(G, H, K) <> fail);

InstallOtherMethod(RepresentativeActionOp, [IsRaagSubgroup, IsRaagSubgroup, IsRaagSubgroup, IsFunction], RAAG_RANK,
  function(G, H, K, action)
  if not action in [OnPoints, \^, ConjugateGroup, ConjugateSubgroup] then
    TryNextMethod();
  fi;
  return RAAG_SubgroupConjugatorIn(G, H, K);
end);

InstallMethod(Size, [IsConjugacyClassSubgroupsRep], RAAG_RANK, function(class)
  if not IsRaagSubgroup(ActingDomain(class)) then
    TryNextMethod();
  fi;
  return IndexNC(ActingDomain(class), Normalizer(ActingDomain(class), Representative(class)));
end);

# A normal closure is seldom finitely generated, so conjugates are added for a few rounds only.
InstallMethod(NormalClosureOp, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(G, N)
  local limit, steps, new, round;
  limit := 1 + QuoInt(RAAG_Limit(), 20);
  steps := Concatenation(GeneratorsOfGroup(G), List(GeneratorsOfGroup(G), Inverse));
  new := GeneratorsOfGroup(N);
  for round in [1 .. 20] do
    new := Filtered(SetX(new, steps, \^), g -> RAAG_Contains(N, g) <> true);
    if Length(new) + Length(GeneratorsOfGroup(N)) > 2000
        or not IsEmpty(new) and RAAG_OnlyGenerator(N) = fail and RAAG_TryComplex(N : raagLimit := limit) = fail then
      break;
    fi;
    new := Filtered(new, g -> not g in N);
    if IsEmpty(new) then
      return N;
    fi;
    N := Group(Concatenation(GeneratorsOfGroup(N), new));
  od;
  RAAG_Refuse("no convex normal closure was found, and it may not be finitely generated; ",
    "use G / <relators>, or the Kernel of a map to a finite group");
end);

InstallMethod(DerivedSubgroup, [IsRaagSubgroup], RAAG_RANK, function(H)
  if not IsCommutative(H) then
    RAAG_Refuse("the derived subgroup is not convex; use MaximalAbelianQuotient or AbelianInvariants");
  fi;
  return TrivialSubgroup(H);
end);
