"""What was typed for an input, read as that fact's type and held to its domain."""

import math
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from linerwise.errors import Unreadable, shorten, suggest
from linerwise.language.model import NO, YES, Fact
from linerwise.units.measure import TOLERANCE, Measure
from linerwise.units.numerals import without_full_stop
from linerwise.units.reading import Reading, read_quantity

MOST_ITEMS = 200

Points = tuple[float, ...] | tuple[tuple[float, float], ...]
Answer = Reading | frozenset[str] | Points

# The answer 'none' to an optional input that would otherwise be awaited.
THERE_IS_NONE: Answer = frozenset()

_YES_NO = {"y": YES, "true": YES, "on": YES, "1": YES, "n": NO, "false": NO, "off": NO, "0": NO}
_NOT_KNOWN = {"", "?", "unknown", "not known", "not tested", "untested"}


def is_blank(typed: Any) -> bool:
    return typed is None or (isinstance(typed, str) and without_full_stop(typed.strip().lower()) in _NOT_KNOWN)


def read_answer(fact: Fact, typed: Any) -> Answer:
    if fact.type == "curve" and fact.measure and fact.x_measure:
        return read_curve(typed, fact.x_measure, fact.measure, fact)
    if fact.type == "list" and fact.measure:
        return tuple(_point(item, fact.measure, fact) for item in split_items(typed))
    if not isinstance(typed, str):
        raise Unreadable("should be one value, not a list or a set of keys.")
    if fact.measure:
        typed = fact.question.also.get(_plain(typed), typed) if fact.question else typed
        return _within_domain(read_quantity(typed, fact.measure), fact, typed)
    also = (_YES_NO if fact.type == "yes_no" else {}) | (fact.question.also if fact.question else {})
    return frozenset(choice for word in re.split(r"(?i) or ", typed) for choice in _one_or_two(word, fact, also))


def _one_or_two(word: str, fact: Fact, also: Mapping[str, str]) -> list[str]:
    """'A/B' and 'A-B' are the choice A-B, if there is one, and else either."""
    try:
        return [read_choice(word, fact.choices, also)]
    except Unreadable:
        parts = re.split(r"[/–—-]", word) if fact.type == "choice" else []
        for reading in (["-".join(parts)], ["-".join(reversed(parts))], word.split("/"), parts) if parts[1:] else ():
            with suppress(Unreadable):
                return [read_choice(part, fact.choices, also) for part in reading]
        raise


def _plain(word: str) -> str:
    return re.sub(r"[\s_-]+", "_", without_full_stop(unicodedata.normalize("NFKC", word).strip().lower()))


def read_choice(typed: str, choices: Mapping[str, str], also: Mapping[str, str]) -> str:
    for word, choice in (*zip(choices, choices, strict=True), *also.items()):
        if _plain(word) == _plain(typed) and choice in choices:
            return choice
    raise Unreadable(f"'{shorten(typed)}' is not one of its choices. {suggest(typed, choices)}")


def split_items(typed: Any) -> list[Any]:
    """A list as written in a file, or on one line with semicolons or ', ' between its items."""
    if isinstance(typed, str):
        line = without_full_stop(typed.strip()).strip("[]{}")
        typed = [item for item in re.split(r";|\n" if ";" in line else r",\s|,(?!\d)|\n", line) if item.strip()]
    if not isinstance(typed, list) or len(typed) > MOST_ITEMS:
        raise Unreadable(f"should be a list of at most {MOST_ITEMS} values, such as [a, b].")
    return typed


def _within_domain(reading: Reading, fact: Fact, typed: str) -> Reading:
    for end in (reading.low, reading.high):
        too_low, too_high = end < fact.low - TOLERANCE * abs(fact.low), end > fact.high + TOLERANCE * abs(fact.high)
        if math.isfinite(end) and (too_low or too_high):
            domain = fact.question.domain if fact.question else ""
            need = (
                "must be above zero"
                if end <= 0 < fact.low
                else f"is {'below' if too_low else 'above'} what is possible"
            )
            if fact.measure and fact.measure.is_date:
                raise Unreadable(f"'{typed}' is too {'early' if too_low else 'late'}. Give a date of {domain}.")
            raise Unreadable(f"'{typed}' {need}. Give a value of {domain}; check the sign, exponent and unit.")
    low, high = (min(max(end, fact.low), fact.high) for end in (reading.low, reading.high))
    return Reading(low, high, reading.warning)


def _point(typed: Any, measure: Measure, fact: Fact | None = None) -> float:
    reading = read_quantity(typed, measure) if isinstance(typed, str) else None
    if reading is None or reading.low != reading.high:
        raise Unreadable(f"each item should be one value, such as '{measure.example}'.")
    return _within_domain(reading, fact, typed).low if fact else reading.low


def read_curve(
    typed: Any, x_measure: Measure, y_measure: Measure, fact: Fact | None = None
) -> tuple[tuple[float, float], ...]:
    items = split_items([list(pair) for pair in typed.items()] if isinstance(typed, dict) else typed)
    pairs = [item.split(":") if isinstance(item, str) else item for item in items]
    if not all(isinstance(pair, list) and len(pair) == 2 for pair in pairs) or len(pairs) < 2:
        raise Unreadable(f"should be two or more pairs, such as '{x_measure.example}: {y_measure.example}'.")
    points = sorted((_point(x, x_measure), _point(y, y_measure, fact)) for x, y in pairs)
    if points[0][0] < 0:
        raise Unreadable("has a point below zero. Correct it.")
    if len({x for x, _ in points}) < len(points):
        raise Unreadable("gives two values at one point. Keep one.")
    return tuple(points)
