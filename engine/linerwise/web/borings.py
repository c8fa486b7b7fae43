"""The second step: the borings, and what the grid's buttons do."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from fastapi import APIRouter, Response
from starlette.datastructures import FormData

from linerwise.errors import LinerwiseError, Problem
from linerwise.explain.phrases import phrases
from linerwise.intake.site import Pack
from linerwise.interview.grid import HEAD, SAMPLES, STRATA, Cell, without_rows
from linerwise.interview.questions import LAYOUT
from linerwise.web.confirming import confirmation
from linerwise.web.forms import Sent, revision_in, text_in
from linerwise.web.grid_form import Entered
from linerwise.web.grid_page import grid_page, save_grid
from linerwise.web.log_source import Source
from linerwise.web.pages import go
from linerwise.web.sessions import Session, describe
from linerwise.web.store import Store

MORE_ROWS = 5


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


def boring_routes(store: Store, pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/sites/{site}/borings", include_in_schema=False)

    @router.get("")
    def show(site: str) -> Response:
        session = Session.open(store, site, pack)
        return grid_page(session, Entered.of(session))

    @router.post("")
    def save(site: str, form: Sent) -> Response:
        session, action = Session.open(store, site, pack), "" if text_in(form, "live") else text_in(form, "do")
        if action == "discard":
            store.keep_extra(site, "draft", None)
            return go(f"{session.url}/borings")
        entered, source = Entered.sent(form, session), Source.typed(form)
        focus = _act(entered, action, form)
        session, outcome, status = save_grid(session, entered, revision_in(form), describe("borings"), action == "next")
        problems: Sequence[Problem] = ()
        try:
            if action:
                with TemporaryDirectory() as folder:
                    source.take_files(form, Path(folder))
                # A browser forgets a chosen file when its page is sent back.
                source.files = source.files or (Source.kept(session).files if text_in(form, "same_files") else {})
                source.keep(session)
            # A table that was pasted or chosen is read before going on, and not dropped in silence.
            if status != 409 and (action == "read" or (source.has_table and action in ("next", "save"))):
                return confirmation(session, entered, source)
        except LinerwiseError as error:
            problems, status = error.problems, 422
        if action == "next" and status == 200:
            return go(session.next_step)
        return grid_page(session, entered, status, outcome, focus=focus, source=source, import_problems=problems)

    return router
