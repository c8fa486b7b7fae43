"""The currency of a typed price. Nothing is converted, so all the prices of a site must share one."""

import re

from linerwise.errors import Unreadable
from linerwise.units.numerals import NUMBER

DOLLARS = "USD"

_NAMES = {"$": DOLLARS, "us$": DOLLARS, "dollar": DOLLARS, "€": "EUR", "euro": "EUR", "£": "GBP"}
_MONEY = r"(?:[a-z]{1,3}\$|[$¢-¥₠-₿]|dollars?|euros?|[a-z]{3}|kr|zł|kč|r)"
_BEFORE = re.compile(rf"({_MONEY})\.? ?(?={NUMBER})", re.IGNORECASE)
_AFTER = re.compile(rf"(?<=\d) ?({_MONEY})\.?(?= ?(?:/|per\b|to\b|-|or\b|$))", re.IGNORECASE)
_POINT_OR_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])")
_SIGNED_RANGE = re.compile(r"^\$([\d.,]+) ?(?:[-–]|to) ?\$?")
# Words of three letters that stand beside a number, and are no currency.
_NOT_MONEY = {"per", "ton", "lbs", "gal", "yds", "and", "max", "min"}


def _mentions(typed: str) -> list[re.Match[str]]:
    before = (each for each in _BEFORE.finditer(typed) if not typed[: each.start()][-1:].isalnum())
    return [each for each in (*before, *_AFTER.finditer(typed)) if each[1].lower() not in _NOT_MONEY]


def currencies_in(typed: str) -> set[str]:
    signs = (each[1] for each in _mentions(typed))
    return {_NAMES.get(sign.lower().removesuffix("s"), sign.upper() if len(sign) > 2 else sign) for sign in signs}


def as_dollars(typed: str) -> str:
    """The same price with the sign that the registry knows, which stands for any currency."""
    if currencies_in(typed) - {DOLLARS} and (number := _POINT_OR_THOUSANDS.search(typed)):
        raise Unreadable(f"'{number[0]}' could be {float(number[0]):g} or {number[0].replace('.', '')}.")
    for each in sorted(_mentions(typed), key=lambda found: -found.start()):
        typed = typed[: each.start(1)] + "$" + typed[each.end() :]
    return _SIGNED_RANGE.sub(r"\1 to $", typed)
