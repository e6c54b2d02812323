#!/usr/bin/env bash
# Draws the chart of docs/performance.md, and prints its figures. Further arguments go to cargo.
set -euo pipefail
cd "$(dirname "$0")"
cargo bench -q --bench ratios --no-default-features --features best,methods,families,ports "$@" -- --chart=../docs/chart.svg \
    best/{'shortest path, 10','cheapest assignment, 10','shortest path through points, 10','best order of jobs, 10'} \
    methods/{'print the few','look for'} 'families/path, 6 of 13' 'ports/for loop that keeps'
