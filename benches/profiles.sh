#!/usr/bin/env bash
# Prints the same few races in each build profile. With arguments, only in those.
set -euo pipefail
cd "$(dirname "$0")"
[ $# -gt 0 ] || set -- release level-2 asserting dev
for profile in "$@"; do
    printf '\n# %s\n' "$profile"
    cargo bench -q --profile "$profile" --bench ratios --no-default-features --features profiles
done
