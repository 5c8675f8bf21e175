PapersGroup := {} -> RightAngledArtinGroup(4, [[1, 4], [2, 3], [2, 4]]);

RandomWord := {rank, length} -> List([1 .. length], i -> Random(1, rank) * Random([-1, 1]));

RandomRaag := rank -> RightAngledArtinGroup(rank,
  Filtered(Combinations([1 .. rank], 2), pair -> Random([true, false])));

# The elements of at most this length, by multiplying generators.
Ball := function(G, radius)
  local steps, ball, i;
  steps := Union([One(G)], GeneratorsOfGroup(G), List(GeneratorsOfGroup(G), Inverse));
  ball := [One(G)];
  for i in [1 .. radius] do
    ball := SetX(ball, steps, \*);
  od;
  return ball;
end;

# Whether the call ends in an error, of which nothing is printed.
Fails := function(call)
  local silent, result;
  silent := SilentNonInteractiveErrors;
  SilentNonInteractiveErrors := true;
  result := CALL_WITH_CATCH(call, []);
  SilentNonInteractiveErrors := silent;
  return not result[1];
end;

# The lines that a call shows as warnings.
WarningsOf := function(call)
  local text, stream;
  text := "";
  stream := OutputTextString(text, true);
  SetPrintFormattingStatus(stream, false);
  SetInfoOutput(InfoWarning, stream);
  call();
  UnbindInfoOutput(InfoWarning);
  CloseStream(stream);
  return SplitString(text, "\n");
end;

# The same list, but each read of an entry frees an older bag and collects, so that younger bags move.
DeclareRepresentation("IsCollectingList", IsComponentObjectRep and IsList, []);
InstallMethod(Length, [IsCollectingList], list -> Length(list!.entries));
InstallMethod(IsBound\[\], [IsCollectingList, IsPosInt], {list, i} -> IsBound(list!.entries[i]));
InstallMethod(\[\], [IsCollectingList, IsPosInt], function(list, i)
  Unbind(list!.ballast[i]);
  CollectGarbage(true);
  return list!.entries[i];
end);
CollectingList := entries -> Objectify(NewType(ListsFamily, IsCollectingList and IsSmallList),
  rec(entries := entries, ballast := List(entries, entry -> EmptyPlist(1000))));

ResidentMiB := function()
  local stream, line;
  stream := InputTextFile("/proc/self/status");
  repeat
    line := ReadLine(stream);
  until StartsWith(line, "VmRSS:");
  CloseStream(stream);
  return Int(Filtered(line, IsDigitChar)) / 1024;
end;

# Makes ten rounds of calls, with a collection after each. The last five must not add to the memory in use.
IsSteady := function(calls, call)
  local sizes, round, i;
  sizes := [];
  for round in [1 .. 10] do
    for i in [1 .. calls / 10] do
      call((round - 1) * calls / 10 + i);
    od;
    CollectGarbage(true);
    Add(sizes, ResidentMiB());
  od;
  if sizes[10] - Maximum(sizes{[1 .. 5]}) > 4 then
    return List(sizes, Int);
  fi;
  return true;
end;
