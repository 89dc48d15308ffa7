"""Reads each format of report back, as the programs that receive it would.

Each of READERS takes a report's bytes, and gives its open findings as Finding.
"""

import collections
import csv
import html
import html.parser
import io
import json
import re
import urllib.parse
import xml.etree.ElementTree

from support import PROGRAM

try:
    import openpyxl
except ImportError:
    openpyxl = None

Finding = collections.namedtuple("Finding", "path line severity rule message")
CAN_READ_WORKBOOKS = bool(openpyxl) and b"worksheet_autofilter" in PROGRAM.read_bytes()


def read_json(report):
    return [
        Finding(file["path"], found["line"], found["severity"], found["rule"], found["message"])
        for file in json.loads(report.decode())["files"]
        for found in file["findings"]
    ]


def read_sarif(report):
    findings = []
    for result in json.loads(report.decode())["runs"][0]["results"]:
        place = result["locations"][0]["physicalLocation"]
        path = urllib.parse.unquote(urllib.parse.urlsplit(place["artifactLocation"]["uri"]).path)
        text = result["message"]["text"]
        if "](" in text:
            text = re.sub(r"\\([][\\])", r"\1", text)
        if re.search(r"\{\d", text):
            text = re.sub(r"([{}])\1", r"\1", text)
        if not result["suppressions"]:
            line = place["region"]["startLine"]
            findings.append(Finding(path, line, result["level"], result["ruleId"], text.split("\n")[0]))
    return findings


def read_junit(report):
    return [
        Finding(case.get("file"), int(case.get("line")), fault.get("type"), case.get("name").split()[0], fault.get("message"))
        for case in xml.etree.ElementTree.fromstring(report).iterfind(".//testcase[@line]")
        for fault in case.iter("failure")
    ]


def read_github(report):
    findings = []
    for level, properties, text in re.findall(r"^::(\w+) (.*?)::(.*)$", report.decode(), re.MULTILINE):
        fields = dict(map(urllib.parse.unquote, pair.split("=", 1)) for pair in properties.split(","))
        if "line" in fields:
            message = urllib.parse.unquote(text).split("\n")[0]
            severity = level.replace("notice", "note")
            findings.append(Finding(fields["file"], int(fields["line"]), severity, fields["title"], message))
    return findings


def csv_rows(report):
    return list(csv.DictReader(io.StringIO(report.decode("utf-8-sig"), newline="")))


def workbook(report):
    return openpyxl.load_workbook(io.BytesIO(report))


def sheet_rows(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row)) for row in rows]


def read_rows(rows):
    return [
        Finding(row["File"], int(row["Line"]), row["Severity"], row["Rule"], row["Message"])
        for row in rows
        if row["Status"] == "open"
    ]


def markdown_text(markdown):
    return re.sub(r"\\(.)|&\w+;", lambda found: found[1] or html.unescape(found[0]), markdown)


def markdown_cells(line):
    return [markdown_text(cell.strip()) for cell in re.findall(r"((?:\\.|[^|\\])*)\|", line[1:])]


def read_checklist(report):
    """A message here goes on with its related places and help. It has every finding only with --all."""
    findings, path, section = [], None, None
    for line in report.decode().split("\n"):
        if line.startswith("- **File:** "):
            path = markdown_text(line.split(" ", 2)[2])
        elif line.startswith("## "):
            section = line
        elif section == "## Findings" and re.match(r"\| \d", line):
            number, severity, rule, message = markdown_cells(line)
            findings.append(Finding(path, int(number), severity, rule, message))
    return findings


def checklist_items(report):
    """For each file of a checklist, the status and the detail of each item by its title."""
    files = []
    for part in report.split("\n## Checks\n")[1:]:
        rows = [markdown_cells(line) for line in part.split("\n## ")[0].splitlines() if re.match(r"\| \d", line)]
        files.append({title: (status.strip("*"), detail) for _, title, status, detail in rows})
    return files


class Page(html.parser.HTMLParser):
    """An HTML page as an ElementTree. Fails on tags that do not nest."""

    def __init__(self, report):
        super().__init__()
        self.builder = xml.etree.ElementTree.TreeBuilder()
        self.feed(report.decode())
        self.root = self.builder.close()

    def handle_starttag(self, tag, attrs):
        self.builder.start(tag, dict(attrs))
        if tag in ("meta", "input", "br"):
            self.builder.end(tag)

    def handle_endtag(self, tag):
        assert self.builder.end(tag).tag == tag, f"</{tag}> at {self.getpos()} closes another element"

    def handle_data(self, data):
        self.builder.data(data)


def read_html(report):
    return [
        Finding(
            article.find(".//dl/div[dt='File']/dd").text,
            int(item.find("p[@class='about']")[-1].text.split()[1].rstrip(",")),
            item.get("data-severity"),
            item.get("data-rule"),
            item.find("p[@class='message']").text,
        )
        for article in Page(report).root.iter("article")
        for item in article.iterfind(".//ol/li")
    ]


READERS = {
    "sarif": read_sarif,
    "junit": read_junit,
    "github": read_github,
    "csv": lambda report: read_rows(csv_rows(report)),
    "checklist": read_checklist,
    "html": read_html,
}
if CAN_READ_WORKBOOKS:
    READERS["xlsx"] = lambda report: read_rows(sheet_rows(workbook(report)["Findings"]))


def all_text(name, report):
    """Everything that a report says, to search in."""
    if name == "xlsx":
        return "\n".join(str(value) for sheet in workbook(report) for row in sheet.values for value in row)
    return report.decode()
