"""The guide-* rules, against a small guide that we made up."""

from guide_support import DATASETS, HEADINGS, VARIABLES, guide_of, made_up_guides, table
from support import Case, clean, edit, element, rules

START = "STUDYID DOMAIN USUBJID"
AE = f"{START} AESEQ AETERM AESER"
ADAM = ("ADaMIG", "1.3")
BDS = "BASIC DATA STRUCTURE"
LISTS = {"SEX": "C1001", "AESER": "C1002"}
ADAM_HEADINGS = ["Data Structure Name", *HEADINGS[2:5], "Core", HEADINGS[5]]


def codelist(code):
    alias = f'<Alias Context="nci:ExtCodeID" Name="{code}"/>' if code != "own" else ""
    mark = "" if alias else ' def:IsNonStandard="Yes"'
    return f'<CodeList OID="{code}" Name="{code}" DataType="text"{mark}><EnumeratedItem CodedValue="Y"/>{alias}</CodeList>'


def define(name, variables, standard=("SDTMIG", "3.4"), kind=None, label=None, mark='def:StandardOID="IG"', **details):
    """Of one dataset. A variable's details are any of label, type, list, values (their lists) and ref (attributes)."""
    refs = items = lists = ""
    codes = set()
    for variable in variables.split():
        detail = {"list": LISTS.get(variable), "ref": 'Mandatory="Yes"', "values": (), **details.get(variable, {})}
        codes |= {detail["list"], *detail["values"]} - {None}
        refs += f'<ItemRef ItemOID="{variable}" {detail["ref"]}/>\n'
        items += f'<ItemDef OID="{variable}" Name="{variable}"' + (f' DataType="{detail["type"]}">' if "type" in detail else ">")
        items += f'<Description><TranslatedText>{detail["label"]}</TranslatedText></Description>' if "label" in detail else ""
        items += f'<CodeListRef CodeListOID="{detail["list"]}"/>' if detail["list"] else ""
        items += f'<def:ValueListRef ValueListOID="{variable}"/></ItemDef>\n' if detail["values"] else "</ItemDef>\n"
        for code in detail["values"]:
            items += f'<ItemDef OID="V{code}" Name="V"><CodeListRef CodeListOID="{code}"/></ItemDef>\n'
        if detail["values"]:
            values = "".join(f'<ItemRef ItemOID="V{code}"/>' for code in detail["values"])
            lists += f'<def:ValueListDef OID="{variable}">{values}</def:ValueListDef>\n'
    described = f"<Description><TranslatedText>{label}</TranslatedText></Description>" if label else ""
    classed = f'<def:Class Name="{kind}"/>' if kind else ""
    return f"""<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1"><Study><MetaDataVersion>
<def:Standards><def:Standard OID="IG" Name="{standard[0]}" Type="IG" Version="{standard[1]}"/></def:Standards>
{lists}<ItemGroupDef OID="G" Name="{name}" {mark}>{described}
{refs}{classed}</ItemGroupDef>
{items}{"".join(map(codelist, sorted(codes)))}</MetaDataVersion></Study></ODM>"""


class GuideCase(Case):
    def setUp(self):
        super().setUp()
        for name, content in made_up_guides().items():
            self.write(f"guides/{name}", content)

    def judge(self, *arguments, select="guide", **details):
        """Each finding's rule without its family, and its variable. Sets `findings` and `gaps`."""
        self.write("define.xml", define(*arguments, **details))
        (file,) = self.report("--guide", "guides", "--select", select)["files"]
        self.findings = file["findings"]
        self.gaps = [entry["reason"] for entry in file["not_checked"]]
        return [f"{each['rule'].removeprefix('guide-')} {each['variable'] or ''}".strip() for each in self.findings]

    def field(self, name):
        return [finding[name] for finding in self.findings]


class Domains(GuideCase):
    def test_a_domain_that_follows_the_guide_is_checked_in_full(self):
        self.assertEqual(self.judge("AE", f"{AE} AESTDY", kind="EVENTS", label="MISHAPS."), [])
        self.assertEqual(self.gaps, [])

    def test_absent_variables(self):
        self.assertEqual(self.judge("AE", f"{START} AESEQ"), ["required AETERM", "expected AESER"])
        self.assertEqual(self.field("severity"), ["error", "warning"])
        self.assertEqual(self.field("help")[0], 'add AETERM as text, labelled "Event", and make it Mandatory')

    def test_a_lost_variable_may_be_the_absent_one(self):
        self.write("define.xml", edit(define("AE", AE), 'ItemOID="AETERM"', 'ItemOID="LOST"'))
        self.assertEqual(self.report("--guide", "guides", "--select", "guide")["files"][0]["findings"], [])

    def test_a_misnamed_variable_is_one_cause(self):
        for wrong in "AETREM", "MHTERM", "AETERMS":
            found = self.judge("AE", AE.replace("AETERM", wrong), kind="EVENTS", select="guide,sdtm")
            self.assertEqual((found, len(set(self.field("cause")))), (["required AETERM", f"unknown {wrong}"], 1))
            self.assertIn(wrong, self.field("help")[0])

    def test_attributes(self):
        details = {"AESEQ": {"ref": 'Mandatory="No" Role="Topic"', "type": "text", "label": "Line"}}
        self.assertEqual(self.judge("AE", AE, **details), ["mandatory AESEQ", "role AESEQ", "type AESEQ", "label AESEQ"])

    def test_an_abbreviated_qualifier_is_not_judged(self):
        for role, expected in ("Rec Qual of --TERM", []), ("RECORD QUALIFIER", []), ("Result Qualifier", ["role AESER"]):
            self.assertEqual(self.judge("AE", AE, AESER={"ref": f'Mandatory="No" Role="{role}"'}), expected)

    def test_the_type_of_an_empty_variable_is_no_error(self):
        self.judge("AE", AE, AESER={"type": "integer", "ref": 'Mandatory="No" def:HasNoData="Yes"'})
        self.assertEqual(self.field("severity"), ["warning"])

    def test_order_is_one_note_and_goes_by_the_numbers(self):
        self.assertEqual(self.judge("AE", " ".join(reversed(AE.split()))), ["order"])
        self.assertEqual(self.field("help"), [f"the guide's order is {AE}"])
        numbered = {name: {"ref": f'Mandatory="Yes" OrderNumber="{number}"'} for number, name in enumerate(AE.split(), 1)}
        self.assertEqual(self.judge("AE", " ".join(reversed(AE.split())), **numbered), [])

    def test_what_the_model_lacks_or_bars(self):
        added = "AEGRADE AEOCCUR AEKIND AENOMDY AETESTCD"
        self.assertEqual(self.judge("AE", f"{AE} {added}"), [f"unknown {name}" for name in added.split()])
        self.assertEqual(self.judge("MH", f"{START} MHSEQ MHTERM MHOCCUR MHKIND"), [])
        self.assertEqual(self.judge("CO", f"{START} COVAL COVAL1 COSTDY COVALX"), ["unknown COVALX"])

    def test_send_may_have_what_is_barred_in_humans(self):
        self.write("guides/send.csv", table("SENDIG v3.1", VARIABLES))
        self.assertEqual(self.judge("AE", f"{AE} AENOMDY AEOCCUR AEKIND", ("SENDIG", "3.1")), ["unknown AEOCCUR"])

    def test_an_earlier_model_proves_nothing(self):
        path = self.folder / "guides/model.csv"
        path.write_text(path.read_text().replace("v2.0", "v1.8"))
        self.assertEqual((self.judge("AE", AE), self.gaps), ([], []))
        self.assertEqual(self.judge("AE", f"{AE} AEGRADE"), [])
        self.assertRegex(self.gaps[0], "needs --guide with the model SDTM 2.0")

    def test_marks(self):
        marked = {"ref": 'Mandatory="Yes" def:IsNonStandard="Yes"'}
        self.assertEqual(self.judge("AE", f"{AE} AEGRADE", AEGRADE=marked, AETERM=marked), ["non-standard AETERM"])
        self.assertEqual(self.judge("AE", AE, mark='def:IsNonStandard="Yes"'), ["non-standard"])
        self.assertEqual(self.judge("XA", f"{START} XASEQ XATERM"), ["non-standard"])

    def test_codelists(self):
        def unit(**detail):
            return self.judge("QS", f"{START} QSSEQ QSTESTCD QSORRESU QSSTRESC", QSORRESU=detail)

        for detail in {"list": "C1004"}, {"values": ["C1003", "own"]}, {"ref": 'Mandatory="No" def:HasNoData="Yes"'}:
            self.assertEqual(unit(**detail), [], detail)
        for detail in {}, {"list": "C1001"}, {"list": "own"}, {"values": ["C1003", "C1001"]}:
            self.assertEqual(unit(**detail), ["codelist QSORRESU"], detail)
            self.assertIn("C1003 or C1004", self.field("message")[0])

    def test_a_disposition_has_a_codelist_for_each_category(self):
        self.write("guides/ig/Variables.csv", table("SDTMIG v3.4", "Events|DS|DSDECOD|Term|Char|C1006||Req"))
        self.assertEqual(self.judge("DS", "DSDECOD", DSDECOD={"values": ["C1006", "C1007"]}), [])
        self.assertEqual(self.judge("DS", "DSDECOD"), ["codelist DSDECOD"])


class OtherDatasets(GuideCase):
    def test_a_part_has_its_domain_s_variables_and_any_label(self):
        self.assertEqual(self.judge("QSPH", f"{START} QSSEQ", label="Health"), ["required QSTESTCD"])
        self.assertEqual(self.judge("QS", f"{START} QSSEQ QSTESTCD", label="Health"), ["label"])

    def test_supplemental_qualifiers(self):
        self.assertEqual(self.judge("SUPPAE", "USUBJID QNAM", label="Extras, Mishaps", kind="RELATIONSHIP"), [])
        self.assertEqual(self.judge("SUPPAE", "POOLID QNAM") + self.judge("SQAPMH", "APID QNAM"), [])
        self.assertEqual(self.judge("SUPPAE", "QNAM", label="More"), ["required USUBJID", "label"])
        self.assertIn('"Extras for AE"', self.field("help")[1])

    def test_qualifiers_and_relations_may_be_of_a_device(self):
        self.assertEqual(self.judge("SUPPDE", "SPDEVID QNAM OTHER"), ["unknown OTHER"])
        self.write("guides/ig/Variables.csv", table("SDTMIG v3.4", "Relationship|RELREC|RELID|Link|Char|||Req"))
        self.assertEqual(self.judge("RELREC", "SPDEVID RELID"), [])

    def test_associated_persons(self):
        self.assertEqual(self.judge("APAE", "STUDYID DOMAIN APID SREL AESEQ AETERM", kind="EVENTS", label="Any"), [])
        self.assertEqual(self.judge("APAE", "STUDYID DOMAIN SREL AESEQ"), ["required AETERM", "required APID"])

    def test_a_sponsor_s_domain_follows_its_class(self):
        own = {"mark": 'def:IsNonStandard="Yes"', "kind": "FINDINGS"}
        self.assertEqual(self.judge("XA", "STUDYID DOMAIN POOLID XASEQ XATESTCD", XASEQ={"label": "Any"}, **own), [])
        found = self.judge("XA", f"{START} XATESTCD XAOCCUR XASTDY", XASTDY={"type": "text"}, STUDYID={"label": "Trial"}, **own)
        self.assertEqual(found, ["required XASEQ", "unknown XAOCCUR", "label STUDYID", "type XASTDY"])

    def test_a_dataset_of_no_class_is_not_checked(self):
        self.assertEqual(self.judge("XB", "STUDYID XBVAL", kind="SPECIAL PURPOSE"), [])
        self.assertRegex(self.gaps[0], "no given guide has it")

    def test_a_supplement_is_certain_only_if_the_define_names_it(self):
        self.write("guides/md.csv", table("SDTMIG-MD v1.1", "Events|DE|DETERM|Event|Char|||Req"))
        for standard, severity in (("SDTMIG", "3.4"), "warning"), (("SDTMIG-MD", "1.1"), "error"):
            self.assertEqual(self.judge("DE", "STUDYID", standard, kind="EVENTS"), ["required DETERM"])
            self.assertEqual(self.field("severity"), [severity])
        self.assertEqual(self.judge("DE", f"{START} DESEQ DETESTCD", kind="FINDINGS", mark='def:IsNonStandard="Yes"'), [])


class FaultsOfTheGuide(GuideCase):
    def test_no_label_is_asked_for_that_cannot_be_stored(self):
        self.assertEqual(self.judge("AE", f"{AE} AEOUT", AEOUT={"label": "Outcome"}), [])

    def test_advice_has_no_misprint(self):
        self.judge("AE", f"{AE} AESTDTC", AESTDTC={"label": "Onset"})
        self.assertIn('write "Start",', self.field("help")[0])
        for label, expected in ("Labs", []), ("Laboratory Test Results", []), ("Blood", ["label"]):
            self.assertEqual(self.judge("MH", f"{START} MHSEQ MHTERM", label=label), expected)
        self.assertNotIn("Labs", self.field("help")[0])

    def test_a_lone_type_is_a_slip(self):
        self.assertEqual(self.judge("MH", f"{START} MHSEQ MHTERM", MHSEQ={"type": "integer"}), [])

    def test_a_later_version_may_be_followed(self):
        details = {"AETERM": {"label": "Events", "type": "integer", "ref": 'Mandatory="No"'}, "AESER": {"list": "C1009"}}
        self.assertEqual(len(self.judge("AE", AE, label="Troubles", **details)), 5)
        later = edit(VARIABLES, "AETERM|Event|Char||Topic|Req", "AETERM|Events|Num||Topic|Exp", "C1002", "C1009")
        self.write("guides/later.csv", table("SDTMIG v3.10", later))
        labels = edit(DATASETS, "Mishaps", "Troubles")
        self.write("guides/later-2.csv", table("SDTMIG v3.10", labels, [*HEADINGS[:2], "Dataset Label"]))
        self.assertEqual(self.judge("AE", AE, label="Troubles", **details), [])
        self.judge("AE", AE, AETERM={"label": "Words"})
        self.assertIn('write "Events"', self.field("help")[0])


class Analysis(GuideCase):
    def adsl(self, variables, **details):
        return self.judge("ADSL", f"USUBJID {variables}", ADAM, **details)

    def basic(self, variables, **details):
        return self.judge("ADQS", f"USUBJID PARAM PARAMCD AVAL {variables}", ADAM, kind=BDS, **details)

    def test_a_required_template_needs_one_name(self):
        self.assertEqual(self.adsl("TRT02P"), [])
        self.assertEqual(self.adsl("AGE"), ["required TRT01P"])
        self.assertIn('labelled "Plan for Period 01"', self.field("help")[0])

    def test_indexes(self):
        self.assertEqual(self.adsl("TRT1P"), ["index TRT1P"])
        self.assertEqual(self.field("help"), ['name it TRT01P, labelled "Plan for Period 01"'])
        self.assertEqual(self.adsl("TRT00P AGEGR01 AGEGR12 AGEGRP TR01PG2"), ["index TRT00P", "index AGEGR01"])

    def test_labels_have_the_index_and_some_may_go_on(self):
        for name, label, is_right in (
            ("TRT02P", "Plan for Period 02", True),
            ("TRT02P", "Plan for Period 01", False),
            ("TRT02P", "Plan for Period 02 (Open)", False),
            ("TR01PG2", "Pool 2 of Period 01", True),
            ("AGEGR1", "Age Group 1: over 65", True),
            ("AGEGR1", "Age Group 12", False),
        ):
            found = self.adsl(f"TRT01P {name}", **{name: {"label": label}})
            self.assertEqual(found, [] if is_right else [f"label {name}"], label)

    def test_endings(self):
        date = {"label": "Visit date", "type": "integer"}
        self.assertEqual(self.basic("VISDT PCELTM", VISDT=date, PCELTM={"type": "text"}), [])
        self.assertEqual(self.basic("VISDT", VISDT={"label": "Visit", "type": "text"}), ["type VISDT", "label VISDT"])
        self.assertEqual(self.field("severity"), ["warning"] * 2)

    def test_a_day_that_only_ends_as_a_template_keeps_its_label(self):
        self.assertEqual(self.basic("VSDY QSDY", VSDY={"label": "Study Day"}, QSDY={"type": "text"}), ["type QSDY"])

    def test_a_copy_from_adsl_keeps_its_attributes(self):
        self.assertEqual(self.basic("AGE OWN", AGE={"type": "text", "label": "Years"}), ["type AGE", "label AGE"])

    def test_occurrences_need_their_supplement(self):
        details = {"kind": "OCCURRENCE DATA STRUCTURE", "ANL01FL": {"label": "Record Flag 01"}}
        self.assertEqual(self.judge("ADAE", "STUDYID ANL01FL", ADAM, **details), ["required USUBJID"])
        self.assertRegex(self.gaps[0], "ADaM OCCDS")
        rows = "Occurrence Data Structure:\nANLzzFL|Event Flag zz|Char|Cond\nCMTRT|Drug|Char|Req"
        self.write("guides/occds.csv", table("ADaM OCCDS v1.1", rows, ADAM_HEADINGS))
        self.assertEqual((self.judge("ADAE", "STUDYID USUBJID ANL01FL", ADAM, **details), self.gaps), (["label ANL01FL"], []))

    def test_a_define_spells_a_supplement_otherwise_than_the_library(self):
        rows = "Occurrence Data Structure|CMTRT|Drug|Char|Cond"
        for stated, title in ("ADaM-OCCDSIG", "ADaM OCCDS v1.1"), ("ADaMIG-popPK", "ADaM popPK v1.1"):
            self.write("guides/more.csv", table(title, rows, ADAM_HEADINGS))
            text = define("ADCM", "STUDYID USUBJID CMTRT", (stated, "1.1"), "OCCURRENCE DATA STRUCTURE", CMTRT={"label": "Pill"})
            main = '<def:Standard OID="MAIN" Name="ADaMIG" Type="IG" Version="1.3"/>'
            self.write("define.xml", edit(text, "</def:Standards>", f"{main}</def:Standards>"))
            (file,) = self.report("--guide", "guides", "--select", "guide")["files"]
            self.assertEqual((rules(file["findings"]), file["not_checked"]), (["guide-label"], []))

    def test_classes(self):
        self.assertEqual(self.adsl("TRT01P", kind=BDS, select="guide,adam"), ["class"])
        self.assertEqual(self.judge("ADQS", "USUBJID", ADAM, kind="SUBJECT LEVEL ANALYSIS DATASET"), ["class"])

    def test_a_wrong_class_is_one_cause(self):
        found = self.judge("ADAE", "USUBJID", ADAM, kind=BDS, select="guide,adam")
        self.assertEqual(found, ["required PARAM", "required PARAMCD", "required AVAL"])
        self.assertEqual(len(set(self.field("cause"))), 1)


class OneCause(Case):
    def findings(self, *replacements, options=()):
        for name, content in guide_of(clean()).items():
            self.write(f"guides/{name}", content)
        return self.lint(edit(clean(), *replacements), "--guide", "guides", *options)

    def test_the_guide_s_finding_takes_the_place_of_the_vaguer_one(self):
        seed = 'Name="AESEQ" DataType="integer"', 'Name="AESEQ" DataType="text"'
        self.assertEqual(rules(self.findings(*seed)), ["guide-type"])
        self.assertEqual(rules(self.findings(*seed, options=("--ignore", "guide-type"))), ["sdtm-variable"])
        self.assertEqual(rules(self.findings('Name="EVENTS"', 'Name="FINDINGS"')), ["guide-class"])

    def test_what_follows_from_it_has_its_cause(self):
        for seed, expected in (
            (('Name="SEX" DataType="text"', 'Name="SEX" DataType="integer"'), ["codelist-type", "guide-type"]),
            ((element(clean(), '<ItemRef ItemOID="IT.AE.AETERM"'), ""), ["guide-required", "unused-item"]),
        ):
            findings = self.findings(*seed, options=("--ignore", "order"))
            self.assertEqual((rules(findings), len({finding["cause"] for finding in findings})), (expected, 1))
