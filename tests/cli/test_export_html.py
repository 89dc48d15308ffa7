"""export html, and through it the view that export pdf shares. tests/browser has what needs a browser."""

import base64
import hashlib
import re
import urllib.parse
import xml.etree.ElementTree
from xml.sax.saxutils import escape

import worst_cases
from support import CLEAN, FAULTY, SHARED, clean, edit, element, needs_shared
from view_support import Link, ViewCase, links_in, text_of

SOURCE_COLUMN = "Origin, method and comment"
# What the page says by other means: by a link, by the order of rows, by a word, or by leaving a flag off.
NOT_AS_TEXT = re.compile(
    r"OID$|^(ID|leafID|ArchiveLocationID|OrderNumber|Mandatory|Comparator|SoftHard|lang|schemaLocation"
    r"|HasNoData|IsNonStandard|ExtendedValue|DomainKeys|PageRefs)$"
)


def texts_in(path):
    """Each text and attribute of a define that a reader must find."""
    try:
        content = path.read_bytes().decode()  # as we read it, whatever it declares
    except UnicodeDecodeError:
        content = path.read_bytes()
    for node in xml.etree.ElementTree.fromstring(content).iter():
        yield node.text or ""
        for name, value in node.attrib.items():
            name = name.rpartition("}")[2]
            if name in ("DomainKeys", "PageRefs"):
                yield from value.replace(",", " ").split()
            elif not NOT_AS_TEXT.search(name) and value not in ("PhysicalRef", "NamedDestination", "nci:ExtCodeID"):
                yield value


class NothingIsLost(ViewCase):
    def assert_all_there(self, path):
        view = self.checked(self.run_program("export", "html", path, expect=0).stdout)
        lines = {text_of(line) for tag in ("p", "pre", "b", "a", "small", "h3", "h4") for line in view.root.iter(tag)}
        whole = "\n".join(lines)
        # The page spells out control characters.
        texts = {" ".join(part.split()) for text in texts_in(path) for part in re.split("[\x7f-\x9f]", text)} - lines
        self.assertEqual([text for text in texts if text not in whole], [], path.name)
        return view

    def test_of_our_defines(self):
        for path in CLEAN.values():
            view = self.assert_all_there(path)
            self.assertEqual((view.broken(), {"other", "unused"} & view.by_id.keys()), ([], set()), path.name)

    @needs_shared
    def test_of_real_files(self):
        paths = sorted((SHARED / "corpus").glob("[12]*.xml"))
        self.assertGreater(len(paths), 20)
        for path in paths:
            self.assert_all_there(path)

    def test_of_what_has_no_place(self):
        view = self.export(edit(clean(), 'Name="AETERM"', 'Name="AETERM" xmlns:x="urn:x" x:owner="Kim"',
                                "</Study>", '<MetaDataVersion OID="M2" Name="Second"/></Study>'))
        self.assertEqual(view.rows("other"),
                         ["variable AE.AETERM ItemDef x:owner: Kim", "the study MetaDataVersion OID: M2 Name: Second"])

    def test_of_unused_and_repeated_definitions(self):
        text = clean()
        again = element(text, '<ItemDef OID="IT.DM.AGE"').replace(">Age<", ">Age again<")
        sex = element(text, '<CodeList OID="CL.SEX"')
        view = self.export(edit(text, "<CodeList ", again + "<CodeList ", sex, sex + sex.replace("Female", "Woman"),
                                '<def:ValueListRef ValueListOID="VL.SUPPDM.QVAL"/>', "",
                                '<def:WhereClauseRef WhereClauseOID="WC.VS.HEIGHT"/>', ""))
        self.assertEqual(view.rows("unused"), ["AGE Repeated OID IT.DM.AGE Age again integer 3 Derived (Sponsor)",
                                               'WC.VS.HEIGHT VS.VSTESTCD is "HEIGHT" (Height)'])
        self.assertEqual(len(view.rows("values-VL.SUPPDM.QVAL")), 2)
        self.assertEqual(view.facts("codelist-CL.SEX--2")["Status"], "Repeated OID CL.SEX")
        self.assertEqual(view.facts("codelist-CL.SEX--2")["Used by"], "Not used")


class Content(ViewCase):
    def test_a_variable(self):
        view = self.export(edit(clean(), 'ItemOID="IT.DM.SEX"', 'ItemOID="IT.DM.SEX" Role="Qualifier" KeySequence="3" '
                                'def:HasNoData="Yes" def:IsNonStandard="Yes"',
                                'Name="SEX"', 'Name="SEX" def:DisplayFormat="$1."'))
        self.assertEqual(view.cells("variable-DM.SEX"), {
            "Variable": "SEX Key 3 No data Non-standard", "Label": "Sex", "Type": "text", "Length": "1",
            "Role": "Qualifier Mandatory", "Codelist or format": "Sex F = Female M = Male Format: $1.",
            SOURCE_COLUMN: "Collected (Investigator) Annotated Case Report Form page 1"})
        self.assertEqual(view.facts("dataset-DM")["Keys"], "STUDYID, USUBJID, SEX")
        self.assertEqual(view.facts("dataset-DM")["Qualified by"], "SUPPDM")

    def test_keys_in_1_0(self):
        view = self.export(re.sub('DomainKeys="[^"]*"', 'DomainKeys="GONE, USUBJID"', clean("sdtm-1.0")))
        self.assertEqual(view.facts("dataset-DM")["Keys"], "GONE (no such variable), USUBJID")
        self.assertEqual(view.cells("variable-DM.USUBJID")["Variable"], "USUBJID Key 2")

    def test_rows_follow_their_order_numbers(self):
        view = self.export(edit(clean(), 'ItemOID="IT.STUDYID" OrderNumber="1"', 'ItemOID="IT.STUDYID" OrderNumber="10"'))
        self.assertEqual([row.split()[0] for row in view.rows("dataset-DM")][::8], ["DOMAIN", "STUDYID"])

    def test_where_clauses_read_as_words(self):
        second = '<RangeCheck def:ItemOID="IT.DM.AGE" Comparator="GE"><CheckValue>18</CheckValue></RangeCheck>'
        reference = '<def:WhereClauseRef WhereClauseOID="WC.VS.HEIGHT"/>'
        view = self.export(edit(clean(), 'Comparator="EQ"', 'Comparator="NOTIN"',
                                "HEIGHT</CheckValue>", "HEIGHT</CheckValue><CheckValue>BMI</CheckValue>",
                                "</RangeCheck>", "</RangeCheck>" + second,
                                reference, reference + reference.replace("HEIGHT", "WEIGHT")))
        condition = view["dataset-VS"].find(".//tbody[@class='values']/tr/th")
        self.assertEqual(text_of(condition), 'VSTESTCD is none of "HEIGHT" (Height), "BMI" and DM.AGE is at least "18" '
                                             'or VSTESTCD is "WEIGHT" (Weight)')
        self.assertEqual(links_in(condition)[:2], [Link("VSTESTCD", "#variable-VS.VSTESTCD"), Link("DM.AGE", "#variable-DM.AGE")])

    def test_used_by(self):
        view = self.export(clean())
        self.assertEqual(view.facts("codelist-CL.NY")["Used by"], "AE.AESER, SUPPDM.QVAL (SAFETY, SMOKER)")
        self.assertEqual(view.cells("method-MT.SEQ")["Used by"], "AE.AESEQ, VS.VSSEQ")
        self.assertEqual(view.cells("comment-COM.ARMCD")["Used by"], "DM.ARMCD")
        self.assertEqual(view.cells("codelist-CL.MEDDRA")["Used by"], "AE.AEDECOD")

    def test_an_analysis_result(self):
        view = self.export(clean("adam-2.1"))
        result = view["analysis-result-AR.14-2.1.1"]
        self.assertEqual(result.find(".//pre").text, "proc glm data=&input.; class trt01p; model chg = trt01p; run;")
        self.assertIn(Link("CHG", "#variable-ADVS.CHG"), links_in(result))
        self.assertRegex(view.rows(result.get("id"))[0], r'^ADVS CHG Change from Baseline PARAMCD is "')

    def test_code_keeps_its_own_indentation(self):
        for code in "\n      if a then\n        b;\n    ", "if a then\n  b;":
            expression = f'<FormalExpression Context="SAS">{code}</FormalExpression>'
            view = self.export(edit(clean(), "</MethodDef>", expression + "</MethodDef>"))
            self.assertEqual(view["method-MT.USUBJID"].find(".//pre").text, "if a then\n  b;")

    def test_nested_values_and_a_cycle_in_1_0(self):
        text = clean("sdtm-1.0")
        for oid, inner in ("IT.VS.VSORRES.HEIGHT", "VL.SUPPDM.QVAL"), ("IT.SUPPDM.QVAL.SMOKER", "VL.VS.VSORRES"):
            item = element(text, f'<ItemDef OID="{oid}"')
            start = item[:-2] + ">" if item.endswith("/>") else item[: -len("</ItemDef>")]
            text = edit(text, item, f'{start}<def:ValueListRef ValueListOID="{inner}"/></ItemDef>')
        view = self.export(text)
        rows = view["dataset-VS"].findall(".//tbody[@class='values']/tr")
        self.assertEqual([row.get("style") for row in rows], [None, "--depth:2", "--depth:2", None, None])
        self.assertEqual(text_of(rows[0][0]), 'VSTESTCD is "HEIGHT" (Height)')
        self.assertEqual(text_of(rows[2][0]), "SMOKER Values as for VS.VSTESTCD")
        self.assertEqual(view.cells("variable-SUPPDM.QNAM")["Variable"], "QNAM Key 4 Values as for VS.VSTESTCD (HEIGHT)")

    def test_broken_links_are_marked_but_are_no_findings(self):
        view = self.export(FAULTY.read_bytes())
        self.assertEqual(view.broken(), ["CL.AESEVV (no such codelist)"])
        self.assertIsNone(view.root.find(".//*[@data-tone]"))

    def test_every_kind_of_reference_can_be_broken(self):
        text = re.sub(r'(\w(?<!File)OID|leafID|LocationID)="', r'\1="X', clean("adam-2.1"))
        for text in text, re.sub(r' ItemOID="X', ' ItemOID="', text):
            shown = {mark.split()[0] for mark in self.export(text).broken()}
            self.assertEqual(shown, set(re.findall(r'ID="(X[^"]*)"', text)))

    def test_translations_and_language(self):
        for label, language in ("年齢です", "ja"), ("年龄", "zh"), ("Alter", "en"):
            view = self.export(edit(clean(), ">Age<", f">{label}<"))
            self.assertEqual((view.root.get("lang"), view.cells("variable-DM.AGE")["Label"]), (language, label))
        view = self.export(edit(clean(), ">Age<", '>Age</TranslatedText><TranslatedText xml:lang="ja">年齢<'))
        self.assertEqual((view.root.get("lang"), view.cells("variable-DM.AGE")["Label"]), ("ja", "Age [en] 年齢 [ja]"))

    def test_a_define_with_nothing_in_it(self):
        view = self.export('<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1">'
                           "<Study><MetaDataVersion/></Study></ODM>")
        self.assertEqual(view.facts("study"), {"Define-XML": "2.1"})


class Links(ViewCase):
    def crf_links(self, *edits):
        return [link.href for link in links_in(self.export(edit(clean(), *edits))["variable-DM.SUBJID"])]

    def test_to_pages_and_destinations(self):
        self.assertEqual(self.crf_links('PageRefs="1"', 'PageRefs="1 x 12" FirstPage="7" LastPage="9"'),
                         ["acrf.pdf", "acrf.pdf#page=1", "acrf.pdf#page=12", "acrf.pdf#page=7"])
        self.assertEqual(self.crf_links('"PhysicalRef" PageRefs="1"', '"NamedDestination" PageRefs="DM 5&amp;6"'),
                         ["acrf.pdf", "acrf.pdf#nameddest=DM", "acrf.pdf#nameddest=5%266"])

    def test_to_pages_in_1_0(self):
        text = re.sub(r'Origin="CRF[^"]*"', 'Origin="2nd CRF Pages 2, 14-16"', clean("sdtm-1.0"))
        row = self.export(text)["variable-DM.SUBJID"]
        self.assertEqual(text_of(row[-1]), "2nd CRF Pages 2, 14-16")
        self.assertEqual([(link.text, link.href.partition("#")[2]) for link in links_in(row)],
                         [("2", "page=2"), ("14", "page=14")])
        self.assertEqual(row[-1][0].text, "2nd CRF Pages ")

    def test_as_people_write_them(self):
        for href, link in (("my%20crf.pdf", "my%20crf.pdf"), ("..\\my crf.pdf", "../my%20crf.pdf"),
                           ("a.pdf#page=4", "a.pdf#page=4"), ("https://example.org/a?b=1", "https://example.org/a?b=1")):
            self.assertEqual(self.crf_links('href="acrf.pdf"', f'href="{href}"'), [link, link.partition("#")[0] + "#page=1"])

    def test_none_is_active(self):
        for href in ("javascript:alert(1)", " JaVaScRiPt:alert(1)", "java&#9;script:alert(1)", "javascript%3Aalert(1)",
                     "data:text/html,x", "file:///etc/passwd", "//host/share", "\\\\host\\share", "%2F/host", "C:\\a.pdf"):
            self.assertEqual(self.crf_links('href="acrf.pdf"', f'href="{href}"'), ["#leaf-LF.acrf"], href)

    def test_from_another_folder(self):
        define = self.write("study #1/sdtm/define.xml", clean())
        for output in "page.html", "study #1/sdtm/page.html", "study #1/sdtm/out/page.html", "other/deep/page.html":
            page = self.folder / output
            page.parent.mkdir(parents=True, exist_ok=True)
            self.run_program("export", "html", define, "-o", output, expect=0)
            href = links_in(self.checked(page.read_bytes())["variable-DM.SUBJID"])[1].href
            self.assertEqual(urllib.parse.urljoin(page.as_uri(), href), define.with_name("acrf.pdf").as_uri() + "#page=1")


class Safety(ViewCase):
    def test_hostile_text_stays_text(self):
        markup = "</title></style></script><script>x()</script>\"'><img src=x onerror=x()>&amp;\\"
        quoted = escape(markup, {'"': "&quot;"})
        for name in "sdtm-2.1", "adam-2.1", "sdtm-1.0":
            text = re.sub(r'( (?!xmlns|version|encoding)[\w:]+="[^"]*)"', lambda found: f'{found[1]}{quoted}"', clean(name))
            view = self.export(re.sub(r"(?<=\w)</", lambda found: f"{quoted}</", text))
            self.assertEqual([len(view.root.findall(f".//{tag}")) for tag in ("script", "style", "img")], [1, 1, 0])
            self.assertIn(markup, view.root.find(".//title").text)
            self.assertEqual([key for node in view.root.iter() for key in node.attrib if key.startswith(("on", "src"))], [])
            self.assertEqual([anchor for anchor in view.by_id if not re.fullmatch(r"[\w.-]+", anchor, re.ASCII)], [])

    def test_hidden_characters_are_spelt_out(self):
        self.assertEqual(self.export(edit(clean(), ">Age<", ">A\u202ege<")).cells("variable-DM.AGE")["Label"], "A\\u202Ege")

    def test_only_our_script_may_run(self):
        page = self.export(clean()).root
        digest = base64.b64encode(hashlib.sha256(page.find(".//script").text.encode()).digest()).decode()
        policy = page.find(".//meta[@http-equiv='Content-Security-Policy']").get("content").split("; ")
        self.assertLessEqual({"default-src 'none'", f"script-src 'sha256-{digest}'"}, set(policy))


class Size(ViewCase):
    def size(self, content):
        self.write("define.xml", content)
        return len(self.run_program("export", "html", "define.xml", expect=0).stdout)

    def test_is_linear_in_the_worst_cases(self):
        for make in worst_cases.ALL:
            self.assertLess(self.size(make(1200)), 2.3 * self.size(make(600)), make.__name__)

    def test_is_linear_whatever_is_long_and_shared(self):
        def define(count, old, new):
            refs = '<ItemRef ItemOID="IT.DM.ARMCD" MethodOID="MT.AGE"/><ItemRef ItemOID="IT.DM.SEX"/>' * count
            return edit(clean(), "<def:Class ", refs + "<def:Class ", old, new.replace("*", "x" * 20 * count))

        text = "<Description><TranslatedText>*</TranslatedText></Description>"
        for old, new in ((">Sex<", ">*<"), ('Name="SEX"', 'Name="*"'), ('Name="Sex"', 'Name="*"'), (">Female<", ">*<"),
                         ('Name="DM"', 'Name="*"'), ('href="acrf.pdf"', 'href="*"'), (">Annotated Case", ">*"),
                         ('"Age at consent" Type="Computation">', '"A">' + text),
                         ('Def OID="COM.ARMCD">', 'Def OID="COM.ARMCD">' + text)):
            self.assertLess(self.size(define(600, old, new)), 2.3 * self.size(define(300, old, new)), old)

    def test_a_long_method_is_whole_at_its_first_use_and_in_its_own_row(self):
        view = self.export(edit(clean(), "Counts each", "long " * 400 + "Counts each"))
        first, second = (view.cells(f"variable-{name}")[SOURCE_COLUMN] for name in ("AE.AESEQ", "VS.VSSEQ"))
        own = view.cells("method-MT.SEQ")["Description"]
        self.assertEqual([text.count("long") for text in (first, second, own)], [400, 40, 400])
        self.assertIn(Link("Read all", "#method-MT.SEQ"), links_in(view["variable-VS.VSSEQ"]))

    def test_a_chain_of_value_lists_goes_on_in_sections_of_its_own(self):
        view = self.export(worst_cases.chain_of_value_lists(30))
        depths = [int(row.get("style")[len("--depth:"):]) for row in view.root.iterfind(".//tr[@style]")]
        self.assertEqual(max(depths), 8)
        self.assertGreater(len(view["unused"].findall("section")), 1)
