"""The study as a whole: grouping, its rules, and its verdict."""

import hashlib
import shutil

import report_readers
from package_support import Dataset, sample_files
from support import EXAMPLE, Case, clean, edit, element, position, rules
from test_reports import needs_workbooks

STUDY = "m5/datasets/lum-201"
SDTM = f"{STUDY}/tabulations/sdtm"
ADAM = f"{STUDY}/analysis/adam/datasets"
SEX = '<ItemDef OID="IT.ADSL.SEX"'


def subjects():
    """An ADSL that is a true copy of DM."""
    adsl = Dataset("DM")
    adsl.name = "ADSL"
    return adsl


def with_dictionary(define, name, version):
    external = f'<ExternalCodeList Dictionary="{name}" Version="{version}"/>'
    return edit(define, "<CodeList ", f'<CodeList OID="CL.D" Name="D" DataType="text">{external}</CodeList><CodeList ')


class StudyCase(Case):
    """The working folder holds the clean SDTM package and an ADaM define with its ADSL."""

    def setUp(self):
        super().setUp()
        shutil.copytree(EXAMPLE.parent, self.folder / SDTM)
        self.adam(clean("adam-2.1"))
        self.save(subjects())

    def adam(self, text, *replacements):
        self.text = edit(text, *replacements)
        self.write(f"{ADAM}/define.xml", self.text)

    def change_sex(self, *replacements):
        item = element(clean("adam-2.1"), SEX)
        self.adam(clean("adam-2.1"), item, edit(item, *replacements))

    def save(self, dataset, folder=ADAM):
        self.write(f"{folder}/{dataset.name.lower()}.xpt", dataset.content("xpt"))

    def found(self, *arguments, select="study"):
        """The study's findings in all files. Afterwards `skipped` holds what was not checked."""
        files = self.report(*(arguments or ["m5"]), "--select", select)["files"]
        self.skipped = {entry.get("rule"): entry["reason"] for file in files for entry in file["not_checked"]}
        return [finding for file in files for finding in file["findings"]]

    def one(self, rule, message, *arguments, **options):
        findings = self.found(*arguments, **options)
        self.assertEqual(rules(findings), [rule], findings)
        self.assertIn(message, findings[0]["message"])
        return findings[0]

    def studies(self, *arguments):
        return [
            (study["name"], [file["path"] for file in study["files"]]) for study in self.report(*arguments)["studies"]
        ]


class Grouping(StudyCase):
    def test_a_study_that_agrees_with_itself_has_no_finding_and_no_gap(self):
        self.assertEqual((self.found(), self.skipped), ([], {}))

    def test_the_ectd_folder_groups_whatever_the_names(self):
        self.adam(self.text, "<StudyName>LUM-201", "<StudyName>Another")
        self.write("m5/datasets/other/tabulations/sdtm/define.xml", clean())
        self.assertEqual(
            self.studies("m5"),
            [
                ("lum-201", [f"{ADAM}/define.xml", f"{SDTM}/define.xml"]),
                ("other", ["m5/datasets/other/tabulations/sdtm/define.xml"]),
            ],
        )
        self.assertEqual(self.report(".", cwd=self.folder / STUDY)["studies"][0]["name"], "lum-201")

    def test_elsewhere_the_study_name_groups(self):
        self.write("a.xml", self.text)
        self.write("s.xml", edit(clean(), "<StudyName>LUM-201", "<StudyName>lum-201"))
        self.write("x.xml", edit(clean(), "<StudyName>LUM-201", "<StudyName>X"))
        self.assertEqual(self.studies("x.xml", "s.xml", "a.xml"), [("LUM-201", ["a.xml", "s.xml"])])

    def test_a_file_alone_is_no_study_wherever_it_lies(self):
        self.change_sex("DM.SEX", "DM.GENDER")
        self.assertEqual(self.studies(f"{ADAM}/define.xml"), [])
        self.assertEqual(self.found(f"{ADAM}/define.xml"), [])
        self.assertEqual(set(self.skipped), {"study-predecessor", "study-variable", "study-values"})

    def test_neither_order_nor_jobs_change_the_result(self):
        self.change_sex("DM.SEX", "DM.GENDER", ">Sex<", ">Gender<")
        one, other = self.report(ADAM, SDTM, "--jobs", 1), self.report(SDTM, ADAM, "--jobs", 4)
        self.assertEqual(one["studies"], other["studies"])
        self.assertEqual(one["files"], other["files"][::-1])

    def test_a_define_from_a_pipe_joins_its_study(self):
        self.write("s.xml", clean())
        report = self.report("-", "s.xml", "--select", "study", input=edit(self.text, "DM.SEX", "DM.X").encode())
        self.assertEqual(rules(report["files"][0]["findings"]), ["study-predecessor"])


class Variables(StudyCase):
    def test_a_predecessor_that_sdtm_lacks(self):
        for cited, message in (("DM.GENDER", "DM has no such variable"), ("SDTM.XX.SEX", "has a dataset XX")):
            self.change_sex("DM.SEX", cited)
            finding = self.one("study-predecessor", message)
            self.assertEqual((finding["dataset"], finding["variable"]), ("ADSL", "SEX"))
            self.assertEqual(finding["line"], position(self.text, cited)[0] - 1)
        self.assertIn("SDTM has DM.SEX", finding["help"])

    def test_in_1_0_a_comment_can_be_the_predecessor(self):
        item = '<ItemDef OID="I" Name="COPY" DataType="text" Origin="Derived" Comment="{}"/><ItemDef '
        adam = edit(clean("sdtm-1.0"), "<ItemRef ", '<ItemRef ItemOID="I"/><ItemRef ').replace("SDTM", "ADaM")
        for comment, count in (("XX.COPY", 1), ("XX.COPY or else blank", 0)):
            self.adam(adam, "<ItemDef ", item.format(comment))
            self.assertEqual(len(self.found("m5", select="study-predecessor")), count, comment)

    def test_what_other_rules_judge_is_left_to_them(self):
        for cited in ("ADVS.NONE", "RAW.DEMOG", "RAW.DEMOG.SEX", "dm.sex", "Copied from DM.GENDER, or else blank"):
            self.change_sex("DM.SEX", cited)
            self.assertEqual(self.found(), [], cited)

    def test_qualifiers_and_splits_count(self):
        more = (
            '<ItemGroupDef OID="S" Name="SUPPDM"><ItemRef ItemOID="Q"/></ItemGroupDef>'
            '<ItemGroupDef OID="P" Name="QSPH" Domain="QS"><ItemRef ItemOID="R"/></ItemGroupDef>'
            '<ItemDef OID="Q" Name="QNAM" DataType="text"><CodeListRef CodeListOID="C"/></ItemDef>'
            '<ItemDef OID="R" Name="QSORRES" DataType="text"/>'
            '<CodeList OID="C" Name="C" DataType="text"><EnumeratedItem CodedValue="GENDER"/></CodeList>'
        )
        self.write(f"{SDTM}/define.xml", edit(clean(), "<ItemDef ", more + "<ItemDef "))
        for cited, count in (("DM.GENDER", 0), ("SUPPDM.GENDER", 0), ("QS.QSORRES", 0), ("SUPPDM.OTHER", 1)):
            self.change_sex("DM.SEX", cited)
            self.assertEqual(len(self.found()), count, cited)
        self.write(f"{SDTM}/define.xml", edit(clean(), "<ItemDef ", more.replace('OID="C"/', 'OID="?"/') + "<ItemDef "))
        self.assertEqual(self.found(), [])
        self.assertIn("qualifiers of SUPPDM", self.skipped["study-predecessor"])

    def test_another_label_against_each_version(self):
        self.change_sex(">Sex<", ">Gender<")
        for name in ("sdtm-2.1", "sdtm-2.0", "sdtm-1.0"):
            self.write(f"{SDTM}/define.xml", clean(name))
            finding = self.one("study-variable", 'label "Gender", but in SDTM DM.SEX has "Sex"')
            self.assertEqual(finding["severity"], "warning")

    def test_letter_case_is_a_note_and_a_placeholder_nothing(self):
        self.change_sex(">Sex<", ">SEX<")
        self.assertEqual(self.one("study-variable", '"SEX"')["severity"], "note")
        self.change_sex(">Sex<", "> <")
        self.assertEqual(self.found(), [])

    def test_another_type_even_without_a_predecessor(self):
        self.change_sex('"text"', '"integer"', '"Predecessor"', '"Derived"')
        self.one("study-variable", "of type integer, but in SDTM DM.SEX is of type text")

    def test_baselines_and_ignore_where_apply(self):
        self.change_sex("DM.SEX", "DM.GENDER")
        self.run_program("m5", "--select", "study", "--write-baseline", "base.json")
        self.assertEqual(self.found("m5", "--baseline", "base.json"), [])
        (alone,) = self.report(f"{ADAM}/define.xml", "--baseline", "base.json")["files"]
        self.assertEqual(alone["stale"], [])
        self.change_sex("DM.SEX", "DM.OTHER")
        self.one("study-predecessor", "DM.OTHER", "m5", "--baseline", "base.json")
        self.write("c.json", {"format": 1, "ignore-where": [{"rules": ["study-predecessor"], "variable": "SEX"}]})
        self.assertEqual(self.found("m5", "--config", "c.json"), [])

    def test_versions_of_a_dictionary(self):
        self.write(f"{SDTM}/define.xml", with_dictionary(clean(), "WHO Drug", "2024-03"))
        for name, version, count in (("WHODD", "March 2024", 0), ("Other", "1", 0), ("WHODrug Global", "2023-09", 1)):
            self.adam(with_dictionary(clean("adam-2.1"), name, version))
            self.assertEqual(len(self.found()), count, version)
        self.one("study-dictionary", 'but the SDTM define has "2024-03"')


class Values(StudyCase):
    def test_a_changed_value_and_a_missing_one(self):
        self.save(subjects().put("SEX", {1: "U", 2: ""}))
        finding = self.one("study-values", "ADSL.SEX differs from DM for 2 subjects")
        self.assertIn('has "U" in ADSL', finding["message"])

    def test_a_subject_that_dm_lacks(self):
        self.save(subjects().put("USUBJID", {2: "NEW"}))
        self.one("study-values", 'ADSL has 1 subject that DM lacks: "NEW"')

    def test_fewer_subjects_in_another_order_and_format_agree(self):
        adsl = subjects()
        adsl.rows = adsl.rows[:0:-1]
        self.write(f"{ADAM}/adsl.json", adsl.content("json"))
        self.adam(self.text.replace("adsl.xpt", "adsl.json"))
        self.assertEqual((self.found(), self.skipped), ([], {}))

    def test_without_the_data_it_is_not_checked(self):
        self.found(f"{SDTM}/define.xml", f"{ADAM}/define.xml")
        self.assertEqual(self.skipped, {"study-values": "needs --package"})
        (self.folder / SDTM / "dm.xpt").unlink()
        self.found()
        self.assertIn("DM could not be read", self.skipped["study-values"])

    def widths(self):
        findings = self.found("m5", "--agency", "fda", select="agency-width")
        return {(finding["dataset"], finding["variable"]): finding["message"] for finding in findings}

    def test_a_width_goes_by_the_longest_value_in_the_study(self):
        self.adam(self.text, element(self.text, '<ItemGroupDef OID="IG.ADVS"'), "")
        self.save(Dataset("DM").alter("STUDYID", width=12), SDTM)
        self.assertIn("is 12 bytes wide, but its longest value in the study has 7", self.widths()["DM", "STUDYID"])
        self.save(subjects().alter("STUDYID", width=12).put("STUDYID", {1: "LUM-201-LONG"}))
        self.assertNotIn(("DM", "STUDYID"), self.widths())

    def test_a_width_is_not_judged_while_a_dataset_with_the_variable_is_unread(self):
        self.save(Dataset("DM").alter("STUDYID", width=12), SDTM)
        self.assertNotIn(("DM", "STUDYID"), self.widths())
        self.assertIn("not read", self.skipped["agency-width"])


class Undescribed(StudyCase):
    def setUp(self):
        super().setUp()
        (self.folder / ADAM / "define.xml").unlink()

    def test_the_folder_is_a_file_of_the_report_and_of_its_study(self):
        report = self.report("m5", expect=1)
        folder = report["files"][-1]
        self.assertEqual((folder["path"], folder["is_folder"]), (ADAM, True))
        self.assertEqual(rules(folder["findings"]), ["study-undescribed"])
        (study,) = report["studies"]
        self.assertEqual((study["verdict"], len(study["files"])), ("not ready", 2))

    def test_every_format_has_it(self):
        for name in ("text", "compact", "sarif", "junit", "github", "csv", "checklist", "html"):
            self.assertIn("no define for its 1 dataset file", self.run_program("m5", "-f", name, expect=1).out, name)

    def test_a_baseline_accepts_those_datasets_and_no_more(self):
        self.run_program("m5", "--write-baseline", "base.json", expect=0)
        self.run_program("m5", "--baseline", "base.json", expect=0)
        self.save(Dataset("AE"))
        self.run_program("m5", "--baseline", "base.json", expect=1)

    def test_a_folder_with_no_define_at_all_cannot_be_linted(self):
        self.assertIn("there is no define", self.run_program(f"{STUDY}/analysis", expect=2).err)

    def test_a_file_does_not_look_around_and_the_rule_can_be_switched_off(self):
        self.assertEqual(self.found(f"{SDTM}/define.xml", "--package"), [])
        self.assertEqual(len(self.report("m5", "--ignore", "study-undescribed")["files"]), 1)

    def test_what_needs_no_define(self):
        shutil.rmtree(self.folder / ADAM)
        for folder in (f"{SDTM}/split", f"{STUDY}/tabulations/Legacy/datasets", f"{STUDY}/misc", "m5/.old"):
            self.save(subjects(), folder)
        self.write(f"{SDTM}/json/dm.json", Dataset("DM").content("json"))
        self.write("m5/datasets/old/ts.xpt", sample_files.xpt("TS", "", [sample_files.Column("TSVAL")], []))
        self.write(f"{STUDY}/programs/settings.json", "{}")
        self.assertEqual(self.found(), [])
        self.save(Dataset("DM"), "m5/datasets/old")
        self.one("study-undescribed", "2 dataset files: dm.xpt and ts.xpt")
        self.assertEqual([name for name, _ in self.studies("m5")], ["lum-201", "old"])

    def test_the_files_of_sas_count_only_in_the_ectd(self):
        (self.folder / ADAM / "adsl.xpt").rename(self.folder / ADAM / "adsl.sas7bdat")
        self.write("raw/demog.sas7bdat", "")
        self.one("study-undescribed", "adsl.sas7bdat", ".")

    def test_a_define_that_the_search_passes_over_is_named(self):
        self.write(f"{ADAM}/adam-define.xml", self.text)
        self.assertIn('"adam-define.xml"', self.one("study-undescribed", "adsl.xpt")["help"])
        self.assertEqual(self.found("m5", f"{ADAM}/adam-define.xml"), [])

    def test_a_part_of_the_folder_does_not_stand_for_the_study(self):
        for part in (SDTM, f"{STUDY}/tabulations"):
            self.assertEqual(self.studies(part), [], part)
        shutil.rmtree(self.folder / ADAM)
        self.assertEqual(self.studies(STUDY), [("lum-201", [f"{SDTM}/define.xml"])])

    def test_data_that_a_define_has_elsewhere_are_described(self):
        self.write(f"{STUDY}/docs/define.xml", self.text.replace('"adsl.xpt"', '"../analysis/adam/datasets/adsl.xpt"'))
        self.assertEqual(self.found(), [])


class Verdicts(StudyCase):
    def item(self, *arguments):
        (items,) = report_readers.checklist_items(self.run_program(*arguments, "-f", "checklist").out)
        return next(value for title, value in items.items() if "study's other defines" in title)[0]

    def test_sdtm_needs_no_adam_but_adam_needs_sdtm(self):
        self.assertEqual(self.item(f"{SDTM}/define.xml", "--package"), "not applicable")
        self.assertEqual(self.item(f"{ADAM}/define.xml", "--package"), "not checked")

    def test_the_study_has_its_worst_verdict_in_every_format(self):
        (study,) = self.report("m5")["studies"]
        self.assertEqual([file["verdict"] for file in study["files"]], ["not ready", "incomplete"])
        self.assertEqual(study["explanation"], "1 define not ready. 1 define incomplete.")
        self.assertIn("study lum-201: not ready\n", self.run_program("m5").out)
        checklist = self.run_program("m5", "-f", "checklist").out
        self.assertTrue(checklist.startswith("# Review of study lum-201\n\n**Verdict: not ready.**"), checklist)
        page = self.run_program("m5", "-f", "html").out
        self.assertIn("review of lum-201: not ready</title>", page)
        self.assertEqual(page.count("<h2>Sign-off</h2>"), 3)

    @needs_workbooks
    def test_the_workbook_starts_with_the_study(self):
        book = report_readers.workbook(self.run_program("m5", "-f", "xlsx").stdout)
        summary = {row[0]: row[1] for row in book["Summary"].values}
        self.assertEqual((summary["Whole study"], summary["Study's verdict"]), ("lum-201", "not ready"))
        files = {row["File"] for row in report_readers.sheet_rows(book["Files read"]) if row["Define"] == "study lum-201"}
        self.assertLessEqual({f"{ADAM}/adsl.xpt", f"{SDTM}/dm.xpt"}, files)
        signed = [row[1] for row in book["Sign-off"].values if row[0] == "Study"]
        self.assertEqual(signed, ["lum-201", "LUM-201", "LUM-201"])

    def test_a_broken_define_is_part_of_its_study(self):
        self.write(f"{SDTM}/define.xml", "<ODM")
        self.assertEqual(rules(self.found()), ["xml-syntax"])
        self.assertEqual(self.report("m5")["studies"][0]["files"][1]["verdict"], "not ready")

    def test_the_sign_off_is_for_every_file_of_the_study(self):
        page = self.run_program("m5", "-f", "checklist").out.split("# Review checklist")[0]
        table = page.split("## Files read")[1].split("To check")[0].strip().splitlines()[2:]
        paths = [report_readers.markdown_cells(line)[1] for line in table]
        self.assertLessEqual({f"{ADAM}/adsl.xpt", f"{ADAM}/define.xml", f"{SDTM}/dm.xpt"}, set(paths))
        hashes = "".join(hashlib.sha256((self.folder / path).read_bytes()).hexdigest() + "\n" for path in paths)
        self.assertIn(hashlib.sha256(hashes.encode()).hexdigest(), page.split("## Sign-off")[1])
