"""A rule set laid out for one shape of site: every fact by its full name, in dependency order."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from linerwise.language.expressions import Node, facts_in
from linerwise.language.model import NOTE, THIS, Fact, Rule, RuleSet

# How many members each list has.
Shape = tuple[tuple[str, int], ...]
# What a plan works out once that a reworded one can share.
_FREE_OF_WORDS = (
    *("notes", "findings", "refusals", "narrowings", "behind_gates"),
    *("_places", "_step_places", "public_names"),
)


@dataclass(frozen=True, eq=False)
class Slot:
    """One fact of one site. `key` is where an input is written, `gate` the input that must be yes first.

    `shares` is a pack's input of the same name and kind, whose answer this one takes too.
    Where packs stack, each `pack` has a copy of its own, which is `part_of` the fact that combines them."""

    name: str
    fact: Fact
    label: str
    subject: str
    key: str
    gate: str
    shares: str = ""
    part_of: str = ""
    pack: str = ""

    @property
    def topic(self) -> str:
        return self.subject if self.fact.topic == THIS else self.fact.topic

    @property
    def is_gate(self) -> bool:
        return self.key == self.name.rpartition(".")[0] and not self.fact.member_of

    @property
    def section(self) -> str:
        """The section, or the member of a list, that it stands under."""
        return self.subject or self.name.partition(".")[0]


@dataclass(eq=False)
class Branch:
    """One rule's say on one fact. It is active where `condition` holds and no overrider's does.

    `ask` holds each input that would settle it, with any condition on asking.
    One that `stands_in` only carries an override from one pack's copy of a fact into another's."""

    rule: Rule
    subject: str
    when: tuple[Node, ...]
    condition: Node
    value: Node
    ask: Mapping[str, Node | None]
    overriders: tuple["Branch", ...] = ()
    stands_in: bool = False

    @cached_property
    def is_refusal(self) -> bool:
        return bool(self.rule.note and self.rule.note.kind == "refusal")

    @cached_property
    def option(self) -> str:
        """The option that a note belongs to, if any."""
        written = self.rule.note.option if self.rule.note else ""
        return self.subject if written == THIS else written


@dataclass(frozen=True, eq=False)
class Step:
    """`awaiting` holds where a quantity or note is held back only by 'is given' on something not yet answered."""

    slot: Slot
    branches: tuple[Branch, ...]
    awaiting: Node | None = None

    @property
    def nodes(self) -> list[Node]:
        parts = (node for each in self.branches for node in (each.condition, each.value, *each.ask.values()))
        return [node for node in (*parts, self.awaiting) if node]

    @cached_property
    def uses(self) -> list[str]:
        return facts_in(*self.nodes)


@dataclass(frozen=True)
class Names:
    """Turns names as written (this.x, an alias for a first member) into full names.

    `displaced` has the new name of each shipped fact whose own name the user's pack has taken."""

    aliases: Mapping[str, str]
    labels: Mapping[str, str]
    displaced: Mapping[str, str] = field(default_factory=dict)
    # Where a member stands in the site file, if not under its own name.
    homes: Mapping[str, str] = field(default_factory=dict)

    def resolve(self, name: str, subject: str = "", shipped: bool = False) -> str:
        parts = name.split(".")
        if subject and THIS in parts:
            parts[parts.index(THIS)] = subject
        parts[0] = self.aliases.get(parts[0], parts[0])
        full = ".".join(parts)
        return self.displaced.get(full, full) if shipped else full

    def public(self, name: str) -> str:
        """A first member's fact under its alias."""
        return _moved(name, {member: alias for alias, member in self.aliases.items()})

    def shown(self, name: str) -> str:
        """A fact's name for a reader who knows only the site file."""
        return self.public(_moved(name, self.homes))


def name_in_pack(name: str, pack: str) -> str:
    return f"{name}.{pack}"


def _reached(names: Iterable[str], next_to: Callable[[str], Iterable[str]]) -> set[str]:
    reached, fresh = set[str](), set(names)
    while fresh:
        reached |= fresh
        fresh = set[str]().union(*map(next_to, fresh)) - reached
    return reached


def _moved(name: str, prefixes: Mapping[str, str]) -> str:
    return next((new + name.removeprefix(old) for old, new in prefixes.items() if name.startswith(old + ".")), name)


@dataclass(frozen=True, eq=False)
class Plan:
    rules: RuleSet
    shape: Shape
    names: Names
    slots: Mapping[str, Slot]
    steps: Mapping[str, Step]
    # The keys of inputs that the plan asks for and does not have, where they differ from the names.
    further_keys: Mapping[str, str] = field(default_factory=dict)
    _subsets: dict[frozenset[str], tuple[Step, ...]] = field(default_factory=dict, repr=False)

    def reworded(self, labels: Mapping[str, str], homes: Mapping[str, str], keys: Mapping[str, str]) -> "Plan":
        """The same steps, with other labels and homes for some members, and other keys for some inputs."""
        slots = dict(self.slots)
        for member, label in labels.items():
            for slot in self._of_members.get(member, ()):
                key = homes.get(member, member) + slot.key.removeprefix(member) if slot.fact.question else slot.key
                worded = slot.fact.label.replace(f"{{{THIS}}}", label)
                slots[slot.name] = Slot(slot.name, slot.fact, worded, member, key, slot.gate, slot.shares)
        slots |= {name: replace(slots[name], key=key) for name, key in keys.items() if name in slots}
        names = replace(self.names, labels={**self.names.labels, **labels}, homes=homes)
        plan = replace(self, names=names, slots=slots, further_keys=keys)
        vars(plan).update({name: getattr(self, name) for name in _FREE_OF_WORDS})
        return plan

    @cached_property
    def _of_members(self) -> Mapping[str, list[Slot]]:
        """The facts of each subject, less its notes."""
        found: dict[str, list[Slot]] = {}
        for name, slot in self.slots.items():
            if slot.subject and not name.startswith(NOTE):
                found.setdefault(slot.subject, []).append(slot)
        return found

    def related(self, slot: Slot, written: str) -> str:
        """The full name of a fact that another's declaration mentions."""
        return self.names.resolve(written, slot.subject, not slot.fact.own)

    @cached_property
    def narrowings(self) -> tuple[tuple[Slot, str, frozenset[str]], ...]:
        """Each input that a fact narrows, that fact, and what it reads."""
        sources = ((slot, slot.fact.question.narrowed_by) for slot in self.inputs.values() if slot.fact.question)
        named = ((slot, self.related(slot, written)) for slot, written in sources if written)
        return tuple((slot, name, frozenset(self.read_for([name]))) for slot, name in named)

    @cached_property
    def inputs(self) -> Mapping[str, Slot]:
        """In the order to ask them."""
        sections = {name: place for place, name in enumerate(self.names.labels)}
        asked = [(slot.fact.question.order, slot) for slot in self.slots.values() if slot.fact.question]
        asked.sort(key=lambda item: (item[0], sections.get(item[1].subject, -1), item[1].name))
        return {slot.name: slot for _, slot in asked}

    @cached_property
    def by_key(self) -> Mapping[str, Slot]:
        """The first input that is written under each key."""
        return {slot.key: slot for slot in reversed(list(self.inputs.values()))}

    @cached_property
    def written_elsewhere(self) -> tuple[Slot, ...]:
        """The inputs whose answers may stand under another key."""
        return tuple(s for s in self.inputs.values() if s.shares or (s.fact.question and s.fact.question.key))

    @cached_property
    def with_likely_values(self) -> tuple[Slot, ...]:
        """The derived facts that another stands in for in an estimate."""
        return tuple(step.slot for step in self.steps.values() if step.slot.fact.likely)

    @cached_property
    def behind_gates(self) -> tuple[Slot, ...]:
        """The inputs that are awaited only if the thing that they describe is there."""
        return tuple(slot for slot in self.inputs.values() if slot.gate and slot.fact.is_awaited)

    @cached_property
    def notes(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps.values() if step.branches and step.branches[0].rule.note)

    @cached_property
    def findings(self) -> tuple[Step, ...]:
        """Every step but the notes."""
        return tuple(step for name, step in self.steps.items() if not name.startswith(NOTE))

    @cached_property
    def refusals(self) -> tuple[Step, ...]:
        return tuple(step for step in self.notes if step.branches[0].is_refusal)

    @cached_property
    def _places(self) -> Mapping[str, int]:
        return {name: place for place, name in enumerate(self.inputs)}

    @cached_property
    def public_names(self) -> Mapping[str, str]:
        """Of every fact but the notes."""
        return {name: self.names.public(name) for name in self.slots if not name.startswith(NOTE)}

    def place_of(self, name: str) -> tuple[int, str]:
        """Sorts inputs into the order of asking, with those of a member not yet described last."""
        return self._places.get(name, len(self._places)), name

    def key_of(self, name: str) -> str:
        """Where an input is written in a site file. That of a member not yet described is its name."""
        return self.slots[name].key if name in self.slots else self.further_keys.get(name, name)

    @cached_property
    def read(self) -> frozenset[str]:
        """The facts that any rule reads."""
        return frozenset(name for step in self.steps.values() for name in step.uses)

    @cached_property
    def _readers(self) -> Mapping[str, list[str]]:
        """For each fact, those whose values hang on it directly."""
        readers = defaultdict(list)
        for name, step in self.steps.items():
            for used in step.uses:
                readers[used].append(name)
        for slot in self.inputs.values():
            readers[slot.gate].append(slot.name)
        for slot, source, read in self.narrowings:
            for used in (source, *read):
                readers[used].append(slot.name)
        return dict(readers)

    def reached_by(self, names: Iterable[str]) -> set[str]:
        """The facts, and all whose values may change with them."""
        return _reached(names, lambda name: self._readers.get(name, ()))

    @cached_property
    def _step_places(self) -> Mapping[str, int]:
        return {name: place for place, name in enumerate(self.steps)}

    def read_for(self, goals: Iterable[str]) -> set[str]:
        """The facts that are read on the way to the goals."""
        return {name for step in self.steps_for(goals) for name in step.uses}

    def steps_for(self, goals: Iterable[str]) -> tuple[Step, ...]:
        """Only the steps that the goals depend on, in order."""
        key = frozenset(goals)
        if key not in self._subsets:
            needed = _reached(key, lambda name: self.steps[name].uses if name in self.steps else ())
            in_order = sorted(needed & self.steps.keys(), key=self._step_places.__getitem__)
            self._subsets[key] = tuple(self.steps[name] for name in in_order)
        return self._subsets[key]
