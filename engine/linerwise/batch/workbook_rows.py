"""A table's rows as the XML of a sheet, made a column at a time. XlsxWriter takes ten times as long, cell by cell."""

import polars as pl
from xlsxwriter.utility import xl_col_to_name

from linerwise.batch.cells import as_text

CELL_CHARACTERS = 32_767

# What a spreadsheet can hold as a number and give back unchanged.
_SHEET_NUMBER = r"^-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{1,6})?$"
# XML has no way to write most control characters, so a workbook has its own.
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"} | {
    chr(code): f"_x{code:04X}_" for code in (*range(9), *range(11, 32), 0xFFFE, 0xFFFF)
}
_LIKE_AN_ESCAPE = r"_(x[0-9A-Fa-f]{4})"
_NEEDS_CARE = r"[&<>\x00-\x08\x0b-\x1f\x{FFFE}\x{FFFF}]|_x[0-9A-Fa-f]{4}"


def _typed(column: pl.Series) -> pl.Series:
    """Numbers, if all of it can be, and else text."""
    column = column if column.dtype.is_numeric() else as_text(column)
    if column.dtype == pl.String and not column.str.contains(_SHEET_NUMBER).all():
        return column
    numbers = column.cast(pl.Float64)
    exact = numbers.is_finite().all() and (column.dtype.is_float() or (numbers.abs() < 1e15).all())
    return numbers if exact else as_text(column)


def _contents(column: pl.Series) -> tuple[str, pl.Series, str]:
    """What follows a cell's address: its value, and the markup on each side."""
    if column.dtype != pl.String:
        return '"><v>', column.cast(pl.String).str.strip_suffix(".0"), "</v></c>"
    if (column.str.len_bytes() > CELL_CHARACTERS).any():
        column = column.str.head(CELL_CHARACTERS)
    kept = ' xml:space="preserve"' if column.str.contains(r"^\s|\s$").any() else ""
    if column.str.contains(_NEEDS_CARE).any():
        column = column.str.replace_all(_LIKE_AN_ESCAPE, "_x005F_${1}").str.replace_many(_ESCAPES)
    return f'" t="inlineStr"><is><t{kept}>', column, "</t></is></c>"


def rows_xml(frame: pl.DataFrame, first: int) -> pl.DataFrame:
    """One column, with a row's element in each row. `first` is that row's number in the sheet."""
    # polars takes a name such as '^a$' for a pattern.
    columns = [column.alias(str(place)) for place, column in enumerate(frame) if column.count()]
    number, cells = pl.lit(pl.int_range(first, first + frame.height, eager=True).cast(pl.String)), []
    for column in columns:
        opening, values, closing = _contents(_typed(column))
        address = pl.lit(f'<c r="{xl_col_to_name(int(column.name))}')
        cells.append(pl.concat_str(address, number, pl.lit(opening), pl.lit(values), pl.lit(closing)))
    return pl.select(
        pl.concat_str(pl.lit('<row r="'), number, pl.lit('">'), *cells, pl.lit("</row>"), ignore_nulls=True)
    )
