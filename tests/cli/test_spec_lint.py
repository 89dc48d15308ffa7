"""Linting a specification: its inputs, its cells and its reports."""

import json
import re
import shutil
import xml.etree.ElementTree

from report_readers import CAN_READ_WORKBOOKS, checklist_items, csv_rows, sheet_rows, workbook
from support import EXAMPLE, clean, rules
from test_checklist import ALL_ITEMS
from test_terminology import RELEASE, as_text, compound_file, table
from workbook_lint_support import SHEETS, WorkbookCase, needs_openpyxl, sheets_of


class Inputs(WorkbookCase):
    def test_a_clean_folder_of_sheets(self):
        file = self.result()
        self.assertEqual((file["findings"], file["define_version"], file["study"]), ([], "2.1", "LUM-201"))
        self.assertIs(file["is_workbook"], True)

    @needs_openpyxl
    def test_a_workbook_is_known_by_its_content(self):
        self.put("Variables!F4", "")
        expected = self.findings()
        self.assertEqual(rules(expected), ["item-length-missing"])
        content = (self.folder / self.save_workbook()).read_bytes()
        self.write("define.xml", content)
        for name in ("spec.xlsx", "define.xml", "-"):
            self.assertEqual(self.report(name, input=content)["files"][0]["findings"], expected)

    def test_the_version_can_be_chosen(self):
        self.assertEqual(self.result("--define-version", "2.0")["define_version"], "2.0")

    def test_a_folder_with_a_define_means_the_define(self):
        self.write("spec/below/define.xml", clean())
        self.assertEqual([file["path"] for file in self.report(self.save_folder())["files"]], ["spec/below/define.xml"])

    def test_other_csv_files_are_no_sheets(self):
        self.write("data/dm.csv", "STUDYID\nLUM-201\n")
        self.assertIn("there is no define*.xml", self.run_program("data", expect=2).err)
        self.write("spec/dm.csv", b"\0\xff")
        self.write("spec/._Variables.csv", b"\0\xff")
        self.assertEqual(self.findings(), [])

    def test_a_config_in_the_folder_applies(self):
        self.put("Variables!F4", "")
        self.write("spec/definelint.json", {"format": 1, "ignore": ["item"]})
        self.assertEqual(self.findings(), [])

    @needs_openpyxl
    def test_a_workbook_that_is_no_specification_never_passes(self):
        self.sheets = {"Budget": [["Month", "Sum"], ["May", "12"]]}
        name = self.save_workbook()
        for options in ((), ("--select", "ref"), ("--ignore", "xml,spec")):
            (finding,) = json.loads(self.run_program(name, "--json", *options, expect=1).out)["files"][0]["findings"]
            self.assertEqual((finding["rule"], finding["cell"]), ("xml-not-define", "Budget!A1"))
        self.assertIn("Verdict: not ready", self.run_program(name, "-f", "checklist").out)
        self.assertIn(finding["message"], self.run_program("export", "sas-formats", name, expect=2).err)

    @needs_openpyxl
    def test_an_old_workbook_is_a_finding_that_names_it(self):
        (file,) = self.report(self.write("spec.xls", compound_file("Workbook")))["files"]
        self.assertEqual(rules(file["findings"]), ["xml-syntax"])
        self.assertIn("Excel 97-2003 workbook", file["findings"][0]["message"])

    def test_a_damaged_workbook_is_not_linted(self):
        content = (self.folder / self.save_workbook()).read_bytes()
        self.write("cut.xlsx", content[:-40])
        self.assertIn("cut.xlsx", self.run_program("cut.xlsx", expect=2).err)

    def test_no_output_replaces_a_sheet_or_a_linked_file(self):
        self.save_folder()
        self.write("spec/acrf.pdf", "%PDF-")
        for path in ("spec/Variables.csv", "spec/acrf.pdf"):
            before = (self.folder / path).read_bytes()
            for command in (["spec"], ["export", "sas-formats", "spec"], ["export", "define", "spec"]):
                self.assertIn("cannot write", self.run_program(*command, "-o", path, expect=2).err)
            self.assertEqual((self.folder / path).read_bytes(), before)

    def test_an_export_warns_of_a_cell(self):
        self.put("Variables!I4", "COLOUR")
        warning = self.run_program("export", "sas-formats", self.save_folder(), expect=0).err
        self.assertIn('Variables!I4: variable DM.SEX refers to the codelist "COLOUR"', warning)


class Cells(WorkbookCase):
    def test_a_fault_is_at_the_cell_that_was_changed(self):
        for cell, text, rule in [
            ("Datasets!B2", "", "dataset-label"),
            ("Datasets!C2", "", "dataset-class"),
            ("Datasets!E2", "", "key-missing"),
            ("Variables!A4", "", "order-partial"),
            ("Variables!A4", "2", "order-duplicate"),
            ("Variables!D4", "", "item-label"),
            ("Variables!D4", "TBD", "text-placeholder"),
            ("Variables!F4", "", "item-length-missing"),
            ("Variables!G4", "1", "item-digits-unexpected"),
            ("Variables!I7", "COLOUR", "ref-codelist"),
            ("Variables!L4", "", "origin-pages"),
            ("Variables!M3", "", "origin-method"),
            ("Variables!M3", "GUESS", "ref-method"),
            ("Variables!P3", "NOTE", "ref-comment"),
            ("ValueLevel!D3", "", "vlm-where-missing"),
            ("ValueLevel!D3", "VSTESTCD EQ HEIGHT", "where-overlap"),
            ("ValueLevel!D3", "VSTESTCD EQ RESPIRATION", "where-value"),
            ("ValueLevel!G3", "9", "vlm-length"),
            ("ValueLevel!H2", "", "item-digits-missing"),
            ("Codelists!G3", "F", "codelist-duplicate-value"),
            ("Codelists!H3", "20197", "codelist-nci-code"),
            ("Methods!D2", "See SAP", "method-vague"),
            ("Comments!B2", "", "text-blank"),
            ("Documents!C2", "/docs/acrf.pdf", "leaf-href"),
        ]:
            with self.subTest(f"{cell} {text}"):
                self.sheets = sheets_of(SHEETS)
                self.put(cell, text)
                self.assertEqual(self.places(), [(rule, cell)])

    def test_what_is_lacking_is_at_the_empty_cell(self):
        self.put("Variables!J2", "")
        self.put("Variables!K2", "")
        self.put("Variables!J7", "Predecessor")
        self.put("Variables!K7", "")
        self.put("Variables!O3", "Yes")
        self.assertEqual(
            self.places(),
            [("origin-missing", "Variables!J2"), ("dataset-no-data", "Variables!P3"), ("origin-predecessor", "Variables!N7")],
        )

    def test_a_lacking_column_is_said_to_be_lacking(self):
        self.sheets["ValueLevel"] = [row[:7] + row[8:] for row in self.sheets["ValueLevel"]]
        (finding,) = self.findings()
        self.assertEqual(finding["cell"], "ValueLevel!C2")
        self.assertTrue(finding["message"].endswith("(the sheet lacks the heading Significant Digits)"))

    def test_a_lacking_standard_is_where_it_would_be_named(self):
        for cell in ("Codelists!E2", "Codelists!E3"):
            self.put(cell, "")
        self.assertEqual(self.places("--select", "standard-missing"), [("standard-missing", "Codelists!E2")])

    def test_a_lacking_row_is_at_the_corner_of_its_sheet(self):
        self.write("spec/guide.pdf", "%PDF-")
        self.assertEqual(self.places("--package", "--select", "file-unlinked"), [("file-unlinked", "Documents!A1")])

    def test_an_id_is_shown_as_it_was_typed(self):
        self.put("Variables!I4", "GENDRE")
        (finding,) = self.findings()
        self.assertEqual(finding["message"], 'variable DM.SEX refers to the codelist "GENDRE", which is not defined')
        self.assertEqual(finding["help"], 'did you mean "GENDER"?')
        (place,) = finding["related"]
        self.assertEqual((place["cell"], place["line"], place["column"]), ("Codelists!A2", 2, 1))

    def test_the_users_own_text_is_never_reworded(self):
        self.put("Variables!I7", "the define DataType item")
        self.assertIn('"the define DataType item"', self.findings()[0]["message"])

    def test_a_cell_that_fills_several_attributes_has_one_finding(self):
        self.put("Define!B2", "TBD")
        self.assertEqual(self.places(), [("text-placeholder", "Define!B2")])

    @needs_openpyxl
    def test_findings_are_in_order_of_sheet_row_and_column(self):
        for cell in ("Variables!F4", "Variables!D4", "Variables!F2", "Comments!B2", "Datasets!B3"):
            self.put(cell, "")
        self.sheets = {"Comments": self.sheets.pop("Comments"), **self.sheets}
        cells = [finding["cell"] for finding in self.report(self.save_workbook())["files"][0]["findings"]]
        self.assertEqual(cells, ["Comments!B2", "Datasets!B3", "Variables!F2", "Variables!D4", "Variables!F4"])


class OtherRules(WorkbookCase):
    def test_terminology(self):
        self.write(RELEASE, as_text(table()))
        self.assertEqual(self.places("--ct", RELEASE), [])
        self.put("Codelists!H3", "C17998")
        self.assertEqual(self.places("--ct", RELEASE), [("ct-term", "Codelists!H3")])

    def test_the_data(self):
        self.put("Variables!F3", "5")
        places = self.places("--data-dir", EXAMPLE.parent, "--select", "data-length,data-variable-undeclared")
        self.assertIn(("data-length", "Variables!F3"), places)
        self.assertIn(("data-variable-undeclared", "Datasets!A2"), places)

    def test_the_file_of_the_define_is_not_asked_for(self):
        shutil.copy(EXAMPLE.parent / "acrf.pdf", self.folder / self.save_folder())
        found = rules(self.findings("--package", "--agency", "fda"))
        self.assertIn("file-missing", found)
        self.assertEqual({"file-stylesheet", "agency-define"} & set(found), set())

    def test_an_own_rule_keeps_its_words(self):
        rule = {"name": "house-short", "severity": "error", "context": "odm:ItemDef/@Length", "assert": ". < 11"}
        rule |= {"message": "the item has a DataType", "fix": "Mend the ItemDef."}
        self.write("rules.json", {"format": 1, "rules": [rule]})
        findings = self.findings("--rules", "rules.json")
        self.assertEqual([finding["cell"] for finding in findings], ["Variables!F3", "Variables!F6"])
        self.assertEqual((findings[0]["message"], findings[0]["help"]), ("the item has a DataType", "mend the ItemDef"))

    def test_a_baseline_survives_moving_rows_and_columns(self):
        self.put("Variables!F4", "long")
        self.put("Variables!M3", "")
        self.put("ValueLevel!D3", "VSTESTCD IS")
        self.put("ValueLevel!G2", "9")
        self.put("Codelists!B3", "Gender")
        self.run_program(self.save_folder(), "--write-baseline", "known.json")
        for name in ("Variables", "ValueLevel"):
            headings, *rows = self.sheets[name]
            self.sheets[name] = [row[::-1] for row in [headings, [], *rows[::-1]]]
        file = self.result("--baseline", "known.json")
        self.assertEqual((file["findings"], file["stale"], len(file["accepted"])), ([], [], 5))

    def test_a_baseline_accepts_no_other_text(self):
        self.put("Variables!F4", "long")
        self.run_program(self.save_folder(), "--write-baseline", "known.json")
        self.put("Variables!F4", "short")
        self.assertEqual([finding["cell"] for finding in self.findings("--baseline", "known.json")], ["Variables!F4"])


class Reports(WorkbookCase):
    def setUp(self):
        super().setUp()
        self.put("ValueLevel!G3", "9")
        self.save_folder()

    def output(self, name):
        return self.run_program("spec", "-f", name, expect=1).out

    def test_text(self):
        self.assertIn(
            "  --> spec: ValueLevel!G3\n     |\n   3 | Length: 9\n     |         ^\n"
            "     = VS.VSORRES is defined at Variables!C8\n",
            self.output("text"),
        )

    def test_formats_with_lines_name_the_file_of_the_sheet(self):
        self.assertRegex(self.output("compact"), r"^spec/ValueLevel.csv:3:7: error: ValueLevel!G3: VS.VSORRES where")
        self.assertIn("file=spec/ValueLevel.csv,line=3,col=7,title=vlm-length::ValueLevel!G3: ", self.output("github"))
        (result,) = json.loads(self.output("sarif"))["runs"][0]["results"]
        places = [*result["locations"], *result["relatedLocations"]]
        self.assertEqual(
            [
                (place["physicalLocation"]["artifactLocation"]["uri"], place["logicalLocations"][0]["fullyQualifiedName"])
                for place in places
            ],
            [("spec/ValueLevel.csv", "ValueLevel!G3"), ("spec/Variables.csv", "Variables!C8")],
        )

    def test_tables_have_the_cell_last(self):
        row = csv_rows(self.output("csv").encode())[0]
        self.assertEqual(list(row.items())[-1], ("Cell", "ValueLevel!G3"))
        if CAN_READ_WORKBOOKS:
            book = workbook(self.run_program("spec", "-f", "xlsx").stdout)
            self.assertEqual(sheet_rows(book["Findings"])[0]["Cell"], "ValueLevel!G3")

    def test_junit_passes_only_rules_that_judged_something(self):
        report = xml.etree.ElementTree.fromstring(self.output("junit"))
        self.assertTrue(report.find(".//failure").get("message").startswith("ValueLevel!G3: "))
        passed = {case.get("name") for case in report.iter("testcase") if not len(case)}
        self.assertIn("ref-codelist", passed)
        self.assertEqual([name for name in passed if re.match("xml|schema|header-stylesheet|ref-valuelist", name)], [])

    def test_the_checklist(self):
        text = self.output("checklist")
        (items,) = checklist_items(text)
        statuses = [items[ALL_ITEMS[name]][0] for name in ("xml", "schema", "value-level", "workbook")]
        self.assertEqual(statuses, ["not applicable", "not applicable", "failed", "passed"])
        self.assertRegex(text, r"\| Cell \| Severity .*\n.*\n\| ValueLevel\\?!G3 \| error")
        self.assertRegex(text, r"\| sheet \| spec/Variables.csv \| \d+ \|  \| [0-9a-f]{64} \|")

    def test_a_define_has_nothing_of_this(self):
        self.write("define.xml", clean())
        self.assertNotIn(ALL_ITEMS["workbook"], self.run_program("-f", "checklist").out)
        self.assertNotIn('"spec-', self.run_program("-f", "junit").out)
        self.write("define.xml", "<ODM")
        self.assertNotRegex(self.run_program("--json", "--select", "ref").out, '"spec|"cell"|is_workbook')
