# Conjugacy of subgroups, normalisers and normal closures.

# H^x, without spelling generators that nothing has asked for.
RAAG_InstallAny(ConjugateGroup, IsCollsElms, [IsRaagSubgroup and HasRAAG_Kept, IsRaagElement], RAAG_RANK, function(H, x)
  local conjugate;
  if not HasGeneratorsOfGroup(H) and not RAAG_HasOrders(H) then
    conjugate := RAAG_SubgroupByComplex(RAAG_Whole(H), {} -> RAAG_ComplexConjugated(RAAG_Opened(H), x));
    if conjugate <> fail then
      return conjugate;
    fi;
  fi;
  TryNextMethod();
end);

RAAG_Install(NormalizerOp, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(G, H)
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

RAAG_Install(IsConjugate, [IsRaagSubgroup, IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK,
  {G, H, K} -> RAAG_SubgroupConjugatorIn(G, H, K) <> fail);

RAAG_Install(Size, [IsConjugacyClassSubgroupsRep], RAAG_RANK, function(class)
  if not IsRaagSubgroup(ActingDomain(class)) then
    TryNextMethod();
  fi;
  return IndexNC(ActingDomain(class), Normalizer(ActingDomain(class), Representative(class)));
end);

# Whether G is known to normalise N without folding. N need not be convex.
BindGlobal("RAAG_EvidentlyNormalises", {G, N} -> ForAll(GeneratorsOfGroup(G),
  x -> ForAll(GeneratorsOfGroup(N), n -> RAAG_Contains(N, n^x) = true and RAAG_Contains(N, n^(x^-1)) = true)));

RAAG_Install(NormalClosureOp, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(G, N)
  local limit, closure;
  limit := RAAG_Limit();
  if RAAG_EvidentlyNormalises(G, N) then
    return N;
  fi;
  closure := RAAG_SubgroupByComplex(RAAG_Whole(G), function()
    local handle;
    handle := RAAG_NormalClosure(RAAG_Handle(G), GeneratorsOfGroup(N), GeneratorsOfGroup(G), limit);
    if handle = fail then
      RAAG_Refuse("the normal closure was not found within the limit, and may not be finitely generated; ",
        "use G / <relators>, the Kernel of a map to a finite group, or a higher raagLimit");
    fi;
    return handle;
  end);
  # A subgroup that was normal already keeps its generators.
  if RAAG_ComplexIsInside(RAAG_Opened(closure), RAAG_Complex(N)) then
    return N;
  fi;
  return closure;
end);

RAAG_Install(DerivedSubgroup, [IsRaagSubgroup], RAAG_RANK, function(H)
  if not IsCommutative(H) then
    RAAG_Refuse("the derived subgroup is seldom finitely generated; use MaximalAbelianQuotient or AbelianInvariants");
  fi;
  return TrivialSubgroup(H);
end);
