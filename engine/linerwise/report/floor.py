"""The pond's answer at every floor depth. Each boring at each level is a row of one evaluation."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from linerwise.errors import Problem, SiteError
from linerwise.explain.notes import Note, noted_rows
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Column
from linerwise.intake.cut import Cut
from linerwise.intake.placed import floor_of
from linerwise.intake.site import Site
from linerwise.intake.site_ground import SiteGround
from linerwise.intake.site_model import BORINGS
from linerwise.language.model import GOAL
from linerwise.language.plan import Plan, Step
from linerwise.report.floor_levels import BESIDE, STEPS, Levels
from linerwise.report.pond_result import Borings, PondResult
from linerwise.report.result import UNDETERMINED, plain_number
from linerwise.report.standing import Standing, standing_of
from linerwise.units.measure import System

# Rows times layers in one evaluation, which keeps its memory to some hundreds of MB.
MOST_CELLS = 100_000


class Span(NamedTuple):
    """From the higher floor to the lower, as `Cut` takes levels. Each end is in it, or in its neighbour."""

    top: float
    bottom: float
    has_top: bool
    has_bottom: bool


class Blocked(NamedTuple):
    rule: str
    span: Span


@dataclass(frozen=True)
class Band:
    span: Span
    recommendation: str
    fallback: str | None
    blocked: Sequence[Blocked]


def _blockers(plan: Plan) -> Iterator[Step]:
    return (step for step in plan.notes if (note := step.branches[0].rule.note) and note.kind == "blocker")


class FloorSearch:
    def __init__(self, site: Site, units: System | None = None) -> None:
        if not site.borings:
            cause = (
                "are needed to try floor depths: layers are measured from one floor. Give the logs from the surface."
            )
            raise SiteError(Problem(cause, BORINGS, site.locate((BORINGS,))))
        self.site, self.units, self.rules = site, units or site.units, site.plan.rules
        self.ground = SiteGround(site)
        self.planned, self.elevations = floor_of(self.ground)
        self.length, self.options = self.rules.measures["length"], list(self.rules.options)
        self.levels = Levels(self.ground, self.elevations, self.length.factor(self.units))
        if self.levels.bottom - self.levels.top <= BESIDE:
            cause = "have no depth in common, so no floor is logged in all of them. Check their elevations and depths."
            raise SiteError(Problem(cause, BORINGS, site.locate((BORINGS,))))
        branches = (step.branches[0] for step in _blockers(self.ground.plan))
        self.checks = list(dict.fromkeys((branch.rule.id, branch.option) for branch in branches))

    def _states(self, logs: Column, levels: Column) -> Column:
        """A column for each row: the rung that it is decided at, then each suitable option, then each failed check."""
        cut = Cut(self.ground, logs, levels, self.elevations)
        run = Evaluation(cut.plan, cut.answers(), [GOAL])
        failed = np.zeros((len(self.checks), len(logs)), dtype=bool)
        for step in _blockers(cut.plan):
            failed[self.checks.index((step.branches[0].rule.id, step.branches[0].option))] |= noted_rows(run, step)
        standing = standing_of(run, len(logs))
        built = np.array([*self.options, ""])[:, None] == np.array([option for _, option in self.checks])
        is_offered = built[:-1].T @ standing.suitable | built[-1][:, None]
        return np.vstack([standing.decided, standing.suitable, failed & is_offered]).astype(np.int8)

    def _tried(self, logs: Column, levels: Column) -> Column:
        at_once = MOST_CELLS // self.ground.beds.top.shape[1]
        parts = (slice(start, start + at_once) for start in range(0, len(logs), at_once))
        return np.hstack([self._states(logs[part], levels[part]) for part in parts])

    @cached_property
    def _rows(self) -> tuple[Column, Column, Column]:
        """Logs, levels and states, in that order. A change between levels that are far apart is sought more finely."""
        each = [self.levels.first(n) for n in range(len(self.ground.logs))]
        logs, levels = np.repeat(np.arange(len(each)), list(map(len, each))), np.concatenate(each)
        states = self._tried(logs, levels)
        for step in STEPS[1:]:
            changes = (states[:, 1:] != states[:, :-1]).any(axis=0) & (np.diff(logs) == 0)
            gaps = np.flatnonzero(changes & (np.diff(levels) > 2 * BESIDE))
            each = [self.levels.between(levels[gap], levels[gap + 1], step) for gap in gaps]
            if sum(sizes := list(map(len, each))):
                places, more = np.repeat(gaps + 1, sizes), np.concatenate(each)
                states = np.insert(states, places, self._tried(logs[places], more), axis=1)
                logs, levels = np.insert(logs, places, logs[places]), np.insert(levels, places, more)
        return logs, levels, states

    @cached_property
    def _pond(self) -> tuple[Column, Column, Column, Column]:
        """The levels beside each change; and at each, the recommendation, the fallback and the failed checks."""
        logs, levels, states = self._rows
        changes = np.flatnonzero((states[:, 1:] != states[:, :-1]).any(axis=0) | (np.diff(logs) != 0))
        shared = np.unique(levels[np.concatenate([[0, -1], changes, changes + 1])])
        starts = np.searchsorted(logs, np.arange(len(self.ground.logs)))
        rows = [start + np.searchsorted(levels[logs == n], shared, "right") - 1 for n, start in enumerate(starts)]
        states, rungs = states[:, np.transpose(rows)], len(self.options)
        suitable = states[1 : 1 + rungs].astype(bool)
        standing = Standing(states[0], suitable, suitable)
        recommended, built = standing.pond()
        builds = np.array([*self.options, ""])[standing.builds(built)]
        failed = [
            (rows_failed.astype(bool) & ((builds == option) | (not option))).any(axis=-1)
            for (_, option), rows_failed in zip(self.checks, states[1 + rungs :], strict=True)
        ]
        return shared, recommended, built, np.array(failed)

    def _edge(self, place: int) -> tuple[float, bool]:
        """The edge above a level, and whether it belongs below. Doubt, of 0.00001 units, goes to the dearer side."""
        levels, _, built, failed = self._pond
        if place in (0, len(levels)):
            return (self.levels.bottom, True) if place else (self.levels.top, True)
        sides = (place - 1, place)
        at = max(sides, key=lambda n: (self.levels.is_round(levels[n]), -built[n], -failed[:, n].sum()))
        return float(levels[at]), at == place

    def _span(self, places: Sequence[int]) -> Span:
        (top, has_top), (bottom, is_below) = self._edge(places[0]), self._edge(places[-1] + 1)
        return Span(top, bottom, has_top, not is_below)

    @cached_property
    def bands(self) -> list[Band]:
        """From the top down."""
        levels, recommended, built, failed = self._pond
        names, bands = [*self.options, None], []
        rules = list(dict.fromkeys(rule for rule, _ in self.checks))
        fails = {rule: failed[[rule == each for each, _ in self.checks]].any(axis=0) for rule in rules}
        for (answer, fallback), run in groupby(range(len(levels)), lambda n: (recommended[n], built[n])):
            places = list(run)
            parts = (
                (rule, key, list(part)) for rule in rules for key, part in groupby(places, fails[rule].__getitem__)
            )
            blocked = [Blocked(rule, self._span(part)) for rule, is_failed, part in parts if is_failed]
            bands.append(Band(self._span(places), names[answer] or UNDETERMINED, names[fallback], blocked))
        return bands

    def at(self, level: float) -> PondResult:
        logs = np.arange(len(self.ground.logs))
        return PondResult.of(
            Borings(Cut(self.ground, logs, np.full(len(logs), level), self.elevations), Evaluation, self.units)
        )

    def sample(self, blocked: Blocked) -> tuple[float, list[Note]]:
        """A round level at which a check fails, and what is said there."""
        top, bottom, *_ = blocked.span
        inside = next((each for step in (1, *STEPS) if len(each := self.levels.between(top, bottom, step))), [top])
        level = float(inside[0])
        return level, [note for note in self.at(level).notes("blocker") if note.rule == blocked.rule]

    def is_planned(self, span: Span) -> bool:
        if self.planned is None:
            return False
        ends = ((self.planned - span.top, span.has_top), (span.bottom - self.planned, span.has_bottom))
        return all(inside > BESIDE / 10 or (has_end and inside > -BESIDE / 10) for inside, has_end in ends)

    def number(self, level: float) -> float:
        """A depth or an elevation, in the reader's unit."""
        return round((level if self.elevations is None else -level) / self.length.factor(self.units), 6) + 0.0

    def _ends(self, span: Span) -> dict[str, Any]:
        ends = sorted([(self.number(span.top), span.has_top), (self.number(span.bottom), span.has_bottom)])
        (start, has_start), (end, has_end) = ends
        return {
            "from": plain_number(start),
            "to": plain_number(end),
            "includes_from": has_start,
            "includes_to": has_end,
        }

    def to_list(self) -> list[dict[str, Any]]:
        """In rising order of depth, or of elevation."""
        return [
            {
                **self._ends(band.span),
                "unit": self.length.unit(self.units),
                "measured_as": "depth" if self.elevations is None else "elevation",
                "recommendation": band.recommendation,
                "fallback": band.fallback,
                "packs": [pack.name for pack in self.rules.in_force],
                "blockers": [{"rule": each.rule, **self._ends(each.span)} for each in band.blocked],
            }
            for band in (self.bands if self.elevations is None else reversed(self.bands))
        ]
