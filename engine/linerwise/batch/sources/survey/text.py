"""A soil survey's tables as text: pipe-delimited with a catalogue that names the columns, or under headings."""

import csv
import io
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from itertools import chain
from pathlib import PurePosixPath
from typing import BinaryIO, NamedTuple

from linerwise.batch.sources.survey.columns import MOST_TABLE_BYTES, TABLES, Part, column_named, tables_in
from linerwise.errors import Unreadable, shorten
from linerwise.explain.phrases import phrase
from linerwise.files.text import NOT_TEXT, find_encoding, marked_encoding

# The first gives each table's file, and the second its columns.
FILE_LIST, CATALOGUE = "mstab.txt", "mstabcol.txt"
HEADING_BYTES = 16_384
LONGEST_LINE = 1_000_000
MOST_SURVEY_BYTES = 2_000_000_000

_SEPARATORS = "|,\t;"
_USUAL_NAMES = {name: table for table, layout in TABLES.items() for name in (table, layout.file)}


class File(NamedTuple):
    path: PurePosixPath
    size: int
    opened: Callable[[], AbstractContextManager[BinaryIO]]

    @property
    def name(self) -> str:
        return self.path.name

    def start(self) -> bytes:
        with self.opened() as stream:
            return stream.read(HEADING_BYTES)


def first_row(start: bytes) -> tuple[str, list[str]]:
    """The separator that shows most of a survey's column names, and the cells that it gives."""
    text = start.decode(marked_encoding(start) or "utf-8", errors="replace").replace("\0", "")
    line = text.strip("\r\n").splitlines()[:1]
    splits = ((separator, next(csv.reader(line, delimiter=separator), [])) for separator in _SEPARATORS)
    return max(splits, key=lambda split: sum(bool(column_named(cell)) for cell in split[1]))


def _lines(file: File, stated: str | None) -> Iterator[str]:
    with file.opened() as stream:
        try:
            encoding = find_encoding(stream, stated)
            stream.seek(0)
            with io.TextIOWrapper(stream, encoding.name, encoding.errors, newline="") as text:
                while line := text.readline(LONGEST_LINE):
                    if "\0" in line:
                        raise Unreadable(NOT_TEXT)
                    if len(line) == LONGEST_LINE:
                        raise Unreadable(phrase("survey.long_line", most=LONGEST_LINE))
                    yield line
        except Unreadable as cause:
            raise Unreadable(phrase("survey.not_text", name=file.name, cause=cause)) from None


def _records(file: File, separator: str, encoding: str | None) -> Iterator[list[str]]:
    if file.size > MOST_TABLE_BYTES:
        raise Unreadable(phrase("survey.too_large", name=file.name))
    reader = csv.reader(_lines(file, encoding), delimiter=separator, strict=True)
    try:
        yield from (cells for cells in reader if any(map(str.strip, cells)))
    except csv.Error as error:
        raise Unreadable(phrase("survey.bad_quote", name=file.name, line=reader.line_num, cause=error)) from None


def _rows(file: File, separator: str, headings: list[str] | None, encoding: str | None) -> Iterator[Sequence[str]]:
    """With no `headings` from a catalogue, the file's own come first."""
    records = _records(file, separator, encoding)
    names = headings or next(records, [])
    first = next(records, None)
    # R's write.table numbers each row, and gives that column no heading.
    if not headings and first and len(first) == len(names) + 1 and first[0].isdecimal() and first[-1]:
        names = ["", *names]
    yield names
    # R's write.csv2, like a spreadsheet in much of Europe, has decimal commas.
    decimals = [n for n, name in enumerate(names) if separator == ";" and column_named(name)[-2:-1] == "_"]
    for place, cells in enumerate(chain([first] if first else [], records), 1):
        if len(cells) != len(names):
            raise Unreadable(phrase("survey.ragged", found=len(cells), wanted=len(names), place=place, name=file.name))
        for n in decimals:
            cells[n] = cells[n].replace(",", ".")
        yield cells


def _catalogue(files: Sequence[File]) -> tuple[dict[str, str], dict[str, list[str]]]:
    """Each file's table by its stem, and each table's columns in order."""
    listed = {
        file.name.lower(): list(_records(file, "|", None))
        for file in files
        if file.name.lower() in (FILE_LIST, CATALOGUE)
    }
    entries = listed.get(FILE_LIST, [])
    stem = entries[0].index("iefilename") if entries and "iefilename" in entries[0] else -1
    places: dict[str, dict[int, str]] = defaultdict(dict)
    for cells in listed.get(CATALOGUE, []):
        if len(cells) > 2 and cells[1].isdecimal() and len(cells[1]) < 9:
            places[cells[0]][int(cells[1])] = cells[2]
    tables = _USUAL_NAMES | {cells[stem].lower(): cells[0] for cells in entries if len(cells) > stem}
    return tables, {table: [name for _, name in sorted(names.items())] for table, names in places.items()}


def _refused(cause: str) -> Iterator[Sequence[str]]:
    """Fails only when it is read, where a table that is not needed can be skipped."""
    yield from ()
    raise Unreadable(cause)


def text_parts(files: Sequence[File], origin: str, encoding: str | None, remarks: list[str]) -> list[Part]:
    tables, columns = _catalogue(files)
    parts, others, size = [], [], 0
    for file in files:
        table = tables.get(file.path.stem.lower())
        if (table and table not in TABLES) or file.name.lower() in (FILE_LIST, CATALOGUE):
            continue
        separator, cells = first_row(file.start())
        named = [name for name in map(column_named, cells) if name]
        if len(named) > 1 and (held := tables_in(named) or ([table] if table else [])):
            parts.append(Part(file.name, origin, held, _rows(file, separator, None, encoding)))
        elif table and table in columns:
            parts.append(Part(file.name, origin, [table], _rows(file, "|", columns[table], encoding)))
        elif table and any(cells):
            parts.append(Part(file.name, origin, [table], _refused(phrase("survey.no_headings", name=file.name))))
        else:
            others.append(file.name)
            continue
        if (size := size + min(file.size, MOST_TABLE_BYTES)) > MOST_SURVEY_BYTES:
            raise Unreadable(phrase("survey.all_too_large"))
    if others and not columns:
        remarks.append(phrase("survey.other_files", names=shorten(", ".join(others))))
    if columns and origin and not any("chorizon" in part.tables for part in parts):
        stem = [stem for stem, table in tables.items() if table == "chorizon"][-1:]
        raise Unreadable(phrase("survey.lacks_file", name=f"{''.join(stem)}.txt"))
    return parts
