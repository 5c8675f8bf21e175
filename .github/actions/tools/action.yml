name: Tools
description: Installs what the make targets need beyond the runner's own Rust, Python and Chrome
runs:
  using: composite
  steps:
    - if: runner.os == 'Linux'
      uses: mamba-org/setup-micromamba@v2
      with:
        micromamba-binary-path: /usr/local/bin/micromamba
        init-shell: none
    - if: runner.os == 'Linux'
      shell: bash
      run: |
        sudo apt-get update
        for script in c gap dist actionlint; do sudo ".ci/install-$script"; done
    - if: runner.os != 'Windows'
      shell: bash
      run: rustup target add wasm32-unknown-unknown
    - if: runner.os == 'Windows'
      uses: msys2/setup-msys2@v2
      with:
        msystem: MINGW64
        path-type: inherit
        install: diffutils make unzip zip
        pacboy: cmake:p gcc:p ninja:p pkgconf:p
    - if: runner.os == 'Windows'
      shell: bash
      run: rustup default stable-x86_64-pc-windows-gnu
