"""From a specification's cells to a define."""

import datetime

from report_readers import openpyxl
from rewrite_support import by_oid, text_of
from spec_support import SpecCase
from workbook_lint_support import needs_openpyxl

RESULTS = """\
[Analysis Displays]
ID,Title
T1,Heights
[Analysis Results]
Display,ID,Description,Reason,Purpose,Variables,Selection Criteria
T1,R1,Mean height,specified in sap,Primary Outcome Measure,"VS.VSORRES, DM.SEX",VS[VSTESTCD EQ HEIGHT] DM[SEX EQ F]
"""


def clauses_of(root, parent):
    names = {item.get("OID"): item.get("OID").removeprefix("IT.") for item in root.iter("ItemDef")}
    return [
        [
            (names.get(check.get("ItemOID")), check.get("Comparator"), *(value.text or "" for value in check))
            for check in by_oid(root, ref.get("WhereClauseOID"))
        ]
        for ref in parent.findall("WhereClauseRef")
    ]


class Layouts(SpecCase):
    def test_what_no_cell_says_is_filled_in(self):
        root = self.build()
        self.assertEqual(self.found, [])
        self.assertEqual(root.find(".//MetaDataVersion").get("DefineVersion"), "2.1.0")
        dataset = by_oid(root, "IG.VS")
        self.assertEqual(
            [dataset.get(name) for name in ("Domain", "Purpose", "SASDatasetName", "StandardOID")],
            ["VS", "Tabulation", "VS", "STD.SDTMIG.3.4"],
        )
        self.assertEqual(dataset.find("leaf").attrib, {"ID": dataset.get("ArchiveLocationID"), "href": "vs.xpt"})
        self.assertEqual([ref.get("KeySequence") for ref in dataset.iter("ItemRef")], ["1", "2", "3", None])
        self.assertEqual(
            [ref.get("ItemOID") for ref in by_oid(root, "VL.VS.VSORRES")],
            ["IT.VS.VSORRES.VSTESTCD.EQ.HEIGHT", "IT.VS.VSORRES.VSTESTCD.EQ.PULSE"],
        )
        self.assertEqual(root.find(".//AnnotatedCRF/DocumentRef").get("leafID"), "LF.CRF")

    def test_the_workbook_may_ask_for_2_0(self):
        self.sheets["Define"].append(["DefineVersion", "2"])
        root = self.build()
        metadata = root.find(".//MetaDataVersion")
        self.assertEqual(
            [metadata.get(name) for name in ("DefineVersion", "StandardName", "StandardVersion")], ["2.0.0", "SDTM-IG", "3.4"]
        )
        self.assertEqual(by_oid(root, "IT.DM.SEX").find("Origin").attrib, {"Type": "CRF"})
        self.assertIn(("spec-left-out", "Variables!K2"), self.found)
        self.assertNotIn(("spec-left-out", "Variables!K4"), self.found)

    def test_the_older_layout(self):
        self.sheets["Study"] = [*self.sheets.pop("Define"), ["StandardName", "CDISC SDTM"], ["StandardVersion", "3.2"]]
        self.sheets["Datasets"] = [row[:5] + row[7:] for row in self.sheets["Datasets"]]
        self.sheets["Datasets"][0][1] = "Description"
        self.add(
            '[WhereClauses]\nID,Dataset,Variable,Comparator,Value\nH,VS,VSTESTCD,eq,"A, B"\n'
            'H,DM,SEX,IN,"F, M"\nP,VS,VSTESTCD,EQ,PULSE\n'
        )
        self.put("ValueLevel!D2", "H")
        self.put("ValueLevel!D3", "P")
        self.fill("ValueLevel", 2, "Join Comment", "ASKED")
        root = self.build()
        self.assertEqual(self.found, [])
        self.assertEqual(
            clauses_of(root, by_oid(root, "VL.VS.VSORRES")[0]), [[("VS.VSTESTCD", "EQ", "A, B"), ("DM.SEX", "IN", "F", "M")]]
        )
        self.assertEqual(by_oid(root, "WC.H").get("CommentOID"), "COM.ASKED")
        self.assertEqual(
            (by_oid(root, "IG.DM").get("StandardOID"), text_of(by_oid(root, "IG.DM"))), ("STD.SDTMIG.3.2", "Demographics")
        )

    def test_case_blanks_and_the_order_of_rows_and_columns_do_not_matter(self):
        self.build()
        plain = (self.folder / "built.xml").read_text().partition("<Study")[2]
        head, *rows = self.sheets["Variables"]
        self.sheets["Variables"] = [
            ["A title"],
            [],
            *([f"\u00a0{cell} " for cell in reversed(row)] for row in (head, *reversed(rows))),
        ]
        self.sheets["Variables"][2] = [cell.upper().strip().replace(" ", "_") for cell in self.sheets["Variables"][2]]
        self.build()
        self.assertEqual((self.found, (self.folder / "built.xml").read_text().partition("<Study")[2]), ([], plain))

    def test_plain_spellings(self):
        for cell, text in (
            ("Variables!E4", "Char"),
            ("Variables!H4", "y"),
            ("Variables!J4", "crf"),
            ("Variables!K4", ""),
            ("Variables!F4", "$1."),
            ("Variables!J2", "PROTOCOL"),
            ("Datasets!C2", "Special-Purpose"),
            ("Datasets!F2", "SDTM-IG v3.4"),
            ("ValueLevel!F2", "Num"),
        ):
            self.put(cell, text)
        root = self.build()
        self.assertEqual(self.found, [])
        sex = by_oid(root, "IT.DM.SEX")
        self.assertEqual(
            (sex.get("DataType"), sex.get("Length"), sex.find("Origin").attrib),
            ("text", "1", {"Type": "Collected", "Source": "Investigator"}),
        )
        self.assertEqual(by_oid(root, "IT.VS.VSORRES.VSTESTCD.EQ.HEIGHT").get("DataType"), "float")
        self.assertEqual(len(root.find(".//Standards")), 2)

    def test_pages(self):
        for text, expected in (
            ("3, 5", [{"PageRefs": "3 5"}]),
            ("12.0", [{"PageRefs": "12"}]),
            ("Pages 3 and 7 – 9", [{"PageRefs": "3"}, {"FirstPage": "7", "LastPage": "9"}]),
            ("DM", [{"PageRefs": "DM", "Type": "NamedDestination"}]),
            ("3_1", [{"PageRefs": "3_1", "Type": "NamedDestination"}]),
            ("3.5 Type=NamedDestination", [{"PageRefs": "3.5", "Type": "NamedDestination"}]),
            ('4 Title="a; b"', [{"PageRefs": "4", "Title": "a; b"}]),
        ):
            self.put("Variables!L4", text)
            pages = by_oid(self.build(), "IT.DM.SEX").iter("PDFPageRef")
            self.assertEqual([page.attrib for page in pages], [{"Type": "PhysicalRef", **page} for page in expected])

    def test_what_is_neither_a_page_nor_a_name(self):
        for text in ("3.5", "n/a", "-", "3/4", "7-9; TBD"):
            self.put("Variables!L4", text)
            self.assertIsNone(by_oid(self.build(), "IT.DM.SEX").find(".//PDFPageRef"))
            self.assertEqual(self.found, [("spec-value", "Variables!L4")])

    def test_a_word_in_brackets_that_is_hardly_a_language(self):
        self.fill("Variables", 4, "Other", "Gender")
        for end, rules in (("[old]", ["spec-heading"]), ("(old)", ["spec-unknown-column"]), ("[zh-Hans]", [])):
            self.sheets["Variables"][0][-1] = f"Label {end}"
            self.build()
            self.assertEqual([rule for rule, _ in self.found], rules)

    def test_pages_are_kept_whatever_the_crf_is_called_and_without_one(self):
        self.add("[Documents]\nID,Title,Href\nG,Guide,csdrg.pdf\nblankcrf,Forms,docs/annotated_crf.pdf\n")
        self.assertEqual(by_oid(self.build(), "IT.DM.SEX").find(".//DocumentRef").get("leafID"), "LF.blankcrf")
        self.sheets["Documents"].pop()
        self.assertEqual(len(list(self.build().iter("PDFPageRef"))), 2)
        self.assertEqual(self.found, [("spec-missing", "Variables!L4")])

    def test_oids_never_collide(self):
        self.add("[Documents]\nID,Title,Href\nCRF,Annotated CRF,acrf.pdf\nDM,Guide,a.pdf\na b,Other,b.pdf\na/b,Third,c.pdf\n")
        self.put("ValueLevel!D2", 'VSTESTCD EQ "<5"')
        self.put("ValueLevel!D3", 'VSTESTCD EQ ">5"')
        root = self.build()
        self.assertEqual(
            [leaf.get("ID") for leaf in root.iter("leaf")], ["LF.DM.2", "LF.VS", "LF.CRF", "LF.DM", "LF.a_b", "LF.a_b.2"]
        )
        oids = {clause[0][0].text: clause.get("OID") for clause in root.iter("WhereClauseDef")}
        self.put("ValueLevel!A2", "3")
        self.assertEqual({clause[0][0].text: clause.get("OID") for clause in self.build().iter("WhereClauseDef")}, oids)

    def test_results_in_both_layouts(self):
        self.add(RESULTS)
        newer = self.build()
        self.sheets["Analysis Results"] = [row[:5] for row in self.sheets["Analysis Results"]]
        self.add(
            "[Analysis Criteria]\nDisplay,Result,Dataset,Variables,Where Clause\nT1,R1,VS,VSORRES,H\nT1,R1,DM,SEX,SEX EQ F\n"
            "[WhereClauses]\nID,Dataset,Variable,Comparator,Value\nH,VS,VSTESTCD,EQ,HEIGHT\n"
        )
        for root in (newer, self.build()):
            self.assertEqual(by_oid(root, "AR.R1").get("AnalysisReason"), "SPECIFIED IN SAP")
            self.assertEqual(
                [
                    (used.get("ItemGroupOID"), clauses_of(root, used), used.find("AnalysisVariable").get("ItemOID"))
                    for used in root.iter("AnalysisDataset")
                ],
                [
                    ("IG.VS", [[("VS.VSTESTCD", "EQ", "HEIGHT")]], "IT.VS.VSORRES"),
                    ("IG.DM", [[("DM.SEX", "EQ", "F")]], "IT.DM.SEX"),
                ],
            )


class WhereClauses(SpecCase):
    def read(self, text):
        self.put("ValueLevel!D2", text)
        root = self.build()
        return clauses_of(root, by_oid(root, "VL.VS.VSORRES")[0])

    def test_what_is_read(self):
        code, sex = "VS.VSTESTCD", "DM.SEX"
        for text, expected in {
            "VSTESTCD EQ NE": [[(code, "EQ", "NE")]],
            "vstestcd eq OR": [[(code, "EQ", "OR")]],
            "VSTESTCD EQ CD4/CD8": [[(code, "EQ", "CD4/CD8")]],
            "VSTESTCD EQ Crohn's and colitis (severe), new": [[(code, "EQ", "Crohn's and colitis (severe), new")]],
            'VSTESTCD NE ""': [[(code, "NE", "")]],
            'VSTESTCD NOT IN (A b, \'c,d\', "e""f", g (h, i), “j”)': [[(code, "NOTIN", "A b", "c,d", 'e"f', "g (h, i)", "j")]],
            "VSTESTCD IN A, B AND DM.SEX<>F": [[(code, "IN", "A", "B"), (sex, "NE", "F")]],
            "VSTESTCD LT 1 and VSTESTCD LE 2 and VSTESTCD GT 3 and VSTESTCD >= 4": [
                [(code, *test) for test in zip(("LT", "LE", "GT", "GE"), "1234")]
            ],
            "(VSTESTCD = A and [DM].SEX = F) or (VSTESTCD NOTIN (B))": [
                [(code, "EQ", "A"), (sex, "EQ", "F")],
                [(code, "NOTIN", "B")],
            ],
        }.items():
            with self.subTest(text):
                self.assertEqual(self.read(text), expected)
                self.assertNotIn("spec-where-syntax", dict(self.found))

    def test_what_is_not_gets_one_finding(self):
        for text in (
            "VSTESTCD",
            "VSTESTCD HEIGHT",
            "VSTESTCD EQ",
            "VSTESTCD IN (A, B",
            'VSTESTCD EQ "A',
            "VSTESTCD EQ A and",
            "VSTESTCD EQ A and USUBJID",
            "VSTESTCD EQ A USUBJID EQ B",
            "VSTESTCD EQ A and (USUBJID EQ 1 or USUBJID EQ 2)",
            "= A",
            'VSTESTCD IN ("A" "B")',
        ):
            with self.subTest(text):
                self.read(text)
                self.assertEqual(self.found, [("spec-where-syntax", "ValueLevel!D2")])


class Faults(SpecCase):
    def test_a_faulty_cell_gets_one_finding(self):
        for cell, text, rule in (
            ("Variables!E4", "txet", "spec-value"),
            ("Variables!E4", "", "spec-missing"),
            ("Variables!F4", "one", "spec-value"),
            ("Variables!F4", "0", "spec-value"),
            ("Variables!F4", "#REF!", "spec-excel-error"),
            ("Variables!H4", "", "spec-missing"),
            ("Variables!A4", "2", "order-duplicate"),
            ("Variables!A4", "x", "spec-value"),
            ("Variables!J4", "Copied", "origin-type"),
            ("Variables!K4", "Site", "spec-value"),
            ("Variables!L4", "Type=x", "spec-value"),
            ("Variables!D4", "S\x01ex", "text-control"),
            ("Variables!B4", "DN", "spec-unknown-owner"),
            ("Variables!C4", "", "spec-missing"),
            ("Variables!I4", "GENDRE", "ref-codelist"),
            ("Variables!F1", "Lenght", "spec-heading"),
            ("Datasets!C2", "Demog", "dataset-class"),
            ("Datasets!E2", "STUDYID SUBJ", "spec-unknown-key"),
            ("Datasets!E2", "USUBJID, USUBJID", "key-duplicate"),
            ("Datasets!F2", "SDTM", "spec-value"),
            ("Datasets!H2", "Maybe", "spec-value"),
            ("ValueLevel!C2", "VSORES", "spec-unknown-owner"),
            ("ValueLevel!D2", "VSTSTCD EQ A", "ref-item"),
            ("ValueLevel!G2", "five", "spec-value"),
            ("Codelists!B3", "Gender", "spec-conflict"),
            ("Codelists!G3", "F", "codelist-duplicate-value"),
            ("Codelists!G3", "", "spec-missing"),
            ("Methods!C2", "Guess", "spec-value"),
            ("Define!B2", "", "spec-missing"),
        ):
            with self.subTest(cell=cell, text=text):
                self.setUp()
                self.put(cell, text)
                self.build()
                self.assertEqual(self.found, [(rule, cell)])

    def test_the_odd_row_is_blamed_even_if_it_is_the_first(self):
        self.sheets["Codelists"].append([*self.sheets["Codelists"][2][:5], "3", "U", "C17998", "Unknown"])
        self.put("Codelists!B2", "Gender")
        self.assertEqual(by_oid(self.build(), "CL.GENDER").get("Name"), "Sex")
        self.assertEqual(self.found, [("spec-conflict", "Codelists!B2")])

    def test_a_repeated_order_keeps_its_place(self):
        self.put("Variables!A8", "2")
        refs = by_oid(self.build(), "IG.VS").iter("ItemRef")
        self.assertEqual(
            [(ref.get("OrderNumber"), ref.get("ItemOID")) for ref in refs][2:], [("3", "IT.VS.VSORRES"), ("4", "IT.VS.VSTESTCD")]
        )
        self.assertEqual(self.found, [("order-duplicate", "Variables!A8")])

    def test_an_absent_column_gets_one_finding(self):
        for heading in ("Mandatory", "Variable"):
            self.setUp()
            column = self.sheets["Variables"][0].index(heading)
            self.sheets["Variables"] = [row[:column] + row[column:][1:] for row in self.sheets["Variables"]]
            self.build()
            self.assertEqual([rule for rule, _ in self.found], ["spec-missing"], self.found)

    @needs_openpyxl
    def test_what_excel_has_made_of_a_term(self):
        book = openpyxl.load_workbook(self.folder / self.save_workbook())
        book["Codelists"]["G2"] = datetime.date(2025, 1, 2)
        book["Variables"]["F2"] = 7
        book.save(self.folder / "spec.xlsx")
        root = self.build(spec="spec.xlsx")
        self.assertIn(("spec-excel-date", "Codelists!G2"), self.found)
        self.assertEqual(
            (root.find(".//CodeListItem").get("CodedValue"), by_oid(root, "IT.DM.STUDYID").get("Length")), ("2025-01-02", "7")
        )
