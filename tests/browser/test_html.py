"""The HTML report in Chromium. scripts/test-browser.sh installs it and runs these."""

from support import FAULTY, Case
from test_folding import with_missing_codelists
from test_reports import define_with, with_unused_comments
from webdriver import ENTER, TAB, Browser

NEXT_TURN = "new Promise(done => setTimeout(done, 0, true))"


class Report(Case):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def open(self, *arguments, **options):
        self.run_program("-f", "html", "-o", "report.html", *(arguments or [FAULTY]))
        self.browser.open(self.folder / "report.html", **options)

    def tearDown(self):
        self.assertEqual(self.browser.console(), [])

    def shown(self, article="#f1"):
        return self.browser.visible(f"{article} .findings li .rule")

    def all_rules(self):
        return [finding["rule"] for finding in self.report(FAULTY)["files"][0]["findings"]]

    def test_loads_nothing_else(self):
        self.open()
        self.assertEqual(self.shown(), self.all_rules())
        self.assertEqual(self.browser.evaluate("performance.getEntriesByType('resource').length"), 0)

    def test_search_and_clear(self):
        self.open()
        self.browser.type("[name=words]", "smoker  QVAL" + ENTER)
        self.assertEqual(self.shown(), ["vlm-length"])
        self.assertRegex(self.browser.visible("[role=status]")[0], r"^Filtered: 1 of \d findings$")
        self.browser.click("[type=reset]")
        self.browser.evaluate(NEXT_TURN)
        self.assertEqual(self.shown(), self.all_rules())

    def test_filters_combine(self):
        self.open()
        self.browser.type("[name=dataset]", "VS")
        self.assertEqual(self.shown(), ["key-sequence", "leaf-archive-mismatch"])
        self.browser.type("[name=rule]", "key")
        self.assertEqual(self.shown(), ["key-sequence"])
        self.browser.type("[name=severity]", "warning")
        self.assertEqual(self.shown(), [])

    def test_the_overview_and_the_checklist_filter(self):
        self.open()
        self.browser.click(".grid [data-rule='leaf-*'][data-dataset=VS]")
        self.assertEqual(self.shown(), ["leaf-archive-mismatch"])
        self.browser.click(".grid [data-rule=''][data-dataset='']")
        self.assertEqual(self.shown(), ["text-placeholder"])
        self.browser.click(".items [data-rule=vlm-length]")
        self.assertEqual(self.shown(), ["vlm-length"])

    def test_by_keyboard_alone(self):
        self.open()
        self.browser.press(TAB, TAB, TAB, ENTER, TAB, *"aesevv")
        self.assertEqual(self.shown(), ["ref-codelist"])

    def test_each_file_has_its_own_filters(self):
        self.open(FAULTY, FAULTY)
        self.browser.type("#f2 [name=words]", "smoker")
        self.assertEqual((self.shown("#f1"), self.shown("#f2")), (self.all_rules(), ["vlm-length"]))

    def test_without_scripts(self):
        self.open(scripts=False)
        self.assertEqual((self.shown(), self.browser.visible("form")), (self.all_rules(), []))
        self.browser.click(".items [data-rule=vlm-length]")
        self.assertEqual(self.browser.visible(":target .rule"), ["vlm-length"])

    def test_in_print(self):
        self.open(media="print", width=690)
        self.assertEqual((self.shown(), self.browser.visible("nav, form")), (self.all_rules(), []))

    def test_on_a_narrow_screen(self):
        self.open(width=360)
        self.assertLessEqual(self.browser.evaluate("document.documentElement.scrollWidth"), 360)

    def test_markup_in_a_define_is_only_text(self):
        markup = "\"><img src=x onerror=console.log(1)>"
        self.open(self.write("define.xml", define_with(markup)))
        self.browser.click(".grid [data-rule='key-*'][data-dataset]")
        self.assertEqual(self.shown(), ["key-sequence"])
        self.assertIn(markup, self.browser.visible(".grid tbody th"))
        self.assertEqual(self.browser.evaluate("document.images.length"), 0)

    def test_five_thousand_findings(self):
        self.write("define.xml", with_unused_comments(5000))
        self.open("define.xml", "--select", "unused")
        self.assertEqual(self.browser.visible("[role=status]"), ["5000 findings"])
        self.browser.type("[name=words]", "C4321x")
        self.assertEqual(self.browser.visible("[role=status]"), ["Filtered: 1 of 5000 findings"])
        self.assertEqual(self.shown(), ["unused-comment"])

    def test_filters_find_a_folded_finding(self):
        self.write("define.xml", with_missing_codelists(["CL.GONE"] * 12 + ["CL.OTHER"]))
        self.open("define.xml", "--select", "ref")
        self.assertEqual((self.shown(), self.browser.visible("[role=status]")), (["ref-codelist"] * 2, ["13 findings"]))
        self.browser.type("[name=words]", "zz.v9")
        self.assertEqual(self.shown(), ["ref-codelist"])
        self.assertEqual(self.browser.visible("[role=status]"), ["Filtered: 1 of 13 findings"])

    def test_thousands_of_causes_print_on_a_few_pages(self):
        self.write("define.xml", with_missing_codelists([f"CL.{number}" for number in range(1000)]))
        self.open("define.xml", media="print", width=690)
        page_height = 1000  # of A4, within the margins
        self.assertLess(self.browser.evaluate("document.documentElement.scrollHeight"), 8 * page_height)

    def test_from_a_finding_to_its_row_and_back(self):
        self.open()
        self.browser.click(".findings [data-rule=vlm-length] .to-row")
        self.assertIn('"SMOKER"', self.browser.visible(":target")[0])
        self.browser.click(":target + .marks a")
        self.assertEqual(self.browser.visible(":target .rule"), ["vlm-length"])

    def test_a_mark_ends_the_filter_that_hides_its_finding(self):
        self.open()
        self.browser.type("[name=words]", "smoker")
        self.browser.click("#d1-variable-AE\\.AESEV + .marks a")
        self.assertEqual(self.browser.visible(":target .rule"), ["ref-codelist"])

    def test_each_define_has_its_own_search(self):
        self.open(FAULTY, FAULTY)
        self.browser.type("#d2- input", "smoker")
        self.assertEqual([len(self.browser.visible(f"#d{number}-dataset-AE")) for number in (1, 2)], [1, 0])

    def test_the_define_is_not_printed(self):
        self.open(media="print", width=690)
        self.assertEqual(self.browser.visible(".define, .about .to-row"), [])
