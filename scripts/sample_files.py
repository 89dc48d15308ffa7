"""Writes small, valid XPT, Dataset-JSON and PDF files, for the examples, tests and benchmarks."""

import dataclasses
import json
import math
import re
import struct
import zlib
from collections.abc import Iterable, Iterator, Sequence
from typing import Optional, Union

Value = Union[str, bytes, float, None]
Row = Sequence[Value]

RECORD_SIZE = 80
CREATED = "30JUN25:09:00:00"


@dataclasses.dataclass(frozen=True)
class Column:
    name: str
    label: str = ""
    width: int = 8
    is_numeric: bool = False
    oid: Optional[str] = None
    format: str = ""


def ibm_float(number: float) -> bytes:
    """A sign, a power of 16, and a fraction of 56 bits."""
    if number == 0:
        return bytes(8)
    fraction, exponent = math.frexp(abs(number))
    power = -(-exponent // 4)
    digits = int(math.ldexp(fraction, 56 + exponent - 4 * power))
    return bytes([(0x80 if number < 0 else 0) | (power + 64)]) + digits.to_bytes(7, "big")


def padded(text: Union[str, bytes], width: int) -> bytes:
    data = text.encode() if isinstance(text, str) else text
    if len(data) > width:
        raise ValueError(f"{text!r} does not fit into {width} bytes")
    return data.ljust(width)


def xpt_value(column: Column, value: Value) -> bytes:
    """In a numeric column, None is missing and a letter is that special missing value."""
    if isinstance(value, (int, float)):
        return ibm_float(value)[: column.width]
    if column.is_numeric:
        return padded(value or ".", 1).ljust(column.width, b"\0")
    return padded(value or "", column.width)


def xpt_row(columns: Sequence[Column], row: Row) -> bytes:
    return b"".join(xpt_value(column, value) for column, value in zip(columns, row))


def xpt_padding(size: int) -> bytes:
    """What fills the last record after that many bytes."""
    return b" " * (-size % RECORD_SIZE)


def xpt_format(text: str) -> bytes:
    """The name, the width and the decimals of "DATE9." or "8.2"."""
    stem, _, decimals = text.partition(".")
    name = re.sub(r"\d+$", "", stem)
    return padded(name, 8) + struct.pack(">2h", int(stem[len(name):] or 0), int(decimals or 0))


def xpt_header(name: str, label: str, columns: Sequence[Column], version: int = 5) -> bytes:
    """Everything before the first row."""

    def header(kind_5: str, kind_8: str, numbers: str = "0" * 30) -> bytes:
        kind = kind_5 if version == 5 else kind_8
        return padded(f"HEADER RECORD*******{kind:8}HEADER RECORD!!!!!!!{numbers}", RECORD_SIZE)

    descriptions = b""
    offset = 0
    for number, column in enumerate(columns, 1):
        short_name = column.name if version == 5 else column.name[:8]
        description = struct.pack(">4h", 1 if column.is_numeric else 2, 0, column.width, number)
        description += padded(short_name, 8) + padded(column.label, 40) + xpt_format(column.format) + bytes(4)
        description += b" " * 8 + struct.pack(">2hi", 0, 0, offset)
        descriptions += (description + (b"" if version == 5 else padded(column.name, 32))).ljust(140, b"\0")
        offset += column.width
    member = b"SAS     " + padded(name, 8 if version == 5 else 32) + b"SASDATA 9.4"
    return b"".join(
        [
            header("LIBRARY", "LIBV8"),
            padded("SAS     SAS     SASLIB  9.4", 64) + CREATED.encode(),
            padded(CREATED, RECORD_SIZE),
            header("MEMBER", "MEMBV8", "000000000000000001600000000140"),
            header("DSCRPTR", "DSCPTV8"),
            padded(member, 64) + CREATED.encode(),
            padded(CREATED, 32) + padded(label, 48),
            header("NAMESTR", "NAMSTV8", f"{len(columns):010}" + "0" * 20),
            descriptions + xpt_padding(len(descriptions)),
            header("OBS", "OBSV8"),
        ]
    )


def xpt_chunks(
    name: str, label: str, columns: Sequence[Column], rows: Iterable[Row], version: int = 5
) -> Iterator[bytes]:
    """A transport file piece by piece, so that a large one need not be held in memory."""
    yield xpt_header(name, label, columns, version)
    size = 0
    for row in rows:
        data = xpt_row(columns, row)
        size += len(data)
        yield data
    yield xpt_padding(size)


def xpt(name: str, label: str, columns: Sequence[Column], rows: Iterable[Row], version: int = 5) -> bytes:
    return b"".join(xpt_chunks(name, label, columns, rows, version))


def json_column(dataset: str, column: Column) -> dict[str, object]:
    oid = column.oid or f"IT.{dataset}.{column.name}"
    described: dict[str, object] = {"itemOID": oid, "name": column.name, "label": column.label}
    if column.is_numeric:
        return {**described, "dataType": "float"}
    return {**described, "dataType": "string", "length": column.width}


def dataset_json(name: str, label: str, columns: Sequence[Column], rows: Sequence[Row], form: str = "json") -> bytes:
    """Dataset-JSON 1.1 in the form "json", "ndjson" or "dsjc"."""
    head: dict[str, object] = {
        "datasetJSONCreationDateTime": "2025-06-30T09:00:00",
        "datasetJSONVersion": "1.1.0",
        "itemGroupOID": f"IG.{name}",
        "records": len(rows),
        "name": name,
        "label": label,
        "columns": [json_column(name, column) for column in columns],
    }
    if form == "json":
        head["rows"] = rows
    parts: list[object] = [head] if form == "json" else [head, *rows]
    data = "".join(json.dumps(part, ensure_ascii=False) + "\n" for part in parts).encode()
    return zlib.compress(data) if form == "dsjc" else data


def pdf_of_objects(objects: Sequence[str], trailer: str = "") -> bytes:
    """The objects are numbered from 1, and the first is the catalog."""
    text = "%PDF-1.4\n"
    offsets = ""
    for number, body in enumerate(objects, 1):
        offsets += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{body}\nendobj\n"
    size = len(objects) + 1
    table = f"xref\n0 {size}\n0000000000 65535 f \n{offsets}"
    ending = f"trailer\n<< /Size {size} /Root 1 0 R {trailer}>>\nstartxref\n{len(text)}\n%%EOF\n"
    return (text + table + ending).encode("ascii")


def pdf_annotation(index: int, text: str) -> str:
    top = 760 - 22 * index
    return f"<< /Type /Annot /Subtype /FreeText /Rect [400 {top - 16} 540 {top}] /DA (/Helv 10 Tf) /Contents ({text}) >>"


def pdf(
    pages: Sequence[Sequence[str]],
    destinations: Optional[dict[str, int]] = None,
    annotations: Optional[dict[int, list[str]]] = None,
) -> bytes:
    """Each page is lines of ASCII without parentheses. Destinations and annotations count pages from 1."""

    def page_object(page: int) -> str:
        return f"{2 * page + 2} 0 R"

    names = " ".join(f"({name}) [{page_object(page)} /Fit]" for name, page in sorted((destinations or {}).items()))
    kids = " ".join(page_object(page + 1) for page in range(len(pages)))
    objects = [
        f"<< /Type /Catalog /Pages 2 0 R /Names << /Dests << /Names [{names}] >> >> >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} /MediaBox [0 0 595 842] >>",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Courier >>",
    ]
    for number, lines in enumerate(pages, 1):
        content = "BT /F1 11 Tf 22 TL 60 790 Td\n" + "".join(f"({line}) '\n" for line in lines) + "ET"
        resources = "/Resources << /Font << /F1 3 0 R >> >>"
        if annotations and number in annotations:
            resources += f" /Annots [{' '.join(pdf_annotation(*entry) for entry in enumerate(annotations[number]))}]"
        objects.append(f"<< /Type /Page /Parent 2 0 R {resources} /Contents {len(objects) + 2} 0 R >>")
        objects.append(f"<< /Length {len(content)} >>\nstream\n{content}\nendstream")
    return pdf_of_objects(objects)
