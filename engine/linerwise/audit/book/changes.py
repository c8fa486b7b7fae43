"""What one pack changes: all that it adds, and what that displaces."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from linerwise.audit.book.entries import Block, Entry, blocks_of
from linerwise.audit.subject import Subject
from linerwise.language import schema
from linerwise.language.model import NOTE, Fact, Invariant, PackInForce, Parameter, RuleSet
from linerwise.language.source_files import SourceFile, pack_files, read_files, shipped_files


class Change(NamedTuple):
    """A pack's rule or table. `displaced` are those that it names, and `rivals` national rules on the same fact."""

    block: Block
    displaced: list[Block]
    rivals: list[Entry]

    @property
    def is_ban(self) -> bool:
        return all(entry.is_ban for entry in self.block)


class Setting(NamedTuple):
    """`by` is the parameter of a later pack that takes its place in turn."""

    parameter: Parameter
    by: Parameter | None


@dataclass(frozen=True)
class Changes:
    """`declared` has the names that its files hold under each part."""

    pack: PackInForce
    displacing: list[Change]
    added: list[Change]
    overriding_parameters: list[Setting]
    parameters: list[Setting]
    inputs: list[Fact]
    facts: list[Fact]
    invariants: list[Invariant]
    declared: Mapping[str, list[str]]

    @property
    def anchor(self) -> str:
        return f"pack-{self.pack.key}"

    @property
    def entries(self) -> list[Entry]:
        return [entry for change in (*self.displacing, *self.added) for entry in change.block]

    @property
    def displaced(self) -> list[Block]:
        return list(dict.fromkeys(block for change in self.displacing for block in change.displaced))

    def notes(self, *kinds: schema.NoteKind) -> list[Change]:
        return [each for each in self.added if (note := each.block[0].rule.note) and note.kind in kinds]

    @property
    def bans(self) -> list[Change]:
        return [each for each in self.added if each.is_ban]

    @property
    def other_rules(self) -> list[Change]:
        return [each for each in self.added if not (each.block[0].rule.note or each.is_ban)]


def _files(subject: Subject, pack: PackInForce) -> list[SourceFile]:
    if pack.own and subject.folder:
        return read_files(((path, str(path)) for path in pack_files(subject.folder)), pack.name)
    return [file for file in shipped_files(pack.name) if file.pack == pack.name]


def _change(block: Block, entries: Mapping[str, Entry]) -> Change:
    named = [name for entry in block for name in (*entry.rule.overrides, *entry.rule.replaces)]
    others = [entry for entry in entries.values() if entry.rule.pack != block[0].rule.pack]
    rivals = (each for each in others if not each.rule.pack and any(entry.rivals(each) for entry in block))
    return Change(
        block=block,
        displaced=blocks_of(entry for entry in others if entry.rule.is_named(named)),
        rivals=[entry for entry in rivals if not entry.rule.is_named(named)],
    )


def _settings(rules: RuleSet) -> Iterator[Setting]:
    for top in rules.parameters.values():
        parameter: Parameter | None = top
        while parameter:
            yield Setting(parameter, None if parameter is top else top)
            parameter = parameter.overridden


def changes_of(subject: Subject, pack: PackInForce, entries: Mapping[str, Entry]) -> Changes:
    rules, files = subject.rules, _files(subject, pack)

    def declared(part: str) -> list[Any]:
        return list(dict.fromkeys(name for file in files for name in getattr(file.content, part)))

    # An input that two shipped packs declare alike is kept once, under the first.
    shared = () if pack.own else declared("inputs")
    facts = [f for f in rules.facts if f.pack == pack.name or (f.pack and not f.own and f.name in shared)]
    changes = [_change(block, entries) for block in blocks_of(e for e in entries.values() if e.rule.pack == pack.name)]
    parameters = [each for each in _settings(rules) if each.parameter.pack == pack.name]
    names = {file.document.name for file in files}
    return Changes(
        pack=pack,
        displacing=[change for change in changes if change.displaced],
        added=[change for change in changes if not change.displaced],
        overriding_parameters=[each for each in parameters if each.parameter.overridden],
        parameters=[each for each in parameters if not each.parameter.overridden],
        inputs=[fact for fact in facts if fact.question],
        facts=[fact for fact in facts if not fact.question and not fact.name.startswith(NOTE)],
        invariants=[each for each in rules.invariants.values() if each.location.file in names],
        declared={
            part: [name for name in declared(part) if name in getattr(rules, part)]
            for part in ("words", "options", "errata", "sources")
        },
    )
