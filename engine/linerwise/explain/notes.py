"""The blockers, conditions, warnings and refusals that hold, or may, for one site."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from linerwise.explain.grounds import active_branches
from linerwise.explain.missing import OpenInputs
from linerwise.explain.phrases import listed, phrase
from linerwise.explain.wording import Wording
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import FALSE, OPEN, TRUE, Column, Truth, anywhere, both, certain
from linerwise.language.expressions import Is, Node
from linerwise.language.model import THIS
from linerwise.language.plan import Branch, Step
from linerwise.language.schema import NoteEntry


@dataclass(frozen=True)
class Note:
    """`option` ties it to one rung of the ladder; `needs` are the keys of inputs that it waits for.

    An `open` one only may apply."""

    rule: str
    kind: str
    text: str
    citations: tuple[str, ...] = ()
    basis: str = "stated"
    topic: str = ""
    option: str = ""
    needs: tuple[str, ...] = ()
    fact: str = ""
    open: bool = False
    brief: bool = False
    urgent: bool = False
    specifies: str = ""
    bears_on: tuple[str, ...] | None = None

    def to_dict(self) -> dict[str, Any]:
        fields = {"rule": self.rule, "kind": self.kind, "text": self.text, "citations": list(self.citations)}
        return fields | {"basis": self.basis, "topic": self.topic, "needs": list(self.needs), "open": self.open}


def noted(evaluation: Evaluation, step: Step) -> Truth:
    """Where a note holds, or may. Nothing is said about a thing that may not exist."""
    branch = step.branches[0]
    section = evaluation.plan.rules.sections.get(branch.subject)
    exists = certain(evaluation.is_yes(section.gate)) if section and section.gate else TRUE
    if not anywhere(exists.sure):
        return FALSE
    holds = evaluation.holds(branch.condition) if branch.is_refusal else evaluation.fact(step.slot.name).present
    return both(exists, holds)


def noted_rows(evaluation: Evaluation, step: Step) -> Column:
    return noted(evaluation, step).sure


def heading_of(note: NoteEntry, is_open: bool, passed_over: bool = False) -> str:
    """The kind of note that it is listed among, if any. It is `passed_over` where another option would be built."""
    if passed_over and not note.shown_anyway:
        return ""
    if is_open and (note.if_open or note.kind == "advice"):
        return "not_checked"
    return "condition" if note.kind == "blocker" and (is_open or passed_over) else note.kind


@lru_cache(maxsize=256)
def _notes_on(notes: tuple[Step, ...], option: str | None, only_its_own: bool) -> tuple[Step, ...]:
    def is_shown(branch: Branch) -> bool:
        beside = not branch.option or bool(branch.rule.note and branch.rule.note.shown_anyway)
        return not branch.is_refusal and (branch.option == option or (beside and not only_its_own))

    return tuple(step for step in notes if is_shown(step.branches[0]))


class Notes:
    """One site's notes, each worded when it is first wanted."""

    def __init__(
        self, wording: Wording, open_inputs: OpenInputs, keys_of: Callable[[list[str]], list[str]] | None = None
    ) -> None:
        self._keys_of = keys_of or (lambda names: list(map(wording.evaluation.plan.key_of, names)))
        self.wording, self.evaluation, self._open_inputs = wording, wording.evaluation, open_inputs
        self._worded: dict[Step, Note] = {}
        self._states: dict[Step, Truth] = {}

    def under(self, headings: tuple[str, ...], built: str | None, only_its_own: bool = False) -> list[Note]:
        """Those about the site and about the option that is `built`. The certain ones come first."""
        found = []
        for step in _notes_on(self.evaluation.plan.notes, built, only_its_own):
            if step not in self._states:
                self._states[step] = noted(self.evaluation, step)
            branch, state = step.branches[0], self._states[step]
            if state is FALSE:
                continue
            assert branch.rule.note is not None
            passed_over = built is not None and branch.option not in ("", built)
            if heading_of(branch.rule.note, state is OPEN, passed_over) in headings:
                if step not in self._worded:
                    self._worded[step] = self._note(step.slot.name, branch, state is OPEN)
                found.append(self._worded[step])
        return sorted(found, key=lambda note: note.open)

    def _note(self, fact: str, branch: Branch, is_open: bool) -> Note:
        wording, evaluation, rule = self.wording, self.evaluation, branch.rule
        assert rule.note is not None
        text = wording.says(branch, rule.note.says_if_open if is_open else "")
        asked = [
            name
            for name, only in branch.ask.items()
            if name not in evaluation.answers and (only is None or evaluation.holds(only) is not FALSE)
        ]
        if is_open:
            # Such a blocker is listed as a check not made, in words that say what is demanded in any case.
            is_demand = rule.note.kind == "blocker" and rule.note.brief and rule.note.if_open and rule.note.says_if_open
            text, asked = text if is_demand else phrase("may_apply", says=text), self._open_inputs.of(fact) or asked
        elif rule.note.evidence:
            text = phrase("reason", says=text, evidence=listed(_evidence(wording, branch.when[-1])))
        return Note(
            rule=rule.id,
            kind=rule.note.kind,
            text=text,
            citations=tuple(wording.citations(rule.cites)),
            basis=rule.basis,
            topic=branch.subject if rule.topic == THIS else rule.topic,
            option=branch.option,
            needs=tuple(dict.fromkeys(self._keys_of(asked))),
            fact=fact,
            open=is_open,
            brief=rule.note.brief,
            urgent=rule.note.urgent or rule.note.kind == "blocker",
            specifies=rule.note.specifies or "",
            bears_on=None if rule.note.bears_on is None else tuple(rule.note.bears_on),
        )


def _evidence(wording: Wording, test: Node) -> list[str]:
    """All that makes a note's last condition hold, looking through a fact that is marked as a reason."""
    evaluation = wording.evaluation
    if isinstance(test, Is) and evaluation.plan.slots[test.fact.name].fact.reason:
        inner = (branch for branch in active_branches(evaluation, test.fact.name) if branch.when)
        return [text for branch in inner for text in _evidence(wording, branch.when[-1])]
    return wording.evidence(test, every=True)


def refusals(wording: Wording) -> Iterator[tuple[str, str]]:
    """The key and message of each answer that contradicts another."""
    plan = wording.evaluation.plan
    for step in plan.refusals:
        if noted_rows(wording.evaluation, step):
            branch = step.branches[0]
            assert branch.rule.note is not None
            yield plan.names.resolve(branch.rule.note.key, branch.subject, not branch.rule.own), wording.says(branch)
