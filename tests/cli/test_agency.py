"""A regulator's requirements. Each test spoils the example study in one way."""

import dataclasses
import os
import shutil

from package_support import needs_qpdf, sample_files
from support import SOURCE, Case, clean, edit, element, rules

import make_example_study as example  # isort: skip

STUDY = SOURCE / "examples/study"
TERMS = f"made-up-sdtm-terms-{example.RELEASE}.txt"
GIGABYTE = 10**9


class StudyCase(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(STUDY, self.folder, dirs_exist_ok=True)
        self.sdtm = self.folder / example.SDTM
        self.adam = self.folder / example.ADAM

    def change(self, *replacements, folder=None):
        path = (folder or self.sdtm) / "define.xml"
        path.write_bytes(edit(path.read_text(encoding="utf-8"), *replacements).encode())

    def move(self, old, new):
        (self.sdtm / new).parent.mkdir(exist_ok=True)
        (self.sdtm / old).rename(self.sdtm / new)
        self.change(f'href="{old}"', f'href="{new}"')

    def undeclare(self, name, folder=None):
        text = ((folder or self.sdtm) / "define.xml").read_text(encoding="utf-8")
        self.change(element(text, f'<ItemGroupDef OID="IG.{name}"'), "", folder=folder)

    def result(self, *arguments, agency="fda", define=None, package=True):
        arguments += ("--package",) * package + ("--agency", agency) * bool(agency)
        return self.report(define or self.sdtm / "define.xml", *arguments)["files"][0]

    def found(self, *arguments, **options):
        return self.result("--select", "agency", *arguments, **options)["findings"]

    def one(self, rule, severity, *words, **options):
        (finding,) = self.found(**options)
        self.assertEqual((finding["rule"], finding["severity"]), (rule, severity))
        for word in words:
            self.assertIn(word, f"{finding['message']} {finding['help']}")
        return finding

    def skipped(self, **options):
        entries = self.result(**options)["not_checked"]
        return {entry.get("rule"): entry["reason"] for entry in entries if entry["family"] == "agency"}

    def assert_one_cause(self, *names):
        findings = [finding for finding in self.result()["findings"] if finding["rule"] in names]
        self.assertEqual(set(rules(findings)), set(names))
        self.assertEqual(len({finding["cause"] for finding in findings}), 1)


class TheExample(StudyCase):
    def test_it_is_what_its_script_writes(self):
        files = {path.relative_to(STUDY).as_posix(): path.read_bytes() for path in STUDY.rglob("*") if path.is_file()}
        self.assertEqual(files, example.study_files())

    @needs_qpdf
    def test_it_is_ready_for_fda(self):
        arguments = (".", "--agency", "fda", "--ct", TERMS, "--guide", example.GUIDES)
        for file in self.report(*arguments)["files"]:
            self.assertEqual((file["findings"], file["not_checked"]), ([], []))
        checklist = self.run_program(*arguments, "-f", "checklist", expect=0).out.lower()
        self.assertIn("ready", checklist)
        for word in ("not ready", "incomplete"):
            self.assertNotIn(word, checklist)

    @needs_qpdf
    def test_it_is_not_ready_with_a_part_behind_a_link(self):
        arguments = ("m5", "--agency", "fda", "--ct", TERMS, "--guide", example.GUIDES)
        (self.sdtm.parent / "latest").symlink_to(self.sdtm)
        self.assertEqual(self.report(*arguments)["studies"][0]["verdict"], "ready")
        self.adam.symlink_to(self.adam.rename(self.folder / "elsewhere"))
        (study,) = self.report(*arguments)["studies"]
        self.assertEqual(study["verdict"], "incomplete")
        self.assertIn(f"not followed: {example.ADAM}.", self.run_program(*arguments).out)
        self.assertIn("incomplete</title>", self.run_program(*arguments, "-f", "html").out)

    def test_it_meets_the_other_regulators_requirements(self):
        for agency in ("pmda", "nmpa"):
            self.assertEqual(self.found(agency=agency), [])


class States(StudyCase):
    def test_without_an_agency_nothing_is_checked(self):
        (self.sdtm / "ts.xpt").unlink()
        self.assertEqual(self.found(agency=None), [])
        self.assertEqual(self.skipped(agency=None), {None: "needs --agency"})

    def test_none_makes_the_rules_not_applicable(self):
        (self.sdtm / "ts.xpt").unlink()
        self.assertEqual((self.found(agency="none"), self.skipped(agency="none")), ([], {}))
        self.assertNotIn("agency-", self.run_program(self.sdtm, "--agency", "none", "-f", "junit").out)

    def test_a_rule_without_a_requirement_is_not_applicable(self):
        passed = self.run_program(self.sdtm, "--agency", "pmda", "-f", "junit").out
        self.assertIn("agency-file-name", passed)
        self.assertNotIn("agency-start-date", passed)

    def test_what_needs_the_files_is_not_checked_without_them(self):
        names = {f"agency-{name}" for name in ("dataset", "start-date", "format", "file-size", "text", "width")}
        self.assertEqual(set(self.skipped(package=False)), names)
        self.assertEqual(self.found(package=False), [])

    def test_the_config_names_the_agency(self):
        self.write("definelint.json", {"format": 1, "options": {"agency": "fda"}})
        (self.sdtm / "dm.xpt").unlink()
        self.one("agency-dataset", "error", agency=None)
        self.assertEqual(self.found(agency="none"), [])

    def test_an_unknown_agency_is_refused(self):
        self.assertIn("pmda", self.run_program(".", "--agency", "ema", expect=2).err)


class RequiredDatasets(StudyCase):
    def test_each_names_its_criterion(self):
        for folder, name, criterion in ((self.sdtm, "TS", "1734"), (self.adam, "ADSL", "1736")):
            self.undeclare(name, folder)
            (folder / f"{name.lower()}.xpt").unlink()
            self.one("agency-dataset", "error", f"no {name.lower()}.xpt", criterion, define=folder / "define.xml")

    def test_a_declared_dataset_without_its_file_has_one_cause(self):
        (self.sdtm / "dm.xpt").unlink()
        self.one("agency-dataset", "error", "1736")
        self.assert_one_cause("agency-dataset", "file-missing")
        for name in ("ts", "ae", "vs"):
            (self.sdtm / f"{name}.xpt").unlink()
        self.assert_one_cause("agency-dataset", "file-missing")

    def test_an_undeclared_file_counts(self):
        self.undeclare("DM")
        self.undeclare("TS")
        self.assertEqual((self.found(), self.skipped()), ([], {}))

    def test_the_data_folder_counts(self):
        (self.folder / "data").mkdir()
        for path in self.sdtm.glob("*.xpt"):
            shutil.move(path, self.folder / "data")
        self.assertEqual(self.found("--data-dir", "data"), [])

    def test_without_the_files_an_undeclared_dataset_is_a_warning(self):
        self.undeclare("TS")
        self.one("agency-dataset", "warning", "the define has no dataset TS", package=False)

    def test_bimo_is_exempt(self):
        self.undeclare("ADSL", self.adam)
        (self.adam / "adsl.xpt").unlink()
        self.change('Name="ADVS"', 'Name="CLINSITE"', folder=self.adam)
        self.assertEqual(self.found(define=self.adam / "define.xml"), [])

    def test_older_versions(self):
        for name in ("sdtm-1.0", "sdtm-2.0"):
            findings = self.lint(clean(name), "--package", "--agency", "fda", "--select", "agency-dataset")
            self.assertEqual({finding["dataset"] for finding in findings}, {"TS", "DM"})


class StartDate(StudyCase):
    def give(self, value, flavour="", code="SSTDTC"):
        columns = [sample_files.Column(name, "", 30) for name in ("TSPARMCD", "TSVAL", "TSVALNF")]
        (self.sdtm / "ts.xpt").write_bytes(sample_files.xpt("TS", "", columns, [(code, value, flavour)]))
        return self.found("--ignore", "agency-width")

    def test_a_full_date_or_a_null_flavour(self):
        for given in (("2025-01-06",), ("2025-01-06T08:30",), ("", "NA")):
            self.assertEqual(self.give(*given), [], given)

    def test_anything_else(self):
        for value in ("", "2025", "2025-01", "2025---06", "06JAN2025", "2025-02-30", "20250106", "NA", "2025-01-06/2025-02-01"):
            (finding,) = self.give(value)
            self.assertEqual((finding["rule"], finding["severity"]), ("agency-start-date", "error"), value)
            self.assertIn("1734", finding["message"])

    def test_not_every_word_is_a_null_flavour(self):
        self.assertIn('"TBD", which is no null flavour', self.give("", "TBD")[0]["help"])

    def test_send_has_its_own_parameter(self):
        self.assertIn("the parameter is SSTDTC", self.give("2025-01-06", code="STSTDTC")[0]["help"])
        self.change('Name="SDTMIG"', 'Name="SENDIG"')
        self.assertEqual(self.give("2025-01-06", code="STSTDTC"), [])
        self.assertIn("no row for STSTDTC", self.give("2025-01-06")[0]["message"])

    def test_an_undeclared_file_is_read(self):
        self.undeclare("TS")
        self.assertEqual(rules(self.give("2025-01")), ["agency-start-date"])

    def test_an_unreadable_file_is_not_checked(self):
        (self.sdtm / "ts.xpt").write_bytes(b"")
        self.assertEqual(self.found(), [])
        self.assertEqual(self.skipped()["agency-start-date"], "TS is unreadable")


class DefineName(StudyCase):
    def test_another_name(self):
        path = (self.sdtm / "define.xml").rename(self.sdtm / "define-sdtm.xml")
        self.one("agency-define", "error", "1736", define=path)

    def test_capitals(self):
        self.one("agency-define", "warning", define=(self.sdtm / "define.xml").rename(self.sdtm / "Define.xml"))

    def test_a_copy_beside_the_real_one(self):
        self.one("agency-define", "warning", "only one", define=shutil.copy(self.sdtm / "define.xml", self.sdtm / "old.xml"))

    def test_a_stream_has_no_name(self):
        (file,) = self.report("-", "--agency", "fda", input=(self.sdtm / "define.xml").read_bytes())["files"]
        self.assertEqual(file["findings"], [])
        self.assertIn("agency-define", [entry.get("rule") for entry in file["not_checked"]])


class Formats(StudyCase):
    def test_xpt_version_8(self):
        (self.sdtm / "ae.xpt").write_bytes(example.transport_file(example.adverse_events(), version=8))
        self.one("agency-format", "error", "version 8", "3.1.1")
        self.one("agency-format", "error", "PMDA", agency="pmda")
        self.assertEqual(self.found(agency="nmpa"), [])
        self.assert_one_cause("agency-format", "file-transport")

    def test_a_dataset_in_another_format(self):
        self.move("dm.xpt", "dm.json")
        self.one("agency-format", "warning", "no XPT", package=False)
        self.assert_one_cause("agency-format", "agency-dataset")

    def test_a_document_that_is_no_pdf(self):
        self.move("acrf.pdf", "acrf.docx")
        self.one("agency-format", "warning", "no PDF")

    def test_a_program_is_no_document(self):
        leaf = '<def:leaf ID="LF.p" xlink:href="adsl.sas"><def:title>Program</def:title></def:leaf>'
        self.change("</MetaDataVersion>", leaf + "</MetaDataVersion>")
        self.assertEqual(self.found(), [])

    @needs_qpdf
    def test_pdf_versions(self):
        crf = (self.sdtm / "acrf.pdf").read_bytes()
        for version, expected in (("1.3", ["agency-format"]), ("1.7", []), ("2.0", ["agency-format"])):
            (self.sdtm / "acrf.pdf").write_bytes(crf.replace(b"%PDF-1.4", f"%PDF-{version}".encode()))
            self.assertEqual(rules(self.result("--ignore", "ct")["findings"]), expected, version)

    @needs_qpdf
    def test_a_crf_without_text(self):
        page = "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] >>"
        objects = ["<< /Type /Catalog /Pages 2 0 R >>", "<< /Type /Pages /Kids [3 0 R] /Count 1 >>", page]
        (self.sdtm / "acrf.pdf").write_bytes(sample_files.pdf_of_objects(objects))
        self.one("agency-format", "warning", "no text")


class Files(StudyCase):
    def grow(self, name, size):
        path = self.sdtm / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(b"")
        os.truncate(path, size)

    def test_characters(self):
        self.move("acrf.pdf", "Annotated CRF (v1.0).pdf")
        self.one("agency-file-name", "warning", "blanks", '"annotated-crf-v1-0.pdf"')

    def test_the_name_on_the_disk_counts(self):
        (self.sdtm / "dm.xpt").rename(self.sdtm / "DM.xpt")
        self.one("agency-file-name", "warning", "capitals")
        self.assert_one_cause("agency-file-name", "file-case")

    def test_length(self):
        self.move("acrf.pdf", "a" * 60 + ".pdf")
        self.assertEqual(self.found(), [])
        self.move("a" * 60 + ".pdf", "a" * 61 + ".pdf")
        self.one("agency-file-name", "warning", "65 characters")

    def test_place(self):
        self.move("ae.xpt", "split/ae.xpt")
        self.move("vs.xpt", "./vs.xpt")
        self.assertEqual(self.found(), [])
        self.move("dm.xpt", "data/dm.xpt")
        self.one("agency-file-name", "warning", "not beside")

    def test_size(self):
        self.grow("vs.xpt", 5 * GIGABYTE)
        self.assertEqual(self.found(), [])
        self.grow("vs.xpt", 5 * GIGABYTE + 1)
        self.one("agency-file-size", "warning", "5.1 GB", "3.1.2")

    def test_parts(self):
        for name, size in (("vs.xpt", 7), ("split/vs1.xpt", 6), ("split/vs2.xpt", 1)):
            self.grow(name, size * GIGABYTE)
        self.one("agency-file-size", "warning")
        self.grow("split/vs1.xpt", 4 * GIGABYTE)
        self.assertEqual(self.found(), [])
        self.one("agency-file-size", "warning", "consult", agency="pmda")


class Text(StudyCase):
    def test_labels(self):
        label = "Serious Event"
        cases = {"Sérieux": "U+00E9", "Crohn's": "apostrophe", 'Over 5"': "quotation", "(a": "parenthesis", "]a[": "bracket"}
        for new, word in cases.items():
            self.change(f">{label}<", f">{new}<")
            self.one("agency-text", "warning", "AE.AESER", word)
            label = new
        self.change(f">{label}<", ">'A' (b [c]) \"d\"<")
        self.assertEqual(self.found(), [])

    def test_china_takes_chinese_in_pairs(self):
        self.change(">Demographics<", ">人口学（全部）<")
        self.assertEqual(self.found(agency="nmpa"), [])
        self.change("）<", "<")
        self.one("agency-text", "warning", "NMPA", agency="nmpa")

    def test_a_label_that_only_the_data_has(self):
        dataset = dataclasses.replace(example.adverse_events(), label="Subject's Events")
        (self.sdtm / "ae.xpt").write_bytes(example.transport_file(dataset))
        self.one("agency-text", "warning", "in ae.xpt")

    def test_a_value(self):
        path = self.sdtm / "ae.xpt"
        path.write_bytes(path.read_bytes().replace(b"Broken wrist", "Broken 40°C".encode()))
        self.one("agency-text", "note", "AE.AETERM", "row 3")
        self.assertEqual(self.found(agency="pmda"), [])
