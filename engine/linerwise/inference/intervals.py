"""Arithmetic and comparison on ranges. Every result covers each point that the operands allow."""

from collections.abc import Sequence
from functools import reduce
from operator import add

import numpy as np

from linerwise.inference.values import (
    FALSE,
    NO_NUMBER,
    TRUE,
    Column,
    Numbers,
    Truth,
    both,
    conjoin,
    disjoin,
    either,
    is_given,
    opposite,
    select,
    truth,
)
from linerwise.units.measure import TOLERANCE

_ZERO, _INFINITY = np.float64(0), np.float64("inf")
_LESS, _MORE = 1 - TOLERANCE, 1 + TOLERANCE


def _nudged(edge: Column, upward: bool) -> Column:
    """The edge of what counts as equal to `edge`."""
    away, toward = (_MORE, _LESS) if upward else (_LESS, _MORE)
    if not edge.ndim:
        return edge * (away if edge > 0 else toward)
    return (np.maximum if upward else np.minimum)(edge * away, edge * toward)


def compare(operator: str, left: Numbers, right: Numbers) -> Truth:
    """A comparison with something that has no value does not hold."""
    present = both(left.present, right.present)
    return FALSE if present is FALSE else both(present, _ordered(operator, left, right))


def _ordered(operator: str, left: Numbers, right: Numbers) -> Truth:
    exact = left.low is left.high and right.low is right.high
    if operator == "<":
        sure = left.high < _nudged(right.low, False)
        return truth(sure, sure if exact else left.low < _nudged(right.high, False))
    if operator == "<=":
        sure = left.high <= _nudged(right.low, True)
        return truth(sure, sure if exact else left.low <= _nudged(right.high, True))
    if operator == ">":
        sure = left.low > _nudged(right.high, True)
        return truth(sure, sure if exact else left.high > _nudged(right.low, True))
    if operator == ">=":
        sure = left.low >= _nudged(right.high, False)
        return truth(sure, sure if exact else left.high >= _nudged(right.low, False))
    equal = both(_ordered("<=", left, right), _ordered(">=", left, right))
    return equal if operator == "=" else opposite(equal)


def arithmetic(operator: str, left: Numbers, right: Numbers) -> Numbers:
    if left.present is FALSE or right.present is FALSE:
        return NO_NUMBER
    return _awaiting(_arithmetic(operator, left, right), left, right)


def _awaiting(result: Numbers, *operands: Numbers) -> Numbers:
    """A figure waits for whatever it is worked from."""
    rows = np.False_
    for operand in operands:
        rows = rows if operand.awaited is np.False_ else disjoin(rows, operand.awaited)
    return result if rows is np.False_ else result._replace(awaited=conjoin(rows, result.present.maybe))


def _arithmetic(operator: str, left: Numbers, right: Numbers) -> Numbers:
    if operator == "/":
        operator, right = "*", _reciprocal(right)
    elif operator == "-":
        low = -right.high
        operator, right = "+", Numbers(low, low if right.low is right.high else -right.low, right.present)
    present = both(left.present, right.present)
    if left.low is left.high and right.low is right.high:
        point = left.low + right.low if operator == "+" else left.low * right.low
        return Numbers(point, point, present)
    if operator == "+":
        return Numbers(left.low + right.low, left.high + right.high, present)
    # Zero times an open end is zero: the end is never reached.
    corners = [a * b for a in _ends(left) for b in _ends(right)]
    corners = [select(corner != corner, _ZERO, corner) for corner in corners]
    return Numbers(reduce(np.minimum, corners), reduce(np.maximum, corners), present)


def _ends(value: Numbers) -> tuple[Column, ...]:
    return (value.low,) if value.low is value.high else (value.low, value.high)


def _reciprocal(value: Numbers) -> Numbers:
    """Dividing by zero gives no value."""
    if value.low is value.high:
        point, defined = 1 / value.low, value.low != 0
        return Numbers(point, point, both(value.present, truth(defined, defined)))
    clear = disjoin(value.low > 0, value.high < 0)
    defined = truth(clear, disjoin(value.low != 0, value.high != 0))
    low = select(disjoin(clear, value.low == 0), 1 / value.high, -_INFINITY)
    high = select(disjoin(clear, value.high == 0), 1 / value.low, _INFINITY)
    return Numbers(low, high, both(value.present, defined))


def span(low: Numbers, high: Numbers) -> Numbers:
    ends = np.minimum(low.low, high.low), np.maximum(low.high, high.high)
    return _awaiting(Numbers(*ends, both(low.present, high.present)), low, high)


def only_where(value: Numbers, condition: Truth, summed: bool) -> Numbers:
    """Where the condition fails: zero in a sum, and else no value."""
    if condition is TRUE:
        return value
    awaited = conjoin(value.awaited, condition.maybe)
    if not summed:
        return Numbers(value.low, value.high, both(value.present, condition), awaited)
    counts = conjoin(condition.maybe, value.present.maybe)
    low = high = select(counts, value.low, _ZERO)
    if value.low is not value.high or condition.sure is not condition.maybe:
        high = select(counts, value.high, _ZERO)
        low, high = select(condition.sure, low, np.minimum(low, 0)), select(condition.sure, high, np.maximum(high, 0))
    return Numbers(low, high, either(value.present, opposite(condition)), awaited)


def function(name: str, operands: Sequence[Numbers]) -> Numbers:
    if name == "sum":
        return _sum(operands) if operands else Numbers(_ZERO, _ZERO)
    if name in ("least", "greatest"):
        extreme = reduce(lambda a, b: _extreme(name == "least", a, b), operands, NO_NUMBER)
        if all(operand.awaited is np.False_ for operand in operands):
            return extreme
        # Beside one that is given, an awaited operand leaves a bound.
        bounded = reduce(disjoin, (is_given(operand).sure for operand in operands))
        return extreme._replace(awaited=conjoin(reduce(disjoin, (each.awaited for each in operands)), ~bounded))
    if name == "round_up":
        return _awaiting(_round_up(*operands), *operands)
    end = operands[0].low if name == "lowest" else operands[0].high
    return Numbers(end, end, operands[0].present)


def _sum(operands: Sequence[Numbers]) -> Numbers:
    """As adding them in turn, with no value made for each step: a long list is summed once for each member."""
    if len(operands) == 1:
        return operands[0]
    if (present := reduce(both, [each.present for each in operands])) is FALSE:
        return NO_NUMBER
    low = reduce(add, [each.low for each in operands])
    is_point = all(each.low is each.high for each in operands)
    high = low if is_point else reduce(add, [each.high for each in operands])
    return _awaiting(Numbers(low, high, present), *operands)


def _extreme(least: bool, first: Numbers, second: Numbers) -> Numbers:
    """The least or greatest of those that apply."""
    if first.present is FALSE or second.present is FALSE:
        return second if first.present is FALSE else first
    if first.present is TRUE is second.present and not any(end.ndim for end in (*first[:2], *second[:2])):
        choose = min if least else max
        low, high = choose(first.low, second.low), choose(first.high, second.high)
        return Numbers(low, low if low == high else high)
    pick, other = (np.minimum, np.maximum) if least else (np.maximum, np.minimum)
    never = _INFINITY if least else -_INFINITY
    # For least, near is the low end and far the high end.
    near, far = (0, 1) if least else (1, 0)
    present = either(first.present, second.present)
    pair = (first, second)
    nearest = pick(*(select(value.present.maybe, value[near], never) for value in pair))
    if all(value.low is value.high and value.present.sure is value.present.maybe for value in pair):
        return Numbers(nearest, nearest, present)
    farthest = pick(*(select(value.present.sure, value[far], never) for value in pair))
    if present is not TRUE:
        alone = other(*(select(value.present.maybe, value[far], -never) for value in pair))
        farthest = select(present.sure, farthest, alone)
    return Numbers(nearest, farthest, present) if least else Numbers(farthest, nearest, present)


def _round_up(value: Numbers, step: Numbers) -> Numbers:
    positive = truth(step.low > 0, step.high > 0)
    present = both(both(value.present, step.present), positive)
    if present is FALSE:
        return NO_NUMBER
    low = np.ceil(_nudged(value.low / step.low, False)) * step.low
    if step.low is step.high and value.low is value.high:
        return Numbers(low, low, present)
    high = np.ceil(_nudged(value.high / step.high, False)) * step.high
    fixed = conjoin(step.low == step.high, positive.sure)
    return Numbers(select(fixed, low, _nudged(value.low, False)), select(fixed, high, value.high + step.high), present)
