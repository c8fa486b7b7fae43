"""Where each of several borings stands on the ladder, and the pond's answer from them: it takes its worst."""

from collections.abc import Sequence
from typing import NamedTuple, cast

import numpy as np

from linerwise.errors import RuleError
from linerwise.inference.domains import bits_of
from linerwise.inference.evaluation import Evaluation, is_among
from linerwise.inference.values import Choices, Column
from linerwise.language.model import GOAL, SUITABLE
from linerwise.language.plan import Plan


class Standing(NamedTuple):
    """Rungs count from 0, and the rung past the last means none. The last axis of each is the borings.

    `suitable` and `possible` have a first axis for the options."""

    decided: Column
    suitable: Column
    possible: Column

    @property
    def none(self) -> int:
        return len(self.suitable)

    @property
    def fallback(self) -> Column:
        return np.where(self.suitable.any(axis=0), self.suitable.argmax(axis=0), self.none)

    def pond(self) -> tuple[Column, Column]:
        """Its recommendation and its fallback. No boring can be worse than one decided at the last rung."""
        is_decided, last = self.decided < self.none, self.none - 1
        top: Column = np.max(np.where(is_decided, self.decided, self.fallback), axis=-1)
        at_last = (self.decided == last).any(axis=-1)
        recommendation = np.where((self.decided == top[..., None]).any(axis=-1), top, self.none)
        return np.where(at_last, last, recommendation), np.where(at_last, last, self.fallback.max(axis=-1))

    def builds(self, built: Column) -> Column:
        """At each boring: the pond's option where that suits it, and else its own."""
        rungs = np.arange(self.none).reshape(-1, *(1 for _ in self.decided.shape))
        ponds = np.expand_dims(built, -1)
        return np.where((self.suitable & (rungs == ponds)).any(axis=0), ponds, self.fallback)


def joined(standings: Sequence[Standing]) -> Standing:
    return Standing(*(np.concatenate(parts, axis=-1) for parts in zip(*standings, strict=True)))


def _states(evaluation: Evaluation, rows: int, tests: Sequence[tuple[str, str]]) -> tuple[Column, Column]:
    """Where each fact surely has its choice, and where it may."""
    slots = evaluation.plan.slots
    states = [
        is_among(cast(Choices, evaluation.fact(name)), int(bits_of(slots[name].fact, [choice])))
        for name, choice in tests
    ]
    sure, maybe = (np.array([np.broadcast_to(each[end], rows) for each in states]) for end in (0, 1))
    return sure, maybe


def pack_recommends(plan: Plan) -> bool:
    """Whether a pack has a rule on the recommendation itself, which then need not follow from the verdicts."""
    return any(branch.rule.pack for branch in plan.steps[GOAL].branches)


def by_verdicts(evaluation: Evaluation, rows: int) -> Standing:
    """Each option as its own rules judge it."""
    options = evaluation.plan.rules.options
    chosen, _ = _states(evaluation, rows, [(GOAL, name) for name in options])
    decided = np.where(chosen.any(axis=0), chosen.argmax(axis=0), len(options))
    return Standing(decided, *_states(evaluation, rows, [(option.verdict, SUITABLE) for option in options.values()]))


def as_offered(evaluation: Evaluation, rows: int) -> Standing:
    """What a pack recommends is offered whatever its verdict. Nothing is offered below what it may yet recommend."""
    own, options = by_verdicts(evaluation, rows), evaluation.plan.rules.options
    if not pack_recommends(evaluation.plan):
        return own
    sure, maybe = _states(evaluation, rows, [(GOAL, name) for name in options])
    rungs = np.arange(own.none)[:, None]
    lowest, highest = maybe.argmax(axis=0), (maybe * rungs).max(axis=0)
    return Standing(own.decided, own.suitable & (rungs >= highest) | sure, own.possible & (rungs >= lowest) | maybe)


def overruled(evaluation: Evaluation, rows: int) -> Column:
    """The rows where a pack has something built other than the cheapest suitable option."""
    if not pack_recommends(evaluation.plan):
        return np.zeros(rows, dtype=bool)
    differs: Column = as_offered(evaluation, rows).fallback != by_verdicts(evaluation, rows).fallback
    return differs


def standing_of(evaluation: Evaluation, rows: int) -> Standing:
    standing = as_offered(evaluation, rows)
    if evaluation.conflicts:
        raise RuleError(conflict.problem() for conflict in evaluation.conflicts)
    return standing
