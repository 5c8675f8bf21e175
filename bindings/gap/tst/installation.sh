#!/usr/bin/env bash
# installation.sh SCRATCH: builds and installs from a copy of the project, with spaces in every path.
set -euo pipefail
. bindings/gap/chosen-gap.sh
scratch=$1 gac=$(find_gac)
copy="$scratch/raag 2" root="$scratch/gap's root"
mkdir -p "$copy/bindings" "$copy/raag-cli" "$copy/target/release" "$scratch/raag" "$scratch/path" "$scratch/own gap"
cp -R Makefile include docs "$copy"
cp raag-cli/rules.mk "$copy/raag-cli"
cp -R bindings/gap "$copy/bindings"
ln -s "$RELEASE_DIR/libraag.a" "$copy/target/release"
# A path that is split at its space names this folder.
touch "$scratch/raag/thesis"

# The chosen GAP names its own gac, which is not the one on the path.
printf '#!/bin/sh\necho "the wrong gac"; exit 1\n' >"$scratch/path/gac"
printf '#!/usr/bin/env bash\ntouch %q\n. %q\nPATH=%q run_command %q "$@"\n' \
    "$scratch/own gap/used" "$PWD/bindings/gap/chosen-gap.sh" "$PATH" "$gac" >"$scratch/own gap/compiler"
printf '#!/usr/bin/env bash\n. %q\nrun_command %q -r -l %q "$@"\n' \
    "$PWD/bindings/gap/chosen-gap.sh" "${GAP:-gap}" "$scratch/own gap;" >"$scratch/own gap/gap"
echo "GAC=\"$scratch/own gap/compiler\"" >"$scratch/own gap/sysinfo.gap"
chmod +x "$scratch/path/gac" "$scratch/own gap/compiler" "$scratch/own gap/gap"

make_copy() {
    PATH="$scratch/path:$PATH" TMPDIR=$copy MAKEFLAGS='' make -C "$copy" CARGO=true CARGO_TARGET_DIR=target \
        GAP="$scratch/own gap/gap" GAC= DESTDIR= GAP_ROOT="$root" "$@" >"$scratch/log" 2>&1 ||
        { cat "$scratch/log" && exit 1; }
}
sources() { find "$copy" -path "*/raag 2/target" -prune -o -print | sort; }

before=$(sources)
make_copy gap-scratch install-gap
test "$(sources)" = "$before"
test "$(ls "$scratch/raag")" = thesis
test -e "$scratch/own gap/used"
gap_in "$root" -A examples/conjugate.g | grep 'x = a2^2\*a4^2'

make_copy -o gap-module gap
(cd "$copy" && run_gap -A -r -c 'SetPackagePath("raag", "bindings/gap"); QuitGap(LoadPackage("raag") = true);')
echo "ok installation"
