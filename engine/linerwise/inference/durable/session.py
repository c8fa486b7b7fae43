"""One site run through the compiled networks: the actions that their rules fire."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import Any

import numpy as np

from linerwise.inference.calls import call
from linerwise.inference.domains import bits_type, left_out
from linerwise.inference.durable import sets
from linerwise.inference.durable.adapter import Message, ordinal
from linerwise.inference.durable.compiler import CLOSE, CONDITIONS, Compiled, Item, Stage
from linerwise.inference.durable.sets import MAYBE, NEVER, NOTHING, SURELY, Possible
from linerwise.inference.values import FALSE, OPEN, TRUE, Choices, Numbers, Series, Value
from linerwise.language import expressions as nodes
from linerwise.language.expressions import Node
from linerwise.language.model import NO, Fact
from linerwise.language.plan import Branch, Step

TRUTHS = (FALSE, OPEN, TRUE)


def from_value(value: Value) -> Possible:
    there, awaited = int(value.present.sure) + int(value.present.maybe), bool(value.awaited)
    if there == NEVER:
        return NOTHING
    if isinstance(value, Choices):
        chosen = frozenset(n for n in range(int(value.bits).bit_length()) if int(value.bits) >> n & 1)
        return Possible(there, choices=chosen, awaited=awaited)
    if isinstance(value, Series):
        return Possible(there, points=value.points)
    return Possible(there, float(value.low), float(value.high), awaited=awaited)


def to_value(possible: Possible, fact: Fact | None = None) -> Value:
    present, awaited = TRUTHS[possible.there], np.bool_(possible.awaited)
    if fact and fact.choices:
        return Choices(bits_type(fact)(sum(1 << place for place in possible.choices)), present, awaited)
    if possible.points is not None:
        return Series(possible.points, present)
    low = np.float64(possible.low)
    return Numbers(low, low if possible.low == possible.high else np.float64(possible.high), present, awaited)


class Session:
    def __init__(self, compiled: Compiled, answers: Mapping[str, Value]) -> None:
        self.plan = compiled.plan
        self.settled: dict[Item, Possible] = {name: from_value(value) for name, value in answers.items()}
        for slot in self.plan.behind_gates:
            shut = self.value(slot.gate).choices == {list(self.plan.slots[slot.gate].fact.choices).index(NO)}
            if shut and self.value(slot.name).awaited:
                self.settled[slot.name] = NOTHING
        self.matched: dict[Node, int] = {}
        self.active: dict[str, list[tuple[Branch, int, Possible]]] = {}
        self.conflicts: list[tuple[str, Branch, Branch]] = []
        for stage in compiled.stages:
            self._run(stage)

    def _run(self, stage: Stage) -> None:
        def act(rule: str) -> Iterator[Message]:
            if rule in stage.matches:
                condition, degree = stage.matches[rule]
                self.matched[condition] = max(degree, self.matched.get(condition, NEVER))
                return
            for item in stage.closes[rule]:
                if item not in self.settled:
                    self.settled[item] = (
                        self._conclude(self.plan.steps[item]) if isinstance(item, str) else self._work_out(item)
                    )
                yield from self._messages(stage, item)

        pending = {item for items in stage.closes.values() for item in items}
        known = [
            message
            for item in list(stage.channels)
            if item is not CLOSE and item not in pending
            for message in self._messages(stage, item)
        ]
        if stage.network:
            stage.network.run([*known, *({"n": channel} for channel in stage.channels[CLOSE])], act)

    def _messages(self, stage: Stage, item: Item) -> Iterator[Message]:
        if item not in stage.channels or (
            (value := self.value(item)).there == NEVER and item not in stage.absence_matters
        ):
            return
        fields = {"there": value.there, "given": value.given, "open": int(value.is_open), "awaited": int(value.awaited)}
        if value.choices:
            slot = self.plan.slots[str(item)]
            fields |= {f"c{place}": int(place in value.choices) for place in range(len(slot.fact.choices))}
        elif value.low == value.low:
            for name, end in (("low", value.low), ("high", value.high)):
                fields |= {
                    name: ordinal(end),
                    f"{name}_below": ordinal(sets.below(end)),
                    f"{name}_above": ordinal(sets.above(end)),
                }
        yield from ({"n": channel, **fields} for channel in stage.channels[item])

    def value(self, item: Item) -> Possible:
        if isinstance(item, nodes.Ref):
            found = self.value(item.name)
            return found._replace(there=SURELY) if item.guarded and found.there else found
        if item not in self.settled:
            if isinstance(item, nodes.Number):
                return Possible(SURELY, item.value, item.value)
            self.settled[item] = from_value(left_out(self.plan.inputs[str(item)].fact))
        return self.settled[item]

    def _work_out(self, node: Node) -> Possible:
        match node:
            case nodes.Not():
                return Possible(SURELY - self.value(node.operand).there)
            case nodes.Arithmetic():
                parts = [self.value(node.left), self.value(node.right)]
                return sets.awaiting(sets.arithmetic(node.operator, *parts), parts)
            case nodes.Span():
                parts = [self.value(node.low), self.value(node.high)]
                return sets.awaiting(sets.span(*parts), parts)
            case nodes.Where():
                return sets.only_where(self.value(node.value), self.value(node.condition).there, node.summed)
            case nodes.Function():
                parts = [self.value(part) for part in node.operands]
                result = sets.function(node.name, parts)
                if node.name in ("lowest", "highest"):
                    return result
                return sets.awaiting(result, parts, one_is_enough=node.name in ("least", "greatest"))
            case nodes.Call():
                return self._call(node)
        return Possible(self.matched.get(node, NEVER)) if isinstance(node, CONDITIONS) else NOTHING

    def _call(self, node: nodes.Call) -> Possible:
        arguments: dict[str, Any] = {}
        for name, argument in node.arguments:
            values = [
                self.value(part) for part in (argument.operands if isinstance(argument, nodes.Items) else [argument])
            ]
            if any(value.there == NEVER for value in values):
                return NOTHING
            arguments[name] = list(map(to_value, values)) if isinstance(argument, nodes.Items) else to_value(values[0])
        within_limits = TRUTHS[min((self.value(limit).there for limit in node.valid_when), default=SURELY)]
        with np.errstate(all="ignore"):
            return from_value(call(self.plan.rules.calculators[node.calculator].formula, arguments, within_limits))

    def _conclude(self, step: Step) -> Possible:
        fact, active = step.slot.fact, self.active.setdefault(step.slot.name, [])
        holds = {branch: self.settled[branch.condition].there for branch in step.branches}
        anything = (
            Possible(SURELY, choices=frozenset(range(len(fact.choices))))
            if fact.choices
            else Possible(SURELY, fact.low, fact.high)
        )
        awaited = anything._replace(there=MAYBE if fact.optional else SURELY, awaited=True)
        for branch, degree in holds.items():
            if degree and (degree := min([degree, *(SURELY - holds[other] for other in branch.overriders)])):
                if isinstance(branch.value, nodes.Choice):
                    active.append((branch, degree, Possible(SURELY, choices=frozenset([branch.value.index]))))
                elif isinstance(branch.value, nodes.Unknown):
                    active.append((branch, degree, awaited if branch.value.awaited else anything))
                else:
                    active.append((branch, degree, self.value(branch.value)))
        for (first, _, one), (second, _, other) in combinations([each for each in active if each[1] == SURELY], 2):
            if sets.cannot_agree(one, other):
                self.conflicts.append((step.slot.name, first, second))
        if step.awaiting and self.settled[step.awaiting].there:
            return awaited
        values = [value for _, _, value in active if value.there]
        complete = bool(values) and all(value.there == SURELY for _, _, value in active)
        if not fact.optional:
            return sets.merged(SURELY, values if complete else [*values, anything])
        there = SURELY if complete and SURELY in holds.values() else MAYBE
        return sets.merged(there, values, any(value.awaited for value in values)) if values else NOTHING
