import datetime
import json

import openpyxl
import polars as pl
import pytest
from hypothesis import given, strategies

import linerwise
from batching import flattened, screened
from linerwise import RuleError, SiteError
from linerwise.audit.check import check
from linerwise.audit.coverage import run_tests
from linerwise.audit.source_text import numbers_in, plain
from linerwise.audit.subject import Subject
from linerwise.errors import Unreadable
from linerwise.intake.site_data import as_text
from linerwise.units.printing import format_quantity
from linerwise.units.reading import read_quantity
from questioning import answer_what_is_asked
from reporting import report_of
from support import needs_durable, site_with

INPUT = """
inputs:
  pond.start: {label: start of work, type: date, question: "When does work start?", help: New ponds are lined.,
               stage: screen, cites: 10D/summary}
parameters:
  in_force: {label: first day of the law, value: 2027-01-01, measure: date, cites: 10D/summary, basis: assumed}
"""
BAN = "says: New ponds are lined., cites: 10D/summary, basis: assumed"


def banning(condition):
    return INPUT + f"rules:\n  - {{id: new, {BAN}, when: {condition}, then: {{natural_soil.verdict: unsuitable}}}}\n"


def starting(day):
    return site_with({"pond.start": day})


@pytest.fixture
def dated(pack):
    return pack(banning("pond.start >= 2027-01-01"))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("2027-01-02", "2027-01-02"),
        ("2027/1/2", "2027-01-02"),
        ("2 January 2027", "2027-01-02"),
        ("2nd of Jan. 2027.", "2027-01-02"),
        ("Jan 2, 2027", "2027-01-02"),
        ("02-Jan-2027", "2027-01-02"),
        ("2027-01-02T23:30:00Z", "2027-01-02"),
        ("13/02/2027", "2027-02-13"),
        ("2/13/2027", "2027-02-13"),
        ("03.03.2027", "2027-03-03"),
        ("2028-02", "2028-02-01 to 2028-02-29"),
        ("December 2027", "2027-12-01 to 2027-12-31"),
        ("1998", "1998-01-01 to 1998-12-31"),
        ("before 2027", "2026-12-31 or earlier"),
        ("after 2026", "2027-01-01 or later"),
        ("on or after 2027-01-01", "2027-01-01 or later"),
        ("2026-06-01 to 2026-09-30", "2026-06-01 to 2026-09-30"),
    ],
)
def test_a_date_is_read_as_meant(rules, typed, meant):
    measure = rules.measures["date"]
    assert format_quantity(*read_quantity(typed, measure)[:2], measure, "us") == meant
    assert read_quantity(meant, measure) == read_quantity(typed, measure)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("01/02/2027", "could be 2027-01-02 or 2027-02-01"),
        ("1/2/27", "four digits"),
        ("46388", "four digits"),
        ("2027-02-29", "not a day of the calendar"),
        ("2027-00", "not a day of the calendar"),
        ("31/31/2027", "not a day of the calendar"),
        ("2028 to 2027", "late to early"),
    ],
)
def test_a_doubtful_date_is_refused_with_a_remedy(rules, typed, cause):
    with pytest.raises(Unreadable, match=f"{cause}.*Write it like '2027-01-31'"):
        read_quantity(typed, rules.measures["date"])


@given(strategies.dates(datetime.date(1800, 1, 1), datetime.date(2199, 12, 31)))
def test_every_day_prints_as_it_was_typed(rules, day):
    measure = rules.measures["date"]
    assert format_quantity(*read_quantity(str(day), measure)[:2], measure, "si", 2) == day.isoformat()


@pytest.mark.parametrize(
    "text",
    [
        banning("pond.start >= 2027-01-01"),
        banning("pond.start > 2026-12-31"),
        banning("pond.start >= in_force"),
        banning("pond.start + 31 day >= 2027-02-01"),
        banning("pond.start - 2026-12-01 > 30 day"),
        INPUT + f"tables:\n  - {{id: new, {BAN}, given: pond.start, gives: natural_soil.verdict, "
        "rows: [[before in_force, '-'], [on or after 2027-01-01, unsuitable]]}\n",
    ],
)
def test_a_rule_turns_on_the_very_day(pack, text):
    days = ["2026-12-31", datetime.date(2027, 1, 1), "2026", "2026 to 2027", None]
    results = [linerwise.screen(starting(day), rules=pack(text)) for day in days]
    expected = ["natural_soil", "compacted_clay", "natural_soil", "undetermined", "undetermined"]
    assert [each.recommendation for each in results] == expected
    assert results[-1].missing == ["pond.start"]


@pytest.mark.parametrize(
    ("condition", "cause"),
    [
        ("pond.start > 2027", "Write a date as 2027-01-31"),
        ("pond.start > 01/02/2027", "Write a date as 2027-01-31"),
        ("pond.liquid_depth > 2027-01-01", "a length does not go with a date"),
        ("pond.start > 2027-02-30", "not a day of the calendar"),
        ("pond.start > in_force + 2 year", "not a whole number of days"),
        ("pond.start > in_force + in_force", "only have days added"),
        ("pond.start > in_force * 2", "only have days added"),
        ("pond.start > -2027-01-01", "only have days added"),
    ],
)
def test_a_rule_that_misuses_a_date_is_refused(pack, condition, cause):
    with pytest.raises(RuleError, match=cause):
        linerwise.screen(site_with(), rules=pack(banning(condition)))


def test_a_date_outside_the_domain_is_refused(dated):
    with pytest.raises(SiteError, match=r"too late\. Give a date of 1800-01-01 to 2199-12-31"):
        linerwise.screen(starting("2727-01-01"), rules=dated)


def test_a_result_holds_the_date_and_verifies(cli, dated, tmp_path):
    result = linerwise.screen(starting("1 March 2027"), rules=dated).to_dict()
    assert result["facts"]["pond.start"] == {"value": "2027-03-01"}
    (tmp_path / "result.json").write_text(json.dumps(result))
    assert cli("verify", tmp_path / "result.json", "--rules", dated).status == 0
    assert "(2027-03-01) is on or after 2027-01-01" in report_of(starting("1 March 2027"), "full", rules=dated)


@needs_durable
def test_the_durable_back_end_turns_on_the_same_day(dated):
    found = [linerwise.screen(starting(day), rules=dated, engine="durable") for day in ("2026-12-31", "2027-01-01")]
    assert [each.recommendation for each in found] == ["natural_soil", "compacted_clay"]


def test_a_workbook_gives_dates_as_cells_or_as_text(cli, dated, tmp_path):
    book, cells = openpyxl.Workbook(), flattened(site_with())
    book.active.append([*cells, "pond.start (dd/mm/yyyy)"])
    for day in (datetime.date(2026, 12, 31), datetime.datetime(2027, 1, 1, 9), "2027-01-01", None, "01/02/2027", 46388):
        book.active.append([*cells.values(), day])
    book.save(tmp_path / "sites.xlsx")
    rows, _ = screened(cli, tmp_path / "sites.xlsx", tmp_path, "--rules", dated)
    assert [row["recommendation"] for row in rows[:4]] == ["natural_soil", *["compacted_clay"] * 2, "undetermined"]
    assert "could be 2027-01-02 or 2027-02-01" in rows[4]["error"]
    assert "is not a date" in rows[5]["error"]


@pytest.mark.parametrize("kind", [pl.Date, pl.Datetime, pl.String])
def test_a_long_column_of_dates(dated, kind):
    days = pl.date_range(datetime.date(2026, 10, 1), datetime.date(2027, 1, 31), eager=True).cast(kind)
    results = linerwise.screen_table(pl.DataFrame({"pond.start": days}), assume=site_with(), rules=dated)
    assert results["recommendation"].to_list() == ["natural_soil"] * 92 + ["compacted_clay"] * 31


def test_the_interview_asks_for_it(dated):
    interview, asked = answer_what_is_asked(as_text(starting("2027-01-01")), dated)
    assert "pond.start" in asked
    assert linerwise.screen(interview.site.data, rules=dated).recommendation == "compacted_clay"


def test_a_case_expects_the_very_day(dated):
    (dated / "cases").mkdir()
    rows = "[[2027-01-01, 2027-01-01], [2027-01-02, 2027-01-01]]"
    case = f"format: 1\ncases: [{{name: day, vary: pond.start, watch: pond.start, try: {rows}}}]"
    (dated / "cases" / "days.yaml").write_text(case)
    assert [failure.case for failure in run_tests(Subject.load("nrcs", dated)).failures] == ["day: 2027-01-02"]


def test_a_source_must_print_the_day_and_not_only_the_year():
    wanted = next(numbers_in("2027-01-01"))
    assert wanted in numbers_in(plain("begun on or after January 1, 2027, shall"))
    assert wanted in numbers_in(plain("before 1st January 2027."))
    assert wanted not in numbers_in(plain("begun after July 1, 2027"))


def test_a_date_that_would_settle_it_reads_as_one(dated):
    report = report_of(site_with(), rules=dated)
    assert "with this answer" in report and "2026-12-31 or earlier" in report


def test_the_solver_finds_a_day_that_breaks_an_invariant(pack):
    since = "when: pond.start >= 2026-12-31, always: natural_soil.verdict is unsuitable"
    text = banning("pond.start >= in_force") + f"invariants:\n- {{id: i, says: Lined., {since}, cites: 10D/summary}}"
    (found,) = (each for each in check(Subject.load(folder=pack(text))).outcomes if each.status == "violated")
    assert "start: '2026-12-31'" in found.site
