"""A failed check reaches the headline, the result and the batch row; an open one may apply."""

import csv
import json

import pytest
import yaml

import linerwise
from support import DAIRY, site_with

LINED = {"ground.permeable_sides": True, "pond.side_slope": "3:1", "pond.freeboard": "2 ft"}
# A 1 ft liner of 120 pcf under 5 ft of water: 120 × cos(18.4°) / (62.4 × 5) is about 0.36.
LIFTED = LINED | {"ground.depth_to_water_table": "-5 ft", "construction.saturated_unit_weight": "120 pcf"}
MEMBRANE = LINED | {
    "limits.exclude": ["compacted_clay"],
    "ground.depth_to_water_table": "20 ft",
    "ground.floodplain": False,
}
FAILING = {
    "uplift.fails": LIFTED,
    "ia.lower_the_water": {"jurisdiction": "us-ia-confinement", "ground.depth_to_water_table": "-1 ft"} | LINED,
    "va.membrane_too_thin": MEMBRANE | {"jurisdiction": "us-va", "geomembrane.thickness": "10 mil"},
    "va.too_little_freeboard": MEMBRANE | {"jurisdiction": "us-va", "pond.freeboard": "0 ft"},
    "settlement.strain_not_shown": {
        "settlement": yaml.safe_load(DAIRY.with_stem("paper-mill-landfill").read_text())["settlement"]
    },
}


@pytest.mark.parametrize("rule", FAILING)
def test_a_failed_check_reaches_the_headline(cli, tmp_path, rule):
    path = tmp_path / "site.yaml"
    path.write_text(json.dumps(site_with(FAILING[rule])))
    result = linerwise.screen(path).to_dict()
    (blocker,) = (note for note in result["blockers"] if note["rule"] == rule)
    assert blocker["citations"] and not blocker["open"] and blocker in result["conditions"]
    text = cli("screen", path).out
    assert "blocked by" in text.splitlines()[0]
    assert " ".join(text.split()).index(blocker["text"]) < " ".join(text.split()).index("Why, cheapest first")


def test_a_sound_design_has_no_blocker():
    assert linerwise.screen(site_with(LIFTED | {"ground.depth_to_water_table": "9 ft"})).to_dict()["blockers"] == []


def test_a_check_that_may_fail_is_a_condition_that_names_its_answer():
    result = linerwise.screen(site_with(LIFTED | {"ground.depth_to_water_table": "-6 to 1 ft"})).to_dict()
    (note,) = (note for note in result["conditions"] if note["rule"] == "uplift.fails")
    assert (result["blockers"], note["open"], note["needs"]) == ([], True, ["ground.depth_to_water_table"])
    assert note["text"].startswith("May apply")


def test_a_batch_row_names_its_blockers(cli, tmp_path):
    assumed, table, results = (tmp_path / name for name in ("assumed.yaml", "sites.csv", "results.csv"))
    assumed.write_text(json.dumps(site_with(LIFTED | {"ground.depth_to_water_table": None})))
    table.write_text("name,ground.depth_to_water_table\nwet,-5 ft\nunsure,-6 to 1 ft\ndry,9 ft\n")
    assert cli("batch", table, "--assume", assumed, "-o", results).status == 0
    rows = list(csv.DictReader(results.read_text().splitlines()))
    assert [(row["blockers"], "uplift.fails" in row["may_apply"]) for row in rows] == [
        ("uplift.fails", False),
        ("", True),
        ("", False),
    ]
