"""`export pdf`, as qpdf and poppler read it."""

import collections
import html
import itertools
import json
import os
import re
import shutil
import subprocess
import unittest
import xml.etree.ElementTree as ET

from support import CLEAN, EXAMPLE, FAULTY, PROGRAM, SHARED, Case, clean, edit, element, needs_shared

Word = collections.namedtuple("Word", "left top right bottom text")
Link = collections.namedtuple("Link", "page text annotation")

WIDTH, HEIGHT = 792, 612
FOOTER_TOP = 552
AGE_METHOD = element(clean(), '<MethodDef OID="MT.AGE"')
JAPANESE = "同意取得時の年齢を、生年月日から算出する。"
CHINESE = "根据出生日期计算签署知情同意书时的年龄。"
IS_BUILT_IN = b"pango_itemize" in PROGRAM.read_bytes()

needs_pdf = unittest.skipUnless(IS_BUILT_IN and shutil.which("qpdf") and shutil.which("pdftotext"),
                                "needs a build with Pango and qpdf, and the programs of qpdf and poppler")


def output_of(*command):
    result = subprocess.run(command, capture_output=True, check=True)
    assert not result.stderr, result.stderr
    return result.stdout.decode()


def squeezed(text):
    return "".join(text.split())


def with_method(text, code="x"):
    return edit(clean(), AGE_METHOD, f"""<MethodDef OID="MT.AGE" Name="Age at consent" Type="Computation">
        <Description><TranslatedText>{html.escape(text)}</TranslatedText></Description>
        <FormalExpression Context="SAS">{html.escape(code)}</FormalExpression></MethodDef>""")


class Document:
    """Pages count from 0, and a height is from the top of its page."""

    def __init__(self, path):
        self.path = path
        dump = json.loads(output_of("qpdf", "--json=2", path))
        self.objects = {name.removeprefix("obj:"): body.get("value") for name, body in dump["qpdf"][1].items()}
        self.page_numbers = {page["object"]: number for number, page in enumerate(dump["pages"])}
        self.outlines = dump["outlines"]
        self.root = self.objects[self.objects["trailer"]["/Root"]]
        self.info = self.objects[self.objects["trailer"]["/Info"]]
        self.texts = output_of("pdftotext", "-raw", path, "-").split("\f")[:-1]
        self.text = "".join(self.texts)
        self.words = [[Word(*map(float, found[:4]), html.unescape(found[4]))
                       for found in re.findall(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', page)]
                      for page in output_of("pdftotext", "-bbox", path, "-").split("<page ")[1:]]

    def links(self):
        for reference, page in self.page_numbers.items():
            for annotation in (self.objects[item] for item in self.objects[reference]["/Annots"]):
                left, bottom, right, top = annotation["/Rect"]
                words = [word.text for word in self.words[page]
                         if word.left < right - 1 and word.right > left + 1
                         and bottom < HEIGHT - (word.top + word.bottom) / 2 < top]
                yield Link(page, " ".join(words), annotation)

    def actions(self):
        return [(link.text, link.annotation["/A"]) for link in self.links() if "/A" in link.annotation]

    def line_at(self, destination):
        """The first line that a reader sees there."""
        page, kind, _, top, zoom = destination
        assert (kind, zoom) == ("/XYZ", None), destination
        return " ".join(word.text for word in sorted(self.words[self.page_numbers[page]]) if 0 < word.top - (HEIGHT - top) < 12)

    def bookmarks(self, items=None):
        for item in self.outlines if items is None else items:
            yield item
            yield from self.bookmarks(item["kids"])

    def body(self, page):
        return [word for word in self.words[page] if word.top < FOOTER_TOP]


@needs_pdf
class PdfCase(Case):
    def export(self, content, output="define.pdf", warns=False, **options):
        source = content if isinstance(content, os.PathLike) else self.write("define.xml", content)
        result = self.run_program("export", "pdf", source, "-o", output, expect=0, **options)
        self.warnings = result.err
        self.assertEqual((result.out, bool(result.err)), ("", warns), result.err)
        output_of("qpdf", "--check", self.folder / output)
        document = Document(self.folder / output)
        self.assert_within_margins(document)
        return document

    def assert_within_margins(self, document):
        """FDA's, on Letter and on A4."""
        for words in document.words:
            self.assertEqual([word for word in words if not (27 <= word.left and word.right <= WIDTH - 27
                                                             and 54 <= word.top and word.bottom <= 595 - 27)], [])

    def assert_no_overlap(self, document):
        for words in document.words:
            for _, line in itertools.groupby(sorted(words, key=lambda word: (word.top, word.left)), lambda word: word.top):
                self.assertEqual([pair for pair in itertools.pairwise(line) if pair[0].right > pair[1].left + 0.1], [])

    def assert_has_every_text(self, document, path):
        """Word by word, since a row may go on over the page."""
        text = squeezed(document.text)
        words = set()
        for node in ET.parse(path).iter():
            tag = node.tag.rpartition("}")[2]
            if tag in ("TranslatedText", "CheckValue", "FormalExpression", "ComputationMethod", "Code", "title"):
                words.update((node.text or "").split())
            for name, value in node.items():
                if name.rpartition("}")[2] in ("CodedValue", "Label", "Structure", "Comment", "Dictionary") or (
                        name == "Name" and tag in ("ItemGroupDef", "CodeList", "MethodDef")):
                    words.update(value.split())
        self.assertGreater(len(words), 30)
        self.assertEqual(sorted(word for word in words if word not in text), [])

    def assert_bookmarks_land(self, document):
        for bookmark in document.bookmarks():
            line = document.line_at(bookmark["dest"])
            self.assertTrue(line and squeezed(bookmark["title"]).startswith(squeezed(line)), (bookmark["title"], line))

    def assert_no_heading_is_last(self, document):
        for bookmark in document.bookmarks():
            page, _, _, top, _ = bookmark["dest"]
            below = {word.top for word in document.body(document.page_numbers[page]) if word.top > HEIGHT - top}
            self.assertGreater(len(below), 1, bookmark["title"])


class Whole(PdfCase):
    def test_every_version_has_all_its_text_and_bookmarks_that_land(self):
        for name, path in CLEAN.items():
            with self.subTest(name):
                document = self.export(path)
                self.assert_has_every_text(document, path)
                self.assert_no_overlap(document)
                self.assert_bookmarks_land(document)
                self.assert_no_heading_is_last(document)

    @needs_shared
    def test_real_defines(self):
        for name in ("2.1-cdisc-adam-arm.xml", "1.0-sas-toolkit-adam.xml"):
            with self.subTest(name):
                document = self.export(SHARED / "corpus" / name)
                self.assert_has_every_text(document, SHARED / "corpus" / name)
                self.assert_no_overlap(document)
                self.assert_bookmarks_land(document)
                self.assert_no_heading_is_last(document)

    def test_it_is_fit_to_submit(self):
        document = self.export(EXAMPLE)
        facts = dict(re.findall(r"^(.*?): +(.*)", output_of("pdfinfo", document.path), re.M))
        self.assertEqual([facts[key] for key in ("PDF version", "Page size", "Optimized", "Encrypted", "JavaScript")],
                         ["1.7", "792 x 612 pts (letter)", "yes", "no", "no"])
        self.assertRegex(facts["Title"], "^LUM-201: .*Define-XML 2.1")
        self.assertEqual(document.root["/PageMode"], "/UseOutlines")
        fonts = output_of("pdffonts", document.path).splitlines()[2:]
        embedded_and_unicode = {(font.split()[-5], font.split()[-3]) for font in fonts}
        self.assertEqual(embedded_and_unicode, {("yes", "yes")})
        for number, text in enumerate(document.texts, 1):
            self.assertRegex(text, rf"LUM-201.*\sPage {number} of {len(document.texts)}\s*$")

    def test_the_contents_have_each_bookmark_with_its_page(self):
        document = self.export(EXAMPLE)
        contents, *bookmarks = document.bookmarks()
        self.assertEqual(contents["title"], "Contents")
        self.assertIn("AE: Adverse Events", [bookmark["title"] for bookmark in bookmarks])
        entries = collections.defaultdict(list)
        for link in document.links():
            if link.page == 0:
                entries[str(link.annotation["/Dest"])].append(link.text)
        self.assertEqual(list(entries.values()), [[item["title"], str(item["destpageposfrom1"])] for item in bookmarks])
        self.assertEqual(list(entries), [str(item["dest"]) for item in bookmarks])

    def test_our_linter_takes_it_as_a_linked_document_with_named_destinations(self):
        shutil.copytree(EXAMPLE.parent, self.folder, dirs_exist_ok=True)
        document = self.export(clean())
        name = document.objects[document.root["/Names"]["/Dests"]]["/Names"][0].removeprefix("u:")
        for destination, count in ((name, 0), ("nowhere", 1)):
            text = edit(clean(), AGE_METHOD, AGE_METHOD.replace("</MethodDef>", f"""<def:DocumentRef leafID="LF.own">
                <def:PDFPageRef Type="NamedDestination" PageRefs="{destination}"/></def:DocumentRef></MethodDef>"""),
                        "</MetaDataVersion>", '<def:leaf ID="LF.own" xlink:href="define.pdf">'
                        "<def:title>Define</def:title></def:leaf></MetaDataVersion>")
            findings = self.lint(text, "--package", "--agency", "fda")
            self.assertEqual(len([finding for finding in findings if "define.pdf" in finding["message"]]), count, findings)

    def test_the_same_input_gives_the_same_bytes(self):
        self.write("define.xml", with_method(JAPANESE))
        made = [self.run_program("export", "pdf", "define.xml", "-o", "-", expect=0,
                                 env={**os.environ, "SOURCE_DATE_EPOCH": "1700000000", **more}).stdout
                for more in ({}, {"TZ": "Asia/Tokyo", "LANG": "zh_CN.UTF-8", "LANGUAGE": "ko"})]
        self.assertTrue(made[0] == made[1])
        self.assertEqual(Document(self.write("made.pdf", made[0])).info["/CreationDate"], "u:D:20231114221320Z")

    def test_a_failure_leaves_the_old_file(self):
        old = self.write("define.pdf", "old")
        for source, more, cause in ((self.write("bad.xml", "<a/>"), {}, "bad.xml"),
                                    (EXAMPLE, {"SOURCE_DATE_EPOCH": "soon"}, "SOURCE_DATE_EPOCH"),
                                    (EXAMPLE, {"LD_LIBRARY_PATH": str(self.write("lib/libpangocairo-1.0.so.0", "").parent)},
                                     r"a PDF needs Pango and qpdf \(.*\); `export html` needs neither")):
            result = self.run_program("export", "pdf", source, "-o", old, expect=2, env={**os.environ, **more})
            self.assertRegex(result.err, cause)
        self.assertEqual((old.read_text(), sorted(os.listdir(self.folder))), ("old", ["bad.xml", "define.pdf", "lib"]))


class Links(PdfCase):
    def test_links_within_it_land_on_what_they_name(self):
        document = self.export(EXAMPLE)
        landings = collections.defaultdict(set)
        for link in document.links():
            if "/Dest" in link.annotation:
                line = document.line_at(link.annotation["/Dest"])
                self.assertTrue(line, link)
                heading = document.texts[document.page_numbers[link.annotation["/Dest"][0]]].split()[0]
                landings[link.text.rstrip(",")].add((heading, line.split()[0]))
        self.assertEqual(landings["AE"], {("AE:", "AE:")})  # forwards
        self.assertEqual(landings["AE.AESEV"], {("AE:", "AESEV")})  # backwards, to a row
        self.assertEqual({first for _, first in landings["Sex"]}, {"Sex"})

    def test_links_to_the_crf_and_the_datasets_are_relative_to_the_output(self):
        (self.folder / "out").mkdir()
        actions = self.export(edit(clean(), 'PageRefs="2"', 'PageRefs="17 204"'), "out/define.pdf").actions()
        pages = {(text.rstrip(","), action["/F"]["/F"], action["/D"][0]) for text, action in actions if action["/S"] == "/GoToR"}
        self.assertEqual({page for page in pages if page[0].isdigit()},
                         {(str(number), "u:../acrf.pdf", number - 1) for number in (1, 2, 3, 17, 204)})
        self.assertEqual({(text, action["/URI"]) for text, action in actions if action["/S"] == "/URI"},
                         {(f"{name}.xpt", f"u:../{name}.xpt") for name in ("dm", "ae", "vs", "suppdm")})

    def test_odd_names_of_files_and_destinations_stay_whole(self):
        actions = self.export(edit(clean(), '"acrf.pdf"', '"注釈%20a\')(.PDF"', '"ae.xpt"', '"a%20é%23).xpt"',
                                   '"PhysicalRef" PageRefs="2"', '"NamedDestination" PageRefs="有害\')\\"')).actions()
        self.assertEqual({action["/F"]["/UF"] for _, action in actions if action["/S"] == "/GoToR"}, {"u:注釈 a')(.PDF"})
        self.assertIn("u:有害')\\", [action.get("/D") for _, action in actions])
        self.assertIn("u:a%20%C3%A9%23%29.xpt", [action.get("/URI") for _, action in actions])

    def test_an_href_is_no_link_of_another_kind(self):
        hrefs = ("javascript:alert(1)", "file:///a.pdf", "/a.pdf", "//host.invalid/a.pdf", r"\\host.invalid\a.pdf", r"C:\a.pdf",
                 "%2Fa.pdf", "mailto:a@b.invalid", "run.exe", "https://example.invalid/é b%20c")
        leaves = "".join(f'<def:leaf ID="LF.{i}" xlink:href="{href}"><def:title>Leaf{i}</def:title></def:leaf>'
                         for i, href in enumerate(hrefs))
        document = self.export(edit(clean(), "</MetaDataVersion>", leaves + "</MetaDataVersion>"))
        self.assertEqual(len(set(re.findall(r"Leaf\d", document.text))), len(hrefs))
        usual = {str(action) for _, action in self.export(clean()).actions()}
        self.assertEqual({tuple(action.values()) for _, action in document.actions() if str(action) not in usual},
                         {("/URI", "u:run.exe"), ("/URI", "u:https://example.invalid/%C3%A9%20b%20c")})

    def test_a_broken_reference_is_marked_and_no_link(self):
        document = self.export(edit(clean(), 'MethodOID="MT.AGE"', 'MethodOID="MT.GONE"'), warns=True)
        self.assertIn('"MT.GONE", which is not defined', self.warnings)
        self.assertIn("1 broken reference, marked in red", document.texts[0])
        self.assertIn("MT.GONE (no such method)", document.text)
        self.assertEqual([link for link in document.links() if "MT.GONE" in link.text], [])
        self.assertIn(b"0.690196 0 0 rg", subprocess.check_output(["qpdf", "--qdf", document.path, "-"]))

    def test_a_faulty_define_is_printed(self):
        self.assert_bookmarks_land(self.export(FAULTY, warns=True))


class LongText(PdfCase):
    def test_a_method_goes_on_over_pages_under_its_headings(self):
        words = [f"word{i}" for i in range(2500)]
        code = [f"step{i}();" for i in range(100)]
        document = self.export(with_method(" ".join(words), "\n".join(code)))
        self.assertEqual(re.findall(r"word\d+", document.text)[-len(words):], words)
        self.assertEqual(re.findall(r"step\d+\(\);", document.text), code)
        pages = [text for text in document.texts if re.search(r"word\d{4}|step", text)]
        self.assertGreater(len(pages), 3)
        for text in pages[1:]:
            self.assertRegex(text, r"^(DM: Demographics, continued\nVariable |Methods(, continued)?\nMethod )")
        self.assertRegex(pages[-1], r"\nAge at consent continued\n")
        self.assert_no_overlap(document)

    def test_a_page_of_values_says_whose_they_are(self):
        first = element(clean(), '<ItemRef ItemOID="IT.VS.VSORRES.HEIGHT"')
        pages = [text for text in self.export(edit(clean(), first, first * 40)).texts if text.startswith("VS:")]
        self.assertGreater(len(pages), 2)
        self.assertRegex(pages[1], r"^VS: Vital Signs, continued\nVariable .*\nVSORRES continued\n")

    def test_a_word_longer_than_a_page_is_parted(self):
        document = self.export(with_method("Ж" * 9000, "ю" * 300))
        self.assertGreaterEqual(document.text.count("Ж"), 9000)
        self.assertEqual(document.text.count("ю"), 300)
        self.assert_no_overlap(document)

    def test_every_text_may_be_long(self):
        starts = r'((?:<TranslatedText[^>]*|<StudyName|<def:title)>|\b(?:Name|CodedValue|def:Structure)=")'
        document = self.export(re.sub(starts, r"\1" + "W" * 150, clean("sdtm-2.0")))
        self.assert_no_overlap(document)
        self.assert_no_heading_is_last(document)

    def test_a_title_and_a_heading_may_be_longer_than_a_page(self):
        document = self.export(edit(clean(), "<StudyName>", "<StudyName>" + "Ж\n" * 50,
                                    ">Adverse Events<", ">" + "ю " * 4000 + "<"))
        self.assertGreaterEqual(document.text.count("Ж"), 50)
        self.assertGreaterEqual(document.text.count("ю"), 4000)
        self.assertIn("AESTDY", document.text)

    def test_a_long_table_has_its_headings_on_each_page(self):
        first = element(clean(), '<CodeListItem CodedValue="F"')
        terms = "".join(first.replace('"F"', f'"TERM{i}"') for i in range(100))
        pages = [text for text in self.export(edit(clean(), first, terms)).texts if re.search(r"^TERM\d", text, re.M)]
        self.assertGreater(len(pages), 2)
        for text in pages[1:]:
            self.assertRegex(text, r"^Sex, continued\nTerm ")


class Characters(PdfCase):
    def fonts_only_from(self, *files):
        (self.folder / "fonts").mkdir()
        for file in files:
            shutil.copy(file, self.folder / "fonts")
        config = f"<fontconfig><dir>{self.folder}/fonts</dir><cachedir>{self.folder}/cache</cachedir></fontconfig>"
        return {**os.environ, "FONTCONFIG_FILE": str(self.write("fonts.conf", config))}

    def test_text_is_found_as_it_was_written(self):
        text = "<b>efficacy</b> &amp; flag (a\\) %s ' dest='x' ≥ 5 µg é e\u0301 " + "NON-STUDY " * 40
        document = self.export(edit(with_method(text), ">Adverse Events<", ">A) /S (\\<"))
        self.assertIn(squeezed(text), squeezed(output_of("pdftotext", document.path, "-")))
        self.assertIn("AE: A) /S (\\", [bookmark["title"] for bookmark in document.bookmarks()])

    def test_code_keeps_its_indentation(self):
        words = {word.text: word for page in self.export(with_method("x", "aaaa\n  bbbb\n\tcccc")).words for word in page}
        letter = (words["aaaa"].right - words["aaaa"].left) / 4
        self.assertEqual([round((words[name].left - words["aaaa"].left) / letter) for name in ("bbbb", "cccc")], [2, 8])

    def test_controls_neither_hide_nor_turn_text(self):
        self.assertIn("one\\x85twothree", self.export(with_method("one\x85two\u202ethree")).text)

    def test_noncharacters_are_replaced(self):
        self.write("define.xml", with_method("one\ufdd0two\U0010ffff"))
        self.run_program("export", "pdf", "define.xml", "-o", "define.pdf", expect=0)
        self.assertIn("one\ufffdtwo\ufffd", squeezed(Document(self.folder / "define.pdf").text))

    def test_japanese_and_chinese(self):
        if not output_of("fc-list", ":charset=9f62 9f84 3092"):
            self.skipTest("no font for them is installed")
        document = self.export(edit(with_method(JAPANESE * 12 + CHINESE * 12), ">Adverse Events<", ">有害事象<"))
        self.assertIn(JAPANESE * 12 + CHINESE * 12, squeezed(document.text))
        self.assertNotRegex(document.text, "\n[、。]")
        self.assertIn("AE: 有害事象", [bookmark["title"] for bookmark in document.bookmarks()])
        self.assertNotIn("Type 3", output_of("pdffonts", document.path))

    def test_a_character_without_a_font_gets_a_warning_and_can_be_found(self):
        fonts = self.fonts_only_from(output_of("fc-match", "-f", "%{file}", "Liberation Sans"))
        document = self.export(with_method("age 年齢 年"), warns=True, env=fonts)
        self.assertRegex(self.warnings, r"^definelint: warning: .*: no installed font has U\+5E74 \(年\) or U\+9F62 \(齢\), .*\n$")
        self.assertIn("age年齢年", squeezed(document.text))

    def test_having_no_font_gets_a_warning(self):
        document = self.export(EXAMPLE, warns=True, env=self.fonts_only_from())
        self.assertRegex(self.warnings, r"^definelint: warning: .*: no font is installed, .*\n$")
        self.assert_has_every_text(document, EXAMPLE)

    def test_the_libraries_do_not_write_to_the_terminal(self):
        self.export(EXAMPLE, env={**os.environ, "FONTCONFIG_FILE": str(self.write("fonts.conf", "<broken"))})


@unittest.skipIf(IS_BUILT_IN, "this build has Pango and qpdf")
class WithoutTheLibraries(Case):
    def test_it_refuses_with_a_way_round(self):
        self.assertIn("`export html` needs neither", self.run_program("export", "pdf", EXAMPLE, "-o", "define.pdf", expect=2).err)
        self.assertEqual(os.listdir(self.folder), [])
