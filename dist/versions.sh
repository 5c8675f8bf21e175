#!/usr/bin/env bash
# versions.sh [TAG]: fails unless each copy of the version, and the tag of a release, agree with Cargo.toml.
set -euo pipefail
cd "$(dirname "$0")/.."
status=0

# expect FILE TEXT
expect() {
    grep -qF -- "$2" "$1" || { echo "$1 does not say: $2" >&2 && status=1; }
}
expect Cargo.toml "raag-core = { path = \"raag-core\", version = \"$VERSION\" }"
expect CITATION.cff "version: \"$VERSION\""
expect bindings/gap/PackageInfo.g " Version := \"$VERSION\","
for file in bindings/julia/Project.toml bindings/python/Cargo.toml web/Cargo.toml; do
    [ "$(sed -n 's/^version = "\(.*\)"$/\1/p' $file)" = "$VERSION" ] || { echo "$file is not of version $VERSION" >&2 && status=1; }
done
if [ -n "${1:-}" ] && [ "$1" != "v$VERSION" ]; then echo "the tag is $1, and not v$VERSION" >&2 && status=1; fi
exit $status
