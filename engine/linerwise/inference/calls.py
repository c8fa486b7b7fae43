"""Running a calculator on ranges: bounded by its declared trends, with no value outside its validity."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import reduce
from itertools import product
from operator import ge, gt
from typing import cast

import numpy as np

from linerwise.calculators.declare import ANY, FALLS, ONE_WAY, Arg, Formula
from linerwise.inference.values import (
    FALSE,
    NO_NUMBER,
    OPEN,
    TRUE,
    Column,
    Numbers,
    Series,
    Truth,
    anywhere,
    both,
    choose,
    conjoin,
    disjoin,
    select,
    truth,
)

Argument = Numbers | Series | list[Numbers]

_INFINITY = np.float64("inf")


def sign_holds(arg: Arg, value: Argument) -> Truth:
    """Whether the argument has a value, of a sign that the calculator takes."""
    if isinstance(value, list):
        return reduce(both, (sign_holds(arg, item) for item in value), TRUE if value else FALSE)
    if arg.sign == "any" or value.present is FALSE or isinstance(value, Series):
        return value.present
    holds = gt if arg.sign == "positive" else ge
    sure = holds(value.low, 0)
    return both(value.present, truth(sure, sure if value.low is value.high else holds(value.high, 0)))


def call(formula: Formula, arguments: Mapping[str, Argument], within_limits: Truth) -> Numbers:
    signs = (sign_holds(formula.args[name], value) for name, value in arguments.items())
    return call_where(reduce(both, signs, within_limits), formula, arguments)


def call_where(valid: Truth, formula: Formula, arguments: Mapping[str, Argument]) -> Numbers:
    """`valid` takes in the arguments' signs."""
    if valid is FALSE or not anywhere(valid.maybe):
        return NO_NUMBER
    parts = (part for value in arguments.values() for part in (value if isinstance(value, list) else [value]))
    waiting = reduce(disjoin, [part.awaited for part in parts if part.awaited is not np.False_], np.False_)
    waiting = conjoin(waiting, valid.maybe)
    awaited = Numbers(_floor(formula), _INFINITY, OPEN, np.True_)
    if not anywhere(~waiting):
        return awaited
    return cast(Numbers, choose(waiting, awaited, _bounded(formula, arguments, valid)))


def _floor(formula: Formula) -> Column:
    return -_INFINITY if formula.out.sign == "any" else np.float64(0)


def _bounded(formula: Formula, arguments: Mapping[str, Argument], valid: Truth) -> Numbers:
    items = [item for value in arguments.values() if isinstance(value, list) for item in value]
    sites = max([item.low.shape or item.high.shape for item in items], default=())
    lows, highs = {}, {}
    for name, value in arguments.items():
        lows[name], highs[name] = _ends(formula.args[name], value, sites)
    floor = _floor(formula)
    ranged = [name for name in arguments if lows[name] is not highs[name]]
    if not ranged:
        point = _run(formula, lows)
        answered = point >= floor if formula.out.sign != "positive" else point > floor
        return Numbers(point, point, both(valid, truth(answered, answered)))

    spread = {name: _spread(formula.args[name], lows[name], highs[name]) for name in ranged}
    exact = ~reduce(disjoin, spread.values())
    if formula.bounds:
        low, high = (np.asarray(end)[()] for end in formula.bounds(lows, highs))
        unbounded = np.False_
    else:
        low = reduce(np.minimum, (_run(formula, corner) for corner in _corners(formula, ranged, lows, highs)))
        high = reduce(np.maximum, (_run(formula, corner) for corner in _corners(formula, ranged, highs, lows)))
        untrended = (spread[name] for name in ranged if _may_turn(formula.args[name]))
        unbounded = reduce(disjoin, untrended, np.False_)
    # A corner outside the valid domain bounds nothing, so that end opens.
    low_holds, high_holds = conjoin(low >= floor, ~unbounded), conjoin(high >= floor, ~unbounded)
    crossed = conjoin(low_holds, low > high + np.abs(high) * 1e-12)
    low_holds, high_holds = conjoin(low_holds, ~conjoin(crossed, high_holds)), conjoin(high_holds, ~crossed)
    answered = conjoin(low_holds, high_holds)
    present = both(valid, truth(answered, disjoin(answered, ~exact)))
    return Numbers(select(low_holds, low, floor), select(high_holds, high, _INFINITY), present)


def _may_turn(arg: Arg) -> bool:
    return arg.trend is ANY or (arg.trend is ONE_WAY and arg.shape == "list")


def _ends(arg: Arg, value: Argument, sites: tuple[int, ...]) -> tuple[Column, Column]:
    if isinstance(value, Series):
        return value.points, value.points
    if isinstance(value, list):
        low, high = np.empty((2, len(value), *sites))
        for place, item in enumerate(value):
            low[place], high[place] = item.low, item.high
        return low, low if all(item.low is item.high for item in value) else high
    if value.low is value.high or arg.sign == "any":
        return value.low, value.high
    return np.maximum(value.low, 0), value.high


def _spread(arg: Arg, low: Column, high: Column) -> Column:
    return (low < high).any(axis=0) if arg.shape == "list" else low < high


def _corners(
    formula: Formula, ranged: list[str], toward: Mapping[str, Column], away: Mapping[str, Column]
) -> Iterator[dict[str, Column]]:
    """The arguments at which the result is least (`toward` the lows) or greatest (`toward` the highs)."""
    fixed = {name: (away if arg.trend is FALLS else toward)[name] for name, arg in formula.args.items()}
    free = [name for name in ranged if formula.args[name].trend is ONE_WAY]
    for ends in product(*((toward[name], away[name]) for name in free)):
        yield fixed | dict(zip(free, ends, strict=True))


def _run(formula: Formula, arguments: Mapping[str, Column]) -> Column:
    per_site = [name for name, column in arguments.items() if column.dtype == object]
    if not per_site:
        return np.asarray(formula.function(**arguments), dtype=float)[()]
    result = np.full(len(arguments[per_site[0]]), np.nan)
    columns = [name for name, arg in formula.args.items() if arg.shape == "number" and arguments[name].ndim]
    sharing = defaultdict(list)
    for row, curves in enumerate(zip(*(map(id, arguments[name]) for name in per_site), strict=True)):
        sharing[curves].append(row)
    for rows in sharing.values():
        own = {name: arguments[name][rows[0]] for name in per_site}
        if all(curve is not None for curve in own.values()):
            own |= {name: arguments[name][rows if rows[1:] else rows[0]] for name in columns}
            result[rows] = formula.function(**{**arguments, **own})
    return result
