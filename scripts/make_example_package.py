#!/usr/bin/env python3
"""Writes the datasets and the annotated CRF of examples/clean. The study and its subjects are made up."""

import pathlib
from xml.etree import ElementTree

from sample_files import Column, Row, pdf, xpt

FOLDER = pathlib.Path(__file__).resolve().parents[1] / "examples/clean"
NAMESPACES = {"": "http://www.cdisc.org/ns/odm/v1.3"}
STUDY = "LUM-201"
DATE_WIDTH = len("2025-01-31")

# Subject, first dose, age, sex, arm, smoker, height, and per visit: date, systolic pressure, weight.
SUBJECTS = [
    ("001", "2025-01-13", 58, "F", "LUM10", "N", 164.5, [("2025-01-06", 158, 71.2), ("2025-02-10", 139, 70.8)]),
    ("002", "2025-01-20", 64, "M", "PBO", "Y", 178.0, [("2025-01-14", 162, 88.4), ("2025-02-17", 159, 88.9)]),
    ("003", "2025-02-03", 47, "M", "LUM10", "N", 181.5, [("2025-01-27", 151, 93.0), ("2025-03-03", 134, 92.1)]),
]
ADVERSE_EVENTS: list[Row] = [
    (STUDY, "AE", f"{STUDY}-001", 1, "Dizzy on standing", "Dizziness postural", "MILD", "N", "2025-01-15", 3),
    (STUDY, "AE", f"{STUDY}-001", 2, "Headache", "Headache", "MODERATE", "N", "2025-01-22", 10),
    (STUDY, "AE", f"{STUDY}-002", 1, "Broken wrist", "Wrist fracture", "SEVERE", "Y", "2025-02-08", 20),
]
CRF_PAGES = {
    "DM": ("Demographics", {"Subject number": "SUBJID", "Sex": "SEX", "Current smoker": "SMOKER in SUPPDM"}),
    "AE": ("Adverse Events", {"Event": "AETERM", "Severity": "AESEV", "Serious": "AESER", "Start date": "AESTDTC"}),
    "VS": ("Vital Signs", {"Date": "VSDTC", "Result": "VSORRES", "Unit": "VSORRESU"}),
}


def example_rows() -> dict[str, list[Row]]:
    rows: dict[str, list[Row]] = {"DM": [], "AE": list(ADVERSE_EVENTS), "VS": [], "SUPPDM": []}
    for number, first_dose, age, sex, arm, smoker, height, visits in SUBJECTS:
        subject = f"{STUDY}-{number}"
        rows["DM"].append((STUDY, "DM", subject, number, first_dose, age, "YEARS", sex, arm))
        rows["SUPPDM"].append((STUDY, "DM", subject, "SAFETY", "Safety Population Flag", "Y"))
        rows["SUPPDM"].append((STUDY, "DM", subject, "SMOKER", "Current Smoker", smoker))
        results = [("HEIGHT", str(height), "cm", 1, visits[0][0])]
        for visit, (date, pressure, weight) in enumerate(visits, 1):
            results += [("SYSBP", str(pressure), "mmHg", visit, date), ("WEIGHT", str(weight), "kg", visit, date)]
        rows["VS"] += [(STUDY, "VS", subject, count, *result) for count, result in enumerate(sorted_by_key(results), 1)]
    return rows


def sorted_by_key(results: list[tuple[str, str, str, int, str]]) -> list[tuple[str, str, str, int, str]]:
    return sorted(results, key=lambda result: (result[0], result[3]))


def label_of(element: ElementTree.Element) -> str:
    return element.findtext("Description/TranslatedText", "", NAMESPACES)


def column_for(item: ElementTree.Element) -> Column:
    is_numeric = item.get("DataType") in ("integer", "float")
    width = 8 if is_numeric else int(item.get("Length", DATE_WIDTH))
    return Column(item.attrib["Name"], label_of(item), width, is_numeric, item.get("OID"))


def example_layouts() -> dict[str, tuple[str, list[Column]]]:
    """Each dataset's label and columns, as the example's define gives them."""
    define = ElementTree.parse(FOLDER / "define.xml")
    items = {item.get("OID"): column_for(item) for item in define.iterfind(".//ItemDef", NAMESPACES)}
    return {
        group.attrib["Name"]: (label_of(group), [items[ref.get("ItemOID")] for ref in group.iterfind("ItemRef", NAMESPACES)])
        for group in define.iterfind(".//ItemGroupDef", NAMESPACES)
    }


def example_files() -> dict[str, bytes]:
    rows = example_rows()
    files = {f"{name.lower()}.xpt": xpt(name, *layout, rows[name]) for name, layout in example_layouts().items()}
    pages = [
        [f"{STUDY}: {title} [{domain}]", "", *(f"{question:16}______________" for question in fields)]
        for domain, (title, fields) in CRF_PAGES.items()
    ]
    annotations = {page: list(fields.values()) for page, (_, fields) in enumerate(CRF_PAGES.values(), 1)}
    files["acrf.pdf"] = pdf(pages, {domain: page for page, domain in enumerate(CRF_PAGES, 1)}, annotations)
    return files


if __name__ == "__main__":
    for file_name, content in example_files().items():
        (FOLDER / file_name).write_bytes(content)
