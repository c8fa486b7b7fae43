"""One site's sets of possible values in plain Python, written apart from the NumPy evaluator's."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from linerwise.units.measure import TOLERANCE

NEVER, MAYBE, SURELY = 0, 1, 2


class Possible(NamedTuple):
    """`there` says whether there is a value. For a condition it says whether that holds."""

    there: int
    low: float = math.nan
    high: float = math.nan
    choices: frozenset[int] = frozenset()
    points: Any = None
    awaited: bool = False

    @property
    def given(self) -> int:
        return NEVER if self.awaited else self.there

    @property
    def is_open(self) -> bool:
        return self.there == MAYBE or (self.there == SURELY and (self.low < self.high or len(self.choices) > 1))


NOTHING = Possible(NEVER)


def below(number: float) -> float:
    return number * (1 - TOLERANCE if number > 0 else 1 + TOLERANCE)


def above(number: float) -> float:
    return -below(-number)


def _over(number: float) -> float:
    return 1 / number if number else math.inf


def arithmetic(operator: str, left: Possible, right: Possible) -> Possible:
    there = min(left.there, right.there)
    if there == NEVER or (operator == "/" and right.low == right.high == 0):
        return NOTHING
    if operator == "+":
        return Possible(there, left.low + right.low, left.high + right.high)
    if operator == "-":
        return Possible(there, left.low - right.high, left.high - right.low)
    factors = [right.low, right.high]
    if operator == "/":
        factors = [_over(right.low), -_over(-right.high) if right.high <= 0 else _over(right.high)]
        if right.low <= 0 <= right.high:
            there = MAYBE
            factors = [-math.inf, math.inf] if right.low < 0 < right.high else factors
    products = [a * b if a and b else 0.0 for a in (left.low, left.high) for b in factors]
    return Possible(there, min(products), max(products))


def span(first: Possible, second: Possible) -> Possible:
    there = min(first.there, second.there)
    return Possible(there, min(first.low, second.low), max(first.high, second.high)) if there else NOTHING


def only_where(value: Possible, holds: int, summed: bool) -> Possible:
    if holds == SURELY:
        return value
    if not summed:
        return value._replace(there=MAYBE) if holds and value.there else NOTHING
    if not holds or not value.there:
        return Possible(MAYBE if holds else SURELY, 0.0, 0.0)
    return value._replace(low=min(value.low, 0.0), high=max(value.high, 0.0))


def awaiting(result: Possible, operands: Sequence[Possible], one_is_enough: bool = False) -> Possible:
    """With `one_is_enough`, an operand that is given makes the result a bound."""
    bounded = one_is_enough and any(each.given == SURELY for each in operands)
    return result._replace(awaited=bool(result.there) and not bounded and any(each.awaited for each in operands))


def function(name: str, operands: Sequence[Possible]) -> Possible:
    if name in ("least", "greatest"):
        return _least(operands) if name == "least" else _negated(_least([_negated(each) for each in operands]))
    there = min((each.there for each in operands), default=SURELY)
    if there == NEVER:
        return NOTHING
    if name == "sum":
        return Possible(there, math.fsum(each.low for each in operands), math.fsum(each.high for each in operands))
    if name == "round_up":
        return _round_up(there, *operands)
    end = operands[0].low if name == "lowest" else operands[0].high
    return Possible(there, end, end)


def _negated(value: Possible) -> Possible:
    return Possible(value.there, -value.high, -value.low)


def _least(operands: Sequence[Possible]) -> Possible:
    given = [each for each in operands if each.there]
    if not given:
        return NOTHING
    sure = [each.high for each in given if each.there == SURELY]
    high = min(sure) if sure else max(each.high for each in given)
    return Possible(SURELY if sure else MAYBE, min(each.low for each in given), high)


def _round_up(there: int, value: Possible, step: Possible) -> Possible:
    if step.high <= 0:
        return NOTHING
    if step.low < step.high:
        return Possible(there if step.low > 0 else MAYBE, below(value.low), value.high + step.high)
    low, high = (math.ceil(below(end / step.low)) * step.low if math.isfinite(end) else end for end in value[1:3])
    return Possible(there, low, high)


def merged(there: int, values: Sequence[Possible], awaited: bool = False) -> Possible:
    lows, highs = [each.low for each in values], [each.high for each in values]
    choices = frozenset[int]().union(*(each.choices for each in values))
    return Possible(there, min(lows), max(highs), choices, awaited=awaited)


def cannot_agree(first: Possible, second: Possible) -> bool:
    if first.there != SURELY or second.there != SURELY:
        return False
    if first.choices:
        return first.choices.isdisjoint(second.choices)
    return first.high < below(second.low) or first.low > above(second.high)
