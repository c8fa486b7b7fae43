"""Scales and tick marks for the figures."""

import math
from dataclasses import dataclass

from linerwise.units.printing import format_number


@dataclass(frozen=True)
class Axis:
    """Maps values from `low` to `high` onto drawing positions from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        share = (min(max(float(value), self.low), self.high) - self.low) / (self.high - self.low)
        return round(self.start + share * (self.end - self.start), 1)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        step = round_step(self.high - self.low)
        values = [n * step for n in range(math.ceil(self.low / step), math.floor(self.high / step + 1e-9) + 1)]
        return [(self(value), format_number(value)) for value in values]


def round_step(span: float) -> float:
    power = 10.0 ** math.floor(math.log10(span / 6))
    return next(power * factor for factor in (1, 2, 5, 10) if span / (power * factor) <= 7)


def linear_axis(high: float, start: float, end: float) -> Axis:
    """From zero to the next round number."""
    step = round_step(high)
    return Axis(0, math.ceil(high / step - 1e-9) * step, start, end)


def spread_apart(positions: list[float], gap: float, last: float) -> list[float]:
    """Ascending label positions, moved until none is closer than `gap` or beyond the `last`."""
    spread: list[float] = []
    for n, position in enumerate(positions):
        lowest = last - gap * (len(positions) - 1 - n)
        spread.append(round(min(max(position, spread[-1] + gap) if spread else position, lowest), 1))
    return spread
