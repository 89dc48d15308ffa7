"""--diff: its formats, its files and its errors."""

import unittest

from diff_support import DiffCase
from report_readers import CAN_READ_WORKBOOKS, Page, sheet_rows, workbook
from support import CLEAN, EXAMPLE, clean, edit
from test_json_schemas import jsonschema, validator

AGE = "Whole years from the date of birth to the date of informed consent."
EDITED = edit(
    clean(), "informed consent", "first dose", 'Length="60"', 'Length="200"', 'CodedValue="MILD"', 'CodedValue="SLIGHT"'
)
ODD = "=1+1 <script>alert(1)</script> \u009b31m \u202e"
ODD_XML = ODD.replace("<", "&lt;")
WITH_ODD_TEXT = edit(clean(), ">Age<", f">{ODD_XML}<", 'Name="Sex"', f'Name="{ODD_XML}"', ">LUM-201<", f">{ODD_XML}<")


class Text(DiffCase):
    def test_a_short_diff(self):
        self.assertEqual(
            self.shown(clean(), EDITED),
            """old: old.xml (Define-XML 2.1)
new: new.xml (Define-XML 2.1)

Dataset AE
  ~ AETERM, length: 60 -> 200

Codelist Severity, used by AE.AESEV
  - term "MILD"
  + term "SLIGHT"

Method Age at consent, used by DM.AGE
  ~ description: Whole years from the date of birth to the date of [-informed consent-]{+first
      dose+}.

4 changes: 1 added, 1 removed, 2 changed
""",
        )

    def marked(self, old, new):
        lines = self.shown(edit(clean(), AGE, old), edit(clean(), AGE, new)).partition("description:")[2]
        return " ".join(lines.partition("\n\n")[0].split())

    def test_words_of_chinese_and_japanese(self):
        self.assertEqual(self.marked("出生日から同意取得日までの満年齢。", "出生日から初回投与日までの満年齢。"), "出生日から[-同意取得-]{+初回投与+}日までの満年齢。")
        self.assertEqual(self.marked("取AESTDTC与首次给药日期之差，加1。", "取AEENDTC与末次给药日期之差，加1。"), "取[-AESTDTC与首-]{+AEENDTC与末+}次给药日期之差，加1。")

    def test_only_the_surroundings_of_an_edit(self):
        words = " ".join(f"word{number}" for number in range(300))
        self.assertEqual(
            self.marked(words, edit(words, " word150", "")),
            "... word146 word147 word148 word149 [-word150-] word151 word152 word153 word154 word155 ...",
        )

    def test_texts_with_little_in_common(self):
        self.assertEqual(
            self.marked(AGE, "Copied from the randomisation system."), f'"{AGE}" -> "Copied from the randomisation system."'
        )

    def test_a_long_diff_is_folded(self):
        terms = "".join(f'<EnumeratedItem CodedValue="T{number}"/>' for number in range(100))
        new = edit(clean().replace('Mandatory="No"', 'Mandatory="Yes"'), "<EnumeratedItem ", terms + "<EnumeratedItem ")
        folded = self.shown(clean(), new)
        self.assertIn("12 times, variable, mandatory: No -> Yes\n      in AE.AESEV, AE.AESER,", folded)
        self.assertIn("92 more, in T8, T9,", folded)
        self.assertIn("92 are only counted above", folded)
        self.assertLess(folded.count("\n"), 30)
        self.assertEqual(self.shown(clean(), new, "--all").count("\n  + term"), 100)

    def test_colour(self):
        self.assertIn("\033[31m60\033[0m -> \033[32m200\033[0m", self.shown(clean(), EDITED, "--color", "always"))

    def test_text_stays_text(self):
        shown = self.shown(clean(), WITH_ODD_TEXT)
        self.assertIn("<script>", shown)
        self.assertFalse({"\u009b", "\u202e", "\033"} & set(shown))


class Documents(DiffCase):
    @unittest.skipUnless(jsonschema, "jsonschema is absent")
    def test_json_follows_its_schema(self):
        for old, new in ((CLEAN["sdtm-1.0"], CLEAN["adam-2.1"]), (EXAMPLE, self.write("new.xml", EDITED))):
            validator("diff").validate(self.diff_files(old, new))

    def test_json_has_the_text_as_it_is(self):
        self.assertEqual({change["new"] for change in self.changes(clean(), WITH_ODD_TEXT)}, {ODD})

    def page(self, new):
        self.assertEqual(self.shown(clean(), new, "-o", "diff.html"), "")
        return Page((self.folder / "diff.html").read_bytes()).root

    def test_html(self):
        page = self.page(EDITED)
        self.assertEqual([heading.text for heading in page.iter("h2")], ["Datasets", "Codelists", "Methods"])
        self.assertEqual([link.get("href")[1:] for link in page.iter("a")], [heading.get("id") for heading in page.iter("h2")])
        self.assertEqual([mark.text for mark in page.iter("del")], ["60", "informed consent"])
        self.assertEqual([mark.text for mark in page.iter("ins")], ["200", "first dose"])
        self.assertIn(AGE, ["".join(cell.itertext()) for cell in page.iter("td")])

    def test_html_keeps_text_as_text(self):
        page = self.page(WITH_ODD_TEXT)
        self.assertEqual(list(page.iter("script")), [])
        self.assertIn("<script>alert(1)</script>", page.findtext(".//h1"))

    @unittest.skipUnless(CAN_READ_WORKBOOKS, "workbooks cannot be written, or read")
    def test_a_workbook(self):
        self.shown(clean(), edit(EDITED, ">Age<", ">=1+1<"), "-o", "diff.xlsx")
        sheet = workbook((self.folder / "diff.xlsx").read_bytes())["Changes"]
        length, label, _, added, method = sheet_rows(sheet)
        self.assertEqual(
            [length[key] for key in ("Dataset", "Variable", "Field", "Old", "New")], ["AE", "AETERM", "length", "60", "200"]
        )
        self.assertEqual((label["New"], sheet["I3"].data_type), ("=1+1", "s"))
        self.assertEqual((added["Change"], added["Entry"], added["Details"]), ("added", "SLIGHT", "NCI code: C41338"))
        self.assertEqual((method["Details"], method["Used by"]), ("[-informed consent-]{+first dose+}", "DM.AGE"))


class Errors(DiffCase):
    def error(self, *arguments):
        result = self.run_program("--diff", *arguments, expect=2)
        self.assertEqual(result.out, "")
        return result.err

    def test_which_side(self):
        self.write("broken.xml", "<ODM>")
        self.assertRegex(self.error("absent.xml", EXAMPLE), "^definelint: the old side: absent.xml: [^;]*$")
        self.assertRegex(self.error(EXAMPLE, "broken.xml"), "^definelint: the new side: broken.xml: line 1")
        self.assertRegex(self.error("absent.xml", "broken.xml"), "the old side: .* the new side: ")

    def test_folders_and_standard_input(self):
        for name in ("one/define.xml", "two/a/define.xml", "two/b/define.xml"):
            self.write(name, clean())
        self.run_program("--diff", "one", "-", input=EDITED.encode(), expect=1)
        self.assertIn("the new side: two: there are several defines", self.error("one", "two"))
        self.assertIn("the old side: two: there are several defines", self.error("two", "one"))
        self.assertIn("only one side", self.error("-", "-"))

    def test_other_formats(self):
        for arguments in (("-f", "csv"), ("-o", "diff.sarif")):
            self.assertIn("its formats are text, json, html and xlsx", self.error(EXAMPLE, EXAMPLE, *arguments))
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_never_over_an_input_or_its_files(self):
        files = {"a/define.xml": clean(), "b/define.xml": EDITED, "a/dm.xpt": "data", "b/acrf.pdf": "pages"}
        for name, content in files.items():
            self.write(name, content)
        for name, content in files.items():
            self.assertIn(f"cannot write {name}", self.error("a/define.xml", "b/define.xml", "-o", name))
            self.assertEqual((self.folder / name).read_text(encoding="utf-8"), content)
