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
