"""`batch` from xlsx to xlsx, beside CSV to CSV; and how soon too many rows for a sheet are refused."""

import sys
import tempfile
from pathlib import Path

from measuring import LINERWISE, command, finish, in_turn, show

from borings import borings

SHEET_ROWS = 1_048_576

if __name__ == "__main__":
    if sys.argv[1:]:
        # In a process of its own: a child's peak memory starts from its parent's.
        table, path = borings(int(sys.argv[1])), Path(sys.argv[2])
        table.write_csv(path) if path.suffix == ".csv" else table.write_excel(path)
        sys.exit()
    with tempfile.TemporaryDirectory() as scratch:
        sites = {ending: Path(scratch) / f"sites.{ending}" for ending in ("csv", "xlsx")}
        batches = [[*LINERWISE, "batch", path, "-o", path.with_stem("results")] for path in sites.values()]
        for rows, runs in ((10_000, 3), (100_000, 3), (1_000_000, 1)):
            for path in sites.values():
                command(sys.executable, __file__, rows, path)
            as_text, as_workbook = in_turn(batches, runs)
            show(f"{rows:,} rows, CSV to CSV", as_text, "s")
            show("  xlsx to xlsx", as_workbook, "s")
            show("  against CSV", as_workbook / as_text, "times", at_most=5 if rows == 100_000 else None)
        for rows in (SHEET_ROWS, 10 * SHEET_ROWS):
            command(sys.executable, __file__, rows, sites["csv"])
            refused, _ = command(*LINERWISE, "batch", sites["csv"], "-o", sites["xlsx"], status=2)
            show(f"Refusing {rows:,} rows for xlsx", refused, "s")
    finish()
