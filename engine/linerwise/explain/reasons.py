"""Why a fact has its value: the rules that decided it, each with what was found at this site."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from linerwise.explain.grounds import active_branches, deciding_tests
from linerwise.explain.missing import open_step
from linerwise.explain.phrases import phrase
from linerwise.explain.wording import Wording
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import OPEN, anywhere, is_open
from linerwise.language.expressions import Is, Unknown, facts_in
from linerwise.language.plan import Branch


@dataclass(frozen=True)
class Reason:
    """`open` marks a rule that may or may not apply."""

    rule: str
    says: str
    evidence: tuple[str, ...]
    citations: tuple[str, ...]
    basis: str
    open: bool = False

    @property
    def text(self) -> str:
        if not self.evidence:
            return self.says
        return phrase("open_reason" if self.open else "reason", says=self.says, evidence="; ".join(self.evidence))

    def to_dict(self) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "text": self.text,
            "citations": list(self.citations),
            "basis": self.basis,
            "open": self.open,
        }


def reasons_for(wording: Wording, name: str) -> list[Reason]:
    """Those that apply come first. A fact marked `reason` is explained in place of the rule that tests it."""
    return sorted(dict.fromkeys(_reasons(wording, name)), key=lambda reason: reason.open)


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


def _reasons(wording: Wording, name: str) -> Iterator[Reason]:
    evaluation = wording.evaluation
    slots = evaluation.plan.slots
    for branch in deciding_branches(evaluation, name):
        tests = list(deciding_tests(evaluation, branch.condition))
        inner = [test.fact.name for test in tests if isinstance(test, Is) and slots[test.fact.name].fact.reason]
        if not inner or len(inner) < len(tests):
            rule = branch.rule
            evidence = tuple(wording.evidence(branch.condition))
            citations = tuple(wording.citations(rule.cites))
            is_undecided = evaluation.holds(branch.condition) is OPEN
            yield Reason(rule.id, wording.says(branch), evidence, citations, rule.basis, is_undecided)
        for fact in inner:
            yield from _reasons(wording, fact)
