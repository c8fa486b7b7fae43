"""Screening a batch, in the worker; and finding one row's site again in what that left."""

import pickle
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import polars as pl

from linerwise.batch.assumed import Assumed
from linerwise.batch.glossary import Glossary
from linerwise.batch.headers import Vocabulary
from linerwise.batch.one_site import site_of
from linerwise.batch.run import Run
from linerwise.batch.sources.opening import Inputs
from linerwise.batch.table import Chunk, Table
from linerwise.batch.writers import write_table
from linerwise.report.templating import fill, on_a_page
from linerwise.units.measure import Measure
from linerwise.units.rounding import Shown, rounded_together
from linerwise.web.reviewer.batch_form import Order
from linerwise.web.reviewer.forms import refusal, without_pack_folder
from linerwise.web.reviewer.jobs import Progress
from linerwise.web.reviewer.row_words import RowWords
from linerwise.web.reviewer.worker import Tell

RESULTS, SHOWN, MAP_UNITS = "results.parquet", "shown.parquet", "map-units.parquet"


@dataclass(frozen=True)
class Screened:
    """`table` has lost its rows to the files of chunks, which begin at the `starts`. `tally` and `reading` are HTML."""

    order: Order
    table: Table
    starts: list[int]
    rows: int
    options: dict[str, str]
    measures: dict[str, Measure]
    sheets: dict[str, pl.DataFrame]
    has_map_units: bool
    tally: str
    reading: str

    def printed(self, column: str, figure: float | None) -> str:
        """Rounded up, as in a report."""
        if figure is None:
            return ""
        measure, units = self.measures[column], self.order.units
        value = figure * measure.factor(units)
        return rounded_together([Shown(value, value, measure, "up")], units)[0]

    def site(self, row: int) -> dict[str, Any]:
        """The first chunk is read too, since it settles the decimal mark."""
        places = dict.fromkeys([0, max(bisect_right(self.starts, row) - 1, 0)])
        chunks = (pickle.loads(_chunk_file(self.order, place).read_bytes()) for place in places)
        assumed = _assumed(self.order)
        return site_of(_run(self.order, replace(self.table, chunks=chunks), assumed), row, None)


def _chunk_file(order: Order, place: int) -> Path:
    return order.output / f"{place}.chunk"


def _assumed(order: Order) -> Assumed:
    return Assumed.read(order.assumed, order.jurisdiction, order.pack)


def _run(order: Order, table: Table, assumed: Assumed) -> Run:
    return Run(table, Vocabulary(assumed.site.plan.rules), assumed, order.jurisdiction, order.pack, order.units)


def _kept(order: Order, chunks: Iterator[Chunk], starts: list[int]) -> Iterator[Chunk]:
    """Each chunk is put on disk as it passes, so that a row's report need not read the files again."""
    rows, limits = 0, order.limits
    for chunk in chunks:
        if chunk.rows.len() or not starts:
            _chunk_file(order, len(starts)).write_bytes(pickle.dumps(chunk))
            starts.append(next(iter(chunk.rows), 0))
        rows += chunk.rows.len()
        used = sum(path.stat().st_size for path in order.output.parent.rglob("*"))
        if rows > limits.rows or used > limits.megabytes * 2**20:
            raise refusal("batch_too_large", limits=limits)
        yield chunk


def screen_batch(order: Order, tell: Tell) -> Screened:
    with without_pack_folder(order.pack):
        order.output.mkdir()
        assumed, starts = _assumed(order), list[int]()
        vocabulary = Vocabulary(assumed.site.plan.rules)
        inputs = Inputs([Path(name) for name in order.files], vocabulary, order.depth_unit, order.encoding)
        table = inputs.table(order.floor_depth, assumed)
        tell(Progress(0, table.size))
        table.chunks = _kept(order, table.chunks, starts)
        run = _run(order, table, assumed)
        glossary, shown = Glossary(run), list[pl.DataFrame]()
        plain = RowWords(run)

        def frames() -> Iterator[pl.DataFrame]:
            for frame in run.results():
                frame = plain.without_folders(frame)
                glossary.see(frame)
                shown.append(plain.rows(frame))
                yield frame
                tell(Progress(run.tally.rows, table.size and max(table.size, run.tally.rows)))

        write_table(frames(), order.output / RESULTS)
    if not run.tally.rows:
        raise refusal("no_rows", file=table.name)
    pl.concat(shown).with_row_index("place").write_parquet(order.output / SHOWN)
    if table.summary:
        results = pl.read_parquet(order.output / RESULTS, columns=list(table.summary.columns), glob=False)
        table.summary.of(results).write_parquet(order.output / MAP_UNITS)
    return Screened(
        order=order,
        table=Table(table.name, table.headers, iter(()), separator=table.separator, keys=table.keys),
        starts=starts,
        rows=run.tally.rows,
        options=plain.options,
        measures=plain.measures,
        sheets={
            title: sheet.with_columns(pl.all().map_elements(on_a_page, pl.String))
            for title, sheet in glossary.sheets().items()
        },
        has_map_units=table.summary is not None,
        tally=fill("web/reviewer/batch-tally.html.j2", run=run, plain=plain),
        reading=fill("web/reviewer/batch-reading.html.j2", run=run, plain=plain, order=order),
    )
