ReadPackage("raag", "gap/elements.gi");
ReadPackage("raag", "gap/groups.gi");
ReadPackage("raag", "gap/subgroups.gi");
ReadPackage("raag", "gap/conjugacy.gi");
ReadPackage("raag", "gap/classes.gi");
ReadPackage("raag", "gap/presentations.gi");
ReadPackage("raag", "gap/pilings.gi");
ReadPackage("raag", "gap/pictures.gi");
