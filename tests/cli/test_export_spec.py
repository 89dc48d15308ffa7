"""From a define to a specification."""

from report_readers import openpyxl
from spec_support import SpecCase
from support import CLEAN, clean, edit
from unfolding import Unfolding, lost_and_gained
from workbook_lint_support import needs_openpyxl

LABEL = '<TranslatedText xml:lang="en">Sex</TranslatedText>'


class Sheets(SpecCase):
    def test_our_defines_come_back_without_findings(self):
        for name in CLEAN.keys() - {"sdtm-1.0"}:
            with self.subTest(name):
                self.assert_comes_back(clean(name))
                self.assertEqual((self.warnings, self.found), ("", []))

    def test_the_comparison_sees_a_loss(self):
        changed = edit(clean(), LABEL, LABEL.replace("Sex", "Sex "))
        self.assertNotEqual(lost_and_gained(Unfolding(clean()), Unfolding(changed)), [[], []])

    def test_further_columns_are_there_only_where_they_are_needed(self):
        plain = self.export(clean())
        self.assertNotIn("WhereClauses", plain)
        self.assertEqual(list(plain["Comments"][0]), ["ID", "Description", "Document", "Pages"])
        translated = self.assert_comes_back(edit(clean(), LABEL, LABEL + '<TranslatedText xml:lang="ja">性別</TranslatedText>'))
        self.assertEqual(set(translated["Variables"][0]), {*plain["Variables"][0], "Label [ja]"})

    def test_an_extension_is_reported(self):
        self.export(
            edit(
                clean(),
                "<ItemDef ",
                '<ItemDef xmlns:x="urn:x" x:note="a" ',
                "<CodeListRef ",
                '<x:trace xmlns:x="urn:x"/><CodeListRef ',
            )
        )
        self.assertRegex(self.warnings, r"line \d+: the attribute x:note of ItemDef is a vendor's extension, and is left out\n")
        self.assertIn("the element x:trace in ItemDef is a vendor's extension", self.warnings)

    def test_version_1_0_is_upgraded(self):
        sheets = self.export(clean("sdtm-1.0"))
        self.assertIn({"Attribute": "DefineVersion", "Value": "2.1"}, sheets["Define"])
        self.assertIn("Collected", [row["Origin"] for row in sheets["Variables"]])
        self.assertIn("to decide:", self.warnings)


@needs_openpyxl
class Workbook(SpecCase):
    def book(self, xml):
        self.export(xml, output="spec.xlsx")
        return openpyxl.load_workbook(self.folder / "spec.xlsx")

    def test_a_text_too_long_for_a_cell_comes_back(self):
        self.assert_comes_back(edit(clean(), LABEL, LABEL.replace("Sex", "a 😀 _x0041_ " * 7000)), "spec.xlsx")

    def test_it_is_made_for_editing(self):
        sheet = self.book(clean())["Variables"]
        letters = {cell.value: cell.column_letter for cell in sheet[1]}
        lists = {str(rule.sqref).partition("2:")[0]: rule.formula1 for rule in sheet.data_validations.dataValidation}
        self.assertEqual((sheet.freeze_panes, sheet.auto_filter.ref), ("D2", sheet.dimensions))
        self.assertEqual(lists[letters["Mandatory"]], '"Yes,No"')
        self.assertEqual(
            [sheet[letters["Label"] + "2"].number_format, sheet.column_dimensions[letters["Label"]].number_format], ["@", "@"]
        )
        self.assertEqual(sheet[letters["Order"] + "2"].value, 1)

    def test_only_what_is_to_be_filled_in_is_marked(self):
        def marked(book):
            return [
                (sheet.title, sheet.cell(1, cell.column).value)
                for sheet in book
                for row in list(sheet)[1:]
                for cell in row
                if cell.fill.patternType
            ]

        self.assertEqual(marked(self.book(clean())), [])
        self.assertEqual(
            marked(self.book(edit(clean(), " MethodOID=", " Role="))), [("Define", "Value"), ("ValueLevel", "Method")]
        )
