"""What people, and Excel for them, do to a workbook."""

from report_readers import openpyxl
from rewrite_support import by_oid
from spec_support import SpecCase
from workbook_lint_support import needs_openpyxl


@needs_openpyxl
class InExcel(SpecCase):
    def open_book(self):
        return openpyxl.load_workbook(self.folder / self.save_workbook())

    def build_book(self, book):
        book.save(self.folder / "spec.xlsx")
        return self.build(spec="spec.xlsx")

    def test_a_number_is_read_as_shown_where_text_is_meant(self):
        terms = {
            "26.0": (26, "0.0"),
            "1.10": (1.1, "0.00"),
            "1.25": (1.25, "0.0"),
            "001": (1, "000"),
            "7%": (0.07, "0%"),
            "-12.50%": (-0.125, "0.00%"),
            "$20": (20, '"$"#,##0_);[Red]\\("$"#,##0\\)'),
            "1,234,567": (1234567, "#,##0"),
            "3": (3, "General"),
            "4": (4, '0 "days"'),
        }
        book = self.open_book()
        for order, (value, code) in enumerate(terms.values(), 3):
            book["Codelists"].append(["GENDER", None, None, None, None, order, value, None, "Other"])
            for column in "FG":
                book["Codelists"][f"{column}{order + 1}"].number_format = code
        for cell, value, code in (("L4", 121122, "#,##0"), ("L8", 2, "0.00")):
            book["Variables"][cell] = value
            book["Variables"][cell].number_format = code
        root = self.build_book(book)
        self.assertEqual(
            [(term.get("OrderNumber"), term.get("CodedValue")) for term in root.iter("CodeListItem")][2:],
            [(str(order), term) for order, term in enumerate(terms, 3)],
        )
        self.assertEqual([page.get("PageRefs") for page in root.iter("PDFPageRef")], ["121 122", "2"])

    def test_a_merged_cell_counts_in_each_of_its_rows(self):
        self.put("Variables!P2", "ASKED")
        book = self.open_book()
        for cells in ("B5:B8", "B2:B4", "P2:Q3", "I2:I3", "K5:K7"):
            book["Variables"].merge_cells(cells)
        book["Codelists"].merge_cells("A2:A900")
        root = self.build_book(book)
        self.assertEqual(self.found, [])
        self.assertEqual([item.get("CommentOID") for item in root.iter("ItemDef")][:4], [*["COM.ASKED"] * 3, None])
        self.assertEqual(len(by_oid(root, "IG.VS").findall("ItemRef")), 4)
        self.assertEqual(len(list(root.iter("CodeListItem"))), 2)


class InAnySheet(SpecCase):
    def test_a_row_that_was_sorted_above_the_headings(self):
        rows = self.sheets["Codelists"]
        self.sheets["Codelists"] = [["Study:", "LUM-201"], rows[2], *rows[:2]]
        self.assertEqual(self.places(), [("spec-left-out", "Codelists!A2")])

    def test_headings_may_be_repeated(self):
        self.sheets["Variables"].insert(4, self.sheets["Variables"][0])
        self.assertEqual(self.places(), [])

    @needs_openpyxl
    def test_a_sheet_of_contents_is_not_the_comments(self):
        del self.sheets["Comments"]
        self.put("Variables!P4", "")
        self.add("[Contents]\nSheet,Description\nDatasets,One row for each\n")
        found = self.report(self.save_workbook())["files"][0]["findings"]
        self.assertEqual([finding["rule"] for finding in found if finding["severity"] != "note"], [])

    def test_what_is_no_attribute_of_the_study(self):
        self.sheets["Define"][2].append("and of two")
        self.sheets["Define"] += [["", "Phase 2"], ["Legend", "Yellow"], ["", "Blue"]]
        self.assertEqual(self.places(), [("spec-unknown-column", "Define!C3"), ("spec-unknown-column", "Define!B5")])

    def test_a_standard_of_the_study_that_no_dataset_names(self):
        self.sheets["Define"] += [["StandardName", "SDTM-IG"], ["StandardVersion", "3.4"]]
        self.assertEqual(self.places(), [])
        self.put("Define!B6", "3.2")
        self.assertEqual(self.places(), [("spec-left-out", "Define!B5")])

    def test_clauses_that_read_like_others(self):
        for text, expected in (
            ("VSTESTCD => 3", ("GE", "3")),
            ("VSTESTCD EQ Pain in leg and swelling in arm", ("EQ", "Pain in leg and swelling in arm")),
        ):
            self.put("ValueLevel!D2", text)
            (check,) = self.build().find(".//WhereClauseDef")
            self.assertEqual((check.get("Comparator"), check[0].text), expected)

    def test_an_unknown_variable_of_a_clause_gets_no_oid(self):
        self.put("ValueLevel!D2", "VSTSTCD EQ HEIGHT")
        self.put("ValueLevel!G2", "9")
        (message,) = (finding["message"] for finding in self.findings() if finding["rule"] == "vlm-length")
        self.assertIn('where VS.VSTSTCD = "HEIGHT"', message)
