# Listing the cosets of a subgroup of finite index.

# What would list the cosets of K in H checks first that they are few enough.
BindGlobal("RAAG_RequireFewCosets", function(H, K)
  if IndexNC(H, K) > 1000 then
    RAAG_Refuse("the index is ", IndexNC(H, K), ", but at most 1000 cosets are listed; ",
      "work in the range of IsomorphismFpGroup");
  fi;
end);

# An element of each right coset of K in H. It takes quadratic time.
BindGlobal("RAAG_ListCosets", function(H, K)
  local representatives, representative, generator, product;
  representatives := [One(H)];
  for representative in representatives do
    for generator in GeneratorsOfGroup(H) do
      product := representative * generator;
      if not ForAny(representatives, other -> product / other in K) then
        Add(representatives, product);
      fi;
    od;
  od;
  return representatives;
end);

RAAG_Install(RightTransversalOp, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(H, K)
  RAAG_RequireFewCosets(H, K);
  return Objectify(NewType(FamilyObj(H), RAAG_IsTransversal and IsList and IsDuplicateFreeList and IsAttributeStoringRep),
    rec(group := H, subgroup := K, representatives := RAAG_ListCosets(H, K)));
end);

RAAG_Install(\[\], [RAAG_IsTransversal and IsList, IsPosInt], {T, i} -> T!.representatives[i]);
RAAG_Install(PositionCanonical, IsCollsElms, [RAAG_IsTransversal and IsList, IsRaagElement],
  {T, g} -> PositionProperty(T!.representatives, other -> g / other in T!.subgroup));

RAAG_Install(RightCosetsNC, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK,
  {H, K} -> List(RightTransversal(H, K), t -> RightCoset(K, t)));

BindGlobal("RAAG_CosetAction", function(H, K)
  local T, permutations;
  T := RightTransversal(H, K);
  permutations := List(GeneratorsOfGroup(H), h -> PermList(List(T, t -> PositionCanonical(T, t * h))));
  return GroupHomomorphismByImagesNC(H, Group(permutations, ()), GeneratorsOfGroup(H), permutations);
end);

RAAG_Install(FactorCosetAction, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, RAAG_CosetAction);
RAAG_Install(NaturalHomomorphismByNormalSubgroupOp, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK,
  RAAG_CosetAction);

# The index is finite, so GAP's enumeration of cosets ends.
RAAG_Install(CosetTableInWholeGroup, [IsRaagSubgroup], RAAG_RANK, function(K)
  local iso;
  if IndexInWholeGroup(K) > 10^6 then
    RAAG_Refuse("the index is ", IndexInWholeGroup(K), ", but a coset table has at most 1000000 cosets");
  elif IsEmpty(RAAG_Family(K)!.generators) then
    return [];
  fi;
  iso := IsomorphismFpGroup(RAAG_Whole(K));
  return CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(Range(iso)), RelatorsOfFpGroup(Range(iso)),
    List(GeneratorsOfGroup(K), k -> UnderlyingElement(ImagesRepresentative(iso, k))) : max := 2^40);
end);

# It has a row for each generator of H, and one for its inverse.
RAAG_Install(CosetTable, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(H, K)
  local T, table;
  if IsRaagGraphProduct(H) then
    return CosetTableInWholeGroup(K);
  fi;
  IndexOp(H, K);  # It refuses a K that is not in H.
  T := RightTransversal(H, K);
  table := ListX(GeneratorsOfGroup(H), [1, -1], {h, sign} -> List(T, t -> PositionCanonical(T, t * h^sign)));
  if not IsEmpty(table) then
    StandardizeTable(table);
  fi;
  return table;
end);
