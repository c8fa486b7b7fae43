"""CSV and TSV, as spreadsheets and people save them."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

import polars as pl

from linerwise.batch.sources.pipe_table import is_pipe_table, pipe_records
from linerwise.batch.sources.skipped_rows import Sieve
from linerwise.batch.sources.text_rows import (
    HEADER_WITHIN,
    Headings,
    Record,
    chunk_of,
    chunks_of,
    find_header,
    header_score,
)
from linerwise.batch.table import Chunk, Table, chunk_rows, refusal, whole_chunk
from linerwise.errors import Unreadable
from linerwise.explain.phrases import phrase
from linerwise.files.text import Encoding, find_encoding, marked_encoding

SEPARATORS = ",;\t|"
LONGEST_LINE = 1_000_000

_MARKDOWN = "markdown"
_BINARY = re.compile(rb"[\x01-\x08\x0e-\x19]")
_BLOCK = 1 << 20
_CHUNK_CHARACTERS = 1 << 22
# The first chunk shows whether decimals are points or commas.
_FIRST_ROWS = 10_000
_MOST_PLAIN_COLUMNS = 200


def _survey(path: Path, stated: str | None) -> tuple[Encoding, int]:
    """The encoding, and about how many lines there are."""
    with path.open("rb") as stream:
        may_be_wide, lines = marked_encoding(stream.read(400)) or stated, 0
        stream.seek(0)
        while block := stream.read(_BLOCK):
            if b"\0" in block and not may_be_wide:
                if _BINARY.search(block):
                    raise Unreadable("is not a table in text. Save it as CSV, xlsx or Parquet.")
                line = lines + block.count(b"\n", 0, block.index(0)) + 1
                raise refusal(path, "holds a NUL character. Delete it, or save the table again as CSV.", line)
            lines += block.count(b"\n") or block.count(b"\r")
        stream.seek(0)
        return find_encoding(stream, stated), lines


class _Lines:
    """A file's rows, split by the csv module, or a block at a time by polars where every line is plain."""

    def __init__(self, path: Path, stream: TextIO, separator: str) -> None:
        self.path, self.stream, self.separator = path, stream, separator
        self.waiting: deque[str] = deque()
        self.last_row = 0

    def _read(self, characters: int) -> list[str]:
        text = self.stream.read(characters)
        rest = self.stream.readline(LONGEST_LINE)
        if len(rest) == LONGEST_LINE:
            raise refusal(
                self.path, f"has a line past the limit of {LONGEST_LINE:,} characters. Check that it is a table."
            )
        return io.StringIO(text + rest).readlines()

    def each(self) -> Iterator[str]:
        while lines := self._read(0):
            yield from lines

    def records(self, only_waiting: bool = False) -> Iterator[Record]:
        """The rows that hold anything. An unclosed quote spoils its own line, and reading goes on from the next."""
        taken: list[str] = []

        def lines() -> Iterator[str]:
            while True:
                if not self.waiting and (taken or not only_waiting):
                    self.waiting.extend(self._read(0))
                if not self.waiting:
                    return
                taken.append(self.waiting.popleft())
                yield taken[-1]

        while True:
            try:
                for cells in csv.reader(lines(), delimiter=self.separator, strict=True, skipinitialspace=True):
                    taken.clear()
                    self.last_row += 1
                    if cells and (cells[0].strip() or "".join(cells).strip()):
                        yield self.last_row, cells, None
                return
            except csv.Error:
                line, *others = taken
                self.waiting.extendleft(reversed(others))
                taken.clear()
                self.last_row += 1
                yield self.last_row, *self._salvaged(line)

    def _salvaged(self, line: str) -> tuple[list[str], str | None]:
        if len(line) >= csv.field_size_limit():
            return [], "has a cell too long to read. Shorten it."
        if line.count('"') % 2:
            return line.rstrip("\n").split(
                self.separator
            ), "has a quotation mark that is never closed. Close or remove it."
        return next(csv.reader([line], delimiter=self.separator)), None

    def chunks(self, first: list[Record], headers: list[str]) -> Iterator[Chunk]:
        size = chunk_rows(str(self.path), len(headers))
        yield chunk_of(chain(first, islice(self.records(), min(size, _FIRST_ROWS))), headers, ragged=False)
        while True:
            if not self.waiting:
                self.waiting.extend(self._read(_CHUNK_CHARACTERS))
            if not self.waiting:
                return
            frame = self._plain(list(islice(self.waiting, size)), headers)
            if frame is None:
                yield chunk_of(islice(self.records(only_waiting=True), size), headers, ragged=False)
            else:
                self.waiting = deque(islice(self.waiting, size, None))
                yield whole_chunk(frame, self.last_row + 1)
                self.last_row += frame.height

    def _plain(self, lines: list[str], headers: list[str]) -> pl.DataFrame | None:
        """None unless each line is one row, with something in it, of exactly these cells."""
        separator, text = re.escape(self.separator), pl.Series(lines)
        cell = rf'(?:"(?:[^"\n]|"")*"|(?:[^ "\n{separator}][^"\n{separator}]*)?)'
        if len(headers) > _MOST_PLAIN_COLUMNS or text.str.contains(rf'^[\s"{separator}]*$').any():
            return None
        if not text.str.contains(rf"^{cell}(?:{separator}{cell}){{{len(headers) - 1}}}\n?$").all():
            return None
        schema = dict.fromkeys(headers, pl.String)
        # polars takes a start such as 'x^' for compressed data.
        raw = "".join(["\n", *lines]).encode()
        return pl.read_csv(raw, has_header=False, skip_lines=1, separator=self.separator, schema=schema, null_values="")


def read_delimited(path: Path, vocabulary: Headings, encoding: str | None = None) -> Table:
    found, line_count = _survey(path, encoding)

    def opened() -> TextIO:
        return path.open(encoding=found.name, errors=found.errors)

    def records(lines: _Lines) -> Iterator[Record]:
        return pipe_records(lines.each()) if lines.separator == _MARKDOWN else lines.records()

    def score(form: str) -> tuple[int, bool, int]:
        known, place = header_score(top := tops[form], vocabulary)
        return known, form == _MARKDOWN, len(top[place][1]) if top else 0

    with opened() as stream:
        is_markdown = is_pipe_table(list(islice(_Lines(path, stream, "").each(), HEADER_WITHIN)))
    tops = {}
    for form in (*SEPARATORS, _MARKDOWN) if is_markdown else SEPARATORS:
        with opened() as stream:
            tops[form] = list(islice(records(_Lines(path, stream, form)), HEADER_WITHIN))
    form = max(tops, key=score)
    headers, place = find_header(str(path), tops[form], vocabulary)

    def chunks() -> Iterator[Chunk]:
        with opened() as stream:
            rows = records(lines := _Lines(path, stream, form))
            if form == _MARKDOWN:
                size = chunk_rows(str(path), len(headers))
                yield from chunks_of(islice(rows, place + 1, None), headers, size, ragged=False)
            else:
                yield from lines.chunks(list(islice(rows, place + 1, HEADER_WITHIN)), headers)

    remarks = [phrase("guessed_encoding", encoding=found.guess)] if found.guess else []
    sieve = Sieve(tops[form][: place + 1], header_score(tops[form], vocabulary)[1], remarks)
    separator = "|" if form == _MARKDOWN else form
    return Table(
        str(path),
        headers,
        sieve.sites(chunks()),
        max(line_count - 1, 1),
        separator,
        titles=sieve.titles,
        remarks=remarks,
    )
