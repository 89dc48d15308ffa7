"""What a define of version 2 says, with names in the place of OIDs, for comparing two that were made apart."""

from rewrite_support import parse
from unfolding import TARGETS

# Each of these is described where it is used, or under its own name.
DESCRIBED_APART = {"ItemRef", "ValueListRef", "WhereClauseRef", "CodeListItem", "EnumeratedItem"}


class Meaning:
    """`facts` has, for each kind of thing and its name, its fields. Every attribute and text is in some field."""

    def __init__(self, xml):
        self.root = parse(xml)
        self.definitions = {(node.tag, node.get("OID", node.get("ID"))): node for node in self.root.iter()}
        self.datasets_of = {}
        for group in self.root.iter("ItemGroupDef"):
            for ref in group.findall("ItemRef"):
                self.datasets_of[ref.get("ItemOID")] = group.get("Name")
        self.facts = {}
        self.used = set()
        self.read()

    def name_of(self, tag, oid):
        node = self.definitions.get((tag, oid))
        if node is None:
            return f"undefined {oid}"
        self.used.add(node)
        if tag == "ItemDef":
            return f"{self.datasets_of.get(oid)}.{node.get('Name')}"
        if tag == "WhereClauseDef":
            tests = (
                f"{self.name_of('ItemDef', test.get('ItemOID'))} {test.get('Comparator')} {[value.text for value in test]}"
                for test in node
            )
            return " and ".join(sorted(tests))
        if tag == "Standard":
            return f"{node.get('PublishingSet', node.get('Name'))} {node.get('Version')}"
        return {"leaf": node.get("href"), "CommentDef": " ".join("".join(node.itertext()).split())}.get(tag, node.get("Name"))

    def fields(self, node, path=""):
        found = {}
        for name, value in node.attrib.items():
            if name not in ("OID", "ID", "FileOID") and (node.tag, name) != ("ItemRef", "ItemOID"):
                found[f"{path}@{name}"] = self.name_of(TARGETS[name], value) if name in TARGETS else value
        if not len(node) and node.text:
            found[path] = node.text
        seen = []
        for child in node:
            if child.tag not in DESCRIBED_APART or node.tag == "AnalysisDataset":
                seen.append(child.tag)
                count = seen.count(child.tag)
                found.update(self.fields(child, f"{path}/{child.tag}{count if count > 1 else ''}".lstrip("/")))
        return found

    def add(self, kind, name, fields):
        while (kind, name) in self.facts:
            name += " again"
        self.facts[kind, name] = fields

    def add_items(self, kind, owner, refs):
        for ref in refs:
            item = self.definitions["ItemDef", ref.get("ItemOID")]
            clauses = [
                self.definitions["WhereClauseDef", clause.get("WhereClauseOID")] for clause in ref.findall("WhereClauseRef")
            ]
            name = f"{owner}." + (
                " or ".join(self.name_of(clause.tag, clause.get("OID")) for clause in clauses) or item.get("Name")
            )
            fields = {**self.fields(ref), **self.fields(item)}
            for clause in clauses:
                fields["where comment"] = self.fields(clause).get("@CommentOID")
                fields["where strictness"] = {test.get("SoftHard") for test in clause}
            self.used.add(item)
            self.add(kind, name, fields)
            for reference in item.findall("ValueListRef"):
                values = self.definitions["ValueListDef", reference.get("ValueListOID")]
                self.used.add(values)
                self.add_items("value", name, values.findall("ItemRef"))

    def read(self):
        metadata = self.root.find(".//MetaDataVersion")
        self.add("file", "", {f"@{name}": value for name, value in self.root.attrib.items() if name != "FileOID"})
        self.add("study", "", self.fields(self.root.find(".//GlobalVariables")))
        self.add("metadata", "", self.fields(type(metadata)(metadata.tag, metadata.attrib)))
        for node in metadata:
            if node.tag == "ItemGroupDef":
                self.add("dataset", node.get("Name"), self.fields(node))
                self.add_items("variable", node.get("Name"), node.findall("ItemRef"))
            elif node.tag in ("CodeList", "MethodDef", "CommentDef", "leaf"):
                self.add(node.tag, self.name_of(node.tag, node.get("OID", node.get("ID"))), self.fields(node))
                for term in node.iterfind("*[@CodedValue]"):
                    self.add("term", f"{node.get('Name')}: {term.get('CodedValue')}", self.fields(term))
            elif node.tag in ("Standards", "AnnotatedCRF", "SupplementalDoc", "AnalysisResultDisplays"):
                for part in node:
                    name = (
                        self.name_of(part.tag, part.get("OID")) if part.get("OID") else self.name_of("leaf", part.get("leafID"))
                    )
                    self.add(node.tag, name, self.fields(part))
        for node in metadata:
            if node.tag in ("ItemDef", "ValueListDef", "WhereClauseDef") and node not in self.used:
                self.add(f"unused {node.tag}", self.name_of(node.tag, node.get("OID")), {})


def differences(ours, theirs):
    """For each kind of thing and field: the (name, our value, their value) that differ. The field "" is the whole thing."""
    ours, theirs = Meaning(ours).facts, Meaning(theirs).facts
    found = {}
    for kind, name in sorted(ours.keys() | theirs.keys()):
        mine, other = ours.get((kind, name)), theirs.get((kind, name))
        pairs = (
            {"": (mine, other)}
            if None in (mine, other)
            else {field: (mine.get(field), other.get(field)) for field in {*mine, *other}}
        )
        for field, pair in pairs.items():
            if pair[0] != pair[1]:
                found.setdefault(f"{kind} {field}".strip(), []).append((name, *pair))
    return found
