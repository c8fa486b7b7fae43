"""`audit sources`: whether each cited section exists in the texts, and prints each stated number."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from linerwise.audit.source_text import numbers_in, plain, split_sections
from linerwise.audit.subject import Subject
from linerwise.errors import LinerwiseError, Location, Problem, Unreadable
from linerwise.files.text import decode, read_limited
from linerwise.language.expressions import Compare, Node, Number, Span, walk
from linerwise.language.model import Rule, RuleSet
from linerwise.language.schema import Source

MOST_SOURCE_BYTES = 20 * 1024 * 1024


class Stated(NamedTuple):
    name: str
    text: str
    cites: tuple[str, ...]
    where: str


class Remark(NamedTuple):
    name: str
    text: str
    where: str = ""


@dataclass
class SourceAudit:
    sections: int = 0
    numbers: int = 0
    findings: list[Remark] = field(default_factory=list)
    not_checked: list[Remark] = field(default_factory=list)


def _figures(node: Node) -> Iterator[Number]:
    """Numbers that stand as a threshold or a result. Zero, and the whole, are nobody's figure."""
    sides = [
        side
        for part in walk(node)
        if isinstance(part, Compare | Span)
        for side in (getattr(part, name, None) for name in ("left", "right", "low", "high"))
    ]
    for side in (node, *sides):
        if isinstance(side, Number) and side.value and math.isfinite(side.value) and side.text != "100 %":
            yield side


def stated_numbers(rules: RuleSet) -> Iterator[Stated]:
    for parameter in rules.parameters.values():
        if parameter.basis == "stated":
            yield Stated(parameter.name, parameter.printed or parameter.text, parameter.cites, str(parameter.location))
    for rule in rules.rules.values():
        for clause in (*rule.when, *rule.then.values()) if rule.basis == "stated" else ():
            yield from (
                Stated(rule.id, number.text, rule.cites, str(clause.location)) for number in _figures(clause.node)
            )


def _read(folder: Path, name: str) -> str | None:
    """Only a file under the folder is read, whatever path a pack names."""
    wanted = PurePosixPath(name).name
    path = next((path for path in sorted(folder.rglob("*")) if path.name == wanted and path.is_file()), None)
    if path is None:
        return None
    try:
        raw = read_limited(path, MOST_SOURCE_BYTES)
        if len(raw) > MOST_SOURCE_BYTES:
            raise Unreadable(
                "is larger than the limit of 20 MB, and is not audited. Keep only the parts that are cited."
            )
        return decode(raw).text
    except Unreadable as cause:
        raise LinerwiseError(Problem(str(cause), location=Location(str(path)))) from None


def _in_scope(subjects: Sequence[Subject]) -> tuple[dict[str, Source], list[Stated]]:
    """For a user's pack, only the numbers that it adds and the sources that it adds or cites."""
    sources: dict[str, Source] = {}
    numbers: list[Stated] = []
    for each in subjects:
        beneath = Subject.load(each.jurisdiction).rules if each.folder else None
        inherited = set(stated_numbers(beneath)) if beneath else set()
        numbers += [number for number in stated_numbers(each.rules) if number not in inherited]
        citing: list[Stated | Rule] = [*numbers, *filter(each.owns, each.rules.rules.values())]
        cited = {key.partition("/")[0] for item in citing for key in item.cites}
        unread = beneath.sources.keys() - cited if beneath else set()
        sources |= {name: source for name, source in each.rules.sources.items() if name not in unread}
    return sources, list(dict.fromkeys(numbers))


def audit_sources(subjects: Sequence[Subject], folder: Path) -> SourceAudit:
    if not folder.is_dir():
        raise LinerwiseError(
            Problem("is not a folder. Name the one that holds the texts.", location=Location(str(folder)))
        )
    audit, printed = SourceAudit(), dict[str, list[float]]()
    sources, numbers = _in_scope(subjects)
    for name, source in sources.items():
        text = _read(folder, source.file) if source.file else None
        if text is None:
            audit.not_checked += [Remark(f"{name}/{key}", f"no text of {source.short}") for key in source.sections]
            if source.file:
                audit.findings.append(Remark(name, f"the source is not found: there is no {source.file} in {folder}"))
            continue
        found = split_sections(text, source.sections)
        audit.sections += len(found)
        printed |= {f"{name}/{key}": list(numbers_in(section)) for key, section in found.items()}
        for key in (key for key in source.sections if key not in found):
            heading = source.sections[key].find or source.sections[key].title
            audit.findings.append(Remark(f"{name}/{key}", f"'{heading}' is not found in {source.file}"))
    for stated in numbers:
        cited = [number for key in stated.cites for number in printed.get(key, ())]
        value = next(numbers_in(plain(stated.text)), math.nan)
        if any(math.isclose(value, number, rel_tol=1e-9) for number in cited):
            audit.numbers += 1
        elif all(key in printed for key in stated.cites):
            audit.findings.append(
                Remark(stated.name, f"{stated.text} is not in {' or '.join(stated.cites)}", stated.where)
            )
        else:
            audit.not_checked.append(
                Remark(stated.name, f"{stated.text}, from {', '.join(stated.cites)}", stated.where)
            )
    return audit
