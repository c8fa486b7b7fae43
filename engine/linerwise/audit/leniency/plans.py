"""Two rule sets laid out for one shape of site, and the facts that may come out differently."""

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass, fields
from functools import cache, cached_property
from typing import Any

from linerwise.audit.leniency.changes import Change, Sides
from linerwise.audit.leniency.meaning import meaning
from linerwise.language.expressions import Node, Number, walk
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.model import GOAL
from linerwise.language.plan import Plan, Slot, Step


class _Forms:
    """Numbers each distinct form of expression, so that two plans' nodes can be compared."""

    def __init__(self) -> None:
        self.numbers: dict[Hashable, int] = {}
        self.known: dict[Node, int] = {}

    def of(self, part: Any) -> Hashable:
        if isinstance(part, tuple):
            return tuple(map(self.of, part))
        if not isinstance(part, Node):
            plain: Hashable = part
            return plain
        if part not in self.known:
            parts = (part.value,) if isinstance(part, Number) else (getattr(part, f.name) for f in fields(part))
            self.known[part] = self.numbers.setdefault((type(part).__name__, *map(self.of, parts)), len(self.numbers))
        return self.known[part]

    def of_step(self, step: Step | None) -> Hashable:
        if step is None:
            return None
        branches = frozenset(
            (self.of((each.condition, each.value)), frozenset(self.of(over.condition) for over in each.overriders))
            for each in step.branches
        )
        note = step.branches[0].rule.note if step.branches else None
        return _declared(step.slot), branches, self.of(step.awaiting), note and (note.kind, step.branches[0].option)


def _declared(slot: Slot) -> Hashable:
    fact = slot.fact
    question = fact.question and (fact.question.default, fact.question.narrowed_by, fact.is_awaited, fact.may_be_none)
    return fact.type, tuple(fact.choices), fact.low, fact.high, fact.optional, question


@dataclass(frozen=True, eq=False)
class Plans:
    a: Plan
    b: Plan

    @classmethod
    def of(cls, sides: Sides, members: int, optional_members: int = 0) -> "Plans":
        """A list that a site must have gets `members`, and any other `optional_members`."""
        sections = {**sides.b.sections, **sides.a.sections}
        counts = {name: members if section.least else optional_members for name, section in sections.items()}
        return cls(*(plan_for(rules, shape_of(rules, counts)) for rules in (sides.a, sides.b)))

    @cached_property
    def inputs(self) -> Mapping[str, Slot]:
        return {**self.a.inputs, **self.b.inputs}

    @cached_property
    def changed(self) -> set[str]:
        """The facts that are declared or concluded differently."""
        a, b, forms = self.a, self.b, _Forms()
        steps = {n for n in {*a.steps, *b.steps} if forms.of_step(a.steps.get(n)) != forms.of_step(b.steps.get(n))}
        inputs = {n for n in a.inputs.keys() & b.inputs.keys() if _declared(a.slots[n]) != _declared(b.slots[n])}
        return steps | inputs | self.eased.keys()

    @cached_property
    def eased(self) -> dict[str, str]:
        """The notes that print a demand which B has eased, each with that parameter."""
        a, b = self.a.rules.parameters, self.b.rules.parameters
        moves = {name: b[name].value - a[name].value for name in meaning().demands if name in a and name in b}
        eased = {name for name, move in moves.items() if move and (move < 0) == (meaning().demands[name] == "lower")}
        notes = (step for step in self.a.notes if eased and step.slot.name in self.b.steps)
        return {step.slot.name: name for step in notes for name in step.branches[0].rule.mentions if name in eased}

    @cached_property
    def affected(self) -> set[str]:
        """Those, and all that follow from them."""
        return following(self.a, self.changed) | following(self.b, self.changed)

    @cached_property
    def has_own_ladder(self) -> bool:
        """Whether either side may recommend an option that it does not find suitable."""
        return GOAL in self.changed or any(branch.rule.pack for branch in self.b.steps[GOAL].branches)

    def behind(self, names: Collection[str]) -> set[str]:
        """The facts themselves, and all that either side reads on the way to them."""
        found = set(names)
        for plan in (self.a, self.b):
            found |= plan.read_for(names)
            found |= {each for slot, source, read in plan.narrowings if slot.name in found for each in (source, *read)}
        return found | {self.inputs[name].gate for name in found & self.inputs.keys()} - {""}

    @cached_property
    def behind_one(self) -> Callable[[str], set[str]]:
        return cache(lambda name: self.behind([name]))

    def steps(self, names: Iterable[str]) -> list[Step]:
        return [plan.steps[name] for name in sorted(names) for plan in (self.a, self.b) if name in plan.steps]

    def touching(self, names: Iterable[str], changes: Iterable[Change]) -> list[Change]:
        """The changes that act directly on any of the facts."""
        steps = self.steps(self.changed.intersection(names))
        rules = {branch.rule for step in steps for branch in step.branches}
        every = (*self.a.rules.rules.values(), *self.b.rules.rules.values())
        rules |= {other for other in every if other.replaces and any(rule.is_named(other.replaces) for rule in rules)}
        read = {node.parameter for step in steps for node in walk(*step.nodes) if isinstance(node, Number)}
        read |= {self.eased.get(step.slot.name, "") for step in steps}
        return [
            change
            for change in changes
            if (change.kind == "parameter" and change.name in read)
            or (change.kind == "rule" and any(rule.is_named([change.name]) for rule in rules))
        ]


def following(plan: Plan, names: Iterable[str]) -> set[str]:
    """The facts, and all that are worked from them, even by way of an input that one of them narrows."""
    found, count = set(names), 0
    while count < len(found):
        for name, step in plan.steps.items():
            if not found.isdisjoint(step.uses):
                found.add(name)
        count = len(found)
        found |= {slot.name for slot, source, _ in plan.narrowings if source in found}
    return found
