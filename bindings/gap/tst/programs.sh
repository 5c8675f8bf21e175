#!/usr/bin/env bash
# programs.sh SCRATCH GAP [FLAG...]: the tests that need a GAP of their own, run from the project's root.
set -euo pipefail
scratch=$1/programs root=$PWD
shift
rm -rf "$scratch" && mkdir -p "$scratch"

# The examples, and each fenced block of the README and the manual. Every comment of the form
# `# prints: TEXT` must be a line of the output. GAP goes on after a syntax error, but not in silence.
cp examples/*.g "$scratch"
awk -v scratch="$scratch" '
    /^```/ { file = ""; page = FILENAME; gsub("/", "-", page) }
    $0 == "```gap" { file = scratch "/" page "-" FNR ".g"; next }
    file { print > file }' README.md docs/*.md
cd "$scratch"
for source in *.g; do
    "$@" -x 200 "$source" </dev/null >output 2>&1 || { cat output && exit 1; }
    if grep -E '^(Syntax|Error|#[EIW] )' output; then exit 1; fi
    sed -n 's/.*# prints: //p' "$source" | while read -r line; do
        grep -qxF -- "$line" output || { cat output && echo "$source does not print: $line" && exit 1; }
    done
    echo "ok $source"
done

# A workspace is saved, restored, saved again and restored again.
cp "$root"/bindings/gap/tst/workspace-*.g .
"$@" workspace-save.g </dev/null
for round in 1 2; do
    "$@" -L workspace workspace-restore.g </dev/null | grep -x "restored $round"
done
rm workspace

# Neither GAP nor the library has room for a large answer.
if [ "$(uname)" = Linux ]; then
    (ulimit -v 2000000 && "$@" -m 100m -o 400m -s 500m "$root/bindings/gap/tst/no-memory.g" </dev/null) |
        grep -x survived
fi
