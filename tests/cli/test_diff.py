"""--diff: each kind of change, and what is none."""

import re

from diff_support import DiffCase, brief
from support import SHARED, clean, edit, element, needs_shared

HEIGHT = 'VS VSORRES VSTESTCD = "HEIGHT"'
MILD = '<EnumeratedItem CodedValue="MILD"'
SEQ_TEXT = "Counts each subject's rows from 1, in the order of the keys."


def described(text):
    return f"<Description><TranslatedText>{text}</TranslatedText></Description>"


def check(variable, comparator, *values):
    tests = "".join(f"<CheckValue>{value}</CheckValue>" for value in values)
    return f'<RangeCheck def:ItemOID="IT.VS.{variable}" Comparator="{comparator}" SoftHard="Soft">{tests}</RangeCheck>'


def with_clause(*checks):
    """The example, with these conditions for the first value."""
    clause = element(clean(), '<def:WhereClauseDef OID="WC.VS.HEIGHT"')
    return edit(clean(), clause, f'<def:WhereClauseDef OID="WC.VS.HEIGHT">{"".join(checks)}</def:WhereClauseDef>')


def with_copy(text, start, *replacements):
    """Adds an edited copy of an element after it."""
    original = element(text, start)
    return edit(text, original, original + edit(original, *replacements))


def without(text, *starts):
    for start in starts:
        text = edit(text, element(text, start), "")
    return text


class Study(DiffCase):
    def test_nothing(self):
        self.assertEqual(self.edited(), [])
        self.assertTrue(self.shown(clean(), clean()).endswith("\nNo changes\n"))

    def test_its_names_and_its_version(self):
        self.assertEqual(
            self.edited("<ProtocolName>LUM-201", "<ProtocolName>LUM-202", '"2.1.0"', '"2.1.7"'),
            [
                ("changed study LUM-201", "Define-XML version", "2.1.0", "2.1.7"),
                ("changed study LUM-201", "protocol name", "LUM-201", "LUM-202"),
            ],
        )

    def test_a_standard_changes_once(self):
        (change,) = self.changes(clean(), edit(clean(), 'Version="3.4"', 'Version="3.3"'))
        self.assertEqual(brief(change), ("changed standard SDTMIG", "version", "3.4", "3.3"))
        self.assertEqual(change["used_by"], ["AE", "DM", "SUPPDM", "VS"])
        self.assertEqual(
            self.edited('"SDTM-IG"', '"SEND-IG"', name="sdtm-2.0"),
            [("changed standard SEND-IG", "name", "SDTM-IG", "SEND-IG")],
        )

    def test_a_document_changes_once(self):
        self.assertEqual(self.edited('"acrf.pdf"', '"crf.pdf"'), [("changed document crf.pdf", "file", "acrf.pdf", "crf.pdf")])
        self.assertEqual(
            self.briefs(clean(), clean().replace("def:AnnotatedCRF", "def:SupplementalDoc")),
            [("changed document acrf.pdf", "listed as", "annotated CRF", "supplemental document")],
        )

    def test_extensions(self):
        def extended(prefix, value, oid):
            extension = f'<{prefix}:Source xmlns:{prefix}="urn:v" {prefix}:Table="{value}" ItemOID="{oid}"/>'
            return edit(clean(), '<CodeListRef CodeListOID="CL.SEX"/>', '<CodeListRef CodeListOID="CL.SEX"/>' + extension)

        old = extended("v", "raw", "IT.DM.AGE")
        self.assertEqual(self.briefs(old, extended("w", "raw", "IT.DM.AGE").replace("IT.DM.AGE", "A")), [])
        for new in (extended("v", "edc", "IT.DM.AGE"), extended("v", "raw", "IT.DM.SEX"), clean()):
            self.assertEqual([change[:2] for change in self.briefs(old, new)], [("changed variable DM SEX", "v:Source")])


class Datasets(DiffCase):
    def test_a_dataset_is_one_change(self):
        """Though what only it used may stay behind."""
        smaller = without(clean(), '<ItemGroupDef OID="IG.SUPPDM"')
        self.assertEqual(self.briefs(clean(), smaller), ["removed dataset SUPPDM"])
        smaller = without(smaller, '<MethodDef OID="MT.SAFETY"', '<def:ValueListDef OID="VL.SUPPDM.QVAL"')
        (change,) = self.changes(smaller, clean())
        self.assertEqual((brief(change), change["new"]), ("added dataset SUPPDM", "Supplemental Qualifiers for DM"))
        self.assertIn({"field": "variables", "value": "STUDYID, RDOMAIN, USUBJID, QNAM, QLABEL, QVAL"}, change["details"])

    def test_keys(self):
        self.assertEqual(
            self.edited('KeySequence="3"', 'KeySequence="5"'),
            [("changed dataset AE", "keys", "STUDYID, USUBJID, AEDECOD, AESTDTC", "STUDYID, USUBJID, AESTDTC, AEDECOD")],
        )
        self.assertEqual(self.edited('KeySequence="4"', 'KeySequence="9"'), [])

    def test_an_inserted_variable_moves_no_other(self):
        new = re.sub(r'OrderNumber="(\d+)"', r'OrderNumber="\g<1>0"', clean())
        new = with_copy(new, '<ItemRef ItemOID="IT.DM.SUBJID"', "DM.SUBJID", "VS.VISITNUM", '"40"', '"15"')
        self.assertEqual(self.briefs(clean(), new), ["added variable DM VISITNUM"])

    def test_the_order_of_variables(self):
        ((place, field, old, new),) = self.edited('"IT.DM.SEX" OrderNumber="8"', '"IT.DM.SEX" OrderNumber="0"')
        self.assertEqual((place, field), ("changed dataset DM", "order of variables"))
        self.assertEqual(new, "SEX, " + old.replace("SEX, ", ""))
        sex = element(clean(), '<ItemRef ItemOID="IT.DM.SEX"')
        self.assertEqual(self.edited(sex, "", '<ItemRef ItemOID="IT.DM.SUBJID"', sex + '<ItemRef ItemOID="IT.DM.SUBJID"'), [])

    def test_another_name_is_another_variable(self):
        self.assertEqual(self.edited('Name="AGE"', 'Name="YEARS"'), ["removed variable DM AGE", "added variable DM YEARS"])
        self.assertEqual(self.edited('Name="AGE"', 'Name="Age"'), [("changed variable DM Age", "name", "AGE", "Age")])

    def test_letter_case_changes_no_key_and_no_clause(self):
        changes = self.edited(' Name="VSTESTCD"', ' Name="vstestcd"')
        self.assertEqual(changes, [("changed variable VS vstestcd", "name", "VSTESTCD", "vstestcd")])

    def test_which_page_has_which_title(self):
        def titled(first, second):
            pages = f'<def:PDFPageRef PageRefs="{first}" Title="Start"/><def:PDFPageRef PageRefs="{second}" Title="End"/>'
            return edit(clean(), element(clean(), "<def:PDFPageRef "), pages)

        for new, change in (
            (titled(5, 1), ("pages by title", "End: 5, Start: 1", "End: 1, Start: 5")),
            (titled(1, 7), ("pages", "1, 5", "1, 7")),
        ):
            self.assertEqual(self.briefs(titled(1, 5), new), [("changed variable DM SUBJID", *change)])

    def test_sharing_an_item(self):
        (change,) = self.changes(clean(), edit(clean(), 'Length="11"', 'Length="12"'))
        self.assertEqual(brief(change), ("changed variable AE USUBJID", "length", "11", "12"))
        self.assertEqual(change["used_by"], ["AE.USUBJID", "DM.USUBJID", "SUPPDM.USUBJID", "VS.USUBJID"])
        for length, changes in (("011", []), ("12", [("changed variable DM USUBJID", "length", "11", "12")])):
            own = with_copy(clean(), '<ItemDef OID="IT.USUBJID"', "IT.USUBJID", "OWN", '"11"', f'"{length}"')
            self.assertEqual(self.briefs(clean(), edit(own, 'ItemOID="IT.USUBJID"', 'ItemOID="OWN"')), changes)

    def test_origins_and_pages(self):
        self.assertEqual(
            self.edited('PageRefs="1"', 'PageRefs="4 1 2"'), [("changed variable DM SUBJID", "pages", "1", "1-2, 4")]
        )
        listed = edit(clean(), 'PageRefs="1"', 'PageRefs="3 2 1"')
        self.assertEqual(self.briefs(listed, edit(clean(), 'PageRefs="1"', 'FirstPage="1" LastPage="3"')), [])
        self.assertEqual(
            self.edited('<def:Origin Type="Collected"', '<def:Origin Type="Assigned"/><def:Origin Type="Collected"'),
            [("changed variable DM SUBJID", "origin", None, "Assigned")],
        )
        self.assertEqual(
            self.edited(element(clean(), '<def:Origin Type="Collected"'), '<def:Origin Type="Collected" Source="Investigator"/>'),
            [("changed variable DM SUBJID", "document and pages", "acrf.pdf; pages: 1", None)],
        )

    def test_translations_and_aliases(self):
        self.assertEqual(
            self.edited(
                '<TranslatedText xml:lang="en">Age<', '<TranslatedText xml:lang="ja">年齢</TranslatedText><TranslatedText>Age<'
            ),
            [("changed variable DM AGE", "label (ja)", None, "年齢")],
        )
        self.assertEqual(
            self.edited('Name="Demographics"', 'Name="Subjects"'),
            [("changed dataset SUPPDM", "alias (DomainDescription)", "Demographics", "Subjects")],
        )


class Values(DiffCase):
    def test_a_field(self):
        self.assertEqual(
            self.edited('SignificantDigits="1"', 'SignificantDigits="2"'),
            [(f"changed value {HEIGHT}", "significant digits", "1", "2")],
        )

    def test_clauses_of_one_meaning(self):
        code, visit = check("VSTESTCD", "IN", "A", "B"), check("VISITNUM", "NE", "1")
        same = with_clause(check("VISITNUM", "NOTIN", "1"), check("VSTESTCD", "IN", "B", "A", "B"))
        self.assertEqual(self.briefs(with_clause(code, visit), same), [])
        either = with_copy(clean(), '<def:WhereClauseRef WhereClauseOID="WC.VS.HEIGHT"', "HEIGHT", "SYSBP")
        self.assertEqual(self.briefs(either, with_clause(check("VSTESTCD", "IN", "SYSBP", "HEIGHT"))), [])

    def test_other_conditions(self):
        where = 'VISITNUM > "1" and VSTESTCD = "HEIGHT"'
        self.assertEqual(
            self.briefs(clean(), with_clause(check("VSTESTCD", "EQ", "HEIGHT"), check("VISITNUM", "GT", "1"))),
            [(f"changed value VS VSORRES {where}", "where", 'VSTESTCD = "HEIGHT"', where)],
        )

    def test_whose_variables_are_tested(self):
        """Also in alternatives that are joined, and where the datasets stay the same."""
        old = edit(clean(), '<ItemRef ItemOID="IT.DM.SEX"', '<ItemRef ItemOID="DM.VSTESTCD"/><ItemRef ItemOID="IT.DM.SEX"')
        old = with_copy(old, '<ItemDef OID="IT.VS.VSTESTCD"', "IT.VS.VSTESTCD", "DM.VSTESTCD")
        height = check("VSTESTCD", "EQ", "HEIGHT")
        either = '<def:WhereClauseRef WhereClauseOID="WC.VS.HEIGHT"/>'
        joined = edit(old, either, either + either.replace("WC.VS.HEIGHT", "TALL"))
        joined = edit(
            joined,
            "<ItemGroupDef ",
            f'<def:WhereClauseDef OID="TALL">{height.replace("HEIGHT", "TALL")}</def:WhereClauseDef><ItemGroupDef ',
        )
        mixed = edit(
            old, "<RangeCheck ", check("AGE", "GT", "1").replace("VS.", "DM.") + check("VISITNUM", "GT", "1") + "<RangeCheck "
        )
        for text, field in ((joined, "where dataset"), (mixed, "where variables")):
            new = edit(text, 'def:ItemOID="IT.VS.VSTESTCD"', 'def:ItemOID="DM.VSTESTCD"')
            self.assertEqual([change["field"] for change in self.changes(text, new)], [field])

    def test_a_shared_list_comes_once(self):
        unit = element(clean(), '<ItemDef OID="IT.VS.VSORRESU"')
        link = '<def:ValueListRef ValueListOID="VL.VS.VSORRES"/>'
        new = edit(clean(), unit, unit.replace("</ItemDef>", link + "</ItemDef>"))
        self.assertEqual(
            [change["used_by"] for change in self.changes(edit(clean(), link, ""), new)], [["VS.VSORRES", "VS.VSORRESU"]] * 3
        )

    def test_a_value_and_a_whole_list(self):
        self.assertEqual(
            self.briefs(clean(), without(clean(), '<ItemRef ItemOID="IT.VS.VSORRES.HEIGHT"')), [f"removed value {HEIGHT}"]
        )
        self.assertEqual(
            self.briefs(without(clean(), '<def:ValueListRef ValueListOID="VL.SUPPDM.QVAL"'), clean()),
            ['added value SUPPDM QVAL QNAM = "SAFETY"', 'added value SUPPDM QVAL QNAM = "SMOKER"'],
        )

    def test_their_order(self):
        changes = self.edited('HEIGHT" OrderNumber="1"', 'HEIGHT" OrderNumber="7"')
        self.assertEqual([change[:2] for change in changes], [("changed variable VS VSORRES", "order of values")])


class Codelists(DiffCase):
    def test_a_term_changes_once(self):
        (change,) = self.changes(clean(), edit(clean(), ">Yes<", ">Oui<"))
        self.assertEqual(brief(change), ("changed term No Yes Response Y", "decode", "Yes", "Oui"))
        self.assertEqual(
            change["used_by"], ["AE.AESER", 'SUPPDM.QVAL where QNAM = "SAFETY"', 'SUPPDM.QVAL where QNAM = "SMOKER"']
        )

    def test_terms_come_go_and_move(self):
        self.assertEqual(
            self.edited('CodedValue="MODERATE"', 'CodedValue="MEDIUM"'),
            ["removed term Severity MODERATE", "added term Severity MEDIUM"],
        )
        self.assertEqual(
            self.edited('"F" OrderNumber="1"', '"F" OrderNumber="3"'),
            [("changed codelist Sex", "order of terms", "F, M", "M, F")],
        )

    def test_a_new_name(self):
        new = edit(clean(), 'Name="Sex"', 'Name="Gender"', ">Male<", ">Man<").replace("CL.SEX", "CL.GENDER")
        self.assertEqual(
            self.briefs(clean(), new),
            [("changed codelist Gender", "name", "Sex", "Gender"), ("changed term Gender M", "decode", "Male", "Man")],
        )

    def test_another_codelist(self):
        moved = edit(clean(), 'CodeListOID="CL.SEX"', 'CodeListOID="CL.NY"')
        self.assertEqual(self.briefs(clean(), moved), [("changed variable DM SEX", "codelist", "Sex", "No Yes Response")])
        self.assertEqual(self.briefs(clean(), without(moved, '<CodeList OID="CL.SEX"'))[1:], ["removed codelist Sex"])

    def test_lists_of_one_name(self):
        old = edit(clean(), 'Name="Sex"', 'Name="List"', 'Name="Severity"', 'Name="List"')
        severity = element(old, '<CodeList OID="CL.AESEV"')
        new = edit(old, severity, "", "<CodeList ", severity.replace("C41338", "C1") + "<CodeList ")
        self.assertEqual(self.briefs(old, new), [("changed term List MILD", "NCI code", "C41338", "C1")])
        ((_, field, was, now),) = self.briefs(old, edit(old, 'CodeListOID="CL.SEX"', 'CodeListOID="CL.AESEV"'))
        self.assertEqual(field, "codelist")
        self.assertIn("F, M", was)
        self.assertIn("MILD, MODERATE, SEVERE", now)

    def test_a_dictionary(self):
        self.assertEqual(self.edited('"28.0"', '"28.1"'), [("changed dictionary MedDRA", "version", "28.0", "28.1")])


class MethodsAndComments(DiffCase):
    def test_a_method_changes_once(self):
        """Also in 1.0, where it has no name, and under another OID."""
        for name in ("sdtm-2.1", "sdtm-1.0"):
            (change,) = self.changes(clean(name), edit(clean(name), "from 1", "from 0").replace("MT.SEQ", "M7"))
            self.assertEqual((change["kind"], change["field"], change["old"]), ("method", "description", SEQ_TEXT))
            self.assertEqual(change["used_by"], ["AE.AESEQ", "VS.VSSEQ"])

    def test_a_method_that_is_no_longer_shared(self):
        named = edit(clean(), 'Name="Sequence number"', 'Name="Algorithm to derive SEQ"')
        own = with_copy(named, '<MethodDef OID="MT.SEQ"', "MT.SEQ", "MT.AE.AESEQ", "derive SEQ", "derive AE.AESEQ")
        own = edit(own, 'MethodOID="MT.SEQ"', 'MethodOID="MT.AE.AESEQ"')
        self.assertEqual(self.briefs(named, own), [])
        (change,) = self.changes(named, own.replace("from 1", "from 0"))
        self.assertEqual((change["kind"], change["used_by"]), ("method", ["AE.AESEQ", "VS.VSSEQ"]))
        (change,) = self.changes(named, edit(own, "from 1", "from 0"))
        self.assertEqual(brief(change), ("changed variable VS VSSEQ", "method", SEQ_TEXT, SEQ_TEXT.replace("1", "0")))

    def test_twins_of_which_one_is_named_as_its_oid(self):
        def methods(*pairs):
            return "".join(f'<MethodDef OID="{oid}" Name="{name}">{described("Count")}</MethodDef>' for oid, name in pairs)

        def using(first, second, defined):
            rest = without(clean(), '<MethodDef OID="MT.SEQ"').replace("MT.SEQ", first, 1).replace("MT.SEQ", second)
            return edit(rest, "<MethodDef ", defined + "<MethodDef ")

        old = using("MT.N", "B", methods(("MT.N", "N"), ("B", "N")))
        self.assertEqual(self.briefs(old, using("B", "B", methods(("B", "N")))), [])
        both = methods(("A", "One"), ("B", "Two"))
        self.assertEqual(
            self.briefs(using("A", "B", both), using("B", "B", both)),
            [("changed variable AE AESEQ", "method", "One: Count", "Two: Count")],
        )

    def test_indentation_that_counts(self):
        def coded(indentation):
            return edit(
                clean(), "</MethodDef>", f"<FormalExpression>for x in y:\n  a()\n{indentation}b()</FormalExpression></MethodDef>"
            )

        self.assertIn("indentation", self.shown(coded("  "), coded("")))

    def test_an_expression(self):
        old = edit(clean(), "age = floor(", "if x:\n  a = 1\nage = floor(")
        self.assertEqual(self.briefs(old, edit(old, "\n  a = 1\nage", " \n\n      a = 1\n    age")), [])
        changes = self.briefs(old, edit(old, "\n  a = 1\nage", "\n  a = 1\n  age"))
        self.assertEqual([change[:2] for change in changes], [("changed method Age at consent", "expression (SAS 9.4)")])

    def test_a_comment(self):
        (change,) = self.changes(clean(), edit(clean(), "after database", "before database").replace("COM.ARMCD", "C1"))
        self.assertEqual((change["kind"], change["field"], change["used_by"]), ("comment", "text", ["DM.ARMCD"]))
        bare = without(edit(clean(), ' def:CommentOID="COM.ARMCD"', ""), "<def:CommentDef ")
        self.assertEqual(self.briefs(bare, clean()), [("changed variable DM ARMCD", "comment", None, change["old"])])

    def test_the_same_words_in_several_comments_of_1_0(self):
        old = clean("sdtm-1.0").replace('Origin="CRF Page 3"', 'Origin="CRF Page 3" Comment="As measured"')
        (change,) = self.changes(old, old.replace("As measured", "As reported"))
        self.assertEqual((brief(change), len(change["used_by"])), (("changed comment", "text", "As measured", "As reported"), 5))

    def test_unused_ones(self):
        spare = f'<MethodDef OID="M" Name="Spare">{described("One")}</MethodDef>'
        spare += f'<def:CommentDef OID="C">{described("Two")}</def:CommentDef>'
        new = edit(
            clean(),
            "<def:CommentDef ",
            spare + "<def:CommentDef ",
            "<CodeList ",
            '<ItemDef OID="I" Name="NEW" DataType="text"/><CodeList ',
        )
        self.assertEqual(self.briefs(clean(), new), ["added method Spare", "added comment C", "added unused item NEW"])
        self.assertEqual(self.briefs(new, edit(new, ">Two<", ">Three<")), [("changed comment C", "text", "Two", "Three")])


class Results(DiffCase):
    RESULT = "changed result Table 14-2.1 Lumavex against placebo"

    def test_what_is_analysed(self):
        self.assertEqual(
            self.edited(
                'AnalysisVariable ItemOID="IT.ADVS.CHG"',
                'AnalysisVariable ItemOID="IT.ADVS.AVAL"',
                "<CheckValue>Y",
                "<CheckValue>N",
                name="adam-2.1",
            ),
            [
                (self.RESULT, "analysis variable (ADVS)", "CHG", "AVAL"),
                (self.RESULT, "where (ADSL)", 'SAFFL = "Y"', 'SAFFL = "N"'),
            ],
        )

    def test_results_and_displays(self):
        old = clean("adam-2.1")
        more = with_copy(old, "<arm:AnalysisResult ", "AR.14", "AR.15", "against placebo", "by sex")
        self.assertEqual(self.briefs(old, more), ["added result Table 14-2.1 Lumavex by sex"])
        self.assertEqual(self.briefs(old, without(old, "<arm:AnalysisResultDisplays")), ["removed display Table 14-2.1"])


class Versions(DiffCase):
    def test_spellings(self):
        old = edit(clean("adam-2.0"), '"BASIC DATA STRUCTURE"', '"BDS"', '"ADaM-IG"', '"CDISC ADaM"')
        document = self.diff_files(self.write("old.xml", old), self.write("new.xml", clean("adam-2.1")))
        self.assertEqual(
            list(map(brief, document["changes"])),
            [("changed study LUM-201", "Define-XML version", "2.0.0", "2.1.0"), "added standard CDISC/NCI SDTM"],
        )
        self.assertIn("variable origin source", document["not_compared"])

    def test_in_one_version_a_spelling_counts(self):
        self.assertEqual(
            self.edited('"EVENTS"', '"Events"', name="sdtm-2.0"), [("changed dataset AE", "class", "EVENTS", "Events")]
        )

    def test_who_collected_a_value(self):
        def fields(source):
            new = edit(clean(), 'Source="Investigator"', f'Source="{source}"')
            return [change["field"] for change in self.changes(clean("sdtm-2.0"), new) if change["variable"]]

        self.assertEqual((fields("Investigator"), fields("Subject"), fields("Vendor")), ([], [], ["origin source"]))

    def test_1_0_has_the_same_keys_comments_origins_and_values(self):
        def changed(*replacements):
            changes = self.changes(edit(clean("sdtm-1.0"), *replacements), clean())
            return [brief(change) for change in changes if change["variable"] or change["field"] in ("keys", "text")]

        self.assertEqual(changed(), [])
        self.assertEqual(changed('"CRF Page 1"', '"CRF Pages 1, 2"'), [("changed variable DM SUBJID", "pages", "1-2", "1")])
        self.assertEqual(changed('"Height"', '"Size"'), [(f"changed value {HEIGHT}", "label", "Size", "Height")])
        self.assertEqual(
            changed('"STUDYID, USUBJID"', '"USUBJID"'), [("changed dataset DM", "keys", "USUBJID", "STUDYID, USUBJID")]
        )


class Workbooks(DiffCase):
    """As folders of CSV, which need no library."""

    def sheets(self, name, *replacements):
        texts = {
            "Define": "Attribute,Value\nStudyName,S\nProtocolName,S\nStandardName,SDTM-IG\nStandardVersion,3.4\n",
            "Datasets": "Dataset,Label,Class,Structure,Key Variables,Repeating\n"
            "VS,Vital Signs,Findings,One per test,VSTESTCD,Yes\n",
            "Variables": "Order,Dataset,Variable,Label,Data Type,Length,Mandatory,Origin\n"
            "1,VS,VSTESTCD,Test,Char,8,Yes,Assigned\n2,VS,VSORRES,Result,text,20,No,CRF\n",
            "ValueLevel": "Order,Dataset,Variable,Where Clause,Data Type,Length,Mandatory\n"
            '1,VS,VSORRES,"VSTESTCD IN (B, A)",integer,3,No\n',
        }
        for sheet, text in zip(texts, edit("\0".join(texts.values()), *replacements).split("\0")):
            self.write(f"{name}/{sheet}.csv", text)
        return name

    def between(self, old, new):
        return list(map(brief, self.diff_files(old, new)["changes"]))

    def test_against_its_define(self):
        for version in ("2.0", "2.1"):
            self.run_program("export", "define", self.sheets("spec"), "--define-version", version, "-o", "define.xml")
            self.assertEqual(self.between("spec", "define.xml"), [])
            self.assertEqual(
                self.between("define.xml", self.sheets("next", "integer,3", "integer,4")),
                [('changed value VS VSORRES VSTESTCD in ("A", "B")', "length", "3", "4")],
            )

    def test_a_version_that_it_states(self):
        self.run_program("export", "define", self.sheets("spec"), "-o", "define.xml")
        stated = self.sheets("stated", "StudyName", "DefineVersion,2.0\nStudyName")
        self.assertEqual(self.between(stated, "define.xml"), [("changed study S", "Define-XML version", "2.0.0", "2.1.0")])

    def test_a_domain_and_a_sas_name_in_empty_cells_and_in_filled_ones(self):
        self.run_program("export", "define", self.sheets("spec"), "-o", "define.xml")
        define = (self.folder / "define.xml").read_text()
        self.write("new.xml", edit(define, 'Domain="VS"', 'Domain="XX"', 'FieldName="VSTESTCD"', 'FieldName="T"'))
        domain, name = ("changed dataset VS", "domain"), ("changed variable VS VSTESTCD", "SAS name")
        self.assertEqual(self.between("spec", "new.xml"), [(*domain, "VS", "XX"), (*name, "VSTESTCD", "T")])
        for cell, value in (("A", "A"), ("(none)", None)):
            stated = self.sheets(
                "stated", "Repeating", "Repeating,Domain", "VSTESTCD,Yes", f"VSTESTCD,Yes,{cell}",
                "Origin", "Origin,SAS Field Name", "Assigned", f"Assigned,{cell}",
            )
            self.assertEqual(self.between(stated, "new.xml"), [(*domain, value, "XX"), (*name, value, "T")])
        self.write("new.xml", edit(define, ' Domain="VS"', ""))
        self.assertEqual(self.between("spec", "new.xml"), [(*domain, "VS", None)])

    def test_a_domain_that_repeats_the_name(self):
        def sheets(*replacements):
            split = self.sheets("split", *replacements)
            for path in (self.folder / split).iterdir():
                path.write_text(path.read_text().replace("VS,", "VSAB,"))
            return split

        self.run_program("export", "define", sheets(), "-o", "define.xml")
        self.write("new.xml", edit((self.folder / "define.xml").read_text(), 'Domain="VS"', 'Domain="VSAB"'))
        document = self.diff_files("split", "new.xml")
        self.assertEqual((document["changes"], document["not_compared"]), ([], ["dataset domain"]))
        stated = sheets("Repeating", "Repeating,Domain", "VSTESTCD,Yes", "VSTESTCD,Yes,VS")
        self.assertEqual(self.between(stated, "new.xml"), [("changed dataset VSAB", "domain", "VS", "VSAB")])

    def test_a_context_is_compared_or_named(self):
        self.run_program("export", "define", self.sheets("spec"), "-o", "define.xml")
        self.write("new.xml", edit((self.folder / "define.xml").read_text(), '"Submission"', '"Other"'))
        document = self.diff_files("spec", "new.xml")
        self.assertEqual((document["changes"], document["not_compared"]), ([], ["context"]))
        stated = self.sheets("stated", "StudyName", "Context,Submission\nStudyName")
        self.assertEqual(self.between(stated, "new.xml"), [("changed study S", "context", "Submission", "Other")])

    def test_against_another(self):
        self.assertEqual(self.between(self.sheets("old"), self.sheets("new", "Char", "Text", "(B, A)", "(A, B)")), [])
        self.assertEqual(
            self.between("old", self.sheets("new", "StudyName,S", "StudyName,T")), [("changed study T", "study name", "S", "T")]
        )

    def test_faulty_cells(self):
        document = self.diff_files(self.sheets("old"), self.sheets("new", "20,No", "20,Perhaps"))
        self.assertEqual(list(map(brief, document["changes"])), [("changed variable VS VSORRES", "mandatory", "No", "Perhaps")])
        self.assertEqual(document["new"]["faulty_cells"], document["old"]["faulty_cells"] + 1)

    @needs_shared
    def test_real_ones_against_the_defines_made_from_them(self):
        for name, expected in (
            ("pilot3-adam", [("standard", None)]),
            ("pilot6-adam", [("standard", None)]),
            ("tdf-sdtm-2017", [("dataset", "order of variables")]),
        ):
            changes = self.diff_files(SHARED / f"specs/{name}/spec.xlsx", SHARED / f"specs/{name}/define.xml")["changes"]
            self.assertEqual([(change["kind"], change["field"]) for change in changes], expected, name)


class Faults(DiffCase):
    def test_a_reference_to_nothing(self):
        lost = edit(clean(), 'CodeListOID="CL.SEX"', 'CodeListOID="CL.X"')
        self.assertEqual(self.briefs(clean(), lost), [("changed variable DM SEX", "codelist", "Sex", "CL.X (not defined)")])
        self.assertEqual(self.briefs(lost, lost.replace("CL.X", "CL.Y")), [])
        self.assertEqual(
            self.edited('ItemOID="IT.DM.AGE"', 'ItemOID="X"'), ["removed variable DM AGE", "added variable DM X (not defined)"]
        )

    def test_duplicates(self):
        twice = with_copy(clean(), '<ItemRef ItemOID="IT.DM.AGE"')
        self.assertEqual(self.briefs(clean(), twice), ["added variable DM AGE"])
        self.assertEqual(
            self.briefs(twice, edit(twice, '"No" MethodOID="MT.AGE"', '"Yes" MethodOID="MT.AGE"')),
            [("changed variable DM AGE", "mandatory", "No", "Yes")],
        )
        self.assertEqual(
            self.briefs(clean(), with_copy(clean(), '<ItemDef OID="IT.DM.AGE"', '"3"', '"4"')), ["added unused item AGE"]
        )

    def test_loops(self):
        looped = edit(
            clean(),
            '<def:CommentDef OID="COM.ARMCD"', '<def:CommentDef OID="COM.ARMCD" def:CommentOID="COM.ARMCD"',
            'SignificantDigits="1">', 'SignificantDigits="1"><def:ValueListRef ValueListOID="VL.VS.VSORRES"/>',
        )  # fmt: skip
        self.assertEqual(self.briefs(looped, looped), [])
        self.assertEqual([change[1] for change in self.briefs(clean(), looped)], ["value list", "comment"])

    def test_a_define_with_nothing_in_it(self):
        empty = without(clean(), "<Study ")
        self.assertEqual(self.briefs(empty, empty), [])
        self.assertIn("added dataset AE", self.briefs(empty, clean()))


class WorstCases(DiffCase):
    """Each would take minutes, or gigabytes, if it took quadratic time."""

    MANY = 20_000

    def repeated(self, pattern, order=1, times=MANY):
        return "".join(pattern.replace("#", str(number)) for number in range(times)[::order])

    def test_many_of_one_name_in_another_order(self):
        def define(order):
            refs = self.repeated('<ItemRef ItemOID="I#" MethodOID="M#" Mandatory="No"/>', order)
            items = self.repeated('<ItemDef OID="I#" Name="V" DataType="text" Length="1#"/>')
            methods = self.repeated(f'<MethodDef OID="M#" Name="M">{described(f"# {order}")}</MethodDef>', order)
            return edit(
                clean(),
                "<def:Class ",
                refs + "<def:Class ",
                "<CodeList ",
                items + "<CodeList ",
                "<MethodDef ",
                methods + "<MethodDef ",
            )

        kinds = [change["kind"] for change in self.changes(define(1), edit(define(-1), 'ItemOID="I7"', 'ItemOID="IT.DM.AGE"'))]
        self.assertEqual(kinds.count("method"), self.MANY)

    def test_a_large_item_and_a_long_list_that_many_share(self):
        aliases = self.repeated('<Alias Context="#" Name="A"/>')
        terms = self.repeated('<EnumeratedItem CodedValue="#"/>')
        datasets = self.repeated('<ItemGroupDef OID="D#" Name="D#"><ItemRef ItemOID="IT.AE.AESEV"/></ItemGroupDef>')
        link = '<CodeListRef CodeListOID="CL.AESEV"/>'
        old = edit(clean(), link, link + aliases, MILD, terms + MILD, "<ItemDef ", datasets + "<ItemDef ")
        changes = self.changes(old, edit(old, 'Context="5"', 'Context="x"', "C41338", "C1"))
        self.assertEqual(
            [(change["kind"], len(change["used_by"])) for change in changes],
            [("variable", self.MANY + 1), ("term", self.MANY + 1)],
        )

    def test_many_changes_to_a_codelist_with_many_users(self):
        datasets = self.repeated('<ItemGroupDef OID="D#" Name="D#"><ItemRef ItemOID="IT.AE.AESEV"/></ItemGroupDef>')
        old = edit(clean(), "<ItemDef ", datasets + "<ItemDef ")
        changes = self.changes(old, edit(old, MILD, self.repeated('<EnumeratedItem CodedValue="#"/>') + MILD))
        self.assertEqual({(len(change["used_by"]), change["user_count"]) for change in changes}, {(10, self.MANY + 1)})

    def with_variables(self, times, item, more):
        refs = self.repeated('<ItemRef ItemOID="I#"/>', times=times)
        dataset = f'<ItemGroupDef OID="D" Name="D">{refs}</ItemGroupDef>'
        return edit(clean(), "<ItemDef ", dataset + self.repeated(item, times=times) + more + "<ItemDef ")

    def test_many_changes_behind_a_list_that_many_share(self):
        times = 2000
        values = self.repeated('<ItemRef ItemOID="W#"/>', times=times)
        more = f'<def:ValueListDef OID="L">{values}</def:ValueListDef>' + self.repeated(
            '<ItemDef OID="W#" Name="W#" def:CommentOID="C#"/>'
            '<def:CommentDef OID="C#"><Description><TranslatedText>Before #</TranslatedText></Description></def:CommentDef>',
            times=times,
        )
        old = self.with_variables(times, '<ItemDef OID="I#" Name="V#"><def:ValueListRef ValueListOID="L"/></ItemDef>', more)
        # This variable uses the first comment in two ways, and is still one user.
        old = edit(old, 'Name="V1"', 'Name="V1" def:CommentOID="C0"')
        new = old.replace(">Before ", ">After ")
        changes = self.changes(old, new)
        self.assertEqual([change["user_count"] for change in changes], [times + 1] * times)
        self.assertLess(sum(len(change["used_by"]) for change in changes), 100 * times)
        self.assertEqual(changes[0]["used_by"][:4], ["D.V0", "D.V0 where (no condition) W0", "D.V1", "D.V10"])
        self.assertIn(f"and {times + 1 - 6} more", " ".join(self.shown(old, new).split()))

    def test_a_long_comment_for_many_variables(self):
        times, text = 1000, "word " * 4000 + "end"
        item = '<ItemDef OID="I#" Name="V#" def:CommentOID="C"/>'
        description = f"<Description><TranslatedText>{text}</TranslatedText></Description>"
        comment = f'<def:CommentDef OID="C">{description}</def:CommentDef>'
        new = self.with_variables(times, item, comment)
        for old in (self.with_variables(times, '<ItemDef OID="I#" Name="V#"/>', ""), self.with_variables(0, item, "")):
            texts = [change["new"] if change["field"] else change["details"][0]["value"] for change in self.changes(old, new)]
            self.assertEqual(texts, [text] + [text[:100] + "… (in full at D.V0)"] * (times - 1))
        few = self.changes(self.with_variables(3, '<ItemDef OID="I#" Name="V#"/>', ""), self.with_variables(3, item, comment))
        self.assertEqual([change["new"] for change in few], [text] * 3)

    def test_long_texts_with_nothing_or_half_in_common(self):
        old = edit(clean(), "first dose", "a b " * 200_000)
        for words in ("c d ", "a c "):
            self.assertLess(len(self.shown(old, edit(clean(), "first dose", words * 200_000))), 3000)
