#!/usr/bin/env bash
# snippets.sh LANGUAGE COMPILER [FLAG...]: builds and runs the language's examples, and each
# of its fenced blocks in the manual and the released ones. Each is a whole program that must exit with 0.
# Every comment of the form `prints: TEXT` must be a line of its output.
set -euo pipefail
language=$1 scratch=${TARGET_DIR:?}/snippets/$1
shift
rm -rf "$scratch" && mkdir -p "$scratch"
cp examples/*."$language" "$scratch"
awk -v language="$language" -v scratch="$scratch" '
    /^```/ { file = ""; page = FILENAME; gsub("/", "-", page) }
    $0 == "```" language { file = scratch "/" page "-" FNR "." language; next }
    file { print > file }' docs/*.md tests/released.md
for source in "$scratch"/*."$language"; do
    "$@" "$source" -o "$scratch/program" -lraag
    (cd "$scratch" && ./program >output)
    sed -n 's| \*/$||; s|.*[/*] prints: ||p' "$source" | while read -r line; do
        grep -qxF -- "$line" "$scratch/output" || { echo "$source does not print: $line" && exit 1; }
    done
    echo "ok ${source##*/}"
done
