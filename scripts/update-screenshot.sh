#!/usr/bin/env bash
# Makes the pictures in docs/images: the HTML report of the faulty example, and the clean one as a page.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

install_packages "${build_packages[@]}" chromium
build build
cd "$root"

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
build/definelint examples/faulty/define.xml --format html --output "$folder/report.html" || [[ $? -eq 1 ]]
build/definelint export html examples/clean/define.xml --output "$folder/define.html"

flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --user-data-dir="$folder/profile" --hide-scrollbars)
if [[ $EUID -eq 0 ]]; then
    flags+=(--no-sandbox) # as root it does not start otherwise
fi
# The height ends the picture just below the first finding.
chromium "${flags[@]}" --window-size=1100,2215 --screenshot=docs/images/report.png "file://$folder/report.html"
# The link opens the values of that variable. Chromium's picture of a scrolled page is blank, but not of a frame.
echo '<body style="margin:0"><iframe style="border:0" width=1400 height=640 src="define.html#variable-VS.VSORRES"></iframe>' \
    >"$folder/frame.html"
chromium "${flags[@]}" --window-size=1400,640 --virtual-time-budget=2000 --screenshot=docs/images/define.png \
    "file://$folder/frame.html"
