"""What some conclusions rest on: assumptions, errata and sources."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from linerwise.explain.grounds import Grounds
from linerwise.explain.notes import Note
from linerwise.explain.phrases import phrase
from linerwise.inference.values import OPEN
from linerwise.language import schema
from linerwise.language.model import NOTE, RuleSet
from linerwise.report.result import Result


class Assumption(NamedTuple):
    """`is_number` marks a parameter, and `open` a rule that only may apply."""

    name: str
    text: str
    basis: str
    citations: tuple[str, ...]
    is_number: bool = False
    open: bool = False


def add_notes(grounds: Grounds, notes: Iterable[Note]) -> None:
    """With all that their sentences print."""
    plan = grounds.evaluation.plan
    for note in notes:
        for branch in plan.steps[note.fact].branches if note.fact and not note.open else ():
            grounds.add(note.fact)
            for mention in branch.rule.mentions:
                if mention in plan.rules.parameters:
                    grounds.parameters[mention] = None
                elif (name := plan.names.resolve(mention, branch.subject)) in plan.slots:
                    grounds.add(name)


def _taken(result: Result, grounds: Grounds) -> Iterator[Assumption]:
    wording, rules = result.wording.on(grounds.evaluation), result.site.plan.rules

    def cited(keys: Sequence[str]) -> tuple[str, ...]:
        return tuple(wording.citations(keys))

    for branch, fact in grounds.branches.items():
        if branch.rule.basis != "stated" and not fact.startswith(NOTE):
            rule, text = branch.rule, wording.says(branch)
            is_open = any(each.branch is branch and each.active is OPEN for each in grounds.evaluation.outcomes[fact])
            text = phrase("may_apply", says=text) if is_open else text
            yield Assumption(rule.id, text, rule.basis, cited(rule.cites), open=is_open)
    for each in map(rules.parameters.__getitem__, grounds.parameters):
        text = phrase("state", label=each.label, value=wording.parameter(each))
        yield Assumption(each.name, text, each.basis, cited(each.cites), is_number=True)
    for name, calculator in {call.calculator: rules.calculators[call.calculator] for call in grounds.calls}.items():
        yield Assumption(name, calculator.says, calculator.basis, cited(calculator.cites))
    for name, words in ((name, rules.words[name]) for name in result.word_lists):
        text = phrase("word_list", words=", ".join(words.words), says=words.says)
        yield Assumption(f"words.{name}", text, words.basis, cited(words.cites))


def assumptions(result: Result, grounds: Iterable[Grounds]) -> list[Assumption]:
    """What the sources do not state."""
    found: dict[str, Assumption] = {}
    for each in (each for part in grounds for each in _taken(result, part)):
        if each.name not in found or found[each.name].open:
            found[each.name] = each
    return [each for each in found.values() if each.basis != "stated"]


def errata(rules: RuleSet, grounds: Grounds) -> list[schema.Erratum]:
    used = {name for branch in grounds.branches for name in (branch.rule.id, branch.rule.group)}
    used |= {*grounds.parameters, *(call.calculator for call in grounds.calls)}
    return [erratum for erratum in rules.errata.values() if used.intersection(erratum.touches)]


def references(rules: RuleSet, grounds: Iterable[Grounds], citations: Iterable[str]) -> list[schema.Source]:
    """The sources behind the grounds, and those of the citations that are printed."""
    cites: set[str] = set()
    for each in grounds:
        cites |= {key for branch in (*each.branches, *each.tests.values()) for key in branch.rule.cites}
        cites |= {key for call in each.calls for key in rules.calculators[call.calculator].cites}
        cites |= {key for name in each.parameters for key in rules.parameters[name].cites}
    shown = {*citations, *map(rules.citation, cites)}
    return [source for source in rules.sources.values() if any(each.startswith(f"{source.short},") for each in shown)]
