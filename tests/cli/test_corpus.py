"""Real files from many generators, against findings that were computed separately."""

import csv

from support import SHARED, Case, needs_shared, rules

CORPUS = SHARED / "corpus"


def is_within(finding, row):
    return finding["rule"] == row["rule"] and int(row["first_line"]) <= finding["line"] <= int(row["last_line"])


@needs_shared
class Corpus(Case):
    def findings(self, name):
        return self.report(CORPUS / name)["files"][0]["findings"]

    def test_core_findings_are_exactly_the_expected_rows(self):
        heading, *table = (CORPUS / "expected.tsv").read_text().splitlines()
        core = set(heading.split()[2:])
        rows = list(csv.DictReader(table, delimiter="\t"))
        paths = sorted(CORPUS.glob("*.xml"))
        self.assertTrue(rows and paths)
        for path in paths:
            with self.subTest(path.name):
                expected = [row for row in rows if row["file"] == path.name]
                found = [finding for finding in self.findings(path.name) if finding["rule"] in core]
                required = [row for row in expected if row["required"] == "yes"]
                self.assertEqual([row for row in required if not any(is_within(f, row) for f in found)], [])
                self.assertEqual([f for f in found if not any(is_within(f, row) for row in expected)], [])

    def test_cdisc_examples_have_no_errors(self):
        for name in ("2.0-cdisc-adam-arm.xml", "2.1-cdisc-adam-arm.xml", "2.1-cdisc-sdtm.xml"):
            with self.subTest(name):
                self.assertEqual([f for f in self.findings(name) if f["severity"] == "error"], [])

    def test_broken_files_get_one_finding(self):
        self.assertEqual(rules(self.findings("broken-mismatched-tag.xml")), ["xml-syntax"])
        self.assertEqual(rules(self.findings("broken-not-odm.xml")), ["xml-not-define"])
