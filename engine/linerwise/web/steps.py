"""The first and the last of the three steps: the project and pond, and the questions that are left."""

from collections.abc import Callable
from contextlib import suppress

from fastapi import APIRouter, Response
from starlette.datastructures import FormData

from linerwise.errors import SiteError
from linerwise.explain.phrases import phrases
from linerwise.intake.site import Pack
from linerwise.interview.core import Interview
from linerwise.interview.questions import LAYOUT, typed_at
from linerwise.web.forms import Entries, Sent, revision_in, text_in, texts_in
from linerwise.web.pages import go, page
from linerwise.web.sessions import Session, describe
from linerwise.web.store import Stale, Store

UNITS, NOTES = "units", "notes"


def _texts(interview: Interview) -> dict[str, str]:
    """The details that decide nothing, as they stand."""
    keys = (*phrases(LAYOUT)["project"], NOTES)
    return {key: typed_at(interview.site, key) or "" for key in keys} | {UNITS: interview.site.units}


def _project_page(session: Session, entries: Entries, texts: dict[str, str], status: int = 200) -> Response:
    layout = phrases(LAYOUT)
    fields = {part: [entries.field(session.interview, key) for key in layout[part]] for part in ("pond", "setting")}
    return page("project", status, s=session, entries=entries, texts=texts, details=layout["project"], fields=fields)


def _questions_page(session: Session, entries: Entries, status: int = 200) -> Response:
    """A question stays on the page that it was answered on."""
    fields = []
    covered = {item for key, items in entries.listed.items() if entries.typed[key] is None for item in items}
    for key in dict.fromkeys(
        [*entries.typed, *(each for each in session.interview.screening_keys if each not in covered)]
    ):
        with suppress(SiteError):
            fields.append(entries.field(session.interview, key))
    return page("questions", status, s=session, entries=entries, fields=fields)


def _save(session: Session, entries: Entries, start: Interview, other_change: str = "") -> Session:
    changed, keys = entries.taken(start, entries.replies(start))
    change = describe("several", [changed.question(key) for key in keys], other_change)
    session = session.save(changed, change, keys[0] if len(keys) == 1 else "")
    entries.mark_taken()
    return session


def _reply(
    session: Session,
    form: FormData,
    entries: Entries,
    save: Callable[[], Session],
    show: Callable[[Session, int], Response],
    onward: Callable[[Session], str],
) -> Response:
    try:
        session.expect(revision_in(form))
        session = save()
    except Stale:
        return show(session.reopened(), 409)
    if entries.are_refused or text_in(form, "live"):
        return show(session, 422 if entries.are_refused else 200)
    return go(onward(session))


def step_routes(store: Store, pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/sites/{site}", include_in_schema=False)

    @router.get("/project")
    def project(site: str) -> Response:
        session = Session.open(store, site, pack)
        return _project_page(session, Entries(session.interview.site.units), _texts(session.interview))

    @router.post("/project")
    def save_project(site: str, form: Sent) -> Response:
        session, layout = Session.open(store, site, pack), phrases(LAYOUT)
        entries = Entries.sent(form, (key for key in (*layout["pond"], *layout["setting"]) if key in form))
        before = _texts(session.interview)
        texts = {key: text_in(form, key).replace("\r\n", "\n") if key in form else was for key, was in before.items()}

        def save() -> Session:
            start, new = session.interview, {key: text for key, text in texts.items() if text != before[key].strip()}
            for key, text in new.items():
                try:
                    start = start.with_texts({key: text})
                except SiteError as error:
                    entries.refuse(error, [key])
            return _save(session, entries, start, describe("details") if start is not session.interview else "")

        def show(now: Session, status: int) -> Response:
            return _project_page(now, entries, texts, status)

        def onward(now: Session) -> str:
            return now.next_step if text_in(form, "to") == "result" else f"{now.url}/borings"

        return _reply(session, form, entries, save, show, onward)

    @router.get("/questions")
    def questions(site: str) -> Response:
        session = Session.open(store, site, pack)
        return _questions_page(session, Entries(session.interview.site.units))

    @router.post("/questions")
    def save_questions(site: str, form: Sent) -> Response:
        session, entries = Session.open(store, site, pack), Entries.sent(form, texts_in(form, "asked"))
        return _reply(
            session,
            form,
            entries,
            lambda: _save(session, entries, session.interview),
            lambda now, status: _questions_page(now, entries, status),
            lambda now: now.next_step,
        )

    return router
