"""Rules that leaving out an answer might switch off.

The engine keeps open whatever waits for an answer. So this can happen only where a rule looks at how much is known.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce

import numpy as np

from linerwise.audit.subject import Subject
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import FALSE, Column, Truth, conjoin, disjoin
from linerwise.language.expressions import Choice, Function, Node, State, Unknown, facts_in, walk
from linerwise.language.model import Fact
from linerwise.language.plan import Branch, Plan, Step


@dataclass(frozen=True)
class Suspect:
    """`inputs` are those whose absence the rule can see."""

    branch: Branch
    fact: str
    inputs: list[str]

    def _applies(self, run: Evaluation) -> Truth:
        value = run.fact(self.fact)
        if self.branch.rule.note:
            return value.present
        return next((each.active for each in run.outcomes[self.fact] if each.branch is self.branch), FALSE)

    def _off_without(self, run: Evaluation, name: str) -> Column:
        rest = {key: value for key, value in run.answers.items() if key != name}
        return ~self._applies(Evaluation(run.plan, rest, ())).maybe

    def is_switched_off(self, run: Evaluation) -> Column:
        applies = self._applies(run).sure
        # Where two answers contradict each other, leaving out one of them is bound to change something.
        for name in cross_checks(run.plan) if np.any(applies) else ():
            applies = conjoin(applies, ~run.fact(name).present.sure)
        answered = [name for name in self.inputs if name in run.answers] if np.any(applies) else []
        return conjoin(applies, reduce(disjoin, (self._off_without(run, name) for name in answered), np.False_))

    def culprit(self, run: Evaluation) -> str:
        return next(name for name in self.inputs if name in run.answers and self._off_without(run, name))


def cross_checks(plan: Plan) -> list[str]:
    return [step.slot.name for step in plan.notes if (note := step.branches[0].rule.note) and note.cross_check]


def _may_be_left_out(fact: Fact) -> bool:
    """A test that was not made, and a declared default, are answers."""
    asked = fact.question
    return bool(asked and (asked.default or asked.default_note or asked.left_out == "untested"))


def _restricts(branch: Branch, step: Step) -> bool:
    rule, fact = branch.rule, step.slot.fact
    if rule.note:
        is_warning = rule.note.kind == "warning" and not rule.note.cross_check
        return is_warning or rule.note.kind in ("blocker", "condition", "consideration")
    if fact.prevails and isinstance(branch.value, Choice):
        return branch.value.name == fact.prevails
    return bool(rule.pack) and not rule.otherwise and not fact.own


def _peeks(step: Step, nodes: list[Node]) -> Iterator[tuple[str, bool]]:
    """Each fact whose state is read, and whether by 'is given'.

    A guard that passes the wait on is no peek, nor is one on a fact that is otherwise unknown or undecided."""
    if step.slot.fact.undecided or any(b.rule.otherwise and isinstance(b.value, Unknown) for b in step.branches):
        return
    guards = step.branches[0].when if step.awaiting else ()
    for node in walk(*nodes):
        if isinstance(node, State) and not (node in guards and node.state == "given" and not node.negated):
            yield node.fact.name, node.state == "given"
        elif isinstance(node, Function) and node.name in ("lowest", "highest"):
            yield from ((name, False) for name in facts_in(node))


def suspects_in(subject: Subject, plan: Plan) -> dict[Branch, Suspect]:
    """One branch of each rule."""
    waits = {name: frozenset([name] if slot.fact.is_awaited else []) for name, slot in plan.inputs.items()}
    # A list or curve that is left out has no value at all, which any reader of it sees.
    seen = {
        name: frozenset([name] if slot.fact.type in ("list", "curve") else []) for name, slot in plan.inputs.items()
    }

    def seen_by(step: Step, nodes: list[Node]) -> frozenset[str]:
        peeked = (waits[name] if by_given else {name, *plan.read_for([name])} for name, by_given in _peeks(step, nodes))
        return frozenset[str]().union(*peeked, *(seen[name] for name in facts_in(*nodes)))

    suspects: dict[str, Suspect] = {}
    for name, step in plan.steps.items():
        optional = step.slot.fact.optional
        waits[name] = frozenset[str]().union(*(waits[each] for each in step.uses if optional))
        seen[name] = seen_by(step, [node for branch in step.branches for node in (branch.condition, branch.value)])
        for branch in step.branches:
            if subject.owns(branch.rule) and _restricts(branch, step):
                visible = seen_by(step, [branch.condition])
                inputs = [
                    key for key, slot in plan.inputs.items() if key in visible and not _may_be_left_out(slot.fact)
                ]
                if inputs:
                    suspects.setdefault(branch.rule.id, Suspect(branch, name, inputs))
    return {suspect.branch: suspect for suspect in suspects.values()}
