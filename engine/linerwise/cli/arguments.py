"""The command line as it was typed: what is refused before it is parsed, and how a hint for it is quoted."""

import os
import re
import sys
from dataclasses import replace

from linerwise.errors import LinerwiseError, Location, Problem, shorten

_EXAMPLE = re.compile(r"\b(like|as in|such as) '([^'\"]*)'")


def refuse_repeated_packs(arguments: list[str]) -> None:
    """The last of a repeated option wins, which would drop a pack without a word."""
    flags = [argument.partition("=")[0] for argument in arguments]
    remedies = {"--jurisdiction": "Write --jurisdiction A,B.", "--rules": "Put all your rule files in one folder."}
    for flag, remedy in remedies.items():
        if flags.count(flag) > 1:
            raise LinerwiseError(Problem(f"is given more than once. {remedy}", location=Location(flag)))


def refuse_single_quotes(arguments: list[str]) -> None:
    """cmd.exe passes them on, and splits what is between them."""
    for first, argument in enumerate(arguments if sys.platform == "win32" else ()):
        if (opened := re.match(r"(--[\w-]+=)?'", argument)) and not os.path.lexists(argument):
            rest = " ".join(arguments[first:])[opened.end() :]
            if quoted := re.match(r"(.*?)'(?: |$)", rest):
                cause = f'Single quotes do not work in this shell. Write "{shorten(quoted[1])}" in double quotes.'
                raise LinerwiseError(Problem(cause))


def in_double_quotes(error: LinerwiseError, arguments: list[str]) -> LinerwiseError:
    """An example of a value that belongs on the command line, as every shell takes it."""

    def worded(problem: Problem) -> Problem:
        is_typed = problem.location.file.startswith(("--", "as set")) or arguments[:1] == ["calc"]
        return replace(problem, cause=_EXAMPLE.sub(r'\1 "\2"', problem.cause)) if is_typed else problem

    return LinerwiseError(map(worded, error.problems))
