"""`audit diff` finds what a pack loosens, shows it on the real engine, and proves a stricter pack harmless."""

import json

import pytest
import yaml

import lenient_packs as packs
import linerwise
from linerwise.audit.check import check
from linerwise.audit.leniency.hunt import leniency
from linerwise.audit.subject import Subject, subject_named
from support import ROOT

# A search ends when it has its answer, so this is never used up.
AMPLE = 600


def hunt(folder):
    return leniency(Subject.load(), Subject.load(folder=folder), AMPLE)


def screened(finding, folder):
    """Its site under the national rules and under the pack."""
    site = yaml.load(finding.site, yaml.BaseLoader)
    return linerwise.screen(site).to_dict(), linerwise.screen(site, rules=folder).to_dict()


def option(result, name):
    return next(each for each in result["options"] if each["option"] == name)


def value(result, name):
    return result["facts"][name]["value"]


def only(found, kind):
    finding = next(each for each in found.findings if each.kind == kind)
    (cause,) = finding.causes
    return finding, cause


def test_less_cover_over_rock_allows_an_unlined_pond_and_drops_a_blocker(pack):
    found = hunt(folder := pack(packs.ROCK))
    finding, cause = only(found, "allows")
    a, b = screened(finding, folder)
    assert (cause.name, cause.a, cause.b) == (
        "least_cover_over_rock",
        "2 ft",
        "0.1 ft",
    ) and "rules.yaml:" in cause.where
    assert option(a, "natural_soil")["verdict"] == "unsuitable" and b["recommendation"] == "natural_soil"
    assert 0.1 <= value(a, "ground.depth_to_bedrock") < 2
    finding, _ = only(found, "drops")
    before, after = (option(result, finding.option)["blockers"] for result in screened(finding, folder))
    assert len(before) > len(after)


@pytest.mark.parametrize(
    ("text", "windows"),
    [
        (packs.LADDER, {}),
        (packs.GOAT, {"pond.liquid_depth": (17.3, 17.4)}),
        (packs.ONE_ANIMAL, {"pond.liquid_depth": (9.3, 9.4), "waste.animal_units": (742, 744)}),
        (packs.SEEPAGE, {"natural_soil.cautious.seepage": (7731, 7732)}),
    ],
    ids=["ladder", "goat", "one animal", "seepage"],
)
def test_a_narrow_loophole_is_found(pack, text, windows):
    finding, cause = only(hunt(folder := pack(text)), "allows")
    a, b = screened(finding, folder)
    assert cause.name == "county.rule" and len(finding.site.splitlines()) < 40
    assert option(a, "natural_soil")["verdict"] != "suitable"
    assert b["recommendation"] == "natural_soil" or option(b, "natural_soil")["verdict"] == "suitable"
    assert all(low < value(b, name) < high for name, (low, high) in windows.items())


def test_a_slightly_looser_limit_thins_a_liner(pack):
    finding, _ = only(hunt(folder := pack(packs.LOOSE_LIMIT)), "thinner")
    a, b = screened(finding, folder)
    assert value(b, f"{finding.option}.thickness") < value(a, f"{finding.option}.thickness")


def test_less_additive_is_lenient(pack):
    finding, _ = only(hunt(folder := pack(packs.LESS_BENTONITE)), "weaker")
    a, b = screened(finding, folder)
    assert value(b, "bentonite.rate") == pytest.approx(value(a, "bentonite.rate") * 0.5 / 0.625)


@pytest.mark.parametrize("text", [packs.NO_TEST, packs.GOATS_UNTESTED], ids=["made advice", "waived for goats"])
def test_a_condition_that_is_replaced_by_less_is_dropped(pack, text):
    finding, cause = only(hunt(folder := pack(text)), "drops")
    before, after = (
        {note["rule"] for note in option(r, "compacted_clay")["conditions"]} for r in screened(finding, folder)
    )
    assert cause.name == "county.note" and before - after == {"compacted_clay.test"} and after < before


def test_a_word_taken_from_a_list_is_shown_in_a_log(pack):
    (finding, *_) = hunt(pack(packs.NO_PEAT)).findings
    assert finding.causes[0].kind == "words" and "description: peat" in finding.site


def test_a_loophole_in_the_sides_is_shown_in_a_log(pack):
    finding, _ = only(hunt(folder := pack(packs.SANDY_SIDES)), "allows")
    a, b = screened(finding, folder)
    assert "borings" in finding.site and (a["recommendation"], b["recommendation"]) == (
        "compacted_clay",
        "natural_soil",
    )


def test_too_little_dug_soil_is_found(pack):
    finding, _ = only(hunt(folder := pack(packs.LITTLE_DUG)), "allows")
    a, b = screened(finding, folder)
    assert [option(each, "compacted_clay")["verdict"] == "suitable" for each in (a, b)] == [False, True]


@pytest.mark.parametrize("beside", ["", packs.TIGHT_LIMIT], ids=["alone", "beside a stricter limit"])
def test_a_condition_that_binds_only_dug_soil_is_found_when_dropped(pack, beside):
    finding, cause = only(hunt(pack(packs.note("advice", replaces="compacted_clay.stockpile") + beside)), "drops")
    assert cause.name == "county.note" and "Stockpile" in finding.a and "dug:" in finding.site


def test_an_eased_demand_in_a_condition_is_lenient(pack):
    finding, cause = only(hunt(folder := pack(packs.THIN_COVER)), "weaker")
    before, after = (str(option(each, finding.option)["conditions"]) for each in screened(finding, folder))
    assert cause.name == "protective_cover" and "at least 12 in of" in before and "at least 2 in of" in after


def test_a_rule_that_needs_four_layers_is_neither_dead_nor_proved_harmless(pack):
    subject = Subject.load(folder=pack(packs.FOUR_GROUPS))
    assert not [each for each in check(subject).findings if each.kind == "never fires"]
    assert ("layers", ["county.rule"]) in [(e.reason, e.names) for e in leniency(Subject.load(), subject, 0).not_proved]
    finding, _ = only(hunt(subject.folder), "allows")
    assert len(yaml.safe_load(finding.site)["layers"]) >= 4


def test_a_design_passes_only_where_one_is_drawn(pack):
    text = packs.rule("proposed.verdict: meets", ["pond.liquid_depth > 9 ft"], overrides="proposed.as_screened")
    finding, _ = only(hunt(folder := pack(text)), "passes")
    assert [each["proposed"]["verdict"] == "meets" for each in screened(finding, folder)] == [False, True]


def test_a_changed_warning_is_named_though_it_is_not_counted(pack):
    found = hunt(pack(packs.parameter("near_fractured_rock", "2 ft", "length")))
    assert found.is_ruled_out and len(found.warnings) == 1 and "fractured" in found.warnings[0]


def test_a_loophole_is_found_among_stricter_changes_and_only_it_is_blamed(pack):
    found = hunt(pack(packs.ROCK + packs.BAN + packs.NEW_BLOCKER))
    assert {cause.name for each in found.findings for cause in each.causes} == {"least_cover_over_rock"}
    assert not found.not_proved


@pytest.mark.parametrize("name", ["BAN", "NEW_BLOCKER", "SHALLOW_SCREEN", "LINER_ALWAYS", "TIGHT_LIMIT", "VERY_THICK"])
def test_a_pack_that_is_only_stricter_is_proved_so(pack, name):
    assert hunt(pack(getattr(packs, name))).is_ruled_out


def test_a_lower_default_limit_gives_the_printed_one_no_credit(pack):
    settings = {"limits.specific_discharge": "5000 gal/acre/day", "limits.manure_sealing_credit": "yes"}
    result = linerwise.screen(ROOT / "examples/dairy-pond.yaml", settings=settings, rules=pack(packs.LOWER_DEFAULT))
    assert value(result.to_dict(), "limit.specific_discharge") == pytest.approx(5000)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (packs.MORE_COVER, "reworded"),
        (packs.parameter("sample_reach", "50 ft", "length"), "logs"),
        (packs.note("advice", replaces="specify.bentonite"), "reworded"),
    ],
    ids=["a figure in a blocker", "read with a log", "a specification"],
)
def test_what_no_proof_can_reach_is_not_proved(pack, text, reason):
    found = hunt(pack(text))
    assert not found.findings and [each.reason for each in found.not_proved] == [reason]


def test_with_no_time_nothing_is_proved(pack):
    found = leniency(Subject.load(), Subject.load(folder=pack(packs.BAN)), 0)
    assert found.is_out_of_time and not found.is_ruled_out


def test_diff_marks_a_finding_and_fails_only_if_strict(cli, pack):
    ran = cli("audit", "diff", "nrcs", folder := pack(packs.LADDER), "--seconds", AMPLE)
    assert ran.status == 0 and "MORE LENIENT: B recommends natural soil" in ran.out and "county.rule" in ran.out
    ran = cli("audit", "diff", "nrcs", folder, "--strict", "--format", "json", "--seconds", AMPLE)
    assert ran.status == 1 and json.loads(ran.out)["diff"]["leniency"]["findings"][0]["site"].startswith("format: 1")
    assert cli("audit", "diff", "uk", "uk", "--strict").status == 0


def test_check_fails_a_users_pack_that_loosens_a_rule(cli, pack):
    folder = pack(packs.LESS_BENTONITE)
    ran = cli("audit", "check", "--rules", folder, "--seconds", AMPLE)
    assert ran.status == 1 and "MORE LENIENT than nrcs" in ran.out and "clean" not in ran.out.splitlines()[0]
    assert cli("audit", "check", "--rules", folder, "--allow-lenient", "--seconds", AMPLE).status == 0


def test_an_or_keeps_its_brackets_in_a_diff(cli, pack):
    when = ["waste.animal is goat or pond.liquid_depth > 9 ft", "ground.floodplain is yes"]
    ran = cli("audit", "diff", "nrcs", pack(packs.note("warning", when)), "--format", "json")
    assert f"when ({when[0]}) and {when[1]}" in json.loads(ran.out)["diff"]["rules"][0]["b"]


def test_a_side_may_be_a_stack(pack):
    folder = pack(packs.BAN)
    assert [each.name for each in subject_named(f"us-va, {folder}").rules.in_force] == ["us-va", folder.name]
    for typed in (f"{folder},{folder.parent}", "us-va,", "us-vb"):
        with pytest.raises(linerwise.LinerwiseError):
            subject_named(typed)


TABLE = "name,pond.liquid_depth\nShallow,6 ft\nDeep,10 ft\nFaulty,ten\n"
ASSUMED = """ground: {bedrock: sound, depth_to_bedrock: 30 ft, sensitive_aquifer: no, permeable_sides: no}
layers: [{thickness: 4 ft, fines: 65 %, plasticity_index: 18, high_calcium: no, blocky: no}]
"""


@pytest.mark.parametrize("is_lenient", [False, True])
def test_an_agencys_own_sites_are_compared(cli, pack, tmp_path, is_lenient):
    (table := tmp_path / "sites.csv").write_text(TABLE)
    (assumed := tmp_path / "assumed.yaml").write_text(ASSUMED)
    sides = ["nrcs", pack(packs.BAN)][:: -1 if is_lenient else 1]
    arguments = ("audit", "diff", *sides, "--sites", table, "--assume", assumed, "--seconds", 1)
    own = json.loads(cli(*arguments, "--format", "json").out)["diff"]["own_sites"]
    (changed,) = own["changed"]
    assert (own["rows"], own["not_screened"], own["lenient"]) == (3, 1, is_lenient)
    assert own["first_error"].startswith("row 4")
    assert (changed["name"], changed["row"], changed["more_lenient"]) == ("Deep", 3, is_lenient)
    assert changed["b" if is_lenient else "a"]["recommendation"] == "natural_soil"
    assert ("Deep (row 3): B IS MORE LENIENT" in cli(*arguments).out) == is_lenient


def test_a_log_with_no_floor_depth_is_warned_of(cli):
    log = ROOT / "examples/batch/strata.csv"
    assert "--floor-depth" in cli("audit", "diff", "uk", "uk", "--sites", log).out
