"""Many sites of one shape, as a table of numbers that is quick to vary."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from linerwise.audit.leniency.columns import Runs
from linerwise.audit.leniency.plans import Plans
from linerwise.inference.domains import bits_type, left_out, no_value
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Choices, Column, Numbers, Series, Value, choose, truth
from linerwise.intake.site_data import get_at, path_of, set_at
from linerwise.language.answers import THERE_IS_NONE, Answer
from linerwise.language.model import NO, YES
from linerwise.language.plan import Plan, Slot
from linerwise.units.printing import format_quantity
from linerwise.units.reading import Reading

# A row for each site and a column for each input. A cell holds a number in SI, or the place of a choice or a curve.
Table = Any
LEFT_OUT, NONE = np.nan, np.inf


def typed(slot: Slot, number: float, figures: int = 12) -> str:
    assert slot.fact.measure is not None
    return format_quantity(number, number, slot.fact.measure, "us", figures)


class Layout:
    """The inputs that are varied. All others are left out."""

    def __init__(self, plans: Plans, names: Collection[str]) -> None:
        self.plans = plans
        self.slots = [slot for name, slot in plans.inputs.items() if name in names]
        self.places = {slot.name: place for place, slot in enumerate(self.slots)}
        self.series: dict[str, list[Answer]] = {slot.name: [] for slot in self.slots}

    def cell(self, slot: Slot, answer: Answer | None) -> float:
        """Of a range, one end; of several choices, one."""
        if answer is None or answer == THERE_IS_NONE:
            return LEFT_OUT if answer is None else NONE
        if isinstance(answer, Reading):
            return answer.low if np.isfinite(answer.low) else answer.high
        if isinstance(answer, frozenset):
            return next((place for place, each in enumerate(slot.fact.choices) if each in answer), LEFT_OUT)
        known = self.series[slot.name]
        known += [] if answer in known else [answer]
        return known.index(answer)

    def table(self, sites: Iterable[Mapping[str, Answer]]) -> Table:
        rows = [[self.cell(slot, site.get(slot.name)) for slot in self.slots] for site in sites]
        return self.tidied(np.array(rows, dtype=float).reshape(len(rows), len(self.slots)))

    @cached_property
    def _behind_gates(self) -> dict[int, list[int]]:
        found: dict[int, list[int]] = {}
        for place, slot in enumerate(self.slots):
            if slot.gate:
                found.setdefault(self.places[slot.gate], []).append(place)
        return found

    def tidied(self, table: Table) -> Table:
        """Nothing is said of a thing that is not there."""
        for gate, places in self._behind_gates.items():
            table[np.ix_(self._is_shut(table, gate), places)] = LEFT_OUT
        return table

    @cached_property
    def needed(self) -> set[str]:
        """The inputs that range over their whole domain if left out, unless a change is about what narrows them."""
        narrowed = {slot.name for slot, source, _ in self.plans.a.narrowings if source in self.plans.affected}
        plain = (slot for slot in self.slots if slot.fact.question and not slot.fact.question.default)
        return {slot.name for slot in plain if not slot.fact.may_be_none} - narrowed

    def answers_all(self, table: Table, names: Collection[str]) -> Column:
        answered = np.ones(len(table), dtype=bool)
        for place, slot in enumerate(self.slots):
            if slot.name in names and slot.name in self.needed:
                answered &= ~np.isnan(table[:, place]) | (
                    self._is_shut(table, self.places[slot.gate]) if slot.gate else False
                )
        return answered

    def _is_shut(self, table: Table, gate: int) -> Column:
        return table[:, gate] != list(self.slots[gate].fact.choices).index(YES)

    def _value(self, slot: Slot, cells: Column) -> Value:
        fact, given = slot.fact, np.isfinite(cells)
        if fact.type in ("curve", "list"):
            known = np.empty(len(self.series[slot.name]) + 1, dtype=object)
            for place, points in enumerate(self.series[slot.name]):
                known[place] = np.array(points, dtype=float)
            return Series(known[np.where(given, cells, -1).astype(int)], truth(given, given))
        if fact.choices:
            value: Value = Choices((1 << np.where(given, cells, 0).astype(np.uint32)).astype(bits_type(fact)))
        else:
            value = Numbers(cells, cells)
        return choose(given, value, choose(cells == NONE, no_value(fact), left_out(fact)))

    def _evaluated(self, plan: Plan, columns: Sequence[Column], goals: Collection[str]) -> Evaluation:
        own = ((slot, self.places.get(slot.shares or name)) for name, slot in plan.inputs.items())
        answers = {
            slot.name: self._value(slot, columns[place])
            for slot, place in own
            if place is not None and not np.isnan(columns[place]).all()
        }
        return Evaluation(plan, answers, goals)

    def run(self, table: Table, goals: Collection[str]) -> Runs:
        columns, plans = list(np.ascontiguousarray(table.T)), self.plans
        return Runs(self._evaluated(plans.a, columns, goals), self._evaluated(plans.b, columns, goals), plans)

    def site(self, row: Column) -> dict[str, Any]:
        """As a site file holds it."""
        data: dict[str, Any] = {}
        given = [(slot, cell) for slot, cell in zip(self.slots, row, strict=True) if not np.isnan(cell)]
        for slot, cell in sorted(given, key=lambda each: not each[0].is_gate):
            if slot.is_gate:
                set_at(data, path_of(slot.key), {} if list(slot.fact.choices)[int(cell)] == YES else NO)
        for name, count in dict((*self.plans.a.shape, *self.plans.b.shape)).items():
            if count and (get_at(data, path_of(name)[:-1]) not in (None, NO)):
                set_at(data, path_of(name), [{} for _ in range(count)])
        for slot, cell in given:
            path = path_of(slot.key)
            if slot.fact.member_of and self._text(slot, cell) == YES:
                set_at(data, path, [*(get_at(data, path) or []), slot.name.rpartition(".")[2]])
            elif not slot.is_gate and not slot.fact.member_of:
                set_at(data, path, self._text(slot, cell))
        sections = list(self.plans.b.rules.sections)
        return dict(sorted(data.items(), key=lambda item: sections.index(item[0]) if item[0] in sections else 0))

    def _text(self, slot: Slot, cell: float) -> str:
        fact = slot.fact
        if cell == NONE:
            return "none"
        if fact.choices:
            return list(fact.choices)[int(cell)]
        if fact.type == "number":
            return typed(slot, cell)
        points: Any = self.series[slot.name][int(cell)]
        if fact.x_measure is None:
            return "; ".join(typed(slot, each) for each in points)
        return "; ".join(f"{format_quantity(x, x, fact.x_measure, 'si', 12)}: {typed(slot, y)}" for x, y in points)
