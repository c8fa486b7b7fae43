"""The few calculations that a test or a figure hangs on, found by following the trace through all that only picks."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from linerwise.explain.grounds import active_branches, deciding_tests
from linerwise.explain.phrases import sentence
from linerwise.explain.reasons import deciding_branches, reasoned_branches
from linerwise.explain.wording import Wording
from linerwise.explain.working import Working, branch_working, call_working
from linerwise.inference.values import FALSE, Numbers
from linerwise.language.expressions import (
    Arithmetic,
    Call,
    Compare,
    Function,
    Is,
    Items,
    Node,
    Number,
    Ref,
    Span,
    State,
    Where,
    children,
)
from linerwise.language.plan import Branch
from linerwise.units.measure import TOLERANCE


class Source(NamedTuple):
    """Where a value is worked out, in the `branch` that gives the fact `name`."""

    node: Node
    name: str
    branch: Branch | None


class Deciding:
    """Collects workings, each once, and after those that it uses."""

    def __init__(self, wording: Wording) -> None:
        self.wording, self.evaluation = wording, wording.evaluation
        self._found: dict[str, Working] = {}

    @property
    def workings(self) -> list[Working]:
        return list(self._found.values())

    def add_verdict(self, name: str) -> None:
        for branch in reasoned_branches(self.evaluation, name):
            for test in deciding_tests(self.evaluation, branch.condition):
                if isinstance(test, State) or (isinstance(test, Compare) and self._is_calculated(test.left)):
                    self._add_test(test)

    def add_finding(self, name: str) -> None:
        """For a note, or a fact that says whether a check passes."""
        slots = self.evaluation.plan.slots
        for branch in deciding_branches(self.evaluation, name):
            for test in deciding_tests(self.evaluation, branch.condition):
                if isinstance(test, Is) and slots[test.fact.name].subject == slots[name].subject != "":
                    self.add_finding(test.fact.name)
                elif isinstance(test, Compare) and any(map(self._is_calculated, children(test))):
                    self._add_test(test)

    def add_figure(self, name: str, limit: str = "") -> None:
        if not isinstance(self.evaluation.fact(name), Numbers):
            self.add_finding(name)
        elif self._is_calculated(Ref(name)):
            self._add_test(Compare("<=", Ref(name), Ref(limit))) if limit else self._add(Source(Ref(name), "", None))

    def _add_test(self, test: Node) -> None:
        if isinstance(test, State):
            call = self._source(Source(test.fact, "", None))
            if isinstance(call.node, Call) and self.wording.outside_validity(call.node):
                self._add(call)
            return
        right, left = (self._add(Source(side, "", None)) for side in reversed(children(test)))
        if (key := left or right) and isinstance(test, Compare):
            own, place = self._found[key], 0 if left else 1
            low, high = self.evaluation.number(children(test)[place])[:2]
            # The result takes the figures that tell it from its limit, unless it is only one end of what is compared.
            result = own.result if own.checks or low != high else self.wording.sides(test)[place]
            checks = own.checks or (f"{sentence(self.wording.test(test))}.",)
            self._found[key] = replace(own, checks=checks, result=result)

    def _picked(self, node: Node) -> Node | None:
        """The one operand whose value it takes. Of a range, that is its worse end, if it has one."""
        number = self.evaluation.number
        if isinstance(node, Where):
            return node.value
        if isinstance(node, Span):
            return node.high if math.isfinite(number(node.high).high) else node.low
        if not isinstance(node, Function) or node.name == "round_up" or number(node).present is FALSE:
            return None
        whole = float(number(node).high)
        given = (each for each in node.operands if number(each).present is not FALSE)
        return next((each for each in given if math.isclose(number(each).high, whole, rel_tol=TOLERANCE)), None)

    def _source(self, at: Source) -> Source:
        while True:
            if isinstance(at.node, Ref) and len(branches := active_branches(self.evaluation, at.node.name)) == 1:
                at = Source(branches[0].value, at.node.name, branches[0])
            elif picked := self._picked(at.node):
                at = at._replace(node=picked)
            elif isinstance(at.node, Call) and (only := self._only_item(at.node)):
                at = at._replace(node=only)
            else:
                return at

    def _only_item(self, call: Call) -> Node | None:
        """A mean of one value is that value."""
        lists = [node.operands for _, node in call.arguments if isinstance(node, Items)]
        whole = self.evaluation.number(call)
        same = (
            item
            for item, *others in lists
            if not others and math.isclose(self.evaluation.number(item).high, whole.high, rel_tol=TOLERANCE)
        )
        return next(same, None)

    def _inner(self, at: Source) -> Iterator[Source]:
        """What a step uses. All the values that it rounds or picks from are worth showing."""
        for part in [node for _, node in at.node.arguments] if isinstance(at.node, Call) else children(at.node):
            is_open_choice = isinstance(part, Items) or (isinstance(part, Function) and isinstance(at.node, Function))
            yield from (at._replace(node=each) for each in (children(part) if is_open_choice else [part]))

    def _is_calculated(self, node: Node) -> bool:
        at = self._source(Source(node, "", None))
        if isinstance(at.node, Call):
            return self.evaluation.number(at.node).present is not FALSE and not self.evaluation.number(at.node).awaited
        is_step = isinstance(at.node, Arithmetic | Function)
        return is_step and any(self._is_calculated(each.node) for each in self._inner(at))

    def _meaning(self, node: Node) -> str:
        at = self._source(Source(node, "", None))
        if isinstance(at.node, Number) and at.node.parameter:
            return self.wording.named(self.evaluation.plan.rules.parameters[at.node.parameter].label)
        if isinstance(at.node, Call) and not at.name:
            return self.wording.named(at.node.calculator.replace("_", " "))
        name = at.node.name if isinstance(at.node, Ref) else at.name
        return self.wording.named(self.wording.label(name)) if name else ""

    def _add(self, start: Source, within: Branch | None = None) -> str:
        """The key of its working, if it has one. Arithmetic is shown once, for the whole of its rule."""
        at, working = self._source(start), None
        if not isinstance(at.node, Call | Arithmetic | Function):
            return ""
        for each in self._inner(at):
            self._add(each, at.branch)
        is_own = at.branch is not None and at.branch is not within
        if isinstance(at.node, Call):
            rule = at.branch.rule.id if at.branch else ""
            meanings = {name: self._meaning(node) for name, node in at.node.arguments}
            working = call_working(self.wording, at.node, rule, at.name if is_own else "", meanings)
        elif is_own and at.branch:
            working = branch_working(self.wording, at.name, at.branch)
        if working is None:
            return ""
        self._found.setdefault(working.numbers, working)
        return working.numbers
