"""A boring for each component of a USDA soil survey, in any of the forms that it comes in."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import polars as pl

from linerwise.batch.sources.records import Record, Records, SoilValues, number
from linerwise.batch.sources.survey.columns import SOIL_VALUES, ends_of
from linerwise.batch.sources.survey.files import is_survey
from linerwise.batch.sources.survey.ground import flooding_of, rock_of, water_of
from linerwise.batch.sources.survey.horizons import strata_of
from linerwise.batch.sources.survey.tables import MADE_UP, SurveyTables
from linerwise.batch.table import Summary
from linerwise.errors import Unreadable
from linerwise.explain.phrases import phrase
from linerwise.intake.boring import Boring
from linerwise.language.model import GOAL
from linerwise.language.plan import Plan

__all__ = ["is_survey", "read_survey"]

# What is remarked on, when none of these tables came with the column.
_WANTED = {
    "components": [("component", "compname")],
    "moisture": [("cosoilmoist", "soimoiststat")],
    "flooding": [("comonth", "flodfreqcl")],
    "classes": [("chunified", "unifiedcl")],
    "textures": [("chtexturegrp", "texdesc"), ("chtexturegrp", "texture"), ("chtexture", "lieutex")],
    "parents": [("copm", "pmorigin"), ("copmgrp", "pmgroupname")],
}


class _Components:
    """Made as they are read, by map unit and then the largest first."""

    def __init__(self, tables: SurveyTables, plan: Plan) -> None:
        self.tables, self.plan, self.has_units = tables, plan, False
        self.count = tables.store.put_in_order(self._placed(*each) for each in tables.store.components())

    def _placed(self, key: str, place: int) -> tuple[str, str, str, float, int]:
        row = self.tables.one("component", key)
        unit = self.tables.one("mapunit", row["mukey"])
        self.has_units |= bool(_as_given(row["mukey"]) or unit["musym"] or unit["muname"])
        return key, unit["musym"], row["mukey"], -(number(row["comppct_r"]) or 0), place

    def __len__(self) -> int:
        return self.count

    def __iter__(self) -> Iterator[Record]:
        return (_record(self.tables, key, self.plan) for key in self.tables.store.in_order())


def read_survey(paths: Sequence[Path], plan: Plan, encoding: str | None = None) -> Records:
    tables = SurveyTables(paths, encoding)
    if not (sites := _Components(tables, plan)):
        raise Unreadable(phrase("survey.empty"))
    remarks = [phrase("records.survey"), *tables.remarks, *_lacks(tables)]
    return Records(sites, remarks, are_estimates=True, summary=BY_MAP_UNIT if sites.has_units else None)


def _as_given(key: str) -> str:
    return "" if key.startswith(MADE_UP) else key


def _record(tables: SurveyTables, key: str, plan: Plan) -> Record:
    row, values = tables.one("component", key), SoilValues(plan)
    unit = tables.one("mapunit", row["mukey"])
    mukey, cokey = _as_given(row["mukey"]), _as_given(key)
    name = " ".join(filter(None, (unit["musym"] or mukey, row["compname"] or cokey, row["localphase"])))
    columns = {
        "name": name,
        "map_unit": unit["musym"],
        "map_unit_name": unit["muname"],
        "component": row["compname"],
        "component_percent": row["comppct_r"],
        "nrcs_lagoon_rating": tables.one("muaggatt", row["mukey"])["engsldcd"],
        "mukey": mukey,
        "cokey": cokey,
    }
    strata = strata_of(tables, key, values)
    water, dry = water_of(tables, key, strata, values.notes)
    rock = rock_of(tables, key, strata, values)
    boring = Boring(name, strata, water=water, dry=dry, rock=rock, codes=flooding_of(tables, key))
    return Record(boring, columns, values.notes, values.faults)


def _lacks(tables: SurveyTables) -> Iterator[str]:
    if "corestrictions" not in tables.columns:
        yield phrase("survey.without_restrictions")
    for what, places in _WANTED.items():
        if not any(column in tables.columns.get(table, ()) for table, column in places):
            yield phrase(f"survey.without_{what}")
    given = {name: tables.columns["chorizon"].intersection(ends_of(name)) for name in SOIL_VALUES}
    if absent := [f"{name}_r" for name, columns in given.items() if not columns]:
        yield phrase("survey.without_columns", columns=", ".join(absent))
    given["resdept"] = tables.columns.get("corestrictions", set()).intersection(ends_of("resdept"))
    given["soimoistdept"] = tables.columns.get("cosoilmoist", set()).intersection(ends_of("soimoistdept"))
    if bare := [name for name, columns in given.items() if columns and not {f"{name}_l", f"{name}_h"} <= columns]:
        yield phrase("survey.without_ranges", columns=", ".join(bare))


def _by_map_unit(results: pl.DataFrame) -> pl.DataFrame:
    """Each map unit's largest component, and the percent of its area under each recommendation."""
    results = results.with_columns(pl.col(GOAL).fill_null("error"))
    percent = pl.col("component_percent").cast(pl.Float64, strict=False)
    shares = [percent.filter(pl.col(GOAL) == name).sum().alias(f"{name} (%)") for name in results[GOAL].unique().sort()]
    return results.group_by("map_unit", "map_unit_name", "mukey", maintain_order=True).agg(
        pl.len().alias("components"),
        pl.first("component").alias("largest_component"),
        pl.first(GOAL, "fallback", "nrcs_lagoon_rating"),
        *shares,
    )


BY_MAP_UNIT = Summary(
    ("map_unit", "map_unit_name", "mukey", "component", "component_percent", "nrcs_lagoon_rating", GOAL, "fallback"),
    _by_map_unit,
)
