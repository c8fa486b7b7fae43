"""Expected figures are the packs' own, converted by hand: 1e-6 cm/s is 923.7 gal/acre/day, and 1 m is 39.37 in."""

import itertools

import polars as pl
import pytest

import linerwise
from linerwise import RuleError, SiteError
from linerwise.audit.check import check
from linerwise.audit.coverage import run_tests
from linerwise.audit.generate import SiteMaker
from linerwise.audit.subject import Subject
from linerwise.files import shipped
from linerwise.intake.site import read_site
from linerwise.language import jurisdictions as names
from linerwise.language import loader, source_files
from linerwise.language.loader import jurisdictions, load_rules
from linerwise.report.screening import screen_site
from support import BORINGS, near, needs_durable, site_with

COLORADO, OPEN_LOT = 923.7, 6789
CREDIT = {"limits.manure_sealing_credit": True}
ASKED = "question: Near?, help: For the county., stage: screen, cites: 10D/summary"
NEAR_TOWN = f"inputs:\n  ground.near_town: {{label: near a town, type: yes_no, {ASKED}}}\n"


def rules(*thens, name="mine"):
    lines = (f"  - {{id: {name}.r{n}, says: Ours., cites: 10D/summary, {then}}}\n" for n, then in enumerate(thens))
    return "rules:\n" + "".join(lines)


def limit(gallons, more="", **keys):
    written = "".join(f", {key}: {value}" for key, value in keys.items())
    return f"then: {{jurisdiction.specific_discharge: {gallons} gal/acre/day{more}}}{written}"


def figure(name="limit.specific_discharge", changes=None, **options):
    entry = linerwise.screen(site_with(changes), **options).to_dict()["facts"][name]
    assert "may_be_absent" not in entry
    return entry["value"] if "value" in entry else (entry["low"], entry["high"])


@pytest.fixture
def ship(tmp_path, monkeypatch):
    """Stand some packs in for the shipped ones."""

    def write(**packs):
        for name, text in packs.items():
            (home / name).mkdir(parents=True)
            base = "builds_on: state, " * (name == "swine")
            about = f"format: 1\npack: {{title: {name.title()}, {base}source: Made up, copy: undated}}\n"
            (home / name / "pack.yaml").write_text(about + text)
        monkeypatch.setattr(names, "_folders", lambda: tuple(sorted(packs)))
        monkeypatch.setattr(source_files, "_files_of", files_of)
        monkeypatch.setattr(loader, "_load", loader._load.__wrapped__)
        monkeypatch.setattr(loader, "_shipped", loader._shipped.__wrapped__)

    def files_of(name):
        path = home / name / "pack.yaml"
        return real(name) if name == "nrcs" else tuple(source_files.read_files([(path, f"{name}/pack.yaml")], name))

    home, real = tmp_path / shipped.JURISDICTIONS.name, source_files._files_of
    return write


def test_the_stricter_of_each_kind_wins_in_any_order():
    orders = [",".join(order) for order in itertools.permutations(["us-va", "uk", "us-co"])][::2]
    results = [linerwise.screen(site_with(), jurisdiction=each).to_dict() for each in orders]
    facts = {name: entry.get("value") for name, entry in results[0]["facts"].items()}
    assert results[0] == results[1] == results[2] and results[0]["jurisdiction"] == "uk,us-co,us-va"
    assert facts["limit.specific_discharge"] == near(COLORADO)
    assert facts["compacted_clay.minimum_thickness"] == near(39.37)
    assert facts["jurisdiction.maximum_permeability"] == near(1e-7)
    assert facts["jurisdiction.requires_liner"] is True


@pytest.mark.parametrize("typed", ["us-va, us-co", ["us-co", "US-VA"], "nrcs,us-co,us-va,us-co"])
def test_a_site_file_names_several(typed):
    assert linerwise.screen(site_with({"jurisdiction": typed})).to_dict()["jurisdiction"] == "us-co,us-va"


@pytest.mark.parametrize(("typed", "remedy"), [("us-co,us-vaa", "Did you mean 'us-va'"), ("us-co us-va", "a comma")])
def test_a_wrong_name_among_several_is_refused(typed, remedy):
    with pytest.raises(SiteError, match=remedy):
        linerwise.screen(site_with(), jurisdiction=typed)


def test_every_shipped_pack_stacks_with_every_other():
    result = linerwise.screen(site_with(), jurisdiction=",".join(jurisdictions()))
    assert sorted(result.to_dict()["rules"]["packs"]) == jurisdictions()[1:]


@pytest.mark.parametrize(
    ("county", "changes", "expected"),
    [
        (limit(500), {}, 500),
        (limit(3000), {}, COLORADO),
        (limit(500, otherwise="yes"), {}, 500),
        # Colorado's own exception lifts only Colorado's limit.
        (limit(3000), {"limits.open_lot_runoff": True}, 3000),
        (limit(9000), {"limits.open_lot_runoff": True}, OPEN_LOT),
        (limit(3000, overrides="co.seepage"), {}, 3000),
        (limit(9000, overrides="co.seepage"), {"limits.open_lot_runoff": True}, OPEN_LOT),
        (limit(9000, overrides="co.open_lot"), {"limits.open_lot_runoff": True}, 9000),
        (limit(3000, replaces="co.open_lot"), {}, COLORADO),
        # An unanswered question leaves a range, and never leaves it open whether there is a limit.
        (limit(500, when="ground.near_town is yes"), {}, (500, COLORADO)),
        (limit(3000, when="ground.near_town is yes"), {}, COLORADO),
        (limit(3000, when="ground.near_town is yes", overrides="co.seepage"), {}, (COLORADO, 3000)),
        (limit(3000, when="ground.near_town is yes", overrides="co.seepage"), {"ground.near_town": False}, COLORADO),
        # Each limit is taken after its own pack's credit.
        (limit(50, ", jurisdiction.allows_sealing_credit: yes"), CREDIT, 500),
        (limit(500, ", jurisdiction.allows_sealing_credit: yes"), CREDIT, COLORADO),
        (limit(500, ", jurisdiction.allows_sealing_credit: yes"), {}, 500),
        ("then: {jurisdiction.allows_sealing_credit: yes}", CREDIT, COLORADO),
        (limit(300, ", jurisdiction.allows_sealing_credit: yes", overrides="co.seepage"), CREDIT, 3000),
    ],
)
def test_a_county_over_a_state(pack, county, changes, expected):
    assert figure(changes=changes, jurisdiction="us-co", rules=pack(NEAR_TOWN + rules(county))) == near(expected)


def test_an_override_of_one_state_leaves_the_other(pack):
    county = pack(rules(limit(3000, overrides="co.seepage")))
    # Iowa's 1/16 in/day.
    assert figure(jurisdiction="us-co,us-ia-feedlot", rules=county) == near(1697)


@pytest.mark.parametrize(("more", "expected"), [("", "unsuitable"), (", overrides: va.liner", "suitable")])
def test_only_an_override_lifts_the_demand_for_a_liner(pack, more, expected):
    county = pack(rules("then: {jurisdiction.requires_liner: no}" + more))
    site = site_with({"ground.floodplain": False})
    assert linerwise.screen(site, jurisdiction="us-va", rules=county).verdicts["natural_soil"] == expected


def test_two_rules_of_one_pack_still_may_not_disagree(pack):
    with pytest.raises(RuleError, match=r"overrides: mine\.r"):
        linerwise.screen(site_with(), jurisdiction="us-co", rules=pack(rules(limit(500), limit(600))))


def test_a_county_may_forbid_the_states_credit(ship, pack):
    ship(state=rules(limit(100, ", jurisdiction.allows_sealing_credit: yes"), name="state"))
    for county, expected in (
        ("then: {jurisdiction.allows_sealing_credit: no}", 100),
        (limit(700, ", jurisdiction.allows_sealing_credit: no"), 700),
    ):
        assert figure(changes=CREDIT, jurisdiction="state", rules=pack(rules(county))) == near(expected)


def test_two_packs_that_use_the_same_names_keep_their_own_meanings(ship):
    def written(inches, gallons):
        least = (
            f"parameters:\n  least_liner: {{label: x, value: {inches} in, measure: thickness, cites: 10D/summary}}\n"
        )
        return NEAR_TOWN + least + rules(limit(gallons, ", jurisdiction.minimum_thickness: least_liner"))

    ship(east=written(30, 900), west=written(20, 400))
    assert figure("compacted_clay.minimum_thickness", jurisdiction="east,west") == near(30)
    assert figure(jurisdiction="east,west") == near(400)


@pytest.mark.parametrize(
    "west",
    [
        NEAR_TOWN.replace("type: yes_no", "measure: length"),
        "parameters:\n  screen_thickness: {label: x, value: 4 ft, measure: length, cites: 10D/summary, "
        "overrides: yes}\n",
    ],
)
def test_packs_that_cannot_stack_are_refused_in_one_message(ship, west):
    ship(east=west.replace("4 ft", "3 ft") if "4 ft" in west else NEAR_TOWN, west=west)
    with pytest.raises(RuleError, match="east and west cannot be in force together") as refusal:
        load_rules("west,east")
    assert len(refusal.value.problems) == 1


def test_a_pack_brings_the_one_that_it_builds_on(ship):
    ship(state=rules(limit(900), name="state"), swine=rules("then: {jurisdiction.minimum_thickness: 30 in}"))
    result = linerwise.screen(site_with(), jurisdiction="swine").to_dict()
    assert result["rules"]["packs"] == ["state", "swine"]
    assert result["facts"]["limit.specific_discharge"]["value"] == near(900)


def test_a_county_names_the_state_that_it_builds_on(pack):
    about = "pack: {title: County, source: Made up, copy: undated, builds_on: us-co}\n"
    assert figure(rules=pack(about + rules(limit(3000)))) == near(COLORADO)


def test_a_table_of_sites_stacks_row_by_row():
    table = pl.DataFrame({"jurisdiction": ["us-ia-feedlot", "us-ia-feedlot, us-co", "us-co;us-ia-feedlot", "us-co,x"]})
    results = linerwise.screen_table(table.with_columns(liquid_depth=pl.lit("10 ft")), assume=site_with())
    assert results["limit.specific_discharge (gal/acre/day)"].to_list()[:3] == near([1697, COLORADO, COLORADO])
    assert "'x' is not a shipped jurisdiction" in results["error"][3]


@needs_durable
@pytest.mark.parametrize("changes", [{}, {"ground.near_town": True, **CREDIT}])
def test_both_back_ends_stack_alike(pack, changes):
    credited = ", jurisdiction.allows_sealing_credit: yes, jurisdiction.requires_liner: no"
    county = pack(NEAR_TOWN + rules(limit(300, credited, when="ground.near_town is yes", overrides="co.seepage")))
    options = {"jurisdiction": "us-co,us-va", "rules": county}
    first, second = (linerwise.screen(site_with(changes), engine=each, **options) for each in ("numpy", "durable"))
    assert first.to_dict() == second.to_dict()


def test_the_audits_take_a_stack(pack):
    county = Subject.load("us-co", pack(NEAR_TOWN + rules(limit(3000, when="ground.near_town is yes"))))
    faults = [each for each in check(county).outcomes if each.kind in ("conflict", "gap", "never fires")]
    assert {each.status for each in faults} == {"proved"}
    both, *alone = (run_tests(Subject.load(name)) for name in ("uk,us-va", "uk", "us-va"))
    assert both.cases == sum(each.cases for each in alone) and not (both.failures or both.idle_rules)


def test_no_two_shipped_packs_clash():
    """Two packs that clash do so among all the rest too, so one rule set stands for every pair."""
    every = ",".join(jurisdictions())
    sites = SiteMaker(load_rules(every), 17, blank=0.1, ranged=0.1, extra=0.3).sites(25, every)
    assert len({screen_site(site).recommendation for site in sites}) > 1


def _stands(result):
    """Each of these is the greater, the stricter."""
    run, options = result.evaluation, list(result.verdicts)
    found = {name: ["suitable", "undetermined", "unsuitable"].index(each) for name, each in result.verdicts.items()}
    found = found | {"relocate": 0, "fallback": options.index(result.fallback or "relocate")}
    for liner in ("compacted_clay", "bentonite", "dispersant"):
        found[f"{liner}.minimum_thickness"] = run.fact(f"{liner}.minimum_thickness").low
    return found | {"limit": -run.fact("limit.specific_discharge").high}


@pytest.mark.parametrize("place", range(len(jurisdictions()) - 1))
def test_a_stack_is_never_more_lenient_than_either_pack(place):
    """Each pack with its neighbour. One that sets no seepage limit has no say against another's, however high."""
    shipped_packs = jurisdictions()[1:]
    pair = [shipped_packs[place], shipped_packs[place - 3]]
    compared = 0
    for site in SiteMaker(load_rules(), place, blank=0.05, extra=0.2, most_members=1).sites(12):
        both, *alone = (
            screen_site(read_site(site.data, jurisdiction=name, refuse_contradictions=False))
            for name in (",".join(pair), *pair)
        )
        limits = [each.is_sure_of("jurisdiction.specific_discharge") for each in alone]
        for one, has_limit in zip(alone, limits, strict=True):
            if not has_limit and _stands(both)["limit"] < _stands(one)["limit"]:
                assert both.evaluation.fact("jurisdiction.specific_discharge").high >= -_stands(one)["limit"]
                continue
            compared += 1
            looser = [key for key, value in _stands(one).items() if _stands(both)[key] < value - 1e-9 * abs(value)]
            assert not looser, site.data
            if both.fallback == one.fallback:
                assert {note.rule for note in one.notes("blocker")} <= {note.rule for note in both.notes("blocker")}
    assert compared > 12


def test_a_countys_ban_on_a_geomembrane_still_blocks_in_virginia(pack):
    county = pack(rules("then: {geomembrane.verdict: unacceptable}"))
    site = site_with({"geomembrane": {"material": "hdpe", "thickness": "60 mil"}})
    result = linerwise.screen(site, jurisdiction="us-va", rules=county)
    assert "geomembrane.refused" in {note.rule for note in result.notes("blocker", "condition")}


def test_a_short_boring_under_the_uk_does_not_reopen_a_soil_that_leaks():
    site = site_with({"layers.0.thickness": "0.8 m", "layers.0.permeability": "5e-6 cm/s"})
    assert linerwise.screen(site, jurisdiction="uk,us-co").verdicts["natural_soil"] == "unsuitable"


def test_python_takes_a_list():
    assert linerwise.screen(site_with(), jurisdiction=("us-va", "uk")).to_dict()["jurisdiction"] == "uk,us-va"


def test_each_command_takes_a_stack(cli, tmp_path):
    (tmp_path / "sites.csv").write_text("pond.liquid_depth (ft)\n10\n")
    batch = ["batch", tmp_path / "sites.csv", "-o", tmp_path / "out.csv"]
    for command in (["screen", BORINGS], ["floor", BORINGS], batch):
        ran = cli(*command, "--jurisdiction", "us-va,uk")
        assert ran.status == 0 and all(title in ran.out + ran.err for title in ("Virginia", "United Kingdom")), command


def test_a_repeated_flag_drops_no_pack_in_silence(cli):
    ran = cli("screen", BORINGS, "--jurisdiction", "us-va", "--jurisdiction=uk")
    assert ran.status == 2 and "--jurisdiction A,B" in ran.err
