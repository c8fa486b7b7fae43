"""The question pages and the review page of one saved site."""

from collections.abc import Callable
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Form, Response

from linerwise.errors import Problem, SiteError
from linerwise.intake.site import Pack
from linerwise.interview.core import Interview, Typed
from linerwise.interview.questions import progress_key
from linerwise.language.model import UNKNOWN
from linerwise.report.model import Report
from linerwise.web.pages import go, page
from linerwise.web.sessions import Session, describe
from linerwise.web.store import Stale, Store

Revision = Annotated[int, Form(ge=0, le=2**31)]
Text = Annotated[str, Form()]


def _earlier_key(session: Session, key: str) -> str | None:
    """The question answered before this one, for the Back link."""
    checklists = map(progress_key, session.interview.site.plan.rules.checklists)
    answerable = {*checklists, *session.interview.answered_keys()}
    keys = list(dict.fromkeys(each.key for each in session.store.history(session.saved.site) if each.key in answerable))
    earlier = keys[: keys.index(key)] if key in keys else keys
    return earlier[-1] if earlier else None


def _question_page(
    session: Session, key: str, status: int = 200, typed: Typed | None = None, problems: tuple[Problem, ...] = ()
) -> Response:
    question = session.interview.question(key)
    draft = question.answer if typed is None else typed
    earlier = _earlier_key(session, key)
    return page(
        "question", status, s=session, q=question, draft=draft, problems=problems, earlier=earlier, stale=status == 409
    )


def _review_page(session: Session, status: int = 200, problems: tuple[Problem, ...] = (), **typed: str) -> Response:
    history = session.store.history(session.saved.site)
    shown = {"history": history, "problems": problems, "typed": typed, "stale": status == 409}
    return page("review", status, s=session, report=Report(session.interview.result), **shown)


def questionnaire_routes(store: Store, pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/sites/{site}", include_in_schema=False)

    @router.get("")
    def carry_on(site: str) -> Response:
        session = Session.open(store, site, pack)
        question = session.interview.next_question
        return go(f"{session.url}/question?key={quote(question.key)}" if question else f"{session.url}/review")

    @router.get("/question")
    def ask(site: str, key: str) -> Response:
        return _question_page(Session.open(store, site, pack), key)

    @router.post("/question")
    def answer(
        site: str, key: str, revision: Revision, value: Annotated[list[str] | None, Form()] = None, dont_know: Text = ""
    ) -> Response:
        session = Session.open(store, site, pack)
        several = session.interview.question(key).kind == "several"
        typed: Typed = UNKNOWN if dont_know else (value or []) if several else (value or [""])[0]
        try:
            session.expect(revision)
            changed = session.interview.answer(key, typed)
            session.save(changed, describe("answered", changed.question(key)), key)
        except SiteError as error:
            return _question_page(session, key, 422, typed, error.problems)
        except Stale:
            return _question_page(Session.open(store, site, pack), key, 409, typed)
        return go(session.url)

    @router.get("/review")
    def review(site: str) -> Response:
        return _review_page(Session.open(store, site, pack))

    def edit(
        site: str, seen: int, change: Callable[[Interview], Interview], line: str, then: str, **typed: str
    ) -> Response:
        session = Session.open(store, site, pack)
        try:
            session.expect(seen)
            session.save(change(session.interview), line)
        except SiteError as error:
            return _review_page(session, 422, error.problems, **typed)
        except Stale:
            return _review_page(Session.open(store, site, pack), 409, (), **typed)
        return go(session.url + then)

    @router.post("/details")
    def details(site: str, revision: Revision, name: Text = "", notes: Text = "", units: Text = "us") -> Response:
        header = {"name": name, "notes": notes.replace("\r\n", "\n"), "units": units}
        return edit(site, revision, lambda now: now.with_header(**header), describe("details"), "/review", **header)

    @router.post("/add")
    def add(site: str, revision: Revision, section: Text) -> Response:
        return edit(site, revision, lambda now: now.add_member(section), describe("added", section), "/review")

    @router.post("/remove")
    def remove(site: str, revision: Revision, section: Text, index: Annotated[int, Form()]) -> Response:
        return edit(
            site,
            revision,
            lambda now: now.remove_member(section, index),
            describe("removed", section, index),
            "/review",
        )

    @router.post("/delete")
    def delete(site: str, revision: Revision) -> Response:
        try:
            store.delete(site, revision)
        except Stale:
            return _review_page(Session.open(store, site, pack), 409)
        return go("/")

    return router
