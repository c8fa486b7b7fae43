"""The outcome of screening one site."""

import hashlib
import json
import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from linerwise.errors import RuleError
from linerwise.explain.likely import estimated
from linerwise.explain.missing import OpenInputs, missing_inputs
from linerwise.explain.notes import Note, Notes
from linerwise.explain.phrases import phrase
from linerwise.explain.reasons import Reason, reasons_for
from linerwise.explain.wording import Wording
from linerwise.inference.domains import choices_of
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import FALSE, OPEN, TRUE, Choices, Numbers, is_given, is_open
from linerwise.intake.site import Site
from linerwise.intake.site_data import as_text
from linerwise.intake.site_model import SOILS
from linerwise.language.model import GOAL, NOTE, SUITABLE, THIS, YES
from linerwise.language.overriding import overrides_in
from linerwise.language.plan import Plan, Slot
from linerwise.report.governing import Governing, governing
from linerwise.report.proposal import Proposal
from linerwise.report.setbacks import unread_setbacks
from linerwise.report.standing import as_offered, overruled
from linerwise.units.currency import DOLLARS
from linerwise.units.dates import format_date
from linerwise.units.measure import Measure, System
from linerwise.units.printing import in_units
from linerwise.units.reading import Reading
from linerwise.version import VERSION

RESULT_FORMAT = 1
UNDETERMINED, UNSUITABLE = "undetermined", "unsuitable"
_DOUBTS = ("condition", "not_checked", "warning")
SMALL_PERCENTAGE, OVERRULED = "input.small_percentage", "ladder.overruled"


class BoringLine(NamedTuple):
    name: str
    recommendation: str
    fallback: str | None
    likely: str | None


class Place(NamedTuple):
    """A boring, or a site that has none, and the option that would be `built` there."""

    name: str
    result: "Result"
    built: str | None


def settled(evaluation: Evaluation, name: str) -> str:
    """A choice fact's one value, or 'undetermined'."""
    value = evaluation.fact(name)
    if not isinstance(value, Choices) or value.present is not TRUE or is_open(value):
        return UNDETERMINED
    return choices_of(evaluation.plan.slots[name].fact, value.bits)[0]


@dataclass(frozen=True, eq=False)
class Result:
    """Public: `recommendation`, `fallback`, `likely`, `missing` and `to_dict()`."""

    site: Site
    evaluation: Evaluation
    units: System

    def __post_init__(self) -> None:
        if self.evaluation.conflicts:
            raise RuleError(conflict.problem() for conflict in self.evaluation.conflicts)

    def __repr__(self) -> str:
        return f"Result(name={self.site.name!r}, recommendation={self.recommendation!r})"

    @cached_property
    def wording(self) -> Wording:
        plan = self.site.plan
        option = plan.rules.options.get(self.fallback or "")
        held = (name for pair in (option.held_to.items() if option else ()) for name in pair)
        beside = tuple(plan.names.resolve(name, shipped=True) for name in held)
        return Wording(self.evaluation, self.units, for_report=True, currency=self.site.currency, beside=beside)

    @cached_property
    def recommendation(self) -> str:
        return settled(self.evaluation, GOAL)

    @cached_property
    def verdicts(self) -> dict[str, str]:
        options = self.site.plan.rules.options
        return {name: settled(self.evaluation, option.verdict) for name, option in options.items()}

    @cached_property
    def fallback(self) -> str | None:
        return [*self.site.plan.rules.options, None][int(as_offered(self.evaluation, 1).fallback[0])]

    @cached_property
    def overruling(self) -> list[Reason]:
        """A pack's rules on the recommendation, where they have other than the cheapest suitable option built."""
        rules = self.site.plan.rules.rules
        reasons = reasons_for(self.wording, GOAL) if overruled(self.evaluation, 1)[0] else []
        return [reason for reason in reasons if rules[reason.rule].pack]

    def overruling_notes(self) -> Iterator[Note]:
        options = self.site.plan.rules.options
        cheapest = next((name for name, verdict in self.verdicts.items() if verdict == SUITABLE), None)
        for reason in self.overruling[:1]:
            if self.fallback and self.verdicts[self.fallback] != SUITABLE:
                verdict = self.verdicts[self.fallback]
                text = phrase("overruled.for", rule=reason.rule, option=options[self.fallback].label, verdict=verdict)
            else:
                way = "overruled.against" if self.recommendation != UNDETERMINED else "overruled.open"
                text = phrase(way, rule=reason.rule, option=options[str(cheapest)].label)
            yield Note(OVERRULED, "warning", text, reason.citations, reason.basis, urgent=True)

    @cached_property
    def likely(self) -> str | None:
        guess = self.recommendation
        if guess == UNDETERMINED and not self.standalone:
            guess = settled(estimated(self.evaluation, [GOAL]), GOAL)
        return None if guess == UNDETERMINED else guess

    @cached_property
    def missing(self) -> list[str]:
        return self.keys_of(missing_inputs(self.evaluation))

    def keys_of(self, names: Sequence[str]) -> list[str]:
        """Where inputs are written in a site file."""
        return list(dict.fromkeys(map(self.site.plan.key_of, names)))

    @cached_property
    def reasons(self) -> dict[str, list[Reason]]:
        options = self.site.plan.rules.options
        reasons = {name: reasons_for(self.wording, option.verdict) for name, option in options.items()}
        for name in options if self.overruling else ():
            if name == self.fallback or self.passes_over(name):
                reasons[name] = self.overruling + reasons[name]
        return reasons

    def passes_over(self, option: str) -> bool:
        """Whether a suitable option is cheaper than what would be built, as only a pack can have it."""
        options = self.site.plan.rules.options
        is_cheaper = self.fallback is None or options[option].rung < options[self.fallback].rung
        return is_cheaper and self.verdicts[option] == SUITABLE

    def speaker(self, option: str) -> "Result":
        """The result whose trace gives an option's reasons."""
        return self

    def short_of(self, option: str) -> Sequence["Result"]:
        """The results for the places that do not yet allow an option, or a cheaper one."""
        return [self]

    def waiting_on(self, name: str) -> list[tuple[Evaluation, str, str]]:
        """For an input that logs leave open: each stratum that does so, its open fact, and the choice hoped for."""
        return []

    def answered_with(self, slot: Slot) -> Hashable:
        """The same for all inputs that one answer settles, and None for one that no answer can set as it is."""
        return slot.key

    def origin_of(self, slot: Slot) -> str:
        """Where an answer came from, if the site file does not give it for this very thing."""
        return ""

    @cached_property
    def proposal(self) -> Proposal | None:
        plan, run = self.site.plan, self.evaluation
        gate, drawn, goal, thickness = (
            plan.names.resolve(f"proposed.{part}", shipped=True)
            for part in ("described", "option", "verdict", "thickness")
        )
        if not run.is_yes(gate):
            return None
        option, reasons, blockers = settled(run, drawn), reasons_for(self.wording, goal), []
        doubts: list[Note] = []
        if option in plan.rules.options:
            taken_from = {}
            if f"{option}.by_law" not in plan.steps:
                reasons += self.reasons[option]
            elif thickness in run.answers:
                taken_from = {f"{option}.thickness": thickness}
                run = Evaluation(plan, {**run.answers, f"{option}.thickness": run.answers[thickness]}, ())
            notes = Notes(self.wording.on(run), OpenInputs(run, taken_from))
            blockers = notes.under(("blocker",), option)
            doubts = [note for note in notes.under(_DOUBTS, option) if _qualifies(note, option)]
        missing = self.keys_of(missing_inputs(self.evaluation, goal))
        warnings = [note for note in self.notes("warning") if note.rule.startswith("proposed.") and not note.open]
        known = option if option in plan.rules.options else None
        return Proposal(known, settled(self.evaluation, goal), reasons, missing, blockers, warnings + doubts)

    @cached_property
    def _notes(self) -> Notes:
        return Notes(self.wording, self.open_inputs, self.keys_of)

    @cached_property
    def open_inputs(self) -> OpenInputs:
        return OpenInputs(self.evaluation)

    @cached_property
    def input_warnings(self) -> list[Note]:
        site, notes = self.site, []
        for name in site.plan.inputs:
            answer = site.answers.get(name)
            if isinstance(answer, Reading) and answer.warning:
                notes.append(Note(SMALL_PERCENTAGE, "warning", f"{site.plan.key_of(name)}: {answer.warning}"))
        if site.guessed_encoding:
            text = phrase("guessed_encoding", encoding=site.guessed_encoding)
            notes.append(Note("input.encoding", "warning", text))
        return notes

    def plans(self) -> Iterable[Plan]:
        """Those that the keys of `missing` and of the notes come from."""
        return [self.site.plan]

    def input_at(self, key: str) -> Slot | None:
        return next((plan.by_key[key] for plan in self.plans() if key in plan.by_key), None)

    def label(self, key: str) -> str:
        """What to call a key of `missing`."""
        if (slot := self.input_at(key)) is None or slot.fact.question is None:
            return phrase("next_member", section=self.site.plan.rules.sections[key.rsplit(".", 2)[0]].title.lower())
        if slot.fact.member_of or key.startswith(f"{SOILS}."):
            return slot.fact.question.label.replace(f"{{{THIS}}}", phrase("place.any"))
        return slot.label

    def notes(self, *headings: str) -> list[Note]:
        """Those about the site, and about the option that would be built on present data."""
        return self.notes_on(self.fallback, headings)

    def notes_on(self, built: str | None, headings: tuple[str, ...]) -> list[Note]:
        notes = [note for note in self._notes.under(headings, built) if self.covers(note.topic)]
        notes += unread_setbacks(self.site) if "not_checked" in headings else []
        return [*self.overruling_notes(), *notes, *self.input_warnings] if "warning" in headings else notes

    def notes_of(self, option: str, *headings: str) -> list[Note]:
        """An option's own, unless it is ruled out."""
        is_possible = self.verdicts[option] in (SUITABLE, UNDETERMINED) or option == self.fallback
        return self._notes.under(headings, option, only_its_own=True) if is_possible else []

    @cached_property
    def standalone(self) -> bool:
        """Whether the site gives only what can be assessed by itself, and asks for no screening."""
        plan = self.site.plan
        given = [slot for name, slot in plan.inputs.items() if name in self.site.answers and slot.fact.question]
        topics = (plan.rules.topics[slot.topic] for slot in given if slot.topic)
        screens = any(slot.fact.question and slot.fact.question.stage == "screen" for slot in given)
        return not screens and any(topic.standalone for topic in topics)

    def covers(self, topic: str) -> bool:
        return not (self.standalone and topic) or self.site.plan.rules.topics[topic].standalone

    def is_sure_of(self, name: str) -> bool:
        return self.has_fact(name) and self.evaluation.fact(name).present is TRUE

    def has_fact(self, name: str) -> bool:
        """Whether a fact is worth reporting: it has a value, is not awaited, and belongs to something that exists."""
        slot = self.site.plan.slots[name]
        if slot.fact.question:
            given = TRUE if self.site.answers.get(name) and not slot.fact.member_of else FALSE
        else:
            given = is_given(self.evaluation.fact(name))
        if given is FALSE or name.startswith(NOTE) or (slot.gate and not self.evaluation.is_yes(slot.gate)):
            return False
        if given is not OPEN:
            return True
        behind = (each for each in self.open_inputs.of(name) if each in self.site.plan.slots)
        return not any(self.evaluation.fact(each).awaited for each in behind)

    def fact_entry(self, name: str) -> dict[str, Any]:
        fact, value = self.site.plan.slots[name].fact, self.evaluation.fact(name)
        if isinstance(value, Choices):
            possible = [choice == YES if fact.type == "yes_no" else choice for choice in choices_of(fact, value.bits)]
            entry: dict[str, Any] = {"value": possible[0]} if len(possible) == 1 else {"possible": possible}
        elif isinstance(value, Numbers) and fact.measure:
            low, high = (_stored(float(end), fact.measure, self.units) for end in value[:2])
            entry = {"value": low} if low == high and low is not None else {"low": low, "high": high}
            entry |= (
                {"unit": unit.replace(DOLLARS, self.site.currency)} if (unit := fact.measure.unit(self.units)) else {}
            )
        else:
            entry = {"value": self.wording.as_typed.value(name)}
        return entry if value.present is TRUE else entry | {"may_be_absent": True}

    def facts(self) -> dict[str, dict[str, Any]]:
        plan, entries = self.site.plan, {}
        for name, public in plan.public_names.items():
            if self.has_fact(name):
                entries[name] = entries[public] = self.fact_entry(name)
        return dict(sorted(entries.items()))

    def places(self) -> Sequence["Place"]:
        """Each place that has a trace of its own, the governing one first."""
        return [Place("", self, self.fallback)]

    @property
    def lines(self) -> list[BoringLine]:
        return []

    @property
    def zones(self) -> list[BoringLine]:
        """Every boring that needs a liner, if the pond's does not suit them all."""
        return []

    @property
    def word_lists(self) -> list[str]:
        """Those by which the logs' descriptions were read."""
        return []

    @property
    def governing_boring(self) -> str | None:
        return None

    @cached_property
    def limits(self) -> list[Governing]:
        return [] if self.standalone else list(governing(self.wording, self.fallback))

    def to_dict(self) -> dict[str, Any]:
        rules = self.site.plan.rules
        options = [
            {
                "option": name,
                "verdict": verdict,
                "reasons": [reason.to_dict() for reason in self.reasons[name]],
                "blockers": [note.to_dict() for note in self.notes_of(name, "blocker")],
                "conditions": [note.to_dict() for note in self.notes_of(name, "blocker", "condition")],
            }
            for name, verdict in self.verdicts.items()
        ]
        result = {
            "format": RESULT_FORMAT,
            "name": self.site.name,
            "recommendation": self.recommendation,
            "fallback": self.fallback,
            "likely": self.likely,
            "borings": [line._asdict() for line in self.lines],
            "governing_boring": self.governing_boring,
            "zoned": bool(self.zones),
            "proposed": self.proposal and self.proposal.to_dict(),
            "options": options,
            "facts": self.facts(),
            "missing": list(self.missing),
            "blockers": [note.to_dict() for note in self.notes("blocker")],
            # Blockers stand here too, where a program that knows only this key looks for a failed check.
            "conditions": [note.to_dict() for note in self.notes("blocker", "condition")],
            "warnings": [note.to_dict() for note in self.notes("consideration", "warning")],
            "advice": [note.to_dict() for note in self.notes("advice")],
            "not_checked": [note.to_dict() for note in self.notes("not_checked")],
            "units": self.units,
            "jurisdiction": self.site.jurisdiction,
            "inputs": as_text(self.site.data),
            "version": VERSION,
            "governing_limits": [each.to_dict() for each in self.limits],
            "rules": {
                "fingerprint": rules.fingerprint,
                "packs": [pack.name for pack in rules.in_force],
                "own_pack": next((pack.name for pack in rules.in_force if pack.own), None),
                "overrides": [each._asdict() for each in overrides_in(self.site.plan)],
            },
            "guessed_encoding": self.site.guessed_encoding,
        }
        return result | {"digest": digest(result)}


def _qualifies(note: Note, option: str) -> bool:
    """Whether it must stand beside the verdict on a design as drawn: it may block it, or is urgent for it."""
    if note.open:
        return note.kind == "blocker"
    return note.kind == "warning" and note.urgent and option in (note.bears_on or ())


def digest(result: dict[str, Any]) -> str:
    """Shows an accidental or careless edit. It is no signature: anyone can compute it."""
    content = {key: value for key, value in result.items() if key != "digest"}
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _stored(value: float, measure: Measure, units: System) -> float | str | None:
    if measure.is_date and math.isfinite(value):
        return format_date(value)
    return plain_number(in_units(value, measure, units))


def plain_number(number: float) -> float | int | None:
    """JSON has no infinity: an open end is null."""
    if not math.isfinite(number):
        return None
    return int(number) if number.is_integer() and abs(number) < 1e15 else number
