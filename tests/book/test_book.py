"""The whole book and the view of a pack's changes, as a page and as a PDF."""

import json

import pytest

from book_pages import CITED, COUNTY, Page, Pdf
from linerwise.audit.book import book_pdf, citing, write_book
from linerwise.audit.book.model import Book
from linerwise.audit.subject import Subject
from linerwise.explain.rule_text import rule_text
from linerwise.language.loader import jurisdictions
from linerwise.language.source_files import about

STACK = "us-ia-feedlot,us-va"


def changes(jurisdiction="nrcs", folder=None):
    return Page(write_book(Subject.load(jurisdiction, folder), changes=True))


@pytest.mark.parametrize("name", ["nrcs", STACK])
def test_the_book_has_every_rule_and_no_broken_link(cli, name):
    page, rules = Page(cli("audit", "book", "--jurisdiction", name).out), Subject.load(name).rules
    assert page.faults == set()
    named = {"rule": [*rules.rules, *rules.replaced], "parameter": rules.parameters, "calculator": rules.calculators}
    wanted = [f"{kind}-{each}" for kind, names in {**named, "words": rules.words}.items() for each in names]
    wanted += ["decision", "rules", "facts", "invariants", "assumptions", "errata", "sources", "topic-ladder"]
    assert [each for each in wanted if each not in page.ids] == []
    assert page.text("rule-natural_soil").startswith("Table natural_soil. The first row that fits decides.")
    assert "(rules/cases/" in page.text("rule-karst.near") and "karst.near" in page.text("section-10D/design-steps")
    assert all(erratum.right in page.text("errata") for erratum in rules.errata.values())


def test_what_cites_a_section():
    assert ("karst.near", "rule-karst.near") in [link[:2] for link in citing(Subject.load())["10D/design-steps"]]


@pytest.mark.parametrize("name", jurisdictions()[1:])
def test_the_changes_of_a_shipped_pack_are_all_of_its_rules_and_no_others(name):
    page, rules = changes(name), Subject.load(name).rules
    own = [rule for rule in rules.rules.values() if rule.pack == name]
    named = {each for rule in own for each in (*rule.overrides, *rule.replaces)}
    written = [*rules.rules.values(), *rules.replaced.values()]
    expected = {rule.id for rule in written if rule in own or {rule.id, rule.group} & named}
    assert {rule.id for rule in written if f"rule-{rule.id}" in page.ids} == expected
    assert page.faults == set()
    assert all(" ".join(clause.split()) in page.text(f"pack-{name}-left-out") for clause in about(name).leaves_out)


def test_the_changes_of_a_folder_stand_beside_the_originals(pack):
    page = changes("us-va", pack(COUNTY, "county"))
    assert page.faults == set() and "rule-va.liner" not in page.ids
    assert "does not say what law it encodes" in page.text("pack-own")
    changed = page.text("pack-own-changed")
    assert changed.index("2 ft stated") < changed.index("0.1 ft assumed")
    assert "rule-ladder.1" in page.ids and "Unless county.karst applies" in page.text("rule-karst.near")
    assert "‹start of construction› is on or after 2027-01-01" in page.text("rule-county.concrete")
    assert "pond.start. A date. The user: When does work start?" in page.text("pack-own-inputs")
    limits = page.text("limits")
    assert "30 in (county)" in limits and "1 ft (Virginia)" in limits and "the greatest applies" in limits


def test_in_a_stack_each_rule_reads_as_it_does_alone():
    stacked = Subject.load(STACK).plan()
    for name in STACK.split(","):
        alone = Subject.load(name).plan()
        rules = [rule for rule in alone.rules.rules.values() if rule.pack]
        assert [rule_text(stacked, stacked.rules.rules[rule.id]) for rule in rules] == [
            rule_text(alone, rule) for rule in rules
        ]
    text = rule_text(stacked, stacked.rules.rules["credited_discharge.not_allowed"])
    assert text.startswith("For each pack by itself") and text.endswith("unless credited_discharge.allowed applies.")


def test_an_override_across_packs_is_printed_for_its_fact_alone(pack):
    rule = "then: {jurisdiction.minimum_thickness: 6 in}, overrides: va.liner"
    book = Book(Subject.load("us-va", pack(f"rules:\n  - {{id: thin, says: Thin., {rule}, {CITED}}}")))
    text = rule_text(book.plan, book.rules.rules["va.liner"])
    assert text.endswith("for ‹jurisdiction's least liner thickness›, unless thin applies.")
    values = {fact.name: {band[:2] for band in bands} for fact, bands in book.limits.items()}
    assert values["jurisdiction.minimum_thickness"] == {("1 ft", "unless overridden"), ("6 in", "")}
    assert values["jurisdiction.requires_liner"] == {("yes", "")}


def test_a_packs_text_stays_text(pack):
    odd = '<i>x</i> </script> #panic("y") $z$ *b* ] \\ @r'
    text = json.dumps(odd)
    folder = pack(f"""
pack: {{title: {text}, source: {text}, copy: {text}, encodes: [{text}], leaves_out: [{text}]}}
sources: {{S: {{title: {text}, short: {text}, copy: {text}, sections: {{{text}: {text}}}}}}}
inputs: {{pond.odd: {{label: {text}, choices: {{a: {text}, b: B}}, question: {text},
  help: x, cites: {json.dumps("S/" + odd)}}}}}
parameters: {{odd: {{label: {text}, value: 1 ft, measure: length, {CITED}}}}}
rules:
  - {{id: odd, says: {text}, when: [pond.odd is a, pond.liquid_depth > odd], then: {{recommendation: concrete}},
     overrides: ladder, cites: {json.dumps("S/" + odd)}}}
""")
    page = changes(folder=folder)
    assert (page.tags["i"], page.tags["script"], page.faults) == (0, 1, set())
    assert page.text().count(odd) >= 10
    assert Pdf(book_pdf(Subject.load(folder=folder), True)).text().count(odd) >= 6


def test_nothing_that_is_longer_than_a_page_runs_off_the_pdf(pack):
    long = json.dumps("It goes on and on. " * 600 + "Finis.")
    folder = pack(f"""
parameters: {{long: {{label: {long}, value: 1 ft, measure: length, {CITED}}}}}
rules: [{{id: long, says: {long}, then: {{karst.is_near: no}}, overrides: karst.near, {CITED}}}]
tables:
  - {{id: rows, says: {long}, given: pond.liquid_depth, gives: jurisdiction.minimum_thickness, {CITED},
     rows: [[under 9 ft, 2 ft], [at least 9 ft, 3 ft]]}}
""")
    heights = []

    def note(text, page, line, *_):
        heights.extend([page[5] + page[3] * line[5]] * text.count("Finis."))

    for page in Pdf(book_pdf(Subject.load(folder=folder), True)).reader.pages:
        page.extract_text(visitor_text=note)
    assert len(heights) == 3 and min(heights) > 50


def test_with_no_pack_there_are_no_changes_to_show(cli):
    ran = cli("audit", "book", "--changes")
    assert ran.status and "Add --jurisdiction or --rules" in ran.err


def test_the_pdf_of_the_changes(cli, tmp_path):
    cli("audit", "book", "--jurisdiction", STACK, "--changes", "-o", tmp_path / "changes.PDF")
    pdf = Pdf((tmp_path / "changes.PDF").read_bytes())
    assert f"Page 1 of {len(pdf.reader.pages)}" in pdf.text(0)
    assert "Pack: Virginia" in pdf.text(pdf.bookmarks["Pack: Virginia"] - 1)


def test_the_whole_pdf_opens_with_two_pages_even_under_several_packs(pack):
    pdf = Pdf(book_pdf(Subject.load(STACK, pack(COUNTY, "county"))))
    marks, account = pdf.bookmarks, pdf.text(0, 1)
    assert (marks["How the decision is made"], marks["Conditions and blockers"], marks["Contents"]) == (1, 2, 3)
    assert "New ponds are of concrete." in account and "(changed by a pack from 2 ft)" in account
    assert "Seepage limit" in pdf.text(marks["Seepage limit"] - 1)
    index = pdf.text(*range(marks["Index of rules"] - 1, len(pdf.reader.pages))).split()
    assert "karst.near ·" in pdf.text(int(index[index.index("karst.near") + 1]) - 1)
