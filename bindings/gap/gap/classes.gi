# Classifying, listing, counting and sampling.

RAAG_InstallAny(ClassRepresentative, [IsRaagElement], RAAG_ClassRepresentative);

RAAG_InstallAny(RaagClassify, [IsRaagGraphProduct, IsList], {G, words} -> RaagClassify(G, words, 0));

RAAG_InstallAny(RaagClassify, [IsRaagGraphProduct, IsList, IsInt], function(G, words, threads)
  local family, foreign;
  family := RAAG_Family(G);
  foreign := PositionProperty(words, w -> IsRaagElement(w) and not IsIdenticalObj(FamilyObj(w), family));
  if foreign <> fail then
    ErrorNoReturn("raag: <words>[", foreign, "] belongs to a different group");
  fi;
  return RAAG_Classify(family!.handle, words, threads);
end);

# The iterator knows how many words it has found, so a copy or a restored one needs only a new stream.
# Its place holds that count and any word not yet given, and changes in one step, which no interrupt can split.
BindGlobal("RAAG_Iterator", function(G, length, ofClasses)
  local placeAfter, isDone, stream;
  placeAfter := {stream, count} ->
    rec(found := count + 1, waiting := [RAAG_StreamAfter(stream, RAAG_Handle(G), length, count, ofClasses)]);
  isDone := function(iterator)
    if IsEmpty(iterator!.place.waiting) then
      iterator!.place := placeAfter(iterator!.stream, iterator!.place.found);
    fi;
    return iterator!.place.waiting[1] = fail;
  end;
  stream := RAAG_NewStream();
  return IteratorByFunctions(rec(
    stream := stream,
    place := placeAfter(stream, 0),
    IsDoneIterator := isDone,
    NextIterator := function(iterator)
      if isDone(iterator) then
        ErrorNoReturn("raag: the iterator is exhausted");
      fi;
      return Remove(iterator!.place.waiting);
    end,
    ShallowCopy := iterator -> rec(stream := RAAG_NewStream(), place := StructuralCopy(iterator!.place))));
end);

RAAG_InstallAny(IteratorOfClasses, [IsRaagGraphProduct, IsInt], {G, length} -> RAAG_Iterator(G, length, true));
RAAG_InstallAny(IteratorOfElements, [IsRaagGraphProduct, IsInt], {G, length} -> RAAG_Iterator(G, length, false));

# The sphere that holds an iterator's next element. It is empty at the end of a finite group.
BindGlobal("RAAG_CurrentSphere", function(G, iterator)
  local length;
  if IsDoneIterator(iterator!.place.sphere) then
    length := iterator!.place.length + 1;
    iterator!.place := rec(length := length, sphere := IteratorOfElements(G, length));
  fi;
  return iterator!.place.sphere;
end);

# All the elements, one sphere after another.
Perform([Iterator, IteratorSorted], function(operation)
  RAAG_InstallAny(operation, [IsRaagGraphProduct], RAAG_RANK, G -> IteratorByFunctions(rec(
    place := rec(length := 0, sphere := IteratorOfElements(G, 0)),
    IsDoneIterator := iterator -> IsFinite(G) and IsDoneIterator(RAAG_CurrentSphere(G, iterator)),
    NextIterator := iterator -> NextIterator(RAAG_CurrentSphere(G, iterator)),
    ShallowCopy := iterator ->
      rec(place := rec(length := iterator!.place.length, sphere := ShallowCopy(iterator!.place.sphere))))));
end);

RAAG_InstallAny(RandomElementOfLength, [IsRaagGraphProduct, IsInt, IsInt],
  {G, length, seed} -> RAAG_RandomElement(RAAG_Handle(G), length, seed));
RAAG_InstallAny(RandomElementOfLength, [IsRaagGraphProduct, IsInt],
  {G, length} -> RandomElementOfLength(G, length, Random(0, 2^64 - 1)));

RAAG_InstallAny(RaagGrowthSeries, [IsRaagGraphProduct], function(G)
  local all, half;
  all := List(SplitString(RAAG_GrowthSeries(RAAG_Handle(G)), " "), Int);
  half := Length(all) / 2;
  return UnivariatePolynomial(Rationals, all{[1 .. half]}) / UnivariatePolynomial(Rationals, all{half + [1 .. half]});
end);

BindGlobal("RAAG_Counts",
  {G, length, ofClasses} -> List(SplitString(RAAG_Growth(RAAG_Handle(G), length, ofClasses), " "), Int));

RAAG_InstallAny(RaagGrowth, [IsRaagGraphProduct, IsInt], {G, length} -> RAAG_Counts(G, length, false));
RAAG_InstallAny(ConjugacyGrowth, [IsRaagGraphProduct, IsInt], {G, length} -> RAAG_Counts(G, length, true));
