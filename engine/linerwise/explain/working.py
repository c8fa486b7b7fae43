"""A calculation as an engineer would set it out: symbols, then numbers with units, then the result."""

from collections.abc import Callable
from dataclasses import dataclass

from linerwise.calculators.working import write_formula, write_symbols
from linerwise.explain.phrases import phrase, phrases
from linerwise.explain.wording import Wording
from linerwise.inference.values import FALSE, Numbers, Series
from linerwise.language.expressions import Arithmetic, Call, Function, Node, Number, Ref, Span, Where
from linerwise.language.plan import Branch

_SIGNS = {"+": "+", "-": "-", "*": "×", "/": "/"}


@dataclass(frozen=True)
class Working:
    """`where` says what each symbol stands for."""

    title: str
    says: str
    symbols: str
    numbers: str
    result: str
    where: tuple[str, ...]
    citations: tuple[str, ...]
    basis: str
    rule: str


def call_working(wording: Wording, call: Call, title: str, rule: str) -> Working:
    evaluation = wording.evaluation
    rules = evaluation.plan.rules
    calculator = rules.calculators[call.calculator]
    formula = calculator.formula
    shown: dict[str, str | list[str]] = {}
    for name, node in call.arguments:
        arg, value = formula.args[name], evaluation.of(node)
        measure = rules.measures[arg.measure]
        if isinstance(value, Series) and arg.shape == "curve":
            shown[name] = wording.series(value, measure, rules.measures[arg.x_measure])
        elif isinstance(value, Numbers):
            shown[name] = wording.quantity(value, measure)
        else:
            items = [Numbers(point, point) for point in value.points] if isinstance(value, Series) else value
            shown[name] = [wording.quantity(item, measure) for item in items]
    items = max((len(text) for text in shown.values() if isinstance(text, list)), default=1)
    result = wording.quantity(evaluation.number(call), rules.measures[formula.out.measure])
    if causes := wording.outside_validity(call):
        result += phrase("because", cause=phrase("both").join(causes))
    return Working(
        title=title,
        says=calculator.says,
        symbols=f"{formula.out.symbol} = {write_symbols(formula, items)}",
        numbers=write_formula(formula, shown),
        result=result,
        where=tuple(f"{arg.symbol}: {name.replace('_', ' ')}" for name, arg in formula.args.items()),
        citations=tuple(wording.citations(calculator.cites)),
        basis=calculator.basis,
        rule=rule,
    )


def branch_working(wording: Wording, name: str, branch: Branch) -> Working | None:
    """For a rule that does arithmetic of its own. A calculator inside it is shown apart."""
    evaluation = wording.evaluation
    node = _without_absent(wording, branch.value)
    if not isinstance(node, Arithmetic | Function) or (isinstance(node, Function) and len(node.operands) < 2):
        return None
    rules = evaluation.plan.rules

    def in_words(leaf: Node) -> str:
        if isinstance(leaf, Where):
            return write(leaf.value, in_words)
        if isinstance(leaf, Number):
            return rules.parameters[leaf.parameter].label if leaf.parameter else leaf.text
        return wording.label(leaf.name) if isinstance(leaf, Ref) else getattr(leaf, "calculator", "").replace("_", " ")

    def in_numbers(leaf: Node) -> str:
        measure = wording.measure(leaf)
        return (
            leaf.text
            if isinstance(leaf, Number) and not measure
            else wording.quantity(evaluation.number(leaf), measure)
        )

    rule = branch.rule
    return Working(
        title=wording.label(name),
        says=wording.says(branch),
        symbols=write(node, in_words),
        numbers=write(node, in_numbers),
        result=wording.quantity(evaluation.number(branch.value), evaluation.plan.slots[name].fact.measure),
        where=(),
        citations=tuple(wording.citations(rule.cites)),
        basis=rule.basis,
        rule=rule.id,
    )


def _without_absent(wording: Wording, node: Node) -> Node:
    """The working passes over what does not count: where its condition fails, or in least() and greatest()."""
    evaluation = wording.evaluation
    if isinstance(node, Arithmetic):
        return Arithmetic(node.operator, _without_absent(wording, node.left), _without_absent(wording, node.right))
    if not isinstance(node, Function):
        return node
    operands = [p for p in node.operands if not isinstance(p, Where) or evaluation.holds(p.condition) is not FALSE]
    if node.name in ("least", "greatest"):
        operands = [part for part in operands if evaluation.number(part).present is not FALSE]
    if len(operands) == 1 and node.name in ("least", "greatest", "sum"):
        return _without_absent(wording, operands[0])
    return Function(node.name, tuple(_without_absent(wording, part) for part in operands))


def write(node: Node, leaf: Callable[[Node], str]) -> str:
    """A value's expression, with `leaf` giving the text of each fact, number and call."""

    def inner(part: Node) -> str:
        text = write(part, leaf)
        return f"({text})" if isinstance(part, Arithmetic | Span) or " to " in text else text

    if isinstance(node, Arithmetic):
        return f"{inner(node.left)} {_SIGNS[node.operator]} {inner(node.right)}"
    if isinstance(node, Span):
        return phrase("span", low=write(node.low, leaf), high=write(node.high, leaf))
    if isinstance(node, Function):
        operands = [write(operand, leaf) for operand in node.operands] or ["0"]
        form: str = phrases()["functions"][node.name]
        return form.format(operands="; ".join(operands), first=operands[0], last=operands[-1])
    return leaf(node)
