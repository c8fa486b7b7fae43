"""The public functions."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, cast

from linerwise.errors import Problem, SiteError
from linerwise.files.document import read_document
from linerwise.inference.engines import Engine, back_end
from linerwise.intake.site import Pack, SiteSource, read_site
from linerwise.language.jurisdictions import SEPARATOR
from linerwise.language.loader import load_rules
from linerwise.report.calculation import run_calculator
from linerwise.report.result import Result
from linerwise.report.screening import screen_site
from linerwise.units.measure import System


def calculate(name: str, /, **arguments: Any) -> Any:
    """Run a calculator on arguments written with their units, and return a pint quantity.

    A range in gives a quantity holding its low and high ends. Raises SiteError outside its validity.
    """
    return run_calculator(load_rules(), name, arguments).quantity


def screen(
    site: SiteSource,
    *,
    units: System | None = None,
    jurisdiction: str | Sequence[str] | None = None,
    rules: Pack = None,
    settings: Mapping[str, Any] | None = None,
    engine: Engine = "numpy",
    encoding: str | None = None,
) -> Result:
    """Screen a site, given as the path of a site file or as a mapping of the same shape.

    `jurisdiction` names shipped packs, between commas or in a list.
    `rules` is a folder with the user's own pack. `settings` replaces values by dotted key.
    `encoding` is the file's code page, which is otherwise guessed where it is not UTF-8.
    Raises SiteError for a bad site and RuleError for a bad pack.
    """
    _check_units(units)
    evaluate = back_end(engine)
    if isinstance(site, str | os.PathLike):
        site = read_document(Path(site), SiteError, encoding=encoding)
    return screen_site(read_site(site, settings, _joined(jurisdiction), rules, with_borings=True), units, evaluate)


def screen_table(
    table: Any,
    *,
    assume: SiteSource | None = None,
    units: System | None = None,
    jurisdiction: str | Sequence[str] | None = None,
    rules: Pack = None,
) -> Any:
    """Screen each row of a polars or pandas DataFrame, and return one of the same kind, as `batch` writes it.

    A bad row gets its `error`. Raises SiteError for bad headings or a bad `assume`.
    """
    from linerwise.batch.frames import screen_frame

    _check_units(units)
    return screen_frame(table, assume, units, _joined(jurisdiction), rules)


def _joined(names: str | Sequence[str] | None) -> str | None:
    return SEPARATOR.join(map(str, names)) if isinstance(names, list | tuple) else cast(str | None, names)


def _check_units(units: str | None) -> None:
    if units not in (None, "us", "si"):
        raise SiteError(Problem(f"'{units}' is not a system of units. Use us or si.", "units"))
