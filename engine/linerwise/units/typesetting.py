"""A quantity as a book would print it: 2.8 × 10⁻⁷ cm/s, 20,000 ft², 30 days. It still reads back as typed input."""

import re

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SIGNS = {"degC": "°C", " deg": "°", "*": "·"}
_COUNTED = re.compile(r"(?<!(?<![\d.,])1) (hour|day|year|ton|tonne)\b(?!/)")


def raised(power: str) -> str:
    return power.translate(_RAISED)


def typeset(quantity: str) -> str:
    """Only for text that the product printed, never for a user's."""
    text = re.sub(r"(?<=\d)e(-?\d+)", lambda power: f" × 10{raised(power[1])}", quantity)
    text = re.sub(r"\^(-?\d+)", lambda power: raised(power[1]), text)
    text = re.sub(r"/\((\d+ [^()]+)\)", r" per \1", text)
    for typed, sign in _SIGNS.items():
        text = text.replace(typed, sign)
    return _COUNTED.sub(r" \1s", text)
