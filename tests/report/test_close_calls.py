import pytest

import linerwise
from drilling import CLAY, TOPSOIL, boring, pond
from linerwise.report.model import Report
from reporting import part_of, report_of
from support import DAIRY, ROOT, SAND, site_with

# Through 4 ft under 10 ft, seepage is 3.5 times the permeability. So 5,000 gal/acre/day allows 1.547e-6 cm/s.
JUST_TIGHT = {"layers.0.permeability": "1.5e-6 cm/s", "layers.1": SAND}


def close_calls(site):
    return [note.text for note in Report(linerwise.screen(site)).close_calls]


def test_a_test_within_a_tenth_of_the_limit_is_a_close_call():
    wanted = "measured permeability of the soil at the pond floor (1.5 × 10⁻⁶ cm/s) were 10 % greater"
    assert wanted in part_of(report_of(site_with(JUST_TIGHT)), "Warnings")


@pytest.mark.parametrize("typed", ["1e-6 to 1.5e-6 cm/s", "< 1.5e-6 cm/s"])
def test_so_is_a_range_or_a_bound_that_ends_there(typed):
    calls = close_calls(site_with(JUST_TIGHT | {"layers.0.permeability": typed}))
    assert [text for text in calls if "measured permeability" in text and "10⁻¹⁴" not in text]


def test_each_boring_with_that_result_is_named():
    # 8 ft of liquid on 4 ft of silt allows 1.80e-6 cm/s.
    silt = {"fines": 70, "plasticity_index": 4, "permeability": "1.7e-6 cm/s"}
    calls = close_calls(pond(*(boring(name, (8, CLAY), (12, silt)) for name in ("B-1", "B-2"))))
    assert [text for text in calls if "permeability of B-1, 8 to 12 ft; and B-2, 8 to 12 ft" in text]


def test_one_with_more_room_is_not():
    assert close_calls(site_with(JUST_TIGHT | {"layers.0.permeability": "1.2e-6 cm/s"})) == []


def test_a_threshold_that_changes_no_answer_is_not():
    # The liquid is just over the 16 ft at which the least liner thickens, and the answer is clay either way.
    assert Report(linerwise.screen(DAIRY, settings={"pond.liquid_depth": "16.5 ft"})).close_calls == []


def test_a_design_choice_is_not():
    # At 12 ft the screen only just applies.
    assert close_calls(site_with({"pond.liquid_depth": "12 ft"})) == []


def test_a_stratum_that_is_only_just_thick_enough_is_named():
    site = pond(boring("B-1", (1, TOPSOIL), (20, CLAY)), boring("B-2", (1, TOPSOIL), (10, CLAY), (20, {"uscs": "SP"})))
    (text,) = close_calls(site)
    assert "thickness of B-2, 8 to 10 ft (2 ft) were 10 % less" in text


def test_a_test_in_the_sides_counts():
    # In the sides the gradient is one, so 5,000 gal/acre/day allows 5.41e-6 cm/s.
    silt = {"fines": 70, "plasticity_index": 4, "permeability": "5.2e-6 cm/s"}
    (text,) = close_calls(pond(boring("B-1", (4, silt), (20, CLAY))))
    assert "permeability of B-1, 0 to 4 ft" in text and "change to compacted clay liner" in text


@pytest.mark.parametrize("example", ["dairy-pond", "strict-limit"])
def test_a_looser_limit_is_never_offered(example):
    result = linerwise.screen(ROOT / "examples" / f"{example}.yaml")
    keys = [change.key for rung in Report(result).ladder if rung.cheaper for change in rung.changes]
    # The greatest thickness is the designer's own choice, and a thicker liner is no looser.
    assert keys and {key for key in keys if key.startswith("limits.")} <= {"limits.maximum_liner_thickness"}
