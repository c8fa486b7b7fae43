"""SI values, turned into numbers and text in the reader's units. The text reads back as typed input."""

import math

import numpy as np
from numpy.typing import ArrayLike

from linerwise.units.dates import format_dates
from linerwise.units.measure import Measure, System

SIGNIFICANT_FIGURES = 4
# In metres: a hundredth of a foot or half an inch; a millimetre.
_FINEST_US, _FINEST_SI = (0.003048, 0.0127), (0.001,)


def in_units(value: float, measure: Measure, system: System) -> float:
    """The value in its shown unit, without the noise of conversion (18, not 17.999999999999996)."""
    return float(f"{value / measure.factor(system):.12g}")


def system_of(lengths: ArrayLike) -> System:
    """That in which most of them are round figures, as they were written. 25 ft is round in both."""
    us, si = (np.asarray(lengths, dtype=float)[:, None] / steps for steps in (_FINEST_US, _FINEST_SI))
    in_us, in_si = (np.isclose(each, each.round(), 0, 1e-4).any(axis=1).sum() for each in (us, si))
    return "si" if in_si > in_us else "us"


def format_number(value: float, figures: int = SIGNIFICANT_FIGURES) -> str:
    if value == 0:
        return "0"
    if not math.isfinite(value):
        return "unbounded"
    mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
    if not -4 < int(exponent) < 9:
        return f"{_without_zeros(mantissa)}e{int(exponent)}"
    return _without_zeros(f"{value:,.{max(figures - 1 - int(exponent), 0)}f}")


def _without_zeros(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text


def format_quantity(
    low: float, high: float, measure: Measure, system: System, figures: int = SIGNIFICANT_FIGURES
) -> str:
    if measure.is_date:
        return format_dates(low, high)
    suffix = ":1" if measure.style == "slope" else f" {measure.unit(system)}".rstrip()
    first = format_number(in_units(low, measure, system), figures)
    last = first if high == low else format_number(in_units(high, measure, system), figures)
    if high == math.inf:
        return "unbounded" if math.isinf(low) else f"{first}{suffix} or more"
    if low == -math.inf:
        return f"up to {last}{suffix}"
    if first == last:
        return first + suffix
    return f"{first}{suffix if measure.style == 'slope' else ''} to {last}{suffix}"
