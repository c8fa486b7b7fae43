"""Packs that stack. Each has its own copy of a fact that `combines`, and the fact itself takes the strictest.

All of it is spelt out in ordinary steps and nodes, so no evaluator or solver knows of it.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from linerwise.errors import Problem
from linerwise.language.binding import Binder, Scope
from linerwise.language.expressions import Choice, Function, Is, Logic, Node, Not, Ref, facts_in
from linerwise.language.model import Rule, RuleSet
from linerwise.language.plan import Branch, Names, Slot, Step, name_in_pack
from linerwise.language.precedence import link_overrides, named_overriders


def slots_of_packs(rules: RuleSet, names: Names, slots: Mapping[str, Slot]) -> dict[str, Slot]:
    """There are none unless two packs conclude such facts."""
    combined = {name: slot for name, slot in slots.items() if slot.fact.combines}
    speaking = {
        rule.pack
        for rule in rules.rules.values()
        if rule.pack and any(names.resolve(name, shipped=not rule.own) in combined for name in rule.then)
    }
    found = {}
    for pack in (each for each in rules.in_force if each.name in speaking and len(speaking) > 1):
        for name, slot in combined.items():
            label, own = f"{slot.label} ({pack.title})", name_in_pack(name, pack.key)
            found[own] = replace(slot, name=own, key=own, label=label, part_of=name, pack=pack.name)
    return found


@dataclass
class Stack:
    """`branches` has each pack's rules on its own copies, and is completed in place."""

    binder: Binder
    branches: dict[str, list[Branch]]

    def __post_init__(self) -> None:
        self.parts: dict[str, dict[str, str]] = defaultdict(dict)
        for slot in self.binder.slots.values():
            if slot.part_of:
                self.parts[slot.part_of][slot.pack] = slot.name
        # For a pack's copy: what stands in for each rule of another pack that overrides one of its own.
        self._taken: dict[str, list[Branch]] = defaultdict(list)

    def link(self) -> list[Problem]:
        problems = [problem for name in self.parts for problem in self._link_by_name(name)]
        for name, parts in self.parts.items():
            for part in parts.values():
                self._follow_overrides(name, part)
            self.branches[name] = list(self._strictest(name))
        return problems

    def _step(self, name: str, branches: Sequence[Branch]) -> Step:
        return Step(self.binder.slots[name], tuple(branches))

    def _link_by_name(self, name: str) -> list[Problem]:
        """Within a pack, rules give way as anywhere. Another pack's rule must name the one that it overrides."""
        parts = self.parts[name]
        everyone = [branch for part in parts.values() for branch in self.branches[part]]
        if problems := link_overrides(self._step(name, everyone)):
            return problems
        named = named_overriders(everyone)
        for part in parts.values():
            own = list(self.branches[part])
            link_overrides(self._step(part, own))
            for over in (each for each in everyone if each not in own and each.rule.pack):
                if under := [branch for branch in own if over in named[branch]]:
                    standing = [b for b in own if b not in under and not any(u in b.overriders for u in under)]
                    stand_in = self._stand_in(part, over, self._where(over, under, standing), parts[over.rule.pack])
                    for branch in under:
                        branch.overriders += (stand_in,)
                    self._taken[part].append(stand_in)
        return []

    def _where(self, over: Branch, under: Sequence[Branch], standing: Sequence[Branch]) -> Node:
        """Where an overridden rule would have applied, and none of its pack's other rules does."""
        make = self.binder.make
        others = (make(Not, branch.condition) for branch in standing)
        return make(Logic, "and", (over.condition, make(Logic, "or", tuple(b.condition for b in under)), *others))

    def _stand_in(self, part: str, over: Branch, condition: Node, source: str) -> Branch:
        """The overriding pack's value takes the place of this pack's, so that the fact surely has one."""
        rule = replace(over.rule, group="") if over.rule.group else over.rule
        earlier = tuple(branch for branch in self.branches[part] if branch.stands_in)
        value = self.binder.make(Ref, source, True)
        self.branches[part].append(Branch(rule, over.subject, over.when, condition, value, {}, earlier, stands_in=True))
        return self.branches[part][-1]

    def _follow_overrides(self, name: str, part: str) -> None:
        """What the national rules work out from an overridden value is then the overriding pack's too."""
        national = [branch for branch in self.branches[part] if not branch.rule.pack]
        for source in facts_in(*(branch.value for branch in national)):
            for taken in self._taken.get(source, ()):
                stand_in = self._stand_in(part, taken, taken.condition, self.parts[name][taken.rule.pack])
                for branch in national:
                    branch.overriders += (stand_in,)

    def _strictest(self, name: str) -> Iterator[Branch]:
        fact, make = self.binder.slots[name].fact, self.binder.make
        parts = [make(Ref, part, False) for part in self.parts[name].values() if self.branches[part]]
        if not (parts and (how := fact.combines)):
            return
        rule = Rule(f"{name}.combined", how.says, (), (), {}, tuple(how.cites), how.basis, fact.topic, fact.location)
        if not fact.choices:
            yield Branch(rule, "", (), make(Logic, "and", ()), make(Function, how.takes, tuple(parts)), {})
            return
        earlier: list[Branch] = []
        ranked = sorted(fact.choices, key=lambda choice: choice != how.takes)
        for place, choice in enumerate(ranked, 1):
            tests = tuple(self.binder.bind(Is(part, tuple(ranked[:place]), False), Scope()) for part in parts)
            value = make(Choice, choice, list(fact.choices).index(choice))
            earlier.append(Branch(rule, "", (), make(Logic, "or", tests), value, {}, tuple(earlier)))
        yield from earlier
