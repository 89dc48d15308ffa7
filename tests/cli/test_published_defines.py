"""From three public workbooks we build what was published with them, but for the differences listed here."""

import re

from meaning import differences
from support import SHARED, Case, clean, edit, needs_shared


def is_pair(ours, theirs):
    return lambda name, mine, other: (mine, other) == (ours, theirs)


def is_only_theirs(name, mine, other):
    return mine is None


# For each field: how many differ, what each difference must look like, and why it is right.
MADE_NOW = {"file @CreationDateTime": (1, lambda name, mine, other: mine > other, "ours is built later")}
GENERATOR = {
    "file @SourceSystem": (1, is_only_theirs, "it names their program, and no cell does"),
    "file @SourceSystemVersion": (1, is_only_theirs, "likewise"),
}


def language(count):
    return {"@lang": (count, is_pair("en", None), "the workbook's Language is en, which their later releases leave out")}


def value_names(count):
    return {
        "value @Name": (
            count,
            lambda name, mine, other: other.startswith(mine + "."),
            "no cell names a value; they add a part of its OID",
        )
    }


EXPECTED = {
    ("pilot3-adam", "2.0"): {
        **MADE_NOW,
        **GENERATOR,
        **language(787),
        **value_names(15),
        "metadata @StandardName": (1, is_pair("", "ADaM-IG"), "the workbook lacks that row, which is a finding"),
        "metadata @StandardVersion": (1, is_pair("", "1.1"), "likewise"),
    },
    ("pilot6-adam", "2.1"): {
        **MADE_NOW,
        **GENERATOR,
        **language(1587),
        **value_names(108),
        "Standards": (
            1,
            lambda name, mine, other: mine is None and name.startswith("DEFINE-XML"),
            "no cell names that terminology",
        ),
        "Standards @Status": (3, is_pair("Final", "FINAL"), "ours is the spelling of CDISC's schema"),
    },
    ("tdf-sdtm-2017", "2.0"): {
        **MADE_NOW,
        **value_names(230),
        "metadata @Description": (1, is_only_theirs, "they repeat the study's description"),
        "metadata @StandardName": (1, is_pair("SDTM-IG", "CDISC SDTM"), "they copy a name that Define-XML 2.0 does not have"),
        "dataset @Domain": (
            7,
            lambda name, mine, other: other == name and mine == (name[4:6] if name.startswith("SUPP") else None),
            "the domain of SUPPAE is AE, and RELREC has none; they repeat the dataset's name",
        ),
        "value @OrderNumber": (
            229,
            lambda name, mine, other: int(mine) > int(other),
            "we copy Order; they count from 1 in each list",
        ),
        "variable @OrderNumber": (
            2,
            lambda name, mine, other: name[:2] in ("AE", "EX"),
            "Order repeats there, which is a finding; they break the tie otherwise",
        ),
    },
}


class Published(Case):
    @needs_shared
    def test_each_difference_has_its_reason(self):
        for (name, version), expected in EXPECTED.items():
            with self.subTest(name):
                folder = SHARED / "specs" / name
                ours = self.run_program(
                    "export", "define", folder / "spec.xlsx", "--define-version", version, "--select", "spec"
                ).stdout
                found = {}
                for field, cases in differences(ours, (folder / "define.xml").read_bytes()).items():
                    found.setdefault(re.sub(".*@lang$", "@lang", field), []).extend(cases)
                self.assertEqual(
                    {field: len(cases) for field, cases in found.items()}, {field: pin[0] for field, pin in expected.items()}
                )
                for field, (_, fits, reason) in expected.items():
                    self.assertEqual([case for case in found[field] if not fits(*case)], [], reason)

    def test_the_comparison_sees_all_but_oids(self):
        self.assertEqual(differences(clean(), re.sub(r'"(IT|IG|CL|MT|VL|WC|LF|COM|STD)\.', r'"X\1.', clean())), {})
        for old, new, field in (
            ('Length="7"', 'Length="8"', "variable @Length"),
            (">Female<", ">Woman<", "term Decode/TranslatedText"),
            ("<CheckValue>HEIGHT", "<CheckValue>HIGHT", "value"),
            ('PageRefs="1"', 'PageRefs="2"', "variable Origin/DocumentRef/PDFPageRef@PageRefs"),
            ('CodeListOID="CL.SEX"', 'CodeListOID="CL.NY"', "variable CodeListRef@CodeListOID"),
        ):
            self.assertEqual(list(differences(clean(), edit(clean(), old, new))), [field])
