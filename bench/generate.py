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
import large_data
import sample_files

TESTS = 200
VISITS = 10


def subject_rows(dataset: defines.Dataset, subject: str) -> Iterator[sample_files.Row]:
    """Sorted by the keys, and with each value in its codelist."""
    terms = {variable.name: variable.terms for variable in dataset.variables}
    for number, (test, visit) in enumerate(itertools.product(terms["TESTCD"], range(1, VISITS + 1)), 1):
        category, unit, indicator = (terms[name][number % 3] for name in ("CAT", "ORRESU", "NRIND"))
        result = number * 7 % 1000
        yield ["BENCH", subject, number, test, f"Test {test}", category, str(result), unit, str(result), result,
               indicator, visit, f"Visit {visit}"]  # fmt: skip


def sample() -> large_data.Sample:
    """One subject's laboratory results, with a where clause for each test."""
    dataset = defines.findings_dataset(defines.dataset_name(0), TESTS)
    columns = [sample_files.Column(v.name, v.name.capitalize(), v.length, v.is_number) for v in dataset.variables]
    content = dataset.name, "Laboratory Test Results", columns, list(subject_rows(dataset, "BENCH-000001"))
    return large_data.Sample(
        dataset.name.lower(), defines.define([dataset]), sample_files.xpt(*content), sample_files.dataset_json(*content, "ndjson")
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kind", choices=["define", "faulty-define", *large_data.FORMS])
    parser.add_argument("megabytes", type=float)
    parser.add_argument("path", type=pathlib.Path)
    arguments = parser.parse_args()
    if arguments.kind in large_data.FORMS:
        large_data.write(arguments.path, sample(), arguments.kind, arguments.megabytes)
        return
    text = defines.define_of_size(arguments.megabytes)
    arguments.path.write_text(text if arguments.kind == "define" else defines.with_faults(text), encoding="utf-8")


if __name__ == "__main__":
    main()
