# shellcheck shell=bash
# Sourced by the other scripts: how to link against the glibc in $OLD_LINUX, and how to run on it.
# On another system each function runs its command as it is.
old_root=''
if [ "${RAAG_SYSTEM:-$(uname)}" = Linux ]; then
    old_root=$OLD_LINUX/$(uname -m)-conda-linux-gnu/sysroot
    if [ ! -d "$old_root" ]; then
        echo "make: there is no glibc 2.28 in $OLD_LINUX: run .ci/install-dist, or set OLD_LINUX" >&2
        exit 1
    fi
fi
# For a C compiler. The last folder has a libgcc_s that needs no newer glibc.
old_flags=("--sysroot=$old_root" "-B$old_root/usr/lib64" "-L$old_root/usr/lib64" "-L$OLD_LINUX/lib")

# with_old_glibc COMMAND...: its last arguments are rustc's.
with_old_glibc() {
    if [ -n "$old_root" ]; then "$@" "${old_flags[@]/#/-Clink-arg=}"; else "$@"; fi
}

# run PROGRAM [ARGUMENT...], under the emulator RAAG_RUNNER if it was built for another system.
run() { ${RAAG_RUNNER:-} "$@"; }

# on_old_glibc PROGRAM [ARGUMENT...]
on_old_glibc() {
    if [ -z "$old_root" ]; then
        run "$@"
    else
        "$old_root/lib64/ld-2.28.so" --inhibit-cache --library-path "$old_root/lib64:$OLD_LINUX/lib" "$@"
    fi
}
