# A tag vVERSION gives a draft release with the files of `make dist`, each of them tested.
name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read

jobs:
  dist:
    strategy:
      matrix:
        include:
          # The files that suit every system come from Linux alone.
          - { os: ubuntu-latest, shell: bash, targets: test-dist }
          - { os: macos-latest, shell: bash, targets: test-dist-binary test-dist-wheel }
          - { os: windows-latest, shell: "msys2 {0}", targets: test-dist-binary }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/tools
      - run: make ${{ matrix.targets }} TAG="$GITHUB_REF_NAME"
      # Python for Windows is built with Microsoft's compiler, so its wheel is too.
      - if: runner.os == 'Windows'
        run: make test-dist-wheel PYTHON=python RUSTUP_TOOLCHAIN=stable-x86_64-pc-windows-msvc
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: target/dist/raag*

  release:
    needs: dist
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v5
        with:
          path: target/dist
          merge-multiple: true
      - run: make checksums
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes target/dist/*
        env:
          GH_TOKEN: ${{ github.token }}
