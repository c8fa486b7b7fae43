"""The account of the decision stays true under any pack."""

import re

import pytest

import linerwise
from book_pages import CITED, COUNTY
from linerwise.audit.book.account import account_words, summed_up
from linerwise.audit.book.model import Book
from linerwise.audit.subject import Subject
from linerwise.language.model import PLACEHOLDER
from support import site_with

WRITTEN = [paragraph for section in account_words()["sections"] for paragraph in section["paragraphs"]]


def paragraphs(book):
    found = (each for section in book.account for each in section.paragraphs)
    return {"".join(span.text for line in (each.text, *each.points) for span in line): each for each in found}


def flagged(book):
    """The first words of each paragraph that is flagged, and by which rules."""
    found = {" ".join(text.split()[:3]): each.changed_by for text, each in paragraphs(book).items()}
    return {start: [entry.rule.id for entry in entries] for start, entries in found.items() if entries}


def test_it_holds_no_figure_of_its_own_and_names_only_rules_that_exist():
    entries = Book(Subject.load()).entries
    texts = [text for each in WRITTEN for text in (each["text"], *each.get("points", ()))]
    assert [text for text in texts if re.search(r"\d", PLACEHOLDER.sub("", text))] == []
    assert [name for each in WRITTEN for name in each["rules"] if not summed_up([name], entries)] == []


def test_the_national_account_has_the_figures_of_the_guidance_and_no_flag():
    book = Book(Subject.load())
    text = " ".join(paragraphs(book))
    assert "With neither, it is 5000 gal/acre/day," in text and "never on less than 5 × 10⁻⁸ cm/s." in text
    assert (flagged(book), book.changed_elsewhere, book.limits) == ({}, [], {})


def test_a_changed_figure_and_an_overridden_ladder_are_shown(pack):
    book = Book(Subject.load(folder=pack(COUNTY)))
    assert "fractured rock lies within 0.1 ft (changed by a pack from 2 ft) of" in " ".join(paragraphs(book))
    assert flagged(book) == {"The options stand": ["county.concrete"], "A synthetic liner": ["county.karst"]}


@pytest.mark.parametrize("name", ["least_barrier", "screen_thickness"])
@pytest.mark.parametrize(("feet", "needed"), [(1, 1), (3, 2)])
def test_the_barrier_that_it_asks_for_is_the_one_that_the_engine_does(pack, name, feet, needed):
    folder = pack(f"parameters:\n  {name}: {{label: x, value: {feet} ft, measure: length, overrides: yes, {CITED}}}")
    text = " ".join(paragraphs(Book(Subject.load(folder=folder))))
    assert re.search(r"barrier is thinner than (\d) ft", text)[1] == str(needed)
    clay = {"fines": "65 %", "plasticity_index": 18, "high_calcium": "no", "blocky": "no", "permeability": "5e-8 cm/s"}
    sand = {"thickness": "10 ft", "fines": "3 %", "plasticity_index": 0}
    for change, is_unlined in ((-0.1, False), (0.1, True)):
        site = site_with() | {"layers": [clay | {"thickness": f"{needed + change} ft"}, sand]}
        assert (linerwise.screen(site, rules=folder).recommendation == "natural_soil") == is_unlined


@pytest.mark.parametrize(
    ("rule", "flags", "elsewhere"),
    [
        # It names no rule, and yet credits soil that the account says ends the barrier.
        (
            "for: layers, when: this.group is II, then: {this.cautious.permeability: 1e-7 cm/s}",
            ["Second, seepage is"],
            [],
        ),
        ("for: layers, then: {this.flocculated: no}, overrides: flocculated.high_calcium", [], ["own"]),
        ("when: pond.liquid_depth > 9 ft, then: {natural_soil.verdict: unsuitable}", [], []),
    ],
)
def test_any_rule_that_could_loosen_it_is_flagged_and_a_ban_is_not(pack, rule, flags, elsewhere):
    book = Book(Subject.load(folder=pack(f"rules:\n  - {{id: own, says: A rule., {rule}, {CITED}}}")))
    assert list(flagged(book)) == flags
    assert [entry.rule.id for entry in book.changed_elsewhere] == elsewhere


def test_a_table_of_thickness_that_is_replaced_is_not_printed(pack):
    table = "given: pond.liquid_depth, gives: bentonite.standard_thickness, replaces: minimum_thickness.bentonite"
    rows = "rows: [[under 10 ft, 8 in], [at least 10 ft, 20 in]]"
    book = Book(Subject.load(folder=pack(f"tables:\n  - {{id: own, says: A table., {table}, {rows}, {CITED}}}")))
    section = next(each for each in book.account if each.bands)
    assert [band[:2] for band in section.bands["bentonite liner"]] == [("8 in", "under 10 ft"), ("20 in", "from 10 ft")]
    assert [each.is_replaced for each in section.paragraphs] == [False, False, True]
