"""Runs, filters, ordered tables and repeated files, on rules that know no soil; and absent against awaited."""

import pytest

import linerwise
from linerwise import RuleError
from support import CLAY, site_with

BEDS = [CLAY | {"thickness": f"{feet} ft", "fines": fines} for feet, fines in ((1, 60), (2, 70), (4, 30), (8, 80))]
BAN = "rules:\n  - {id: mine, says: Mine., when: %s, then: {natural_soil.verdict: unsuitable}, cites: 10D/summary}\n"


def quantity(expression, name="mine", more=""):
    keys = f'label: x, measure: length, says: Mine., is: "{expression}", cites: 10D/summary{more}'
    return f"quantities:\n  {name}: {{{keys}}}\n"


def facts(folder, changes=None):
    return linerwise.screen(site_with({"layers": BEDS} | (changes or {})), rules=folder).to_dict()["facts"]


@pytest.mark.parametrize(
    ("expression", "feet"),
    [
        ("sum(layers.each.thickness where layers.each.fines > 50 %)", 11),
        ("sum(layers.each.thickness while layers.each.fines > 50 %)", 3),
        ("sum(layers.each.thickness while layers.each.fines > 90 %)", 0),
        ("least(layers.each.thickness where layers.each.fines > 65 %)", 2),
        ("greatest(layers.each.thickness while layers.each.fines > 50 %)", 2),
    ],
)
def test_where_picks_and_while_stops(pack, expression, feet):
    assert facts(pack(quantity(expression)))["mine"]["value"] == pytest.approx(feet)


def test_an_open_member_leaves_a_run_open(pack):
    found = facts(pack(quantity("sum(layers.each.thickness while layers.each.fines > 50 %)")), {"layers.2.fines": None})
    assert (found["mine"]["low"], found["mine"]["high"]) == pytest.approx((3, 15))


@pytest.mark.parametrize(
    ("expression", "feet"),
    [
        ("sum(layers.below.thickness)", [14, 12, 8, 0]),
        ("sum(layers.down_to.thickness)", [1, 3, 7, 15]),
        ("sum(layers.above.thickness while layers.above.fines > 65 %)", [0, 0, 2, 0]),
    ],
)
def test_neighbours_are_taken_nearest_first(pack, expression, feet):
    found = facts(pack(quantity(expression, "this.mine", ", for: layers")))
    assert [found[f"layers.{n}.mine"]["value"] for n in range(4)] == pytest.approx(feet)


@pytest.mark.parametrize(
    ("depth", "expected"),
    [("20 ft", {"value": "deep"}), ("10 ft", {"value": "usual"}), ("10 to 20 ft", {"possible": ["deep", "usual"]})],
)
def test_the_first_row_that_fits_decides(pack, depth, expected):
    folder = pack(
        "facts:\n  mine: {label: x, choices: [deep, usual, shallow]}\n"
        "tables:\n  - {id: mine, first: yes, says: Mine., given: pond.liquid_depth, gives: mine, cites: 10D/summary,\n"
        "     rows: [[over 15 ft, deep], [over 5 ft, usual], [any, shallow]]}\n"
    )
    assert facts(folder, {"pond.liquid_depth": depth})["mine"] == expected


def test_a_file_is_read_once_for_each_set_of_words(pack):
    text = "for_each: [{size: half, by: 0.5}, {size: twice, by: 2}]\n" + quantity(
        "pond.liquid_depth * $by", "mine.$size"
    )
    found = facts(pack(text))
    assert (found["mine.half"]["value"], found["mine.twice"]["value"]) == (5, 20)


@pytest.mark.parametrize(
    ("words", "message"),
    [("[{size: a}]", "by"), (str([{"size": f"s{n}", "by": 1} for n in range(9)]), "8")],
)
def test_a_faulty_repetition_is_refused(pack, words, message):
    with pytest.raises(RuleError, match=rf"rules\.yaml:\d.*{message}"):
        facts(pack(f"for_each: {words}\n" + quantity("pond.liquid_depth * $by", "mine.$size")))


def test_a_ban_on_a_figure_that_waits_for_an_answer_is_open_and_asks(pack):
    folder, pond = pack(BAN % "pond.volume > 100000 ft^3"), {"pond.side_slope": "3:1", "pond.bottom_width": "100 ft"}
    waiting = linerwise.screen(site_with(pond), rules=folder)
    assert (waiting.recommendation, waiting.fallback) == ("undetermined", "compacted_clay")
    assert waiting.missing == ["pond.bottom_length"]
    assert (
        linerwise.screen(site_with(pond | {"pond.bottom_length": "200 ft"}), rules=folder).fallback == "compacted_clay"
    )
    assert linerwise.screen(site_with(pond | {"pond.bottom_length": "5 ft"}), rules=folder).fallback == "natural_soil"


def test_a_ban_on_a_test_that_was_not_made_does_not_apply(pack):
    assert linerwise.screen(site_with(), rules=pack(BAN % "soil.permeability > 1e-7 cm/s")).fallback == "natural_soil"


def test_the_audit_reports_a_rule_that_an_unanswered_input_switches_off(cli, pack):
    ran = cli(
        "audit",
        "check",
        "--rules",
        pack(BAN % "[pond.bottom_length is given, pond.liquid_depth > 9 ft]"),
        "--seconds",
        1,
    )
    assert ran.status == 1
    assert all(words in " ".join(ran.out.split()) for words in ("switched off", "mine", "pond.bottom_length"))
