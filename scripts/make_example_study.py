#!/usr/bin/env python3
"""Writes examples/study: the study of examples/clean with TS and ADaM, as it would go to FDA. All of it is made up."""

import csv
import dataclasses
import datetime
import io
import pathlib
from collections.abc import Sequence
from typing import Optional, cast
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from make_example_package import ADVERSE_EVENTS, STUDY, SUBJECTS
from sample_files import Column, Row, Value, pdf, xpt

EXAMPLES = pathlib.Path(__file__).resolve().parents[1] / "examples"
SDTM = "m5/datasets/lum-201/tabulations/sdtm"
ADAM = "m5/datasets/lum-201/analysis/adam/datasets"
RELEASE = "2025-03-28"
GUIDES = "made-up-guides"
TITLE = "A made-up study of Lumavex against placebo in high blood pressure"


@dataclasses.dataclass(frozen=True)
class Variable:
    """`origin` is "CRF", "Assigned", "Protocol", a predecessor such as "DM.AGE", or else the words of a method."""

    name: str
    label: str
    origin: str
    type: str = "text"
    codelist: str = ""


@dataclasses.dataclass(frozen=True)
class Dataset:
    name: str
    label: str
    kind: str
    structure: str
    keys: str
    variables: Sequence[Variable]
    rows: Sequence[Row]


# Each list's name and C-code, and its terms' decodes and C-codes. The sponsor's own have no C-codes.
TESTS = {"HEIGHT": ("Height", "C25347"), "SYSBP": ("Systolic Blood Pressure", "C25298"), "WEIGHT": ("Weight", "C25208")}
PARAMETERS = {"SSTDTC": ("Study Start Date", "C69208"), "TITLE": ("Trial Title", "C49802")}
ARMS = {"PBO": "Placebo", "LUM10": "Lumavex 10 mg"}
PRESSURE = "Systolic Blood Pressure (mmHg)"
CODELISTS: dict[str, tuple[str, str, dict[str, tuple[str, str]]]] = {
    "AESEV": ("Severity", "C66769", {"MILD": ("", "C41338"), "MODERATE": ("", "C41339"), "SEVERE": ("", "C41340")}),
    "AGEU": ("Age Unit", "C66781", {"YEARS": ("", "C29848")}),
    "ARMCD": ("Planned Arm Code", "", {code: (arm, "") for code, arm in ARMS.items()}),
    "ARM": ("Planned Arm", "", {arm: ("", "") for arm in ARMS.values()}),
    "NY": ("No Yes Response", "C66742", {"N": ("No", "C49487"), "Y": ("Yes", "C49488")}),
    "PARAMCD": ("Parameter Code", "", {"SYSBP": (PRESSURE, "")}),
    "SEX": ("Sex", "C66731", {"F": ("Female", "C16576"), "M": ("Male", "C20197")}),
    "TSPARMCD": ("Trial Summary Parameter Test Code", "C66738", PARAMETERS),
    "TSPARM": ("Trial Summary Parameter Test Name", "C67152", {name: ("", code) for name, code in PARAMETERS.values()}),
    "VSRESU": ("Units for Vital Signs Results", "C66770", {"cm": ("", "C49668"), "kg": ("", "C28252"), "mmHg": ("", "C49670")}),
    "VSTESTCD": ("Vital Signs Test Code", "C66741", TESTS),
    "VSTEST": ("Vital Signs Test Name", "C67153", {name: ("", code) for name, code in TESTS.values()}),
}

STUDYID = Variable("STUDYID", "Study Identifier", "Protocol")
DOMAIN = Variable("DOMAIN", "Domain Abbreviation", "Assigned")
USUBJID = Variable("USUBJID", "Unique Subject Identifier", "STUDYID and SUBJID, joined by a hyphen.")
SUBJID = Variable("SUBJID", "Subject Identifier for the Study", "CRF")
AGE = Variable("AGE", "Age", "CRF", "integer")
AGEU = Variable("AGEU", "Age Units", "Assigned", codelist="AGEU")
SEX = Variable("SEX", "Sex", "CRF", codelist="SEX")
ARM = Variable("ARM", "Description of Planned Arm", "Assigned", codelist="ARM")
VISITNUM = Variable("VISITNUM", "Visit Number", "Assigned", "integer")
COUNTED = "Counts each subject's rows from 1, in the order of the keys."


def copied(dataset: str, *variables: Variable) -> list[Variable]:
    return [dataclasses.replace(variable, origin=f"{dataset}.{variable.name}") for variable in variables]


def trial_summary() -> Dataset:
    variables = [
        STUDYID,
        DOMAIN,
        Variable("TSSEQ", "Sequence Number", "Counts each parameter's rows from 1.", "integer"),
        Variable("TSPARMCD", "Trial Summary Parameter Short Name", "Assigned", codelist="TSPARMCD"),
        Variable("TSPARM", "Trial Summary Parameter", "Assigned", codelist="TSPARM"),
        Variable("TSVAL", "Parameter Value", "Protocol"),
    ]
    values = {"SSTDTC": "2025-01-06", "TITLE": TITLE}
    rows: list[Row] = [(STUDY, "TS", 1, code, PARAMETERS[code][0], value) for code, value in values.items()]
    structure = "One record per trial summary parameter value"
    return Dataset("TS", "Trial Summary", "TRIAL DESIGN", structure, "STUDYID TSPARMCD TSSEQ", variables, rows)


def demographics() -> Dataset:
    start = Variable("RFSTDTC", "Subject Reference Start Date/Time", "The date of the first dose.", "date")
    arm_code = Variable("ARMCD", "Planned Arm Code", "Assigned", codelist="ARMCD")
    variables = [STUDYID, DOMAIN, USUBJID, SUBJID, start, AGE, AGEU, SEX, arm_code, ARM]
    rows: list[Row] = [
        (STUDY, "DM", f"{STUDY}-{number}", number, first_dose, age, "YEARS", sex, arm, ARMS[arm])
        for number, first_dose, age, sex, arm, *_ in SUBJECTS
    ]
    return Dataset("DM", "Demographics", "SPECIAL PURPOSE", "One record per subject", "STUDYID USUBJID", variables, rows)


def adverse_events() -> Dataset:
    variables = [
        STUDYID,
        DOMAIN,
        USUBJID,
        Variable("AESEQ", "Sequence Number", COUNTED, "integer"),
        Variable("AETERM", "Reported Term for the Adverse Event", "CRF"),
        Variable("AEDECOD", "Dictionary-Derived Term", "Assigned", codelist="MEDDRA"),
        Variable("AESEV", "Severity/Intensity", "CRF", codelist="AESEV"),
        Variable("AESER", "Serious Event", "CRF", codelist="NY"),
        Variable("AESTDTC", "Start Date/Time of Adverse Event", "CRF", "date"),
        Variable("AESTDY", "Study Day of Start of Adverse Event", "AESTDTC - DM.RFSTDTC, plus 1 unless negative.", "integer"),
    ]
    structure = "One record per adverse event per subject"
    return Dataset("AE", "Adverse Events", "EVENTS", structure, "STUDYID USUBJID AEDECOD AESTDTC", variables, ADVERSE_EVENTS)


def vital_signs() -> Dataset:
    variables = [
        STUDYID,
        DOMAIN,
        USUBJID,
        Variable("VSSEQ", "Sequence Number", COUNTED, "integer"),
        Variable("VSTESTCD", "Vital Signs Test Short Name", "Assigned", codelist="VSTESTCD"),
        Variable("VSTEST", "Vital Signs Test Name", "Assigned", codelist="VSTEST"),
        Variable("VSORRES", "Result or Finding in Original Units", "CRF"),
        Variable("VSORRESU", "Original Units", "CRF", codelist="VSRESU"),
        VISITNUM,
        Variable("VSDTC", "Date/Time of Measurements", "CRF", "date"),
    ]
    rows: list[Row] = []
    for number, *_, height, visits in SUBJECTS:
        results = [("HEIGHT", str(height), "cm", 1, visits[0][0])]
        results += [("SYSBP", str(pressure), "mmHg", visit, date) for visit, (date, pressure, _) in enumerate(visits, 1)]
        results += [("WEIGHT", str(weight), "kg", visit, date) for visit, (date, _, weight) in enumerate(visits, 1)]
        for count, (test, *rest) in enumerate(results, 1):
            rows.append((STUDY, "VS", f"{STUDY}-{number}", count, test, TESTS[test][0], *cast(list[Value], rest)))
    structure = "One record per test per visit per subject"
    return Dataset("VS", "Vital Signs", "FINDINGS", structure, "STUDYID USUBJID VSTESTCD VISITNUM", variables, rows)


def subject_level() -> Dataset:
    variables = [
        *copied("DM", STUDYID, USUBJID, SUBJID, AGE, AGEU, SEX, ARM),
        Variable("TRT01P", "Planned Treatment for Period 01", "DM.ARM", codelist="ARM"),
        Variable("TRTSDT", "Date of First Exposure to Treatment", "DM.RFSTDTC as a SAS date.", "integer"),
        Variable("SAFFL", "Safety Population Flag", "Y if TRTSDT is not missing, else N.", codelist="NY"),
    ]
    rows: list[Row] = []
    for number, first_dose, age, sex, arm, *_ in SUBJECTS:
        day = (datetime.date.fromisoformat(first_dose) - datetime.date(1960, 1, 1)).days
        rows.append((STUDY, f"{STUDY}-{number}", number, age, "YEARS", sex, ARMS[arm], ARMS[arm], day, "Y"))
    kind = "SUBJECT LEVEL ANALYSIS DATASET"
    return Dataset("ADSL", "Subject-Level Analysis Dataset", kind, "One record per subject", "STUDYID USUBJID", variables, rows)


def blood_pressure() -> Dataset:
    variables = [
        *copied("VS", STUDYID, USUBJID, VISITNUM),
        Variable("TRTP", "Planned Treatment", "ADSL.TRT01P", codelist="ARM"),
        Variable("PARAMCD", "Parameter Code", "Assigned", codelist="PARAMCD"),
        Variable("PARAM", "Parameter", "Assigned"),
        Variable("AVAL", "Analysis Value", "VS.VSORRES as a number, where VS.VSTESTCD is SYSBP.", "integer"),
        Variable("BASE", "Baseline Value", "The subject's AVAL at visit 1.", "integer"),
        Variable("CHG", "Change from Baseline", "AVAL - BASE, after visit 1.", "integer"),
    ]
    rows: list[Row] = []
    for number, _, _, _, arm, _, _, visits in SUBJECTS:
        base = visits[0][1]
        for visit, (_, value, _) in enumerate(visits, 1):
            change = value - base if visit > 1 else None
            rows.append((STUDY, f"{STUDY}-{number}", visit, ARMS[arm], "SYSBP", PRESSURE, value, base, change))
    structure = "One record per parameter per visit per subject"
    keys = "STUDYID USUBJID PARAMCD VISITNUM"
    return Dataset("ADVS", "Vital Signs Analysis Dataset", "BASIC DATA STRUCTURE", structure, keys, variables, rows)


def longest_value(dataset: Dataset, variable: Variable) -> int:
    index = dataset.variables.index(variable)
    return max(len(str(row[index])) for row in dataset.rows if row[index] is not None)


def add(parent: Element, tag: str, text: Optional[str] = None, **attributes: object) -> Element:
    """An attribute that is None is left out, and def_Class stands for def:Class."""
    named = {name.replace("_", ":"): str(value) for name, value in attributes.items() if value is not None}
    element = ElementTree.SubElement(parent, tag, named)
    element.text = text
    return element


def add_text(parent: Element, text: str, tag: str = "Description") -> None:
    add(add(parent, tag), "TranslatedText", text, xml_lang="en")


def add_leaf(parent: Element, name: str, file: str, title: str) -> None:
    add(add(parent, "def:leaf", ID=f"LF.{name}", xlink_href=file), "def:title", title)


def is_derived(variable: Variable) -> bool:
    return " " in variable.origin


def add_dataset(metadata: Element, dataset: Dataset, methods: dict[str, str]) -> None:
    name = dataset.name
    is_adam = name.startswith("AD")
    group = add(
        metadata,
        "ItemGroupDef",
        OID=f"IG.{name}",
        Name=name,
        SASDatasetName=name,
        Domain=None if is_adam else name,
        Purpose="Analysis" if is_adam else "Tabulation",
        Repeating="No" if name in ("TS", "DM", "ADSL") else "Yes",
        IsReferenceData="Yes" if name == "TS" else "No",
        def_Structure=dataset.structure,
        def_StandardOID="STD.IG",
        def_ArchiveLocationID=f"LF.{name}",
    )
    add_text(group, dataset.label)
    keys = {key: number for number, key in enumerate(dataset.keys.split(), 1)}
    for order, variable in enumerate(dataset.variables, 1):
        add(
            group,
            "ItemRef",
            ItemOID=f"IT.{name}.{variable.name}",
            OrderNumber=order,
            Mandatory="Yes" if variable.name in keys or variable is DOMAIN else "No",
            KeySequence=keys.get(variable.name),
            MethodOID=methods.setdefault(variable.origin, f"MT.{variable.name}") if is_derived(variable) else None,
        )
    add(group, "def:Class", Name=dataset.kind)
    add_leaf(group, name, f"{name.lower()}.xpt", f"{name.lower()}.xpt")


def add_item(metadata: Element, dataset: Dataset, variable: Variable, page: int) -> None:
    item = add(
        metadata,
        "ItemDef",
        OID=f"IT.{dataset.name}.{variable.name}",
        Name=variable.name,
        SASFieldName=variable.name,
        DataType=variable.type,
        Length=None if variable.type == "date" else longest_value(dataset, variable),
        def_DisplayFormat=display_format(variable) or None,
    )
    add_text(item, variable.label)
    if variable.codelist:
        add(item, "CodeListRef", CodeListOID=f"CL.{variable.codelist}")
    if variable.origin == "CRF":
        origin = add(item, "def:Origin", Type="Collected", Source="Investigator")
        add(add(origin, "def:DocumentRef", leafID="LF.acrf"), "def:PDFPageRef", Type="PhysicalRef", PageRefs=page)
    elif "." in variable.origin and not is_derived(variable):
        add_text(add(item, "def:Origin", Type="Predecessor"), variable.origin)
    else:
        add(item, "def:Origin", Type="Derived" if is_derived(variable) else variable.origin, Source="Sponsor")


def display_format(variable: Variable) -> str:
    return "DATE9." if variable.name.endswith("DT") else ""


def add_codelist(metadata: Element, key: str) -> None:
    if key == "MEDDRA":
        dictionary = add(metadata, "CodeList", OID="CL.MEDDRA", Name="MedDRA", DataType="text")
        add(dictionary, "ExternalCodeList", Dictionary="MedDRA", Version="28.0")
        return
    name, code, terms = CODELISTS[key]
    codelist = add(metadata, "CodeList", OID=f"CL.{key}", Name=name, DataType="text")
    codelist.attrib.update({"def:StandardOID": "STD.CT"} if code else {"def:IsNonStandard": "Yes"})
    for order, (value, (decode, term_code)) in enumerate(terms.items(), 1):
        term = add(codelist, "CodeListItem" if decode else "EnumeratedItem", CodedValue=value, OrderNumber=order)
        if decode:
            add_text(term, decode, "Decode")
        if term_code:
            add(term, "Alias", Context="nci:ExtCodeID", Name=term_code)
    if code:
        add(codelist, "Alias", Context="nci:ExtCodeID", Name=code)


def crf_pages(datasets: Sequence[Dataset]) -> dict[str, list[Variable]]:
    """A page for each dataset that has collected variables."""
    pages = {dataset.name: [variable for variable in dataset.variables if variable.origin == "CRF"] for dataset in datasets}
    return {name: fields for name, fields in pages.items() if fields}


def crf(pages: dict[str, list[Variable]]) -> bytes:
    lines = [[f"{STUDY}: {name}", "", *(f"{field.label:36}________" for field in fields)] for name, fields in pages.items()]
    return pdf(lines, annotations={page: [field.name for field in fields] for page, fields in enumerate(pages.values(), 1)})


def define(model: str, version: str, datasets: Sequence[Dataset]) -> bytes:
    root = Element("ODM", xmlns="http://www.cdisc.org/ns/odm/v1.3")
    root.attrib.update({"xmlns:def": "http://www.cdisc.org/ns/def/v2.1", "xmlns:xlink": "http://www.w3.org/1999/xlink"})
    root.attrib.update(FileType="Snapshot", FileOID=f"DEF.{STUDY}.{model}", ODMVersion="1.3.2")
    root.attrib.update({"CreationDateTime": "2025-06-30T09:00:00", "def:Context": "Submission"})
    study = add(root, "Study", OID=f"ST.{STUDY}")
    names = add(study, "GlobalVariables")
    for tag, text in (("StudyName", STUDY), ("StudyDescription", TITLE), ("ProtocolName", STUDY)):
        add(names, tag, text)
    metadata = add(study, "MetaDataVersion", OID=f"MDV.{model}", Name=f"{STUDY} {model} datasets", def_DefineVersion="2.1.0")
    standards = add(metadata, "def:Standards")
    add(standards, "def:Standard", OID="STD.IG", Name=f"{model}IG", Type="IG", Version=version, Status="Final")
    release = {"PublishingSet": "SDTM", "Version": RELEASE, "Status": "Final"}
    add(standards, "def:Standard", None, OID="STD.CT", Name="CDISC/NCI", Type="CT", **release)
    pages = {name: page for page, name in enumerate(crf_pages(datasets), 1)}
    if pages:
        add(add(metadata, "def:AnnotatedCRF"), "def:DocumentRef", leafID="LF.acrf")
    methods: dict[str, str] = {}
    for dataset in datasets:
        add_dataset(metadata, dataset, methods)
    for dataset in datasets:
        for variable in dataset.variables:
            add_item(metadata, dataset, variable, pages.get(dataset.name, 0))
    for key in sorted({variable.codelist for dataset in datasets for variable in dataset.variables} - {""}):
        add_codelist(metadata, key)
    for words, oid in methods.items():
        add_text(add(metadata, "MethodDef", OID=oid, Name=f"Derivation of {oid[3:]}", Type="Computation"), words)
    if pages:
        add_leaf(metadata, "acrf", "acrf.pdf", "Annotated Case Report Form")
    ElementTree.indent(root)
    prolog = '<?xml version="1.0" encoding="UTF-8"?>\n<?xml-stylesheet type="text/xsl" href="define.xsl"?>\n'
    return f"{prolog}{ElementTree.tostring(root, 'unicode')}\n".encode()


def transport_file(dataset: Dataset, version: int = 5) -> bytes:
    columns = [
        Column(variable.name, variable.label, 8, True, format=display_format(variable))
        if variable.type == "integer"
        else Column(variable.name, variable.label, longest_value(dataset, variable))
        for variable in dataset.variables
    ]
    return xpt(dataset.name, dataset.label, columns, dataset.rows, version)


def terminology() -> bytes:
    lines = [
        "Made up for this example, from the terms that it uses. This is no release of NCI's: check a real study against one.",
        "Code\tCodelist Code\tCodelist Extensible (Yes/No)\tCodelist Name\tCDISC Submission Value",
    ]
    for key, (name, code, terms) in CODELISTS.items():
        if code:
            lines.append(f"{code}\t\tYes\t{name}\t{key}")
            lines += [f"{term_code}\t{code}\t\t{name}\t{value}" for value, (_, term_code) in terms.items()]
    return "".join(f"{line}\n" for line in lines).encode()


def guide_sheet(rows: Sequence[Sequence[str]]) -> bytes:
    text = io.StringIO()
    notice = "Made up for this example, from what it has. This is no guide of CDISC's: check a real study against one."
    csv.writer(text, lineterminator="\n").writerows([[notice], *rows])
    return text.getvalue().encode()


def guide(model: str, version: str, datasets: Sequence[Dataset]) -> dict[str, bytes]:
    """In the form of the CDISC Library's CSV files. It requires the keys."""
    title = f"{model}IG v{version}"
    owner = ["Data Structure Name"] if model == "ADaM" else ["Class", "Dataset Name"]
    variables = [["Version", *owner, "Variable Name", "Variable Label", "Type", "CDISC CT Codelist Code(s)", "Role", "Core"]]
    labels = [["Version", "Dataset Name", "Dataset Label"]]
    for dataset in datasets:
        structure = dataset.label if dataset.name == "ADSL" else dataset.kind.title()
        owner = [structure] if model == "ADaM" else [dataset.kind.title(), dataset.name]
        labels.append([title, dataset.name, dataset.label])
        for variable in dataset.variables:
            code = CODELISTS[variable.codelist][1] if variable.codelist in CODELISTS else ""
            core = "Req" if variable.name in dataset.keys.split() else "Perm"
            storage = "Num" if variable.type == "integer" else "Char"
            variables.append([title, *owner, variable.name, variable.label, storage, code, "", core])
    sheets = {"variables": variables} if model == "ADaM" else {"variables": variables, "datasets": labels}
    return {f"{GUIDES}/{model.lower()}ig-{name}.csv": guide_sheet(rows) for name, rows in sheets.items()}


def package(model: str, version: str, datasets: Sequence[Dataset]) -> dict[str, bytes]:
    files = {f"{dataset.name.lower()}.xpt": transport_file(dataset) for dataset in datasets}
    files["define.xml"] = define(model, version, datasets)
    files["define.xsl"] = (EXAMPLES / "clean/define.xsl").read_bytes()
    if pages := crf_pages(datasets):
        files["acrf.pdf"] = crf(pages)
    return files


def study_files() -> dict[str, bytes]:
    parts = {
        SDTM: ("SDTM", "3.4", [trial_summary(), demographics(), adverse_events(), vital_signs()]),
        ADAM: ("ADaM", "1.3", [subject_level(), blood_pressure()]),
    }
    files = {f"made-up-sdtm-terms-{RELEASE}.txt": terminology()}
    for folder, part in parts.items():
        files.update({f"{folder}/{name}": content for name, content in package(*part).items()})
        files.update(guide(*part))
    return files


if __name__ == "__main__":
    for file_name, file_content in study_files().items():
        path = EXAMPLES / "study" / file_name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(file_content)
