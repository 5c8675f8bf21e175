# shellcheck shell=bash
# Sourced by the other scripts: how to run the GAP that $GAP names, and where its compiler is.

# $GAP and $GAC are each a program, whose path may hold spaces, or else a command line.
run_command() {
    if command -v -- "$1" >/dev/null; then "$@"; else eval "$1" '"${@:2}"'; fi
}

run_gap() { run_command "${GAP:-gap}" -q --quitonbreak "$@" </dev/null; }

# gap_in ROOT [ARGUMENT...]: GAP with this root first, and with none of the user's own packages.
gap_in() { run_gap -r -l "$1;" "${@:2}"; }

# ask_gap EXPRESSION prints its value.
ask_gap() { run_gap -A -c "SetPrintFormattingStatus(\"*stdout*\", false); Print($1, \"\\n\"); QUIT;"; }

# An archive's configure chooses a GAP by its sysinfo.gap, in $RAAG_SYSINFO. That GAP need not be on the path.
find_sysinfo() {
    if [ -n "${RAAG_SYSINFO:-}" ]; then echo "$RAAG_SYSINFO" && return; fi
    ask_gap 'Filename(List(GAPInfo.RootPaths, Directory), "sysinfo.gap")' 2>/dev/null
}

# The folder, within a package, in which the chosen GAP looks for a kernel module.
module_folder() {
    if [ -n "${RAAG_SYSINFO:-}" ]; then
        sed -n 's|^GAParch="\{0,1\}\([^"]*\).*|bin/\1|p' "$RAAG_SYSINFO" | grep .
    else
        ask_gap '"bin/", GAPInfo.Architecture'
    fi
}

# Prints $GAC, or else the gac of the chosen GAP. The one on the path comes last, as it may be another GAP's.
find_gac() {
    local sysinfo gac
    sysinfo=$(find_sysinfo) || return
    if [ -n "${GAC:-}" ]; then
        { command -v -- "$GAC" || command -v -- "${GAC%% *}"; } >/dev/null && echo "$GAC"
        return
    fi
    if [ -f "$sysinfo" ]; then
        for gac in "$(sed -n 's/^GAC="\(.*\)"$/\1/p' "$sysinfo")" "$(dirname "$sysinfo")/gac"; do
            if [ -f "$gac" ] && [ -x "$gac" ]; then echo "$gac" && return; fi
        done
    fi
    command -v gac
}
