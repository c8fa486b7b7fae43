"""The Jinja2 environment, and the filters that keep users' text as text in each format."""

import os
import re
import textwrap
import unicodedata
from collections.abc import Iterable
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from linerwise.errors import printable
from linerwise.explain.phrases import listed, phrase, phrases, sentence
from linerwise.files import shipped
from linerwise.files.shell import argument, program
from linerwise.report.packs import overriding
from linerwise.units.printing import format_number
from linerwise.units.typesetting import typeset
from linerwise.version import VERSION

NARROWEST, WIDEST = 40, 100


def markdown_text(text: object) -> str:
    escaped = re.sub(r"([\\`*_\[\]|#~$!{}])", r"\\\1", printable(str(text)))
    escaped = escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    escaped = re.sub(r"(?<=\w):(?=//)|(?<=www)\.|(?<=\w)@", lambda mark: "\\" + mark[0], escaped)
    lines = (re.sub(r"^([-+=])|^(\d+)([.)])(?=\s|$)", r"\2\\\1\3", line.strip()) for line in escaped.split("\n"))
    return "<br>".join(lines)


def typst_text(text: object) -> str:
    """A string literal, which Typst never reads as markup."""
    escaped = printable(str(text)).replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
    return f'"{escaped}"'


def with_powers(text: str) -> list[tuple[str, str]]:
    """A typeset quantity in pieces, each with the power that follows it, for a format that raises its own."""
    pieces = re.findall(r"([^⁻⁰¹²³⁴-⁹]+)([⁻⁰¹²³⁴-⁹]*)", text)
    return [(base.replace("-", "−"), unicodedata.normalize("NFKC", power)) for base, power in pieces]


def _terminal_width() -> int:
    try:
        return max(NARROWEST, min(WIDEST, os.get_terminal_size(1).columns))
    except OSError:
        return WIDEST


def wrap(text: object, first: str = "", later: str | None = None) -> str:
    """Fit a terminal, with `first` before the first line and `later` before the others."""
    later = " " * len(first) if later is None else later
    width = max(_terminal_width(), len(later) + NARROWEST)
    return textwrap.fill(
        printable(str(text)),
        width,
        initial_indent=first,
        subsequent_indent=later,
        break_on_hyphens=False,
        break_long_words=False,
    )


def join_citations(citations: Iterable[str]) -> str:
    """Name each source once: 'Appendix 10D, Method A; Method B'."""
    parts, last = [], ""
    for citation in citations:
        source, _, part = citation.partition(", ")
        parts.append(part if source == last else citation)
        last = source
    return "; ".join(parts)


def on_a_page(message: object) -> str:
    """With fields and pages in place of flags and commands."""
    text = str(message)
    for at_a_prompt, in_a_browser in phrases("web/remedies.yaml").items():
        text = text.replace(at_a_prompt, in_a_browser)
    return text


class TextMacros:
    """A text template's macros, for an HTML template. Imported, they would pass as markup, with users' words in it."""

    def __init__(self, template: str) -> None:
        self._module = macros(template)

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._module, name)
        return (lambda *arguments, **named: str(found(*arguments, **named))) if callable(found) else found


@cache
def environment() -> Environment:
    env = Environment(
        loader=FileSystemLoader(shipped.TEMPLATES),
        autoescape=lambda name: bool(name) and str(name).endswith((".html.j2", ".svg.j2")),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        # Folding constants costs more at start-up than it saves.
        optimized=False,
    )
    env.filters |= {"md": markdown_text, "typ": typst_text, "wrap": wrap, "cite": join_citations}
    env.filters |= {"sentence": sentence, "number": format_number, "printable": printable, "listed": listed}
    env.filters |= {"with_powers": with_powers, "on_a_page": on_a_page, "typeset": typeset, "argument": argument}
    env.filters["without_stacks"] = lambda choices: {name: each for name, each in choices.items() if "," not in name}
    env.filters["blank_lines"] = lambda text: re.sub(r"\n{3,}", "\n\n", text)
    env.globals |= {"phrase": phrase, "version": VERSION, "text_macros": TextMacros, "overriding": overriding}
    env.globals["program"] = program
    return env


def macros(template: str) -> Any:
    return environment().get_template(template).module


def fill(template: str, /, **context: Any) -> str:
    return environment().get_template(template).render(**context)
