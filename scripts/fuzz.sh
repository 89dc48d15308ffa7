#!/usr/bin/env bash
# fuzz.sh [SECONDS [TARGET...]]: runs each libFuzzer target under ASan and UBSan, by default all of
# them for ten minutes each. With 0 seconds, only replays the seeds. A target is a NAME in
# tests/fuzz/fuzz_NAME.c. What fails is saved as build-fuzz/NAME-crash-...: mend the fault, and keep
# that input in tests/fuzz/seeds/NAME/.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

seconds=${1:-600}
targets=("${@:2}")
if [[ ${#targets[@]} -eq 0 ]]; then
    mapfile -t targets < <(basename -s .c "$root"/tests/fuzz/fuzz_*.c | sed 's/^fuzz_//')
fi

install_packages "${build_packages[@]}" clang
runtime=libclang-rt-$(clang -dumpversion | cut -d. -f1)-dev
if apt-cache show "$runtime" >/dev/null 2>&1; then
    install_packages "$runtime"
fi

flags=(-g -O1 '-fsanitize=address,undefined' -fno-sanitize-recover=all)
build build-fuzz --disable-shared CC=clang CPPFLAGS=-DDL_SEPARATE_ALLOCATIONS \
    CFLAGS="${flags[*]} -fsanitize=fuzzer-no-link"
cd "$root/build-fuzz"
read -ra library_flags < <(pkg-config --cflags libxml-2.0 jansson)

status=0
for target in "${targets[@]}"; do
    ./libtool --quiet --mode=link clang "${flags[@]}" -fsanitize=fuzzer -include config.h -I. -I../src \
        "${library_flags[@]}" "../tests/fuzz/fuzz_$target.c" libcore.la libheap.la -o "fuzz-$target"
    mkdir -p "corpus/$target"
    case $target in
    lint | diff) cp ../tests/fixtures/*.xml ../examples/faulty/define.xml "corpus/$target" ;;
    xml) cp ../tests/fixtures/small-faulty.xml "corpus/$target" ;;
    xlsx) find ../examples -name '*.xlsx' -exec cp {} "corpus/$target" \; ;;
    controls)
        cp ../tests/fixtures/format-1/*.json "corpus/$target"
        cp ../examples/rules.json "corpus/$target/example.json"
        ;;
    esac
    options=(-max_total_time="$seconds" -timeout=20 -artifact_prefix="$target-")
    [[ $seconds -gt 0 ]] || options+=(-runs=0)
    [[ ! -f ../tests/fuzz/$target.dict ]] || options+=(-dict="../tests/fuzz/$target.dict")
    folders=("corpus/$target")
    [[ ! -d ../tests/fuzz/seeds/$target ]] || folders+=("../tests/fuzz/seeds/$target")
    if "./fuzz-$target" "${options[@]}" "${folders[@]}" 2>"$target.log"; then
        echo "$target: $(grep '^Done' "$target.log")"
    else
        echo "$target: failed, see build-fuzz/$target.log"
        status=1
    fi
done
exit "$status"
