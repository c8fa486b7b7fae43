"""One site's values and tests, put into words in the reader's units."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from linerwise.explain.grounds import deciding_tests
from linerwise.explain.phrases import listed, phrase, phrases, with_article
from linerwise.inference.calls import sign_holds
from linerwise.inference.domains import choices_of, whole_domain
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import FALSE, OPEN, TRUE, Choices, Numbers, Series
from linerwise.language.expressions import Call, Compare, Function, Is, Node, Number, Ref, State, walk
from linerwise.language.model import PLACEHOLDER, THIS, Fact, Parameter
from linerwise.language.plan import Branch
from linerwise.language.typing_rules import Typer
from linerwise.units.currency import DOLLARS
from linerwise.units.measure import TOLERANCE, Direction, Measure, System
from linerwise.units.printing import SIGNIFICANT_FIGURES, format_quantity
from linerwise.units.rounding import MOST_FIGURES, Shown, rounded_together
from linerwise.units.typesetting import typeset

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}

# A number that is still to be rounded, or words.
Part = Shown | str


def _direction(fact: Fact) -> Direction | None:
    """An answer is quoted as it was given."""
    usual = fact.measure.round if fact.measure else None
    return fact.round or ("nearest" if fact.question and not fact.is_worked_out else usual)


def as_meant(fact: Fact, value: Numbers) -> Numbers:
    """An answer such as '> 20 ft' was closed at the edge of its domain. This opens it again."""
    if not (fact.question and fact.measure) or fact.measure.style == "percent" or value.low == value.high:
        return value
    low = -math.inf if value.low == fact.low != 0 else value.low
    return Numbers(low, math.inf if value.high == fact.high else value.high)


@dataclass(frozen=True)
class Wording:
    """`for_report`, figures are rounded to the safe side and typeset. Otherwise they are as a site file has them.

    `beside` names figures that a reader will set against any other of their kind."""

    evaluation: Evaluation
    system: System
    for_report: bool = False
    currency: str = DOLLARS
    beside: tuple[str, ...] = ()

    @cached_property
    def _beside(self) -> list[Shown]:
        sure = (name for name in self.beside if self.evaluation.fact(name).present is TRUE)
        return [part for part in map(self.of_fact, sure) if isinstance(part, Shown)]

    def on(self, evaluation: Evaluation) -> "Wording":
        return replace(self, evaluation=evaluation, beside=())

    @property
    def as_typed(self) -> "Wording":
        return replace(self, for_report=False)

    def label(self, name: str) -> str:
        return self.evaluation.plan.slots[name].label

    def citations(self, cites: Sequence[str]) -> list[str]:
        return [self.evaluation.plan.rules.citation(key) for key in cites]

    def measure(self, node: Node) -> Measure | None:
        return Typer(self.evaluation.plan).of(node).measure

    def is_of_dates(self, node: Compare) -> bool:
        return bool((measure := self.measure(node.left)) and measure.is_date)

    def printed(self, typed: str) -> str:
        """A quantity that the product wrote as it would be typed."""
        text = typed.replace(DOLLARS, self.currency)
        return typeset(text) if self.for_report else text

    def together(self, parts: Sequence[Part], figures: int = SIGNIFICANT_FIGURES) -> list[str]:
        """Values that a reader may compare."""
        numbers = [part for part in parts if isinstance(part, Shown)]
        if self.for_report:
            kinds = {each.measure.name for each in numbers if each.measure.apart}
            others = [each for each in self._beside if each.measure.name in kinds] if kinds else []
            texts = iter(rounded_together([*numbers, *others], self.system))
        else:
            texts = (format_quantity(*each[:3], self.system, figures) for each in numbers)
        return [part if isinstance(part, str) else self.printed(next(texts)) for part in parts]

    def of_number(self, value: Numbers, measure: Measure | None, direction: Direction | None = None) -> Part:
        if value.present is FALSE or value.awaited:
            return phrase("no_value" if value.present is FALSE else "not_known")
        measure = measure or self.evaluation.plan.rules.measures["number"]
        return Shown(float(value.low), float(value.high), measure, direction or measure.round)

    def of_parameter(self, parameter: Parameter) -> Part:
        value = Numbers(parameter.value, parameter.value)
        return self.of_number(value, parameter.measure, parameter.round or parameter.measure.round_limits)

    def of_fact(self, name: str, measure: Measure | None = None) -> Part:
        fact, value = self.evaluation.plan.slots[name].fact, self.evaluation.fact(name)
        if value.present is FALSE:
            return phrase("not_given" if fact.question else "no_value")
        if value.awaited:
            return phrase("not_known")
        if isinstance(value, Series):
            return self.series(value, fact.measure, fact.x_measure)
        if isinstance(value, Choices):
            possible = [fact.choices[choice] for choice in choices_of(fact, value.bits)]
            return (
                phrase("not_known" if fact.question else "undetermined")
                if 1 < len(possible) == len(fact.choices)
                else phrase("either").join(possible)
            )
        if value[:2] == whole_domain(fact)[:2]:
            return phrase("not_known")
        return self.of_number(as_meant(fact, value), measure or fact.measure, _direction(fact))

    def to_build_by(self, name: str) -> Part:
        """Only the safe end of a range, or of the choices that are still possible."""
        fact, value, part = self.evaluation.plan.slots[name].fact, self.evaluation.fact(name), self.of_fact(name)
        if isinstance(value, Choices) and fact.round in ("up", "down") and value.present is TRUE:
            return fact.choices[choices_of(fact, value.bits)[-1 if fact.round == "up" else 0]]
        if isinstance(part, str) or part.direction == "nearest":
            return part
        end = part.high if part.direction == "up" else part.low
        return part._replace(low=end, high=end) if math.isfinite(end) else part

    def of_node(self, node: Node, measure: Measure | None = None) -> Part:
        if isinstance(node, Ref):
            return self.of_fact(node.name, measure)
        measure, parameters = measure or self.measure(node), self.evaluation.plan.rules.parameters
        if isinstance(node, Number) and not node.parameter and measure is None:
            return node.text
        direction = None
        if isinstance(node, Number) and measure:
            direction = (parameters[node.parameter].round if node.parameter else None) or measure.round_limits
        return self.of_number(self.evaluation.number(node), measure, direction)

    def quantity(self, value: Numbers, measure: Measure | None) -> str:
        return self.together([self.of_number(value, measure)])[0]

    def parameter(self, parameter: Parameter) -> str:
        return self.together([self.of_parameter(parameter)])[0]

    def value(self, name: str, figures: int = SIGNIFICANT_FIGURES) -> str:
        return self.together([self.of_fact(name)], figures)[0]

    def series(self, value: Series, measure: Measure | None, x_measure: Measure | None) -> str:
        def point(number: float, its_measure: Measure | None) -> str:
            return self.together([self.of_number(Numbers(number, number), its_measure, "nearest")])[0]

        if value.points.ndim == 2:
            return "; ".join(f"{point(x, x_measure)}: {point(y, measure)}" for x, y in value.points)
        return "; ".join(point(item, measure) for item in value.points)

    def says(self, branch: Branch, instead: str = "") -> str:
        rule = branch.rule
        return self.filled(instead or rule.says, branch.subject, not rule.own, bool(rule.note and rule.note.specifies))

    def filled(self, text: str, subject: str = "", shipped: bool = True, to_build_by: bool = False) -> str:
        """A sentence `to_build_by` has only the safe end of a range."""
        plan = self.evaluation.plan

        def part(name: str) -> Part:
            if name == THIS:
                return plan.names.labels[subject]
            if parameter := plan.rules.parameters.get(name):
                return self.of_parameter(parameter)
            return (self.to_build_by if to_build_by else self.of_fact)(plan.names.resolve(name, subject, shipped))

        values = iter(self.together([part(name) for name in PLACEHOLDER.findall(text)]))

        def fill(mention: re.Match[str]) -> str:
            return with_article(mention[1], next(values)) if mention[1] else next(values)

        return re.sub(rf"(?:\b([Aa]) )?{PLACEHOLDER.pattern}", fill, text)

    def named(self, label: str) -> str:
        """In a sentence, a label that starts with no name or article takes one."""
        is_bare = self.for_report and label[:1].islower() and not label.startswith(phrase("the", label=""))
        return phrase("the", label=label) if is_bare else label

    def _term(self, node: Node, value: str) -> str:
        """A value with its name, where it has one."""
        if isinstance(node, Function) and node.name in ("lowest", "highest"):
            inner = self._term(node.operands[0], self.together([self.of_node(node.operands[0])])[0])
            return str(phrases()["functions"][node.name].format(operands=inner))
        if isinstance(node, Ref):
            return phrase("named_value", label=self.named(self.label(node.name)), value=value)
        if isinstance(node, Call) and self.for_report:
            return phrase("named_value", label=self.named(node.calculator.replace("_", " ")), value=value)
        return value

    def _state(self, name: str, why: str = "") -> str:
        value = self.evaluation.fact(name)
        if not self.for_report or self.evaluation.plan.slots[name].fact.type == "yes_no":
            form = "state_yes_no" if self.for_report else "state"
            return phrase(form, label=self.label(name), value=self.value(name) + why)
        form = "has" if value.present is FALSE and not self.evaluation.plan.slots[name].fact.question else "is"
        return phrase(f"state_{form}", label=self.named(self.label(name)), value=self.value(name) + why)

    def test(self, node: Node) -> str:
        """What is the case, for one plain test: it reads true whether the test holds or fails."""
        if not isinstance(node, Compare):
            name = node.fact.name if isinstance(node, Is | State) else ""
            return self._state(name, self._why_no_value(name))
        for side in (node.left, node.right):
            if self.evaluation.number(side).present is FALSE:
                return self._state(side.name) if isinstance(side, Ref) else phrase("no_value")
        left, right = self.sides(node)
        return phrase(
            "comparison",
            left=self._term(node.left, left),
            operator=self.operator(node),
            right=self._term(node.right, right),
        )

    def operator(self, node: Compare) -> str:
        state = self.evaluation.holds(node)
        sign = OPPOSITE[node.operator] if state is FALSE else node.operator
        if self.is_of_dates(node):
            return str(phrases()["dates"]["open" if state is OPEN else "holds"][sign])
        if state is OPEN and self.for_report and node.operator not in ("=", "!="):
            return phrase("either_side")
        words: dict[str, str] = phrases()["open" if state is OPEN else "holds"]
        return words[sign]

    def sides(self, node: Compare) -> list[str]:
        """Its two values, in one unit, with the figures that tell them apart."""
        measure = self.measure(node.left) or self.measure(node.right)
        parts = [self.of_node(side, self._shown_in(side, measure)) for side in (node.left, node.right)]
        return self.together(parts, self._figures_to_tell_apart(node, measure))

    def _shown_in(self, side: Node, common: Measure | None) -> Measure | None:
        own = self.measure(side)
        return own if own and own.apart else common

    def _figures_to_tell_apart(self, node: Compare, measure: Measure | None) -> int:
        left, right = self.evaluation.number(node.left), self.evaluation.number(node.right)
        pairs = [(a, b) for a in left[:2] for b in right[:2] if not math.isclose(a, b, rel_tol=TOLERANCE)]
        measure = measure or self.evaluation.plan.rules.measures["number"]
        for figures in range(SIGNIFICANT_FIGURES, MOST_FIGURES):
            if all(len({format_quantity(x, x, measure, self.system, figures) for x in pair}) > 1 for pair in pairs):
                return figures
        return MOST_FIGURES

    def _why_no_value(self, name: str) -> str:
        causes = [
            cause
            for outcome in (
                self.evaluation.outcomes.get(name, []) if self.evaluation.fact(name).present is FALSE else []
            )
            for part in walk(outcome.branch.value)
            if isinstance(part, Call)
            for cause in self.outside_validity(part)
        ]
        return phrase("because", cause=listed(causes)) if causes else ""

    def outside_validity(self, call: Call) -> list[str]:
        """Why a calculator gave no value, though it was given all its arguments."""
        evaluation = self.evaluation
        formula = evaluation.plan.rules.calculators[call.calculator].formula
        arguments = {name: evaluation.of(node) for name, node in call.arguments}
        values = [item for value in arguments.values() for item in (value if isinstance(value, list) else [value])]
        if evaluation.number(call).present is not FALSE or any(value.present is FALSE for value in values):
            return []
        causes = [
            phrase("must_be", term=name.replace("_", " "), sign=phrases()["signs"][formula.args[name].sign])
            for name, value in arguments.items()
            if sign_holds(formula.args[name], value) is FALSE
        ]
        if not causes and (outside := evaluation.plan.rules.calculators[call.calculator].outside):
            return [outside]
        for limit in call.valid_when:
            causes += self.evidence(limit) if evaluation.holds(limit) is not TRUE else []
        return causes or [phrase("no_answer", calculator=call.calculator.replace("_", " "))]

    def evidence(self, condition: Node, every: bool = False) -> list[str]:
        return list(dict.fromkeys(self.test(test) for test in deciding_tests(self.evaluation, condition, every)))
