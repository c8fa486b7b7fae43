"""A plan as z3 constraints over every site of exact values.

Calculators, and products of two facts, are left free within their signs and validity. So the model
allows more than the engine can do: what it cannot do is proved, and what it can must be confirmed.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache, reduce
from itertools import combinations
from typing import Any, NamedTuple

import z3

from linerwise.language import expressions as nodes
from linerwise.language.expressions import Node
from linerwise.language.model import YES, Fact
from linerwise.language.plan import Branch, Plan, Slot, Step
from linerwise.units.dates import DAY

Formula = Any
TRUE, FALSE = z3.BoolVal(True), z3.BoolVal(False)
BOOL, INT, REAL = z3.BoolSort(), z3.IntSort(), z3.RealSort()


class Term(NamedTuple):
    """A number, or a choice as its index; whether there is a value at all; and whether it waits for an answer.

    An awaited term has the value that the answer would give it, which only 'is given' cannot see."""

    value: Formula
    present: Formula = TRUE
    awaited: Formula = FALSE

    @property
    def given(self) -> Formula:
        return self.present if self.awaited is FALSE else all_of([self.present, negation(self.awaited)])


@lru_cache(maxsize=1024)
def exact(number: float) -> Formula:
    # Twelve figures, so that 12 in and 1 ft are the same number, as they are to the engine.
    return z3.RealVal(Fraction(f"{number:.12g}"))


def _joined(make: Any, parts: Sequence[Formula]) -> Formula:
    """z3.And and z3.Or spend most of a model's building time checking their arguments' sorts."""
    context = TRUE.ctx
    return z3.BoolRef(make(context.ref(), len(parts), (z3.Ast * len(parts))(*(part.ast for part in parts))), context)


def all_of(parts: Sequence[Formula]) -> Formula:
    parts = [part for part in parts if part is not TRUE]
    return _joined(z3.Z3_mk_and, parts) if len(parts) > 1 else parts[0] if parts else TRUE


def any_of(parts: Sequence[Formula]) -> Formula:
    if any(part is TRUE for part in parts):
        return TRUE
    parts = [part for part in parts if part is not FALSE]
    return _joined(z3.Z3_mk_or, parts) if len(parts) > 1 else parts[0] if parts else FALSE


def negation(part: Formula) -> Formula:
    if part is TRUE or part is FALSE:
        return FALSE if part is TRUE else TRUE
    return z3.BoolRef(z3.Z3_mk_not(TRUE.ctx.ref(), part.ast), TRUE.ctx)


def within_domain(fact: Fact, value: Formula) -> list[Formula]:
    if fact.choices:
        return [value >= 0, value < len(fact.choices)]
    ends = ((fact.low, value.__ge__), (fact.high, value.__le__)) if fact.type == "number" else ()
    return [bound(exact(end)) for end, bound in ends if math.isfinite(end)]


def _items(node: Node) -> tuple[Node, ...]:
    return node.operands if isinstance(node, nodes.Items) else (node,)


class Translation(ABC):
    """Nodes as z3 terms. A subclass concludes the facts."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.facts: dict[str, Term] = {}
        self._known: dict[Node, Any] = {}

    def _variable(self, sort: Any, *_meaning: Formula | str) -> Formula:
        """What the translation leaves free. A subclass may give the same one again for the same meaning."""
        return z3.FreshConst(sort)

    def _of_its_range(self, sort: Any, question: str, _term: Term) -> Formula:
        """Something that hangs on all that a term might be, which no one value of it tells."""
        return self._variable(sort, question)

    @abstractmethod
    def _assert(self, *formulas: Formula) -> None: ...

    def _free(self, fact: Fact, optional: bool | None = None) -> Term:
        value = self._variable(INT if fact.choices else REAL, "any value")
        self._assert(*within_domain(fact, value))
        if fact.measure and fact.measure.is_date:
            self._assert(value == z3.ToReal(self._variable(INT, "days", value)) * exact(DAY))
        may_be_absent = fact.optional if optional is None else optional
        return Term(value, self._variable(BOOL, "present") if may_be_absent else TRUE)

    def _input(self, slot: Slot) -> Term:
        term = self._free(slot.fact, slot.fact.may_be_none or bool(slot.gate and slot.fact.optional))
        return term._replace(awaited=self._variable(BOOL, "awaited")) if slot.fact.is_awaited else term

    def is_yes(self, name: str) -> Formula:
        return self.facts[name].value == list(self.plan.slots[name].fact.choices).index(YES)

    def _gate(self, slot: Slot) -> None:
        if slot.gate and slot.fact.optional:
            present, there = self.facts[slot.name].present, self.is_yes(slot.gate)
            self._assert(z3.Implies(present, there) if slot.fact.may_be_none else present == there)

    def _say_of(self, step: Step) -> dict[Branch, tuple[Formula, Term]]:
        """Where each rule is active, and what it gives."""
        awaiting, say = self._awaiting(step), {}
        for branch in step.branches:
            opposed = [negation(self.holds(other.condition)) for other in branch.overriders]
            active = all_of([any_of([self.holds(branch.condition), awaiting]), *opposed])
            say[branch] = active, self._result(branch.value, step.slot.fact)
        return say

    def _awaiting(self, step: Step) -> Formula:
        return self.holds(step.awaiting) if step.awaiting else FALSE

    def _concluded(self, step: Step, value: Formula, giving: Sequence[tuple[Formula, Term]]) -> Term:
        if not step.slot.fact.optional:
            return Term(value)
        waits = (all_of([gives, term.awaited]) for gives, term in giving if term.awaited is not FALSE)
        return Term(value, any_of([gives for gives, _ in giving]), any_of([self._awaiting(step), *waits]))

    def _result(self, node: Node, fact: Fact) -> Term:
        if isinstance(node, nodes.Choice):
            return Term(z3.IntVal(node.index))
        if isinstance(node, nodes.Unknown):
            return self._free(fact, False)._replace(awaited=TRUE if node.awaited else FALSE)
        # Members of a list share a range's node, but each may lie anywhere in it.
        return (
            self._term(node)._replace(awaited=self._awaited(node)) if isinstance(node, nodes.Span) else self.term(node)
        )

    def holds(self, node: Node) -> Formula:
        if node not in self._known:
            self._known[node] = self._condition(node)
        return self._known[node]

    def term(self, node: Node) -> Term:
        if node not in self._known:
            term = self._term(node)
            if not isinstance(node, nodes.Ref | nodes.Where):
                term = term._replace(awaited=self._awaited(node))
            self._known[node] = term
        found: Term = self._known[node]
        return found

    def _awaited(self, node: Node) -> Formula:
        parts = [part for _, part in node.arguments] if isinstance(node, nodes.Call) else nodes.children(node)
        terms = [self.term(each) for part in parts for each in _items(part)]
        waits = any_of([term.awaited for term in terms])
        if waits is not FALSE and isinstance(node, nodes.Function) and node.name in ("least", "greatest"):
            return all_of([waits, negation(any_of([term.given for term in terms]))])
        return waits

    def _condition(self, node: Node) -> Formula:
        match node:
            case nodes.Logic():
                return (all_of if node.operator == "and" else any_of)([self.holds(part) for part in node.operands])
            case nodes.Not():
                return negation(self.holds(node.operand))
            case nodes.Is():
                value, present, _ = self.facts[node.fact.name]
                return all_of(
                    [present, any_of([value == n for n in range(node.mask.bit_length()) if node.mask >> n & 1])]
                )
            case nodes.State():
                term = self.facts[node.fact.name]
                if node.state == "open":
                    state = self._of_its_range(BOOL, f"open {node.fact.name}", term)
                else:
                    state = term.given if node.state == "given" else all_of([term.present, term.awaited])
                return negation(state) if node.negated else state
            case nodes.Compare():
                left, right = self.term(node.left), self.term(node.right)
                method = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "=": "eq", "!=": "ne"}[node.operator]
                return all_of([left.present, right.present, getattr(left.value, f"__{method}__")(right.value)])
        raise TypeError(node)

    def _term(self, node: Node) -> Term:
        match node:
            case nodes.Ref():
                return self.facts[node.name]
            case nodes.Number():
                return Term(exact(node.value if math.isfinite(node.value) else math.copysign(1e100, node.value)))
            case nodes.Arithmetic():
                return self._arithmetic(node)
            case nodes.Span():
                low, high = self.term(node.low), self.term(node.high)
                value = self._variable(REAL, "between", low.value, high.value)
                between = (
                    z3.And(low.value <= value, value <= high.value),
                    z3.And(high.value <= value, value <= low.value),
                )
                self._assert(z3.Or(between))
                return Term(value, all_of([low.present, high.present]))
            case nodes.Where():
                term, holds = self.term(node.value), self.holds(node.condition)
                awaited = FALSE if term.awaited is FALSE else all_of([holds, term.awaited])
                if node.summed:
                    return Term(z3.If(holds, term.value, exact(0)), any_of([term.present, negation(holds)]), awaited)
                return Term(term.value, all_of([term.present, holds]), awaited)
            case nodes.Function() if node.name in ("lowest", "highest"):
                term = self.term(node.operands[0])
                end = self._of_its_range(REAL, " ".join([node.name, *sorted(nodes.facts_in(node))]), term)
                self._assert(end <= term.value if node.name == "lowest" else end >= term.value)
                return Term(end, term.present)
            case nodes.Function():
                return self._function(node.name, [self.term(part) for part in node.operands])
            case nodes.Call():
                return self._call(node)
        raise TypeError(node)

    def _arithmetic(self, node: nodes.Arithmetic) -> Term:
        left, right = self.term(node.left), self.term(node.right)
        present = all_of([left.present, right.present, *([right.value != 0] if node.operator == "/" else [])])
        if node.operator in "+-":
            return Term(left.value + right.value if node.operator == "+" else left.value - right.value, present)
        if isinstance(node.right, nodes.Number) or (node.operator == "*" and isinstance(node.left, nodes.Number)):
            return Term(left.value * right.value if node.operator == "*" else left.value / right.value, present)
        return Term(self._product(node.operator, left.value, right.value), present)

    def _product(self, operator: str, left: Formula, right: Formula) -> Formula:
        value = self._variable(REAL, operator, left, right)
        self._assert(z3.Implies(z3.And(left > 0, right > 0), value > 0))
        return value

    def _rounded_up(self, given: Formula, step: Formula) -> Formula:
        value = self._variable(REAL, "round_up", given, step)
        self._assert(z3.Implies(step > 0, z3.And(value >= given, value < given + step)))
        return value

    def _function(self, name: str, operands: list[Term]) -> Term:
        if name == "sum":
            return Term(
                z3.Sum([exact(0), *(term.value for term in operands)]), all_of([term.present for term in operands])
            )
        if name in ("least", "greatest"):

            def pick(first: Term, second: Term) -> Term:
                better = first.value <= second.value if name == "least" else first.value >= second.value
                keep = all_of([first.present, any_of([negation(second.present), better])])
                return Term(z3.If(keep, first.value, second.value), any_of([first.present, second.present]))

            return reduce(pick, operands) if operands else Term(exact(0), FALSE)
        given, step = operands
        return Term(self._rounded_up(given.value, step.value), all_of([given.present, step.present, step.value > 0]))

    def _call(self, node: nodes.Call) -> Term:
        calculator = self.plan.rules.calculators[node.calculator]
        meaning = [node.calculator, *(part for _, each in node.arguments for part in self._identity(each))]
        value = self._variable(REAL, *meaning)
        valid = [self.holds(limit) for limit in node.valid_when]
        for name, argument in node.arguments:
            arg = calculator.formula.args[name]
            for term in map(self.term, _items(argument)):
                valid.append(term.present)
                if arg.sign != "any" and (arg.shape == "number" or isinstance(argument, nodes.Items)):
                    valid.append(term.value > 0 if arg.sign == "positive" else term.value >= 0)
        # Only a calculator that describes its `outside` may fail within its stated validity.
        valid += [self._variable(BOOL, *meaning)] if calculator.outside else []
        if calculator.formula.out.sign != "any":
            self._assert(value > 0 if calculator.formula.out.sign == "positive" else value >= 0)
        return Term(value, all_of(valid))

    def _identity(self, argument: Node) -> list[Formula | str]:
        if isinstance(argument, nodes.Curve):
            return [repr(argument.points)]
        return [self.term(each).value for each in _items(argument)]


class Model(Translation):
    """Assuming `real_sites` leaves out refused sites, and gives no value to a fact that no rule concludes.

    Assuming `answered` leaves out sites with an awaited input."""

    def __init__(self, plan: Plan, goals: Iterable[str], timeout_ms: int) -> None:
        super().__init__(plan)
        self.solver = z3.SimpleSolver()
        self.solver.set(timeout=timeout_ms)
        self.hooks_empty = z3.FreshBool()
        self.active: dict[Branch, Formula] = {}
        self.gaps: dict[str, Formula] = {}
        self.conflicts: dict[tuple[str, Branch, Branch], Formula] = {}
        for slot in plan.inputs.values():
            self.facts[slot.name] = self._input(slot)
        self.answered = negation(any_of([term.awaited for term in self.facts.values()]))
        for slot in plan.inputs.values():
            self._gate(slot)
        for step in plan.steps_for([*goals, *(each.slot.name for each in plan.refusals)]):
            self._conclude(step)
        self.sites_valid = z3.FreshBool()
        for step in plan.refusals:
            self._assert(z3.Implies(self.sites_valid, negation(self.facts[step.slot.name].present)))
        self.real_sites = z3.And(self.hooks_empty, self.sites_valid)

    def _assert(self, *formulas: Formula) -> None:
        for formula in formulas:
            z3.Z3_solver_assert(TRUE.ctx.ref(), self.solver.solver, formula.ast)

    def _conclude(self, step: Step) -> None:
        fact, name = step.slot.fact, step.slot.name
        if not step.branches:
            self.facts[name] = self._free(fact)
            self._assert(z3.Implies(self.hooks_empty, negation(self.facts[name].present)))
            return
        say = self._say_of(step)
        self.active |= {branch: active for branch, (active, _) in say.items()}
        results = {branch: term for branch, (_, term) in say.items()}
        giving = {branch: all_of([self.active[branch], term.present]) for branch, term in results.items()}
        given = any_of(list(giving.values()))
        if len(results) == 1 and fact.optional:
            value = results[step.branches[0]].value
        else:
            # Where rules clash, any of their values; where none applies, any value at all.
            value, anything = z3.FreshInt() if fact.choices else z3.FreshReal(), self._free(fact, False).value
            options = [all_of([giving[branch], value == term.value]) for branch, term in results.items()]
            self._assert(any_of([*options, all_of([negation(given), value == anything])]))
        if fact.prevails:
            # A pack may add a rule that gives the prevailing choice.
            added = all_of([z3.FreshBool(), negation(self.hooks_empty)])
            value = z3.If(added, list(fact.choices).index(fact.prevails), value)
        self.facts[name] = self._concluded(step, value, [(giving[each], term) for each, term in results.items()])
        if not fact.optional:
            self.gaps[name] = negation(given)
        for first, second in combinations(step.branches, 2):
            settled = first in second.overriders or second in first.overriders or first.value is second.value
            if not settled and not any(isinstance(branch.value, nodes.Unknown) for branch in (first, second)):
                constants = isinstance(first.value, nodes.Choice) and isinstance(second.value, nodes.Choice)
                differ = TRUE if constants else results[first].value != results[second].value
                self.conflicts[name, first, second] = all_of([giving[first], giving[second], differ])

    def solve(self, *formulas: Formula) -> tuple[Formula, Any]:
        """sat, unsat or unknown; and the model, if sat."""
        self.solver.push()
        try:
            self._assert(*formulas)
            outcome = self.solver.check()
            return outcome, self.solver.model() if outcome == z3.sat else None
        finally:
            self.solver.pop()
