"""A calculator's formula as a tree, found by running it on symbols, so that it is written only once."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from linerwise.calculators.declare import Formula
from linerwise.units.typesetting import raised

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_OPERATORS = {
    "add": (" + ", _SUM),
    "subtract": (" - ", _SUM),
    "multiply": (" × ", _PRODUCT),
    "divide": (" / ", _PRODUCT),
    "power": ("^", _POWER),
}
_FUNCTIONS = {"log": "ln", "arctan": "atan", "maximum": "max", "minimum": "min", "absolute": "abs"}
_WITH_BASE = re.compile(r"(log)(\d+)")
_SUBSCRIPTED = re.compile(r"(Δ?[A-Zα-ω]|[a-z](?![a-z]{3}))([a-z0-9α]+|[A-Z](?<=δ.))")


class Term(NDArrayOperatorsMixin):
    """`kind` is an operator, 'negative', 'function', or a leaf: 'symbol', 'value', or 'words' for a written formula."""

    def __init__(self, kind: str, text: str = "", parts: Sequence["Term"] = ()) -> None:
        self.kind, self.text, self.parts = kind, text, parts

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **_: Any) -> "Term":
        terms, name = [_term(operand) for operand in operands], ufunc.__name__
        if name == "add" and terms[0].text == "0":
            return terms[1]  # The zero that sum() starts from.
        if name == "square":
            return Term("power", parts=[*terms, _term(2)])
        if name in (*_OPERATORS, "negative"):
            return Term(name, parts=terms)
        return Term("function", _FUNCTIONS.get(name, name), terms)

    @property
    def lettered(self) -> tuple[str, str]:
        """A symbol's letter, or a function's name, and its subscript."""
        found = (_WITH_BASE if self.kind == "function" else _SUBSCRIPTED).fullmatch(self.text)
        return (found[1], found[2]) if found else (self.text, "")

    def _binding(self, stacked: bool) -> int:
        if self.kind != "value":
            return _SUM if self.kind == "negative" else _OPERATORS.get(self.kind, ("", _ATOM))[1]
        # A number with a unit needs brackets as a divisor or under a power.
        is_loose = self.text.startswith("-") or ":" in self.text or " to " in self.text
        return _SUM if is_loose or (" " in self.text and not stacked) else _PRODUCT if " " in self.text else _ATOM

    def needs_brackets(self, place: int, stacked: bool = True) -> bool:
        """Whether a part does. Where fractions and powers are `stacked`, their layout does that work."""
        part = self.parts[place]
        if self.kind == "function" or (stacked and (self.kind == "divide" or (self.kind == "power" and place))):
            return False
        least = _OPERATORS.get(self.kind, ("", _PRODUCT))[1]
        least += self.kind in ("subtract", "divide", "power") if place else self.kind == "power"
        return part._binding(stacked) < least

    @property
    def is_juxtaposed(self) -> bool:
        """Whether it is a product that needs no sign, since a symbol follows it."""
        return self.kind == "multiply" and self.parts[1]._has_symbols and self.parts[1]._first.kind != "value"

    @property
    def _has_symbols(self) -> bool:
        return (self.kind == "symbol" and self.text != "π") or any(part._has_symbols for part in self.parts)

    @property
    def _first(self) -> "Term":
        return self.parts[0]._first if self.parts and not self.needs_brackets(0) else self

    @property
    def width(self) -> int:
        """In characters, where fractions are stacked."""
        widths = [part.width + 2 * self.needs_brackets(n) for n, part in enumerate(self.parts)]
        return max(widths) if self.kind == "divide" else len(self.text) + sum(widths) + 3 * bool(widths)

    def on_one_line(self, typeset: bool = False) -> str:
        parts = [part.on_one_line(typeset) for part in self.parts]
        parts = [f"({text})" if self.needs_brackets(n, stacked=False) else text for n, text in enumerate(parts)]
        if typeset and self.kind == "power" and parts[1].isdigit():
            return parts[0] + raised(parts[1])
        if self.kind in _OPERATORS:
            return _OPERATORS[self.kind][0].join(parts)
        if self.kind == "negative":
            return f"-{parts[0]}"
        text = f"{self.text}({', '.join(parts)})" if self.kind == "function" else self.text
        return text.replace("sqrt(", "√(").replace("^n", "ⁿ") if typeset else text


def _term(value: Any) -> Term:
    if isinstance(value, Term):
        return value
    return Term("symbol", "π") if value == np.pi else Term("value", f"{value:g}")


def _traced(formula: Formula, kind: str, shown: Mapping[str, str | Sequence[str]]) -> Term:
    terms = {
        name: Term(kind, text) if isinstance(text, str) else [Term(kind, item) for item in text]
        for name, text in shown.items()
    }
    return _term(formula.function(**terms))


def in_numbers(formula: Formula, shown: Mapping[str, str | Sequence[str]]) -> Term:
    """The right-hand side with `shown` text in the place of each argument."""
    if not formula.written:
        return _traced(formula, "value", shown)
    listed = {name: text if isinstance(text, str) else ", ".join(text) for name, text in shown.items()}
    return Term("words", "; ".join(f"{arg.symbol} = {listed[name]}" for name, arg in formula.args.items()))


def in_symbols(formula: Formula, items: int = 2) -> Term:
    """The right-hand side, with `items` members in each list."""
    if formula.written:
        return Term("words", formula.written)
    symbols = {
        name: [f"{arg.symbol}{n + 1}" for n in range(items)] if arg.shape == "list" else arg.symbol
        for name, arg in formula.args.items()
    }
    return _traced(formula, "symbol", symbols)
