name: Test

on:
  push:
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  # Linux has every test, the window's included, in .ci/run.
  rust:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: rustup update stable --no-self-update
      - name: Install the programs that read exports back
        if: runner.os == 'macOS'
        run: brew install poppler && brew install --cask libreoffice
      - name: Install the programs that read exports back
        if: runner.os == 'Windows'
        run: |
          choco install --yes --no-progress libreoffice-fresh
          "$CONDA/Scripts/conda.exe" create --yes --prefix "$RUNNER_TEMP/poppler" --override-channels --channel conda-forge poppler
          printf '%s\n' 'C:\Program Files\LibreOffice\program' "$RUNNER_TEMP\poppler\Library\bin" >>"$GITHUB_PATH"
      - run: scripts/setup run
      - run: cargo test --locked --workspace --no-fail-fast
