# Whether the call gives just one warning, and that has these words.
gap> Warns := function(words, call)
>   local lines;
>   lines := WarningsOf(call);
>   return Length(lines) = 1 and StartsWith(lines[1], "#I  raag: ") and PositionSublist(lines[1], words) <> fail;
> end;;
gap> Make := arguments -> {} -> CallFuncList(RightAngledArtinGroup, arguments);;

# Each way to make a group shows the library's warnings.
gap> capitals := ["a", "A", "b", "B"];; square := [[2, 4], [1, 3], [2, 4], [1, 3]];; sage := ["v0", "v1", "v2"];;
gap> List([["a,A,b,B"], [capitals], [capitals, [[1, 3]]], [capitals, [["a", "b"]]], [capitals, "a-b"]],
>   given -> Warns("capitals are inverses", Make(given)));
[ true, true, true, true, true ]
gap> List([square, String(square), rec(noncommuting := square)], pairs -> Warns("neighbours", Make([4, pairs])));
[ true, true, true ]
gap> List([[[1, 2]], [["v0", 2]], "1-2"], pairs -> Warns("Sage means v1", Make([sage, pairs])));
[ true, true, true ]
gap> [Warns("`pentagon`", Make(["pentagon"])), Warns("vertex 3", {} -> RaagByGraphText("1 2\n2 5"))];
[ true, true ]
gap> Length(WarningsOf(Make([capitals, square])));
2
gap> WarningsOf(function() G := RightAngledArtinGroup(4, square); end);; CommutingPairs(G);
[ [ 1, 3 ], [ 2, 4 ] ]

# These leave no doubt, and a warning would show in the output.
gap> List([[["v0", "v1"]], "v0-v1"], pairs -> CommutingPairs(RightAngledArtinGroup(sage, pairs)));
[ [ [ 1, 2 ] ], [ [ 1, 2 ] ] ]
gap> G := RightAngledArtinGroup(FreeGroup(capitals));; [Rank(G), Rank(DirectProduct(G, G))];
[ 4, 8 ]

# Names that no text could spell
gap> G := RightAngledArtinGroup(["x-1", "5th floor", "x-1"], [[1, 2]]);; G.2 * G.1;
x-1*5th floor
gap> [Warns("neighbours", Make([["-", "+", "*", "\377"], square])), Fails({} -> RaagPresentationText(G))];
[ true, true ]

# Pairs as the text of any graph, and the options
gap> P := RaagByGraphText("Dhc");;
gap> [RightAngledArtinGroup(5, "Dhc") = P, NoncommutingPairs(RightAngledArtinGroup(5, rec(noncommuting := "Dhc"))) = CommutingPairs(P)];
[ true, true ]
gap> Print(RightAngledArtinGroup(["a", "b", "c"], "graph { c -- a }"), "\n");
RightAngledArtinGroup( [ "a", "b", "c" ], [ [ 1, 3 ] ] )
gap> RaagByGraphText("""{"vertices":["a","b","c"],"edges":[["a","b"],["b","c"]]}""") = RightAngledArtinGroup("<a,b,c | [a,b], [b,c]>");
true
gap> RaagByGraphText("1 2\n2 5", rec(names := 6)) = RightAngledArtinGroup(6, [[1, 2], [2, 5]]);
true
gap> List([0, 1], first -> CommutingPairs(RaagByGraphText("1 2", rec(names := sage, firstVertex := first))));
[ [ [ 2, 3 ] ], [ [ 1, 2 ] ] ]
gap> List(["pairs", "neighbours"], format -> Length(CommutingPairs(RaagByGraphText(String(square), rec(names := 4, format := format)))));
[ 2, 4 ]
gap> RaagByGraphText("1 2", rec(firstVertex := -1));
Error, raag: firstVertex must be 0 or 1
gap> RaagByGraphText("1 2", rec(format := 1));
Error, raag: format must be a string
gap> RaagByGraphText("1 2", rec(names := 10^9));
Error, raag: rank 1000000000 is past the limit of 1000000
gap> List([[4, "Dhc"], [3, "a-b"], [3, rec(noncommuting := "1-1")], ["5"]], given -> Fails(Make(given)));
[ true, true, true, true ]

# A presentation reads back.
gap> G := RightAngledArtinGroup(["a", "b", "c"], [[2, 1]]);; RaagPresentationText(G);
"<a,b,c | [a,b]>"
gap> ForAll(List([0 .. 12], RandomRaag), R -> RightAngledArtinGroup(RaagPresentationText(R)) = R);
true

# Lists of words
gap> Set(["a^2, c", "['aa', 'c']", "\\langle a^2, c \\rangle", "Group([ a^2, c ])", "a*b*a/b\nc\n"], text -> RaagElements(G, text));
[ [ a^2, c ] ]
gap> [RaagElements(G, ""), Warns("commutator", {} -> RaagElements(G, "(a,b)"))];
[ [  ], true ]
gap> RaagElements(G, "a,z");
Error, raag: column 3: `z` is no generator; the generators are a, b, c

# Maps
gap> f := GroupHomomorphismByImages(G, G, [G.a, G.b, G.c * G.a]);;
gap> List(["c -> c*a", "a, b, ca", "[ c, a, b ] -> [ c*a, a, b ]"], text -> RaagHomomorphism(G, G, text) = f);
[ true, true, true ]
gap> [RaagHomomorphism(G, RightAngledArtinGroup(RaagPresentationText(G)), "c -> c*a") = f, RaagHomomorphism(G, G, "a -> c")];
[ true, fail ]
gap> F := RightAngledArtinGroup("x,y");; Image(RaagHomomorphism(G, F, "a -> x, b -> x^2, c -> y"), G.b * G.c);
x^2*y
gap> [Warns("commutator", {} -> RaagHomomorphism(F, G, "(a,b)")), Fails({} -> RaagHomomorphism(G, F, "a -> x"))];
[ true, true ]
gap> RaagHomomorphism(G, G, "a, b");
Error, raag: there are 3 generators but 2 images
