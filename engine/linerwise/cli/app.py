"""The `linerwise` command. Results go to stdout, all else to stderr; bad input exits with 2."""

import io
import os
import sys
from importlib import import_module
from typing import Annotated

import typer

from linerwise.cli.arguments import for_a_terminal, refuse_repeated_packs, refuse_single_quotes
from linerwise.errors import LinerwiseError
from linerwise.version import VERSION

BAD_INPUT = 2

# Each command's module and function, in the order of the help.
_COMMANDS = {
    "screen": ("screen", "screen"),
    "floor": ("floor", "floor"),
    "explain": ("explain", "explain"),
    "verify": ("explain", "verify"),
    "calc": ("calc", "calc"),
    "batch": ("batch", "batch"),
    "import": ("importing", "import_logs"),
    "interview": ("questionnaire", "interview"),
    "serve": ("questionnaire", "serve"),
    "audit": ("audit", "app"),
    "schema": ("audit", "schema"),
}


def _print_version(asked: bool) -> None:
    if asked:
        print(f"linerwise {VERSION}")
        raise typer.Exit


def linerwise(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Screen a manure pond site and find the cheapest seepage control that NRCS Appendix 10D allows."""


def app_for(arguments: list[str]) -> typer.Typer:
    """With only the command that is named, if one is, since the others are slow to import."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, callback=linerwise)
    for name in [each for each in arguments[:1] if each in _COMMANDS] or _COMMANDS:
        module, attribute = _COMMANDS[name]
        command = getattr(import_module(f"linerwise.cli.{module}"), attribute)
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Redirected output is UTF-8 everywhere; a console keeps its own encoding.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        refuse_repeated_packs(sys.argv[1:])
        refuse_single_quotes(sys.argv[1:])
        app_for(sys.argv[1:])(prog_name="linerwise")
    except LinerwiseError as error:
        print(for_a_terminal(error, sys.argv[1:]), file=sys.stderr)
        sys.exit(BAD_INPUT)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
