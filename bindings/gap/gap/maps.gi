# Homomorphisms from our groups and their subgroups. GAP has no filter for these, so each method
# looks at the source first.

BindGlobal("RAAG_IsFromOurs", map -> IsRaagElementCollection(Source(map)));

# The subgroup on whose generators a map is given.
DeclareAttribute("RAAG_Domain", IsGeneralMapping);
RAAG_InstallAny(RAAG_Domain, [IsGeneralMapping], function(map)
  local source, generators;
  source := Source(map);
  generators := MappingGeneratorsImages(map)[1];
  if generators = GeneratorsOfGroup(source) then
    return source;
  fi;
  return GroupWithGenerators(generators, One(source));
end);

# The images of the generators of the domain's presentation.
DeclareAttribute("RAAG_Images", IsGeneralMapping);
RAAG_InstallAny(RAAG_Images, [IsGeneralMapping], function(map)
  local domain, substitute;
  domain := RAAG_Domain(map);
  if GeneratorsOfGroup(domain) = RAAG_Family(domain)!.generators then
    return MappingGeneratorsImages(map)[2];
  fi;
  substitute := RAAG_Substitution(MappingGeneratorsImages(map)[2], One(Range(map)));
  return List(RAAG_Presentation(domain).generators, g -> substitute(RAAG_Expressed(domain, g)));
end);

# The function that takes letters in those generators to their image.
DeclareAttribute("RAAG_Evaluation", IsGeneralMapping);
RAAG_InstallAny(RAAG_Evaluation, [IsGeneralMapping], map -> RAAG_Substitution(RAAG_Images(map), One(Range(map))));

# Whether x^n is the identity. A high power of an element of infinite order would be too long.
BindGlobal("RAAG_PowerIsOne", function(x, n)
  if n <= 1000 then
    return IsOne(x^n);
  fi;
  return Order(x) < infinity and n mod Order(x) = 0;
end);

RAAG_InstallAny(IsSingleValued, [IsGroupGeneralMappingByImages], RAAG_RANK, function(map)
  local presentation, given, orders;
  if not RAAG_IsFromOurs(map) then
    TryNextMethod();
  fi;
  presentation := RAAG_Presentation(RAAG_Domain(map));
  given := MappingGeneratorsImages(map);
  orders := RAAG_Family(Source(map))!.orders;
  return ForAll(PositionsProperty(orders, IsPosInt), i -> RAAG_PowerIsOne(RAAG_Images(map)[i], orders[i]))
    and ForAll(presentation.relators, relator -> IsOne(RAAG_Evaluation(map)(relator)))
    and (given[1] = presentation.generators
      or List(given[1], g -> RAAG_Evaluation(map)(presentation.rewrite(g))) = given[2]);
end);

# Whether the library itself can hold the map: it goes from a whole group into one of ours.
BindGlobal("RAAG_IsNative", map -> IsRaagElementCollection(Range(map)) and RAAG_IsFromOurs(map)
  and RAAG_IsEvidentlyWhole(Source(map)) and IsGroupHomomorphism(map));

BindGlobal("RAAG_MapHandle", function(map)
  local images;
  if not HasRAAG_Kept(map) then
    images := List(RAAG_Family(Source(map))!.generators, g -> ImagesRepresentative(map, g));
    SetRAAG_Kept(map,
      rec(handle := fail, make := {} -> RAAG_NewMap(RAAG_Handle(Source(map)), RAAG_Handle(Range(map)), images)));
  fi;
  return RAAG_Opened(map);
end);

# A map that the library made may know its kind and its inverse, which its images alone would not bring back.
BindGlobal("RAAG_MapByHandle", function(source, range, handle)
  local map;
  map := GroupHomomorphismByImagesNC(source, range, RAAG_Family(source)!.generators,
    RAAG_MapImages(handle, RAAG_Handle(range)));
  RAAG_StoreMap(handle);
  SetRAAG_Kept(map, rec(handle := handle, make := {} -> RAAG_RestoredMap(handle, RAAG_Handle(source), RAAG_Handle(range))));
  return map;
end);

RAAG_InstallAny(ImagesRepresentative, FamSourceEqFamElm, [IsGroupGeneralMappingByImages, IsRaagElement], RAAG_RANK,
  function(map, g)
  local word;
  if not RAAG_IsEvidentlyWhole(RAAG_Domain(map)) then
    word := RAAG_Presentation(RAAG_Domain(map)).rewrite(g);
  elif IsRaagElementCollection(Range(map)) then
    word := g;  # The kernel module reads its letters in place.
  else
    word := RAAG_Letters(g);
  fi;
  if word = fail then
    return fail;
  fi;
  return RAAG_Evaluation(map)(word);
end);

RAAG_InstallAny(CompositionMapping2, FamSource1EqFamRange2, [IsGroupHomomorphism, IsGroupHomomorphism], RAAG_RANK,
  function(second, first)
  if not (RAAG_IsNative(first) and RAAG_IsNative(second)) then
    TryNextMethod();
  fi;
  return RAAG_MapByHandle(Source(first), Range(second), RAAG_MapThen(RAAG_MapHandle(first), RAAG_MapHandle(second)));
end);

# GAP orders maps by the images of the sorted elements, and the generators are the first of those.
Perform([\=, \<], function(compare)
  RAAG_InstallAny(compare, IsIdenticalObj, [IsGroupHomomorphism, IsGroupHomomorphism], RAAG_RANK, function(f, g)
    local images;
    if not RAAG_IsFromOurs(f) or Source(f) <> Source(g) or Range(f) <> Range(g) then
      TryNextMethod();
    elif compare = \< and not RAAG_IsEvidentlyWhole(Source(f)) then
      RAAG_Refuse("only maps from a whole group are ordered; compare others with =");
    fi;
    images := map -> List(RAAG_Presentation(Source(f)).generators, x -> ImagesRepresentative(map, x));
    return compare(images(f), images(g));
  end);
end);
