"""`linerwise audit book`."""

from enum import StrEnum
from typing import Annotated

import typer

from linerwise.cli import options
from linerwise.cli.options import JurisdictionOption, RulesOption
from linerwise.language.loader import NATIONAL


class Format(StrEnum):
    html = "html"
    pdf = "pdf"


def book(
    output: options.OutputOption = None,
    jurisdiction: JurisdictionOption = None,
    rules: RulesOption = None,
    changes: Annotated[bool, typer.Option("--changes", help="Only what the pack adds, overrides or replaces.")] = False,
    format: Annotated[
        Format | None, typer.Option(case_sensitive=False, help="HTML by default, or by the ending of -o.")
    ] = None,
) -> None:
    """Write the rule book, as one HTML file or a PDF."""
    from linerwise.audit.book import book_pdf, write_book
    from linerwise.audit.subject import Subject

    subject = Subject.load(jurisdiction or NATIONAL, rules)
    is_pdf = format == Format.pdf if format else bool(output and output.suffix.lower() == ".pdf")
    options.emit(book_pdf(subject, changes) if is_pdf else write_book(subject, changes=changes), output)
