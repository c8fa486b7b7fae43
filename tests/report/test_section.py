import math
from itertools import pairwise
from xml.etree import ElementTree

import pytest

import linerwise
from drilling import CLAY, TOPSOIL, boring, drilled_sites, pond
from layering import layered_sites
from linerwise.report.model import Report
from linerwise.report.section import section_of
from reporting import report_of
from support import BORINGS, site_with

FOOT = 0.3048


def in_feet(stack):
    return [(each.kind, round(each.top / FOOT, 3), round(each.base / FOOT, 3)) for each in stack.slices]


def labels(site):
    figures = Report(linerwise.screen(site)).section
    return [[each.text for each in ElementTree.fromstring(figure.svg).iterfind(".//{*}text")] for figure in figures]


def test_the_borings_as_logged():
    section = section_of(linerwise.screen(BORINGS))
    _, second, third = section.stacks
    assert (section.floor, section.liquid) == pytest.approx((9 * FOOT, 0))
    assert [stack.governs for stack in section.stacks] == [False, True, False]
    assert in_feet(second) == [("topsoil", 0, 1), ("soil", 1, 10.5), ("soil", 10.5, 13), ("soil", 13, 20)]
    assert second.samples == [pytest.approx((12 * FOOT, 12 * FOOT))] and second.water is None
    assert in_feet(third)[-1][:2] == ("rock", 16) and third.water == pytest.approx(15 * FOOT)


def test_no_soil_is_drawn_below_rock():
    site = site_with({"ground.depth_to_bedrock": "3 ft"})
    assert in_feet(*section_of(linerwise.screen(site)).stacks) == [("soil", 0, 3), ("rock", 3, math.inf)]


def test_what_is_not_described_is_left_blank():
    assert in_feet(*section_of(linerwise.screen(site_with())).stacks)[:2] == [("soil", 0, 4), ("unlogged", 4, 30)]


def test_rock_that_was_not_met_is_not_drawn():
    site = site_with({"ground.depth_to_bedrock": "> 30 ft"})
    assert in_feet(*section_of(linerwise.screen(site)).stacks) == [("soil", 0, 4)]


def test_rock_is_drawn_as_far_as_it_was_drilled():
    site = pond(boring("B-1", (12, CLAY), (20, {"description": "Shale"})))
    assert in_feet(*section_of(linerwise.screen(site)).stacks)[-1] == ("rock", 12, 20)


def test_the_whole_log_is_printed_under_the_drawing():
    assert "10.5 to 13 ft: Grey sandy silt<br>13 to 20 ft: CL, unit “brown till”" in report_of(BORINGS)


def test_with_no_depth_nothing_is_drawn():
    assert labels({}) == [] and "## Calculations" not in report_of({})


def test_no_section_is_impossible():
    for site in (*layered_sites(3, 25), *drilled_sites(3, 15)):
        for stack in section_of(linerwise.screen(site)).stacks:
            assert all(each.top < each.base for each in stack.slices), site
            assert all(math.isclose(upper.base, lower.top) for upper, lower in pairwise(stack.slices)), site
            assert not any(upper.kind == "rock" != lower.kind for upper, lower in pairwise(stack.slices)), site


def test_the_recommendation_by_depth_stands_beside_the_logs():
    (texts,) = labels(BORINGS)
    assert texts[texts.index("1.5 to 8.5 ft") + 1] == "Natural soil"


def test_it_does_so_by_elevation_too():
    site = pond(*(boring(f"B-{top}", (1, TOPSOIL), (20, CLAY), elevation=f"{top} ft") for top in (100, 103)))
    site["pond"] = {"liquid_depth": "8 ft", "floor_elevation": "92 ft"}
    (texts,) = labels(site)
    assert "Elevation, ft" in texts and "Natural soil" in texts


def test_many_borings_take_several_sheets():
    names = [f"B-{n}" for n in range(7)]
    sheets = labels(pond(*(boring(name, (20, CLAY)) for name in names)))
    assert [[text for text in texts if text in names] for texts in sheets] == [names[:4], names[4:]]
