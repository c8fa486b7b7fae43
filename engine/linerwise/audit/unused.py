"""Facts and parameters that nothing reads."""

from collections.abc import Iterator

from linerwise.audit.subject import Subject, subjects
from linerwise.errors import Location
from linerwise.language.expressions import facts_in
from linerwise.language.loader import NATIONAL
from linerwise.language.model import CLOSE_CALL, GOAL, NOTE, SAMPLE_REACH


def names_read(subject: Subject) -> set[str]:
    """Parameters by name, and facts by their full names."""
    plan, rules = subject.plan(), subject.rules
    used = {GOAL, CLOSE_CALL, SAMPLE_REACH, *(name for step in plan.steps.values() for name in step.uses)}
    for rule in (*rules.rules.values(), *rules.replaced.values()):
        used.update(facts_in(*(clause.node for clause in (*rule.when, *rule.then.values()))))
    for branch in (branch for step in plan.steps.values() for branch in step.branches):
        used.update(plan.names.resolve(name, branch.subject, not branch.rule.own) for name in branch.rule.mentions)
    for calculator in rules.calculators.values():
        used.update(calculator.constants.values(), facts_in(*(limit.node for limit in calculator.valid_when)))
    used.update(
        plan.names.resolve(name, shipped=True)
        for option in rules.options.values()
        for name in (option.verdict, *option.figures)
    )
    used.update(plan.related(slot, name) for slot in plan.slots.values() for name in slot.fact.stand_ins)
    return used | {section.gate for section in rules.sections.values()}


def unused(subject: Subject) -> Iterator[tuple[str, str, Location]]:
    """Of the subject's own files. The national ones may declare what only a shipped pack reads."""
    national = subject.jurisdiction == NATIONAL and not subject.folder
    used = set().union(*map(names_read, [subject, *(subjects(None, None)[1:] if national else [])]))
    beneath = None if national else Subject.load(subject.jurisdiction if subject.folder else NATIONAL).rules
    inherited = (
        {fact.location for fact in beneath.facts} | {each.location for each in beneath.parameters.values()}
        if beneath
        else set()
    )
    read_facts = {slot.fact for name, slot in subject.plan().slots.items() if name in used}
    for fact in subject.rules.facts:
        if not (
            fact in read_facts
            or fact.figure
            or fact.read_by
            or fact.name.startswith(NOTE)
            or fact.location in inherited
        ):
            yield "fact", fact.name, fact.location
    for name, parameter in subject.rules.parameters.items():
        if name not in used and parameter.location not in inherited:
            yield "parameter", name, parameter.location
