"""The command line as it was typed: what is refused before it is parsed, and how a hint for it is quoted."""

import os
import re
import sys
from dataclasses import replace
from pathlib import PurePath

from linerwise.errors import LinerwiseError, Location, Problem, shorten
from linerwise.files.shell import argument, program

_LOGS = (".xlsx", ".xls", ".csv", ".tsv", ".parquet", ".ags", ".xml")
_READING_A_SITE = ("screen", "floor", "explain", "interview")
_EXAMPLE = re.compile(r"\b(like|as in|such as) '([^'\"]*)'")


def refuse_repeated_packs(arguments: list[str]) -> None:
    """The last of a repeated option wins, which would drop a pack without a word."""
    flags = [each.partition("=")[0] for each in arguments]
    remedies = {"--jurisdiction": "Write --jurisdiction A,B.", "--rules": "Put all your rule files in one folder."}
    for flag, remedy in remedies.items():
        if flags.count(flag) > 1:
            raise LinerwiseError(Problem(f"is given more than once. {remedy}", location=Location(flag)))


def refuse_single_quotes(arguments: list[str]) -> None:
    """cmd.exe passes them on, and splits what is between them."""
    for first, each in enumerate(arguments if sys.platform == "win32" else ()):
        if (opened := re.match(r"([\w.-]+=)*'", each)) and not os.path.lexists(each):
            rest = " ".join(arguments[first:])[opened.end() :]
            if quoted := re.match(r"(.*?)'(?: |$)", rest):
                cause = f'Single quotes do not work in cmd. Write "{shorten(quoted[1])}" in double quotes.'
                raise LinerwiseError(Problem(cause))


def for_a_terminal(error: LinerwiseError, arguments: list[str]) -> LinerwiseError:
    """With remedies that suit a command line."""

    def worded(problem: Problem) -> Problem:
        origin, cause = problem.location.file, problem.cause
        ending = PurePath(origin).suffix.lower()
        if origin.startswith(("--", "as set")) or arguments[:1] == ["calc"]:
            cause = _EXAMPLE.sub(r'\1 "\2"', cause)
        elif origin in arguments and cause.startswith("no such file"):
            cause += "" if ending else " Put a name or a value that has a space in double quotes."
        elif ending in _LOGS and arguments[1:2] == [origin] and arguments[0] in _READING_A_SITE:
            command = f"{program()} import {argument(PurePath(origin))} -o pond.yaml"
            cause = f"is not a site file. For a table of sites, use batch. For the logs of one pond, run: {command}"
            return Problem(cause, location=Location(origin))
        return replace(problem, cause=cause)

    return LinerwiseError(map(worded, error.problems))
