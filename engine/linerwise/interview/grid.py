"""A site's borings as rows of text, as a form or a terminal shows them, and those rows read back."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from linerwise.errors import Problem, SiteError, Unreadable
from linerwise.explain.phrases import phrases, sentence
from linerwise.intake.boring_file import whereabouts
from linerwise.intake.site_data import get_at, path_of, set_at
from linerwise.intake.site_model import BORING_KEYS, BORINGS
from linerwise.interview import edits
from linerwise.interview.core import Interview
from linerwise.interview.edits import ESTIMATED, Data
from linerwise.interview.logged import soil_slots
from linerwise.interview.questions import LAYOUT, as_typed
from linerwise.interview.replies import FieldUnit
from linerwise.report.inputs import bare_label
from linerwise.units.measure import System
from linerwise.units.printing import in_units
from linerwise.units.reading import read_quantity

Row = dict[str, str]

HEAD, STRATA, SAMPLES = "boring", "strata", "samples"
_LISTS = (STRATA, SAMPLES)
_OWN_KEYS = {
    HEAD: (*BORING_KEYS, "bedrock"),
    STRATA: ("top", "base", "description", "unit", "codes", ESTIMATED),
    SAMPLES: ("depth", "name", ESTIMATED),
}
_LENGTHS = ("top", "base", "depth", "elevation", "depth_to_water_table", "depth_to_bedrock")
# The cell that takes the blame for a whole row.
_BLAMED = {HEAD: "name", STRATA: "base", SAMPLES: "depth"}


@dataclass
class Log:
    """Each row has only the cells that are filled."""

    head: Row = field(default_factory=dict)
    strata: list[Row] = field(default_factory=list)
    samples: list[Row] = field(default_factory=list)

    def rows(self, kind: str) -> list[Row]:
        return {HEAD: [self.head], STRATA: self.strata, SAMPLES: self.samples}[kind]

    @property
    def name(self) -> str:
        return self.head.get("name", "")

    @property
    def is_blank(self) -> bool:
        return not (self.head.keys() - {"name"} or any(self.strata) or any(self.samples))


class Cell(NamedTuple):
    log: int
    kind: str
    row: int
    column: str

    def __str__(self) -> str:
        return ".".join(map(str, self))


class Column(NamedTuple):
    key: str
    heading: str
    unit: FieldUnit


class Outcome(NamedTuple):
    """`interview` is None if anything is at fault. `problems` are those that belong to no cell."""

    interview: Interview | None
    faults: Mapping[Cell, str]
    problems: Sequence[Problem] = ()


class Grid:
    """A bare number is in `units`."""

    def __init__(self, interview: Interview, units: System | None = None) -> None:
        self.interview, self.site, self.units = interview, interview.site, units or interview.site.units
        self._length = self.site.plan.rules.measures["length"]
        self._all = phrases(LAYOUT)["all_estimated"]

    @cached_property
    def columns(self) -> dict[str, dict[str, Column]]:
        """All that each kind of row can hold, the usual ones first."""
        layout, soil = phrases(LAYOUT), soil_slots(self.site)

        def column(key: str) -> Column:
            fact = soil[key].fact if key in soil else None
            heading = layout["headings"].get(key) or sentence(bare_label(fact) if fact else key)
            unit = FieldUnit(self._length, self.units) if key in _LENGTHS else FieldUnit.of(fact, self.units)
            return Column(key, heading, unit)

        return {
            kind: {key: column(key) for key in (*layout["grid"][kind], *own, *(soil if kind != HEAD else ()))}
            for kind, own in _OWN_KEYS.items()
        }

    def shown(self, kind: str, logs: Sequence[Log], also: Sequence[str] = (), only_used: bool = False) -> list[Column]:
        usual = () if only_used else phrases(LAYOUT)["grid"][kind]
        used = {*usual, *also, *(key for log in logs for row in log.rows(kind) for key in row)}
        return [column for key, column in self.columns[kind].items() if key in used]

    def saved(self) -> list[Log]:
        return self.logs_of(self.site.data.get(BORINGS) or (), self.site.estimated)

    def logs_of(self, borings: Sequence[Data], estimated: Sequence[str]) -> list[Log]:
        def rows(n: int, kind: str) -> list[Row]:
            entries = enumerate(borings[n].get(kind) or ())
            return [self._row(kind, each, self._marks(f"{BORINGS}.{n}.{kind}.{m}", estimated)) for m, each in entries]

        return [Log(self._row(HEAD, each), rows(n, STRATA), rows(n, SAMPLES)) for n, each in enumerate(borings)]

    def _marks(self, key: str, estimated: Sequence[str]) -> str:
        if any(f"{key}.".startswith(f"{each}.") for each in estimated):
            return str(self._all)
        return "; ".join(each.removeprefix(f"{key}.") for each in estimated if each.startswith(f"{key}."))

    def _row(self, kind: str, entry: Data, marks: str = "") -> Row:
        entry = entry | {ESTIMATED: marks} | self._depths(kind, entry)
        texts = ((column, as_typed(get_at(entry, path_of(key)))) for key, column in self.columns[kind].items())
        return {column.key: column.unit.taken_from(" ".join(text.split())) for column, text in texts if text}

    def _depths(self, kind: str, entry: Data) -> Row:
        """A stratum shows its top and base, and a sample its depth, whichever way the file gives them."""
        if kind == SAMPLES and (ends := [entry[key] for key in ("top", "base") if entry.get(key)]):
            return {"depth": " to ".join(ends)}
        with suppress(Unreadable):
            if kind == STRATA and entry.get("depth"):
                reading = read_quantity(entry["depth"], self._length)
                top, base = (f"{in_units(end, self._length, self.units):.10g}" for end in reading[:2])
                return {"top": top, "base": base}
        return {}

    def _entry(self, kind: str, row: Row) -> Data:
        entry: Data = {}
        for key, column in self.columns[kind].items():
            if key in row and key != ESTIMATED:
                set_at(entry, path_of(key), column.unit.added_to(row[key]))
        return entry

    @cached_property
    def _as_written(self) -> dict[tuple[str, frozenset[tuple[str, str]]], Data]:
        """A row that was not touched keeps its spelling in the file."""
        pairs = zip(self.saved(), self.site.data.get(BORINGS) or (), strict=True)
        return {
            (kind, frozenset(row.items())): entry
            for log, boring in pairs
            for kind in _LISTS
            for row, entry in zip(log.rows(kind), boring.get(kind) or (), strict=True)
        }

    def _written(self, logs: Sequence[Log]) -> tuple[list[Data], list[str], dict[str, Cell]]:
        """The borings, the keys of their estimates, and the row that each key of theirs came from."""
        borings, estimated, origins = list[Data](), list[str](), dict[str, Cell]()
        for n, log in ((n, log) for n, log in enumerate(logs) if not log.is_blank):
            key, boring = f"{BORINGS}.{len(borings)}", self._entry(HEAD, log.head)
            origins |= {key: Cell(n, HEAD, 0, ""), f"{key}.{STRATA}": Cell(n, STRATA, 0, "")}
            for kind in _LISTS:
                filled = [(m, row) for m, row in enumerate(log.rows(kind)) if row]
                for place, (m, row) in enumerate(filled):
                    origins[f"{key}.{kind}.{place}"] = Cell(n, kind, m, "")
                    entry = self._as_written.get((kind, frozenset(row.items()))) or self._entry(kind, row)
                    boring.setdefault(kind, []).append(dict(entry))
                estimated += self._estimates(f"{key}.{kind}", [row.get(ESTIMATED, "") for _, row in filled])
            borings.append(boring)
        return borings, estimated, origins

    def _estimates(self, key: str, marks: Sequence[str]) -> Iterator[str]:
        if set(marks) == {self._all}:
            yield key
            return
        for place, mark in enumerate(marks):
            for part in filter(None, map(str.strip, mark.split(";"))):
                yield f"{key}.{place}" if part == self._all else f"{key}.{place}.{part}"

    def read(self, logs: Sequence[Log]) -> Outcome:
        if [without_blanks(log) for log in logs if not log.is_blank] == self.saved():
            return Outcome(self.interview, {})
        borings, estimated, origins = self._written(logs)
        data = edits.with_logs(self.site, borings, estimated)
        try:
            return Outcome(self.interview.changed(data), {})
        except SiteError as error:
            faults, others = dict[Cell, str](), list[Problem]()
            for problem in error.problems:
                if cell := self._cell_of(problem.key, origins):
                    faults.setdefault(cell, problem.cause.removeprefix(whereabouts(data, path_of(problem.key))))
                else:
                    others.append(problem)
            return Outcome(None, faults, others)

    def _cell_of(self, key: str, origins: Mapping[str, Cell]) -> Cell | None:
        owner = max((each for each in origins if f"{key}.".startswith(f"{each}.")), key=len, default=None)
        if owner is None:
            return None
        cell, column = origins[owner], key.removeprefix(f"{owner}.")
        return cell._replace(column=column if column in self.columns[cell.kind] else _BLAMED[cell.kind])

    def sound_part(self, logs: Sequence[Log], outcome: Outcome) -> Interview | None:
        """For drawing only: with each row that is at fault left out."""
        while outcome.faults:
            bad = {cell[:3] for cell in outcome.faults}
            kept = [
                Log(
                    {key: text for key, text in log.head.items() if Cell(n, HEAD, 0, key) not in outcome.faults},
                    *(without_rows(log.rows(k), {m for at, kind, m in bad if (at, kind) == (n, k)}) for k in _LISTS),
                )
                for n, log in enumerate(logs)
            ]
            kept = [log for log in kept if any(log.strata)]
            if kept == logs:
                break
            logs, outcome = kept, self.read(kept)
        return outcome.interview


def without_rows(rows: Sequence[Row], dropped: Container[int]) -> list[Row]:
    """A stratum that is taken out leaves a gap: its neighbours do not grow into it."""
    kept = [dict(row) for row in rows]
    filled = [m for m, row in enumerate(rows) if row]
    for above, below in pairwise(filled):
        if above in dropped and "base" in rows[above]:
            kept[below].setdefault("top", rows[above]["base"])
        if below in dropped and "top" in rows[below]:
            kept[above].setdefault("base", rows[below]["top"])
    return [row for m, row in enumerate(kept) if m not in dropped]


def without_blanks(log: Log) -> Log:
    return Log(log.head, list(filter(None, log.strata)), list(filter(None, log.samples)))


def laid_over(present: Sequence[Log], imported: Sequence[Log]) -> list[Log]:
    new = {log.name.casefold(): log for log in imported}
    return [*(new.pop(log.name.casefold(), log) for log in present if not log.is_blank), *new.values()]


def next_name(taken: Sequence[str]) -> str:
    """B-3 after B-2, and TP02 after TP01."""
    last = re.fullmatch(r"(.*?)(\d{1,6})", taken[-1]) if taken else None
    stem, digits = last.groups() if last else ("B-", "0")
    names = (f"{stem}{number:0{len(digits)}}" for number in range(int(digits) + 1, int(digits) + len(taken) + 2))
    return next(name for name in names if name not in taken)
