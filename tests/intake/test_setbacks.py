"""The keys that only a pack reads: in site files, tables and the questionnaire."""

import csv

import pytest

import linerwise
from linerwise.intake.site_data import as_text
from linerwise.interview.core import Interview
from linerwise.report.first_page import checks_not_made
from linerwise.report.model import Report
from reporting import in_order, pdf_pages
from support import BORINGS, DAIRY, near, site_with

KEYS = ("private_well", "public_well", "surface_water", "sinkhole", "residence", "boundary")
WELL = """
parameters:
  county_well: {label: least distance to a well, value: 300 ft, measure: distance, cites: 10D/design-steps}
notes:
  - id: county.well
    kind: blocker
    says: A private well is {setbacks.private_well} away. The county demands {county_well}.
    says_if_open: The county demands {county_well} to a private well.
    when: [setbacks.private_well < county_well, waste.animal_units >= 100]
    if_open: not_checked
    brief: yes
    cites: 10D/design-steps
"""
ASKED = "label: x, question: How much?, help: Measure it., stage: screen, cites: 10D/design-steps"


def near_a_well(typed):
    return site_with({"setbacks.private_well": typed, "waste.animal_units": "1,200"})


@pytest.mark.parametrize(
    ("typed", "broken", "not_made"),
    [
        ("299.9 ft", True, False),
        ("under 200 ft", True, False),
        ("91.44 m", False, False),
        ("over 1,000 ft", False, False),
        ("over 1 mile", False, False),
        ("none within 1/4 mi", False, False),
        ("beyond 2 miles", False, False),
        ("500+ ft", False, False),
        ("0.05 miles", True, False),
        ("None", False, False),
        ("over 100 ft", False, True),
        ("unknown", False, True),
        (None, False, True),
    ],
)
def test_a_setback_never_moves_the_recommendation(pack, typed, broken, not_made):
    result = linerwise.screen(near_a_well(typed), rules=pack(WELL))
    assert (result.recommendation, result.missing) == ("natural_soil", [])
    assert [note.rule for note in result.notes("blocker")] == ["county.well"] * broken
    assert [note.needs for note in checks_not_made(result)] == [("setbacks.private_well",)] * not_made


def test_the_text_answer_gives_the_distance_that_was_not_checked(pack, cli):
    out = cli("screen", DAIRY, "--rules", pack(WELL)).out
    assert "Checks not made: settle these before building\n  - The county demands 300 ft to a private well." in out


@pytest.mark.parametrize(
    ("well", "units", "is_met"),
    [("300 ft", 100, True), ("299 ft", 100, False), ("299 ft", 99, False), ("", 100, False)],
)
def test_a_report_lists_a_setback_as_met_only_for_its_distance(pack, well, units, is_met):
    site = site_with({"setbacks.private_well": well or None, "waste.animal_units": units})
    met = Report(linerwise.screen(site, rules=pack(WELL))).met_setbacks
    assert [(each.value, each.demand) for each in met] == [
        (well, "The county demands 300 ft to a private well.")
    ] * is_met


def test_a_distance_that_no_rule_reads_is_named(pack):
    site = site_with({f"setbacks.{key}": "500 ft" for key in KEYS})
    (national,) = checks_not_made(linerwise.screen(site))
    (county,) = checks_not_made(linerwise.screen(site, rules=pack(WELL)))
    assert (national.text.count("distance to"), county.text.count("distance to")) == (6, 5)
    assert "private well" not in county.text
    assert not checks_not_made(linerwise.screen(site_with({"ground.permeable_sides": True})))


def test_page_one_lists_what_was_not_checked_under_the_blockers():
    result = linerwise.screen(BORINGS, jurisdiction="us-ia-confinement", settings={"setbacks.sinkhole": "900 ft"})
    wanted = [
        "Blockers",
        "A sinkhole is 900 ft away",
        "Exempt",
        "Checks not made",
        "2,500 ft from a designated wetland",
    ]
    assert in_order(pdf_pages(result)[0], *wanted, "An engineer must review it")


def test_a_crowded_page_one_names_each_missing_answer_and_the_demands_follow():
    result = linerwise.screen(BORINGS, jurisdiction="us-co-swine,us-ia-confinement,us-nc-swine")
    first, second, *_ = pdf_pages(result)
    assert all(result.label(f"setbacks.{key}") in first for key in KEYS) and "An engineer must review it" in first
    assert in_order(second, "Checks not made, continued", "2,500 ft from a designated wetland")


def asked_for_the_design(folder, jurisdiction="nrcs"):
    site = as_text(site_with({"jurisdiction": jurisdiction, "interview.design": "yes"}))
    interview, asked = Interview.of(site, folder), []
    while question := interview.next_question:
        asked.append(question.key)
        interview = interview.answer(question.key, "unknown")
    return [key for key in asked if key.startswith(("setbacks.", "waste.animal_units", "pond.co_built"))]


def test_only_what_a_pack_reads_is_asked(pack):
    assert asked_for_the_design(None) == []
    assert asked_for_the_design(pack(WELL)) == ["waste.animal_units", "setbacks.private_well"]
    assert asked_for_the_design(None, "us-co") == ["setbacks.private_well", "setbacks.public_well", "pond.co_built"]


def test_columns_of_a_table(pack, cli, tmp_path):
    table, results = tmp_path / "sites.csv", tmp_path / "results.csv"
    table.write_text("name,Animal units,Distance to private well (ft)\na,500,299\nb,500,none\nc,99,10\nd,500,>300\n")
    assert cli("batch", table, "--rules", pack(WELL), "-o", results).status == 0
    with results.open(encoding="utf-8-sig") as file:
        assert [bool(row["blockers"]) for row in csv.DictReader(file)] == [True, False, False, False]


@pytest.mark.parametrize(("jurisdiction", "is_warned"), [("us-ks-swine", True), ("nrcs", False)])
def test_a_column_that_may_hold_a_setback_is_warned_of_where_one_is_read(cli, tmp_path, jurisdiction, is_warned):
    table, results = tmp_path / "sites.csv", tmp_path / "results.csv"
    table.write_text("name,liquid depth (ft),Creek (ft)\na,10,40\n")
    assert cli("batch", table, "--jurisdiction", jurisdiction, "-o", results).status == 0
    assert ("input.unread_column" in results.read_text(encoding="utf-8")) == is_warned


def test_a_row_reads_the_columns_of_its_own_pack_and_lists_what_it_lacks(cli, tmp_path):
    table, results, site = tmp_path / "sites.csv", tmp_path / "results.csv", tmp_path / "site.yaml"
    rows = [
        "us-ia-confinement,10,2499,",
        "us-ia-confinement,10,2500,",
        "us-ia-confinement,10,,",
        "us-co-swine,10,9,yes",
    ]
    table.write_text(
        "\n".join(["jurisdiction,liquid depth (ft),Wetland distance (ft),ground.co_state_trust_land", *rows])
    )
    assert cli("batch", table, "-o", results).status == 0
    with results.open(encoding="utf-8-sig") as file:
        found = list(csv.DictReader(file))
    listed = [("wetland" in row["blockers"], "wetland" in row["may_apply"]) for row in found]
    assert listed == [(True, False), (False, False), (False, True), (False, False)]
    # 1e-7 cm/s.
    assert float(found[3]["limit.specific_discharge (gal/acre/day)"]) == near(92.37)
    assert cli("batch", table, "--row", "5", "-o", site).status == 0
    assert "co_state_trust_land" in site.read_text() and linerwise.screen(site).site.jurisdiction == "us-co-swine"


@pytest.mark.parametrize(
    ("key", "declared", "typed", "when"),
    [
        ("setbacks.private_well", "measure: length, domain: 0 to 9999 ft", "50 ft", "< 100 ft"),
        ("setbacks.residence", "type: yes_no", "yes", "is yes"),
        ("setbacks", "measure: length, domain: 0 to 9999 ft", "50 ft", "< 100 ft"),
        ("setbacks.boundary.north", "measure: length, domain: 0 to 9999 ft", "50 ft", "< 100 ft"),
        ("waste.animal_units", "measure: number, domain: 0 to 9999", "700", "> 500"),
        ("waste.animal_units", "choices: [few, many]", "many", "is many"),
    ],
)
def test_an_older_pack_keeps_its_own_key(pack, key, declared, typed, when):
    folder = pack(
        "measures: {distance: {noun: a distance, us: yd, si: m, example: 9 yd}}\n"
        + "sections: {setbacks: {title: Distances}}\n" * key.startswith("setbacks.")
        + f"inputs: {{{key}: {{{declared}, {ASKED}}}}}\n"
        + f"rules: [{{id: mine, says: Lined., when: {key} {when}, then: {{natural_soil.verdict: unsuitable}},"
        + " cites: 10D/design-steps}]"
    )
    result = linerwise.screen(site_with({key: typed}), rules=folder)
    assert (result.recommendation, checks_not_made(result)) == ("compacted_clay", [])
    assert linerwise.screen(site_with(), rules=folder).missing == [key]
