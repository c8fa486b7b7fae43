"""A saved site's report, explanations and downloads."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response

from linerwise.intake.site import Pack
from linerwise.report.explanation import explain_fact
from linerwise.report.formats import document_body, render
from linerwise.report.model import Detail, Report
from linerwise.web.pages import download, go, page
from linerwise.web.sessions import Session
from linerwise.web.store import Store


def report_routes(store: Store, pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/sites/{site}", include_in_schema=False)

    @router.get("/report")
    def report(site: str, detail: Detail = "brief") -> Response:
        session = Session.open(store, site, pack)
        if session.interview.obstacles:
            return go(f"{session.url}/review")
        body = document_body(Report(session.interview.result, detail), "page.html.j2")
        return page("report", s=session, body=body, detail=detail)

    @router.get("/explain")
    def explain(site: str, fact: str, boring: str | None = None) -> Response:
        session = Session.open(store, site, pack)
        return page("explain", s=session, e=explain_fact(session.interview.result, fact, boring), fact=fact)

    @router.get("/site.yaml")
    def site_file(site: str, revision: Annotated[int, Query(ge=0, le=2**31)] = 0) -> Response:
        saved = store.revision(site, revision) if revision else store.latest(site)
        return download(saved.name, "yaml", saved.text)

    @router.get("/report.{ending}")
    def report_file(site: str, ending: Literal["pdf", "json", "html"], detail: Detail = "brief") -> Response:
        session = Session.open(store, site, pack)
        return download(session.saved.name, ending, render(session.interview.result, ending, detail))

    return router
