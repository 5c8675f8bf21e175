# RightAngledArtinGroup: the many ways to say which generators commute.

# The vertex count and the edges of a graph from GRAPE or Digraphs, or fail for anything else. An edge
# counts in either direction.
BindGlobal("RAAG_GraphParts", function(graph)
  local neighbours;
  if IsRecord(graph) and IsBound(graph.isGraph) and IsBoundGlobal("Adjacency") then
    neighbours := List([1 .. graph.order], v -> ValueGlobal("Adjacency")(graph, v));
  elif IsBoundGlobal("IsDigraph") and ValueGlobal("IsDigraph")(graph) then
    neighbours := ValueGlobal("OutNeighbours")(graph);
  else
    return fail;
  fi;
  return rec(order := Length(neighbours),
    pairs := Concatenation(List([1 .. Length(neighbours)], v -> List(neighbours[v], w -> [v, w]))));
end);

# The group of what a reader of text returns. Its handle is made again, from pairs that a workspace can save.
BindGlobal("RAAG_GroupFromText", function(read, commuting)
  read := RAAG_Warn(read);
  return RAAG_Group(read[1], RAAG_Pairs(read[2], commuting), commuting);
end);

# The names for a text on these generators. The library checks a rank before that many names are made.
BindGlobal("RAAG_CheckedNames", function(generators)
  RAAG_NewGroup(RAAG_Count(generators), [], true);
  return RAAG_Names(generators);
end);

# The pairs by number, from pairs in which some generators go by name.
BindGlobal("RAAG_NumberedPairs", {names, pairs} -> List(pairs, pair -> List(pair, function(generator)
  if not IsString(generator) then
    return generator;
  elif not generator in names then
    ErrorNoReturn("raag: ", generator, " in <pairs> names no generator");
  fi;
  return Position(names, generator);
end)));

BindGlobal("RAAG_GroupFromList", function(generators, pairs, commuting)
  local numbered;
  RAAG_Count(generators);  # refuses anything but a rank or names
  numbered := pairs;
  if IsList(pairs) and ForAny(pairs, pair -> IsList(pair) and ForAny(pair, IsString)) then
    numbered := RAAG_NumberedPairs(RAAG_CheckedNames(generators), pairs);
    # Warnings about pairs concern their numbers. If the user wrote none, only the names can be in doubt.
    if ForAll(pairs, pair -> ForAll(pair, IsString)) then
      RAAG_Warn(RAAG_ReadPairs(generators, [], true));
      return RAAG_Group(generators, numbered, commuting);
    fi;
  fi;
  return RAAG_GroupOfHandle(RAAG_Warn(RAAG_ReadPairs(generators, numbered, commuting)), generators);
end);

# generators is fail if the graph is to give them.
BindGlobal("RAAG_GroupFromPairs", function(generators, pairs)
  local commuting, graph;
  commuting := true;
  if IsRecord(pairs) and RAAG_GraphParts(pairs) = fail then
    if not RecNames(pairs) in [["commuting"], ["noncommuting"]] then
      ErrorNoReturn("raag: the record must have just one component, commuting or noncommuting");
    fi;
    commuting := IsBound(pairs.commuting);
    pairs := pairs.(RecNames(pairs)[1]);
  fi;
  graph := RAAG_GraphParts(pairs);
  if IsString(pairs) and not IsEmpty(pairs) then
    return RAAG_GroupFromText(RAAG_ReadGraph(RAAG_CheckedNames(generators), pairs, commuting, "", -1), commuting);
  elif graph = fail then
    return RAAG_GroupFromList(generators, pairs, commuting);
  elif generators = fail then
    generators := graph.order;
  elif generators <> graph.order and not (IsList(generators) and Length(generators) = graph.order) then
    ErrorNoReturn("raag: the graph has ", graph.order, " vertices, and needs as many generators");
  fi;
  return RAAG_Group(generators, graph.pairs, commuting);
end);

InstallGlobalFunction(RightAngledArtinGroup, function(first, rest...)
  # Ignoring these would silently give a free group.
  if ValueOption("commuting") <> fail or ValueOption("noncommuting") <> fail then
    ResetOptionsStack();  # or they could outlive the error
    ErrorNoReturn("raag: give the pairs in a record, as in RightAngledArtinGroup(3, rec(noncommuting := [[1, 2]]))");
  elif Length(rest) > 1 or (Length(rest) = 1 and IsGroup(first)) then
    ErrorNoReturn("raag: usage: RightAngledArtinGroup(<rank or names>[, <pairs>]) or RightAngledArtinGroup(<F>)");
  elif Length(rest) = 1 then
    return RAAG_GroupFromPairs(first, rest[1]);
  elif IsGroup(first) then
    return RAAG_GroupFromPresentation(first);
  elif IsString(first) and not IsEmpty(first) then
    return RAAG_GroupFromText(RAAG_ReadPresentation(first), true);
  elif IsRecord(first) or RAAG_GraphParts(first) <> fail then
    return RAAG_GroupFromPairs(fail, first);
  fi;
  return RAAG_GroupFromList(first, [], true);
end);

InstallGlobalFunction(RaagByGraphText, function(text, rest...)
  local options, commuting, names, first;
  options := RAAG_Options(rest, ["relation", "format", "firstVertex", "names"]);
  commuting := RAAG_IsCommuting(options, "commuting");
  if not IsBound(options.format) then
    options.format := "";
  fi;
  first := -1;
  if IsBound(options.firstVertex) then
    first := options.firstVertex;
    if not first in [0, 1] then
      ErrorNoReturn("raag: firstVertex must be 0 or 1");
    fi;
  fi;
  names := fail;
  if IsBound(options.names) then
    names := RAAG_CheckedNames(options.names);
  fi;
  return RAAG_GroupFromText(RAAG_ReadGraph(names, text, commuting, options.format, first), commuting);
end);
