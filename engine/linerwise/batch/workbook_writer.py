"""Results as an Excel workbook that is fit to hand on. XlsxWriter lays it out, and the rows are then put in."""

import io
import re
import shutil
import zipfile
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any

import polars as pl
import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from linerwise.batch.cells import as_text
from linerwise.batch.workbook_rows import rows_xml
from linerwise.errors import Unreadable

MOST_ROWS = 1_048_575
TOO_MANY_ROWS = f"would pass a sheet's {MOST_ROWS + 1:,} rows. Write CSV or Parquet."

_FIRST_SHEET = "xl/worksheets/sheet1.xml"
_WIDEST, _WIDEST_WRAPPED, _LINE_HEIGHT = 45, 90, 15
_ROWS_MEASURED, _CELLS_AT_ONCE = 1000, 250_000


def write_workbook(frames: Iterable[pl.DataFrame], path: Path, more: Callable[[], Mapping[str, pl.DataFrame]]) -> None:
    """`more` gives further sheets of text, once the results are written."""
    with TemporaryFile() as rows:
        top, count = pl.DataFrame(), 0
        for frame in frames:
            top = top if count else frame.head(_ROWS_MEASURED)
            if count + frame.height > MOST_ROWS:
                raise Unreadable(TOO_MANY_ROWS)
            for some in frame.iter_slices(_CELLS_AT_ONCE // frame.width):
                rows.write(rows_xml(some, count + 2).to_series().str.join().cast(pl.Binary).item())
                count += some.height
        _with_rows(_layout(top, count, more()), rows, xl_rowcol_to_cell(count, top.width - 1), path)


def _layout(top: pl.DataFrame, count: int, more: Mapping[str, pl.DataFrame]) -> io.BytesIO:
    """The whole workbook but for the rows of the results."""
    made = io.BytesIO()
    book = xlsxwriter.Workbook(made, {"in_memory": True})
    _headed(book, "Results", top, count, _WIDEST).set_row(0, 2 * _LINE_HEIGHT)
    wrapped = book.add_format({"text_wrap": True, "valign": "top"})
    for title, frame in more.items():
        sheet = _headed(book, title, frame, frame.height, _WIDEST_WRAPPED)
        for line, row in enumerate(frame.iter_rows(), 1):
            # Not every spreadsheet fits a row to its text on opening.
            sheet.set_row(line, _LINE_HEIGHT * (max(len(cell or "") for cell in row) // _WIDEST_WRAPPED + 1))
            for place, cell in enumerate(row):
                if cell is not None:
                    sheet.write_string(line, place, cell, wrapped)
    book.close()
    return made


def _headed(book: Any, title: str, top: pl.DataFrame, count: int, widest: int) -> Any:
    sheet = book.add_worksheet(title)
    heading = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#E7ECEF", "bottom": 1})
    for place, name in enumerate(top.columns):
        longest = as_text(top.to_series(place).alias("")).str.len_chars().fill_null(0).to_list()
        # The filter's button covers the end of a heading.
        width = max([*longest, *(len(word) + 2 for word in name.split())], default=0)
        sheet.set_column(place, place, min(widest, width) + 2)
        sheet.write_string(0, place, name, heading)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, count, top.width - 1)
    sheet.set_landscape()
    sheet.repeat_rows(0)
    return sheet


def _with_rows(layout: io.BytesIO, rows: IO[bytes], last_cell: str, path: Path) -> None:
    # The plain zip format holds 2 GB, and not every spreadsheet reads the larger one.
    is_large = rows.tell() > zipfile.ZIP64_LIMIT * 0.9
    with zipfile.ZipFile(layout) as parts, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for name in parts.namelist():
            with book.open(name, "w", force_zip64=is_large and name == _FIRST_SHEET) as part:
                if name != _FIRST_SHEET:
                    part.write(parts.read(name))
                    continue
                start, *end = parts.read(name).partition(b"</sheetData>")
                part.write(re.sub(rb'(?<=<dimension ref=")[^"]*', f"A1:{last_cell}".encode(), start, count=1))
                rows.seek(0)
                shutil.copyfileobj(rows, part, 1 << 20)
                part.write(b"".join(end))
