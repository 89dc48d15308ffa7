#!/usr/bin/env bash
# Builds into build-sanitize/ with warnings as errors, and runs all tests under ASan and UBSan.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

install_packages "${build_packages[@]}" "${test_packages[@]}"
build build-sanitize --enable-werror CPPFLAGS=-DDL_SEPARATE_ALLOCATIONS \
    CFLAGS='-g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer'

# Their usual exit code, 1, would pass for "findings".
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
run_tests build-sanitize
