"""What a site gave, as a report lists it: briefly by subject, and in full with where each answer came from."""

import math
import re
from collections.abc import Container, Iterator, Mapping
from contextlib import suppress
from itertools import groupby
from typing import Any, NamedTuple

from linerwise.errors import Unreadable
from linerwise.explain.phrases import phrase
from linerwise.inference.values import Numbers, is_open
from linerwise.intake.boring import LAYERS, SOIL, Answers, Boring, Sample, Stratum
from linerwise.intake.placed import depths
from linerwise.intake.site_data import get_at, path_of
from linerwise.intake.site_model import SOILS
from linerwise.language.model import THIS, Fact
from linerwise.language.plan import Slot
from linerwise.report.result import Result
from linerwise.units.measure import TOLERANCE
from linerwise.units.reading import Reading, read_quantity

DEFAULT, WORKED_OUT = "default", "worked out"
_PLACES = ("name", "top", "base", "depth", "strata", "samples")


class InputLine(NamedTuple):
    label: str
    key: str
    value: str
    status: str
    slot: Slot


def bare_label(fact: Fact) -> str:
    """Without its subject: 'fines', for 'fines of {this}'."""
    return re.sub(rf"(?: \w+ |^)\{{{THIS}\}}", "", fact.label).strip()


def input_lines(result: Result, relied_on: Container[str]) -> list[InputLine]:
    """Every answer, and each default that is `relied_on`."""
    plan = result.site.plan
    sections = list(plan.names.labels)
    declared = {fact: place for place, fact in enumerate(plan.rules.facts)}

    def place(slot: Slot) -> tuple[int, int]:
        return (sections.index(slot.section), declared[slot.fact]) if slot.section in sections else (len(sections), 0)

    return [line for slot in sorted(plan.inputs.values(), key=place) for line in _line(result, slot, relied_on)]


def _line(result: Result, slot: Slot, relied_on: Container[str]) -> Iterator[InputLine]:
    question, name, run = slot.fact.question, slot.name, result.evaluation
    assert question is not None
    if slot.fact.member_of and not run.is_yes(name):
        return
    if name in result.site.answers and (not slot.fact.is_worked_out or name in relied_on):
        estimated = bool(is_open(run.fact(name))) or result.site.is_estimate(name)
        tested = question.effort != "desk" and not slot.fact.choices
        status = "estimated" if estimated else "measured" if tested else "stated"
        status = WORKED_OUT if slot.fact.is_worked_out else result.origin_of(slot) or status
        yield InputLine(slot.label, slot.key, result.wording.value(name), status, slot)
    elif (question.default or question.default_note) and name in relied_on:
        is_asked = not slot.is_gate and not slot.fact.member_of
        if is_asked and (not slot.gate or run.is_yes(slot.gate)):
            yield InputLine(slot.label, slot.key, question.default_note or result.wording.value(name), DEFAULT, slot)


def given_by_subject(result: Result) -> list[tuple[str, str]]:
    """A line for each part of the site file, and for each stratum or sample that has results."""
    site, found = result.site, []
    lines = (line for line in input_lines(result, ()) if line.status != WORKED_OUT)
    for section, group in groupby(lines, lambda line: line.slot.section):
        if not (site.borings and section.startswith(f"{LAYERS}.")):
            part = site.plan.rules.sections.get(section)
            answers = (_quoted(result, line.slot.fact, line.value, line.key) for line in group)
            found.append((part.title if part else site.plan.names.labels.get(section, section), "; ".join(answers)))
    if site.borings and site.soils:
        found.append((phrase("place.every"), _answers(result, site.soils, SOILS)))
    for boring in site.borings:
        tested = (each for each in _by_depth(boring) if any(not isinstance(a, frozenset) for a in each.soil.values()))
        found += [(_place(result, boring, entry), _answers(result, entry.soil, entry.key)) for entry in tested]
    return found


def _quoted(result: Result, fact: Fact, value: str, key: str) -> str:
    """A figure that had to be rounded is followed by what was typed."""
    typed = get_at(result.site.data, path_of(key))
    if fact.type == "number" and fact.measure and isinstance(typed, str):
        with suppress(Unreadable):
            ends = zip(*(read_quantity(each, fact.measure)[:2] for each in (typed, value)), strict=True)
            if not all(math.isclose(given, shown, rel_tol=TOLERANCE) for given, shown in ends):
                value = phrase("given_as", value=value, typed=result.wording.printed(typed))
    return phrase("state", label=bare_label(fact), value=value)


def _answers(result: Result, soil: Answers, key: str) -> str:
    def worded(fact: Fact, answer: Any) -> str:
        if isinstance(answer, Reading):
            number = result.wording.of_number(Numbers(answer.low, answer.high), fact.measure, "nearest")
            return result.wording.together([number])[0]
        if isinstance(answer, frozenset):
            return phrase("either").join(text for choice, text in fact.choices.items() if choice in answer)
        return phrase("points", count=len(answer))

    given = ((result.site.plan.slots[name].fact, name.removeprefix(SOIL), each) for name, each in soil.items() if each)
    return "; ".join(_quoted(result, fact, worded(fact, answer), key + own) for fact, own, answer in given)


def logs_in_brief(result: Result) -> dict[str, str]:
    """Each boring's strata, in the words of its log."""

    def worded(stratum: Stratum) -> str:
        symbol = (get_at(result.site.data, path_of(stratum.key)) or {}).get("uscs")
        words = [str(each) for each in (symbol and str(symbol).upper(), stratum.description) if each]
        words += [phrase("of_unit", unit=stratum.unit)] if stratum.unit else []
        where = depths(result.site.plan, result.units, stratum.top, stratum.base)
        return phrase("state", label=where, value=", ".join(words) or phrase("by_its_tests"))

    return {boring.name: "\n".join(map(worded, boring.strata)) for boring in result.site.borings}


def _by_depth(boring: Boring) -> list[Stratum | Sample]:
    return sorted(boring.entries, key=lambda each: (math.isnan(each.top), each.top))


def _place(result: Result, boring: Boring, entry: Stratum | Sample) -> str:
    plan = result.site.plan
    where = phrase("not_known") if math.isnan(entry.top) else depths(plan, result.units, entry.top, entry.base)
    return phrase("place.sample" if isinstance(entry, Sample) else "place.stratum", boring=boring.name, depths=where)


def _as_typed(entry: Mapping[str, Any], prefix: str = "") -> Iterator[str]:
    for key, typed in entry.items():
        if isinstance(typed, dict):
            yield from _as_typed(typed, f"{prefix}{key} ")
        elif typed is not None and (prefix or key not in _PLACES):
            value = ", ".join(map(str, typed)) if isinstance(typed, list) else typed
            yield phrase("state", label=f"{prefix}{key}".replace("_", " "), value=value)


def log_lines(result: Result) -> Iterator[tuple[str, str]]:
    """The logs as they were entered, a line for each stratum and sample."""

    def typed(key: str) -> str:
        return "; ".join(_as_typed(get_at(result.site.data, path_of(key)) or {}))

    for boring in result.site.borings:
        yield boring.name, typed(boring.key)
        yield from ((_place(result, boring, entry), typed(entry.key)) for entry in _by_depth(boring))
    if result.site.soils:
        yield phrase("place.every"), typed(SOILS)
