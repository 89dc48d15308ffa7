"""Defines that pass the schema and use all that it allows, with awkward texts; and what to garble cells with."""

import random
from xml.sax.saxutils import escape, quoteattr

TEXTS = [
    "Plain",
    "two words",
    " padded ",
    "line\nend\n  ",
    "a\r\nb",
    "",
    " ",
    "(none)",
    "[[x]]",
    "#NAME?",
    "#N/A",
    "=1+1",
    "-P1Y",
    "'quoted'",
    'say "and"',
    "a, b",
    "A and B EQ 1",
    "or",
    "(x)",
    "x]",
    "007",
    "1e3",
    "2025-01-02",
    "血圧",
    "\u00a0",
    "_x0041_",
    "<&>",
    "a;b",
    "😀",
]
GARBLE = [
    *TEXTS,
    "\x01",
    "a\x0bb",
    "\ufffe",
    "0",
    "-1",
    "1",
    "01",
    "+1",
    "1.",
    ".5",
    "8.0",
    "9" * 30,
    "Yes",
    "No",
    "y",
    "Num",
    "CRF",
    "Collected",
    "%zz",
    "a#b#c",
    "http://h:port/",
    "1:x",
    "[",
    "//a@b@c",
    "x://",
    "a b",
    "[[]]",
    "[[ ]]",
    "en",
    "e_n",
    "2025-02-30T00:00:00",
    "2025-01-01T00:00:00+15:00",
    "2.1.03",
    "SDTMIG 3.4",
    "SDTM 2025-03-28",
    "D0",
    "V0",
    "D0.V0",
    "IT.I0",
    "LF.D0",
    "CL.C0",
    "C0",
    "W0",
    "V0 EQ",
    "V0 IN (a",
    "V0 EQ 1 or V0 EQ 1",
    "D0[",
    "D0[V0 EQ 1 or V1 EQ 2]",
    "D0[] D0[]",
    "3-",
    "Type=x",
    'Title="',
    "L0(3",
    "()",
    "TOOLONGNAME",
    "nci:ExtCodeID",
    "Both",
    "Neither",
]


class RandomDefine:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.version = self.random.choice(["2.0", "2.1"])
        self.is_new = self.version == "2.1"
        kinds = {"IT.I": 14, "IG.D": 3, "VL.V": 3, "WC.W": 6, "CL.C": 4, "MT.M": 2, "COM.N": 2, "LF.L": 3, "STD.S": 3}
        self.oids = {
            prefix[-1]: [f"{self.random.choice([prefix, prefix[-1]])}{n}" for n in range(count)]
            for prefix, count in kinds.items()
        }

    def maybe(self, value, chance=0.4):
        return value if self.random.random() < chance else None

    def new(self, value, chance=0.3):
        return self.maybe(value, chance) if self.is_new else None

    def pick(self, *values):
        return self.random.choice(values)

    def text(self):
        return self.pick(*TEXTS) if self.random.random() < 0.5 else self.pick("Plain", "Other text")

    def name(self):
        return self.text() or "Name"

    def oid(self, kind):
        return self.pick(*self.oids[kind])

    def some(self, make, least=0, most=2):
        return "".join(make() for _ in range(self.random.randint(least, most)))

    def among(self, values, least=0, most=2):
        return self.random.sample(values, self.random.randint(least, most))

    @staticmethod
    def tag(name, *children, **attributes):
        written = "".join(
            f" {key.replace('_', ':')}={quoteattr(str(value))}" for key, value in attributes.items() if value is not None
        )
        return f"<{name}{written}>{''.join(child or '' for child in children)}</{name}>"

    def with_text(self, name, text=None, **attributes):
        return self.tag(name, escape(self.text() if text is None else text, {"\r": "&#13;"}), **attributes)

    def translated(self, name="Description"):
        languages = self.maybe(["en"], 0.7) or self.among(["en", "ja", "zh-CN", None], 1, 3)
        return self.tag(name, *(self.with_text("TranslatedText", xml_lang=language) for language in languages))

    def aliases(self):
        contexts = self.maybe(self.among(["nci:ExtCodeID", "DomainDescription", "Sponsor", " odd", ""], 1, 3)) or []
        return "".join(self.tag("Alias", Context=context, Name=self.text()) for context in contexts)

    def pages(self):
        listed = self.maybe(self.pick("3", "3 5 8", "section2.1", "1,2", "7-9", " 4", "page 3", "", "a)b"), 0.7)
        first, last = self.pick((None, None), (None, None), (4, 6), (4, None), (None, 0))
        return self.tag(
            "def:PDFPageRef",
            Type=self.pick("PhysicalRef", "NamedDestination"),
            PageRefs=listed,
            FirstPage=first,
            LastPage=last,
            Title=self.new(self.text()),
        )

    def documents(self):
        return self.some(lambda: self.tag("def:DocumentRef", self.some(self.pages), leafID=self.oid("L")))

    def leaf(self, oid):
        return self.tag(
            "def:leaf",
            self.with_text("def:title"),
            ID=oid,
            xlink_href=self.pick("acrf.pdf", "../a b.pdf", "d0.xpt", "", "x.pdf#3"),
        )

    def numbers(self, count):
        return self.pick(list(range(1, count + 1)), self.random.sample(range(-2, 20), count), [None] * count)

    def refs(self, has_clauses):
        items = self.among(self.oids["I"], 1, 5)
        keys = [self.maybe(key, 0.8) for key in self.numbers(len(items))]
        return "".join(
            self.tag(
                "ItemRef",
                has_clauses and self.some(lambda: self.tag("def:WhereClauseRef", WhereClauseOID=self.oid("W"))),
                ItemOID=item,
                OrderNumber=order,
                KeySequence=key,
                Mandatory=self.pick("Yes", "No"),
                MethodOID=self.maybe(self.oid("M")),
                Role=self.maybe(self.text()),
                RoleCodeListOID=self.maybe(self.oid("C"), 0.1),
                def_HasNoData=self.new("Yes"),
                def_IsNonStandard=self.new("Yes"),
            )
            for item, order, key in zip(items, self.numbers(len(items)), keys)
        )

    def check(self):
        return self.tag(
            "RangeCheck",
            self.some(lambda: self.with_text("CheckValue"), 1),
            def_ItemOID=self.oid("I"),
            Comparator=self.maybe(self.pick("EQ", "NE", "IN", "NOTIN", "LT", "LE", "GT", "GE"), 0.95),
            SoftHard=self.maybe("Hard", 0.05) or "Soft",
        )

    def dataset(self, oid):
        subclasses = self.some(
            lambda: self.tag("def:SubClass", Name="TIME-TO-EVENT", ParentClass=self.maybe("BASIC DATA STRUCTURE"))
        )
        leaf = self.maybe(f"LF.{oid[-2:]}", 0.8)
        return self.tag(
            "ItemGroupDef",
            self.maybe(self.translated(), 0.8),
            self.refs(self.maybe(True, 0.1)),
            self.aliases(),
            self.new(self.tag("def:Class", subclasses, Name=self.pick("EVENTS", "BASIC DATA STRUCTURE")), 0.8),
            leaf and self.leaf(leaf),
            OID=oid,
            Name=self.pick(oid[-2:], oid[-2:], "SUPPAE", "ADSL"),
            Repeating=self.pick("Yes", "No"),
            IsReferenceData=self.maybe("No"),
            SASDatasetName=self.maybe(oid[-2:]),
            Domain=self.maybe(self.pick("AE", oid[-2:], "")),
            Purpose=self.maybe(self.pick("Tabulation", "Analysis", "analysis"), 0.8),
            def_Structure=self.text(),
            def_Class=None if self.is_new else self.maybe(self.pick("EVENTS", "Findings", "BDS", "Mine")),
            def_ArchiveLocationID=self.pick(leaf, leaf, None, self.oid("L")),
            def_StandardOID=self.new(self.oid("S"), 0.6),
            def_IsNonStandard=self.new("Yes"),
            def_HasNoData=self.new("Yes"),
            def_CommentOID=self.maybe(self.oid("N")),
        )

    def origin(self):
        types = ("Collected", "Derived", "Predecessor", "Other") + (() if self.is_new else ("CRF", "eDT", "DERIVED", "Mine"))
        return self.tag(
            "def:Origin", self.maybe(self.translated()), self.documents(), Type=self.pick(*types), Source=self.new("Vendor")
        )

    def item(self, oid):
        name = self.maybe(self.pick("PARAMCD", "V0", "v0", "A LONG NAME"), 0.3) or f"V{self.oids['I'].index(oid)}"
        return self.tag(
            "ItemDef",
            self.maybe(self.translated(), 0.8),
            self.maybe(self.tag("CodeListRef", CodeListOID=self.oid("C"))),
            self.aliases(),
            self.some(self.origin),
            self.maybe(self.tag("def:ValueListRef", ValueListOID=self.oid("V")), 0.2),
            OID=oid,
            Name=name,
            DataType=self.pick("text", "integer", "float", "partialDate", "string"),
            Length=self.maybe(self.pick(8, 200, "08")),
            SignificantDigits=self.maybe(0),
            SASFieldName=self.maybe(self.pick("V0", "V1")),
            SDSVarName=self.maybe("X", 0.1),
            def_DisplayFormat=self.maybe(self.pick("8.", "8.10", "$20.", "")),
            def_CommentOID=self.maybe(self.oid("N")),
            Comment=self.maybe(self.text(), 0.1),
        )

    def codelist(self, oid):
        values, name = self.among(TEXTS, 1, 4), self.pick("CodeListItem", "EnumeratedItem")
        terms = "".join(
            self.tag(
                name,
                name == "CodeListItem" and self.translated("Decode"),
                self.aliases(),
                self.new(self.translated()),
                CodedValue=value,
                OrderNumber=order,
                Rank=self.maybe(self.pick(1, "2.50")),
                def_ExtendedValue=self.maybe("Yes"),
            )
            for value, order in zip(values, self.numbers(len(values)))
        )
        external = self.tag(
            "ExternalCodeList",
            Dictionary=self.maybe(self.text()),
            Version=self.maybe("27.0"),
            href=self.maybe("https://example.org/"),
            ref=self.maybe(self.text()),
        )
        return self.tag(
            "CodeList",
            self.maybe(self.translated()),
            self.maybe(external, 0.2) or terms,
            self.aliases(),
            OID=oid,
            Name=self.name(),
            DataType=self.pick("text", "integer"),
            SASFormatName=self.maybe("$NY"),
            def_StandardOID=self.new(self.oid("S")),
            def_IsNonStandard=self.new("Yes"),
            def_CommentOID=self.new(self.oid("N")),
        )

    def analysis_dataset(self):
        return self.tag(
            "arm:AnalysisDataset",
            self.maybe(self.tag("def:WhereClauseRef", WhereClauseOID=self.oid("W")), 0.6),
            self.some(lambda: self.tag("arm:AnalysisVariable", ItemOID=self.oid("I"))),
            ItemGroupOID=self.oid("D"),
        )

    def result(self):
        code = self.tag("arm:ProgrammingCode", self.maybe(self.with_text("arm:Code")), self.documents(), Context=self.text())
        return self.tag(
            "arm:AnalysisResult",
            self.translated(),
            self.tag("arm:AnalysisDatasets", self.some(self.analysis_dataset, 1, 3), def_CommentOID=self.maybe(self.oid("N"))),
            self.maybe(self.tag("arm:Documentation", self.translated(), self.documents())),
            self.maybe(code),
            OID=f"AR.{self.random.random()}",
            ParameterOID=self.maybe(self.oid("I")),
            AnalysisReason=self.pick("DATA DRIVEN", "Data driven"),
            AnalysisPurpose=self.text(),
        )

    def display(self):
        return self.tag(
            "arm:ResultDisplay",
            self.translated(),
            self.documents(),
            self.some(self.result, 1),
            OID=f"RD.{self.random.random()}",
            Name=self.text(),
        )

    def standard(self, oid):
        name, kind, part = self.pick(("SDTMIG", "IG", None), ("ADaMIG", "IG", None), ("CDISC/NCI", "CT", "SDTM"))
        return self.tag(
            "def:Standard",
            OID=oid,
            Name=name,
            Type=kind,
            PublishingSet=part,
            Version=self.pick("3.4", "2025-03-28", ""),
            Status=self.pick("Final", "FINAL", "Draft"),
            def_CommentOID=self.maybe(self.oid("N")),
        )

    def method(self, oid):
        expressions = self.some(lambda: self.with_text("FormalExpression", Context=self.maybe(self.text(), 0.7)))
        return self.tag(
            "MethodDef",
            self.translated(),
            expressions,
            self.aliases(),
            self.documents(),
            OID=oid,
            Name=self.name(),
            Type=self.maybe("Other"),
        )

    def definitions(self):
        crf = self.among(self.oids["L"], 0, 1)
        lists = (("def:AnnotatedCRF", crf), ("def:SupplementalDoc", self.among(self.oids["L"], 0, 3)))
        return (
            self.is_new and self.tag("def:Standards", *map(self.standard, self.oids["S"])),
            *(self.tag(name, *(self.tag("def:DocumentRef", leafID=leaf) for leaf in leaves)) for name, leaves in lists if leaves),
            *(self.tag("def:ValueListDef", self.new(self.translated()), self.refs(True), OID=oid) for oid in self.oids["V"]),
            *(
                self.tag("def:WhereClauseDef", self.some(self.check, 1), OID=oid, def_CommentOID=self.maybe(self.oid("N"), 0.2))
                for oid in self.oids["W"]
            ),
            *map(self.dataset, self.oids["D"]),
            *map(self.item, self.oids["I"]),
            *map(self.codelist, self.oids["C"]),
            *map(self.method, self.oids["M"]),
            *(self.tag("def:CommentDef", self.translated(), self.documents(), OID=oid) for oid in self.oids["N"]),
            *map(self.leaf, self.oids["L"]),
            self.maybe(self.tag("arm:AnalysisResultDisplays", self.some(self.display, 1)), 0.6),
        )

    def xml(self):
        guide = None if self.is_new else self.pick("SDTM-IG", "CDISC ADaM", "SEND-IG")
        metadata = self.tag(
            "MetaDataVersion",
            *self.definitions(),
            OID="MDV",
            Name=self.name(),
            Description=self.maybe(self.text()),
            def_DefineVersion=self.pick("2.1.0", "2.1.7") if self.is_new else "2.0.0",
            def_CommentOID=self.new(self.oid("N")),
            def_StandardName=guide,
            def_StandardVersion=guide and "3.0",
        )
        study = self.tag(
            "GlobalVariables",
            self.with_text("StudyName", self.name()),
            self.with_text("StudyDescription"),
            self.with_text("ProtocolName", self.name()),
        )
        return self.tag(
            "ODM",
            self.tag("Study", study, metadata, OID=self.name()),
            xmlns="http://www.cdisc.org/ns/odm/v1.3",
            xmlns_def=f"http://www.cdisc.org/ns/def/v{self.version}",
            xmlns_arm="http://www.cdisc.org/ns/arm/v1.0",
            xmlns_xlink="http://www.w3.org/1999/xlink",
            FileOID=self.name(),
            FileType="Snapshot",
            CreationDateTime="2025-03-28T12:00:00",
            ODMVersion=self.maybe("1.3.2", 0.9),
            Originator=self.maybe(self.text()),
            AsOfDateTime=self.maybe("2025-03-01T08:30:00.5+01:00"),
            Granularity=self.maybe("Metadata"),
            def_Context=self.pick("Submission", "Other") if self.is_new else None,
        )
