gap> ReadPackage("raag", "tst/corpus.g");;
gap> cases := List(SplitString(StringFile(GAPInfo.SystemEnvironment.RAAG_CASES), "\n"), ReadCase);;
gap> Length(cases) > 300;
true
gap> Filtered(cases, case -> not case.op in SkippedOperations and not Agrees(case));
[  ]

# The cases with finite orders lie beside those.
gap> ReadPackage("raag", "tst/orders.g");;
gap> path := ReplacedString(GAPInfo.SystemEnvironment.RAAG_CASES, "cases.jsonl", "torsion.jsonl");;
gap> cases := List(SplitString(StringFile(path), "\n"), ReadTorsionCase);;
gap> Set(cases, case -> case.kind);
[ "counts", "pair", "subgroup", "tuples" ]
gap> Filtered(cases, case -> not AgreesWithTorsionCase(case));
[  ]

# So do those of orbits and of twisted conjugacy.
gap> ReadPackage("raag", "tst/orbits.g");;
gap> cases := CasesOf("orbits.jsonl");; twisted := CasesOf("twisted.jsonl");;
gap> Length(cases) > 100 and Length(twisted) > 100;
true
gap> Filtered(cases, case -> not AgreesWithOrbitCase(case));
[  ]
gap> Filtered(twisted, case -> not AgreesWithTwistedCase(case));
[  ]
