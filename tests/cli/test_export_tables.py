"""The review tables, as CSV files and as a workbook."""

import csv
import shutil
import unittest
import xml.etree.ElementTree as ElementTree
import zipfile

from support import CLEAN, SHARED, Case, clean, edit, element, needs_shared

try:
    import openpyxl
except ImportError:
    openpyxl = None

csv.field_size_limit(2**30)
LABEL = ">Study Identifier<"
HEIGHT_CLAUSE = '<def:WhereClauseRef WhereClauseOID="WC.VS.HEIGHT"/>'


def find(rows, **cells):
    (row,) = [row for row in rows if cells.items() <= row.items()]
    return row


def local_name(node):
    return node.tag.rpartition("}")[2]


class TableCase(Case):
    def export(self, path):
        shutil.rmtree(self.folder / "out", ignore_errors=True)
        self.warnings = self.run_program("export", "tables", path, "-o", "out", expect=0).err
        tables = {}
        for file in (self.folder / "out").iterdir():
            with file.open(encoding="utf-8", newline="") as stream:
                tables[file.stem] = list(csv.DictReader(stream))
        return tables

    def tables(self, text):
        return self.export(self.write("define.xml", text))

    def assert_cells(self, row, **cells):
        self.assertEqual({column: row[column] for column in cells}, cells)


class Cells(TableCase):
    def test_references_are_resolved(self):
        tables = self.tables(clean())
        self.assertEqual(self.warnings, "")
        self.assertFalse({"analysis_results", "unused_items", "other_metadata"} & set(tables))
        self.assert_cells(tables["study"][0], study="LUM-201", define_version="2.1.0")
        self.assert_cells(tables["datasets"][1], dataset="AE", label="Adverse Events", order="2", file="ae.xpt",
                          keys="STUDYID USUBJID AEDECOD AESTDTC", standard="SDTMIG 3.4", **{"class": "EVENTS"})
        variables = tables["variables"]
        self.assert_cells(find(variables, variable="AGE"), method_type="Computation", origin="Derived",
                          formal_expression="age = floor(yrdif(brthdt, rficdt));")
        self.assert_cells(find(variables, variable="SEX"), codelist="CL.SEX", codelist_name="Sex", pages="1",
                          origin_source="Investigator", origin_documents="acrf.pdf 1")
        self.assertIn("randomisation list", find(variables, variable="ARMCD")["comment"])
        self.assert_cells(find(tables["codelists"], value="F"), decode="Female", codelist_code="C66731", term_code="C16576")
        self.assert_cells(find(tables["codelists"], codelist="CL.MEDDRA"), dictionary="MedDRA", version="28.0")
        self.assert_cells(find(tables["documents"], file="acrf.pdf"), annotated_crf="Yes", dataset="")

    def test_every_version_gives_the_same_answers(self):
        for name in ("sdtm-1.0", "sdtm-2.0", "sdtm-2.1"):
            with self.subTest(name):
                tables = self.export(CLEAN[name])
                self.assert_cells(tables["datasets"][0], label="Demographics", keys="STUDYID USUBJID")
                self.assertEqual(find(tables["variables"], dataset="DM", variable="USUBJID")["key_sequence"], "2")
                self.assertTrue(find(tables["variables"], variable="AGE")["method"])
                self.assert_cells(tables["values"][0], dataset="VS", where='VSTESTCD EQ "HEIGHT"', pages="3")

    def test_where_clauses_in_words(self):
        check = ('<RangeCheck def:ItemOID="IT.VS.VSORRESU" Comparator="IN" SoftHard="Soft">'
                 '<CheckValue>cm</CheckValue><CheckValue>a "b"</CheckValue></RangeCheck>')
        text = edit(clean(), "</RangeCheck>", "</RangeCheck>" + check)
        both = '(VSTESTCD EQ "HEIGHT") AND (VSORRESU IN ("cm","a ""b"""))'
        self.assertEqual(self.tables(text)["values"][0]["where"], both)
        text = edit(text, HEIGHT_CLAUSE, HEIGHT_CLAUSE + HEIGHT_CLAUSE.replace("HEIGHT", "WEIGHT"))
        self.assertEqual(self.tables(text)["values"][0]["where"], f'({both}) OR (VSTESTCD EQ "WEIGHT")')

    def test_a_list_of_1_0_on_the_result_or_within_a_list(self):
        ref = '<def:ValueListRef ValueListOID="VL.VS.VSORRES"/>'
        text = clean("sdtm-1.0")
        result, height = (element(text, f'<ItemDef OID="IT.VS.{oid}"') for oid in ("VSORRES", "VSORRES.HEIGHT"))
        inner = '<def:ValueListDef OID="VL.VSORRESU"><ItemRef ItemOID="CM" Mandatory="No"/></def:ValueListDef>'
        text = edit(text, ref, "", result, f"{result[:-2]}>{ref}</ItemDef>", "<def:ValueListDef", inner + "<def:ValueListDef",
                    height, f'{height[:-2]}><def:ValueListRef ValueListOID="VL.VSORRESU"/></ItemDef><ItemDef OID="CM" Name="cm"/>')
        values = self.tables(text)["values"]
        self.assert_cells(find(values, name="SYSBP"), variable="VSORRES", where='VSTESTCD EQ "SYSBP"')
        self.assertEqual(find(values, name="cm")["where"], '(VSTESTCD EQ "HEIGHT") AND (VSORRESU EQ "cm")')

    def test_a_list_of_1_0_in_adam_is_one_of_parameters(self):
        text = edit(clean("sdtm-1.0"), 'Name="VSSEQ"', 'Name="PARAMCD"', '<CodeListRef CodeListOID="CL.VSTESTCD"/>', "")
        self.assertEqual(self.tables(text)["values"][0]["where"], 'PARAMCD EQ "HEIGHT"')

    def test_a_shared_value_list_names_all_its_variables(self):
        text = edit(clean(), "<def:Class ", '<ItemRef ItemOID="IT.VS.VSORRES" Mandatory="No"/><def:Class ')
        self.assert_cells(self.tables(text)["values"][0], dataset="DM", also_in="VS.VSORRES")

    def test_an_unresolved_reference_leaves_cells_empty_and_is_kept(self):
        tables = self.tables(edit(clean(), 'CodeListOID="CL.SEX"', 'CodeListOID="CL.GONE"',
                                  HEIGHT_CLAUSE, HEIGHT_CLAUSE + HEIGHT_CLAUSE.replace("HEIGHT", "GONE")))
        self.assert_cells(find(tables["variables"], variable="SEX"), codelist="", codelist_name="")
        self.assertEqual(tables["values"][0]["where"], "")
        self.assertIn('variable DM.SEX refers to the codelist "CL.GONE"', self.warnings)
        self.assert_cells(find(tables["other_metadata"], value="CL.GONE"), part_of="variable DM.SEX", attribute="CodeListOID")

    def test_values_that_the_schema_rejects_are_shown(self):
        tables = self.tables(edit(clean(), 'DataType="text" Length="7"', 'DataType="Char" Length="$7"', 'PageRefs="1"', 'PageRefs="1, iv"'))
        self.assert_cells(tables["variables"][0], type="Char", length="$7")
        self.assertEqual(find(tables["variables"], variable="SUBJID")["pages"], "1, iv")

    def test_text_survives_and_stays_text(self):
        tables = self.tables(edit(clean(), LABEL, '>=1+1, "µ"\nnext<', 'CodedValue="F"', 'CodedValue="-1.50"'))
        self.assertEqual(tables["variables"][0]["label"], '\'=1+1, "µ"\nnext')
        self.assertEqual(find(tables["codelists"], decode="Female")["value"], "-1.50")

    def test_what_has_no_column_is_listed(self):
        text = edit(clean(), "<Decode>", '<Decode><TranslatedText xml:lang="ja">女性</TranslatedText>',
                    "<CodeList ", '<ItemDef OID="IT.X" Name="X" DataType="text" xmlns:v="urn:v" v:core="Perm"/><CodeList ')
        tables = self.tables(text)
        self.assertEqual([row["value"] for row in tables["other_metadata"]], ["Perm", "ja", "女性"])
        self.assertEqual([row["name"] for row in tables["unused_items"]], ["X"])
        self.assertEqual(find(tables["codelists"], value="F")["decode"], "Female")


class Completeness(TableCase):
    def check(self, path):
        """Against another parser: the tables have a row for each element, and every value."""
        tables = self.export(path)
        nodes = list(ElementTree.parse(path).iter())

        def count(parents, *children):
            return sum(local_name(child) in children for node in nodes if local_name(node) in parents.split() for child in node)

        expected = {
            "datasets": count("MetaDataVersion", "ItemGroupDef"),
            "variables": count("ItemGroupDef", "ItemRef"),
            "values": count("ValueListDef", "ItemRef"),
            "where_clauses": count("WhereClauseDef", "RangeCheck"),
            "codelists": count("CodeList", "CodeListItem", "EnumeratedItem", "ExternalCodeList"),
            "methods": count("MetaDataVersion", "MethodDef", "ComputationMethod"),
            "comments": count("MetaDataVersion", "CommentDef"),
            "documents": count("MetaDataVersion ItemGroupDef", "leaf"),
            "standards": count("Standards", "Standard") or 1,
            "analysis_results": count("ResultDisplay", "AnalysisResult"),
        }
        self.assertEqual({name: len(tables.get(name, [])) for name in expected}, expected)

        cells = {cell.strip() for rows in tables.values() for row in rows for cell in row.values()}
        everything = "\0".join(cells)
        # These are in the tables in another form: as what they refer to, or rewritten.
        rewritten = ("}lang", "}schemaLocation", "}DomainKeys", "PageRefs")
        values = {(node.text or "").strip() for node in nodes}
        values |= {value.strip() for node in nodes for name, value in node.attrib.items() if not name.endswith(rewritten)}
        values -= cells | {"PhysicalRef", "NamedDestination", "nci:ExtCodeID"}
        # That parser believes a wrong encoding declaration, which we see through.
        values = filter(str.isascii, values)
        self.assertEqual([v for v in values if v not in everything and v.replace('"', '""') not in everything], [])

    def test_our_own_defines(self):
        for name, path in CLEAN.items():
            with self.subTest(name):
                self.check(path)

    @needs_shared
    def test_the_corpus(self):
        paths = sorted((SHARED / "corpus").glob("[12].*.xml"))
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path.name):
                self.check(path)


@unittest.skipUnless(openpyxl, "openpyxl is not installed")
class Workbook(TableCase):
    def workbook(self, text, name="out.xlsx"):
        result = self.run_program("export", "xlsx", self.write("define.xml", text), "-o", name)
        if "a workbook needs libxlsxwriter" in result.err:
            self.skipTest("libxlsxwriter is absent")
        self.assertEqual(result.returncode, 0, result.err)
        return openpyxl.load_workbook(self.folder / name)

    def test_it_has_the_same_tables(self):
        book = self.workbook(clean("adam-2.1"))
        sheets = {}
        for sheet in book:
            header, *rows = (["" if cell is None else str(cell) for cell in row] for row in sheet.values)
            sheets[sheet.title] = [dict(zip(header, row)) for row in rows]
            self.assertEqual((sheet.freeze_panes, sheet.auto_filter.ref), ("A2", sheet.dimensions))
        self.assertEqual(sheets, self.tables(clean("adam-2.1")))

    def test_text_stays_text_and_counts_are_numbers(self):
        for label in ("=1+1\n<µ>", "<r>a</r>", "_x0041_"):
            text = edit(clean(), LABEL, f"><![CDATA[{label}]]><", 'Length="7"', 'Length="7" def:DisplayFormat="5.10"')
            header, row, *_ = self.workbook(text)["variables"].rows
            cells = {name.value: (cell.value, cell.data_type) for name, cell in zip(header, row)}
            self.assert_cells(cells, label=(label, "s"), display_format=("5.10", "s"), length=(7, "n"))
        with zipfile.ZipFile(self.folder / "out.xlsx") as archive:
            self.assertIn(b"_x005F_x0041_", archive.read("xl/sharedStrings.xml"))

    def test_text_too_long_for_a_cell_goes_on_below(self):
        long = "".join(f"{n}😀" for n in range(12000))
        sheet = self.workbook(edit(clean(), "From the randomisation list, after database lock.", long))["comments"]
        pieces = [cell.value for cell in sheet["B"][1:]]
        self.assertEqual("".join(pieces), long)
        self.assertLessEqual(max(len(piece.encode("utf-16-le")) // 2 for piece in pieces), 32767)

    def test_the_bytes_hold_no_date_of_today(self):
        self.assertEqual(self.workbook(clean(), "a.xlsx").properties.created.year, 2000)
        piped = self.run_program("export", "xlsx", "define.xml", "-o", "-", expect=0).stdout
        self.assertEqual(piped, (self.folder / "a.xlsx").read_bytes())
