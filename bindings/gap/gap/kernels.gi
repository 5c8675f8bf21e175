# Inverses, preimages and kernels.

# The inverse of a map between whole groups, or fail.
DeclareAttribute("RAAG_Inverse", IsGeneralMapping);
RAAG_Install(RAAG_Inverse, [IsGeneralMapping], function(map)
  local handle;
  handle := RAAG_MapInverse(RAAG_MapHandle(map), RAAG_Limit());
  if handle = fail then
    return fail;
  fi;
  return RAAG_MapByHandle(Range(map), Source(map), handle);
end);

BindGlobal("RAAG_IsBetweenWholes", map -> RAAG_IsNative(map) and RAAG_IsEvidentlyWhole(Range(map)));
BindGlobal("RAAG_IsIsomorphism", map -> RAAG_IsBetweenWholes(map) and RAAG_Inverse(map) <> fail);

# These groups are Hopfian: a map of one onto itself is bijective. With finite orders, GAP asks the image instead.
RAAG_InstallAny(IsSurjective, [IsGroupHomomorphism], RAAG_RANK, function(map)
  if RAAG_HasOrders(map) then
    TryNextMethod();
  elif RAAG_IsIsomorphism(map) then
    return true;
  elif RAAG_IsBetweenWholes(map) and Source(map) = Range(map) then
    return false;
  fi;
  TryNextMethod();
end);

RAAG_Install(InverseGeneralMapping, [IsGroupHomomorphism and IsGroupGeneralMappingByImages], RAAG_RANK, function(map)
  if not RAAG_IsIsomorphism(map) then
    TryNextMethod();
  fi;
  SetInverseGeneralMapping(RAAG_Inverse(map), map);
  return RAAG_Inverse(map);
end);

# Whether the image is known to be finite. Asking that of a finitely presented group may never end.
BindGlobal("RAAG_HasFiniteImage", function(map)
  local range;
  range := Range(map);
  if HasIsFinite(range) and IsFinite(range) or ForAll(MappingGeneratorsImages(map)[2], IsOne) then
    return true;
  fi;
  return IsMatrixGroup(range) and IsFinite(ImagesSource(map));
end);

RAAG_InstallAny(PreImagesRepresentative, FamRangeEqFamElm, [IsGroupGeneralMappingByImages, IsRaagElement], RAAG_RANK,
  function(map, g)
  local given, word;
  if not RAAG_HasOrders(map) and RAAG_IsIsomorphism(map) then
    return ImagesRepresentative(RAAG_Inverse(map), g);
  fi;
  given := MappingGeneratorsImages(map);
  if not IsBound(map!.raagImage) then
    map!.raagImage := GroupWithGenerators(given[2], One(g));
  fi;
  word := RAAG_Expressed(map!.raagImage, g);
  if word = fail then
    return fail;
  fi;
  return RAAG_Substitution(given[1], One(Source(map)))(word);
end);

BindGlobal("RAAG_PreImage", function(map, U)
  local image, cosets, order;
  if not RAAG_HasFiniteImage(map) then
    RAAG_Refuse("a preimage of infinite index is seldom finitely generated; test IsOne(Image(map, g)), ",
      "or map to a group that is known to be finite");
  fi;
  image := ImagesSource(map);
  if IsTrivial(image) then
    return Source(map);
  fi;
  U := Intersection(image, U);
  if IndexNC(image, U) > 10^6 then
    RAAG_Refuse("the preimage has index ", IndexNC(image, U), ", past the limit of 1000000; use a smaller quotient");
  fi;
  cosets := RightTransversal(image, U);
  # The subgroup itself must be the point 1.
  order := MappingPermListList([PositionCanonical(cosets, One(image))], [1]);
  return RAAG_StabiliserIn(Source(map), List(RAAG_Presentation(Source(map)).generators,
    g -> ListPerm(Permutation(ImagesRepresentative(map, g), cosets, OnRight)^order, Length(cosets))));
end);

RAAG_Install(KernelOfMultiplicativeGeneralMapping, [IsGroupHomomorphism], RAAG_RANK, function(map)
  if not RAAG_IsFromOurs(map) then
    TryNextMethod();
  elif (HasIsInjective(map) or IsRaagElementCollection(Range(map))) and IsInjective(map) then
    return TrivialSubgroup(Source(map));
  fi;
  return RAAG_PreImage(map, TrivialSubgroup(Range(map)));
end);

RAAG_Install(PreImagesSet, CollFamRangeEqFamElms, [IsGroupHomomorphism, IsGroup], RAAG_RANK, function(map, U)
  if not RAAG_IsFromOurs(map) then
    TryNextMethod();
  elif RAAG_IsIsomorphism(map) or (HasIsBijective(map) and IsBijective(map)) then
    return SubgroupNC(Source(map), List(GeneratorsOfGroup(U), u -> PreImagesRepresentative(map, u)));
  elif IsIdenticalObj(U, Range(map)) then
    return Source(map);
  fi;
  return RAAG_PreImage(map, U);
end);

# The stabiliser of a point, when the generators act through a finite group.
RAAG_Install(StabilizerOp, [IsRaagSubgroup, IsObject, IsList, IsPermCollection and IsList, IsFunction], RAAG_RANK,
  function(H, point, generators, images, action)
  local map;
  map := GroupHomomorphismByImages(H, Group(images), generators, images);
  if map = fail then
    RAAG_Refuse("the permutations break a relation, so they give no action");
  fi;
  return RAAG_PreImage(map, Stabilizer(Range(map), point, action));
end);
