"""Distances that a site gives and no rule in force reads. Listed only as inputs, they would look checked."""

from linerwise.explain.notes import Note
from linerwise.explain.phrases import listed, phrase
from linerwise.intake.site import Site

SETBACKS = "setbacks"
UNREAD = "input.setback_not_read"


def unread_setbacks(site: Site) -> list[Note]:
    plan = site.plan
    given = [slot for name, slot in plan.inputs.items() if slot.section == SETBACKS and name in site.answers]
    read = {name for step in plan.steps.values() for name in step.uses} if given else set()
    labels = [slot.label for slot in given if slot.name not in read and not (slot.fact.own or slot.shares)]
    if not labels:
        return []
    return [Note(UNREAD, "not_checked", phrase("setback_not_read", distances=listed(labels)), brief=True)]
