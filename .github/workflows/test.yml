name: Test
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, shell: bash, targets: lint test test-dist }
          - { os: macos-latest, shell: bash, targets: test test-dist-binary }
          - { os: windows-latest, shell: "msys2 {0}", targets: test-rust test-dist-binary }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/tools
      - run: make ${{ matrix.targets }}
