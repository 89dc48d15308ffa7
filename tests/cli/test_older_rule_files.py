"""A rule file keeps its meaning when the first word of its names becomes a family of ours."""

from support import EXAMPLE, Case, clean, edit, rules

WORDS = ("study", "sdtm", "adam", "agency", "guide", "spec")
# Our agency-text and agency-format would each report this once.
SPOILT = edit(clean(), ">Serious Event<", ">Subject's Event<", 'href="acrf.pdf"', 'href="acrf.docx"')


class OlderRuleFiles(Case):
    def own(self, *names, holds="false()"):
        rule = {"context": "odm:ItemGroupDef[@Name='AE']", "assert": holds, "message": "mine"}
        self.write("own.json", {"format": 1, "rules": [{"name": name, **rule} for name in names]})
        return "--rules", "own.json"

    def ours(self, *arguments):
        findings = self.lint(SPOILT, "--agency", "fda", *arguments)
        return {finding["rule"]: finding["severity"] for finding in findings if finding["message"] != "mine"}

    def test_they_run_whatever_becomes_of_our_family(self):
        names = [f"{word}-own" for word in WORDS] + ["agency-text", "study-values", "sdtm-variable", "adam-variable"]
        for options in ((), ("--agency", "none"), ("--agency", "pmda"), ("--package",)):
            (file,) = self.report(EXAMPLE, *self.own(*names), *options)["files"]
            self.assertEqual(rules(file["findings"]), names, options)

    def test_they_pass_where_our_family_is_not_checked(self):
        report = self.run_program(EXAMPLE, *self.own("agency-own", "study-own", holds="true()"), "-f", "junit").out
        for name in ("agency-own", "study-own"):
            self.assertIn(f'name="{name}"', report)

    def test_the_families_of_the_first_release_stay_refused(self):
        for name in ("data-own", "CT-own"):
            self.assertIn("is a family of definelint's", self.run_program(EXAMPLE, *self.own(name), expect=2).err)

    def test_a_name_is_given_once(self):
        self.assertIn("already", self.run_program(EXAMPLE, *self.own("agency-text", "agency-text"), expect=2).err)

    def test_the_family_means_only_the_users_rules(self):
        own = self.own("agency-own")
        self.assertEqual(rules(self.lint(SPOILT, *own, "--agency", "fda", "--select", "agency")), ["agency-own"])
        self.assertIn("agency-text", self.ours(*own, "--ignore", "agency"))
        self.assertEqual(list(self.ours(*own, "--select", "agency-text")), ["agency-text"])
        self.write("definelint.json", {"format": 1, "severity": {"agency": "error"}})
        self.assertEqual(self.ours(*own)["agency-text"], "warning")
        self.write("definelint.json", {"format": 1, "ignore-where": [{"rules": "agency", "dataset": "AE"}]})
        self.assertIn("agency-text", self.ours(*own))
        self.assertNotIn("agency-own", rules(self.lint(SPOILT, *own)))

    def test_a_name_that_we_have_too_means_the_users_rule(self):
        own = self.own("agency-text")
        self.assertNotIn("agency-text", self.ours(*own))
        self.assertIn("agency-format", self.ours(*own))
        self.assertEqual(self.report(EXAMPLE, *own, "--agency", "fda")["files"][0]["switched_off"], ["agency-text.builtin"])
        self.assertNotIn("ASCII", self.run_program(*own, "--explain", "agency-text", expect=0).out)

    def test_a_baseline_accepts_their_findings_and_goes_stale(self):
        names = ("agency-own", "agency-text", "study-own")
        self.run_program(EXAMPLE, *self.own(*names), "--write-baseline", "known.json")
        (file,) = self.report(EXAMPLE, *self.own(*names), "--baseline", "known.json")["files"]
        self.assertEqual((file["findings"], len(file["accepted"])), ([], 3))
        (file,) = self.report(EXAMPLE, *self.own(*names, holds="true()"), "--baseline", "known.json")["files"]
        self.assertEqual(len(file["stale"]), 3)
