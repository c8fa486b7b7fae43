"""The tests that a site waits for, and taking their results."""

from collections.abc import Mapping
from typing import NamedTuple

from linerwise.errors import Problem, SiteError
from linerwise.explain.phrases import phrases
from linerwise.intake.boring import LAYERS
from linerwise.interview import edits
from linerwise.interview.core import Interview
from linerwise.interview.logged import places_in, slot_behind, soil_slots
from linerwise.interview.questions import LAYOUT, typed_at
from linerwise.interview.replies import FieldUnit, Typed
from linerwise.language.answers import is_blank
from linerwise.language.model import YES
from linerwise.report.inputs import bare_label
from linerwise.report.model import Ask, Report
from linerwise.report.savings import Need
from linerwise.units.measure import System


class Wait(NamedTuple):
    """`need` is what it must show for the cheapest `option` that it serves. What is no question takes drilling."""

    key: str
    label: str
    need: Need | None
    option: str
    is_question: bool


def waits(interview: Interview, report: Report) -> list[Wait]:
    """What would settle an undetermined site, as page one has it. None while it lacks answers that need no test."""
    for key in set(interview.pending).intersection(report.result.missing):
        if (slot := slot_behind(interview.site, key)) and slot.fact.question and slot.fact.question.effort == "desk":
            return []
    found: dict[str, Wait] = {}
    asked: list[tuple[Need | Ask, Need | None, str]]
    asked = [(need, need, saving.option.label) for saving in report.savings for need in saving.needs]
    for each, need, option in asked or [(ask, None, "") for ask in report.first_asks]:
        is_question = slot_behind(interview.site, each.key) is not None
        found.setdefault(each.key, Wait(each.key, each.label, need, option, is_question))
    return list(found.values())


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


def with_further_result(interview: Interview, soil: str, test: str, typed: str) -> Interview:
    """It never takes the place of an earlier result, which may be the worse."""
    site, key = interview.site, f"{soil}.{test}"
    if is_blank(had := typed_at(site, key)) or site.is_estimate(key):
        return with_results(interview, {key: typed})
    stratum = next((each for boring in site.borings for each in boring.strata if each.key == soil), None)
    if stratum is None:
        raise SiteError(Problem(phrases(LAYOUT)["already_tested"].format(had=had), key))
    sampled, place = edits.with_sample(site, stratum)
    return interview.changed(sampled).answer(f"{place}.{test}", typed)


def with_results(interview: Interview, results: Mapping[str, Typed]) -> Interview:
    """A result takes the place of an estimate."""
    return interview.changed(edits.as_measured(interview.site, list(results))).answer_all(results)
