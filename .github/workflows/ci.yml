# Every check is a step of .ci/run, so that it runs the same way on a contributor's machine.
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

jobs:
  # rustup installs the toolchain that rust-toolchain.toml names.
  check:
    name: ${{ matrix.steps }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        steps:
          - fmt clippy tools
          - test doctests precision
          - messages
          - features docs
          - api
          - msrv
          - packages codata
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run ${{ matrix.steps }}

  # These steps install packages of Debian 12 that Ubuntu does not have.
  debian:
    name: editor firmware factors
    runs-on: ubuntu-latest
    container: rust:bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run editor firmware factors
