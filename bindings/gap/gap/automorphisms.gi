# Inner automorphisms, orders, and the automorphism group.

BindGlobal("RAAG_IsEndomorphism", map -> RAAG_IsFromOurs(map) and Source(map) = Range(map));

# x in H with map(g) = g^x for every g, or fail.
BindGlobal("RAAG_ConjugatorOfMap", function(map, H)
  local given;
  if RAAG_IsNative(map) then
    return RAAG_InnerConjugator(RAAG_MapHandle(map), RAAG_Handle(H));
  fi;
  given := MappingGeneratorsImages(map);
  return RAAG_TupleConjugatorIn(H, given[1], given[2]);
end);

BindGlobal("RAAG_NoteConjugator", function(map, x)
  if x <> fail then
    SetConjugatorOfConjugatorIsomorphism(map, x);
  fi;
  return x <> fail;
end);

RAAG_InstallAny(IsInnerAutomorphism, [IsGroupHomomorphism], RAAG_RANK, function(map)
  if not RAAG_IsFromOurs(map) then
    TryNextMethod();
  fi;
  return RAAG_IsEndomorphism(map) and RAAG_NoteConjugator(map, RAAG_ConjugatorOfMap(map, Source(map)));
end);

RAAG_InstallAny(IsConjugatorIsomorphism, [IsGroupHomomorphism], RAAG_RANK, function(map)
  if not RAAG_IsFromOurs(map) then
    TryNextMethod();
  fi;
  return IsInnerAutomorphism(map) or (IsIdenticalObj(FamilyObj(Source(map)), FamilyObj(Range(map)))
    and not RAAG_IsEvidentlyWhole(Source(map)) and IsSurjective(map)
    and RAAG_NoteConjugator(map, RAAG_ConjugatorOfMap(map, RAAG_Whole(Source(map)))));
end);

RAAG_InstallAny(ConjugatorOfConjugatorIsomorphism, [IsGroupHomomorphism], RAAG_RANK, function(map)
  if not RAAG_IsFromOurs(map) then
    TryNextMethod();
  elif not IsConjugatorIsomorphism(map) then
    RAAG_Refuse("the map is no conjugation");
  fi;
  return ConjugatorOfConjugatorIsomorphism(map);
end);

# GAP's own squaring would copy each square out of the library.
RAAG_InstallAny(\^, [IsGroupHomomorphism, IsInt and IsSmallIntRep], RAAG_RANK, function(map, n)
  if AbsInt(n) < 2 or not (IsSmallIntRep(-n) and RAAG_IsNative(map) and RAAG_IsEndomorphism(map))
      or not IsGroupGeneralMappingByImages(map) or (n < 0 and not RAAG_IsIsomorphism(map)) then
    TryNextMethod();
  elif n < 0 then
    map := RAAG_Inverse(map);
  fi;
  return RAAG_MapByHandle(Source(map), Range(map), RAAG_MapPower(RAAG_MapHandle(map), AbsInt(n)));
end);

RAAG_Install(Order, [IsGroupHomomorphism], RAAG_RANK, function(map)
  local order;
  if not RAAG_IsFromOurs(map) then
    TryNextMethod();
  elif not (RAAG_IsEndomorphism(map) and RAAG_IsIsomorphism(map)) then
    RAAG_Refuse("Order needs an automorphism of a whole group; for one of a subgroup, compare its powers");
  fi;
  # This work always ends, so raagLimit can only raise its limit.
  order := RAAG_MapOrder(RAAG_MapHandle(map), Maximum(RAAG_Limit(), RAAG_DEFAULT_LIMIT));
  if order = fail then
    RAAG_Refuse("the order was not settled within the limit; raise raagLimit, or test it in a finite quotient");
  fi;
  return RAAG_OrInfinity(Int(order));
end);

BindGlobal("RAAG_AutomorphismByHandle", function(G, handle)
  local map;
  map := RAAG_MapByHandle(G, G, handle);
  SetIsBijective(map, true);
  return map;
end);

RAAG_Install(AutomorphismGroup, [IsRaagSubgroup], RAAG_RANK, function(G)
  local handles, generators, A;
  if not RAAG_IsEvidentlyWhole(G) then
    RAAG_Refuse("AutomorphismGroup needs a whole right-angled Artin group");
  fi;
  handles := RAAG_AutomorphismGenerators(RAAG_Handle(G), RAAG_Limit());
  if handles = fail then
    RAAG_Refuse("the search for the graph's symmetries passed its limit of ", RAAG_Limit(), " steps; raise raagLimit");
  fi;
  generators := List(handles, handle -> RAAG_AutomorphismByHandle(G, handle));
  A := GroupByGenerators(generators, IdentityMapping(G));
  SetFilterObj(A, RAAG_IsAutomorphismGroup);
  SetAutomorphismDomain(A, G);
  SetIsAutomorphismGroup(A, true);
  # From rank 2 on there is a transvection or a conjugation, of infinite order.
  SetSize(A, [1, 2, infinity][Minimum(Length(RAAG_Family(G)!.generators), 2) + 1]);
  return A;
end);

RAAG_Install(RaagAutomorphismKind, [IsGeneralMapping], function(map)
  if not HasRAAG_Kept(map) then
    return fail;
  fi;
  return [fail, "inversion", "transvection", "partial conjugation", "symmetry"][RAAG_MapKind(RAAG_Opened(map)) + 1];
end);

RAAG_Install(\in, [IsGeneralMapping, IsGroup and RAAG_IsAutomorphismGroup], RAAG_RANK,
  {map, A} -> Source(map) = AutomorphismDomain(A) and Range(map) = Source(map) and IsGroupHomomorphism(map)
    and IsBijective(map));

# A product of about 10 generators and inverses. GAP's product replacement would give ever longer images.
InstallMethodWithRandomSource(Random, "for a random source and the automorphisms of a right-angled Artin group",
  [IsRandomSource, IsGroup and RAAG_IsAutomorphismGroup], RAAG_RANK, {source, A} -> Product([1 .. Random(source, 10, 11)],
    i -> Random(source, Concatenation([One(A)], GeneratorsOfGroup(A)))^Random(source, [-1, 1]), One(A)));

RAAG_Install(PseudoRandom, [IsGroup and RAAG_IsAutomorphismGroup], RAAG_RANK, Random);

# Other groups of automorphisms. GAP's methods list their elements, so these see first that they are finite.
BindGlobal("RAAG_ActsOnOurs", A -> RAAG_IsFromOurs(One(A)));

# They have a subgroup of finite index without torsion, so an infinite one has an element of infinite order.
RAAG_Install(IsFinite, [IsGroup and IsGeneralMappingCollection], RAAG_RANK, function(A)
  local found, seen, map, product;
  if not RAAG_ActsOnOurs(A) then
    TryNextMethod();
  fi;
  found := [One(A)];
  seen := [One(A)];
  for map in found do
    for product in Difference(map * GeneratorsOfGroup(A), seen) do
      if Order(product) = infinity then
        return false;
      elif Length(found) = 5000 then
        RAAG_Refuse("this group of automorphisms has over 5000 elements; study its matrices on the abelianisation");
      fi;
      Add(found, product);
      AddSet(seen, product);
    od;
  od;
  SetAsSSortedList(A, seen);
  return true;
end);

RAAG_Install(Size, [IsGroup and IsGeneralMappingCollection], RAAG_RANK, function(A)
  if not RAAG_ActsOnOurs(A) then
    TryNextMethod();
  elif IsFinite(A) then
    return Length(AsSSortedList(A));
  fi;
  return infinity;
end);

Perform([[Enumerator, 0], [AsSSortedList, 0], [AsList, 0], [Centre, 0], [CentralizerOp, 1], [RepresentativeActionOp, 3]],
  function(pair)
  RAAG_Install(pair[1], Concatenation([IsGroup and IsGeneralMappingCollection],
    ListWithIdenticalEntries(pair[2], IsObject)), RAAG_RANK, function(A, rest...)
    if RAAG_ActsOnOurs(A) and not IsFinite(A) then
      RAAG_Refuse("an infinite group of automorphisms cannot be searched; work with its elements");
    fi;
    TryNextMethod();
  end);
end);
