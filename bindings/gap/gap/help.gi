# The help book. Its text is the manual's page, doc/manual.md, and each heading starts a section.

BindGlobal("RAAG_ReadBook", function(stream)
  local lines, book, i, start, heading, name, parts;
  CloseStream(stream);
  lines := SplitString(StringFile(Filename(DirectoriesPackageLibrary("raag", "doc"), "manual.md")), "\n");
  book := rec(formats := ["text"], entries := [], lines := lines);
  # An entry is what a list of matches shows, what is searched, and the first line to show.
  for i in [1 .. Length(lines)] do
    if i = 1 or StartsWith(lines[i], "## ") then
      heading := NormalizedWhitespace(Filtered(lines[i], c -> c <> '#'));
      start := i;
      Add(book.entries, [heading, SIMPLE_STRING(heading), start]);
    elif StartsWith(lines[i], "| `") then
      # Each call in the first cell of a table's row.
      parts := SplitString(SplitString(lines[i], "|")[2], "`");
      for name in List(parts{[2, 4 .. 2 * QuoInt(Length(parts), 2)]}, call -> SplitString(call, "( ")[1]) do
        if IsUpperAlphaChar(name[1]) and Length(name) > 3 and not ForAny(book.entries, e -> e[1] = name) then
          Add(book.entries, [name, SIMPLE_STRING(name), start]);
        fi;
      od;
    fi;
  od;
  return book;
end);

BindGlobal("RAAG_Contents", book -> Filtered(book.lines, line -> StartsWith(line, "## ")));

# The neighbouring section of an entry, for GAP's ?< and ?>.
BindGlobal("RAAG_Neighbour", step -> function(book, entry)
  local starts;
  starts := Set(book.entries, e -> e[3]);
  entry := Position(starts, book.entries[entry][3]) + step;
  return [book, PositionProperty(book.entries, e -> entry in [1 .. Length(starts)] and e[3] = starts[entry])];
end);

HELP_BOOK_HANDLER.raag := rec(
  ReadSix := RAAG_ReadBook,
  ShowChapters := RAAG_Contents,
  ShowSections := RAAG_Contents,
  MatchPrev := RAAG_Neighbour(-1),
  MatchPrevChap := RAAG_Neighbour(-1),
  MatchNext := RAAG_Neighbour(1),
  MatchNextChap := RAAG_Neighbour(1),
  SearchMatches := function(book, topic, fromStart)
    local exact;
    exact := PositionsProperty(book.entries, e -> e[2] = topic);
    return [exact, Difference(PositionsProperty(book.entries,
      e -> MATCH_BEGIN(e[2], topic) or (not fromStart and PositionSublist(e[2], topic) <> fail)), exact)];
  end,
  HelpData := function(book, entry, type)
    local start, next;
    if type <> "text" then
      return fail;
    fi;
    start := book.entries[entry][3];
    next := Minimum(Concatenation(Filtered(List(book.entries, e -> e[3]), i -> i > start), [Length(book.lines) + 1]));
    return rec(lines := book.lines{[start .. next - 1]}, formatted := true, start := 1);
  end);
