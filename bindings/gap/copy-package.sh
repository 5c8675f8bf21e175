#!/usr/bin/env bash
# copy-package.sh FOLDER: copies all of the package that needs no building. Run it from the project's root.
set -euo pipefail
mkdir -p -- "$1/gap" "$1/tst" "$1/doc/pictures"
install -m 644 -- bindings/gap/*.g "$1"
install -m 644 -- bindings/gap/gap/* "$1/gap"
install -m 644 -- bindings/gap/tst/*.g bindings/gap/tst/*.tst "$1/tst"
# The help book links to the other pages.
install -m 644 -- bindings/gap/doc/manual.six docs/*.md "$1/doc"
install -m 644 -- docs/gap.md "$1/doc/manual.md"
install -m 644 -- docs/pictures/* "$1/doc/pictures"
