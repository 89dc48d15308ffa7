"""What an entry of a baseline accepts, and that no reason is ever lost."""

import json
import shutil

from package_support import Dataset, PackageCase
from support import SOURCE, edit, rules


class Baseline(PackageCase):
    def stored(self):
        return json.loads((self.folder / "known.json").read_text(encoding="utf-8"))

    def rewrite(self):
        """Returns what the program says of it."""
        self.write("define.xml", self.define)
        return self.run_program("--package", "--write-baseline", "known.json", expect=0).err

    def accept(self, reason="As collected"):
        self.rewrite()
        stored = self.stored()
        self.assertTrue(stored["files"][0]["findings"])
        for entry in stored["files"][0]["findings"]:
            entry["reason"] = entry["reason"] or reason
        self.write("known.json", stored)

    def still_open(self):
        self.write("define.xml", self.define)
        return self.report("--package", "--baseline", "known.json")["files"][0]["findings"]

    def reasons(self, key):
        return [(entry.get("finding"), entry["reason"]) for entry in self.stored()["files"][0][key]]

    def severities(self, *values):
        self.save(Dataset("AE").put("AESEV", dict(enumerate(values, 1))))


class Extents(Baseline):
    def test_other_values_and_more_rows_are_not_accepted(self):
        self.severities("SLIGHT", "BAD")
        self.accept()
        for values in (("BAD", "SLIGHT"), ("BAD",)):
            self.severities(*values)
            self.assertEqual(self.still_open(), [])
        for values in (("SLIGHT", "GARBAGE!"), ("BAD", "BAD", "BAD")):
            self.severities(*values)
            (finding,) = self.still_open()
            self.assertEqual(finding["lapsed_reason"], "As collected")

    def test_a_value_past_those_that_the_message_shows(self):
        for count in (50, 150):
            dataset = Dataset("AE")
            first = dataset.rows[0]
            dataset.rows = [[*first[:2], f"{n:011}", *first[3:6], f"V{n}", *first[7:]] for n in range(count)]
            self.save(dataset)
            self.accept()
            self.assertEqual(self.still_open(), [])
            self.save(dataset.put("AESEV", {count: "OTHER"}))
            self.assertEqual(rules(self.still_open()), ["data-codelist"])

    def test_other_keys_that_repeat(self):
        self.save(Dataset("VS").put("VISITNUM", {3: 1}))
        self.accept()
        self.save(Dataset("VS").put("VISITNUM", {5: 1}))
        self.assertEqual(rules(self.still_open()), ["data-key-duplicate"])

    def test_another_label_in_the_data(self):
        self.save(Dataset("AE").alter("AESEV", label="Severity"))
        self.accept()
        self.save(Dataset("AE").alter("AESEV", label="Seriousness"))
        self.assertEqual(rules(self.still_open()), ["data-label"])

    def test_faults_of_the_define_that_change_under_one_fingerprint(self):
        clean = self.define
        smoker = 'SASFieldName="SMOKER" DataType="text" Length="1"'
        for old, first, second in [
            (smoker, smoker.replace("1", "2"), smoker.replace("1", "200")),
            ('DataType="date"', 'DataType="Date"', 'DataType="whenever"'),
            (">Vital Signs<", ">Vital Signs TBD<", ">Nothing TBD<"),
            ('PageRefs="1"', 'PageRefs="1 90"', 'PageRefs="1 91"'),
        ]:
            with self.subTest(second):
                self.define = edit(clean, old, first)
                self.accept()
                self.assertEqual(self.still_open(), [])
                self.define = edit(clean, old, second)
                self.assertIn("As collected", [finding.get("lapsed_reason") for finding in self.still_open()])

    def test_an_entry_of_format_1_accepts_what_it_did_until_it_is_written_again(self):
        self.severities("SLIGHT")
        self.accept()
        stored = self.stored()
        for key in ("values", "sizes"):
            del stored["files"][0]["findings"][0][key]
        del stored["files"][0]["retired"]
        self.write("known.json", {**stored, "format": 1})
        self.severities("BAD", "WORSE")
        self.assertEqual(self.still_open(), [])
        self.assertIn("0 added, 1 kept, 0 retired", self.rewrite())
        self.severities("SLIGHT")
        self.assertEqual(rules(self.still_open()), ["data-codelist"])

    def test_a_stored_file_of_format_2_still_accepts_its_findings(self):
        for path in (SOURCE / "tests/fixtures/format-2").iterdir():
            shutil.copy(path, self.folder)
        self.assertEqual(self.still_open(), [])
        self.assertIn(f"0 added, {len(self.reasons('findings'))} kept, 0 retired", self.rewrite())
        self.assertEqual(self.reasons("retired"), [("gone", "Mended since")])


class Reasons(Baseline):
    def test_a_changed_finding_does_not_inherit_the_reason(self):
        self.severities("SLIGHT")
        self.accept()
        self.severities("GARBAGE!")
        self.assertIn("known.json: 1 added, 0 kept, 1 retired; 1 entry lacks a reason", self.rewrite())
        self.assertEqual((self.reasons("findings"), self.reasons("retired")), ([(None, "")], [("changed", "As collected")]))

    def test_a_rename_retires_the_reason_and_it_stays(self):
        self.change('CodedValue="F"', 'CodedValue="M"')
        self.accept()
        self.change('Name="Sex"', 'Name="Gender"')
        self.assertIn("1 retired", self.rewrite())
        before = self.stored()
        self.assertIn('"retired" holds 1 reason', self.rewrite())
        self.assertEqual(self.stored(), before)
        self.assertEqual(self.reasons("retired"), [("gone", "As collected")])

    def test_a_retired_entry_accepts_nothing_but_returns_with_its_finding(self):
        self.severities("SLIGHT")
        self.accept()
        self.severities()
        self.rewrite()
        self.severities("SLIGHT")
        self.assertEqual(rules(self.still_open()), ["data-codelist"])
        self.rewrite()
        self.assertEqual((self.reasons("findings"), self.reasons("retired")), ([(None, "As collected")], []))

    def test_a_reason_returns_past_a_wider_entry_that_has_none(self):
        for placeholder in "", "TBD":
            self.severities("SLIGHT")
            self.accept()
            self.severities("SLIGHT", "GARBAGE!")
            self.accept(placeholder)
            self.severities("SLIGHT")
            self.rewrite()
            self.assertEqual(self.reasons("findings"), [(None, "As collected")])

    def test_a_reason_retired_from_format_1_returns_only_for_its_own_values(self):
        self.severities("SLIGHT")
        self.accept()
        stored = self.stored()
        for key in ("values", "sizes"):
            del stored["files"][0]["findings"][0][key]
        self.write("known.json", {**stored, "format": 1})
        for values, reasons in ((), []), (("GARBAGE!",), [(None, "")]), (("SLIGHT",), [(None, "As collected")]):
            self.severities(*values)
            self.rewrite()
            self.assertEqual(self.reasons("findings"), reasons)

    def test_a_finding_that_the_config_hides_is_not_gone(self):
        self.severities("SLIGHT")
        self.accept()
        config = self.write("definelint.json", {"ignore-where": [{"dataset": "AE"}]})
        self.assertIn("1 kept, 0 retired", self.rewrite())
        config.unlink()
        self.assertEqual(self.still_open(), [])

    def test_a_merge_that_left_a_section_twice_loses_neither_reason(self):
        self.severities("SLIGHT")
        self.accept()
        stored = self.stored()
        stored["files"].append(json.loads(json.dumps(stored["files"][0]).replace("As collected", "A second opinion")))
        self.write("known.json", stored)
        self.rewrite()
        kept = self.reasons("findings") + self.reasons("retired")
        self.assertEqual({reason for _, reason in kept}, {"As collected", "A second opinion"})

    def test_placeholders_are_counted_as_lacking_and_empty_entries_are_dropped(self):
        self.severities("SLIGHT")
        self.accept("TBD")
        self.assertIn("1 entry lacks a reason", self.rewrite())
        self.severities("BAD")
        self.rewrite()
        self.severities()
        self.assertIn("0 added, 0 kept, 0 retired, 1 without a reason dropped; 0 entries lack", self.rewrite())
