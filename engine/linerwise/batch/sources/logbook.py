"""The logs of one or more files, joined by the names of their holes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np
import polars as pl

from linerwise.batch.headers import NAME
from linerwise.batch.sources.log_tables.headings import known_names
from linerwise.batch.sources.records import Records
from linerwise.batch.table import ColumnsRead, Summary
from linerwise.explain.phrases import phrase
from linerwise.inference.values import Column
from linerwise.intake import answer_columns as answers
from linerwise.intake.indexing import best, objects, reduced
from linerwise.intake.logs import FAULT, Entries, Holes, Logs, Said, remarks_at
from linerwise.language.plan import Plan

SITES_IN_A_VOLUME = 5_000

_NAMES_SHOWN = 5


@dataclass(frozen=True)
class Logbook:
    """`columns` has a row for each hole, which starts with its name and describes it in the output."""

    logs: Logs
    columns: pl.DataFrame
    remarks: Sequence[str] = ()
    tables: Sequence[ColumnsRead] = ()
    are_estimates: bool = False
    summary: Summary | None = None

    @classmethod
    def of(cls, plan: Plan, records: Records) -> "Logbook":
        sites = list(records.sites)
        logs = Logs.of(plan, [replace(each.boring, notes=list(dict.fromkeys(each.notes))) for each in sites])
        faulty = np.repeat(np.arange(len(sites)), [len(each.faults) for each in sites])
        faults = remarks_at(faulty, objects(Said(FAULT, text) for each in sites for text in each.faults))
        headings = dict.fromkeys([NAME, *(heading for each in sites for heading in each.columns)], pl.String)
        cells = {heading: [each.columns.get(heading) or None for each in sites] for heading in headings}
        columns = pl.DataFrame(cells, schema=headings)
        return cls(logs.with_remarks([faults]), columns, records.remarks, (), records.are_estimates, records.summary)

    @classmethod
    def in_volumes(cls, plan: Plan, records: Records) -> Iterator["Logbook"]:
        """For records that are made as they are read, and are too many to hold at once."""
        sites = iter(records.sites)
        while some := list(islice(sites, SITES_IN_A_VOLUME)):
            yield cls.of(plan, records._replace(sites=some))


def _numbers(keys: pl.Series) -> Column:
    """From 0, in the order that the keys first come."""
    firsts = keys.to_frame("key").with_row_index().select(pl.col("index").min().over("key")).to_series().to_numpy()
    return (np.cumsum(firsts == np.arange(len(firsts))) - 1)[firsts]


def _matched(names: pl.Series, has_strata: Column) -> tuple[Column, list[str]]:
    """Each name's hole. A name with no strata joins the one hole whose name differs only in signs and zeros."""
    runs_on = "|".join(map(pl.escape_regex, known_names()["continued"]))
    hole = _numbers(names.str.to_lowercase().str.replace(rf"[\s,-]+\(?(?:{runs_on})\.?\)?$", ""))
    first = np.unique(hole, return_index=True)[1]
    is_logged = reduced(np.logical_or, hole, has_strata, len(first), False)
    if is_logged.all() or not is_logged.any():
        return hole, []
    # The letter O is often typed for a zero.
    bare = names.gather(first).str.to_lowercase().str.replace_all(r"o(\d)", "0${1}")
    bare = bare.str.replace_all(r"(^|\D)0+(\d)", "${1}${2}")
    loose = _numbers(bare.str.replace_all(r"(\d)[\W_]+(\d)", "${1}x${2}").str.replace_all(r"[\W_]", ""))
    logged = np.flatnonzero(is_logged)
    only = best(loose[logged], logged, logged, len(first))[loose]
    joins = ~is_logged & (np.bincount(loose[logged], minlength=len(first))[loose] == 1)
    twins = [f"'{names[int(first[n])]}' = '{names[int(first[only[n]])]}'" for n in np.flatnonzero(joins)]
    hole = np.unique(np.where(joins, only, np.arange(len(first))), return_inverse=True)[1][hole]
    return hole, [phrase("logs.joined_loosely", names=some_of(twins))] if twins else []


def some_of(names: Sequence[str]) -> str:
    more = phrase("logs.and_more", count=len(names) - _NAMES_SHOWN) if names[_NAMES_SHOWN:] else ""
    return ", ".join(names[:_NAMES_SHOWN]) + more


def _as_one(plan: Plan, parts: Sequence[Holes], hole: Column, leads: Column) -> Holes:
    """The shallowest water and rock count."""
    size = len(leads)
    name, elevation, water, dry, rock, codes = (
        np.concatenate([getattr(each, part) for each in parts])
        for part in ("name", "elevation", "water", "dry", "rock", "codes")
    )

    def least(column: Column) -> Column:
        rows = ~np.isnan(column)
        return reduced(np.fmin, hole[rows], column[rows], size, np.nan)

    water, rock = (np.column_stack([least(end) for end in each.T]) for each in (water, rock))
    dry = reduced(np.logical_or, hole[dry], dry[dry], size, False) & ~answers.given(water)
    ground = answers.gathered(plan, [(answers.stacked([(each.ground, len(each)) for each in parts]), hole)], size)
    return Holes(name[leads], least(elevation), water, dry, rock, codes[leads], ground)


def joined(plan: Plan, books: Sequence[Logbook]) -> Logbook:
    """A book may have several rows for one hole. A column that differs between them does not describe the hole."""
    starts = np.cumsum([0, *(len(each.logs.holes) for each in books)])
    columns = pl.concat([each.columns for each in books], how="diagonal_relaxed")

    def entries(kind: str, hole: Column) -> Entries:
        parts = (getattr(each.logs, kind) for each in books)
        return Entries.together(replace(e, hole=hole[e.hole + start]) for e, start in zip(parts, starts, strict=False))

    has_strata = np.zeros(starts[-1], dtype=bool)
    for book, start in zip(books, starts, strict=False):
        has_strata[book.logs.strata.hole + start] = True
    hole, remarks = _matched(columns[NAME], has_strata)
    for n, book in enumerate(books if has_strata.any() else ()):
        is_placed = len(book.logs.strata) or (book.logs.samples.top >= 0).any() or book.logs.samples.soil
        if book.tables and not is_placed and not np.isin(hole[starts[n] : starts[n + 1]], hole[has_strata]).any():
            rest = joined(plan, [*books[:n], *books[n + 1 :]])
            return replace(
                rest, remarks=[*rest.remarks, phrase("logs.not_about_the_holes", table=book.tables[0].title)]
            )
    leads = best(hole, np.arange(len(hole)), 1 * has_strata, hole.max() + 1)
    holes = _as_one(plan, [each.logs.holes for each in books], hole, leads)
    logs = Logs(holes, *(entries(kind, hole) for kind in ("strata", "samples", "remarks")))
    orphans = np.unique(logs.samples.hole[~np.isin(logs.samples.hole, logs.strata.hole)])
    if len(logs.strata) and len(orphans):
        strays = some_of([f"'{name}'" for name in holes.name[orphans]])
        remarks.append(phrase("logs.tests_without_strata", names=strays))
        logs = logs.with_remarks([remarks_at(np.unique(logs.strata.hole), Said("stray_tests", strays))])
    others = (
        columns.drop(NAME).group_by(pl.Series(NAME, hole)).agg(pl.all().drop_nulls().unique()).sort(NAME).drop(NAME)
    )
    same = [each.list.first() for each in others if (each.list.len() <= 1).all()]
    remarks = [*(text for each in books for text in each.remarks), *remarks]
    tables = [table for each in books for table in each.tables]
    return Logbook(logs, pl.DataFrame([columns[NAME].gather(leads), *same]), remarks, tables)
