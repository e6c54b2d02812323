#!/usr/bin/env bash
# Holds the counted races against limits.txt, and the sweep against ceilings.txt. `--record` writes new limits.
# Other arguments pick rows by part of `section/name`. SECTIONS=families,threads builds only those sections,
# and SECTIONS=sweep only the sweep.
set -euo pipefail
cd "$(dirname "$0")"
# These symbols name the closure that they were compiled for, and so the call site.
export RUSTFLAGS="-C symbol-mangling-version=v0"
status=0
# The races and the sweep are built apart, so that a new row in one cannot change what is inlined in the other.
for features in ${SECTIONS:-counted sweep}; do
    options=(--release --target-dir ../target/counts --no-default-features --features "$features")
    # rustc merges its units of code by size until there are 16, so a new shape would change others' counts too.
    [ "$features" != sweep ] || options+=(--config profile.release.package.permgen-benches.codegen-units=256)
    cargo run -q "${options[@]}" --bin counts -- "$@" || status=1
done
exit $status
