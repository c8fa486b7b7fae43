"""Arguments and output that the commands share."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from linerwise.errors import LinerwiseError, Location, Problem, SiteError, Unreadable, shorten
from linerwise.explain.phrases import phrase
from linerwise.files.atomic import write_file
from linerwise.files.text import check_encoding
from linerwise.report.typesetting import Pdf


class Units(StrEnum):
    us = "us"
    si = "si"


class TextOrJson(StrEnum):
    text = "text"
    json = "json"


def _known_encoding(name: str | None) -> str | None:
    try:
        if name is not None:
            check_encoding(name)
    except Unreadable as cause:
        raise SiteError(Problem(str(cause), location=Location("--encoding"))) from None
    return name


SiteArgument = Annotated[Path, typer.Argument(metavar="SITE", help="A site file, in YAML or JSON.")]
EncodingOption = Annotated[
    str | None,
    typer.Option(
        metavar="NAME",
        callback=_known_encoding,
        help="The input's code page, such as cp1251 or gbk, if it is not UTF-8.",
    ),
]
UnitsOption = Annotated[
    Units | None, typer.Option(case_sensitive=False, help="Units of the output: by default the site's own, or us.")
]
JurisdictionOption = Annotated[
    str | None, typer.Option(metavar="A[,B]", help="Shipped packs, in place of the site's. The stricter wins.")
]
RulesOption = Annotated[Path | None, typer.Option(metavar="DIR", help="Your own pack, laid over the shipped rules.")]
SetOption = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help='Replace a value, as in --set "pond.liquid_depth=9 ft".'),
]
OutputOption = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to a file.")]
PlainFormatOption = Annotated[TextOrJson, typer.Option(case_sensitive=False, help="The form of the output.")]


def pairs(texts: list[str] | None, origin: str, example: str) -> dict[str, Any]:
    for text in texts or ():
        if not text.partition("=")[0].strip() or "=" not in text:
            cause = f"'{shorten(text)}' is not KEY=VALUE. Write it in double quotes, like \"{example}\"."
            raise SiteError(Problem(cause, location=Location(origin)))
    return {key.strip(): value.strip() for key, _, value in (text.partition("=") for text in texts or ())}


def settings_of(texts: list[str] | None) -> dict[str, Any]:
    return pairs(texts, "--set", "pond.liquid_depth=9 ft")


def refuse_overwriting(source: Path, output: Path | None) -> None:
    if output and output.exists() and source.exists() and output.samefile(source):
        raise LinerwiseError(Problem("is the input itself. Name another file.", location=Location(str(output))))


def warn_of_guess(encoding: str | None) -> None:
    """For a command whose output has no warnings of its own."""
    if encoding:
        print(phrase("guessed_encoding", encoding=encoding), file=sys.stderr)


def emit(content: str | bytes, output: Path | None = None) -> None:
    if isinstance(content, Pdf) and content.warning:
        print(f"Warning: {content.warning}", file=sys.stderr)
    if output:
        write_file(output, content)
        print(f"Wrote {output}", file=sys.stderr)
    elif isinstance(content, str):
        sys.stdout.write(content)
    elif sys.stdout.isatty():
        raise LinerwiseError(Problem("A PDF cannot be shown in a terminal. Add: -o report.pdf"))
    else:
        sys.stdout.buffer.write(content)
