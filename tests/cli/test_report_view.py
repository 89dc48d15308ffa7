"""The define in the HTML report, with each finding marked on its row."""

from support import FAULTY, SHARED, clean, edit, needs_shared
from view_support import ViewCase, links_in, text_of
from workbook_lint_support import WorkbookCase


class Marks(ViewCase, WorkbookCase):
    def review(self, *arguments):
        return self.checked(self.run_program("-f", "html", *arguments).stdout)

    def marks(self, view):
        """The id of the row or section of each mark, by the id of its finding."""
        found = {}
        for holder in view.root.iterfind(".//*[@class='marks']"):
            parent = view.parents[holder]
            owner = parent[list(parent).index(holder) - 1] if holder.tag == "tr" else view.parents[parent]
            found.update((link.href[1:], owner.get("id")) for link in links_in(holder))
        return found

    def rows_by_rule(self, view):
        return {view[finding].get("data-rule"): row for finding, row in self.marks(view).items()}

    def assert_linked_both_ways(self, view):
        findings = view.root.iterfind(".//*[@data-severity]")
        rows = {finding.get("id"): finding.find(".//a[@class='to-row']").get("href")[1:] for finding in findings}
        self.assertEqual(self.marks(view), rows)
        return rows

    def test_each_finding_is_on_its_row(self):
        view = self.review(FAULTY)
        self.assert_linked_both_ways(view)
        self.assertEqual(self.rows_by_rule(view), {
            "key-sequence": "d1-dataset-VS", "leaf-archive-mismatch": "d1-dataset-VS", "ref-codelist": "d1-variable-AE.AESEV",
            "vlm-length": "d1-variable-SUPPDM.QVAL-SMOKER", "text-placeholder": "d1-method-MT.RFSTDTC"})

    def test_values_with_a_finding_are_unfolded(self):
        view = self.review(FAULTY)
        folds = [view[f"d1-dataset-{name}"].find(".//tbody[@class]").get("class") for name in ("VS", "SUPPDM")]
        self.assertEqual(folds, ["values", "values open"])

    def test_a_term_and_a_where_clause_on_one_line(self):
        text = edit(clean(), 'CodedValue="M"', 'CodedValue="M" Rank="x"', 'Comparator="EQ"', 'Comparator="=="')
        self.write("define.xml", text.replace("\n", " "))
        rows = self.assert_linked_both_ways(self.review("--select", "schema"))
        self.assertEqual(sorted(rows.values()), ["d1-codelist-CL.SEX-M", "d1-variable-VS.VSORRES-HEIGHT"])

    def test_a_shared_item_is_marked_in_the_dataset_that_is_meant(self):
        self.write("define.xml", edit(clean(), 'ItemOID="IT.VS.VSDTC"', 'ItemOID="IT.AE.AETERM"',
                                      '"AETERM" DataType="text" Length="60"', '"AETERM" DataType="text"'))
        self.write("definelint.json", {"ignore-where": [{"dataset": "AE"}]})
        self.assertIn("d1-variable-VS.AETERM", self.assert_linked_both_ways(self.review()).values())

    def test_several_defines_do_not_clash(self):
        self.write("broken.xml", "<ODM")
        view = self.review(FAULTY, "broken.xml", FAULTY)
        self.assertEqual({(finding[:2], row[:2]) for finding, row in self.marks(view).items()}, {("f1", "d1"), ("f3", "d3")})

    def test_an_accepted_finding_is_marked_as_such(self):
        self.run_program(FAULTY, "--write-baseline", "baseline.json")
        view = self.review(FAULTY, "--baseline", "baseline.json")
        marks = view.root.findall(".//p[@class='mark']")
        self.assertEqual([mark.get("data-tone") for mark in marks], ["accepted"] * 5)
        self.assertRegex(text_of(marks[0]), r"^accepted\[ref-codelist\] ")

    def test_of_a_workbook(self):
        for cell, text in ("Variables!I4", "GONE"), ("ValueLevel!F3", "whole"), ("Codelists!G3", "F"):
            self.put(cell, text)
        self.save_folder()
        view = self.review("spec", "--ignore", "unused")
        rows = self.assert_linked_both_ways(view)
        self.assertEqual({text_of(view[finding][0][-1]): row for finding, row in rows.items()}, {
            "Variables!I4": "d1-variable-DM.SEX", "ValueLevel!F3": "d1-variable-VS.VSORRES-PULSE",
            "Codelists!G3": "d1-codelist-CL.GENDER-F"})
        self.run_program("export", "html", "spec", "-o", "page.html", expect=0)
        page = self.checked((self.folder / "page.html").read_bytes())
        self.assertEqual(page.broken(), ["GONE (no such codelist)"])
        self.assertEqual(links_in(page["variable-DM.SEX"])[1].href, "spec/acrf.pdf#page=1")
        self.assertNotIn("Created", page.facts("study"))

    def test_a_cell_is_marked_on_what_its_own_row_makes(self):
        for cell, text in ("Datasets!E2", "STUDYID, GONE"), ("Variables!A4", "2"), ("Variables!A8", "last"):
            self.put(cell, text)
        self.save_folder()
        view = self.review("spec")
        rows = {text_of(view[finding][0][-1]): row for finding, row in self.marks(view).items()}
        self.assertEqual([rows[cell] for cell in ("Datasets!E2", "Variables!A4", "Variables!A8")],
                         ["d1-dataset-DM", "d1-variable-DM.SEX", "d1-variable-VS.VSORRES"])

    def test_an_export_warns_of_a_cell_that_it_does_not_show_as_written(self):
        self.save_folder()
        self.assertEqual(self.run_program("export", "html", "spec", expect=0).err, "")
        self.put("Variables!J4", "Hearsay")
        self.save_folder("faulty")
        self.assertRegex(self.run_program("export", "html", "faulty", expect=0).err,
                         r'^definelint: warning: faulty: Variables!J4: .* cannot be "Hearsay".*\n$')

    @needs_shared
    def test_of_real_files(self):
        for name in "1.0-send-ffu", "2.0-misplaced-blocks", "2.1-placeholders":
            self.assertTrue(self.assert_linked_both_ways(self.review(SHARED / f"corpus/{name}.xml")), name)
