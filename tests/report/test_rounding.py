import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import linerwise
from linerwise.language.loader import load_rules
from linerwise.units.rounding import Shown, rounded_together
from linerwise.units.typesetting import typeset
from reporting import part_of, report_of
from support import DAIRY, site_with

INCH = 0.0254


def shown(measure, value, direction):
    return Shown(value, value, load_rules().measures[measure], direction)


def number(text):
    return float(text.split()[0].replace(",", ""))


@pytest.mark.parametrize(
    ("measure", "value", "direction", "system", "text"),
    [
        ("permeability", 2.827e-9, "down", "us", "2.8 × 10⁻⁷ cm/s"),
        ("permeability", 2.827e-9, "up", "us", "2.9 × 10⁻⁷ cm/s"),
        ("permeability", 1e-9, "up", "us", "1 × 10⁻⁷ cm/s"),
        ("thickness", 18 * INCH, "up", "si", "460 mm"),
        ("thickness", 0.45, "up", "si", "450 mm"),
        ("thickness", 18 * INCH, "up", "us", "18 in"),
        ("area", 20000 * 0.3048**2, "nearest", "us", "20,000 ft²"),
        ("elevation", 990 * 0.3048, "nearest", "si", "301.75 m"),
    ],
)
def test_a_figure_as_printed(measure, value, direction, system, text):
    assert typeset(*rounded_together([shown(measure, value, direction)], system)) == text


@given(st.floats(-11, -4), st.floats(-7, 0), st.sampled_from([-1, 1]))
def test_a_figure_and_its_limit_are_safe_and_keep_their_order(power, closeness, way):
    limit = 10**power
    value = limit * (1 + way * 0.5 * 10**closeness)
    parts = [shown("permeability", value, "up"), shown("permeability", limit, "down")]
    printed, allowed = map(number, rounded_together(parts, "si"))
    assert printed >= value * (1 - 1e-9) and allowed <= limit * (1 + 1e-9)
    assert printed != allowed and math.copysign(1, printed - allowed) == way


def test_a_seepage_just_over_its_limit_does_not_look_equal():
    # Through 4 ft under 10 ft, seepage is 3.5 times the permeability: 3.5e-6 cm/s, or 3.024 mm/day.
    site = site_with({"layers.0.permeability": "1e-6 cm/s", "limits.specific_discharge": "3.02 mm/day"})
    assert "(3.1 mm/day) is over the seepage limit (3 mm/day)" in report_of(site, units="si")


def test_a_seepage_just_within_its_limit_does_not_look_over():
    site = site_with({"layers.0.permeability": "1e-6 cm/s", "limits.specific_discharge": "3.04 mm/day"})
    assert "(3.03 mm/day) is at most the seepage limit (3.04 mm/day)" in report_of(site, units="si")


def test_a_limit_is_printed_one_way_throughout():
    # 12 in of 1e-7 cm/s under 10 ft passes 1,016 gal/acre/day, which needs three figures to stand under 1,050.
    changes = {"layers.0.permeability": "1e-5 cm/s", "layers.0.compacted_permeability": "1e-7 cm/s"}
    report = report_of(site_with(changes | {"limits.specific_discharge": "1050 gal/acre/day"}))
    assert "over the limit of 1,050 gal" in report and " 1,000 gal" not in report


def test_an_answer_that_was_rounded_is_also_quoted():
    given = part_of(report_of(DAIRY, settings={"pond.freeboard": "0.9999 ft"}), "The ground")
    assert "(given as 1/8 in/day)" in given and "1 ft (given as 0.9999 ft)" in given and "18 ft (given" not in given


def test_a_pencil_can_follow_a_metric_liner_through_its_lifts():
    # Three lifts of 6 in are 0.457 m.
    working = part_of(report_of(DAIRY, units="si"), "Calculations")
    assert "a multiple of 0.152 m<br>= 0.457 m ≈ **460 mm**" in working


def test_a_required_permeability_is_never_rounded_up():
    # 5,000 gal/acre/day is 5.413e-6 cm/s, and 12 in under 10 ft needs an eleventh of it: 4.92e-7.
    report = report_of(site_with({"ground.permeable_sides": True}), "full")
    assert "**4.9 × 10⁻⁷ cm/s**" in report and "**5 × 10⁻⁷ cm/s**" not in report


def test_json_keeps_its_precision():
    facts = linerwise.screen(DAIRY, units="si").to_dict()["facts"]
    assert facts["compacted_clay.thickness"] == {"value": 457.2, "unit": "mm"}
