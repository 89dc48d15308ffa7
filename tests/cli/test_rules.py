"""Edits of our clean defines, each with all the findings that it must give and no others."""

from support import CLEAN, Case, clean, edit, element, rules

SDTM, OLD, FIRST, ADAM = "sdtm-2.1", "sdtm-2.0", "sdtm-1.0", "adam-2.1"

CRF_ORIGIN = element(clean(), '<def:Origin Type="Collected"')
HEIGHT = '<RangeCheck def:ItemOID="IT.VS.VSTESTCD" Comparator="EQ" SoftHard="Soft">\n          <CheckValue>HEIGHT</CheckValue>\n        </RangeCheck>'
WEIGHT = HEIGHT.replace("HEIGHT", "WEIGHT")
DEFINE_TERMINOLOGY = '<def:Standard OID="STD.X" Name="CDISC/NCI" Type="CT" PublishingSet="DEFINE-XML" Version="2025-03-28" Status="Final"/>'
SEND = ("SDTM-IG", "SEND-IG", 'Version="3.4"', 'Version="3.1"')


def check(item, comparator, *values):
    listed = "".join(f"<CheckValue>{value}</CheckValue>" for value in values)
    return f'<RangeCheck def:ItemOID="IT.{item}" Comparator="{comparator}" SoftHard="Soft">{listed}</RangeCheck>'


def without(name, start):
    return element(clean(name), start), ""


# Name: the clean file, the rules that fire in order of position, then pairs of old and new text.
CASES = {
    # What other validators got wrong.
    "any 2.1 release": (SDTM, "", '"2.1.0"', '"2.1.5"'),
    "class study reference": (SDTM, "", "SPECIAL PURPOSE", "STUDY REFERENCE"),
    "class study reference in 2.0": (OLD, "", "SPECIAL PURPOSE", "STUDY REFERENCE"),
    "item without a description": (SDTM, "item-label", '<Description><TranslatedText xml:lang="en">Age</TranslatedText></Description>', ""),
    "no data at value level": (SDTM, "", 'VSORRES.HEIGHT" OrderNumber', 'VSORRES.HEIGHT" def:HasNoData="Yes" OrderNumber'),
    "sas alias on an item": (SDTM, "", '"CL.SEX"/>', '"CL.SEX"/><Alias Context="SAS" Name="SEX"/>'),
    "origins of send": (OLD, "", *SEND, 'Type="CRF"', 'Type="COLLECTED"', 'Type="Derived"', 'Type="DERIVED"', 'Type="Assigned"', 'Type="OTHER"'),
    "sponsor codelist named like a cdisc one": (SDTM, "", 'Name="Planned Arm Code" DataType="text" def:Is', 'Name="Race" DataType="text" def:Is'),
    "predecessor in free words": (ADAM, "", ">DM.SEX<", ">SUPPLB.QNAM.TESTID<"),
    "dataset in json": (SDTM, "", 'href="dm.xpt"', 'href="DM.json"', ">dm.xpt<", ">dm.json<"),
    # References.
    "typo leaves its target unreported": (SDTM, "ref-method", 'MethodOID="MT.AGE"', 'MethodOID="MT.AEG"'),
    "other oid leaves its target unused": (SDTM, "ref-method unused-method", 'MethodOID="MT.AGE"', 'MethodOID="MT.BIRTHDAY"'),
    "lost item ends its other checks": (SDTM, "ref-item", 'ItemOID="IT.VS.VSORRES.HEIGHT"', 'ItemOID="it.vs.vsorres.height"'),
    "lost value list is not also a lost origin": (SDTM, "ref-valuelist", 'ValueListOID="VL.VS.VSORRES"', 'ValueListOID="VS.VSORRES"'),
    "blank reference": (SDTM, "text-blank", ' Purpose="Tabulation"', ' Purpose="Tabulation" def:CommentOID=" "'),
    "method of 1.0": (FIRST, "ref-method", 'MethodOID="MT.AGE"', 'MethodOID="AGE"'),
    "parameter": (ADAM, "ref-item", 'ParameterOID="IT.ADVS.PARAMCD"', 'ParameterOID="IT.NONE"'),
    "item listed twice": (SDTM, "ref-repeated", "<def:Class ", '<ItemRef ItemOID="IT.DM.AGE" OrderNumber="10" Mandatory="No" MethodOID="MT.AGE"/><def:Class '),
    "document listed twice": (ADAM, "ref-repeated", "</def:SupplementalDoc>", '<def:DocumentRef leafID="LF.sap"/></def:SupplementalDoc>'),
    "oid shared across kinds": (SDTM, "oid-duplicate", 'MethodOID="MT.AGE"', 'MethodOID="IT.DM.AGE"', ' OID="MT.AGE"', ' OID="IT.DM.AGE"'),
    "oid shared across kinds in 1.0": (FIRST, "", 'MethodOID="MT.AGE"', 'MethodOID="IT.DM.AGE"', ' OID="MT.AGE"', ' OID="IT.DM.AGE"'),
    # Header and standards.
    "version of another namespace": (OLD, "header-define-version", '"2.0.0"', '"2.1.0"'),
    "release with a leading zero": (SDTM, "header-define-version", '"2.1.0"', '"2.1.01"'),
    "second version is one fault": (SDTM, "header-one-study", "</Study>", element(clean(), "<MetaDataVersion") + "</Study>"),
    "second study is one fault": (SDTM, "header-one-study", "</ODM>", element(clean(), "<Study ") + "</ODM>"),
    "no version at all": (SDTM, "header-one-study", *without(SDTM, "<MetaDataVersion")),
    "no study at all": (SDTM, "header-one-study", *without(SDTM, "<Study ")),
    "odm version absent": (SDTM, "header-odm-version", ' ODMVersion="1.3.2"', ""),
    "odm 1.2.1": (FIRST, "", 'ODMVersion="1.2"', 'ODMVersion="1.2.1"'),
    "standard of 1.0 in any case": (FIRST, "", "CDISC SDTM", "cdisc Sdtm"),
    "terminology version no date": (SDTM, "standard-version", "2025-03-28", "2025-02-30"),
    "guide with a publishing set": (SDTM, "standard-publishing-set", 'Type="IG"', 'Type="IG" PublishingSet="SDTM"'),
    "terminology of another guide": (SDTM, "standard-missing", 'PublishingSet="SDTM"', 'PublishingSet="SEND"'),
    "standard and non-standard": (SDTM, "standard-link", 'def:IsNonStandard="Yes"', 'def:IsNonStandard="Yes" def:StandardOID="STD.CT"'),
    "codelist points at a guide": (SDTM, "standard-type", 'def:StandardOID="STD.CT"', 'def:StandardOID="STD.IG"'),
    "origins outside a submission": (SDTM, "", '"Submission"', '"Other"', CRF_ORIGIN, "", '"acrf.pdf"', '"crf.pdf"'),
    "guide 3.1.1": (SDTM, "", 'Version="3.4"', 'Version="3.1.1"'),
    "guide 3.1.1 in 2.0": (OLD, "", 'Version="3.4"', 'Version="3.1.1"'),
    "terminology of the define itself": (SDTM, "", "</def:Standards>", DEFINE_TERMINOLOGY + "</def:Standards>"),
    "terminology that nothing uses": (SDTM, "unused-standard", "</def:Standards>", DEFINE_TERMINOLOGY.replace("DEFINE-XML", "ADaM") + "</def:Standards>"),
    "outside a submission": (SDTM, "", '"Submission"', '"Other"', ' SASDatasetName="DM"', "", ' def:ArchiveLocationID="LF.DM"', "", ' SASFieldName="AGE"', ""),
    # Leaves.
    "no data needs no link": (SDTM, "", 'def:ArchiveLocationID="LF.AE"', 'def:HasNoData="Yes" def:CommentOID="COM.ARMCD"', *without(SDTM, '<def:leaf ID="LF.AE"')),
    "link lost in 1.0": (FIRST, "schema-attribute", ' def:ArchiveLocationID="LF.DM"', ""),
    "link to a document": (SDTM, "leaf-archive-mismatch", 'LocationID="LF.DM"', 'LocationID="LF.acrf"'),
    "wrong file is not also a wrong title": (SDTM, "leaf-file-name", 'href="dm.xpt"', 'href="ae.xpt"'),
    "file of another format": (SDTM, "leaf-file-name", 'href="dm.xpt"', 'href="dm.sas7bdat"'),
    "file in a folder": (SDTM, "", 'href="dm.xpt"', 'href="../split%20data/D%4D.XPT"'),
    "backslashes": (SDTM, "leaf-href", 'href="dm.xpt"', 'href="data\\dm.xpt"'),
    "url": (ADAM, "leaf-href", 'href="sap.pdf"', 'href="https://example.com/sap.pdf"'),
    "blank link": (SDTM, "leaf-href", 'href="dm.xpt"', 'href=""'),
    "pages backwards": (ADAM, "leaf-pages", 'LastPage="5"', 'LastPage="3"'),
    "half a range": (ADAM, "leaf-pages", ' LastPage="5"', ""),
    "page zero": (SDTM, "leaf-pages", 'PageRefs="1"', 'PageRefs="0"'),
    "named destination": (SDTM, "", 'Type="PhysicalRef" PageRefs="1"', 'Type="NamedDestination" PageRefs="Demographics"'),
    # Keys and order.
    "duplicate key is not also a gap": (SDTM, "key-duplicate", 'KeySequence="2"', 'KeySequence="1"'),
    "key goes on in the qualifiers": (SDTM, "", 'QVAL.SMOKER" OrderNumber', 'QVAL.SMOKER" KeySequence="3" OrderNumber'),
    "gap before a qualifier key": (SDTM, "key-sequence", 'QVAL.SMOKER" OrderNumber', 'QVAL.SMOKER" KeySequence="4" OrderNumber'),
    "blank key hides no gap": (SDTM, "key-sequence schema-value", 'KeySequence="2"', 'KeySequence="3"', '"IT.DM.AGE" Order', '"IT.DM.AGE" KeySequence="" Order'),
    "keys from zero": (SDTM, "key-sequence", 'KeySequence="1"', 'KeySequence="0"'),
    "no keys in 1.0": (FIRST, "key-missing", 'DomainKeys="STUDYID, USUBJID"', 'DomainKeys=" "'),
    "lost key item in 1.0": (FIRST, "ref-item", 'ItemOID="IT.AE.AEDECOD"', 'ItemOID="AE.AEDECOD"'),
    "order equal as a number": (SDTM, "order-duplicate", 'DOMAIN" OrderNumber="2"', 'DOMAIN" OrderNumber="01"'),
    "rank on one term": (SDTM, "order-partial", 'CodedValue="MILD"', 'CodedValue="MILD" Rank="1"'),
    # Values and where clauses.
    "text in a float": (ADAM, "vlm-type", '"SYSBP" DataType="integer"', '"SYSBP" DataType="text"'),
    "date in text": (SDTM, "", '"SYSBP" DataType="integer" Length="3"', '"SYSBP" DataType="date"'),
    "1.0 value longer than its code": (FIRST, "", 'Name="QVAL" SASFieldName="QVAL" DataType="text" Length="1"', 'Name="QVAL" DataType="text" Length="99"',
                                       '"SMOKER" DataType="text" Length="1"', '"SMOKER" DataType="text" Length="99"'),
    "1.0 value longer than its result": (FIRST, "vlm-result", '"SMOKER" DataType="text" Length="1"', '"SMOKER" DataType="text" Length="2"'),
    "one origin against many values": (SDTM, "vlm-origin", "<def:ValueListRef ", '<def:Origin Type="Assigned" Source="Sponsor"/><def:ValueListRef '),
    "same clause twice": (SDTM, "where-overlap", WEIGHT, HEIGHT),
    "one wide clause over several": (SDTM, "where-overlap", WEIGHT, check("VS.VSTESTCD", "IN", "WEIGHT", "HEIGHT", "SYSBP")),
    "clause narrowed by another variable": (SDTM, "where-overlap", WEIGHT, HEIGHT + check("VS.VISITNUM", "EQ", "1")),
    "clauses that only intersect": (SDTM, "", HEIGHT, HEIGHT + check("VS.VISITNUM", "EQ", "1"), WEIGHT, HEIGHT + check("VS.VSORRESU", "EQ", "cm")),
    "bounds that include": (SDTM, "where-overlap", HEIGHT, check("VS.VSSEQ", "GT", "5"), WEIGHT, check("VS.VSSEQ", "GE", "5")),
    "bounds that meet": (SDTM, "", HEIGHT, check("VS.VSSEQ", "GT", "5"), WEIGHT, check("VS.VSSEQ", "LE", "5")),
    "bounds that cross": (SDTM, "where-impossible", HEIGHT, check("VS.VSSEQ", "GT", "5") + check("VS.VSSEQ", "LE", "5")),
    "equal and not equal": (SDTM, "where-impossible", HEIGHT, HEIGHT + check("VS.VSTESTCD", "NE", "HEIGHT")),
    "one number written twice": (SDTM, "", HEIGHT, HEIGHT + check("VS.VISITNUM", "EQ", "1") + check("VS.VISITNUM", "EQ", "+01")),
    "missing value in a clause": (SDTM, "", HEIGHT, HEIGHT + check("VS.VSORRESU", "NE", "")),
    "text for a number": (SDTM, "where-value", HEIGHT, HEIGHT + check("VS.VSSEQ", "EQ", "first")),
    "one short length against many clauses": (SDTM, "where-value", '"QNAM" DataType="text" Length="8"', '"QNAM" DataType="text" Length="4"'),
    "no comparator": (SDTM, "where-check", ' Comparator="EQ"', ""),
    "clause on another dataset": (SDTM, "where-foreign", HEIGHT, HEIGHT + check("DM.SEX", "EQ", "F")),
    "clause on a shared variable": (SDTM, "", HEIGHT, HEIGHT + check("STUDYID", "EQ", "LUM-201")),
    # Datasets, variables and origins.
    "domain absent": (SDTM, "dataset-domain", ' Domain="AE"', ""),
    "domain in adam": (ADAM, "dataset-domain", ' Purpose="Analysis"', ' Domain="AD" Purpose="Analysis"'),
    "class of the other model": (SDTM, "dataset-class", '"EVENTS"', '"OCCURRENCE DATA STRUCTURE"'),
    "subclass of another class": (ADAM, "dataset-class", 'STRUCTURE"/>', 'STRUCTURE"><def:SubClass Name="ADVERSE EVENT"/></def:Class>'),
    "subclass of its class": (ADAM, "", 'STRUCTURE"/>', 'STRUCTURE"><def:SubClass Name="TIME-TO-EVENT"/></def:Class>'),
    "blank structure": (SDTM, "dataset-label", 'Structure="One record per subject"', 'Structure=" "'),
    "demographics split": (SDTM, "dataset-alias dataset-split", 'Name="DM" SASDatasetName="DM"', 'Name="DMA" SASDatasetName="DMA"', 'href="dm.xpt"', 'href="dma.xpt"', ">dm.xpt<", ">dma.xpt<"),
    "variable without data": (SDTM, "dataset-no-data", '"IT.DM.AGEU" Order', '"IT.DM.AGEU" def:HasNoData="Yes" Order'),
    "label in bytes": (SDTM, "transport-limit", ">Age<", ">" + "齢" * 14 + "<"),
    "long label outside xpt": (SDTM, "", ">Age<", ">" + "A" * 41 + "<", 'href="dm.xpt"', 'href="dm.json"', ">dm.xpt<", ">dm.json<"),
    "days in adam are no duration": (ADAM, "", 'Name="CHG" SASFieldName="CHG"', 'Name="AEDUR" SASFieldName="AEDUR"'),
    "one value without an origin": (SDTM, "origin-missing", '"CL.NY"/>\n        <def:Origin Type="Derived" Source="Sponsor"/>', '"CL.NY"/>'),
    "collected in adam": (ADAM, "origin-type", 'Type="Assigned"', 'Type="Collected"'),
    "send origin in sdtm": (OLD, "origin-type", 'Type="Derived"', 'Type="DERIVED"'),
    "any origin may cite pages": (SDTM, "", CRF_ORIGIN, CRF_ORIGIN.replace("Collected", "Assigned").replace("Investigator", "Sponsor")),
    "blank origin is not compared": (OLD, "text-blank", "<def:ValueListRef ", '<def:Origin Type=""/><def:ValueListRef '),
    "unknown origin is not compared": (OLD, "origin-type", "<def:ValueListRef ", '<def:Origin Type="TBD"/><def:ValueListRef '),
    "crf without pages": (SDTM, "origin-pages", CRF_ORIGIN, '<def:Origin Type="Collected" Source="Subject"/>'),
    "vendor without pages": (SDTM, "", CRF_ORIGIN, '<def:Origin Type="Collected" Source="Vendor"/>'),
    "crf not listed is one fault": (OLD, "origin-pages", *without(OLD, "<def:AnnotatedCRF>")),
    "lost crf is one fault": (OLD, "ref-leaf", 'leafID="LF.acrf"', 'leafID="LF.crf"'),
    # Text and codelists.
    "ampersand in prose": (SDTM, "", "first dose.", "first dose, says R&amp;D. Not STBD or TODOS."),
    "accents are no mojibake": (SDTM, "", "first dose.", "première dose, São Paulo, Âge, 5 µg – “≥ 1”"),
    "invisible character": (SDTM, "text-control", "first dose", "first&#x200B;dose"),
    "joiner inside a word": (SDTM, "", "first dose", "می&#x200C;خواهم"),
    "lost character": (SDTM, "text-control", "first dose", "first \ufffd dose"),
    "no-break space around a term": (SDTM, "text-padding", '"MODERATE"', '"MODERATE\u00a0"'),
    "blank decode": (SDTM, "text-blank", ">Female<", "><"),
    "two texts without a language": (SDTM, "text-repeated", '<TranslatedText xml:lang="en">Age<', "<TranslatedText>Age</TranslatedText><TranslatedText>Years<"),
    "alias context twice": (SDTM, "text-repeated", 'Name="Demographics"/>', 'Name="Demographics"/><Alias Context="DomainDescription" Name="DM"/>'),
    "one wrong type against many terms": (SDTM, "codelist-value-type", 'CodedValue="1"', 'CodedValue="A"', 'CodedValue="2"', 'CodedValue="B"'),
    "placeholder term needs no code": (SDTM, "text-placeholder", '<EnumeratedItem CodedValue="kg"', '<EnumeratedItem CodedValue="__PLACEHOLDER__" OrderNumber="9"/><EnumeratedItem CodedValue="kg"'),
    "blank terms are no duplicates": (SDTM, "text-blank text-blank", '"MILD"', '""', '"SEVERE"', '""'),
    "malformed c-code": (SDTM, "codelist-nci-code", '"C66731"', '"66731"'),
    "dictionary without a version": (SDTM, "codelist-dictionary", ' Version="28.0"', ""),
    "coded with another dictionary": (SDTM, "codelist-meddra", 'Dictionary="MedDRA"', 'Dictionary="WHODRUG"'),
    "padded dataset name": (SDTM, "text-padding", 'Name="DM" SAS', 'Name="DM " SAS'),
    "padded key name in 1.0": (FIRST, "text-padding", ' Name="USUBJID"', ' Name="USUBJID "'),
    "placeholder hides no error": (OLD, "dataset-purpose", '"Tabulation"', '"TBD"'),
    "macro variable after a word": (SDTM, "text-placeholder", "first dose", "dose in IT&amp;STUDY."),
    "two companies": (SDTM, "", "first dose", "dose from Smith&amp;Jones."),
    "unknown origin is not also unusual": (OLD, "origin-type", 'Type="Protocol"', 'Type="Sponsor"'),
    "wrong sas name excuses no file": (FIRST, "leaf-file-name", 'SASDatasetName="AE"', 'SASDatasetName="XX"', 'href="ae.xpt"', 'href="xx.xpt"'),
    "part of a split domain in 1.0": (FIRST, "", 'SASDatasetName="AE"', 'SASDatasetName="AE1"', 'href="ae.xpt"', 'href="ae1.xpt"', ">ae.xpt<", ">ae1.xpt<"),
    "scheme with a digit": (SDTM, "leaf-href", 'href="dm.xpt"', 'href="s3://bucket/dm.xpt"'),
    "mistyped xlink namespace": (SDTM, "schema-attribute", "1999/xlink", "1999/XLink/"),
    # Analysis results.
    "selects on a parameter without one": (ADAM, "arm-parameter", ' ParameterOID="IT.ADVS.PARAMCD"', ""),
    "variable of another dataset": (ADAM, "arm-variable", 'Variable ItemOID="IT.ADVS.CHG"', 'Variable ItemOID="IT.ADSL.SEX"'),
    "variable twice": (ADAM, "arm-duplicate", "<arm:AnalysisVariable ", '<arm:AnalysisVariable ItemOID="IT.ADVS.CHG"/><arm:AnalysisVariable '),
    "lost dataset ends its checks": (ADAM, "ref-dataset", 'ItemGroupOID="IG.ADVS"', 'ItemGroupOID="ADVS"'),
}  # fmt: skip


class Rules(Case):
    def test_our_clean_files_have_no_findings(self):
        for name in CLEAN:
            self.assertEqual(rules(self.lint(clean(name))), ["header-superseded"] if name == FIRST else [])

    def test_a_define_without_value_lists_is_legal(self):
        text = clean("adam-2.0")
        for start in ("<def:ValueListDef", "<def:ValueListRef", '<def:WhereClauseDef OID="WC.ADVS.WEIGHT"',
                      '<ItemDef OID="IT.ADVS.AVAL.SYSBP"', '<ItemDef OID="IT.ADVS.AVAL.WEIGHT"'):
            text = edit(text, element(text, start), "")
        self.assertEqual(self.lint(text), [])

    def test_an_oid_of_another_kind_is_called_that(self):
        finding = self.lint(edit(clean(), 'CodeListOID="CL.NY"', 'CodeListOID="MT.STDY"'))[0]
        self.assertIn("belongs to another kind of object, MethodDef", finding["help"])

    def test_an_unknown_term_is_a_warning_only_if_it_can_be_new(self):
        def finding(name, year):
            return self.only(edit(clean(OLD), '"EVENTS"', f'"{name}"', "2025-06-30", f"{year}-06-30"), "dataset-class")

        self.assertEqual(finding("EVENTS ABOUT", 2025)["severity"], "error")
        self.assertEqual(finding("HAPPENINGS", 2099)["severity"], "error")
        self.assertEqual(finding("EVENTS ABOUT", 2099)["severity"], "warning")
        self.assertRegex(finding("EVENTS ABOUT", 2099)["help"], r"our list of \d{4}-\d\d-\d\d")
        self.write("definelint.json", {"severity": {"dataset-class": "error"}})
        self.assertEqual(finding("EVENTS ABOUT", 2099)["severity"], "error")

    def test_a_folded_finding_counts_and_points_at_the_others(self):
        finding = self.only(edit(clean(), *CASES["one origin against many values"][2:]), "vlm-origin")
        self.assertTrue(finding["message"].endswith("(and 2 more like it)"))
        self.assertEqual([place["message"] for place in finding["related"]][1:], ["another is"] * 2)


def add_case(name, base, expected, *replacements):
    def test(self):
        findings = self.lint(edit(clean(base), *replacements), "--ignore", "header-superseded")
        self.assertEqual(rules(findings), expected.split(), [finding["message"] for finding in findings])

    setattr(Rules, "test_" + name.replace(" ", "_").replace(".", "_"), test)


for case_name, case in CASES.items():
    add_case(case_name, *case)
