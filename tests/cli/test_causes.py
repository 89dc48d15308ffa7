"""Findings that one change mends have one cause, and no others do."""

import re

from support import Case, clean, edit, element, rules

SDTM, OLD, FIRST, ADAM = "sdtm-2.1", "sdtm-2.0", "sdtm-1.0", "adam-2.1"

# Name: the clean file, and a find-and-replace throughout it that must give many findings of one cause.
ONE = {
    "missing codelist": (SDTM, ' Mandatory="No"', ' Mandatory="No" RoleCodeListOID="CL.ROLES"'),
    "missing method in 1.0": (FIRST, 'MethodOID="[^"]*"', 'MethodOID="MT.GONE"'),
    "missing standards": (SDTM, "<def:Standards>.*</def:Standards>", ""),
    "empty standards": (SDTM, "<def:Standard .*?/>", ""),
    "value that the schema rejects": (SDTM, '(<ItemDef [^>]*)DataType="text"', r'\1DataType="Char"'),
    "type of items and codelists": (SDTM, 'DataType="text"', 'DataType="Char"'),
    "type of odm": (OLD, '(<ItemDef [^>]*)DataType="text"', r'\1DataType="string"'),
    "origin in capitals": (OLD, 'Type="Assigned"', 'Type="ASSIGNED"'),
    "purpose": (OLD, '"Tabulation"', '"SDTM"'),
    "type of a method": (SDTM, '"Computation"', '"Other"'),
    "placeholder for pages": (SDTM, 'PageRefs="[^"]*"', 'PageRefs="TBD"'),
    "blank attribute": (OLD, 'Context="nci:ExtCodeID"', 'Context=""'),
    "blank references to codelists": (SDTM, 'CodeListOID="[^"]*"', 'CodeListOID=""'),
    "blank references in 1.0": (FIRST, 'MethodOID="[^"]*"', 'MethodOID=""'),
    "blank oids": (SDTM, '<MethodDef OID="[^"]*"', '<MethodDef OID=""'),
    "blank decodes": (FIRST, "[^<>]*</TranslatedText></Decode>", "</TranslatedText></Decode>"),
    "blank links": (FIRST, 'LocationID="[^"]*"', 'LocationID=""'),
    "placeholder for domains": (SDTM, ' Domain="[^"]*"', ' Domain="TBD"'),
    "placeholder for sas names": (SDTM, 'SASDatasetName="[^"]*"', 'SASDatasetName="TBD"'),
    "placeholder for field names": (SDTM, 'SASFieldName="[^"]*"', 'SASFieldName="TBD"'),
    "placeholder for files": (SDTM, 'href="\\w+.xpt"', 'href="TBD"'),
    "placeholder for names": (SDTM, '(<ItemDef OID="IT.DM.(?:SEX|AGEU)" Name=)"[^"]*"', r'\1"TBD"'),
    "placeholder for terms": (SDTM, '(<EnumeratedItem CodedValue=)"[^"]*"', r'\1"TBD"'),
    "placeholder for check values": (SDTM, ">[^<>]*</CheckValue>", ">TBD</CheckValue>"),
    "no c-codes": (SDTM, '<Alias Context="nci:[^>]*>', ""),
    "no methods": (SDTM, ' MethodOID="[^"]*"|<MethodDef .*</MethodDef>', ""),
    "empty attribute": (SDTM, 'Mandatory="[^"]*"', 'Mandatory=""'),
    "missing attribute": (SDTM, ' Mandatory="[^"]*"', ""),
    "unknown attribute": (SDTM, " Mandatory=", ' Core="Req" Mandatory='),
    "unknown element": (SDTM, "</ItemDef>", "<Note/></ItemDef>"),
    "element out of order": (SDTM, "(<ItemDef [^>]*>)", r'\1<Alias Context="SAS" Name="X"/>'),
    "no namespace": (SDTM, '<ItemDef OID="IT.DM.SEX"', '<ItemDef xmlns="" OID="IT.DM.SEX"'),
    "no sas names": (SDTM, ' SASFieldName="[^"]*"', ""),
    "no lengths": (SDTM, ' Length="[^"]*"', ""),
    "no keys": (SDTM, ' KeySequence="[^"]*"', ""),
    "no pages": (OLD, "<def:PDFPageRef [^>]*/>", ""),
    "lengths of dates": (SDTM, 'DataType="date"', 'DataType="date" Length="10"'),
    "variable too short for its values": (SDTM, '(Name="VSORRES" DataType="text" Length=)"[^"]*"', r'\1"1"'),
    "shared item without a method": (SDTM, ' MethodOID="MT.USUBJID"', ""),
    "backslashes": (SDTM, 'href="(\\w+.xpt)', r'href="data\\\1'),
    "macro variable": (SDTM, "</TranslatedText></Decode>", " &amp;study.</TranslatedText></Decode>"),
}

# Name: the clean file, then edits that give two findings which need two decisions.
TWO = {
    "missing targets": (SDTM, 'CodeListOID="CL.SEX"', 'CodeListOID="CL.ONE"', 'CodeListOID="CL.AGEU"', 'CodeListOID="CL.OTHER"'),
    "one oid of two kinds": (SDTM, 'CodeListOID="CL.SEX"', 'CodeListOID="GONE"', 'MethodOID="MT.AGE"', 'MethodOID="GONE"'),
    "wrong values": (SDTM, 'DataType="text"', 'DataType="Char"', 'DataType="integer"', 'DataType="Num"'),
    "one value in two columns": (SDTM, 'Mandatory="Yes"', 'Mandatory="Y"', 'Repeating="Yes"', 'Repeating="Y"'),
    "lost lengths": (SDTM, '"AGE" DataType="integer" Length="3"', '"AGE" DataType="integer"',
                     '"SEX" DataType="text" Length="1"', '"SEX" DataType="text"'),
    "types on both sides of a codelist's": (OLD, '"SEX" DataType="text"', '"SEX" DataType="integer"',
                                            'CodeListOID="CL.AGEU"', 'CodeListOID="CL.SEX"',
                                            '"AGEU" DataType="text"', '"AGEU" SignificantDigits="1" DataType="float"'),
    "lost labels": (SDTM, ">Age<", "><", ">Sex<", "><"),
}


class Causes(Case):
    def causes(self, text, ignored="unused"):
        findings = self.lint(text, "--ignore", f"header-superseded,{ignored}")
        self.assertEqual(len({finding["fingerprint"] for finding in findings}), len(findings))
        return findings, {finding["cause"] for finding in findings}

    def test_one_change_is_one_cause(self):
        for name, (base, pattern, replacement) in ONE.items():
            with self.subTest(name):
                findings, causes = self.causes(re.sub(pattern, replacement, clean(base), flags=re.S))
                self.assertGreater(len(findings), 1)
                self.assertEqual(len(causes), 1, [finding["message"] for finding in findings])

    def test_only_a_column_of_blank_references_explains_what_is_unused(self):
        for oids, expected in (('[^"]*', 1), ("MT.AGE", 2)):
            text = re.sub(f'MethodOID="{oids}"', 'MethodOID=""', clean())
            findings, causes = self.causes(text, "unused-standard")
            self.assertIn("unused-method", rules(findings))
            self.assertEqual(len(causes), expected)

    def test_two_decisions_are_two_causes(self):
        for name, (base, *replacements) in TWO.items():
            with self.subTest(name):
                findings, causes = self.causes(edit(clean(base), *replacements))
                self.assertEqual((len(findings), len(causes)), (2, 2), rules(findings))

    def test_a_cause_does_not_depend_on_lines(self):
        text = edit(clean(), element(clean(), '<MethodDef OID="MT.USUBJID"'), "")
        self.assertEqual(self.causes(text)[1], self.causes(text.replace("\n", "\n\n"))[1])
