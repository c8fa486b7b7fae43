"""Pasted or uploaded logs, shown as they were read and then added to the grid."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from fastapi import APIRouter, Response
from pydantic import TypeAdapter, ValidationError

from linerwise.errors import LinerwiseError, Problem, SiteError, Unreadable
from linerwise.explain.phrases import phrases
from linerwise.files.text import check_encoding
from linerwise.intake.site import Pack
from linerwise.interview.edits import has_layers
from linerwise.interview.grid import HEAD, SAMPLES, STRATA, Grid, Log, laid_over
from linerwise.interview.questions import LAYOUT
from linerwise.web.forms import Sent, revision_in, text_in, texts_in, units_in
from linerwise.web.grid_form import Entered
from linerwise.web.grid_page import drawing, grid_page, save_grid
from linerwise.web.log_source import Source
from linerwise.web.pages import go, page
from linerwise.web.sessions import Session, describe
from linerwise.web.store import Store
from linerwise.web.uploads import named_as_sent, without_folder

_LOGS = TypeAdapter(list[Log])


def confirmation(session: Session, entered: Entered, source: Source) -> Response:
    from linerwise.interview.importing import LogImport, pasted_files

    grid, encoding = Grid(session.interview, entered.units), (source.encoding or None) if source.files else None
    if not source.has_table:
        raise SiteError(Problem(phrases(LAYOUT)["importing"]["nothing"]))
    try:
        check_encoding(source.encoding or "utf-8")
    except Unreadable as cause:
        raise SiteError(Problem(str(cause))) from None
    with TemporaryDirectory() as scratch, named_as_sent(folder := Path(scratch)):
        paths = [*source.written_to(folder), *pasted_files(source.pasted, grid, folder)]
        reader = LogImport(grid, entered.logs, source.depth_unit or None, encoding, source.meanings)
        found = reader.read(paths, source.holes)
    context: dict[str, Any] = {
        "logs": found.logs,
        "carried": _LOGS.dump_json(found.logs).decode(),
        "tables": [table._replace(title=without_folder(table.title, folder)) for table in found.tables],
        "remarks": [without_folder(each, folder) for each in found.remarks],
        "present": {log.name.casefold(): log for log in entered.logs if not log.is_blank},
        "adds_to_them": found.adds_to_the_grid,
        "columns": {kind: grid.shown(kind, found.logs, only_used=True) for kind in (HEAD, STRATA, SAMPLES)},
        "units": entered.units,
        "replaces_layers": has_layers(session.interview.site),
        "source": source,
        "meanings": phrases(LAYOUT)["meanings"],
    }
    return page("confirm", s=session, **context | drawing(grid, found.logs, grid.read(found.logs)))


def confirming_routes(store: Store, pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/sites/{site}/borings", include_in_schema=False)

    @router.post("/confirm")
    def confirm(site: str, form: Sent) -> Response:
        session = Session.open(store, site, pack)
        entered, action, source = Entered.of(session, units_in(form)), text_in(form, "do"), Source.kept(session)
        if action == "back":
            return go(f"{session.url}/borings")
        said = zip(texts_in(form, "heading"), texts_in(form, "meaning"), strict=False)
        meanings = {heading.strip(): meant for heading, meant in said if meant in phrases(LAYOUT)["meanings"]}
        # Logs are used only as they were shown, so a column that is given another meaning is shown again first.
        if action == "again" or meanings != source.meanings:
            source.meanings = meanings
            source.keep(session)
            try:
                return confirmation(session, entered, source)
            except LinerwiseError as error:
                return grid_page(session, entered, 422, import_problems=error.problems)
        try:
            carried = _LOGS.validate_json(text_in(form, "carried"))
        except ValidationError:
            raise SiteError(Problem("The logs did not arrive whole. Go back, and read them again.")) from None
        wanted = [log for n, log in enumerate(carried) if str(n) in texts_in(form, "take")]
        if units_in(form) != entered.units:
            raise SiteError(Problem("The grid was changed to other units meanwhile. Read the logs again."))
        entered.logs = laid_over(entered.logs, wanted)
        change = describe("imported", [log.name for log in wanted])
        session, outcome, status = save_grid(session, entered, revision_in(form), change, True)
        Source().keep(session)
        if status != 200:
            return grid_page(session, entered, status, outcome)
        return go(session.next_step if action == "next" and wanted else f"{session.url}/borings")

    return router
