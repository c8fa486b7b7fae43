import pytest

import linerwise
from drilling import CLAY, SAND, boring, pond
from linerwise.report.model import Report
from reporting import part_of, report_of
from support import DAIRY, ROOT, site_with


def specified(site, **options):
    parts = Report(linerwise.screen(site, **options)).specification
    return {part: " ".join(note.text for note in notes) for part, notes in parts.items()}


def test_a_clay_liner():
    parts = specified(DAIRY)
    assert list(parts) == ["material", "thickness", "lifts", "compaction", "moisture", "tests", "cover", "quantities"]
    assert "at least 18 in" in parts["thickness"] and "lifts: 3." in parts["lifts"]
    # Example 10D-4: 95 % of 108.5 pcf, and 2 to 4 points over an optimum of 17 %.
    assert "103.1 pcf" in parts["compaction"] and "from 19 % to 21 %" in parts["moisture"]
    assert "Dry it to 21 % or less" in parts["moisture"]
    # The floor is 20,000 ft², and the sides 2 × (300 + 108) × 18 × √10 = 46,448 ft². At 18 in that is 3,692 yd³.
    assert "66,400 ft²" in parts["quantities"] and "3,700 yd³" in parts["quantities"]


def test_natural_soil_has_no_quantities():
    assert list(specified(ROOT / "examples" / "deep-clay.yaml")) == ["material", "thickness", "cover"]


def test_nothing_is_specified_where_nothing_can_be_built():
    assert specified(site_with({"ground.bedrock": "unknown"})) == {}


def test_a_liner_that_hangs_on_a_range_is_specified_at_its_thick_end():
    # The least liner is 12 in up to 16 ft of liquid, and 18 in above.
    site = site_with({"pond.liquid_depth": "14 to 18 ft", "ground.permeable_sides": True})
    assert "at least 18 in" in specified(site)["thickness"] and "Build an 18 in" in report_of(site)


def test_of_soils_that_may_serve_it_names_the_one_that_surely_does():
    untested_silt = {"thickness": "9 ft", "fines": 70, "plasticity_index": 4, "blocky": False, "high_calcium": False}
    site = site_with({"layers.0": untested_silt, "borrow": CLAY | {"high_calcium": False}})
    assert specified(site)["material"].startswith("Use the borrow soil,")
    assert "compacted clay liner from the borrow soil." in report_of(site)


def test_each_zone_has_its_own():
    site = pond(boring("Sandy", (15, SAND)), boring("Limy", (15, CLAY | {"high_calcium": True})))
    site |= {"limits": {"exclude": ["compacted_clay"]}, "pond": site["pond"] | {"floor_depth": "0 ft"}}
    additive = specified(site)["additive"]
    assert "Sandy: Mix 2.5 lb/ft² of bentonite" in additive and "Limy: Use 15 lb per 100 ft² of soda ash" in additive


def test_a_pack_adds_to_it(pack):
    note = "notes:\n  - {id: own.mark, kind: specification, says: Stake the liner., cites: 10D/lifts%s}"
    assert "Stake the liner." in specified(DAIRY, rules=pack(note % ", specifies: cover"))["cover"]
    with pytest.raises(linerwise.RuleError, match="needs 'specifies'"):
        linerwise.screen(DAIRY, rules=pack(note % "", "other"))


def test_a_rule_that_only_may_apply_is_no_assumption_of_the_answer():
    site = site_with({"ground.permeable_sides": True, "ground.depth_to_bedrock": "1 to 30 ft"})
    assert "Too little soil lies" not in part_of(report_of(site), "Assumptions")
    assert "May apply: Too little soil lies" in report_of(site, "full")
