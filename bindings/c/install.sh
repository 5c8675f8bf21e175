#!/usr/bin/env bash
# install.sh [--uninstall]: the work of `make install` and `make uninstall`, which set the folders, VERSION
# and RELEASE_DIR.
# install.sh --relocatable [FLAG...]: a copy that works wherever it is moved. The flags are for the linker.
set -euo pipefail
cd "$(dirname "$0")/../.."
mode=${1:-}

# A folder may start with ~, or from the checkout. Its last slashes go.
absolute() {
    case $1 in
    /* | ?:[/\\]*) printf %s "$1" ;;
    \~ | \~/*) printf %s "$HOME${1#?}" ;;
    ?*) printf %s "$PWD/$1" ;;
    esac | sed 's|/*$||'
}
prefix=$(absolute "$PREFIX")
bindir=$(absolute "${BINDIR:-$prefix/bin}")
libdir=$(absolute "${LIBDIR:-$prefix/lib}")
includedir=$(absolute "${INCLUDEDIR:-$prefix/include}")
# Whoever names each folder in place of a prefix may have no right to write to the default one.
if [ "$prefix" = /usr/local ]; then datadir=${bindir%/*}/share; else datadir=$prefix/share; fi
datadir=$(absolute "${DATADIR:-$datadir}")
mandir=$(absolute "${MANDIR:-$datadir/man}")
DESTDIR=${DESTDIR:-}

# The soname's number rises only if a line of raag-ffi/abi.txt goes or changes.
abi=0
# `import` is what a linker reads in place of a DLL. `system_libs` is what the static library needs.
command=raag static=libraag.a import='' soname='' link='' shared_dir=$libdir
system=${RAAG_SYSTEM:-$(uname)}
case $system in
Darwin)
    link=libraag.dylib soname=libraag.$abi.dylib shared=libraag.$VERSION.dylib system_libs=''
    ;;
MINGW* | MSYS* | CYGWIN* | Windows*)
    system=Windows command=raag.exe shared=raag.dll shared_dir=$bindir import=libraag.dll.a
    system_libs="-lws2_32 -luserenv -lntdll"
    # Rust for Microsoft's compiler names them in its way.
    if [ -e "$RELEASE_DIR/raag.dll.lib" ] || [ -e "$DESTDIR$libdir/raag.dll.lib" ]; then
        static=raag.lib import=raag.dll.lib
    fi
    ;;
*)
    link=libraag.so soname=libraag.so.$abi shared=libraag.so.$VERSION system_libs="-lpthread -ldl -lm"
    ;;
esac

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# each_file ACTION runs ACTION MODE SOURCE DESTINATION on all that is installed. A MODE of `link` is a link.
each_file() {
    "$1" 755 "$RELEASE_DIR/$command" "$bindir/$command"
    "$1" 644 include/raag.h "$includedir/raag.h"
    "$1" 644 bindings/cpp/raag.hpp "$includedir/raag.hpp"
    "$1" 644 "$scratch/$static" "$libdir/$static"
    "$1" 755 "$scratch/$shared" "$shared_dir/$shared"
    if [ -n "$import" ]; then
        "$1" 644 "$RELEASE_DIR/$import" "$libdir/$import"
    else
        "$1" link "$shared" "$libdir/$soname"
        "$1" link "$soname" "$libdir/$link"
    fi
    "$1" 644 "$scratch/raag.pc" "$libdir/pkgconfig/raag.pc"
    "$1" 644 "$scratch/raagConfig.cmake" "$libdir/cmake/raag/raagConfig.cmake"
    "$1" 644 "$scratch/raagConfigVersion.cmake" "$libdir/cmake/raag/raagConfigVersion.cmake"
    "$1" 644 "$scratch/raag.1" "$mandir/man1/raag.1"
    "$1" 644 "$scratch/bash" "$datadir/bash-completion/completions/raag"
    "$1" 644 "$scratch/zsh" "$datadir/zsh/site-functions/_raag"
    "$1" 644 "$scratch/fish" "$datadir/fish/vendor_completions.d/raag.fish"
    "$1" 644 LICENSE-MIT "$datadir/doc/raag/LICENSE-MIT"
    "$1" 644 LICENSE-APACHE "$datadir/doc/raag/LICENSE-APACHE"
}

put() {
    (umask 022 && mkdir -p "$DESTDIR${3%/*}")
    if [ "$1" = link ]; then ln -sf "$2" "$DESTDIR$3"; else install -m "$1" "$2" "$DESTDIR$3"; fi
}

# Of the folders, only those named raag are ours.
remove() {
    local file=$DESTDIR$3
    if [ -e "$file" ] || [ -L "$file" ]; then
        rm -f "$file"
        removed=$((removed + 1))
    fi
    if [[ $3 == */cmake/raag/${3##*/} || $3 == */doc/raag/${3##*/} ]]; then rmdir "${file%/*}" 2>/dev/null || true; fi
}

if [ "$mode" = --uninstall ]; then
    removed=0
    each_file remove
    echo "Removed $removed files of raag $VERSION from $DESTDIR$prefix"
    exit
fi

# Cargo's archive exposes Rust's runtime, which would clash with another Rust library's. So it becomes one
# object that exports only the interface. Cargo's shared library has no soname, so that programs can link
# and run against it in place. The installed one is linked from that object.
# shellcheck disable=SC2046,SC2086 # lists of words
make_libraries() {
    local object=$scratch/raag.o symbols=$scratch/symbols name=$libdir/$soname
    case $system in
    Windows)
        cp "$RELEASE_DIR/$static" "$RELEASE_DIR/$shared" "$scratch"
        ;;
    Darwin)
        sed -n 's/^raag_/_&/p' raag-ffi/abi.txt >"$symbols"
        # Apple's linker cannot unwind through a personality routine that is local.
        { cat "$symbols" && echo _rust_eh_personality; } >"$symbols-static"
        ${CC:-cc} -r -nostdlib -Wl,-S -Xlinker -exported_symbols_list -Xlinker "$symbols-static" \
            "$RELEASE_DIR/$static" -o "$object"
        ZERO_AR_DATE=1 ${AR:-ar} rcs "$scratch/$static" "$object"
        if [ "$mode" = --relocatable ]; then name=@rpath/$soname; fi
        ${CC:-cc} ${LDFLAGS:-} ${1+"$@"} -dynamiclib -install_name "$name" -current_version "${VERSION%%[-+]*}" -Wl,-dead_strip \
            -Xlinker -exported_symbols_list -Xlinker "$symbols" "$object" -o "$scratch/$shared"
        ;;
    *)
        ld -r -S --gc-sections --force-group-allocation $(sed -n 's/^raag_/-u &/p' raag-ffi/abi.txt) \
            "$RELEASE_DIR/$static" -o "$object"
        # What the discarded code could do without stays listed as required, though libc may lack it. So unneeded
        # symbols go too, but for the names of Rust's functions, which a profiler shows.
        objcopy --wildcard --keep-global-symbol 'raag_*' --remove-section '.llvm*' \
            --strip-unneeded --keep-symbol '_R*' --keep-symbol '_ZN*' "$object"
        ${AR:-ar} rcsD "$scratch/$static" "$object"
        ${CC:-cc} ${LDFLAGS:-} ${1+"$@"} -shared "-Wl,-soname,$soname,-z,relro,-z,now,-z,defs" "$object" \
            -o "$scratch/$shared" $system_libs
        ;;
    esac
}

# fill NAME KEY=VALUE... writes the file NAME from its template.
fill() {
    local name=$1 text setting key
    text=$(<"bindings/c/$name.in")
    shift
    for setting in "$@" "VERSION=$VERSION" "SYSTEM_LIBS=$system_libs"; do
        key=@${setting%%=*}@
        while [[ $text == *$key* ]]; do text=${text%%"$key"*}${setting#*=}${text#*"$key"}; done
    done
    printf '%s\n' "$text" >"$scratch/$name"
}

# shellcheck disable=SC2016 # pkg-config expands these
describe_libraries() {
    local root=$prefix quote='"'
    from_prefix() { if [[ $1 == "$prefix"/* ]]; then printf '${prefix}%s' "${1#"$prefix"}"; else printf %s "$1"; fi; }
    # pkg-config escapes the spaces in its own variable, and quotes would keep the backslashes.
    if [ "$mode" = --relocatable ]; then root='${pcfiledir}/../..' quote=''; fi
    fill raag.pc "PREFIX=$root" "LIBDIR=$(from_prefix "$libdir")" "INCLUDEDIR=$(from_prefix "$includedir")" "QUOTE=$quote"
    fill raagConfig.cmake "LIBDIR=$libdir" "INCLUDEDIR=$includedir" "SHARED=$shared_dir/$shared" "STATIC=$static" \
        "IMPORT=$import" "SONAME=$(if [ "$system$mode" = Darwin--relocatable ]; then printf @rpath/; fi)$soname"
    fill raagConfigVersion.cmake
}

# For a build for another system, RAAG_SYSTEM is its uname and RAAG_RUNNER its emulator.
describe_command() {
    ${RAAG_RUNNER:-} "$RELEASE_DIR/$command" manual >"$scratch/raag.1"
    for shell in bash zsh fish; do ${RAAG_RUNNER:-} "$RELEASE_DIR/$command" completions $shell >"$scratch/$shell"; done
}

[ -e "$RELEASE_DIR/$command" ] || { echo "make: there is no $RELEASE_DIR/$command: run make first" >&2 && exit 1; }
make_libraries ${2+"${@:2}"}
describe_libraries
describe_command
each_file put
echo "Installed raag $VERSION: libraries in $DESTDIR$libdir, the command in $DESTDIR$bindir"
