"""Asking and telling in a terminal. All goes to standard error, which leaves standard output to the result."""

import sys
from typing import Any

import questionary
from prompt_toolkit.output import create_output

from linerwise.errors import printable
from linerwise.report.templating import macros


def words() -> Any:
    return macros("terminal/interview.j2")


def say(macro: str, *arguments: Any) -> None:
    print(getattr(words(), macro)(*arguments), end="", file=sys.stderr, flush=True)


def prompt(kind: Any, message: str, **options: Any) -> Any:
    return kind(printable(message), output=create_output(sys.stderr), **options).unsafe_ask()


def choose(message: str, choices: dict[str, str], default: object = None) -> str:
    listed = [questionary.Choice(printable(label), value) for value, label in choices.items()]
    start = default if isinstance(default, str) and default in choices else None
    return str(prompt(questionary.select, message, choices=listed, default=start))


def type_in(message: str, default: str = "", unit: str = "") -> str:
    shown = f"({unit})" if unit else None
    return str(prompt(questionary.text, message, default=printable(default), instruction=shown)).strip()
