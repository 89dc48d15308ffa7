#!/usr/bin/env python3
"""Writes a valid define, or a valid package, of any size."""

import argparse
import itertools
import pathlib
import sys
from collections.abc import Iterator

sys.dont_write_bytecode = True
sys.path.insert(0, str(pathlib.Path(__file__).resolve().parents[1] / "scripts"))

import defines
import sample_files

# Of a package's size. The first dataset has LARGEST_TESTS where clauses, and the others a tenth.
SHARES = (0.6, 0.2, 0.1, 0.1)
LARGEST_TESTS = 200
VISITS = 10


def subject_rows(dataset: defines.Dataset, subject: str) -> Iterator[sample_files.Row]:
    """Sorted by the keys, and with each value in its codelist."""
    terms = {variable.name: variable.terms for variable in dataset.variables}
    for number, (test, visit) in enumerate(itertools.product(terms["TESTCD"], range(1, VISITS + 1)), 1):
        category, unit, indicator = (terms[name][number % 3] for name in ("CAT", "ORRESU", "NRIND"))
        result = number * 7 % 1000
        yield ["BENCH", subject, number, test, f"Test {test}", category, str(result), unit, str(result), result,
               indicator, visit, f"Visit {visit}"]  # fmt: skip


def write_dataset(path: pathlib.Path, dataset: defines.Dataset, size: float) -> None:
    columns = [sample_files.Column(v.name, v.name.capitalize(), v.length, v.is_number) for v in dataset.variables]
    mark = "S" * 12
    block = b"".join(sample_files.xpt_row(columns, row) for row in subject_rows(dataset, mark))
    subjects = max(1, round(size / len(block)))
    with path.open("wb") as file:
        file.write(sample_files.xpt_header(dataset.name, "Laboratory Test Results", columns))
        for subject in range(subjects):
            file.write(block.replace(mark.encode(), b"BENCH-%06d" % subject))
        file.write(sample_files.xpt_padding(subjects * len(block)))


def write_package(folder: pathlib.Path, megabytes: float) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    datasets = [
        defines.findings_dataset(defines.dataset_name(number), LARGEST_TESTS // (10 if number else 1))
        for number in range(len(SHARES))
    ]
    (folder / "define.xml").write_text(defines.define(datasets), encoding="utf-8")
    for dataset, share in zip(datasets, SHARES):
        write_dataset(folder / f"{dataset.name.lower()}.xpt", dataset, megabytes * 1e6 * share)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kind", choices=["define", "faulty-define", "package"])
    parser.add_argument("megabytes", type=float)
    parser.add_argument("path", type=pathlib.Path)
    arguments = parser.parse_args()
    if arguments.kind == "package":
        write_package(arguments.path, arguments.megabytes)
        return
    text = defines.define_of_size(arguments.megabytes)
    arguments.path.write_text(text if arguments.kind == "define" else defines.with_faults(text), encoding="utf-8")


if __name__ == "__main__":
    main()
