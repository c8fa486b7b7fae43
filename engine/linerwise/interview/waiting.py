"""The tests that a site waits for, and taking their results."""

from collections.abc import Mapping
from typing import NamedTuple

from linerwise.explain.phrases import phrases
from linerwise.intake.boring import LAYERS
from linerwise.interview import edits
from linerwise.interview.core import Interview
from linerwise.interview.logged import places_in, slot_behind, soil_slots
from linerwise.interview.questions import LAYOUT
from linerwise.interview.replies import FieldUnit, Typed
from linerwise.language.model import YES
from linerwise.report.inputs import bare_label
from linerwise.report.model import Report
from linerwise.report.savings import Need
from linerwise.units.measure import System


class Wait(NamedTuple):
    """`need` says what it must show, where that is known. One that is no question is met by more drilling."""

    key: str
    label: str
    need: Need | None
    is_question: bool


def waits(interview: Interview, report: Report) -> list[Wait]:
    """What would settle an undetermined site, as page one has it. None while it lacks answers that need no test."""
    for key in set(interview.pending).intersection(report.result.missing):
        if (slot := slot_behind(interview.site, key)) and slot.fact.question and slot.fact.question.effort == "desk":
            return []
    needs = {need.key: need for saving in report.savings for need in saving.needs}
    labels = {each.key: each.label for each in needs.values() or report.first_asks}
    return [
        Wait(key, label, needs.get(key), slot_behind(interview.site, key) is not None) for key, label in labels.items()
    ]


def design_test(interview: Interview) -> str | None:
    """The test that the liner must pass before it is built, by its key within a soil."""
    owed = {note.option for note in interview.result.notes("condition") if note.specifies == "tests"}
    return next((key for key, option in phrases(LAYOUT)["tests"].items() if option and option in owed), None)


def tests_of(interview: Interview) -> dict[str, str]:
    slots = soil_slots(interview.site)
    return {key: bare_label(slots[key].fact) for key in phrases(LAYOUT)["tests"] if key in slots}


def unit_of(interview: Interview, test: str, system: System) -> str:
    return FieldUnit.of(soil_slots(interview.site)[test].fact, system).shown


def soils_of(interview: Interview) -> dict[str, str]:
    """What to call each soil that could be tested, by its key."""
    site, labels = interview.site, interview.site.plan.names.labels
    places = places_in(site)
    found = {each.key: places[each.key] for boring in site.borings for each in boring.strata}
    found |= {f"{LAYERS}.{n}": name for n, name in enumerate(interview.lists().get(LAYERS, ()))}
    for name, section in site.plan.rules.sections.items():
        if f"{name}.fines" in site.plan.by_key and site.answers.get(section.gate) == frozenset([YES]):
            found[name] = labels[name]
    return found


def with_results(interview: Interview, results: Mapping[str, Typed]) -> Interview:
    """A result takes the place of an estimate."""
    return interview.changed(edits.as_measured(interview.site, list(results))).answer_all(results)
