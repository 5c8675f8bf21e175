# The complex of a convex subgroup, which is folded when it is first wanted.

# A subgroup or a map keeps a record with its handle, and a function `make` that gives the handle again,
# since a restored workspace has lost it.
DeclareAttribute("RAAG_Kept", IsObject, "mutable");

BindGlobal("RAAG_Opened", function(object)
  local kept;
  kept := RAAG_Kept(object);
  if not RAAG_IsOpen(kept.handle) then
    kept.handle := kept.make();
  fi;
  return kept.handle;
end);

# GAP's collector cannot see the complexes, so a loop that made large ones would never start it.
BindGlobal("RAAG_Unseen", rec(cells := 0));

BindGlobal("RAAG_KeepComplex", function(H, handle, make)
  SetRaagCells(H, RAAG_ComplexCells(handle));
  SetRAAG_Kept(H, rec(handle := handle, make := make));
  RAAG_Unseen.cells := RAAG_Unseen.cells + Sum(RaagCells(H));
  if RAAG_Unseen.cells > 10^7 then
    RAAG_Unseen.cells := 0;
    CollectGarbage(true);
  fi;
end);

# Whether two generators of the whole group commute. If none do, every finitely generated subgroup is convex.
BindGlobal("RAAG_HasRelations", H -> RAAG_PairCount(RAAG_Handle(H), true) > 0);

# The complex, or fail at the limit. A limit that was too low is not tried twice.
BindGlobal("RAAG_TryComplex", function(H)
  local limit, make, handle;
  if not HasRAAG_Kept(H) then
    limit := RAAG_Limit();
    if IsBound(H!.raagFailedAt) and H!.raagFailedAt >= limit then
      return fail;
    fi;
    make := {} -> RAAG_Fold(RAAG_Handle(H), GeneratorsOfGroup(H), limit);
    handle := make();
    if handle = fail then
      H!.raagFailedAt := limit;
      return fail;
    fi;
    RAAG_KeepComplex(H, handle, make);
  fi;
  return RAAG_Opened(H);
end);

BindGlobal("RAAG_Complex", function(H)
  if RAAG_TryComplex(H) = fail then
    RAAG_Refuse("folding passed its limit of ", RAAG_Limit(), " steps: the subgroup is not convex, ",
      "or needs a higher limit (the option raagLimit)");
  fi;
  return RAAG_Opened(H);
end);

# The subgroup of G whose complex `make` gives, or fail if that does. Its generators can be far larger, so they
# wait until asked for.
BindGlobal("RAAG_SubgroupByComplex", function(G, make)
  local handle, H;
  handle := make();
  if handle = fail then
    return fail;
  fi;
  H := Objectify(NewType(FamilyObj(G), IsGroup and IsFinitelyGeneratedGroup and IsAttributeStoringRep), rec());
  SetOne(H, One(G));
  SetParent(H, G);
  RAAG_KeepComplex(H, handle, make);
  return H;
end);

RAAG_InstallAny(GeneratorsOfMagmaWithInverses, [IsRaagSubgroup and HasRAAG_Kept],
  H -> RAAG_ComplexGenerators(RAAG_Opened(H), RAAG_Handle(H)));

RAAG_InstallAny(RaagCells, [IsRaagSubgroup], H -> RAAG_ComplexCells(RAAG_Complex(H)));
