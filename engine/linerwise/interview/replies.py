"""What was typed in reply to a question, made ready to stand in a site."""

from linerwise.errors import Problem, SiteError, Unreadable
from linerwise.interview.questions import Question
from linerwise.language.answers import is_blank, read_choice
from linerwise.language.jurisdictions import read_jurisdiction
from linerwise.language.model import JURISDICTION, NO, UNKNOWN, Fact
from linerwise.units.measure import Measure, System
from linerwise.units.reading import with_unit

Typed = str | list[str]


def checked(question: Question, typed: Typed) -> Typed:
    if not "".join(typed).strip() and (question.kind != "several" or question.must_tick):
        wanted = "Choose an answer" if question.choices else f"Type an answer such as '{question.example}'"
        raise SiteError(Problem(f"{wanted}, or say that you don't know.", question.key))
    if isinstance(typed, str) and typed.strip() and is_blank(typed):
        return UNKNOWN
    try:
        if question.key == JURISDICTION:
            return read_jurisdiction(typed)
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


class FieldUnit:
    """The unit that a field shows, and in which it takes a bare number."""

    def __init__(self, measure: Measure | None, system: System) -> None:
        # A price names its own currency.
        self.shown = measure.unit(system) if measure and not measure.is_money else ""
        # A bare percentage is read as it is, with a warning where it may be a fraction.
        self._added = "" if measure and measure.style == "percent" else self.shown

    @classmethod
    def of(cls, fact: Fact | None, system: System) -> "FieldUnit":
        return cls(fact.measure if fact and fact.type == "number" else None, system)

    def added_to(self, typed: str) -> str:
        return with_unit(typed, self._added) if any(map(str.isdigit, typed)) else typed

    def taken_from(self, answer: str) -> str:
        bare = answer.removesuffix(f" {self._added}")
        return bare if self.added_to(bare) == answer else answer
