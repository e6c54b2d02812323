#!/usr/bin/env bash
# Holds each counted program's instructions and code size against limits.txt. `--record` writes new limits.
# Other arguments pick rows by part of `section/name`. SECTIONS=families,threads builds only those sections.
set -euo pipefail
cd "$(dirname "$0")"
# These symbols name the closure that they were compiled for, and so the call site.
export RUSTFLAGS="-C symbol-mangling-version=v0"
cargo run -q --release --target-dir ../target/counts --no-default-features --features "${SECTIONS:-counted}" --bin counts -- "$@"
