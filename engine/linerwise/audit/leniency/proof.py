"""Asking z3 whether any site of one shape bears out a claim."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
import z3

from linerwise.audit.leniency.claims import Claim, Compared, facts_read
from linerwise.audit.leniency.search import Search
from linerwise.audit.leniency.sites import LEFT_OUT, NONE
from linerwise.audit.leniency.twin import Shared, Twin
from linerwise.audit.smt import TRUE, Formula, all_of, any_of, negation
from linerwise.inference.values import Column


class Answer(NamedTuple):
    """With neither, the solver ran out of time. `row` is a site that the engine has yet to confirm."""

    is_proved: bool
    row: Column | None = None
    borne_out: Sequence[Claim] = ()


class Proof:
    def __init__(self, search: Search) -> None:
        self.plans, self.layout, self.shared = search.plans, search.layout, Shared()
        plans, read = self.plans, self.plans.behind(search.goals)
        refusals = {step.slot.name: set(step.uses) for plan in (plans.a, plans.b) for step in plan.refusals}
        self.refusals = {name: uses for name, uses in refusals.items() if uses <= read}
        goals = {*search.goals, *self.refusals}
        self.a = Twin(plans.a, self.shared, goals)
        self.b = Twin(plans.b, self.shared, goals, self.a, plans.affected)
        self.compared = Compared(self.a, self.b, plans)
        self._holds: dict[Claim, Formula] = {}

    def ask(self, claims: Sequence[Claim], seconds: float, exactly: bool, seed: int = 0) -> Answer:
        """The claims are of one kind. Unless asked `exactly`, the solver knows only which way a calculator trends."""
        self._holds |= {claim: claim.holds(self.compared) for claim in claims if claim not in self._holds}
        assumed = [any_of([self._holds[claim] for claim in claims])]
        read = self.plans.behind(facts_read(self.plans, claims))
        refusals = [name for name, uses in self.refusals.items() if uses <= read]
        assumed += [negation(side.noted(name)) for name in refusals for side in (self.a, self.b)]
        unsaid = (name for name in read if name in self.plans.inputs and name not in self.layout.places)
        terms = ((self.b if name in self.b.facts else self.a).facts[name] for name in unsaid)
        assumed += [negation(term.present) for term in terms if term.present is not TRUE]
        assumed.append(negation(self.shared.follows) if claims[0].kind == "drops" else self.shared.follows)
        for known in (self.shared.bounds, self.shared.formulas) if exactly else (self.shared.bounds,):
            assumed += [formula for name in sorted({*read, *refusals}) for formula in known.get(name, ())]
        solver = z3.Then("simplify", "propagate-values", "solve-eqs", z3.With("smt", random_seed=seed)).solver()
        solver.set(timeout=max(1, int(seconds * 1000)))
        solver.add(all_of(assumed))
        if (outcome := solver.check()) != z3.sat:
            return Answer(outcome == z3.unsat)
        model, slots = solver.model(), self.layout.slots
        row = np.array([self._cell(model, slot.name) if slot.name in read else LEFT_OUT for slot in slots])
        borne_out = [claim for claim in claims if z3.is_true(model.eval(self._holds[claim], model_completion=True))]
        return Answer(False, row, borne_out or claims)

    def _cell(self, model: Any, name: str) -> float:
        side = self.b if name in self.b.facts else self.a
        term, fact = side.facts[name], side.plan.slots[name].fact
        awaited, present, value = (
            model.eval(part, model_completion=True) for part in (term.awaited, term.present, term.value)
        )
        if z3.is_true(awaited):
            return LEFT_OUT
        if not z3.is_true(present):
            return NONE if fact.is_awaited and fact.may_be_none else LEFT_OUT
        if fact.type in ("curve", "list"):
            return 0 if self.layout.series[name] else LEFT_OUT
        return float(Fraction((value.approx(20) if z3.is_algebraic_value(value) else value).as_string()))
