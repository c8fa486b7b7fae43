"""Checking a design as drawn."""

from contextlib import suppress
from typing import Any

from fastapi import APIRouter, Response

from linerwise.errors import LinerwiseError, Problem, SiteError, Unreadable
from linerwise.intake.site import Pack, Site
from linerwise.interview.questions import jurisdiction_choices
from linerwise.language.answers import read_answer
from linerwise.language.model import JURISDICTION
from linerwise.report.formats import document_body, render
from linerwise.report.model import Report
from linerwise.report.result import Result
from linerwise.report.screening import screen_site
from linerwise.web.pages import download
from linerwise.web.reviewer.forms import (
    Field,
    Sent,
    by_field,
    quantity,
    reviewer_page,
    typed_in,
    uploaded,
    without_pack_folder,
    words,
)
from linerwise.web.reviewer.submission import DRAWN, OPTION, Submission, read_submission


def _prefilled(site: Site, drawn: dict[str, str]) -> dict[str, str]:
    typed = dict(drawn)
    written = typed.pop(OPTION, "")
    with suppress(Unreadable):
        option, *others = read_answer(site.plan.by_key[OPTION].fact, written)
        typed[OPTION] = "" if others else str(option)
    return typed | {JURISDICTION: site.jurisdiction}


def design_routes(pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/design")

    def screened(submission: Submission, settings: dict[str, str]) -> Result:
        if not settings[OPTION]:
            raise SiteError(Problem(words("no_option"), OPTION))
        with without_pack_folder(pack):
            return screen_site(submission.site(settings, pack))

    def reply(submission: Submission, site: Site, typed: dict[str, str], action: str, from_file: bool) -> Response:
        fields = [Field.of(site.plan.by_key[key], site.units) for key in DRAWN]
        # A bare number in a file has no unit, and must not be given the field's.
        settings = {each.key: quantity(typed, each.key, "" if from_file else each.unit) for each in fields}
        settings[JURISDICTION] = typed.get(JURISDICTION) or site.jurisdiction
        shown = {"submission": submission, "site": site, "fields": fields, "typed": typed, "settings": settings}
        context: dict[str, Any] = {**shown, "jurisdictions": jurisdiction_choices(site.jurisdiction), "report": None}
        if not action:
            return reviewer_page("design-check", **context)
        try:
            result = screened(submission, settings)
        except LinerwiseError as error:
            return reviewer_page("design-check", 422, faults=by_field(error.problems, settings, "site"), **context)
        if action == "pdf":
            return download(words("check_name", site=site.name), "pdf", render(result, "pdf"))
        report = context["report"] = Report(result)
        return reviewer_page("design-check", finding=document_body(report, "page.html.j2", "finding"), **context)

    @router.get("")
    @router.get("/check")
    def ask() -> Response:
        return reviewer_page("design")

    @router.post("")
    def upload(form: Sent) -> Response:
        try:
            with uploaded(form, "file") as (path, *_), without_pack_folder(pack):
                submission, drawn = read_submission(path, pack)
                site = submission.site({}, pack)
        except LinerwiseError as error:
            return reviewer_page("design", 422, faults={"file": error.problems})
        typed = _prefilled(site, drawn)
        return reply(submission, site, typed, "check" if drawn else "", from_file=True)

    @router.post("/check")
    def check(form: Sent) -> Response:
        typed = typed_in(form)
        try:
            with without_pack_folder(pack):
                submission = Submission.carried(typed.get("site", ""))
                site = submission.site({}, pack)
        except LinerwiseError as error:
            return reviewer_page("design", 422, faults={"file": error.problems})
        return reply(submission, site, typed, typed.get("action") or "check", from_file=False)

    return router
