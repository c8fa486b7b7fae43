"""`batch` on a made-up soil survey, at a tenth of the limits and at them. Its tables have a real one's proportions."""

import csv
import random
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

from measuring import LINERWISE, ROOT, command, finish, show

# With 4 horizons of 650 bytes and 65 rows each, this nearly fills both 200 MB a table and 5,000,000 rows.
COMPONENTS = 76_000
UNREAD_COLUMNS = 110
VALUES = ("sieveno200", "pi", "claytotal", "sieveno10", "ksat")
HEADINGS = {
    "mapunit": "musym muname mukey",
    "component": "compname comppct_r mukey cokey",
    "chorizon": "hzname hzdept_r hzdepb_r cokey chkey "
    + " ".join([f"{name}_{end}" for name in VALUES for end in "lrh"] + [f"other{n}" for n in range(UNREAD_COLUMNS)]),
    "chunified": "unifiedcl rvindicator chkey",
    "chtexturegrp": "texdesc rvindicator chkey chtgkey",
    "chtexture": "texcl chtgkey",
    "corestrictions": "reskind resdept_l resdept_r resdept_h cokey",
    "comonth": "flodfreqcl cokey comonthkey",
    "cosoilmoist": "soimoistdept_r soimoistdepb_r soimoiststat comonthkey",
}
SOILS = [("CL", "Silty clay loam", 85, 18, 30), ("CH", "Clay", 88, 36, 55), ("SM", "Sandy loam", 35, 3, 10)]
PEER = """
import sys, pathlib, polars as pl
tables = [pl.read_csv(path, separator="|", infer_schema=False) for path in pathlib.Path(sys.argv[1]).iterdir()]
"""


def rows_of(component, draw):
    unit, key, top = 2_000_000 + component // 4, 20_000_000 + component, 0
    if not component % 4:
        yield "mapunit", [f"U{unit}", f"Made-up silt loam, {draw.randrange(9)} percent slopes", unit]
    yield "component", [f"Series {draw.randrange(900)}", 25, unit, key]
    for n, name in enumerate(("Ap", "Bt1", "Bt2", "2C")):
        symbol, texture, fines, plasticity, clay = draw.choice(SOILS)
        middles = (fines + draw.randint(-5, 5), plasticity + draw.randint(0, 4), clay, 90, 9)
        ranges, base = [each + step for each in middles for step in (-3, 0, 5)], top + draw.randint(20, 70)
        yield "chorizon", [name, top, base, key, f"{key}{n}", *ranges, *["12.5"] * UNREAD_COLUMNS]
        top = base
        for mark in ("Yes", "No"):
            yield "chunified", [symbol, mark, f"{key}{n}"]
            yield "chtexturegrp", [texture, mark, f"{key}{n}", f"{key}{n}{mark}"]
            yield "chtexture", [texture, f"{key}{n}{mark}"]
    if draw.random() < 0.3:
        yield "corestrictions", ["Lithic bedrock", top - 10, top, top + 10, key]
    for month in range(12):
        yield "comonth", ["None", key, f"{key}{month:02}"]
        wet = draw.randint(40, 180)
        yield "cosoilmoist", [0, wet, "Moist", f"{key}{month:02}"]
        yield from [("cosoilmoist", [wet, 200, "Wet", f"{key}{month:02}"])] if month else []


def write_survey(folder, components):
    draw, count = random.Random(1), 0
    with ExitStack() as stack:
        files = {name: stack.enter_context((folder / f"{name}.txt").open("w", newline="")) for name in HEADINGS}
        tables = {name: csv.writer(file, delimiter="|") for name, file in files.items()}
        for name, headings in HEADINGS.items():
            tables[name].writerow(headings.split())
        for name, row in (each for component in range(components) for each in rows_of(component, draw)):
            tables[name].writerow(row)
            count += 1
    return count


if __name__ == "__main__":
    for components in (COMPONENTS // 10, COMPONENTS):
        with tempfile.TemporaryDirectory() as scratch:
            (folder := Path(scratch) / "survey").mkdir()
            show(f"A survey of {components:,} components", write_survey(folder, components), "rows")
            show("  its largest table", (folder / "chorizon.txt").stat().st_size / 1e6, "MB")
            flags = ["--floor-depth", "2 ft", "--assume", ROOT / "examples/batch/assumed.yaml"]
            took, peak = command(*LINERWISE, "batch", folder, *flags, "-o", Path(scratch) / "results.csv")
            show("  `batch`", took, "s")
            show("  its peak memory", peak, "MB", at_most=1024)
            show("  that of polars, which only reads the tables", command(sys.executable, "-c", PEER, folder)[1], "MB")
    finish()
