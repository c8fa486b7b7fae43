"""A table of sites, whatever it was read from."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from linerwise.batch.headers import MOST_COLUMNS
from linerwise.errors import Location, Problem, SiteError
from linerwise.inference.values import Column, Value, take
from linerwise.intake.answer_columns import taken

CHUNK_ROWS = 65_536
MOST_CELLS_IN_A_CHUNK = 1_000_000


class Typed(NamedTuple):
    """Rows that were never text. `answers` are answer columns, by key. In the rows that are `estimable`, the `likely`
    values stand in for some of them, by name. `warned` marks the rows with each remark."""

    answers: Mapping[str, Column]
    likely: Mapping[str, Value]
    estimable: Column
    warned: Mapping[str, Column]

    def only(self, rows: slice) -> "Typed":
        likely = {name: take(value, rows) for name, value in self.likely.items()}
        return Typed(taken(self.answers, rows), likely, self.estimable[rows], taken(self.warned, rows))


class Chunk(NamedTuple):
    """`faults` is null for a row that was read whole."""

    cells: pl.DataFrame
    rows: pl.Series
    faults: pl.Series
    typed: Typed | None = None

    def only(self, place: int) -> "Chunk":
        row = slice(place, place + 1)
        return Chunk(self.cells[row], self.rows[row], self.faults[row], self.typed and self.typed.only(row))


class ColumnsRead(NamedTuple):
    """How one table of borings was read. `read` has each heading and its meaning, and `rows` says what a row is."""

    title: str
    rows: str
    read: Sequence[tuple[str, str]]
    unread: Sequence[str]


class Summary(NamedTuple):
    """A second table, which `of` makes from some `columns` of all the results."""

    columns: Sequence[str]
    of: Callable[[pl.DataFrame], pl.DataFrame]


@dataclass
class Table:
    """Ground records have `keys`, the headers that are inputs. No assumed site may add to their layers.

    `samples` has a row with each kind of remark on a log, and its text. `titles` stand above the headings."""

    name: str
    headers: list[str]
    chunks: Iterator[Chunk]
    size: int | None = None
    separator: str = ""
    keys: Sequence[str] = ()
    tables: Sequence[ColumnsRead] = ()
    titles: Sequence[str] = ()
    looks_like_a_log: bool = False
    samples: dict[str, tuple[int, str]] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    summary: Summary | None = None

    @property
    def from_records(self) -> bool:
        return bool(self.keys)


def refusal(name: object, cause: str, line: int | None = None) -> SiteError:
    return SiteError(Problem(cause, location=Location(str(name), line)))


def check_width(name: str, columns: int) -> None:
    if columns > MOST_COLUMNS:
        raise refusal(name, f"has {columns:,} columns; the limit is {MOST_COLUMNS:,}. Remove those not needed.")


def chunk_rows(name: str, columns: int) -> int:
    check_width(name, columns)
    return min(CHUNK_ROWS, MOST_CELLS_IN_A_CHUNK // max(columns, 1))


def numbered(frames: Iterable[pl.DataFrame]) -> Iterator[Chunk]:
    first = 1
    for frame in frames:
        yield whole_chunk(frame, first)
        first += frame.height


def frame_table(name: str, frame: pl.DataFrame) -> Table:
    slices = frame.iter_slices(chunk_rows(name, frame.width)) if frame.height else [frame]
    return Table(name, frame.columns, numbered(slices), frame.height)


def whole_chunk(frame: pl.DataFrame, first_row: int) -> Chunk:
    rows = pl.int_range(first_row, first_row + frame.height, eager=True)
    return Chunk(frame, rows, pl.repeat(None, frame.height, dtype=pl.String, eager=True))
