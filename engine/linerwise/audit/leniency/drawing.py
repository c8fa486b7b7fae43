"""Seeded draws of sites: usual values, the rules' own thresholds, and variations on sites that showed something."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cached_property

import numpy as np

from linerwise.audit.leniency.sites import LEFT_OUT, NONE, Layout, Table
from linerwise.inference.values import Column
from linerwise.language.answers import read_answer
from linerwise.language.expressions import Number, walk
from linerwise.language.model import YES
from linerwise.language.plan import Slot, Step
from linerwise.units.dates import DAY
from linerwise.units.registry import Dimension

# A threshold is tried as it stands, and moved by these shares.
_NEAR = np.array([0, 0, 1e-3, -1e-3, 0.02, -0.02, 0.1, -0.1])
# The share of sites that give an input, by its stage.
_GIVEN = {"screen": 0.98, "design": 0.7, "extra": 0.03, "worked_out": 0.02}


def _thresholds(steps: Iterable[Step]) -> dict[Dimension, Column]:
    """With the middle between each two, which is what finds a narrow window or a small shift."""
    found = defaultdict(set)
    for node in walk(*(node for step in steps for node in step.nodes)):
        if isinstance(node, Number) and np.isfinite(node.value):
            found[node.dimension].add(node.value)
    ordered = {dimension: np.array(sorted(values)) for dimension, values in found.items()}
    return {each: np.concatenate([values, (values[1:] + values[:-1]) / 2]) for each, values in ordered.items()}


class Drawing:
    """`read` are the facts that matter. Draws favour the inputs and thresholds of those that are changed."""

    def __init__(self, layout: Layout, read: Collection[str]) -> None:
        self.layout, self.random = layout, np.random.default_rng(0)
        plans = layout.plans
        changed = plans.steps(plans.changed.intersection(read))
        self.thresholds = [_thresholds(plans.steps(read)), _thresholds(changed)]
        self.direct = {name for step in changed for name in step.uses}
        behind = plans.behind(self.direct)
        self.usual = np.array([self._usual(slot) for slot in layout.slots])
        weights = np.array([0.1 + self._share_given(slot) for slot in layout.slots])
        weights *= [1 + 2 * (slot.name in behind) + 5 * (slot.name in self.direct) for slot in layout.slots]
        self.weights = weights / weights.sum()

    def _usual(self, slot: Slot) -> float:
        fact = slot.fact
        example = fact.question.example if fact.question and not fact.member_of else ""
        if not example and fact.type == "number":
            return float(np.nan_to_num((fact.low + fact.high) / 2, posinf=1, neginf=1, nan=1))
        return self.layout.cell(slot, read_answer(fact, example)) if example else LEFT_OUT

    def _share_given(self, slot: Slot) -> float:
        fact, question = slot.fact, slot.fact.question
        assert question is not None
        share = 0.04 if fact.member_of else 0.3 if question.default else _GIVEN[question.stage]
        share = min(share, 0.4) if fact.may_be_none and not fact.is_awaited else share
        share = min(share, 0.1) if slot.is_gate and question.default else share
        share = max(share, _GIVEN["screen"]) if slot.name in self.layout.needed else share
        is_part_of_one_thing = slot.gate and self.layout.plans.inputs[slot.gate].fact.question.default  # type: ignore[union-attr]
        return max(share, 0.7) if slot.name in self.direct or is_part_of_one_thing else share

    def _numbers(self, place: int, around: Column) -> Column:
        fact, random, size = self.layout.slots[place].fact, self.random, len(around)
        assert fact.measure is not None
        # A domain of very many decades, such as permeability's, is explored more widely.
        decades = 1.2 if 0 < fact.low < fact.high * 1e-9 else 0.45
        values = around * 10 ** (random.normal(0, decades, size) * random.choice([0.03, 0.3, 1, 1], size))
        values *= np.where(random.random(size) < 0.2 * (fact.low < 0), -random.random(size), 1)
        for thresholds in self.thresholds:
            pool = thresholds.get(fact.measure.dimension, np.empty(0))
            if len(pool := pool[(pool >= fact.low) & (pool <= fact.high)]):
                near, shift = random.choice(pool, size), random.choice(_NEAR, size)
                near += np.sign(shift) * DAY if fact.measure.is_date else shift * near
                values = np.where(random.random(size) < 0.2, near, values)
        values = np.round(values / DAY) * DAY if fact.measure.is_date else values
        return np.clip(values, fact.low, fact.high)

    def _cells(self, place: int, before: Column, share_given: float) -> Column:
        slot, random, size = self.layout.slots[place], self.random, len(before)
        fact, usual = slot.fact, self.usual[place]
        if fact.type == "number":
            cells = self._numbers(place, np.where(np.isfinite(before) & (random.random(size) < 0.6), before, usual))
        elif fact.member_of:
            cells = np.full(size, float(list(fact.choices).index(YES)))
        else:
            count = len(fact.choices or self.layout.series[slot.name])
            cells = random.integers(count, size=size).astype(float) if count else np.full(size, LEFT_OUT)
            if np.isfinite(usual):
                cells[np.isnan(before) & (random.random(size) < 0.6)] = usual
        if fact.is_awaited and fact.may_be_none:
            cells[random.random(size) < 0.1] = NONE
        return np.where(random.random(size) < share_given, cells, LEFT_OUT)

    def fresh(self, size: int) -> Table:
        slots, blank = self.layout.slots, np.full(size, LEFT_OUT)
        columns = [self._cells(place, blank, self._share_given(slot)) for place, slot in enumerate(slots)]
        return self._whole(np.column_stack(columns))

    def varied(self, parents: Table, size: int) -> Table:
        """Each has a few answers drawn again. Some first fill their blanks from a fresh site."""
        random = self.random
        table = parents[random.integers(len(parents), size=size)]
        table = np.where(np.isnan(table) & (random.random((size, 1)) < 0.25), self.fresh(size), table)
        how_many = random.choice([1, 2, 4, 8], (size, 1))
        again = random.random(table.shape) < how_many * self.weights
        for place, slot in enumerate(self.layout.slots):
            rows = again[:, place]
            table[rows, place] = self._cells(place, table[rows, place], max(self._share_given(slot), 0.6))
        return self._whole(table)

    @cached_property
    def _worked_together(self) -> list[list[int]]:
        groups = defaultdict(list)
        for place, slot in enumerate(self.layout.slots):
            if slot.fact.is_worked_out and slot.fact.type == "number":
                groups[slot.key.rpartition(".")[0]].append(place)
        return list(groups.values())

    def _whole(self, table: Table) -> Table:
        """A log gives all the figures of one thing, or none."""
        for places in self._worked_together:
            cells = table[:, places]
            is_missing = np.isnan(cells) & np.isfinite(cells).any(axis=1, keepdims=True)
            table[:, places] = np.where(is_missing, self.usual[places], cells)
        return self.layout.tidied(table)
