# Quotients and subgroups of small index, through the presentation.

BindGlobal("RAAG_Presented", G -> Range(IsomorphismFpGroup(G)));

# A map from the presented group, as one from G.
BindGlobal("RAAG_FromPresented", {G, map} -> GroupHomomorphismByImagesNC(G, Range(map), GeneratorsOfGroup(G),
  List(GeneratorsOfGroup(RAAG_Presented(G)), x -> ImagesRepresentative(map, x))));

InstallOtherMethod(GQuotients, [IsRightAngledArtinGroup, IsGroup], RAAG_RANK,
  {G, Q} -> List(GQuotients(RAAG_Presented(G), Q), map -> RAAG_FromPresented(G, map)));

InstallMethod(MaximalAbelianQuotient, [IsRightAngledArtinGroup], RAAG_RANK,
  G -> RAAG_FromPresented(G, MaximalAbelianQuotient(RAAG_Presented(G))));

InstallOtherMethod(LowIndexSubgroups, [IsRightAngledArtinGroup, IsPosInt], RAAG_RANK,
  {G, index} -> List(LowIndexSubgroupsFpGroup(RAAG_Presented(G), index), function(presented)
  local H;
  H := SubgroupNC(G, List(GeneratorsOfGroup(presented), w -> RaagElement(G, RAAG_FreeLetters(w))));
  SetIndexInWholeGroup(H, IndexInWholeGroup(presented));
  return H;
end));

InstallOtherMethod(\/, [IsRightAngledArtinGroup, IsList], RAAG_RANK, function(G, relators)
  RAAG_RequireElements(G, relators);
  return RAAG_Presented(G) / List(relators, g -> ImagesRepresentative(IsomorphismFpGroup(G), g));
end);
