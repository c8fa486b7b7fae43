"""A calculation as an engineer would set it out: symbols, then numbers with units, then the result."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from linerwise.calculators.working import Term, in_numbers, in_symbols
from linerwise.explain.phrases import listed, phrase, phrases
from linerwise.explain.wording import Wording
from linerwise.inference.values import FALSE, Numbers, Series
from linerwise.language.expressions import Arithmetic, Call, Function, Node, Number, Ref, Span, Where, children
from linerwise.language.plan import Branch
from linerwise.units.measure import Measure

_SIGNS = {"+": "+", "-": "-", "*": "×", "/": "/"}


class Maths(NamedTuple):
    """The sides of a formula, to be typeset."""

    out: Term
    symbols: Term
    numbers: Term


@dataclass(frozen=True)
class Working:
    """`where` says what each symbol stands for. `unrounded` is the result in the units of the numbers, if it reads
    otherwise. `checks` set the result against its limits."""

    title: str
    says: str
    symbols: str
    numbers: str
    result: str
    where: tuple[str, ...]
    citations: tuple[str, ...]
    basis: str
    rule: str
    maths: Maths | None = None
    unrounded: str = ""
    checks: tuple[str, ...] = ()

    @property
    def is_rounded(self) -> bool:
        return self.unrounded not in ("", self.result)

    def to_dict(self) -> dict[str, Any]:
        keys = ("title", "says", "symbols", "numbers", "result", "where", "citations", "basis", "rule")
        return {key: getattr(self, key) for key in keys}


def _worked(wording: Wording, value: Numbers, name: str) -> str:
    """In a report, a formula's numbers share their units, so that a pencil can follow them."""
    measures = wording.evaluation.plan.rules.measures
    measure = measures[name]
    if wording.for_report:
        measure = measures["number" if measure.style == "slope" else measure.worked_as or name]
    return wording.together([wording.of_number(value, measure, "nearest")])[0]


def call_working(
    wording: Wording, call: Call, rule: str = "", gives: str = "", meanings: Mapping[str, str] | None = None
) -> Working:
    """`gives` is the fact whose value it is, if any. `meanings` say what the arguments are at this site."""
    evaluation, is_typeset = wording.evaluation, wording.for_report
    rules = evaluation.plan.rules
    calculator = rules.calculators[call.calculator]
    formula = calculator.formula
    shown: dict[str, str | list[str]] = {}
    for name, node in call.arguments:
        arg, value = formula.args[name], evaluation.of(node)
        if isinstance(value, Series) and arg.shape == "curve":
            shown[name] = wording.series(value, rules.measures[arg.measure], rules.measures[arg.x_measure])
        elif isinstance(value, Numbers):
            shown[name] = _worked(wording, value, arg.measure)
        else:
            items = [Numbers(point, point) for point in value.points] if isinstance(value, Series) else value
            shown[name] = [_worked(wording, item, arg.measure) for item in items]
    count = max((len(text) for text in shown.values() if isinstance(text, list)), default=1)
    maths = Maths(Term("symbol", formula.out.symbol), in_symbols(formula, count), in_numbers(formula, shown))
    slot, measure = evaluation.plan.slots.get(gives), rules.measures[formula.out.measure]
    if slot and slot.fact.measure and is_typeset:
        measure = slot.fact.measure
    # A step on the way has no safe side of its own.
    direction = slot.fact.round if slot else "nearest"
    (result,) = wording.together([wording.of_number(evaluation.number(call), measure, direction)])
    unrounded = _worked(wording, evaluation.number(call), formula.out.measure)
    checks: tuple[str, ...] = ()
    if causes := wording.outside_validity(call):
        because, unrounded = phrase("because", cause=listed(causes)), ""
        result, checks = (result, (phrase("gives_no_value", why=because),)) if is_typeset else (result + because, ())

    def meaning(name: str, is_list: bool) -> str:
        named = (meanings or {}).get(name) or wording.named(name.replace("_", " "))
        return phrase("each_of", items=named) if is_list and is_typeset else named

    return Working(
        title=slot.label if slot else call.calculator.replace("_", " "),
        says=calculator.says,
        symbols=f"{formula.out.symbol} = {maths.symbols.on_one_line(is_typeset)}",
        numbers=maths.numbers.on_one_line(is_typeset),
        result=result,
        where=tuple(
            phrase("state", label=arg.symbol, value=meaning(name, arg.shape == "list"))
            for name, arg in formula.args.items()
        ),
        citations=tuple(wording.citations(calculator.cites)),
        basis=calculator.basis,
        rule=rule,
        maths=None if formula.written else maths,
        unrounded=unrounded,
        checks=checks,
    )


def branch_working(wording: Wording, name: str, branch: Branch) -> Working | None:
    """For a rule that does arithmetic of its own. A calculator inside it is shown apart."""
    evaluation = wording.evaluation
    node = _without_absent(wording, branch.value)
    if not isinstance(node, Arithmetic | Function) or (isinstance(node, Function) and len(node.operands) < 2):
        return None
    rules = evaluation.plan.rules

    def in_words(leaf: Node) -> str:
        if isinstance(leaf, Number):
            return wording.named(rules.parameters[leaf.parameter].label) if leaf.parameter else _literal(leaf)
        called = getattr(leaf, "calculator", "").replace("_", " ")
        return wording.named(wording.label(leaf.name) if isinstance(leaf, Ref) else called)

    def as_number(leaf: Node) -> str:
        if isinstance(leaf, Number) and not wording.measure(leaf):
            return _literal(leaf)
        return stepless(leaf, wording.measure(leaf)) or wording.quantity(evaluation.number(leaf), wording.measure(leaf))

    def stepless(part: Node, measure: Measure | None) -> str:
        """Figures that were each rounded up to a builder's step would not add up."""
        if not (measure and measure.si_step and wording.for_report and wording.system == "si"):
            return ""
        return _worked(wording, evaluation.number(part), measure.name)

    rule, fact = branch.rule, evaluation.plan.slots[name].fact
    (nearest,) = wording.together([wording.of_number(evaluation.number(branch.value), fact.measure, "nearest")])
    return Working(
        title=wording.label(name),
        says=wording.says(branch),
        symbols=write(node, in_words, wording.for_report),
        numbers=write(node, as_number, wording.for_report),
        result=wording.together([wording.of_number(evaluation.number(branch.value), fact.measure, fact.round)])[0],
        where=(),
        citations=tuple(wording.citations(rule.cites)),
        basis=rule.basis,
        rule=rule.id,
        unrounded=stepless(branch.value, fact.measure) or (nearest if wording.for_report and fact.round else ""),
    )


def _is_zero(node: Node) -> bool:
    return isinstance(node, Number) and not node.parameter and node.value == 0


def _literal(number: Number) -> str:
    """Zero is the same in either system's units."""
    return "0" if _is_zero(number) else number.text


def _without_absent(wording: Wording, node: Node) -> Node:
    """The working passes over what does not count: where its condition fails, in least() and greatest(), or a zero."""
    evaluation = wording.evaluation
    if isinstance(node, Arithmetic):
        left, right = _without_absent(wording, node.left), _without_absent(wording, node.right)
        return left if node.operator == "+" and _is_zero(right) else Arithmetic(node.operator, left, right)
    if isinstance(node, Where):
        return _without_absent(wording, node.value)
    if not isinstance(node, Function):
        return node
    operands = [p for p in node.operands if not isinstance(p, Where) or evaluation.holds(p.condition) is not FALSE]
    if node.name in ("least", "greatest"):
        operands = [part for part in operands if evaluation.number(part).present is not FALSE]
    if node.name == "greatest" and evaluation.number(node).low > 0:
        operands = [part for part in operands if not _is_zero(part)]
    if len(operands) == 1 and node.name in ("least", "greatest", "sum"):
        return _without_absent(wording, operands[0])
    return Function(node.name, tuple(_without_absent(wording, part) for part in operands))


def write(node: Node, leaf: Callable[[Node], str], in_prose: bool = False) -> str:
    """A value's expression, with `leaf` giving the text of each fact, number and call.

    `in_prose`, a list has no brackets."""

    def whole(part: Node) -> str:
        return write(part, leaf, in_prose)

    def inner(part: Node, divides: bool = False) -> str:
        text = whole(part)
        is_range = " to " in text and not text[:1].isalpha()
        # A typeset power of ten is a product too.
        is_product = divides and _SIGNS["*"] in text
        return f"({text})" if isinstance(part, Arithmetic | Span | Function) or is_range or is_product else text

    if isinstance(node, Arithmetic):
        return f"{inner(node.left)} {_SIGNS[node.operator]} {inner(node.right, node.operator == '/')}"
    if isinstance(node, Span):
        return phrase("span", low=inner(node.low), high=inner(node.high))
    if not isinstance(node, Function):
        return leaf(node)
    if in_prose and node.name in phrases()["in_prose"] and node.operands:
        operands = [inner(part) if children(part) else whole(part) for part in node.operands]
        form = str((len(operands) == 2 and phrases()["of_two"].get(node.name)) or phrases()["in_prose"][node.name])
        return form.format(operands=listed(operands), first=operands[0], last=operands[-1])
    operands = list(map(whole, node.operands)) or ["0"]
    if node.name not in phrases()["in_prose"]:
        # These have no brackets of their own to end their last operand.
        operands[-1] = inner(node.operands[-1])
    form = str(phrases()["functions"][node.name])
    return form.format(operands="; ".join(operands), first=operands[0], last=operands[-1])
