"""Which of the rules on one fact give way to which."""

from collections.abc import Mapping, Sequence
from graphlib import CycleError, TopologicalSorter

from linerwise.errors import Problem
from linerwise.language.expressions import Choice
from linerwise.language.plan import Branch, Step


def _names(over: Branch, under: Branch) -> bool:
    return under.rule.id in over.rule.overrides or under.rule.group in over.rule.overrides


def _is_earlier_row(over: Branch, under: Branch) -> bool:
    first, second = over.rule, under.rule
    ranked = first.group == second.group and over.subject == under.subject
    return ranked and first.rank is not None and second.rank is not None and first.rank < second.rank


def _closed(direct: Mapping[Branch, set[Branch]]) -> dict[Branch, set[Branch]]:
    """An override passes up a chain."""
    above: dict[Branch, set[Branch]] = {}
    for branch in TopologicalSorter(direct).static_order():
        above[branch] = direct[branch].union(*(above[near] for near in direct[branch]))
    return above


def named_overriders(branches: Sequence[Branch]) -> dict[Branch, set[Branch]]:
    """For each branch, those that override it by name, or override one that does."""
    return _closed({under: {over for over in branches if _names(over, under)} for under in branches})


def link_overrides(step: Step) -> list[Problem]:
    """Gives each branch its overriders, or says where they run in a circle."""
    branches = step.branches
    prevailing = {b for b in branches if isinstance(b.value, Choice) and b.value.name == step.slot.fact.prevails}
    naming = [branch for branch in branches if branch.rule.overrides]
    named = {under: {over for over in naming if _names(over, under)} for under in branches}

    def by_standing(over: Branch, under: Branch) -> bool:
        if over.rule.otherwise or under in named[over] or _is_earlier_row(under, over):
            return False
        if under.rule.otherwise or over not in prevailing or under in prevailing:
            return under.rule.otherwise
        # A rule that another overrides by name has been given a lower rank, and does not prevail.
        return not any(other.rule.pack == over.rule.pack and other not in prevailing for other in named[over])

    def by_order(over: Branch, under: Branch) -> bool:
        # Rows that give the prevailing choice all stand, so that each is reported.
        return _is_earlier_row(over, under) and not {over, under} <= prevailing

    try:
        named = _closed(named) if naming else named
        above = {under: named[under] | {o for o in branches if by_standing(o, under)} for under in branches}
        # Standing alone cannot run in a circle.
        if naming:
            _closed(above)
    except CycleError as cycle:
        rules = [branch.rule for branch in cycle.args[1]]
        cause = f"overrides run in a circle: {' -> '.join(rule.id for rule in rules)}. Remove one."
        culprit = max(rules, key=lambda rule: (bool(rule.pack), bool(rule.overrides)))
        return [Problem(cause, culprit.id, culprit.location)]
    for under in branches:
        under.overriders = tuple(over for over in branches if over in above[under] or by_order(over, under))
    return []
