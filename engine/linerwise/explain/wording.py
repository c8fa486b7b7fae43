"""One site's values and tests, put into words in the reader's units."""

import math
from dataclasses import dataclass
from typing import Any

from linerwise.explain.grounds import deciding_tests
from linerwise.explain.phrases import phrase, phrases
from linerwise.inference.calls import sign_holds
from linerwise.inference.domains import choices_of, whole_domain
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import FALSE, OPEN, TRUE, Choices, Numbers, Series
from linerwise.language.expressions import Call, Compare, Function, Is, Node, Number, Ref, State, walk
from linerwise.language.model import PLACEHOLDER, THIS
from linerwise.language.plan import Branch
from linerwise.language.typing_rules import Typer
from linerwise.units.measure import TOLERANCE, Measure, System
from linerwise.units.printing import SIGNIFICANT_FIGURES, format_number, format_quantity

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
MOST_FIGURES = 11


@dataclass(frozen=True)
class Wording:
    evaluation: Evaluation
    system: System

    def label(self, name: str) -> str:
        return self.evaluation.plan.slots[name].label

    def citations(self, cites: tuple[str, ...] | list[str]) -> list[str]:
        return [self.evaluation.plan.rules.citation(key) for key in cites]

    def measure(self, node: Node) -> Measure | None:
        return Typer(self.evaluation.plan).of(node).measure

    def quantity(self, value: Numbers, measure: Measure | None, figures: int = SIGNIFICANT_FIGURES) -> str:
        if value.present is FALSE:
            return phrase("no_value")
        if value.awaited:
            return phrase("not_known")
        low, high = float(value.low), float(value.high)
        if measure is None:
            ends = dict.fromkeys(format_number(end, figures) for end in (low, high))
            return " to ".join(ends)
        return format_quantity(low, high, measure, self.system, figures)

    def value(self, name: str, measure: Measure | None = None, figures: int = SIGNIFICANT_FIGURES) -> str:
        fact, value = self.evaluation.plan.slots[name].fact, self.evaluation.fact(name)
        if value.present is FALSE:
            return phrase("not_given" if fact.question else "no_value")
        if value.awaited:
            return phrase("not_known")
        if isinstance(value, Series):
            return self.series(value, fact.measure, fact.x_measure)
        whole = whole_domain(fact)
        if isinstance(value, Choices):
            possible = [fact.choices[choice] for choice in choices_of(fact, value.bits)]
            return (
                phrase("not_known" if fact.question else "undetermined")
                if 1 < len(possible) == len(fact.choices)
                else phrase("either").join(possible)
            )
        if value[:2] == whole[:2]:
            return phrase("not_known")
        if fact.question and fact.measure and fact.measure.style != "percent" and value.low != value.high:
            # A bound such as '> 20 ft' was closed at the edge of the domain; show it as it was meant.
            low = -math.inf if value.low == fact.low != 0 else value.low
            value = Numbers(low, math.inf if value.high == fact.high else value.high)
        return self.quantity(value, measure or fact.measure, figures)

    def series(self, value: Series, measure: Measure | None, x_measure: Measure | None) -> str:
        def point(number: float, its_measure: Measure | None) -> str:
            return self.quantity(Numbers(number, number), its_measure)

        if value.points.ndim == 2:
            return "; ".join(f"{point(x, x_measure)}: {point(y, measure)}" for x, y in value.points)
        return "; ".join(point(item, measure) for item in value.points)

    def says(self, branch: Branch, instead: str = "") -> str:
        plan = self.evaluation.plan

        def fill(placeholder: Any) -> str:
            name = placeholder[1]
            if name == THIS:
                return plan.names.labels[branch.subject]
            if parameter := plan.rules.parameters.get(name):
                return self.quantity(Numbers(parameter.value, parameter.value), parameter.measure)
            return self.value(plan.names.resolve(name, branch.subject, not branch.rule.own))

        return PLACEHOLDER.sub(fill, instead or branch.rule.says)

    def term(self, node: Node, measure: Measure | None = None, figures: int = SIGNIFICANT_FIGURES) -> str:
        """A value with its name, where it has one."""
        if isinstance(node, Ref):
            return phrase("named_value", label=self.label(node.name), value=self.value(node.name, measure, figures))
        measure = measure or self.measure(node)
        if isinstance(node, Number) and not node.parameter and measure is None:
            return node.text
        text = self.quantity(self.evaluation.number(node), measure, figures)
        if isinstance(node, Function) and node.name in ("lowest", "highest"):
            return str(phrases()["functions"][node.name].format(operands=self.term(node.operands[0], measure)))
        return text

    def test(self, node: Node) -> str:
        """What is the case, for one plain test: it reads true whether the test holds or fails."""
        if not isinstance(node, Compare):
            name = node.fact.name if isinstance(node, Is | State) else ""
            return phrase("state", label=self.label(name), value=self.value(name) + self._why_no_value(name))
        for side in (node.left, node.right):
            if self.evaluation.number(side).present is FALSE:
                return self.term(side)
        state = self.evaluation.holds(node)
        words = phrases()["open" if state is OPEN else "holds"]
        operator = words[OPPOSITE[node.operator] if state is FALSE else node.operator]
        measure = self.measure(node.left) or self.measure(node.right)
        figures = self._figures_to_tell_apart(node, measure)
        left, right = (self.term(side, self._shown_in(side, measure), figures) for side in (node.left, node.right))
        return phrase("comparison", left=left, operator=operator, right=right)

    def _shown_in(self, side: Node, common: Measure | None) -> Measure | None:
        own = self.measure(side)
        return own if own and own.apart else common

    def _figures_to_tell_apart(self, node: Compare, measure: Measure | None) -> int:
        left, right = self.evaluation.number(node.left), self.evaluation.number(node.right)
        pairs = [(a, b) for a in left[:2] for b in right[:2] if not math.isclose(a, b, rel_tol=TOLERANCE)]
        for figures in range(SIGNIFICANT_FIGURES, MOST_FIGURES):
            shown = (
                self.quantity(Numbers(a, a), measure, figures) != self.quantity(Numbers(b, b), measure, figures)
                for a, b in pairs
            )
            if all(shown):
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
        return phrase("because", cause=phrase("both").join(causes)) if causes else ""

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
