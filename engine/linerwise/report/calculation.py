"""One calculator, run by itself on typed arguments."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from linerwise.calculators.declare import Arg
from linerwise.calculators.working import in_symbols
from linerwise.errors import Problem, SiteError, Unreadable, shorten, suggest
from linerwise.explain.wording import Wording
from linerwise.explain.working import Working, call_working
from linerwise.inference.calls import sign_holds
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import TRUE, Numbers
from linerwise.intake.site_data import as_text
from linerwise.language.answers import read_curve, split_items
from linerwise.language.binding import Binder, Scope
from linerwise.language.expressions import Call, Curve, Items, Node, Number, Span
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.model import Calculator, RuleSet
from linerwise.units.measure import Measure, System
from linerwise.units.printing import in_units
from linerwise.units.reading import read_quantity
from linerwise.units.registry import registry


@dataclass(frozen=True)
class Parameter:
    name: str
    symbol: str
    unit: str
    example: str
    default: str


@dataclass(frozen=True)
class Description:
    name: str
    says: str
    formula: str
    unit: str
    arguments: list[Parameter]
    valid_when: list[str]
    citations: list[str]
    basis: str


@dataclass(frozen=True)
class Calculation:
    value: Numbers
    measure: Measure
    units: System
    working: Working
    warnings: list[str]

    @property
    def ends(self) -> list[float]:
        return list(dict.fromkeys(in_units(float(end), self.measure, self.units) for end in self.value[:2]))

    @property
    def quantity(self) -> Any:
        ends = self.ends
        return registry().Quantity(ends[0] if len(ends) == 1 else np.array(ends), self.measure.unit(self.units))


def find_calculator(rules: RuleSet, name: str) -> Calculator:
    if name not in rules.calculators:
        raise SiteError(Problem(f"'{shorten(name)}' is not a calculator. {suggest(name, rules.calculators)}"))
    return rules.calculators[name]


def _limits(rules: RuleSet, calculator: Calculator) -> list[str]:
    """Its limits of validity, with each parameter as its value."""
    own = calculator.formula.args
    return [
        " ".join(
            rules.parameters[word].text if word in rules.parameters and word not in own else word for word in words
        )
        for words in (limit.text.split() for limit in calculator.valid_when)
    ]


def describe(rules: RuleSet, name: str, units: System) -> Description:
    calculator = find_calculator(rules, name)
    formula, arguments = calculator.formula, []
    for key, arg in formula.args.items():
        measure = rules.measures[arg.measure]
        example = measure.example
        if arg.shape != "number":
            item = f"{rules.measures[arg.x_measure].example}: {example}" if arg.shape == "curve" else example
            example = f"{item}; ..."
        default = rules.parameters[calculator.constants[key]].text if key in calculator.constants else ""
        arguments.append(Parameter(key, arg.symbol, measure.unit(units), example, default))
    return Description(
        name=name,
        says=calculator.says,
        formula=f"{formula.out.symbol} = {in_symbols(formula).on_one_line()}",
        unit=rules.measures[formula.out.measure].unit(units),
        arguments=arguments,
        valid_when=_limits(rules, calculator),
        citations=[rules.citation(key) for key in calculator.cites],
        basis=calculator.basis,
    )


def _node(rules: RuleSet, arg: Arg, typed: Any, warnings: list[str]) -> Node:
    measure = rules.measures[arg.measure]

    def one(text: Any) -> Node:
        if not isinstance(text, str):
            raise Unreadable(f"should be one value, such as '{measure.example}'.")
        low, high, warning = read_quantity(text, measure)
        if not math.isfinite(high - low):
            raise Unreadable(f"'{text}' has an open end. Give both ends of the range.")
        warnings.extend(filter(None, [warning]))
        ends = [Number(end, measure.dimension, text, measure=measure.name) for end in (low, high)]
        return ends[0] if low == high else Span(*ends)

    if arg.shape == "curve":
        return Curve(read_curve(typed, rules.measures[arg.x_measure], measure))
    return Items(tuple(map(one, split_items(typed)))) if arg.shape == "list" else one(typed)


def _arguments(
    rules: RuleSet, calculator: Calculator, typed: Mapping[str, Any], warnings: list[str]
) -> dict[str, Node]:
    declared, nodes, problems = calculator.formula.args, {}, []
    for key, text in typed.items():
        try:
            if key not in declared:
                raise Unreadable(f"is not an argument of {calculator.formula.name}. {suggest(key, declared)}")
            nodes[key] = _node(rules, declared[key], text, warnings)
        except Unreadable as cause:
            problems.append(Problem(str(cause), key))
    partly = any(key in typed for key in calculator.together)
    for key, arg in declared.items():
        if key not in typed and (key not in calculator.constants or (partly and key in calculator.together)):
            problems.append(Problem(f"is required. Give it like '{key}={rules.measures[arg.measure].example}'.", key))
    if len({len(node.operands) for node in nodes.values() if isinstance(node, Items)}) > 1:
        problems.append(Problem("The lists differ in length. Give each the same number of values."))
    if problems:
        raise SiteError(problems)
    return nodes


def _invalid(rules: RuleSet, calculator: Calculator, call: Call, evaluation: Evaluation) -> Iterator[str]:
    for key, node in call.arguments:
        arg = calculator.formula.args[key]
        if sign_holds(arg, evaluation.of(node)) is not TRUE:
            yield f"{key} must be {'above zero' if arg.sign == 'positive' else 'zero or more'}"
    for limit, text in zip(call.valid_when, _limits(rules, calculator), strict=True):
        if evaluation.holds(limit) is not TRUE:
            yield calculator.outside or f"it holds only where {text}"


def run_calculator(rules: RuleSet, name: str, typed: Mapping[str, Any], units: System = "us") -> Calculation:
    calculator, warnings = find_calculator(rules, name), list[str]()
    nodes = _arguments(rules, calculator, as_text(typed), warnings)
    plan = plan_for(rules, shape_of(rules, {}))
    call = Binder(rules, plan.names, plan.slots, {}).bind(Call(name, tuple(nodes.items())), Scope())
    assert isinstance(call, Call)
    evaluation = Evaluation(plan, {}, ())
    value = evaluation.number(call)
    if value.present is not TRUE or not math.isfinite(value.high):
        ranged = any(isinstance(node, Span) for node in nodes.values())
        otherwise = (
            "it cannot be bounded over these ranges" if ranged else calculator.outside or "the result is impossible"
        )
        causes = "; ".join(dict.fromkeys(_invalid(rules, calculator, call, evaluation))) or otherwise
        raise SiteError(Problem(f"has no answer here: {causes}. Check the arguments and their units.", name))
    working = replace(call_working(Wording(evaluation, units), call), title=name)
    return Calculation(value, rules.measures[calculator.formula.out.measure], units, working, warnings)
