#!/usr/bin/env bash
# Installs what is missing, builds into build/, and runs all tests.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

install_packages "${build_packages[@]}" "${test_packages[@]}"
build build
run_tests build
