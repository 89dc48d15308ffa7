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


def table(title, text, headings=HEADINGS):
    """From lines of cells between bars. A line that ends in a colon gives the first cells of those below it."""
    rows, start = [], []
    for line in filter(None, map(str.strip, text.splitlines())):
        if line.endswith(":"):
            start = line[:-1].split("|")
        else:
            rows.append(start + line.split("|"))
    return sheet(title, headings, rows)


IDENTIFIERS = """
    STUDYID|Study|Char||Identifier|Req
    DOMAIN|Domain Code|Char||Identifier|Req
    USUBJID|Subject|Char||Identifier|Req
"""
VARIABLES = f"""
    Special-Purpose|DM:{IDENTIFIERS}
    SEX|Sex at Birth|Char|C1001|Record Qualifier|Exp
    Special-Purpose|CO:{IDENTIFIERS}
    COVAL|Remark|Char||Topic|Req
    Events|AE:{IDENTIFIERS}
    AESEQ|Row|Num||Identifier|Req
    AETERM|Event|Char||Topic|Req
    AESER|Serious|Char|C1002|Record Qualifier|Exp
    AEOUT|How the Event Turned Out When Last Heard Of|Char||Record Qualifier|Perm
    AESTDTC|Start.|Char||Timing|Perm
    Events|MH:{IDENTIFIERS}
    MHSEQ|Row|Char||Identifier|Req
    MHTERM|Condition|Char||Topic|Req
    Findings|QS:{IDENTIFIERS}
    QSSEQ|Row|Num||Identifier|Req
    QSTESTCD|Question|Char||Topic|Req
    QSORRESU|Unit|Char|C1003; C1004|Variable Qualifier|Perm
    QSSTRESC|Answer|Char|C1005|Result Qualifier|Perm
    QSSTRESN|Score|Num||Result Qualifier|Perm
    Relationship|SUPPQUAL:
    USUBJID|Subject|Char||Identifier|Req
    QNAM|Qualifier|Char||Topic|Req
"""
DATASETS = """
    Special-Purpose|DM|People
    Special-Purpose|CO|Remarks
    Events|AE|Mishaps
    Events|MH|Labs
    Findings|QS|Questions
    Relationship|SUPPQUAL|Extras for [domain name]
"""
MODEL = """
    General Observations|:
    STUDYID|Study|Char
    DOMAIN|Domain|Char
    USUBJID|Subject|Char
    POOLID|Pool|Char
    --SEQ|Row|Num
    --STDY|Day|Num
    --NOMDY|Nominal Day|Num|Not in human clinical trials
    Events|:
    --TERM|Event|Char
    --OCCUR|Occurred|Char|Not in AE domain
    --KIND|Kind|Char|CE and MH domains only
    Findings|:
    --TESTCD|Test|Char
    Associated Persons|:
    APID|Person|Char
    SREL|Relation|Char
    Relationship|SUPPQUAL:
    APID|Person|Char
    POOLID|Pool|Char
"""
ANALYSIS = """
    Subject-Level Analysis Dataset:
    USUBJID|Subject|Char||Req
    AGE|Age|Num||Perm
    AGEGRy|Age Group y|Char||Perm
    TRTxxP|Plan for Period xx|Char||Req
    TRxxPGy|Pool y of Period xx|Char||Perm
    Basic Data Structure:
    USUBJID|Subject|Char||Req
    PARAM|Parameter|Char||Req
    PARAMCD|Code|Char||Req
    AVAL|Value|Num||Cond
    ANLzzFL|Flag zz|Char||Cond
    *DT|{Date}|Num||Perm
    *SDT|{Start Date}|Num||Perm
    *SDY|{Relative Start Day}|Num||Perm
    *TM|{Time}|Num||Perm
"""


def made_up_guides():
    """Some of their rows have faults, as the real ones do."""
    return {
        "ig/Variables.csv": table("SDTMIG v3.4", VARIABLES),
        "ig/Datasets.csv": table("SDTMIG v3.4", DATASETS, ["Class", "Dataset Name", "Dataset Label"]),
        "model.csv": table("SDTM v2.0", MODEL, [*HEADINGS[:5], "Usage Restrictions"]),
        "adam.csv": table("ADaMIG v1.3", ANALYSIS, ["Data Structure Name", *HEADINGS[2:6], "Core"]),
    }
