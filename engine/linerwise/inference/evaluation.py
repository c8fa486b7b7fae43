"""The evaluator: one pass over a plan, for one site or a column of them. What it keeps is the trace."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import combinations
from typing import Any, NamedTuple, cast

import numpy as np

from linerwise.calculators.declare import Arg
from linerwise.errors import Problem
from linerwise.inference import intervals
from linerwise.inference.calls import Argument, call_where, sign_holds
from linerwise.inference.domains import awaited, bits_of, left_out, no_value, only_choice, whole_domain
from linerwise.inference.values import (
    FALSE,
    NAN,
    NO_NUMBER,
    OPEN,
    TRUE,
    Choices,
    Column,
    Numbers,
    Series,
    Truth,
    Value,
    anywhere,
    both,
    certain,
    choose,
    conjoin,
    disjoin,
    either,
    is_given,
    is_open,
    opposite,
    select,
    truth,
)
from linerwise.language import expressions as nodes
from linerwise.language.expressions import Node
from linerwise.language.loader import jurisdictions
from linerwise.language.model import NO, NOTE, YES, Fact
from linerwise.language.plan import Branch, Plan, Slot, Step


class Outcome(NamedTuple):
    """A branch that is active for some site, or may be, and the value that it gives."""

    branch: Branch
    active: Truth
    value: Value


class Conflict(NamedTuple):
    fact: str
    first: Branch
    second: Branch
    rows: Column

    def problem(self) -> Problem:
        # The rule to change is the topmost: a user's, else a shipped pack's.
        shipped = ("", *jurisdictions())
        one, other = sorted((self.first.rule, self.second.rule), key=lambda rule: (rule.pack in shipped, not rule.pack))
        cause = (
            f"gives {self.fact} one value and rule {other.id} ({other.location}) gives it another. "
            f"Add 'overrides: {other.id}' to it, or narrow a condition."
        )
        return Problem(cause, one.id, one.location)


class Evaluation:
    """`answers` holds the inputs that were given, and any fact that a rule case supposes.

    With `goals`, only what they depend on is worked out at once. The rest, and any note, waits to be read."""

    columnar = True

    def __init__(self, plan: Plan, answers: Mapping[str, Value], goals: Iterable[str] | None = None) -> None:
        self.plan = plan
        self.answers = answers
        self.values: dict[str, Value] = dict(answers)
        self.outcomes: dict[str, list[Outcome]] = {}
        self.conflicts: list[Conflict] = []
        self._known: dict[Node, Any] = {}
        self._signs: dict[tuple[str, tuple[Node, ...]], Truth] = {}
        self._quiet = False
        for slot in plan.behind_gates:
            if slot.name in answers:
                self.values[slot.name] = self._gated(slot, answers[slot.name])
        # Each input that takes its value from a fact, in some row.
        self.narrowed: dict[str, str] = {}
        for slot, source, read in plan.narrowings:
            if not read.isdisjoint(answers):
                self._narrow(slot, source)
        self._infer(plan.findings if goals is None else plan.steps_for(goals))

    def _narrow(self, slot: Slot, source: str) -> None:
        own, bounds = cast(Numbers, self.fact(slot.name)), self.fact(source)
        rows = conjoin(bounds.present.sure, conjoin(own.low <= slot.fact.low, own.high >= slot.fact.high))
        if anywhere(rows):
            self.values[slot.name], self.narrowed[slot.name] = choose(rows, bounds._replace(present=TRUE), own), source

    def _infer(self, steps: Iterable[Step]) -> None:
        self._quietly(self._take, steps)

    def _quietly(self, work: Callable[..., Any], *arguments: Any) -> Any:
        """Overflow and NaN are expected of open ranges. Silencing NumPy is dear, so it is done once, outermost."""
        if self._quiet:
            return work(*arguments)
        self._quiet = True
        try:
            with np.errstate(all="ignore"):
                return work(*arguments)
        finally:
            self._quiet = False

    def _take(self, steps: Iterable[Step]) -> None:
        for step in steps:
            name, fact = step.slot.name, step.slot.fact
            if name in self.answers:
                self.outcomes[name] = []
                continue
            outcomes = self.outcomes[name] = self._outcomes(step)
            value = union(fact, outcomes, self.covered(step) if outcomes else FALSE)
            if step.awaiting and (waits := self.holds(step.awaiting)) is not FALSE:
                value = choose(waits.maybe, awaited(fact), value)
            self.values[name] = value
            if len(outcomes) > 1:
                self._find_conflicts(name, outcomes)

    def fact(self, name: str) -> Value:
        value = self.values.get(name)
        if value is None:
            if name in self.plan.steps:
                needed = [self.plan.steps[name]] if name.startswith(NOTE) else self.plan.steps_for([name])
                self._infer([step for step in needed if step.slot.name not in self.values])
                return self.values[name]
            slot = self.plan.slots[name]
            value = self.values[name] = self._gated(slot, left_out(slot.fact))
        return value

    def _gated(self, slot: Slot, value: Value) -> Value:
        """No answer is awaited about a thing that is not there."""
        if not slot.gate or value.awaited is np.False_:
            return value
        shut = cast(Choices, self.fact(slot.gate)).bits == _bit_of(self.plan.slots[slot.gate].fact, NO)
        return choose(conjoin(shut, value.awaited), no_value(slot.fact), value)

    def is_yes(self, name: str) -> Column:
        """The rows where a yes/no fact is surely yes."""
        return cast(Choices, self.fact(name)).bits == _bit_of(self.plan.slots[name].fact, YES)

    def holds(self, node: Node) -> Truth:
        state: Truth = self._known.get(node) or self._work_out(node)
        return state

    def number(self, node: Node) -> Numbers:
        value: Numbers = self._known.get(node) or self._work_out(node)
        return value

    def of(self, node: Node) -> Any:
        return self._known.get(node) or self._work_out(node)

    def _work_out(self, node: Node) -> Any:
        kind = type(node)
        known = _WORKINGS[kind](self, node) if self._quiet else self._quietly(_WORKINGS[kind], self, node)
        # A column's comparison is quicker to repeat than to keep: fresh memory is the main cost.
        if kind is not nodes.Compare or not known.maybe.ndim:
            self._known[node] = known
        return known

    def covered(self, step: Step) -> Truth:
        """Whether some rule applies, which is certain for a fact that is not optional."""
        return self.any_applies(step.branches) if step.slot.fact.optional else TRUE

    def _outcomes(self, step: Step) -> list[Outcome]:
        outcomes = []
        unopposed: dict[tuple[Branch, ...], Truth] = {}
        for branch in step.branches:
            active = self.holds(branch.condition)
            if active is FALSE:
                continue
            if branch.overriders:
                if branch.overriders not in unopposed:
                    unopposed[branch.overriders] = opposite(self.any_applies(branch.overriders))
                active = both(active, unopposed[branch.overriders])
            if active is TRUE or anywhere(active.maybe):
                outcomes.append(Outcome(branch, active, self._value(branch.value, step.slot.fact)))
        return outcomes

    def any_applies(self, branches: Iterable[Branch]) -> Truth:
        result = FALSE
        for branch in branches:
            result = either(result, self.holds(branch.condition))
            if result is TRUE:
                break
        return result

    def _value(self, node: Node, fact: Fact) -> Value:
        if type(node) is nodes.Choice:
            return only_choice(fact, node.index)
        if type(node) is nodes.Unknown:
            return awaited(fact) if node.awaited else whole_domain(fact)
        value: Value = self.of(node)
        return value

    def _find_conflicts(self, name: str, outcomes: Sequence[Outcome]) -> None:
        sure = [outcome.active.sure for outcome in outcomes]
        if all(rows.ndim for rows in sure):
            overlap = bool(sum(map(np.count_nonzero, sure)) > np.count_nonzero(reduce(np.logical_or, sure)))
        else:
            overlap = sum(map(anywhere, sure)) > 1
        for first, second in combinations(outcomes, 2) if overlap else ():
            if first.branch.value is not second.branch.value:
                rows = conjoin(conjoin(first.active.sure, second.active.sure), differ(first.value, second.value))
                if anywhere(rows):
                    self.conflicts.append(Conflict(name, first.branch, second.branch, rows))

    def _ref(self, node: nodes.Ref) -> Value:
        value = self.fact(node.name)
        if node.guarded and value.present is not FALSE and value.present is not TRUE:
            return value._replace(present=truth(value.present.maybe, value.present.maybe))
        return value

    def _logic(self, node: nodes.Logic) -> Truth:
        combine, result, final = (both, TRUE, FALSE) if node.operator == "and" else (either, FALSE, TRUE)
        for operand in node.operands:
            part: Truth = self._known.get(operand) or self._work_out(operand)
            if part is final:
                return final
            result = combine(result, part)
        return result

    def _state(self, node: nodes.State) -> Truth:
        value = self.fact(node.fact.name)
        if node.state == "given":
            state = is_given(value)
        else:
            state = certain(is_open(value) if node.state == "open" else value.awaited)
        return opposite(state) if node.negated else state

    def _where(self, node: nodes.Where) -> Numbers:
        condition = self.holds(node.condition)
        return intervals.only_where(
            NO_NUMBER if condition is FALSE else self.number(node.value), condition, node.summed
        )

    def _call(self, node: nodes.Call) -> Numbers:
        arguments: dict[str, Argument] = {name: self.of(argument) for name, argument in node.arguments}
        formula, valid = self.plan.rules.calculators[node.calculator].formula, TRUE
        for limit in node.valid_when:
            valid = both(valid, self.holds(limit))
        for name, argument in node.arguments:
            if type(argument) is nodes.Items and argument.operands:
                valid = both(valid, self._signs_hold(formula.args[name], argument.operands))
            else:
                valid = both(valid, sign_holds(formula.args[name], arguments[name]))
        return call_where(valid, formula, arguments)

    def _signs_hold(self, arg: Arg, items: tuple[Node, ...]) -> Truth:
        """The list for one member is often that for the member before, and one item more."""
        held = self._signs.get((arg.sign, items))
        if held is None:
            earlier = self._signs_hold(arg, items[:-1]) if items[1:] else TRUE
            held = self._signs[arg.sign, items] = both(earlier, sign_holds(arg, self.number(items[-1])))
        return held


# A choice and `unknown` have a value only as the result of a rule.
_WORKINGS: Mapping[type, Callable[[Evaluation, Any], Any]] = {
    nodes.Ref: Evaluation._ref,
    nodes.Logic: Evaluation._logic,
    nodes.State: Evaluation._state,
    nodes.Where: Evaluation._where,
    nodes.Call: Evaluation._call,
    nodes.Is: lambda run, node: is_among(run.fact(node.fact.name), node.mask),
    nodes.Not: lambda run, node: opposite(run.holds(node.operand)),
    nodes.Compare: lambda run, node: intervals.compare(node.operator, run.number(node.left), run.number(node.right)),
    nodes.Arithmetic: lambda run, node: intervals.arithmetic(
        node.operator, run.number(node.left), run.number(node.right)
    ),
    nodes.Function: lambda run, node: intervals.function(node.name, [run.number(each) for each in node.operands]),
    nodes.Span: lambda run, node: intervals.span(run.number(node.low), run.number(node.high)),
    nodes.Items: lambda run, node: [run.number(each) for each in node.operands],
    nodes.Number: lambda _, node: Numbers(point := np.float64(node.value), point),
    nodes.Curve: lambda _, node: Series(np.array(node.points)),
}


@lru_cache(maxsize=256)
def _bit_of(fact: Fact, choice: str) -> Column:
    return bits_of(fact, [choice])


def is_among(value: Any, mask: int) -> Truth:
    if not value.bits.ndim and value.present is TRUE:
        bits = int(value.bits)
        return FALSE if not bits & mask else OPEN if bits & ~mask else TRUE
    inside = value.bits & mask
    maybe = inside != 0
    return truth(conjoin(conjoin(maybe, inside == value.bits), value.present.sure), maybe)


def differ(first: Value, second: Value) -> Column:
    """The rows where two values cannot be the same."""
    if isinstance(first, Numbers) and isinstance(second, Numbers):
        return intervals.compare("!=", first, second).sure
    return conjoin(
        cast(Choices, first).bits & cast(Choices, second).bits == 0, both(first.present, second.present).sure
    )


def union(fact: Fact, outcomes: Sequence[Outcome], covered: Truth) -> Value:
    """Every value that a rule which may be active gives.

    A fact that is not optional always has a value: where its rules leave it none, it is unknown.
    """
    if not outcomes:
        return no_value(fact) if fact.optional else whole_domain(fact)
    if len(outcomes) == 1 and outcomes[0].active is TRUE:
        only = outcomes[0].value
        if fact.optional or (only.present is TRUE and only.awaited is np.False_):
            return only
    if fact.choices and not fact.optional and all(outcome.value.present is TRUE for outcome in outcomes):
        bits = _any_of([outcome.active.maybe for outcome in outcomes], [outcome.value for outcome in outcomes])
        return Choices(select(unknown, whole_domain(fact)[0], bits) if anywhere(unknown := bits == 0) else bits)
    given, lacking, waiting = np.False_, np.False_, np.False_
    masks = []
    for _, active, value in outcomes:
        masks.append(conjoin(active.maybe, value.present.maybe))
        given = disjoin(given, masks[-1])
        if value.awaited is not np.False_ and fact.optional:
            waiting = disjoin(waiting, conjoin(active.maybe, value.awaited))
        if value.present is not TRUE:
            lacking = disjoin(lacking, conjoin(active.maybe, ~value.present.sure))
    values = [outcome.value for outcome in outcomes]
    if fact.optional:
        present = truth(conjoin(conjoin(covered.sure, given), ~lacking), given)
        if all(o.active.sure is o.active.maybe and o.value.present.sure is o.value.present.maybe for o in outcomes):
            present = truth(given, given)
    else:
        present, unknown = TRUE, disjoin(~given, lacking)
        if anywhere(unknown):
            masks.append(unknown)
            values.append(whole_domain(fact))
    if present is FALSE:
        return no_value(fact)
    if fact.choices:
        return Choices(_any_of(masks, values), present, waiting)
    return Numbers(*_hull(masks, cast(list[Numbers], values)), present, waiting)


def _any_of(masks: Sequence[Column], values: Sequence[Value]) -> Column:
    bits = (
        (mask.view(np.uint8) if mask.ndim else mask) * cast(Choices, value).bits
        for mask, value in zip(masks, values, strict=True)
    )
    return reduce(np.bitwise_or, bits)


def _hull(masks: Sequence[Column], values: Sequence[Numbers]) -> tuple[Column, Column]:
    if len(values) == 1:
        return values[0].low, values[0].high
    low = reduce(np.fmin, (select(mask, value.low, NAN) for mask, value in zip(masks, values, strict=True)))
    high = reduce(np.fmax, (select(mask, value.high, NAN) for mask, value in zip(masks, values, strict=True)))
    return low, high if anywhere(low < high) else low
