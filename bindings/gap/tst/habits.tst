# Names and text
gap> G := RightAngledArtinGroup("<a,b,c | [a,b], bc=cb>");;
gap> [G.a, G.c, G.2, RaagElement(G, "b*a^-1"), RaagElement(G, ""), RaagElement(G, [])];
[ a, c, b, a^-1*b, <identity ...>, <identity ...> ]
gap> ForAll([[["a", "b"], ["b", 3]], "a-b, b-c", rec(noncommuting := [["a", "c"]])],
>   pairs -> RightAngledArtinGroup(["a", "b", "c"], pairs) = G);
true
gap> G.z;
Error, raag: z is no generator of this group
gap> RaagElement(G, "a*z");
Error, raag: column 3: `z` is no generator; the generators are a, b, c
gap> RightAngledArtinGroup(["a", "b"], [["a", "z"]]);
Error, raag: z in <pairs> names no generator
gap> RightAngledArtinGroup("<a,b | aba=bab>");
Error, raag: column 8: the relation `aba=bab` does not say that two generators commute

# Graphs and presentations as GAP prints them
gap> P := RaagByGraphText("Dhc");; CommutingPairs(P);
[ [ 1, 2 ], [ 1, 5 ], [ 2, 3 ], [ 3, 4 ], [ 4, 5 ] ]
gap> neighbours := List([1 .. 5], i -> [(i + 3) mod 5 + 1, i mod 5 + 1]);;
gap> [RaagByGraphText(String(CommutingPairs(P))), RaagByGraphText(String(neighbours), rec(format := "neighbours")),
>   RaagByGraphText(String(List(neighbours, list -> List([1 .. 5], j -> Number(list, k -> k = j)))))] = [P, P, P];
true
gap> RaagByGraphText(GraphDot(G), rec(relation := "noncommuting")) = G;
true

# Words
gap> g := G.a^2 * G.c^-3 * G.a;;
gap> [ExtRepOfObj(g), LetterRepAssocWord(G.c / G.a), ExponentSumWord(g, G.c), ExponentSumWord(g, G.a^-1)];
[ [ 1, 2, 3, -3, 1, 1 ], [ 3, -1 ], -3, -3 ]
gap> MappedWord(g, GeneratorsOfGroup(G), [(1,2,3), (), (1,2)]) = (1,2,3)^2 * (1,2) * (1,2,3);
true
gap> [MappedWord(g, [G.c], [G.a * G.b]), MappedWord(One(G), [G.a], [(1,2)])];
[ b^-3, () ]
gap> ExponentSumWord(g, g);
Error, raag: a^2*c^-3*a is not a generator of the element's group

# Listing and drawing
gap> iterator := Iterator(G);; ball := Ball(G, 2);; List(ball, x -> NextIterator(iterator)) = ball;
true
gap> List(Iterator(RightAngledArtinGroup(0)));
[ <identity ...> ]
gap> Length(Set(ball, x -> ConjugacyClass(G, x))) = Sum(ConjugacyGrowth(G, 2));
true
gap> Set([1 .. 500], seed -> RandomElementOfLength(G, 2, seed)) = Filtered(ball, x -> Length(x) = 2);
true
gap> [Length(RandomElementOfLength(G, 1000)), Length(RandomElementOfLength(G, 5, 2^64 - 1))];
[ 1000, 5 ]
gap> RandomElementOfLength(G, 2, -1);
Error, raag: <seed> must be an integer from 0 to 2^64-1

# Quotients. A free group of rank 2 has 3 maps onto S3, and 1, 3 and 7 classes of subgroups of index 1, 2 and 3.
gap> F := RightAngledArtinGroup(2);; List(GQuotients(F, SymmetricGroup(3)), map -> [Source(map) = F, Size(Image(map))]);
[ [ true, 6 ], [ true, 6 ], [ true, 6 ] ]
gap> Collected(List(LowIndexSubgroups(F, 3), IndexInWholeGroup));
[ [ 1, 1 ], [ 2, 3 ], [ 3, 7 ] ]
gap> map := MaximalAbelianQuotient(G);; [AbelianInvariants(Range(map)), IsOne(Image(map, Comm(G.a, G.c)))];
[ [ 0, 0, 0 ], true ]
gap> Size(G / [G.a^2, G.b^5, G.c^2, (G.a * G.c)^3]);
30

# Help
gap> match := HELP_GET_MATCHES("raag", "rightangledartingroup", true)[2][1];;
gap> HELP_BOOK_HANDLER.raag.HelpData(match[1], match[2], "text").lines[1];
"## Groups"

# The help book has an entry for every public name.
gap> source := SplitString(StringFile(Filename(DirectoriesPackageLibrary("raag", "gap"), "raag.gd")), "\n");;
gap> public := Set(Filtered(source, line -> StartsWith(line, "Declare")), line -> SplitString(line, "\"")[2]);;
gap> public := Union(Filtered(public, name -> not StartsWith(name, "RAAG_")), ["Classify", "Growth"]);;
gap> "GraphDot" in public;
true
gap> Difference(public, List(HELP_BOOK_INFO("raag").entries, entry -> entry[1]));
[  ]
