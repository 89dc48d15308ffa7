#!/usr/bin/env bash
# Tests the HTML report and the exported page in headless Chromium: test-browser.sh [WORD]
# It is apart from the other tests because Chromium is a large thing to install.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

install_packages "${build_packages[@]}" python3 chromium chromium-driver
build build
status=0
for file in "$root"/tests/browser/test_*.py; do
    python3 "$root/tests/cli/tap.py" "$file" "$@" || status=1
done
exit "$status"
