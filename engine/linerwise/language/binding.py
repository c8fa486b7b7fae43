"""Expressions as written, bound to one site's facts: names resolved, lists spread, equal nodes shared."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import accumulate
from typing import Any, TypeVar, cast

from linerwise.errors import Unreadable, suggest
from linerwise.language.expressions import (
    Arithmetic,
    Call,
    Choice,
    Compare,
    Function,
    Is,
    Items,
    Logic,
    Node,
    Not,
    Number,
    Ref,
    Span,
    State,
    Unknown,
    Where,
    children,
)
from linerwise.language.model import AWAITED, EXISTS, NOTE, OVER_MEMBERS, UNKNOWN, YES, RuleSet
from linerwise.language.plan import Names, Slot, name_in_pack

_OVER_LISTS = ("sum", "least", "greatest", "any", "all")
FUNCTIONS = (*_OVER_LISTS, "round_up", "lowest", "highest")

Made = TypeVar("Made")


@dataclass(frozen=True)
class Scope:
    """`member` is the (prefix as written, member) being spread; `arguments` a calculator's, in its limits.

    `stand_in` is a list's first member, and the one to read in its place.
    With a `pack`, a fact that combines is that pack's own copy."""

    subject: str = ""
    guarded: frozenset[str] = frozenset()
    member: tuple[str, str] = ("", "")
    arguments: Mapping[str, Node] = field(default_factory=dict)
    shipped: bool = True
    stand_in: tuple[str, str] = ("", "")
    pack: str = ""


def _gathers(node: Function) -> bool:
    """Whether it goes over a list even inside another that does. greatest(x, y) there is taken member by member."""
    return node.name in _OVER_LISTS and (len(node.operands) == 1 or any(isinstance(p, Where) for p in node.operands))


@dataclass
class Binder:
    rules: RuleSet
    names: Names
    slots: Mapping[str, Slot]
    counts: Mapping[str, int]
    _shared: dict[tuple[Any, ...], Any] = field(default_factory=dict)

    def make(self, kind: Callable[..., Made], *fields: Any) -> Made:
        key = (kind, *fields)
        if key not in self._shared:
            self._shared[key] = kind(*fields)
        return cast(Made, self._shared[key])

    def exists(self, member: str) -> tuple[Node, ...]:
        """The test that a site has the member, in a plan where it may not."""
        name = f"{member}.{EXISTS}"
        return (self.bind(Is(Ref(name), (YES,), False), Scope()),) if name in self.slots else ()

    def _if_there(self, node: Node, scope: Scope, function: str) -> Node:
        """A member that a site lacks counts for nothing. A calculator's list keeps it, and so it must be harmless."""
        written, member = scope.member
        if not function or not written.endswith((".each", ".below")) or not (there := self.exists(member)):
            return node
        if function == "any":
            return self.make(Logic, "and", (*there, node))
        if function == "all":
            return self.make(Logic, "or", (self.make(Not, *there), node))
        return self.make(Where, node, *there, False, function == "sum")

    def slot(self, name: str, scope: Scope) -> Slot:
        written, member = scope.member
        full = member + name.removeprefix(written) if written and name.startswith(written + ".") else name
        full = self.names.resolve(full, scope.subject, scope.shipped)
        first, other = scope.stand_in
        if first and full.startswith(first + ".") and other + full.removeprefix(first) in self.slots:
            full = other + full.removeprefix(first)
        if scope.pack and name_in_pack(full, scope.pack) in self.slots:
            full = name_in_pack(full, scope.pack)
        if full in self.slots and not full.startswith(NOTE):
            return self.slots[full]
        if OVER_MEMBERS.match(full):
            raise Unreadable(f"'{name}' is many values. Put it in sum(), least(), greatest(), any() or all().")
        known = {*self.rules.parameters, *scope.arguments}
        for slot in self.slots.values():
            known |= {slot.name, self.names.public(slot.name)}
            known |= {slot.fact.name} if slot.subject == scope.subject else set()
        where = f" of '{self.names.public(scope.subject + '.')[:-1]}'" if scope.subject and full != name else ""
        remedy = suggest(name, (other for other in known if not other.startswith(NOTE)))
        raise Unreadable(f"'{name}' is not a fact{where} or a parameter. {remedy}")

    def value(self, node: Node, target: Slot, scope: Scope) -> Node:
        """The right side of a 'then', where a bare word may be one of the target's choices."""
        choices = list(target.fact.choices)
        if isinstance(node, Ref) and node.name in choices:
            return self.make(Choice, node.name, choices.index(node.name))
        if isinstance(node, Ref) and node.name in (UNKNOWN, AWAITED):
            return self.make(Unknown, node.name == AWAITED)
        if isinstance(node, Ref) and choices and "." not in node.name and node.name not in self.slots:
            raise Unreadable(f"'{node.name}' is not a choice of {target.fact.name}. {suggest(node.name, choices)}")
        return self.bind(node, scope)

    def bind(self, node: Node, scope: Scope) -> Node:
        match node:
            case Ref(name=name) if name in scope.arguments:
                return scope.arguments[name]
            case Ref(name=name) if name in self.rules.parameters:
                given = self.rules.parameters[name]
                return self.make(Number, given.value, given.measure.dimension, given.text, name, given.measure.name)
            case Ref(name=name):
                full = self.slot(name, scope).name
                return self.make(Ref, full, full in scope.guarded)
            case Is():
                return self._is(node, scope)
            case State():
                fact = self.make(Ref, self.slot(node.fact.name, scope).name, False)
                return self.make(State, fact, node.state, node.negated)
            case Arithmetic() | Compare():
                left, right = self.bind(node.left, scope), self.bind(node.right, scope)
                if isinstance(node, Compare):
                    return self.make(Compare, node.operator, left, right)
                return self.make(Arithmetic, node.operator, left, right)
            case Span():
                return self.make(Span, self.bind(node.low, scope), self.bind(node.high, scope))
            case Logic():
                return self.make(Logic, node.operator, tuple(self.bind(item, scope) for item in node.operands))
            case Not():
                return self.make(Not, self.bind(node.operand, scope))
            case Function():
                return self._function(node, scope)
            case Call():
                return self._call(node, scope)
            case Where():
                raise Unreadable(
                    "'where' and 'while' belong inside sum(), least() or greatest(). Move it, or use 'when'."
                )
        return node

    def _is(self, node: Is, scope: Scope) -> Node:
        slot = self.slot(node.fact.name, scope)
        choices = list(slot.fact.choices)
        if not choices:
            raise Unreadable(f"'{node.fact.name}' is a number. Compare it with <, <=, >, >= or ==.")
        for choice in node.choices:
            if choice not in choices:
                raise Unreadable(f"'{choice}' is not a choice of {node.fact.name}. {suggest(choice, choices)}")
        mask = sum(1 << place for place, choice in enumerate(choices) if (choice in node.choices) != node.negated)
        return self.make(Is, self.make(Ref, slot.name, False), node.choices, node.negated, mask)

    def _ungathered(self, node: Node) -> Iterator[str]:
        """The names in a node, less those that an inner function or calculator gathers by itself."""
        parts = children(node)
        if isinstance(node, Ref):
            yield node.name
        elif isinstance(node, Function) and _gathers(node):
            parts = ()
        elif isinstance(node, Call) and (calculator := self.rules.calculators.get(node.calculator)):
            lists = {name for name, arg in calculator.formula.args.items() if arg.shape == "list"}
            parts = tuple(part for name, part in node.arguments if name not in lists)
        for part in parts:
            yield from self._ungathered(part)

    def members(self, node: Node, scope: Scope) -> list[Scope] | None:
        """A scope for each member, if the node speaks of several. 'above' runs upward from the nearest."""
        over = next(filter(None, map(OVER_MEMBERS.match, self._ungathered(node))), None)
        if not over:
            return None
        section, which = over.groups()
        if section not in self.counts:
            raise Unreadable(f"'{section}' is not a list. {suggest(section, self.counts)}")
        places = range(self.counts[section])
        if which != "each":
            home, _, place = scope.subject.rpartition(".")
            if home != section:
                raise Unreadable(f"'{section}.{which}' needs 'for: {section}' on its rule.")
            here = int(place)
            places = {"above": places[:here][::-1], "below": places[here + 1 :], "down_to": places[: here + 1]}[which]
        return [replace(scope, member=(f"{section}.{which}", f"{section}.{n}")) for n in places]

    def _spread(self, node: Node, scope: Scope, function: str = "") -> tuple[Node, ...] | None:
        members = self.members(node, scope)
        if not isinstance(node, Where) or function not in ("sum", "least", "greatest"):
            bound = (self._if_there(self.bind(node, each), each, function) for each in members or ())
            return None if members is None else tuple(bound)
        members = [scope] if members is None else members
        conditions = [self._if_there(self.bind(node.condition, each), each, "any") for each in members]
        if node.unbroken:
            conditions = list(accumulate(conditions, lambda before, own: self.make(Logic, "and", (before, own))))
        return tuple(
            self.make(Where, self.bind(node.value, each), condition, False, function == "sum")
            for each, condition in zip(members, conditions, strict=True)
        )

    def _function(self, node: Function, scope: Scope) -> Node:
        if node.name in self.rules.calculators:
            wanted = ", ".join(f"{name} = ..." for name in self.rules.calculators[node.name].formula.args)
            raise Unreadable(f"a calculator's arguments go by name: {node.name}({wanted}).")
        if node.name not in FUNCTIONS:
            raise Unreadable(f"'{node.name}' is not a function. {suggest(node.name, FUNCTIONS)}")
        operands: list[Node] = []
        for operand in node.operands:
            spreads = _gathers(node) or (node.name in _OVER_LISTS and not scope.member[0])
            spread = self._spread(operand, scope, node.name) if spreads else None
            operands += [self.bind(operand, scope)] if spread is None else spread
        if node.name in ("any", "all"):
            return self.make(Logic, "or" if node.name == "any" else "and", tuple(operands))
        return self.make(Function, node.name, tuple(operands))

    def _call(self, node: Call, scope: Scope) -> Node:
        calculator = self.rules.calculators.get(node.calculator)
        if calculator is None:
            remedy = suggest(node.calculator, self.rules.calculators)
            raise Unreadable(f"'{node.calculator}' is not a calculator. {remedy}")
        declared = calculator.formula.args
        written = {name: Ref(value) for name, value in calculator.constants.items()} | dict(node.arguments)
        for name in written.keys() - declared.keys():
            raise Unreadable(f"{node.calculator} takes no '{name}'. {suggest(name, declared)}")
        for name in declared.keys() - written.keys():
            raise Unreadable(f"{node.calculator} needs '{name}'. Add it.")
        arguments: dict[str, Node] = {}
        for name, arg in declared.items():
            spread = self._spread(written[name], scope) if arg.shape == "list" else None
            arguments[name] = self.bind(written[name], scope) if spread is None else self.make(Items, spread)
        limits = tuple(self.bind(limit.node, Scope(arguments=arguments)) for limit in calculator.valid_when)
        return self.make(Call, node.calculator, tuple(arguments.items()), limits)
