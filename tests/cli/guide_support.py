"""Guides that we make up, in the form of the CDISC Library's CSV files."""

import csv
import io
from xml.etree import ElementTree

ODM = "{http://www.cdisc.org/ns/odm/v1.3}"
DEF = "{http://www.cdisc.org/ns/def/v2.1}"
HEADINGS = ["Class", "Dataset Name", "Variable Name", "Variable Label", "Type", "CDISC CT Codelist Code(s)", "Role", "Core"]


def sheet(title, headings, rows):
    text = io.StringIO()
    csv.writer(text).writerows([["Version", *headings], *([title, *row] for row in rows)])
    return text.getvalue()


def label_of(element):
    return element.findtext(f"{ODM}Description/{ODM}TranslatedText")


def guide_of(define, title="SDTMIG v3.4"):
    """The files of a guide that asks for just what an SDTM define of version 2.1 has."""
    root = ElementTree.fromstring(define)
    items = {item.get("OID"): item for item in root.iter(f"{ODM}ItemDef")}
    variables, datasets = [], []
    for dataset in root.iter(f"{ODM}ItemGroupDef"):
        name = "SUPPQUAL" if dataset.get("Name").startswith("SUPP") else dataset.get("Name")
        owner = dataset.find(f"{DEF}Class").get("Name").title(), name
        datasets.append([*owner, label_of(dataset)])
        for ref in dataset.iter(f"{ODM}ItemRef"):
            item = items[ref.get("ItemOID")]
            kind = "Num" if item.get("DataType") in ("integer", "float") else "Char"
            core = "Req" if ref.get("Mandatory") == "Yes" else "Perm"
            variables.append([*owner, item.get("Name"), label_of(item), kind, "", ref.get("Role"), core])
    return {
        "Datasets.csv": sheet(title, ["Class", "Dataset Name", "Dataset Label"], datasets),
        "Variables.csv": sheet(title, HEADINGS, variables),
    }
