"""Figures rounded for a reader: to the safe side, and never so that two of them seem to change places."""

import math
from collections import defaultdict
from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from itertools import pairwise
from typing import NamedTuple

from linerwise.units.measure import TOLERANCE, Direction, Measure, System
from linerwise.units.printing import format_quantity

MOST_FIGURES = 11
# To the nearest, a figure has at least this many, and keeps two decimal places that may have been typed.
FEWEST_IF_NEAREST, TYPED_PLACES = 3, 2
# A step is used only for a value that holds this many of them.
FEWEST_STEPS = 10

_MODES = {"up": ROUND_CEILING, "down": ROUND_FLOOR, "nearest": ROUND_HALF_UP}


class Shown(NamedTuple):
    """A range in SI, and the way to round it."""

    low: float
    high: float
    measure: Measure
    direction: Direction = "nearest"


def _rounded(value: float, shown: Shown, system: System, extra: int) -> float:
    measure, direction = shown.measure, shown.direction
    if not math.isfinite(value) or value == 0 or measure.is_date:
        return value
    # Ten figures drop the noise of conversion, which would push an exact value up a step.
    exact, figures = Decimal(f"{value / measure.factor(system):.10g}"), measure.figures + extra
    step = Decimal(str(measure.si_step if system == "si" and direction != "nearest" and not extra else 0))
    if direction == "nearest":
        figures = max(figures, FEWEST_IF_NEAREST + extra)
        if exact.adjusted() < MOST_FIGURES and exact == round(exact, TYPED_PLACES):
            return value
    if not step or abs(exact) < step * FEWEST_STEPS:
        step = Decimal(1).scaleb(exact.adjusted() - figures + 1)
    return float((exact / step).quantize(Decimal(1), _MODES[direction]) * step) * measure.factor(system)


def _order(first: float, second: float) -> int:
    return 0 if math.isclose(first, second, rel_tol=TOLERANCE) else 1 if first > second else -1


def _ends(values: Sequence[Shown]) -> list[tuple[float, Shown]]:
    """A figure that equals its limit is rounded as the limit is."""
    ends, ways = [(end, each) for each in values for end in each[:2]], defaultdict(set)
    for end, each in ends:
        ways[f"{end:.9g}"].add(each.direction)
    return [
        (end, each._replace(direction=each.measure.round_limits) if len(ways[f"{end:.9g}"]) > 1 else each)
        for end, each in ends
    ]


def _keeping_order(ends: Sequence[tuple[float, Shown]], system: System) -> list[float]:
    """The two ends of one range may meet."""
    rising = sorted(range(len(ends)), key=lambda n: ends[n][0])
    pairs = [(a, b) for a, b in pairwise(rising) if a // 2 != b // 2]
    for extra in range(MOST_FIGURES - FEWEST_IF_NEAREST):
        rounded = [_rounded(end, each, system, extra) for end, each in ends]
        if all(_order(ends[a][0], ends[b][0]) == _order(rounded[a], rounded[b]) for a, b in pairs):
            break
    return rounded


def rounded_together(values: Sequence[Shown], system: System) -> list[str]:
    """Figures that a reader will compare. Those of one measure get more digits until they stand in their true order."""
    texts = [""] * len(values)
    for name in {each.measure.name for each in values}:
        places = [n for n, each in enumerate(values) if each.measure.name == name]
        ends = _keeping_order(_ends([values[n] for n in places]), system)
        for n, low, high in zip(places, ends[::2], ends[1::2], strict=True):
            texts[n] = format_quantity(low, high, values[n].measure, system, MOST_FIGURES)
    return texts
