"""Files that have been read, merged into one checked rule set."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from linerwise.errors import Location, Problem, RuleError, Unreadable, suggest
from linerwise.language.checks import check
from linerwise.language.clashes import share_declarations, told_apart
from linerwise.language.jurisdictions import SEPARATOR
from linerwise.language.model import PackInForce, Parameter, Rule, RuleSet
from linerwise.language.reader import FileReader, ids_in
from linerwise.language.releases import (
    NATIONAL_SUFFIX,
    brought_up_to_date,
    first_release,
    widened_facts,
    with_gates_displaced,
    with_shipped_sections,
)
from linerwise.language.source_files import SourceFile, bases_of, with_bases
from linerwise.units.measure import Measure
from linerwise.units.registry import read_unit

MOST_RULES = 2000

Item = TypeVar("Item")


def assemble(files: Sequence[SourceFile]) -> RuleSet:
    """Merge and check. The order of the files, and of what is in them, decides nothing."""
    problems: list[Problem] = []
    beneath = _beneath(files)
    contents = share_declarations([(file.pack * (not file.own), file.content) for file in files], beneath)
    files = [file._replace(content=content) for file, content in zip(files, contents, strict=True)]

    def taken(part: str, *others: str) -> set[str]:
        """The names that the user's pack gives to things of its own, and that Linerwise may have shipped since."""
        own = [getattr(file.content, each) for file in files if file.own for each in (part, *others)]
        names = {name for each in own for name, entry in each.items() if not getattr(entry, "overrides", False)}
        return names - first_release(part) if names else names

    def merged(part: str) -> dict[str, Any]:
        yielded = taken(part)
        entries = (
            (name, entry, file.document.locate((part, name)))
            for file in files
            for name, entry in getattr(file.content, part).items()
            if file.own or name not in yielded
        )
        return _unique(entries, problems)

    def ordered(part: str, by: str) -> dict[str, Any]:
        return dict(sorted(merged(part).items(), key=lambda item: (getattr(item[1], by), item[0])))

    measures = {name: Measure(name, **entry.model_dump()) for name, entry in merged("measures").items()}
    own_ids = frozenset(name for file in files if file.own for name in ids_in(file.content))
    ids = {name: name + NATIONAL_SUFFIX for name in own_ids if name not in first_release("ids")}
    names = taken("parameters", "inputs", "facts", "quantities")
    renamed = {name: name + NATIONAL_SUFFIX for f in files if not f.own for name in names & f.content.parameters.keys()}
    apart = told_apart([(file.pack, file.content) for file in files if file.pack and not file.own], beneath)

    def new_names(pack: str) -> tuple[Mapping[str, str], ...]:
        its_ids, its_names = apart.get(pack, ({}, {}))
        return ids | its_ids, renamed | its_names

    readers = [FileReader(*file, measures, problems, *(() if file.own else new_names(file.pack))) for file in files]
    _check_units(readers)
    _stop_on(problems)
    written = (rule for reader in readers for rule in reader.rules())
    current = (brought_up_to_date(rule, own_ids, ids) if rule.own else rule for rule in written)
    rules = _unique(((rule.id, rule, rule.location) for rule in current), problems)
    if sum(rule.own for rule in rules.values()) > MOST_RULES:
        last = list(rules.values())[-1]
        raise RuleError(Problem(f"passes the limit of {MOST_RULES:,} rules. Use fewer.", last.id, last.location))
    replaced = _replaced(rules, problems)
    facts = tuple(fact for reader in readers for fact in reader.facts())
    rule_set = RuleSet(
        sources=with_shipped_sections(merged("sources"), (file.content.sources for file in files if not file.own)),
        measures=measures,
        sections=with_gates_displaced(ordered("sections", "order"), facts),
        checklists=merged("checklists"),
        topics=ordered("topics", "order"),
        options=ordered("options", "rung"),
        errata=merged("errata"),
        words=merged("words"),
        packs=_unique(
            ((f.pack, f.content.pack, f.document.locate(("pack",))) for f in files if f.content.pack), problems
        ),
        facts=facts,
        parameters=_parameters(readers, beneath, problems),
        calculators=_unique(((c.formula.name, c, c.location) for r in readers for c in r.calculators()), problems),
        rules={name: rule for name, rule in sorted(rules.items(), key=_natural) if name not in replaced},
        replaced=replaced,
        invariants=_unique(((i.id, i, i.location) for r in readers for i in r.invariants()), problems),
        fingerprint=_fingerprint(files),
        widened=widened_facts() if own_ids else frozenset(),
        in_force=_in_force(files, taken("words")),
    )
    _stop_on(problems)
    _stop_on(check(rule_set, readers))
    return rule_set


def _beneath(files: Sequence[SourceFile]) -> dict[str, set[str]]:
    """For each pack, the others whose names it may use."""
    packs = {file.pack for file in files}
    beneath: dict[str, set[str]] = {}
    for file in files:
        bases = packs - {file.pack} if file.own else {"", *with_bases(SEPARATOR.join(bases_of([file])))}
        beneath.setdefault(file.pack, set()).update(bases)
    return beneath


def _in_force(files: Sequence[SourceFile], own_words: set[str]) -> tuple[PackInForce, ...]:
    described = {file.pack: file.content.pack for file in files if file.content.pack}
    displaced = tuple(sorted(name for file in files if not file.own for name in own_words & file.content.words.keys()))
    packs = {file.pack: file.own for file in files if file.pack}
    return tuple(PackInForce(name, described.get(name), own, displaced if own else ()) for name, own in packs.items())


def _stop_on(problems: list[Problem]) -> None:
    if problems:
        raise RuleError(problems)


def _natural(item: tuple[str, Rule]) -> list[str]:
    return [part.zfill(6) if part.isdigit() else part for part in item[0].split(".")]


def _unique(entries: Iterable[tuple[str, Item, Location]], problems: list[Problem]) -> dict[str, Item]:
    found: dict[str, tuple[Item, Location]] = {}
    for name, item, location in entries:
        if name in found:
            problems.append(Problem(f"is already defined at {found[name][1]}. Rename one.", name, location))
        found.setdefault(name, (item, location))
    return {name: item for name, (item, _) in found.items()}


def _check_units(readers: Sequence[FileReader]) -> None:
    for reader in readers:
        for name, entry in reader.content.measures.items():
            try:
                if read_unit(entry.us).dimension != read_unit(entry.si).dimension:
                    raise Unreadable(f"'{entry.us}' and '{entry.si}' measure different things.")
            except Unreadable as cause:
                reader.fault(("measures", name), f"{cause} Correct 'us' or 'si'.")


def _parameters(
    readers: Sequence[FileReader], beneath: Mapping[str, set[str]], problems: list[Problem]
) -> dict[str, Parameter]:
    """Each pack in turn may override what lies under it, and must say that it does."""
    parameters: dict[str, Parameter] = {}
    for pack in sorted(dict.fromkeys(reader.pack for reader in readers), key=bool):
        entries = ((p.name, p, p.location) for r in readers if r.pack == pack for p in r.parameters())
        for name, parameter in _unique(entries, problems).items():
            below, overrides = parameters.get(name), parameter.overrides
            if below and not overrides:
                cause = f"is already defined at {below.location}. Add 'overrides: yes' to change it."
            elif below and below.pack not in beneath[pack]:
                cause = f"is overridden by {below.pack} too. Use one pack."
            elif overrides and not below:
                cause = f"overrides no parameter. {suggest(name, parameters)}"
            elif below and below.measure != parameter.measure:
                cause = f"must keep the measure '{below.measure.name}'."
            else:
                parameters[name] = replace(parameter, overridden=below)
                continue
            problems.append(Problem(cause, name, parameter.location))
    return parameters


def _replaced(rules: Mapping[str, Rule], problems: list[Problem]) -> dict[str, Rule]:
    replaced: dict[str, Rule] = {}
    for rule in rules.values():
        for name in (*rule.replaces, *rule.overrides):
            named = list(_named(name, rules))
            if not named or rule in named:
                known = {name for other in rules.values() for name in (other.id, other.group or other.id)} - {
                    rule.id,
                    rule.group,
                }
                cause = f"'{name}' is not another rule or table. {suggest(name, known)}"
                problems.append(Problem(cause, rule.group or rule.id, rule.location))
            elif name in rule.replaces:
                replaced |= {other.id: other for other in named}
    return replaced


def _named(name: str, rules: Mapping[str, Rule]) -> Iterator[Rule]:
    return (rule for rule in rules.values() if name in (rule.id, rule.group))


def _fingerprint(files: Sequence[SourceFile]) -> str:
    """Of the content alone: comments, layout and file names do not count."""
    documents = {id(file.document): file.document for file in files}.values()
    contents = sorted(json.dumps(document.data, sort_keys=True) for document in documents)
    return hashlib.sha256("\n".join(contents).encode()).hexdigest()
