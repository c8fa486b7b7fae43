"""What became of the distances that a site gives, where no blocker says so."""

from collections.abc import Iterator
from typing import NamedTuple

from linerwise.explain.notes import Note
from linerwise.explain.phrases import listed, phrase
from linerwise.explain.wording import Wording
from linerwise.inference.values import FALSE
from linerwise.intake.site import Site
from linerwise.language.expressions import facts_in

SETBACKS = "setbacks"
UNREAD = "input.setback_not_read"


class MetSetback(NamedTuple):
    label: str
    value: str
    demand: str
    citations: list[str]


def met_setbacks(wording: Wording, built: str | None) -> Iterator[MetSetback]:
    """Blockers that the distance itself keeps off. One from which the site is exempt is not met, and not listed."""
    run, plan = wording.evaluation, wording.evaluation.plan
    given = {name for name in run.answers if plan.slots[name].section == SETBACKS}
    for branch in (step.branches[0] for step in plan.notes if given):
        note = branch.rule.note
        if not note or note.kind != "blocker" or not note.says_if_open or branch.option not in ("", built):
            continue
        if not given.intersection(facts_in(branch.condition)):
            continue
        failing = [sorted(given.intersection(facts_in(each))) for each in branch.when if run.holds(each) is FALSE]
        if failing and all(failing):
            name, demand = failing[0][0], wording.says(branch, note.says_if_open)
            yield MetSetback(plan.slots[name].label, wording.value(name), demand, wording.citations(branch.rule.cites))


def unread_setbacks(site: Site) -> list[Note]:
    """Listed only as inputs, distances that no rule in force reads would look checked."""
    plan = site.plan
    given = [slot for name, slot in plan.inputs.items() if slot.section == SETBACKS and name in site.answers]
    labels = [slot.label for slot in given if slot.name not in plan.read and not (slot.fact.own or slot.shares)]
    if not labels:
        return []
    return [Note(UNREAD, "not_checked", phrase("setback_not_read", distances=listed(labels)), brief=True)]
