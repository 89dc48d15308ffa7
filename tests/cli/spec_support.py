"""What the tests of specifications share."""

import csv
import io
import json

from rewrite_support import parse
from unfolding import Unfolding, lost_and_gained
from workbook_lint_support import WorkbookCase, sheets_of


class SpecCase(WorkbookCase):
    def add(self, text):
        """Adds or replaces whole sheets."""
        self.sheets.update(sheets_of(text))

    def fill(self, sheet, row, heading, text):
        """Sets a cell by its row's number and its heading, which is added if need be."""
        rows = self.sheets[sheet]
        if heading not in rows[0]:
            rows[0].append(heading)
        rows[row - 1] += [""] * (len(rows[0]) - len(rows[row - 1]))
        rows[row - 1][rows[0].index(heading)] = text

    def build(self, *arguments, spec=None):
        """The define's tree. Its findings are then in `found`, as (rule, cell)."""
        result = self.run_program("export", "define", spec or self.save_folder(), "-o", "built.xml", "--json", *arguments)
        self.assertNotEqual(result.returncode, 2, result.err)
        self.built_findings = json.loads(result.err)["files"][0]["findings"]
        self.found = [(finding["rule"], finding["cell"]) for finding in self.built_findings]
        return parse((self.folder / "built.xml").read_bytes())

    def export(self, xml, *arguments, output="exported/"):
        """The sheets for that define, by name, as rows by heading. Its warnings are then in `warnings`."""
        self.write("given.xml", xml)
        self.warnings = self.run_program("export", "spec", "given.xml", "-o", output, *arguments, expect=0).err
        files = (self.folder / output).glob("*.csv") if output.endswith("/") else ()
        return {path.stem: list(csv.DictReader(io.StringIO(path.read_bytes().decode(), newline=""))) for path in files}

    def assert_comes_back(self, xml, output="exported/", ignored=()):
        sheets = self.export(xml, output=output)
        self.build(spec=output)
        before, after = (Unfolding((self.folder / name).read_bytes(), ignored) for name in ("given.xml", "built.xml"))
        self.assertEqual(lost_and_gained(before, after), [[], []])
        return sheets
