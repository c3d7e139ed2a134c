# Tests and builds on each system. This workflow passes actionlint, but has never run.
name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test-and-build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu, since the .deb needs at least the C library that it was built with.
          - runner: ubuntu-22.04
            system: linux
            program: build/linux/tree/usr/bin/cpcl-designer
          - runner: windows-latest
            system: windows
            program: build/windows/cpcl-designer/cpcl-designer.exe
          - runner: macos-latest
            system: macos
            program: build/macos/cpcl-designer/cpcl-designer
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - name: Keep line ends as they are committed
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"

      - name: Install Qt's libraries
        if: matrix.system == 'linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends dpkg-dev fonts-dejavu-core \
            libegl1 libgl1 libglib2.0-0 libdbus-1-3 libfontconfig1 libxkbcommon0 libxkbcommon-x11-0 \
            libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-render-util0 libxcb-shape0 \
            libwayland-cursor0 libwayland-egl1
      - name: Install NSIS
        if: matrix.system == 'windows'
        run: choco install nsis --no-progress -y

      - name: Test
        # With CI set, the tests that read ../shared would fail instead of skipping, and a clone does not have it.
        run: |
          unset CI
          python -m pip install -q ".[test]" -c packaging/locks/${{ matrix.system }}.txt
          python -m pytest -q -n auto
      - name: Build
        run: python packaging/build-${{ matrix.system }}
      - name: Check that the built program prints the same dots
        run: python packaging/check-program ${{ matrix.program }}
      - uses: actions/upload-artifact@v4
        with:
          name: cpcl-designer-${{ matrix.system }}
          path: dist/
          if-no-files-found: error
