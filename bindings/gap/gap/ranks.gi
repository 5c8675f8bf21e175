# Least sets of generators, and free bases.

# The generators of a presentation of H that GAP has shortened, and whether it has no relators.
DeclareAttribute("RAAG_Simplified", IsRaagSubgroup);
RAAG_Install(RAAG_Simplified, [IsRaagSubgroup], function(H)
  local simplify;
  if RAAG_IsEvidentlyWhole(H) then
    return rec(generators := RAAG_Family(H)!.generators, isFree := not RAAG_HasRelations(H));
  elif IsEmpty(RAAG_Presentation(H).relators) then
    return rec(generators := RAAG_Presentation(H).generators, isFree := true);
  fi;
  simplify := IsomorphismSimplifiedFpGroup(RAAG_Presented(H));
  return rec(isFree := IsEmpty(RelatorsOfFpGroup(Range(simplify))), generators := List(GeneratorsOfGroup(Range(simplify)),
    x -> PreImagesRepresentative(IsomorphismFpGroup(H), PreImagesRepresentative(simplify, x))));
end);

RAAG_Install(MinimalGeneratingSet, [IsRaagSubgroup], RAAG_RANK, function(H)
  local least;
  if RAAG_IsEvidentlyWhole(H) or RAAG_Simplified(H).isFree then
    return RAAG_Simplified(H).generators;
  fi;
  # No set of generators is smaller than the rank of the abelianisation.
  least := First([RAAG_Simplified(H).generators, GeneratorsOfGroup(H)],
    generators -> Length(generators) = Number(AbelianInvariants(H), n -> n = 0));
  if least = fail then
    RAAG_Refuse("no set of generators of this subgroup is known to be least; AbelianInvariants gives a lower bound");
  fi;
  return least;
end);

RAAG_Install(Rank, [IsRaagSubgroup], H -> Length(MinimalGeneratingSet(H)));

RAAG_Install(FreeGeneratorsOfGroup, [IsRaagSubgroup], RAAG_RANK, function(H)
  if not RAAG_Simplified(H).isFree then
    RAAG_Refuse("this group's presentation has relators, so no free basis is known; use MinimalGeneratingSet");
  fi;
  # FGA would else make the basis the generators, and Factorization counts by those of the complex.
  GeneratorsOfGroup(H);
  return RAAG_Simplified(H).generators;
end);

RAAG_Install(RankOfFreeGroup, [IsRaagSubgroup], RAAG_RANK, H -> Length(FreeGeneratorsOfGroup(H)));
