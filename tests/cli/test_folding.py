"""One cause, shown once: the reports for people stay short, and say what they leave out."""

import json
import re

import report_readers as readers
from support import FAULTY, clean, edit
from test_reports import ReportCase, with_unused_comments

FOR_PEOPLE = "text", "checklist", "html"


def with_missing_codelists(oids):
    """Our clean define with a dataset ZZ, whose variables V0, V1 and so on refer to these."""
    refs = "".join(f'<ItemRef ItemOID="V{n}" Mandatory="No" RoleCodeListOID="{oid}"/>\n' for n, oid in enumerate(oids))
    items = "".join(f'<ItemDef OID="V{n}" Name="V{n}" DataType="text" Length="1"/>\n' for n in range(len(oids)))
    dataset = f'<ItemGroupDef OID="ZZ" Name="ZZ" Repeating="No" def:Structure="any">\n{refs}</ItemGroupDef>'
    return edit(clean(), "<ItemDef ", f"{dataset}\n{items}<ItemDef ")


class OneCause(ReportCase):
    def setUp(self):
        super().setUp()
        self.write("define.xml", with_missing_codelists(["CL.GONE"] * 12))

    def test_is_shown_once_with_its_count_and_first_names(self):
        for name in FOR_PEOPLE:
            short, whole = (self.output(name, "--select", "ref", *more).decode() for more in ((), ("--all",)))
            # What follows <main> is the define, in which each row has its own mark.
            short, whole = (report.split("</main>")[0] for report in (short, whole))
            self.assertEqual((short.count("which is not defined"), whole.count("which is not defined")), (1, 12), name)
            self.assertIn("12 findings have this cause: ZZ.V0, ZZ.V1, ZZ.V2, ZZ.V3, ZZ.V4 and 7 more", short)
            self.assertIn("--all", short)

    def test_gives_a_name_once(self):
        self.write("define.xml", clean().replace('Comparator="EQ"', 'Comparator="=="'))
        self.assertRegex(self.output("text").decode(), r"have this cause: .*VS\.VSORRES \(\d\)")

    def test_is_counted(self):
        text = self.output("text", "--select", "ref").decode()
        self.assertIn("    12 error    ref-codelist (1 cause)\n", text)
        ending = ["11 not shown (11 with a cause above): --all shows them", "12 errors, 0 warnings, 0 notes (1 cause)"]
        self.assertEqual(text.splitlines()[-2:], ending)
        summary = self.report("--select", "ref", "define.xml", "define.xml")["summary"]
        self.assertEqual((summary["errors"], summary["causes"]), (24, 2))

    def test_is_named_in_each_finding_for_machines(self):
        causes = [finding["cause"] for finding in self.report("--select", "ref")["files"][0]["findings"]]
        self.assertEqual((len(causes), len(set(causes))), (12, 1))
        results = json.loads(self.output("sarif", "--select", "ref"))["runs"][0]["results"]
        self.assertEqual([result["properties"]["cause"] for result in results], causes)
        rows = readers.csv_rows(self.output("csv", "--select", "ref"))
        self.assertEqual([row["Cause"] for row in rows if row["Status"] == "open"], causes)

    def test_is_shown_once_for_each_reason_that_accepts_it(self):
        self.write("definelint.json", {"select": ["ref"]})
        self.accept("define.xml", *["the first reason"] * 11, "the other reason")
        for name in "checklist", "html":
            report = self.output(name, "--baseline", "baseline.json").decode()
            self.assertEqual((report.count("the first reason"), report.count("the other reason")), (1, 1))
            self.assertIn("11 findings have this cause", report)


class ManyCauses(ReportCase):
    def test_errors_come_first(self):
        self.write("define.xml", edit(FAULTY.read_text(encoding="utf-8"), "<StudyDescription>", "<StudyDescription>TBD "))
        self.assertEqual(self.report()["files"][0]["findings"][0]["severity"], "warning")
        for more in (), ("--all",):
            orders = [re.findall(r"(?m)^(\w+)\[", self.output("text", *more).decode())]
            orders += [[found.severity for found in readers.READERS[name](self.output(name, *more))] for name in FOR_PEOPLE[1:]]
            self.assertEqual(orders, [["error"] * 4 + ["warning"] * 2] * 3)

    def test_thousands_read_in_a_few_screens_and_all_are_accounted_for(self):
        self.write("define.xml", with_missing_codelists([f"CL.{n}" for n in range(1000)]))
        summary = self.report()["summary"]
        total = summary["errors"] + summary["warnings"] + summary["notes"]
        self.assertGreater(total, 3000)
        for name, mark in ("text", "\n  --> "), ("checklist", "; help: "):
            report = self.output(name).decode()
            self.assertLess(report.count("\n"), 250)
            repeats = sum(int(count) - 1 for count in re.findall(r"(\d+) findings have this cause", report))
            unshown = int(re.search(r"(\d+) not shown" if name == "text" else r"with (\d+) findings", report)[1])
            self.assertEqual(report.count(mark) + unshown + (0 if name == "text" else repeats), total)
        page = readers.Page(self.output("html")).root
        self.assertLessEqual(len(page.findall(".//section[@class='findings']/ol/li")), 30)
        self.assertEqual(len(page.findall(".//*[@data-severity]")), total)

    def test_each_rule_and_its_largest_cause_are_shown(self):
        self.write("define.xml", with_missing_codelists([*(f"CL.{n}" for n in range(50)), "CL.LAST", "CL.LAST"]))
        text = self.output("text").decode()
        self.assertIn("2 findings have this cause: ZZ.V50 and ZZ.V51", text)
        rules = {found["rule"] for found in self.report()["files"][0]["findings"] if found["severity"] != "note"}
        self.assertEqual(set(re.findall(r"(?m)^\w+\[(.*?)\]", text)), rules)

    def test_many_accepted_findings_and_stale_entries(self):
        self.write("definelint.json", {"select": ["unused-comment"]})
        self.write("define.xml", with_unused_comments(100))
        self.accept("define.xml", *["kept for the next study"] * 99, "the last reason")
        for name in "checklist", "html":
            report = self.output(name, "--baseline", "baseline.json").decode()
            self.assertIn("the last reason", report)
            self.assertIn("accepted for the reasons above: 89 more causes, with 89 findings: unused-comment (89). --all", report)
        self.write("define.xml", clean())
        for name in FOR_PEOPLE:
            short, whole = (self.output(name, "--baseline", "baseline.json", *more) for more in ((), ("--all",)))
            self.assertEqual((short.count(b"no longer finds"), whole.count(b"no longer finds")), (10, 100))
            self.assertIn(b"90 more not shown; --all shows them", short)

    def test_the_overview_keeps_to_a_page(self):
        datasets = "".join(f'<ItemGroupDef OID="Z{n}" Name="Z{n}" Repeating="No" def:Structure="any"/>' for n in range(50))
        self.write("define.xml", edit(clean(), "<ItemDef ", datasets + "<ItemDef "))
        short, whole = (self.output("html", "--select", "dataset-empty", *more) for more in ((), ("--all",)))
        grids = [readers.Page(page).root.find(".//table[@class='grid']/tbody") for page in (short, whole)]
        self.assertEqual(list(map(len, grids)), [41, 51])
        self.assertIn(b"also counts 10 datasets", short)
