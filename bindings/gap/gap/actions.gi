# The usual actions on elements, subgroups, cosets and lists of those. Their orbits are mostly infinite, and GAP's
# generic methods would search them for ever.

BindGlobal("RAAG_Conjugations", [OnPoints, \^, ConjugateGroup, ConjugateSubgroup]);
BindGlobal("RAAG_Translations", [OnRight, \*, OnLeftInverse]);
BindGlobal("RAAG_OrderedActions", [OnTuples, OnPairs, OnTuplesTuples]);
BindGlobal("RAAG_UnorderedActions", [OnSets, OnSetsSets, OnSetsDisjointSets, OnSetsTuples, OnTuplesSets]);

BindGlobal("RAAG_IsListOf", {point, filter} -> IsList(point) and not IsDomain(point) and ForAll(Flat(point), filter));

# Whether a point is an element or a list of elements, and the action is a usual one.
# Roots are unique, so what has a power that fixes such a point fixes it too. Its orbit is one point or infinite.
BindGlobal("RAAG_IsRigid", function(point, action)
  if IsRaagElement(point) then
    return action in RAAG_Conjugations or action in RAAG_Translations;
  fi;
  return (action in RAAG_OrderedActions or action in RAAG_UnorderedActions or action in RAAG_Translations)
    and RAAG_IsListOf(point, IsRaagElement) and not IsEmpty(Flat(point));
end);

# The stabiliser in H, or fail if the point or the action is not a usual one.
DeclareGlobalName("RAAG_PointStabiliser");
BindGlobal("RAAG_PointStabiliser", function(H, point, action)
  if RAAG_IsRigid(point, action) then
    if action in RAAG_Translations then
      return TrivialSubgroup(H);
    fi;
    return RAAG_CentraliserIn(H, Flat([point]));
  elif IsRaagSubgroup(point) and action in RAAG_Conjugations then
    return Normalizer(H, point);
  elif (IsRaagSubgroup(point) or RAAG_IsCoset(point)) and action in [OnRight, \*] then
    point := RAAG_AsCoset(point);
    return Intersection2(H, ActingDomain(point)^Representative(point));
  elif action in [OnTuples, OnPairs] and IsList(point) and not IsEmpty(point)
      and ForAll(point, x -> IsRaagSubgroup(x) or IsRaagElement(x)) then
    return Intersection(List(point, x -> RAAG_PointStabiliser(H, x, OnPoints)));
  elif action in [OnRight, \*] and IsList(point) and not IsEmpty(point) and ForAll(point, RAAG_IsCoset) then
    return Intersection(List(point, coset -> RAAG_PointStabiliser(H, coset, OnRight)));
  fi;
  return fail;
end);

# The length of an orbit, or fail in the same cases.
BindGlobal("RAAG_OrbitLength", function(H, point, action)
  local stabiliser;
  if RAAG_IsRigid(point, action) then
    if ForAll(GeneratorsOfGroup(H), h -> action(point, h) = point) then
      return 1;
    fi;
    return infinity;
  elif action = OnSets and RAAG_IsListOf(point, IsRaagSubgroup) then
    if ForAny(point, K -> IndexNC(H, Normalizer(H, K)) = infinity) then
      return infinity;
    fi;
    return fail;
  fi;
  stabiliser := RAAG_PointStabiliser(H, point, action);
  if stabiliser = fail then
    return fail;
  fi;
  return IndexNC(H, stabiliser);
end);

# It gives fail, which leaves the rest to GAP.
BindGlobal("RAAG_RequireFiniteOrbit", function(H, point, action)
  if RAAG_OrbitLength(H, point, action) = infinity then
    RAAG_Refuse("this orbit is infinite, so it cannot be listed or searched");
  fi;
  return fail;
end);

# Installs a method for when H acts by its own generators. If it gives fail, GAP goes on. So it does on a domain
# such as a transversal, whose points stand for something else.
BindGlobal("RAAG_InstallOnPoints", function(operation, method)
  local domain;
  for domain in [[], [IsPlistRep]] do
    RAAG_Install(operation, Concatenation([IsRaagSubgroup], domain, [IsObject, IsList, IsList, IsFunction]),
      RAAG_RANK, function(H, rest...)
      local answer;
      rest := rest{Length(rest) + [-3 .. 0]};
      if rest[2] = rest[3] and rest[2] = GeneratorsOfGroup(H) then
        answer := method(H, rest[1], rest[4]);
        if answer <> fail then
          return answer;
        fi;
      fi;
      TryNextMethod();
    end);
  od;
end);

RAAG_InstallOnPoints(StabilizerOp, function(H, point, action)
  local stabiliser;
  stabiliser := RAAG_PointStabiliser(H, point, action);
  if stabiliser = fail then
    return RAAG_RequireFiniteOrbit(H, point, action);
  fi;
  return stabiliser;
end);

RAAG_InstallOnPoints(OrbitLengthOp, RAAG_OrbitLength);
RAAG_InstallOnPoints(OrbitOp, RAAG_RequireFiniteOrbit);

Perform([SparseActionHomomorphismOp, SortedSparseActionHomomorphismOp], function(operation)
  RAAG_InstallOnPoints(operation, function(H, points, action)
    Perform(points, point -> RAAG_RequireFiniteOrbit(H, point, action));
    return fail;
  end);
end);

# An element of a transversal stands for its coset.
RAAG_Install(StabilizerOp, [IsRaagSubgroup, RAAG_IsTransversal, IsRaagElement, IsList, IsList, IsFunction], RAAG_RANK,
  function(H, T, t, generators, images, action)
  if action <> OnRight or generators <> images or generators <> GeneratorsOfGroup(H) then
    TryNextMethod();
  fi;
  return Intersection2(H, T!.subgroup^t);
end);

# GAP's own methods would drop the transversal, and follow the orbit of an element.
Perform([[Orbits, IdFunc], [IsTransitive, orbits -> Length(orbits) = 1]], function(pair)
  RAAG_Install(pair[1], [IsRaagSubgroup, RAAG_IsTransversal, IsList, IsList, IsFunction], RAAG_RANK,
    {H, T, generators, images, action} -> pair[2](OrbitsDomain(H, T, generators, images, action)));
end);

RAAG_InstallOnPoints(OrbitStabilizerOp, function(H, point, action)
  if RAAG_OrbitLength(H, point, action) = fail then
    return fail;
  fi;
  return Immutable(rec(orbit := Orbit(H, point, action), stabilizer := Stabilizer(H, point, action)));
end);

# x in H that conjugates the set gs to the set hs, and their first entries to those chosen, or fail.
DeclareGlobalName("RAAG_SetConjugatorIn");
BindGlobal("RAAG_SetConjugatorIn", function(H, gs, hs, chosen)
  local x, h;
  x := RAAG_TupleConjugatorIn(H, gs{[1 .. Length(chosen)]}, chosen);
  if x = fail or OnSets(gs, x) = hs then
    return x;
  fi;
  for h in Difference(hs, chosen) do
    x := RAAG_SetConjugatorIn(H, gs, hs, Concatenation(chosen, [h]));
    if x <> fail then
      return x;
    fi;
  od;
  return fail;
end);

# The only element that can translate `from` to `to`, if it is in H and does.
BindGlobal("RAAG_TranslatorIn", function(H, from, to, action)
  local g, h, x;
  g := Flat([from])[1];
  h := Flat([to, fail])[1];
  RAAG_RequireElements(H, [g, h]);
  if action = OnLeftInverse then
    x := g / h;
  else
    x := LeftQuotient(g, h);
  fi;
  return First([x], x -> action(from, x) = to and x in H);
end);

# Those that take K * g to K * h are the elements of g^-1 * K * h.
BindGlobal("RAAG_CosetTranslatorIn", function(H, from, to)
  local g;
  if ActingDomain(from) <> ActingDomain(to) then
    return fail;
  fi;
  g := Representative(from);
  return RAAG_CommonElement(H, One(H), ActingDomain(from)^g, LeftQuotient(g, Representative(to)));
end);

# x in H that takes `from` to `to`, from the nearest part of an infinite orbit.
BindGlobal("RAAG_SearchOrbit", function(H, from, to, action)
  local most, steps, found, seen, x, image;
  most := 1000;
  if RAAG_IsRigid(from, action) then
    most := 20000;  # Such points need no folding.
  fi;
  steps := Union(GeneratorsOfGroup(H), List(GeneratorsOfGroup(H), Inverse));
  found := [One(H)];
  seen := [];
  for x in found do
    image := action(from, x);
    if image = to then
      return x;
    elif Length(seen) = most then
      break;
    elif not image in seen then
      AddSet(seen, Immutable(image));
      Append(found, x * steps);
    fi;
  od;
  RAAG_Refuse("this orbit is infinite, and its first ", most, " points do not hold the one that is sought");
end);

RAAG_InstallAny(RepresentativeActionOp, [IsRaagSubgroup, IsObject, IsObject, IsFunction], RAAG_RANK,
  function(H, from, to, action)
  if RAAG_IsRigid(from, action) and action in RAAG_Translations then
    return RAAG_TranslatorIn(H, from, to, action);
  elif IsRaagElement(from) and action in RAAG_Conjugations then
    RAAG_RequireElements(H, [from, to]);
    return RAAG_ConjugatorIn(H, from, to);
  elif action in [OnTuples, OnPairs] and IsList(from) and IsList(to) and ForAll(from, IsRaagElement) then
    return RAAG_TupleConjugatorIn(H, from, to);
  elif action = OnSets and IsList(from) and IsList(to) and ForAll(from, IsRaagElement) then
    RAAG_RequireElements(H, Concatenation(from, to));
    if Length(Set(from)) <> Length(Set(to)) then
      return fail;
    fi;
    return RAAG_SetConjugatorIn(H, Set(from), Set(to), []);
  fi;
  RAAG_RequireInfiniteOrders("RepresentativeAction, except on elements and lists of them,", H);
  if IsRaagSubgroup(from) and IsRaagSubgroup(to) and action in RAAG_Conjugations then
    return RAAG_SubgroupConjugatorIn(H, from, to);
  elif ForAll([from, to], set -> RAAG_IsCoset(set) or IsRaagSubgroup(set)) and action in [OnRight, \*] then
    return RAAG_CosetTranslatorIn(H, RAAG_AsCoset(from), RAAG_AsCoset(to));
  elif RAAG_OrbitLength(H, from, action) = infinity then
    return RAAG_SearchOrbit(H, from, to, action);
  fi;
  TryNextMethod();
end);
