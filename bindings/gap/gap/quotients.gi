# Quotients and subgroups of small index, through the presentation.

BindGlobal("RAAG_Presented", G -> Range(IsomorphismFpGroup(G)));

# A map from the presented group, as one from H.
BindGlobal("RAAG_FromPresented", {H, map} -> GroupHomomorphismByImagesNC(H, Range(map), RAAG_Presentation(H).generators,
  List(GeneratorsOfGroup(RAAG_Presented(H)), x -> ImagesRepresentative(map, x))));

RAAG_Install(GQuotients, [IsRaagSubgroup, IsGroup], RAAG_RANK,
  {H, Q} -> List(GQuotients(RAAG_Presented(H), Q), map -> RAAG_FromPresented(H, map)));

RAAG_Install(MaximalAbelianQuotient, [IsRaagSubgroup], RAAG_RANK,
  H -> RAAG_FromPresented(H, MaximalAbelianQuotient(RAAG_Presented(H))));

RAAG_Install(LowIndexSubgroups, [IsRaagSubgroup, IsPosInt], RAAG_RANK, function(H, index)
  if IsFinite(H) then
    return [H];
  fi;
  return List(LowIndexSubgroupsFpGroup(RAAG_Presented(H), index), function(presented)
    local K;
    K := SubgroupNC(H, List(GeneratorsOfGroup(presented), w -> PreImagesRepresentative(IsomorphismFpGroup(H), w)));
    if RAAG_IsEvidentlyWhole(H) then
      SetIndexInWholeGroup(K, IndexInWholeGroup(presented));
    fi;
    return K;
  end);
end);

RAAG_Install(\/, [IsRaagGraphProduct, IsList], RAAG_RANK, function(G, relators)
  RAAG_RequireElements(G, relators);
  return RAAG_Presented(G) / List(relators, g -> ImagesRepresentative(IsomorphismFpGroup(G), g));
end);
