# The examples of Crowe and Jones
gap> G := PapersGroup();;
gap> PilingColumns(RaagElement(RightAngledArtinGroup(2), [1, 2, 2, -1, 2]));
[ [ 1, 0, 0, -1, 0 ], [ 0, 1, 1, 0, 1 ] ]
gap> w := RaagElement(G, [-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4]);; PilingColumns(w);
[ [ 0, 0, 1, 0, -1, 0, 0 ], [ -1, 0, 1, 0, 1, 1 ], [ 0, 1, 0, 0 ], [ -1, 0 ] ]
gap> Letters(RaagElementByColumns(RightAngledArtinGroup(3, [[1, 3]]), [[1, 0], [0, 0, -1], [-1, 0]]));
[ 1, -3, -2 ]
gap> List(CyclicallyReduce(RaagElement(RightAngledArtinGroup(3, [[2, 3]]), [1, 2, 3, -1])), Letters);
[ [ 2, 3 ], [ 1 ] ]
gap> split := RaagElement(G, [2, 3, -4]);; [PilingSupport(split), PilingComponents(split)];
[ [ 2, 3, 4 ], [ [ 2 ], [ 3, 4 ] ] ]
gap> List(PilingFactors(split), PilingColumns);
[ [ [ 0 ], [ 1 ], [  ], [  ] ], [ [ 0 ], [  ], [ 1, 0 ], [ 0, -1 ] ] ]
gap> columns := [[0, 1, 0, -1, 0], [0, 1, 0, 1], [0, 1, 0, 0], [-1, 0]];; p := RaagElementByColumns(G, columns);;
gap> List(PyramidalDecomposition(p, "smallest"), PilingColumns);
[ [ [ 0 ], [  ], [ 0, 1 ], [ -1, 0 ] ], [ [ 1, 0, -1, 0 ], [ 0, 1, 0, 1 ], [ 0, 0 ], [  ] ] ]
gap> pyramid := Pyramid(p, "smallest");; [Letters(pyramid[2]), pyramid[1] = p^pyramid[2]];
[ [ -4, 3, -4 ], true ]
gap> [Pyramid(p, 1) = pyramid, Pyramid(p) = Pyramid(p, 4), Pyramid(p) = pyramid, PyramidalDecomposition(p) = PyramidalDecomposition(p, 4)];
[ true, true, false, true ]
gap> [CyclicPermutation([1, 2, 3], [3, 1, 2]), CyclicPermutation([1, 2, 3], [3, 2, 1]), CyclicPermutation([], [])];
[ 2, fail, 0 ]
gap> PilingSupport([[0], [1, 0, -1], [], [-1]]);
[ 2, 4 ]

# The empty piling
gap> one := One(G);; [PilingColumns(one), PilingFactors(one), PilingComponents(one), Pyramid(one) = [one, one]];
[ [ [  ], [  ], [  ], [  ] ], [  ], [  ], true ]

# The steps satisfy their equations.
gap> Reset(GlobalMersenneTwister, 1);;
gap> ForAll([1 .. 200], function(i)
>   local R, g, reduced, factors;
>   R := RandomRaag(Random(1, 7));
>   g := Random(R);
>   reduced := CyclicallyReduce(g);
>   factors := PilingFactors(reduced[1]);
>   return RaagElementByColumns(R, PilingColumns(g)) = g and g^reduced[2] = reduced[1]
>     and Product(factors, One(R)) = reduced[1]
>     and ForAll(factors, f -> f^Pyramid(f)[2] = Pyramid(f)[1] and Product(PyramidalDecomposition(f)) = f);
> end);
true

# Pictures
gap> has := {text, part} -> PositionSublist(text, part) <> fail;;
gap> [PilingSvg(p) = PilingSvg(columns, rec(names := ["a1", "a2", "a3", "a4"])), PilingPng(p) = PilingPng(columns)];
[ true, true ]
gap> svg := PilingSvg(p, rec(plusColour := "#12AB34", zeroColour := "#000001", minusColour := "#000002", names := ["x<y", "b", "c", "d"]));;
gap> List(["<svg", "#12ab34", "#000001", "#000002", "x&lt;y", "x<y"], part -> has(svg, part));
[ true, true, true, true, true, false ]
gap> width := png -> List(png{[17 .. 20]}, IntChar) * [2^24, 2^16, 2^8, 1];;
gap> [PilingPng(p){[2 .. 4]}, width(PilingPng(p, rec(scale := 20))) / width(PilingPng(p, rec(scale := 10.0)))];
[ "PNG", 2 ]
gap> PilingPng(p, rec(antiAliasing := 1)) = PilingPng(p);
false
gap> file := Filename(DirectoryTemporary(), "p.png");; FileString(file, PilingPng(p));; StringFile(file) = PilingPng(p);
true
gap> N := RightAngledArtinGroup(["left", "middle", "right"], [[1, 3]]);;
gap> [has(PilingSvg(N.1), "middle"), has(GraphSvg(N), "<svg"), has(GraphSvg(N), "middle")];
[ true, true, true ]
gap> List([GraphDot(N), GraphDot(N, rec(relation := "commuting"))], dot -> [has(dot, "1 -- 2"), has(dot, "1 -- 3")]);
[ [ true, false ], [ false, true ] ]
