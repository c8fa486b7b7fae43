"""The application."""

from collections.abc import Sequence
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, HTMLResponse, JSONResponse
from starlette.exceptions import HTTPException

from linerwise.audit.book import book_pdf, write_book
from linerwise.audit.subject import Subject
from linerwise.errors import LinerwiseError, Problem, printable
from linerwise.files import shipped
from linerwise.files.document import dotted
from linerwise.intake.site import Pack
from linerwise.language.loader import NATIONAL, load_rules
from linerwise.version import VERSION
from linerwise.web.api import api_routes
from linerwise.web.borings import boring_routes
from linerwise.web.confirming import confirming_routes
from linerwise.web.guard import Guard
from linerwise.web.keeping import keeping_routes
from linerwise.web.pages import page
from linerwise.web.questionnaire import questionnaire_routes
from linerwise.web.reports import report_routes
from linerwise.web.results import result_routes
from linerwise.web.reviewer.routes import reviewer_routes
from linerwise.web.site_list import site_list_routes
from linerwise.web.steps import step_routes
from linerwise.web.store import NoSuchSite, Store

_SITE_ROUTES = (
    site_list_routes,
    step_routes,
    boring_routes,
    confirming_routes,
    questionnaire_routes,
    result_routes,
    report_routes,
    keeping_routes,
)
_STATIC_TYPES = {"css": "text/css", "js": "text/javascript"}


def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        status, problems = 422, [Problem(fault["msg"], dotted(fault["loc"])) for fault in error.errors()]
    elif isinstance(error, LinerwiseError):
        status, problems = 422, list(error.problems)
    elif isinstance(error, HTTPException):
        status, problems = error.status_code, [Problem(error.detail)]
    else:
        status, problems = (
            404,
            [Problem("There is no such site. If it was deleted, restore it from the list of sites.")],
        )
    if request.url.path.startswith("/api/"):
        faults = [{"key": printable(each.key), "message": printable(each.cause)} for each in problems]
        return JSONResponse({"problems": faults}, status)
    return page("error", status, problems=problems, site=request.path_params.get("site") if status == 422 else None)


def create_app(data: Path, pack: Pack = None, names: Sequence[str] = (), any_address: bool = False) -> FastAPI:
    load_rules(pack=pack)
    store = Store(data)
    static = {path.name: path for path in (shipped.TEMPLATES / "web" / "static").iterdir()}
    # FastAPI's own documentation pages load scripts from a CDN; /openapi.json stays.
    app = FastAPI(title="Linerwise", version=VERSION, docs_url=None, redoc_url=None)
    app.add_middleware(Guard, names=names, any_address=any_address)
    for kind in (LinerwiseError, RequestValidationError, HTTPException, NoSuchSite):
        app.add_exception_handler(kind, _refuse)
    for routes in _SITE_ROUTES:
        app.include_router(routes(store, pack))
    app.include_router(api_routes(pack))
    app.include_router(reviewer_routes(pack))

    @app.get("/rules", include_in_schema=False)
    def rule_book(jurisdiction: str = NATIONAL, changes: bool = False) -> Response:
        return HTMLResponse(write_book(Subject.load(jurisdiction, Path(pack) if pack else None), True, changes))

    @app.get("/rules.pdf", include_in_schema=False)
    def rule_book_pdf(jurisdiction: str = NATIONAL, changes: bool = False) -> Response:
        pdf = book_pdf(Subject.load(jurisdiction, Path(pack) if pack else None), changes)
        return Response(pdf, media_type="application/pdf")

    @app.get("/{name}.{ending}", include_in_schema=False)
    def script_or_style(name: str, ending: str) -> Response:
        if (file := f"{name}.{ending}") not in static:
            raise HTTPException(404)
        # Windows' registry may give these endings other types, which a browser then refuses.
        return FileResponse(static[file], media_type=_STATIC_TYPES[ending])

    return app
