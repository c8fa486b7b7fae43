"""What a column of a table of borings holds, by the names in knowledge/headings/logs.yaml."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from itertools import zip_longest
from typing import Any, NamedTuple

from linerwise.batch.headers import LONGEST_HEADING, MOST_COLUMNS, Mapped, Meaning, Vocabulary, is_unit, words_of
from linerwise.batch.sources.text_rows import NUMERIC
from linerwise.errors import RuleError, Unreadable
from linerwise.files import shipped
from linerwise.files.document import read_document
from linerwise.intake.boring import LAYERS, ROCK_DEPTH, SOIL, WATER_DEPTH
from linerwise.units.measure import Measure
from linerwise.units.numerals import tidy
from linerwise.units.reading import unit_factor

OF_A_SOIL, OF_THE_SITE = "soil", "site"
DEPTHS = ("top", "base", "depth", "thickness", "sample_top", "sample_base")
LENGTHS = (*DEPTHS, "water", "water_seen", "rock", "elevation")

_SYMBOL, _MOST_WORDS, _LAST = f"{SOIL}.uscs", 6, 1000
_BRACKETED = re.compile(r"(.*?)\s*[(\[](.*)[)\]]")


@cache
def known_names() -> dict[str, Any]:
    names: dict[str, Any] = read_document(shipped.HEADINGS / "logs.yaml", RuleError).data
    return names


def plain(text: str) -> str:
    return words_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text))


def mentions(text: str, words: Sequence[str]) -> bool:
    spaced = f" {plain(text)} "
    return any(f" {word} " in spaced for word in words)


def unit_of(text: str, measure: Measure) -> str | None:
    """The unit that a text names, if it is one of this measure."""
    unit = re.sub(rf"[ _]*(?:{'|'.join(known_names()['below_ground'])})$", "", tidy(text)).removeprefix("in ")
    with suppress(Unreadable):
        return unit if unit and unit_factor(unit, measure, text) else None
    return None


class Heading(NamedTuple):
    """Of two with one `role`, the lower `rank` counts. An input has its `key`."""

    header: str
    role: str
    rank: int = 0
    unit: str = ""
    key: Mapped | None = None


class LogHeadings:
    """`meanings` has, for some headings, the known one to read each as."""

    remedy = "Head the columns like 'Boring', 'From (ft)', 'To (ft)' and 'Description'."

    def __init__(self, vocabulary: Vocabulary, meanings: Mapping[str, str] | None = None) -> None:
        self._meanings = meanings or {}
        self.vocabulary, self.length = vocabulary, vocabulary.rules.measures["length"]
        roles, soils = known_names()["roles"], known_names()["soils"]
        self._roles = {n.replace(" ", ""): (role, rank) for role in roles for rank, n in enumerate(roles[role])}
        self._with_a_unit = {n.replace(" ", ""): role for role, ns in known_names()["with_a_unit"].items() for n in ns}
        self.read = lru_cache(maxsize=4096)(self._read)
        self._soils = {name.replace(" ", ""): key for key, names in soils.items() for name in names}

    def _splits(self, text: str) -> Iterator[tuple[str, str]]:
        """Each way to take it as a name and a unit."""
        yield text, ""
        if parts := _BRACKETED.fullmatch(text):
            yield parts[1], parts[2].strip()
        for gap in re.finditer(r"[\s_,]+|(?<=[a-z])(?=[A-Z])", text):
            yield text[: gap.start()], text[gap.end() :]

    def _read(self, header: str) -> Heading | None:
        if (meant := self._meanings.get(header.strip())) is None:
            return self._by_its_words(header)
        # It keeps a unit that it names, and outranks any other column of its kind.
        aside = f" ({parts[2]})" if (parts := _BRACKETED.fullmatch(header.strip())) else ""
        plainly, with_unit = self._by_its_words(meant), self._by_its_words(meant + aside)
        found = with_unit if plainly and with_unit and with_unit.role == plainly.role else plainly
        return found and found._replace(header=header, rank=-1, key=found.key and found.key._replace(header=header))

    def _by_its_words(self, header: str) -> Heading | None:
        text = header.strip()
        if not any(map(str.isalpha, text.replace("#", "no"))) or len(text) > LONGEST_HEADING:
            return None
        aside = parts[2].strip() if (parts := _BRACKETED.fullmatch(text)) else ""
        if aside and (inner := self._input(header, aside)) and inner.key and inner.key.meaning.key == _SYMBOL:
            return inner
        named = (self._named(header, name, rest, rest == aside) for name, rest in self._splits(text))
        found = next(filter(None, named), None) or self._input(header, text) or self._input(header, f"{SOIL}.{text}")
        return found or self._mentioned(header, aside)

    def _named(self, header: str, name: str, rest: str, is_bracketed: bool) -> Heading | None:
        joined = plain(name).replace(" ", "")
        role, rank = self._roles.get(joined) or (self._with_a_unit.get(joined, ""), _LAST)
        if role == "elevation":
            rest = re.sub(rf"(?i)[ _]*(?:{'|'.join(known_names()['above_datum'])})$", "", rest)
        unit = unit_of(rest, self.length) if role in LENGTHS else None
        says_no_more = mentions(rest, known_names()["below_ground"]) if role in LENGTHS else is_bracketed
        if role and (unit or (joined in self._roles and (not rest or says_no_more))):
            return Heading(header, role, rank, unit or "")
        key = self._soils.get(joined)
        return self._input(header, f"{SOIL}.{key}{header.strip().removeprefix(name)}") if key else None

    def _mentioned(self, header: str, aside: str) -> Heading | None:
        """By some of its words. A sentence is no heading."""
        names = known_names()
        if len(plain(header).split()) > _MOST_WORDS:
            return None
        if unit_of(aside, self.vocabulary.rules.measures["permeability"]):
            key = "permeability" if mentions(header, names["permeability"]) else "rough_permeability"
            return self._input(header, f"{SOIL}.{key} ({aside})")
        spelt = header.replace("#", " no ")
        role = next((role for role, *lists in names["mentioned"] if all(mentions(spelt, each) for each in lists)), None)
        if role is None or role not in names["roles"]:
            return self._input(header, f"{SOIL}.{role}") if role else None
        return Heading(header, role, _LAST, (role in LENGTHS and unit_of(aside, self.length)) or "")

    def _input(self, header: str, text: str) -> Heading | None:
        """Any key of a soil, or an answer on the site that can change a verdict."""
        mapped = self.vocabulary.read(text)
        if mapped is None or not (role := self.role_of(mapped.meaning.key)):
            return None
        return Heading(header, role, 0, mapped.unit, mapped._replace(header=header))

    def as_symbols(self, header: str) -> Heading:
        return Heading(header, OF_A_SOIL, _LAST, "", Mapped(header, Meaning(_SYMBOL, self.vocabulary.facts[_SYMBOL])))

    def role_of(self, key: str) -> str:
        fact = self.vocabulary.facts.get(key)
        if (
            fact is None
            or fact.question is None
            or fact.member_of
            or key in (ROCK_DEPTH, WATER_DEPTH, f"{SOIL}.thickness")
        ):
            return ""
        if key.startswith(f"{LAYERS}."):
            return OF_A_SOIL
        is_plain = not self.vocabulary.plan.by_key[key].gate and key not in self.vocabulary.rules.sections
        return OF_THE_SITE if is_plain and fact.question.stage == "screen" else ""

    def knows(self, header: str) -> bool:
        return self.read(header) is not None

    def with_units(self, headers: Sequence[str], below: Sequence[str]) -> list[str] | None:
        folded, found = list(headers), False
        for place, (header, cell) in enumerate(zip(headers[:MOST_COLUMNS], below, strict=False)):
            heading, unit = self.read(header), cell.strip().strip("()[]-")
            fact = heading.key.meaning.fact if heading and heading.key else None
            if heading and unit and (heading.role in LENGTHS or (fact and fact.measure)):
                if unit[0].isdigit() or not (is_unit(unit) or unit_of(unit, self.length)):
                    return None
                folded[place], found = header if heading.unit else f"{header} ({unit})", True
        return folded if found else None

    def in_two_rows(self, upper: Sequence[str], lower: Sequence[str]) -> list[str] | None:
        """Headings that stand under a shared one take its unit, as From and To under 'Depth (ft)'."""
        if any(re.search(NUMERIC, cell) for cell in lower) or not all(
            any(map(self.knows, row)) for row in (upper, lower)
        ):
            return None
        joined, unit = [], ""
        for above, below in zip_longest(upper[:MOST_COLUMNS], lower[:MOST_COLUMNS], fillvalue=""):
            parts = _BRACKETED.fullmatch(above.strip())
            unit = (parts[2] if parts else "") if above.strip() else unit
            heading = self.read(below)
            if heading and unit and not heading.unit and self.knows(both := f"{below.strip()} ({unit})"):
                joined.append(both)
            else:
                joined.append(below if heading else f"{above} {below}".strip() if above != below else above)
        return (
            joined if sum(map(self.knows, joined)) >= max(sum(map(self.knows, row)) for row in (upper, lower)) else None
        )

    def look_like_a_log(self, headers: Sequence[str]) -> bool:
        roles = {heading.role for heading in map(self.read, headers) if heading}
        return (
            {"top", "base"} <= roles
            or "sample_top" in roles
            or ("depth" in roles and bool(roles & {"hole", "sample", "base"}))
        )
