"""The one cut: logs and floor depths in; layers, sides, dug soil, water and rock out. Each row is a log at a depth."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Generic, TypeVar, cast

import numpy as np

from linerwise.inference.domains import bits_of, left_out
from linerwise.inference.evaluation import Evaluation, is_among
from linerwise.inference.values import Choices, Column, Numbers, Value, choose, take
from linerwise.intake.answer_columns import taken
from linerwise.intake.boring import LAYERS, PAST, ROCK_DEPTH, SOIL, WATER_DEPTH
from linerwise.intake.drilling import drilling
from linerwise.intake.dug_soil import Dug, dug_soil
from linerwise.intake.ground import IN_THE_SIDES, Ground
from linerwise.intake.side_grading import SIDE_D15, coarsest_side
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.model import EXISTS, NO, YES
from linerwise.language.plan import Plan

AnyGround = TypeVar("AnyGround", bound=Ground)

FLOOR, SIDES = "pond.floor_depth", "ground.permeable_sides"
LIQUID, _PERMEABLE = "pond.liquid_depth", "permeable"
# In metres. Less than this is what subtraction leaves of equal depths.
_NOISE = 1e-9


def _apart(deeper: Column, shallower: Column) -> Column:
    with np.errstate(invalid="ignore"):
        return np.round(deeper - shallower, 12)


class Cut(Generic[AnyGround]):
    """`logs` has each row's hole. `levels` are depths below the surface, or, where the borings have `elevations`,
    the floor's elevations with their signs turned. `first` is the place of the bed at the floor."""

    def __init__(self, ground: AnyGround, logs: Column, levels: Column, elevations: Column | None = None) -> None:
        self.ground, self.logs, self.levels, self.beds = ground, logs, levels, ground.beds
        self.elevations = np.zeros(len(ground.records.holes)) if elevations is None else elevations
        self.floors = np.round(levels + self.elevations[logs], 12)
        self._top, self._base, self._soils = self.beds.top[logs], self.beds.base[logs], ground.bed_soils[logs]
        self.first = np.argmax(self._base > self.floors[:, None] + _NOISE, axis=1)
        # None where the floor is in rock, or below the log.
        self.described = self.beds.stop[logs, self.first] - self.first
        self.counts = np.maximum(self.described, 1)

    def layer(self, n: int) -> tuple[Column, Column]:
        """Where each row's layer is among the beds. A row with too few gives its last."""
        return self.logs, self.first + np.minimum(n, self.counts - 1)

    @cached_property
    def plan(self) -> Plan:
        """One that every row fits."""
        site = self.ground.site.plan
        shape = shape_of(site.rules, {**dict(site.shape), LAYERS: int(self.counts.max())})
        return plan_for(site.rules, shape, ragged=bool(self.counts.min() < self.counts.max()))

    def answers(self) -> dict[str, Value]:
        """The inputs of `plan`."""
        answers = self.ground.shared | self.found
        for n in range(self.counts.max()):
            rows = self.ground.bed_soils[self.layer(n)]
            for name, column in self.ground.columns.items():
                if name.startswith(SOIL) and (own := f"{LAYERS}.{n}{name.removeprefix(SOIL)}") in self.plan.slots:
                    answers[own] = take(column, rows)
            if exists := self.plan.slots.get(f"{LAYERS}.{n}.{EXISTS}"):
                answers[exists.name] = Choices(
                    np.where(n < self.counts, *(bits_of(exists.fact, [c]) for c in (YES, NO)))
                )
        return answers

    @cached_property
    def found(self) -> dict[str, Value]:
        """All that the logs answer, but the soils of the layers."""
        return {**self._measured(), **self.worked_out(self.ground.judged)}

    def _below_floor(self, name: str, ends: Column, known: Column) -> Value:
        fact = self.ground.plan.slots[name].fact
        low, high = (_apart(end, self.floors) for end in ends)
        low = np.where(np.isinf(high), low * PAST, low)
        return choose(known, Numbers(*(np.clip(end, fact.low, fact.high) for end in (low, high))), left_out(fact))

    def _thicknesses(self) -> Iterator[tuple[str, Value]]:
        fact = self.ground.plan.slots[f"{SOIL}.thickness"].fact
        for n in range(self.counts.max()):
            thickness = _apart(self.beds.base[self.layer(n)], np.maximum(self.beds.top[self.layer(n)], self.floors))
            # A calculator's list sees the layers that a row lacks, so they are all but nothing.
            thickness = np.where(n < self.described, thickness, np.where(n, _NOISE**2, fact.low))
            yield f"{LAYERS}.{n}.thickness", choose(self.unlogged, left_out(fact), Numbers(thickness, thickness))

    @cached_property
    def unlogged(self) -> Column:
        """The rows whose floor is at or below the end of the log."""
        return self.floors + _NOISE >= self.beds.end[self.logs]

    @cached_property
    def _own(self) -> dict[str, Value]:
        return self.ground.values(taken(self.ground.own, self.logs))

    def _stated(self, name: str) -> Value:
        return self._own.get(name) or self.ground.judged.fact(name)

    def _measured(self) -> dict[str, Value]:
        """What the logs give with no judgement: depths, and each boring's own answers."""
        water, rock = self.beds.water[self.logs].T, self.beds.rock(self.logs, self.first)
        return {
            **self._own,
            **dict(self._thicknesses()),
            self.ground.name(FLOOR): Numbers(self.floors, self.floors),
            ROCK_DEPTH: self._below_floor(ROCK_DEPTH, rock, known=~self.unlogged | np.isfinite(rock[1])),
            WATER_DEPTH: self._below_floor(WATER_DEPTH, water, known=~np.isnan(water[0])),
            **drilling(self.ground, self.logs, self.levels, self.elevations),
        }

    def in_the_sides(self, surely: bool = False) -> Column:
        """For each row and bed: whether it lies between the floor and the liquid's surface, or may."""
        liquid = cast(Numbers, self._stated(LIQUID))
        surface = np.maximum(self.floors - (liquid.low if surely else liquid.high), 0)[:, None]
        lowest = np.minimum(self._base, self.floors[:, None])
        return lowest - np.maximum(self._top, surface) > _NOISE

    def logged_sides(self, judged: Evaluation) -> tuple[Column, Column]:
        """The rows whose sides the logs show to be permeable, and those where they may be."""
        name = self.ground.name(IN_THE_SIDES)
        leaks = is_among(judged.fact(name), int(bits_of(judged.plan.slots[name].fact, [_PERMEABLE])))
        sure, maybe = (np.broadcast_to(each, self.ground.size)[self._soils] for each in leaks)
        return (sure & self.in_the_sides(surely=True)).any(axis=1), (maybe & self.in_the_sides()).any(axis=1)

    def worked_out(self, judged: Evaluation) -> Mapping[str, Value]:
        """What hangs on how the strata above the floor are `judged`."""
        fact, (sure, maybe) = self.ground.plan.slots[SIDES].fact, self.logged_sides(judged)
        yes, no = bits_of(fact, [YES]), bits_of(fact, [NO])
        stated = cast(Choices, self._stated(SIDES)).bits
        sides = Choices(np.where(sure | (stated == yes), yes, np.where(maybe, stated, no)))
        size, inside = self.ground.name(SIDE_D15), (self.in_the_sides(surely=True), self.in_the_sides())
        coarsest = coarsest_side(judged, cast(Numbers, self._stated(size)), self._soils, inside)
        return {SIDES: sides, size: coarsest, **dug_soil(self.ground, judged, self._dug)}

    @cached_property
    def _dug(self) -> Dug:
        """Of a hole's own beds; or of each soil, on average over the pond's borings."""
        if self.ground.apart:
            depths = np.minimum(self._base, self.floors[:, None]) - np.maximum(self._top, 0)
            reached = self.first.max() + 1
            # Stored bed by bed, since NumPy is slow to sum along many short rows.
            of_beds = np.round(np.maximum(depths, 0), 12), self._soils
            return Dug(*(np.asfortranarray(each[:, 1:reached]) for each in of_beds))
        dug = np.zeros((len(self.logs), self.ground.size))
        for n, count in enumerate(self.beds.count):
            for place in range(1, count):
                top, base = self.beds.top[n, place], self.beds.base[n, place]
                dug[:, self.ground.bed_soils[n, place]] += np.clip(self.levels + self.elevations[n], top, base) - top
        return Dug(np.round(dug / len(self.beds.count), 12), np.arange(self.ground.size)[None, :])
