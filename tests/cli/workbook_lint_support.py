"""A small specification without findings, which each test spoils in one way."""

import csv
import io
import unittest

from report_readers import openpyxl
from support import Case

needs_openpyxl = unittest.skipUnless(openpyxl, "openpyxl is not there")

SHEETS = """\
[Define]
Attribute,Value
StudyName,LUM-201
StudyDescription,A study of one dose
ProtocolName,LUM-201
[Datasets]
Dataset,Label,Class,Structure,Key Variables,Standard,Has No Data,Repeating,Reference Data,Comment
DM,Demographics,SPECIAL PURPOSE,One record per subject,"STUDYID, USUBJID",SDTMIG 3.4,,No,No,
VS,Vital Signs,FINDINGS,One record per test per subject,"STUDYID, USUBJID, VSTESTCD",SDTMIG 3.4,,Yes,No,
[Variables]
Order,Dataset,Variable,Label,Data Type,Length,Significant Digits,Mandatory,Codelist,Origin,Source,Pages,\
Method,Predecessor,Has No Data,Comment
1,DM,STUDYID,Study Identifier,text,7,,Yes,,Protocol,Sponsor,,,,,
2,DM,USUBJID,Unique Subject Identifier,text,11,,Yes,,Derived,Sponsor,,SUBJECT,,,
3,DM,SEX,Sex,text,1,,Yes,GENDER,Collected,Investigator,1,,,,ASKED
1,VS,STUDYID,Study Identifier,text,7,,Yes,,Protocol,Sponsor,,,,,
2,VS,USUBJID,Unique Subject Identifier,text,11,,Yes,,Derived,Sponsor,,SUBJECT,,,
3,VS,VSTESTCD,Test Short Name,text,6,,Yes,,Assigned,Sponsor,,,,,
4,VS,VSORRES,Result,text,5,,No,,Collected,Investigator,2,,,,
[ValueLevel]
Order,Dataset,Variable,Where Clause,Label,Data Type,Length,Significant Digits,Mandatory
1,VS,VSORRES,VSTESTCD EQ HEIGHT,Height,float,5,1,No
2,VS,VSORRES,VSTESTCD EQ PULSE,Pulse,integer,3,,No
[Codelists]
ID,Name,NCI Codelist Code,Data Type,Terminology,Order,Term,NCI Term Code,Decoded Value
GENDER,Sex,C66731,text,SDTM 2025-03-28,1,F,C16576,Female
GENDER,Sex,C66731,text,SDTM 2025-03-28,2,M,C20197,Male
[Methods]
ID,Name,Type,Description
SUBJECT,Subject identifier,Computation,STUDYID and the number of the subject with a hyphen between them
[Comments]
ID,Description
ASKED,As the subject stated it
[Documents]
ID,Title,Href
CRF,Annotated CRF,acrf.pdf
"""


def sheets_of(text):
    """The rows of each sheet, from CSV in which a line such as [Variables] starts a sheet."""
    parts = ("\n" + text).split("\n[")[1:]
    return {name: list(csv.reader(io.StringIO(rows))) for name, rows in (part.split("]\n", 1) for part in parts)}


def cell_of(sheets, name):
    """The heading and the text of a cell such as Variables!G12."""
    sheet, place = name.rsplit("!", 1)
    rows = sheets[sheet.strip("'")]
    column, row = ord(place[0]) - ord("A"), rows[int(place[1:]) - 1]
    return rows[0][column], row[column] if column < len(row) else ""


class WorkbookCase(Case):
    def setUp(self):
        super().setUp()
        self.sheets = sheets_of(SHEETS)

    def put(self, name, text):
        sheet, place = name.split("!")
        self.sheets[sheet][int(place[1:]) - 1][ord(place[0]) - ord("A")] = text

    def save_folder(self, folder="spec"):
        for name, rows in self.sheets.items():
            text = io.StringIO()
            csv.writer(text).writerows(rows)
            self.write(f"{folder}/{name}.csv", text.getvalue())
        return folder

    def save_workbook(self, name="spec.xlsx"):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in self.sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append([text or None for text in row])
        book.save(self.folder / name)
        return name

    def result(self, *arguments):
        (file,) = self.report(self.save_folder(), *arguments)["files"]
        self.assertNotIn("error", file)
        return file

    def findings(self, *arguments):
        return self.result(*arguments)["findings"]

    def places(self, *arguments):
        return [(finding["rule"], finding["cell"]) for finding in self.findings(*arguments)]
