"""A column of cells as a site file would spell them: text, blanks as null, points for decimals."""

import re
from collections.abc import Iterable
from typing import Literal

import polars as pl

from linerwise.batch.headers import Mapped
from linerwise.errors import Unreadable
from linerwise.units.numerals import without_full_stop
from linerwise.units.reading import with_unit

Decimals = Literal["point", "comma", "mixed"]

_BLANKS = r"|n\.?a\.?|#?n/a|<na>|nan|null|[-–—−]+|\."
# Apart, each is tried at one end of a cell only.
_UNTIDY = (rf"(?i)^(?:[\s']|(?:{_BLANKS})$)", r"[\s.]$")
# '1,500' is the one form that reads two ways.
_EITHER_WAY = r"(^|[^\d.,])[1-9]\d{0,2}[.,]\d{3}($|[^\d.,eE])"
_DECIMAL = r"(^|[^\d.,])(0{mark}\d|\d+{mark}(\d{{1,2}}|\d{{4,}})(\.?$|[^\d.,]))"
_DATE = re.compile(r"\d{4}-\d\d-\d\d")


def as_text(column: pl.Series) -> pl.Series:
    if isinstance(column.dtype, pl.List):
        return column.cast(pl.List(pl.String)).list.join("; ")
    if column.dtype.is_nested() or column.dtype in (pl.Binary, pl.Object, pl.Duration):
        return pl.Series(column.name, [None if item is None else str(item) for item in column.to_list()], pl.String)
    return column.cast(pl.String)


def decimals_of(columns: Iterable[pl.Series], separator: str) -> Decimals:
    """Semicolons go with decimal commas, unless the cells show points."""
    cells = pl.concat([pl.Series(dtype=pl.String), *(column for column in columns if column.dtype == pl.String)])
    cells = cells.filter(cells.str.contains_any([".", ","]))
    if not cells.str.contains(",", literal=True).any():
        return "point"
    point, comma = (cells.str.contains(_DECIMAL.format(mark=mark)).any() for mark in (r"\.", ","))
    if point:
        return "mixed" if comma else "point"
    return "comma" if comma or separator == ";" else "point"


def tidied(column: pl.Series, mapped: Mapped, decimals: Decimals) -> pl.Series:
    fact, cell = mapped.meaning.fact, pl.first()
    frame = as_text(column).to_frame()
    if any(frame.to_series().str.contains(each).any() for each in _UNTIDY):
        blank = (cell == "") if fact is None else cell.str.contains(f"(?i)^(?:{_BLANKS})$")
        frame = frame.select(cell.str.strip_chars().str.strip_prefix("'"))
        if fact:
            frame = frame.select(cell.str.replace(r"([^.\s])\s*\.$", "${1}"))
        frame = frame.select(pl.when(~blank).then(cell))
    if fact and fact.choices and column.dtype.is_float():
        frame = frame.select(cell.str.strip_suffix(".0"))
    if fact and fact.measure and decimals == "comma" and column.dtype == pl.String:
        ungrouped = cell.str.replace_all(r"((?:^|[^\d.,])[1-9]\d{0,2})\.(\d{3})($|[^\d.eE])", "${1}${2}${3}")
        frame = frame.select(ungrouped.str.replace_all(r"(\d),(\d)", "${1}.${2}"))
    return frame.to_series()


def doubtful(cells: pl.Series, decimals: Decimals) -> pl.Series:
    return cells.str.contains(_EITHER_WAY) if decimals == "mixed" else pl.repeat(False, len(cells), eager=True)


def spelt_out(cell: str, mapped: Mapped, decimals: Decimals) -> str:
    """One tidied cell, with the heading's unit if it has none of its own."""
    fact = mapped.meaning.fact
    if fact and fact.measure and decimals == "mixed" and re.search(_EITHER_WAY, cell):
        raise Unreadable(
            f"'{cell}' reads two ways in a table with both decimal points and decimal commas. Use one kind."
        )
    if fact and fact.measure and not fact.measure.is_date and _DATE.match(cell):
        raise Unreadable(f"'{cell}' is a date, as a spreadsheet makes of 10-12. Write a range like '10 to 12'.")
    return with_unit(cell, mapped.unit)


def is_no_answer(cell: str) -> bool:
    return bool(re.fullmatch(_BLANKS, without_full_stop(cell.strip()), re.IGNORECASE))
