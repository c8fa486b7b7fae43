"""`linerwise calc`."""

from dataclasses import asdict
from typing import Annotated

import typer

from linerwise.cli import options
from linerwise.language.loader import load_rules
from linerwise.report.calculation import describe, run_calculator
from linerwise.report.formats import to_json
from linerwise.report.templating import fill
from linerwise.units.measure import System


def calc(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A calculator. Leave it out to list them.")
    ] = None,
    arguments: Annotated[list[str] | None, typer.Argument(metavar="[ARG=VALUE]...", help='As in "head=12 ft".')] = None,
    format: options.PlainFormatOption = options.TextOrJson.text,
    units: options.UnitsOption = None,
) -> None:
    """List the calculators, describe one, or run it and show its working."""
    rules = load_rules()
    system: System = units.value if units else "us"
    if name is None or not arguments:
        found = [describe(rules, each, system) for each in ([name] if name else sorted(rules.calculators))]
        listing = fill("terminal/calculators.j2", calculators=found, in_full=bool(name))
        return options.emit(to_json([asdict(each) for each in found]) if format == "json" else listing)
    done = run_calculator(rules, name, options.pairs(arguments, "calc", "head=12 ft"), system)
    errata = [erratum for erratum in rules.errata.values() if name in erratum.touches]
    if format == "text":
        return options.emit(fill("terminal/calculation.j2", c=done.working, warnings=done.warnings, errata=errata))
    value = dict(zip(("value",) if len(done.ends) == 1 else ("low", "high"), done.ends, strict=True))
    return options.emit(to_json(value | {"unit": done.measure.unit(system), "working": done.working.to_dict()}))
