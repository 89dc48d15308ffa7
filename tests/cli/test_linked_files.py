"""The file-* rules, and the options that say where a package is."""

import os
import shutil

from package_support import Dataset, PackageCase, example, needs_qpdf, sample_files
from support import EXAMPLE, Case, clean, edit

FIRST_PAGE_REF = 'Type="PhysicalRef" PageRefs="1"'


class Example(Case):
    def test_the_example_passes_as_a_folder(self):
        (file,) = self.report(EXAMPLE.parent)["files"]
        self.assertEqual(file["findings"], [])
        self.assertNotIn("needs --package", [entry["reason"] for entry in file["not_checked"]])

    def test_the_example_is_what_its_script_writes(self):
        for name, content in example.example_files().items():
            self.assertEqual((EXAMPLE.parent / name).read_bytes(), content, name)

    def test_a_define_alone_is_enough_and_says_what_it_left_out(self):
        (file,) = self.report(self.write("define.xml", clean()))["files"]
        self.assertEqual(file["findings"], [])
        self.assertEqual(
            [(entry["family"], entry["reason"]) for entry in file["not_checked"]],
            [
                ("file", "needs --package"),
                ("data", "needs --package"),
                ("agency", "needs --agency"),
                ("ct", "needs --ct FILE"),
                ("guide", "needs --guide PATH"),
            ],
        )

    def test_unusable_options_are_exit_2(self):
        for option, value, cause in [
            ("--data-dir", "nowhere", "cannot use the data folder nowhere: no such file"),
            ("--data-dir", EXAMPLE, "not a directory"),
            ("--data-encoding", "wlatin7", "not an encoding for XPT text"),
            ("--data-encoding", "UTF-16", "not an encoding for XPT text"),
        ]:
            self.assertIn(cause, self.run_program(EXAMPLE, option, value, expect=2).err)


class Links(PackageCase):
    def test_a_missing_dataset(self):
        (self.folder / "ae.json").rename(self.folder / "ae.ndjson")
        finding = self.one("file-missing", 'dataset AE links to "ae.json", which is not there')
        self.assertIn('"ae.ndjson"', finding["help"])
        self.assert_at(finding, self.define, 'xlink:href="ae.json"')
        self.assert_skipped("AE", "not found")

    def test_escapes_fragments_and_backslashes(self):
        self.write("my docs/acrf.pdf", (self.folder / "acrf.pdf").read_bytes())
        self.change('href="acrf.pdf"', r'href=".\my%20docs\acrf.pdf#page=2"')
        self.assert_clean()

    def test_a_file_in_another_letter_case_is_still_checked(self):
        (self.folder / "dm.json").unlink()
        self.write("Data/DM.JSON", Dataset("DM").put("SEX", {1: "X"}).content("json"))
        self.change('href="dm.json"', 'href="data/dm.json"')
        case, codelist = self.check()
        self.assertIn('the file is called "Data/DM.JSON"', case["message"])
        self.assertEqual(codelist["rule"], "data-codelist")

    def test_only_regular_files_are_opened(self):
        path = self.folder / "ae.json"
        for make in (os.mkfifo, os.mkdir):
            path.unlink()
            make(path)
            self.one("file-missing", "not a regular file")

    def test_a_url_is_not_followed(self):
        self.change('href="acrf.pdf"', 'href="https://docs.invalid/acrf.pdf"')
        self.assertEqual(self.check(), [])
        self.assert_skipped(None, "is on the network")

    def test_the_stylesheet(self):
        (self.folder / "define.xsl").unlink()
        self.assertEqual(self.one("file-stylesheet", '"define.xsl" is not there')["line"], 2)

    def test_datasets_kept_apart(self):
        (self.folder / "data").mkdir()
        for path in self.folder.glob("*.json"):
            shutil.move(path, self.folder / "data")
        self.assertIn("--data-dir", self.check()[0]["help"])
        self.change('href="ae.json"', 'href="../datasets/ae.json"')
        self.assert_clean("--data-dir", "data")
        self.write("data/lb.xpt", "")
        self.one("file-undeclared", "lb.xpt", "--data-dir", "data")

    def test_only_other_datasets_are_undeclared(self):
        for name, content in {"dm.xpt": "", "._lb.xpt": "", "notes.json": {"a": 1}, "old.xml": clean()}.items():
            self.write(name, content)
        self.assert_clean()
        self.write("lb.json", Dataset("VS").content("json"))
        self.assertEqual(self.one("file-undeclared", '"lb.json"')["dataset"], "LB")

    def test_the_report_never_replaces_a_linked_file(self):
        before = (self.folder / "dm.json").read_bytes()
        self.write("define.xml", self.define)
        self.assertIn("is an input", self.run_program(".", "-o", "dm.json", expect=2).err)
        self.assertEqual((self.folder / "dm.json").read_bytes(), before)

    def test_a_spoilt_pdf_is_one_finding(self):
        whole = (self.folder / "acrf.pdf").read_bytes()
        for content, message in [(b"", "is empty"), (whole[:-300], "is cut off"), (b"PK\3\4", "is a zip archive")]:
            self.write("acrf.pdf", content)
            self.one("file-unreadable", f"acrf.pdf {message}")
            self.assert_skipped(None, f"acrf.pdf {message}")


@needs_qpdf
class Pages(PackageCase):
    PAGES = ["<< /Type /Pages /Kids [3 0 R 4 0 R 5 0 R] /Count 3 >>", *["<< /Type /Page /Parent 2 0 R >>"] * 3]

    def test_pages_past_the_end(self):
        self.change(FIRST_PAGE_REF, 'Type="PhysicalRef" PageRefs="3 4 9"')
        finding = self.one("file-page", "refers to pages 4 and 9, but acrf.pdf has only 3 pages")
        self.assertEqual(finding["variable"], "SUBJID")
        self.change('PageRefs="3 4 9"', 'FirstPage="2" LastPage="4"')
        self.assert_at(self.one("file-page", "pages 2 to 4"), self.define, 'LastPage="4"')

    def test_pages_in_an_origin_of_version_1(self):
        text = clean("sdtm-1.0")
        self.write("blankcrf.pdf", sample_files.pdf([[]] * 20))
        self.write("acrf.pdf", sample_files.pdf([[]] * 20))
        start = text.index('Origin="CRF')
        self.define = edit(text, text[start : text.index('"', start + 8)], 'Origin="CRF Page 12, 21')
        self.assertIn("refers to page 21", self.lint(self.define, "--package", "--select", "file-page")[0]["message"])

    def test_a_near_destination_is_suggested(self):
        self.change(FIRST_PAGE_REF, 'Type="NamedDestination" PageRefs="AE dm"')
        self.assertEqual(self.one("file-destination", 'the destination "dm", which acrf.pdf lacks')["help"], 'did you mean "DM"?')

    def test_destinations_in_the_dictionary_and_in_a_tree_that_holds_itself(self):
        catalog = "<< /Type /Catalog /Pages 2 0 R /Dests << /Old [3 0 R /Fit] >> /Names << /Dests 6 0 R >> >>"
        tree = "<< /Kids [6 0 R << /Names [(Table 1) [3 0 R /Fit] <FEFF00C4> [3 0 R /Fit]] >>] >>"
        self.write("acrf.pdf", sample_files.pdf_of_objects([catalog, *self.PAGES, tree]))
        self.change(FIRST_PAGE_REF, 'Type="NamedDestination" PageRefs="Old Table#201 Ä"')
        self.assert_clean("--ignore", "file-annotation")

    def test_locked_and_damaged_documents(self):
        lock = f"<< /Filter /Standard /V 1 /R 2 /P -1 /O <{'11' * 32}> /U <{'22' * 32}> >>"
        objects = ["<< /Type /Catalog /Pages 2 0 R >>", *self.PAGES, lock]
        self.write("acrf.pdf", sample_files.pdf_of_objects(objects, "/Encrypt 6 0 R /ID [<01> <01>] "))
        self.one("file-unreadable", "is locked with a password")
        self.write("acrf.pdf", b"%PDF-1.4\nnothing\n%%EOF\n")
        self.one("file-unreadable", "is damaged")
        self.assertEqual(self.run_program("--package").err, "")
