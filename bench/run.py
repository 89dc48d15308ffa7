#!/usr/bin/env python3
"""Runs the comparisons of docs/performance.md, each pair in turns, and prints median ratios."""

import argparse
import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Optional, Union

TOP = pathlib.Path(__file__).resolve().parents[1]
sys.dont_write_bytecode = True
sys.path.insert(0, str(TOP / "tests/cli"))

import defines
import generate
import large_data
import worst_cases

Command = Sequence[Union[str, pathlib.Path]]
PROGRAM = TOP / "build/definelint"
LINT: Command = [PROGRAM, "--json", "--no-config"]
PYTHON_LOOP = "import json, sys\nfor line in open(sys.argv[1], encoding='utf-8'): json.loads(line)"


@dataclass
class Comparison:
    title: str
    ours: Command
    other: Command
    turns: int


def seconds(command: Command, turn: int) -> float:
    """A virtual machine's cores differ in speed, so a turn's commands share one, unless they need two."""
    cores = sorted(os.sched_getaffinity(0))
    pinned: Command = [] if "-j2" in command else ["taskset", "-c", str(cores[turn % len(cores)])]
    start = time.perf_counter()
    subprocess.run([*pinned, *command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=False)
    return time.perf_counter() - start


def megabytes(command: Command) -> float:
    """Peak memory. Through GNU time, since a child of ours would start with our own peak."""
    done = subprocess.run(["time", "-f", "%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    # xmllint must find the file valid, and definelint must be able to lint it.
    if done.returncode > (1 if command[0] == PROGRAM else 0):
        sys.exit(f"{command[0]} failed:\n{done.stderr.decode(errors='replace')[-2000:]}")
    return int(done.stderr.split()[-1]) / 1024


def print_row(comparison: Comparison) -> None:
    # Measuring memory first also warms the file cache.
    memory = megabytes(comparison.ours), megabytes(comparison.other)
    pairs = [(seconds(comparison.ours, turn), seconds(comparison.other, turn)) for turn in range(comparison.turns)]
    ours, other = (statistics.median(times) * 1000 for times in zip(*pairs))
    ratio = statistics.median(first / second for first, second in pairs)
    print(f"| {comparison.title} | {ours:,.0f} : {other:,.0f} | {ratio:.2f} "
          f"| {memory[0]:,.0f} : {memory[1]:,.0f} | {memory[0] / memory[1]:.2f} |", flush=True)  # fmt: skip


def write(path: pathlib.Path, text: str) -> pathlib.Path:
    path.write_text(text, encoding="utf-8")
    return path


def against_xmllint(folder: pathlib.Path, define: pathlib.Path, schema: pathlib.Path) -> Iterator[Comparison]:
    xmllint: Command = ["xmllint", "--nonet", "--noout", "--schema", schema]
    yield Comparison("The define : xmllint", [*LINT, define], [*xmllint, define], 101)
    large = write(folder / "large.xml", defines.repeated(define.read_text(encoding="utf-8"), 100))
    yield Comparison("Its content 100 times over : xmllint", [*LINT, large], [*xmllint, large], 5)
    yield Comparison("100 defines, `--jobs 1` : `--jobs 2`", [*LINT, "-j1", *[define] * 100], [*LINT, "-j2", *[define] * 100], 9)


def ten_times(folder: pathlib.Path, title: str, large: str, small: str) -> Comparison:
    return Comparison(title, [*LINT, write(folder / "large.xml", large)], [*LINT, write(folder / "small.xml", small)], 7)


def growth(folder: pathlib.Path) -> Iterator[Comparison]:
    large, small = defines.define_of_size(60), defines.define_of_size(6)
    yield ten_times(folder, "Clean, 60 MB : 6 MB", large, small)
    yield ten_times(folder, "Full of faults, 60 MB : 6 MB", defines.with_faults(large), defines.with_faults(small))
    for make in worst_cases.ALL:
        title = make.__name__.replace("_", " ").capitalize().replace("oids", "OIDs")
        yield ten_times(folder, f"{title}, 50,000 : 5,000", make(50_000), make(5_000))


def against_readers(folder: pathlib.Path, title: str, sample: large_data.Sample) -> Iterator[Comparison]:
    readstat = folder / "readstat-pass"
    subprocess.run(["cc", "-O2", TOP / "bench/readstat_pass.c", "-lreadstat", "-o", readstat], check=True)
    package = folder / "package"
    one_core: Command = [*LINT, "-j1", package]
    xpt = large_data.write(package, sample, "xpt", 1000)
    yield Comparison(f"{title}, 1 GB of XPT : ReadStat", one_core, [readstat, xpt], 5)
    yield Comparison("The same, `--jobs 1` : `--jobs 2`", one_core, [*LINT, "-j2", package], 9)
    xpt.unlink()
    lines = large_data.write(folder / "lines", sample, "ndjson", 500)
    python: Command = [sys.executable, "-c", PYTHON_LOOP, lines]
    yield Comparison(f"{title}, 500 MB of NDJSON : Python", [*LINT, "-j1", lines.parent], python, 5)
    whole = large_data.write(package, sample, "json", 500)
    yield Comparison("The same rows as JSON : Python", one_core, python, 5)
    yield Comparison("The same, `--jobs 1` : `--jobs 2`", one_core, [*LINT, "-j2", package], 9)
    whole.unlink()
    xpt = large_data.write(package, sample, "xpt", 5000, shuffled=True)
    yield Comparison(f"{title}, 5 GB of XPT, shuffled : `cat`", [*LINT, package], ["cat", xpt], 3)
    xpt.unlink()


def on_data(folder: pathlib.Path, real: Optional[pathlib.Path]) -> Iterator[Comparison]:
    if real:
        yield from against_readers(folder, "Real LB", large_data.sample_in(real, "lb"))
    yield from against_readers(folder, "Generated", generate.sample())


def export(kind: str, path: pathlib.Path, *options: str) -> Command:
    return [PROGRAM, "export", kind, path, *options]


def as_workbook(define: pathlib.Path) -> pathlib.Path:
    workbook = define.with_suffix(".xlsx")
    subprocess.run([*export("spec", define), "-o", workbook], check=True)
    return workbook


def on_workbooks(folder: pathlib.Path, real: Optional[pathlib.Path]) -> Iterator[Comparison]:
    if real:
        yield Comparison("Building the real workbook : linting it", export("define", real, "--no-config"), [*LINT, real], 9)
    large, small = (write(folder / f"{size}.xml", defines.define_of_size(size)) for size in (30, 3))
    builds = [export("define", as_workbook(define), "--no-config") for define in (large, small)]
    yield Comparison("Building a generated workbook, 30 MB : 3 MB of define", builds[0], builds[1], 7)
    rewrites = [export("define", define, "--no-config", "--define-version", "2.0") for define in (large, small)]
    yield Comparison("Taking a define to 2.0, 30 MB : 3 MB", rewrites[0], rewrites[1], 7)


def on_diffs(folder: pathlib.Path) -> Iterator[Comparison]:
    def diff(megabytes: int) -> Command:
        old = defines.define_of_size(megabytes)
        new = old.replace('Length="', 'Length="1').replace("T001", "U001")
        sides = write(folder / f"old-{megabytes}.xml", old), write(folder / f"new-{megabytes}.xml", new)
        return [PROGRAM, "--json", "--diff", *sides]

    yield Comparison("`--diff` with every length changed, 30 MB : 3 MB", diff(30), diff(3), 7)


def with_guides(define: pathlib.Path, guides: Optional[pathlib.Path]) -> Iterator[Comparison]:
    if guides:
        yield Comparison("The define, with `--guide` : without", [*LINT, "--guide", guides, define], [*LINT, define], 21)


def as_page(define: pathlib.Path) -> Iterator[Comparison]:
    yield Comparison("The define, `export html` : our lint", export("html", define), [*LINT, define], 51)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("schema", type=pathlib.Path, help="CDISC's schema for Define-XML 2.1: arm1-0-0.xsd")
    parser.add_argument("define", type=pathlib.Path, nargs="?", help="valid Define-XML 2.1 (default: 0.6 MB, generated)")
    parser.add_argument("--package", type=pathlib.Path, help="a folder with define.xml, lb.xpt and lb.ndjson")
    parser.add_argument("--workbook", type=pathlib.Path, help="a large, real specification")
    parser.add_argument("--guides", type=pathlib.Path, help="a folder of implementation guides, for --guide")
    parser.add_argument("--only", choices=["xmllint", "growth", "data", "build", "diff", "guide", "html"])
    arguments = parser.parse_args()
    if arguments.only == "guide" and not arguments.guides:
        parser.error("--only guide needs --guides")
    install = 'source "$0" && install_packages time libxml2-utils libreadstat-dev'
    subprocess.run(["bash", "-c", install, TOP / "scripts/setup.sh"], check=True)
    subprocess.run([TOP / "scripts/run.sh", "--version"], check=True)
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        define = arguments.define or write(folder / "define.xml", defines.define_of_size(0.6))
        groups = {
            "xmllint": against_xmllint(folder, define, arguments.schema),
            "growth": growth(folder),
            "data": on_data(folder, arguments.package),
            "build": on_workbooks(folder, arguments.workbook),
            "diff": on_diffs(folder),
            "guide": with_guides(define, arguments.guides),
            "html": as_page(define),
        }
        print("| Comparison | Time, ms | Ratio | Memory, MB | Ratio |\n|---|--:|--:|--:|--:|")
        for group, comparisons in groups.items():
            for comparison in comparisons if arguments.only in (None, group) else ():
                print_row(comparison)


if __name__ == "__main__":
    main()
