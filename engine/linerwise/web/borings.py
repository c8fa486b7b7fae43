"""The second step: the borings, typed in a grid, pasted or uploaded."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from fastapi import APIRouter, Response
from pydantic import TypeAdapter, ValidationError
from starlette.datastructures import FormData

from linerwise.errors import LinerwiseError, Problem, SiteError, Unreadable
from linerwise.explain.phrases import phrases
from linerwise.files.text import check_encoding
from linerwise.intake.site import Pack
from linerwise.interview.edits import has_layers
from linerwise.interview.grid import HEAD, SAMPLES, STRATA, Cell, Grid, Log, Outcome, laid_over, without_rows
from linerwise.interview.questions import LAYOUT
from linerwise.report.section import section_of_logs
from linerwise.report.section_figure import drawn_sheets
from linerwise.web.forms import Sent, revision_in, text_in, texts_in, units_in
from linerwise.web.grid_form import Entered, saved_borings
from linerwise.web.pages import go, page
from linerwise.web.sessions import Session, describe
from linerwise.web.store import Stale, Store
from linerwise.web.uploads import MOST_UPLOAD_BYTES, named_as_sent, saved_in, without_folder

MORE_ROWS = 5
_IMPORT_FIELDS = ("pasted", "depth_unit", "holes", "encoding")
_LOGS = TypeAdapter(list[Log])


def _source(form: FormData) -> dict[str, str]:
    return {name: "".join(texts_in(form, name)) for name in _IMPORT_FIELDS}


def _drawing(grid: Grid, logs: Sequence[Log], outcome: Outcome) -> dict[str, Any]:
    sound = grid.sound_part(logs, outcome)
    if sound is None or not sound.site.borings:
        return {"figures": [], "doubts": []}
    section, doubts = section_of_logs(sound.site)
    return {"figures": drawn_sheets(section, sound.site.plan.rules, grid.units, whole=True), "doubts": doubts}


def _grid_page(
    session: Session, entered: Entered, status: int = 200, outcome: Outcome | None = None, **more: Any
) -> Response:
    grid = Grid(session.interview, entered.units)
    entered.leave_room()
    outcome = outcome or grid.read(entered.logs)
    context = {
        "entered": entered,
        "grid": grid,
        "columns": {kind: grid.shown(kind, entered.logs, entered.also(kind)) for kind in (HEAD, STRATA, SAMPLES)},
        "faults": {str(cell): cause for cell, cause in outcome.faults.items()},
        "problems": outcome.problems,
        "replaces_layers": has_layers(session.interview.site),
        "is_overtaken": entered.over != saved_borings(session),
        "most_bytes": MOST_UPLOAD_BYTES,
        "source": dict.fromkeys(_IMPORT_FIELDS, ""),
        "import_problems": (),
        "focus": "",
    }
    return page("borings", status, s=session, **context | _drawing(grid, entered.logs, outcome) | more)


def _save(session: Session, entered: Entered, seen: int, change: str, is_meant: bool) -> tuple[Session, Outcome, int]:
    """Whatever cannot be saved in the site is kept as a draft. Layers give way only if that `is_meant`."""
    outcome, status = Grid(session.interview, entered.units).read(entered.logs), 422
    try:
        session.expect(seen)
        if outcome.interview:
            status = 200
            if is_meant or outcome.interview is session.interview or not has_layers(session.interview.site):
                session = session.save(outcome.interview, change)
                session.store.keep_extra(session.saved.site, "draft", None)
                entered.over = saved_borings(session)
                return session, outcome, status
    except Stale:
        session, status = session.reopened(), 409
    except SiteError as error:
        outcome, status = Outcome(None, {}, error.problems), 422
    entered.keep(session)
    return session, outcome, status


def _act(entered: Entered, action: str, form: FormData) -> str:
    """Do what a button asks of the grid, and give the cell to go to."""
    verb, *target = action.split() or [""]
    if verb == "add":
        entered.add_log()
        return str(Cell(len(entered.logs) - 1, HEAD, 0, "name"))
    if verb == "column":
        entered.columns.append(chosen := text_in(form, "new_column"))
        kind, _, key = chosen.partition(":")
        return str(Cell(0, kind, 0, key))
    n, kind, m = (*target, "", "", "")[:3]
    if not (n.isdecimal() and len(n) < 5 and int(n) < len(entered.logs)):
        return ""
    rows = entered.logs[int(n)].rows(kind) if kind in (STRATA, SAMPLES) else None
    first = phrases(LAYOUT)["grid"][kind if rows is not None else HEAD][0]
    if verb == "remove" and rows is None:
        del entered.logs[int(n)]
        return str(Cell(max(int(n) - 1, 0), HEAD, 0, first))
    if verb == "remove" and rows is not None and m.isdecimal() and len(m) < 5:
        rows[:] = without_rows(rows, [int(m)])
        return str(Cell(int(n), kind, int(m), first))
    if verb == "rows" and rows is not None:
        rows += [{} for _ in range(MORE_ROWS)]
        return str(Cell(int(n), kind, rows.index({}), first))
    return ""


def _confirmation(session: Session, entered: Entered, form: FormData) -> Response:
    from linerwise.interview.importing import LogImport, pasted_files

    grid, encoding = Grid(session.interview, entered.units), text_in(form, "encoding") or None
    with TemporaryDirectory() as scratch, named_as_sent(folder := Path(scratch)):
        paths = saved_in(folder, form.getlist("files"))
        try:
            check_encoding(encoding or "utf-8")
        except Unreadable as cause:
            raise SiteError(Problem(str(cause))) from None
        pasted = pasted_files("".join(texts_in(form, "pasted")), grid, folder)
        if not (paths or pasted):
            raise SiteError(Problem(phrases(LAYOUT)["importing"]["nothing"]))
        reader = LogImport(grid, entered.logs, text_in(form, "depth_unit") or None, encoding if paths else None)
        found = reader.read([*paths, *pasted], text_in(form, "holes"))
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
        "source": _source(form),
    }
    return page("confirm", s=session, **context | _drawing(grid, found.logs, grid.read(found.logs)))


def boring_routes(store: Store, pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/sites/{site}/borings", include_in_schema=False)

    @router.get("")
    def show(site: str) -> Response:
        session = Session.open(store, site, pack)
        return _grid_page(session, Entered.of(session))

    @router.post("")
    def save(site: str, form: Sent) -> Response:
        session, action = Session.open(store, site, pack), "" if text_in(form, "live") else text_in(form, "do")
        if action == "discard":
            store.keep_extra(site, "draft", None)
            return go(f"{session.url}/borings")
        # A table that was pasted or chosen is read before going on, and not dropped in silence.
        has_table = text_in(form, "pasted") or any(getattr(each, "filename", "") for each in form.getlist("files"))
        entered, action = Entered.sent(form, session), "read" if has_table and action in ("next", "save") else action
        focus = _act(entered, action, form)
        session, outcome, status = _save(session, entered, revision_in(form), describe("borings"), action == "next")
        if action == "next" and status == 200:
            return go(session.next_step)
        source = _source(form)
        problems: Sequence[Problem] = ()
        if action == "read" and status != 409:
            try:
                return _confirmation(session, entered, form)
            except LinerwiseError as error:
                problems, status = error.problems, 422
        return _grid_page(session, entered, status, outcome, focus=focus, source=source, import_problems=problems)

    @router.post("/confirm")
    def confirm(site: str, form: Sent) -> Response:
        session = Session.open(store, site, pack)
        entered, action = Entered.of(session, units_in(form)), text_in(form, "do")
        if action == "back":
            return _grid_page(session, entered, source=_source(form))
        try:
            carried = _LOGS.validate_json(text_in(form, "carried"))
        except ValidationError:
            raise SiteError(Problem("The logs did not arrive whole. Go back, and read them again.")) from None
        wanted = [log for n, log in enumerate(carried) if str(n) in texts_in(form, "take")]
        if units_in(form) != entered.units:
            raise SiteError(Problem("The grid was changed to other units meanwhile. Read the logs again."))
        entered.logs = laid_over(entered.logs, wanted)
        change = describe("imported", [log.name for log in wanted])
        session, outcome, status = _save(session, entered, revision_in(form), change, True)
        if status != 200:
            return _grid_page(session, entered, status, outcome)
        return go(session.next_step if action == "next" and wanted else f"{session.url}/borings")

    return router
