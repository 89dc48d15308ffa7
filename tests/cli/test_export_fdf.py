"""The CRF annotations, as qpdf reads them."""

import itertools
import json
import shutil
import subprocess
import unittest

from support import CLEAN, SHARED, Case, clean, edit, needs_shared

FIRST_PAGE = '<def:PDFPageRef Type="PhysicalRef" PageRefs="1"/>'  # of DM.SUBJID
CRF = '<def:DocumentRef leafID="LF.acrf"/>'


def overlap(one, other):
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def with_datasets(count, variables):
    """The example, with more datasets whose variables are all on page 9."""
    origin = f'<def:Origin Type="Collected">{CRF[:-2]}>{FIRST_PAGE.replace("1", "9")}</def:DocumentRef></def:Origin>'
    refs = "".join(f'<ItemRef ItemOID="I{n}"/>' for n in range(variables))
    datasets = "".join(f'<ItemGroupDef OID="G{n}" Name="X{n}">{refs}</ItemGroupDef>' for n in range(count))
    items = "".join(f'<ItemDef OID="I{n}" Name="VAR{n}">{origin}</ItemDef>' for n in range(variables))
    return edit(clean(), "<ItemDef ", datasets + items + "<ItemDef ")


@unittest.skipUnless(shutil.which("qpdf"), "qpdf is not installed")
class Annotations(Case):
    def read(self, path):
        """The annotations of each page, counted from 1. They must not overlap."""
        result = self.run_program("export", "fdf", path, expect=0)
        self.warnings = result.err
        self.assertTrue(result.stdout.startswith(b"%FDF-1.2\n") and result.stdout.isascii())
        # FDF has PDF's syntax under another name. qpdf fails if it has anything to mend.
        pdf = self.write("out.pdf", b"%PDF" + result.stdout[4:])
        dump = subprocess.run(["qpdf", "--json=2", "--json-key=qpdf", pdf], check=True, stdout=subprocess.PIPE)
        objects = json.loads(dump.stdout)["qpdf"][1]
        root = objects["obj:" + objects["trailer"]["value"]["/Root"]]["value"]
        pages = {}
        for reference in root["/FDF"]["/Annots"]:
            annotation = objects["obj:" + reference]["value"]
            pages.setdefault(annotation["/Page"] + 1, []).append(annotation)
        for page in pages.values():
            boxes = [annotation["/Rect"] for annotation in page]
            self.assertEqual([pair for pair in itertools.combinations(boxes, 2) if overlap(*pair)], [])
            if "past its right edge" not in self.warnings:
                self.assertTrue(all(0 < left < right < 595 and 0 < bottom < top < 792 for left, bottom, right, top in boxes))
        return pages

    def pages(self, text):
        return self.read(self.write("define.xml", text))

    def texts(self, text):
        return {number: [a["/Contents"].removeprefix("u:") for a in page] for number, page in self.pages(text).items()}

    def test_every_version_gives_the_same(self):
        for name in ("sdtm-1.0", "sdtm-2.0", "sdtm-2.1"):
            with self.subTest(name):
                texts = self.texts(clean(name))
                self.assertEqual(texts[1], ["DM = Demographics", "SUBJID", "SEX", "SMOKER in SUPPDM"])
                self.assertEqual(texts[2][:2], ["AE = Adverse Events", "AETERM"])
                self.assertIn("VSORRES when VSTESTCD = HEIGHT", texts[3])
                self.assertEqual(self.warnings, "")

    def test_ranges_and_repeated_pages(self):
        pages = '<def:PDFPageRef Type="PhysicalRef" PageRefs="5 5 8"/><def:PDFPageRef Type="PhysicalRef" FirstPage="5" LastPage="6"/>'
        texts = self.texts(edit(clean(), FIRST_PAGE, pages))
        self.assertEqual([number for number, page in texts.items() for text in page if text == "SUBJID"], [5, 6, 8])

    def test_references_without_a_usable_page_get_a_warning(self):
        for attributes in ('Type="NamedDestination" PageRefs="DM"', 'Type="PhysicalRef" PageRefs="0"',
                           'Type="PhysicalRef" FirstPage="1" LastPage="99999999999"', 'Type="PhysicalRef" FirstPage="2" LastPage="1"'):
            self.assertNotIn("SUBJID", self.texts(edit(clean(), FIRST_PAGE, f"<def:PDFPageRef {attributes}/>"))[1])
            self.assertIn("variable DM.SUBJID is not annotated", self.warnings)

    def test_only_pages_of_the_crf_count(self):
        text = edit(clean(), '<def:DocumentRef leafID="LF.acrf">', '<def:DocumentRef leafID="LF.DM">')
        self.assertNotIn("SUBJID", self.texts(text)[1])
        self.assertEqual(self.warnings, "")
        self.assertNotIn("SUBJID", self.texts(edit(text, CRF, CRF + CRF.replace("acrf", "DM")))[1])
        self.assertIn("only the first CRF", self.warnings)

    def test_a_crf_that_is_not_listed_is_found_by_its_name(self):
        self.assertIn("SUBJID", self.texts(edit(clean(), CRF, ""))[1])
        self.assertIn('"acrf.pdf" is taken for it', self.warnings)

    def test_a_define_without_pages_gives_an_empty_file(self):
        self.assertEqual(self.read(CLEAN["adam-2.1"]), {})
        self.assertIn("there are no annotations", self.warnings)

    def test_text_stays_text(self):
        for label in ("a) \\ (b >> endobj", "被験者 é 😀 )"):
            self.assertEqual(self.texts(edit(clean(), ">Demographics<", f">{label}<"))[1][0], f"DM = {label}")

    def test_boxes_grow_with_their_text_and_then_wrap(self):
        sizes = []
        for words in (1, 3, 60):
            left, bottom, right, top = self.pages(edit(clean(), ">Demographics<", f">{'word ' * words}<"))[1][0]["/Rect"]
            sizes.append((right - left, top - bottom))
        self.assertTrue(sizes[0][0] < sizes[1][0] < sizes[2][0] and sizes[0][1] == sizes[1][1] < sizes[2][1], sizes)

    def test_each_dataset_of_a_page_has_its_own_colour(self):
        page = self.pages(with_datasets(20, 2))[9]
        self.assertEqual(len({(a["/Subj"], tuple(a["/C"])) for a in page}), 20)
        self.assertEqual(len({tuple(a["/C"]) for a in page}), 20)

    def test_a_full_page_gets_columns_then_smaller_text(self):
        for variables, font, is_past_edge in ((100, "10", False), (600, "[4-9]", False), (1500, "4", True)):
            page = self.pages(with_datasets(1, variables))[9]
            self.assertEqual(len(page), 1 + variables)
            self.assertGreater(page[-1]["/Rect"][0], page[0]["/Rect"][0])
            self.assertRegex(page[-1]["/DA"], f" {font} Tf")
            self.assertEqual("past its right edge" in self.warnings, is_past_edge)

    @needs_shared
    def test_the_corpus(self):
        counts = [len(self.read(path)) for path in sorted((SHARED / "corpus").glob("[12].*.xml"))]
        self.assertTrue(any(counts))
