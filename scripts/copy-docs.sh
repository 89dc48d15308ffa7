#!/usr/bin/env bash
# Usage: copy-docs.sh FOLDER
# Copies the manual there, with every file that it links to, so that no link is dead.
set -euo pipefail

mkdir -p "$1"
target=$(realpath "$1")
cd "$(dirname "${BASH_SOURCE[0]}")/.."

copy_with_links() {
    local path=$1 link
    [[ -e $target/$path ]] && return
    cp -R --parents "$path" "$target"
    [[ $path == *.md ]] || return 0
    while read -r link; do
        copy_with_links "$(realpath --relative-to=. "$(dirname "$path")/$link")"
    done < <(grep -oE '\]\([^)#]+' "$path" | cut -c3- | grep -v '^[a-z]*:')
}

for path in examples README.md docs/*.md; do
    copy_with_links "$path"
done
