"""Finds a soil survey's tables in folders, zips, databases and single files."""

import zipfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import BinaryIO, cast

from linerwise.batch.sources.survey.columns import Part, column_named, is_linked, tables_in
from linerwise.batch.sources.survey.database import SIGNATURE, database_parts
from linerwise.batch.sources.survey.text import CATALOGUE, HEADING_BYTES, File, first_row, text_parts
from linerwise.errors import Unreadable
from linerwise.explain.phrases import phrase
from linerwise.files.text import read_limited

MOST_FILES = 10_000

_ZIP = b"PK\x03\x04"
_TEXT, _DATABASE, _NOT_READ = (".txt", ".csv", ".tsv", ".psv"), (".sqlite", ".gpkg", ".db"), (".gdb", ".mdb", ".accdb")
# A table of sites may carry these columns along.
_LABELS = {"mapunit", "muaggatt", "component"}


def is_survey(path: Path) -> bool:
    """A survey is all that is read from a folder, a database or a plain zip. Reading one says if it holds none."""
    try:
        if not path.is_file():
            return path.is_dir()
        start = read_limited(path, HEADING_BYTES)
        if start.startswith(_ZIP):
            with zipfile.ZipFile(path) as archive:
                return {"xl/workbook.xml", "mimetype"}.isdisjoint(archive.namelist())
        is_catalogued = path.suffix.lower() == ".txt" and path.with_name(CATALOGUE).is_file()
        return is_catalogued or start.startswith(SIGNATURE) or _are_survey_headings(first_row(start)[1])
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile):
        return False


def _are_survey_headings(headings: Sequence[str]) -> bool:
    columns = [column_named(heading) for heading in headings]
    tables = {table for table in tables_in(columns) if is_linked(table, columns)}
    is_plain = all(column or not text or text.isidentifier() for column, text in zip(columns, headings, strict=True))
    return "hzdept_r" in columns or bool(tables - _LABELS or (tables and is_plain))


def parts_of(paths: Sequence[Path], encoding: str | None, remarks: list[str], stack: ExitStack) -> list[Part]:
    """They can be read until `stack` is closed."""
    parts: list[Part] = []
    loose: list[File] = []
    for path in paths:
        start = b"" if path.is_dir() else read_limited(path, len(SIGNATURE))
        if path.is_dir():
            parts += _folder_parts(path, encoding, remarks, stack)
        elif start.startswith(_ZIP):
            members = list(_members(stack.enter_context(zipfile.ZipFile(path))))
            parts += _found(_text_parts(path, members, encoding, remarks), members)
        elif start.startswith(SIGNATURE):
            parts += database_parts(path)
        else:
            loose.append(_on_disk(path, stack))
    return parts + text_parts(loose, "", encoding, remarks)


def _on_disk(path: Path, stack: ExitStack) -> File:
    """On Windows, a file that a fault left open could not be mended or removed."""
    return File(PurePosixPath(path.as_posix()), path.stat().st_size, lambda: stack.enter_context(path.open("rb")))


def _folder_parts(folder: Path, encoding: str | None, remarks: list[str], stack: ExitStack) -> list[Part]:
    found = (each for depth in ("*", "*/*", "*/*/*") for each in folder.glob(depth))
    paths = sorted(islice(found, MOST_FILES + 1))
    if len(paths) > MOST_FILES:
        raise Unreadable(phrase("survey.too_many_files", most=MOST_FILES))
    files = [_on_disk(each, stack) for each in paths if each.is_file()]
    parts = _text_parts(folder, files, encoding, remarks)
    databases = [each for each in files if each.path.suffix.lower() in _DATABASE and not parts]
    if len(databases) > 1:
        raise Unreadable(phrase("survey.several", count=len(databases), name=databases[0].path))
    return _found(database_parts(Path(databases[0].path)) if databases else parts, files)


def _members(archive: zipfile.ZipFile) -> Iterator[File]:
    @contextmanager
    def opened(member: zipfile.ZipInfo) -> Iterator[BinaryIO]:
        try:
            with archive.open(member) as stream:
                yield cast(BinaryIO, stream)
        except Unreadable:
            raise
        except Exception as error:  # Each kind of compression, and a password, fails in its own way.
            raise Unreadable(phrase("survey.not_unpacked")) from error

    if len(archive.infolist()) > MOST_FILES:
        raise Unreadable(phrase("survey.too_many_files", most=MOST_FILES))
    for member in archive.infolist():
        yield File(PurePosixPath(member.filename.replace("\\", "/")), member.file_size, partial(opened, member))


def _text_parts(origin: Path, files: Sequence[File], encoding: str | None, remarks: list[str]) -> list[Part]:
    """Of a download, only the folder that has the catalogue."""
    texts = [each for each in files if each.path.suffix.lower() in _TEXT and not each.name.startswith(".")]
    folders = [each.path.parent for each in texts if each.name.lower() == CATALOGUE]
    if len(folders) > 1:
        raise Unreadable(phrase("survey.several", count=len(folders), name=folders[0]))
    texts = [each for each in texts if not folders or each.path.parent in folders]
    return text_parts(texts, str(origin), encoding, remarks)


def _found(parts: list[Part], files: Sequence[File]) -> list[Part]:
    if parts:
        return parts
    # A file geodatabase is a folder.
    names = [name for each in files for name in each.path.parts[-2:]]
    for cause, endings in (("packed", (*_DATABASE, ".zip")), ("closed_format", _NOT_READ)):
        if name := next((name for name in names if name.lower().endswith(endings)), None):
            raise Unreadable(phrase(f"survey.{cause}", name=name))
    raise Unreadable(phrase("survey.no_survey"))
