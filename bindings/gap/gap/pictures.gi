# Pictures of pilings and graphs, as strings.

# The numbers of raag.h.
BindGlobal("RAAG_FORMATS", Immutable(rec(svg := 0, png := 1, dot := 2, tikz := 3)));

# The options of a piling, with the scale and the colours as the kernel module takes them.
BindGlobal("RAAG_PilingOptions", function(rest, further)
  local colours, options, name, text;
  colours := ["plusColour", "zeroColour", "minusColour"];
  options := RAAG_Options(rest, Concatenation(["scale", "antiAliasing"], colours, further));
  if IsBound(options.scale) and IsRat(options.scale) then
    options.scale := Float(options.scale);
  fi;
  for name in Intersection(colours, RecNames(options)) do
    text := options.(name);
    if not (IsString(text) and Length(text) = 7 and text[1] = '#'
            and IsSubset("0123456789abcdef", LowercaseString(text{[2 .. 7]}))) then
      ErrorNoReturn("raag: ", name, " must be a string such as \"#ff8000\"");
    fi;
    options.(name) := IntHexString(Concatenation(text{[2 .. 7]}, "ff"));
  od;
  return options;
end);

BindGlobal("RAAG_Labels", function(options, default)
  if not IsBound(options.names) then
    return default;
  elif not IsList(options.names) then
    ErrorNoReturn("raag: names must be a list");
  fi;
  return options.names;
end);

BindGlobal("RAAG_Piling", function(subject, rest, format)
  local options, names;
  options := RAAG_PilingOptions(rest, ["names"]);
  names := [];
  if IsRaagElement(subject) then
    names := FamilyObj(subject)!.names;
  fi;
  RAAG_RequireInfiniteOrders("a piling", subject);
  return RAAG_DrawPiling(subject, format, options, RAAG_Labels(options, names));
end);

InstallGlobalFunction(PilingSvg, {subject, rest...} -> RAAG_Piling(subject, rest, RAAG_FORMATS.svg));
InstallGlobalFunction(PilingTikz, {subject, rest...} -> RAAG_Piling(subject, rest, RAAG_FORMATS.tikz));
InstallGlobalFunction(PilingPng, function(subject, rest...)
  RAAG_RequireInfiniteOrders("a piling", subject);
  return RAAG_DrawPiling(subject, RAAG_FORMATS.png, RAAG_PilingOptions(rest, []), []);
end);

BindGlobal("RAAG_Graph", function(G, rest, format)
  local options;
  if not IsRaagSubgroup(G) then
    ErrorNoReturn("raag: <G> must be a right-angled Artin group, or a subgroup of one");
  elif not IsRaagGraphProduct(G) then
    return RAAG_DrawSubgroup(RAAG_Complex(G), format, RAAG_Labels(RAAG_Options(rest, ["names"]), RAAG_Family(G)!.names));
  fi;
  options := RAAG_Options(rest, ["relation", "names"]);
  return RAAG_DrawGraph(RAAG_Handle(G), format, RAAG_IsCommuting(options, "noncommuting"),
    RAAG_Labels(options, RAAG_Family(G)!.names));
end);

InstallGlobalFunction(GraphSvg, {G, rest...} -> RAAG_Graph(G, rest, RAAG_FORMATS.svg));
InstallGlobalFunction(GraphDot, {G, rest...} -> RAAG_Graph(G, rest, RAAG_FORMATS.dot));
InstallGlobalFunction(GraphTikz, {G, rest...} -> RAAG_Graph(G, rest, RAAG_FORMATS.tikz));
