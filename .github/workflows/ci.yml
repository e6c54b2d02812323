# Each job is one step of `.ci/run`, so `.ci/run STEP` repeats it on your machine.
# `released` is left out, since its script is not in this repository.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

env:
  # The counts' limits, the lints and the expected compiler messages are for this version.
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  step:
    name: ${{ matrix.step }}
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        step: [lints, tests, optimised, counts, examples, mpi, packages]
    steps:
      - uses: actions/checkout@v4
        with:
          # `packages` depends on the checkout by a git URL, and cargo cannot fetch from a shallow one.
          fetch-depth: 0
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - run: .ci/run install ${{ matrix.step }}

  # The three parts of `toolchains`, which take their compilers from Debian 12.
  toolchains:
    name: ${{ matrix.step }}
    runs-on: ubuntu-24.04
    # This image is Debian 12, with the cargo and the linker that the steps expect.
    container: rust:1.95.0-bookworm
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        step: [oldest, i686, neon]
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run ${{ matrix.step }}
