"""Which rows of an agency's own table, or holes of its logs, come out differently under two rule sets."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from linerwise.audit.leniency.meaning import meaning
from linerwise.audit.leniency.showing import without_foreign_keys
from linerwise.audit.subject import Subject
from linerwise.batch.assumed import Assumed
from linerwise.batch.headers import NAME, Vocabulary
from linerwise.batch.labels import SEPARATOR
from linerwise.batch.run import Run
from linerwise.batch.sources.opening import Inputs
from linerwise.batch.tally import BLOCKERS, CONDITIONS, ERROR, ROW
from linerwise.errors import SiteError
from linerwise.explain.phrases import phrase
from linerwise.files.document import read_document
from linerwise.language.model import GOAL, RuleSet
from linerwise.units.measure import System


@dataclass(frozen=True)
class Table:
    """As `batch` takes them."""

    paths: Sequence[Path]
    assume: Path | None = None
    floor_depth: str | None = None
    depth_unit: str | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class Answer:
    """`thickness` is of the fallback, in `unit`."""

    recommendation: str | None
    fallback: str | None
    thickness: float | None
    unit: str
    blockers: list[str]
    conditions: list[str]
    error: str | None


@dataclass(frozen=True)
class ChangedSite:
    name: str
    row: int
    a: Answer
    b: Answer
    more_lenient: bool


@dataclass(frozen=True)
class OwnSites:
    """`not_screened` counts the rows that neither side could read. `unread` are the columns that neither reads.

    `lenient` counts the changed rows at which B is the more lenient."""

    table: str
    rows: int
    not_screened: int
    first_error: str
    unread: list[str]
    changed: list[ChangedSite]
    lenient: int
    remarks: list[str]


def _run(table: Table, side: Subject, other: Subject, units: System | None) -> Run:
    source: Path | dict[str, Any] | None = table.assume
    if table.assume and isinstance(data := read_document(table.assume, SiteError).data, dict):
        own = without_foreign_keys(data, side.rules, other.rules)
        source = table.assume if own == data else own
    assumed = Assumed.read(source, side.jurisdiction, side.folder)
    vocabulary = Vocabulary(assumed.site.plan.rules)
    rows = Inputs(table.paths, vocabulary, table.depth_unit, table.encoding).table(table.floor_depth, assumed)
    return Run(rows, vocabulary, assumed, side.jurisdiction, side.folder, units)


def _answers(run: Run) -> pl.DataFrame:
    designs = [figure for figure in run.figures if figure.option]
    built = (pl.when(pl.col("fallback") == each.option).then(pl.col(each.heading)) for each in designs)
    notes = {name: pl.col(run.headings[name]).fill_null("") for name in (BLOCKERS, CONDITIONS)}
    thickness = pl.coalesce(built)
    return pl.concat(
        frame.select(NAME, ROW, GOAL, "fallback", ERROR, thickness=thickness, **notes) for frame in run.results()
    )


def _answer(row: Mapping[str, Any], unit: str) -> Answer:
    blockers, conditions = (list(filter(None, row[name].split(SEPARATOR))) for name in (BLOCKERS, CONDITIONS))
    return Answer(row[GOAL], row["fallback"], row["thickness"], unit, blockers, conditions, row[ERROR])


def _dropped(a: Answer, b: Answer, rules_a: RuleSet, rules_b: RuleSet) -> Iterator[str]:
    """A's blockers and conditions for which B has nothing as grave."""

    def stands_for(other: str, name: str) -> bool:
        replaces = [getattr(rules.rules.get(one), "replaces", ()) for rules, one in ((rules_a, name), (rules_b, other))]
        are_alternatives = any({name, other} <= set(each) for each in meaning().alternatives)
        return other == name or other in replaces[0] or name in replaces[1] or are_alternatives

    for names, kept in ((a.blockers, b.blockers), (a.conditions, [*b.blockers, *b.conditions])):
        yield from (name for name in names if not any(stands_for(other, name) for other in kept))


def _is_more_lenient(a: Answer, b: Answer, rules_a: RuleSet, rules_b: RuleSet) -> bool:
    """On present data, B allows a cheaper option or a thinner liner, or asks less of the same design."""
    if a.error or b.error or set(b.blockers) - set(a.blockers):
        return False
    if a.fallback != b.fallback:
        ladder = [*rules_b.options, *rules_a.options, None]
        return ladder.index(b.fallback) < ladder.index(a.fallback)
    if a.thickness != b.thickness:
        return bool(a.thickness and b.thickness and b.thickness < a.thickness)
    return any(_dropped(a, b, rules_a, rules_b))


def own_sites(a: Subject, b: Subject, table: Table) -> OwnSites:
    first = _run(table, a, b, None)
    second = _run(table, b, a, first.units)
    before, after = _answers(first), _answers(second)
    measure = first.reader.assumed.site.plan.slots[next(f.fact for f in first.figures if f.option)].fact.measure
    unit = measure.unit(first.units) if measure else ""
    failed = before[ERROR].is_not_null() & after[ERROR].is_not_null()
    differs = pl.select(pl.any_horizontal(before[name].ne_missing(after[name]) for name in before.columns)).to_series()
    changed = []
    for one, other in zip(
        *(each.filter(differs & ~failed).iter_rows(named=True) for each in (before, after)), strict=True
    ):
        old, new = _answer(one, unit), _answer(other, unit)
        changed.append(ChangedSite(one[NAME], one[ROW], old, new, _is_more_lenient(old, new, a.rules, b.rules)))
    unread = [header for header in first.mapping.passed if header in second.mapping.passed]
    errors = before.filter(failed)
    return OwnSites(
        first.table.name,
        before.height,
        errors.height,
        phrase("in_row", row=errors[ROW][0], error=errors[ERROR][0]) if errors.height else "",
        [] if first.table.from_records else unread,
        changed,
        sum(each.more_lenient for each in changed),
        list(first.table.remarks),
    )
