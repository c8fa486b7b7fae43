"""A survey's rows on disk, found by their keys. In memory, those of a large one take gigabytes."""

import sqlite3
import weakref
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager
from itertools import count, islice

from linerwise.batch.sources.survey.columns import TABLES
from linerwise.errors import Unreadable
from linerwise.explain.phrases import phrase

# The table that lists each key.
_OWNERS = {"chkey": "chorizon", "comonthkey": "comonth", "copmgrpkey": "copmgrp"}
_OWNED = {table: key for key, table in _OWNERS.items()}
_LINKS = {link: n for n, link in enumerate((table, key) for table, layout in TABLES.items() for key in layout.links)}
_OF_COMPONENTS = f"link IN ({_LINKS['component', 'cokey']}, {_LINKS['chorizon', 'cokey']})"
# No cell holds a NUL.
_BETWEEN = "\0"
_ROWS_AT_ONCE = 20_000
_SCHEMA = """
PRAGMA cache_size = -64000;
CREATE TABLE row (link INTEGER, value TEXT, part INTEGER, cells TEXT, place INTEGER, owned TEXT,
                  PRIMARY KEY (link, value, part, cells)) WITHOUT ROWID;
CREATE TABLE component (key TEXT, symbol TEXT, unit TEXT, share REAL, place INTEGER);
"""


class Row(dict[str, str]):
    """A column that is blank, or that the table lacks, is left out and reads as ''."""

    def __missing__(self, column: str) -> str:
        return ""


class Store:
    """A row that one part repeats is kept once."""

    def __init__(self) -> None:
        # SQLite removes a database with no name when it is closed, even if the process is killed.
        self._database = sqlite3.connect("", check_same_thread=False)
        weakref.finalize(self, self._database.close)
        self._database.executescript(_SCHEMA)
        self._places = count()

    def add(self, part: int, rows: Iterator[tuple[str, Row]]) -> Generator[int, None, None]:
        """Gives how many were new, as it goes. If that is not followed to its end, none is kept."""
        with _on_a_full_disk(), self._database as database:
            while some := list(islice(rows, _ROWS_AT_ONCE)):
                by_link: tuple[list[tuple[object, ...]], ...] = [], []
                for table, row in some:
                    cells = _BETWEEN.join([*row, *row.values()])
                    rest = part, cells, next(self._places), row[_OWNED.get(table, "")]
                    for found, key in zip(by_link, [key for key in TABLES[table].links if key in row], strict=False):
                        found.append((_LINKS[table, key], row[key], *rest))
                new = [database.executemany("INSERT OR IGNORE INTO row VALUES (?,?,?,?,?,?)", each) for each in by_link]
                yield new[0].rowcount

    def under(self, table: str, key: str, value: str) -> list[Row]:
        query = "SELECT place, cells FROM row WHERE link = ? AND value = ?"
        found = sorted(self._database.execute(query, (_LINKS[table, key], value)))
        parts = (cells.split(_BETWEEN) for _, cells in found)
        return [Row(zip(each, each[len(each) // 2 :], strict=False)) for each in parts]

    def components(self) -> Iterator[tuple[str, int]]:
        """Each with a number that rises in the order read, those with only horizons last."""
        place = f"min(place + (link = {_LINKS['chorizon', 'cokey']}) * (1 << 40))"
        return self._database.execute(f"SELECT value, {place} FROM row WHERE {_OF_COMPONENTS} GROUP BY value")

    def put_in_order(self, components: Iterable[tuple[str, str, str, float, int]]) -> int:
        """Each is its key, and then what to sort it by. Gives their number."""
        with _on_a_full_disk(), self._database as database:
            return database.executemany("INSERT INTO component VALUES (?,?,?,?,?)", components).rowcount

    def in_order(self) -> Iterator[str]:
        with _on_a_full_disk():
            for (key,) in self._database.execute("SELECT key FROM component ORDER BY symbol, unit, share, place"):
                yield key

    def parts_naming(self, component: str) -> set[int]:
        query = f"SELECT part FROM row WHERE {_OF_COMPONENTS} AND value = ?"
        return {part for (part,) in self._database.execute(query, (component,))}

    def components_in(self, part: int) -> Iterator[str]:
        links = ", ".join(str(n) for (_, key), n in _LINKS.items() if key == "cokey")
        query = f"SELECT DISTINCT value FROM row WHERE link IN ({links}) AND part = ?"
        return (key for (key,) in self._database.execute(query, (part,)))

    def strays(self) -> Iterator[tuple[str, str, int]]:
        """Each table and key, with how many of its values no other table lists."""
        listed = {key: f"SELECT owned FROM row WHERE link = {_LINKS[table, 'cokey']}" for key, table in _OWNERS.items()}
        listed["cokey"] = f"SELECT value FROM row WHERE {_OF_COMPONENTS}"
        for (table, key), link in _LINKS.items():
            if key in listed:
                query = f"SELECT count(DISTINCT value) FROM row WHERE link = ? AND value NOT IN ({listed[key]})"
                with _on_a_full_disk():
                    (strays,) = self._database.execute(query, (link,)).fetchone()
                yield from [(table, key, strays)] if strays else ()


@contextmanager
def _on_a_full_disk() -> Iterator[None]:
    try:
        yield
    except sqlite3.OperationalError as error:
        raise Unreadable(phrase("survey.no_room", cause=error)) from None
