"""What the tests of export define share."""

import io
import re
import subprocess
import xml.etree.ElementTree as ET

from support import CDISC_SCHEMAS, Case

NOTE = re.compile(r"^definelint: warning: .*?: ((?:changed|left out|to decide): .*)$", re.M)


def parse(content):
    """The tree, with the names of ODM and Define-XML free of their namespaces."""
    root = ET.parse(io.BytesIO(content.encode() if isinstance(content, str) else content)).getroot()
    known = re.compile(r"^\{http://www\.(cdisc\.org/ns/(odm|def|arm)/|w3\.org/(1999/xlink|XML/))[^}]*\}")
    for node in root.iter():
        node.tag = known.sub("", node.tag)
        node.attrib = {known.sub("", name): value for name, value in node.attrib.items()}
    return root


def content_of(xml):
    """All that a parser tells of a document, but for indentation and the order of attributes."""

    def of(node, is_text):
        pieces = [node.text or "", *(child.tail or "" for child in node)]
        is_text = is_text or not len(node) or any(piece.strip() for piece in pieces)
        return node.tag, node.attrib, pieces if is_text else None, [of(child, is_text) for child in node]

    return of(ET.parse(io.BytesIO(xml.encode() if isinstance(xml, str) else xml)).getroot(), False)


def by_oid(root, oid):
    (found,) = [node for node in root.iter() if node.get("OID") == oid]
    return found


def text_of(node):
    return node.findtext("Description/TranslatedText")


def schema_faults(path, version):
    """What CDISC's schema finds."""
    done = subprocess.run(
        ["xmllint", "--nonet", "--noout", "--schema", CDISC_SCHEMAS[version], path], capture_output=True, check=False
    )
    return [line for line in done.stderr.decode().splitlines() if "parser warning" not in line] if done.returncode else []


class RewriteCase(Case):
    def export(self, content, version=None, *arguments, expect=None):
        """Writes out.xml. The result's `xml` is its bytes, `root` its tree, and `notes` the list on the log."""
        self.write("in.xml", content)
        asked = ["--define-version", version] if version else []
        result = self.run_program("export", "define", "in.xml", "-o", "out.xml", *asked, *arguments, expect=expect)
        self.assertLess(result.returncode, 2, result.err)
        result.xml = (self.folder / "out.xml").read_bytes()
        result.root = parse(result.xml)
        result.notes = NOTE.findall(result.err)
        return result

    def note(self, result, pattern):
        found = [note for note in result.notes if re.search(pattern, note)]
        self.assertEqual(len(found), 1, result.notes)
        return found[0]

    def errors(self, name):
        (file,) = self.report(name)["files"]
        return [finding for finding in file["findings"] if finding["severity"] == "error"]

    def assert_settled(self, result):
        """Rewriting what was written changes nothing."""
        again = self.run_program("export", "define", self.write("again.xml", result.xml), "--select", "xml")
        self.assertTrue(again.stdout == result.xml, "the bytes differ")
        self.assertEqual(NOTE.findall(again.err), [])
