"""For an undetermined site: the answers and test results that would let a cheaper option be built."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from linerwise.explain.settling import Needed, Settling
from linerwise.explain.wording import Wording
from linerwise.language.answers import read_answer
from linerwise.language.model import SUITABLE, THIS
from linerwise.language.schema import Option
from linerwise.report.inputs import bare_label
from linerwise.report.pond_result import PondResult
from linerwise.report.result import UNDETERMINED, Result
from linerwise.report.screening import would_allow
from linerwise.units.reading import Reading

# More answers than this are no shortcut, and the list of what is missing serves as well.
MOST_NEEDS = 8


class Need(NamedTuple):
    """`values` are the choices that will do, or one number, with those `beyond` it. A test serves its whole `unit`.

    `label` is `what` to find out, and `where`."""

    key: str
    label: str
    values: tuple[str, ...]
    beyond: str
    how: str
    unit: str
    where: str
    what: str

    @property
    def is_a_test(self) -> bool:
        return self.beyond in ("less", "more")


class Saving(NamedTuple):
    name: str
    option: Option
    needs: Sequence[Need]


def savings(result: Result) -> list[Saving]:
    """The cheapest first. Each was confirmed by screening the whole site again with those answers."""
    found: list[Saving] = []
    *ways_to_build, _ = result.site.plan.rules.options.items()
    for name, option in ways_to_build:
        if name == result.fallback or result.recommendation != UNDETERMINED or result.standalone:
            break
        needs = _needed(result, name) if result.verdicts[name] == UNDETERMINED else None
        if needs and not any(set(cheaper.needs) <= set(needs) for cheaper in found):
            found.append(Saving(name, option, needs))
    return found


def _needed(result: Result, option: str) -> list[Need] | None:
    strictest: dict[Hashable, Needed] = {}
    for part in result.short_of(option):
        if (answers := _at_one_place(part, result.site.plan.rules.options[option].verdict)) is None:
            return None
        for needed in answers:
            key = part.answered_with(needed.slot)
            strictest[key] = _stricter(strictest.get(key, needed), needed)
        if len(strictest) > MOST_NEEDS:
            return None
    supposed = {each.slot: " or ".join(each.typed) for each in strictest.values()}
    if not supposed or not would_allow(result, supposed, option):
        return None
    return [_need(result, each) for each in strictest.values()]


def _at_one_place(part: Result, verdict: str) -> list[Needed] | None:
    """What a boring's log leaves open, of the sides or of the dug soil, is settled stratum by stratum."""
    settling = Settling(part.wording, verdict, SUITABLE, part.answered_with)
    answers = settling.answers()
    slots = settling.open_inputs() if answers is None else [each.slot for each in answers]
    strata = next(filter(None, (part.waiting_on(slot.name) for slot in slots)), [])
    found = [each for each in answers or () if not part.waiting_on(each.slot.name)]
    for run, goal, hoped in strata:
        if len({part.answered_with(each.slot) for each in found}) > MOST_NEEDS:
            return None
        if (more := Settling(Wording(run, part.units), goal, hoped, part.answered_with).answers()) is None:
            return None
        found += more
    return found or None


def _stricter(first: Needed, second: Needed) -> Needed:
    readings = [read_answer(each.slot.fact, each.typed[0]) for each in (first, second)]
    if isinstance(readings[0], Reading) and isinstance(readings[1], Reading):
        is_lower = readings[1].low < readings[0].low
        return first._replace(typed=second.typed) if is_lower == (first.beyond in ("less", "earlier")) else first
    return first._replace(typed=tuple(each for each in first.typed if each in second.typed) or first.typed)


def _need(result: Result, needed: Needed) -> Need:
    slot, question = needed.slot, needed.slot.fact.question
    label = result.label(slot.key) if result.input_at(slot.key) else slot.label
    stratum = result.governing.placed.stratum_at(slot.key) if isinstance(result, PondResult) else None
    unit = stratum.unit if stratum and not slot.fact.choices else ""
    values = tuple(slot.fact.choices.get(each) or result.wording.printed(each) for each in needed.typed)
    before, subject, after = slot.fact.label.partition(f"{{{THIS}}}")
    where = label.removeprefix(before).removesuffix(after) if subject else ""
    how = question.how if question else ""
    return Need(slot.key, label, values, needed.beyond, how, unit, where, bare_label(slot.fact) if where else label)
