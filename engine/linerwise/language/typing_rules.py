"""The type and dimension of a bound expression. A mismatch raises Unreadable."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from linerwise.errors import Unreadable
from linerwise.language.expressions import (
    Arithmetic,
    Call,
    Choice,
    Compare,
    Function,
    Items,
    Logic,
    Node,
    Not,
    Number,
    Ref,
    Span,
    Unknown,
    Where,
)
from linerwise.language.model import Fact
from linerwise.language.plan import Plan
from linerwise.units.dates import DATE_DIMENSION, DAY
from linerwise.units.measure import Measure
from linerwise.units.registry import Dimension, multiply


class Type(NamedTuple):
    """A dimension of None fits any: an empty sum, or 'unbounded'. `bare` is a literal with no unit."""

    kind: str
    dimension: Dimension | None = None
    measure: Measure | None = None
    bare: bool = False
    choices: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.kind != "number":
            return f"a {self.kind}"
        if self.measure:
            return self.measure.noun
        powers = " ".join(f"{base}^{power}".removesuffix("^1") for base, power in self.dimension or ())
        return f"a quantity of {powers}" if powers else "a number with no unit"


CONDITION = Type("condition")


def of_measure(measure: Measure, kind: str = "number") -> Type:
    return Type(kind, measure.dimension, measure)


def of_fact(fact: Fact) -> Type:
    return of_measure(fact.measure, fact.type) if fact.measure else Type("choice", choices=tuple(fact.choices))


def agree(first: Type, second: Type) -> Type:
    """The type of two values that are compared, added or assigned."""
    if first.kind != second.kind or first.choices != second.choices:
        raise Unreadable(f"{first} does not go with {second}. Check the names; choices must be the same.")
    if first.dimension is None or second.dimension is None:
        return second if first.dimension is None else first
    if first.dimension != second.dimension:
        dated = DATE_DIMENSION in (first.dimension, second.dimension)
        remedy = "Write a date as 2027-01-31, and declare an input 'type: date'." if dated else "Check the units."
        raise Unreadable(f"{first} does not go with {second}. {remedy}")
    for one, other in ((first, second), (second, first)):
        if one.measure and other.bare and one.measure.style in ("percent", "points", "angle"):
            raise Unreadable(f"{one} is set against a bare number. Add its unit, as in 16 % or 30 deg.")
    if first.measure and second.measure and first.measure != second.measure:
        if first.measure.apart and second.measure.apart:
            raise Unreadable(f"{first} is not {second}, though both take the same units. Use a calculator.")
        return second if second.measure.apart else first
    return first if first.measure else second


@dataclass
class Typer:
    plan: Plan
    _known: dict[Node, Type] = field(default_factory=dict)

    def condition(self, node: Node) -> Type:
        if (found := self.of(node)) != CONDITION:
            raise Unreadable(f"{found} is not a condition. Compare it, or test it with 'is'.")
        return found

    def assignment(self, node: Node, fact: Fact) -> None:
        if not isinstance(node, Choice | Unknown):
            agree(of_fact(fact), self.of(node))

    def of(self, node: Node) -> Type:
        if node not in self._known:
            self._known[node] = self._of(node)
        return self._known[node]

    def _numbers(self, nodes: Sequence[Node]) -> Type:
        common = Type("number")
        for node in nodes:
            common = agree(common, self.of(node))
        return common

    def _of(self, node: Node) -> Type:
        match node:
            case Number() if node.measure:
                return of_measure(self.plan.rules.measures[node.measure])
            case Number() if math.isinf(node.value):
                return Type("number")
            case Number():
                return Type("number", node.dimension, bare=node.value != 0 and node.text[-1].isdigit())
            case Ref():
                return of_fact(self.plan.slots[node.name].fact)
            case Span():
                return self._numbers([node.low, node.high])
            case Arithmetic() if self._has_date([node.left, node.right]):
                return self._with_date(node)
            case Function(name="sum" | "round_up") if self._has_date(node.operands):
                raise Unreadable(f"{node.name}() takes no date. Use least() or greatest().")
            case Arithmetic(operator="+" | "-"):
                return self._numbers([node.left, node.right])
            case Arithmetic():
                return self._product(node)
            case Function():
                wanted = {"round_up": 2, "lowest": 1, "highest": 1}.get(node.name, len(node.operands))
                if len(node.operands) != wanted:
                    raise Unreadable(f"{node.name}() takes {wanted} value(s). Correct the call.")
                return self._numbers(node.operands)
            case Where():
                self.condition(node.condition)
                return self._numbers([node.value])
            case Items():
                return self._numbers(node.operands)._replace(kind="list")
            case Call():
                return self._call(node)
            case Compare():
                self._numbers([node.left, node.right])
            case Logic() | Not():
                for operand in node.operands if isinstance(node, Logic) else (node.operand,):
                    self.condition(operand)
        return CONDITION

    def _has_date(self, nodes: Sequence[Node]) -> bool:
        return any(self.of(node).dimension == DATE_DIMENSION for node in nodes)

    def _with_date(self, node: Arithmetic) -> Type:
        """Two dates are a time apart, and a time moves a date."""
        time = of_measure(self.plan.rules.measures["time"])
        day, other = (node.left, node.right) if self._has_date([node.left]) else (node.right, node.left)
        if node.operator == "-" and self._has_date([other]):
            return time
        moves = node.operator == "+" or (node.operator == "-" and day is node.left)
        if not moves or self.of(other).dimension != time.dimension:
            raise Unreadable("a date can only have days added or taken away, as in 'start + 30 day', or another date.")
        if isinstance(other, Number) and not math.isclose(other.value / DAY, round(other.value / DAY)):
            raise Unreadable(
                f"'{other.text}' is not a whole number of days. Give it in days, or write the date itself."
            )
        return self.of(day)

    def _product(self, node: Arithmetic) -> Type:
        left, right = self._numbers([node.left]), self._numbers([node.right])
        if left.dimension is None or right.dimension is None:
            return Type("number")
        dimension = multiply(left.dimension, right.dimension, 1 if node.operator == "*" else -1)
        scaled = left if not right.dimension else right if node.operator == "*" and not left.dimension else None
        return Type("number", dimension, scaled.measure if scaled and dimension else None)

    def _call(self, node: Call) -> Type:
        measures, formula = self.plan.rules.measures, self.plan.rules.calculators[node.calculator].formula
        for name, argument in node.arguments:
            try:
                agree(of_measure(measures[formula.args[name].measure], formula.args[name].shape), self.of(argument))
            except Unreadable as cause:
                raise Unreadable(f"argument '{name}' of {node.calculator}: {cause}") from None
        return of_measure(measures[formula.out.measure])
