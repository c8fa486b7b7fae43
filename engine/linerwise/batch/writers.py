"""Results written chunk by chunk, and put in place only when whole. No cell becomes a formula."""

import codecs
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from itertools import accumulate
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO

import polars as pl

from linerwise.batch.cells import as_text
from linerwise.batch.table import Table, refusal
from linerwise.errors import Unreadable
from linerwise.files.atomic import replacing

Frames = Iterable[pl.DataFrame]

WORKBOOK = ".xlsx"
SEPARATORS = {".csv": ",", ".tsv": "\t"}

_FORMULA_START = r"^(?:\s*[=+\-@＝＋－＠]|[\t\r])"
_SIGNED_NUMBER = r"^[-+][0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?$"


def _flat(frame: pl.DataFrame) -> pl.DataFrame:
    return frame.with_columns(as_text(column) for column in frame if not column.dtype.is_numeric())


def _guarded(text: pl.Expr) -> pl.Expr:
    risky = text.str.contains(_FORMULA_START) & ~text.str.contains(_SIGNED_NUMBER)
    return pl.when(risky).then("'" + text).otherwise(text).name.keep()


def _delimited(frames: Frames, path: Path, separator: str, bom: bool) -> None:
    def put(part: pl.DataFrame, stream: BinaryIO) -> None:
        # polars takes a name such as '^a$' for a pattern.
        texts = ((n, each.alias("")) for n, each in enumerate(part) if each.dtype == pl.String)
        risky = [n for n, each in texts if each.str.contains(_FORMULA_START).any()]
        part.with_columns(_guarded(pl.nth(n)) for n in risky).write_csv(
            stream, include_header=False, separator=separator
        )

    # One chunk is written while the next is screened.
    with path.open("wb", buffering=0) as stream, ThreadPoolExecutor(1) as pool:
        stream.write(codecs.BOM_UTF8 if bom else b"")
        last = None
        for frame in frames:
            if last:
                last.result()
            else:
                put(pl.DataFrame([frame.columns], orient="row"), stream)
            last = pool.submit(put, _flat(frame), stream)
        if last:
            last.result()


def _json_lines(frames: Frames, path: Path) -> None:
    with path.open("wb") as stream:
        for frame in frames:
            frame.with_columns(as_text(column) for column in frame if column.dtype == pl.Binary).write_ndjson(stream)


def _parquet(frames: Frames, path: Path) -> None:
    with TemporaryDirectory() as folder, path.open("wb") as stream:
        parts = []
        for place, frame in enumerate(frames):
            parts.append(Path(folder) / f"{place}.parquet")
            frame.write_parquet(parts[-1], compression="lz4")
        pl.scan_parquet(parts, glob=False).sink_parquet(stream)


WRITERS: dict[str, Callable[[Frames, Path], None]] = {
    ".parquet": _parquet,
    ".jsonl": _json_lines,
    ".ndjson": _json_lines,
}


def check_ending(path: Path) -> None:
    if path.suffix.lower() not in (*WRITERS, *SEPARATORS, WORKBOOK):
        raise refusal(
            path, "is not a kind of table that can be written. End it in .csv, .tsv, .xlsx, .parquet or .jsonl."
        )


def check_room(path: Path, table: Table, read_again: Callable[[], Table]) -> None:
    """A text's size is a count of its lines, and so its rows are counted before it is refused."""
    if path.suffix.lower() != WORKBOOK:
        return
    from linerwise.batch.workbook_writer import MOST_ROWS, TOO_MANY_ROWS

    if (table.size or 0) > MOST_ROWS and (
        table.from_records or any(rows > MOST_ROWS for rows in accumulate(len(c.rows) for c in read_again().chunks))
    ):
        raise refusal(path, TOO_MANY_ROWS)


def write_table(
    frames: Frames, path: Path, more: Callable[[], Mapping[str, pl.DataFrame]] = dict, bom: bool = False
) -> None:
    """`more` gives a workbook's further sheets. `bom` marks CSV or TSV as UTF-8, as Excel needs."""
    ending = path.suffix.lower()
    try:
        with replacing(path) as scratch:
            if ending == WORKBOOK:
                from linerwise.batch.workbook_writer import write_workbook

                write_workbook(frames, scratch, more)
            elif ending in SEPARATORS:
                _delimited(frames, scratch, SEPARATORS[ending], bom)
            else:
                WRITERS[ending](frames, scratch)
    except Unreadable as cause:
        raise refusal(path, str(cause)) from None
