"""The `linerwise` command. Results go to stdout, all else to stderr; bad input exits with 2."""

import io
import os
import sys
from typing import Annotated

import typer

from linerwise.cli import audit, batch, calc, explain, floor, importing, questionnaire, screen
from linerwise.errors import LinerwiseError, Location, Problem
from linerwise.version import VERSION

BAD_INPUT = 2

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
app.command()(screen.screen)
app.command()(floor.floor)
app.command()(explain.explain)
app.command()(explain.verify)
app.command()(calc.calc)
app.command()(batch.batch)
app.command("import")(importing.import_logs)
app.command()(questionnaire.interview)
app.command()(questionnaire.serve)
app.add_typer(audit.app, name="audit")
app.command()(audit.schema)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"linerwise {VERSION}")
        raise typer.Exit


@app.callback()
def linerwise(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Screen a manure pond site and find the cheapest seepage control that NRCS Appendix 10D allows."""


def _refuse_repeated_packs(arguments: list[str]) -> None:
    """The last of a repeated option wins, which would drop a pack without a word."""
    flags = [argument.partition("=")[0] for argument in arguments]
    remedies = {"--jurisdiction": "Write --jurisdiction A,B.", "--rules": "Put all your rule files in one folder."}
    for flag, remedy in remedies.items():
        if flags.count(flag) > 1:
            raise LinerwiseError(Problem(f"is given more than once. {remedy}", location=Location(flag)))


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Redirected output is UTF-8 everywhere; a console keeps its own encoding.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        _refuse_repeated_packs(sys.argv[1:])
        app(prog_name="linerwise")
    except LinerwiseError as error:
        print(error, file=sys.stderr)
        sys.exit(BAD_INPUT)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
