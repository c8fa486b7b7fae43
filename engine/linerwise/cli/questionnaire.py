"""`linerwise interview` and `linerwise serve`."""

from pathlib import Path
from typing import Annotated

import typer

from linerwise.cli import options

INTERRUPTED = 130


def interview(
    site: Annotated[Path, typer.Argument(metavar="[SITE]", help="The site file to make or carry on.")] = Path(
        "site.yaml"
    ),
    rules: options.RulesOption = None,
) -> None:
    """Answer questions in the terminal, and get a site file and a recommendation."""
    from linerwise.interview.terminal import run_interview

    if not run_interview(site, rules):
        raise typer.Exit(INTERRUPTED)


def serve(
    browse: Annotated[bool, typer.Option("--open", help="Open it in your browser.")] = False,
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free port.")] = 8000,
    data: Annotated[Path | None, typer.Option(metavar="DIR", help="Where saved sites are kept.")] = None,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="The address to listen on.")] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A further name that browsers may use for it.")
    ] = None,
    rules: options.RulesOption = None,
) -> None:
    """Serve the questionnaire, the rule book and the JSON API."""
    from linerwise.web.running import run_server

    run_server(host, port, data or Path(typer.get_app_dir("linerwise")), allow_host or [], rules, browse)
