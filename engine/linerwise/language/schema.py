"""The shape of a rule or knowledge file. Any file may hold any of the parts."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, field_validator

from linerwise.units.measure import Direction, Style

RULE_FORMAT = 1
# The type, and the name of its measure.
DATE = "date"

Basis = Literal["stated", "inferred", "assumed"]
NoteKind = Literal[
    "blocker", "condition", "warning", "consideration", "advice", "not_checked", "specification", "refusal"
]
Specified = Literal[
    "material", "additive", "thickness", "lifts", "compaction", "moisture", "tests", "cover", "quantities"
]
FactType = Literal["number", "choice", "yes_no", "date", "several", "list", "curve"]
Stage = Literal["screen", "design", "extra", "worked_out"]
Effort = Literal["desk", "field", "laboratory"]


def _name(text: str) -> str:
    parts = text.split(".")
    if len(text) > 120 or not all(part.isascii() and part.replace("-", "_").isidentifier() for part in parts):
        raise ValueError("should be a name: words of letters, digits and underscores, joined by dots.")
    return text


def _choices(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return dict(zip(value, value, strict=True))
    return value


Name = Annotated[str, AfterValidator(_name)]
Texts = Annotated[list[str], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Cited(Entry):
    cites: Texts = Field(min_length=1)
    basis: Basis = "stated"


class SourcePart(Entry):
    """A section, table, equation or example. `find` is its heading in the text, where that differs."""

    title: str
    find: str = ""
    no_rule: str = ""


class Source(Entry):
    title: str
    short: str
    publisher: str = ""
    copy_date: str = Field(alias="copy")
    caveat: str = ""
    file: str = ""
    sections: dict[str, Annotated[SourcePart, BeforeValidator(lambda v: {"title": v} if isinstance(v, str) else v)]]


class MeasureEntry(Entry):
    noun: str
    us: str
    si: str
    example: str
    style: Style = "plain"
    apart: bool = False
    figures: int = Field(3, ge=2, le=6)
    si_step: float = Field(0, ge=0, le=1e6)
    round: Direction = "nearest"
    round_limits: Direction = "nearest"
    worked_as: str = ""


class Section(Entry):
    """A part of the site file. A list has members; a gate is the yes/no input for 'is there one?'."""

    title: str
    label: str = ""
    is_list: bool = Field(False, alias="list")
    least: int = Field(0, ge=0, le=1)
    most: int = Field(100, ge=1, le=100)
    first: str = ""
    first_label: str = ""
    gate: str = ""
    # For a list: asked before each further member.
    question: str = ""
    help: str = ""
    cites: Texts = []
    order: float = 1000


class Checklist(Entry):
    label: str
    question: str
    help: str
    how: str = ""
    items: dict[str, str] = Field(min_length=2)
    cites: Texts = Field(min_length=1)


class Topic(Entry):
    """`brief` puts its figures in the short text answer too. `standalone` can be assessed with no screening."""

    brief: bool = False
    standalone: bool = False
    title: str
    order: float = 1000
    intro: str = ""


class Option(Cited):
    """`action` is the finding for one site. `build` stands in for it where a fact that it prints is not known.

    Reports name the source of each of its `limits`."""

    label: str
    rung: int
    verdict: str
    build: str
    action: str = ""
    held_to: dict[str, str] = {}
    figures: Texts = []
    limits: Texts = []


class FactEntry(Entry):
    """`likely` is the fact that stands in for it in an estimate. `read_by` says what reads it, if no rule does."""

    label: str
    read_by: str = ""
    likely: str = ""
    subjects: Texts = Field([], alias="for")
    topic: str = ""
    type: FactType = "number"
    measure: str = ""
    x_measure: str = ""
    choices: Annotated[dict[str, str], BeforeValidator(_choices)] = {}
    domain: str = ""
    optional: bool = False
    round: Direction | None = None


class InputEntry(FactEntry):
    """`columns` are headings that mean it, and `related` words in a heading that may. With `if_estimated`,
    an estimate is refused in those words. `left_out` says what no answer means for an optional input.

    `key` is where it is written, if not under its name. Left out, it takes the value of the fact `narrowed_by`.
    Of `several` answers, the range counts, or one end; `worked_from` is the fact to take in place of each.
    An input that is no `lever` is never offered as a way to pass."""

    question: str
    help: str
    how: str = ""
    example: str = ""
    default: str = ""
    default_note: str = ""
    key: str = ""
    narrowed_by: str = ""
    several: Literal["range", "highest", "lowest"] = "range"
    worked_from: str = ""
    if_unreadable: Literal["refuse", "skip"] = "refuse"
    left_out: Literal["awaited", "untested"] | None = None
    also: dict[str, str] = {}
    columns: Texts = []
    related: Texts = []
    if_estimated: str = ""
    stage: Stage = "extra"
    effort: Effort = "desk"
    lever: bool = True
    order: float = 1000
    cites: Texts = Field(min_length=1)


class Combination(Cited):
    """Where packs stack, a number `takes` the least or the greatest of their values, and a yes/no fact yes or no."""

    takes: Literal["least", "greatest", "yes", "no"]
    says: str


class DerivedEntry(FactEntry):
    """`undecided` is the choice by which the fact itself says that an answer is missing.

    With `bans_of`, it takes a copy of each pack's rule that denies that other fact, or leaves it unknown."""

    bans_of: str = ""
    combines: Combination | None = None
    prevails: str = ""
    undecided: str = ""
    reason: bool = False
    figure: bool = False


class ParameterEntry(Cited):
    label: str
    value: str
    measure: str
    printed: str = ""
    round: Direction | None = None
    overrides: bool = False


class Conditional(Cited):
    says: str
    subjects: Texts = Field([], alias="for")
    topic: str = ""
    when: Texts = []


class RuleEntry(Conditional):
    """`here` is a clause that says what the rule found at one site, where it surely applies."""

    id: Name
    here: str = ""
    then: dict[str, str] = Field(min_length=1)
    otherwise: bool = False
    overrides: Texts = []
    replaces: Texts = []
    ask: Texts = []


class NoteEntry(Conditional):
    """`if_open` moves a note that only may apply, and `says_if_open` rewords it. `shown_anyway` keeps a blocker of
    an option that is not chosen, as a condition. `brief` puts advice in the short text answer.

    A `cross_check` warns that two answers disagree, and so has nothing to say when one is left out.
    `specifies` puts it in that part of the specification. With `bears_on`, it stands on a report's first page only
    where one of those options is built. An `urgent` one comes first there."""

    id: Name
    if_open: Literal["not_checked"] | None = None
    says_if_open: str = ""
    shown_anyway: bool = False
    brief: bool = False
    urgent: bool = False
    cross_check: bool = False
    kind: NoteKind
    specifies: Specified | None = None
    bears_on: Texts | None = None
    option: str = ""
    key: str = ""
    evidence: bool = False
    replaces: Texts = []
    ask: Texts = []


class QuantityEntry(Conditional):
    label: str
    measure: str
    value: str = Field(alias="is")
    round: Direction | None = None
    figure: bool = False


class Row(Entry):
    cells: list[str]
    id: Name | None = None
    says: str = ""
    here: str = ""
    ask: Texts = []
    cites: Texts = []
    basis: Basis | None = None


class TableEntry(Conditional):
    """With `first`, the first row that fits decides."""

    id: Name
    first: bool = False
    given: Texts = Field(min_length=1)
    gives: Texts = Field(min_length=1)
    rows: list[Annotated[Row, BeforeValidator(lambda v: {"cells": v} if isinstance(v, list) else v)]]
    overrides: Texts = []
    replaces: Texts = []
    ask: Texts = []


class CalculatorEntry(Cited):
    """`constants` are arguments with a parameter for a default; those in `together` are given all or none."""

    says: str
    valid_when: Texts = []
    outside: str = ""
    constants: dict[str, str] = {}
    together: Texts = []


class Erratum(Entry):
    printed: str
    right: str
    cites: Texts = Field(min_length=1)
    touches: Texts = []


class Invariant(Cited):
    """Wherever every `when` holds, every `always` holds."""

    id: Name
    says: str
    subjects: Texts = Field([], alias="for")
    when: Texts = []
    always: Texts = Field(min_length=1)


class WordList(Cited):
    """What words in a record mean. `gives` holds answers as a site file would; `role` says how they combine.

    With `after`, it counts only where one of those words comes first. `codes` are patterns, with ? and *.
    `if_assumed` holds answers on the site that count only against those assumed of a whole area."""

    says: str
    role: Literal["material", "feature", "minor", "negation", "seam", "water", "absence", "class", "unread"]
    words: Texts = []
    after: Texts = []
    even_if_minor: bool = False
    codes: Texts = []
    gives: dict[str, str] = {}
    if_assumed: dict[str, str] = {}


class Pack(Entry):
    """`builds_on` names shipped packs that are in force wherever this one is."""

    title: str
    source: str
    copy_date: str = Field(alias="copy")
    builds_on: Texts = []
    encodes: Texts = []
    leaves_out: Texts = []


class RuleFile(Entry):
    format: int
    topic: str = ""
    for_each: list[dict[str, str]] = []
    applies_when: Texts = []
    pack: Pack | None = None
    sources: dict[str, Source] = {}
    measures: dict[Name, MeasureEntry] = {}
    sections: dict[Name, Section] = {}
    checklists: dict[Name, Checklist] = {}
    topics: dict[Name, Topic] = {}
    options: dict[Name, Option] = {}
    inputs: dict[Name, InputEntry] = {}
    facts: dict[Name, DerivedEntry] = {}
    parameters: dict[Name, ParameterEntry] = {}
    calculators: dict[Name, CalculatorEntry] = {}
    errata: dict[Name, Erratum] = {}
    words: dict[Name, WordList] = {}
    quantities: dict[Name, QuantityEntry] = {}
    tables: list[TableEntry] = []
    rules: list[RuleEntry] = []
    notes: list[NoteEntry] = []
    invariants: list[Invariant] = []

    @field_validator("format")
    @classmethod
    def _known_format(cls, version: int) -> int:
        if version != RULE_FORMAT:
            raise ValueError(f"this release reads format {RULE_FORMAT}. Upgrade Linerwise for a later one.")
        return version
