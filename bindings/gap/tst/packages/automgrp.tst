# Growth is AutomGrp's, whichever came first, and neither package's methods reach the other's name.
gap> SetInfoLevel(InfoWarning, 1);
gap> G := RightAngledArtinGroup(2);; RaagGrowth(G, 2);
[ 1, 4, 12 ]
gap> Growth(G, 2);
#I  raag: Growth now belongs to another package; RaagGrowth counts the elements of each length
[ 1, 5, 17 ]
gap> Growth(Group((1,2,3,4,5)), 2);
[ 1, 3, 5 ]
gap> ApplicableMethod(RaagGrowth, [Group((1,2)), 2]);
fail
gap> Classify(G, [[1], [2]])[1];
[ 1, 2 ]
