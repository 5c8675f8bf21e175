#!/usr/bin/env bash
# Builds the archive of `make dist-gap` in an empty GAP root, and runs the main example. Run it from the project's root.
set -euo pipefail
. bindings/gap/chosen-gap.sh
if [[ ${GAP:-} != /* && ${GAP:-} = */* && -e $GAP ]]; then GAP=$PWD/$GAP; fi
gaproot=$(dirname "$(find_sysinfo)") name=raag-gap-$VERSION
scratch=$(mktemp -d)
trap 'rm -rf -- "$scratch"' EXIT
root="$scratch/gap's root"
mkdir -p "$root/pkg"
cp examples/conjugate.g "$scratch"
tar -xzf "$DIST_DIR/$name.tar.gz" -C "$root/pkg"

# PackageManager wants one folder, with PackageInfo.g at its top. A link might lead out of it.
test "$(ls -A "$root/pkg")" = "$name"
test -z "$(find "$root" -type l)"
cd "$root/pkg/$name"

# refuses TEXT COMMAND...
refuses() {
    local output
    if output=$("${@:2}" 2>&1) || [[ $output != *"$1"* ]]; then echo "${*:2} should fail with '$1': $output" && exit 1; fi
}
refuses 'no sysinfo.gap' ./configure "$scratch"
refuses 'install Rust' env CARGO="$scratch/cargo" ./configure "$gaproot"

# These are PackageManager's steps. Cargo has no crates in its cache and may fetch none. Nothing is timed, so it does not optimise.
export CARGO_HOME=$scratch/cargo CARGO_NET_OFFLINE=true CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off
export CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 MAKEFLAGS=''
{ ./configure "$gaproot" && make clean && ./configure "$gaproot" && make; } >"$scratch/log" 2>&1 ||
    { cat "$scratch/log" && exit 1; }
rm -rf build rust

cd "$scratch"
gap_in "$root" -A conjugate.g | grep 'x = a2^2\*a4^2'
gap_in "$root" -A -c 'LoadPackage("raag");
    QuitGap(ValidatePackageInfo(Filename(DirectoriesPackageLibrary("raag", ""), "PackageInfo.g"))
        and ForAny(HELP_BOOK_INFO("raag").entries, entry -> entry[1] = "RightAngledArtinGroup"));'
echo "ok the archive for GAP"
