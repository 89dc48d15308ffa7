"""Defines that are as hard as can be for their size. Each function takes the number of faults."""

import re

from support import clean, edit


def repeat(count: int, template: str) -> str:
    return "\n".join(template.format(n) for n in range(count))


def check(item, comparator, value):
    return f'<RangeCheck def:ItemOID="{item}" Comparator="{comparator}" SoftHard="Soft"><CheckValue>{value}</CheckValue></RangeCheck>'


ITEM = '<ItemDef OID="IT.MANY.{0:06}" Name="V{0}" DataType="text" Length="1"/>'


def before(text, start, inserted):
    return edit(text, start, inserted + start)


def dangling_references(count: int) -> str:
    text = before(clean(), "<CodeList ", repeat(count, ITEM))
    return before(text, "<def:Class ", repeat(count, '<ItemRef ItemOID="IT.MANX.{0:06}" Mandatory="No"/>'))


def stray_elements(count: int) -> str:
    return before(clean(), "<CodeList ", repeat(count, "<Stray{0}/>" + ITEM))


def alternating_order(count: int) -> str:
    return before(clean(), "<CodeList ", repeat(count, '<def:CommentDef OID="C{0}"/>' + ITEM))


def value_list(count, checks):
    text = before(clean(), "</def:ValueListDef>", repeat(count, '<ItemRef ItemOID="IT.MANY.{0:06}" Mandatory="No"><def:WhereClauseRef WhereClauseOID="W{0}"/></ItemRef>'))
    clauses = "\n".join(f'<def:WhereClauseDef OID="W{n}">{checks(n)}</def:WhereClauseDef>' for n in range(count))
    return before(before(text, "<ItemGroupDef ", clauses), "<CodeList ", repeat(count, ITEM))


def where_clauses(count: int) -> str:
    return value_list(count, lambda n: check("IT.STUDYID", "EQ", "LUM-201") + check("IT.VS.VSSEQ", "EQ", n))


def where_clauses_in_a_grid(count: int) -> str:
    return value_list(count, lambda n: check("IT.USUBJID", "EQ", n // 224) + check("IT.VS.VSSEQ", "EQ", n % 224))


def where_clauses_of_ranges(count: int) -> str:
    return value_list(count, lambda n: check("IT.VS.VSSEQ", "GE", n) + check("IT.VS.VSSEQ", "LT", n + 1))


def equal_where_clauses(count: int) -> str:
    return value_list(count, lambda n: check("IT.VS.VSSEQ", "EQ", 1))


def equal_oids(count: int) -> str:
    return before(clean(), "<CodeList ", repeat(count, '<ItemDef OID="IT.DM.AGE" Name="V{0}" DataType="date"/>'))


def terms_outside_a_codelist(count: int) -> str:
    text = before(clean(), '<CodeListItem CodedValue="SYSBP"', repeat(count, '<CodeListItem CodedValue="T{0}" OrderNumber="1"/>'))
    return edit(text, '"EQ"', '"IN"', "<CheckValue>", repeat(count, "<CheckValue>U{0}</CheckValue>") + "<CheckValue>")


def one_list_with_many_owners(count: int) -> str:
    owner = '<ItemDef OID="O{0}" Name="O{0}" DataType="text" Length="1"><def:ValueListRef ValueListOID="VL.VS.VSORRES"/></ItemDef>'
    return before(before(where_clauses(count), "<CodeList ", repeat(count, owner)), "<def:Class ", repeat(count, '<ItemRef ItemOID="O{0}" Mandatory="No"/>'))


def one_long_clause_for_all(count: int) -> str:
    text = re.sub(r'WhereClauseOID="W\d+"', 'WhereClauseOID="WC.VS.HEIGHT"', value_list(count, lambda n: check("IT.VS.VSSEQ", "EQ", n)))
    return edit(text, '"EQ"', '"IN"', "<CheckValue>", repeat(count, "<CheckValue>U{0}</CheckValue>") + "<CheckValue>")


def many_lists_with_long_codelists(count: int) -> str:
    value = '<ItemRef ItemOID="IT.DM.AGEU" Mandatory="No"><def:WhereClauseRef WhereClauseOID="WC.VS.HEIGHT"/></ItemRef>'
    owner = '<ItemDef OID="O{0}" Name="O" DataType="text" Length="9"><CodeListRef CodeListOID="CL.AESEV"/><def:ValueListRef ValueListOID="L{0}"/></ItemDef>'
    text = before(clean(), "<def:WhereClauseDef ", repeat(count, '<def:ValueListDef OID="L{0}">' + value + "</def:ValueListDef>"))
    for first in ("YEARS", "MILD"):
        text = before(text, f'<EnumeratedItem CodedValue="{first}"', repeat(count, '<EnumeratedItem CodedValue="T{0}"/>'))
    return before(text, "<CodeList ", repeat(count, owner))


def chain_of_value_lists(count: int) -> str:
    lists = repeat(count, '<def:ValueListDef OID="L{0}"><ItemRef ItemOID="I{0}" Mandatory="No"/></def:ValueListDef>')
    items = "\n".join(f'<ItemDef OID="I{n}" Name="I" DataType="date"><def:ValueListRef ValueListOID="L{(n + 1) % count}"/></ItemDef>' for n in range(count))
    return before(before(clean(), "<def:WhereClauseDef ", lists), "<CodeList ", items)


def one_method_with_many_citations(count: int) -> str:
    text = edit(clean(), "AESTDTC - RFSTDTC + 1", repeat(count, "AE.X{0}DTC {{{{ a.a."))
    text = before(text, '<def:Class Name="EVENTS"', repeat(count, '<ItemRef ItemOID="IT.AE.AESTDY" Mandatory="No" MethodOID="MT.STDY"/>'))
    return before(text, "<CodeList ", repeat(count, ITEM))


def faults_on_one_line(count: int) -> str:
    return dangling_references(count).replace("\n", " ")


ALL = [
    dangling_references,
    faults_on_one_line,
    stray_elements,
    alternating_order,
    equal_oids,
    where_clauses,
    where_clauses_in_a_grid,
    where_clauses_of_ranges,
    equal_where_clauses,
    terms_outside_a_codelist,
    one_list_with_many_owners,
    one_long_clause_for_all,
    many_lists_with_long_codelists,
    chain_of_value_lists,
    one_method_with_many_citations,
]
