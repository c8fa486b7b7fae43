"""The nodes that conditions and values are made of. They compare by identity, so a node is a cheap key."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from linerwise.units.registry import Dimension

Operator = Literal["<", "<=", ">", ">=", "=", "!="]


@dataclass(frozen=True, eq=False, slots=True)
class Number:
    """A number in SI. A parameter carries its name and measure, a literal the text that was written."""

    value: float
    dimension: Dimension
    text: str
    parameter: str = ""
    measure: str = ""


@dataclass(frozen=True, eq=False, slots=True)
class Curve:
    """Pairs in SI, given straight to a calculator."""

    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True, eq=False, slots=True)
class Choice:
    """One of a fact's choices, and its place among them."""

    name: str
    index: int


@dataclass(frozen=True, eq=False, slots=True)
class Unknown:
    """Any value that the fact can take. An `awaited` one is not yet given."""

    awaited: bool = False


@dataclass(frozen=True, eq=False, slots=True)
class Ref:
    """A fact. `guarded` marks a use in a rule that applies only where the fact is given."""

    name: str
    guarded: bool = False


@dataclass(frozen=True, eq=False, slots=True)
class Span:
    low: "Node"
    high: "Node"


@dataclass(frozen=True, eq=False, slots=True)
class Arithmetic:
    operator: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True, eq=False, slots=True)
class Function:
    name: str
    operands: tuple["Node", ...]


@dataclass(frozen=True, eq=False, slots=True)
class Where:
    """A value that counts only where a condition holds. Elsewhere it is zero if `summed`, and else has no value.

    `unbroken` is 'while', which stops at the first member that fails. Binding spells that out."""

    value: "Node"
    condition: "Node"
    unbroken: bool = False
    summed: bool = False


@dataclass(frozen=True, eq=False, slots=True)
class Items:
    """One value for each member of a list, as an argument of a calculator."""

    operands: tuple["Node", ...]


@dataclass(frozen=True, eq=False, slots=True)
class Call:
    """A calculator call. Once grounded, `valid_when` holds its limits of validity on these arguments."""

    calculator: str
    arguments: tuple[tuple[str, "Node"], ...]
    valid_when: tuple["Node", ...] = ()


@dataclass(frozen=True, eq=False, slots=True)
class Compare:
    operator: Operator
    left: "Node"
    right: "Node"


@dataclass(frozen=True, eq=False, slots=True)
class Is:
    """Once grounded, `mask` has a bit for each choice that satisfies it."""

    fact: Ref
    choices: tuple[str, ...]
    negated: bool
    mask: int = 0


@dataclass(frozen=True, eq=False, slots=True)
class State:
    """Whether a fact has a value (given), waits for an answer (awaited), or has several possible values (open)."""

    fact: Ref
    state: Literal["given", "awaited", "open"]
    negated: bool


@dataclass(frozen=True, eq=False, slots=True)
class Logic:
    operator: Literal["and", "or"]
    operands: tuple["Node", ...]


@dataclass(frozen=True, eq=False, slots=True)
class Not:
    operand: "Node"


Node = (
    Number
    | Curve
    | Choice
    | Unknown
    | Ref
    | Span
    | Arithmetic
    | Function
    | Where
    | Items
    | Call
    | Compare
    | Is
    | State
    | Logic
    | Not
)


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Arithmetic() | Compare():
            return node.left, node.right
        case Is() | State():
            return (node.fact,)
        case Function() | Items() | Logic():
            return node.operands
        case Span():
            return node.low, node.high
        case Where():
            return node.value, node.condition
        case Call():
            return (*(argument for _, argument in node.arguments), *node.valid_when)
        case Not():
            return (node.operand,)
    return ()


def walk(*nodes: Node) -> Iterator[Node]:
    """The nodes and all below them, each once, left to right."""
    seen: set[Node] = set()
    pending = list(reversed(nodes))
    while pending:
        node = pending.pop()
        if node not in seen:
            seen.add(node)
            yield node
            pending.extend(reversed(children(node)))


def facts_in(*nodes: Node) -> list[str]:
    return list(dict.fromkeys(node.name for node in walk(*nodes) if isinstance(node, Ref)))
