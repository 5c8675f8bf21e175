# Finitely presented groups, and homomorphisms given by the images of the generators.

BindGlobal("RAAG_FreeLetters", w -> LetterRepAssocWord(UnderlyingElement(w)));

# F has the generators and the relations of G.
BindGlobal("RAAG_IsomorphismOnto", function(G, F)
  local free, word;
  free := RAAG_Family(FreeGroupOfFpGroup(F));
  word := g -> ElementOfFpGroup(RAAG_Family(F), AssocWordByLetterRep(free, Letters(g)));
  return GroupHomomorphismByFunction(G, F, word, w -> RaagElement(G, RAAG_FreeLetters(w)));
end);

# The pair of generators whose commutator is the relator, up to conjugation and inverses.
BindGlobal("RAAG_CommutingPair", function(relator)
  local w, ends;
  w := LetterRepAssocWord(relator);
  ends := First([1 .. Length(w)], i -> w[i] <> -w[Length(w) + 1 - i]) - 1;
  w := w{[ends + 1 .. Length(w) - ends]};
  if Length(w) <> 4 or w[3] <> -w[1] or w[4] <> -w[2] then
    ErrorNoReturn("raag: the relator ", relator, " is not a commutator of two generators");
  fi;
  return w{[1, 2]};
end);

BindGlobal("RAAG_GroupFromPresentation", function(F)
  local pairs, G;
  if not (IsSubgroupFpGroup(F) and IsGroupOfFamily(F) and IsFinite(GeneratorsOfGroup(F))) then
    ErrorNoReturn("raag: <F> must be a whole free or finitely presented group of finite rank");
  fi;
  pairs := List(Filtered(RelatorsOfFpGroup(F), relator -> not IsOne(relator)), RAAG_CommutingPair);
  G := RAAG_Group(List(FreeGeneratorsOfFpGroup(F), String), pairs, true);
  SetIsomorphismFpGroup(G, RAAG_IsomorphismOnto(G, F));
  return G;
end);

InstallMethod(IsomorphismFpGroup, [IsRightAngledArtinGroup], RAAG_RANK, function(G)
  local free, generators;
  free := FreeGroup(RAAG_Family(G)!.names);
  generators := GeneratorsOfGroup(free);
  return RAAG_IsomorphismOnto(G,
    free / List(CommutingPairs(G), pair -> Comm(generators[pair[1]], generators[pair[2]])));
end);

InstallMethod(RaagElement, "for a word of the presentation", [IsRightAngledArtinGroup, IsMultiplicativeElement],
  function(G, w)
  local F;
  if w in G then
    return w;
  elif HasIsomorphismFpGroup(G) then
    F := Range(IsomorphismFpGroup(G));
    if FamilyObj(w) in [RAAG_Family(F), RAAG_Family(FreeGroupOfFpGroup(F))] then
      return RaagElement(G, RAAG_FreeLetters(w));
    fi;
  fi;
  ErrorNoReturn("raag: <word> does not belong to the presentation of this group");
end);

# The images of the generators under a mapping that is given on just those of a whole group, or fail.
BindGlobal("RAAG_Images", function(map)
  if IsRightAngledArtinGroup(Source(map)) and MappingGeneratorsImages(map)[1] = GeneratorsOfGroup(Source(map)) then
    return MappingGeneratorsImages(map)[2];
  fi;
  return fail;
end);

InstallMethod(IsSingleValued, [IsGroupGeneralMappingByImages], RAAG_RANK, function(map)
  local images;
  images := RAAG_Images(map);
  if images = fail then
    TryNextMethod();
  fi;
  return ForAll(CommutingPairs(Source(map)), pair -> IsOne(Comm(images[pair[1]], images[pair[2]])));
end);

InstallMethod(ImagesRepresentative, FamSourceEqFamElm, [IsGroupGeneralMappingByImages, IsRaagElement], RAAG_RANK,
  function(map, g)
  local images;
  images := RAAG_Images(map);
  if images = fail then
    TryNextMethod();
  fi;
  return RAAG_Substituted(g, images, One(Range(map)));
end);
