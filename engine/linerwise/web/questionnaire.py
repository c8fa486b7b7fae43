"""A question at a time, and the members of a list."""

from collections.abc import Callable
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Form, Response

from linerwise.errors import Problem, SiteError
from linerwise.intake.site import Pack
from linerwise.interview.core import Interview
from linerwise.interview.questions import progress_key
from linerwise.interview.replies import Typed
from linerwise.language.model import UNKNOWN
from linerwise.units.measure import System
from linerwise.web.forms import Entries, Revision, Text
from linerwise.web.pages import go, page
from linerwise.web.results import result_page
from linerwise.web.sessions import Session, describe
from linerwise.web.store import Stale, Store


def _earlier_key(session: Session, key: str) -> str | None:
    """The question answered before this one, for the Back link."""
    checklists = map(progress_key, session.interview.site.plan.rules.checklists)
    answerable = {*checklists, *session.interview.answered_keys()}
    keys = list(dict.fromkeys(each.key for each in session.store.history(session.saved.site) if each.key in answerable))
    earlier = keys[: keys.index(key)] if key in keys else keys
    return earlier[-1] if earlier else None


def _question_page(
    session: Session, key: str, status: int = 200, entries: Entries | None = None, problems: tuple[Problem, ...] = ()
) -> Response:
    entries = entries or Entries(session.interview.site.units)
    shown = {"field": entries.field(session.interview, key), "earlier": _earlier_key(session, key)}
    return page("question", status, s=session, entries=entries, problems=problems, **shown)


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
        site: str,
        key: str,
        revision: Revision,
        value: Annotated[list[str] | None, Form()] = None,
        dont_know: Text = "",
        shown_units: Annotated[System | None, Form()] = None,
    ) -> Response:
        session = Session.open(store, site, pack)
        interview = session.interview
        several = interview.question(key).kind == "several"
        typed: Typed = UNKNOWN if dont_know else (value or []) if several else (value or [""])[0]
        entries = Entries(shown_units or interview.site.units, {key: typed})
        if shown_units and isinstance(typed, str):
            typed = interview.unit_of(key, shown_units).added_to(typed.strip())
        try:
            session.expect(revision)
            changed = interview.answer(key, typed)
            session.save(changed, describe("answered", changed.question(key)), key)
        except SiteError as error:
            return _question_page(session, key, 422, entries, error.problems)
        except Stale:
            return _question_page(session.reopened(), key, 409, entries)
        return go(session.url)

    def edit(site: str, seen: int, change: Callable[[Interview], Interview], line: str) -> Response:
        session = Session.open(store, site, pack)
        try:
            session.expect(seen)
            session.save(change(session.interview), line)
        except SiteError as error:
            return result_page(session, 422, error.problems)
        except Stale:
            return result_page(session.reopened(), 409)
        return go(f"{session.url}/review")

    @router.post("/add")
    def add(site: str, revision: Revision, section: Text) -> Response:
        return edit(site, revision, lambda now: now.add_member(section), describe("added", section))

    @router.post("/remove")
    def remove(site: str, revision: Revision, section: Text, index: Annotated[int, Form()]) -> Response:
        return edit(site, revision, lambda now: now.remove_member(section, index), describe("removed", section, index))

    return router
