# Orbits under automorphisms, and twisted conjugacy.

BindGlobal("RAAG_IsUntwisted", function(rest)
  local options;
  options := RAAG_Options(rest, ["untwisted"]);
  if IsBound(options.untwisted) and not options.untwisted in [true, false] then
    RAAG_Refuse("untwisted must be true or false");
  fi;
  return IsBound(options.untwisted) and options.untwisted;
end);

# The kernel module's answer, or an error if that is the record of an obstacle.
BindGlobal("RAAG_OrbitAnswer", function(family, answer)
  local names;
  if not IsRecord(answer) then
    return answer;
  elif not answer.isTwist then
    RAAG_Refuse(answer.message, ", so raise raagLimit");
  fi;
  # The library's message has the numbers of the two generators.
  names := family!.names{Filtered(List(SplitString(answer.message, "", " ,"), Int), IsPosInt)};
  RAAG_Refuse("the group has the twist ", names[1], " -> ", names[1], "*", names[2],
    ", so only orbits under its untwisted automorphisms are decided; ",
    "ask RaagMinimise, RaagAutomorphismBetween or RaagIsPrimitive for those with rec(untwisted := true)");
end);

# Installs a method with and without a last record of options. It is told whether they say `untwisted`.
BindGlobal("RAAG_InstallOrbits", function(operation, filters, method)
  local count, optional;
  count := Length(filters);
  for optional in [[], [IsRecord]] do
    RAAG_Install(operation, Concatenation(filters, optional), {given...} -> CallFuncList(method,
      Concatenation(given{[1 .. count]}, [RAAG_IsUntwisted(given{[count + 1 .. Length(given)]})])));
  od;
end);

RAAG_InstallOrbits(RaagMinimise, [IsRaagGraphProduct, IsList], function(G, gs, untwisted)
  local answer;
  answer := RAAG_OrbitAnswer(RAAG_Family(G), RAAG_Minimise(RAAG_Handle(G), gs, untwisted, RAAG_Limit()));
  return [answer[1], RAAG_AutomorphismByHandle(G, answer[2])];
end);

BindGlobal("RAAG_Between", function(G, gs, hs, untwisted)
  local handle;
  handle := RAAG_OrbitAnswer(RAAG_Family(G), RAAG_AutomorphismBetween(RAAG_Handle(G), gs, hs, untwisted, RAAG_Limit()));
  if handle = fail then
    return fail;
  fi;
  return RAAG_AutomorphismByHandle(G, handle);
end);

RAAG_InstallOrbits(RaagAutomorphismBetween, [IsRaagGraphProduct, IsList, IsList], RAAG_Between);

RAAG_InstallOrbits(RaagIsPrimitive, [IsRaagElement],
  {g, untwisted} -> RAAG_OrbitAnswer(FamilyObj(g), RAAG_IsPrimitive(g, untwisted, RAAG_Limit())));

# As in RepresentativeAction, x takes g to h.
RAAG_Install(RaagTwistedConjugator, [IsGeneralMapping, IsRaagElement, IsRaagElement], function(map, g, h)
  if not (RAAG_IsNative(map) and RAAG_IsEndomorphism(map)) then
    RAAG_Refuse("RaagTwistedConjugator needs an automorphism of a whole right-angled Artin group");
  fi;
  return RAAG_TwistedConjugator(RAAG_MapHandle(map), RAAG_Handle(Source(map)), h, g);
end);

# An automorphism with OnTuples(gs, map) = hs, or fail. The library matches only classes. Those of the neighbours'
# products and commutators must match too, and then one conjugation usually does the rest.
BindGlobal("RAAG_AutomorphismOnTuples", function(G, gs, hs)
  local places, classes, map, x, inverse;
  RAAG_RequireElements(G, Concatenation(gs, hs));
  if Length(gs) <> Length(hs) then
    RAAG_Refuse("the tuples have ", Length(gs), " and ", Length(hs), " elements");
  fi;
  places := PositionsProperty(gs, g -> not IsOne(g));
  classes := tuple -> Concatenation(tuple, Concatenation(List([2 .. Length(places)],
    i -> [tuple[places[i - 1]] * tuple[places[i]], Comm(tuple[places[i - 1]], tuple[places[i]])])));
  map := RAAG_Between(G, classes(gs), classes(hs), false);
  if map = fail then
    return fail;
  fi;
  x := RAAG_TupleConjugatorIn(G, List(gs, g -> ImagesRepresentative(map, g)), hs);
  if x = fail then
    RAAG_Refuse("an automorphism takes each element to a conjugate of its partner, but whether one takes the ",
      "tuples to each other is not decided; see RaagAutomorphismBetween");
  fi;
  # The inverse of a map knows its own inverse, and so then does the product.
  inverse := RAAG_NewMap(RAAG_Handle(G), RAAG_Handle(G), List(RAAG_Family(G)!.generators, g -> x * g / x));
  return RAAG_AutomorphismByHandle(G,
    RAAG_MapThen(RAAG_MapHandle(map), RAAG_MapInverse(inverse, Maximum(RAAG_Limit(), RAAG_DEFAULT_LIMIT))));
end);

RAAG_Install(RepresentativeActionOp,
  [IsGroup and IsGeneralMappingCollection and RAAG_IsAutomorphismGroup, IsObject, IsObject, IsFunction], RAAG_RANK,
  function(A, from, to, action)
  if IsRaagElement(from) and action in [OnPoints, \^] then
    return RAAG_AutomorphismOnTuples(AutomorphismDomain(A), [from], [to]);
  elif action in [OnTuples, OnPairs] and IsList(from) and IsList(to) and ForAll(from, IsRaagElement) then
    return RAAG_AutomorphismOnTuples(AutomorphismDomain(A), from, to);
  fi;
  TryNextMethod();
end);
