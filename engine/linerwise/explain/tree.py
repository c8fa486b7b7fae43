"""Why a fact holds, as a tree down to the user's answers and the citations."""

from dataclasses import dataclass, field
from typing import Literal

from linerwise.explain.grounds import deciding_tests, passed_over
from linerwise.explain.phrases import listed, phrase
from linerwise.explain.reasons import deciding_branches
from linerwise.explain.wording import Wording
from linerwise.explain.working import branch_working, call_working
from linerwise.inference.values import OPEN
from linerwise.language.expressions import Call, Compare, Node, Number, Ref, walk
from linerwise.language.plan import Branch

Kind = Literal[
    "fact",
    "repeat",
    "answer",
    "default",
    "unanswered",
    "rule",
    "open_rule",
    "passed_over",
    "test",
    "working",
    "parameter",
]


@dataclass
class Twig:
    """`name` is the fact, rule, calculator or parameter that the line is about."""

    kind: Kind
    text: str
    name: str = ""
    citations: tuple[str, ...] = ()
    basis: str = "stated"
    children: list["Twig"] = field(default_factory=list)


class TreeBuilder:
    """A fact is opened once; later mentions point back to it."""

    def __init__(self, wording: Wording) -> None:
        self.wording, self.evaluation = wording, wording.evaluation
        self.opened: set[str] = set()

    def fact(self, name: str) -> Twig:
        plan = self.evaluation.plan
        slot = plan.slots[name]
        text = phrase("state", label=slot.label, value=self.wording.value(name))
        if name in self.evaluation.narrowed:
            return Twig("unanswered", text, slot.key, children=[self.fact(self.evaluation.narrowed[name])])
        if slot.fact.is_worked_out:
            return Twig("fact", text, slot.key)
        if question := slot.fact.question:
            answered = name in self.evaluation.answers
            return Twig("answer" if answered else "default" if question.default else "unanswered", text, slot.key)
        if name in self.opened:
            return Twig("repeat", text, plan.names.shown(name))
        self.opened.add(name)
        branches = deciding_branches(self.evaluation, name)
        children = [self._rule(name, branch) for branch in branches]
        for branch in passed_over(self.evaluation, name):
            if not branches or any(other.rule.otherwise for other in branches):
                children.append(self._rule(name, branch, applies=False))
            else:
                evidence = listed(self.wording.evidence(branch.condition))
                children.append(
                    self._cited(
                        "passed_over", branch, phrase("reason", says=self.wording.says(branch), evidence=evidence)
                    )
                )
        return Twig("fact", text, plan.names.shown(name), children=children)

    def _cited(self, kind: Kind, branch: Branch, text: str) -> Twig:
        return Twig(kind, text, branch.rule.id, tuple(self.wording.citations(branch.rule.cites)), branch.rule.basis)

    def _rule(self, name: str, branch: Branch, applies: bool = True) -> Twig:
        undecided = self.evaluation.holds(branch.condition) is OPEN
        kind: Kind = "passed_over" if not applies else "open_rule" if undecided else "rule"
        twig = self._cited(kind, branch, self.wording.says(branch))
        for test in dict.fromkeys(deciding_tests(self.evaluation, branch.condition)):
            below = self._parts(test, name, branch)
            twig.children += (
                [Twig("test", self.wording.test(test), children=below)] if isinstance(test, Compare) else below
            )
        if applies:
            if working := branch_working(self.wording, name, branch):
                twig.children.append(Twig("working", f"{working.numbers} = {working.result}"))
            shown = {child.name for child in twig.children}
            twig.children += [part for part in self._parts(branch.value, name, branch) if part.name not in shown]
        return twig

    def _parts(self, node: Node, name: str, branch: Branch) -> list[Twig]:
        parts, named = [], set()
        for part in walk(node):
            if isinstance(part, Ref) and part.name not in named:
                named.add(part.name)
                parts.append(self.fact(part.name))
            elif isinstance(part, Number) and part.parameter:
                given = self.evaluation.plan.rules.parameters[part.parameter]
                value = self.wording.quantity(self.evaluation.number(part), given.measure)
                citations = tuple(self.wording.citations(given.cites))
                text = phrase("state", label=given.label, value=value)
                parts.append(Twig("parameter", text, given.name, citations, given.basis))
            elif isinstance(part, Call):
                working = call_working(self.wording, part, branch.rule.id)
                text = f"{working.symbols} = {working.numbers} = {working.result}"
                parts.append(Twig("working", text, part.calculator, working.citations, working.basis))
        return parts
