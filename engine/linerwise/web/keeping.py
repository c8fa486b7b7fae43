"""A site as a whole: its history, and renaming, copying, deleting and restoring it."""

from itertools import groupby
from typing import Annotated

from fastapi import APIRouter, Form, Response

from linerwise.errors import LinerwiseError, Problem
from linerwise.intake.site import Pack
from linerwise.intake.site_model import LONGEST_NAME
from linerwise.web.forms import Revision, Text
from linerwise.web.pages import go, page
from linerwise.web.sessions import Session, describe
from linerwise.web.store import Stale, Store

_ROOM_FOR_COPY = 10


def _history_page(session: Session, status: int = 200, problems: tuple[Problem, ...] = (), name: str = "") -> Response:
    history = reversed(session.store.history(session.saved.site))
    runs = [list(run) for _, run in groupby(history, lambda each: each.change)]
    return page("history", status, s=session, runs=runs, problems=problems, name=name or session.saved.name)


def keeping_routes(store: Store, pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/sites/{site}", include_in_schema=False)

    @router.get("/history")
    def history(site: str) -> Response:
        return _history_page(Session.open(store, site, pack))

    @router.post("/details")
    def details(
        site: str,
        revision: Revision,
        name: Text = "",
        notes: Annotated[str | None, Form()] = None,
        units: Annotated[str | None, Form()] = None,
    ) -> Response:
        session, sent = Session.open(store, site, pack), {"name": name, "notes": notes, "units": units}
        try:
            session.expect(revision)
            changed = session.interview.with_texts({key: text for key, text in sent.items() if text is not None})
            session.save(changed, describe("renamed", changed.site.name) if units is None else describe("details"))
        except LinerwiseError as error:
            return _history_page(session, 422, error.problems, name)
        except Stale:
            return _history_page(session.reopened(), 409, (), name)
        return go(f"{session.url}/{'history' if units is None else 'review'}")

    @router.post("/duplicate")
    def duplicate(site: str) -> Response:
        session = Session.open(store, site, pack)
        name = describe("copy_of", session.saved.name[: LONGEST_NAME - _ROOM_FOR_COPY])
        text = session.text_of(session.interview.with_texts({"name": name}))
        copy = store.create(name, text, describe("from_file", session.saved.name))
        store.keep_extra(copy, "draft", store.extra(site, "draft"))
        return go(f"/sites/{copy}/project")

    @router.post("/restore")
    def restore(site: str, revision: Revision, version: Revision) -> Response:
        session, earlier = Session.open(store, site, pack), store.revision(site, version)
        if faults := Session(store, earlier, pack).faults:
            return _history_page(session, 422, faults)
        try:
            store.update(site, revision, earlier.name, "", describe("restored", earlier), earlier.text)
        except Stale:
            return _history_page(session.reopened(), 409)
        return go(f"{session.url}/review")

    @router.post("/delete")
    def delete(site: str, revision: Revision) -> Response:
        try:
            store.delete(site, revision)
        except Stale:
            return _history_page(Session.open(store, site, pack), 409)
        return go(f"/?deleted={site}")

    @router.post("/bring-back")
    def bring_back(site: str) -> Response:
        store.bring_back(site)
        return go("/")

    @router.post("/erase")
    def erase(site: str) -> Response:
        store.erase(site)
        return go("/")

    return router
