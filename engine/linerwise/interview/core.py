"""What to ask next. The state is an ordinary site: a key that is present, even as 'unknown', has been asked."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from linerwise.errors import Problem, SiteError, shorten
from linerwise.files.document import Document
from linerwise.inference.values import is_open
from linerwise.intake.cut import FLOOR
from linerwise.intake.placed import ELEVATION
from linerwise.intake.site import Pack, Site, read_site
from linerwise.intake.site_data import path_of, set_at
from linerwise.intake.site_model import SOILS
from linerwise.interview import edits, questions
from linerwise.interview.checklist import Checklist, record_gate
from linerwise.interview.design import Design, going_on_question
from linerwise.interview.logged import logged_question, slot_behind, soil_slots
from linerwise.interview.outlook import BoringsOutlook, LayersOutlook
from linerwise.interview.questions import DESIGN, TOPICS, Question, progress_key, typed_at
from linerwise.interview.replies import FieldUnit, Typed, checked
from linerwise.language.model import JURISDICTION, NO, UNKNOWN, YES
from linerwise.language.plan import Slot
from linerwise.report.model import Ask, Report
from linerwise.report.result import UNDETERMINED, Result
from linerwise.report.screening import screen_site
from linerwise.units.measure import System


@dataclass(frozen=True, eq=False)
class Interview:
    """Immutable: an answer gives a new one, with everything that follows worked out afresh."""

    site: Site
    pack: Pack = None

    @classmethod
    def of(cls, data: dict[str, Any], pack: Pack = None) -> "Interview":
        return cls(read_site(Document("", data), pack=pack, with_borings=True), pack)

    def changed(self, data: dict[str, Any]) -> "Interview":
        return Interview.of(data, self.pack)

    @cached_property
    def _screened(self) -> Result | tuple[Problem, ...]:
        try:
            return screen_site(self.site)
        except SiteError as error:
            return error.problems

    @property
    def obstacles(self) -> tuple[Problem, ...]:
        """Why the borings cannot be cut at a floor yet. There is a result only if there are none."""
        return self._screened if self.site.borings and isinstance(self._screened, tuple) else ()

    @property
    def result(self) -> Result:
        if isinstance(self._screened, tuple):
            raise SiteError(self._screened)
        return self._screened

    @cached_property
    def _outlook(self) -> LayersOutlook | BoringsOutlook:
        return BoringsOutlook(self.site) if self.site.borings else LayersOutlook(self.site)

    @cached_property
    def _design(self) -> Design:
        return Design(self.site, self.result)

    @cached_property
    def pending(self) -> list[str]:
        """The keys of the unasked inputs that can change the recommendation, in the order to ask them."""
        if self.obstacles:
            return [] if any(typed_at(self.site, key) for key in (FLOOR, ELEVATION)) else [FLOOR]
        keys = self._outlook.keys()
        if typed_at(self.site, JURISDICTION) is not None or len(questions.jurisdiction_choices()) == 1:
            return keys
        # Once it is known that another rule set applies, all else waits for it.
        ticked = any(JURISDICTION in checklist.offered for checklist in self._checklists([]))
        return [JURISDICTION, *keys] if ticked else [*keys, JURISDICTION]

    def _checklists(self, pending: Sequence[str]) -> list[Checklist]:
        return [Checklist(self.site, name, pending) for name in self.site.plan.rules.checklists]

    def _screening_keys(self) -> Iterator[str]:
        """A checklist stands for all its items."""
        checklists = self._checklists(self.pending)
        for key in self.pending:
            yield next((progress_key(each.name) for each in checklists if each.is_due_for(key)), key)
        if not self.pending and not self.obstacles:
            yield from map(progress_key, self._outlook.lists_that_may_grow())

    @cached_property
    def screening_keys(self) -> list[str]:
        """Every question that can change the recommendation now. An answer may bring more."""
        return list(dict.fromkeys(self._screening_keys()))

    @cached_property
    def screening_question(self) -> Question | None:
        return next(map(self.question, self._screening_keys()), None)

    @cached_property
    def next_question(self) -> Question | None:
        return self.screening_question or (None if self.obstacles else self._design.next_question())

    @property
    def recommendation(self) -> str:
        """Undetermined until the screen is done."""
        return UNDETERMINED if self.obstacles or self.screening_question else self.result.recommendation

    @property
    def verdicts(self) -> dict[str, str]:
        """While the screen is under way, only what no further answer can undo."""
        if self.obstacles:
            return dict.fromkeys(self.site.plan.rules.options, UNDETERMINED)
        return self._outlook.verdicts() if self.screening_question else self.result.verdicts

    def to_find_out(self) -> list[Ask]:
        """What would settle the recommendation, then whatever else was answered 'I don't know'."""
        if self.obstacles:
            return [Ask(each.key, self.question(FLOOR).label, each.cause) for each in self.obstacles]
        evaluation = self.result.evaluation
        unknown = [
            slot.key
            for name, slot in self.site.plan.inputs.items()
            if typed_at(self.site, slot.key) == UNKNOWN and is_open(evaluation.fact(name))
        ]
        return Report(self.result).asks_for(list(dict.fromkeys([*self.result.missing, *unknown])))

    def question(self, key: str, listed: Sequence[str] = ()) -> Question:
        """Any question by its key, asked yet or not. `listed` has a checklist's items as they were shown."""
        site = self.site
        if key == JURISDICTION:
            return questions.jurisdiction_question(site)
        if key in (DESIGN, TOPICS):
            return self._design.topics_question() if key == TOPICS else going_on_question(site)
        for name, section in site.plan.rules.sections.items():
            if section.question and key == progress_key(name):
                return questions.section_question(site, name)
        if slot := slot_behind(site, key):
            return questions.input_question(site, slot) if slot.key == key else logged_question(site, key, slot)
        if checklist := self._checklist_at(key, listed):
            return checklist.question()
        raise SiteError(
            Problem("is not a question of this site. It may belong to a layer that was removed.", shorten(key))
        )

    def unit_of(self, key: str, system: System | None = None) -> FieldUnit:
        slot = slot_behind(self.site, key)
        return FieldUnit.of(slot.fact if slot else None, system or self.site.units)

    def member_questions(self, section: str, index: int) -> list[Question]:
        """The basic questions on one member of a list, asked yet or not."""
        return [
            questions.input_question(self.site, slot)
            for slot in self.site.plan.inputs.values()
            if slot.subject == f"{section}.{index}" and slot.fact.question and slot.fact.question.stage == "screen"
        ]

    def _checklist_at(self, key: str, items: Sequence[str] = ()) -> Checklist | None:
        names = [name for name in self.site.plan.rules.checklists if key == progress_key(name)]
        return Checklist(self.site, names[0], items or self.pending) if names else None

    def answered(self) -> list[Question]:
        return [self.question(key) for key in self.answered_keys()]

    def answered_keys(self) -> list[str]:
        """Section by section."""
        site, places = self.site, list(self.site.plan.names.labels)

        def place(slot: Slot) -> int:
            return places.index(slot.section) if slot.section in places else len(places)

        inputs = (slot.key for slot in sorted(site.plan.inputs.values(), key=place) if slot_behind(site, slot.key))
        keys = [JURISDICTION, *inputs, *(f"{SOILS}.{key}" for key in soil_slots(site)), DESIGN]
        keys += [] if self.obstacles else [TOPICS]
        return [key for key in dict.fromkeys(keys) if typed_at(site, key) is not None]

    def answer(self, key: str, typed: Typed) -> "Interview":
        """Raises SiteError if the answer cannot stand. 'unknown' is always an answer."""
        return self.answer_all({key: typed})

    def answer_all(
        self, replies: Mapping[str, Typed | None], listed: Mapping[str, Sequence[str]] | None = None
    ) -> "Interview":
        """None takes an answer back. `listed` has each checklist's items as they were shown: it speaks for no other."""
        rules, data = self.site.plan.rules, edits.padded(self.site)
        growing = {progress_key(name): name for name, section in rules.sections.items() if section.is_list}
        longer = []
        for key, reply in replies.items():
            items = (listed or {}).get(key, ())
            checklist, question = self._checklist_at(key, items), self.question(key, items)
            typed = None if reply is None else checked(question, reply)
            if key in growing and typed == YES:
                longer.append(growing[key])
            elif checklist:
                checklist.record(data, typed)
            elif key in rules.sections and rules.sections[key].gate and typed in (YES, NO):
                record_gate(data, key, typed == YES)
            else:
                set_at(data, path_of(key), typed)
        answered = self.changed(data)
        for section in longer:
            answered = answered.add_member(section)
        given = [key for key in (FLOOR, ELEVATION) if replies.get(key) and typed_at(answered.site, key) != UNKNOWN]
        if given and (caused := [each for each in answered.obstacles if each.key in (FLOOR, ELEVATION)]):
            raise SiteError(Problem(each.cause, given[-1]) for each in caused)
        return answered

    def lists(self) -> dict[str, list[str]]:
        return edits.lists_of(self.site)

    def add_member(self, section: str) -> "Interview":
        return self.changed(edits.with_member(self.site, section))

    def remove_member(self, section: str, index: int) -> "Interview":
        return self.changed(edits.without_member(self.site, section, index))

    def with_texts(self, texts: Mapping[str, str]) -> "Interview":
        return self.changed(edits.with_texts(self.site, texts))
