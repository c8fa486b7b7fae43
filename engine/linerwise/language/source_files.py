"""Rule and knowledge files, found and read: the shipped ones, and those of a user's pack."""

import os
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from pydantic import ValidationError

from linerwise.errors import Location, Problem, RuleError, Unreadable
from linerwise.files import shipped
from linerwise.files.document import Document, read_document
from linerwise.files.validation import problems_of
from linerwise.language import schema
from linerwise.language.jurisdictions import NATIONAL, SEPARATOR, packs_named
from linerwise.language.repeating import copies

CASES_FOLDER = "cases"
MOST_PACK_FILES = 100
MOST_PACK_BYTES = 1024 * 1024


class SourceFile(NamedTuple):
    document: Document
    content: schema.RuleFile
    pack: str = ""
    own: bool = False


def bases_of(files: Iterable[SourceFile]) -> Iterator[str]:
    for file in files:
        try:
            yield from packs_named(file.content.pack.builds_on) if file.content.pack else ()
        except Unreadable as cause:
            location = file.document.locate(("pack", "builds_on"))
            raise RuleError(Problem(str(cause), "pack.builds_on", location)) from None


def with_bases(jurisdiction: str) -> list[str]:
    """The shipped packs that it puts in force, each after those that it builds on."""
    found: list[str] = []
    for name in packs_named(jurisdiction):
        found += [*with_bases(SEPARATOR.join(bases_of(_files_of(name)))), name]
    return list(dict.fromkeys(found))


def shipped_files(jurisdiction: str = NATIONAL) -> tuple[SourceFile, ...]:
    return tuple(file for name in (NATIONAL, *with_bases(jurisdiction)) for file in _files_of(name))


def about(name: str) -> schema.Pack:
    """What a shipped pack says of itself."""
    return next(file.content.pack for file in _files_of(name) if file.content.pack)


@cache
def _files_of(jurisdiction: str) -> tuple[SourceFile, ...]:
    if jurisdiction == NATIONAL:
        paths = [*shipped.KNOWLEDGE.rglob("*.yaml"), *shipped.RULES.rglob("*.yaml")]
        apart = (shipped.JURISDICTIONS, shipped.RELEASES, shipped.HEADINGS, shipped.AUDIT, shipped.RULES / CASES_FOLDER)
        paths = [path for path in paths if not any(map(path.is_relative_to, apart))]
    else:
        paths = list((shipped.JURISDICTIONS / jurisdiction).glob("*.yaml"))
    named = ((path, path.relative_to(shipped.ROOT).as_posix()) for path in sorted(paths))
    return tuple(read_files(named, "" if jurisdiction == NATIONAL else jurisdiction))


def pack_files(folder: Path) -> list[Path]:
    """The YAML files directly in a folder, within the limits on a pack."""

    def refuse(path: Path, cause: str) -> RuleError:
        return RuleError(Problem(cause, location=Location(str(path))))

    try:
        paths = sorted(path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml"))
    except OSError as error:
        raise refuse(folder, f"cannot be opened ({error.strerror}). Name a folder of rule files.") from None
    paths = [path for path in paths if not path.name.startswith(".")]
    for path in paths:
        if path.is_symlink() or not path.is_file() or not os.access(path, os.R_OK):
            raise refuse(path, "is not a plain, readable file. A pack reads nothing outside itself: copy it in.")
    if len(paths) > MOST_PACK_FILES or sum(path.stat().st_size for path in paths) > MOST_PACK_BYTES:
        largest = max(paths, key=lambda path: path.stat().st_size)
        raise refuse(largest, f"takes the pack past the limit of 1 MB or {MOST_PACK_FILES} files. Shorten it.")
    return paths


def read_files(named_paths: Iterable[tuple[Path, str]], pack: str) -> list[SourceFile]:
    files, problems = [], list[Problem]()
    for path, name in named_paths:
        try:
            document = read_document(path, RuleError, name)
            files += [SourceFile(document, schema.RuleFile.model_validate(data), pack) for data in copies(document)]
        except RuleError as error:
            problems += error.problems
        except ValidationError as error:
            problems += problems_of(error, schema.RuleFile, document.locate)
    if problems:
        raise RuleError(problems)
    return files
