"""A design as drawn, as a reviewer meets it. rules/cases/proposed.yaml has each check."""

import pytest

import linerwise
from drilling import CLAY, SAND, boring, pond
from support import BORINGS, DAIRY, site_with

DRAWN = {"option": "compacted clay", "thickness": "12 in", "permeability": "1e-7 cm/s"}


def checked(site, **options):
    proposed = linerwise.screen(site, **options).to_dict()["proposed"]
    return proposed["verdict"], " ".join(reason["text"] for reason in proposed["reasons"])


def test_a_check_that_hangs_on_a_thickness_drawn_as_a_range_asks_for_it():
    site = site_with({"ground.depth_to_water_table": "-3 ft", "proposed": DRAWN | {"thickness": "12 to 30 in"}})
    needs = {note["rule"]: note["needs"] for note in linerwise.screen(site).to_dict()["proposed"]["warnings"]}
    assert "proposed.thickness" in needs["uplift.fails"]


def test_a_failure_gives_its_figures_and_changes_no_recommendation():
    site = site_with({"proposed": DRAWN | {"permeability": "1e-6 cm/s"}})
    verdict, reasons = checked(site)
    # 1e-6 cm/s x 11 ft / 1 ft.
    # That is 10,160 gal/acre/day, rounded up.
    assert verdict == "fails" and "11,000 gal/acre/day" in reasons and "5,000 gal/acre/day" in reasons
    assert linerwise.screen(site).recommendation == "natural_soil"


def test_the_jurisdiction_counts():
    site = site_with({"proposed": DRAWN, "ground.floodplain": False})
    assert (checked(site)[0], checked(site, jurisdiction="uk")[0]) == ("meets", "fails")


def test_what_is_left_out_is_asked_for():
    proposed = linerwise.screen(site_with({"proposed": {"option": "compacted_clay", "thickness": "2 ft"}})).to_dict()[
        "proposed"
    ]
    assert (proposed["verdict"], proposed["missing"]) == ("undetermined", ["proposed.permeability"])


def test_an_unlined_pond_must_pass_at_every_boring():
    verdict, reasons = checked(
        pond(boring("A", (15, CLAY)), boring("B", (9, CLAY), (15, SAND)), proposed={"option": "natural soil"})
    )
    assert verdict == "fails" and "B" in reasons and "A:" not in reasons


def test_a_design_that_meets_the_limits_and_fails_a_check_is_not_plainly_passed(cli):
    drawn = [part for key, value in DRAWN.items() for part in ("--set", f"proposed.{key}={value}")]
    assert "Design as drawn, compacted clay liner: meets\n" in cli("screen", BORINGS, *drawn).out
    wet = cli("screen", BORINGS, *drawn, "--set", "borings.0.depth_to_water_table=2 ft").out
    assert "Design as drawn, compacted clay liner: meets, but blocked by 1 failed check" in wet


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"ground.depth_to_water_table": ""}, "uplift."),
        ({"limits.specific_discharge": "10 in/day"}, "limit.stated_above_default"),
        ({"proposed.thickness": "460 in"}, "proposed.compacted_clay.very_thick"),
    ],
)
def test_a_design_never_plainly_meets_the_rules_on_a_doubt(change, rule):
    drawn = {"proposed": {"option": "clay", "thickness": "18 in", "permeability": "2e-7 cm/s"}}
    plain, doubted = (linerwise.screen(DAIRY, settings=drawn | each).to_dict()["proposed"] for each in ({}, change))
    assert (plain["verdict"], doubted["verdict"], plain["warnings"]) == ("meets", "meets", [])
    assert any(note["rule"].startswith(rule) for note in doubted["warnings"])
