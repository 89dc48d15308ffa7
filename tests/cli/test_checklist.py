"""The statuses of the checklist's items, and its verdict."""

import hashlib
import json
import re
import shlex
import shutil

from guide_support import guide_of
from report_readers import checklist_items
from support import EXAMPLE, FAULTY, SOURCE, Case, clean, edit
from test_terminology import RELEASE, as_text, table

LISTS = json.loads((SOURCE / "rules/data/checklist.json").read_bytes())["lists"]
ALL_ITEMS = LISTS["checklist_items"]["values"]
ITEMS = {name: title for name, title in ALL_ITEMS.items() if name != "workbook"}  # those of a define


def by_id(items):
    return {name: items[title] for name, title in ITEMS.items()}


class ReviewCase(Case):
    def review(self, content, *arguments):
        """Sets `text` and `verdict`, and returns each item's status and detail by its id."""
        self.write("define.xml", content)
        self.text = self.run_program("-f", "checklist", *arguments).out
        self.verdict = re.search(r"\*\*Verdict: (.*?)\.\*\*", self.text)[1]
        return next(map(by_id, checklist_items(self.text)), {})

    def whole_package(self):
        """Lays out the clean package, and returns the options that check all of it."""
        shutil.copytree(EXAMPLE.parent, self.folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
        self.folder.chmod(0o700)  # the sources may be read-only
        self.write(RELEASE, as_text(table()))
        for name, content in guide_of(clean()).items():
            self.write(f"guides/{name}", content)
        options = "--package", "--ct", RELEASE, "--guide", "guides", "--agency", "none"
        if any("built without" in entry["reason"] for entry in self.report(*options)["files"][0]["not_checked"]):
            self.skipTest("this build cannot read the whole package")
        return options

    def give_reasons(self, reason):
        """To every entry of baseline.json."""
        baseline = json.loads((self.folder / "baseline.json").read_bytes())
        for entry in baseline["files"][0]["findings"]:
            entry["reason"] = reason
        self.write("baseline.json", baseline)


class Checklist(ReviewCase):
    def test_every_rule_has_an_item_and_every_item_a_rule(self):
        used = {rule["checklist"] for rule in self.report("--list-rules")}
        self.assertEqual(used | {"own-rules"}, set(ALL_ITEMS))

    def test_ready_needs_every_check_and_every_reason(self):
        options = self.whole_package()
        items = self.review(clean(), *options)
        self.assertEqual({status for status, _ in items.values()}, {"passed", "not applicable"})
        self.assertEqual((self.verdict, items["data-structure"][1]), ("ready", "4 data files"))
        key_gap = edit(clean(), 'KeySequence="4"', 'KeySequence="5"')
        self.review(key_gap, *options, "--write-baseline", "baseline.json")
        self.assertEqual(self.verdict, "incomplete")
        self.give_reasons("as planned")
        self.review(key_gap, *options, "--baseline", "baseline.json")
        self.assertEqual(self.verdict, "ready")

    def test_the_command_in_the_manual_reaches_ready(self):
        self.whole_package()
        shutil.copytree(self.folder, self.folder / "sdtm", ignore=shutil.ignore_patterns("*.txt", "guides"))
        command = re.search(r"```sh\ndefinelint (.*)", (SOURCE / "docs/checklist.md").read_text(encoding="utf-8"))[1]
        self.run_program(*shlex.split(command), expect=0)
        self.assertIn("**Verdict: ready.**", (self.folder / "review.md").read_text(encoding="utf-8"))

    def test_a_placeholder_is_no_reason(self):
        options = *self.whole_package(), "--baseline", "baseline.json"
        dangling = edit(clean(), 'CodeListOID="CL.AESEV"', 'CodeListOID="CL.AESEVV"')
        self.review(dangling, *options, "--write-baseline", "baseline.json")
        placeholders = "TBD", "todo", "n/a", "N.A.", "?", "-", "—", "…", "xxx", "0", "t.b.d.", "ＴＢＤ", "\u00a0", "<reason here>"
        phrases = "not applicable", "To be completed", "will be provided later", "Needs review", "Explanation goes here"
        for reason in (*placeholders, "TODO: ask the statistician", "To be determined", "none", "OK", *phrases):
            self.give_reasons(reason)
            self.review(dangling, *options)
            self.assertEqual(self.verdict, "incomplete", reason)
        for reason in "See cSDRG 3.2", "The sponsor writes TBD here", "not applicable to this study", "試験計画書による", "По плану":
            self.give_reasons(reason)
            items = self.review(dangling, *options)
            self.assertEqual(self.verdict, "ready", reason)
        self.assertIn("1 of the accepted findings is an error.", self.text)
        self.assertIn("**Verdict: ready.** No item failed. 3 items not all judged, because of accepted findings.", self.text)
        self.assertEqual(items["data-values"], ("accepted", "not all judged, because of accepted ref-codelist (1)"))

    def test_terminology_does_not_pass_where_none_is_declared(self):
        undeclared = re.sub(r'<def:Standard [^>]*Type="CT"[^>]*>|(?<=<CodeList )([^>]*) def:StandardOID="[^"]*"', r"\1", clean())
        self.assertEqual(self.review(undeclared, *self.whole_package())["terminology"][0], "partly checked")

    def test_a_lowered_severity_excuses_nothing(self):
        options = self.whole_package()
        key_gap = edit(clean(), 'KeySequence="4"', 'KeySequence="5"')
        for word, severity in ("key", "note"), ("key-sequence", "warning"), ("DF022", "note"):
            self.write("definelint.json", {"severity": {word: severity}})
            items = self.review(key_gap, *options)
            self.assertEqual(items["keys"], ("failed", "1 error, 1 lowered by the config. Rules: key-sequence (1)"))
            self.assertEqual(self.verdict, "not ready")
            self.assertIn(f"**Severities set by the config:** {word} = {severity}\n", self.text)
            self.assertIn(f"| {severity}, lowered from error |", self.text)
            self.run_program(*options, expect=0)
        self.review(clean(), *options)
        self.assertEqual(self.verdict, "ready")

    def test_a_raised_severity_counts(self):
        self.write("definelint.json", {"severity": {"text": "error"}})
        self.assertEqual(self.review(FAULTY.read_bytes())["text"][0], "failed")

    def test_terminology_of_another_date_is_partly_checked(self):
        self.whole_package()
        self.write("SDTM Terminology 2019-03-29.txt", as_text(table()))
        items = self.review(clean(), "--package", "--ct", "SDTM Terminology 2019-03-29.txt")
        self.assertEqual((items["terminology"][0], self.verdict), ("partly checked", "incomplete"))

    def test_the_verdict_says_what_it_does_not_cover(self):
        self.review(clean())
        self.assertRegex(self.text, r"\*\*Verdict: .*\n\nThe verdict does not cover: .* items 17, 21, 22, 23, 24, 25, 28 and 29\.\n")

    def test_a_define_that_is_no_submission_says_what_it_was_spared(self):
        items = self.review(edit(clean(), 'def:Context="Submission"', 'def:Context="Other"'))
        self.assertEqual(items["keys"], ("passed", "4 datasets; not held to what only a submission needs"))
        self.assertRegex(self.text, "does not cover: .*what only a submission needs")

    def test_data_that_could_not_be_read_is_never_passed(self):
        options = self.whole_package()
        (self.folder / "ae.xpt").unlink()
        items = self.review(clean(), *options)
        self.assertEqual(items["data-keys"], ("partly checked", "not checked: AE (the file was not found)"))
        for path in self.folder.glob("*.xpt"):
            path.unlink()
        self.assertEqual(self.review(clean(), *options)["data-values"][0], "not checked")

    def test_passed_says_how_much_was_checked(self):
        items = self.review(clean())
        self.assertEqual(list(items), list(ITEMS))
        self.assertEqual(items["dataset-links"], ("passed", f"{clean().count('<ItemGroupDef ')} datasets"))
        for name, noun in LISTS["checklist_measures"]["values"].items():
            if items[name][0] == "passed":
                self.assertRegex(items[name][1], rf"^\d+ {noun}s?$")

    def test_the_hash_is_of_the_raw_bytes(self):
        for content in (edit(clean(), "UTF-8", "UTF-16").encode("utf-16"), *(b"x" * size for size in (0, 55, 56, 63, 64))):
            self.review(content)
            self.assertIn(f"**SHA-256:** {hashlib.sha256(content).hexdigest()}\n", self.text)

    def test_failed_names_its_rules(self):
        items = self.review(FAULTY.read_bytes())
        self.assertEqual(items["keys"], ("failed", "1 error. Rules: key-sequence (1)"))
        self.assertEqual(self.verdict, "not ready")

    def test_fail_on_decides_what_fails_but_cannot_excuse_an_error(self):
        self.assertEqual(self.review(FAULTY.read_bytes())["text"][0], "to review")
        self.assertEqual(self.review(FAULTY.read_bytes(), "--fail-on", "warning")["text"][0], "failed")
        self.assertEqual(self.review(FAULTY.read_bytes(), "--fail-on", "never")["keys"][0], "failed")
        self.assertIn("**Options:** --fail-on never\n", self.text)

    def test_not_applicable_says_why(self):
        items = self.review(clean("sdtm-1.0"))
        self.assertEqual(items["where-clauses"], ("not applicable", "no rules for Define-XML 1.0"))
        self.assertEqual(self.review(clean())["analysis-results"], ("not applicable", "no analysis results"))
        self.assertEqual(self.review(clean("adam-2.1"))["analysis-results"][0], "passed")

    def test_not_checked_names_the_option(self):
        items = self.review(clean())
        for name in ("files", "crf-pages", "data-structure", "data-values", "data-keys"):
            self.assertEqual(items[name], ("not checked", "needs --package"))
        self.assertEqual(items["terminology"], ("not checked", "needs --ct FILE"))
        self.assertEqual(self.verdict, "incomplete")

    def test_the_manual_lists_every_item(self):
        manual = (SOURCE / "docs/checklist.md").read_text(encoding="utf-8")
        self.assertEqual(dict(re.findall(r"(?m)^\| \d+ \| `(.*)` \| (.*) \|$", manual)), ALL_ITEMS)

    def test_switched_off_is_never_passed(self):
        items = self.review(clean(), "--ignore", "key,order-gap")
        self.assertEqual(items["keys"][0], "not checked")
        self.assertEqual(items["order"], ("partly checked", "switched off: order-gap"))
        self.assertEqual(self.verdict, "incomplete")

    def test_ignored_findings_are_never_passed(self):
        self.write("definelint.json", {"ignore-where": [{"dataset": "VS"}]})
        items = self.review(FAULTY.read_bytes())
        self.assertEqual(items["keys"], ("partly checked", "ignored by the config: 1 finding of key-sequence"))

    def test_nothing_passes_in_malformed_xml(self):
        items = self.review("<ODM><a></ODM>")
        self.assertEqual(items["xml"][0], "failed")
        others = {rule["checklist"] for rule in self.report("--list-rules")} - {"xml", "workbook"}
        self.assertEqual({items[name][0] for name in others}, {"not checked"})

    def test_accepted_without_a_reason(self):
        items = self.review(FAULTY.read_bytes(), "--write-baseline", "baseline.json")
        self.assertEqual(items["keys"], ("accepted", "1 accepted, 1 without a reason"))
        self.assertEqual(self.verdict, "incomplete")
        self.assertIn("| **no reason given** |", self.text)

    def test_own_rules(self):
        self.assertEqual(self.review(clean())["own-rules"][0], "not applicable")
        rule = {"name": "our-study", "severity": "error", "context": "odm:Study", "assert": "false()", "message": "no"}
        self.write("own.json", {"rules": [rule]})
        self.assertEqual(self.review(clean(), "--rules", "own.json")["own-rules"], ("failed", "1 error. Rules: our-study (1)"))

    def test_judgements_fit_the_standard(self):
        self.review(clean())
        self.assertNotRegex(self.text, r"(?m)^- \[ \] .*analysis plan")
        self.review(clean("adam-2.1"))
        self.assertRegex(self.text, r"(?m)^- \[ \] .*analysis plan")

    def test_the_regulator_is_not_checked_until_one_or_none_is_chosen(self):
        self.assertEqual(self.review(clean())["agency"], ("not checked", "needs --agency"))
        self.assertEqual(self.review(clean(), "--agency", "none")["agency"], ("not applicable", "--agency is none"))
        self.assertNotIn("agency", self.run_program("--agency", "none").out)

    def test_several_files_get_the_worst_verdict(self):
        self.review(clean(), "define.xml", FAULTY)
        self.assertEqual(self.verdict, "not ready")
        self.review(clean(), "absent.xml")
        self.assertEqual(self.verdict, "incomplete")
