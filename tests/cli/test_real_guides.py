"""The CDISC Library's guides against real defines, as they are and with mistakes put in."""

import collections
import re

from support import SHARED, Case, element, needs_shared, rules

GUIDES = SHARED / "guides"


def item_of(text, dataset, name):
    """The ItemRef and the ItemDef of a variable."""
    group = element(text, re.search(rf'<ItemGroupDef [^>]*?\sName="{dataset}"', text)[0])
    for ref in re.finditer(r'<ItemRef\s[^>]*?ItemOID="([^"]*)"[^>]*>', group):
        item = element(text, re.search(rf'<ItemDef [^>]*?OID="{re.escape(ref[1])}"', text)[0])
        if re.search(rf'\sName="{name}"', item):
            return group, ref[0], item
    raise KeyError(name)


def seeded(text, place, part, pattern, replacement):
    group, ref, item = item_of(text, *place.split("."))
    old = {"group": group, "ref": ref, "item": item}[part]
    new = re.sub(pattern, replacement, old, count=0 if part == "item" and pattern.startswith("Name") else 1, flags=re.S)
    assert new != old, (place, pattern)
    return text.replace(group, group.replace(ref, new), 1) if part == "ref" else text.replace(old, new, 1)


GONE = "ref", ".+", ""
OPTIONAL = "ref", 'Mandatory="Yes"', 'Mandatory="No"'
TEXT = "item", r'DataType="\w+"', 'DataType="text"'
NUMBER = "item", r'DataType="\w+"', 'DataType="integer"'
LABEL = r'(<TranslatedText[^>]*>|def:Label=")[^<"]*', r"\1Something Else"
UNLISTED = "item", "<CodeListRef[^>]*>", ""


def renamed(name):
    return "item", r'Name="\w+"', f'Name="{name}"'


def classed(name):
    return "group", r'(def:Class=|<def:Class Name=)"[^"]*"', rf'\1"{name}"'


# By define, and the version of the guide that it is made to state where we lack its own.
SEEDS = {
    ("2.1-cdisc-msg-sdtm", None): [
        ("required", "DM.SITEID", *GONE),
        ("required", "SUPPDM.QLABEL", *GONE),
        ("required", "DI.DIPARM", *GONE),
        ("required", "AE.AETERM", *renamed("AETREM")),
        ("expected", "QSPH.QSDTC", *GONE),
        ("mandatory", "AE.AETERM", *OPTIONAL),
        ("unknown", "CM.CMINDC", *renamed("CMREASON")),
        ("unknown", "AE.AELNKID", *renamed("AEOCCUR")),
        ("label", "VS.VSTEST", "item", *LABEL),
        ("label", "EX.EXTRT", "group", *LABEL),
        ("type", "DM.AGE", *TEXT),
        ("type", "LB.LBORRES", *NUMBER),
        ("class", "MH.MHTERM", *classed("FINDINGS")),
        ("codelist", "DM.SEX", *UNLISTED),
        ("codelist", "AE.AESER", "item", r'CodeListOID="[^"]*"', 'CodeListOID="CL.SEX"'),
        ("non-standard", "VS.VSPOS", "ref", "<ItemRef", '<ItemRef def:IsNonStandard="Yes"'),
        ("order", "TI.TIVERS", "ref", r'OrderNumber="\d+"', 'OrderNumber="0"'),
        ("role", "AE.AETERM", "ref", r'Role="\w+"', 'Role="Timing"'),
    ],
    ("2.0-pinnacle21-sdtm", None): [
        ("required", "DM.COUNTRY", *GONE),
        ("type", "EX.EXDOSE", *TEXT),
        ("label", "AE.AESEV", "item", *LABEL),
        ("codelist", "AE.AESEV", *UNLISTED),
    ],
    ("1.0-sas-toolkit-sdtm", None): [
        ("required", "EX.EXTRT", *GONE),
        ("label", "DM.RACE", "item", *LABEL),
        ("type", "AE.AESEQ", *TEXT),
        ("class", "CM.CMTRT", *classed("Events")),
    ],
    ("2.0-send-cber-study5", "3.1.1"): [
        ("required", "DM.SETCD", *GONE),
        ("expected", "BW.BWNOMDY", *GONE),
        ("unknown", "DM.AGEU", *renamed("AGEUNIT")),
        ("unknown", "DM.ARM", *renamed("RACE")),
        ("type", "BW.BWSTRESN", *TEXT),
        ("label", "TX.TXVAL", "item", *LABEL),
    ],
    ("1.0-send-pds", "3.1.1"): [("mandatory", "BW.BWTESTCD", *OPTIONAL)],
    ("2.1-cdisc-msg-adam-arm", None): [
        ("required", "ADSL.SEX", *GONE),
        ("required", "ADVS.PARAMCD", *GONE),
        ("index", "ADSL.TRT01P", *renamed("TRT1P")),
        ("index", "ADVS.ANL01FL", *renamed("ANL1FL")),
        ("label", "ADSL.TRT01A", "item", *LABEL),
        ("type", "ADVS.AVAL", *TEXT),
        ("type", "ADSL.DISONSDT", *TEXT),
        ("class", "ADSL.SEX", *classed("ADAM OTHER")),
    ],
    ("2.0-pinnacle21-adam-arm", None): [("label", "ADTTE.CNSR", "item", *LABEL), ("codelist", "ADSL.AGEU", *UNLISTED)],
    ("1.0-cdisc-pilot-adam", "1.1"): [("type", "ADSL.AGE", *TEXT), ("required", "ADSL.ARM", *GONE)],
}


@needs_shared
class RealGuides(Case):
    def findings(self, *paths):
        return [file["findings"] for file in self.report("--guide", GUIDES, "--select", "guide", *paths)["files"]]

    def test_cdisc_s_own_submission_has_few_findings(self):
        (findings,) = self.findings(SHARED / "corpus/2.1-cdisc-msg-sdtm.xml")
        counts = collections.Counter((finding["rule"], finding["severity"]) for finding in findings)
        expected = {"guide-expected": 5, "guide-type": 6, "guide-label": 1, "guide-codelist": 1}
        self.assertEqual(counts, {(rule, "warning"): count for rule, count in expected.items()})

    def test_each_mistake_is_one_new_cause(self):
        for (name, version), seeds in SEEDS.items():
            text = (SHARED / f"corpus/{name}.xml").read_bytes().decode("latin-1")
            text = re.sub('def:StandardVersion="[^"]*"', f'def:StandardVersion="{version}"', text) if version else text
            texts = [text, *(seeded(text, *seed[1:]) for seed in seeds)]
            before, *after = self.findings(*(self.write(f"{n}.xml", text.encode("latin-1")) for n, text in enumerate(texts)))
            known = {finding["fingerprint"] for finding in before}
            for (rule, place, *_), findings in zip(seeds, after):
                with self.subTest(f"{name} {rule} {place}"):
                    new = [finding for finding in findings if finding["fingerprint"] not in known]
                    self.assertIn(f"guide-{rule}", rules(new))
                    self.assertEqual(len({finding["cause"] for finding in new}), 1)
