# What any subgroup can answer. GAP's generic methods would list its elements for ever.

# Two elements that do not commute generate a free group (Baudisch).
Perform([IsSolvableGroup, IsNilpotentGroup, IsSupersolvableGroup, IsPolycyclicGroup], function(property)
  RAAG_Install(property, [IsRaagSubgroup], RAAG_RANK, IsCommutative);
end);

# Any other subgroup maps onto the integers.
RAAG_Install(IsPerfectGroup, [IsRaagSubgroup], RAAG_RANK, IsFinite);
RAAG_Install(IsSimpleGroup, [IsRaagSubgroup], RAAG_RANK, ReturnFalse);

# A finite class or coset has one element.
Perform([RAAG_IsClass, RAAG_IsCoset, RAAG_IsDoubleCoset], function(filter)
  local listing;
  RAAG_Install(Size, [filter], RAAG_RANK, function(collection)
    if IsFinite(collection) then
      return 1;
    fi;
    return infinity;
  end);
  for listing in [AsList, AsSSortedList, AsSSortedListNonstored, Enumerator, EnumeratorSorted] do
    RAAG_Install(listing, [filter], RAAG_RANK, function(collection)
      if IsFinite(collection) then
        return [Representative(collection)];
      elif IsRightCoset(collection) or IsDoubleCoset(collection) then
        ErrorNoReturn("raag: an infinite coset cannot be listed; use its Representative");
      fi;
      ErrorNoReturn("raag: an infinite group or class cannot be listed; see IteratorOfClasses");
    end);
  od;
end);

RAAG_InstallAny(ConjugacyClasses, [IsRaagSubgroup], RAAG_RANK, H -> List(AsList(H), g -> ConjugacyClass(H, g)));

# The numbers of the group's generators that, or whose inverses, are among a subgroup's generators.
DeclareAttribute("RAAG_StandardGenerators", IsRaagSubgroup);
RAAG_InstallAny(RAAG_StandardGenerators, [IsRaagSubgroup],
  H -> Set(Filtered(GeneratorsOfGroup(H), g -> Length(g) = 1), g -> AbsInt(Letters(g)[1])));

BindGlobal("RAAG_HasStandardSupport", function(H, g)
  if RAAG_HasOrders(g) then
    return ForAll(RAAG_Letters(g), letter -> AbsInt(letter) in RAAG_StandardGenerators(H));
  fi;
  return ForAll(RAAG_Support(g), i -> i in RAAG_StandardGenerators(H));
end);

# Whether those generate the subgroup. It then holds just the elements with their support.
DeclareAttribute("RAAG_IsStandard", IsRaagSubgroup);
RAAG_InstallAny(RAAG_IsStandard, [IsRaagSubgroup], H -> ForAll(GeneratorsOfGroup(H), g -> RAAG_HasStandardSupport(H, g)));

BindGlobal("RAAG_IsEvidentlyWhole",
  H -> IsRaagGraphProduct(H) or (HasGeneratorsOfGroup(H)
    and Length(RAAG_StandardGenerators(H)) = Length(RAAG_Family(H)!.generators)));

# The position of the only generator that is not the identity, or fail. Such a subgroup need not be convex.
# The short cuts for it rest on logarithms and unique roots, so it is fail with finite orders too.
BindGlobal("RAAG_OnlyGenerator", function(H)
  local positions;
  if HasGeneratorsOfGroup(H) and not RAAG_HasOrders(H) then
    positions := PositionsProperty(GeneratorsOfGroup(H), h -> not IsOne(h));
    if Length(positions) = 1 then
      return positions[1];
    fi;
  fi;
  return fail;
end);

# The standard generators that commute with all the others. They generate a standard subgroup's centre.
BindGlobal("RAAG_CentralGenerators", function(H)
  local components;
  components := PilingComponents(RAAG_Element(RAAG_Handle(H), RAAG_StandardGenerators(H)));
  return RAAG_Family(H)!.generators{Concatenation(Filtered(components, component -> Length(component) = 1))};
end);

RAAG_InstallAny(Centre, [IsRaagSubgroup], RAAG_RANK, function(H)
  if RAAG_HasOrders(H) or not RAAG_IsStandard(H) then
    return Centralizer(H, H);
  fi;
  return SubgroupNC(H, RAAG_CentralGenerators(H));
end);

RAAG_InstallAny(IsCommutative, [IsRaagSubgroup], RAAG_RANK, function(H)
  if RAAG_HasOrders(H) or not RAAG_IsStandard(H) then
    TryNextMethod();
  fi;
  return Length(RAAG_CentralGenerators(H)) = Length(RAAG_StandardGenerators(H));
end);

# The elements of which a subgroup is the centraliser in the whole group.
DeclareAttribute("RAAG_Centralised", IsRaagSubgroup);

# Whether g lies in H, or fail if that is not known without folding.
BindGlobal("RAAG_Contains", function(H, g)
  local generators;
  if HasRAAG_Kept(H) then
    return RAAG_ComplexContains(RAAG_Opened(H), g);
  elif RAAG_IsEvidentlyWhole(H) or RAAG_HasStandardSupport(H, g) then
    return true;
  elif HasRAAG_Centralised(H) then
    return ForAll(RAAG_Centralised(H), h -> g * h = h * g);
  elif RAAG_IsStandard(H) then
    return false;
  fi;
  generators := GeneratorsOfGroup(H);
  if g in generators or g^-1 in generators then
    return true;
  elif RAAG_OnlyGenerator(H) <> fail then
    return RAAG_Logarithm(g, generators[RAAG_OnlyGenerator(H)]) <> fail;
  fi;
  return fail;
end);

RAAG_InstallAny(\in, IsElmsColls, [IsRaagElement, IsRaagSubgroup], RAAG_RANK, function(g, H)
  local answer;
  answer := RAAG_Contains(H, g);
  if answer = fail then
    return RAAG_ComplexContains(RAAG_Complex(H), g);
  fi;
  return answer;
end);

RAAG_InstallAny(IsSubset, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(H, K)
  if HasRAAG_Kept(H) and HasRAAG_Kept(K) then
    return RAAG_ComplexIsInside(RAAG_Opened(K), RAAG_Opened(H));
  elif RAAG_IsEvidentlyWhole(H) then
    return true;
  fi;
  return ForAll(GeneratorsOfGroup(K), k -> k in H);
end);

# An answer that needs no folding comes first.
RAAG_InstallAny(\=, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK,
  {H, K} -> not (HasGeneratorsOfGroup(H) and ForAny(GeneratorsOfGroup(H), h -> RAAG_Contains(K, h) = false))
    and IsSubset(H, K) and IsSubset(K, H));

# Equal subgroups have the same complex, and so the same presentation. GAP's own order would list their elements.
DeclareAttribute("RAAG_SortKey", IsRaagSubgroup);
RAAG_Install(RAAG_SortKey, [IsRaagSubgroup], H -> RAAG_ComplexPresentation(RAAG_Complex(H), RAAG_Handle(H))[1]);

RAAG_Install(\<, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK,
  {H, K} -> not IsIdenticalObj(H, K) and RAAG_SortKey(H) < RAAG_SortKey(K));

RAAG_InstallAny(Intersection2, IsIdenticalObj, [IsRaagSubgroup, IsRaagSubgroup], RAAG_RANK, function(H, K)
  local isEvidentlyIn;
  isEvidentlyIn := {A, B} -> RAAG_IsEvidentlyWhole(B)
    or (HasGeneratorsOfGroup(A) and ForAll(GeneratorsOfGroup(A), a -> RAAG_Contains(B, a) = true));
  if isEvidentlyIn(H, K) then
    return H;
  elif isEvidentlyIn(K, H) then
    return K;
  fi;
  return RAAG_SubgroupByComplex(RAAG_Whole(H), {} -> RAAG_ComplexIntersection(RAAG_Complex(H), RAAG_Complex(K)));
end);

# A product of random generators and inverses: 20 or 21 of them, or as many as the option radius says.
# In a finite group it is uniform instead. GAP's product replacement would give ever longer words.
InstallMethodWithRandomSource(Random, "for a random source and a subgroup of a right-angled Artin group",
  [IsRandomSource, IsRaagSubgroup], RAAG_RANK, function(source, H)
  local generators, count;
  generators := GeneratorsOfGroup(H);
  count := ValueOption("radius");
  if count = fail and RAAG_HasOrders(H) and IsFinite(H) then
    return Product(generators, h -> h^Random(source, 1, Order(h)), One(H));
  elif count = fail then
    count := Random(source, 20, 21);
  elif not IsInt(count) or count < 0 then
    ResetOptionsStack();
    ErrorNoReturn("raag: radius must be a non-negative integer");
  fi;
  if IsEmpty(generators) then
    return One(H);
  fi;
  return RAAG_Element(RAAG_Handle(H),
    Concatenation(List([1 .. count], i -> Letters(Random(source, generators)^Random(source, [-1, 1])))));
end);

RAAG_InstallAny(PseudoRandom, [IsRaagSubgroup], RAAG_RANK, Random);
