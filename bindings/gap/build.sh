#!/usr/bin/env bash
# build.sh LIBRARY HEADER SCRATCH PACKAGE [CFLAGS]: compiles the kernel module into PACKAGE/bin, from libraag.a
# and raag.h. The checkout and the archive both build with it.
set -euo pipefail
here=$(dirname "$0") library=$1 header=$2 scratch=$3 package=$4
. "$here/chosen-gap.sh"
gac=$(find_gac)
if [[ $gac != /* && $gac = */* && -e $gac ]]; then gac=$PWD/$gac; fi
bin=$package/$(module_folder)
# Rust's own symbols must not meet those of another package.
hide=
if [ "$(uname)" = Linux ]; then hide='-Xlinker --exclude-libs=ALL'; fi

# gac splits every path at spaces, even those of the temporary files that it removes. So it sees only
# relative paths, in a folder of its own. The sources keep theirs: a saved workspace names each function by its file.
mkdir -p "$scratch/bindings/gap/src" "$bin"
cp "$here"/src/* "$header" "$scratch/bindings/gap/src"
ln -sf "$(cd "$(dirname "$library")" && pwd)/${library##*/}" "$scratch/libraag.a"
# The module holds its own copy of the library, so it needs no search path.
(cd "$scratch" && TMPDIR=. run_command "$gac" -d -p "-fvisibility=hidden ${5:-}" \
    -L "libraag.a -lpthread -ldl -lm $hide" bindings/gap/src/*.c -o raag.so)
mv "$scratch/raag.so" "$bin"
