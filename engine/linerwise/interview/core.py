"""What to ask next. The state is an ordinary site: a key that is present, even as 'unknown', has been asked."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from linerwise.errors import Problem, SiteError, Unreadable, shorten
from linerwise.explain.missing import missing_inputs, trace_open
from linerwise.files.document import Document
from linerwise.inference.domains import not_yet_asked
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import is_open
from linerwise.intake.site import Pack, Site, read_site
from linerwise.intake.site_data import get_at, path_of, set_at
from linerwise.interview import questions
from linerwise.interview.checklist import Checklist, record_gate
from linerwise.interview.questions import DESIGN, TOPICS, Question, progress_key, typed_at
from linerwise.language.answers import is_blank, read_choice
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.model import GOAL, JURISDICTION, NO, UNKNOWN, YES
from linerwise.language.plan import Plan, Slot
from linerwise.report.model import Ask, Report
from linerwise.report.result import Result, settled

Typed = str | list[str]


@dataclass(frozen=True, eq=False)
class Interview:
    """Immutable: an answer gives a new one, with everything that follows worked out afresh."""

    site: Site
    pack: Pack = None

    @classmethod
    def of(cls, data: dict[str, Any], pack: Pack = None) -> "Interview":
        return cls(read_site(Document("", data), pack=pack), pack)

    @cached_property
    def result(self) -> Result:
        return Result(self.site, Evaluation(self.site.plan, self.site.values), self.site.units)

    def _is_unasked(self, slot: Slot) -> bool:
        return typed_at(self.site, slot.key) is None

    def _foresee(self, plan: Plan) -> Evaluation:
        """With every question of the basic screen that is not yet asked open to any answer."""
        screening = (
            slot for slot in plan.inputs.values() if slot.fact.question and slot.fact.question.stage == "screen"
        )
        # An awaited input is open as it stands.
        closed = (slot for slot in screening if not slot.fact.is_awaited and not slot.shares)
        unasked = {slot.name: not_yet_asked(slot.fact) for slot in closed if self._is_unasked(slot)}
        return Evaluation(plan, unasked | self.site.values, [GOAL])

    def _foresee_with(self, counts: Mapping[str, int]) -> Evaluation:
        """The same, with these lists at these lengths."""
        plan = self.site.plan
        return self._foresee(plan_for(plan.rules, shape_of(plan.rules, {**dict(plan.shape), **counts})))

    @cached_property
    def _outlook(self) -> Evaluation:
        return self._foresee(self.site.plan)

    @cached_property
    def _pending(self) -> list[str]:
        """The keys of the unasked inputs that can change the recommendation, in the order to ask them."""
        inputs = self.site.plan.inputs
        slots = (inputs[name] for name in missing_inputs(self._outlook) if name in inputs)
        # What lies behind a gate waits for the rest, which may make it needless.
        unasked = sorted(filter(self._is_unasked, slots), key=lambda slot: bool(slot.gate))
        keys = list(dict.fromkeys(slot.key for slot in unasked))
        if typed_at(self.site, JURISDICTION) is not None or len(questions.jurisdiction_choices()) == 1:
            return keys
        # Once it is known that another rule set applies, all else waits for it.
        ticked = any(JURISDICTION in checklist.offered for checklist in self._checklists([]))
        return [JURISDICTION, *keys] if ticked else [*keys, JURISDICTION]

    def _checklists(self, pending: list[str]) -> list[Checklist]:
        return [Checklist(self.site, name, pending) for name in self.site.plan.rules.checklists]

    @cached_property
    def screening_question(self) -> Question | None:
        """The next question that can change the recommendation."""
        for key in self._pending:
            due = (checklist for checklist in self._checklists(self._pending) if checklist.is_due_for(key))
            return next((checklist.question() for checklist in due), None) or self.question(key)
        return next((questions.section_question(self.site, name) for name in self._lists_that_may_grow()), None)

    def _lists_that_may_grow(self) -> Iterator[str]:
        for name, count in self.site.plan.shape:
            if count and self._may_add_to(name):
                longer = self._foresee_with({name: count + 1})
                now, then = self._outlook.fact(GOAL), longer.fact(GOAL)
                if now[0] != then[0] or any(
                    key.startswith(f"{name}.{count}.") for key in trace_open(longer, GOAL).inputs
                ):
                    yield name

    def _may_add_to(self, name: str) -> bool:
        section = self.site.plan.rules.sections[name]
        asked = typed_at(self.site, progress_key(name)) is not None
        return bool(section.question) and not asked and dict(self.site.plan.shape)[name] < section.most

    def _first_unasked(self, names: list[str]) -> Question | None:
        for name in names:
            slot = self.site.plan.inputs.get(name)
            if slot is None and self._may_add_to(section := name.rsplit(".", 2)[0]):
                return questions.section_question(self.site, section)
            if slot and self._is_unasked(slot) and (not slot.gate or self.result.evaluation.is_yes(slot.gate)):
                return questions.input_question(self.site, slot)
        return None

    def _design_inputs(self) -> list[str]:
        """Those marked for the design, and any that the chosen option's figures still wait for."""
        plan, result = self.site.plan, self.result
        figures = plan.rules.options[result.fallback].figures if result.fallback else []
        awaited = {
            name
            for figure in figures
            for name in trace_open(result.evaluation, plan.names.resolve(figure, shipped=True)).inputs
        }
        return [
            name
            for name, slot in plan.inputs.items()
            if slot.fact.question
            and (slot.fact.question.stage == "design" or name in awaited or _was_passed_over(slot))
        ]

    @cached_property
    def _needs_by_topic(self) -> dict[str, list[str]]:
        """The inputs that the checks not made are waiting for."""
        plan, needs = self.site.plan, dict[str, list[str]]()
        for note in self.result.notes("not_checked"):
            if note.topic and not note.open and (asked := plan.steps[note.fact].branches[0].ask):
                needs.setdefault(note.topic, []).extend(asked)
        return {topic: sorted(needs[topic], key=plan.place_of) for topic in plan.rules.topics if topic in needs}

    def _chosen_topics(self) -> list[str]:
        typed = typed_at(self.site, TOPICS)
        return [topic for topic in self.site.plan.rules.topics if isinstance(typed, list) and topic in typed]

    @cached_property
    def _offered_topics(self) -> dict[str, str]:
        chosen, topics = self._chosen_topics(), self.site.plan.rules.topics
        offered = [topic for topic, names in self._needs_by_topic.items() if self._first_unasked(names)]
        return {name: topic.title for name, topic in topics.items() if name in chosen or name in offered}

    @cached_property
    def next_question(self) -> Question | None:
        if self.screening_question:
            return self.screening_question
        going_on, design = typed_at(self.site, DESIGN), self._first_unasked(self._design_inputs())
        if going_on is None:
            return self.question(DESIGN) if design or self._offered_topics else None
        if going_on == YES and design:
            return design
        if going_on == YES and typed_at(self.site, TOPICS) is None and self._offered_topics:
            return self.question(TOPICS)
        waiting = [name for topic in self._chosen_topics() for name in self._needs_by_topic.get(topic, [])]
        # A list that only a further check uses is finished when the user says so.
        sections = self.site.plan.rules.sections
        begun = [name for name in self.lists() if not sections[name].least and self._may_add_to(name)]
        more = (questions.section_question(self.site, name) for name in begun if going_on == YES)
        return self._first_unasked(waiting) or next(more, None)

    @property
    def verdicts(self) -> dict[str, str]:
        """While the screen is under way, only what no further answer can undo."""
        if self.screening_question is None:
            return self.result.verdicts
        growing = {name: count + 1 for name, count in self.site.plan.shape if count and self._may_add_to(name)}
        outlook = self._foresee_with(growing)
        return {name: settled(outlook, option.verdict) for name, option in self.site.plan.rules.options.items()}

    def to_find_out(self) -> list[Ask]:
        """What would settle the recommendation, then whatever else was answered 'I don't know'."""
        evaluation = self.result.evaluation
        unknown = [
            slot.key
            for name, slot in self.site.plan.inputs.items()
            if typed_at(self.site, slot.key) == UNKNOWN and is_open(evaluation.fact(name))
        ]
        return Report(self.result).asks_for(list(dict.fromkeys([*self.result.missing, *unknown])))

    def question(self, key: str) -> Question:
        """Any question by its key, asked yet or not."""
        plan = self.site.plan
        if key == JURISDICTION:
            return questions.own_question(self.site, key, questions.jurisdiction_choices())
        if key in (DESIGN, TOPICS):
            return questions.own_question(self.site, key, self._offered_topics if key == TOPICS else {YES: YES, NO: NO})
        for name, section in plan.rules.sections.items():
            if section.question and key == progress_key(name):
                return questions.section_question(self.site, name)
        for slot in plan.inputs.values():
            if slot.key == key:
                return questions.input_question(self.site, slot)
        if checklist := self._checklist_at(key):
            return checklist.question()
        raise SiteError(
            Problem("is not a question of this site. It may belong to a layer that was removed.", shorten(key))
        )

    def member_questions(self, section: str, index: int) -> list[Question]:
        """The basic questions on one member of a list, asked yet or not."""
        return [
            questions.input_question(self.site, slot)
            for slot in self.site.plan.inputs.values()
            if slot.subject == f"{section}.{index}" and slot.fact.question and slot.fact.question.stage == "screen"
        ]

    def _checklist_at(self, key: str) -> Checklist | None:
        names = [name for name in self.site.plan.rules.checklists if key == progress_key(name)]
        return Checklist(self.site, names[0], self._pending) if names else None

    def answered(self) -> list[Question]:
        return [self.question(key) for key in self.answered_keys()]

    def answered_keys(self) -> list[str]:
        """Section by section."""
        plan, places = self.site.plan, list(self.site.plan.names.labels)

        def place(slot: Slot) -> int:
            return places.index(slot.section) if slot.section in places else len(places)

        keys = [JURISDICTION, *(slot.key for slot in sorted(plan.inputs.values(), key=place)), DESIGN, TOPICS]
        return [key for key in dict.fromkeys(keys) if typed_at(self.site, key) is not None]

    def answer(self, key: str, typed: Typed) -> "Interview":
        """Raises SiteError if the answer cannot stand. 'unknown' is always an answer."""
        question, data = self.question(key), deepcopy(self.site.data)
        rules = self.site.plan.rules
        typed = _checked(question, typed)
        growing = next((name for name, s in rules.sections.items() if s.is_list and key == progress_key(name)), "")
        if growing and typed == YES:
            return self.add_member(growing)
        self._pad_lists(data)
        if checklist := self._checklist_at(key):
            checklist.record(data, typed)
        elif key in rules.sections and rules.sections[key].gate and typed in (YES, NO):
            record_gate(data, key, typed == YES)
        else:
            set_at(data, path_of(key), typed)
        return Interview.of(data, self.pack)

    def _pad_lists(self, data: dict[str, Any]) -> None:
        for name, count in self.site.plan.shape:
            if count and not get_at(data, path_of(name)):
                set_at(data, path_of(name), [{} for _ in range(count)])

    def lists(self) -> dict[str, list[str]]:
        """The names of the members of each list that is in use."""
        labels = self.site.plan.names.labels
        return {name: [labels[f"{name}.{n}"] for n in range(count)] for name, count in self.site.plan.shape if count}

    def add_member(self, section: str) -> "Interview":
        data, counts = deepcopy(self.site.data), dict(self.site.plan.shape)
        if section not in counts:
            raise SiteError(Problem("is not a list.", shorten(section)))
        self._pad_lists(data)
        set_at(data, (*path_of(section), counts[section]), {})
        set_at(data, path_of(progress_key(section)), None)
        return Interview.of(data, self.pack)

    def remove_member(self, section: str, index: int) -> "Interview":
        data = deepcopy(self.site.data)
        members = get_at(data, path_of(section)) if section in self.lists() else None
        if not isinstance(members, list) or not 0 <= index < len(members):
            raise SiteError(Problem("has no such member. Reload the list.", shorten(section)))
        del members[index]
        if self.site.estimated:
            data["estimated"] = list(_renumbered(self.site.estimated, section, index))
        return Interview.of(data, self.pack)

    def with_header(self, **header: str) -> "Interview":
        """Change the name, notes or units."""
        data = deepcopy(self.site.data)
        for key, value in header.items():
            set_at(data, (key,), value.strip() or None)
        return Interview.of(data, self.pack)


def _was_passed_over(slot: Slot) -> bool:
    """An input of the screen that a default stood in for."""
    question = slot.fact.question
    return bool(question and question.stage == "screen" and question.default_note and slot.fact.is_awaited)


def _renumbered(keys: tuple[str, ...], section: str, removed: int) -> Iterator[str]:
    for key in keys:
        number, dot, rest = key.removeprefix(f"{section}.").partition(".")
        if not number.isdigit():
            yield key
        elif int(number) != removed:
            yield f"{section}.{int(number) - (int(number) > removed)}{dot}{rest}"


def _checked(question: Question, typed: Typed) -> Typed:
    if not "".join(typed).strip() and (question.kind != "several" or question.must_tick):
        wanted = "Choose an answer" if question.choices else f"Type an answer such as '{question.example}'"
        raise SiteError(Problem(f"{wanted}, or say that you don't know.", question.key))
    if isinstance(typed, str) and typed.strip() and is_blank(typed):
        return UNKNOWN
    try:
        if question.kind == "several":
            return [
                read_choice(item, question.choices, {})
                for item in ([typed] if isinstance(typed, str) else typed)
                if item
            ]
        if question.kind == "choice" and isinstance(typed, str) and " or " not in typed:
            return read_choice(typed, question.choices, {"none": NO})
    except Unreadable as cause:
        raise SiteError(Problem(str(cause), question.key)) from None
    return typed.strip() if isinstance(typed, str) else typed
