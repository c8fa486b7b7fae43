"""`linerwise import`."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from linerwise.cli import options
from linerwise.cli.batch import DepthUnitOption
from linerwise.errors import LinerwiseError, Location, Problem, SiteError
from linerwise.files.atomic import write_file, write_with_backup
from linerwise.files.document import Document, parse_document
from linerwise.files.text import decode, read_limited
from linerwise.intake.boring import LAYERS
from linerwise.intake.site import read_site, site_document
from linerwise.intake.site_model import BORINGS
from linerwise.report.templating import fill


def import_logs(
    inputs: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Logs, as tables, AGS4, DIGGS or a soil survey.")
    ],
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", metavar="SITE", help="The site file. One that exists keeps all but its borings."
        ),
    ],
    holes: Annotated[
        list[str] | None,
        typer.Option("--hole", metavar="NAME", help="Take this hole; repeat it for more. All by default."),
    ] = None,
    floor_depth: Annotated[
        str | None, typer.Option(metavar="LENGTH", help="Also set the floor's depth below the ground.")
    ] = None,
    depth_unit: DepthUnitOption = None,
    encoding: options.EncodingOption = None,
    rules: options.RulesOption = None,
) -> None:
    """Turn logs into the borings of one pond's site file."""
    from linerwise.batch.headers import Vocabulary
    from linerwise.batch.importing import Import
    from linerwise.batch.record_rows import read_floor_depth
    from linerwise.batch.sources.kinds import refusing
    from linerwise.batch.sources.opening import Inputs
    from linerwise.intake.site_text import with_borings
    from linerwise.language.loader import NATIONAL, load_rules

    if output.suffix.lower() not in (".yaml", ".yml", ".json"):
        raise LinerwiseError(
            Problem("is not the name of a site file. End it in .yaml.", location=Location(str(output)))
        )
    old = _existing(output, rules)
    vocabulary = Vocabulary(load_rules(NATIONAL, rules))
    opened = Inputs(inputs, vocabulary, depth_unit, encoding)
    book = opened.logbook()
    with refusing(opened.name):
        found = Import(vocabulary.plan, book.logs, holes or ())
    data: dict[str, Any] = dict(old) if old is not None else {"format": "1", "units": found.units}
    if book.are_estimates and not data.get("estimated"):
        data["estimated"] = BORINGS
    if floor_depth is not None:
        read_floor_depth(floor_depth, vocabulary.rules)
        pond = {key: each for key, each in (data.get("pond") or {}).items() if key != "floor_elevation"}
        data["pond"] = pond | {"floor_depth": floor_depth}
    borings = found.borings()
    with refusing(output):
        raw = read_limited(output) if output.exists() else b""
        text, is_kept = with_borings(decode(raw).text, data, borings, output.suffix.lower() == ".json")
    if old is None and output.suffix.lower() != ".json":
        text = fill("new-site.yaml.j2", text=text, data=data)
    site = read_site(
        parse_document(text.encode(), f"{output}, as it would be", SiteError), pack=rules, with_borings=True
    )
    backup = None
    if old and (old.get(BORINGS) or not is_kept):
        backup = write_with_backup(output, text, raw)
    else:
        write_file(output, text)
    sys.stderr.write(fill("terminal/import.j2", book=book, found=found, site=site, output=output, backup=backup))


def _existing(path: Path, pack: Path | None) -> dict[str, Any] | None:
    if not path.exists() or not path.stat().st_size:
        return None
    document: Document = site_document(path)
    if document.data.get(LAYERS):
        cause = "cannot stand beside borings. Remove them, or name a new file."
        raise SiteError(Problem(cause, LAYERS, document.locate((LAYERS,))))
    read_site(
        Document(
            document.name, {key: each for key, each in document.data.items() if key not in (BORINGS, "estimated")}
        ),
        pack=pack,
    )
    return dict(document.data)
