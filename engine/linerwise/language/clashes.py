"""Names that two shipped packs both define. Each was written to stand alone, and users' packs know their names."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from linerwise.language.reader import ids_in
from linerwise.language.schema import InputEntry, RuleFile, Source

PackFile = tuple[str, RuleFile]
Beneath = Mapping[str, set[str]]

_SHARED_PARTS = ("sources", "measures", "sections", "checklists", "topics", "errata", "words", "inputs")
# Two inputs that agree in these are one question, however it is worded.
_MEANING = {"subjects", "type", "measure", "x_measure", "choices", "domain", "optional", "default", "left_out", "key"}


def _are_unrelated(first: str, second: str, beneath: Beneath) -> bool:
    return first != second and first not in beneath[second] and second not in beneath[first]


def _meaning(entry: Any) -> Any:
    if isinstance(entry, InputEntry):
        return entry.model_dump(include=_MEANING) | {"choices": list(entry.choices)}, bool(entry.default_note)
    return entry


def _joined(first: Any, second: Any) -> Any:
    """One entry for both, if they mean the same. Each pack may list other sections of one text."""
    if isinstance(first, Source) and first.file and first.file == second.file:
        agree = all(
            first.sections[key].title == part.title for key, part in second.sections.items() if key in first.sections
        )
        return first.model_copy(update={"sections": second.sections | first.sections}) if agree else None
    return first if _meaning(first) == _meaning(second) else None


def share_declarations(files: Sequence[PackFile], beneath: Beneath) -> list[RuleFile]:
    """The files, with what two packs declare alike declared once. Only a file with a pack's name takes part."""
    contents = [content for _, content in files]
    for part in _SHARED_PARTS if len({pack for pack, _ in files if pack}) > 1 else ():
        entries = {place: dict(getattr(content, part)) for place, (pack, content) in enumerate(files) if pack}
        homes: dict[str, int] = {}
        for place, name in [(place, name) for place, own in entries.items() for name in own]:
            home = homes.setdefault(name, place)
            unrelated = _are_unrelated(files[home][0], files[place][0], beneath)
            if unrelated and (joined := _joined(entries[home][name], entries[place][name])):
                entries[home][name] = joined
                del entries[place][name]
        for place, own in entries.items():
            contents[place] = contents[place].model_copy(update={part: own})
    return contents


def _parameters_in(content: RuleFile) -> Iterator[str]:
    return (name for name, entry in content.parameters.items() if not entry.overrides)


def told_apart(files: Sequence[PackFile], beneath: Beneath) -> dict[str, tuple[dict[str, str], ...]]:
    """For each pack, new names for the ids and for the parameters that an unrelated pack has too."""
    packs = list(dict.fromkeys(pack for pack, _ in files))
    found: dict[str, tuple[dict[str, str], ...]] = {pack: ({}, {}) for pack in packs}
    for kind, names_in in enumerate((ids_in, _parameters_in)) if packs[1:] else ():
        defined = {
            pack: {name for its, content in files if its == pack for name in names_in(content)} for pack in packs
        }
        for pack in packs:
            theirs = set[str]().union(*(defined[other] for other in packs if _are_unrelated(pack, other, beneath)))
            renamed = {name: f"{name}_{pack.replace('-', '_')}" for name in defined[pack] & theirs}
            for reader in (each for each in packs if each == pack or pack in beneath[each]):
                found[reader][kind].update(renamed)
    return found
