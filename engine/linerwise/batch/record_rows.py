"""Logs as a table: each hole is a pond of its own, cut at one floor.

The values go on to the rules as they are. Their text is only for the reader of the output."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np
import polars as pl

from linerwise.batch.assumed import Assumed
from linerwise.batch.labels import joined
from linerwise.batch.record_cells import as_cells
from linerwise.batch.record_text import Notes
from linerwise.batch.shelf import Shelf
from linerwise.batch.sources.logbook import Logbook
from linerwise.batch.table import Chunk, Table, Typed, chunk_rows, whole_chunk
from linerwise.errors import Location, Problem, SiteError, Unreadable
from linerwise.inference.values import Column
from linerwise.intake import answer_columns as answers
from linerwise.intake.boring import LAYERS, SOIL, choices_in
from linerwise.intake.cut import SIDES, Cut
from linerwise.intake.ground import Ground
from linerwise.intake.logs import Logs, Said, remarks_at
from linerwise.language.model import YES, RuleSet
from linerwise.language.plan import Plan
from linerwise.units.measure import System
from linerwise.units.printing import system_of
from linerwise.units.reading import read_quantity

NOTES, ESTIMATED = "notes", "estimated"
# Holes times the strata of the longest, in one cut.
MOST_CELLS = 250_000


class _Part(NamedTuple):
    described: pl.DataFrame
    typed: Typed
    notes: pl.Series
    faults: pl.Series
    samples: dict[str, tuple[int, str]]


def read_floor_depth(typed: str, rules: RuleSet) -> float:
    try:
        depth = read_quantity(typed, rules.measures["length"])
        if depth.low != depth.high or depth.low < 0:
            raise Unreadable(f"'{typed}' is not one depth of zero or more. Write it like '4 ft'.")
    except Unreadable as cause:
        raise SiteError(Problem(str(cause), location=Location("--floor-depth"))) from None
    return depth.low


def _layers(cut: Cut[Ground], most: int) -> Iterator[tuple[str, Column]]:
    """Without what is assumed of them, which is filled in later so that the row can say so."""
    slots, size = cut.ground.plan.slots, len(cut.logs)
    for n in range(min(cut.counts.max(), most)):
        strata, is_there = cut.beds.stratum[cut.layer(n)], n < cut.described
        thickness = answers.settled(slots[f"{SOIL}.thickness"].fact, cut.found[f"{LAYERS}.{n}.thickness"], size)
        yield f"{LAYERS}.{n}.thickness", answers.only(is_there, thickness)
        for name, column in cut.ground.known.soil.items() if (strata >= 0).any() else ():
            key = f"{LAYERS}.{n}{slots[name].key.removeprefix(SOIL)}"
            yield key, answers.only(is_there & (strata >= 0), column[strata])


def _worked_out(cut: Cut[Ground]) -> Iterator[tuple[str, Column]]:
    """What the log itself answers. Soil dug from above a floor that it does not reach is not counted."""
    ground, slots = cut.ground, cut.ground.plan.slots
    sure, maybe = cut.logged_sides(ground.judged)
    decides = sure | (~maybe & (choices_in(ground.site.answers, SIDES) != {YES}))
    dug = tuple(f"{ground.dug_from(liner)}." for liner in ground.liners)
    for name, value in cut.found.items():
        if not name.startswith(f"{LAYERS}."):
            column = answers.settled(slots[name].fact, value, len(cut.logs))
            own = ground.own.get(name, answers.blank(column, len(cut.logs)))
            rows = decides if name == SIDES else ~cut.unlogged if name.startswith(dug) else name not in ground.own
            yield slots[name].key, answers.either(np.broadcast_to(rows, len(cut.logs)), column, own)


def _part(logs: Logs, described: pl.DataFrame, floor: float, assumed: Assumed, units: System) -> _Part:
    ground, size = Ground(assumed.site, logs, assumed.traits, apart=True), len(logs.holes)
    cut, most = Cut(ground, np.arange(size), np.full(size, floor)), ground.plan.rules.sections[LAYERS].most
    found = {key: each for key, each in (*_layers(cut, most), *_worked_out(cut)) if answers.given(each).any()}
    notes = Notes(cut, remarks_at(np.flatnonzero(cut.described > most), Said("too_many_layers", str(most))), units)
    return _Part(
        described,
        Typed(found, cut.worked_out(ground.likely), ~cut.unlogged, notes.warned),
        notes.texts(),
        notes.faults,
        notes.samples,
    )


def _of_one_layer(key: str) -> str:
    return f"{SOIL}.{key.split('.', 2)[2]}" if key.startswith(f"{LAYERS}.") else key


def _in_order(keys: set[str], plan: Plan) -> list[str]:
    """Layer by layer, each with its thickness first, and then the site."""
    places = {key: n for n, key in enumerate(plan.by_key)} | {f"{SOIL}.thickness": -1}
    return sorted(
        keys,
        key=lambda key: (
            int(key.split(".")[1]) if key.startswith(f"{LAYERS}.") else np.inf,
            places[_of_one_layer(key)],
        ),
    )


def _parts(book: Logbook, floor: float, assumed: Assumed, units: System) -> Iterator[_Part]:
    logs, size = book.logs, len(book.logs.holes)
    step = MOST_CELLS // np.bincount(logs.strata.hole, minlength=1).max().clip(5)
    for start in range(0, size, step):
        holes = np.arange(start, min(start + step, size))
        yield _part(logs.only(holes), book.columns.slice(start, step), floor, assumed, units)


def records_table(name: str, volumes: Iterator[Logbook], floor: float, assumed: Assumed) -> Table:
    """The volumes have the same columns and remarks. No heading is known until every hole has been cut."""
    book, plan = next(volumes), assumed.one_layer
    units, parts, size = system_of(book.logs.strata.base), Shelf[_Part](), 0
    found, samples = {f"{SOIL}.thickness"}, dict[str, tuple[int, str]]()
    for part in (each for volume in chain([book], volumes) for each in _parts(volume, floor, assumed, units)):
        found.update(part.typed.answers)
        samples = {name: (size + hole + 1, text) for name, (hole, text) in part.samples.items()} | samples
        size += len(part.notes)
        parts.put(part, len(part.notes) * len(part.typed.answers))
    keys, are_estimates = _in_order(found, plan), book.are_estimates
    own = [NOTES, *([ESTIMATED] if are_estimates else []), *keys]
    headings = [f"input.{heading}" if heading in own else heading for heading in book.columns.columns]
    most_rows = chunk_rows(name, len(headings) + len(own))

    def chunk(part: _Part, start: int, rows: slice) -> Chunk:
        typed, notes = part.typed.only(rows), part.notes[rows]
        cells = {NOTES: notes}
        if are_estimates:
            grounds = [(key, answers.given(each)) for key, each in typed.answers.items() if key.startswith("ground.")]
            cells[ESTIMATED] = joined([*grounds, (LAYERS, np.True_)], len(notes))
        for key in keys:
            cells[key] = as_cells(plan.by_key[_of_one_layer(key)], typed.answers.get(key), len(notes), units)
        described = part.described.slice(rows.start, len(notes))
        frame = described.rename(dict(zip(described.columns, headings, strict=True))).with_columns(**cells)
        return whole_chunk(frame, start + rows.start + 1)._replace(faults=part.faults[rows], typed=typed)

    def chunks() -> Iterator[Chunk]:
        start = 0
        for part in parts.taken():
            even = -(-len(part.notes) // -(-len(part.notes) // most_rows))
            yield from (chunk(part, start, slice(first, first + even)) for first in range(0, len(part.notes), even))
            start += len(part.notes)

    table = Table(name, [*headings, *own], chunks(), size, keys=keys, tables=book.tables, summary=book.summary)
    table.samples, table.remarks = samples, list(book.remarks)
    return table
