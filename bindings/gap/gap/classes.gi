# Classifying, listing and counting classes.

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

# The iterator knows how many classes it has given, so a copy or a restored one needs only a new stream.
InstallMethod(IteratorOfClasses, [IsRightAngledArtinGroup, IsInt], function(G, length)
  local handle, stream;
  handle := RAAG_Handle(G);
  stream := RAAG_NewStream();
  return IteratorByFunctions(rec(
    stream := stream,
    given := 0,
    next := RAAG_ClassAfter(stream, handle, length, 0),
    IsDoneIterator := iterator -> iterator!.next = fail,
    NextIterator := function(iterator)
      local class;
      class := iterator!.next;
      if class = fail then
        ErrorNoReturn("raag: the iterator is exhausted");
      fi;
      iterator!.next := RAAG_ClassAfter(iterator!.stream, handle, length, iterator!.given + 1);
      iterator!.given := iterator!.given + 1;
      return class;
    end,
    ShallowCopy := iterator -> rec(stream := RAAG_NewStream(), given := iterator!.given, next := iterator!.next)));
end);

BindGlobal("RAAG_Counts",
  {G, length, ofClasses} -> List(SplitString(RAAG_Growth(RAAG_Handle(G), length, ofClasses), " "), Int));

InstallMethod(RaagGrowth, [IsRightAngledArtinGroup, IsInt], {G, length} -> RAAG_Counts(G, length, false));
InstallMethod(ConjugacyGrowth, [IsRightAngledArtinGroup, IsInt], {G, length} -> RAAG_Counts(G, length, true));
