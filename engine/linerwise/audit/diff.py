"""`audit diff`: how two rule sets differ on paper, on the example sites, and wherever B is more lenient."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from linerwise.audit.leniency.findings import Leniency
from linerwise.audit.leniency.hunt import leniency
from linerwise.audit.subject import Subject
from linerwise.files import shipped
from linerwise.inference.values import TRUE, Numbers
from linerwise.intake.site import read_site
from linerwise.language.expressions import Logic
from linerwise.language.model import Clause, Parameter, Rule
from linerwise.report.result import UNDETERMINED, Result
from linerwise.report.screening import screen_site
from linerwise.units.measure import TOLERANCE

if TYPE_CHECKING:
    from linerwise.audit.own_sites import OwnSites


@dataclass(frozen=True)
class Change:
    """`a` or `b` is empty where that side lacks it."""

    name: str
    a: str
    b: str
    more_lenient: bool = False


@dataclass(frozen=True)
class Comparison:
    a: str
    b: str
    rules: list[Change]
    parameters: list[Change]
    sites: list[Change]
    leniency: Leniency
    own_sites: "OwnSites | None" = None


def _bracketed(clause: Clause, among: int) -> str:
    is_choice = isinstance(clause.node, Logic) and clause.node.operator == "or"
    return f"({clause.text})" if is_choice and among > 1 else clause.text


def _rule_text(rule: Rule) -> str:
    parts = {
        "for": rule.subjects,
        "when": [" and ".join(_bracketed(clause, len(rule.when)) for clause in rule.when)] * bool(rule.when),
        "then": [f"{name} = {clause.text}" for name, clause in rule.then.items() if not rule.note],
        rule.note.kind if rule.note else "": [f"on {rule.note.option or 'the site'}"] if rule.note else [],
        "otherwise": ["yes"] * rule.otherwise,
        "overrides": rule.overrides,
        "replaces": rule.replaces,
        "ask": [clause.text for clause in rule.ask],
    }
    logic = "; ".join(f"{word} {', '.join(items)}" for word, items in parts.items() if items)
    return f"{rule.says} ({logic}) [{', '.join(rule.cites)}; {rule.basis}]".replace(" ()", "")


def _parameter_text(parameter: Parameter) -> str:
    return f"{parameter.text} [{', '.join(parameter.cites)}; {parameter.basis}]"


def _changes(a: Mapping[str, str], b: Mapping[str, str]) -> list[Change]:
    return [Change(name, a.get(name, ""), b.get(name, "")) for name in sorted({*a, *b}) if a.get(name) != b.get(name)]


def _thickness(result: Result) -> Numbers | None:
    name = f"{result.recommendation}.thickness"
    built = name in result.site.plan.steps and result.site.plan.slots[name].subject == result.recommendation
    value = result.evaluation.fact(name) if built else None
    return value if isinstance(value, Numbers) and value.present is TRUE else None


def _outcome(result: Result) -> str:
    if result.recommendation == UNDETERMINED:
        return f"{UNDETERMINED} (on present data: {result.fallback or 'nothing'})"
    thickness = result.wording.as_typed.value(f"{result.recommendation}.thickness") if _thickness(result) else ""
    return f"{result.recommendation}, {thickness}".removesuffix(", ")


def _is_more_lenient(a: Result, b: Result) -> bool:
    """B allows, on present data, a cheaper option or a thinner liner."""
    ladder = [*a.site.plan.rules.options, *b.site.plan.rules.options, None]
    thick, thin = _thickness(a), _thickness(b)
    if a.fallback == b.fallback and thick and thin:
        return bool(thin.high < thick.high * (1 - TOLERANCE))
    return ladder.index(b.fallback) < ladder.index(a.fallback)


def example_sites() -> list[Path]:
    return sorted(shipped.EXAMPLES.glob("*.yaml"))


def _sites(a: Subject, b: Subject) -> Iterator[Change]:
    for path in example_sites():
        sites = (
            read_site(path, jurisdiction=side.jurisdiction, rules=side.rules, with_borings=True) for side in (a, b)
        )
        first, second = map(screen_site, sites)
        if _outcome(first) != _outcome(second):
            yield Change(path.name, _outcome(first), _outcome(second), _is_more_lenient(first, second))


def compare(a: Subject, b: Subject, seconds: float, own_sites: "OwnSites | None" = None) -> Comparison:
    rules = ({name: _rule_text(rule) for name, rule in side.rules.rules.items()} for side in (a, b))
    parameters = ({name: _parameter_text(each) for name, each in side.rules.parameters.items()} for side in (a, b))
    on_paper = _changes(*rules), _changes(*parameters)
    return Comparison(a.full_name, b.full_name, *on_paper, list(_sites(a, b)), leniency(a, b, seconds), own_sites)
