"""`linerwise explain` and `linerwise verify`."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from linerwise import api
from linerwise.cli import options
from linerwise.report import verification
from linerwise.report.explanation import explain_fact
from linerwise.report.formats import to_json
from linerwise.report.templating import fill


def explain(
    site: options.SiteArgument,
    fact: Annotated[
        str, typer.Argument(metavar="FACT", help="An option, a fact such as soil.group, or recommendation.")
    ],
    format: options.PlainFormatOption = options.TextOrJson.text,
    units: options.UnitsOption = None,
    jurisdiction: options.JurisdictionOption = None,
    rules: options.RulesOption = None,
    settings: options.SetOption = None,
    boring: Annotated[str | None, typer.Option(metavar="NAME", help="One boring, in place of the worst.")] = None,
    encoding: options.EncodingOption = None,
) -> None:
    """Show why a fact holds or an option fails, and what would change it."""
    result = api.screen(
        site,
        units=units.value if units else None,
        jurisdiction=jurisdiction,
        rules=rules,
        settings=options.settings_of(settings),
        encoding=encoding,
    )
    options.warn_of_guess(result.site.guessed_encoding)
    explanation = explain_fact(result, fact, boring)
    options.emit(to_json(asdict(explanation)) if format == "json" else fill("terminal/explain.j2", e=explanation))


def verify(
    result: Annotated[Path, typer.Argument(metavar="RESULT", help="A result in JSON, or a report's PDF.")],
    rules: options.RulesOption = None,
) -> None:
    """Run a stored result again and report any difference. Exits with 1 if there is one."""
    outcome = verification.verify(result, rules)
    options.emit(fill("terminal/verify.j2", v=outcome))
    raise typer.Exit(0 if outcome.passed else 1)
