"""`linerwise batch`."""

import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from linerwise import api
from linerwise.cli import options
from linerwise.errors import LinerwiseError, Location, Problem
from linerwise.explain.phrases import phrase
from linerwise.files.atomic import KeptAside, is_held_open
from linerwise.files.stopping import clearing_up_if_stopped
from linerwise.report.formats import SUFFIXES, render
from linerwise.report.templating import fill

if TYPE_CHECKING:
    from linerwise.batch.run import Run

AssumeOption = Annotated[Path | None, typer.Option(metavar="SITE", help="A site file that fills what the input lacks.")]
FloorDepthOption = Annotated[
    str | None, typer.Option(metavar="LENGTH", help="The floor's depth below the ground. The inputs are then logs.")
]
DepthUnitOption = Annotated[
    str | None, typer.Option(metavar="UNIT", help="For a log that states none: ft, m, cm or in.")
]


def batch(
    inputs: Annotated[
        list[Path],
        typer.Argument(metavar="INPUT...", help="A table of sites; or logs, as tables, AGS4, DIGGS or a soil survey."),
    ],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Ending in .csv, .tsv, .xlsx, .parquet or .jsonl."),
    ] = None,
    assume: AssumeOption = None,
    floor_depth: FloorDepthOption = None,
    depth_unit: DepthUnitOption = None,
    row: Annotated[
        int | None, typer.Option(metavar="N", help="Only this row: its report, or with -o FILE.yaml its site file.")
    ] = None,
    name: Annotated[str | None, typer.Option("--name", metavar="NAME", help="As --row, by the site's name.")] = None,
    encoding: options.EncodingOption = None,
    bom: Annotated[
        bool | None,
        typer.Option(
            "--bom/--no-bom",
            show_default=False,
            help="Start CSV or TSV with the mark by which Excel knows UTF-8. On by default on Windows only.",
        ),
    ] = None,
    units: options.UnitsOption = None,
    jurisdiction: options.JurisdictionOption = None,
    rules: options.RulesOption = None,
) -> None:
    """Screen many sites at once: the rows of a table, the holes of logs, or a survey's components."""
    from linerwise.batch.assumed import Assumed
    from linerwise.batch.headers import Vocabulary
    from linerwise.batch.run import Run
    from linerwise.batch.sources.opening import Inputs
    from linerwise.batch.writers import check_ending, check_room

    one_site = row is not None or name is not None
    if not one_site:
        if output is None:
            raise LinerwiseError(Problem("Name a file for the results, as in: -o results.csv"))
        check_ending(output)
    for source in filter(None, (*inputs, assume)):
        options.refuse_overwriting(source, output)
    assumed = Assumed.read(assume, jurisdiction, rules)
    vocabulary = Vocabulary(assumed.site.plan.rules)
    opened = Inputs(inputs, vocabulary, depth_unit, encoding)
    if output and is_held_open(output):
        print(phrase("held_open", path=output), file=sys.stderr)
    table = opened.table(floor_depth, assumed)
    if output and not one_site:
        check_room(output, table, lambda: opened.table(floor_depth, assumed))
    run = Run(table, vocabulary, assumed, jurisdiction, rules, units.value if units else None)
    if output is None or one_site:
        _one_site(run, row, name, output, assume)
    else:
        with clearing_up_if_stopped():
            _whole_table(run, output, assume, sys.platform == "win32" if bom is None else bom)


def _one_site(run: "Run", row: int | None, name: str | None, output: Path | None, assume: Path | None) -> None:
    from linerwise.batch.one_site import site_of
    from linerwise.intake.site_text import fresh_text

    ending = output.suffix.lower() if output else ".txt"
    if ending not in (".yaml", ".yml", *SUFFIXES):
        cause = f"does not suit one site. End it in .yaml for a site file, or {', '.join(SUFFIXES)} for a report."
        raise LinerwiseError(Problem(cause, location=Location(str(output))))
    site = site_of(run, row, name)
    sys.stderr.write(fill("terminal/batch-columns.j2", run=run, assume=assume, site=site))
    options.emit(
        render(api.screen(site, rules=run.reader.pack), SUFFIXES[ending]) if ending in SUFFIXES else fresh_text(site),
        output,
    )


def _whole_table(run: "Run", output: Path, assume: Path | None, bom: bool) -> None:
    import polars as pl
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    from linerwise.batch.glossary import Glossary, of_the_input
    from linerwise.batch.writers import WORKBOOK, write_table

    held: list[Problem] = []

    def write(frames: Iterable[pl.DataFrame], path: Path, more: Callable[[], dict[str, pl.DataFrame]] = dict) -> Path:
        try:
            write_table(frames, path, more, bom)
        except KeptAside as error:
            held.extend(error.problems)
            return error.kept
        return path

    sys.stderr.write(fill("terminal/batch-columns.j2", run=run, assume=assume, site=None))
    console, summary, kept = Console(stderr=True), run.table.summary, []
    glossary, said = Glossary(run), len(run.table.remarks)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as progress:
        task = progress.add_task("Screening", total=run.table.size)

        def frames() -> Iterator[Any]:
            for frame in run.results():
                yield frame
                progress.advance(task, frame.height)
                if output.suffix.lower() == WORKBOOK:
                    glossary.see(frame)
                if summary:
                    kept.append(frame.select(summary.columns))

        written = write(frames(), output, glossary.sheets)
    second = output.with_name(f"{output.stem}.map-units{output.suffix}")
    files = {"output": written, "summary": summary and write([summary.of(pl.concat(kept))], second)}
    remarks = run.table.remarks[said:]
    sys.stderr.write(fill("terminal/batch-tally.j2", run=run, of_the_input=of_the_input, remarks=remarks, **files))
    if held:
        raise LinerwiseError(held)
