# The speed rests on what LLVM inlines and hoists, so the next compiler is tried before it is stable.
# The limits are for Rust 1.95: a failure here means that the compiler has changed a count.
name: Beta

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

env:
  RUSTUP_TOOLCHAIN: beta

jobs:
  counts:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: .ci/run install counts
