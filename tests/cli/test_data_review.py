"""The rules that a reviewer applies to the data and the documents, beyond their structure."""

import json

import test_terminology
from package_support import Dataset, PackageCase, needs_qpdf, sample_files
from support import clean, rules

Column = sample_files.Column


class ReviewCase(PackageCase):
    def add_variable(self, dataset, column, values, attributes='DataType="text"', inner=""):
        """Appends a variable to the define and to the data, and returns the data."""
        oid = f"IT.{dataset.name}.{column.name}"
        start = self.define.index(f'<ItemGroupDef OID="IG.{dataset.name}"')
        end = self.define.index("<def:Class", start)
        self.define = f'{self.define[:end]}<ItemRef ItemOID="{oid}" Mandatory="No"/>{self.define[end:]}'
        first = '<ItemDef OID="IT.STUDYID"'
        self.change(first, f'<ItemDef OID="{oid}" Name="{column.name}" {attributes}>{inner}</ItemDef>{first}')
        dataset.columns = [*dataset.columns, column]
        for row, value in zip(dataset.rows, values):
            row.append(value)
        return dataset

    def of(self, rule, *arguments):
        return [finding for finding in self.check(*arguments) if finding["rule"] == rule]

    def only(self, rule, message, *arguments):
        (finding,) = self.of(rule, *arguments)
        self.assertIn(message, finding["message"])
        return finding


class Values(ReviewCase):
    def test_domain(self):
        self.save(Dataset("AE").put("DOMAIN", {1: "DM", 2: "ae", 3: "DM"}))
        self.only("data-domain", 'AE.DOMAIN is "DM" and "ae" in 3 rows of ae.' + self.form + " (1, 2, 3), but the domain is AE")

    def test_a_name_that_is_no_code_does_not_give_the_domain(self):
        self.change('Name="VS" SASDatasetName="VS" Domain="VS"', 'Name="VITALS" SASDatasetName="VITALS"')
        self.assertEqual(self.of("data-domain"), [])
        self.save(Dataset("VS").put("DOMAIN", {1: "XX"}))
        self.only("data-domain", "but the domain is VS")

    def test_related_domain(self):
        self.save(Dataset("SUPPDM").put("RDOMAIN", {6: "AE"}))
        self.only("data-domain", 'SUPPDM.RDOMAIN is "AE" in row 6')

    def test_the_odd_study_is_the_one_of_fewer_datasets(self):
        self.save(Dataset("VS").put("STUDYID", "LUM-101"))
        self.assertEqual(self.one("data-study", 'but "LUM-201" in 3 datasets')["dataset"], "VS")

    def test_study_that_the_define_does_not_name(self):
        self.change("<StudyName>LUM-201", "<StudyName>Other", "<ProtocolName>LUM-201", "<ProtocolName>Study lum 201")
        self.assert_clean()
        self.change("Study lum 201", "LUM-300")
        self.assertEqual(self.one("data-study", 'STUDYID is "LUM-201" in the data')["severity"], "note")

    def test_decimals_of_text(self):
        self.save(Dataset("VS").put("VSORRES", {4: "7.25"}))
        self.one("data-digits", "has SignificantDigits 1, but more decimals in row 4")

    def test_digits_of_numbers(self):
        self.save(Dataset("DM").put("AGE", {1: -999, 2: 1000}))
        self.one("data-digits", "DM.AGE has Length 3, but more digits in row 2")

    def test_noise_is_no_decimal(self):
        column = Column("CHG", is_numeric=True)
        attributes = 'DataType="float" Length="8" SignificantDigits="1"'
        data = self.add_variable(Dataset("DM"), column, [100.1 - 100, 0.1 + 0.2, None], attributes)
        self.save(data)
        self.assertEqual(self.of("data-digits"), [])
        self.save(data.put("CHG", {3: 1e-5}))
        self.only("data-digits", "more decimals in row 3")

    def test_precision(self):
        for value, advice in (("2025-01", None), ("2025-01T10", None), ("--01-15T10", "datetime"), ("P2D", "durationDatetime")):
            self.save(Dataset("AE").put("AESTDTC", {1: value}))
            helps = [finding["help"].split()[-1] for finding in self.of("data-precision")]
            self.assertEqual(helps, [advice] if advice else [], value)

    def test_qualifier_label(self):
        self.save(Dataset("SUPPDM").put("QLABEL", {2: "Smoker", 4: "Smoker"}))
        self.one("data-qualifier", 'qualifier SMOKER has the label "Current Smoker", but QLABEL is "Smoker" in 2 rows')

    def test_qualifier_origin(self):
        data = self.add_variable(Dataset("SUPPDM"), Column("QORIG"), ["UNKNOWN", "CRF"] * 3)
        self.save(data)
        self.assertEqual(self.of("data-qualifier"), [])
        self.save(data.put("QORIG", {2: "Assigned"}))
        self.only("data-qualifier", 'the origin "Collected", but QORIG is "Assigned" in row 2')

    def test_decode(self):
        data = self.add_variable(Dataset("DM"), Column("ACTARMCD"), "AAA", inner='<CodeListRef CodeListOID="CL.A"/>')
        self.save(self.add_variable(data, Column("ACTARM"), ["Placebo", "PLACEBO", "Lumavex"]))
        term = '<CodeListItem CodedValue="A"><Decode><TranslatedText>Placebo</TranslatedText></Decode></CodeListItem>'
        self.change("<CodeList ", f'<CodeList OID="CL.A" Name="A" DataType="text">{term}</CodeList><CodeList ')
        self.only("data-decode", f'in row 3 of dm.{self.form}: it is "Lumavex", not "Placebo"')


class ValuesInTransport(Values):
    form = "xpt"


class Transport(ReviewCase):
    form = "xpt"

    def test_version_8(self):
        self.save(Dataset("DM"), version=8)
        self.one("file-transport", "dm.xpt is a transport file of version 8")

    def test_wide_column(self):
        self.save(Dataset("AE").alter("AETERM", width=201))
        self.only("file-transport", "column AETERM of ae.xpt is 201 bytes wide")
        self.save(Dataset("AE").alter("AETERM", width=200))
        self.assertEqual(self.of("file-transport"), [])

    def test_eastern_text_is_named_and_not_judged(self):
        for text, encoding in (("轻度头痛", "GBK"), ("軽いめまい", "Shift_JIS"), ("가벼운 두통", "EUC-KR")):
            self.save(Dataset("AE").put("AETERM", text.encode(encoding)).put("AESEV", text[:2].encode(encoding)))
            finding = self.one("data-encoding", f"looks like {encoding}")
            self.assertIn(f"--data-encoding {encoding}", finding["help"])
            self.assert_skipped("AE", "garbled")
            self.assertEqual(rules(self.check("--data-encoding", encoding)), ["data-codelist"])

    def test_a_term_tells_the_encoding(self):
        self.save(Dataset("AE").put("AESEV", {1: "轻度".encode("gbk")}))
        self.one("data-encoding", "looks like EUC-KR or GBK")
        self.change('CodedValue="MILD"', 'CodedValue="轻度"')
        self.one("data-encoding", "looks like GBK")

    def test_date_without_format(self):
        self.change('Name="AGE" ', 'Name="AGE" def:DisplayFormat="date9" ')
        self.one("data-format", "but none in dm.xpt")
        self.save(Dataset("DM").alter("AGE", format="DATE9."))
        self.assert_clean()

    def test_western_text_passes(self):
        for text in ("café", "élève", "infecção", "päänsärky", "38 °C, 5 µg", "“A” – it’s", "déçà"):
            for encoding in ("cp1252", "utf-8"):
                self.save(Dataset("AE").put("AETERM", text.encode(encoding)))
                self.assert_clean()

    def test_western_marks_pass(self):
        for text in ("“I feel ill”", "“I’m ill”", "the 1990’s", "5\xa0\xa0 mg", "«\xa0à\xa0»", "ill …”", "§§ 5", "38\xa0°"):
            self.save(Dataset("AE").put("AETERM", text.encode("cp1252")))
            self.assert_clean()

    def test_one_kanji_is_no_quote_and_letter(self):
        self.save(Dataset("AE").put("AETERM", "男".encode("shift_jis")))
        self.one("data-encoding", "is neither UTF-8 nor Windows-1252")

    def test_cut_character(self):
        self.save(Dataset("AE").put("AETERM", {3: "头痛".encode()[:-1]}))
        self.one("data-encoding", "ends within a character: AETERM in row 3")
        self.one("data-encoding", "ends within a character", "--data-encoding", "UTF-8")

    def test_wrong_option(self):
        self.save(Dataset("AE").put("AETERM", "Céphalée"))
        self.one("data-encoding", "is not wlatin1, and looks like UTF-8", "--data-encoding", "wlatin1")

    def test_garbled_label_is_not_compared(self):
        self.save(Dataset("AE").alter("AETERM", label="不良事件".encode("gbk")))
        self.one("data-encoding", "the label of AETERM")


class Header(ReviewCase):
    def rewrite(self, column=None, **members):
        content = json.loads(Dataset("DM").content("json"))
        content["columns"][5].update(column or {})
        self.write("dm.json", json.dumps({**content, **members}).encode())

    def test_oids(self):
        self.rewrite(studyOID="ST.LUM-201", metaDataVersionOID="MDV.LUM-201")
        self.assert_clean()
        for key in ("studyOID", "metaDataVersionOID", "itemGroupOID"):
            self.rewrite(**{key: "X"})
            self.one("data-header", f'dm.json has the {key} "X"')
        self.rewrite({"itemOID": "X"})
        self.one("data-header", 'for AGE: "X", not "IT.DM.AGE"')

    def test_keys(self):
        self.rewrite({"keySequence": 1})
        self.one("data-header", "has the keys AGE, but the define has STUDYID, USUBJID")

    def test_format(self):
        self.change('Name="AGE" ', 'Name="AGE" def:DisplayFormat="3.0" ')
        self.assert_clean()
        self.rewrite({"displayFormat": "3."})
        self.assert_clean()
        self.rewrite({"displayFormat": "5.1"})
        self.one("data-format", 'has the format "3.0", but "5.1" in dm.json')


class Documents(ReviewCase):
    PAGES = {1: ["SUBJID", "SEX", "SMOKER in SUPPDM"], 2: ["AETERM", "AESEV/AESER", "--STDTC"],
             3: ["VSDTC", "VSORRES", "VSORRESU"]}

    def annotate(self, pages):
        self.write("acrf.pdf", sample_files.pdf([["Form"]] * 4, {"DM": 1, "AE": 2, "VS": 3}, pages))

    def test_unlinked(self):
        for name in ("define.pdf", "csdrg.pdf"):
            self.write(name, sample_files.pdf([["Text"]]))
        self.one("file-unlinked", '"csdrg.pdf" lies beside the define')

    @needs_qpdf
    def test_annotation_on_another_page(self):
        self.annotate(self.PAGES)
        self.assert_clean()
        self.annotate({**self.PAGES, 1: ["SUBJID", "SMOKER", "SEXUAL"], 4: ["DM.SEX"]})
        self.assertIn("annotated on page 4", self.one("file-annotation", "DM.SEX cites page 1 of acrf.pdf")["help"])

    @needs_qpdf
    def test_form_of_several_pages(self):
        self.change('PageRefs="3"', 'PageRefs="3 4"')
        self.annotate({**self.PAGES, 4: ["VSPOS"]})
        self.assert_clean()
        self.annotate({**self.PAGES, 4: ["CMTRT"]})
        self.assertEqual(set(rules(self.check())), {"file-annotation"})

    @needs_qpdf
    def test_page_that_points_elsewhere(self):
        self.annotate({**self.PAGES, 1: ["See page 4"], 4: self.PAGES[1]})
        self.assert_clean()

    @needs_qpdf
    def test_annotated_but_not_collected(self):
        self.annotate({**self.PAGES, 4: ["AESTDY", "VSTESTCD = HEIGHT"]})
        self.assertEqual(self.one("file-annotation", "AE.AESTDY is annotated on page 4")["severity"], "note")

    @needs_qpdf
    def test_crf_without_annotations_is_not_checked(self):
        for pages in ({}, {1: ["Approved by Anna"]}):
            self.annotate(pages)
            self.assertEqual(self.check(), [])
            self.assertIn("has no annotations", self.skipped[0]["reason"])


class Parameters(ReviewCase):
    """DM stands in for the datasets that these rules read."""

    def summary(self, code, value):
        data = self.add_variable(Dataset("DM"), Column("TSPARMCD"), [code, "TITLE", "AGEMIN"])
        data = self.add_variable(data, Column("TSVAL", width=40), [value, "Version 9", "P18Y"])
        self.change('OID="IG.DM" Name="DM"', 'OID="IG.DM" Name="TS"')
        self.save(data)
        return data

    def test_guide_version(self):
        data = self.summary("SDTIGVER", "SDTMIG v3.4.0")
        self.assertEqual(self.of("data-standard"), [])
        self.save(data.put("TSVAL", {1: "3.3"}))
        self.only("data-standard", 'version "3.4" of the implementation guide, but dm.json says "3.3"')

    def test_before_2_1_the_data_names_the_release_of_terminology(self):
        self.define = clean("sdtm-2.0").replace(".xpt", ".json").replace('"SDTM-IG"', '"SEND-IG"')
        self.change("<def:leaf ID=\"LF.DM\"", "<def:Class/><def:leaf ID=\"LF.DM\"")
        self.summary("SNDCTVER", "SEND Terminology 2019-12-20")
        self.change("<def:Class/>", "")
        self.write("define.xml", self.define)
        terms = test_terminology.as_text(test_terminology.table(publisher="SEND"))
        for date, is_missed in (("2019-12-20", False), ("2025-03-28", True)):
            release = self.write(f"SEND Terminology {date}.txt", terms)
            (file,) = self.report("define.xml", "--package", "--ct", release)["files"]
            reasons = " ".join(entry["reason"] for entry in file["not_checked"])
            self.assertEqual("terminology of 2019-12-20 was not given" in reasons, is_missed, reasons)

    def test_terminology_version(self):
        data = self.summary("SNDCTVER", "SEND Terminology 2025-03-28")
        self.assertEqual(self.of("data-standard"), [])
        self.save(data.put("TSVAL", {1: "SEND Terminology 2019-12-20"}))
        self.only("data-standard", 'version "2025-03-28" of the terminology')
