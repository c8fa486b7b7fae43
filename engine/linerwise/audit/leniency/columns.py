"""Claims put to the real engine, for a column of sites or for one."""

from collections.abc import Iterable, Mapping
from functools import reduce
from operator import or_
from typing import cast

import numpy as np

from linerwise.audit.leniency.claims import Claim, Compared, Where
from linerwise.audit.leniency.plans import Plans
from linerwise.explain.notes import noted
from linerwise.inference import intervals
from linerwise.inference.evaluation import Evaluation, is_among
from linerwise.inference.values import FALSE, Choices, Column, Numbers, Truth, Value, choose, is_given, is_open
from linerwise.language.model import GOAL


class Run:
    never = np.False_

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.plan = evaluation, evaluation.plan

    def value(self, name: str) -> Value | None:
        return self.evaluation.fact(name) if name in self.plan.slots else None

    def is_(self, name: str, choice: str) -> Column:
        choices = list(self.plan.slots[name].fact.choices) if name in self.plan.slots else []
        return is_among(self.value(name), 1 << choices.index(choice)).sure if choice in choices else self.never

    def _note(self, name: str) -> Truth:
        return noted(self.evaluation, self.plan.steps[name]) if name in self.plan.steps else FALSE

    def noted(self, name: str) -> Column:
        return self._note(name).sure

    def may_be_noted(self, name: str) -> Column:
        return self._note(name).maybe

    def is_under(self, name: str, other: "Run", other_name: str) -> Column:
        """Of two ranges, both ends are under."""
        own, theirs = self.value(name), other.value(other_name)
        if not isinstance(own, Numbers) or not isinstance(theirs, Numbers):
            return self.never
        with np.errstate(all="ignore"):
            low, high = (intervals.compare("<", *(Numbers(v[n], v[n]) for v in (own, theirs))).sure for n in (0, 1))
        return low & high & is_given(own).sure & is_given(theirs).sure

    def agrees(self, name: str, other: "Run") -> Column:
        own, theirs = self.value(name), other.value(name)
        if own is None or theirs is None:
            return np.bool_(own is theirs)
        if isinstance(own, Numbers):
            with np.errstate(all="ignore"):
                alike = np.isclose(own.low, theirs[0], 1e-9, 0) & np.isclose(own.high, theirs[1], 1e-9, 0)
        else:
            alike = own[0] == theirs[0]
        as_sure = (own.present.sure == theirs.present.sure) & (own.present.maybe == theirs.present.maybe)
        return as_sure & (alike | ~own.present.maybe)

    def taking(self, other: "Run", where: Mapping[str, Where]) -> "Run":
        """The same sites again, with the other's value for some facts in some rows."""
        run = self.evaluation
        taken = {n: choose(rows, other.evaluation.fact(n), run.fact(n)) for n, rows in where.items() if rows.any()}
        return Run(Evaluation(self.plan, {**run.answers, **taken}, ())) if taken else self

    def is_refused(self) -> Column:
        """The site contradicts itself, or two rules do. A conflict shows only in what has been worked out."""
        refusals = (self.noted(step.slot.name) for step in self.plan.refusals)
        return reduce(or_, (*refusals, *(conflict.rows for conflict in self.evaluation.conflicts)), self.never)


class Runs(Compared):
    a: Run
    b: Run

    def __init__(self, a: Evaluation, b: Evaluation, plans: Plans) -> None:
        super().__init__(Run(a), Run(b), plans)

    def real(self) -> Column:
        return ~self.a.is_refused() & ~self.b.is_refused()

    def differing(self, names: Iterable[str]) -> dict[str, Column]:
        return {name: ~self.a.agrees(name, self.b) for name in sorted(names)}

    def a_is_sure(self, claim: Claim) -> Column:
        if claim.kind == "drops":
            return self.a.noted(claim.fact)
        value = self.a.value(claim.fact)
        return ~is_open(value) if value else ~self.a.never

    def plainness(self, claim: Claim) -> Column:
        """How plainly a site shows it: A is sure of its own answer, and B recommends the option."""
        sure = self.a_is_sure(claim) * 1
        if claim.kind.startswith("passes"):
            return sure
        decided = [
            ~is_open(goal) & goal.present.sure for goal in (cast(Choices, s.value(GOAL)) for s in (self.a, self.b))
        ]
        return sure * 4 + self.b.is_(GOAL, claim.option) * 2 + (decided[0] & decided[1]) * 1
