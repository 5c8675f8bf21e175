gap> ReadPackage("raag", "tst/corpus.g");;
gap> cases := List(SplitString(StringFile(GAPInfo.SystemEnvironment.RAAG_CASES), "\n"), ReadCase);;
gap> Length(cases) > 300;
true
gap> Filtered(cases, case -> not case.op in SkippedOperations and not Agrees(case));
[  ]
