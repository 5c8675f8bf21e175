#!/usr/bin/env bash
# checksums.sh [--check]: writes SHA256SUMS for this version's files in $DIST_DIR, or checks them against it.
set -euo pipefail
cd "$DIST_DIR"
sha256() { if command -v shasum >/dev/null; then shasum -a 256 "$@"; else sha256sum "$@"; fi; }
if [ "${1:-}" = --check ]; then sha256 -c SHA256SUMS; else sha256 raag*-"$VERSION"[-.]* >SHA256SUMS; fi
