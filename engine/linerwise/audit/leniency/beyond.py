"""The changes that no proof over the rules can answer for."""

from collections.abc import Iterator

from linerwise.audit.leniency.changes import Sides
from linerwise.audit.leniency.claims import BLOCKER, CONDITION, keepers, kind_of, shipped_name, soil_facts
from linerwise.audit.leniency.findings import Unproved
from linerwise.audit.leniency.meaning import meaning
from linerwise.audit.leniency.plans import Plans
from linerwise.language.plan import Plan

SPECIFICATION = "specification"


def _reworded(plans: Plans, parameters: set[str]) -> Iterator[str]:
    for step in plans.a.notes:
        rule = step.branches[0].rule
        if kind_of(step) in (BLOCKER, CONDITION, SPECIFICATION):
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
        "reworded": list(dict.fromkeys(_reworded(plans, parameters))),
        "renamed": sorted(renamed),
    }
    yield from (Unproved(reason, names) for reason, names in found.items() if names)
