gap> G := PapersGroup();; other := RightAngledArtinGroup(4);;

# Letters
gap> RaagElement(G, [1, 0]);
Error, raag: letter 0 at index 2 of the word is outside a group of rank 4 (generators count from 1)
gap> RaagElement(G, [1, 2, -5]);
Error, raag: letter -5 at index 3 of the word is outside a group of rank 4
gap> RaagElement(G, [2^32 + 1]);
Error, raag: <word>[1] is too big for a letter
gap> RaagElement(G, [1, -2^64 + 1]);
Error, raag: <word>[2] is too big for a letter
gap> RaagElement(G, [-2^31]);
Error, raag: letter -2147483648 at index 1 of the word is outside a group of rank 4
gap> RaagElement(G, [1, , 2]);
Error, raag: <word>[2] must be an integer
gap> RaagElement(G, [1, 1/2]);
Error, raag: <word>[2] must be an integer
gap> RaagElement(G, "ab");
Error, raag: column 1: `ab` is no generator; the generators are a1, a2, a3, a4
gap> RaagElement(G, [1 .. 2^40]);
Error, raag: <word> has 1099511627776 entries, past the limit of 2147483647
gap> G.1^(2^31);
Error, raag: the answer has at least 2147483648 letters, past the limit of 2147483647
gap> G.1^(-2^64);
Error, raag: the power is far past the limit of 2147483647 letters

# Groups
gap> RightAngledArtinGroup(-1);
Error, raag: <rank> must be a non-negative integer
gap> RightAngledArtinGroup(10^6 + 1);
Error, raag: rank 1000001 is past the limit of 1000000
gap> RightAngledArtinGroup(2^64 + 2);
Error, raag: <rank> is far past the limit
gap> RightAngledArtinGroup([1, 2]);
Error, raag: <generators> must be a rank, a list of names, a presentation or a graph
gap> RightAngledArtinGroup(3, [1, 2]);
Error, raag: <pairs>[1] must be a list
gap> RightAngledArtinGroup(3, [[1, 2], [1, 2, 3]]);
Error, raag: <pairs>[2] must be a pair of generators
gap> RightAngledArtinGroup(3, [[1, 4]]);
Error, raag: pair (1, 4) at index 1 has 4, which is outside a group of rank 3
gap> RightAngledArtinGroup(3, [[1, 2^32 + 2]]);
Error, raag: <pairs>[1][2] is too big for a letter
gap> RightAngledArtinGroup(3, rec(noncommuting := [[2, 2]]));
Error, raag: noncommuting pair (2, 2) at index 1 is impossible: a generator commutes with itself
gap> RightAngledArtinGroup(3, rec(edges := [[1, 2]]));
Error, raag: the record must have just one component, commuting or noncommuting
gap> RightAngledArtinGroup(3, rec(commuting := [], noncommuting := []));
Error, raag: the record must have just one component, commuting or noncommuting
gap> RightAngledArtinGroup(3 : noncommuting := [[1, 2]]);
Error, raag: give the pairs in a record, as in RightAngledArtinGroup(3, rec(noncommuting := [[1, 2]]))
gap> NoncommutingPairs(RightAngledArtinGroup(100000));
Error, raag: the answer has 4999950000 pairs, past the limit of 2147483647

# Elements of different groups
gap> G.1 * other.1;
Error, raag: the elements belong to different groups
gap> ForAll([\*, \/, \^, \<, Comm, LeftQuotient], f -> Fails({} -> f(G.1, other.1)));
true
gap> [G.1 = other.1, other.1 in G];
[ false, false ]
gap> ForAll([IsConjugate, RepresentativeAction], f -> ForAll([[G.1, other.1], [other.1, G.1], [other.1, other.2], [G.1, (1,2)], [G.1, [2]]], p -> Fails({} -> f(G, p[1], p[2]))));
true
gap> Centralizer(G, other.1);
Error, raag: the elements belong to different groups
gap> RaagClassify(G, [G.1, other.1]);
Error, raag: <words>[2] belongs to a different group

# Batches, streams and counts
gap> RaagClassify(G, [[1], [2, 9]]);
Error, raag: letter 9 at index 2 of word 2 of the batch is outside a group of rank 4
gap> RaagClassify(G, [[1], [2^40]]);
Error, raag: <words>[2][1] is too big for a letter
gap> RaagClassify(G, [[1], 2]);
Error, raag: <words>[2] must be an element or a list of letters
gap> RaagClassify(G, [[1]], -1);
Error, raag: <threads> must be a non-negative integer
gap> IteratorOfClasses(G, -1);
Error, raag: <length> must be a non-negative integer
gap> IteratorOfClasses(G, 2^31);
Error, raag: the answer has at least 2147483648 letters, past the limit of 2147483647
gap> RaagGrowth(G, 10^9);
Error, raag: counting to length 1000000000 at rank 4 is past the limit: the length is at most 2000 at this rank
gap> ConjugacyGrowth(RightAngledArtinGroup(100), 5);
Error, raag: counting to length 5 at rank 100 is past the limit: the rank is at most 20

# Pilings and pictures
gap> RaagElementByColumns(G, [[1], [], [], []]);
Error, raag: the columns are no piling of this group: at index 1 of column 2, a bead 0 is needed for the letter above 0 beads of column 1
gap> RaagElementByColumns(G, [[257], [0], [0], []]);
Error, raag: <columns>[1][1] is too big for a bead
gap> RaagElementByColumns(G, [[1]]);
Error, raag: a piling in a group of rank 4 has 4 columns, not 1
gap> Pyramid(G.1 * G.4);
Error, raag: the piling is split: generators 1 and 4 lie in different factors; factorise it first
gap> Pyramid(G.1^G.2);
Error, raag: the piling is not cyclically reduced: it starts with -2 and ends with its inverse; cyclically reduce it first
gap> Pyramid(G.1, 2);
Error, raag: apex 2 is not in the piling's support
gap> Pyramid(G.1, 2^32 + 1);
Error, raag: <apex> must be "largest", "smallest" or the number of a generator
gap> PilingSvg(G.1, rec(colour := "#000000"));
Error, raag: unknown option colour; the options are scale, antiAliasing, plusColour, zeroColour, minusColour, names
gap> PilingSvg(G.1, rec(plusColour := "red"));
Error, raag: plusColour must be a string such as "#ff8000"
gap> PilingSvg(G.1, rec(scale := 0));
Error, raag: scale must be positive and finite, not 0.0
gap> PilingSvg(G.1, rec(names := ["a"]));
Error, raag: names must be one for each of the 4 generators, not 1
gap> PilingPng(G.1, rec(antiAliasing := 2^32 + 1));
Error, raag: antiAliasing is far past the limit
gap> PilingPng(G.1^10000);
Error, raag: a picture of 460 x 1000080 pixels is too large: the limit is 32767 on a side and 67108864 in all with anti_aliasing 4; lower the scale, or draw SVG
gap> PilingPng(3);
Error, raag: <columns> must be a list
gap> GraphSvg(G, rec(relation := "edges"));
Error, raag: relation must be "commuting" or "noncommuting"

# The kernel functions check their arguments too.
gap> ForAll([1, [], G, Z(2) * [1, 1], RAAG_NewStream()], x -> Fails({} -> RAAG_Letters(x)) and Fails({} -> RAAG_Element(x, [])));
true

# The group is still usable.
gap> IsConjugate(G, G.1 * G.2, G.2 * G.1);
true
