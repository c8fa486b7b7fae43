"""Forms of several questions: what was sent, what is wrong with it, and the fields to show."""

import json
from collections.abc import AsyncIterator, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Annotated, NamedTuple

from fastapi import Depends, Form, Request
from starlette.datastructures import FormData

from linerwise.errors import Problem, SiteError
from linerwise.interview.checklist import NONE
from linerwise.interview.core import Interview
from linerwise.interview.questions import Question
from linerwise.interview.replies import Typed
from linerwise.language.jurisdictions import SEPARATOR
from linerwise.language.model import JURISDICTION, UNKNOWN
from linerwise.units.measure import System
from linerwise.web.uploads import MOST_UPLOAD_BYTES

# Fifty borings at their limits.
MOST_FIELDS = 150_000


async def _form(request: Request) -> AsyncIterator[FormData]:
    async with request.form(max_fields=MOST_FIELDS, max_part_size=MOST_UPLOAD_BYTES) as form:
        yield form


Sent = Annotated[FormData, Depends(_form)]
Revision = Annotated[int, Form(ge=0, le=2**31)]
Text = Annotated[str, Form()]


def texts_in(form: FormData, name: str) -> list[str]:
    return [each for each in form.getlist(name) if isinstance(each, str)]


def text_in(form: FormData, name: str) -> str:
    return "".join(texts_in(form, name)[:1]).strip()


def revision_in(form: FormData) -> int:
    text = text_in(form, "revision")
    return int(text) if text.isdecimal() and len(text) < 10 else 0


def units_in(form: FormData) -> System:
    """Those that the page showed beside its fields, whatever the site's are by now."""
    return "si" if text_in(form, "shown_units") == "si" else "us"


class Field(NamedTuple):
    question: Question
    unit: str
    value: Typed
    error: str


@dataclass
class Entries:
    """`typed` is as it was sent, with None for a field left empty. `taken_as` is each as it stood when last saved."""

    units: System
    typed: dict[str, Typed | None] = field(default_factory=dict)
    listed: dict[str, list[str]] = field(default_factory=dict)
    taken_as: dict[str, str] = field(default_factory=dict)
    errors: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    @classmethod
    def sent(cls, form: FormData, keys: Iterable[str]) -> "Entries":
        entries = cls(units_in(form))
        for key in keys:
            values = [each.strip() for each in texts_in(form, key) if each.strip()]
            if listed := texts_in(form, f"listed:{key}"):
                entries.listed[key] = listed
            entries.taken_as[key] = text_in(form, f"taken:{key}")
            # A field that is filled outranks a tick on "I don't know".
            known = [each for each in values if each != UNKNOWN]
            known = [SEPARATOR.join(known)] if known and key == JURISDICTION else known
            entries.typed[key] = (known if listed else known[0]) if known else UNKNOWN if values else None
        return entries

    def field(self, interview: Interview, key: str) -> Field:
        question, unit = interview.question(key, self.listed.get(key, ())), interview.unit_of(key, self.units)
        saved = unit.taken_from(question.answer) if isinstance(question.answer, str) else question.answer
        return Field(question, unit.shown, self.typed.get(key, saved) or "", self.errors.get(key, ""))

    def replies(self, interview: Interview) -> dict[str, Typed | None]:
        """Only what the user changed, with its units: a field left alone never undoes what another one set."""
        found: dict[str, Typed | None] = {}
        for key, typed in self.typed.items():
            if self.taken_as.get(key) == json.dumps(typed):
                continue
            reply = interview.unit_of(key, self.units).added_to(typed) if isinstance(typed, str) else typed
            question = interview.question(key, self.listed.get(key, ()))
            reply = [] if reply == [NONE] and not question.must_tick else reply
            if reply != question.answer:
                found[key] = reply
        return found

    def refuse(self, error: SiteError, keys: Iterable[str]) -> list[str]:
        """Put each fault beside its field, and give the keys of those fields."""
        keys = list(keys)
        for problem in error.problems:
            if problem.key in keys or len(keys) == 1:
                self.errors.setdefault(problem.key if problem.key in keys else keys[0], problem.cause)
            else:
                self.problems.append(problem)
        return [key for key in keys if key in self.errors]

    def taken(self, interview: Interview, replies: Mapping[str, Typed | None]) -> tuple[Interview, list[str]]:
        """With every reply that can stand, and their keys. One bad answer costs no other."""
        while replies:
            try:
                return interview.answer_all(replies, self.listed), list(replies)
            except SiteError as error:
                refused = self.refuse(error, replies)
                replies = {key: reply for key, reply in replies.items() if refused and key not in refused}
        return interview, []

    def mark_taken(self) -> None:
        if not self.problems:
            self.taken_as |= {key: json.dumps(typed) for key, typed in self.typed.items() if key not in self.errors}

    @property
    def are_refused(self) -> bool:
        return bool(self.errors or self.problems)
