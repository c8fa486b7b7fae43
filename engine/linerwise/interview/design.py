"""The optional questions, which complete the design once the screen is done."""

from functools import cached_property

from linerwise.explain.missing import trace_open
from linerwise.intake.site import Site
from linerwise.interview import questions
from linerwise.interview.legal import awaited_by_checks
from linerwise.interview.logged import comes_from_the_logs
from linerwise.interview.questions import DESIGN, TOPICS, Question, is_unasked, may_add_to, typed_at
from linerwise.language.model import NO, YES
from linerwise.language.plan import Slot
from linerwise.report.result import Result


class Design:
    """With borings, the result's own site is the governing one, cut at the floor. `site` is the whole."""

    def __init__(self, site: Site, result: Result) -> None:
        self.site, self.result = site, result

    def _first_unasked(self, names: list[str]) -> Question | None:
        for name in (each for each in names if not comes_from_the_logs(self.site, each)):
            slot = self.site.plan.inputs.get(name)
            if slot is None and may_add_to(self.site, section := name.rsplit(".", 2)[0]):
                return questions.section_question(self.site, section)
            is_due = slot and not slot.fact.is_worked_out and is_unasked(self.site, slot)
            if slot and is_due and (not slot.gate or self.result.evaluation.is_yes(slot.gate)):
                return questions.input_question(self.site, slot)
        return None

    def _inputs(self) -> list[str]:
        """Those marked for the design, and any that the chosen option's figures or a check on page one wait for."""
        plan, result = self.site.plan, self.result
        figures = plan.rules.options[result.fallback].figures if result.fallback else []
        awaited = {
            name
            for figure in figures
            for name in trace_open(result.evaluation, plan.names.resolve(figure, shipped=True)).inputs
        }
        awaited |= {slot.name for slot in awaited_by_checks(self.site, result)}
        return [
            name
            for name, slot in plan.inputs.items()
            if slot.fact.question
            and (slot.fact.question.stage == "design" or name in awaited or _was_passed_over(slot))
        ]

    @cached_property
    def _needs_by_topic(self) -> dict[str, list[str]]:
        """The inputs that the checks not made are waiting for."""
        plan, needs = self.result.site.plan, dict[str, list[str]]()
        for note in self.result.notes("not_checked"):
            if note.topic and note.fact and not note.open and (asked := plan.steps[note.fact].branches[0].ask):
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

    def topics_question(self) -> Question:
        return questions.own_question(self.site, TOPICS, self._offered_topics)

    def next_question(self) -> Question | None:
        site = self.site
        going_on, design = typed_at(site, DESIGN), self._first_unasked(self._inputs())
        if going_on is None:
            return going_on_question(site) if design or self._offered_topics else None
        if going_on == YES and design:
            return design
        if going_on == YES and typed_at(site, TOPICS) is None and self._offered_topics:
            return self.topics_question()
        waiting = [name for topic in self._chosen_topics() for name in self._needs_by_topic.get(topic, [])]
        # A list that only a further check uses is finished when the user says so.
        sections = site.plan.rules.sections
        begun = [name for name, count in site.plan.shape if count and not sections[name].least]
        more = (questions.section_question(site, name) for name in begun if going_on == YES and may_add_to(site, name))
        return self._first_unasked(waiting) or next(more, None)


def going_on_question(site: Site) -> Question:
    return questions.own_question(site, DESIGN, {YES: YES, NO: NO})


def _was_passed_over(slot: Slot) -> bool:
    """An input of the screen that a default stood in for."""
    question = slot.fact.question
    return bool(question and question.stage == "screen" and question.default_note and slot.fact.is_awaited)
