#!/usr/bin/env bash
# install.sh ROOT: copies the package and its built module to $DESTDIR/ROOT/pkg/raag. An empty ROOT is the user's own.
# install.sh --link: links to the built module from bindings/gap, so that GAP can load the package from there.
set -euo pipefail
. bindings/gap/chosen-gap.sh
bin=$(module_folder)
module=$TARGET_DIR/gap/$bin/raag.so

if [ "$1" = --link ]; then
    mkdir -p "bindings/gap/$bin"
    ln -sf "$module" "bindings/gap/$bin/raag.so"
    exit
fi

root=${1:-$(ask_gap GAPInfo.UserGapRoot)}
if [[ $root = \~ || $root = \~/* ]]; then root=$HOME${root#?}; fi
to=${DESTDIR:-}$root/pkg/raag
bindings/gap/copy-package.sh "$to"
mkdir -p -- "$to/$bin"
install -m 644 -- "$module" "$to/$bin"
echo "installed $to"
