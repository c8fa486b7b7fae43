"""`audit test`: run the cases, and find the rules and conditions that none exercises.

A case exercises only what its expected facts depend on. A rule must apply in some case; each plain
test in a condition must hold in one and fail in another.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from linerwise.audit.cases import Case, run_case
from linerwise.audit.subject import Subject
from linerwise.errors import Location
from linerwise.explain.plain import PlainWords
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import FALSE, TRUE
from linerwise.language.expressions import Logic, Node, Not, children
from linerwise.language.plan import Branch

TestKey = tuple[Location, Node]


class Unexercised(NamedTuple):
    rule: str
    where: str
    text: str


class Failure(NamedTuple):
    case: str
    where: str
    causes: list[str]


@dataclass
class Tested:
    name: str
    cases: int = 0
    failures: list[Failure] = field(default_factory=list)
    rules: int = 0
    conditions: int = 0
    idle_rules: list[Unexercised] = field(default_factory=list)
    idle_conditions: list[Unexercised] = field(default_factory=list)


def _pairs(written: Node, bound: Node) -> Iterator[tuple[Node, Node]]:
    if isinstance(written, Logic | Not):
        for parts in zip(children(written), children(bound), strict=True):
            yield from _pairs(*parts)
    else:
        yield written, bound


def tests_of(branch: Branch) -> Iterator[tuple[TestKey, Node]]:
    """Each plain test as written, with its form in this branch."""
    for clause, bound in zip(branch.rule.when, branch.when, strict=True):
        yield from (((clause.location, written), node) for written, node in _pairs(clause.node, bound))


def applying(case: Case, evaluation: Evaluation) -> Iterator[Branch]:
    for step in evaluation.plan.steps_for(case.goals(evaluation.plan)):
        yield from (outcome.branch for outcome in evaluation.outcomes[step.slot.name] if outcome.active is TRUE)


def run_tests(subject: Subject) -> Tested:
    tested = Tested(subject.name)
    for part in subject.parts():
        _add_tests(tested, part)
    return tested


def _add_tests(tested: Tested, subject: Subject) -> None:
    applied = set[str]()
    seen: dict[TestKey, set[bool]] = defaultdict(set)
    for case in subject.cases():
        causes, evaluation = run_case(case, subject.rules)
        tested.cases += 1
        if causes:
            tested.failures.append(Failure(case.name, str(case.location), causes))
        elif evaluation:
            applied.update(branch.rule.id for branch in applying(case, evaluation))
            steps = evaluation.plan.steps_for(case.goals(evaluation.plan))
            for key, node in (
                test for step in steps for b in step.branches if subject.owns(b.rule) for test in tests_of(b)
            ):
                if len(seen[key]) < 2 and ((state := evaluation.holds(node)) is TRUE or state is FALSE):
                    seen[key].add(state is TRUE)
    plan = subject.plan()
    own = {b.rule: b for step in plan.steps.values() for b in step.branches if subject.owns(b.rule) and not b.stands_in}
    tests = {key: branch for branch in own.values() for key, _ in tests_of(branch)}
    tested.rules += len(own)
    tested.conditions += len(tests)
    tested.idle_rules += [Unexercised(r.id, str(r.location), r.says) for r in own if r.id not in applied]
    for (location, node), branch in tests.items():
        if never := [word for word, state in (("holds", True), ("fails", False)) if state not in seen[location, node]]:
            words = PlainWords(plan, (branch.subject,) if branch.subject else ())
            text = f"{words.condition(node)} (never {' or '.join(never)})"
            tested.idle_conditions.append(Unexercised(branch.rule.id, str(location), text))
