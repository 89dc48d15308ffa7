"""What the tests of --diff share."""

import json

from support import Case, clean, edit


def brief(change):
    """A change as the tests write it: what it is about, then its field and both values."""
    where = [change["dataset"], change["variable"]]
    where += [change["name"] if change["name"] not in where else None, change["entry"]]
    place = " ".join(part for part in (change["change"], change["kind"], *where) if part)
    return (place, change["field"], change["old"], change["new"]) if change["field"] else place


class DiffCase(Case):
    def diff_files(self, old, new, *arguments):
        """The JSON document. The exit code must agree with it."""
        result = self.run_program("--diff", old, new, "--json", *arguments)
        self.assertEqual(result.err, "")
        document = json.loads(result.stdout.decode())
        self.assertEqual(result.returncode, 1 if document["changes"] else 0)
        return document

    def changes(self, old, new):
        """From one text of a define to another."""
        return self.diff_files(self.write("old.xml", old).name, self.write("new.xml", new).name)["changes"]

    def briefs(self, old, new):
        return [brief(change) for change in self.changes(old, new)]

    def edited(self, *replacements, name="sdtm-2.1"):
        """The changes that these edits make to one of our defines."""
        return self.briefs(clean(name), edit(clean(name), *replacements))

    def shown(self, old, new, *arguments):
        """The text for the terminal."""
        self.write("old.xml", old)
        self.write("new.xml", new)
        return self.run_program("--diff", "old.xml", "new.xml", *arguments).out
