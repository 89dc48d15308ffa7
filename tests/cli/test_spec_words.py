"""A finding in a workbook is in the workbook's own words."""

import json
import re
import shutil

from support import SHARED, SOURCE, needs_shared
from test_checklist_items import completed, file_of, files_of
from workbook_lint_support import WorkbookCase

RULES = [rule for path in sorted(SOURCE.glob("rules/*.json")) for rule in json.loads(path.read_bytes())["rules"]]
VOCABULARY = re.findall(r'X\(\w+, "(.*)"\)', (SOURCE / "src/xml/vocabulary.h").read_text())
HEADINGS = set(re.findall(r'\] = \{"(\w+)"', (SOURCE / "src/spec/spec_columns.c").read_text()))
NAMES = [name for name in VOCABULARY if re.search("[a-z][A-Z]|:", name) and name not in HEADINGS]
OF_XML = re.compile(
    rf"\b({'|'.join(NAMES)})s?\b|\b(elements?|attributes?|leaf|leaves of|items?|alias|at line)\b|\w=\"|<[A-Za-z]"
    r"|\b(IT|IG|CL|MT|COM|LF|WC|VL|STD)\.\w|(?<!Item )(?<!Clause )\bOIDs?\b"
)


def texts_of(finding):
    return [finding["message"], finding["help"], *(place["message"] for place in finding["related"])]


class Words(WorkbookCase):
    def assert_own_words(self, file, typed):
        """What was `typed` is the user's own text, whatever it looks like."""
        for finding in file["findings"]:
            self.assertIn("cell", finding)
            for text in texts_of(finding):
                left = [found[0] for found in OF_XML.finditer(text) if not typed(found[0])]
                self.assertEqual(left, [], f"{finding['rule']}: {text}")
        for entry in file["not_checked"]:
            self.assertNotRegex(entry["reason"], OF_XML)

    def test_each_rule_s_failing_example(self):
        seen = set()
        for rule in RULES:
            example = rule["example"]
            files = files_of(example)
            if example["version"] == "1.0" or re.match("(spec|xml|schema)-", rule["name"]) or any(isinstance(size, int) for size in files.values()):
                continue
            with self.subTest(rule["name"]):
                self.write("define.xml", completed(example, example["failing"]))
                shutil.rmtree(self.folder / "spec", ignore_errors=True)
                self.run_program("export", "spec", "define.xml", "-o", "spec/", expect=0)
                cells = " ".join(path.read_text(encoding="utf-8") for path in self.folder.glob("spec/*.csv"))
                options = [f"--{option}={value}" for option, value in example.get("options", {}).items()]
                for name, content in files.items():
                    if not name.endswith(".xml"):
                        path = self.write(f"spec/{name}", file_of(example, name, content))
                        options += ["--package", *(["--ct", path] if name.endswith(".txt") else [])]
                (file,) = self.report("spec", *options, cwd=self.folder)["files"]
                self.assert_own_words(file, lambda word, cells=cells: "." in word and word in cells)
                seen |= {finding["rule"] for finding in file["findings"]}
        self.assertGreater(len(seen), 110)

    @needs_shared
    def test_real_workbooks(self):
        for file in self.report(*sorted(SHARED.glob("specs/*/spec.xlsx")))["files"]:
            with self.subTest(file["path"]):
                for finding in file["findings"]:
                    finding["message"], finding["help"] = (re.sub(r'(?<!=)"[^"]*"', "…", text) for text in texts_of(finding)[:2])
                self.assert_own_words(file, lambda word: "." in word)

    def test_every_phrase_of_the_table_is_still_said(self):
        """One that no longer matches would let the words of XML through."""
        code = "".join(path.read_text() for path in SOURCE.glob("src/checks/*.c"))
        said = re.sub(r'"\s*\n\s*"', "", code).replace('\\"', '"') + " ".join(rule["fix"][0].lower() + rule["fix"][1:] for rule in RULES)
        phrases = json.loads((SOURCE / "rules/data/workbook.json").read_bytes())["lists"]["workbook_phrases"]["values"]
        self.assertEqual([phrase for phrase in phrases if phrase not in said], [])
