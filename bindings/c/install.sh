#!/usr/bin/env bash
# install.sh BINDIR LIBDIR INCLUDEDIR: the work of `make install`, which sets RELEASE_DIR and DESTDIR.
set -euo pipefail
cd "$(dirname "$0")/../.."

# A folder may start with ~, or from the checkout.
absolute() {
    case $1 in
    /*) printf %s "$1" ;;
    \~/*) printf %s "$HOME${1#?}" ;;
    *) printf %s "$PWD/$1" ;;
    esac
}
BINDIR=$(absolute "$1") LIBDIR=$(absolute "$2") INCLUDEDIR=$(absolute "$3")

version=$(sed -n 's/^version = "\(.*\)"$/\1/p' Cargo.toml)
# The soname's number rises only if a line of raag-ffi/abi.txt goes or changes.
abi=0
system_libs="-lpthread -ldl -lm"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Cargo's shared library has no soname, so that programs can link and run against it in place.
# The installed one is linked here from the same code.
static=$RELEASE_DIR/libraag.a
if [ "$(uname)" = Darwin ]; then
    link=libraag.dylib soname=libraag.$abi.dylib shared=libraag.$version.dylib
    flags=(-dynamiclib -install_name "$LIBDIR/$soname" '-Wl,-dead_strip,-exported_symbol,_raag_*')
    flags+=("-Wl,-force_load,$static")
else
    # Cargo's archive exposes Rust's runtime, which would clash with another Rust library's.
    # shellcheck disable=SC2046 # one option for each symbol
    ld -r -S --gc-sections --force-group-allocation $(sed -n 's/^raag_/-u &/p' raag-ffi/abi.txt) \
        "$static" -o "$scratch/raag.o"
    objcopy --wildcard --keep-global-symbol 'raag_*' --remove-section '.llvm*' "$scratch/raag.o"
    static=$scratch/libraag.a
    ar rcsD "$static" "$scratch/raag.o"
    link=libraag.so soname=libraag.so.$abi shared=libraag.so.$version
    flags=(-shared "-Wl,-soname,$soname,-z,relro,-z,now,-z,defs" "$scratch/raag.o")
fi
# shellcheck disable=SC2086 # each of these is a list of words
${CC:-cc} ${LDFLAGS:-} -o "$scratch/$shared" "${flags[@]}" $system_libs

for name in raag.pc raagConfig.cmake raagConfigVersion.cmake; do
    text=$(<"bindings/c/$name.in")
    for setting in "LIBDIR=$LIBDIR" "INCLUDEDIR=$INCLUDEDIR" "VERSION=$version" "SHARED=$shared" \
        "SONAME=$soname" "SYSTEM_LIBS=$system_libs"; do
        key=@${setting%%=*}@
        while [[ $text == *$key* ]]; do text=${text%%"$key"*}${setting#*=}${text#*"$key"}; done
    done
    printf '%s\n' "$text" >"$scratch/$name"
done

# put MODE FOLDER FILE...
put() {
    (umask 022 && mkdir -p "$DESTDIR$2")
    install -m "$1" "${@:3}" "$DESTDIR$2"
}
put 755 "$BINDIR" "$RELEASE_DIR/raag"
put 644 "$INCLUDEDIR" include/raag.h bindings/cpp/raag.hpp
put 644 "$LIBDIR" "$static"
put 755 "$LIBDIR" "$scratch/$shared"
put 644 "$LIBDIR/pkgconfig" "$scratch/raag.pc"
put 644 "$LIBDIR/cmake/raag" "$scratch"/raagConfig*.cmake
ln -sf "$shared" "$DESTDIR$LIBDIR/$soname"
ln -sf "$soname" "$DESTDIR$LIBDIR/$link"
echo "Installed raag $version: libraries in $DESTDIR$LIBDIR, the command in $DESTDIR$BINDIR"
