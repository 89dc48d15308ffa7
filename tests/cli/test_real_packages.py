"""Real packages and real terminology."""

import csv

from support import SHARED, Case, needs_shared

PACKAGES = SHARED / "packages"
TERMINOLOGY = SHARED / "terminology"


def expected():
    """The rules that are covered, and their findings."""
    heading, *lines = (PACKAGES / "expected.tsv").read_text().splitlines()
    rows = {tuple(row.values()) for row in csv.DictReader(lines, delimiter="\t")}
    return ",".join(heading.split()[2:]), rows


def found(package, file):
    return {(package, each["rule"], each["dataset"], each["variable"] or "") for each in file["findings"]}


@needs_shared
class RealPackages(Case):
    def test_the_core_findings_are_the_expected_ones(self):
        selected, rows = expected()
        files = self.report(PACKAGES, "--select", selected)["files"]
        self.assertEqual(set().union(*(found(file["path"].split("/")[-2], file) for file in files)), rows)

    def test_each_form_of_dataset_json_gives_the_same(self):
        selected, rows = expected()
        name = "sdtm-2.1-msg"
        for form in ("json", "ndjson", "dsjc"):
            self.write("define.xml", (PACKAGES / name / "define.xml").read_bytes().replace(b".xpt", f".{form}".encode()))
            (file,) = self.report("--data-dir", PACKAGES / name, "--select", selected)["files"]
            self.assertEqual(found(name, file), {row for row in rows if row[0] == name}, form)
            self.assertEqual(file["not_checked"], [], form)

    def test_both_formats_of_a_release_give_the_same(self):
        defines = sorted((SHARED / "corpus").glob("2.*.xml"))
        results = []
        for ending in ("txt", "odm.xml"):
            releases = [f"--ct={TERMINOLOGY / name}_Terminology.{ending}" for name in ("ADaM", "Define-XML")]
            files = self.report(*defines, *releases, "--select", "ct", "--ignore", "ct-release")["files"]
            results.append([(each["rule"], each["fingerprint"]) for file in files for each in file["findings"]])
        self.assertEqual(*results)

    def test_a_real_define_against_a_real_release(self):
        text = (PACKAGES / "sdtm-2.1-msg/define.xml").read_text(encoding="utf-8")
        text = text.replace('PublishingSet="SDTM"', 'PublishingSet="SEND"')
        options = ("--select", "ct-term", "--ct", TERMINOLOGY / "SEND_Terminology_2021-12-17.txt")
        before = {finding["message"] for finding in self.lint(text, *options)}
        after = {finding["message"] for finding in self.lint(text.replace('CodedValue="M"', 'CodedValue="Male"'), *options)}
        message = min(after - before)
        self.assertIn('"Male" for C20197, but that is "M" in list C66731 of SEND 2021-12-17', message)
