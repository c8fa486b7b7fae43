"""Why a fact has its value: the rules that decided it, each with what was found at this site."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from linerwise.explain.grounds import active_branches, deciding_tests
from linerwise.explain.missing import open_step
from linerwise.explain.phrases import listed, phrase, sentence
from linerwise.explain.wording import Wording
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import OPEN, anywhere, is_open
from linerwise.language.expressions import Is, Unknown, facts_in
from linerwise.language.plan import Branch


@dataclass(frozen=True)
class Reason:
    """`open` marks a rule that may or may not apply. `here` is what it found at this site, as a clause."""

    rule: str
    says: str
    evidence: tuple[str, ...]
    citations: tuple[str, ...]
    basis: str
    open: bool = False
    here: str = ""

    @property
    def text(self) -> str:
        return f"{sentence(self.here)}." if self.here else self.in_full

    @property
    def in_full(self) -> str:
        """The rule, and each test that it made."""
        if not self.evidence:
            return self.says
        return phrase("open_reason" if self.open else "reason", says=self.says, evidence=listed(self.evidence))

    def to_dict(self) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "text": self.text,
            "citations": list(self.citations),
            "basis": self.basis,
            "open": self.open,
        }


def reasons_for(wording: Wording, name: str) -> list[Reason]:
    """Those that apply come first."""
    reasons = (_reason(wording, branch) for branch in reasoned_branches(wording.evaluation, name))
    return sorted(dict.fromkeys(reasons), key=lambda reason: reason.open)


def deciding_branches(evaluation: Evaluation, name: str) -> list[Branch]:
    branches = active_branches(evaluation, name)
    gate = evaluation.plan.slots[name].gate
    if gate and not evaluation.is_yes(gate):
        # Until it is known that a thing exists, the only reason to give about it is its gate.
        branches = [branch for branch in branches if gate in facts_in(branch.condition)] or branches
    if not is_open(evaluation.fact(name)):
        return [branch for branch in branches if evaluation.holds(branch.condition) is not OPEN] or branches
    deciding = {branch for branch, rows in open_step(evaluation, name).branches.items() if anywhere(rows)}
    return [
        branch
        for branch in branches
        if isinstance(branch.value, Unknown) or (branch in deciding and evaluation.holds(branch.condition) is OPEN)
    ] or branches


def reasoned_branches(evaluation: Evaluation, name: str) -> Iterator[Branch]:
    """A fact marked `reason` is explained in place of the rule that tests it."""
    slots = evaluation.plan.slots
    for branch in deciding_branches(evaluation, name):
        tests = list(deciding_tests(evaluation, branch.condition))
        inner = [test.fact.name for test in tests if isinstance(test, Is) and slots[test.fact.name].fact.reason]
        if not inner or len(inner) < len(tests):
            yield branch
        for fact in inner:
            yield from reasoned_branches(evaluation, fact)


def _reason(wording: Wording, branch: Branch) -> Reason:
    rule, is_undecided = branch.rule, wording.evaluation.holds(branch.condition) is OPEN
    evidence, citations = tuple(wording.evidence(branch.condition)), tuple(wording.citations(rule.cites))
    here = wording.says(branch, rule.here) if rule.here and not is_undecided else ""
    return Reason(rule.id, wording.says(branch), evidence, citations, rule.basis, is_undecided, here)
