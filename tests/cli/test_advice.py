"""Findings say what is really wrong, and their advice does not lead to another fault."""

import shutil

from support import EXAMPLE, Case, clean, edit, element, rules

AGE_LABEL = ">Age<"


class Suggestions(Case):
    def advice(self, *replacements, name="sdtm-2.1"):
        findings = self.lint(edit(clean(name), *replacements), "--select", "ref,where-value,key-unknown-variable")
        return findings[0]["help"]

    def test_what_is_in_use_is_suggested_only_if_it_means_the_same(self):
        for wrong in ("mt.usubjid", "MT_USUBJID", "USUBJID", "SDTM.MT.USUBJID", "MTH.USUBJID", "MT.USUBBJID", "USUBJID.MT"):
            self.assertEqual(self.advice('MethodOID="MT.USUBJID"', f'MethodOID="{wrong}"'), 'did you mean "MT.USUBJID"?')
        for wrong in ("MT.SUBJID", "MT.RSUBJID", "MT.USUBJID2"):
            self.assertNotIn("did you mean", self.advice('MethodOID="MT.USUBJID"', f'MethodOID="{wrong}"'))

    def test_the_name_of_another_variable_is_no_typo(self):
        self.assertIn('"MT.AGE"', self.advice('MethodOID="MT.AGE"', 'MethodOID="MT.AGEX"'))
        self.assertNotIn("did you mean", self.advice('MethodOID="MT.AGE"', 'MethodOID="MT.AGEU"'))

    def test_the_name_of_a_dataset_is_no_prefix(self):
        advice = self.advice('MethodOID="MT.AGE"', 'MethodOID="AE.AGE"', ' OID="MT.AGE"', ' OID="DM.AGE"')
        self.assertNotIn("did you mean", advice)

    def test_terms_and_keys_likewise(self):
        self.assertIn('did you mean "HEIGHT"', self.advice(">HEIGHT</Check", ">Height</Check"))
        self.assertNotIn("did you mean", self.advice(">SYSBP</Check", ">SYSBT</Check"))
        self.assertIn("did you mean USUBJID", self.advice(', USUBJID"', ', USUBJIDD"', name="sdtm-1.0"))
        self.assertNotIn("did you mean", self.advice(', USUBJID"', ', RSUBJID"', name="sdtm-1.0"))

    def test_a_missing_file_is_offered_only_one_of_its_kind(self):
        shutil.copytree(EXAMPLE.parent, self.folder / "p")

        def advice(*renames):
            for old, new in renames:
                (self.folder / "p" / old).rename(self.folder / "p" / new)
            return self.report("p", "--select", "file-missing")["files"][0]["findings"][-1]["help"]

        self.assertNotIn("link to", advice(("dm.xpt", "dm.sas")))
        self.assertIn('link to "dm.ndjson"', advice(("dm.sas", "dm.ndjson")))
        self.assertNotIn("link to", advice(("acrf.pdf", "acrf.xpt")))
        self.assertIn('link to "acrf1.pdf"', advice(("acrf.xpt", "acrf1.pdf")))


class Wording(Case):
    def test_a_wrapped_label_is_called_that(self):
        for label in ("Age in\n" + " " * 40 + "Years", "Age in\nYears"):
            finding = self.only(edit(clean(), AGE_LABEL, f">{label}<"), "transport-limit")
            self.assertIn("holds a line break", finding["message"])
            self.assertEqual(finding["help"], 'write it on one line: "Age in Years"')
        self.assertEqual(self.lint(edit(clean(), AGE_LABEL, ">\n" + " " * 40 + "Age\n<")), [])
        finding = self.only(edit(clean(), AGE_LABEL, ">" + "A" * 30 + "\n  " + "B" * 30 + "<"), "transport-limit")
        self.assertIn("is 61 bytes long without it", finding["message"])
        old = edit(clean("sdtm-1.0"), 'Label="Age"', 'Label="Age in\n' + " " * 40 + 'Years"')
        self.assertIn("a run of blanks", self.only(old, "transport-limit", "--ignore", "header")["message"])

    def test_bytes_are_counted_in_the_encoding_of_the_data(self):
        text = edit(clean(), AGE_LABEL, ">" + "年" * 20 + "<", ">Demographics<", ">" + "人" * 21 + "<")
        self.assertEqual(rules(self.lint(text)), ["transport-limit"] * 2)
        for encoding in ("GBK", "ms-932"):
            self.assertIn("dataset DM is 42 bytes", self.only(text, "transport-limit", "--data-encoding", encoding)["message"])

    def test_a_term_need_fit_only_one_user_of_its_list(self):
        term = '<EnumeratedItem CodedValue="hundredweight" OrderNumber="9" def:ExtendedValue="Yes"/>'
        text = edit(clean(), '<EnumeratedItem CodedValue="kg"', term + '<EnumeratedItem CodedValue="kg"')
        self.assertEqual(set(rules(self.lint(text))), {"codelist-value-length"})
        roomy = edit(element(text, '<ItemDef OID="IT.VS.VSORRESU"'), "IT.VS.VSORRESU", "IT.ROOMY", 'Length="', 'Length="1')
        self.assertEqual(self.lint(edit(text, "<ItemDef ", roomy + "<ItemDef "), "--ignore", "unused"), [])

    def test_a_dataset_with_subjects_is_not_reference_data(self):
        text = edit(clean(), 'Repeating="Yes" IsReferenceData="No"', 'Repeating="Yes" IsReferenceData="Yes"')
        finding = self.only(text, "dataset-reference-data")
        self.assertEqual(finding["help"], 'it has USUBJID, so it is not reference data: write IsReferenceData="No"')

    def test_only_the_classes_of_the_model_are_listed(self):
        for name, old, new, own, other in [
            ("sdtm-2.1", "EVENTS", "ADAM OTHER", "FINDINGS", "BASIC"),
            ("sdtm-2.1", "EVENTS", "THINGS", "FINDINGS", "BASIC"),
            ("sdtm-2.1", "EVENTS", "Basic Data Structure", "FINDINGS", "BASIC"),
            ("sdtm-2.1", "EVENTS", "EVNTS", "did you mean", "FINDINGS"),
            ("sdtm-2.0", "EVENTS", "THINGS", "FINDINGS", "BASIC"),
            ("sdtm-2.0", "EVENTS", "", "FINDINGS", "BASIC"),
            ("adam-2.0", "BASIC DATA STRUCTURE", "Findings", "BASIC", "FINDINGS"),
            ("adam-2.1", "BASIC DATA STRUCTURE", "FINDINGS", "BASIC", "FINDINGS"),
        ]:
            (finding,) = self.lint(edit(clean(name), f'"{old}"', f'"{new}"'))
            self.assertIn(own, finding["help"])
            self.assertNotIn(other, finding["help"])

    def test_the_schema_offers_only_what_the_rules_allow(self):
        for name, old, new, own, other in [
            ("sdtm-2.1", "Derived", "Guessed", "Protocol", "Other"),
            ("sdtm-2.1", "Derived", "Derivd", "did you mean", "Protocol"),
            ("adam-2.1", "Derived", "Colected", "Predecessor", "Collected"),
            ("sdtm-2.0", "Computation", "Algorithm", "Imputation", "Transpose"),
            ("sdtm-1.0", "Snapshot", "Full", "Snapshot", "Transactional"),
            ("sdtm-2.1", "1.3.2", "1.3.3", '"1.3.2"', '"1.3.1"'),
        ]:
            with self.subTest(new):
                (finding,) = self.lint(edit(clean(name), f'"{old}"', f'"{new}"'), "--ignore", "header-superseded")
                self.assertIn(own, finding["help"])
                self.assertNotIn(other, finding["help"])

    def test_a_blank_context_names_its_alias(self):
        for context in ("nci:ExtCodeID", "DomainDescription"):
            finding = self.only(edit(clean(), f'"{context}"', '""'), "text-blank")
            self.assertIn("the Context of an Alias of", finding["message"])
            self.assertEqual(finding["help"], f'write Context="{context}"')

    def test_terminology_of_the_wrong_set_is_called_that(self):
        finding = self.only(edit(clean(), 'PublishingSet="SDTM"', 'PublishingSet="SEND"'), "standard-missing")
        self.assertIn("SEND terminology, which is the wrong set for SDTMIG", finding["message"])
        self.assertIn('PublishingSet="SDTM"', finding["help"])


class Context(Case):
    def test_only_a_submission_must_have_labels_but_any_define_domains(self):
        label = '<Description><TranslatedText xml:lang="en">Age</TranslatedText></Description>'
        text = edit(clean(), ' Domain="AE"', "", label, "")
        self.assertEqual([f["severity"] for f in self.lint(text)], ["error"] * 2)
        (finding,) = self.lint(edit(text, '"Submission"', '"Other"'))
        self.assertEqual((finding["rule"], finding["severity"]), ("dataset-domain", "error"))
        self.assertEqual(rules(self.lint(edit(clean(), AGE_LABEL, "><", '"Submission"', '"Other"'))), ["item-label"])

    def test_a_misspelt_context_passes_no_rule_for_submissions(self):
        self.write("define.xml", edit(clean(), '"Submission"', '"Submision"'))
        (file,) = self.report()["files"]
        skipped = {entry["family"] for entry in file["not_checked"] if "def:Context" in entry["reason"]}
        self.assertLessEqual({"origin", "key", "dataset"}, skipped)
