"""Reads a printed rule back as a reader would, with no help from the code that printed it but the facts' names.

It and `meaning` both give nested tuples, laid out over the site's layers, which are equal if the two mean the same."""

import re
from functools import cache

from linerwise.explain.outline import text_of
from linerwise.language import expressions as nodes

OPERATORS = {
    "is under": "<",
    "is at most": "<=",
    "is over": ">",
    "is at least": ">=",
    "equals": "=",
    "differs from": "!=",
    "is before": "<",
    "is on or before": "<=",
    "is after": ">",
    "is on or after": ">=",
}
STATES = {
    "has a value": ("given", False),
    "has no value": ("given", True),
    "is not settled": ("open", False),
    "is settled": ("open", True),
}
SIGNS = {"+": "+", "−": "-", "×": "*", "÷": "/"}
FUNCTIONS = {"sum": "sum", "least": "least", "greatest": "greatest", "low end": "lowest", "high end": "highest"}
MEMBERS = r"(compressible layer|layer)( above this one| below this one| down to and including this one)?"
LISTS = {"layer": "layers", "compressible layer": "settlement.layers"}
UNIT = r" (?!(?:to|and|or|is|equals|differs|rounded)\b)[%/A-Za-zµ][\w^/*]*"
NUMBER = rf"unbounded|\d+-\d\d-\d\d|-*\d[\d.,:/]*(?:e[-+]?\d+)?(?:{UNIT})?"


def logic(operator, parts):
    flat = tuple(each for part in parts for each in (part[1] if part[0] == operator else [part]))
    return flat[0] if len(flat) == 1 else (operator, flat)


def meaning(node, rules):
    """Of an expression that the engine evaluates."""
    parts = tuple(meaning(part, rules) for part in nodes.children(node))
    match node:
        case nodes.Logic():
            return logic(node.operator, parts)
        case nodes.Number():
            return "number", node.text, node.parameter
        case nodes.Ref():
            return "fact", node.name
        case nodes.Choice():
            return "choice", node.name
        case nodes.Unknown():
            return "unknown", node.awaited
        case nodes.Is():
            return "is", *parts, frozenset(node.choices), node.negated
        case nodes.State():
            return "state", *parts, node.state, node.negated
        case nodes.Compare() | nodes.Arithmetic():
            return node.operator, *parts
        case nodes.Function():
            return node.name, *parts
        case nodes.Call():
            return call(rules, node.calculator, dict(zip(dict(node.arguments), parts, strict=False)))
    return type(node).__name__.lower(), *parts


def call(rules, name, arguments):
    """A constant that is left unsaid is printed with its formula."""
    constants = rules.calculators[name].constants
    usual = {key: ("number", rules.parameters[value].text, value) for key, value in constants.items()}
    return "call", name, tuple(sorted((usual | arguments).items()))


@cache
def glossary(words):
    """Every name that a rule for these subjects could print, and the fact that it is. None may stand for two."""
    plan, found = words.plan, {}
    written = {name for name in plan.slots if not name.startswith("note.")}
    written |= {re.sub(r"(?<=layers)\.0\.", ".each.", name) for name in written}
    for subject in words.subjects[:1]:
        written |= {re.sub(rf"(?<![\w]){re.escape(subject)}(?![\w])", "this", name, count=1) for name in written}
    for name in sorted(written):
        facts = [plan.names.resolve(name, subject) for subject in words.subjects or [""]]
        if all(fact.replace(".each.", ".0.") in plan.slots for fact in facts):
            printed = text_of(words.fact(name))
            assert found.setdefault(printed, facts) == facts, f"{printed} names two facts"
    return found


class Reader:
    """It knows no precedence: a text that mixes 'and' with 'or', or two signs, without brackets is refused."""

    def __init__(self, text, words, subject=""):
        self.text, self.at, self.member = text, 0, ""
        self.plan, self.subject = words.plan, subject
        self.names, self.place = glossary(words), (words.subjects or ("",)).index(subject)

    def whole(self, read):
        found = read()
        assert self.at == len(self.text), f"cannot read on from '{self.text[self.at :]}' in '{self.text}'"
        return found

    def take(self, pattern):
        if found := re.compile(rf" ?(?:{pattern})").match(self.text, self.at):
            self.at = found.end()
        return found

    def need(self, pattern):
        if not (found := self.take(pattern)):
            raise SyntaxError(f"expected {pattern} at '{self.text[self.at :]}' in '{self.text}'")
        return found

    def attempt(self, read):
        start = self.at
        try:
            return read()
        except SyntaxError:
            self.at = start
            return None

    def in_brackets(self, read):
        self.need(r"\(")
        found = read()
        self.need(r"\)")
        return found

    def for_each(self, noun, which, read):
        """Reads the same words once for each member."""
        section = LISTS[noun]
        places = list(range(dict(self.plan.shape)[section]))
        if which:
            here = int(self.subject.removeprefix(section + "."))
            kinds = {"above": places[:here][::-1], "below": places[here + 1 :], "down": places[: here + 1]}
            places = kinds[which.split()[0]]
        start, outer, found = self.at, self.member, []
        for place in [*places, 0]:
            self.at, self.member = start, str(place)
            found.append(read())
        self.member = outer
        return found[:-1]

    def condition(self):
        if self.take("always$|in any other case$"):
            return logic("and", [])
        parts = [self.test()]
        word = self.take(r"(and|or)\b")
        while word:
            parts.append(self.test())
            if not self.take(word[1]):
                break
        return logic(word[1], parts) if word else parts[0]

    def test(self):
        if self.take("it is not so that"):
            return "not", self.in_brackets(self.condition)
        if over := self.take(f"for (every|at least one) {MEMBERS},"):
            parts = self.for_each(over[2], over[3], lambda: self.in_brackets(self.condition))
            return logic("and" if over[1] == "every" else "or", parts)
        return self.attempt(lambda: self.in_brackets(self.condition)) or self.plain_test()

    def plain_test(self):
        left = self.operand()
        if operator := self.take(f"({'|'.join(OPERATORS)})"):
            return OPERATORS[operator[1]], left, self.operand()
        if state := self.take(f"({'|'.join(STATES)})"):
            return "state", left, *STATES[state[1]]
        if among := self.take(r"is (one|none) of \(((?:“[^”]*”(?:, )?)+)\)"):
            choices = (self.choice(left, label) for label in re.findall("“([^”]*)”", among[2]))
            return "is", left, frozenset(choices), among[1] == "none"
        single = self.need("is (not )?“([^”]*)”")
        return "is", left, frozenset([self.choice(left, single[2])]), bool(single[1])

    def choice(self, fact, printed):
        choices = self.plan.slots[fact[1].replace(".each.", ".0.")].fact.choices
        (key,) = (key for key, label in choices.items() if label in (printed, *printed.split(" / ")))
        return key

    def conclusion(self):
        fact = self.operand()
        self.need(":")
        if choice := self.take("“([^”]*)”"):
            return fact[1], ("choice", self.choice(fact, choice[1]))
        if unknown := self.take("cannot be decided yet|(not known yet)"):
            return fact[1], ("unknown", bool(unknown[1]))
        return fact[1], self.value()

    def value(self):
        if self.take("anything from"):
            low = self.operand()
            return "span", low, self.need("to") and self.operand()
        value = self.operand()
        if self.take("rounded up to a multiple of"):
            return "round_up", value, self.operand()
        if sign := self.take("([-+−×÷]) "):
            value = SIGNS[sign[1]], value, self.operand()
            while sign[1] in "+×" and self.take(re.escape(sign[1])):
                value = SIGNS[sign[1]], value, self.operand()
        return value

    def operand(self):
        if name := self.take("(‹[^›]*›)"):
            fact = self.names[name[1]][self.place]
            return "fact", fact.replace(".each.", f".{self.member or 'each'}.")
        if function := self.take(f"the ({'|'.join(FUNCTIONS)}) of"):
            items = self.in_brackets(lambda: self.several(self.item))
            return FUNCTIONS[function[1]], *(each for _, item in items for each in item)
        if formula := self.take("the formula ‹([^›]*)› with"):
            arguments = dict(self.in_brackets(lambda: self.several(self.argument)))
            return call(self.plan.rules, formula[1].replace(" ", "_"), arguments)
        if given := self.take(r"(-?\d[^\[‹();+−×÷]*?) \[([^\]]*)\]"):
            for name, parameter in self.plan.rules.parameters.items():
                if given[1] == parameter.text and given[2] in (parameter.label, f"{parameter.label} ({name})"):
                    return "number", given[1], name
            self.at = given.start()
        if number := self.take(f"({NUMBER})"):
            return "number", number[1], ""
        return self.in_brackets(self.value)

    def several(self, read):
        found = [read()]
        while self.take(";"):
            found.append(read())
        return found

    def argument(self):
        name = self.need(r"([\w ]+) =")[1].replace(" ", "_")
        is_spread, values = self.item()
        return name, ("items", *values) if is_spread else values[0]

    def item(self):
        """Whether it is taken for each member, and its values."""
        start, value = self.at, self.value()
        if self.take(", only if"):
            return False, [("where", value, self.in_brackets(self.condition))]
        if not (over := self.take(f", for each {MEMBERS}")):
            return False, [value]
        order = {"above": "going up", "below": "going down"}.get((over[2] or " each").split()[0], "from the top")
        unbroken = self.take(f", {order}, for as long as")
        is_picked, between, self.at = unbroken or self.take("where"), self.at, start

        def member():
            value, self.at = self.operand(), between
            return value, self.in_brackets(self.condition) if is_picked else None

        pairs = self.for_each(over[1], over[2], member)
        tests = [test for _, test in pairs]
        if unbroken:
            tests = [logic("and", tests[: place + 1]) for place in range(len(tests))]
        return True, [("where", value, test) if test else value for (value, _), test in zip(pairs, tests, strict=True)]
