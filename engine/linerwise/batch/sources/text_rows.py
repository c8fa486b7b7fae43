"""Rows of text, as a CSV file or a sheet has them: which holds the headings, and the rest as chunks."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Protocol

import polars as pl

from linerwise.batch.headers import MOST_COLUMNS
from linerwise.batch.table import Chunk, check_width, refusal

HEADER_WITHIN = 50
# A cell that holds a number, a bound or a range, with or without a unit. Both re and polars read it.
NUMERIC = r"^[\s<>=~]*[-+]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?(?: ?(?:-|to) ?[\d.,]+)? ?[^\s\d]{0,6}\s*$"

# A row's number, its cells, and why it could not be split into cells.
Record = tuple[int, list[str], str | None]


class Headings(Protocol):
    """What a kind of table calls its columns. `remedy` says how to head them."""

    remedy: str

    def knows(self, header: str) -> bool: ...

    def with_units(self, headers: Sequence[str], below: Sequence[str]) -> list[str] | None: ...

    def in_two_rows(self, upper: Sequence[str], lower: Sequence[str]) -> list[str] | None: ...


def header_score(top: Sequence[Record], vocabulary: Headings) -> tuple[int, int]:
    """How many site keys the likeliest header row names, and its place."""
    rows = [cells[:MOST_COLUMNS] for _, cells, _ in top]
    known = [[column for column, cell in enumerate(cells) if vocabulary.knows(cell)] for cells in rows]
    scores = [len(columns) * (not _is_data(rows[place:], columns)) for place, columns in enumerate(known)]
    return (max(scores), scores.index(max(scores))) if scores else (0, 0)


def _is_data(rows: Sequence[list[str]], known: Sequence[int]) -> bool:
    """Whether the first row only seems to be headings, as 'H1, 0.4, 3, Clay' does.

    A heading may be a number too, such as a year or a sieve, but then some known heading stands over numbers."""
    if not known or not any(re.search(NUMERIC, cell) for cell in rows[0]):
        return False
    for column in known:
        below = [cells[column] for cells in rows[1:] if "".join(cells[column : column + 1]).strip()]
        if below and 2 * sum(bool(re.search(NUMERIC, cell)) for cell in below) >= len(below):
            return False
    return True


def find_header(name: str, top: Sequence[Record], vocabulary: Headings) -> tuple[list[str], int]:
    """The headings, which may follow a title and have their units beneath, and the place of their last row."""
    if not top:
        raise refusal(name, "is empty. It should hold a row of headings and a row for each site.")
    score, place = header_score(top, vocabulary)
    if not score:
        raise refusal(name, f"has no row of headings in its first {HEADER_WITHIN} rows. {vocabulary.remedy}")
    headings = top[place][1]
    check_width(name, max(column for column, cell in enumerate(headings, 1) if cell.strip()))
    below = top[place + 1][1] if place + 1 < len(top) else []
    if below and (joined := vocabulary.in_two_rows(headings, below)):
        headings, place = joined, place + 1
    elif place and sum(bool(cell.strip()) for cell in top[place - 1][1]) > 1:
        headings = vocabulary.in_two_rows(top[place - 1][1], headings) or headings
    below = top[place + 1][1] if place + 1 < len(top) else []
    # A heading that is merged down over the row of units is in both rows.
    below = ["" if [cell] == headings[column : column + 1] else cell for column, cell in enumerate(below)]
    with_units = vocabulary.with_units(headings, below) if below else None
    return _distinct(with_units or headings), place + bool(with_units)


def _distinct(cells: list[str]) -> list[str]:
    names = [" ".join(cell.split()) for cell in cells]
    while not names[-1]:
        names.pop()
    headers: dict[str, None] = {}
    for place, name in enumerate(names, 1):
        name = name or f"column {place}"
        # A repeat keeps its meaning under a trailing space, so that mapping can refuse it.
        while name in headers:
            name += " "
        headers[name] = None
    return list(headers)


def chunks_of(records: Iterator[Record], headers: list[str], size: int, ragged: bool) -> Iterator[Chunk]:
    while True:
        yield (chunk := chunk_of(islice(records, size), headers, ragged))
        if chunk.cells.height < size:
            return


def chunk_of(records: Iterable[Record], headers: list[str], ragged: bool) -> Chunk:
    """With `ragged`, a cell past the last heading is a stray note; without, the row's cells have slipped."""
    width = len(headers)
    numbers: list[int] = []
    faults: list[str | None] = []
    flat: list[str] = []
    for number, cells, fault in records:
        if len(cells) != width:
            if not (ragged or fault) and "".join(cells[width:]).strip():
                fault = f"has {len(cells)} cells under {width} headings. Quote any cell that holds the separator."
            cells = (cells + [""] * width)[:width]
        numbers.append(number)
        faults.append(fault)
        flat += cells
    every = pl.Series(flat, dtype=pl.String).replace("", None)
    frame = pl.DataFrame({name: every.gather_every(width, place) for place, name in enumerate(headers)})
    return Chunk(frame, pl.Series(numbers, dtype=pl.Int64), pl.Series(faults, dtype=pl.String))
