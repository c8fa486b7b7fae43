"""One boring's own result, with what its sides, its dug soil and its log add to it."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

from linerwise.explain.missing import missing_inputs
from linerwise.explain.notes import Note
from linerwise.explain.phrases import phrase
from linerwise.explain.reasons import Reason, reasons_for
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Numbers, is_open, take
from linerwise.intake.boring import SOIL, choices_in
from linerwise.intake.cut import SIDES
from linerwise.intake.ground import IN_THE_SIDES
from linerwise.intake.placed import Placed
from linerwise.intake.site_ground import Bed
from linerwise.language.model import NO, YES
from linerwise.language.plan import Plan, Slot
from linerwise.report.result import SMALL_PERCENTAGE, Result, settled
from linerwise.units.measure import TOLERANCE
from linerwise.units.reading import Reading

_TIGHT, _PERMEABLE, _DUG, _FILTER = "tight", "permeable", "dug", "filter"


def _missing_keys(run: Evaluation, goal: str) -> list[str]:
    return list(map(run.plan.key_of, missing_inputs(run, goal)))


@dataclass(frozen=True, eq=False, repr=False)
class BoringResult(Result):
    """`pond` has every boring of the site, since the soil dug from all of them counts."""

    placed: Placed
    pond: Sequence[Placed]

    def _beds(self, goal: str, places: Sequence[Placed], of_sides: bool) -> Iterator[tuple[Placed, Bed, str]]:
        """Those in the sides, or all above the floor, with what the goal is for each."""
        ground = self.placed.ground
        for place in places:
            for bed in place.sides() if of_sides else place.dug():
                value = take(ground.judged.fact(goal), bed.row)
                choices = list(ground.plan.slots[goal].fact.choices)
                yield place, bed, "" if is_open(value) else choices[int(value[0]).bit_length() - 1]

    def waiting_on(self, name: str) -> list[tuple[Evaluation, str, str]]:
        ground = self.placed.ground
        if name == SIDES:
            goal, hoped, places = ground.name(IN_THE_SIDES), _TIGHT, [self.placed]
        elif liner := self._dug_for(name):
            goal, hoped, places = ground.fit_for(liner), YES, list(self.pond)
        else:
            return []
        if goal not in self._waiting:
            beds = self._beds(goal, places, name == SIDES)
            self._waiting[goal] = [(place.judged(bed), goal, hoped) for place, bed, state in beds if not state]
        return self._waiting[goal]

    @cached_property
    def _waiting(self) -> dict[str, list[tuple[Evaluation, str, str]]]:
        return {}

    def answered_with(self, slot: Slot) -> Hashable:
        if slot.name in self.placed.cut.found and slot.fact.type == "number":
            return None
        stratum = self.placed.stratum_at(slot.key)
        return (stratum.unit.casefold(), slot.fact) if stratum and stratum.unit and not slot.fact.choices else slot.key

    def origin_of(self, slot: Slot) -> str:
        placed = self.placed
        if slot.name in placed.cut.found:
            stated = placed.ground.site.answers.get(slot.name)
            return "" if isinstance(stated, Reading) or stated == self.site.answers[slot.name] else "worked out"
        if (stratum := placed.stratum_at(slot.key)) is None:
            return ""
        return placed.ground.known.origin(
            placed.ground.strata.index(stratum), SOIL + slot.name.removeprefix(slot.subject)
        )

    def _graded_by(self, name: str) -> list[tuple[Evaluation, str]]:
        """For a grading of the sides or of dug soil: each stratum that counts, and the fact that it gives."""
        ground = self.placed.ground
        slot = ground.plan.slots.get(name)
        if not (slot and slot.topic == _FILTER and slot.name in self.placed.cut.found and slot.fact.question):
            return []
        source = ground.plan.related(slot, slot.fact.question.worked_from)
        if liner := self._dug_for(name):
            beds = self._beds(ground.fit_for(liner), self.pond, of_sides=False)
            return [(place.judged(bed), source) for place, bed, fit in beds if fit != NO]
        return [(self.placed.judged(bed), source) for bed in self.placed.sides()]

    def _dug_for(self, name: str) -> str:
        ground = self.placed.ground
        return next((each for each in ground.liners if name.rpartition(".")[0] == ground.dug_from(each)), "")

    def keys_of(self, names: Sequence[str]) -> list[str]:
        keys = []
        for name in names:
            waiting = self._graded_by(name) or [(run, goal) for run, goal, _ in self.waiting_on(name)]
            behind = [key for run, goal in waiting for key in _missing_keys(run, goal)]
            keys += behind or [self.site.plan.key_of(name)]
        return list(dict.fromkeys(keys))

    def plans(self) -> Iterable[Plan]:
        yield self.site.plan
        yield from (run.plan for place in self.pond for run in place.judged_beds.values())

    @cached_property
    def reasons(self) -> dict[str, list[Reason]]:
        plan = self.site.plan
        return {
            name: reasons + (self._side_reasons if SIDES in plan.steps[plan.rules.options[name].verdict].uses else [])
            for name, reasons in super().reasons.items()
        }

    @cached_property
    def _side_reasons(self) -> list[Reason]:
        sides, goal = settled(self.evaluation, SIDES), self.placed.ground.name(IN_THE_SIDES)
        wanted = {YES: _PERMEABLE, NO: None}.get(sides, "")
        return [
            replace(
                reason,
                says=phrase("in_the_sides", place=place.label(bed), says=reason.says),
                evidence=reason.evidence if reason.open else (),
                here=reason.here and phrase("in_the_sides_clause", place=place.label(bed), here=reason.here),
            )
            for place, bed, state in self._beds(goal, [self.placed], of_sides=True)
            if state == wanted
            for reason in reasons_for(self.wording.on(place.judged(bed)), goal)
        ]

    def notes_on(self, built: str | None, headings: tuple[str, ...]) -> list[Note]:
        notes = super().notes_on(built, headings)
        if (
            "condition" in headings
            and built in self.placed.ground.liners
            and settled(self.evaluation, f"{built}.soil") == _DUG
        ):
            notes.append(self._dug_note(str(built)))
        return notes

    def _dug_note(self, liner: str) -> Note:
        ground = self.placed.ground
        needs = ground.judged.fact(ground.needed_for(liner))
        designed = cast(Numbers, self.evaluation.fact(f"{ground.dug_from(liner)}.thickness")).high * (1 + TOLERANCE)
        fit = (
            place.label(bed)
            for place, bed, state in self._beds(ground.fit_for(liner), self.pond, of_sides=False)
            if state == YES and take(needs, bed.row)[1] <= designed
        )
        return Note(
            "log.fit_strata",
            "condition",
            phrase("log.fit_strata", strata="; ".join(fit)),
            basis="assumed",
            option=liner,
            specifies="material",
        )

    @cached_property
    def input_warnings(self) -> list[Note]:
        placed, notes = self.placed, super().input_warnings
        notes = [note for note in notes if not note.text.startswith(placed.log.boring.key)]
        notes += [Note(name, "warning", text, basis="assumed") for name, text in placed.remarks()]
        for entry in placed.log.boring.entries:
            doubted = ((name, each) for name, each in entry.soil.items() if isinstance(each, Reading) and each.warning)
            notes += [
                Note(SMALL_PERCENTAGE, "warning", f"{entry.key}{name.removeprefix(SOIL)}: {each.warning}")
                for name, each in doubted
            ]
        if choices_in(placed.ground.site.answers, SIDES) == {NO} and settled(self.evaluation, SIDES) == YES:
            notes.append(Note("log.sides_overruled", "warning", phrase("log.sides_overruled", boring=placed.name)))
        if placed.layers[0].is_rock or placed.floor < 0:
            name = "log.floor_in_rock" if placed.layers[0].is_rock else "log.floor_above_ground"
            notes.append(Note(name, "warning", phrase(name, boring=placed.name)))
        return notes
