"""Saved sites in SQLite. Every change is a new revision, written to disk before it is acknowledged."""

import secrets
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal, NamedTuple

from linerwise.errors import LinerwiseError, Location, Problem

DATABASE = "sites.sqlite3"

# Entry n takes the schema from version n to n + 1. Add to the end; never edit one that was released.
MIGRATIONS = (
    (
        "CREATE TABLE sites (id TEXT PRIMARY KEY, revision INTEGER NOT NULL)",
        """CREATE TABLE revisions (
            site TEXT NOT NULL REFERENCES sites (id) ON DELETE CASCADE,
            revision INTEGER NOT NULL,
            at TEXT NOT NULL,
            name TEXT NOT NULL,
            key TEXT NOT NULL,
            change TEXT NOT NULL,
            text TEXT NOT NULL,
            PRIMARY KEY (site, revision))""",
    ),
    (
        "ALTER TABLE sites ADD COLUMN deleted INTEGER NOT NULL DEFAULT 0",
        """CREATE TABLE extras (
            site TEXT NOT NULL REFERENCES sites (id) ON DELETE CASCADE,
            kind TEXT NOT NULL,
            content TEXT NOT NULL,
            PRIMARY KEY (site, kind))""",
    ),
)

# What is kept beside a site and is no part of it: borings that cannot be read yet, logs that wait to be confirmed,
# and its line in the list.
Extra = Literal["draft", "source", "summary"]


class Revision(NamedTuple):
    """`text` is the whole site file after the change; `key` the question that was answered, if one was."""

    site: str
    revision: int
    at: str
    name: str
    key: str
    change: str
    text: str


class Stale(Exception):
    """The site was changed since the page that is being answered was shown."""


class NoSuchSite(Exception):
    pass


_LATEST = "SELECT * FROM revisions WHERE (site, revision) IN (SELECT id, revision FROM sites WHERE deleted = ?)"


class Store:
    def __init__(self, folder: Path) -> None:
        self.path = folder / DATABASE
        try:
            folder.mkdir(parents=True, exist_ok=True)
            with self._transaction() as db:
                version = db.execute("PRAGMA user_version").fetchone()[0]
                if version > len(MIGRATIONS):
                    raise self._refuse("was made by a later Linerwise. Upgrade, or name another --data folder.")
                for statement in (statement for step in MIGRATIONS[version:] for statement in step):
                    db.execute(statement)
                db.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
        except (OSError, sqlite3.Error) as error:
            raise self._refuse(f"cannot be opened ({error}). Name another --data folder.") from None

    def _refuse(self, cause: str) -> LinerwiseError:
        return LinerwiseError(Problem(cause, location=Location(str(self.path))))

    @contextmanager
    def _transaction(self, writing: bool = True) -> Iterator[sqlite3.Connection]:
        with closing(sqlite3.connect(self.path, timeout=30, isolation_level=None)) as db:
            db.execute("PRAGMA foreign_keys = ON")
            db.execute("PRAGMA synchronous = FULL")
            db.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
            yield db
            db.execute("COMMIT")

    def create(self, name: str, text: str, change: str) -> str:
        site = secrets.token_hex(8)
        with self._transaction() as db:
            db.execute("INSERT INTO sites (id, revision) VALUES (?, 1)", (site,))
            _record(db, site, 1, name, "", change, text)
        return site

    def update(self, site: str, seen: int, name: str, key: str, change: str, text: str) -> Revision:
        with self._transaction() as db:
            _change(db, "UPDATE sites SET revision = revision + 1", site, seen)
            return _record(db, site, seen + 1, name, key, change, text)

    def delete(self, site: str, seen: int) -> None:
        """It can be brought back, with its history."""
        with self._transaction() as db:
            _change(db, "UPDATE sites SET deleted = 1", site, seen)

    def bring_back(self, site: str) -> None:
        with self._transaction() as db:
            if not db.execute("UPDATE sites SET deleted = 0 WHERE id = ?", (site,)).rowcount:
                raise NoSuchSite

    def erase(self, site: str) -> None:
        """Only a deleted site, and for good."""
        with self._transaction() as db:
            if not db.execute("DELETE FROM sites WHERE id = ? AND deleted", (site,)).rowcount:
                raise NoSuchSite

    def _select(self, query: str, *values: str | int) -> list[Revision]:
        with self._transaction(writing=False) as db:
            return [Revision(*row) for row in db.execute(query, values)]

    def latest(self, site: str) -> Revision:
        return _one(self._select(f"{_LATEST} AND site = ?", False, site))

    def revision(self, site: str, number: int) -> Revision:
        return _one(self._select("SELECT * FROM revisions WHERE site = ? AND revision = ?", site, number))

    def history(self, site: str) -> list[Revision]:
        """Without their texts."""
        query = "SELECT site, revision, at, name, key, change, '' FROM revisions WHERE site = ? ORDER BY revision"
        return self._select(query, site)

    def sites(self, deleted: bool = False) -> list[Revision]:
        return self._select(f"{_LATEST} ORDER BY at DESC, rowid DESC", deleted)

    def extra(self, site: str, kind: Extra) -> str | None:
        with self._transaction(writing=False) as db:
            row = db.execute("SELECT content FROM extras WHERE site = ? AND kind = ?", (site, kind)).fetchone()
        return str(row[0]) if row else None

    def keep_extra(self, site: str, kind: Extra, content: str | None) -> None:
        with self._transaction() as db:
            db.execute("DELETE FROM extras WHERE site = ? AND kind = ?", (site, kind))
            if content is not None:
                db.execute("INSERT INTO extras SELECT id, ?, ? FROM sites WHERE id = ?", (kind, content, site))


def _one(found: list[Revision]) -> Revision:
    if not found:
        raise NoSuchSite
    return found[0]


def _change(db: sqlite3.Connection, update: str, site: str, seen: int) -> None:
    if not db.execute(f"{update} WHERE id = ? AND revision = ? AND NOT deleted", (site, seen)).rowcount:
        raise Stale


def _record(db: sqlite3.Connection, site: str, number: int, name: str, key: str, change: str, text: str) -> Revision:
    revision = Revision(site, number, datetime.now(UTC).isoformat(timespec="seconds"), name, key, change, text)
    db.execute("INSERT INTO revisions VALUES (?, ?, ?, ?, ?, ?, ?)", revision)
    return revision
