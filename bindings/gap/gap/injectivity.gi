# Whether a map is injective. The library decides it for a map from a whole group. It holds no map from a
# subgroup, so those are tested here.

# The matrix of a map between whole groups on their abelianisations.
BindGlobal("RAAG_AbelianMatrix",
  map -> List(RAAG_Family(Source(map))!.generators, g -> RAAG_ExponentSums(ImagesRepresentative(map, g))));

# Whether two different products of at most two of the first generators have one image.
BindGlobal("RAAG_EvidentlyCollapses", function(map)
  local steps, ball;
  steps := GeneratorsOfGroup(Source(map));
  steps := steps{[1 .. Minimum(Length(steps), 20)]};
  steps := Union([One(Source(map))], steps, List(steps, Inverse));
  ball := SetX(steps, steps, \*);
  return Length(Set(ball, g -> ImagesRepresentative(map, g))) < Length(ball);
end);

# The images as elements of one of our groups, if they are words of one of GAP's free groups.
BindGlobal("RAAG_OwnElements", function(images)
  local words, free;
  if IsRaagElementCollection(images) then
    return images;
  fi;
  words := List(images, LetterRepAssocWord);
  free := RAAG_Group(Maximum(List(Concatenation(words), AbsInt)), [], true);
  return List(words, word -> RaagElement(free, word));
end);

# true, false, or fail at the limit.
BindGlobal("RAAG_IsInjectiveOnWhole", function(map)
  local images, handle, answer;
  if RAAG_IsNative(map) then
    handle := RAAG_MapHandle(map);
  else
    images := RAAG_OwnElements(List(RAAG_Family(Source(map))!.generators, g -> ImagesRepresentative(map, g)));
    handle := RAAG_NewMap(RAAG_Handle(Source(map)), FamilyObj(images[1])!.handle, images);
  fi;
  answer := RAAG_MapIsInjective(handle, RAAG_Limit());
  if answer <> fail then
    return answer;
  fi;
  # The library has these two tests too, but it bounds their work: it takes no determinant at a high rank.
  if RAAG_IsBetweenWholes(map) and Source(map) = Range(map) and DeterminantMat(RAAG_AbelianMatrix(map)) <> 0 then
    return true;
  elif RAAG_EvidentlyCollapses(map) then
    return false;
  fi;
  return fail;
end);

# The same answers. It is injective when the way back from the image keeps the image's relations.
BindGlobal("RAAG_IsInjectiveOnSubgroup", function(map)
  local given, images, back;
  if RAAG_EvidentlyCollapses(map) then
    return false;
  fi;
  given := MappingGeneratorsImages(map);
  images := RAAG_OwnElements(given[2]);
  back := GroupGeneralMappingByImagesNC(Group(images), Source(map), images, given[1]);
  if RAAG_OnlyGenerator(RAAG_Domain(back)) = fail and RAAG_TryComplex(RAAG_Domain(back)) = fail then
    return fail;
  fi;
  return IsSingleValued(back);
end);

RAAG_Install(IsInjective, [IsGroupHomomorphism], RAAG_RANK, function(map)
  local answer;
  if not RAAG_IsFromOurs(map) then
    TryNextMethod();
  elif IsFinite(Source(map)) then
    return true;
  elif RAAG_HasFiniteImage(map) or (HasIsCommutative(Range(map)) and IsCommutative(Range(map))
      and not IsCommutative(Source(map))) then
    return false;
  elif not (IsRaagElementCollection(Range(map)) or IsAssocWordCollection(Range(map))) then
    RAAG_Refuse("cannot decide whether this map is injective; map into a right-angled Artin group or a finite group");
  elif RAAG_IsEvidentlyWhole(Source(map)) then
    answer := RAAG_IsInjectiveOnWhole(map);
  else
    answer := RAAG_IsInjectiveOnSubgroup(map);
  fi;
  if answer <> fail then
    return answer;
  elif IsRaagElementCollection(Range(map)) and RAAG_HasRelations(Range(map)) then
    RAAG_Refuse("cannot decide whether the map is injective: its image is not convex, or needs a higher raagLimit; ",
      "an endomorphism is bijective exactly when IsSurjective");
  fi;
  RAAG_Refuse("cannot decide within the limit whether the map is injective; raise raagLimit");
end);
