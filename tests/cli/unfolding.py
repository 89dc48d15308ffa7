"""A define with each reference replaced by what it refers to: all that it says, but for its OIDs."""

import collections
import hashlib
import re
import xml.etree.ElementTree as ElementTree

OURS = (
    "http://www.cdisc.org/ns/odm/",
    "http://www.cdisc.org/ns/def/",
    "http://www.cdisc.org/ns/arm/",
    "http://www.w3.org/1999/xlink",
    "http://www.w3.org/XML/",
)
TARGETS = {
    "CodeListOID": "CodeList",
    "RoleCodeListOID": "CodeList",
    "MethodOID": "MethodDef",
    "CommentOID": "CommentDef",
    "StandardOID": "Standard",
    "leafID": "leaf",
    "ArchiveLocationID": "leaf",
    "WhereClauseOID": "WhereClauseDef",
    "ItemOID": "ItemDef",
    "ParameterOID": "ItemDef",
    "ItemGroupOID": "ItemGroupDef",
    "ValueListOID": "ValueListDef",
}
WITH_TEXT = {"TranslatedText", "CheckValue", "FormalExpression", "Code", "title", "StudyName", "StudyDescription", "ProtocolName"}
IN_ANY_ORDER = {"Alias", "TranslatedText"}
ROUNDS = 6  # of following references, which may lead in a circle


def local(name):
    return name.rpartition("}")[2]


def is_ours(name):
    return not name.startswith("{") or name[1:].startswith(OURS)


class Unfolding:
    def __init__(self, xml, ignored=()):
        """`ignored` has names of attributes that do not count."""
        self.ignored = {"CreationDateTime", *ignored}
        self.root = ElementTree.fromstring(xml)
        self.metadata = self.root.find(".//{*}MetaDataVersion")
        self.definitions = {
            (local(node.tag), node.get("OID", node.get("ID"))): node
            for node in self.metadata.iter()
            if local(node.tag) in TARGETS.values()
        }
        self.digests = dict.fromkeys(self.definitions, "")
        self.users = collections.Counter(
            (TARGETS[local(name)], value)
            for node in self.nodes(self.metadata)
            for name, value in node.attrib.items()
            if local(name) in TARGETS
        )
        self.is_resolved = all(key in self.definitions for key in self.users)
        for _ in range(ROUNDS):
            self.digests = {
                key: hashlib.sha1(self.text(node).encode()).hexdigest()[:12] for key, node in self.definitions.items()
            }

    def nodes(self, top):
        yield top
        for child in top:
            if is_ours(child.tag):
                yield from self.nodes(child)

    def start(self, node):
        tag, words = local(node.tag), []
        for name, value in node.attrib.items():
            if local(name) in TARGETS and is_ours(name):
                words.append(f"{local(name)}->{self.digests.get((TARGETS[local(name)], value))}")
            elif name in ("OID", "ID") and tag not in ("Study", "MetaDataVersion"):
                words.append(f"uses={self.users[tag, value]}")
            elif is_ours(name) and local(name) not in self.ignored:
                words.append(f"{local(name)}={value!r}")
        return f"<{tag} {' '.join(sorted(words))}>" + (repr(node.text or "") if tag in WITH_TEXT else "")

    def text(self, node):
        children = [(local(child.tag), self.text(child)) for child in node if is_ours(child.tag)]
        children.sort(key=lambda child: (child[0], child[1] if child[0] in IN_ANY_ORDER else ""))
        return self.start(node) + "".join(text for _, text in children) + "</>"

    def statements(self):
        """What it says, as a sorted list. The order of datasets counts, and that of other definitions does not."""
        header = [self.start(node) for node in (self.root, self.root.find("{*}Study"), self.metadata)]
        datasets = " ".join(node.get("Name") for node in self.metadata.iterfind("{*}ItemGroupDef"))
        parts = [self.text(node) for node in (self.root.find(".//{*}GlobalVariables"), *self.metadata) if is_ours(node.tag)]
        return sorted([*header, datasets, *parts])


def lost_and_gained(before, after):
    """The tags and texts that one has more often than the other; if those are the same, whole statements."""
    whole = [collections.Counter(unfolding.statements()) for unfolding in (before, after)]
    parts = [
        collections.Counter(part for text in counter.elements() for part in re.sub(r"->\w+", "", text).split("<"))
        for counter in whole
    ]
    left, right = whole if parts[0] == parts[1] else parts
    return [sorted((left - right).elements(), key=len)[:3], sorted((right - left).elements(), key=len)[:3]]
