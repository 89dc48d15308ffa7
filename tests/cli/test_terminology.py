"""The ct-* rules, and reading a release."""

import csv
import datetime
import io
import unittest
import zipfile

from support import PROGRAM, SHARED, Case, clean, edit, element, needs_shared, rules

try:
    import openpyxl
except ImportError:
    openpyxl = None

HEADINGS = [
    "Code",
    "Codelist Code",
    "Codelist Extensible (Yes/No)",
    "Codelist Name",
    "CDISC Submission Value",
    "CDISC Synonym(s)",
    "CDISC Definition",
    "NCI Preferred Term",
]
# Each list's code, whether it is extensible, and its terms.
LISTS = [
    ("C66781", "No", {"YEARS": "C29848"}),
    ("C66731", "No", {"F": "C16576", "M": "C20197"}),
    ("C66769", "No", {"MILD": "C41338", "MODERATE": "C41339", "SEVERE": "C41340"}),
    ("C66742", "No", {"N": "C49487", "Y": "C49488", "NA": "C48660"}),
    ("C66741", "Yes", {"HEIGHT": "C25347", "SYSBP": "C25298", "WEIGHT": "C25208"}),
    ("C66770", "Yes", {"cm": "C49668", "kg": "C28252", "mmHg": "C49670", "LB": "C48531"}),
]
SYNONYMS = {"LB": "lb; Pound"}
RELEASE = "SDTM Terminology 2025-03-28.txt"
KILOGRAMS = '<EnumeratedItem CodedValue="kg"'


def table(lists=LISTS, publisher="SDTM"):
    rows = [HEADINGS]
    for code, is_extensible, terms in lists:
        rows.append([code, "", is_extensible, "A list", "LIST", "", '"Odd" words, µ', f"CDISC {publisher} A List"])
        rows += [[term, code, "", "A list", value, SYNONYMS.get(value, ""), '"Open', ""] for value, term in terms.items()]
    return rows


def as_text(rows):
    return "".join("\t".join(row) + "\n" for row in rows)


def as_spreadsheet(rows, delimiter):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def as_workbook(rows, title="Terms"):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet(title)
    for row in rows:
        sheet.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


def as_zip(members, compression=zipfile.ZIP_DEFLATED):
    """A member's content is a list of pieces."""
    with zipfile.ZipFile(content := io.BytesIO(), "w", compression, compresslevel=1) as archive:
        for name, pieces in members.items():
            with archive.open(name, "w") as member:
                for piece in pieces:
                    member.write(piece)
    return content.getvalue()


def bare_workbook(rows, strings=b""):
    parts = (("worksheet", "one"), ("sharedStrings", "strings"))
    relationships = "".join(f'<Relationship Id="{name}" Type="x/{kind}" Target="{name}.xml"/>' for kind, name in parts)
    return as_zip(
        {
            "xl/workbook.xml": [b'<workbook><sheets><sheet name="One" id="one"/></sheets></workbook>'],
            "xl/_rels/workbook.xml.rels": [f"<Relationships>{relationships}</Relationships>".encode()],
            "xl/strings.xml": [b"<sst>", strings, b"</sst>"],
            "xl/one.xml": [b"<worksheet><sheetData>", *rows, b"</sheetData></worksheet>"],
        }
    )


def with_stated_size(workbook, size):
    """The last member claims to unpack to that size, in its own header and in the directory."""
    content = bytearray(workbook)
    own_header = zipfile.ZipFile(io.BytesIO(workbook)).infolist()[-1].header_offset
    for at in (own_header + 22, content.rindex(b"PK\x01\x02") + 24):
        content[at : at + 4] = size.to_bytes(4, "little")
    return bytes(content)


def compound_file(stream):
    """The start of Office's older container, and the entry of one stream."""
    return b"\xd0\xcf\x11\xe0".ljust(512, b"\0") + stream.encode("utf-16-le").ljust(512, b"\0")


def as_odm():
    lists = "".join(
        f'<CodeList OID="{code}" Name="A list" n:ExtCodeID="{code}" n:CodeListExtensible="{is_extensible}">'
        + "".join(f'<EnumeratedItem CodedValue="{value}" n:ExtCodeID="{term}"/>' for value, term in terms.items())
        + "</CodeList>"
        for code, is_extensible, terms in LISTS
    )
    namespaces = 'xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:n="http://ncicb.nci.nih.gov/xml/odm/EVS/CDISC"'
    return f'<ODM {namespaces} FileOID="CDISC_CT.SDTM.2025-03-28"><Study><MetaDataVersion>{lists}</MetaDataVersion></Study></ODM>'


def with_unit(term):
    return edit(clean(), KILOGRAMS, term + KILOGRAMS)


class TerminologyCase(Case):
    def setUp(self):
        super().setUp()
        self.write(RELEASE, as_text(table()))

    def check(self, text, *releases):
        self.write("define.xml", text)
        (file,) = self.report("--select", "ct", *(f"--ct={name}" for name in releases or [RELEASE]))["files"]
        self.skipped = [entry["reason"] for entry in file["not_checked"]]
        return file["findings"]

    def one(self, text, rule, message, *releases):
        findings = self.check(text, *releases)
        self.assertEqual(rules(findings), [rule])
        self.assertIn(message, findings[0]["message"])
        return findings[0]


class Terminology(TerminologyCase):
    def test_the_clean_example_passes(self):
        self.assertEqual((self.check(clean()), self.skipped), ([], []))

    def test_a_decode_that_names_another_term(self):
        decode = ">Height</TranslatedText></Decode>"
        finding = self.one(edit(clean(), decode, decode.replace("Height", "Weight")), "ct-term", 'decodes "HEIGHT" as "Weight"')
        self.assertEqual(finding["severity"], "warning")
        self.assertEqual(self.check(edit(clean(), decode, decode.replace("Height", "Standing height"))), [])

    def test_a_repeated_code_is_reported_once(self):
        for old, new in (("C20197", "C16576"), ("C16576", "C20197")):
            self.only(edit(clean(), old, new), "ct-term", "--ct", RELEASE)

    def test_a_sponsors_list_with_the_name_of_a_standard_one(self):
        self.assertEqual(self.check(edit(clean(), 'Name="Planned Arm Code" DataType', 'Name="A list" DataType')), [])

    def test_a_mismatch_names_the_release_and_what_it_expected(self):
        text = edit(clean(), 'CodedValue="F"', 'CodedValue="Female"')
        finding = self.one(text, "ct-term", '"Female" for C16576, but that is "F" in list C66731 of SDTM 2025-03-28')
        self.assert_at(finding, text, 'CodedValue="Female"')
        text = edit(clean(), "C16576", "C20197")
        self.assert_at(self.one(text, "ct-term", "but it is C16576"), text, 'Name="C20197"')

    def test_an_unknown_list_is_one_finding(self):
        self.one(edit(clean(), "C66769", "C99999"), "ct-codelist", "C99999, which is no codelist of SDTM 2025-03-28")

    def test_lists_of_a_set_that_was_not_given_are_not_checked(self):
        self.write("terms.txt", as_text(table([("C81223", "No", {"D": "C81212"})], "ADaM")))
        self.assertEqual(self.check(clean(), "terms.txt"), [])
        self.assertEqual(self.skipped, ["some codelists need --ct with SDTM terminology: terms.txt is of another set"])

    def test_a_cdisc_list_without_its_code_is_not_checked(self):
        self.check(edit(clean(), '<Alias Context="nci:ExtCodeID" Name="C66769"/>', ""))
        self.assertEqual(self.skipped, ["a CDISC codelist has no valid C-code"])

    def test_a_list_is_never_judged_by_another_set(self):
        send = "SEND Terminology 2025-03-28.txt"
        self.write(send, as_text(table(publisher="SEND")).replace("YEARS", "YEAR").replace("C16576", "C1"))
        for name in ("sdtm-2.1", "sdtm-2.0", "adam-2.0"):
            self.assertEqual(self.check(clean(name), send), [])
            self.assertIn("SEND 2025-03-28 is of another set", self.skipped[0])
        self.assertEqual((self.check(clean(), send, RELEASE), self.skipped), ([], []))
        self.write(RELEASE, as_text(table(LISTS[1:])))
        finding = self.one(clean(), "ct-codelist", "no codelist of SDTM 2025-03-28", send, RELEASE)
        self.assertIn("it is one of SEND 2025-03-28", finding["help"])

    def test_a_release_of_another_date_proves_nothing(self):
        earlier = "SDTM Terminology 2019-03-29.txt"
        self.write(earlier, as_text(table()))
        self.assertEqual(rules(self.check(clean(), earlier)), ["ct-release"])
        self.assertEqual(self.skipped, ["the declared SDTM terminology of 2025-03-28 was not given, only SDTM 2019-03-29"])
        faulty = edit(with_unit('<EnumeratedItem CodedValue="pound"/>'), "C16576", "C1", 'CodedValue="MILD"', 'CodedValue="SLIGHT"', "C41338", "C2")
        for release, severity in ((earlier, "warning"), (RELEASE, "error")):
            found = {f["rule"]: f["severity"] for f in self.check(faulty, release) if f["rule"] != "ct-release"}
            self.assertEqual(found, dict.fromkeys(("ct-term", "ct-not-extensible", "ct-extension"), severity))

    def test_where_none_is_declared_the_given_release_is_the_studys(self):
        finding = self.one(edit(clean("sdtm-2.0"), "C16576", "C20197"), "ct-term", "but it is C16576")
        self.assertEqual((finding["severity"], self.skipped), ("error", []))

    def test_extensions(self):
        coded = '<EnumeratedItem CodedValue="stone"{}><Alias Context="nci:ExtCodeID" Name="C1"/></EnumeratedItem>'
        self.assertEqual(self.check(with_unit(coded.format(' def:ExtendedValue="Yes"'))), [])
        self.one(with_unit(coded.format("")), "ct-term", "neither is in list C66770")
        finding = self.one(with_unit('<EnumeratedItem CodedValue="pound"/>'), "ct-extension", "is not marked")
        self.assertEqual(finding["help"], 'the submission value for it is "LB" (C48531)')
        self.one(with_unit('<EnumeratedItem CodedValue="LB" def:ExtendedValue="Yes"/>'), "ct-extension", "as extended")

    def test_a_closed_list(self):
        text = edit(clean(), element(clean(), '<EnumeratedItem CodedValue="SEVERE"'), '<EnumeratedItem CodedValue="FATAL" def:ExtendedValue="Yes"/>')
        finding = self.one(text, "ct-not-extensible", '"FATAL", which is not in list C66769')
        self.assertEqual(finding["help"], "use MILD, MODERATE or SEVERE")

    def test_the_declared_release_is_used_if_it_is_given(self):
        later = "SDTM Terminology 2025-09-26.txt"
        self.write(later, as_text(table()).replace("YEARS", "YEAR"))
        self.assertEqual(self.check(clean(), later, RELEASE), [])
        release, term = self.check(clean(), later)
        self.assertIn("of 2025-03-28, but is checked against SDTM 2025-09-26", release["message"])
        self.assertEqual(term["rule"], "ct-term")

    def test_a_release_without_a_date_says_so(self):
        self.write("terms.txt", as_text(table()))
        self.assertEqual(self.check(clean(), "terms.txt"), [])
        self.assertIn("terms.txt has no date", self.skipped[0])

    def test_the_librarys_column_names_the_release(self):
        headings, *rows = table(publisher="")
        self.write("terms.csv", as_spreadsheet([[*headings, "Standard and Date"]] + [[*row, "SDTM CT 2025-03-28"] for row in rows], ","))
        self.one(edit(clean(), "C16576", "C1"), "ct-term", "of SDTM 2025-03-28", "terms.csv")

    def test_every_way_of_saving_a_release_gives_the_same(self):
        rows = table()
        text = edit(clean(), 'CodedValue="F"', 'CodedValue="Female"')
        expected = self.check(text)
        self.assertEqual(len(expected), 1)
        titled = [["Terminology", ""], [""] * 8, *rows, [""] * 8]
        for content in [
            as_odm(),
            as_odm().encode("utf-16"),
            as_spreadsheet(rows, "\t").encode("cp1252"),
            as_spreadsheet(rows, "\t").encode("utf-16"),
            as_spreadsheet(titled, ",").encode("utf-8-sig"),
            as_spreadsheet([[cell.replace("words", "two\nlines") for cell in row] for row in rows], ";"),
            as_text([row[::-1] for row in [rows[0], *sorted(rows[1:])]]).replace("\n", "\r"),
        ]:
            self.write(RELEASE, content)
            self.assertEqual(self.check(text), expected, content[:80])

    def test_an_unusable_release_is_exit_2(self):
        rows = table()
        self.write("define.xml", clean())
        for content, cause in [
            ("", "it is empty"),
            (b"\xd0\xcf\x11\xe0", "tab-delimited"),
            ("Code\tCode\0", "byte 10 of its text is NUL"),
            ("a\tb\n", "the headings Code"),
            (clean(), "no codelists"),
            (as_odm()[:-30], "line 1, column"),
            (as_text(rows).replace("C29848", "29848"), 'line 3: "29848" is not a C-code'),
            (as_text(rows[:2]) + "C29848\tC667", "line 3: C29848 has no submission value"),
            (as_text([rows[0], *rows[2:]]), "terms of C66781, but not that list's own row"),
        ]:
            self.write("terms.txt", content)
            error = self.run_program("--ct", "terms.txt", expect=2).err
            self.assertIn("cannot use the terminology terms.txt", error)
            self.assertIn(cause, error)
        self.assertIn("no such file", self.run_program("--ct", "absent.txt", expect=2).err)


@unittest.skipUnless(openpyxl and b"zip_fopen_index" in PROGRAM.read_bytes(), "openpyxl or libzip is absent")
class Workbooks(TerminologyCase):
    def assert_refused(self, content, cause):
        self.write("define.xml", clean())
        self.write("terms.xlsx", content)
        error = self.run_program("--ct", "terms.xlsx", expect=2).err
        self.assertIn("cannot use the terminology terms.xlsx", error)
        self.assertIn(cause, error)

    def test_a_workbook_gives_what_the_text_gives(self):
        text = edit(clean(), 'CodedValue="F"', 'CodedValue="Female"')
        expected = self.check(text)
        self.assertEqual(len(expected), 1)
        rows = [["Terminology"], [], *([cell.replace("YEARS", "YEARS\xa0") for cell in row[::-1]] for row in table())]
        self.write("terms.xlsx", as_workbook(rows, "SDTM Terminology 2025-03-28"))
        self.assertEqual((self.check(text, "terms.xlsx"), self.skipped), (expected, []))

    def test_a_term_may_be_stored_as_a_number(self):
        self.write(RELEASE, as_workbook([[2.3 if cell == "MILD" else cell for cell in row] for row in table()]))
        self.assertEqual(self.check(edit(clean(), 'CodedValue="MILD"', 'CodedValue="2.3"')), [])

    @needs_shared
    def test_a_real_release(self):
        release = SHARED / "terminology/ADaM_Terminology.txt"
        self.write("ADaM_Terminology.xlsx", as_workbook(line.split("\t") for line in release.read_text(encoding="utf-8").splitlines()))
        text = edit(clean(), "C66769", "C81223", 'PublishingSet="SDTM"', 'PublishingSet="ADaM"')
        expected = [finding["message"].replace(".txt", ".xlsx") for finding in self.check(text, release)]
        self.assertIn("C81223", " ".join(expected))
        self.assertEqual([finding["message"] for finding in self.check(text, "ADaM_Terminology.xlsx")], expected)

    def test_unusable_sheets(self):
        self.assert_refused(as_workbook([["Code"]]), "none of its sheets has the headings Code")
        for value, cause in ((datetime.date(2025, 1, 2), 'into "2025-01-02"'), ("#NAME?", 'into "#NAME?"'), (None, "no submission value")):
            rows = table()
            rows[2][4] = value
            self.assert_refused(as_workbook(rows), 'sheet "Terms", row 3: ')
            self.assert_refused(as_workbook(rows), cause)

    def test_other_workbooks_are_called_what_they_are(self):
        self.assert_refused(compound_file("Workbook"), "an Excel 97-2003 workbook (.xls); save it as .xlsx")
        self.assert_refused(compound_file("EncryptedPackage"), "it is encrypted")
        self.assert_refused(as_zip({"xl/workbook.bin": []}), "a binary Excel workbook (.xlsb)")
        ods = as_zip({"mimetype": [b"application/vnd.oasis.opendocument.spreadsheet"]}, zipfile.ZIP_STORED)
        self.assert_refused(ods, "an OpenDocument spreadsheet (.ods)")
        self.assert_refused(as_zip({"word/document.xml": []}), "it is a zip archive")
        self.assert_refused(as_workbook(table())[:-100], "it is cut off")

    def test_a_workbook_that_expands_too_far(self):
        workbook = bare_workbook([b"<row/>" * 100000])
        self.assert_refused(with_stated_size(workbook, 256 << 20), "it unpacks to more than the limit of 256 MB")
        self.assert_refused(with_stated_size(workbook, 1000), "does not unpack to what its directory says")

    def test_text_past_the_limits(self):
        rows = [b'<row><c t="s"><v>0</v></c></row>' * 129]
        self.assert_refused(bare_workbook(rows, b"<si><t>%s</t></si>" % (b"a" * (1 << 20))), "row 129: the cells hold more text than the limit of 128 MB")
        self.assert_refused(bare_workbook(rows, b"<si><t>%s</t></si>" % (b"a" * (5 << 20))), "longer than the limit of 4 MB")
