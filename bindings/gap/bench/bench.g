# The package against the same call from C (the program that RAAG_FROM_C names), and against FGA.
LoadPackage("raag");
Read("bindings/gap/tst/packages/fga.g");
SetPrintFormattingStatus("*stdout*", false);

# The least time of a call, in nanoseconds, over several runs of several calls each.
BestTime := function(runs, calls, call)
  return Minimum(List([1 .. runs], function(run)
    local start, i;
    start := NanosecondsSinceEpoch();
    for i in [1 .. calls] do
      call();
    od;
    return (NanosecondsSinceEpoch() - start) / calls;
  end));
end;

Decimal := function(x, digits)
  local scaled;
  scaled := Int(x * 10^digits + 1 / 2);
  return Concatenation(String(QuoInt(scaled, 10^digits)), ".",
    String(10^digits + scaled mod 10^digits){[2 .. digits + 1]});
end;

Row := function(name, other, ours, ratio)
  Print(String(name, -22), String(Decimal(other / 10^6, 4), 12), String(Decimal(ours / 10^6, 4), 12),
    String(Decimal(ratio, 2), 10), "\n");
end;

# A random cyclically reduced element of about this length, and a rotation of it.
ConjugatePair := function(G, length)
  local word, g, cut;
  word := [];
  while Length(word) < length do
    word := Letters(RaagElement(G, Concatenation(word, Letters(Random(G : radius := length)))));
  od;
  g := CyclicallyReduce(RaagElement(G, word{[1 .. length]}))[1];
  cut := RaagElement(G, Letters(g){[1 .. QuoInt(Length(g), 3)]});
  return [g, g^cut];
end;

AgainstC := function(length, calls)
  local G, pair, file, c, ours, round, output, times;
  G := RightAngledArtinGroup(4, [[1, 4], [2, 3], [2, 4]]);
  pair := ConjugatePair(G, length);
  file := Filename(DirectoryTemporary(), "words");
  FileString(file, JoinStringsWithSeparator(Flat(ListWithIdenticalEntries(calls, List(pair, g -> [Length(g), Letters(g)]))), " "));
  c := [];
  ours := [];
  for round in [1 .. 6] do
    output := "";
    Assert(0, 0 = Process(DirectoryCurrent(), GAPInfo.SystemEnvironment.RAAG_FROM_C, InputTextNone(),
      OutputTextString(output, true), [file]));
    Add(c, List(SplitString(output, " "), Int));
    Add(ours, [BestTime(5, calls, {} -> IsConjugate(G, pair[1], pair[2])),
      BestTime(5, calls, {} -> RepresentativeAction(G, pair[2], pair[1]))]);
  od;
  times := List([c, ours], rounds -> List(TransposedMat(rounds), Minimum));
  Print("The paper's group, ", length, " letters\n", String("C ms", 34), String("GAP ms", 12), String("GAP / C", 10), "\n");
  Row("IsConjugate", times[1][1], times[2][1], times[2][1] / times[1][1]);
  Row("RepresentativeAction", times[1][2], times[2][2], times[2][2] / times[1][2]);
end;

# Two elements are multiplied, beside the normal form of a random word as long as each.
AgainstNormalForm := function(length)
  local G, pair, word, ours, whole;
  G := RightAngledArtinGroup(5, List([1 .. 5], g -> [g, g mod 5 + 1]));
  pair := List([1, 2], i -> ConjugatePair(G, length)[1]);
  word := List([1 .. length], i -> Random([1 .. 5]) * Random([-1, 1]));
  ours := BestTime(5, 1000, {} -> pair[1] * pair[2]);
  whole := BestTime(5, 1000, {} -> RaagElement(G, word));
  Print("The pentagon, ", length, " letters\n", String("word ms", 34), String("product ms", 12), String("ratio", 10), "\n");
  Row("Product", whole, ours, ours / whole);
end;

CompareWithFga := function(name, G, pair)
  local times;
  times := List([IdentityMapping(G), IsomorphismFpGroup(G)], function(map)
    local group, g, h;
    group := Range(map);
    g := Image(map, pair[1]);
    h := Image(map, pair[2]);
    Assert(0, g^RepresentativeAction(group, g, h) = h);
    return BestTime(5, 1 + QuoInt(10^4, Length(g)), {} -> RepresentativeAction(group, g, h));
  end);
  Row(name, times[2], times[1], times[2] / times[1]);
end;

AgainstFga := function()
  local G, length, g;
  G := RightAngledArtinGroup(FreeGroup(2));
  Print("\nRepresentativeAction in the free group of rank 2\n",
    String("FGA ms", 34), String("raag ms", 12), String("FGA/raag", 10), "\n");
  for length in List([1 .. 6], k -> 10^k) do
    CompareWithFga(Concatenation("random, ", String(length)), G, ConjugatePair(G, length));
  od;
  for length in [10^3, 10^4] do
    g := G.1^(length - 1) * G.2;
    CompareWithFga(Concatenation("a^n*b, ", String(length)), G, [g, g^(G.1^(length / 2))]);
  od;
end;

# The same question in our free group and in GAP's. `ask` takes the group and the lists of words.
Beside := function(name, G, lists, ask)
  local times;
  times := List([IdentityMapping(G), IsomorphismFpGroup(G)], function(map)
    local words, call, first;
    words := List(lists, list -> List(list, g -> Image(map, g)));
    call := {} -> CallFuncList(ask, Concatenation([Range(map)], words));
    first := BestTime(1, 1, call);
    if first > 10^9 then
      return first;
    fi;
    return BestTime(9, 1, call);
  end);
  Row(name, times[2], times[1], times[2] / times[1]);
end;

SubgroupsAgainstFga := function()
  local G, Long, gs, x, Fresh;
  G := RightAngledArtinGroup(FreeGroup(2));
  Long := n -> List([1 .. n], i -> RandomElementOfLength(G, 10^4, Random(1, 10^9)));
  gs := Long(3);
  x := Long(1)[1];
  Fresh := words -> Group(ShallowCopy(words));
  Print("\nWords of 10^4 letters in the free group of rank 2\n",
    String("FGA ms", 34), String("raag ms", 12), String("FGA/raag", 10), "\n");
  Beside("pairs", G, [gs{[1, 2]}, OnTuples(gs{[1, 2]}, x)], function(F, us, vs)
    if IsRightAngledArtinGroup(F) then
      return RepresentativeAction(F, us, vs, OnPairs);
    fi;
    return PairConjugatorByFga(F, us, vs);
  end);
  Beside("image", G, [[G.1 * G.2, G.1], [x]],
    {F, images, w} -> Image(GroupHomomorphismByImages(F, F, GeneratorsOfGroup(F), images), w[1]));
  Beside("fold, and membership", G, [gs, [gs[1] * gs[2] / gs[3]]], {F, words, w} -> w[1] in Fresh(words));
  Beside("intersection", G, [gs, [gs[1] * gs[2], x]], {F, us, vs} -> GeneratorsOfGroup(Intersection(Fresh(us), Fresh(vs))));
  Beside("normaliser", G, [gs], {F, words} -> GeneratorsOfGroup(Normalizer(F, Fresh(words))));
  Beside("conjugate subgroups", G, [gs, OnTuples(gs, x)], {F, us, vs} -> IsConjugate(F, Fresh(us), Fresh(vs)));
end;

ImageAgainstNormalForm := function()
  local G, images, f, g, words, word, times;
  G := RightAngledArtinGroup(4, [[1, 4], [2, 3], [2, 4]]);
  images := [G.1 * G.4, G.2, G.3 * G.2, G.4];
  f := GroupHomomorphismByImages(G, G, GeneratorsOfGroup(G), images);
  g := RandomElementOfLength(G, 10^6, 1);
  words := Concatenation(List(Reversed(images), image -> Letters(image^-1)), [[]], List(images, Letters));
  word := Concatenation(words{Letters(g) + 5});
  times := [BestTime(9, 1, {} -> RaagElement(G, word)), BestTime(9, 1, {} -> Image(f, g))];
  Print("\n", String("normal form ms", 34), String("image ms", 12), String("ratio", 10), "\n");
  Row("Image, 10^6 letters", times[1], times[2], times[2] / times[1]);
end;

AgainstNormalForm(10^4);
AgainstC(10^6, 1);
AgainstC(20, 10^4);
ImageAgainstNormalForm();
if LoadPackage("fga", false) = true then
  AgainstFga();
  SubgroupsAgainstFga();
else
  Print("SKIPPED the comparison with FGA: install it (Debian: apt-get install gap-fga)\n");
fi;
