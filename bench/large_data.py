"""Writes one large dataset, in any format, by repeating a small one for new subjects."""

import dataclasses
import json
import pathlib
import random
import struct
from collections.abc import Iterator

FORMS = ("xpt", "ndjson", "json")
RECORD_SIZE = 80
DESCRIPTION_SIZE = 140
ROWS_HEADER = b"HEADER RECORD*******OBS "


@dataclasses.dataclass
class Sample:
    """A dataset as XPT version 5 and as NDJSON, and a define that links to it as `name`.xpt."""

    name: str
    define: str
    xpt: bytes
    ndjson: bytes


def sample_in(folder: pathlib.Path, name: str) -> Sample:
    define = (folder / "define.xml").read_text(encoding="utf-8")
    return Sample(name, define, (folder / f"{name}.xpt").read_bytes(), (folder / f"{name}.ndjson").read_bytes())


def xpt_rows(content: bytes, row_count: int) -> tuple[bytes, list[bytes]]:
    start = content.index(ROWS_HEADER) + RECORD_SIZE
    columns = int(content[7 * RECORD_SIZE + 54:][:4])
    size = sum(struct.unpack_from(">h", content, 8 * RECORD_SIZE + n * DESCRIPTION_SIZE + 4)[0] for n in range(columns))
    return content[:start], [content[start + n * size:][:size] for n in range(row_count)]


def copies(rows: list[bytes], subjects: list[bytes], separator: bytes, count: int) -> Iterator[bytes]:
    """Each copy has subjects of its own, as long as the old ones and in their order."""
    old = sorted(set(subjects))
    rank = {subject: number for number, subject in enumerate(old)}
    pieces = [(row.partition(subject), rank[subject]) for row, subject in zip(rows, subjects)]
    for copy in range(count):
        new = [b"%0*d" % (len(subject), copy * len(old) + number) for number, subject in enumerate(old)]
        yield separator.join([before + new[number] + after for (before, _, after), number in pieces])


def write(folder: pathlib.Path, sample: Sample, form: str, megabytes: float, shuffled: bool = False) -> pathlib.Path:
    """Writes the dataset and its define, and returns the dataset's path."""
    first, *lines = sample.ndjson.splitlines()
    header = json.loads(first)
    column = [described["name"] for described in header["columns"]].index("USUBJID")
    subjects = [json.loads(line)[column].encode() for line in lines]
    head, rows = xpt_rows(sample.xpt, len(lines)) if form == "xpt" else (b"", lines)
    if shuffled:
        order = random.Random(1).sample(range(len(rows)), len(rows))
        rows, subjects = [rows[n] for n in order], [subjects[n] for n in order]
    size = sum(map(len, rows))
    count = max(1, round(megabytes * 1e6 / size))
    described = json.dumps({**header, "records": count * len(rows)}).encode()
    head, separator, tail = {
        "xpt": (head, b"", b" " * (-count * size % RECORD_SIZE)),
        "ndjson": (described + b"\n", b"\n", b"\n"),
        "json": (described[:-1] + b', "rows": [', b", ", b"]}"),
    }[form]
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{sample.name}.{form}"
    (folder / "define.xml").write_text(sample.define.replace(f"{sample.name}.xpt", path.name), encoding="utf-8")
    with path.open("wb") as file:
        for number, block in enumerate(copies(rows, subjects, separator, count)):
            file.write((separator if number else head) + block)
        file.write(tail)
    return path
