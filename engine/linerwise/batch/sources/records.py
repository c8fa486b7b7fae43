"""What the readers of ground records give: a boring for each site, with numbers in SI."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from linerwise.batch.cells import is_no_answer
from linerwise.batch.table import Summary
from linerwise.errors import Unreadable
from linerwise.explain.phrases import phrase
from linerwise.intake.answer_columns import anything
from linerwise.intake.boring import SOIL, Boring
from linerwise.language.answers import Answer, is_blank, read_answer
from linerwise.language.plan import Plan
from linerwise.units.numerals import tidy
from linerwise.units.reading import Reading, unit_factor, with_unit


class Record(NamedTuple):
    """`columns` describe it in the output. One with `faults` is not screened."""

    boring: Boring
    columns: Mapping[str, str]
    notes: Sequence[str]
    faults: Sequence[str]


class Records(NamedTuple):
    sites: Iterable[Record]
    remarks: Sequence[str] = ()
    are_estimates: bool = False
    summary: Summary | None = None


def number(text: str | None) -> float | None:
    try:
        value = float(text or "")
    except ValueError:
        return None
    return value if math.isfinite(value) else None


@dataclass
class SoilValues:
    """Types one site's values by a soil's keys. `plan` has one layer."""

    plan: Plan
    notes: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)

    def numbers(self, key: str, values: Iterable[float | None], unit: str, or_more: bool = False) -> dict[str, Answer]:
        """From the least to the greatest."""
        slot, known = self.plan.by_key[f"{SOIL}.{key}"], [value for value in values if value is not None]
        fact = slot.fact
        if not known or fact.measure is None:
            return {}
        try:
            factor = unit_factor(tidy(unit), fact.measure, unit)
            if wrong := [value for value in known if not fact.low <= value * factor <= fact.high]:
                raise Unreadable(f"{wrong[0]:g} {unit}".strip() + " is not possible.")
        except Unreadable as cause:
            return self.unread(key, str(cause))
        return {slot.name: Reading(min(known) * factor, fact.high if or_more else max(known) * factor)}

    def written(self, key: str, text: str, unit: str) -> dict[str, Answer]:
        """A result as a laboratory writes it: a number, a range, a bound such as '<1E-9', or NP."""
        slot = self.plan.by_key[f"{SOIL}.{key}"]
        if is_blank(text) or is_no_answer(text):
            return {}
        try:
            return {slot.name: read_answer(slot.fact, with_unit(text.strip(), unit))}
        except Unreadable as cause:
            return self.unread(key, str(cause))

    def unread(self, key: str, cause: str) -> dict[str, Answer]:
        """A result that is there but cannot be used. Where a verdict could turn on it, it may be anything."""
        slot = self.plan.by_key[f"{SOIL}.{key}"]
        stand_in = anything(slot.fact)
        self.notes.append(phrase("records.not_read" if stand_in else "records.not_used", key=key, cause=cause))
        return {slot.name: stand_in} if stand_in else {}

    def choices(self, key: str, terms: Iterable[str]) -> dict[str, Answer]:
        """Any of them."""
        slot, chosen = self.plan.by_key[f"{SOIL}.{key}"], set[str]()
        for term in terms:
            try:
                chosen.update(map(str, read_answer(slot.fact, term)))
            except Unreadable as cause:
                self.notes.append(phrase("records.not_used", key=key, cause=cause))
                return {}
        return {slot.name: frozenset(chosen)} if chosen else {}
