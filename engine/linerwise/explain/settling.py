"""Answers to open questions that would, together, give an open fact a wanted value."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple, cast

import numpy as np

from linerwise.explain.missing import missing_inputs
from linerwise.explain.what_if import Change, WhatIf
from linerwise.explain.wording import Wording
from linerwise.inference.domains import bits_of, bits_type, choices_of
from linerwise.inference.evaluation import is_among
from linerwise.inference.revision import Revision
from linerwise.inference.values import TRUE, Choices, is_open
from linerwise.language.plan import Slot

EFFORTS = ("desk", "field", "laboratory")
# Each trial runs the rules. Of a long list's members, only the first are tried one by one.
MOST_TRIED_OF_A_KIND = 3


class Needed(NamedTuple):
    """What an input must be: one of the choices in `typed`, or that number, or one `beyond` it."""

    slot: Slot
    typed: tuple[str, ...]
    beyond: str = ""


class Settling:
    """`together` gives inputs that one answer settles the same key, and one that no answer can set None."""

    def __init__(self, wording: Wording, goal: str, wanted: str, together: Callable[[Slot], Hashable]) -> None:
        self.run, self.system = wording.evaluation, wording.system
        self.plan, self.goal, self.wanted, self.together = self.run.plan, goal, wanted, together
        self.mask = int(bits_of(self.plan.slots[goal].fact, [wanted]))

    def answers(self) -> list[Needed] | None:
        """The choices without which it cannot be had, then the least work that proves it. None if none is found."""
        needed: list[Needed] = []
        while is_open(self.run.fact(self.goal)) and (more := list(self._necessary())):
            needed += more
            supposed = {each.slot.name: Choices(bits_of(each.slot.fact, each.typed)) for each in more}
            self.run = Revision(self.run, supposed, [self.goal])
        if is_among(self.run.fact(self.goal), self.mask) is TRUE:
            return needed
        proof = next(self._proofs(), None)
        return None if proof is None else needed + proof

    def open_inputs(self) -> list[Slot]:
        return [self.plan.slots[name] for name in missing_inputs(self.run, self.goal) if name in self.plan.slots]

    def _necessary(self) -> Iterator[Needed]:
        """Each open choice is tried at each answer, in one evaluation."""
        slots = [slot for slot in self.open_inputs() if slot.fact.choices and not slot.fact.optional]
        now = {slot: cast(Choices, self.run.fact(slot.name)).bits for slot in slots}
        trials = [(slot, choice) for slot in slots for choice in choices_of(slot.fact, now[slot])]
        if not trials:
            return
        columns = {
            slot.name: Choices(
                np.array([bits_of(s.fact, [c]) if s is slot else now[slot] for s, c in trials], bits_type(slot.fact))
            )
            for slot in slots
        }
        run = Revision(self.run, columns, [self.goal])
        possible = np.broadcast_to(is_among(run.fact(self.goal), self.mask).maybe, len(trials))
        for slot in slots:
            kept = tuple(choice for (each, choice), may in zip(trials, possible, strict=True) if each is slot and may)
            if kept and bits_of(slot.fact, kept) != now[slot]:
                yield Needed(slot, kept)

    def _proofs(self) -> Iterator[list[Needed]]:
        """One answer, the easiest first; then the same answer to several questions of one kind."""
        groups: dict[Hashable, list[Slot]] = defaultdict(list)
        for slot in sorted(self.open_inputs(), key=_effort):
            if not slot.is_gate and (key := self.together(slot)) is not None:
                groups[key].append(slot)
        what_if = WhatIf(Wording(self.run, self.system), self.goal, self.wanted)
        kinds = defaultdict(list)
        for group in groups.values():
            kinds[group[0].fact].append(group)
            if len(kinds[group[0].fact]) <= MOST_TRIED_OF_A_KIND and (changes := list(what_if.of(group))):
                yield [_needed(group, changes)]
        for alike in (each for each in kinds.values() if len(each) > 1):
            if changes := list(what_if.of(_flat(alike))):
                for group in reversed(list(alike)):
                    others = [each for each in alike if each is not group]
                    alike = others if others and what_if.confirms(_flat(others), changes[0].typed) else alike
                yield [_needed(group, changes) for group in alike]


def _effort(slot: Slot) -> int:
    return EFFORTS.index(slot.fact.question.effort) if slot.fact.question else 0


def _flat(groups: Iterable[Sequence[Slot]]) -> list[Slot]:
    return [slot for group in groups for slot in group]


def _needed(group: Sequence[Slot], changes: Sequence[Change]) -> Needed:
    return Needed(group[0], tuple(change.typed for change in changes), changes[0].beyond)
