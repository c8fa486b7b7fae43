"""What to build: the finding as an action, and the notes that go on a drawing."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, get_args

from linerwise.explain.notes import Note
from linerwise.explain.phrases import phrase, sentence
from linerwise.inference.values import TRUE, Numbers
from linerwise.language.model import PLACEHOLDER
from linerwise.language.schema import Specified
from linerwise.report.result import Place, Result

# The thickest design governs these. The other parts list what any boring needs.
_GOVERNED = ("thickness", "lifts", "quantities")


class Action(NamedTuple):
    """`borings` are those that it is for, where the liner is zoned."""

    text: str
    borings: list[str]


def _thickness(place: Place) -> float:
    name, run = f"{place.built}.thickness", place.result.evaluation
    value = run.fact(name) if name in run.plan.steps else None
    return float(value.high) if isinstance(value, Numbers) and value.present is TRUE else 0.0


def leaders(result: Result) -> list[Place]:
    """For each option that would be built, the place whose design governs."""
    if result.standalone or result.fallback is None:
        return []
    first, *others = result.places()
    zoned = {zone.name for zone in result.zones}
    elsewhere = sorted((each for each in others if each.name in zoned and each.built != first.built), key=_thickness)
    return [first, *{each.built: each for each in elsewhere}.values()]


def _action(place: Place) -> str:
    result = place.result
    plan, option = result.site.plan, result.site.plan.rules.options[str(place.built)]
    names = [plan.names.resolve(name, shipped=True) for name in PLACEHOLDER.findall(option.action)]
    is_known = all(map(result.is_sure_of, names))
    return result.wording.filled(option.action, to_build_by=True) if option.action and is_known else option.build


def actions(result: Result, governing: Sequence[Place]) -> list[Action]:
    builds = {place.name: place.built for place in result.places()}
    return [
        Action(_action(place), [zone.name for zone in result.zones if builds[zone.name] == place.built])
        for place in governing
    ]


def _as_written(result: Result, note: Note) -> tuple[bool, bool, str, int]:
    """A requirement reads in the order of its rule file, and before the conditions and advice on it."""
    rule = result.site.plan.rules.rules.get(note.rule)
    place = (rule.location.file, rule.location.line or 0) if rule else ("", 0)
    return note.open, note.kind != "specification", *place


def specification(result: Result, governing: Sequence[Place]) -> dict[str, list[Note]]:
    options, notes = result.site.plan.rules.options, []
    for place in governing:
        for note in place.result.notes_on(place.built, ("specification",)):
            if note.specifies in _GOVERNED:
                named = phrase("state", label=sentence(options[str(place.built)].label), value=note.text)
                notes.append(replace(note, text=named) if governing[1:] else note)
    notes += [note for note in result.notes("specification") if note.specifies not in _GOVERNED]
    notes = [note for note in notes if not note.open] + result.notes("condition") + result.notes("advice")
    notes.sort(key=lambda note: _as_written(result, note))
    parts = {part: [note for note in notes if note.specifies == part] for part in get_args(Specified)}
    is_specified = governing and any(note.kind == "specification" for note in notes)
    # Advice on quantities means nothing where there are none.
    asked = {note.specifies for note in notes if note.kind != "advice" or note.specifies != "quantities"}
    return {part: listed for part, listed in parts.items() if part in asked and is_specified}
