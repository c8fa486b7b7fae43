"""Results as an Excel workbook that is fit to hand on."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import polars as pl
import xlsxwriter

from linerwise.batch.cells import as_text
from linerwise.errors import Unreadable

SHEET_ROWS = 1_048_576
CELL_CHARACTERS = 32_767

# What a spreadsheet can hold as a number and give back unchanged.
_SHEET_NUMBER = r"^-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{1,6})?$"
_WIDEST, _WIDEST_WRAPPED, _LINE_HEIGHT = 45, 90, 15


def write_workbook(frames: Iterable[pl.DataFrame], path: Path, more: Callable[[], Mapping[str, pl.DataFrame]]) -> None:
    """`more` gives further sheets of text, once the results are written."""
    with TemporaryDirectory() as folder:
        book = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        _sheet(book, "Results", frames, None)
        for title, frame in more().items():
            _sheet(book, title, [frame], book.add_format({"text_wrap": True, "valign": "top"}))
        try:
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None


def _sheet(book: Any, title: str, frames: Iterable[pl.DataFrame], wrapped: Any) -> None:
    sheet, line = book.add_worksheet(title), 0
    heading = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#E7ECEF", "bottom": 1})
    for frame in frames:
        if not line:
            for place, name in enumerate(frame.columns):
                longest = as_text(frame.to_series(place).alias("").head(1000)).str.len_chars().fill_null(0).to_list()
                # The filter's button covers the end of a heading.
                width = max([*longest, *(len(word) + 2 for word in name.split())])
                sheet.set_column(place, place, min(_WIDEST_WRAPPED if wrapped else _WIDEST, width) + 2)
                sheet.write_string(0, place, name, heading)
            sheet.set_row(0, _LINE_HEIGHT * (1 if wrapped else 2))
            sheet.freeze_panes(1, 1)
        if line + frame.height >= SHEET_ROWS:
            raise Unreadable(f"would pass a sheet's {SHEET_ROWS:,} rows. Write CSV or Parquet.")
        for row in _sheet_cells(frame).iter_rows():
            line += 1
            if wrapped:
                # Not every spreadsheet fits a row to its text on opening.
                sheet.set_row(line, _LINE_HEIGHT * (max(len(str(cell or "")) for cell in row) // _WIDEST_WRAPPED + 1))
            for place, cell in enumerate(row):
                if cell is not None:
                    (sheet.write_string if isinstance(cell, str) else sheet.write_number)(line, place, cell, wrapped)
    sheet.autofilter(0, 0, line, frame.width - 1)
    sheet.set_landscape()
    sheet.repeat_rows(0)


def _sheet_cells(frame: pl.DataFrame) -> pl.DataFrame:
    def cells(column: pl.Series) -> pl.Series:
        column = column if column.dtype.is_numeric() else as_text(column)
        if column.dtype == pl.String and not column.str.contains(_SHEET_NUMBER).all():
            return column.str.head(CELL_CHARACTERS)
        numbers = column.cast(pl.Float64)
        exact = numbers.is_finite().all() and (column.dtype.is_float() or (numbers.abs() < 1e15).all())
        return numbers if exact else as_text(column)

    # polars takes a name such as '^a$' for a pattern.
    return pl.DataFrame([cells(column.alias(str(place))) for place, column in enumerate(frame)])
