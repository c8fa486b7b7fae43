"""A chunk of rows as answers: parsed once, split into groups that share a plan, and filled from the assumed site."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple, cast

import numpy as np
import polars as pl

from linerwise.batch.assumed import Assumed
from linerwise.batch.cells import Decimals, tidied
from linerwise.batch.columns import Parsed, as_typed, merged, parse
from linerwise.batch.headers import Mapping
from linerwise.batch.table import Chunk
from linerwise.errors import Unreadable
from linerwise.inference.domains import bits_of, left_out
from linerwise.inference.values import Choices, Column, Value, choose, take
from linerwise.intake.answer_columns import given
from linerwise.intake.site import Pack
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.jurisdictions import read_jurisdiction
from linerwise.language.loader import load_rules
from linerwise.language.model import JURISDICTION, YES
from linerwise.language.plan import Plan, Slot


class Group(NamedTuple):
    """Rows of a chunk that share rules and a shape. `assumed` marks, by key, where that site was used."""

    rows: Column
    jurisdiction: str
    plan: Plan
    answers: dict[str, Value]
    assumed: dict[str, Column]
    likely: dict[str, Value]


@dataclass(frozen=True)
class Reader:
    """`jurisdiction` takes the place of the table's and the assumed site's."""

    mapping: Mapping
    assumed: Assumed
    decimals: Decimals
    jurisdiction: str | None
    pack: Pack


class Answers:
    def __init__(self, chunk: Chunk, reader: Reader) -> None:
        self.reader, self.size = reader, chunk.cells.height
        columns = reader.mapping.columns
        self.typed = chunk.typed
        self.cells = {
            key: chunk.cells[key] if self.typed else tidied(chunk.cells[each.header], each, reader.decimals)
            for key, each in columns.items()
        }
        self.parsed: dict[str, Parsed] = {}
        self.unread: dict[str, Column] = {}
        for key, column in columns.items():
            if (fact := column.meaning.fact) and chunk.typed:
                self.parsed[key] = as_typed(chunk.typed.answers.get(key), fact, self.size)
            elif fact:
                parsed = self.parsed[key] = parse(self.cells[key], column, reader.decimals)
                if parsed.faults is not None and column.is_skippable:
                    self.parsed[key], self.unread[key] = (
                        parsed._replace(faults=None),
                        parsed.faults.is_not_null().to_numpy(),
                    )
        self._faults = [f"{key}: " + each.faults for key, each in self.parsed.items() if each.faults is not None]
        for header, key in reader.mapping.passed.items():
            if key:
                self.unread[key] = self.unread.get(key, False) | chunk.cells[header].is_not_null().to_numpy()
        self._jurisdictions = self._read_jurisdictions()
        self._described = {
            name: self._given_under(name)
            for name, section in reader.assumed.site.plan.rules.sections.items()
            if section.gate
        }
        self._refuse_absent_but_described()
        self.faults = chunk.faults
        if found := [pl.lit(each) for each in self._faults if each.count()]:
            together = pl.select(pl.concat_str(found, separator=" ", ignore_nulls=True)).to_series()
            self.faults = chunk.faults.fill_null(together.replace("", None))

    def _given_under(self, section: str) -> Column:
        under = (each.given for key, each in self.parsed.items() if key.startswith(f"{section}."))
        return reduce(np.logical_or, under, np.zeros(self.size, dtype=bool))

    def _read_jurisdictions(self) -> pl.Series:
        default = self.reader.assumed.site.jurisdiction
        if self.reader.jurisdiction or JURISDICTION not in self.cells:
            return pl.repeat(default, self.size, eager=True)
        cells, names, faults = self.cells[JURISDICTION], {}, {}
        for cell in cells.drop_nulls().unique():
            try:
                names[cell] = read_jurisdiction(cell)
            except Unreadable as cause:
                faults[cell] = f"{JURISDICTION}: {cause}"
        if faults:
            self._faults.append(cells.replace_strict(faults, default=None, return_dtype=pl.String))
        return cells.replace_strict(names, default=default, return_dtype=pl.String)

    def _refuse_absent_but_described(self) -> None:
        plan = self.reader.assumed.site.plan
        for section, described in self._described.items():
            if gate := self.parsed.get(section):
                yes = bits_of(plan.slots[plan.rules.sections[section].gate].fact, [YES])
                clash = described & gate.given & (cast(Choices, gate.values[""]).bits & yes == 0)
                cause = f"{section}: is said to be none, yet other cells describe it. Clear one or the other."
                self._faults.append(pl.select(pl.when(pl.Series(clash)).then(pl.lit(cause))).to_series())

    def groups(self) -> Iterator[Group]:
        """Rows with a fault are in none."""
        counts = self._counts()
        keys = pl.DataFrame({JURISDICTION: self._jurisdictions, **counts}).with_row_index("place")
        sound = keys.filter(self.faults.is_null())
        for (jurisdiction, *members), part in sound.partition_by(JURISDICTION, *counts, as_dict=True).items():
            rules = load_rules(jurisdiction, self.reader.pack)
            plan = plan_for(rules, shape_of(rules, dict(zip(counts, members, strict=True))))
            yield self._group(self._alike_together(part["place"].to_numpy().astype(np.intp)), jurisdiction, plan)

    def _alike_together(self, rows: Column) -> Column:
        """NumPy chooses between columns far faster where like rows are side by side."""
        if self.typed is None:
            return rows
        columns = [
            each for key, each in self.typed.answers.items() if key.startswith(("layers.0.", "layers.1.", "ground."))
        ]
        return rows[
            np.lexsort(
                [rows, *(each[rows] if each.dtype.kind == "i" else given(each)[rows] for each in reversed(columns))]
            )
        ]

    def _counts(self) -> dict[str, Column]:
        """How many members of each list each row has."""
        assumed = self.reader.assumed
        counts = {name: np.full(self.size, assumed.members(name)) for name, _ in assumed.site.plan.shape}
        for key, parsed in self.parsed.items():
            if member := self.reader.mapping.columns[key].meaning.member:
                counts[member[0]] = np.maximum(counts[member[0]], parsed.given * (member[1] + 1))
        return counts

    def _group(self, rows: Column, jurisdiction: str, plan: Plan) -> Group:
        group = Group(rows, jurisdiction, plan, {}, {}, {})
        # Gates come first, as nothing is assumed about a thing that the row says is not there.
        for slot in sorted(plan.inputs.values(), key=lambda slot: bool(slot.gate)):
            given, value = self._own(slot, rows)
            standby = left_out(slot.fact)
            if (assumed := self.reader.assumed.value(slot)) is not None:
                wanted = ~given & self._is_blank(slot, rows) & self._may_assume(slot, group)
                group.assumed[slot.key] = wanted
                value = merged(given, value, assumed) if value is not None else assumed
                group.answers[slot.name] = merged(given | wanted, value, standby)
            elif value is not None:
                group.answers[slot.name] = merged(given, value, standby)
        if self.typed:
            for name, guess in self.typed.likely.items():
                own = group.answers.get(name) or left_out(plan.slots[name].fact)
                group.likely[name] = choose(self.typed.estimable[rows], take(guess, rows), own)
        return group

    def _own(self, slot: Slot, rows: Column) -> tuple[Column, Value | None]:
        given, value = np.zeros(len(rows), dtype=bool), None
        if parsed := self.parsed.get(slot.key) or self.parsed.get(slot.shares):
            value = parsed.values[slot.name.removeprefix(slot.key) if slot.fact.member_of else ""]
            given, value = (
                (parsed.given, value)
                if len(rows) == self.size and not self.typed
                else (parsed.given[rows], take(value, rows))
            )
        if slot.key in self._described and (described := self._described[slot.key][rows]).any():
            yes = Choices(bits_of(slot.fact, [YES]))
            given, value = given | described, yes if value is None else merged(described, yes, value)
        return given, value if given.any() else None

    def _is_blank(self, slot: Slot, rows: Column) -> Column:
        """Not where a cell says 'unknown', nor where a column that is not read may hold the answer."""
        blank = self.parsed[slot.key].blank[rows] if slot.key in self.parsed else np.True_
        return blank & ~self.unread[slot.key][rows] if slot.key in self.unread else blank

    def _may_assume(self, slot: Slot, group: Group) -> Column:
        if slot.gate in group.answers:
            return cast(Choices, group.answers[slot.gate]).bits == bits_of(group.plan.slots[slot.gate].fact, [YES])
        if self.reader.assumed.from_records and slot.subject[-1:].isdigit():
            return self._given_under(slot.subject)[group.rows]
        return np.True_
