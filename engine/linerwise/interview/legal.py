"""The answers that a pack's checks read, such as setbacks. The screen skips them, since they decide no option."""

from linerwise.intake.site import Site
from linerwise.interview.logged import slot_behind
from linerwise.language.plan import Slot
from linerwise.report.first_page import checks_not_made
from linerwise.report.result import Result


def _askable(site: Site) -> list[Slot]:
    slots = (slot for slot in site.plan.inputs.values() if slot_behind(site, slot.key) is slot)
    return [slot for slot in slots if not (slot.subject or slot.fact.member_of or slot.fact.is_worked_out)]


def awaited_by_checks(site: Site, result: Result) -> list[Slot]:
    """What a check on page one waits for, and what a pack would otherwise take for granted unasked."""
    needed = {key for note in checks_not_made(result) for key in note.needs}
    presumed = [slot for slot in _askable(site) if slot.fact.pack and slot.fact.optional and not slot.fact.is_awaited]
    return [slot for slot in site.plan.inputs.values() if slot.key in needed or slot in presumed]


def legal_keys(site: Site, result: Result) -> list[str]:
    """For a form, which keeps a distance in its place once it is answered."""
    awaited = awaited_by_checks(site, result)
    return [
        slot.key
        for slot in _askable(site)
        if slot in awaited or (slot.name in site.plan.read and (slot.fact.pack or slot.fact.read_by))
    ]
