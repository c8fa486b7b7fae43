"""The rules, parameters and word lists by which two rule sets differ, and the two with some of those undone."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

from linerwise.language.model import Rule, RuleSet


class Change(NamedTuple):
    """`side` is 'A' or 'B' where only that one has it. A table that only one has is one change."""

    kind: Literal["rule", "parameter", "words"]
    name: str
    side: str = ""


def _logic(rule: Rule) -> str:
    note = rule.note and (rule.note.kind, rule.note.option, rule.note.if_open)
    then = sorted((name, repr(clause.node)) for name, clause in rule.then.items())
    when = [clause.node for clause in rule.when]
    return repr((rule.subjects, when, then, rule.otherwise, rule.overrides, rule.rank, note))


def _without(rules: RuleSet, names: Collection[str]) -> RuleSet:
    """What the rules replaced comes back."""
    kept = {name: rule for name, rule in rules.rules.items() if not rule.is_named(names)}
    still = {name for rule in kept.values() for name in rule.replaces}
    back = {name: rule for name, rule in rules.replaced.items() if not rule.is_named({*still, *names})}
    replaced = {name: rule for name, rule in rules.replaced.items() if name not in back}
    return replace(rules, rules=kept | back, replaced=replaced)


@dataclass(frozen=True, eq=False)
class Sides:
    a: RuleSet
    b: RuleSet

    @cached_property
    def changes(self) -> list[Change]:
        return list(dict.fromkeys((*self._rules(), *self._parameters(), *self._words())))

    def _rules(self) -> Iterator[Change]:
        for side, own, other in (("B", self.b, self.a), ("A", self.a, self.b)):
            groups = {rule.group for rule in other.rules.values()}
            for name, rule in own.rules.items():
                if name in other.rules:
                    yield from [Change("rule", name)] * (_logic(rule) != _logic(other.rules[name]))
                elif name not in other.replaced:
                    yield Change("rule", name if rule.group in groups else rule.group or name, side)

    def _parameters(self) -> Iterator[Change]:
        for name, parameter in self.a.parameters.items():
            if name in self.b.parameters and parameter.value != self.b.parameters[name].value:
                yield Change("parameter", name)

    def _words(self) -> Iterator[Change]:
        for name in sorted({*self.a.words, *self.b.words}):
            if self.a.words.get(name) != self.b.words.get(name):
                yield Change("words", name, "A" * (name not in self.b.words) + "B" * (name not in self.a.words))

    def undone(self, changes: Iterable[Change]) -> "Sides":
        """Each is taken from the side that alone has it; where both do, B takes A's."""
        changes, a, b = list(changes), self.a, self.b

        def names(kind: str, side: str) -> set[str]:
            return {change.name for change in changes if (change.kind, change.side) == (kind, side)}

        if of_a := names("rule", "A"):
            a = _without(a, of_a)
        if of_a := names("words", "A"):
            a = replace(a, words={name: each for name, each in a.words.items() if name not in of_a})
        if any(change.side != "A" for change in changes):
            b, of_b = _without(b, names("rule", "B")), names("words", "B")
            b = replace(
                b,
                rules={**b.rules, **{name: self.a.rules[name] for name in names("rule", "")}},
                parameters={**b.parameters, **{name: a.parameters[name] for name in names("parameter", "")}},
                words={name: each for name, each in b.words.items() if name not in of_b}
                | {name: a.words[name] for name in names("words", "")},
            )
        return Sides(a, b)
