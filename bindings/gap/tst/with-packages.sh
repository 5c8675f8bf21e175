#!/usr/bin/env bash
# with-packages.sh ROOT: the tests that load other packages beside the one installed in ROOT.
set -euo pipefail
. bindings/gap/chosen-gap.sh
root=$1

# have PACKAGE: whether it can be loaded. If not, its tests are skipped.
have() {
    if [ "$(gap_in "$root" -A -c "Print(TestPackageAvailability(\"$1\") <> fail, \"\\n\"); QUIT;")" = true ]; then return; fi
    echo "SKIPPED GAP with $1: install that package (Debian: apt-get install gap-$1)"
    [ -z "${RAAG_REQUIRE_HOSTS:-}" ] || exit 1
    return 1
}

# check FILE FIRST SECOND [OPTION]: after these two statements, the tests in FILE pass. The only warning
# allowed is GAP's remark that HAP takes over a variable.
check() {
    local output
    if output=$(gap_in "$root" "${@:4}" -c "$2; $3; QuitGap(Test(\"bindings/gap/tst/packages/$1\", rec(compareFunction := \"uptowhitespace\")));" 2>&1) &&
        ! grep -v "Classify' already has a value" <<<"$output" | grep -qE '^(Syntax|Error|#[EW] |#I .*Growth)'; then
        echo "ok $1 after $2; $3"
    else
        echo "$output" && exit 1
    fi
}

raag='LoadPackage("raag")'
automgrp='Read("bindings/gap/tst/packages/like-automgrp.g")'
check automgrp.tst "$raag" "$automgrp"
check automgrp.tst "$automgrp" "$raag"
if have hap; then
    check hap.tst "$raag" 'LoadPackage("hap", false)'
    check hap.tst 'LoadPackage("hap", false)' "$raag"
fi
if have fga; then
    # GAP would load FGA by itself, before either statement.
    check fga.tst "$raag" 'LoadPackage("fga", false)' -A
    check fga.tst 'LoadPackage("fga", false)' "$raag" -A
fi
check digraphs.tst "$raag" 'Read("bindings/gap/tst/packages/like-digraphs.g")'
if have grape; then
    check grape.tst "$raag" 'LoadPackage("grape", false)'
fi
