"""One side of a comparison as z3 terms, sharing the site and all that is left free with the other.

Where both sides leave a value open, or call a calculator on the same numbers, they get the same variable. So the two
differ only as their rules do.
"""

from collections import defaultdict
from collections.abc import Collection, Hashable, Mapping
from contextlib import suppress
from fractions import Fraction
from operator import eq, ge, le
from typing import Any

import numpy as np
import z3

from linerwise.audit.leniency.plans import following
from linerwise.audit.smt import FALSE, INT, TRUE, Formula, Term, Translation, all_of, exact, within_domain
from linerwise.calculators import declare
from linerwise.language import expressions as nodes
from linerwise.language.model import Fact
from linerwise.language.plan import Plan, Step

_OF_ONE_FACT = ("any value", "present", "awaited", "between")
Arguments = list[tuple[Formula, declare.Trend]]


class Shared:
    """What is known of each fact's free variables. `formulas` are exact but not linear, so are used only at need."""

    def __init__(self) -> None:
        # What B surely allows, it allows whatever its open values are. So they may be taken to be the worst, or A's.
        self.follows = z3.FreshBool()
        self.bounds: dict[str, list[Formula]] = defaultdict(list)
        self.formulas: dict[str, list[Formula]] = defaultdict(list)
        # The terms are kept too, since z3 gives a freed term's number to another.
        self.variables: dict[Hashable, tuple[Formula, object]] = {}
        self.calls: dict[Hashable, list[tuple[Arguments, Term]]] = defaultdict(list)
        self.ranges: dict[str, list[tuple[Term, Formula]]] = defaultdict(list)
        self.rounded: dict[Fraction, dict[int, tuple[Formula, Formula]]] = defaultdict(dict)


class _Rational(np.lib.mixins.NDArrayOperatorsMixin):
    """Runs a calculator on z3 terms, as far as it only adds, multiplies and divides."""

    def __init__(self, term: Formula) -> None:
        self.term = term

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **_: Any) -> "_Rational":
        operator = {"add": "add", "subtract": "sub", "multiply": "mul", "divide": "truediv"}.get(ufunc.__name__)
        if operator is None:
            raise TypeError(ufunc.__name__)
        left, right = (each.term if isinstance(each, _Rational) else exact(float(each)) for each in operands)
        return _Rational(getattr(left, f"__{operator}__")(right))


def _constant(term: Formula) -> Formula | None:
    plain = z3.simplify(term)
    return plain if z3.is_rational_value(plain) else None


def _no_greater(first: Arguments, second: Arguments) -> Formula:
    """Where the trends say that the first's result is no greater."""
    tests = {declare.RISES: le, declare.FALLS: ge}
    return all_of([tests.get(trend, eq)(one, other) for (one, trend), (other, _) in zip(first, second, strict=True)])


class Twin(Translation):
    """It concludes the `goals`, and takes each fact outside `own` from the side that it is `like`."""

    never = FALSE

    def __init__(
        self,
        plan: Plan,
        shared: Shared,
        goals: Collection[str],
        like: "Twin | None" = None,
        own: Collection[str] = (),
        supposed: Mapping[str, Term] | None = None,
    ) -> None:
        super().__init__(plan)
        self.shared, self.goals, self._concluding = shared, goals, ""
        self._leader = like if supposed is None else None
        taken = {name: term for name, term in (like.facts if like else {}).items() if name not in own}
        self.facts |= {name: term for name, term in taken.items() if name in plan.slots} | dict(supposed or {})
        for slot in plan.inputs.values():
            self._concluding = slot.shares or slot.name
            if slot.name not in self.facts or slot.shares:
                self.facts[slot.name] = self._input(slot)
        for slot in plan.inputs.values():
            self._concluding = slot.name
            self._gate(slot)
        for step in plan.steps_for(goals):
            if step.slot.name not in self.facts:
                self._concluding = step.slot.name
                self.facts[step.slot.name] = self._conclude(step)

    def _assert(self, *formulas: Formula) -> None:
        self.shared.bounds[self._concluding] += formulas

    def _assert_exactly(self, formula: Formula) -> None:
        self.shared.formulas[self._concluding].append(formula)

    def _variable(self, sort: Any, *meaning: Formula | str) -> Formula:
        parts = tuple(each if isinstance(each, str) else each.get_id() for each in meaning)
        key = (sort.kind(), self._concluding if parts[0] in _OF_ONE_FACT else "", parts)
        if key not in self.shared.variables:
            self.shared.variables[key] = z3.FreshConst(sort), meaning
        return self.shared.variables[key][0]

    def _of_its_range(self, sort: Any, question: str, term: Term) -> Formula:
        """Where two ranges differ, so can their terms. So it is safe to take equal terms for equal ranges."""
        answer = self._variable(sort, question, term.value, term.present)
        for other, its_answer in self.shared.ranges[question]:
            alike = all_of([term.present == other.present, z3.Implies(term.present, term.value == other.value)])
            self._assert(z3.Implies(alike, answer == its_answer))
        self.shared.ranges[question].append((term, answer))
        return answer

    def _free(self, fact: Fact, optional: bool | None = None) -> Term:
        term = super()._free(fact, optional)
        if self._leader and fact.prevails and not fact.question:
            worst = list(fact.choices).index(fact.prevails)
            return term._replace(value=z3.If(self.shared.follows, worst, term.value))
        led = self._leader.facts.get(self._concluding) if self._leader and not fact.question else None
        if led is None or led.value.sort() != term.value.sort():
            return term
        follows = all_of([self.shared.follows, led.present, *within_domain(fact, led.value)])
        return term._replace(value=z3.If(follows, led.value, term.value))

    def _conclude(self, step: Step) -> Term:
        """Exact values that differ are an error, which gives no answer. An open value takes in any other."""
        say = self._say_of(step)
        ordered = sorted(
            say, key=lambda branch: (isinstance(branch.value, nodes.Unknown), isinstance(branch.value, nodes.Span))
        )
        giving = [(all_of([say[branch][0], say[branch][1].present]), say[branch][1]) for branch in ordered]
        fact = step.slot.fact
        value = giving[0][1].value if giving and fact.optional else self._free(fact, False).value
        for gives, term in giving:
            value = term.value if gives is TRUE else value if value is term.value else z3.If(gives, term.value, value)
        return self._concluded(step, value, giving)

    def _keep_trends(self, function: str, arguments: Arguments, result: Term) -> None:
        """Ties a result to those of the same function for the same fact, on either side."""
        earlier = self.shared.calls[self._concluding, function, len(arguments)]
        for others, other in earlier:
            same = all_of([one == theirs for (one, _), (theirs, _) in zip(arguments, others, strict=True)])
            both = all_of([result.present, other.present])
            self._assert(
                z3.Implies(same, result.value == other.value),
                z3.Implies(all_of([both, _no_greater(arguments, others)]), result.value <= other.value),
                z3.Implies(all_of([both, _no_greater(others, arguments)]), other.value <= result.value),
            )
        earlier.append((arguments, result))

    def _product(self, operator: str, left: Formula, right: Formula) -> Formula:
        if (factor := _constant(right)) is not None:
            return left * factor if operator == "*" else left / factor
        if operator == "*" and (factor := _constant(left)) is not None:
            return factor * right
        value = super()._product(operator, left, right)
        rising = declare.RISES if operator == "*" else declare.FALLS
        is_positive = all_of([left >= 0, right > 0])
        self._keep_trends(operator, [(left, declare.RISES), (right, rising)], Term(value, is_positive))
        self._assert_exactly(value == left * right if operator == "*" else z3.Or(right == 0, value * right == left))
        return value

    def _rounded_up(self, given: Formula, step: Formula) -> Formula:
        value = super()._rounded_up(given, step)
        if (lift := _constant(step)) is not None and lift.as_fraction() > Fraction(0):
            self._assert_exactly(value == lift * z3.ToReal(self._variable(INT, "steps", value)))
            earlier = self.shared.rounded[lift.as_fraction()]
            for other_given, other in earlier.values():
                self._assert(
                    z3.Implies(given <= other, value <= other), z3.Implies(other_given <= value, other <= value)
                )
            earlier[value.get_id()] = given, value
        return value

    def _call(self, node: nodes.Call) -> Term:
        term, formula = super()._call(node), self.plan.rules.calculators[node.calculator].formula
        if any(
            arg.shape != "number" and not isinstance(dict(node.arguments)[name], nodes.Items)
            for name, arg in formula.args.items()
        ):
            return term
        arguments = {name: list(self._identity(argument)) for name, argument in node.arguments}
        trends = [(each, formula.args[name].trend) for name, terms in arguments.items() for each in terms]
        self._keep_trends(node.calculator, trends, term)
        wrapped = {name: [_Rational(each) for each in terms] for name, terms in arguments.items()}
        with suppress(TypeError, ValueError, AttributeError):
            worked = formula.function(**{n: w if formula.args[n].shape == "list" else w[0] for n, w in wrapped.items()})
            self._assert_exactly(z3.Implies(term.present, term.value == worked.term))
        return term

    def is_(self, name: str, choice: str) -> Formula:
        choices = list(self.plan.slots[name].fact.choices) if name in self.facts else []
        if choice not in choices:
            return FALSE
        return all_of([self.facts[name].present, self.facts[name].value == choices.index(choice)])

    def noted(self, name: str) -> Formula:
        if name not in self.facts:
            return FALSE
        section = self.plan.rules.sections.get(self.plan.slots[name].subject)
        return all_of([self.facts[name].present, self.is_yes(section.gate) if section and section.gate else TRUE])

    may_be_noted = noted

    def is_under(self, name: str, other: "Twin", other_name: str) -> Formula:
        if name not in self.facts or other_name not in other.facts:
            return FALSE
        own, theirs = self.facts[name], other.facts[other_name]
        return all_of([own.present, theirs.present, own.value < theirs.value])

    def agrees(self, name: str, other: "Twin") -> Formula:
        own, theirs = self.facts.get(name), other.facts.get(name)
        if own is None or theirs is None or own is theirs:
            return TRUE if own is theirs else FALSE
        return all_of([own.present == theirs.present, z3.Implies(own.present, own.value == theirs.value)])

    def taking(self, other: "Twin", where: Mapping[str, Formula]) -> "Twin":
        known = [name for name in where if name in self.facts and name in other.facts]
        taken = {
            n: self.facts[n]._replace(value=z3.If(where[n], other.facts[n].value, self.facts[n].value)) for n in known
        }
        return Twin(self.plan, self.shared, self.goals, self, following(self.plan, taken), taken)
