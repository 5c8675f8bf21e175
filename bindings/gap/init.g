if not LoadKernelExtension("raag") then
  ErrorNoReturn("raag: the kernel module is not built: ",
    "run `./configure && make` in the package's folder, or `make gap` in a checkout");
fi;

ReadPackage("raag", "gap/raag.gd");
ReadPackage("raag", "gap/help.gi");
