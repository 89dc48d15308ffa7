"""The SAS exports. No SAS runs here: a small grammar of the statements stands in for it."""

import re
from xml.sax.saxutils import escape, quoteattr

from support import CLEAN, SHARED, Case, clean, edit, needs_shared

STRING = r"(?:'(?:[^'\n]|'')+'|'[0-9A-F]+'x)"
COMMENT = r"/\*[^*\n]*\*/"
NAME = r"[A-Za-z_]\w{0,31}"
FORMAT_NAME = r"(?=\S{1,32}\n)\$?(?!\d)\w*[A-Za-z_]"
TERM = rf"    (?:{STRING}|[-.\deE+]+) = {STRING}\n"
FORMATS = rf"{COMMENT}\n(?:options noquotelenmax;\n)?proc format;\n(?:\n  {COMMENT}\n  value {FORMAT_NAME}\n(?:{TERM})+  ;\n)*run;\n"
COLUMN = rf"    (?:{NAME}|'{NAME}'n) (?:NUM|CHAR\([1-9]\d*\))(?: LABEL={STRING})?(?: FORMAT=\$?\w+\.\d*)?"
TABLE = rf"\n  create table {NAME}(?: \(LABEL={STRING}\))? \(\n(?:{COLUMN},\n)*{COLUMN}\n  \);\n"
TEMPLATES = rf"{COMMENT}\nproc sql;\n(?:{TABLE})*quit;\n"


def codelist(name, terms=(("A", "a"),), data_type="text", sas_name=None):
    items = "".join(
        f"<CodeListItem CodedValue={quoteattr(value)}><Decode><TranslatedText>{escape(decode)}</TranslatedText></Decode></CodeListItem>"
        for value, decode in terms
    )
    given = f" SASFormatName={quoteattr(sas_name)}" if sas_name else ""
    return f'<CodeList OID="CL.OWN" Name={quoteattr(name)} DataType="{data_type}"{given}>{items}</CodeList>'


class SasCase(Case):
    def code(self, kind, path):
        result = self.run_program("export", kind, path, expect=0)
        self.warnings = result.err
        code = result.stdout.decode()
        self.assertTrue(re.fullmatch(FORMATS if kind == "sas-formats" else TEMPLATES, code, re.ASCII), code[:3000])
        names = [name.upper() for name in re.findall(r"^  (?:value|create table) (\S+)", code, re.MULTILINE)]
        self.assertEqual(len(names), len(set(names)))
        return code


class Formats(SasCase):
    def formats(self, *codelists):
        """The name and the terms of the format of each of these codelists."""
        text = edit(clean(), "<CodeList ", "".join(codelists) + "<CodeList ")
        self.text = self.code("sas-formats", self.write("define.xml", text))
        found = re.findall(r"CL.OWN.*\n  value (\S+)\n((?:    .*\n)+)", self.text)
        return [(name, [term.strip() for term in terms.splitlines()]) for name, terms in found]

    def names(self, *codelists):
        return [name for name, _ in self.formats(*codelists)]

    def test_only_codelists_with_decodes_get_one(self):
        self.formats()
        self.assertIn("  value $SEX\n    'F' = 'Female'\n    'M' = 'Male'\n  ;\n", self.text)
        self.assertIn("  value VISIT_NUMBER\n    1 = '", self.text)
        self.assertNotRegex(self.text, "AESEV|MEDDRA")
        self.assertEqual(self.warnings, "")

    def test_derived_names_are_legal_and_unique(self):
        names = ["Grade 1", "1st line", "Quote", "性別", "x" * 50, "x" * 51, "Grade-1", "N8601 dates", "*/ %run;"]
        self.assertEqual(self.names(*map(codelist, names)),
                         ["$GRADE_1F", "$_1ST_LINE", "$QUOTEF", "$CL_OWN", "$" + "X" * 30, "$" + "X" * 20 + "_2F",
                          "$GRADE_1_2F", "$_N8601_DATES_2F", "$RUN"])
        self.assertEqual(self.names(codelist("Month", [("1", "a")], "integer"), codelist("Month")), ["MONTHF", "$MONTH"])

    def test_a_given_name_wins_if_sas_allows_it(self):
        given = [None, "$YN", "Arm.", "$yn", "$FMT1", "$CHAR"]
        self.assertEqual(self.names(*(codelist("YN", sas_name=name) for name in given)),
                         ["$YN_2F", "$YN", "$Arm", "$YN_3F", "$FMT1F", "$CHARF"])
        self.assertEqual(re.findall(r'because "\S+" (.*)', self.warnings), ["is taken", "ends in a digit", "is one of SAS's own"])
        self.assertEqual(self.names(codelist("N", [("1", "a")], "integer", "$NUMBER")), ["NUMBER"])
        self.assertIn("a name for a character format", self.warnings)

    def test_text_stays_text(self):
        terms = [("OTHER", "It's &x; %y"), ("", "two\n   lines"), ("a\tb", "/* µ */")]
        self.assertEqual(self.formats(codelist("T", terms))[0][1],
                         ["'OTHER' = 'It''s &x; %y'", "' ' = 'two lines'", "'610962'x = '/* µ */'"])

    def test_values_that_sas_finds_equal_appear_once(self):
        numbers = codelist("N", [("+1", "a"), ("1.0", "b"), ("-2", "c"), (".", "d")], "float")
        self.assertEqual(self.formats(numbers, codelist("T", [("A", "a"), ("A ", "b")])),
                         [("N", ["1 = 'a'", "-2 = 'c'", ". = 'd'"]), ("$T", ["'A' = 'a'"])])
        self.assertEqual(self.warnings.count("repeats an earlier value"), 2)

    def test_text_in_a_list_of_numbers_makes_a_character_format(self):
        self.assertEqual(self.formats(codelist("N", [("1", "a"), ("LOW", "b")], "integer")), [("$N", ["'1' = 'a'", "'LOW' = 'b'"])])
        self.assertIn('"LOW" is not a number', self.warnings)

    def test_lines_stay_within_the_limit(self):
        self.formats(codelist("T", [("'" * 4000, "'" * 40000), ("x" * 40000, "a")]))
        self.assertLessEqual(max(map(len, self.text.splitlines())), 32767)
        self.assertIn("options noquotelenmax;", self.text)
        self.assertRegex(self.warnings, "is cut to 12000 bytes.*\n.*is too long")


class Templates(SasCase):
    def templates(self, *replacements, name="sdtm-2.1"):
        return self.code("sas-templates", self.write("define.xml", edit(clean(name), *replacements)))

    def test_types_lengths_and_labels(self):
        code = self.templates('DataType="date"', 'DataType="datetime"')
        self.assertIn("create table DM (LABEL='Demographics') (\n    STUDYID CHAR(7) LABEL='Study Identifier',\n", code)
        for column in ("RFSTDTC CHAR(19)", "AESTDTC CHAR(10)", "AGE NUM"):
            self.assertIn(f"    {column} LABEL=", code)
        self.assertEqual(self.warnings, "")

    def test_order_numbers_decide_the_order(self):
        code = self.templates('"IT.STUDYID" OrderNumber="1"', '"IT.STUDYID" OrderNumber="99"')
        self.assertRegex(code, r"Demographics'\) \(\n    DOMAIN [^;]*STUDYID.*\n  \);")

    def test_unusable_lengths_get_a_default_and_a_warning(self):
        for length, expected in (("", 200), ('Length="0"', 200), ('Length="40000"', 32767)):
            self.assertIn(f"STUDYID CHAR({expected})", self.templates('Length="7"', length))
            self.assertEqual(self.warnings.count(f"gets {expected}"), 1)

    def test_labels_are_quoted_and_cut_between_characters(self):
        code = self.templates(">Demographics<", ">It's &amp;x %y<", ">Study Identifier<", ">x" + "é" * 200 + "<")
        self.assertIn("(LABEL='It''s &x %y')", code)
        self.assertIn("LABEL='x" + "é" * 127 + "'", code)
        self.assertIn("cut to 256 bytes", self.warnings)

    def test_names_are_made_legal(self):
        code = self.templates('Name="AGE"', 'Name="Age (y)"', 'Name="SEX"', 'Name="CASE"', 'Name="AGEU" SASFieldName="AGEU"', 'Name="a;b"',
                              'Name="AE" SASDatasetName="AE"', 'Name="dm"', 'Name="VS" SASDatasetName="VS"', 'Name="_null_"',
                              "<def:Class ", '<ItemRef ItemOID="IT.DM.SUBJID" Mandatory="No"/><def:Class ')
        for piece in ("    AGE NUM", "    'CASE'n CHAR", "    A_B CHAR", "table DM_2 ", "table NULL ", "    SUBJID "):
            self.assertEqual(code.count(piece), 1, piece)
        self.assertEqual(len(self.warnings.splitlines()), 5)

    def with_format(self, variable, given):
        code = self.templates(f'Name="{variable}"', f'Name="{variable}" def:DisplayFormat="{given}"')
        return re.search(rf"\n    {variable} .*'(.*),", code)[1]

    def test_a_display_format_that_sas_has_is_attached(self):
        for given in ("8.1", "3", "date9.", "DATE11.", "YYMMDDN8.", "B8601DZ16.", "E8601DT", "e8601dt26.6", "DATETIME22.3", "COMMA.2", "BEST32."):
            self.assertEqual((self.with_format("AGE", given), self.warnings), (f" FORMAT={given}{'' if '.' in given else '.'}", ""))
        for given in ("$3.", "$CHAR200.", "$UPCASE."):
            self.assertEqual((self.with_format("SUBJID", given), self.warnings), (f" FORMAT={given}", ""))

    def test_any_other_is_left_out_with_a_warning(self):
        for given, cause in (
            *((name, "none of the formats") for name in ("OWN.", "8.;run", "MMDDYYYY10.", "E8601DATE.", "YYQX.", ".", "8.-1")),
            ("DATE12.", "DATE takes a width from 5 to 11"),
            ("date4.", "DATE takes a width from 5 to 11"),
            ("DDMMYYN10.", "from 2 to 8"),
            ("E8601DA9.", "only a width of 10"),
            ("B8601.", "none of the formats"),
            ("33.", "from 1 to 32"),
            ("0.", "from 1 to 32"),
            ("9" * 30, "from 1 to 32"),
            ("DATE9.2", "no decimals"),
            ("E8601TM15.7", "at most 6 decimals"),
            ("5.10", "fewer than its width"),
            ("TIME5.5", "fewer than its width"),
            ("$3.", "it is for text"),
        ):
            self.assertEqual(self.with_format("AGE", given), "")
            self.assertRegex(self.warnings, f'the format "{re.escape(given)}" of variable DM.AGE is left out, because .*{cause}')
        for given in ("8.1", "$40000.", "$DATE."):
            self.assertEqual(self.with_format("SUBJID", given), "")
            self.assertIn("is left out", self.warnings)

    def test_a_date_with_a_sas_format_is_a_number_only_in_adam(self):
        date = ('Name="RFSTDTC"', 'Name="TRTSDT" def:DisplayFormat="DATE9."')
        self.assertIn("TRTSDT CHAR(10)", self.templates(*date, name="sdtm-1.0"))
        self.assertIn("TRTSDT NUM", self.templates(*date, "CDISC SDTM", "CDISC ADaM", name="sdtm-1.0"))


class WholeFiles(SasCase):
    def check(self, paths):
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path.name):
                self.code("sas-formats", path)
                tables = self.code("sas-templates", path).count("\n  create table ")
                self.assertEqual(tables + self.warnings.count("has no variables"), path.read_bytes().count(b"</ItemGroupDef>"))

    def test_our_own_defines(self):
        self.check(list(CLEAN.values()))

    @needs_shared
    def test_the_corpus(self):
        self.check(sorted((SHARED / "corpus").glob("[12].*.xml")))
