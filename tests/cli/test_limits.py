"""The limits, and the worst cases below them. bench/ measures that their time is linear."""

import worst_cases
from support import Case, clean, edit

MANY = 50_000
KEPT = 10_000


class Limits(Case):
    def assert_refused(self, content, cause):
        if content is not None:
            self.write("define.xml", content)
        result = self.run_program(expect=2)
        self.assertRegex(result.err, f"^definelint: define.xml: .*{cause}")
        self.assertEqual(result.out, "")

    def test_size(self):
        with open(self.folder / "define.xml", "wb") as file:
            file.truncate((512 << 20) + 1)
        self.assert_refused(None, "larger than the limit of 512 MB")

    def test_nesting(self):
        self.assert_refused("<a>" * 100_000, "nest deeper than the limit of 200")
        self.only(edit(clean(), "<Study ", "<a>" * 199 + "</a>" * 199 + "<Study "), "schema-element")

    def test_length_of_one_value(self):
        long = "x" * (5 << 20)
        for old, new in (("first dose", long), ("first dose", f"<![CDATA[{long}]]>"), ('Name="Sex"', f'Name="{long}"'), ("<Study ", f"<!--{long}--><Study ")):
            self.assert_refused(edit(clean(), old, new), "longer than the limit of 4 MB")
        self.assertEqual(self.lint(edit(clean(), "first dose", long[: 4_000_000], "<ItemDef ", " " * (5 << 20) + "<ItemDef ")), [])

    def test_attributes_of_one_element(self):
        for count in (1001, 300_000):
            self.assert_refused(edit(clean(), "<Study ", "<Study " + "".join(f'a{n}="" ' for n in range(count))), "more attributes than the limit of 1000")

    def test_distinct_names(self):
        self.assert_refused(worst_cases.stray_elements(100_100), "distinct names than the limit of 100000")


class WorstCases(Case):
    def counts(self, content):
        self.write("define.xml", content)
        (self.file,) = self.report()["files"]
        counts = {entry["rule"]: entry["count"] for entry in self.file["omitted"]}
        for finding in self.file["findings"]:
            counts[finding["rule"]] = counts.get(finding["rule"], 0) + 1
        return counts

    def test_dangling_references_each_get_a_suggestion_and_the_rest_are_counted(self):
        self.assertEqual(self.counts(worst_cases.dangling_references(MANY)), {"ref-item": MANY, "order-partial": 1})
        helps = [finding["help"] for finding in self.file["findings"] if finding["rule"] == "ref-item"]
        self.assertEqual(helps, [f'did you mean "IT.MANY.{n:06}"?' for n in range(KEPT)])
        self.assertIn(f"{MANY} error    ref-item ({MANY - KEPT} only counted", self.run_program(expect=1).out)

    def test_stray_elements(self):
        self.assertEqual(self.counts(worst_cases.stray_elements(MANY)), {"schema-element": MANY, "unused-item": MANY})

    def test_where_clauses(self):
        for make in (worst_cases.where_clauses, worst_cases.where_clauses_in_a_grid):
            self.assertEqual(self.counts(make(MANY)), {"order-partial": 1, "origin-missing": 1})
            self.assertNotIn("where", [entry["family"] for entry in self.file["not_checked"]])

    def test_clauses_that_cannot_all_be_compared_are_reported_as_not_checked(self):
        self.counts(worst_cases.where_clauses_of_ranges(3000))
        self.assertIn("where-overlap", [entry.get("rule") for entry in self.file["not_checked"]])

    def test_one_long_clause_and_one_pair_of_long_codelists_are_each_one_finding(self):
        self.assertEqual(self.counts(worst_cases.one_long_clause_for_all(MANY))["where-overlap"], 1)
        self.assertEqual(self.counts(worst_cases.many_lists_with_long_codelists(MANY))["vlm-codelist"], 1)

    def test_equal_oids(self):
        self.assertEqual(self.counts(worst_cases.equal_oids(MANY)), {"oid-duplicate": MANY})

    def test_a_long_chain_of_value_lists(self):
        self.assertEqual(self.counts(worst_cases.chain_of_value_lists(MANY)), {"ref-cycle": 1, "vlm-where-missing": MANY})
