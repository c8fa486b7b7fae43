"""Filter compatibility from a site file to its result and report. The limits are worked from NAVFAC table 6-12."""

from copy import deepcopy

import pytest
import yaml

import linerwise
from support import CLAY, SAND, site_with

# D15 is 0.25 mm, 0.6 mm, and 2 × √(4.75 / 2) = 3.082 mm.
FINE_SAND = "0.075 mm: 3; 0.25 mm: 15; 1 mm: 85; 2 mm: 100"
COARSE_SAND = "0.075 mm: 3; 0.6 mm: 15; 2 mm: 80; 4.75 mm: 100"
GRAVEL = "0.075 mm: 3; 2 mm: 10; 4.75 mm: 20; 50 mm: 100"
# Category 2, with a limit of 0.7 mm; and category 1, with 9 × 0.05 mm = 0.45 mm.
SANDY_CLAY = {"fines": 65, "plasticity_index": 18, "sieves": "0.075 mm: 65; 2 mm: 100", "dispersive": False}
FAT_CLAY = {**SANDY_CLAY, "fines": 92, "sieves": "0.002 mm: 30; 0.05 mm: 85; 0.075 mm: 92; 2 mm: 100"}


def on_filters(result, key):
    return {note["rule"]: note for note in result.to_dict()[key] if note["rule"].startswith("filter.")}


def borrowed(subgrade, clay=SANDY_CLAY):
    return site_with({"layers": [{**SAND, **subgrade}], "borrow": {**clay, "high_calcium": False}})


def drilled(strata, samples):
    """Each stratum is a depth and a symbol, and each sample a depth and its results. The floor is 9 ft down."""
    boring = {
        "name": "B1",
        "depth_to_water_table": "none",
        "strata": [{"depth": depth, "uscs": symbol} for depth, symbol in strata],
        "samples": [{"depth": depth, **results} for depth, results in samples],
    }
    site = site_with({"pond": {"liquid_depth": "9 ft", "floor_depth": "9 ft"}, "borings": [boring]})
    del site["layers"], site["ground"]["depth_to_bedrock"], site["ground"]["permeable_sides"]
    return site | {"soils": {"high_calcium": False, "blocky": False}}


def sand(sieves=None):
    return {"fines": 3, "plasticity_index": "NP"} | ({"sieves": sieves} if sieves else {})


def test_a_failure_is_a_blocker_that_names_its_figures_its_cure_and_its_source():
    result = linerwise.screen(borrowed({"sieves": GRAVEL}))
    assert result.recommendation == "compacted_clay"
    (blocker,) = on_filters(result, "blockers").values()
    assert all(words in blocker["text"] for words in ("3.09 mm", "0.7 mm", "sand filter", "NAVFAC", "NEH 633"))
    assert list(on_filters(result, "conditions")) == [blocker["rule"]]


def test_a_pass_says_only_what_the_criteria_stand_in_for():
    result = linerwise.screen(borrowed({"sieves": COARSE_SAND}))
    assert not any(on_filters(result, key) for key in ("conditions", "warnings"))
    (note,) = on_filters(result, "not_checked").values()
    assert "NEH 633, chapter 26" in note["text"] and "NAVFAC" in note["text"]


def test_an_older_pack_may_still_replace_the_condition_but_does_not_lose_the_blocker(pack):
    note = "{id: own, kind: condition, says: Ask., replaces: filter.coarse_subgrade, cites: 10D/summary}"
    folder = pack(f"notes:\n  - {note}\n")
    assert not on_filters(linerwise.screen(borrowed({}), rules=folder), "conditions")
    assert on_filters(linerwise.screen(borrowed({"sieves": GRAVEL}), rules=folder), "blockers")


def test_a_sample_may_carry_a_boutwell_test():
    # 9 ft of liquid over 11 ft at 2e-5 cm/s passes 3.6e-5 cm/s, against a limit of 5.4e-6.
    def verdict(vertical):
        sample = {"fines": 65, "plasticity_index": 18, "boutwell_test": {"vertical": vertical}}
        return linerwise.screen(drilled([("0-20 ft", "CL")], [("10 ft", sample)])).verdicts["natural_soil"]

    assert (verdict("3e-7 cm/s"), verdict("2e-5 cm/s")) == ("suitable", "unsuitable")


def test_without_gradings_the_condition_asks_for_them():
    result = linerwise.screen(borrowed({}, {"fines": 65, "plasticity_index": 18}))
    assert not on_filters(result, "blockers")
    assert {"layers.0.sieves", "borrow.sieves"} <= set(
        on_filters(result, "conditions")["filter.coarse_subgrade"]["needs"]
    )


@pytest.mark.parametrize("pieces", [1, 2, 3])
@pytest.mark.parametrize(("inches", "blocked"), [(12, True), (18, False), (24, False)])
def test_only_the_soil_that_the_liner_lies_on_blocks_it_however_the_clay_is_cut(pieces, inches, blocked):
    clay = {**CLAY, **FAT_CLAY, "thickness": f"{inches / pieces} in", "permeability": "1e-5 cm/s"}
    result = linerwise.screen(site_with({"layers": [*[deepcopy(clay)] * pieces, {**SAND, "sieves": GRAVEL}]}))
    assert result.recommendation == "compacted_clay"
    assert list(on_filters(result, "conditions")) == ["filter.floor.too_coarse" if blocked else "filter.coarse_nearby"]


@pytest.mark.parametrize(("drawn", "blockers"), [("18 in", []), ("24 in", ["filter.floor.too_coarse"])])
def test_a_design_as_drawn_is_checked_at_its_own_underside(drawn, blockers):
    layers = [{**CLAY, "thickness": "2 ft"}, {**SAND, "sieves": GRAVEL}]
    design = {"option": "compacted_clay", "thickness": drawn, "permeability": "1e-7 cm/s"}
    proposed = linerwise.screen(site_with({"layers": layers, "proposed": design})).to_dict()["proposed"]
    assert [note["rule"] for note in proposed["blockers"]] == blockers


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("clays", "sands", "blocked"),
    [
        ([SANDY_CLAY, SANDY_CLAY], [FINE_SAND, COARSE_SAND], False),
        ([SANDY_CLAY, SANDY_CLAY], [FINE_SAND, GRAVEL], True),
        ([SANDY_CLAY, FAT_CLAY], [FINE_SAND, COARSE_SAND], True),
        ([SANDY_CLAY, FAT_CLAY], [FINE_SAND, FINE_SAND], False),
        ([SANDY_CLAY, SANDY_CLAY | {"dispersive": True}], [FINE_SAND, COARSE_SAND], True),
    ],
)
def test_dug_clay_is_checked_on_the_worst_samples_in_any_order(clays, sands, blocked, order):
    samples = [*zip(("3 ft", "6 ft"), clays[::order], strict=True)]
    samples += zip(("10 ft", "12 ft"), map(sand, sands[::order]), strict=True)
    result = linerwise.screen(drilled([("0-9 ft", "CL"), ("9-20 ft", "SP")], samples))
    assert result.to_dict()["facts"]["compacted_clay.soil"] == {"value": "dug"}
    assert list(on_filters(result, "conditions")) == ["filter.floor.too_coarse"] * blocked


def test_an_open_check_on_dug_soil_asks_for_the_strata_and_their_tests():
    samples = [("3 ft", {"fines": 65, "plasticity_index": 18}), ("10 ft", sand(COARSE_SAND))]
    result = linerwise.screen(drilled([("0-9 ft", "CL"), ("9-20 ft", "SP")], samples))
    needs = on_filters(result, "not_checked")["filter.floor.too_coarse"]["needs"]
    assert set(needs) == {"borings.0.strata.0.sieves", "borings.0.strata.0.dispersive"}


@pytest.mark.parametrize(
    ("sieves", "stated", "notes"),
    [
        (GRAVEL, None, ["filter.sides.too_coarse"]),
        (GRAVEL, "0.2 mm", ["filter.sides.too_coarse"]),
        (FINE_SAND, None, []),
        (None, None, ["filter.coarse_sides"]),
        (None, "0.2 mm", []),
    ],
)
def test_a_seam_in_the_sides_is_checked_too(sieves, stated, notes):
    site = drilled(
        [("0-4 ft", "CL"), ("4-6 ft", "SP"), ("6-20 ft", "CL")], [("5 ft", sand(sieves)), ("10 ft", SANDY_CLAY)]
    )
    site["ground"] |= {"side_d15": stated} if stated else {}
    found = on_filters(linerwise.screen(site), "conditions")
    assert list(found) == notes
    assert all(note["needs"] == ["borings.0.strata.1.sieves"] for note in found.values() if note["kind"] == "condition")


@pytest.mark.parametrize(("words", "warned"), [("Dispersive lean clay", True), ("Non-dispersive lean clay", False)])
def test_a_log_may_call_a_clay_dispersive(words, warned):
    site = drilled([("0-20 ft", "CL")], [("10 ft", {"fines": 65, "plasticity_index": 18})])
    site["borings"][0]["strata"][0]["description"] = words
    assert ("dispersive.clay" in [note["rule"] for note in linerwise.screen(site).to_dict()["warnings"]]) == warned


@pytest.mark.parametrize("sieves", [FINE_SAND, GRAVEL])
def test_the_report_shows_the_working_and_what_the_criteria_stand_in_for(cli, tmp_path, sieves):
    site, report = tmp_path / "site.yaml", tmp_path / "report.md"
    site.write_text(yaml.safe_dump(borrowed({"sieves": sieves}, FAT_CLAY)))
    cli("screen", str(site), "-o", str(report))
    text = report.read_text(encoding="utf-8").replace("\\", "")
    assert all(words in text for words in ("stand in for those of NEH 633", "0.05 mm", "0.45 mm", "Table 6-12"))
