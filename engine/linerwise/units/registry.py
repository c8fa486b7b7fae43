"""A small pint registry, and the spellings of units that people use.

pint's own registry is slow to load, reads 'mil' as an angle and uses the survey acre.
"""

import re
from contextlib import suppress
from functools import cache, lru_cache
from typing import Any, NamedTuple

from linerwise.errors import Unreadable, shorten
from linerwise.files.cache import in_use

_DEFINITIONS = """
meter = [length] = m = metre
kilogram = [mass] = kg
second = [time] = s = sec
dollar = [money] = USD
celsius = [celsius] = degC = C
radian = [] = rad
degree = 0.017453292519943295 * radian = deg
percent = 0.01 = %
kilometer = 1000 * m = km = kilometre
centimeter = 0.01 * m = cm = centimetre
millimeter = 0.001 * m = mm = millimetre
micrometer = 1e-6 * m = um = micrometre = micron
inch = 0.0254 * m = in = inches
mil = 0.001 * inch
foot = 12 * inch = ft = feet
yard = 3 * foot = yd
mile = 5280 * foot = mi
acre = 43560 * foot ** 2 = ac
hectare = 10000 * m ** 2 = ha
liter = 0.001 * m ** 3 = L = litre
milliliter = 0.001 * liter = mL = millilitre = cc
gallon = 231 * inch ** 3 = gal
megaliter = 1e6 * liter = megalitre
acre_foot = acre * foot = af
cf = foot ** 3 = cuft
cy = yard ** 3
minute = 60 * s = min
hour = 60 * minute = h = hr
day = 24 * hour = d
week = 7 * day
year = 365.25 * day = yr
month = year / 12
gram = 0.001 * kg = g
tonne = 1000 * kg = t = Mg
pound = 0.45359237 * kg = lb
ounce = pound / 16 = oz
ton = 2000 * pound
standard_gravity = 9.80665 * m / s ** 2
newton = kg * m / s ** 2 = N
kilonewton = 1000 * N = kN
pound_force = pound * standard_gravity = lbf
pascal = N / m ** 2 = Pa
kilopascal = 1000 * Pa = kPa
megapascal = 1e6 * Pa = MPa
centipoise = 0.001 * Pa * s = cP
psi = lbf / inch ** 2
pci = lbf / inch ** 3
psf = lbf / foot ** 2
tsf = 2000 * psf
pcf = lbf / foot ** 3
fpd = foot / day
gpd = gallon / day
gpad = gallon / acre / day
"""
_SYMBOLS = {"'": "ft", '"': "in", "''": "in", "°": "deg", "%": "percent", "pct": "percent", "$": "dollar"}
_FACTOR = re.compile(r"([/*.·(]*) ?(?:(10{1,3}) )?([a-z_]+|''|['\"°%$])\.?(?:\^?(-?[1-4]))?\)? ?")

Dimension = tuple[tuple[str, int], ...]


class Unit(NamedTuple):
    factor: float
    dimension: Dimension


@cache
def registry() -> Any:
    import pint

    units: Any = pint.UnitRegistry(None)
    units.load_definitions(_DEFINITIONS.strip().splitlines())
    return units


@cache
def _spellings() -> dict[str, str]:
    spellings = dict(_SYMBOLS)
    for definition in _DEFINITIONS.strip().splitlines():
        name, _, *aliases = (part.strip() for part in definition.split("="))
        for spelling in (name, *aliases):
            spellings.setdefault(spelling.lower(), name)
            if len(spelling) > 2 or spelling in ("lb", "hr", "yd", "yr"):
                spellings.setdefault(spelling.lower() + "s", name)
    return spellings


@cache
def _all_named() -> dict[str, Unit]:
    """From the cache, where there is one, which saves importing pint."""
    store = in_use()
    with suppress(ValueError, TypeError):
        if store and (entry := store.read("units")):
            return {name: Unit(factor, tuple(map(tuple, dimension))) for name, factor, dimension in entry.data}
    units = {name: _defined(name) for name in dict.fromkeys(_spellings().values())}
    if store:
        store.write("units", [(name, *unit) for name, unit in units.items()])
    return units


def _defined(name: str) -> Unit:
    quantity = registry().Quantity(1.0, name).to_root_units()
    dimension = tuple(sorted((base, int(power)) for base, power in quantity.dimensionality.items()))
    return Unit(float(quantity.magnitude), dimension)


def multiply(left: Dimension, right: Dimension, power: int = 1) -> Dimension:
    """The dimension of left × right ** power."""
    powers = dict(left)
    for base, exponent in right:
        powers[base] = powers.get(base, 0) + exponent * power
    return tuple(sorted((base, exponent) for base, exponent in powers.items() if exponent))


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    """Read a unit in any letter case: 'CM/SEC', 'lb/ft3', 'm s-1', 'inch per day', 'lb/(100 ft^2)'."""
    rest = text.lower().replace("µ", "u").replace("μ", "u").replace("**", "^").replace("per cent", "%")
    rest = re.sub(r"(?:°|deg(?:rees)?) ?c\b", "degc", rest)
    rest = re.sub(r"\b(?:sq|square)\.? ?([a-z]+)", r"\1^2", rest)
    rest = re.sub(r"\b(?:cu|cubic)\.? ([a-z]+)", r"\1^3", rest)
    rest = re.sub(r"(?<=[a-z])-(?=[a-z])", " ", re.sub(r"\bper ", "/", rest)).strip()
    rest = rest.replace(" ^ ", "^").replace("dimensionless", "")
    rest = rest.removeprefix("1") if rest.startswith("1/") else rest
    unit, position, sign = Unit(1.0, ()), 0, 1
    while position < len(rest):
        match = _FACTOR.match(rest, position)
        if not match or match[3] not in _spellings():
            raise Unreadable(f"'{shorten(text)}' is not a unit that Linerwise knows.")
        # Everything after a slash divides, so gal/acre-day reads as people mean it.
        sign = -1 if "/" in match[1] else sign
        named, power = _all_named()[_spellings()[match[3]]], sign * int(match[4] or 1)
        factor = unit.factor * named.factor**power * float(match[2] or 1) ** sign
        unit, position = Unit(factor, multiply(unit.dimension, named.dimension, power)), match.end()
    return unit
