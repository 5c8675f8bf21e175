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

# G with these orders too: one for all its generators, or a list.
BindGlobal("RAAG_GroupWithOrders", function(G, orders)
  if not IsList(orders) then
    orders := ListWithIdenticalEntries(Rank(G), orders);
  fi;
  orders := ShallowCopy(orders);
  orders{Positions(orders, infinity)} := 0 * Positions(orders, infinity);
  if not (IsDenseList(orders) and ForAll(orders, order -> IsInt(order) and AbsInt(order) < 2^31)) then
    ErrorNoReturn("raag: orders must be an integer below 2^31, or a list with one for each generator");
  elif orders = RaagOrders(G) then
    return G;
  fi;
  return RAAG_GroupOfHandle(RAAG_WithOrders(RAAG_Handle(G), orders), RAAG_Family(G)!.names);
end);

# What `make` gives, with the orders of the option. The options wait aside meanwhile: if they outlived an error,
# later groups would get those orders too.
BindGlobal("RAAG_ObeyingOptions", function(make)
  local orders, aside, G;
  # Ignoring these would silently give a free group.
  if ValueOption("commuting") <> fail or ValueOption("noncommuting") <> fail then
    RAAG_Refuse("give the pairs in a record, as in RightAngledArtinGroup(3, rec(noncommuting := [[1, 2]]))");
  fi;
  orders := ValueOption("orders");
  if orders = fail then
    return make();
  fi;
  aside := ShallowCopy(OptionsStack);
  ResetOptionsStack();
  G := RAAG_GroupWithOrders(make(), orders);
  Perform(aside, PushOptions);
  return G;
end);

# The group of what a reader of text returns. Its handle is made again, from pairs that a workspace can save.
BindGlobal("RAAG_GroupFromText", function(read, commuting)
  read := RAAG_Warn(read);
  return RAAG_GroupWithOrders(RAAG_Group(read[1], RAAG_Pairs(read[2], commuting), commuting), RAAG_Orders(read[2]));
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

# The same, if a record may hold the orders too.
BindGlobal("RAAG_GroupFromRecord", function(generators, given)
  local pairs;
  if not (IsRecord(given) and IsBound(given.orders)) or RAAG_GraphParts(given) <> fail then
    return RAAG_GroupFromPairs(generators, given);
  fi;
  pairs := ShallowCopy(given);
  Unbind(pairs.orders);
  if IsEmpty(RecNames(pairs)) then
    pairs := [];
  fi;
  return RAAG_GroupWithOrders(RAAG_GroupFromPairs(generators, pairs), given.orders);
end);

BindGlobal("RAAG_GroupFromArguments", function(name, first, rest)
  if Length(rest) > 1 or (Length(rest) = 1 and IsGroup(first)) then
    ErrorNoReturn("raag: usage: ", name, "(<rank or names>[, <pairs>]) or ", name, "(<F>)");
  elif Length(rest) = 1 then
    return RAAG_GroupFromRecord(first, rest[1]);
  elif IsGroup(first) then
    return RAAG_GroupFromPresentation(first);
  elif IsString(first) and not IsEmpty(first) then
    return RAAG_GroupFromText(RAAG_ReadPresentation(first), true);
  elif IsRecord(first) or RAAG_GraphParts(first) <> fail then
    return RAAG_GroupFromRecord(fail, first);
  fi;
  return RAAG_GroupFromList(first, [], true);
end);

InstallGlobalFunction(RightAngledArtinGroup,
  {first, rest...} -> RAAG_ObeyingOptions({} -> RAAG_GroupFromArguments("RightAngledArtinGroup", first, rest)));

InstallGlobalFunction(RightAngledCoxeterGroup, {first, rest...} -> RAAG_ObeyingOptions(
  {} -> RAAG_GroupWithOrders(RAAG_GroupFromArguments("RightAngledCoxeterGroup", first, rest), 2)));

BindGlobal("RAAG_GroupFromGraphText", function(text, rest)
  local options, commuting, names, first, G;
  options := RAAG_Options(rest, ["relation", "format", "firstVertex", "names", "orders"]);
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
  G := RAAG_GroupFromText(RAAG_ReadGraph(names, text, commuting, options.format, first), commuting);
  if IsBound(options.orders) then
    return RAAG_GroupWithOrders(G, options.orders);
  fi;
  return G;
end);

InstallGlobalFunction(RaagByGraphText, {text, rest...} -> RAAG_ObeyingOptions({} -> RAAG_GroupFromGraphText(text, rest)));
