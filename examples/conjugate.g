# The main example of Crowe and Jones. After `make install-gap`, run it with `gap -q examples/conjugate.g`.
LoadPackage("raag");

G := RightAngledArtinGroup(4, [[1, 4], [2, 3], [2, 4]]);  # the commuting pairs
w1 := RaagElement(G, [-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4]);
w2 := RaagElement(G, [4, 3, -4, 2, 1, 2, -1, -4]);

x := RepresentativeAction(G, w2, w1);  # w2^x = w1
Print("w1 = x^-1 w2 x for x = ", x, "\n");  # prints: w1 = x^-1 w2 x for x = a2^2*a4^2
Assert(0, w2^x = w1);

Print("classes by length: ", ConjugacyGrowth(G, 4), "\n");  # prints: classes by length: [ 1, 8, 32, 88, 254 ]
