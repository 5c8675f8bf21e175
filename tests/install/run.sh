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

# Uninstalling leaves what is not raag's, and nothing else.
other() { "${MAKE:-make}" --silent "$1" PREFIX="$work/other" LIBDIR="$work/other lib" >/dev/null; }
other install
touch "$work/other/bin/theirs"
other uninstall
left=$(find "$work"/other* ! -type d -o -name raag)
[ "$left" = "$work/other/bin/theirs" ] || fail "make uninstall left: $left"

grep -q '^\.SS "raag conjugate ' "$prefix/share/man/man1/raag.1" || fail "the manual page lacks a command"
grep -q '^#compdef raag' "$prefix/share/zsh/site-functions/_raag" || fail "zsh has no completions"
grep -q '^complete -c raag' "$prefix/share/fish/vendor_completions.d/raag.fish" || fail "fish has no completions"
bash -c '. "$1" && complete -p raag' - "$prefix/share/bash-completion/completions/raag" >/dev/null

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
[[ $(pkg-config --define-variable=prefix=/moved --cflags --libs raag) == '-I/moved/include -L/moved/lib '* ]] ||
    fail "raag.pc ignores its prefix"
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
