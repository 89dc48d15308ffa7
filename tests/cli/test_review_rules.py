"""What a reviewer would object to in a define that breaks no rule of the standard."""

import json

from support import SOURCE, Case, clean, edit, element

SDTM, OLD, FIRST, ADAM, OLD_ADAM = "sdtm-2.1", "sdtm-2.0", "sdtm-1.0", "adam-2.1", "adam-2.0"

AGE_METHOD = "Whole years from the date of birth to the date of informed consent."
DAY_METHOD = "AESTDTC - RFSTDTC + 1 if AESTDTC &gt;= RFSTDTC; AESTDTC - RFSTDTC if AESTDTC &lt; RFSTDTC."
COMMENT = "From the randomisation list, after database lock."
WEIGHT_VALUE = element(clean(), '<ItemRef ItemOID="IT.VS.VSORRES.WEIGHT"')
ALIAS = ('<def:leaf ID="LF.VS"', '<Alias Context="DomainDescription" Name="Vital Signs"/><def:leaf ID="LF.VS"')
SELECTION = '<def:WhereClauseRef WhereClauseOID="WC.ADVS.SYSBP"/>\n                <arm:AnalysisVariable'


def renamed(old, new):
    return f'Name="{old}" SASFieldName="{old}"', f'Name="{new}" SASFieldName="{new}"'


def dataset_renamed(old, new, domain):
    return (
        f'Name="{old}" SASDatasetName="{old}" Domain="{old[-2:]}"', f'Name="{new}" SASDatasetName="{new}" Domain="{domain}"',
        f'"{old.lower()}.xpt"', f'"{new.lower()}.xpt"', f">{old.lower()}.xpt<", f">{new.lower()}.xpt<",
    )  # fmt: skip


def on_item(name, attribute):
    return f'SASFieldName="{name}"', f'SASFieldName="{name}" {attribute}'


def with_term(oid, value):
    old = element(clean(), f'<CodeList OID="{oid}"')
    decode = "<Decode><TranslatedText>Other</TranslatedText></Decode>"
    term = f'<CodeListItem CodedValue="{value}" OrderNumber="3">{decode}</CodeListItem>'
    return old, old.replace("</CodeList>", term + "</CodeList>")


def without(base, *starts):
    return [text for start in starts for text in (element(clean(base), start), "")]


def added_list(oid, terms):
    return "</CodeList>", f'</CodeList><CodeList OID="{oid}" Name="{oid}" DataType="text">{terms}</CodeList>'


def coded_list(oid, *terms):
    term = '<EnumeratedItem CodedValue="{}"><Alias Context="nci:ExtCodeID" Name="{}"/></EnumeratedItem>'
    return added_list(oid, "".join(term.format(*pair) for pair in terms))


def list_of_tests(*terms):
    reference = '<CodeListRef CodeListOID="CL.VSRESU"/>'
    variable = (*renamed("VSORRESU", "VSTEST"), reference, reference.replace("VSRESU", "T"))
    return *variable, *without(OLD, '<CodeList OID="CL.VSRESU"'), *coded_list("CL.T", *terms)


def domain_list(*codes):
    listed = "".join(f'<EnumeratedItem CodedValue="{code}"/>' for code in codes)
    label = "Domain Abbreviation</TranslatedText></Description>"
    return label, label + '<CodeListRef CodeListOID="CL.D"/>', *added_list("CL.D", listed)


# Name: the clean file, all findings in order of position, then pairs of old and new text. A finding
# is its rule, and after a colon the first letter of its severity.
CASES = {
    "terminology from the future": (SDTM, "standard-date:w", "2025-03-28", "2025-07-01"),
    "terminology of the same day": (SDTM, "", "2025-03-28", "2025-06-30"),
    # Datasets.
    "dataset in lower case": (SDTM, "dataset-code:w", *dataset_renamed("AE", "ae", "ae")),
    "variable in lower case is still the topic": (SDTM, "dataset-code:w", *renamed("AETERM", "aeterm")),
    "name unlike its sas name is one fault": (SDTM, "item-name:w", ' Name="AGE"', ' Name="Age"'),
    "part with a domain of its own": (OLD, "dataset-parent:w", *dataset_renamed("VS", "VSAB", "VSAB")),
    "part with its domain": (OLD, "", *dataset_renamed("VS", "VSAB", "VS"), *ALIAS),
    "part with a long name": (OLD, "dataset-code:w", *dataset_renamed("VS", "VSABC", "VS"), *ALIAS),
    "long domain": (OLD, "dataset-code:w", *dataset_renamed("VS", "VITAL", "VITAL")),
    "long domain in 1.0": (FIRST, "dataset-code:w", *dataset_renamed("VS", "VSX", "VSX")),
    "associated persons": (OLD, "", *dataset_renamed("VS", "APVS", "APVS")),
    "qualifiers without a parent": (OLD, "dataset-parent:w", *dataset_renamed("SUPPDM", "SUPPCM", "CM")),
    "qualifiers of all parts": (
        OLD, "", *dataset_renamed("VS", "VSAB", "VS"), *ALIAS, *dataset_renamed("SUPPDM", "SUPPVS", "VS"),
    ),
    "qualifiers as a domain": (SDTM, "dataset-parent:w", *dataset_renamed("SUPPDM", "SUPPDM", "SUPPDM")),
    "qualifiers as a domain in 2.0": (OLD, "", *dataset_renamed("SUPPDM", "SUPPDM", "SUPPDM")),
    "domain not in its codelist": (OLD, "dataset-parent:w", *domain_list("DM", "AE")),
    "long name is not sought in the codelist": (
        OLD, "dataset-code:w", *dataset_renamed("VS", "VITAL", "VITAL"), *domain_list("DM", "AE", "VS"),
    ),
    "domains in their codelist": (OLD, "", *domain_list("DM", "AE", "VS")),
    "dm repeats": (FIRST, "dataset-repeating:w", 'Repeating="No"', 'Repeating="Yes"'),
    "adsl repeats": (ADAM, "dataset-repeating:w", 'Repeating="No"', 'Repeating="Yes"'),
    "reference data with subjects": (SDTM, "dataset-repeating:w", 'IsReferenceData="No"', 'IsReferenceData="Yes"'),
    "one record with further keys": (SDTM, "dataset-repeating:w", "per adverse event per subject", "per  Subject."),
    "further keys without repeating": (SDTM, "dataset-repeating:n", 'Repeating="Yes"', 'Repeating="No"'),
    "no key for the subject": (FIRST, "key-subject:w", "USUBJID, AEDECOD", "AEDECOD"),
    "sequence as the only key": (FIRST, "key-subject:n", "AEDECOD, AESTDTC", "AESEQ"),
    "misspelt subject key is one fault": (FIRST, "key-unknown-variable:e", "USUBJID, AEDECOD", "USUBJD, AEDECOD"),
    # Items.
    "more decimals than digits": (SDTM, "item-digits-length:w", 'SignificantDigits="1"', 'SignificantDigits="5"'),
    "text format on a number": (FIRST, "item-format:w", *on_item("AGE", 'def:DisplayFormat="$3."')),
    "number format on text": (SDTM, "item-format:w", *on_item("SEX", 'def:DisplayFormat="DATE9."')),
    "date format on iso text": (SDTM, "item-format:w", *on_item("AESTDTC", 'def:DisplayFormat="DATE9."')),
    "iso format on iso text": (SDTM, "", *on_item("AESTDTC", 'def:DisplayFormat="E8601DA10."')),
    "no format at all": (SDTM, "item-format:n", *on_item("AESTDTC", 'def:DisplayFormat="ISO8601"')),
    "formats that fit": (
        SDTM, "", *on_item("AGE", 'def:DisplayFormat="z3."'), *on_item("SEX", 'def:DisplayFormat="$CHAR1."'),
        *on_item("AGEU", 'def:DisplayFormat="5"'),
    ),
    "variables with one label": (SDTM, "text-same-label:n", ">Age Units<", ">Age<"),
    "datasets with one label": (FIRST, "text-same-label:n", '"Vital Signs"', '"Adverse Events"'),
    "one label in two datasets": (SDTM, "", ">Age Units<", ">Original Units<"),
    # Origins and methods.
    "no source": (SDTM, "origin-source:w", ' Source="Sponsor"', ""),
    "no source outside a submission": (SDTM, "", ' Source="Sponsor"', "", '"Submission"', '"Other"'),
    "protocol by a vendor": (SDTM, "origin-source:n", '"Sponsor"', '"Vendor"'),
    "vendor in adam": (ADAM, "origin-source:n", '"Sponsor"', '"Vendor"'),
    "own predecessor": (ADAM, "origin-reference:w", ">DM.SEX<", "> adsl.sex.<"),
    "predecessor of another type": (OLD_ADAM, "origin-reference:w", ">DM.SEX<", ">ADVS.CHG<"),
    "unknown predecessor": (ADAM, "origin-reference:w", ">DM.SEX<", ">ADVS.SEX where AVISITN = 1<"),
    "raw predecessor": (ADAM, "origin-reference:n", ">DM.SEX<", ">raw.demog.sex<"),
    "derivation as a predecessor": (ADAM, "origin-reference:n", ">DM.SEX<", ">F if DM.SEX is 2, else M<"),
    "function as a predecessor": (ADAM, "origin-reference:n", ">DM.SEX<", ">upcase(DM.SEX)<"),
    "predecessor with a condition": (ADAM, "", ">DM.SEX<", ">SC.SCORRES where SCTESTCD is SEX, if any<"),
    "method cites an unknown variable once": (SDTM, "method-reference:n", AGE_METHOD, "DM.BRTHDTC, if DM.BRTHDTC is full."),
    "method cites raw data in 1.0": (FIRST, "method-reference:n", AGE_METHOD, "From RAW.DEMOG."),
    "method cites what is no variable": (
        SDTM, "", AGE_METHOD, "See dm.sas, DM.SMOKER, VS.VS* and EX.EXDOSE in DM.The rest vs.placebo.",
    ),
    "study day of another date": (SDTM, "method-reference:n", DAY_METHOD, "CMSTDTC - RFSTDTC + 1"),
    "study day of any date": (SDTM, "", DAY_METHOD, "--STDTC - RFSTDTC + 1, as for CMSTDTC"),
    "method says derived": (FIRST, "method-vague:n", AGE_METHOD, "Derived."),
    "method names only its tool": (FIRST, "method-vague:n", AGE_METHOD, "Derived programmatically in SAS"),
    "method points at the plan": (SDTM, "method-vague:n", "The date of the first dose.", "See SAP section 9.1"),
    "vague method with an expression": (SDTM, "", AGE_METHOD, "Derived."),
    "no origin in 1.0": (FIRST, "origin-missing:w", ' Origin="Protocol"', ""),
    "no method in 1.0": (FIRST, "origin-method:w", 'Origin="Protocol"', 'Origin="DERIVED"'),
    "comment as a method in 1.0": (FIRST, "", 'Origin="Protocol"', 'Origin="Derived" Comment="From the title page."'),
    "no pages in 1.0": (FIRST, "origin-pages:w", '"CRF Page 1"', '"CRF"'),
    # Codelists.
    "one code for two terms": (SDTM, "codelist-same-code:w", "C20197", "C16576"),
    "code of the list on a term": (OLD, "codelist-same-code:w", "C20197", "C66731"),
    "terms that differ in case and blanks": (SDTM, "codelist-similar:w", *with_term("CL.ARMCD", "P bo")),
    "units that differ in case": (FIRST, "", '"cm"', '"mU"', '"kg"', '"MU"'),
    "arms with one decode": (SDTM, "codelist-similar:n", ">Lumavex 10 mg<", ">Placebo<"),
    "one number twice": (SDTM, "codelist-duplicate-value:e", *with_term("CL.VISITNUM", "01")),
    "test without a name": (OLD, "codelist-pair:w", *list_of_tests(("H", "C25347"), ("S", "C25298"))),
    "tests with their names": (OLD, "", *list_of_tests(("H", "C25347"), ("S", "C25298"), ("W", "C25208"))),
    # Values.
    "qualifier named like a variable": (SDTM, "vlm-qualifier:w", ">SMOKER<", ">SEX<"),
    "long qualifier": (
        SDTM, "vlm-qualifier:w", ">SMOKER<", ">SMOKERNOW<", '"QNAM" DataType="text" Length="8"',
        '"QNAM" DataType="text" Length="9"',
    ),
    "long label of a qualifier": (SDTM, "vlm-qualifier:w", "Current Smoker", "x" * 41),
    "longest label of a qualifier": (SDTM, "", "Current Smoker", "x" * 40),
    "value that is no term in 1.0": (FIRST, "vlm-variable:w", *renamed("HEIGHT", "HIGHT")),
    "term without a value": (
        SDTM, "vlm-uncovered:n", WEIGHT_VALUE, "",
        *without(SDTM, '<def:WhereClauseDef OID="WC.VS.WEIGHT"', '<ItemDef OID="IT.VS.VSORRES.WEIGHT"'),
    ),
    "misspelt term is one fault": (SDTM, "where-value:w", ">WEIGHT<", ">WIEGHT<"),
    "value in quotes": (SDTM, "where-value:w", ">SMOKER<", ">'SMOKER'<"),
    "result selects no parameter": (ADAM, "arm-selection:w", SELECTION, "<arm:AnalysisVariable"),
    "result selects by another dataset": (ADAM, "arm-selection:w", 'def:ItemOID="IT.ADSL.SAFFL"', 'def:ItemOID="IT.ADVS.PARAM"'),
    # Conventions.
    "prefix of another domain": (SDTM, "sdtm-variable:w", *renamed("AESEV", "MHSEV")),
    "rarer variable of another domain": (SDTM, "sdtm-variable:w", *renamed("AESEV", "MHSLIFE")),
    "topic with another prefix is one fault": (SDTM, "sdtm-variable:w", *renamed("AETERM", "MHTERM")),
    "no topic": (FIRST, "sdtm-variable:w", *renamed("AETERM", "AETEXT")),
    "sequence as text": (SDTM, "sdtm-variable:w", '"AESEQ" DataType="integer"', '"AESEQ" DataType="text"'),
    "date as text": (ADAM, "adam-variable:w", *renamed("TRT01P", "TRTSDT")),
    "date without a format": (ADAM, "adam-variable:n", *renamed("CHG", "ADTM")),
    "date with a format": (ADAM, "", *renamed("CHG", "ADT"), *on_item("ADT", 'def:DisplayFormat="DATE9."')),
    "elapsed time as text": (ADAM, "", *renamed("TRT01P", "VSELTM")),
    "numeric flag alone": (ADAM, "adam-variable:w", *renamed("CHG", "ANL01FN")),
    "number of another variable": (ADAM, "", *renamed("CHG", "AESTRF"), *renamed("AVISITN", "AESTRFN")),
    "flag with a third term": (OLD_ADAM, "adam-variable:w", 'CodedValue="N"', 'CodedValue="U"'),
    "no parameter name": (ADAM, "adam-variable:w", *renamed("PARAM", "PARAMTXT")),
    "result as text": (ADAM, "", *renamed("AVAL", "AVALC")),
    "parameters without a codelist": (
        ADAM, "adam-variable:n", '<CodeListRef CodeListOID="CL.PARAMCD"/>', "", *without(ADAM, '<CodeList OID="CL.PARAMCD"'),
    ),
    # Text.
    "prose that is no template": (SDTM, "", COMMENT, "If age &lt;Entered age&gt; or {a} #1, R&amp;D; a_x00."),
}  # fmt: skip


class ReviewRules(Case):
    def test_every_kind_of_placeholder_is_found(self):
        markers = json.loads((SOURCE / "rules/data/conventions.json").read_text())["lists"]["placeholders"]["values"]
        fields = json.loads((SOURCE / "rules/data/prose.json").read_text())["lists"]["placeholder_fields"]["values"]
        for marker in markers + [start + "name" + end for start, end in fields.items()]:
            finding = self.only(edit(clean(), COMMENT, f"<![CDATA[From {marker} on]]>"), "text-placeholder")
            self.assertIn(f'"{marker}"', finding["message"])

    def test_what_a_spreadsheet_or_a_second_escaping_left_is_found(self):
        for debris in ("#REF!", "#NAME?", "_x000D_", "&gt;", "&#10;"):
            finding = self.only(edit(clean(), COMMENT, f"<![CDATA[From{debris}on]]>"), "text-control")
            self.assertIn(f'"{debris}"', finding["message"])

    def test_an_odd_character_is_found_wherever_it_stands(self):
        for before in range(18):
            self.only(edit(clean(), COMMENT, "x" * before + "\x7f" + "x" * (17 - before)), "text-control")

    def test_a_value_list_on_the_variable_that_it_tests(self):
        link = '<def:ValueListRef ValueListOID="VL.ADVS.AVAL"/>'
        code = element(clean(ADAM), '<ItemDef OID="IT.ADVS.PARAMCD"')
        text = edit(clean(ADAM), link, "", code, code.replace("</ItemDef>", link + "</ItemDef>"))
        self.assertIn("such as AVAL", self.only(text, "vlm-variable", "--ignore", "vlm-origin")["help"])
        findings = [finding for finding in self.lint(text) if finding["rule"].startswith("vlm-")]
        self.assertGreater(len(findings), 1)
        self.assertEqual(len({finding["cause"] for finding in findings}), 1)

    def test_a_clause_is_held_to_the_codelists_of_the_values(self):
        clause = element(clean(), '<def:WhereClauseDef OID="WC.VS.HEIGHT"')
        for value, count in (("Y", 0), ("YES", 1)):
            text = edit(clean(), clause, clause.replace("IT.VS.VSTESTCD", "IT.SUPPDM.QVAL").replace(">HEIGHT<", f">{value}<"),
                        '"QVAL" DataType="text" Length="1"', '"QVAL" DataType="text" Length="3"')
            messages = [finding["message"] for finding in self.lint(text)]
            self.assertEqual(sum("none of its value-level codelists" in message for message in messages), count)


def add_case(name, base, expected, *replacements):
    def test(self):
        findings = self.lint(edit(clean(base), *replacements), "--ignore", "header-superseded")
        found = [f"{finding['rule']}:{finding['severity'][0]}" for finding in findings]
        self.assertEqual(found, expected.split(), [finding["message"] for finding in findings])

    setattr(ReviewRules, "test_" + name.replace(" ", "_").replace(".", "_"), test)


for case_name, case in CASES.items():
    add_case(case_name, *case)
