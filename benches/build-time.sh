#!/usr/bin/env bash
# Prints the best of five release rebuilds of each call site in src/programs/build_time.rs, beside itertools'.
# ROUNDS changes the five. With arguments, only the call sites whose names hold one of them.
set -euo pipefail
cd "$(dirname "$0")"
cargo run -q --no-default-features --features build_time --bin build-time -- "$@"
