"""Dates as people type them. Inside, a date is a count of seconds, so that it has ranges as any quantity does."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date

from linerwise.errors import Unreadable
from linerwise.units.registry import Dimension

DAY = 86400.0
DATE_DIMENSION: Dimension = (("[date]", 1),)
ISO_DATE = r"\d{4}-\d\d?-\d\d?"

_MONTHS = "january february march april may june july august september october november december"
_MONTH_NUMBERS = {word: n for n, name in enumerate(_MONTHS.split(), 1) for word in (name, name[:3])} | {"sept": 9}
_MONTH = rf"(?P<month>{'|'.join(_MONTH_NUMBERS)})\b"
_DAY, _YEAR, _GAP = r"(?P<day>\d\d?)(?:st|nd|rd|th)?", r"(?P<year>\d{4})", r"[ ,.-]+"
_ONE_DAY = (
    rf"{_YEAR}[-/.](?P<month>\d\d?)[-/.]{_DAY}(?:[t ]\d\d?:\d\d[\d:.]*(?:z|[-+][\d:]+)?)?",
    rf"{_DAY}(?: of)?{_GAP}{_MONTH}{_GAP}{_YEAR}",
    rf"{_MONTH}{_GAP}{_DAY}{_GAP}{_YEAR}",
)
_PERIOD = (rf"{_YEAR}-(?P<month>\d\d)", rf"{_MONTH}{_GAP}{_YEAR}", _YEAR)
_YEAR_LAST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})")
_FROM = re.compile(r"(?:>=|on or after|from|since|at least) ?(.+)|(.+) or (?:later|after)")
_UNTIL = re.compile(r"(?:<=|on or before|up to|until|by|at most) ?(.+)|(.+) or (?:earlier|before)")
_AFTER, _BEFORE = re.compile(r"(?:>|after) ?(.+)"), re.compile(r"(?:<|before) ?(.+)")


def read_dates(text: str) -> tuple[float, float]:
    """The first and last day that tidy text allows. A month or a year alone is all of its days."""
    if bound := _FROM.fullmatch(text):
        return _period(bound[1] or bound[2])[0], math.inf
    if bound := _UNTIL.fullmatch(text):
        return -math.inf, _period(bound[1] or bound[2])[1]
    if bound := _AFTER.fullmatch(text):
        return _period(bound[1])[1] + DAY, math.inf
    if bound := _BEFORE.fullmatch(text):
        return -math.inf, _period(bound[1])[0] - DAY
    first, _, last = text.partition(" to ")
    return _period(first)[0], _period(last or first)[1]


def _period(text: str) -> tuple[float, float]:
    if parts := _YEAR_LAST.fullmatch(text):
        return (day := _either_order(text, *map(int, parts.groups()))), day
    found = next(filter(None, (re.fullmatch(form, text) for form in (*_ONE_DAY, *_PERIOD))), None)
    if not found:
        raise Unreadable(f"'{text}' is not a date with its year in four digits.")
    try:
        return _days_of(found)
    except ValueError:
        raise Unreadable(f"'{text}' is not a day of the calendar.") from None


def _days_of(found: re.Match[str]) -> tuple[float, float]:
    year, named, day = (found.groupdict().get(part) or "" for part in ("year", "month", "day"))
    month = _MONTH_NUMBERS.get(named) or int(named or 1)
    first = _seconds(int(year), month, int(day or 1))
    if day:
        return first, first
    following = (int(year), month + 1) if named and month < 12 else (int(year) + 1, 1)
    return first, _seconds(*following, 1) - DAY


def _either_order(text: str, first: int, second: int, year: int) -> float:
    readings = set()
    for month, day in ((first, second), (second, first)):
        with suppress(ValueError):
            readings.add(_seconds(year, month, day))
    if not readings:
        raise Unreadable(f"'{text}' is not a day of the calendar.")
    if len(readings) > 1:
        raise Unreadable(f"'{text}' could be {' or '.join(map(format_date, sorted(readings)))}.")
    return readings.pop()


def _seconds(year: int, month: int, day: int) -> float:
    return date(year, month, day).toordinal() * DAY


def dates_in(text: str) -> Iterator[float]:
    """The days that tidy prose names."""
    for found in (each for form in _ONE_DAY for each in re.finditer(rf"\b{form}\b", text)):
        with suppress(ValueError):
            yield _days_of(found)[0]


def format_date(value: float) -> str:
    return date.fromordinal(round(min(max(value / DAY, 1), date.max.toordinal()))).isoformat()


def format_dates(low: float, high: float) -> str:
    if high == math.inf:
        return "unbounded" if math.isinf(low) else f"{format_date(low)} or later"
    if low == -math.inf:
        return f"{format_date(high)} or earlier"
    return " to ".join(dict.fromkeys(map(format_date, (low, high))))
