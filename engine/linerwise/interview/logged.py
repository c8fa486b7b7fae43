"""The questions on a site's borings: on one stratum, on all of them, or on one boring."""

import re
from dataclasses import replace

from linerwise.explain.phrases import phrases
from linerwise.intake.boring import BEDROCK, LAYERS, ROCK_DEPTH, SOIL, WATER_DEPTH
from linerwise.intake.cut import SIDES
from linerwise.intake.placed import depths
from linerwise.intake.site import Site
from linerwise.intake.site_model import BORINGS, SOILS
from linerwise.interview.questions import LAYOUT, Question, as_typed, input_question, typed_at
from linerwise.language.model import THIS
from linerwise.language.plan import Slot

_OF_A_BORING = {key.partition(".")[2]: key for key in (BEDROCK, ROCK_DEPTH, WATER_DEPTH)}
_OF_A_SOIL = re.compile(rf"({SOILS}|{BORINGS}\.\d+\.(?:strata|samples)\.\d+)\.(.+)")


def comes_from_the_logs(site: Site, key: str) -> bool:
    return bool(site.borings) and (key.startswith(f"{LAYERS}.") or key in (ROCK_DEPTH, WATER_DEPTH, SIDES))


def soil_slots(site: Site) -> dict[str, Slot]:
    """The inputs of a stratum or a sample, by their keys within it."""
    slots = (slot for slot in site.plan.inputs.values() if slot.subject == SOIL and not slot.fact.is_worked_out)
    return {key: slot for slot in slots if (key := slot.key.removeprefix(f"{SOIL}.")) != "thickness"}


def places_in(site: Site) -> dict[str, str]:
    """What to call each stratum and sample, by its key."""
    words = phrases()
    return {
        entry.key: words[form].format(
            boring=boring.name,
            depths=depths(site.plan, site.units, entry.top, entry.base) if entry.top >= 0 else words["not_known"],
        )
        for boring in site.borings
        for form, entries in (("place.stratum", boring.strata), ("place.sample", boring.samples))
        for entry in entries
    }


def slot_behind(site: Site, key: str) -> Slot | None:
    """The input that a key of the site answers, wherever it is written."""
    owner, _, last = key.rpartition(".")
    if found := _OF_A_SOIL.fullmatch(key):
        return soil_slots(site).get(found[2]) if found[1] == SOILS or typed_at(site, found[1]) else None
    if last in _OF_A_BORING and any(boring.key == owner for boring in site.borings):
        return site.plan.by_key[_OF_A_BORING[last]]
    return None if comes_from_the_logs(site, key) else site.plan.by_key.get(key)


def logged_question(site: Site, key: str, slot: Slot) -> Question:
    words, entry = phrases(LAYOUT)["logged"], slot.fact.question
    assert entry is not None
    question = replace(input_question(site, slot), key=key, answer=as_typed(typed_at(site, key)))
    if found := _OF_A_SOIL.fullmatch(key):
        is_general = found[1] == SOILS
        subject = words["every_soil"] if is_general else places_in(site)[found[1]]
        label, text = (each.replace(f"{{{THIS}}}", subject) for each in (entry.label, entry.question))
        more = f" {words['every_soil_help']}" * is_general
        return replace(question, label=label, text=text, help=entry.help + more)
    owner, _, last = key.rpartition(".")
    name = next(boring.name for boring in site.borings if boring.key == owner)
    label, text = (each.format(boring=name) for each in (phrases()[f"place.{last}"], words[last]))
    return replace(question, label=label, text=text, help=words["from_the_surface"] if entry.domain else entry.help)
