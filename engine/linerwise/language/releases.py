"""What keeps a pack working that was written against an earlier release. The names are in knowledge/releases/."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from linerwise.errors import RuleError
from linerwise.files import shipped
from linerwise.files.document import read_document
from linerwise.language.model import Clause, Fact, Rule
from linerwise.language.schema import Section, Source

# Added to a shipped name that the user's pack has taken.
NATIONAL_SUFFIX = "_national"

_MEMBER = re.compile(r"\.\d+\.")
_NAME = re.compile(r"[A-Za-z_]\w*(?:\.\w+)*")


@cache
def _record(name: str) -> dict[str, Any]:
    data: dict[str, Any] = read_document(shipped.RELEASES / f"{name}.yaml", RuleError).data
    return data


@cache
def first_release(part: str) -> frozenset[str]:
    """No stored pack can have taken one of these names, so taking one is still a fault."""
    return frozenset(_record("first-names").get(part, "").split())


def widened_facts() -> frozenset[str]:
    return frozenset(_record("changes")["widened"])


def retired_rules() -> frozenset[str]:
    return frozenset(name for name, change in _record("changes")["rules"].items() if change.get("now") == [])


def with_names(text: str, renamed: Mapping[str, str]) -> str:
    return _NAME.sub(lambda name: renamed.get(name[0], name[0]), text) if renamed else text


def displaced_facts(declared: Sequence[tuple[Fact, str, str]]) -> dict[str, str]:
    """Each newer shipped fact whose name the user's pack has taken, with its new name.

    An input also gives way where one key would have to be both a value and a set of keys."""
    own = {name: fact for fact, _, name in declared if fact.own}
    if not own:
        return {}
    inputs = {name for name, fact in own.items() if fact.question}
    parents = {parent for name in inputs for parent in _parents(name)}
    displaced = {}
    for fact, _, name in declared:
        if not fact.own and _MEMBER.sub(".0.", name) not in first_release("facts"):
            clash = next((parent for parent in _parents(name) if parent in inputs), "") if fact.question else ""
            if clash := clash or (name if name in own or (fact.question and name in parents) else ""):
                displaced[name] = clash + NATIONAL_SUFFIX + name.removeprefix(clash)
    return displaced


def with_gates_displaced(sections: Mapping[str, Section], facts: Sequence[Fact]) -> dict[str, Section]:
    """A newer section follows its gate, where that gives way to an input of the user's pack."""
    displaced = displaced_facts([(fact, "", fact.name) for fact in facts])
    moved = {}
    for name, section in sections.items():
        gate = displaced.get(section.gate, "")
        if gate and not gate.startswith(f"{name}."):
            name, section = gate.rpartition(".")[0], section.model_copy(update={"gate": gate})
        moved[name] = section
    return moved


def with_shipped_sections(sources: Mapping[str, Source], shipped: Iterable[Mapping[str, Source]]) -> dict[str, Source]:
    """Where the user's pack has taken a newer source's name, the shipped rules still cite their own sections of it."""
    found = dict(sources)
    for name, source in (entry for each in shipped for entry in each.items()):
        if found[name] is not source:
            found[name] = found[name].model_copy(update={"sections": source.sections | found[name].sections})
    return found


def _parents(name: str) -> Iterable[str]:
    return (name[: dot.start()] for dot in re.finditer(r"\.", name))


def asks_alike(first: Fact, second: Fact) -> bool:
    """Whether an answer to one input is an answer to the other."""
    kinds = [(f.type, list(f.choices), f.measure and f.measure.dimension, f.member_of) for f in (first, second)]
    return bool(first.question and second.question) and kinds[0] == kinds[1]


def brought_up_to_date(rule: Rule, own_ids: frozenset[str], shipped_ids: Mapping[str, str]) -> Rule:
    """A user's rule, aimed at the rules and facts that now do the work of those that it names."""
    changes = _record("changes")["rules"]
    named = {name: changes[name] for name in (*rule.overrides, *rule.replaces) if name in changes.keys() - own_ids}
    if not named:
        return rule

    def aimed(names: Iterable[str], *parts: str) -> tuple[str, ...]:
        found: list[str] = []
        for name in names:
            change = {"now": [name], **named.get(name, {})}
            now = [new for part in parts for new in change.get(part, [])]
            found += [shipped_ids.get(new, new) for new in now] if name in named else now
        return tuple(dict.fromkeys(found))

    moved = {old: new for change in named.values() for old, new in change.get("moves", {}).items()}
    # A ban stays on the fact that it names, where it bans the most.
    moved = {} if all(clause.text == _record("changes")["ban"] for clause in rule.then.values()) else moved
    moved = moved if moved.keys() & rule.then.keys() else {}

    def reworded(clause: Clause) -> Clause:
        from linerwise.language.grammar import parse

        text = with_names(clause.text, {old: new.split()[0] for old, new in moved.items()})
        return clause if text == clause.text else Clause(parse(text), text, clause.location)

    return replace(
        rule,
        when=tuple(map(reworded, rule.when)),
        then={new: reworded(clause) for name, clause in rule.then.items() for new in moved.get(name, name).split()},
        overrides=aimed(rule.overrides, "now", "beneath"),
        replaces=aimed(rule.replaces, "now"),
    )
