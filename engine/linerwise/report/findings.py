"""Every figure that the rules worked out for a site, by topic."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from linerwise.explain.notes import Note
from linerwise.inference.values import TRUE, Choices, is_open
from linerwise.language import schema
from linerwise.language.plan import Slot
from linerwise.report.result import Result
from linerwise.units.rounding import Shown


class Line(NamedTuple):
    label: str
    value: str
    citations: tuple[str, ...] = ()


class Topic(NamedTuple):
    name: str
    about: schema.Topic
    facts: list[str]
    figures: list[Line]
    notes: list[Note]


def lines_of(result: Result, names: Sequence[str], to_build_by: bool = False) -> dict[str, Line]:
    """Rates are rounded together, since a reader will set them against their limits."""
    wording = result.wording
    parts = {name: (wording.to_build_by if to_build_by else wording.of_fact)(name) for name in names}
    rates = {name: part for name, part in parts.items() if isinstance(part, Shown) and part.measure.apart}
    values = dict(zip(rates, wording.together(list(rates.values())), strict=True))

    def line(name: str) -> Line:
        cites = dict.fromkeys(key for outcome in result.evaluation.outcomes[name] for key in outcome.branch.rule.cites)
        value = values.get(name) or wording.together([parts[name]])[0]
        return Line(wording.label(name), value, tuple(wording.citations(list(cites))))

    return {name: line(name) for name in names}


class Findings:
    """`design` names the figures of the option that would be built."""

    def __init__(self, result: Result) -> None:
        self.result, self.plan, self.rules = result, result.site.plan, result.site.plan.rules
        option = None if result.standalone else self.rules.options.get(result.fallback or "")
        names = (self.plan.names.resolve(name, shipped=True) for name in (option.figures if option else ()))
        self.design = [name for name in names if result.is_sure_of(name)]

    def _is_figure(self, slot: Slot) -> bool:
        """A fact named after an option is shown only with that option."""
        result, owner = self.result, slot.name.partition(".")[0]
        if not slot.fact.figure or (owner in self.rules.options and owner != result.fallback):
            return False
        value = result.evaluation.fact(slot.name)
        either_way = isinstance(value, Choices) and int(value.bits).bit_count() > 1
        if slot.name in self.design or not (value.present is TRUE or either_way):
            return False
        # A range that only spans an unanswered question tells the reader nothing.
        waits_for = map(self.plan.inputs.get, result.open_inputs.of(slot.name) if is_open(value) else ())
        unanswered = (each.fact for each in waits_for if each and each.name not in result.site.answers)
        blank = any(fact.is_awaited or not fact.optional for fact in unanswered)
        return not blank and result.has_fact(slot.name)

    def _topics(self, topics: dict[str, schema.Topic]) -> list[Topic]:
        members = [
            name for name in self.plan.names.labels if name not in self.rules.options and name not in self.rules.topics
        ]
        places = {name: place for place, name in enumerate(members)}
        slots = [slot for slot in self.plan.slots.values() if slot.topic in topics and self._is_figure(slot)]
        slots.sort(key=lambda slot: places.get(slot.subject, len(places)))
        lines, found = lines_of(self.result, [*self.design, *(slot.name for slot in slots)]), []
        for name, topic in topics.items():
            facts = [slot.name for slot in slots if slot.topic == name]
            notes = [note for note in self.result.notes("advice") if note.topic == name]
            if (facts or notes) and self.result.covers(name):
                found.append(Topic(name, topic, facts, [lines[each] for each in facts], notes))
        return found

    @cached_property
    def topics(self) -> list[Topic]:
        """Each that has any."""
        return self._topics({**self.rules.topics, "": schema.Topic(title="")})

    @cached_property
    def checks(self) -> list[Topic]:
        """The topics that can be assessed by themselves, and those marked brief."""
        chosen = {name: topic for name, topic in self.rules.topics.items() if topic.brief or topic.standalone}
        return [topic for topic in self._topics(chosen) if topic.figures]
