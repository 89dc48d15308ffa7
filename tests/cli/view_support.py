"""Reads the HTML view of a define, alone or in a report."""

import collections

from report_readers import Page
from support import Case

Link = collections.namedtuple("Link", "text href")


def text_of(element):
    """With one space for each stretch of blanks."""
    return " ".join("".join(element.itertext()).split())


def links_in(element):
    return [Link(text_of(link), link.get("href")) for link in element.iter("a")]


class View:
    def __init__(self, page):
        self.root = Page(page).root
        self.elements = [element for element in self.root.iter() if "id" in element.attrib]
        self.by_id = {element.get("id"): element for element in self.elements}
        self.parents = {child: parent for parent in self.root.iter() for child in parent}

    def __getitem__(self, anchor):
        return self.by_id[anchor]

    def cells(self, anchor):
        """The cells of a row that have text, by the headings of their columns."""
        row = self[anchor]
        headings = self.parents[self.parents[row]].find("thead/tr")
        return {heading.text: text_of(cell) for heading, cell in zip(headings, row) if text_of(cell)}

    def facts(self, anchor):
        return {text_of(fact[0]): text_of(fact[1]) for fact in self[anchor].iterfind("div/dl/div")}

    def rows(self, anchor):
        """The text of each row of a section's own tables."""
        return [text_of(row) for row in self[anchor].iterfind("div/table/tbody/tr")]

    def broken(self):
        return [text_of(mark) for mark in self.root.iterfind(".//span[@class='broken']")]


class ViewCase(Case):
    def export(self, content, *arguments):
        self.write("define.xml", content)
        return self.checked(self.run_program("export", "html", "define.xml", *arguments, expect=0).stdout)

    def checked(self, page):
        """Each id is there once, and each link within the page has its target."""
        view = View(page)
        self.assertEqual(len(view.by_id), len(view.elements))
        targets = {link.get("href")[1:] for link in view.root.iter("a") if link.get("href").startswith("#")}
        self.assertEqual(targets - view.by_id.keys(), set())
        return view
