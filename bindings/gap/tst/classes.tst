gap> Reset(GlobalMersenneTwister, 1);;
gap> G := PapersGroup();; pentagon := RightAngledArtinGroup(5, List([1 .. 5], i -> [i, i mod 5 + 1]));;
gap> [RaagGrowth(G, 5), ConjugacyGrowth(G, 7), ConjugacyGrowth(G, 50)[51]];
[ [ 1, 8, 44, 224, 1124, 5624 ], [ 1, 8, 32, 88, 254, 816, 3028, 12080 ], 1776356839429864374040079340406576 ]
gap> [RaagGrowth(pentagon, 5), ConjugacyGrowth(pentagon, 7)];
[ [ 1, 10, 70, 450, 2830, 17690 ], [ 1, 10, 50, 170, 580, 2318, 10790, 54630 ] ]
gap> ConjugacyGrowth(RightAngledArtinGroup(2), 10);
[ 1, 4, 8, 12, 26, 52, 132, 316, 836, 2196, 5936 ]
gap> ConjugacyGrowth(RightAngledArtinGroup(3, [[1, 3], [2, 3]]), 8);
[ 1, 6, 18, 38, 76, 154, 338, 786, 1938 ]
gap> Last(RaagGrowth(RightAngledArtinGroup(2), 1000)) = 4 * 3^999;
true

# The formula, the listing, and classifying a ball agree.
gap> ForAll([0, 1, 2, 3, 3, 4, 4, 4], function(rank)
>   local R, ball, listed;
>   R := RandomRaag(rank);
>   ball := Ball(R, 4);
>   listed := List([0 .. 4], n -> List(IteratorOfClasses(R, n)));
>   return Concatenation(listed) = SortedList(RaagClassify(R, ball)[2])
>     and List(listed, Length) = ConjugacyGrowth(R, 4)
>     and List([0 .. 4], n -> Number(ball, g -> Length(g) = n)) = RaagGrowth(R, 4);
> end);
true

# Classes count from 1, by first appearance, for any number of threads.
gap> RaagClassify(G, [G.2 * G.1, [3], [1, 2], [], G.3^G.1]);
[ [ 1, 2, 1, 3, 2 ], [ a1*a2, a3, <identity ...> ] ]
gap> RaagClassify(G, []);
[ [  ], [  ] ]
gap> words := List([1 .. 20000], i -> RandomWord(5, 6));; found := RaagClassify(pentagon, words, 2);;
gap> [found = RaagClassify(pentagon, words, 1), found[2]{found[1]} = List(words, w -> ClassRepresentative(RaagElement(pentagon, w)))];
[ true, true ]

# Iterators are lazy, and a copy goes its own way.
gap> NextIterator(IteratorOfClasses(pentagon, 500));
a1^500
gap> all := List(IteratorOfClasses(G, 3));; iterator := IteratorOfClasses(G, 3);;
gap> List([1 .. 10], i -> NextIterator(iterator)) = all{[1 .. 10]};
true
gap> copy := ShallowCopy(iterator);;
gap> List([iterator, copy], it -> List([11 .. 88], i -> NextIterator(it)) = all{[11 .. 88]} and IsDoneIterator(it));
[ true, true ]
gap> NextIterator(iterator);
Error, raag: the iterator is exhausted

# Roots
gap> [MaximalRoot((G.1 * G.2)^6), MaximalRoot(G.1^4 * G.4^-6), MaximalRoot(One(G))];
[ [ a1*a2, 6 ], [ a1^2*a4^-3, 2 ], [ <identity ...>, 0 ] ]

# The older names
gap> [Classify(G, [[1, 2], [2, 1]]), Classify(G, [[3]], 1), Growth(G, 2)];
[ [ [ 1, 1 ], [ a1*a2 ] ], [ [ 1 ], [ a3 ] ], [ 1, 8, 44 ] ]
