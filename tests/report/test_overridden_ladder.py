"""A pack may conclude the recommendation itself. Every way of asking then gives the pack's answer."""

import json

import polars as pl
import pytest

import linerwise
from linerwise.report.formats import render
from reporting import Page, pdf_pages
from support import BORINGS, DAIRY, ROOT, site_with

DEEP_CLAY = ROOT / "examples" / "deep-clay.yaml"
LABELS = {"natural_soil": "natural soil", "synthetic": "synthetic liner", "relocate": "another site"}
NEAR_TOWN = """inputs:
  ground.near_town: {label: near a town, type: yes_no, question: Near?, help: Say., stage: screen, cites: 10D/summary}
"""


def recommending(option, more=""):
    rule = f"id: county.pick, says: The county chooses., then: {{recommendation: {option}}}, overrides: ladder"
    return f"rules:\n- {{{rule}, cites: 10D/summary{more}}}\n"


@pytest.mark.parametrize(
    ("site", "option"),
    [(DEEP_CLAY, "synthetic"), (DEEP_CLAY, "relocate"), (DAIRY, "natural_soil"), (BORINGS, "synthetic"),
     (BORINGS, "natural_soil")],
    ids=lambda each: getattr(each, "stem", each),
)  # fmt: skip
def test_every_format_gives_the_packs_answer(cli, pack, site, option):
    folder, headline = pack(recommending(option)), f"Recommendation: {LABELS[option]}"
    result, national = linerwise.screen(site, rules=folder), linerwise.screen(site)
    stored = result.to_dict()
    assert national.fallback != option == stored["recommendation"] == stored["fallback"] == stored["likely"]
    assert {line["fallback"] for line in stored["borings"]} <= {option}
    assert result.verdicts["natural_soil"] == national.verdicts["natural_soil"]
    assert "county.pick" in next(each["text"] for each in stored["warnings"] if each["rule"] == "ladder.overruled")
    assert cli("screen", site, "--rules", folder).out.startswith(headline)
    assert headline in Page(render(result, "html", "full")).text
    assert headline.lower() in pdf_pages(result)[0].lower()
    for fact in ("recommendation", "natural_soil"):
        assert "A pack's rule, county.pick," in cli("explain", site, fact, "--rules", folder).out


def test_the_checks_are_those_of_what_the_pack_recommends(pack):
    site = site_with({"ground.floodplain": False, "pond.freeboard": "2 ft"})
    result = linerwise.screen(site, jurisdiction="us-va", rules=pack(recommending("synthetic")))
    assert "va.membrane" in {note["rule"] for note in result.to_dict()["conditions"]}


def test_the_floor_search_follows_the_pack(cli, pack):
    bands = json.loads(cli("floor", BORINGS, "--rules", pack(recommending("concrete")), "--format", "json").out)
    assert {(band["recommendation"], band["fallback"]) for band in bands} == {("concrete", "concrete")}


def test_nothing_cheaper_is_built_while_the_packs_question_is_open(pack):
    folder = pack(NEAR_TOWN + recommending("synthetic", ", when: ground.near_town is yes"))
    expected = [("synthetic", "synthetic"), ("natural_soil", "natural_soil"), ("undetermined", "synthetic")]
    answers = ["yes", "no", "unknown"]
    singly = [linerwise.screen(site_with({"ground.near_town": each}), rules=folder) for each in answers]
    table = linerwise.screen_table(pl.DataFrame({"ground.near_town": answers}), assume=site_with(), rules=folder)
    assert [(each.recommendation, each.fallback) for each in singly] == expected
    assert table.select("recommendation", "fallback").rows() == expected
    assert singly[2].missing == ["ground.near_town"] and "may pass over natural soil" in render(singly[2], "text")
    assert ["ladder.overruled" in (each or "") for each in table["warnings"]] == [True, False, True]
    assert [each == "county.pick" for each in table["rule"]] == [True, False, True]
