LoadPackage("raag");
Assert(0, Test(InputTextString("""
gap> G := RightAngledArtinGroup(10000);;
gap> (G.1 * G.2)^(10^9);
Error, raag: out of memory
gap> RaagElement(G, [1 .. 2^30]);
Error, raag: this needs 4096 MiB, more than GAP's memory limit (its option -o)
gap> PilingColumns(G.1^10000);
Error, raag: this needs 762 MiB, more than GAP's memory limit (its option -o)
gap> NoncommutingPairs(RightAngledArtinGroup(5000));
Error, raag: this needs 667 MiB, more than GAP's memory limit (its option -o)
gap> IsConjugate(G, G.1 * G.2, G.2 * G.1);
true
""")));
Print("survived\n");
