name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Test, with LaTeX and Graphviz
        if: runner.os == 'Linux'
        run: .ci/run
      - name: Test
        if: runner.os != 'Linux'
        run: mvn --batch-mode --no-transfer-progress verify
      # Git's bash would find its own tar, which cannot write a .zip.
      - name: Build the installers
        if: ${{ !cancelled() }}
        shell: pwsh
        run: java installer/Installers.java
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: lockstep-${{ runner.os }}
          path: target/installer/*
          if-no-files-found: error
