import json
import re

import pytest

import linerwise
from linerwise.audit.generate import SiteMaker
from linerwise.inference.values import Numbers
from linerwise.report.explanation import explain_fact
from linerwise.report.formats import render
from linerwise.report.model import Report
from linerwise.units.reading import read_quantity
from support import DAIRY, each_example, site_with


def twigs(tree):
    yield tree
    for child in tree.children:
        yield from twigs(child)


@each_example
def test_every_sentence_of_reasoning_leads_to_a_rule_and_a_citation(example):
    result = linerwise.screen(example)
    rules, content, report = result.site.plan.rules, result.to_dict(), Report(result)
    sections = {rules.citation(f"{name}/{key}") for name, source in rules.sources.items() for key in source.sections}
    assert all(option["reasons"] for option in content["options"])
    said = [(r["rule"], r["citations"]) for option in content["options"] for r in option["reasons"]]
    said += [
        (n["rule"], n["citations"])
        for kind in ("conditions", "warnings", "advice", "not_checked")
        for n in content[kind]
    ]
    said += [(item.rule, item.citations) for item in (*report.calculations, *report.margins)]
    for option in rules.options:
        for twig in twigs(explain_fact(result, option).tree):
            if twig.kind in ("rule", "open_rule", "passed_over"):
                said.append((twig.name, twig.citations))
    for rule, citations in said:
        assert rule in rules.rules
        assert citations
        assert set(citations) <= sections


def test_why_goes_down_to_the_answers():
    tree = explain_fact(linerwise.screen(DAIRY), "soil.group").tree
    assert tree.text.endswith(": III")
    assert {twig.name for twig in twigs(tree) if twig.kind == "answer"} == {
        "layers.0.fines",
        "layers.0.plasticity_index",
    }


def test_why_not_names_both_numbers(cli):
    # 2e-6 cm/s × 22 / 4 is 10,160 gal/acre/day; 1/8 in/day is 3,394.
    out = " ".join(cli("explain", DAIRY, "natural_soil").out.replace("│", "").split())
    assert re.search(r"\(10,160 gal/acre/day\) is over seepage limit \(3,394 gal/acre/day\)", out)


def test_an_open_fact_says_what_is_missing():
    result = linerwise.screen(site_with({"layers.0.clay": None}))
    assert [ask.key for ask in explain_fact(result, "manure_sealing.eligible").missing] == ["layers.0.clay"]


def test_an_unknown_fact_gets_a_suggestion(cli):
    ran = cli("explain", DAIRY, "soil.grup")
    assert ran.status == 2
    assert "Did you mean 'soil.group'?" in ran.err


def test_the_nearest_changes_are_those_worked_by_hand():
    # At 5,000 gal/acre/day (5.413e-6 cm/s) and 2 ft: H <= 2 × (5.413 - 1) = 8.83 ft, or k <= 5.413e-6 / 7 = 7.73e-7.
    site = site_with({"pond.liquid_depth": "12 ft", "layers.0.thickness": "2 ft", "layers.0.permeability": "1e-6 cm/s"})
    changes = {change.key: (change.typed, change.beyond) for change in Report(linerwise.screen(site)).ladder[0].changes}
    assert changes["pond.liquid_depth"] == ("8.8 ft", "less")
    assert changes["layers.0.permeability"] == ("7.7e-7 cm/s", "less")
    assert changes["layers.0.thickness"] == ("2.8 ft", "more")


@pytest.mark.parametrize("units", ["us", "si"])
def test_every_change_offered_makes_its_option_suitable(rules, units):
    offered = 0
    for site in SiteMaker(rules, 11, blank=0.05, ranged=0.1).sites(15):
        for rung in Report(linerwise.screen(site.data, units=units)).ladder:
            for change in rung.changes if rung.cheaper else ():
                changed = linerwise.screen(site.data, settings={change.key: change.typed})
                assert changed.verdicts[rung.name] == "suitable", (change, site.data)
                offered += 1
    assert offered > 10


@pytest.mark.parametrize(
    ("permeability", "share", "close"), [("0.95e-6 cm/s", 0.05, True), ("0.5e-6 cm/s", 0.5, False)]
)
def test_margins(permeability, share, close):
    site = site_with({"limits.specific_discharge": "3.5e-6 cm/s", "layers.0.permeability": permeability})
    margins = Report(linerwise.screen(site)).margins
    (margin,) = (m for m in margins if m.rule == "natural_soil.meets_limit" and "seepage" in m.text)
    assert (margin.share, margin.close) == (pytest.approx(share), close)


def test_numbers_that_round_alike_are_printed_apart():
    site = site_with({"limits.specific_discharge": "3.5e-6 cm/s", "layers.0.permeability": "1.00001e-6 cm/s"})
    text = linerwise.screen(site).reasons["natural_soil"][0].text
    first, second = re.findall(r"([\d,.]+) gal", text.replace(",", ""))
    assert float(first) > float(second)


@each_example
@pytest.mark.parametrize("units", ["us", "si"])
def test_printed_numbers_parse_back(example, units):
    result = linerwise.screen(example, units=units)
    markdown, plan, checked = render(result, "markdown", "full"), result.site.plan, 0
    for name in filter(result.has_fact, plan.slots):
        value, text = result.evaluation.fact(name), result.wording.value(name)
        if isinstance(value, Numbers) and f"| {text} |" in markdown and text != "not known":
            fact = plan.slots[name].fact
            low, high, _ = read_quantity(text, fact.measure)
            # One unit in the last figure, or a builder's step in a thickness of ten.
            share = 0.1 if fact.measure.si_step and units == "si" else 10 ** (1 - fact.measure.figures)
            assert (max(low, fact.low), min(high, fact.high)) == pytest.approx(value[:2], rel=share, abs=0), name
            checked += 1
    assert checked > 4


def test_explain_as_json(cli):
    explanation = json.loads(cli("explain", DAIRY, "recommendation", "--format", "json").out)
    assert [alternative["option"] for alternative in explanation["alternatives"]] == ["natural_soil"]
