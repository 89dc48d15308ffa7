#!/usr/bin/env bash
# Makes docs/images/report.png from the HTML report of the faulty example.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

install_packages "${build_packages[@]}" chromium
build build
cd "$root"

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
build/definelint examples/faulty/define.xml --format html --output "$folder/report.html" || [[ $? -eq 1 ]]

flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --user-data-dir="$folder/profile" --hide-scrollbars)
if [[ $EUID -eq 0 ]]; then
    flags+=(--no-sandbox) # as root it does not start otherwise
fi
# The height ends the picture just below the first finding.
chromium "${flags[@]}" --window-size=1100,2040 --screenshot=docs/images/report.png "file://$folder/report.html"
