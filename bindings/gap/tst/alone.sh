#!/usr/bin/env bash
# alone.sh ROOT SCRATCH: tests the package installed in ROOT, with no other loaded. Run it from the project's root.
set -euo pipefail
. bindings/gap/chosen-gap.sh
root=$1 project=$PWD
export scratch=$2
mkdir -p "$scratch"
if [[ ${GAP:-} != /* && ${GAP:-} = */* && -e $GAP ]]; then GAP=$PWD/$GAP; fi
# With -A, GAP loads only the packages that it needs itself, and with --bare not even those.
gap_alone() { gap_in "$root" -A "$@"; }

# GAP warns of each global that the package reads and that nothing has declared.
loaded=$(gap_in "$root" --bare -c 'LoadPackage("raag"); Print(RecNames(GAPInfo.PackagesLoaded), "\n"); QUIT;' 2>&1)
[ "$loaded" = '[ "raag" ]' ] || { echo "$loaded" && exit 1; }

# As in a checkout, the tests that need other packages lie beside the rest.
cp -R bindings/gap/tst/packages "$root/pkg/raag/tst"
RAAG_CASES=tests/cases.jsonl gap_alone -c 'TestPackage("raag"); QuitGap(1);'

# The examples, and each fenced block of the manual and the released ones. Every comment of the form
# `# prints: TEXT` must be a line of the output. GAP goes on after a syntax error, but not in silence.
cp examples/*.g "$scratch"
awk '
    /^```/ { file = ""; page = FILENAME; gsub("/", "-", page) }
    $0 == "```gap" { file = ENVIRON["scratch"] "/" page "-" FNR ".g"; next }
    file { print > file }' docs/*.md tests/released.md
cd "$scratch"
for source in *.g; do
    gap_alone -x 200 "$source" >output 2>&1 || { cat output && exit 1; }
    if grep -E '^(Syntax|Error|#[EIW] )' output; then exit 1; fi
    sed -n 's/.*# prints: //p' "$source" | while read -r line; do
        grep -qxF -- "$line" output || { cat output && echo "$source does not print: $line" && exit 1; }
    done
    echo "ok $source"
done

# A workspace is saved, restored, saved again and restored again.
cp "$project"/bindings/gap/tst/workspace-*.g .
gap_alone workspace-save.g
for round in 1 2; do
    gap_alone -L workspace workspace-restore.g | grep -x "restored $round"
done
rm workspace

# Ctrl-C, with real signals and break loops. The delays are shown, but not judged.
if [ "$(uname)" = Linux ]; then
    (ulimit -t 300 && run_command "${GAP:-gap}" -q -A -r -l "$root;" <"$project/bindings/gap/tst/interrupts.g") >output 2>&1 || true
    grep -q 'all stopped: true' output && [ "$(grep -c 'Error, user interrupt' output)" = 11 ] || { cat output && exit 1; }
    grep -o '[a-z]* stopped after.*' output
fi

# Neither GAP nor the library has room for a large answer.
if [ "$(uname)" = Linux ]; then
    (ulimit -v 2000000 && gap_alone -m 100m -o 400m -s 500m "$project/bindings/gap/tst/no-memory.g") |
        grep -x survived
fi
