"""Conditions and values as written, in plain words that can be read in only one way."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from linerwise.explain.naming import Naming
from linerwise.explain.outline import Line, Outline, Piece, bracketed, joined, marked, rule_words, text_of, worded
from linerwise.explain.phrases import phrases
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
    children,
)
from linerwise.language.model import AWAITED, OVER_MEMBERS, PLACEHOLDER, THIS, UNKNOWN, Rule
from linerwise.language.plan import Plan
from linerwise.language.schema import DATE

_QUANTIFIERS = {"all": "and", "any": "or"}
_OVER_LISTS = ("sum", "least", "greatest", *_QUANTIFIERS)


def _say(form: str, /, **parts: Line | str) -> Line:
    return worded(rule_words()[form], **parts)


def _has_own_list(node: Node) -> bool:
    """Whether it goes over a list even inside another function that does."""
    if not (isinstance(node, Function) and node.name in _OVER_LISTS):
        return False
    return len(node.operands) == 1 or any(isinstance(part, Where) for part in node.operands)


@dataclass(frozen=True)
class PlainWords(Naming):
    """`within` is true of a part that is read for one member of a list at a time."""

    def says(self, text: str, whose: str = "") -> str:
        """`whose` stands for the rule's subject."""
        return text_of(self.sentence(text, whose))

    def sentence(self, text: str, whose: str = "") -> Line:
        def filled(name: str) -> Line:
            if parameter := self.plan.rules.parameters.get(name):
                return (Piece(parameter.text, "parameter", name),)
            return (Piece(whose or self.this),) if name == THIS else self.fact(name)

        parts = enumerate(PLACEHOLDER.split(text))
        return tuple(piece for place, part in parts for piece in (filled(part) if place % 2 else [Piece(part)]))

    def name(self, name: str) -> str:
        return text_of(self.term(Ref(name)))

    def value(self, node: Node) -> str:
        return text_of(self.term(node))

    def condition(self, node: Node) -> str:
        """It can be joined to others by 'and'."""
        outline = self.outline(node)
        return text_of(bracketed(outline.line) if outline.operator == "or" else outline.line)

    def all_of(self, nodes: Sequence[Node]) -> Outline:
        return Outline.of("and", map(self.outline, nodes)) if nodes else Outline(_say("always"))

    def conclusion(self, fact: str, node: Node) -> Line:
        word = node.name if isinstance(node, Ref) else ""
        is_choice = any(word in slot.fact.choices for slot in self.slots(fact))
        value = self.choice(fact, word) if is_choice else self.term(node)
        return _say("conclusion", fact=self.fact(fact), value=value)

    def outline(self, node: Node, within: bool = False) -> Outline:
        match node:
            case Logic():
                return Outline.of(node.operator, (self.outline(part, within) for part in node.operands))
            case Not():
                return Outline(_say("not"), (self.outline(node.operand, within),))
            case Function():
                return Outline.of(_QUANTIFIERS[node.name], self._quantified(node, within))
            case Compare():
                left, right = self._operand(node.left, within), self._operand(node.right, within)
                operators = (phrases()["dates"] if self._is_date(node.left) else phrases())["holds"]
                return Outline(_say("comparison", left=left, operator=operators[node.operator], right=right))
            case Is():
                form = ("among" if node.choices[1:] else "is") + "_negated" * node.negated
                choices = joined((self.choice(node.fact.name, choice) for choice in node.choices), ", ")
                return Outline(_say(form, fact=self.fact(node.fact.name), choices=choices))
            case State():
                return Outline(_say(node.state + "_negated" * node.negated, fact=self.fact(node.fact.name)))
        raise TypeError(f"{type(node).__name__} is not a condition.")

    def term(self, node: Node, within: bool = False) -> Line:
        match node:
            case Number():
                return (Piece(node.text, "number"),)
            case Ref(name=name) if name in (UNKNOWN, AWAITED):
                return _say(name)
            case Ref(name=name) if name in self.plan.rules.parameters:
                return self.parameter(name)
            case Ref(name=name):
                return self.fact(name) if self.slots(name) else (Piece(name),)
            case Arithmetic():
                is_chain = isinstance(node.left, Arithmetic) and node.left.operator == node.operator in ("+", "*")
                left = self.term(node.left, within) if is_chain else self._operand(node.left, within)
                return joined([left, self._operand(node.right, within)], rule_words()["signs"][node.operator])
            case Span():
                return _say("span", low=self._operand(node.low, within), high=self._operand(node.high, within))
            case Function(name="round_up"):
                value, step = (self._operand(part, within) for part in node.operands)
                return _say("round_up", value=value, step=step)
            case Function():
                spreads = _has_own_list(node) or (node.name in _OVER_LISTS and not within)
                operands = (self.spread(part, within) if spreads else self.term(part, within) for part in node.operands)
                return worded(rule_words()["functions"][node.name], operands=joined(operands, "; "))
            case Call():
                calculator = marked(node.calculator.replace("_", " "), "calculator", node.calculator)
                return _say("call", calculator=calculator, arguments=joined(self._arguments(node, within), "; "))
        raise TypeError(f"{type(node).__name__} is not a value.")

    def spread(self, node: Node, within: bool = False) -> Line:
        """A value that is taken for each member of a list, if it speaks of one."""
        over = self._list_in(node)
        if not isinstance(node, Where):
            if not over:
                return self.term(node, within)
            return _say("spread", value=self._operand(node, True), members=self._members(*over))
        within = within or bool(over)
        value, test = self._operand(node.value, within), self.outline(node.condition, within).line
        if not over:
            return _say("only_if", value=value, test=test)
        form, order = "while" if node.unbroken else "where", rule_words()["order"][over[1]]
        return _say(form, value=value, members=self._members(*over), order=order, test=test)

    def _operand(self, node: Node, within: bool) -> Line:
        is_loose = isinstance(node, Arithmetic | Span) or (isinstance(node, Function) and node.name == "round_up")
        return bracketed(self.term(node, within)) if is_loose else self.term(node, within)

    def _is_date(self, node: Node) -> bool:
        match node:
            case Number():
                return node.measure == DATE
            case Ref(name=name):
                named = self.plan.rules.parameters.get(name) or next((slot.fact for slot in self.slots(name)), None)
                return bool(named and named.measure and named.measure.is_date)
            case Arithmetic():
                return self._is_date(node.left) != self._is_date(node.right)
        return isinstance(node, Function | Span | Where) and self._is_date(children(node)[0])

    def _quantified(self, node: Function, within: bool) -> Iterator[Outline]:
        for part in node.operands:
            if over := (_has_own_list(node) or not within) and self._list_in(part):
                yield Outline(_say(node.name, members=self._members(*over)), (self.outline(part, True),))
            else:
                yield self.outline(part, within)

    def _takes_list(self, call: Call, argument: str) -> bool:
        return self.plan.rules.calculators[call.calculator].formula.args[argument].shape == "list"

    def _arguments(self, call: Call, within: bool) -> Iterator[Line]:
        for name, part in call.arguments:
            value = self.spread(part, within) if self._takes_list(call, name) else self.term(part, within)
            yield _say("argument", name=name.replace("_", " "), value=value)

    def _members(self, section: str, which: str) -> str:
        return str(rule_words()["members"][which].format(member=self.member(section)))

    def _list_in(self, node: Node) -> tuple[str, str] | None:
        """The list and the members that a node speaks of, apart from any that a part of it goes over by itself."""
        if isinstance(node, Ref):
            return (over[1], over[2]) if (over := OVER_MEMBERS.match(node.name)) else None
        parts = () if _has_own_list(node) else children(node)
        if isinstance(node, Call):
            parts = tuple(part for name, part in node.arguments if not self._takes_list(node, name))
        return next(filter(None, map(self._list_in, parts)), None)


def words_for(plan: Plan, rule: Rule) -> PlainWords:
    branches = (each for step in plan.steps.values() for each in step.branches if each.rule.id == rule.id)
    return PlainWords(plan, tuple(dict.fromkeys(each.subject for each in branches if each.subject)))


def says_plainly(plan: Plan, rule: Rule) -> str:
    return words_for(plan, rule).says(rule.says)
