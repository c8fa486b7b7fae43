"""The grid of borings, shown and saved."""

from collections.abc import Sequence
from typing import Any

from fastapi import Response

from linerwise.errors import SiteError
from linerwise.interview.edits import has_layers
from linerwise.interview.grid import HEAD, SAMPLES, STRATA, Grid, Log, Outcome
from linerwise.report.section import section_of_logs
from linerwise.report.section_figure import drawn_sheets
from linerwise.web.grid_form import Entered, saved_borings
from linerwise.web.log_source import Source
from linerwise.web.pages import page
from linerwise.web.sessions import Session
from linerwise.web.store import Stale
from linerwise.web.uploads import MOST_UPLOAD_BYTES


def drawing(grid: Grid, logs: Sequence[Log], outcome: Outcome) -> dict[str, Any]:
    sound = grid.sound_part(logs, outcome)
    if sound is None or not sound.site.borings:
        return {"figures": [], "doubts": []}
    section, doubts = section_of_logs(sound.site)
    return {"figures": drawn_sheets(section, sound.site.plan.rules, grid.units, whole=True), "doubts": doubts}


def grid_page(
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
        "source": more.get("source") or Source.kept(session),
        "import_problems": (),
        "focus": "",
    }
    return page("borings", status, s=session, **context | drawing(grid, entered.logs, outcome) | more)


def save_grid(
    session: Session, entered: Entered, seen: int, change: str, is_meant: bool
) -> tuple[Session, Outcome, int]:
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
