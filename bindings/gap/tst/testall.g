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

# The files go by name, since those in packages/ each need a GAP of their own, and GAP 4.12 cannot exclude a folder.
folder := DirectoriesPackageLibrary("raag", "tst")[1];
names := Difference(Filtered(DirectoryContents(folder), name -> EndsWith(name, ".tst")), skipped);
TestDirectory(List(names, name -> Filename(folder, name)),
  rec(exitGAP := true, testOptions := rec(compareFunction := "uptowhitespace")));
QuitGap(1);
