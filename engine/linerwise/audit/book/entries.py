"""A rule as the book lists it, with what it reads and feeds, and tables as blocks of rows."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from linerwise.audit.book.spans import fact_anchor
from linerwise.explain.rule_text import Stated, branches_by_rule, stated
from linerwise.language.expressions import Call, Number, facts_in, walk
from linerwise.language.model import PLACEHOLDER, UNKNOWN, Fact, Rule
from linerwise.language.plan import Plan
from linerwise.units.typesetting import typeset


@dataclass(frozen=True, eq=False)
class Entry:
    """`row` is its number in its table. `uses` holds anchors. `displaced_by` are the rules that name it.

    `concludes` has the full names of the facts that it gives, and `feeds` their declarations."""

    rule: Rule
    text: Stated
    row: int
    uses: tuple[str, ...]
    concludes: frozenset[str]
    feeds: tuple[Fact, ...]
    displaced_by: tuple[Rule, ...]
    is_replaced: bool

    @property
    def says(self) -> str:
        """As plain text, in which a parameter stands as its value."""
        return "".join(typeset(piece.text) if piece.kind == "parameter" else piece.text for piece in self.text.says)

    @cached_property
    def is_ban(self) -> bool:
        """Whether it gives only the choice that prevails, or leaves that open. It can then only make rules stricter."""
        denials = {UNKNOWN, *(fact.prevails for fact in self.feeds)}
        may_prevail = bool(self.feeds) and all(fact.prevails for fact in self.feeds)
        return may_prevail and all(clause.text in denials for clause in self.rule.then.values())

    def rivals(self, other: "Entry") -> bool:
        """Whether both have a say on one fact. A ban is no rival: it stands unless it is named."""
        shared = self.concludes & other.concludes
        return bool(shared) and not (self.is_ban or other.is_ban)


# One rule, or the rows of one table.
Block = tuple[Entry, ...]


def _uses(plan: Plan, rule: Rule) -> tuple[str, ...]:
    branches = branches_by_rule(plan).get(rule, [])
    parts = list(walk(*(node for _, branch in branches for node in (branch.condition, branch.value))))
    parameters = [part.parameter for part in parts if isinstance(part, Number) and part.parameter]
    parameters += [name for name in PLACEHOLDER.findall(rule.says) if name in plan.rules.parameters]
    uses = [fact_anchor(plan.slots[name].fact) for name in facts_in(*parts)]
    uses += [f"parameter-{name}" for name in parameters]
    uses += [f"calculator-{part.calculator}" for part in parts if isinstance(part, Call)]
    return tuple(dict.fromkeys(uses))


def entries_of(plan: Plan) -> dict[str, Entry]:
    """In the order of their files, with those that a pack replaces."""
    rules = plan.rules
    written = [*rules.rules.values(), *rules.replaced.values()]
    naming = [rule for rule in written if rule.overrides or rule.replaces]
    # A table that a file repeats with `for_each` has the same lines each time.
    starts = {rule.group: rule.location.line or 0 for rule in sorted(written, key=lambda r: -(r.location.line or 0))}

    def place(rule: Rule) -> tuple[str, int, str, int, int]:
        line = rule.location.line or 0
        return (
            rule.location.file.removesuffix(".yaml"),
            starts[rule.group] if rule.group else line,
            rule.group,
            rule.rank or 0,
            line,
        )

    entries = {}
    for group, rows in groupby(sorted(written, key=place), lambda rule: rule.group):
        for row, rule in enumerate(rows, 1):
            # The loader checks no rule that is replaced, so one that its own pack replaces may not be readable.
            if rule.own and rule.id in rules.replaced:
                continue
            slots = [] if rule.note else [plan.slots[name] for name, _ in branches_by_rule(plan).get(rule, ())]
            entries[rule.id] = Entry(
                rule=rule,
                text=stated(plan, rule),
                row=row if group else 0,
                uses=_uses(plan, rule),
                concludes=frozenset(slot.part_of or slot.name for slot in slots if not slot.fact.bans_of),
                feeds=tuple(dict.fromkeys(slot.fact for slot in slots)),
                displaced_by=tuple(other for other in naming if rule.is_named((*other.overrides, *other.replaces))),
                is_replaced=rule.id in rules.replaced,
            )
    return entries


def blocks_of(entries: Iterable[Entry]) -> list[Block]:
    return [
        tuple(rows) for _, rows in groupby(entries, lambda entry: (entry.rule.group or entry.rule.id, not entry.row))
    ]
