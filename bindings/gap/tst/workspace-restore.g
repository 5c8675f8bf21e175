# The handles of the saving process are gone: neither the collector nor a call may use them.
Unbind(dropped);
CollectGarbage(true);
round := round + 1;
Assert(0, Letters(g) = [1, 2, -3]);
Assert(0, RepresentativeAction(G, g, g^G.4) = G.4);
Assert(0, RightAngledArtinGroup(4, [[1, 4], [2, 3], [2, 4]]) = G);
Assert(0, String(N.3 * N.2 * N.1) = "y*x*z");
Assert(0, List([0, 1], i -> NextIterator(iterator)) = classes{2 * round + [0, 1]});
Assert(0, G.1^6 in H and not G.1 in H and G.4 in N1 and G.1^f = G.1^-1 and IsOne(f * f));
Assert(0, T.p^RaagHomomorphism(T, T, "p -> r*p") = T.p * T.r and RaagPresentationText(T) = "<p,q,r | [p,r], [q,r]>");
Assert(0, D.p * D.u = D.u * D.p and D.u * D.v <> D.v * D.u and T.q^T.p in closure and not T.p in closure);
Assert(0, RaagAutomorphismKind(GeneratorsOfGroup(AutomorphismGroup(G))[round + 1]) = "inversion");
# One step is far too little to search for an inverse, so the map must have kept it.
Assert(0, IsOne(InverseGeneralMapping(mixed * moves[round] : raagLimit := 1) * mixed * moves[round]));
SetInfoHandler(InfoWarning, function(class, level, parts) Error("a restored group warns"); end);
Assert(0, RaagElements(doubtful, "a, A") = GeneratorsOfGroup(doubtful) and not IsConjugate(doubtful, doubtful.1, doubtful.2));
Assert(0, IsOne(modular.b^3) and modular = RightAngledArtinGroup("a,b" : orders := [2, 3]) and not modular.a in kernel);
Assert(0, Order(mixedOrders.1 * mixedOrders.u) = 10);
SaveWorkspace("workspace");
Print("restored ", round, "\n");
