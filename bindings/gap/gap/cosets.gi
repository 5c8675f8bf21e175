# Indices, cosets, and the stabilisers of points.

InstallMethod(IndexInWholeGroup, [IsRaagSubgroup], RAAG_RANK, function(H)
  if RAAG_IsEvidentlyWhole(H) then
    return 1;
  elif HasGeneratorsOfGroup(H) and Length(GeneratorsOfGroup(H)) < Length(RAAG_Family(H)!.generators)
      or RAAG_ComplexIndex(RAAG_Complex(H)) = 0 then
    return infinity;
  fi;
  return RAAG_ComplexIndex(RAAG_Complex(H));
end);

# An element of each right coset of K in H, or fail past `most` of them. It takes quadratic time.
BindGlobal("RAAG_ListCosets", function(H, K, most)
  local representatives, representative, generator, product;
  representatives := [One(H)];
  for representative in representatives do
    for generator in GeneratorsOfGroup(H) do
      product := representative * generator;
      if not ForAny(representatives, other -> product / other in K) then
        Add(representatives, product);
      fi;
      if Length(representatives) > most then
        return fail;
      fi;
    od;
  od;
  return representatives;
end);

InstallMethod(IndexNC, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(H, K)
  local presentation, copy, cosets;
  if IndexInWholeGroup(H) < infinity then
    if IndexInWholeGroup(K) = infinity then
      return infinity;
    fi;
    return IndexInWholeGroup(K) / IndexInWholeGroup(H);
  fi;
  presentation := RAAG_Presentation(H);
  if ForAll(presentation.relators, w -> Length(w) = 4 and w{[3, 4]} = -w{[1, 2]}) then
    copy := RAAG_Group(Length(presentation.generators), List(presentation.relators, w -> w{[1, 2]}), true);
    return IndexInWholeGroup(SubgroupNC(copy, List(GeneratorsOfGroup(K), k -> RaagElement(copy, presentation.rewrite(k)))));
  fi;
  cosets := RAAG_ListCosets(H, K, 200);
  if cosets = fail then
    RAAG_Refuse("the index is over 200, and may be infinite; try in the range of IsomorphismFpGroup");
  fi;
  return Length(cosets);
end);

InstallMethod(IndexOp, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(H, K)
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

# What would list the cosets of K in H checks first that they are few enough.
BindGlobal("RAAG_RequireFewCosets", function(H, K)
  if IndexNC(H, K) > 1000 then
    RAAG_Refuse("the index is ", IndexNC(H, K), ", but at most 1000 cosets are listed; ",
      "work in the range of IsomorphismFpGroup");
  fi;
end);

InstallMethod(RightTransversalOp, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(H, K)
  RAAG_RequireFewCosets(H, K);
  return Objectify(NewType(FamilyObj(H), RAAG_IsTransversal and IsList and IsDuplicateFreeList and IsAttributeStoringRep),
    rec(group := H, subgroup := K, representatives := RAAG_ListCosets(H, K, infinity)));
end);

InstallMethod(\[\], [RAAG_IsTransversal and IsList, IsPosInt], {T, i} -> T!.representatives[i]);
InstallMethod(PositionCanonical, IsCollsElms, [RAAG_IsTransversal and IsList, IsRaagElement],
  {T, g} -> PositionProperty(T!.representatives, other -> g / other in T!.subgroup));

InstallMethod(RightCosetsNC, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK,
  {H, K} -> List(RightTransversal(H, K), t -> RightCoset(K, t)));

BindGlobal("RAAG_CosetAction", function(H, K)
  local T, permutations;
  T := RightTransversal(H, K);
  permutations := List(GeneratorsOfGroup(H), h -> PermList(List(T, t -> PositionCanonical(T, t * h))));
  return GroupHomomorphismByImagesNC(H, Group(permutations, ()), GeneratorsOfGroup(H), permutations);
end);

InstallMethod(FactorCosetAction, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, RAAG_CosetAction);
InstallMethod(NaturalHomomorphismByNormalSubgroupOp, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK,
  RAAG_CosetAction);
