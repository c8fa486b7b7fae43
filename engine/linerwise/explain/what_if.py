"""The nearest change to one input that gives a fact a wanted value, found by running the engine on many at once."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import compress
from typing import cast

import numpy as np

from linerwise.calculators.declare import Array
from linerwise.explain.wording import Wording
from linerwise.inference.domains import bits_of, of_answer
from linerwise.inference.evaluation import is_among
from linerwise.inference.revision import Revision
from linerwise.inference.values import FALSE, Choices, Column, Numbers, Value, conjoin, stack
from linerwise.language.answers import read_answer
from linerwise.language.model import NO
from linerwise.language.plan import Slot
from linerwise.units.dates import DAY, format_date
from linerwise.units.printing import format_quantity, in_units

GRID = 200
NARROWINGS = 5
FEWEST_FIGURES, MOST_FIGURES = 2, 9
# Changes are ranked by the logarithm of new over old. These place the ones that have no such ratio.
FIRST_TEST_DISTANCE, CHOICE_DISTANCE = 0.0, 1.0
_OF_NUMBERS, _OF_DATES = ("less", "more"), ("earlier", "later")


@dataclass(frozen=True)
class Change:
    """`typed` is the value as a user would enter it. `beyond` says if every value past it passes too."""

    key: str
    name: str
    label: str
    typed: str
    beyond: str
    distance: float


class WhatIf:
    def __init__(self, wording: Wording, goal: str, wanted: str) -> None:
        self.wording, self.evaluation, self.goal = wording, wording.evaluation, goal
        plan = self.plan = wording.evaluation.plan
        self.mask = int(bits_of(plan.slots[goal].fact, [wanted]))
        self.refusals = [step.branches[0].condition for step in plan.refusals]

    def changes(self, is_free: Callable[[Slot], bool] = bool) -> list[Change]:
        """Nearest first. Each was confirmed by running its typed value."""
        used = self.plan.read_for([self.goal])
        found: list[Change] = []
        for slot in self.plan.inputs.values():
            if slot.name in used and is_free(slot) and self._can_be_changed(slot):
                found += self.of([slot])
        return sorted(found, key=lambda change: change.distance)

    def _can_be_changed(self, slot: Slot) -> bool:
        """An optional choice that was left out describes a thing, and is no lever."""
        is_left_out = slot.fact.choices and slot.fact.optional and slot.name not in self.evaluation.answers
        if is_left_out or slot.fact.is_worked_out or not (slot.fact.question and slot.fact.question.lever):
            return False
        return not slot.gate or bool(self.evaluation.is_yes(slot.gate))

    def of(self, slots: Sequence[Slot]) -> Iterator[Change]:
        """For inputs of one kind that all take the same value. Each change is worded for the first."""
        return self._of_choice(slots) if slots[0].fact.choices else self._of_number(slots)

    def _passes(self, slots: Sequence[Slot], value: Value) -> Column:
        run = Revision(self.evaluation, {each.name: value for each in slots}, [self.goal])
        passes = is_among(cast(Choices, run.fact(self.goal)), self.mask).sure
        for refusal in self.refusals if passes.any() else ():
            passes = conjoin(passes, ~run.holds(refusal).sure)
        return passes

    def confirms(self, slots: Sequence[Slot], typed: str) -> bool:
        return bool(self._passes(slots, _value_of(slots[0], typed)))

    def _of_choice(self, slots: Sequence[Slot]) -> Iterator[Change]:
        slot = slots[0]
        if slot.fact.member_of:
            yield from self._of_list(slot)
            return
        each_choice = stack([_value_of(slot, choice) for choice in slot.fact.choices])
        passing = np.broadcast_to(self._passes(slots, each_choice), len(slot.fact.choices))
        for choice in compress(slot.fact.choices, passing):
            yield Change(slot.key, slot.name, slot.label, choice, "", CHOICE_DISTANCE)

    def _of_list(self, slot: Slot) -> Iterator[Change]:
        """Taking one item off a list of choices, which is typed as the items that are left."""
        question = slot.fact.question
        if question and self.evaluation.is_yes(slot.name) and self.confirms([slot], NO):
            names = {f"{slot.key}.{choice}": choice for choice in question.choices}
            left = [choice for name, choice in names.items() if name != slot.name and self.evaluation.is_yes(name)]
            yield Change(slot.key, slot.name, question.label, ", ".join(left) or "none", "", CHOICE_DISTANCE)

    def _of_number(self, slots: Sequence[Slot]) -> Iterator[Change]:
        slot = slots[0]
        now = self.evaluation.fact(slot.name)
        if not isinstance(now, Numbers) or not math.isfinite(slot.fact.high - slot.fact.low):
            return

        def passes(points: Array) -> Column:
            return np.broadcast_to(self._passes(slots, Numbers(points, points)), points.shape)

        grid = self._grid(slot, now)
        passing = passes(grid)
        edges = np.flatnonzero(passing[1:] != passing[:-1])
        if len(edges) == 0:
            return
        known = now.present is not FALSE and slot.name in self.evaluation.answers
        middle = float(now.low + now.high) / 2 if known else float(grid[-1])
        edge = min(edges, key=lambda at: _apart(float(grid[at] + grid[at + 1]) / 2, middle))
        downward = bool(passing[edge])
        inside, outside = (grid[edge], grid[edge + 1]) if downward else (grid[edge + 1], grid[edge])
        boundary = _narrow(passes, float(inside), float(outside))
        onward = passing[: edge + 1] if downward else passing[edge + 1 :]
        for typed in self._roundings(slot, boundary, downward):
            if self.confirms(slots, typed):
                lower, higher = _OF_DATES if slot.fact.measure and slot.fact.measure.is_date else _OF_NUMBERS
                beyond = "" if not onward.all() else lower if downward else higher
                yield Change(
                    slot.key,
                    slot.name,
                    slot.label,
                    typed,
                    beyond,
                    _apart(boundary, middle) if known else FIRST_TEST_DISTANCE,
                )
                return

    def _grid(self, slot: Slot, now: Numbers) -> Array:
        """Even and geometric steps, the present value and every threshold, so that no window is stepped over."""
        low, high = slot.fact.low, slot.fact.high
        thresholds = [p.value for p in self.plan.rules.parameters.values() if p.measure == slot.fact.measure]
        geometric = np.geomspace(low if low > 0 else high * 1e-6, high, GRID) if high > 0 else np.empty(0)
        points = np.concatenate([np.linspace(low, high, GRID), geometric, -geometric, thresholds, now[:2]])
        return np.unique(points[(points >= low) & (points <= high)])

    def _roundings(self, slot: Slot, boundary: float, downward: bool) -> Iterator[str]:
        """Round figures near the boundary: to the nearest, in case it is exact, then onto the passing side."""
        measure, system = slot.fact.measure, self.wording.system
        assert measure is not None
        if measure.is_date:
            days = (round(boundary / DAY) * DAY + step for step in (0, -DAY if downward else DAY))
            yield from (format_date(day) for day in days if slot.fact.low <= day <= slot.fact.high)
            return
        exact = Decimal(f"{in_units(boundary, measure, system):.7g}")
        for figures in range(FEWEST_FIGURES, MOST_FIGURES):
            step = Decimal(1).scaleb(exact.adjusted() - figures + 1)
            rounded = exact.quantize(step, ROUND_FLOOR if downward else ROUND_CEILING)
            for number in (rounded, rounded - step if downward else rounded + step):
                value = float(number) * measure.factor(system)
                if slot.fact.low <= value <= slot.fact.high:
                    yield format_quantity(value, value, measure, system, MOST_FIGURES)


def _value_of(slot: Slot, typed: str) -> Value:
    return of_answer(slot.fact, read_answer(slot.fact, typed))


def _apart(first: float, second: float) -> float:
    return abs(math.log(first / second)) if first * second > 0 else 10 + abs(first - second)


def _narrow(passes: Callable[[Array], Column], inside: float, outside: float) -> float:
    for _ in range(NARROWINGS):
        points = np.linspace(inside, outside, GRID)
        last = int(np.flatnonzero(passes(points)[:-1])[-1])
        inside, outside = float(points[last]), float(points[last + 1])
    return inside
