#!/usr/bin/env bash
# binary.sh TARGET: packs what `make install` would install into $DIST_DIR, as one folder that can be moved.
set -euo pipefail
cd "$(dirname "$0")/.."
. dist/old-linux.sh
name=raag-$VERSION-$1
stage=$(mktemp -d)
trap 'rm -rf -- "$stage"' EXIT

# By default Apple's compiler builds only for the system that it runs on. This is Rust's oldest on ARM.
export MACOSX_DEPLOYMENT_TARGET=${MACOSX_DEPLOYMENT_TARGET:-11.0}
DESTDIR=$stage PREFIX=/$name BINDIR='' LIBDIR='' INCLUDEDIR='' DATADIR='' MANDIR='' \
    bindings/c/install.sh --relocatable ${old_root:+"${old_flags[@]}"} >/dev/null

cd "$stage"
case $1 in
*-windows-*) file=$name.zip && zip -qrX "$file" "$name" ;;
*-apple-*) file=$name.tar.gz && COPYFILE_DISABLE=1 tar --no-xattrs --uid 0 --gid 0 -czf "$file" "$name" ;;
*) file=$name.tar.gz && tar --owner=0 --group=0 --numeric-owner -czf "$file" "$name" ;;
esac
mv "$file" "$DIST_DIR"
echo "wrote $DIST_DIR/$file"
