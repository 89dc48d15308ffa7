"""Valid Define-XML 2.1 of any size."""

import re
from dataclasses import dataclass, field

IDENTIFIER = re.compile(r'((?:(?<!Standard)OID|\sID|leafID|LocationID)="[^"]*)"')
DEFINITION = re.compile(
    r"\s*<(def:ValueListDef|def:WhereClauseDef|ItemGroupDef|ItemDef|CodeList|MethodDef|def:CommentDef|def:leaf)\s.*?</\1>",
    re.S,
)


@dataclass
class Variable:
    name: str
    length: int
    is_number: bool = False
    key: int = 0
    terms: list[str] = field(default_factory=list)
    # One value-level item for each term of this other variable.
    values_by: "Variable | None" = None


@dataclass
class Dataset:
    name: str
    variables: list[Variable]


def findings_dataset(name: str, tests: int) -> Dataset:
    """Shaped like LB: keys, codelists, and a value list with a where clause for each test."""
    code = Variable("TESTCD", 8, key=3, terms=[f"T{number:03}" for number in range(tests)])
    return Dataset(name, [
        Variable("STUDYID", 12, key=1),
        Variable("USUBJID", 20, key=2),
        Variable("SEQ", 8, is_number=True),
        code,
        Variable("TEST", 40),
        Variable("CAT", 20, terms=["CHEMISTRY", "HEMATOLOGY", "URINALYSIS"]),
        Variable("ORRES", 40, values_by=code),
        Variable("ORRESU", 20, terms=["g/L", "mg/dL", "mmol/L"]),
        Variable("STRESC", 40),
        Variable("STRESN", 8, is_number=True),
        Variable("NRIND", 8, terms=["HIGH", "LOW", "NORMAL"]),
        Variable("VISITNUM", 8, is_number=True, key=4),
        Variable("VISIT", 40),
    ])  # fmt: skip


def dataset_name(number: int) -> str:
    return f"LB{number:06}"


def description(text: str) -> str:
    return f'<Description><TranslatedText xml:lang="en">{text}</TranslatedText></Description>'


def item(oid: str, variable: Variable, name: str, content: str) -> str:
    kind = "integer" if variable.is_number else "text"
    return (
        f'<ItemDef OID="{oid}" Name="{name}" SASFieldName="{name}" DataType="{kind}" Length="{variable.length}">\n'
        f"  {description(name.capitalize())}\n  {content}\n</ItemDef>"
    )


def add_variable(parts: dict[str, list[str]], dataset: str, variable: Variable) -> None:
    name = f"{dataset}.{variable.name}"
    origin = '<def:Origin Type="Collected" Source="Vendor"/>'
    content = '<def:Origin Type="Protocol"/>' if variable.name == "STUDYID" else origin
    if variable.terms:
        content = f'<CodeListRef CodeListOID="CL.{name}"/>{content}'
        terms = "".join(f'  <EnumeratedItem CodedValue="{term}"/>\n' for term in variable.terms)
        parts["codelists"].append(f'<CodeList OID="CL.{name}" Name="{name}" DataType="text" def:IsNonStandard="Yes">\n{terms}</CodeList>')
    if variable.values_by:
        content = f'<def:ValueListRef ValueListOID="VL.{name}"/>'
        parts["lists"].append(f'<def:ValueListDef OID="VL.{name}">')
        for term in variable.values_by.terms:
            parts["lists"].append(
                f'  <ItemRef ItemOID="IT.{name}.{term}" Mandatory="No"><def:WhereClauseRef WhereClauseOID="WC.{name}.{term}"/></ItemRef>'
            )
            parts["clauses"].append(
                f'<def:WhereClauseDef OID="WC.{name}.{term}">\n  <RangeCheck def:ItemOID="IT.{dataset}.{variable.values_by.name}"'
                f' Comparator="EQ" SoftHard="Soft"><CheckValue>{term}</CheckValue></RangeCheck>\n</def:WhereClauseDef>'
            )
            parts["items"].append(item(f"IT.{name}.{term}", variable, term, origin))
        parts["lists"].append("</def:ValueListDef>")
    parts["items"].append(item(f"IT.{name}", variable, variable.name, content))


def item_group(dataset: Dataset) -> str:
    name = dataset.name
    references = "".join(
        f'  <ItemRef ItemOID="IT.{name}.{variable.name}" OrderNumber="{order}" Mandatory="Yes"'
        + (f' KeySequence="{variable.key}"/>\n' if variable.key else "/>\n")
        for order, variable in enumerate(dataset.variables, 1)
    )
    file = f"{name.lower()}.xpt"
    return (
        f'<ItemGroupDef OID="IG.{name}" Name="{name}" SASDatasetName="{name}" Domain="LB" Purpose="Tabulation" Repeating="Yes"\n'
        f'    def:Structure="One record per test per visit per subject" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.{name}">\n'
        f'  {description("Laboratory Test Results")}\n{references}'
        f'  <Alias Context="DomainDescription" Name="Laboratory Test Results"/>\n  <def:Class Name="FINDINGS"/>\n'
        f'  <def:leaf ID="LF.{name}" xlink:href="{file}"><def:title>{file}</def:title></def:leaf>\n</ItemGroupDef>'
    )


def define(datasets: list[Dataset]) -> str:
    parts: dict[str, list[str]] = {kind: [] for kind in ("lists", "clauses", "groups", "items", "codelists")}
    for dataset in datasets:
        parts["groups"].append(item_group(dataset))
        for variable in dataset.variables:
            add_variable(parts, dataset.name, variable)
    body = "\n".join(line for lines in parts.values() for line in lines)
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1"
    xmlns:xlink="http://www.w3.org/1999/xlink" FileType="Snapshot" FileOID="BENCH" ODMVersion="1.3.2"
    CreationDateTime="2025-06-30T09:00:00" def:Context="Submission">
<Study OID="BENCH">
<GlobalVariables><StudyName>BENCH</StudyName><StudyDescription/><ProtocolName>BENCH</ProtocolName></GlobalVariables>
<MetaDataVersion OID="MDV" Name="Benchmark" def:DefineVersion="2.1.0">
<def:Standards>
  <def:Standard OID="STD.IG" Name="SDTMIG" Type="IG" Version="3.4" Status="Final"/>
  <def:Standard OID="STD.CT" Name="CDISC/NCI" Type="CT" PublishingSet="SDTM" Version="2025-03-28" Status="Final"/>
</def:Standards>
{body}
</MetaDataVersion>
</Study>
</ODM>
"""


def define_of_size(megabytes: float) -> str:
    size_of_one = len(define([findings_dataset(dataset_name(0), 20)])) - len(define([]))
    count = max(1, round(megabytes * 1e6 / size_of_one))
    return define([findings_dataset(dataset_name(number), 20) for number in range(count)])


def with_faults(text: str) -> str:
    """Breaks a reference, a value, an attribute's name or a length in nearly every definition."""
    for old, new in (
        ('WhereClauseOID="WC.', 'WhereClauseOID="WX.'),
        ('SoftHard="Soft"', 'SoftHard="soft"'),
        (" SASFieldName=", " SasFieldName="),
        ('Name="ORRES" DataType="text" Length="40"', 'Name="ORRES" DataType="text" Length="4"'),
        ("<def:Class ", "<Stray/><def:Class "),
    ):
        text = text.replace(old, new)
    return text


def repeated(text: str, times: int) -> str:
    """A define's definitions that many times over, each copy with OIDs of its own."""

    def copies(definition: re.Match[str]) -> str:
        return definition[0] + "".join(IDENTIFIER.sub(rf'\1-copy{copy}"', definition[0]) for copy in range(1, times))

    return DEFINITION.sub(copies, text)
