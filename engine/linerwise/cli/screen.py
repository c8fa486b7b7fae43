"""`linerwise screen`."""

from enum import StrEnum
from typing import Annotated

import typer

from linerwise import api
from linerwise.cli import options
from linerwise.report.formats import SUFFIXES, render


class Format(StrEnum):
    text = "text"
    markdown = "markdown"
    json = "json"
    html = "html"
    pdf = "pdf"


class Detail(StrEnum):
    brief = "brief"
    full = "full"


class Engine(StrEnum):
    numpy = "numpy"
    durable = "durable"


def screen(
    site: options.SiteArgument,
    format: Annotated[
        Format | None, typer.Option(case_sensitive=False, help="Text by default, or by the ending of -o.")
    ] = None,
    output: options.OutputOption = None,
    detail: Annotated[
        Detail, typer.Option(case_sensitive=False, help="Full adds every input, rule, margin and erratum.")
    ] = Detail.brief,
    units: options.UnitsOption = None,
    jurisdiction: options.JurisdictionOption = None,
    rules: options.RulesOption = None,
    engine: Annotated[Engine, typer.Option(help="The inference back end.")] = Engine.numpy,
    settings: options.SetOption = None,
    encoding: options.EncodingOption = None,
) -> None:
    """Recommend a liner for a site, and say why each cheaper option fails."""
    options.refuse_overwriting(site, output)
    result = api.screen(
        site,
        units=units.value if units else None,
        jurisdiction=jurisdiction,
        rules=rules,
        settings=options.settings_of(settings),
        engine=engine.value,
        encoding=encoding,
    )
    chosen = format.value if format else SUFFIXES.get(output.suffix.lower() if output else "", "text")
    options.emit(render(result, chosen, detail.value), output)
