"""`linerwise audit ...` and `linerwise schema`. Findings exit with 1."""

from dataclasses import fields, is_dataclass
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from linerwise.audit.leniency import SECONDS
from linerwise.cli import options
from linerwise.cli.batch import AssumeOption, DepthUnitOption, FloorDepthOption
from linerwise.cli.book import book
from linerwise.cli.options import JurisdictionOption, PlainFormatOption, RulesOption, TextOrJson
from linerwise.errors import LinerwiseError, Problem
from linerwise.language.loader import NATIONAL, load_rules
from linerwise.report.formats import to_json
from linerwise.report.templating import fill

app = typer.Typer(no_args_is_help=True, help="Check, test, compare and read the rule sets.")

SecondsOption = Annotated[
    int,
    typer.Option(min=1, max=86_400, metavar="N", help="The time to search for leniency and prove that there is none."),
]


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


def _finish(command: str, found: Any, format: TextOrJson, passed: bool, **context: Any) -> None:
    report = {"format": 1, "passed": passed, command: _plain(found)}
    options.emit(to_json(report) if format == "json" else fill(f"terminal/audit-{command}.j2", found=found, **context))
    raise typer.Exit(0 if passed else 1)


@app.command()
def check(
    jurisdiction: JurisdictionOption = None,
    rules: RulesOption = None,
    allow_lenient: Annotated[
        bool, typer.Option("--allow-lenient", help="List what your pack loosens, but do not fail for it.")
    ] = False,
    seconds: SecondsOption = SECONDS,
    format: PlainFormatOption = TextOrJson.text,
) -> None:
    """Find gaps, conflicts, dead rules and unused names, prove the invariants, and list what a pack loosens."""
    from linerwise.audit.leniency.hunt import against_its_bases
    from linerwise.audit.side_by_side import check_all
    from linerwise.audit.subject import subjects

    named = subjects(jurisdiction, rules)
    found = check_all(named)
    if jurisdiction or rules:
        found[0].leniency = against_its_bases(named[0], seconds)
    loosens = bool(rules and found[0].leniency[-1].findings and not allow_lenient)
    _finish("check", found, format, not loosens and not any(each.findings for each in found), loosens=loosens)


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
    a: Annotated[str, typer.Argument(metavar="A", help="A jurisdiction, a pack's folder, or several between commas.")],
    b: Annotated[str, typer.Argument(metavar="B", help="Another, which is searched for leniency against A.")],
    sites: Annotated[
        list[Path] | None, typer.Option(metavar="TABLE", help="Your own sites, as batch takes them. May be repeated.")
    ] = None,
    assume: AssumeOption = None,
    floor_depth: FloorDepthOption = None,
    depth_unit: DepthUnitOption = None,
    encoding: options.EncodingOption = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail unless B is proved no more lenient.")] = False,
    seconds: SecondsOption = SECONDS,
    format: PlainFormatOption = TextOrJson.text,
) -> None:
    """Compare two rule sets, and search all sites for one where B is more lenient."""
    from linerwise.audit.diff import compare
    from linerwise.audit.subject import subject_named

    first, second, own = subject_named(a), subject_named(b), None
    if sites:
        from linerwise.audit.own_sites import Table, own_sites

        own = own_sites(first, second, Table(sites, assume, floor_depth, depth_unit, encoding))
    elif assume or floor_depth or depth_unit or encoding:
        raise LinerwiseError(Problem("That option is about a table of your own sites. Add: --sites TABLE"))
    found = compare(first, second, seconds, own)
    _finish("diff", found, format, not strict or (found.leniency.is_ruled_out and not (own and own.lenient)))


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
