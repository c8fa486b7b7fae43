"""The result page, the results of tests, the answers to a pack's checks, and trying the pond another way."""

from collections.abc import Mapping
from typing import Any

from fastapi import APIRouter, Request, Response
from starlette.datastructures import FormData

from linerwise.errors import Problem, SiteError
from linerwise.intake.cut import FLOOR, LIQUID
from linerwise.intake.placed import ELEVATION
from linerwise.intake.site import Pack
from linerwise.interview import waiting
from linerwise.interview.core import Interview
from linerwise.interview.legal import legal_keys
from linerwise.interview.questions import typed_at
from linerwise.language.model import JURISDICTION
from linerwise.report.formats import document_body
from linerwise.report.model import Report
from linerwise.web.forms import Entries, Field, Sent, revision_in, text_in, texts_in, units_in
from linerwise.web.pages import go, page
from linerwise.web.sessions import Session, describe
from linerwise.web.store import Stale, Store

LAYOUT = "page.html.j2"
# The fields of a result that the site was not waiting for.
SOIL, TEST, VALUE = "soil", "test", "value"


def _to_try(interview: Interview) -> list[str]:
    site = interview.site
    floor = [ELEVATION if typed_at(site, ELEVATION) else FLOOR] if site.borings else []
    return [*floor, LIQUID, JURISDICTION]


def _trial_fields(interview: Interview, entries: Entries) -> list[Field]:
    return [entries.field(interview, key) for key in _to_try(interview)]


def result_page(
    session: Session,
    status: int = 200,
    problems: tuple[Problem, ...] = (),
    entries: Entries | None = None,
    other: Mapping[str, str] | None = None,
    checks: Entries | None = None,
) -> Response:
    interview, units = session.interview, session.interview.site.units
    entries, checks = entries or Entries(units), checks or Entries(units)
    faults = [*problems, *entries.problems, *checks.problems]
    context: dict[str, Any] = {"report": None, "problems": faults, "entries": entries, "checks": checks}
    if not interview.obstacles:
        report = Report(interview.result)
        waits = waiting.waits(interview, report)
        keys = dict.fromkeys([*(each.key for each in waits if each.is_question), *entries.typed])
        tests = waiting.tests_of(interview)
        legal = dict.fromkeys([*legal_keys(interview.site, interview.result), *checks.errors])
        context |= {
            "report": report,
            "first_page": document_body(report, LAYOUT, "first-page"),
            "waits": {each.key: each for each in waits},
            "fields": [entries.field(interview, key) for key in keys],
            "legal": [checks.field(interview, key) for key in legal if key not in keys],
            "soils": waiting.soils_of(interview),
            "tests": {key: (label, waiting.unit_of(interview, key, entries.units)) for key, label in tests.items()},
            "other": other or {SOIL: "", TEST: waiting.design_test(interview) or "", VALUE: ""},
            "trial": _trial_fields(interview, Entries(units)),
        }
    return page("review", status, s=session, **context)


def _with_results(interview: Interview, entries: Entries, other: Mapping[str, str]) -> tuple[Interview, str]:
    """And the line for its history. A field that is waited for shows what it replaces; any other result is added."""
    results = {key: reply for key, reply in entries.replies(interview).items() if reply is not None}
    if results:
        changed = waiting.with_results(interview, results)
        return changed, describe("several", [changed.question(key) for key in results])
    soil, test, value = other[SOIL], other[TEST], other[VALUE]
    if not value:
        raise SiteError(Problem("Type the result first.", next(iter(entries.typed), VALUE)))
    if soil not in waiting.soils_of(interview) or test not in waiting.tests_of(interview):
        raise SiteError(Problem("Choose the soil and the test that this result is for.", VALUE))
    key = f"{soil}.{test}"
    value = interview.unit_of(key, entries.units).added_to(value)
    return waiting.with_further_result(interview, soil, test, value), describe("result", interview.question(key), value)


def _tried(interview: Interview, entries: Entries) -> tuple[Interview, list[str]]:
    """A field left empty changes nothing."""
    return entries.taken(interview, {key: each for key, each in entries.replies(interview).items() if each})


def _trial_page(session: Session, entries: Entries, status: int = 200) -> Response:
    interview = session.interview
    trial, keys = _tried(interview, entries)
    shown = [interview, trial] if keys and not entries.are_refused else [interview]
    sides = [(each, report := Report(each.result), document_body(report, LAYOUT, "finding")) for each in shown]
    context = {"entries": entries, "fields": _trial_fields(interview, entries), "sides": sides, "changed": keys}
    return page("trial", 422 if entries.are_refused else status, s=session, **context)


def result_routes(store: Store, pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/sites/{site}", include_in_schema=False)

    @router.get("/review")
    def review(site: str) -> Response:
        return result_page(Session.open(store, site, pack))

    @router.post("/tests")
    def enter_results(site: str, form: Sent) -> Response:
        session, entries = Session.open(store, site, pack), Entries.sent(form, texts_in(form, "asked"))
        other = {name: text_in(form, name) for name in (SOIL, TEST, VALUE)}
        try:
            session.expect(revision_in(form))
            session.save(*_with_results(session.interview, entries, other))
        except SiteError as error:
            filled = [key for key, typed in entries.typed.items() if typed] + [VALUE] * bool(other[VALUE])
            entries.refuse(error, filled or [*entries.typed, VALUE])
            return result_page(session, 422, (), entries, other)
        except Stale:
            return result_page(session.reopened(), 409, (), entries, other)
        return go(f"{session.url}/review")

    @router.post("/checks")
    def answer_checks(site: str, form: Sent) -> Response:
        session, checks = Session.open(store, site, pack), Entries.sent(form, texts_in(form, "asked"))
        try:
            session.expect(revision_in(form))
            changed, keys = checks.taken(session.interview, checks.replies(session.interview))
            session = session.save(changed, describe("several", [changed.question(key) for key in keys]))
        except Stale:
            return result_page(session.reopened(), 409, checks=checks)
        return result_page(session, 422, checks=checks) if checks.are_refused else go(f"{session.url}/review")

    @router.get("/try")
    def try_another(site: str, request: Request) -> Response:
        session, form = Session.open(store, site, pack), FormData([*request.query_params.multi_items()])
        entries = Entries.sent(form, (key for key in _to_try(session.interview) if key in form))
        entries.units = units_in(form) if "shown_units" in form else session.interview.site.units
        return _trial_page(session, entries)

    @router.post("/try")
    def keep(site: str, form: Sent) -> Response:
        session = Session.open(store, site, pack)
        entries = Entries.sent(form, (key for key in _to_try(session.interview) if key in form))
        try:
            session.expect(revision_in(form))
            trial, keys = _tried(session.interview, entries)
            if entries.are_refused:
                return _trial_page(session, entries)
            return go(session.save(trial, describe("several", [trial.question(key) for key in keys])).next_step)
        except Stale:
            return _trial_page(session.reopened(), entries, 409)

    return router
