# Classifying, listing, counting and sampling.

InstallMethod(ClassRepresentative, [IsRaagElement], RAAG_ClassRepresentative);

InstallMethod(RaagClassify, [IsRightAngledArtinGroup, IsList], {G, words} -> RaagClassify(G, words, 0));

InstallMethod(RaagClassify, [IsRightAngledArtinGroup, IsList, IsInt], function(G, words, threads)
  local family, foreign;
  family := RAAG_Family(G);
  foreign := PositionProperty(words, w -> IsRaagElement(w) and not IsIdenticalObj(FamilyObj(w), family));
  if foreign <> fail then
    ErrorNoReturn("raag: <words>[", foreign, "] belongs to a different group");
  fi;
  return RAAG_Classify(family!.handle, words, threads);
end);

# The iterator knows how many words it has given, so a copy or a restored one needs only a new stream.
BindGlobal("RAAG_Iterator", function(G, length, ofClasses)
  local handle, stream;
  handle := RAAG_Handle(G);
  stream := RAAG_NewStream();
  return IteratorByFunctions(rec(
    stream := stream,
    given := 0,
    next := RAAG_StreamAfter(stream, handle, length, 0, ofClasses),
    IsDoneIterator := iterator -> iterator!.next = fail,
    NextIterator := function(iterator)
      local class;
      class := iterator!.next;
      if class = fail then
        ErrorNoReturn("raag: the iterator is exhausted");
      fi;
      iterator!.next := RAAG_StreamAfter(iterator!.stream, handle, length, iterator!.given + 1, ofClasses);
      iterator!.given := iterator!.given + 1;
      return class;
    end,
    ShallowCopy := iterator -> rec(stream := RAAG_NewStream(), given := iterator!.given, next := iterator!.next)));
end);

InstallMethod(IteratorOfClasses, [IsRightAngledArtinGroup, IsInt], {G, length} -> RAAG_Iterator(G, length, true));
InstallMethod(IteratorOfElements, [IsRightAngledArtinGroup, IsInt], {G, length} -> RAAG_Iterator(G, length, false));

# All the elements, one sphere after another.
Perform([Iterator, IteratorSorted], function(operation)
  InstallMethod(operation, [IsRightAngledArtinGroup], RAAG_RANK, G -> IteratorByFunctions(rec(
    length := 0,
    sphere := IteratorOfElements(G, 0),
    IsDoneIterator := iterator -> Rank(G) = 0 and IsDoneIterator(iterator!.sphere),
    NextIterator := function(iterator)
      if IsDoneIterator(iterator!.sphere) then
        iterator!.sphere := IteratorOfElements(G, iterator!.length + 1);
        iterator!.length := iterator!.length + 1;
      fi;
      return NextIterator(iterator!.sphere);
    end,
    ShallowCopy := iterator -> rec(length := iterator!.length, sphere := ShallowCopy(iterator!.sphere)))));
end);

InstallMethod(RandomElementOfLength, [IsRightAngledArtinGroup, IsInt, IsInt],
  {G, length, seed} -> RAAG_RandomElement(RAAG_Handle(G), length, seed));
InstallMethod(RandomElementOfLength, [IsRightAngledArtinGroup, IsInt],
  {G, length} -> RandomElementOfLength(G, length, Random(0, 2^64 - 1)));

InstallMethod(RaagGrowthSeries, [IsRightAngledArtinGroup], function(G)
  local all, half;
  all := List(SplitString(RAAG_GrowthSeries(RAAG_Handle(G)), " "), Int);
  half := Length(all) / 2;
  return UnivariatePolynomial(Rationals, all{[1 .. half]}) / UnivariatePolynomial(Rationals, all{half + [1 .. half]});
end);

BindGlobal("RAAG_Counts",
  {G, length, ofClasses} -> List(SplitString(RAAG_Growth(RAAG_Handle(G), length, ofClasses), " "), Int));

InstallMethod(RaagGrowth, [IsRightAngledArtinGroup, IsInt], {G, length} -> RAAG_Counts(G, length, false));
InstallMethod(ConjugacyGrowth, [IsRightAngledArtinGroup, IsInt], {G, length} -> RAAG_Counts(G, length, true));
