"""The page of export html in Chromium: what its script and its styles do."""

import json

import worst_cases
from support import Case, clean, edit
from webdriver import ENTER, ESCAPE, TAB, Browser

NEXT_FRAMES = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done, 0, true))))"
HEIGHT = "#variable-VS\\.VSORRES-HEIGHT"


class Page(Case):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def open(self, content=None, **options):
        self.run_program("export", "html", self.write("define.xml", content or clean()), "-o", "define.html", expect=0)
        self.browser.open(self.folder / "define.html", **options)

    def tearDown(self):
        self.assertEqual(self.browser.console(), [])

    def shown(self, selector="tr[id]"):
        matches = f"[...document.querySelectorAll({json.dumps(selector)})]"
        return self.browser.evaluate(f"{matches}.filter(match => match.getClientRects().length)"
                                     ".filter(match => match.closest('.values')?.offsetHeight !== 0).map(match => match.id)")

    def top(self, selector):
        self.browser.evaluate(NEXT_FRAMES)
        return self.browser.evaluate(f"document.querySelector({json.dumps(selector)}).getBoundingClientRect().top")

    def test_values_fold(self):
        self.open()
        self.assertEqual(self.browser.evaluate("performance.getEntriesByType('resource').length"), 0)
        self.assertEqual(self.shown(".values tr"), [])
        self.browser.click("#dataset-VS .fold")
        self.assertEqual(len(self.shown(".values tr")), 3)
        self.assertEqual(self.browser.visible("[aria-expanded=true]"), ["3 values"])
        self.browser.click("[aria-pressed]")
        self.assertEqual(len(self.shown(".values tr")), 5)

    def test_without_scripts_all_is_open(self):
        self.open(scripts=False)
        self.assertEqual((len(self.shown(".values tr")), self.browser.visible("form")), (5, []))

    def test_in_print_all_is_open(self):
        self.open(media="print")
        self.assertEqual((len(self.shown(".values tr")), self.browser.visible("nav, input, button")), (5, []))

    def test_a_link_opens_a_fold_and_clears_the_sticky_headings(self):
        self.open()
        self.browser.click("#codelist-CL\\.NY a[href$=SMOKER]")
        self.assertEqual(self.shown(":target"), ["variable-SUPPDM.QVAL-SMOKER"])
        self.assertTrue(self.top("#dataset-SUPPDM thead") + 25 < self.top(":target") < 300)
        self.assertEqual(self.top("#dataset-SUPPDM h3"), 0)

    def test_an_address_opens_a_fold(self):
        self.open()
        self.browser.evaluate("location.hash = 'variable-VS.VSORRES-HEIGHT'")
        self.assertTrue(0 < self.top(HEIGHT) < 300)
        address = self.browser.evaluate("location.href")
        for url in "about:blank", address:
            self.browser.post("/url", url=url)
        self.assertTrue(0 < self.top(HEIGHT) < 300)

    def test_the_browsers_own_find_opens_a_fold(self):
        """A driver cannot reach the Find bar, but a text fragment is sought in the same way."""
        self.open(edit(clean(), ">Current Smoker<", ">Zebra<"))
        for url in "about:blank", (self.folder / "define.html").as_uri() + "#:~:text=zebra":
            self.browser.post("/url", url=url)
        self.browser.evaluate("new Promise(done => setInterval(() => document.querySelector('.values.open') && done(true)))")
        self.assertIn("variable-SUPPDM.QVAL-SMOKER", self.shown(".values tr"))
        self.assertEqual(self.browser.visible("[aria-expanded=true]"), ["2 values"])
        self.assertTrue(0 < self.top(".values.open") < 900)

    def test_search_opens_a_fold_and_its_end_closes_it(self):
        self.open()
        before = self.shown()
        self.browser.type("input", "current SMOKER")
        self.assertEqual(self.shown(), ["variable-SUPPDM.QVAL", "variable-SUPPDM.QVAL-SMOKER"])
        self.assertEqual(self.browser.visible("output"), ["1 match for “current SMOKER”"])
        self.assertEqual(self.browser.visible(".menu li li"), ["SUPPDM Supplemental Qualifiers for DM"])
        self.assertEqual(self.browser.evaluate("[...CSS.highlights.get('found')].map(String)"), ["SMOKER", "Current", "Smoker"])
        self.browser.type("input", ESCAPE)
        self.assertEqual(self.shown(), before)

    def test_search_by_dataset_and_variable(self):
        self.open()
        self.browser.type("input", "ae.aesev")
        self.assertEqual(self.shown(".new-page .new-page tr[id]"), ["variable-AE.AESEV"])
        self.assertEqual(len(self.shown("#codelist-CL\\.AESEV tr[id]")), 3)

    def test_search_takes_both_widths_of_japanese(self):
        self.open(edit(clean(), ">Age<", ">ｶﾅの年齢<"))
        self.browser.type("input", "カナの年")
        self.assertEqual(self.shown(), ["variable-DM.AGE"])

    def test_a_link_ends_the_search(self):
        self.open()
        self.browser.type("input", "serious")
        self.browser.click("#variable-AE\\.AESER a")
        self.assertEqual((self.shown(":target"), self.browser.visible("output")), (["codelist-CL.NY"], []))

    def test_search_among_thousands(self):
        self.open(worst_cases.where_clauses(3000))
        self.browser.type("input", "v2999")
        self.assertEqual(len(self.shown(".values tr")), 1)

    def test_by_keyboard_alone(self):
        self.open()
        self.browser.press("/", *"vsorres text 8", ESCAPE, TAB, ENTER)
        self.assertEqual(len(self.shown(".values tr")), 5)
        self.browser.press(TAB, ENTER)
        self.assertEqual(self.shown(":target"), ["study"])

    def test_the_menu_follows_the_reader(self):
        self.open()
        self.browser.click(".menu [href='#dataset-AE']")
        self.assertAlmostEqual(self.top("#dataset-AE"), 0, delta=1)
        self.assertEqual(self.browser.visible("[aria-current]"), ["AE Adverse Events"])

    def test_on_a_narrow_screen(self):
        self.open(edit(clean(), ">Age<", f">{'x' * 300}<"), width=360)
        self.assertEqual(self.browser.visible("nav"), [])
        self.browser.click(".menu > summary")
        self.browser.click(".menu [href='#dataset-DM']")
        self.assertTrue(60 < self.top("#dataset-DM") < 120)
        self.assertEqual(self.browser.visible("nav"), [])
        self.assertEqual(self.browser.evaluate("[...document.querySelectorAll('html, .part')]"
                                               ".filter(box => box.scrollWidth > box.clientWidth).length"), 0)
