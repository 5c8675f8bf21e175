#!/usr/bin/env bash
# assemble.sh MODULE: prints the page, with its style, its scripts and the WebAssembly module inside it.
set -euo pipefail
page=$(dirname "$0")/page

while IFS= read -r line; do
    case $line in
    '<!-- STYLE -->') echo '<style>' && cat "$page/style.css" && echo '</style>' ;;
    '<!-- SCRIPT -->')
        echo '<script id="library" type="application/wasm">' && base64 <"$1" && echo '</script>'
        # A page on disk cannot import, so the scripts become one. An import takes one line.
        echo '<script type="module">'
        sed '/^import /d; s/^export //' "$page"/{typeset,copy,graph,answers,slides,clicker,examples,address,main}.js
        echo '</script>'
        ;;
    *) printf '%s\n' "$line" ;;
    esac
done <"$page/index.html"
