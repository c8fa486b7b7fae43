"""What the packs' own cases cannot reach: real borings, stacks, and users' packs written for the first release."""

import pytest

import linerwise
from drilling import CLAY, boring, pond
from linerwise.audit.source_text import numbers_in
from linerwise.report.first_page import checks_not_made
from support import near, site_with

ASKED = "label: mine, question: Well?, help: For the county., stage: screen, cites: 10D/summary"


def rules_of(notes):
    return sorted({note.rule for note in notes})


def corings(site):
    notes = linerwise.screen(site, jurisdiction="us-ia-feedlot").notes("blocker", "warning", "not_checked")
    return [rule.removeprefix("ia_feedlot.") for rule in rules_of(notes) if "coring" in rule]


# The floor is 8 ft down, so 459A.206 wants three holes of 18 ft.
@pytest.mark.parametrize(
    ("depths", "found"),
    [
        ([18, 18, 18], []),
        ([18, 18, 17.9], ["shallow_coring"]),
        ([17.9, 40, 40], ["shallow_coring"]),
        ([30, 30], ["too_few_corings"]),
        ([12], ["shallow_coring", "too_few_corings"]),
        ([18, 12, 18, 18], ["spare_coring"]),
        ([18, 12, 18, 12], ["shallow_coring"]),
        ([12, 12, 12, 12, 12], ["shallow_coring"]),
    ],
)
def test_iowas_corings_are_counted_and_measured_from_the_floor(depths, found):
    assert corings(pond(*(boring(f"B-{n}", (depth, CLAY)) for n, depth in enumerate(depths)))) == found


@pytest.mark.parametrize(("surface", "found"), [("102 ft", []), ("102.1 ft", ["shallow_coring"])])
def test_a_coring_on_higher_ground_must_go_deeper(surface, found):
    holes = [boring(f"B-{n}", (20, CLAY), elevation=each) for n, each in enumerate(["100 ft", "100 ft", surface])]
    site = pond(*holes) | {"pond": {"liquid_depth": "8 ft", "floor_elevation": "92 ft"}}
    assert corings(site) == found


def test_a_coring_that_stops_at_rock_is_short():
    holes = [boring("B-1", (20, CLAY)), boring("B-2", (20, CLAY)), boring("B-3", (14, CLAY), depth_to_bedrock="14 ft")]
    assert corings(pond(*holes)) == ["shallow_coring"]


def test_layers_leave_the_corings_unchecked():
    assert corings(site_with()) == ["corings_not_checked"]


def test_in_a_stack_each_setback_binds_and_the_lowest_limit_wins():
    changes = {"setbacks.private_well": "200 ft", "setbacks.public_well": "300 ft", "limits.open_lot_runoff": True}
    result = linerwise.screen(site_with(changes), jurisdiction="us-co,us-co-swine,us-ia-confinement,us-ia-feedlot")
    broken = ["co.public_well", "co_swine.public_well", "ia_confinement.private_well", "ia_confinement.public_well"]
    assert rules_of(result.notes("blocker")) == broken
    # 1e-6 cm/s, for swine, and not the open lot's 7.35e-6 or Iowa's 1/16 in/day.
    assert result.to_dict()["facts"]["limit.specific_discharge"]["value"] == near(923.7)


@pytest.mark.parametrize(
    ("jurisdiction", "ids", "parameters"),
    [
        ("us-co", "co.seepage co.open_lot co.approval co.only_earthen", "co_seepage co_open_lot_seepage"),
        (
            "us-ia-confinement",
            "ia.shallow_water ia.karst ia.lower_the_water ia.karst_exception ia.department_approves_lining",
            "ia_water_separation ia_karst_separation",
        ),
        (
            "us-ia-feedlot",
            "ia.liner_standard ia.liner_needed ia.shallow_rock ia.deep_in_water ia.perimeter_drain ia.tile_search "
            "ia.floodplain",
            "ia_percolation ia_clay_thickness ia_water_separation ia_deepest_below_water ia_rock_separation "
            "ia_trench_depth ia_drain_distance",
        ),
    ],
)
def test_every_released_name_is_still_there(jurisdiction, ids, parameters):
    rules = linerwise.screen(site_with(), jurisdiction=jurisdiction).site.plan.rules
    assert set(ids.split()) <= {*rules.rules, *(each.group for each in rules.rules.values())}
    assert set(parameters.split()) <= rules.parameters.keys()


def test_an_older_pack_still_overrides_colorados_limit(pack):
    text = "parameters: {co_seepage: {label: x, value: 5e-7 cm/s, measure: seepage, cites: CO/2-a-i, overrides: yes}}"
    facts = linerwise.screen(site_with(), jurisdiction="us-co", rules=pack(text)).to_dict()["facts"]
    assert facts["limit.specific_discharge"]["value"] == near(923.7 / 2)


@pytest.mark.parametrize(
    ("jurisdiction", "rule", "parameter", "source", "more"),
    [
        ("us-co", "co.private_well", "co_private_well", "COUNTY", "pond.co_built"),
        (
            "us-ia-confinement",
            "ia_confinement.private_well",
            "ia_confinement_well",
            "IA-459-310",
            "setbacks.ia_wetland",
        ),
    ],
)
def test_an_older_pack_keeps_names_that_its_state_has_since_taken(pack, jurisdiction, rule, parameter, source, more):
    folder = pack(
        f"sources: {{{source}: {{title: Ours, short: Ours, copy: undated, sections: {{one: One}}}}}}\n"
        "sections: {setbacks: {title: Distances}}\n"
        f"inputs:\n  setbacks.private_well: {{measure: length, domain: 0 to 9999 ft, {ASKED}}}\n"
        f"  {more}: {{type: yes_no, {ASKED}}}\n"
        f"parameters: {{{parameter}: {{label: x, value: 90 ft, measure: length, cites: {source}/one}}}}\n"
        f"rules: [{{id: {rule}, says: Lined., when: [setbacks.private_well < {parameter}, {more} is yes],"
        f" then: {{natural_soil.verdict: unsuitable}}, cites: {source}/one}}]"
    )
    for feet, is_lined in ((89, True), (100, False)):
        site = site_with({"setbacks.private_well": f"{feet} ft", more: True, "ground.depth_to_water_table": "20 ft"})
        result = linerwise.screen(site, jurisdiction=jurisdiction, rules=folder)
        assert (result.verdicts["natural_soil"] == "unsuitable") is is_lined
        assert [note for note in result.notes("blocker") if f"private well is {feet} ft away" in note.text]
        assert not [note for note in checks_not_made(result) if "private well" in note.text]


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("two thousand five hundred feet", {2500}),
        ("five hundred feet, or one thousand", {500, 1000}),
        ("one hundred fifty feet and six inches", {150, 6}),
        ("not exceed 7.35 x 10-6 cm/sec", {7.35e-6, 1e-6}),
        ("1 x 10 -7 cm/sec", {1e-7}),
        ("lifts of 10-12 in", {10, 12}),
    ],
)
def test_figures_as_statutes_print_them(text, numbers):
    assert sorted(set(numbers_in(text))) == near(sorted(numbers))
