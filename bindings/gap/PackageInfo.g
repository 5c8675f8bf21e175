SetPackageInfo(rec(
  PackageName := "raag",
  Subtitle := "Conjugacy in right-angled Artin groups, in linear time",
  Version := "0.1.0",
  Date := "21/12/2026",
  License := "MIT OR Apache-2.0",
  Status := "dev",
  AbstractHTML := "Right-angled Artin groups as GAP groups, with conjugacy, roots, centralisers and growth.",
  BannerString := "",
  PackageDoc := rec(BookName := "raag", LongTitle := ~.Subtitle, SixFile := "doc/manual.six",
    ArchiveURLSubset := ["doc"], HTMLStart := "doc/manual.md", PDFFile := "doc/manual.md"),
  # GAP demands these addresses, but the project has none yet.
  PackageWWWHome := "https://raag.invalid",
  README_URL := ~.PackageWWWHome,
  PackageInfoURL := ~.PackageWWWHome,
  ArchiveURL := ~.PackageWWWHome,
  ArchiveFormats := ".tar.gz",
  Dependencies := rec(GAP := ">= 4.12", NeededOtherPackages := [], SuggestedOtherPackages := []),
  AvailabilityTest := function()
    if IsKernelExtensionAvailable("raag") then
      return true;
    fi;
    LogPackageLoadingMessage(PACKAGE_WARNING, ["the kernel module is not built:",
      "run `./configure && make` in the package's folder, or `make gap` in a checkout"]);
    return false;
  end,
  TestFile := "tst/testall.g",
  Keywords := ["right-angled Artin group", "conjugacy", "piling"],
));
