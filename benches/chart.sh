#!/usr/bin/env bash
# Draws the README's chart, and prints its figures. Further arguments go to cargo.
set -euo pipefail
cd "$(dirname "$0")"
cargo bench -q --bench ratios "$@" -- --chart=../docs/chart.svg everyday/{'shortest path, 10','cheapest assignment, 10'} \
    everyday/{'shortest path through points, 10','best order of jobs, 10','print the few','look for','for loop that keeps','path, 6 of 13'}
