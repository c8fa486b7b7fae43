"""Screens a table chunk by chunk."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

import numpy as np
import polars as pl

from linerwise.batch.answers import Answers, Group, Reader
from linerwise.batch.assumed import Assumed
from linerwise.batch.cells import as_text, decimals_of
from linerwise.batch.headers import NAME, Vocabulary, map_headers, map_records
from linerwise.batch.labels import joined
from linerwise.batch.table import Chunk, Table
from linerwise.batch.tally import BLOCKERS, CONDITIONS, ERROR, LIKELY, MAY_APPLY, MISSING, ROW, WARNINGS, Tally
from linerwise.batch.verdicts import Verdicts, figures_of
from linerwise.explain.phrases import phrase
from linerwise.inference.values import Column
from linerwise.intake.site import Pack
from linerwise.language.model import GOAL, JURISDICTION
from linerwise.report.result import OVERRULED, SMALL_PERCENTAGE
from linerwise.units.measure import System

UNREAD_COLUMN, LOOKS_LIKE_A_LOG = "input.unread_column", "input.looks_like_a_log"
PACKS = "packs"

_COLUMN_OF = {"blocker": BLOCKERS, "condition": CONDITIONS, "warning": WARNINGS}
_TEXT = ("rule", "ruled_out", MISSING, WARNINGS, ERROR, "assumed", JURISDICTION)
# An input's column with one of these headings keeps it, since a program may already read it there.
_GIVING_WAY = (BLOCKERS, CONDITIONS, MAY_APPLY, LIKELY, PACKS)

Samples = dict[str, tuple[int, str]]


class Run:
    def __init__(
        self,
        table: Table,
        vocabulary: Vocabulary,
        assumed: Assumed,
        jurisdiction: str | None,
        pack: Pack,
        units: System | None,
    ) -> None:
        self.table, self.units, self.tally = table, units or assumed.site.units, Tally(samples=table.samples)
        if table.from_records:
            self.mapping = map_records(table.headers, table.keys, vocabulary)
        else:
            self.mapping = map_headers(table.headers, vocabulary, table.name)
        first = next(table.chunks)
        self.chunks: Iterator[Chunk] = chain([first], table.chunks)
        numeric = (
            each.header
            for each in self.mapping.columns.values()
            if each.meaning.fact and each.meaning.fact.type == "number" and not table.from_records
        )
        decimals = decimals_of((first.cells[header] for header in numeric), table.separator)
        self.reader = Reader(
            self.mapping, replace(assumed, from_records=table.from_records), decimals, jurisdiction, pack
        )
        self.figures = figures_of(assumed.site.plan, self.units)
        self.schema = pl.Schema(
            {GOAL: pl.String, "fallback": pl.String}
            | {figure.heading: pl.Float64 if figure.is_number else pl.String for figure in self.figures}
            | dict.fromkeys((*_TEXT, *_GIVING_WAY), pl.String)
        )
        self.headings = {name: name for name in self.schema}
        for name in _GIVING_WAY:
            while self.headings[name] in table.headers:
                self.headings[name] = f"result.{self.headings[name]}"
        self.passed = self._passed_headings()
        names = first.cells[self.mapping.columns[NAME].header].drop_nulls() if NAME in self.mapping.columns else None
        self.names_repeat = names is not None and not table.from_records and as_text(names).is_duplicated().any()

    def _passed_headings(self) -> dict[str, str]:
        """Each column of the input, and its heading in the output."""
        taken, passed = {NAME, ROW, *self.headings.values()}, {}
        for header in self.table.headers:
            if header != NAME:
                heading = header
                while heading in taken:
                    heading = f"input.{heading}"
                passed[header] = heading
                taken.add(heading)
        return passed

    def results(self) -> Iterator[pl.DataFrame]:
        for chunk in self.chunks:
            results, samples = self._screened(chunk)
            self.tally.add(results, samples)
            passed = [chunk.cells[header].alias(heading) for header, heading in self.passed.items()]
            yield results.rename(self.headings).hstack(passed)

    def _screened(self, chunk: Chunk) -> tuple[pl.DataFrame, Samples]:
        samples: Samples = {}
        answers = Answers(chunk, self.reader)
        faulty = np.flatnonzero(answers.faults.is_not_null().to_numpy())
        places = [faulty]
        parts = [self.schema.to_frame().clear(len(faulty)).with_columns(answers.faults.gather(faulty).alias(ERROR))]
        for group in answers.groups():
            places.append(group.rows)
            parts.append(self._group(group, answers, chunk.rows, samples))
        results = pl.concat(parts)[np.argsort(np.concatenate(places), kind="stable")]
        names = phrase("row_name", row="") + chunk.rows.cast(pl.String)
        if NAME in answers.cells:
            names = answers.cells[NAME].fill_null(names)
        return pl.DataFrame([names.alias(NAME), chunk.rows.alias(ROW), *results.get_columns()]), samples

    def _group(self, group: Group, answers: Answers, numbers: pl.Series, samples: Samples) -> pl.DataFrame:
        verdicts = Verdicts(group, self.units)
        size, fallback = verdicts.size, verdicts.fallback()
        listed: dict[str, list[tuple[str, Column]]] = {name: [] for name in (*_COLUMN_OF.values(), MAY_APPLY)}
        for heading, may_apply, branch, rows in verdicts.notes(fallback):
            column = MAY_APPLY if may_apply else _COLUMN_OF[heading]
            listed[column].append((branch.rule.id, rows))
            if may_apply and heading == "condition":
                listed[CONDITIONS].append((branch.rule.id, rows))
            if column in (BLOCKERS, WARNINGS) and branch.rule.id not in self.tally.samples | samples:
                row = int(np.argmax(rows))
                samples[branch.rule.id] = numbers[int(group.rows[row])], verdicts.wording(row).says(branch)
        warned = listed[WARNINGS]
        warned += [(SMALL_PERCENTAGE, each.small_percentage[group.rows]) for each in answers.parsed.values()]
        warned += [(UNREAD_COLUMN, rows[group.rows]) for rows in answers.unread.values()]
        warned += [(name, rows[group.rows]) for name, rows in answers.typed.warned.items()] if answers.typed else []
        warned += [(LOOKS_LIKE_A_LOG, np.bool_(self.table.looks_like_a_log)), (OVERRULED, verdicts.overruled)]
        rule, ruled_out = verdicts.deciding_rules()
        columns = {
            GOAL: verdicts.recommendation(),
            "fallback": fallback,
            LIKELY: verdicts.likely(),
            **{figure.heading: verdicts.figure(figure) for figure in self.figures},
            "rule": rule,
            "ruled_out": ruled_out,
            MISSING: verdicts.missing(),
            **{column: joined(notes, size) for column, notes in listed.items()},
            ERROR: verdicts.faults(),
            "assumed": joined(group.assumed.items(), size),
            JURISDICTION: pl.repeat(group.jurisdiction, size, eager=True),
            PACKS: joined(((pack.name, np.True_) for pack in group.plan.rules.in_force), size),
        }
        frame = pl.DataFrame({name: columns[name] for name in self.schema}, schema=self.schema)
        if frame[ERROR].count():
            return frame.with_columns(pl.when(pl.col(ERROR).is_null()).then(pl.exclude(ERROR, "assumed")).name.keep())
        return frame
