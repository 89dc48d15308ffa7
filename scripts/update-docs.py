#!/usr/bin/env python3
"""Writes docs/rules.md from the catalogue: update-docs.py [PROGRAM [OUTPUT]]"""

import itertools
import json
import pathlib
import re
import subprocess
import sys
from typing import Any

TOP = pathlib.Path(__file__).resolve().parents[1]
Rule = dict[str, Any]

INTRODUCTION = """\
# Rules

<!-- Generated from rules/ by scripts/update-docs.py. -->

An **error** breaks the standard, or the package cannot be used as it is. A **warning** is very
likely wrong, or a regulator's validator flags it. A **note** is advice. "Submission" means
`def:Context="Submission"` in Define-XML 2.1, and every file in 1.0 and 2.0.

"Also" names the same check elsewhere, and `--explain`, `--select` and `--ignore` take these ids too.
DD, OD and SD are Pinnacle 21's. Plain numbers are CDISC's conformance rules for Define-XML 2.1. DF
are the checks in V. Jain, "Robust tools to Create Define.xml v2.0" (2014). The first two lists were
read second-hand: they are cross-references, not a certification.

An example shows only what matters to its rule. That of a [workbook](spec-lint.md) shows its sheets as
CSV, each after its name in brackets.
"""


def prose(text: str) -> str:
    return re.sub(r"([\\<>&*_`|$\[\]])", r"\\\1", text)


def describe(rule: Rule) -> list[str]:
    also = f" Also: {', '.join(rule['also'])}." if rule["also"] else ""
    language = "csv" if rule["family"] == "spec" else "xml"
    return [
        f"### {rule['name']}",
        f"{rule['severity'].capitalize()}; Define-XML {', '.join(rule['versions'])}.{also}",
        f"**{prose(rule['title'])}** {prose(rule['why'])}",
        f"To fix it: {prose(rule['fix'])}",
        f"Fails:\n\n```{language}\n{rule['failing']}\n```",
        f"Passes:\n\n```{language}\n{rule['passing']}\n```",
    ]


def page(rules: list[Rule]) -> str:
    table = ["| Family | Rules |", "|---|---|"]
    sections = []
    for title, group in itertools.groupby(rules, lambda rule: str(rule["family_title"])):
        members = list(group)
        links = ", ".join(f"[{rule['name']}](#{rule['name']})" for rule in members)
        table.append(f"| {title} (`{members[0]['family']}`) | {links} |")
        sections += [f"## {title}", *(part for rule in members for part in describe(rule))]
    return "\n\n".join([INTRODUCTION.rstrip(), "\n".join(table), *sections]) + "\n"


def main() -> None:
    program = sys.argv[1] if len(sys.argv) > 1 else str(TOP / "scripts/run.sh")
    output = pathlib.Path(sys.argv[2]) if len(sys.argv) > 2 else TOP / "docs/rules.md"
    listing = subprocess.run([program, "--no-config", "--list-rules", "--json"], stdout=subprocess.PIPE, check=True)
    output.write_text(page(json.loads(listing.stdout)), encoding="utf-8")


if __name__ == "__main__":
    main()
