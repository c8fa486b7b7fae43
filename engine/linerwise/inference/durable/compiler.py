"""A plan, compiled to durable-rules rulesets.

Every fact, and every value or condition that a test reads, is an item. Each condition becomes rules that
join items' messages: one matches where it surely holds, one where it may. Items are settled level by
level, by closing rules of ever lower priority, so that 'no rule applies' is only concluded once all
that could have matched has. A settled item is asserted, which sets off the next matches.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from linerwise.inference.durable.adapter import (
    MOST_CHANNELS,
    MOST_JOINED,
    MOST_READERS,
    MOST_RULES,
    NO_MATCH,
    Network,
    across,
    ordinal,
)
from linerwise.inference.durable.sets import MAYBE, NEVER, SURELY, above, below
from linerwise.language import expressions as nodes
from linerwise.language.expressions import Node, children
from linerwise.language.plan import Plan

Item = str | Node
Pattern = tuple[Item, list[Any], int]
CLOSE = "close"

# For `left OP right`: left's end, the test, right's end and which way its tolerance widens it.
_SURELY = {"<": ("high", "$lt", "low", below), "<=": ("high", "$lte", "low", above)}
_SURELY |= {">": ("low", "$gt", "high", above), ">=": ("low", "$gte", "high", below)}
_OTHER_END = {"low": "high", "high": "low"}
CONDITIONS = (nodes.Logic, nodes.Not, nodes.Compare, nodes.Is, nodes.State)


@dataclass
class Stage:
    """As much of the plan as fits one ruleset. `channels` lists the messages that carry each item."""

    rules: dict[str, Any] = field(default_factory=dict)
    matches: dict[str, tuple[Node, int]] = field(default_factory=dict)
    closes: dict[str, list[Item]] = field(default_factory=dict)
    channels: dict[Item, list[int]] = field(default_factory=lambda: defaultdict(list))
    absence_matters: set[Item] = field(default_factory=set)
    network: Network | None = None
    _load: dict[int, int] = field(default_factory=dict)

    def has_room_for(self, alternatives: list[list[Node]]) -> bool:
        """Each alternative is a rule for 'surely' and one for 'maybe', and a test reads at most two messages."""
        channels = len(self._load) + 4 * sum(map(len, alternatives))
        return len(self.rules) + 2 * len(alternatives) < MOST_RULES and channels < MOST_CHANNELS

    def channel(self, item: Item, readers: int) -> int:
        own = self.channels[item]
        if not own or self._load[own[-1]] + readers > MOST_READERS:
            own.append(len(self._load) + 1)
            self._load[own[-1]] = 0
        self._load[own[-1]] += readers
        return own[-1]


class Compiled:
    def __init__(self, plan: Plan, goals: frozenset[str] | None) -> None:
        self.plan = plan
        self.levels: dict[Item, int] = {}
        self.alternatives: dict[Node, list[list[Node]]] = {}
        for step in plan.steps.values() if goals is None else plan.steps_for(goals):
            self.levels[step.slot.name] = 1 + max(map(self._level, step.nodes), default=0)
        self.stages = [Stage()]
        for item in sorted((item for item, level in self.levels.items() if level), key=self.levels.__getitem__):
            self._place(item)
        for stage in self.stages:
            stage.network = Network(stage.rules) if stage.rules else None

    def _level(self, item: Item) -> int:
        if isinstance(item, str):
            return self.levels.setdefault(item, 0)
        if isinstance(item, nodes.Ref):
            return self._level(item.name)
        if not children(item) and not isinstance(item, (*CONDITIONS, nodes.Function)):
            return 0
        if item not in self.levels:
            read: list[Item] = list(children(item))
            if isinstance(item, CONDITIONS) and not isinstance(item, nodes.Not):
                self.alternatives[item] = _alternatives(item)
                read = [part for tests in self.alternatives[item] for test in tests for part in _reads(test)]
            self.levels[item] = 1 + max(map(self._level, read), default=0)
        return self.levels[item]

    def _place(self, item: Item) -> None:
        alternatives = [] if isinstance(item, str) else self.alternatives.get(item, [])
        if not self.stages[-1].has_room_for(alternatives):
            self.stages.append(Stage())
        stage, level = self.stages[-1], self.levels[item]
        closer = f"{CLOSE}{level}"
        if closer not in stage.rules:
            stage.rules[closer] = {"pri": len(stage.closes) + 1, "all": [{"m": {"n": stage.channel(CLOSE, 1)}}]}
        stage.closes.setdefault(closer, []).append(item)
        # "dist": 0 lets one message fill two places of a join, as both ends of a band need.
        for tests in alternatives:
            for degree in (SURELY, MAYBE):
                assert not isinstance(item, str)
                stage.matches[f"r{len(stage.rules)}"] = (item, degree)
                stage.rules[f"r{len(stage.rules)}"] = {"dist": 0, "all": self._join(stage, tests, degree)}

    def _join(self, stage: Stage, tests: list[Node], degree: int) -> list[Any]:
        join: list[Any] = []
        for test in tests:
            for item, constraints, readers in self._patterns(test, degree, f"m{len(join)}"):
                if isinstance(test, nodes.State) and (test.negated or test.state == "open"):
                    stage.absence_matters.add(item)
                join.append({f"m{len(join)}": {"$and": [{"n": stage.channel(item, readers)}, *constraints]}})
        return join or [{"m": {"n": stage.channel(CLOSE, 1)}}]

    def _patterns(self, test: Node, degree: int, first_name: str) -> Iterator[Pattern]:
        there = {"$gte": {"there": degree}}
        if isinstance(test, nodes.State) and test.state != "given":
            yield test.fact.name, [{test.state: int(not test.negated)}], 1
        elif isinstance(test, nodes.State):
            absent = {"given": NEVER} if degree == SURELY else {"$lte": {"given": MAYBE}}
            yield test.fact.name, [absent if test.negated else {"$gte": {"given": degree}}], 1
        elif isinstance(test, nodes.Is):
            places = range(len(self.plan.slots[test.fact.name].fact.choices))
            wanted = [{f"c{place}": 1} for place in places if test.mask >> place & 1] or [NO_MATCH]
            others = [{f"c{place}": 0} for place in places if not test.mask >> place & 1]
            some = [wanted[0] if len(wanted) == 1 else {"$or": wanted}]
            yield (
                test.fact.name,
                [there, *(others if degree == SURELY else some)],
                1 if degree == SURELY else len(wanted),
            )
        elif isinstance(test, nodes.Compare) and test.operator in _SURELY:
            end, sign, other_end, widen = _SURELY[test.operator]
            if degree == MAYBE:
                end, other_end = _OTHER_END[end], _OTHER_END[other_end]
            if isinstance(test.right, nodes.Number):
                yield _item(test.left), [there, {sign: {end: ordinal(widen(test.right.value))}}], 1
            else:
                yield _item(test.right), [there], 1
                yield _item(test.left), [there, *across(sign, end, first_name, f"{other_end}_{widen.__name__}")], 1
        else:
            yield test, [there], 1


def _item(node: Node) -> Item:
    return node.name if isinstance(node, nodes.Ref) else node


def _is_plain(test: Node) -> bool:
    return isinstance(test, nodes.Is | nodes.State) or (isinstance(test, nodes.Compare) and test.operator in _SURELY)


def _reads(test: Node) -> list[Item]:
    return [_item(part) for part in children(test)] if _is_plain(test) else [test]


def _alternatives(node: Node) -> list[list[Node]]:
    """The condition as an 'or' of 'and's. A part that is neither plain nor an 'and' is an item of its own."""
    if isinstance(node, nodes.Compare) and node.operator == "=":
        return [[nodes.Compare("<=", node.left, node.right), nodes.Compare(">=", node.left, node.right)]]
    if isinstance(node, nodes.Compare) and node.operator == "!=":
        return [[nodes.Compare("<", node.left, node.right)], [nodes.Compare(">", node.left, node.right)]]
    if not isinstance(node, nodes.Logic):
        return [[node]]
    if node.operator == "or":
        return [[part] for part in node.operands]
    tests, most = list(node.operands), MOST_JOINED // 2
    while len(tests) > most:
        tests = [nodes.Logic("and", tuple(tests[start : start + most])) for start in range(0, len(tests), most)]
    return [tests]


@lru_cache(maxsize=24)
def compiled(plan: Plan, goals: frozenset[str] | None) -> Compiled:
    return Compiled(plan, goals)
