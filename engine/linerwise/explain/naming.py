"""What a printed rule calls each fact, choice and parameter. No two things get one name."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import takewhile

from linerwise.explain.outline import Line, Piece, marked, rule_words, unmarked
from linerwise.language.model import NOTE, OVER_MEMBERS, THIS, Fact
from linerwise.language.plan import Plan, Slot

_THIS = f"{{{THIS}}}"
_NEXT = re.compile(r"(.+?)\.(next)\.")


def _qualified(label: str, whose: str) -> str:
    return str(rule_words()["qualified"].format(label=label, whose=whose))


def _alike(labels: Mapping[str, str]) -> list[str]:
    """The names whose labels read the same as another's."""
    count = Counter(map(unmarked, labels.values()))
    return [name for name, label in labels.items() if count[unmarked(label)] > 1]


def _apart(labels: Mapping[str, str]) -> dict[str, str]:
    return {**labels, **{name: _qualified(labels[name], name) for name in _alike(labels)}}


@lru_cache(maxsize=16)
def _fact_labels(plan: Plan) -> dict[Fact, str]:
    """Each says whose it is, if there are several. Labels that are still alike take their section, or their name."""
    slots = {name: slot for name, slot in plan.slots.items() if not (name.startswith(NOTE) or slot.part_of)}
    homes = plan.names.labels
    plain = {
        fact: _qualified(fact.label, _THIS) if fact.subjects and _THIS not in fact.label else fact.label
        for fact in (slot.fact for slot in slots.values())
    }
    labels = dict(plain)
    for by_section in (True, False):
        filled = {name: labels[slot.fact].replace(_THIS, homes.get(slot.subject, "")) for name, slot in slots.items()}
        for slot in map(slots.__getitem__, _alike(filled)):
            name = slot.fact.name if slot.subject else slot.name
            whose = homes.get(name.partition(".")[0], name) if by_section else name
            labels[slot.fact] = _qualified(plain[slot.fact], whose)
    return labels


@lru_cache(maxsize=16)
def _parameter_labels(plan: Plan) -> dict[str, str]:
    return _apart({name: parameter.label for name, parameter in plan.rules.parameters.items()})


def _shared(lists: Sequence[Sequence[str]]) -> int:
    """How many words they all start with."""
    return len(list(takewhile(lambda column: len(set(column)) == 1, zip(*lists, strict=False))))


def _one_for_all(labels: Sequence[str]) -> str:
    """'price of this' and 'price of that' as 'price of this / that'."""
    words = [label.split() for label in labels]
    start = _shared([each[:-1] for each in words])
    end = _shared([each[:start:-1] for each in words])
    middle = " / ".join(" ".join(each[start : len(each) - end]) for each in words)
    return " ".join([*words[0][:start], middle, *words[0][len(words[0]) - end :]])


@dataclass(frozen=True)
class Naming:
    """`subjects` are those of a rule, as laid out in the plan. `shipped` is false for a rule of the user's pack."""

    plan: Plan
    subjects: tuple[str, ...] = ()
    shipped: bool = True

    def member(self, section: str) -> str:
        """What one member of a list is called."""
        entry = self.plan.rules.sections[section]
        return " ".join(unmarked(entry.label or entry.title.lower()).replace("{n}", "").split())

    @cached_property
    def this(self) -> str:
        if len(self.subjects) == 1:
            return self.plan.names.labels[self.subjects[0]]
        homes = list(dict.fromkeys(re.sub(r"\.\d+$", "", subject) for subject in self.subjects))
        if len(homes) == 1:
            return str(rule_words()["this_member"].format(member=self.member(homes[0])))
        if homes and all(home in self.plan.rules.options for home in homes):
            return str(rule_words()["this_option"])
        return str(rule_words()["these"].get(" ".join(homes), rule_words()["this"]))

    def slots(self, name: str) -> list[Slot]:
        """What a name stands for under each subject. Of a list's members, the first stands for all."""
        first = _NEXT.sub(r"\1.0.", OVER_MEMBERS.sub(r"\1.0.", name))
        names = (self.plan.names.resolve(first, subject, self.shipped) for subject in self.subjects or ("",))
        return [self.plan.slots[each] for each in dict.fromkeys(names) if each in self.plan.slots]

    def slot_label(self, slot: Slot, whose: str = "") -> str:
        label = _fact_labels(self.plan).get(slot.fact, slot.label)
        if whose:
            label = re.sub(rf"\b(?:{'|'.join(rule_words()['articles'])}) (?={re.escape(_THIS)})", "", label)
        return label.replace(_THIS, whose or self.plan.names.labels.get(slot.subject, ""))

    def label(self, name: str) -> str:
        slots, whose = self.slots(name), ""
        if over := OVER_MEMBERS.match(name) or _NEXT.match(name):
            form = "next_member" if over[2] == "next" else "that_member"
            whose = rule_words()[form].format(member=self.member(over[1]))
        elif len(slots) > 1 and all(slot.subject in self.subjects for slot in slots):
            whose = self.this
        labels = list(dict.fromkeys(self.slot_label(slot, whose) for slot in slots)) or [name]
        if len(labels) == 1:
            return labels[0]
        own = (_qualified("", self.plan.names.labels[subject]) for subject in self.subjects)
        stems = {label.removesuffix(ending) for label, ending in zip(labels, own, strict=False)}
        if len(stems) == 1:
            return _qualified(stems.pop(), self.this)
        return str(rule_words()["alternatives"].format(labels=_one_for_all(labels), this=self.this))

    def fact(self, name: str) -> Line:
        return marked(self.label(name), "fact", next((slot.name for slot in self.slots(name)), ""))

    def parameter(self, name: str) -> Line:
        value = Piece(self.plan.rules.parameters[name].text, "number")
        return value, Piece(" "), *marked(_parameter_labels(self.plan)[name], "parameter", name)

    def choice(self, fact: str, choice: str) -> Line:
        labels = (_apart(slot.fact.choices).get(choice, choice) for slot in self.slots(fact))
        return marked(" / ".join(dict.fromkeys(labels)) or choice, "choice")
