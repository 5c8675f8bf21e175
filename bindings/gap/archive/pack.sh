#!/usr/bin/env bash
# Writes $DIST_DIR/raag-gap-$VERSION.tar.gz: the package, the other files of this folder, and the library's source.
set -euo pipefail
cd "$(dirname "$0")/../../.."
. bindings/gap/chosen-gap.sh
umask 022
name=raag-gap-$VERSION
stage=$(mktemp -d)
trap 'rm -rf -- "$stage"' EXIT
package=$stage/$name

bindings/gap/copy-package.sh "$package"
cp -R bindings/gap/{src,build.sh,chosen-gap.sh} bindings/gap/archive/{configure,Makefile,README.md} LICENSE-* "$package"

# Cargo vendors all that a manifest names, so these leave out what only the tests and benchmarks use.
mkdir -p "$package/rust/"{.cargo,raag-core,raag-ffi}
cp Cargo.toml Cargo.lock include/raag.h "$package/rust"
for crate in raag-core raag-ffi; do
    cp -R $crate/src "$package/rust/$crate"
    awk '/^\[/ { omit = /dev-dependencies|^\[\[(bench|test|example)\]\]/ } !omit' $crate/Cargo.toml >"$package/rust/$crate/Cargo.toml"
done
# This drops the other crates from Cargo.lock, and keeps the versions of the rest.
run_command "${CARGO:-cargo}" vendor --quiet --respect-source-config --manifest-path "$package/rust/Cargo.toml" "$package/rust/vendor"
cat >"$package/rust/.cargo/config.toml" <<CONFIG
[source]
crates-io.replace-with = "raag-vendor"
raag-vendor.directory = "vendor"
CONFIG

case $(tar --version) in
*GNU*) anonymous=(--owner=0 --group=0 --numeric-owner) ;;
*) anonymous=(--no-xattrs --uid 0 --gid 0) ;;
esac
(cd "$stage" && COPYFILE_DISABLE=1 tar "${anonymous[@]}" -czf "$name.tar.gz" "$name")
mv "$package.tar.gz" "$DIST_DIR"
echo "wrote $DIST_DIR/$name.tar.gz"
