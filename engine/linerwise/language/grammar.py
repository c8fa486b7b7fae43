"""The text of a condition or value, parsed into nodes. Nothing in it is ever executed."""

import math
import re
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Transformer, UnexpectedInput, v_args

from linerwise.errors import Unreadable
from linerwise.language.expressions import (
    Arithmetic,
    Call,
    Compare,
    Function,
    Is,
    Logic,
    Node,
    Not,
    Number,
    Ref,
    Span,
    State,
    Where,
)
from linerwise.language.schema import DATE
from linerwise.units.dates import DATE_DIMENSION, ISO_DATE, read_dates
from linerwise.units.numerals import read_number
from linerwise.units.registry import read_unit

LONGEST_EXPRESSION = 1000
MOST_OPERATORS = 60

_NUMERAL = r"\d+(?:/\d+|(?:,\d{3})*(?:\.\d+)?(?:[eE][-+]?\d+)?)"
_UNIT = r"(?!(?:to|and|or|is|where|while)\b)(?:%|[A-Za-zµ][\w^]*(?:[/*][A-Za-zµ][\w^]*)*|/[A-Za-z][\w^]*)"
_QUANTITY = re.compile(rf"({_NUMERAL})(?::1| ?({_UNIT}))?")
_QUANTITY_TERMINAL = rf"{_NUMERAL}(?::1| ?{_UNIT})?".replace("/", r"\/")

_GRAMMAR = rf"""
?start: operand
?either: both ("or" both)*
?both: negation ("and" negation)*
?negation: "not" negation -> opposite | test
?test: span | span COMPARISON span -> compare | NAME "is" CHOICES -> is_test
?span: sum | sum "to" sum
?sum: product | sum (PLUS | MINUS) product -> arithmetic
?product: atom | product TIMES atom -> arithmetic
?atom: DATE -> date | QUANTITY -> quantity | MINUS atom -> negative | NAME -> name | "(" either ")"
     | NAME "(" operand ("," operand)* ")" -> function
     | NAME "(" argument ("," argument)* ")" -> call
argument: NAME "=" either
?operand: either | either "where" either -> where | either "while" either -> unbroken
COMPARISON: "<=" | ">=" | "==" | "!=" | "<" | ">"
PLUS: "+"
MINUS: "-"
TIMES: "*" | "/"
NAME: /[A-Za-z_]\w*(\.\w+)*/
CHOICES: /(not\s+)?[\w-]+(\s+or\s+[\w-]+(?=\s*($|[),]|and\b|or\b)))*/
DATE.2: /{ISO_DATE}(?![\d.])/
QUANTITY: /{_QUANTITY_TERMINAL}/
%ignore /\s+/
"""


@v_args(inline=True)
class _Nodes(Transformer[Any, Node]):
    def either(self, *operands: Node) -> Node:
        return Logic("or", operands)

    def both(self, *operands: Node) -> Node:
        return Logic("and", operands)

    def opposite(self, operand: Node) -> Node:
        return Not(operand)

    def compare(self, left: Node, operator: Any, right: Node) -> Node:
        return Compare("=" if operator == "==" else operator.value, left, right)

    def is_test(self, name: str, text: str) -> Node:
        words = text.split()
        negated = words[0] == "not" and len(words) > 1
        choices = tuple(words[negated::2])
        if choices in (("given",), ("open",)):
            return State(Ref(str(name)), "given" if choices[0] == "given" else "open", negated)
        return Is(Ref(str(name)), choices, negated)

    def span(self, low: Node, high: Node) -> Node:
        return Span(low, high)

    def arithmetic(self, left: Node, operator: str, right: Node) -> Node:
        return Arithmetic(str(operator), left, right)

    def quantity(self, text: str) -> Node:
        numeral, unit_text = next(_QUANTITY.finditer(text)).groups()
        unit = read_unit(unit_text or "")
        return Number(read_number(numeral.lower()) * unit.factor, unit.dimension, str(text))

    def date(self, text: str) -> Node:
        return Number(read_dates(text)[0], DATE_DIMENSION, str(text), measure=DATE)

    def negative(self, _: str, operand: Node) -> Node:
        if isinstance(operand, Number) and not operand.measure:
            return Number(-operand.value, operand.dimension, f"-{operand.text}")
        return Arithmetic("*", Number(-1.0, (), "-1"), operand)

    def name(self, text: str) -> Node:
        return Number(math.inf, (), "unbounded") if text == "unbounded" else Ref(str(text))

    def function(self, name: str, *operands: Node) -> Node:
        return Function(str(name), operands)

    def where(self, value: Node, condition: Node) -> Node:
        return Where(value, condition)

    def unbroken(self, value: Node, condition: Node) -> Node:
        return Where(value, condition, unbroken=True)

    def argument(self, name: str, value: Node) -> tuple[str, Node]:
        return str(name), value

    def call(self, name: str, *arguments: tuple[str, Node]) -> Node:
        return Call(str(name), arguments)


@cache
def _parser() -> Any:
    return Lark(_GRAMMAR, parser="lalr", transformer=_Nodes())


@lru_cache(maxsize=8192)
def parse(text: str) -> Node:
    operators = len(re.findall(r"[-+*/(]|\bnot\b", re.sub(ISO_DATE, "", text)))
    if len(text) > LONGEST_EXPRESSION or operators > MOST_OPERATORS:
        raise Unreadable(
            f"is past the limit of {LONGEST_EXPRESSION} characters or {MOST_OPERATORS} operators. "
            "Split it into named quantities."
        )
    try:
        node: Node = _parser().parse(text)
    except UnexpectedInput as fault:
        ended = getattr(getattr(fault, "token", None), "type", "") == "$END"
        where = "ends too soon" if ended else f"cannot be read from '{text[fault.pos_in_stream :][:30]}'"
        raise Unreadable(
            f"'{text}' {where}. Write a test as 'fact >= 2 ft', 'fact == 2 ft' or 'fact is choice'."
        ) from None
    return node
