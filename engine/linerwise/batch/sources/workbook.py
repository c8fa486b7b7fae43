"""An Excel workbook: the sheet with the most site keys."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path

from linerwise.batch.sources.skipped_rows import Sieve
from linerwise.batch.sources.text_rows import HEADER_WITHIN, Headings, Record, chunks_of, find_header, header_score
from linerwise.batch.sources.workbook_parts import Sheet, Workbook, put
from linerwise.batch.table import Table, chunk_rows, refusal
from linerwise.explain.phrases import phrase


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # The zip, the XML and each value fail in their own ways.
        raise refusal(path, "is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.") from error


def _records(book: Workbook, sheet: Sheet, merged: Mapping[int, Mapping[int, int]]) -> Iterator[Record]:
    """A cell that is merged down is in each of its rows."""
    copies: dict[int, tuple[int, str]] = {}
    with _reading(book.path):
        for number, cells, uncalculated in book.rows(sheet):
            for column, last in merged[number].items() if number in merged else ():
                copies[column] = last, "".join(cells[column : column + 1])
            if (copies or uncalculated) and any(cells):
                filled = {column: text for column, (last, text) in copies.items() if number <= last}
                for column, text in (filled | dict.fromkeys(uncalculated, phrase("uncalculated"))).items():
                    put(cells, column, text)
            if "".join(cells).strip():
                yield number, cells, None


def _opened(path: Path, vocabulary: Headings) -> tuple[Workbook, dict[Sheet, int]]:
    """With each visible sheet, and how many known headings it has."""
    with _reading(path):
        book = Workbook(path)
        visible = [sheet for sheet in book.sheets if sheet.is_visible] or [book.sheets[0]]
    tops = (list(islice(_records(book, each, {}), HEADER_WITHIN)) for each in visible)
    return book, {sheet: header_score(top, vocabulary)[0] for sheet, top in zip(visible, tops, strict=True)}


def read_workbook(path: Path, vocabulary: Headings) -> Table:
    book, scores = _opened(path, vocabulary)
    sheet = max(scores, key=scores.__getitem__)
    table = _table(book, sheet, vocabulary)
    table.remarks[:0] = [phrase("sheet_read", sheet=sheet.title)] if book.sheets[1:] else []
    return table


def read_sheets(path: Path, vocabulary: Headings) -> dict[str, Table | None]:
    """Every visible sheet by its title. One with no known heading is None."""
    book, scores = _opened(path, vocabulary)
    return {sheet.title: _table(book, sheet, vocabulary) if score else None for sheet, score in scores.items()}


def _table(book: Workbook, sheet: Sheet, vocabulary: Headings) -> Table:
    with _reading(book.path):
        name, extent = str(book.path), book.extent(sheet)
    records = _records(book, sheet, extent.merged)
    top = list(islice(records, HEADER_WITHIN))
    headers, place = find_header(name, top, vocabulary)
    chunks = chunks_of(chain(top[place + 1 :], records), headers, chunk_rows(name, len(headers)), ragged=True)
    remarks: list[str] = []
    sieve = Sieve(top[: place + 1], header_score(top, vocabulary)[1], remarks)
    size = max(extent.last_row - top[place][0], 1) if extent.last_row else None
    return Table(name, headers, sieve.sites(chunks), size, titles=sieve.titles, remarks=remarks)
