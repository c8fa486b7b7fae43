"""A surveyed component's horizons as strata. Every value is an estimate, from its low to its high."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

from linerwise.batch.sources.records import SoilValues, number
from linerwise.batch.sources.survey.columns import REPRESENTATIVE, ends_of
from linerwise.batch.sources.survey.store import Row
from linerwise.batch.sources.survey.tables import SurveyTables
from linerwise.errors import Unreadable, shorten
from linerwise.explain.phrases import phrase
from linerwise.intake.boring import Answers, Stratum
from linerwise.language.answers import Answer

METRES_PER_CM = 0.01


def depth(row: Row, column: str) -> float:
    value = number(row[column])
    return math.nan if value is None else value * METRES_PER_CM


def strata_of(tables: SurveyTables, component: str, values: SoilValues) -> list[Stratum]:
    """Horizons that share their depths are mingled in the ground, and make one stratum."""
    by_depth: dict[tuple[float, float, int], list[Row]] = defaultdict(list)
    horizons = sorted(_distinct(tables.under("chorizon", "cokey", component)), key=lambda row: row["hzname"])
    for place, row in enumerate(horizons):
        top, base = depth(row, "hzdept_r"), depth(row, "hzdepb_r")
        by_depth[top, base, place if math.isnan(top + base) else 0].append(row)
    parents, strata = list(_parents(tables, component)), []
    for (top, base, _), rows in by_depth.items():
        textures = [texture for row in rows for texture in _textures(tables, row["chkey"])]
        terms = (texture[column].lower() for texture in textures for column in ("texdesc", "texture", "lieutex"))
        codes = [
            *(f"horizon {each}" for row in rows for each in _designations(f"{row['hzname']}/{row['desgnmaster']}")),
            *(f"texture {term}" for term in sorted(set(terms)) if term),
            *parents,
        ]
        # A texture class is no description: 'clay' there may be mostly gravel. A term used in lieu of one is.
        in_lieu = ", ".join(sorted({texture["lieutex"] for texture in textures} - {""}))
        name = "/".join(filter(None, (row["hzname"] for row in rows)))
        strata.append(Stratum(top, base, _soil(tables, rows, values), in_lieu, tuple(dict.fromkeys(codes)), name=name))
    return sorted(strata, key=lambda stratum: math.inf if math.isnan(stratum.top) else stratum.top)


def _distinct(horizons: Sequence[Row]) -> list[Row]:
    """Files that agree on a horizon give it once, with the columns of all."""
    by_key: dict[str, list[Row]] = defaultdict(list)
    for row in horizons:
        same = by_key[row["chkey"]]
        if same and all(_alike(cell, same[0].get(column, cell)) for column, cell in row.items()):
            same[0] = Row(same[0] | row)
        else:
            same.append(row)
    return [row for rows in by_key.values() for row in rows]


def _alike(first: str, second: str) -> bool:
    return first == second or (number(first) is not None and number(first) == number(second))


def _designations(name: str) -> Iterator[str]:
    """The parts of a name such as '2Bt1/Cr', without the numbers and primes that only tell like horizons apart."""
    for part in re.findall(r"\^|[A-Za-z]+", re.sub(r"[\d'\"’′]|\band\b", "", name)):
        yield part.capitalize() if part.islower() else part


def _representative(rows: Iterable[Row]) -> list[Row]:
    return [row for row in rows if row[REPRESENTATIVE].lower() not in ("no", "false", "0")]


def _textures(tables: SurveyTables, horizon: str) -> list[Row]:
    groups = _representative(tables.under("chtexturegrp", "chkey", horizon))
    members = [row for group in groups for row in tables.under("chtexture", "chtgkey", group["chtgkey"])]
    return [*groups, *members, *_representative(tables.under("chtexture", "chkey", horizon))]


def _parents(tables: SurveyTables, component: str) -> Iterator[str]:
    """The kind of the deepest parent material, then the rock that each came from. Failing those, their summary."""
    groups = tables.under("copmgrp", "cokey", component)
    rows = [row for group in groups for row in tables.under("copm", "copmgrpkey", group["copmgrpkey"])]
    rows = rows or tables.under("copm", "cokey", component)
    deepest = sorted(rows, key=lambda row: -(number(row["pmorder"]) or 0))[:1]
    terms = [*(row["pmkind"] for row in deepest), *(row["pmorigin"] for row in rows)]
    yield from (f"parent {term.lower()}" for term in terms or [group["pmgroupname"] for group in groups] if term)


def _range(horizons: Sequence[Row], column: str) -> list[float]:
    """Nothing, unless every horizon has a value."""
    each = [[(name, horizon[name]) for name in ends_of(column) if name in horizon] for horizon in horizons]
    found = []
    for name, cell in (end for ends in each for end in ends):
        if (value := number(cell)) is None:
            raise Unreadable(phrase("survey.not_a_number", column=name, cell=shorten(cell)))
        found.append(value)
    return found if all(each) else []


def _clay(horizons: Sequence[Row]) -> list[float]:
    """The survey gives clay as a share of the part under 2 mm, and a site as a share of the whole."""
    clay, under_2_mm = _range(horizons, "claytotal"), _range(horizons, "sieveno10")
    return [end(clay) * end(under_2_mm) / 100 for end in (min, max) if clay and under_2_mm]


_READINGS: dict[str, tuple[str, Callable[[Sequence[Row]], list[float]]]] = {
    "fines": ("%", lambda horizons: _range(horizons, "sieveno200")),
    "plasticity_index": ("", lambda horizons: _range(horizons, "pi")),
    "clay": ("%", _clay),
    # Zero stands for less than the survey can write.
    "estimated_permeability": ("um/s", lambda horizons: [value for value in _range(horizons, "ksat") if value]),
}


def _soil(tables: SurveyTables, horizons: Sequence[Row], values: SoilValues) -> Answers:
    soil: dict[str, Answer] = {}
    for key, (unit, read) in _READINGS.items():
        try:
            soil |= values.numbers(key, read(horizons), unit)
        except Unreadable as cause:
            soil |= values.unread(key, str(cause))
    classes = [_representative(tables.under("chunified", "chkey", horizon["chkey"])) for horizon in horizons]
    return soil | values.choices("uscs", (row["unifiedcl"] for rows in classes for row in rows if all(classes)))
