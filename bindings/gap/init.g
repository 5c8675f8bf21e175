if not LoadKernelExtension("raag") then
  ErrorNoReturn("raag: the kernel module is not built: run `make gap`");
fi;

ReadPackage("raag", "gap/raag.gd");
ReadPackage("raag", "gap/help.gi");
