"""Which site key a column's heading means, and in what unit."""

import re
from collections import defaultdict
from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache, cached_property
from typing import NamedTuple

from linerwise.errors import Location, Problem, RuleError, SiteError, Unreadable, shorten
from linerwise.files import shipped
from linerwise.files.document import read_document
from linerwise.language.grounding import even_shape, plan_for
from linerwise.language.jurisdictions import SEPARATOR, jurisdictions
from linerwise.language.loader import load_rules
from linerwise.language.model import JURISDICTION, Fact, RuleSet
from linerwise.units.numerals import tidy
from linerwise.units.reading import read_quantity
from linerwise.units.registry import read_unit

NAME = "name"
LONGEST_HEADING = 200
MOST_COLUMNS = 2_000

_PLAIN_KEYS = {JURISDICTION: JURISDICTION} | dict.fromkeys(
    [NAME, "site", "site name", "site id", "boring", "borehole"], NAME
)
_BRACKETED = re.compile(r"(.*?)\s*[(\[](.*)[)\]]")
_NO_UNIT = re.compile(r"-?|y(?:es)?/no?|dimensionless")
_RATIO = re.compile(r"[hxz] ?: ?(?:v|1)|[hxz]?h ?: ?1v")
_LIKE_A_KEY = 0.85
_TOO_SHORT_TO_TELL = 3


class Meaning(NamedTuple):
    """`member` is the list that the key lies in, and its place there. `exact` is the key spelt out."""

    key: str
    fact: Fact | None = None
    member: tuple[str, int] | None = None
    exact: bool = False


class Mapped(NamedTuple):
    header: str
    meaning: Meaning
    unit: str = ""

    @property
    def is_skippable(self) -> bool:
        """Whether what cannot be read is passed over: the heading is a common one, and may mean something else."""
        question = self.meaning.fact.question if self.meaning.fact else None
        return (
            question is not None
            and question.if_unreadable == "skip"
            and not ("." in self.header and self.meaning.exact)
        )


class Mapping(NamedTuple):
    """`passed` holds each other heading, with the key that it may hold, if any. Such a key is never assumed."""

    columns: dict[str, Mapped]
    passed: dict[str, str]


def words_of(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", tidy(text))).removeprefix("percent ")


@cache
def _last_resorts() -> dict[str, str]:
    keys: dict[str, str] = read_document(shipped.HEADINGS / "sites.yaml", RuleError).data
    return keys


class Vocabulary:
    """Every name that the rule set's inputs go by. A list's inputs are held once, as its first member's."""

    remedy = "Head the columns with site keys, such as 'pond.liquid_depth (ft)' and 'layers.0.fines'."

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self.plan = plan_for(rules, even_shape(rules, 1))
        self.facts = {slot.key: slot.fact for slot in self.plan.inputs.values()}
        self._exact = {words_of(key): key for key in self.facts}
        self._common = self._common_names()

    def _common_names(self) -> dict[str, str]:
        found: dict[str, set[str]] = defaultdict(set)
        aliases = {member: alias for alias, member in self.plan.names.aliases.items()}
        for slot in self.plan.inputs.values():
            question = slot.fact.question
            assert question is not None
            section = slot.subject or slot.key.rpartition(".")[0]
            names = [slot.key.removeprefix(f"{section}."), *question.columns]
            names += [] if slot.subject or slot.fact.member_of else [slot.label]
            prefixes = [section, aliases.get(section, section)]
            # A bare name means the commonest thing: the basic screen, and the first of a list.
            if (question.stage not in ("extra", "worked_out") or question.columns) and (
                not slot.subject or section in aliases
            ):
                prefixes.append("")
            for name in (f"{prefix} {name}" for prefix in prefixes for name in names):
                found[words_of(name)].add(slot.key)
        # A name stays with a pack's input if a shipped one comes to share it.
        found = {name: {key for key in keys if self.facts[key].own} or keys for name, keys in found.items()}
        return {name: keys.pop() for name, keys in found.items() if len(keys) == 1}

    def meaning(self, name: str) -> Meaning | None:
        words = words_of(name)
        if words in _PLAIN_KEYS:
            return Meaning(_PLAIN_KEYS[words], exact=words == _PLAIN_KEYS[words])
        words, member = self._as_first_member(words)
        key = self._exact.get(words) or self._common.get(words) or _last_resorts().get(words)
        if key is None:
            return None
        fact, section = self.facts[key], key.partition(".0.")[0]
        if section == key:
            return Meaning(key, fact, None, words in self._exact)
        return Meaning(key.replace(".0.", f".{member}.", 1), fact, (section, member), words in self._exact)

    def _as_first_member(self, words: str) -> tuple[str, int]:
        """A key counts members from 0, and a label such as 'layer 2' from 1."""
        for name, section in self.rules.sections.items():
            for stem, first in ((name, 0), (section.label.partition("{n}")[0], 1)) if section.is_list else ():
                found = re.fullmatch(rf"{words_of(stem)} ?([0-9]{{1,6}}) (.+)", words)
                if found and int(found[1]) >= first:
                    return f"{words_of(name)} 0 {found[2]}", int(found[1]) - first
        return words, 0

    def read(self, header: str) -> Mapped | None:
        """The unit may stand in brackets, or simply last: 'liquid_depth_ft'."""
        text = header.strip()
        if len(text) > LONGEST_HEADING:
            return None
        if (parts := _BRACKETED.fullmatch(text)) and (meaning := self.meaning(parts[1])):
            if meaning.fact and meaning.fact.type == "yes_no" and _is_a_measure(parts[2]):
                return None
            return Mapped(header, meaning, "" if self._says_no_more(parts[2], meaning) else parts[2].strip())
        if meaning := self.meaning(text):
            return Mapped(header, meaning)
        for gap in re.finditer(r"[\s_,]+", text):
            unit = text[gap.end() :].replace("_", " ").removeprefix("in ")
            if (
                is_unit(unit)
                and (meaning := self.meaning(text[: gap.start()]))
                and meaning.fact
                and meaning.fact.measure
            ):
                # 'cm_s' has lost its slash.
                return Mapped(header, meaning, unit if re.search("/|per |-1", unit) else unit.replace(" ", "/"))
        return None

    def _says_no_more(self, remark: str, meaning: Meaning) -> bool:
        measure = meaning.fact.measure if meaning.fact else None
        if not measure or measure.is_date or _NO_UNIT.fullmatch(tidy(remark)):
            return True
        other = self.meaning(remark)
        return other is not None and other.fact is meaning.fact

    def knows(self, header: str) -> bool:
        return bool(header) and (found := self.read(header)) is not None and found.meaning.fact is not None

    def with_units(self, headers: Sequence[str], below: Sequence[str]) -> list[str] | None:
        """The headings with the row below folded in, if that row holds units where a site would hold numbers."""
        folded, found = list(headers), False
        for place, (header, cell) in enumerate(zip(headers[:MOST_COLUMNS], below, strict=False)):
            column, unit = self.read(header), cell.strip().strip("()[]")
            if column and column.meaning.fact and column.meaning.fact.measure and not _NO_UNIT.fullmatch(unit):
                if unit[0].isdigit() or not (is_unit(unit) or _RATIO.fullmatch(tidy(unit))):
                    return None
                folded[place], found = header if column.unit else f"{header} ({unit})", True
        return folded if found else None

    def in_two_rows(self, upper: Sequence[str], lower: Sequence[str]) -> list[str] | None:
        """A row above a site's headings may change their meaning, as 'Borrow' does, so none is joined."""
        return None

    def resembles(self, header: str) -> str:
        parts = _BRACKETED.fullmatch(header.strip())
        words, member = self._as_first_member(words_of(shorten(parts[1] if parts else header)))
        known = self._common | self._exact
        close = get_close_matches(words, known, n=1, cutoff=_LIKE_A_KEY)
        return known[close[0]].replace(".0.", f".{member}.", 1) if close else ""

    def may_hold(self, header: str) -> list[str]:
        """The keys of the basic screen, or of a pack's checks, that a heading mentions among other words."""
        words, member = self._as_first_member(words_of(shorten(header)))
        names = [*self._common.items()]
        names += [
            (words_of(word), key) for key, fact in self.facts.items() if fact.question for word in fact.question.related
        ]
        found = (key for name, key in names if len(name) > _TOO_SHORT_TO_TELL and f" {name} " in f" {words} ")
        return [key.replace(".0.", f".{member}.", 1) for key in found if key in self._weighty]

    @cached_property
    def _weighty(self) -> set[str]:
        return {
            slot.key
            for name, slot in self.plan.inputs.items()
            if (slot.fact.question and slot.fact.question.stage == "screen")
            or (slot.fact.read_by and name in self.plan.read)
        }

    def is_in_a_section(self, header: str) -> bool:
        """Whether a heading is written as a site key, and is not a derived fact."""
        section, dot, _ = header.strip().lower().partition(".")
        return bool(dot) and section in self.rules.sections and not self.is_derived(header)

    def is_derived(self, header: str) -> bool:
        name = re.sub(r"\.(?:low|high)$", "", header.partition("(")[0].strip().lower())
        return "." in name and self.plan.names.resolve(name) in self.plan.steps


def is_unit(text: str) -> bool:
    try:
        read_unit(tidy(text))
    except Unreadable:
        return False
    return bool(text)


def _is_a_measure(remark: str) -> bool:
    """'Organic (%)' and 'Fill (ft)' hold amounts, not the yes or no of those keys."""
    return is_unit(remark.strip()) and not _NO_UNIT.fullmatch(tidy(remark))


def _checked(column: Mapped, vocabulary: Vocabulary) -> Mapped:
    fact, member = column.meaning.fact, column.meaning.member
    if member and member[1] >= (most := vocabulary.rules.sections[member[0]].most):
        raise Unreadable(f"is past the limit of {most} {member[0]}. They count from 0.")
    if not (column.unit and fact and fact.measure):
        return column
    unit = ": 1" if fact.measure.style == "slope" and _RATIO.fullmatch(tidy(column.unit)) else column.unit
    try:
        read_quantity(f"2 {unit}", fact.measure)
    except Unreadable:
        remedy = f"Use one as in '{fact.measure.example}', or rename the column if it is not {column.meaning.key}."
        raise Unreadable(f"'{shorten(column.unit)}' is not a unit of {fact.measure.noun}. {remedy}") from None
    return column._replace(unit=unit)


@cache
def _of_every_pack() -> Vocabulary:
    return Vocabulary(load_rules(SEPARATOR.join(jurisdictions())))


def _as_a_packs_input(header: str) -> Mapped | None:
    column = _of_every_pack().read(header)
    return column if column and column.meaning.fact and column.meaning.fact.pack else None


def map_headers(headers: Sequence[str], vocabulary: Vocabulary, source: str) -> Mapping:
    """A misspelt key is refused: passing it through could drop a limit without a word."""
    mapping, problems = Mapping({}, {}), []
    read = [(header, vocabulary.read(header)) for header in headers]
    if any(column and column.meaning.key == JURISDICTION for _, column in read):
        # A row may name any shipped pack, and so need that pack's own inputs.
        read = [(header, column or _as_a_packs_input(header)) for header, column in read]
    gives_way = {header for header in headers if words_of(header) in _last_resorts()}
    for header, column in sorted(
        read, key=lambda pair: (pair[0] in gives_way, not (pair[1] and pair[1].meaning.exact))
    ):
        try:
            if column is None:
                like = mapping.passed[header] = vocabulary.resembles(header)
                if like and vocabulary.is_in_a_section(header):
                    raise Unreadable(f"is not a site key. Did you mean '{like}'? If not, rename the column.")
            elif (other := mapping.columns.get(column.meaning.key)) is None:
                mapping.columns[column.meaning.key] = _checked(column, vocabulary)
            elif column.meaning.fact is None or header in gives_way:
                mapping.passed[header] = ""
            else:
                raise Unreadable(f"gives {column.meaning.key}, as '{other.header}' does. Rename or remove one.")
        except Unreadable as cause:
            if column and column.is_skippable:
                mapping.passed[header] = column.meaning.key
            else:
                problems.append(Problem(str(cause), f"column '{header.strip()}'", Location(source)))
    if not problems and not any(column.meaning.fact for column in mapping.columns.values()):
        remedy = "Head them like 'pond.liquid_depth (ft)' and 'layers.0.fines'."
        problems.append(Problem(f"has no column that is a site key. {remedy}", location=Location(source)))
    if problems:
        raise SiteError(problems)
    for header, like in mapping.passed.items():
        # A result's own columns, fed back in, name derived facts.
        hints = [] if vocabulary.is_derived(header) else [like, *vocabulary.may_hold(header)]
        mapping.passed[header] = next((key for key in hints if key and key not in mapping.columns), "")
    in_order = sorted(mapping.columns.items(), key=lambda item: headers.index(item[1].header))
    return Mapping(dict(in_order), mapping.passed)


def map_records(headers: Sequence[str], keys: Sequence[str], vocabulary: Vocabulary) -> Mapping:
    """Ground records say which of their columns are inputs."""
    columns = {key: Mapped(key, meaning) for key in (NAME, *keys) if (meaning := vocabulary.meaning(key))}
    return Mapping(columns, {header: "" for header in headers if header not in columns})
