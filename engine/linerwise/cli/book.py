"""`linerwise audit book`."""

from linerwise.cli import options
from linerwise.cli.options import JurisdictionOption, RulesOption
from linerwise.language.loader import NATIONAL


def book(
    output: options.OutputOption = None, jurisdiction: JurisdictionOption = None, rules: RulesOption = None
) -> None:
    """Write the rule book, as one HTML file."""
    from linerwise.audit.book import write_book
    from linerwise.audit.subject import Subject

    options.emit(write_book(Subject.load(jurisdiction or NATIONAL, rules)), output)
