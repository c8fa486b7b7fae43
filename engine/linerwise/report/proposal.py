"""The check of a design as drawn. rules/proposed.yaml decides it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from linerwise.explain.notes import Note
from linerwise.explain.phrases import phrase
from linerwise.explain.reasons import Reason

# The best first.
VERDICTS = ("meets", "undetermined", "fails")

Said = TypeVar("Said", Note, Reason)


@dataclass(frozen=True)
class Proposal:
    """`blockers` are the checks that the option fails at the thickness drawn, beside the limits of the verdict.

    `warnings` are what the verdict takes on trust."""

    option: str | None
    verdict: str
    reasons: list[Reason]
    missing: list[str]
    blockers: list[Note]
    warnings: list[Note]

    def to_dict(self) -> dict[str, Any]:
        return {
            "option": self.option,
            "verdict": self.verdict,
            "reasons": [reason.to_dict() for reason in self.reasons],
            "missing": self.missing,
            "blockers": [note.to_dict() for note in self.blockers],
            "warnings": [note.to_dict() for note in self.warnings],
        }


def said_of(names: Sequence[str], said: Said) -> Said:
    """With the names of the borings that it holds at, unless it gives them already."""
    forms = {"text": "at_borings"} if isinstance(said, Note) else {"says": "at_borings", "here": "at_borings_clause"}
    worded: dict[str, Any] = {
        field: phrase(form, names=", ".join(names), text=text)
        for field, form in forms.items()
        if (text := getattr(said, field)) and not (len(names) == 1 and f"{names[0]}, " in text)
    }
    return replace(said, **worded)


def _together(by_boring: Mapping[str, Sequence[Said]], borings: int) -> list[Said]:
    names: dict[Said, list[str]] = defaultdict(list)
    for name, all_said in by_boring.items():
        for said in all_said:
            names[said].append(name)
    return [said if len(where) == borings else said_of(where, said) for said, where in names.items()]


def worst_of(proposals: Mapping[str, Proposal]) -> Proposal:
    """One design, checked at each boring."""
    verdict = max((each.verdict for each in proposals.values()), key=VERDICTS.index)
    worst = {name: each for name, each in proposals.items() if each.verdict == verdict}
    return replace(
        next(iter(worst.values())),
        reasons=_together({name: each.reasons for name, each in worst.items()}, len(proposals)),
        missing=list(dict.fromkeys(key for each in worst.values() for key in each.missing)),
        blockers=_together({name: each.blockers for name, each in proposals.items()}, len(proposals)),
        warnings=_together({name: each.warnings for name, each in proposals.items()}, len(proposals)),
    )
