"""Which cases exercise each rule."""

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache

from linerwise.audit.cases import run_case
from linerwise.audit.coverage import applying
from linerwise.audit.subject import Subject
from linerwise.language.model import Rule
from linerwise.language.releases import NATIONAL_SUFFIX

Key = tuple[str, str]
Names = dict[Key, dict[str, None]]


def key_of(rule: Rule) -> Key:
    """The same in every stack, though a rule is renamed where another pack has its id."""
    suffix = "_" + rule.pack.replace("-", "_") if rule.pack else NATIONAL_SUFFIX
    return rule.pack, rule.id if rule.own else rule.id.replace(suffix, "")


@lru_cache(maxsize=32)
def _exercised(layer: Subject) -> tuple[Names, Names]:
    """By rule: the cases that check its own result, and those that only pass through it."""
    direct: Names = defaultdict(dict)
    indirect: Names = defaultdict(dict)
    for case in layer.cases():
        if evaluation := run_case(case, layer.rules)[1]:
            steps, name = evaluation.plan.steps, f"{case.name} ({case.location})"
            checked = {each for goal in case.goals(evaluation.plan) if goal in steps for each in steps[goal].branches}
            for branch in applying(case, evaluation):
                (direct if branch in checked else indirect)[key_of(branch.rule)][name] = None
    return direct, indirect


def cases_by_rule(layers: Iterable[Subject]) -> dict[Key, list[str]]:
    """Those that check a rule's own result come first."""
    found: Names = defaultdict(dict)
    for kind in zip(*map(_exercised, layers), strict=True):
        for names in kind:
            for rule, cases in names.items():
                found[rule] |= cases
    return {rule: list(cases) for rule, cases in found.items()}
