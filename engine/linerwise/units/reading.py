"""Typed text, turned into a range of SI values."""

import math
import re
from functools import lru_cache
from typing import Any, NamedTuple

from linerwise.errors import Unreadable, shorten
from linerwise.units.currency import as_dollars, currencies_in
from linerwise.units.dates import read_dates
from linerwise.units.measure import Measure
from linerwise.units.numerals import NUMBER, read_number, tidy, without_full_stop
from linerwise.units.registry import multiply, read_unit

LONGEST_QUANTITY = 100

_QUANTITY = re.compile(rf"(\$ ?)?({NUMBER}) ?(.*)")
_FEET_AND_INCHES = re.compile(rf"({NUMBER}) ?(?:'|ft\.?|feet|foot)[ ,-]*({NUMBER}) ?(?:\"|''|in\.?|inch|inches)")
_FAHRENHEIT = re.compile(rf"({NUMBER}) ?(?:°|deg)? ?f")
_AT_LEAST = re.compile(r"(?:>=?|at least|more than|over|above|beyond|none within) ?(.+)|(.+?)(?: or more|\+)")
_PLUS_BEFORE_UNIT = re.compile(r"(?<=\d)\+ ?([a-z].*)")
_AT_MOST = re.compile(r"(?:<=?|at most|less than|under|below|up to) ?(.+)|(.+) or less")
_RANGE_MARK = re.compile(r" to | ?\.\.\.? ?|(?<=[^ex^(*])(?<!x 10)(?<!x10)(?<!\*10)(?<! ) ?- ?(?=[\d.])")
_SLOPE = re.compile(rf"({NUMBER}) ?(h|v|horizontal|vertical)? ?(?::|to|on) ?({NUMBER}) ?(h|v|horizontal|vertical)?")
_EXPONENT = re.compile(r" ?(?:e|[x*·] ?10).+")
_NON_PLASTIC = re.compile(r"n[./ ]?[pv]\.?|non[- ]?(?:plastic|viscous)")
_BARE_POWER = re.compile(r"(?<![\d.,x*·])(?<![x*·] )10 ?-(\d\d?)(?= ?([a-zµμ].*?)(?: to |$))")
_MULTIPLE = re.compile(r"(thousand|million|m(?= ?gal)|m(?=g$)) ?(.+)")
_ANGLE_UNIT = re.compile(r"°|deg(?:ree)?s?\.?|rad(?:ian)?s?")
_PERCENT_UNIT = re.compile(r"|%|pct|per ?cent")
_WITHOUT_UNIT = re.compile(rf"(?:{NUMBER}|to|or|more|less|at|least|most|than|over|under|above|below|up|[<>=+. -])*+")
_AFTER_THE_NUMBER = re.compile(r"(.*?)((?: or more| or less|\+)?)", re.DOTALL)


class Reading(NamedTuple):
    """A point has low == high. An open end is infinite."""

    low: float
    high: float
    warning: str = ""


def read_quantity(typed: str, measure: Measure) -> Reading:
    """Read a point, a range or a bound. Raises Unreadable with the cause and a remedy."""
    try:
        if len(typed) > LONGEST_QUANTITY:
            raise Unreadable(f"'{shorten(typed)}' is too long to be {measure.noun}.")
        if measure.is_money and len(currencies_in(typed)) > 1:
            raise Unreadable(f"'{typed}' names more than one currency.")
        return _read(as_dollars(typed) if measure.is_money else typed, measure)
    except Unreadable as cause:
        raise Unreadable(f"{cause} Write it like '{measure.example}'.") from None


@lru_cache(maxsize=4096)
def _read(typed: str, measure: Measure) -> Reading:
    text = without_full_stop(tidy(typed))
    text = _BARE_POWER.sub(_as_power, text) if measure.apart else text
    low, high = read_dates(text) if measure.is_date else _ends(text, measure)
    if low > high:
        raise Unreadable(f"'{typed}' runs from {'late to early' if measure.is_date else 'high to low'}.")
    finite = high if high < math.inf else low
    if is_small_percentage(finite, measure) and not re.search("%|p", text):
        warning = f"'{typed}' is read as {finite * 100:g} %. If {finite * 1e4:g} % is meant, write that."
        return Reading(low, high, warning)
    return Reading(low, high)


def _as_power(found: re.Match[str]) -> str:
    """In '10-7 cm/sec' the superscript was lost. '10-12 ft/day' is a range."""
    is_power = int(found[1]) < 10 or re.search(r"/ ?s|\bper s", found[2])
    return f"1e-{found[1]}" if is_power else found[0]


def with_unit(typed: str, unit: str) -> str:
    """Only a bare number, range or bound gets it."""
    if not (unit and typed.strip() and _WITHOUT_UNIT.fullmatch(tidy(typed))):
        return typed
    parts = _AFTER_THE_NUMBER.fullmatch(without_full_stop(typed))
    assert parts is not None
    return f"{parts[1]} {unit}{parts[2]}"


def is_small_percentage(value: Any, measure: Measure) -> Any:
    """Whether a value, or each of a column, may be a fraction typed for a percentage."""
    return (value > 0) & (value < 0.01) & (measure.style == "percent")


def _ends(text: str, measure: Measure) -> tuple[float, float]:
    if bound := _AT_LEAST.fullmatch(_PLUS_BEFORE_UNIT.sub(r" \1+", text)):
        return _point(bound[1] or bound[2], measure), math.inf
    if bound := _AT_MOST.fullmatch(text):
        return -math.inf, _point(bound[1] or bound[2], measure)
    try:
        value = _point(text, measure)
    except Unreadable:
        for mark in _RANGE_MARK.finditer(text):
            first, second = text[: mark.start()], text[mark.end() :]
            if _QUANTITY.match(first) or _NON_PLASTIC.fullmatch(first):
                return _range(first, second, measure)
        raise
    return value, value


def _range(first: str, second: str, measure: Measure) -> tuple[float, float]:
    high = _point(second, measure)
    if re.fullmatch(NUMBER, first) and (last := _QUANTITY.fullmatch(second)):
        typed, first = first, f"{last[1] or ''}{first} {last[3]}".strip()
        # In '1 to 5e-7' the exponent belongs to both ends.
        if (power := _EXPONENT.search(last[2])) and not _EXPONENT.search(typed) and _point(first, measure) > high:
            first = f"{typed}{power[0]} {last[3]}".strip()
    low = _point(first, measure)
    # The larger angle is the smaller ratio, so either order is natural for slopes.
    return (min(low, high), max(low, high)) if measure.style == "slope" else (low, high)


def _point(text: str, measure: Measure) -> float:
    if measure.style == "points" and _NON_PLASTIC.fullmatch(text):
        return 0.0
    if measure.style == "slope":
        return _slope(text)
    if (both := _FEET_AND_INCHES.fullmatch(text)) and measure.dimension == read_unit("ft").dimension:
        feet = read_number(both[1])
        return (feet + math.copysign(read_number(both[2]) / 12, feet)) * read_unit("ft").factor
    if (degrees := _FAHRENHEIT.fullmatch(text)) and measure.dimension == read_unit("degC").dimension:
        return (read_number(degrees[1]) - 32) / 1.8
    quantity = _QUANTITY.fullmatch(text)
    if not quantity:
        raise Unreadable(f"'{text}' is not {measure.noun}.")
    return read_number(quantity[2]) * unit_factor((quantity[1] or "") + quantity[3], measure, text)


def unit_factor(unit_text: str, measure: Measure, text: str) -> float:
    """The SI value of one tidy `unit_text`, if it suits the measure. `text` is quoted in the message."""
    wrong_kind = Unreadable(f"'{text}' is not {measure.noun}.")
    if measure.is_date:
        raise wrong_kind
    if measure.style in ("percent", "points"):
        if not _PERCENT_UNIT.fullmatch(unit_text):
            raise wrong_kind
        return read_unit("%").factor
    if not unit_text and measure.si:
        raise Unreadable(f"'{text}' has no unit.")
    if (measure.style == "angle") != bool(_ANGLE_UNIT.fullmatch(unit_text)):
        raise wrong_kind
    if (many := _MULTIPLE.fullmatch(unit_text)) and measure.dimension == read_unit("gal").dimension:
        # Of storage, MG and Mgal are millions of gallons.
        return (1e3 if many[1] == "thousand" else 1e6) * unit_factor(
            "gal" if many[2] == "g" else many[2], measure, text
        )
    unit, gravity = read_unit(unit_text), read_unit("standard_gravity")
    if unit.dimension == measure.dimension:
        return unit.factor
    if measure.style == "weight" and multiply(unit.dimension, gravity.dimension) == measure.dimension:
        return unit.factor * gravity.factor
    raise wrong_kind


def _slope(text: str) -> float:
    """Horizontal run for one of rise."""
    if ratio := _SLOPE.fullmatch(text):
        run, rise = read_number(ratio[1]), read_number(ratio[3])
        marks = (ratio[2] or "")[:1], (ratio[4] or "")[:1]
        if marks == ("", "") and run == 1 and rise != 1:
            raise Unreadable(f"'{text}' is ambiguous: write {rise:g}H:1V or 1H:{rise:g}V.")
        if marks[0] == "v" or marks[1] == "h":
            run, rise = rise, run
        if rise > 0 and (marks[0] != marks[1] or not marks[0]) and (rise == 1 or any(marks) or ":" in text):
            return run / rise
    elif (quantity := _QUANTITY.fullmatch(text)) and (value := read_number(quantity[2])) > 0:
        if quantity[3] == "%":
            return 100 / value
        if _ANGLE_UNIT.fullmatch(quantity[3]) and (angle := value * read_unit(quantity[3]).factor) < math.pi:
            return 1 / math.tan(angle)
    raise Unreadable(f"'{text}' is not a slope.")
