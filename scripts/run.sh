#!/usr/bin/env bash
# Installs what is missing, builds into build/, and runs definelint on the arguments.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

# 2 is definelint's own code for "could not do the job".
install_packages "${build_packages[@]}" || exit 2
build build || exit 2
exec "$root/build/definelint" "$@"
