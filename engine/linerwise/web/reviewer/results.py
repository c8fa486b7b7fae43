"""A finished batch's rows: filtered, sorted, paged and written out."""

import re
import threading
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import polars as pl

from linerwise.batch.headers import NAME
from linerwise.batch.record_rows import NOTES
from linerwise.batch.table import CHUNK_ROWS
from linerwise.batch.tally import BLOCKERS, ERROR, MAY_APPLY, MISSING, ROW, WARNINGS
from linerwise.batch.writers import write_table
from linerwise.language.model import GOAL
from linerwise.web.reviewer.batch_work import MAP_UNITS, RESULTS, SHOWN, Screened
from linerwise.web.reviewer.view import ROWS_ON_A_PAGE, View

_LONGEST_SEARCH = 200
_IS_BLOCKED, _HAS_ERROR = pl.col(BLOCKERS).is_not_null(), pl.col(ERROR).is_not_null()
_IN_DOUBT = pl.col(MAY_APPLY).is_not_null()
_SHOWN_IF = {
    "": pl.lit(True),
    "blocked": _IS_BLOCKED,
    "doubted": _IN_DOUBT & ~_IS_BLOCKED,
    "errors": _HAS_ERROR,
    "clear": ~(_IS_BLOCKED | _IN_DOUBT | _HAS_ERROR),
}
# A download holds all of a batch's results in memory.
_WRITING = threading.Lock()


class Page(NamedTuple):
    """`first` counts from 1, among the rows that are `found`."""

    rows: list[dict[str, Any]]
    found: int
    first: int
    number: int
    last: int


def _shown(batch: Screened) -> pl.LazyFrame:
    return pl.scan_parquet(batch.order.output / SHOWN, glob=False)


def _sort_keys(batch: Screened, column: str) -> list[pl.Expr]:
    if column == GOAL:
        rungs = [pl.col(each).cast(pl.Enum(list(batch.options)), strict=False) for each in (GOAL, "fallback")]
        return [*rungs, _IS_BLOCKED]
    if column == NAME:
        # Numbers are padded, so that B-2 comes before B-10.
        padded = pl.col(NAME).str.to_lowercase().str.replace_all(r"[0-9]+", "000000000${0}")
        return [padded.str.replace_all(r"0*([0-9]{10})", "${1}")]
    if column == "problems":
        return [~_IS_BLOCKED, ~_HAS_ERROR, *(pl.col(each).is_null() for each in (MAY_APPLY, MISSING, WARNINGS))]
    return [pl.col(column)]


def _places(batch: Screened, view: View) -> pl.Series:
    rows = _shown(batch).filter(_SHOWN_IF[view.show])
    if view.recommendation:
        rows = rows.filter(pl.col(GOAL) == view.recommendation)
    if text := view.text.strip()[:_LONGEST_SEARCH]:
        named = [name for name, label in batch.options.items() if text.lower() in label.lower()]
        said = pl.col(NAME, BLOCKERS, MAY_APPLY, WARNINGS, MISSING, ERROR, NOTES, "unread")
        pattern = "(?i)" + re.sub(r"[\\.+*?()|\[\]{}^$]", r"\\\g<0>", text)
        rows = rows.filter(pl.any_horizontal(said.str.contains(pattern), pl.col(GOAL).is_in(named)))
    keys = _sort_keys(batch, view.sort)
    rows = rows.sort(keys, descending=view.order == "descending", nulls_last=True, maintain_order=True)
    return rows.select("place").collect().to_series()


def page_of(batch: Screened, view: View) -> Page:
    places = _places(batch, view)
    last = max(1, -(-len(places) // ROWS_ON_A_PAGE))
    start = ((number := min(view.page, last)) - 1) * ROWS_ON_A_PAGE
    wanted = places.slice(start, ROWS_ON_A_PAGE).to_list()
    rows = {row["place"]: row for row in _shown(batch).filter(pl.col("place").is_in(wanted)).collect().to_dicts()}
    return Page([rows[place] for place in wanted], len(places), start + 1, number, last)


def one_row(batch: Screened, row: int) -> dict[str, Any] | None:
    return next(iter(_shown(batch).filter(pl.col(ROW) == row).collect().to_dicts()), None)


def _written(frame: pl.DataFrame, ending: str, sheets: dict[str, pl.DataFrame]) -> bytes:
    with TemporaryDirectory() as folder:
        path = Path(folder) / f"results.{ending}"
        write_table(frame.iter_slices(CHUNK_ROWS) if frame.height else [frame], path, lambda: sheets, bom=True)
        return path.read_bytes()


def results_file(batch: Screened, view: View, ending: str) -> bytes:
    with _WRITING:
        results = pl.read_parquet(batch.order.output / RESULTS, glob=False)
        return _written(results[_places(batch, view)], ending, batch.sheets)


def map_units_file(batch: Screened, ending: str) -> bytes:
    return _written(pl.read_parquet(batch.order.output / MAP_UNITS, glob=False), ending, {})
