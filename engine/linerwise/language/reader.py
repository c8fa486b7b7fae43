"""One rule file, turned into facts, parameters and rules that remember their lines."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from linerwise.calculators.declare import formulas
from linerwise.errors import Problem, Unreadable, suggest
from linerwise.files.document import Document, KeyPath, dotted
from linerwise.language import schema
from linerwise.language.expressions import Ref, Unknown
from linerwise.language.grammar import parse
from linerwise.language.model import (
    NO,
    NOTE,
    PLACEHOLDER,
    THIS,
    YES,
    Calculator,
    Clause,
    Fact,
    Invariant,
    Parameter,
    Rule,
)
from linerwise.language.releases import with_names
from linerwise.units.measure import Measure
from linerwise.units.reading import Reading, read_quantity

MOST_CHOICES = 32
ANY_DATE = "1800-01-01 to 2199-12-31"

Declared = TypeVar("Declared", bound=schema.FactEntry)

_YES_NO = {NO: NO, YES: YES}
_CELL_WORDS = {"under ": "<", "over ": ">", "at most ": "<=", "at least ": ">="}
_CELL_WORDS |= {"before ": "<", "after ": ">", "on or before ": "<=", "on or after ": ">="}


@dataclass
class FileReader:
    """Faults go to `problems`, so that one load reports them all.

    `ids` and `names` give new ones to the shipped rules and parameters whose own another pack has too."""

    document: Document
    content: schema.RuleFile
    pack: str
    own: bool
    measures: Mapping[str, Measure]
    problems: list[Problem]
    ids: Mapping[str, str] = field(default_factory=dict)
    names: Mapping[str, str] = field(default_factory=dict)

    def fault(self, path: KeyPath, cause: str) -> None:
        self.problems.append(Problem(cause, dotted(path), self.document.locate(path)))

    def measure(self, name: str, path: KeyPath) -> Measure | None:
        if name not in self.measures:
            self.fault(path, f"'{name}' is not a measure. {suggest(name, self.measures, 60)}")
        return self.measures.get(name)

    def _reading(self, text: str, measure: Measure, path: KeyPath) -> Reading:
        try:
            return read_quantity(text, measure)
        except Unreadable as cause:
            self.fault(path, str(cause))
            return Reading(0.0, 0.0)

    def _clause(self, text: str, path: KeyPath) -> Clause:
        text = with_names(" ".join(text.split()), self.names)
        try:
            # A choice such as CL-ML is a name, not a subtraction.
            node = Ref(text) if re.fullmatch(r"[A-Za-z]\w*(-\w+)+", text) else parse(text)
        except Unreadable as cause:
            self.fault(path, str(cause))
            node = Unknown()
        return Clause(node, text, self.document.locate(path))

    def _id(self, written: str) -> str:
        return self.ids.get(written, written)

    def _says(self, text: str) -> str:
        text = " ".join(text.split())
        return PLACEHOLDER.sub(lambda mention: with_names(mention[0], self.names), text) if self.names else text

    def _clauses(self, texts: Sequence[str], path: KeyPath) -> tuple[Clause, ...]:
        return tuple(self._clause(text, (*path, index)) for index, text in enumerate(texts))

    def parameters(self) -> Iterator[Parameter]:
        for name, entry in self.content.parameters.items():
            path = ("parameters", name)
            if measure := self.measure(entry.measure, (*path, "measure")):
                reading = self._reading(entry.value, measure, (*path, "value"))
                if reading.low != reading.high:
                    self.fault((*path, "value"), "is a range. Give each end a parameter of its own.")
                yield Parameter(
                    name=self.names.get(name, name),
                    label=entry.label,
                    value=reading.low,
                    text=entry.value,
                    printed=entry.printed,
                    measure=measure,
                    cites=tuple(entry.cites),
                    basis=entry.basis,
                    location=self.document.locate(path),
                    round=entry.round,
                    overrides=entry.overrides,
                    pack=self.pack,
                )

    def calculators(self) -> Iterator[Calculator]:
        for name, entry in self.content.calculators.items():
            path = ("calculators", name)
            if name not in formulas():
                self.fault(path, f"has no formula in Linerwise. {suggest(name, formulas())}")
                continue
            valid_when = self._clauses(entry.valid_when, (*path, "valid_when"))
            cites, location = tuple(entry.cites), self.document.locate(path)
            yield Calculator(
                formulas()[name],
                entry.says,
                valid_when,
                entry.outside,
                {key: self.names.get(value, value) for key, value in entry.constants.items()},
                tuple(entry.together),
                cites,
                entry.basis,
                location,
            )

    def invariants(self) -> Iterator[Invariant]:
        for index, entry in enumerate(self.content.invariants):
            path = ("invariants", index)
            when, always = self._clauses(entry.when, (*path, "when")), self._clauses(entry.always, (*path, "always"))
            subjects, location = tuple(entry.subjects), self.document.locate(path)
            yield Invariant(
                self._id(entry.id), entry.says, subjects, when, always, tuple(entry.cites), location, self.own
            )

    def facts(self) -> Iterator[Fact]:
        for name, written in self.content.inputs.items():
            asked = self._as_number(written)
            fact = replace(self._fact(name, asked, ("inputs", name)), question=asked)
            if asked.left_out and not fact.optional:
                self.fault(("inputs", name, "left_out"), "is for an optional input. Add 'optional: yes', or remove it.")
            if fact.type != "several":
                yield fact
                continue
            for choice, label in fact.choices.items():
                yield replace(
                    fact, name=f"{name}.{choice}", label=label, type="yes_no", choices=_YES_NO, member_of=name
                )
        for name, derived in self.content.facts.items():
            fact = self._fact(name, self._as_number(derived), ("facts", name))
            if fact.type not in ("number", "choice", "yes_no"):
                self.fault(("facts", name, "type"), "is for inputs only. Use number, date, choice or yes_no.")
            for key, choice in (("prevails", derived.prevails), ("undecided", derived.undecided)):
                if choice and choice not in fact.choices:
                    self.fault(("facts", name, key), f"'{choice}' is not a choice. {suggest(choice, fact.choices)}")
            if derived.combines and not _can_combine(fact, derived.combines):
                cause = (
                    "needs an optional fact with no 'for': a number with least or greatest, or yes_no with yes or no."
                )
                self.fault(("facts", name, "combines"), cause)
            yield replace(
                fact,
                combines=derived.combines,
                prevails=derived.prevails,
                undecided=derived.undecided,
                bans_of=derived.bans_of,
                reason=derived.reason,
                figure=derived.figure,
            )
        for name, quantity in self.content.quantities.items():
            entry = schema.FactEntry.model_construct(
                label=quantity.label,
                subjects=quantity.subjects,
                topic=quantity.topic,
                measure=quantity.measure,
                round=quantity.round,
                optional=True,
            )
            yield replace(self._fact(name, entry, ("quantities", name)), figure=quantity.figure)
        for index, note in enumerate(self.content.notes):
            entry = schema.FactEntry.model_construct(
                label=note.id, subjects=note.subjects, type="yes_no", optional=True
            )
            yield self._fact(self._note_fact(note), entry, ("notes", index))

    def _as_number(self, entry: Declared) -> Declared:
        """A date is a number of the date measure, with a domain and an example even where none is written."""
        if schema.DATE not in (entry.type, entry.measure):
            return entry
        usual = {"domain": ANY_DATE, "example": self.measures[schema.DATE].example}
        lacking = {key: text for key, text in usual.items() if getattr(entry, key, None) == ""}
        kind = {"type": "number", "measure": schema.DATE} if entry.type == schema.DATE else {}
        return entry.model_copy(update=lacking | kind)

    def _fact(self, name: str, entry: schema.FactEntry, path: KeyPath) -> Fact:
        kind = "choice" if entry.choices and entry.type == "number" else entry.type
        if bool(entry.subjects) != (THIS in name.split(".")):
            self.fault(path, "needs both or neither: a name that starts with 'this.', and 'for'.")
        if kind in ("choice", "several") and not 0 < len(entry.choices) <= MOST_CHOICES:
            self.fault(path, f"needs from 1 to {MOST_CHOICES} 'choices'.")
        measure = self.measure(entry.measure, (*path, "measure")) if kind in ("number", "list", "curve") else None
        domain = Reading(-math.inf, math.inf)
        if measure and entry.domain:
            domain = self._reading(entry.domain, measure, (*path, "domain"))
        return Fact(
            name=name,
            label=entry.label,
            type=kind,
            subjects=tuple(entry.subjects),
            measure=measure,
            x_measure=self.measure(entry.x_measure, (*path, "x_measure")) if kind == "curve" else None,
            choices=_YES_NO if kind == "yes_no" else entry.choices,
            low=domain.low,
            high=domain.high,
            optional=entry.optional or kind in ("list", "curve"),
            topic=entry.topic or self.content.topic,
            location=self.document.locate(path),
            own=self.own,
            pack=self.pack,
            likely=entry.likely,
            read_by=entry.read_by,
            round=entry.round,
        )

    def _note_fact(self, note: schema.NoteEntry) -> str:
        return NOTE + self._id(note.id) + (f".{THIS}" if note.subjects else "")

    def rules(self) -> Iterator[Rule]:
        path: KeyPath
        for index, entry in enumerate(self.content.rules):
            path = ("rules", index)
            then = {name: self._clause(text, (*path, "then", name)) for name, text in entry.then.items()}
            yield self._rule(entry.id, entry, path, then, otherwise=entry.otherwise, here=self._says(entry.here))
        for name, quantity in self.content.quantities.items():
            path = ("quantities", name)
            then = {name: self._clause(quantity.value, (*path, "is"))}
            yield self._rule(_quantity_id(name, quantity), quantity, path, then, is_quantity=True)
        for index, note in enumerate(self.content.notes):
            path = ("notes", index)
            entry_now = note.model_copy(update={"says_if_open": self._says(note.says_if_open)}) if self.names else note
            yield self._rule(note.id, note, path, {self._note_fact(note): self._clause(YES, path)}, note=entry_now)
        for index, table in enumerate(self.content.tables):
            yield from self._rows(table, ("tables", index))

    def _rule(
        self, rule_id: str, entry: schema.Conditional, path: KeyPath, then: Mapping[str, Clause], **more: Any
    ) -> Rule:
        gate = self._clauses(self.content.applies_when, ("applies_when",))
        return Rule(
            id=self._id(rule_id),
            says=self._says(entry.says),
            subjects=tuple(entry.subjects),
            when=gate + self._clauses(entry.when, (*path, "when")),
            then=then,
            cites=tuple(entry.cites),
            basis=entry.basis,
            topic=entry.topic or self.content.topic,
            location=self.document.locate(path),
            pack=self.pack,
            own=self.own,
            overrides=tuple(map(self._id, getattr(entry, "overrides", ()))),
            replaces=tuple(map(self._id, getattr(entry, "replaces", ()))),
            ask=self._clauses(getattr(entry, "ask", ()), (*path, "ask")),
            **more,
        )

    def _rows(self, table: schema.TableEntry, path: KeyPath) -> Iterator[Rule]:
        shared = self._rule(table.id, table, path, {}, group=self._id(table.id))
        for index, row in enumerate(table.rows):
            at = (*path, "rows", index)
            if len(row.cells) != len(table.given) + len(table.gives):
                self.fault(at, f"needs one cell for each of: {', '.join(table.given + table.gives)}.")
                continue
            tests = [test for name, cell in zip(table.given, row.cells, strict=False) for test in _tests(name, cell)]
            results = zip(table.gives, row.cells[len(table.given) :], strict=True)
            yield replace(
                shared,
                id=self._id(_row_id(table, index)),
                rank=index if table.first else None,
                says=self._says(row.says) or shared.says,
                here=self._says(row.here),
                ask=shared.ask + self._clauses(row.ask, (*at, "ask")),
                cites=tuple(row.cites) or shared.cites,
                when=shared.when + tuple(self._clause(test, at) for test in tests),
                then={name: self._clause(cell, at) for name, cell in results if cell != "-"},
                basis=row.basis or table.basis,
                location=self.document.locate(at),
            )


def _can_combine(fact: Fact, how: schema.Combination) -> bool:
    return fact.optional and not fact.subjects and fact.type == ("yes_no" if how.takes in _YES_NO else "number")


def _quantity_id(name: str, quantity: schema.QuantityEntry) -> str:
    each = quantity.subjects[0] if len(quantity.subjects) == 1 else "each"
    return ".".join(each if part == THIS else part for part in name.split("."))


def _row_id(table: schema.TableEntry, index: int) -> str:
    return table.rows[index].id or f"{table.id}.{index + 1}"


def ids_in(content: schema.RuleFile) -> Iterator[str]:
    """Of its rules, notes, tables, rows, quantities and invariants."""
    for entries in (content.rules, content.notes, content.tables, content.invariants):
        yield from (entry.id for entry in entries)
    yield from (_row_id(table, index) for table in content.tables for index in range(len(table.rows)))
    yield from (_quantity_id(name, quantity) for name, quantity in content.quantities.items())


def _tests(fact: str, cell: str) -> Iterator[str]:
    """The conditions that a table cell such as 'over 16 ft and at most 24 ft' stands for."""
    for part in cell.split(" and ") if cell != "any" else ():
        for words, sign in _CELL_WORDS.items():
            if part.startswith(words):
                part = f"{sign} {part.removeprefix(words)}"
        yield f"{fact} {part}" if part.startswith(("<", ">", "=", "!")) else f"{fact} is {part}"
