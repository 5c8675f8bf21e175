gap> ReadPackage("raag", "tst/orders-names.g");;
gap> Filtered(RecNames(Answered), name -> Answered.(name)() <> true);
[  ]
gap> List(Filtered(Refused, call -> not IsRefused(call)), call -> NameFunction(call[1]));
[  ]

# No name is left out, and none is made up.
gap> names := Filtered(Union(DeclaredNames(), InstalledNames()), name -> PositionSublist(name, "RAAG_") = fail);;
gap> Difference(names, Union(RecNames(Answered), List(Refused, call -> NameFunction(call[1])), TestedElsewhere, Unreachable));
[  ]
gap> Difference(Union(RecNames(Answered), TestedElsewhere, Unreachable), names);
[  ]

# Every method says whether it is right for finite orders. InstallMethodWithRandomSource serves only Random.
gap> Filtered(DirectoryContents(sources), name -> EndsWith(name, ".gi") and ForAny(SourceLines(name), line ->
>   PositionSublist(line, "InstallMethod(") <> fail or PositionSublist(line, "InstallOtherMethod(") <> fail));
[  ]
