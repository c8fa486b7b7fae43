"""The changes that no proof over the rules can answer for."""

from collections.abc import Iterator

from linerwise.audit.leniency.changes import Sides
from linerwise.audit.leniency.claims import DUTIES, SPECIFICATION, keepers, kind_of, shipped_name, soil_facts
from linerwise.audit.leniency.findings import Unproved
from linerwise.audit.leniency.meaning import meaning
from linerwise.audit.leniency.plans import Plans
from linerwise.language.expressions import Choice, facts_in
from linerwise.language.model import Rule
from linerwise.language.plan import Plan

_WARNINGS = ("warning", "consideration", "not_checked")


def _reworded(plans: Plans, parameters: set[str]) -> Iterator[str]:
    for step in plans.a.notes:
        rule = step.branches[0].rule
        if kind_of(step) in DUTIES:
            kept = [each.branches[0].rule.says for each in keepers(step, plans.b)]
            is_lost = not kept and kind_of(step) == SPECIFICATION
            if is_lost or not parameters.isdisjoint(rule.mentions) or any(says != rule.says for says in kept):
                yield rule.id


def _compared_facts(plan: Plan) -> set[str]:
    means = meaning()
    written = (means.demanded, means.worth_building, *means.figures, *means.passes, *means.passes_in_a_log)
    names = {shipped_name(plan, each, option) for each in written for option in plan.rules.options}
    names |= {name for option in plan.rules.options for name in soil_facts(plan, option)}
    return names & plan.slots.keys()


def _only_restricts(rule: Rule, plans: Plans, seen: frozenset[Rule] = frozenset()) -> bool:
    """It adds a note or a ban, or works out a new fact for rules that do no more."""
    if rule.id in plans.a.rules.rules or rule.overrides or rule.replaces:
        return False
    steps = plans.b.steps.values()
    own = [(step.slot, each.value) for step in steps for each in step.branches if each.rule is rule]
    if rule.note or all(isinstance(value, Choice) and value.name == slot.fact.prevails for slot, value in own):
        return True
    names = {slot.name for slot, _ in own}
    readers = {b.rule for step in steps for b in step.branches if names.intersection(facts_in(b.condition, b.value))}
    seen |= {rule}
    return names.isdisjoint(plans.a.slots) and all(_only_restricts(each, plans, seen) for each in readers - seen)


def across_layers(sides: Sides) -> list[str]:
    """Changed rules that read every layer at once. One may act only where there are more than a proof covers."""
    names = {change.name for change in sides.changes if change.kind == "rule"}
    changed = [rule for side in (sides.a, sides.b) for rule in side.rules.values() if rule.is_named(names)]
    found = (rule for rule in changed if rule.reads_a_list and not _only_restricts(rule, Plans.of(sides, 1, 1)))
    return list(dict.fromkeys(rule.group or rule.id for rule in found))


def changed_warnings(sides: Sides) -> list[str]:
    if not sides.changes:
        return []
    plans = Plans.of(sides, 1, 1)
    notes = (step for step in plans.a.notes if step.slot.name in plans.changed and kind_of(step) in _WARNINGS)
    return list(dict.fromkeys(step.branches[0].rule.id for step in notes))


def beyond_the_solver(sides: Sides) -> Iterator[Unproved]:
    if not sides.changes:
        return
    plans = Plans.of(sides, 1, 1)
    parameters = {change.name for change in sides.changes if change.kind == "parameter"}
    renamed = (_compared_facts(plans.a) ^ _compared_facts(plans.b)) & plans.a.slots.keys() & plans.b.slots.keys()
    found = {
        "words": [change.name for change in sides.changes if change.kind == "words"],
        "logs": [name for name in meaning().read_from_a_log if name in parameters | plans.affected],
        "narrowed": sorted({slot.fact.label for slot, source, _ in plans.a.narrowings if source in plans.affected}),
        "reworded": list(dict.fromkeys(_reworded(plans, parameters - meaning().demands.keys()))),
        "renamed": sorted(renamed),
        "layers": across_layers(sides),
    }
    yield from (Unproved(reason, names) for reason, names in found.items() if names)
