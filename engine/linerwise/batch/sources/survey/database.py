"""A soil survey in SQLite or GeoPackage, as SSURGO Portal and soilDB build it. The file is never written to."""

import sqlite3
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import count
from pathlib import Path

from linerwise.batch.sources.survey.columns import MOST_TABLE_BYTES, TABLES, Part, column_named
from linerwise.errors import Unreadable, shorten
from linerwise.explain.phrases import phrase

SIGNATURE = b"SQLite format 3\0"
LONGEST_CELL = 1_000_000
MOST_SECONDS = 60
# A plain table takes a few steps of SQLite's machine for each byte of the file. Only a view can take more.
LEAST_STEPS, STEPS_PER_BYTE = 2_000_000, 20

_STEPS_PER_CHECK = 100


@contextmanager
def _opened(path: Path, what: str) -> Iterator[sqlite3.Connection]:
    checks, deadline = count(), time.monotonic() + MOST_SECONDS
    most_checks = (LEAST_STEPS + STEPS_PER_BYTE * path.stat().st_size) // _STEPS_PER_CHECK
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro&immutable=1", uri=True)) as database:
            database.text_factory = lambda raw: raw.decode(errors="replace")
            database.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, LONGEST_CELL)
            database.set_progress_handler(
                lambda: next(checks) > most_checks or time.monotonic() > deadline, _STEPS_PER_CHECK
            )
            database.execute("PRAGMA trusted_schema = OFF")
            yield database
    except (sqlite3.Error, UnicodeDecodeError) as error:
        causes = {
            sqlite3.SQLITE_INTERRUPT: "endless",
            sqlite3.SQLITE_ERROR: "bad_view",
            sqlite3.SQLITE_TOOBIG: "bad_view",
        }
        cause = causes.get(getattr(error, "sqlite_errorcode", 0), "damaged_database")
        raise Unreadable(phrase(f"survey.{cause}", name=what, cause=shorten(str(error)))) from None


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _rows(path: Path, table: str) -> Iterator[Sequence[str]]:
    with _opened(path, table) as database:
        headings = [each[0] for each in database.execute(f"SELECT * FROM {_quoted(table)} LIMIT 0").description]
        wanted, size = [heading for heading in headings if column_named(heading)], 0
        yield wanted
        for row in database.execute(f"SELECT {', '.join(map(_quoted, wanted)) or 'NULL'} FROM {_quoted(table)}"):
            cells = ["" if cell is None else str(cell).replace("\0", "\ufffd") for cell in row]
            if (size := size + sum(map(len, cells))) > MOST_TABLE_BYTES:
                raise Unreadable(phrase("survey.too_large", name=table))
            yield cells


def database_parts(path: Path) -> list[Part]:
    # An immutable file is read without its journal, which may hold the newest rows.
    journals = (path.with_name(path.name + ending) for ending in ("-wal", "-journal"))
    if any(each.is_file() and each.stat().st_size for each in journals):
        raise Unreadable(phrase("survey.in_use", name=path.name))
    with _opened(path, path.name) as database:
        listed = database.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')").fetchall()
    names = [name for (name,) in listed if str(name).lower() in TABLES]
    if not names:
        raise Unreadable(phrase("survey.other_database", name=path.name))
    return [Part(name, str(path), [name.lower()], _rows(path, name)) for name in names]
