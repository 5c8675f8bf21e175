#!/usr/bin/env bash
# test.sh binary|wheel|sdist|page TARGET: installs that file of $DIST_DIR in an empty folder, as
# docs/install.md says, and solves the paper's example with it. On Linux it runs on the old glibc too.
set -euo pipefail
cd "$(dirname "$0")/.."
. dist/old-linux.sh
checkout=$PWD target=$2
scratch=$(mktemp -d)
trap 'rm -rf -- "$scratch"' EXIT
mkdir "$scratch/my files"
cd "$scratch/my files"

commuting='[(1,4),(2,3),(2,4)]' w1='[-2,-2,-4,3,2,4,1,2,-1,2,2,-4]' w2='[4,3,-4,2,1,2,-1,-4]'

# prints TEXT COMMAND...
prints() {
    local output
    output=$("${@:2}")
    [[ $output == *"$1"* ]] || { printf '%s printed:\n%.2000s\nand not: %s\n' "${*:2}" "$output" "$1" >&2 && exit 1; }
}

test_binary() {
    local name=raag-$VERSION-$target exe='' cc=${CC:-cc} answer='x = 2 2 4 4' flags
    case $target in
    *-windows-*) unzip -q "$DIST_DIR/$name.zip" && exe=.exe ;;
    *) tar -xzf "$DIST_DIR/$name.tar.gz" ;;
    esac
    [ "$(echo * "$name"/*/)" = "$name $name/bin/ $name/include/ $name/lib/ $name/share/" ] ||
        { ls . "$name" && echo "$name has other folders than it should" && exit 1; }
    local root=$PWD/$name
    prints "raag $VERSION" on_old_glibc "$root/bin/raag$exe" --version
    prints 'x = [2,2,4,4]' on_old_glibc "$root/bin/raag$exe" conjugate --rank 4 --commuting "$commuting" "$w1" "$w2"

    # Windows looks for a DLL beside the program.
    if [ -n "$exe" ]; then cp "$root/bin/raag.dll" .; else cc="$cc -Xlinker -rpath -Xlinker \"\$root/lib\""; fi
    cp "$checkout/examples/conjugate.c" "$checkout/dist/CMakeLists.txt" .
    export PKG_CONFIG_PATH=$root/lib/pkgconfig
    prints "$VERSION" pkg-config --modversion raag
    # pkg-config quotes its answer for a shell.
    flags=$(pkg-config --cflags --libs raag)
    eval "$cc" '${old_root:+"${old_flags[@]}"}' "conjugate.c -o shared$exe $flags"
    prints "$answer" on_old_glibc "./shared$exe"
    flags=$(pkg-config --static --cflags --libs raag)
    eval "$cc" '${old_root:+"${old_flags[@]}"}' "conjugate.c -o static$exe ${flags/-lraag/\"\$root/lib/libraag.a\"}"

    { cmake -S . -B build -DCMAKE_PREFIX_PATH="$root" && cmake --build build; } >/dev/null
    cp "build/cmake-shared$exe" "build/cmake-static$exe" .
    prints "$answer" run "./cmake-shared$exe"
    rm -rf -- "$root" raag.dll
    prints "$answer" on_old_glibc "./static$exe"
    prints "$answer" run "./cmake-static$exe"
}

# solves PYTHON...
solves() {
    prints "$VERSION [2, 2, 4, 4]" "$@" -c "import raag
print(raag.__version__, list(raag.Group(4, commuting=$commuting).conjugator($w1, $w2)))"
}

# pip_install ARGUMENT...: into a new environment, in which it then solves the example.
pip_install() {
    local python=venv/bin/python
    $PYTHON -m venv venv
    [ -d venv/bin ] || python=venv/Scripts/python
    $python -m pip install --quiet --disable-pip-version-check --no-cache-dir "$@"
    solves $python
}

test_wheel() {
    local wheel=(--no-index --only-binary :all: --find-links "$DIST_DIR" "raag==$VERSION")
    pip_install "${wheel[@]}"
    [ -n "$old_root" ] || return 0
    local python=(on_old_glibc "$OLD_LINUX/bin/python")
    prints 'glibc 2.28' "${python[@]}" -c 'import os; print(os.confstr("CS_GNU_LIBC_VERSION"))'
    "${python[@]}" -m pip install --quiet --disable-pip-version-check --root-user-action ignore --target old "${wheel[@]}"
    PYTHONPATH=old solves "${python[@]}"
}

# Nothing here is timed, so the build is not optimised. Its dependencies are kept for the next run.
test_sdist() {
    export CARGO_TARGET_DIR=$TARGET_DIR/python/sdist-cargo CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off
    pip_install "$DIST_DIR/raag-$VERSION.tar.gz"
}

test_page() {
    local browser flags=(--headless --disable-gpu --disable-quic --disable-background-networking --disable-component-update)
    browser=$(command -v chromium || command -v chromium-browser || command -v google-chrome) ||
        { echo "make: the test of the page needs Chromium" >&2 && exit 1; }
    [ "$(id -u)" != 0 ] || flags+=(--no-sandbox)
    cp "$DIST_DIR/raag-$VERSION.html" .
    "$browser" "${flags[@]}" --user-data-dir=profile --virtual-time-budget=60000 --dump-dom \
        "file://$PWD/raag-$VERSION.html" >page.html 2>log || { cat log && exit 1; }
    prints 'Conjugatew1 = x−1 w2 x, where x = a₂2a₄2' sed -n '/id="verdict"/{s/<[^>]*>//g;p;}' page.html
}

"test_$1"
echo "ok the $1 of make dist"
