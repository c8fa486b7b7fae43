"""`linerwise audit ...` and `linerwise schema`. Findings exit with 1."""

from dataclasses import fields, is_dataclass
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from linerwise.cli import options
from linerwise.cli.book import book
from linerwise.cli.options import JurisdictionOption, PlainFormatOption, RulesOption, TextOrJson
from linerwise.language.loader import NATIONAL, load_rules
from linerwise.report.formats import to_json
from linerwise.report.templating import fill

app = typer.Typer(no_args_is_help=True, help="Check, test, compare and read the rule sets.")


class Kind(StrEnum):
    site = "site"
    rules = "rules"
    cases = "cases"


def _plain(item: Any) -> Any:
    if is_dataclass(item):
        return {field.name: _plain(getattr(item, field.name)) for field in fields(item)}
    if hasattr(item, "_asdict"):
        return item._asdict()
    return [_plain(each) for each in item] if isinstance(item, list) else item


def _finish(command: str, found: Any, format: TextOrJson, passed: bool) -> None:
    report = {"format": 1, "passed": passed, command: _plain(found)}
    options.emit(to_json(report) if format == "json" else fill(f"terminal/audit-{command}.j2", found=found))
    raise typer.Exit(0 if passed else 1)


@app.command()
def check(
    jurisdiction: JurisdictionOption = None, rules: RulesOption = None, format: PlainFormatOption = TextOrJson.text
) -> None:
    """Find gaps, conflicts, dead rules and unused names, and prove the invariants."""
    from linerwise.audit.side_by_side import check_all
    from linerwise.audit.subject import subjects

    found = check_all(subjects(jurisdiction, rules))
    _finish("check", found, format, not any(each.findings for each in found))


@app.command()
def test(
    jurisdiction: JurisdictionOption = None,
    rules: RulesOption = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail too if a rule or condition is not exercised.")] = False,
    format: PlainFormatOption = TextOrJson.text,
) -> None:
    """Run the rule cases, and list the rules and conditions that none exercises."""
    from linerwise.audit.coverage import run_tests
    from linerwise.audit.subject import Subject, subjects

    found = [run_tests(each) for each in [*([Subject.load()] if rules else []), *subjects(jurisdiction, rules)]]
    idle = any(each.idle_rules or each.idle_conditions for each in found)
    _finish("test", found, format, not any(each.failures for each in found) and not (strict and idle))


@app.command()
def diff(
    a: Annotated[str, typer.Argument(metavar="A", help="A jurisdiction's name, or a pack's folder.")],
    b: Annotated[str, typer.Argument(metavar="B", help="Another.")],
    format: PlainFormatOption = TextOrJson.text,
) -> None:
    """Compare two rule sets, and mark the example sites on which B is more lenient."""
    from linerwise.audit.diff import compare, subject_named

    _finish("diff", compare(subject_named(a), subject_named(b)), format, True)


@app.command()
def sources(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The sources, as text files.")],
    jurisdiction: JurisdictionOption = None,
    rules: RulesOption = None,
    format: PlainFormatOption = TextOrJson.text,
) -> None:
    """Confirm that each cited section exists, and prints each stated number."""
    from linerwise.audit.sources import audit_sources
    from linerwise.audit.subject import subjects

    found = audit_sources(subjects(jurisdiction, rules), folder)
    _finish("sources", found, format, not found.findings)


app.command()(book)


@app.command("cross-check")
def cross_check(
    sites: Annotated[int, typer.Option(min=0, metavar="N", help="Generated sites for each rule set.")] = 50,
    seed: int = 1,
    jurisdiction: JurisdictionOption = None,
    rules: RulesOption = None,
    format: PlainFormatOption = TextOrJson.text,
) -> None:
    """Run the cases and generated sites on both back ends, and print any on which they differ."""
    from linerwise.audit.cross_check import cross_check as check_one
    from linerwise.audit.subject import subjects

    found = [check_one(subject, sites, seed) for subject in subjects(jurisdiction, rules)]
    _finish("cross_check", found, format, not any(each.differences for each in found))


def schema(
    kind: Kind, output: options.OutputOption = None, jurisdiction: JurisdictionOption = None, rules: RulesOption = None
) -> None:
    """Write the JSON Schema of a site, rule or case file, for an editor."""
    from linerwise.audit.schemas import json_schema

    options.emit(to_json(json_schema(kind.value, load_rules(jurisdiction or NATIONAL, rules))), output)
