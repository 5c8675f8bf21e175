# Indices, and the subgroups that permutations give.

# Whether H has too few generators for a finite index in the whole group. That needs no folding.
BindGlobal("RAAG_HasFewGenerators",
  H -> HasGeneratorsOfGroup(H) and Length(GeneratorsOfGroup(H)) < Number(RAAG_Family(H)!.orders, IsZero));

RAAG_InstallAny(IndexInWholeGroup, [IsRaagSubgroup], RAAG_RANK, function(H)
  if RAAG_IsEvidentlyWhole(H) then
    return 1;
  elif RAAG_HasFewGenerators(H) then
    return infinity;
  fi;
  return RAAG_OrInfinity(RAAG_ComplexIndex(RAAG_Complex(H)));
end);

# K as a subgroup of the right-angled Artin group that the presentation of H gives, or fail if it gives none.
BindGlobal("RAAG_RewrittenIn", function(H, K)
  local presentation, handle, copy;
  presentation := RAAG_Presentation(H);
  handle := RAAG_GroupByRelators(Length(presentation.generators), presentation.relators);
  if IsInt(handle) then
    return fail;
  fi;
  copy := RAAG_GroupOfHandle(handle, Length(presentation.generators));
  return SubgroupNC(copy, List(GeneratorsOfGroup(K), k -> RaagElement(copy, presentation.rewrite(k))));
end);

# The library needs both complexes. The cases before it also serve subgroups that are not convex.
RAAG_InstallAny(IndexNC, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(H, K)
  local rewritten;
  if IndexInWholeGroup(H) < infinity then
    if IndexInWholeGroup(K) = infinity then
      return infinity;
    fi;
    return IndexInWholeGroup(K) / IndexInWholeGroup(H);
  fi;
  RAAG_RequireInfiniteOrders("the index in a subgroup of infinite index", H);
  if RAAG_OnlyGenerator(H) <> fail then
    return IndexInWholeGroup(RAAG_RewrittenIn(H, K));
  elif not HasRAAG_Kept(K) then
    rewritten := RAAG_RewrittenIn(H, K);
    if rewritten <> fail and (RAAG_HasFewGenerators(rewritten) or RAAG_TryComplex(K) = fail) then
      return IndexInWholeGroup(rewritten);
    fi;
  fi;
  return RAAG_OrInfinity(RAAG_ComplexIndexIn(RAAG_Complex(K), RAAG_Complex(H)));
end);

RAAG_InstallAny(IndexOp, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(H, K)
  if not IsSubset(H, K) then
    RAAG_Refuse("the second group is no subgroup of the first");
  fi;
  return IndexNC(H, K);
end);

# The members of H that fix the point 1, when the generators of its presentation act by these lists.
BindGlobal("RAAG_StabiliserIn", function(H, permutations)
  local generators, free;
  if RAAG_IsEvidentlyWhole(H) then
    return RAAG_SubgroupByComplex(H, {} -> RAAG_Stabiliser(RAAG_Handle(H), permutations));
  fi;
  generators := RAAG_Presentation(H).generators;
  free := RAAG_Handle(RAAG_Group(Length(generators), [], true));
  return SubgroupNC(H, List(List(RAAG_ComplexGenerators(RAAG_Stabiliser(free, permutations), free), RAAG_Letters),
    RAAG_Substitution(generators, One(H))));
end);
