# Runs the tests and quits. RAAG_CASES names the project's corpus, tests/cases.jsonl.
if LoadPackage("raag") <> true then
  ErrorNoReturn("raag cannot be loaded");
fi;
ReadPackage("raag", "tst/helpers.g");

skipped := [];
if not IsBound(GAPInfo.SystemEnvironment.RAAG_CASES) then
  Add(skipped, "corpus.tst");
fi;
if not IsExistingFile("/proc/self/status") then
  Add(skipped, "memory.tst");
fi;
for name in skipped do
  Print("SKIPPED ", name, ": see the conditions in tst/testall.g\n");
od;
if not IsEmpty(skipped) and IsBound(GAPInfo.SystemEnvironment.RAAG_REQUIRE_HOSTS)
    and GAPInfo.SystemEnvironment.RAAG_REQUIRE_HOSTS <> "" then
  QuitGap(1);
fi;

# Those in packages/ each need a GAP of their own.
TestDirectory(DirectoriesPackageLibrary("raag", "tst"),
  rec(exitGAP := true, exclude := Concatenation(skipped, ["packages"]),
      testOptions := rec(compareFunction := "uptowhitespace")));
QuitGap(1);
