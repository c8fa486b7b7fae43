"""Several inputs asked as one question. Each answer is still stored under its own key."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from linerwise.errors import Problem, SiteError
from linerwise.explain.phrases import phrases
from linerwise.intake.site import Site
from linerwise.intake.site_data import get_at, path_of, set_at
from linerwise.interview.logged import comes_from_the_logs
from linerwise.interview.questions import Question, Why, progress_key, typed_at
from linerwise.language.loader import NATIONAL
from linerwise.language.model import JURISDICTION, NO, UNKNOWN, YES
from linerwise.language.plan import Slot

NONE = "none"


@dataclass(frozen=True)
class Checklist:
    """`pending` holds the keys that are worth asking now. The site remembers which items were offered."""

    site: Site
    name: str
    pending: Sequence[str]

    @cached_property
    def _record(self) -> Any:
        return typed_at(self.site, progress_key(self.name))

    @property
    def offered(self) -> list[str]:
        return self._record if isinstance(self._record, list) else []

    @cached_property
    def _items(self) -> dict[str, str]:
        plan = self.site.plan
        items = {
            plan.names.resolve(key, shipped=True): label
            for key, label in plan.rules.checklists[self.name].items.items()
        }
        listed = (key for key in self.offered or self.pending if not comes_from_the_logs(self.site, key))
        return {key: items[key] for key in sorted(items.keys() & listed, key=list(items).index)}

    def is_due_for(self, key: str) -> bool:
        return self._record is None and key in self._items and len(self._items) > 1

    def _slot(self, key: str) -> Slot | None:
        section = self.site.plan.rules.sections.get(key)
        return self.site.plan.inputs.get(section.gate if section else key)

    def _is_yes_no(self, key: str) -> bool:
        slot = self._slot(key)
        return slot is not None and slot.fact.type == "yes_no"

    def _unticked(self, key: str) -> str:
        return NATIONAL if key == JURISDICTION else NO if self._is_yes_no(key) else NONE

    def _is_ticked(self, key: str) -> bool:
        if (slot := self._slot(key)) and self._is_yes_no(key):
            return self.site.answers.get(slot.name) == frozenset([YES])
        return bool(typed_at(self.site, key) != self._unticked(key))

    def question(self) -> Question:
        rules, words = self.site.plan.rules, phrases()["questions"]
        entry = rules.checklists[self.name]
        ticked = [key for key in self._items if self._is_ticked(key)] or [NONE]
        return Question(
            key=progress_key(self.name),
            label=entry.label,
            text=entry.question,
            help=entry.help,
            how=entry.how,
            kind="several",
            choices=self._items | {NONE: words["none_of_these"]},
            why=[Why(words["why_checklist"], [rules.citation(key) for key in entry.cites])],
            dont_know=words["dont_know"],
            must_tick=True,
            answer=ticked if self.offered else UNKNOWN if self._record else None,
        )

    def record(self, data: dict[str, Any], ticked: str | list[str] | None) -> None:
        """'I don't know' leaves every item unasked, to be taken one by one. None takes the answer back."""
        if ticked is None:
            self.record(data, UNKNOWN)
            return set_at(data, path_of(progress_key(self.name)), None)
        if NONE in ticked and len(ticked) > 1:
            raise SiteError(Problem("Tick 'None of these' only by itself.", progress_key(self.name)))
        for key in self._items:
            if key in self.site.plan.rules.sections:
                record_gate(data, key, None if ticked == UNKNOWN else key in ticked)
            elif ticked != UNKNOWN and key not in ticked:
                set_at(data, path_of(key), self._unticked(key))
            elif ticked != UNKNOWN and self._is_yes_no(key):
                set_at(data, path_of(key), YES)
            elif self._is_yes_no(key) or typed_at(self.site, key) == self._unticked(key):
                set_at(data, path_of(key), None)
        return set_at(data, path_of(progress_key(self.name)), UNKNOWN if ticked == UNKNOWN else list(self._items))


def record_gate(data: dict[str, Any], key: str, is_there: bool | None) -> None:
    """A section that is already described is kept, unless the user says that there is none."""
    if is_there is False:
        set_at(data, path_of(key), NONE)
    elif not get_at(data, path_of(key)) or not isinstance(get_at(data, path_of(key)), dict):
        set_at(data, path_of(key), {} if is_there else None)
