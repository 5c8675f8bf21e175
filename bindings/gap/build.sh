#!/usr/bin/env bash
# build.sh CFLAGS LIBS: compiles the kernel module into $TARGET_DIR/gap/bin. make runs it from the project's root.
set -euo pipefail
. bindings/gap/chosen-gap.sh
gac=$(find_gac)
if [[ $gac != /* && $gac = */* && -e $gac ]]; then gac=$PWD/$gac; fi
bin=$TARGET_DIR/gap/bin/$(ask_gap GAPInfo.Architecture)
# Rust's own symbols must not meet those of another package.
hide=
if [ "$(uname)" = Linux ]; then hide='-Xlinker --exclude-libs=ALL'; fi

# gac splits every path at spaces, even those of the temporary files that it removes. So it sees only
# relative paths, in a folder of its own. The sources keep theirs: a saved workspace names each function by its file.
mkdir -p "$TARGET_DIR/gap/build/bindings/gap/src" "$bin"
cp bindings/gap/src/* include/raag.h "$TARGET_DIR/gap/build/bindings/gap/src"
cd "$TARGET_DIR/gap/build"
ln -s "$RELEASE_DIR/libraag.a" .
# The module holds its own copy of the library, so it needs no search path.
TMPDIR=. run_command "$gac" -d -p "-fvisibility=hidden $1" -L "libraag.a $2 $hide" bindings/gap/src/*.c -o raag.so
mv raag.so "$bin"
