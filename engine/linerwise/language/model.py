"""A loaded rule set: its facts, parameters and rules, as written, before any site gives it a shape."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from linerwise.calculators.declare import Formula
from linerwise.errors import Location
from linerwise.language import schema
from linerwise.language.expressions import Node, facts_in
from linerwise.units.measure import Direction, Measure

NO, YES = "no", "yes"
UNKNOWN, AWAITED = "unknown", "awaited"
THIS = "this"
OVER_MEMBERS = re.compile(r"(.+?)\.(each|above|below|down_to)\.")
NOTE = "note."
# In a ragged plan, the input of each member of a list that says whether a site has it.
EXISTS = "exists?"
# The fact that a screening is for, and the verdict that makes an option a candidate.
GOAL = "recommendation"
SUITABLE = "suitable"
# The one key of a site that chooses rules instead of feeding them.
JURISDICTION = "jurisdiction"
# The parameters that reports and intake read directly.
CLOSE_CALL, SAMPLE_REACH = "close_call", "sample_reach"
# A fact or parameter, printed in a rule's sentence.
PLACEHOLDER = re.compile(r"\{([\w.]+)\}")


class Clause(NamedTuple):
    """A parsed expression with its text and place."""

    node: Node
    text: str
    location: Location


@dataclass(frozen=True, eq=False)
class Fact:
    """A declaration. With `subjects`, the name starts with 'this.' and stands for one fact for each.

    `own` marks one from the user's pack."""

    name: str
    label: str
    type: schema.FactType
    subjects: tuple[str, ...]
    measure: Measure | None
    choices: Mapping[str, str]
    low: float
    high: float
    optional: bool
    topic: str
    location: Location
    question: schema.InputEntry | None = None
    x_measure: Measure | None = None
    member_of: str = ""
    prevails: str = ""
    undecided: str = ""
    likely: str = ""
    read_by: str = ""
    bans_of: str = ""
    reason: bool = False
    figure: bool = False
    round: Direction | None = None
    own: bool = False
    pack: str = ""
    combines: schema.Combination | None = None

    @property
    def is_awaited(self) -> bool:
        """Whether leaving this input out means 'not known yet', and not 'untested' or its default."""
        question = self.question
        if question is None or not self.optional or question.default or self.type in ("list", "curve"):
            return False
        return question.left_out == AWAITED or not (question.left_out or question.default_note)

    @property
    def stand_ins(self) -> list[str]:
        """The facts that may take its place, as written."""
        asked = (self.question.narrowed_by, self.question.worked_from) if self.question else ()
        return [name for name in (self.likely, self.bans_of, *asked) if name]

    @property
    def is_worked_out(self) -> bool:
        """Whether it is an input that intake fills from the records, and that nobody is asked."""
        return self.question is not None and self.question.stage == "worked_out"

    @property
    def may_be_none(self) -> bool:
        """Whether the answer can be that there is no such thing."""
        return self.optional and not (self.question and self.question.left_out == AWAITED)


@dataclass(frozen=True, eq=False)
class Parameter:
    name: str
    label: str
    value: float
    text: str
    printed: str
    measure: Measure
    cites: tuple[str, ...]
    basis: schema.Basis
    location: Location
    round: Direction | None = None
    overrides: bool = False
    overridden: "Parameter | None" = None
    pack: str = ""


@dataclass(frozen=True, eq=False)
class Rule:
    """A when/then rule. Table rows, quantities and notes all become one; `group` is a row's table.

    `rank` is a row's place where the first that fits decides. `own` marks a rule from the user's pack."""

    id: str
    says: str
    subjects: tuple[str, ...]
    when: tuple[Clause, ...]
    then: Mapping[str, Clause]
    cites: tuple[str, ...]
    basis: schema.Basis
    topic: str
    location: Location
    pack: str = ""
    group: str = ""
    here: str = ""
    otherwise: bool = False
    overrides: tuple[str, ...] = ()
    replaces: tuple[str, ...] = ()
    ask: tuple[Clause, ...] = ()
    note: schema.NoteEntry | None = None
    rank: int | None = None
    is_quantity: bool = False
    own: bool = False

    @property
    def mentions(self) -> list[str]:
        """The facts and parameters that its sentences print."""
        return PLACEHOLDER.findall(self.says + self.here + (self.note.says_if_open if self.note else ""))

    def is_named(self, names: Collection[str]) -> bool:
        """By its own id, or by its table's."""
        return self.id in names or self.group in names

    @property
    def reads_a_list(self) -> bool:
        """Whether it reads several members at once."""
        return any(map(OVER_MEMBERS.match, facts_in(*(each.node for each in (*self.when, *self.then.values())))))


@dataclass(frozen=True, eq=False)
class Calculator:
    formula: Formula
    says: str
    valid_when: tuple[Clause, ...]
    outside: str
    constants: Mapping[str, str]
    together: tuple[str, ...]
    cites: tuple[str, ...]
    basis: schema.Basis
    location: Location


@dataclass(frozen=True, eq=False)
class Invariant:
    id: str
    says: str
    subjects: tuple[str, ...]
    when: tuple[Clause, ...]
    always: tuple[Clause, ...]
    cites: tuple[str, ...]
    location: Location
    own: bool = False


class PackInForce(NamedTuple):
    """`about` is its `pack:` section, if it has one. `words` are the shipped word lists that its own displace."""

    name: str
    about: schema.Pack | None
    own: bool = False
    words: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return self.about.title if self.about else self.name

    @property
    def key(self) -> str:
        """Its part in a fact's name. That of the user's pack does not hang on what its folder is called."""
        return "own" if self.own else self.name


@dataclass(frozen=True, eq=False)
class RuleSet:
    """`in_force` has every pack, the user's last, and `packs` only those that describe themselves.

    A pack's rule on a fact in `widened` holds for every member of a list, though it names only the first."""

    sources: Mapping[str, schema.Source]
    measures: Mapping[str, Measure]
    sections: Mapping[str, schema.Section]
    checklists: Mapping[str, schema.Checklist]
    topics: Mapping[str, schema.Topic]
    options: Mapping[str, schema.Option]
    errata: Mapping[str, schema.Erratum]
    packs: Mapping[str, schema.Pack]
    facts: tuple[Fact, ...]
    parameters: Mapping[str, Parameter]
    calculators: Mapping[str, Calculator]
    rules: Mapping[str, Rule]
    replaced: Mapping[str, Rule]
    invariants: Mapping[str, Invariant]
    fingerprint: str
    words: Mapping[str, schema.WordList]
    widened: frozenset[str] = frozenset()
    in_force: tuple[PackInForce, ...] = ()

    def citation(self, key: str) -> str:
        """'10D/summary' as a reader would cite it."""
        source, _, part = key.partition("/")
        return f"{self.sources[source].short}, {self.sources[source].sections[part].title}"
