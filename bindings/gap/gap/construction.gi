# RightAngledArtinGroup: the many ways to say which generators commute.

# The vertex count and the edges of a graph from GRAPE or Digraphs, or fail for anything else. An edge
# counts in either direction.
BindGlobal("RAAG_ReadGraph", function(graph)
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

# The pairs by number, from pairs by number or by name, or from their text.
BindGlobal("RAAG_NumberedPairs", function(generators, pairs)
  local names, flat, number;
  if not IsList(pairs) or not (ForAny(pairs, IsChar) or ForAny(pairs, p -> IsList(p) and ForAny(p, IsString))) then
    return pairs;
  fi;
  names := generators;
  if IsInt(generators) then
    names := RAAG_DefaultNames(generators);
  fi;
  if IsString(pairs) then
    flat := RAAG_ParsePairs(names, pairs);
    return List([1 .. Length(flat) / 2], i -> flat{[2 * i - 1, 2 * i]});
  fi;
  number := function(generator)
    if not IsString(generator) then
      return generator;
    elif not generator in names then
      ErrorNoReturn("raag: ", generator, " in <pairs> names no generator");
    fi;
    return Position(names, generator);
  end;
  return List(pairs, pair -> List(pair, number));
end);

# generators is fail if the graph is to give them.
BindGlobal("RAAG_GroupFromPairs", function(generators, pairs)
  local commuting, graph;
  commuting := true;
  if IsRecord(pairs) and RAAG_ReadGraph(pairs) = fail then
    if not RecNames(pairs) in [["commuting"], ["noncommuting"]] then
      ErrorNoReturn("raag: the record must have just one component, commuting or noncommuting");
    fi;
    commuting := IsBound(pairs.commuting);
    pairs := pairs.(RecNames(pairs)[1]);
  fi;
  graph := RAAG_ReadGraph(pairs);
  if graph = fail then
    return RAAG_Group(generators, RAAG_NumberedPairs(generators, pairs), commuting);
  elif generators = fail then
    generators := graph.order;
  elif generators <> graph.order and not (IsList(generators) and Length(generators) = graph.order) then
    ErrorNoReturn("raag: the graph has ", graph.order, " vertices, and needs as many generators");
  fi;
  return RAAG_Group(generators, graph.pairs, commuting);
end);

InstallGlobalFunction(RightAngledArtinGroup, function(first, rest...)
  local read;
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
  elif IsString(first) and ForAny("<|,:=\\", mark -> mark in first) then
    read := RAAG_ParsePresentation(first);
    return RAAG_Group(read[1], RAAG_Pairs(read[2], true), true);
  elif IsRecord(first) or RAAG_ReadGraph(first) <> fail then
    return RAAG_GroupFromPairs(fail, first);
  fi;
  return RAAG_Group(first, [], true);
end);

InstallGlobalFunction(RaagByGraphText, function(text, rest...)
  local options, commuting, read;
  options := RAAG_Options(rest, ["relation", "format"]);
  commuting := RAAG_IsCommuting(options, "commuting");
  if not IsBound(options.format) then
    options.format := "";
  fi;
  read := RAAG_ParseGraph(text, commuting, options.format);
  if not IsEmpty(read[4]) then
    Info(InfoWarning, 1, "raag: ", read[4]);
  fi;
  if IsEmpty(read[1]) then
    read[1] := read[3];
  fi;
  return RAAG_Group(read[1], RAAG_Pairs(read[2], commuting), commuting);
end);
