#!/usr/bin/env bash
# Installs through DESTDIR, then builds the corpus tests outside the checkout against that copy:
# with pkg-config and with CMake, shared and static.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
prefix="$work/a prefix"
fail() { echo "$1" >&2 && exit 1; }

"${MAKE:-make}" --silent install PREFIX="$prefix" DESTDIR="$work/stage"
[ ! -e "$prefix" ] || fail "make install ignored DESTDIR"
mv "$work/stage$prefix" "$prefix"
promised=$(grep '^raag_' raag-ffi/abi.txt | sort)
exported() { nm --defined-only "$@" | awk 'NF == 3 { print $3 }' | sort; }
diff <(echo "$promised") <(exported -D "$prefix/lib/libraag.so")
diff <(echo "$promised") <(exported -g "$prefix/lib/libraag.a")

# The static library's Rust runtime neither clashes with a Rust host's nor takes its panic hook.
rustc --edition=2024 tests/c/host.rs -L "$prefix/lib" -lstatic=raag -o "$work/host"
[ "$("$work/host")" = "the host's hook" ] || fail "the static library changed its host's panic hook"

cp -r tests/c tests/cpp tests/cases.jsonl tests/install/CMakeLists.txt "$work"
cd "$work"

"$prefix/bin/raag" conjugate --rank 2 '[1,2]' '[2,1]' >/dev/null

# pkg-config quotes its answer for a shell.
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
eval "${CC:-cc} c/corpus.c -o pc-raag $(pkg-config --cflags --libs raag)"
eval "${CC:-cc} c/corpus.c -o pc-raag_static $(pkg-config --static --cflags --libs raag | sed 's/-lraag/-l:libraag.a/')"
LD_LIBRARY_PATH=$prefix/lib ./pc-raag cases.jsonl

# Relinking has kept what catching a panic needs.
for library in libraag.so libraag.a; do
    "${CC:-cc}" c/panic.c -I"$prefix/include" "$prefix/lib/$library" -lpthread -ldl -lm -o panic
    LD_LIBRARY_PATH=$prefix/lib ./panic
done

# The CMake package must survive a move.
mv "$prefix" moved
cmake -S . -B build -DCMAKE_PREFIX_PATH="$work/moved" >/dev/null
cmake --build build >/dev/null
for program in ./pc-raag build/c-raag build/cpp-raag; do
    [[ $(readelf -d "$program") == *'[libraag.so.0]'* ]] || fail "$program does not ask for the soname"
    [ "$program" = ./pc-raag ] || "$program" cases.jsonl
done
rm -r moved
for program in ./pc-raag_static build/c-raag_static build/cpp-raag_static; do
    "$program" cases.jsonl
done
echo "ok the installed copy"
