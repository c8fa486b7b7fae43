"""Screening a table or logs: the form, the progress, the results and each row's report."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Response
from fastapi import Path as InPath

from linerwise.errors import LinerwiseError, Problem
from linerwise.intake.site import Pack, read_site
from linerwise.intake.site_text import fresh_text
from linerwise.interview.questions import jurisdiction_choices
from linerwise.language.loader import load_rules
from linerwise.report.formats import document_body, render
from linerwise.report.model import Detail, Report
from linerwise.report.screening import screen_site
from linerwise.web.pages import download, go
from linerwise.web.reviewer.batch_form import FILES, assumed_fields, beside_their_remedies, keep_files, read_order
from linerwise.web.reviewer.forms import Faults, Sent, reviewer_page, typed_in, without_pack_folder, words
from linerwise.web.reviewer.jobs import Job, Jobs
from linerwise.web.reviewer.view import Wanted
from linerwise.web.uploads import MOST_FILES

Sheet = Literal["csv", "xlsx"]
Row = Annotated[int, InPath(ge=0, le=2**31)]


def _stem(job: Job) -> str:
    return Path(job.files[FILES][0]).stem


def batch_routes(jobs: Jobs, pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/batch")

    def form_page(typed: Mapping[str, str], faults: Faults, job: Job | None, status: int = 200) -> Response:
        faults = beside_their_remedies(faults)
        choices = {"fields": assumed_fields(pack), "jurisdictions": jurisdiction_choices()}
        limits = {"limits": jobs.limits, "most_files": MOST_FILES}
        return reviewer_page("batch", status, typed=typed, faults=faults, job=job, jobs=jobs.all(), **choices, **limits)

    def gone() -> Response:
        return reviewer_page("batch-gone", 404, limits=jobs.limits)

    def with_results(name: str, reply: Callable[[Job], Response]) -> Response:
        if (job := jobs.get(name)) is None:
            return gone()
        try:
            return reply(job) if job.state == "done" else go(job.url)
        except OSError:
            if jobs.get(name) and job.folder.exists():
                raise
            jobs.remove(job)
            return gone()

    @router.get("")
    def ask() -> Response:
        return form_page({}, {}, None)

    @router.post("")
    def start(form: Sent) -> Response:
        from linerwise.web.reviewer.batch_work import screen_batch

        typed = typed_in(form)
        earlier = jobs.get(typed.get("earlier", ""))
        try:
            job = jobs.add(typed, earlier)
        except LinerwiseError as error:
            return form_page(typed, {FILES: list(error.problems)}, earlier, 503)
        try:
            unkept = keep_files(job, form, earlier)
            order, faults = read_order(job, load_rules(pack=pack), pack, jobs.limits)
        except OSError as error:
            jobs.remove(job)
            return form_page(typed, {FILES: [Problem(words("not_stored", cause=error.strerror))]}, earlier, 507)
        except Exception:
            jobs.remove(job)
            raise
        if earlier and not earlier.is_active and earlier.state != "done":
            jobs.remove(earlier)
        if faults := {**faults, **unkept}:
            job.end("refused", faults)
            if not any(job.files.values()):
                jobs.remove(job)
            return form_page(typed, faults, jobs.get(job.id), 422)
        jobs.start(job, screen_batch, order, job.folder / FILES)
        return go(job.url)

    @router.get("/{name}")
    def show(name: str, view: Wanted) -> Response:
        from linerwise.web.reviewer.results import page_of

        def results(job: Job) -> Response:
            found = page_of(job.outcome, view)
            return reviewer_page("batch-results", job=job, batch=job.outcome, view=view, page=found, limits=jobs.limits)

        job = jobs.get(name)
        if job and job.is_active:
            return reviewer_page("batch-progress", job=job, limits=jobs.limits)
        if job and job.state != "done":
            return form_page(job.typed, job.faults, job)
        return with_results(name, results)

    @router.get("/{name}/settings")
    def settings(name: str) -> Response:
        return form_page(job.typed, job.faults, job) if (job := jobs.get(name)) else gone()

    @router.post("/{name}/cancel")
    def cancel(name: str) -> Response:
        if (job := jobs.get(name)) is None:
            return gone()
        job.cancel()
        return go(job.url)

    @router.post("/{name}/remove")
    def remove(name: str) -> Response:
        if job := jobs.get(name):
            jobs.remove(job)
        return go("/review/batch")

    @router.get("/{name}/results.{ending}")
    def results(name: str, ending: Sheet, view: Wanted) -> Response:
        from linerwise.web.reviewer.results import results_file

        def reply(job: Job) -> Response:
            title = words("filtered_name" if view.is_filtered else "results_name", file=_stem(job))
            return download(title, ending, results_file(job.outcome, view, ending))

        return with_results(name, reply)

    @router.get("/{name}/map-units.{ending}")
    def map_units(name: str, ending: Sheet) -> Response:
        from linerwise.web.reviewer.results import map_units_file

        def reply(job: Job) -> Response:
            if not job.outcome.has_map_units:
                return go(job.url)
            return download(words("map_units_name", file=_stem(job)), ending, map_units_file(job.outcome, ending))

        return with_results(name, reply)

    def row_reply(job: Job, row: int, ending: str, detail: Detail, back: str = "") -> Response:
        from linerwise.web.reviewer.results import one_row

        shown = one_row(job.outcome, row)
        context: dict[str, Any] = {"job": job, "number": row, "row": shown, "detail": detail, "back": back, "body": ""}
        if shown is None or shown["error"]:
            return reviewer_page("batch-row", 422 if shown else 404, **context)
        try:
            with without_pack_folder(pack):
                site = job.outcome.site(row)
                if ending == "yaml":
                    return download(shown["name"], ending, fresh_text(site))
                result = screen_site(read_site(site, pack=pack))
        except LinerwiseError as error:
            return reviewer_page("batch-row", 422, faults={"row": error.problems}, **context)
        if ending:
            return download(shown["name"], ending, render(result, "pdf" if ending == "pdf" else "html", detail))
        context["body"] = document_body(Report(result, detail), "page.html.j2")
        return reviewer_page("batch-row", **context)

    @router.get("/{name}/rows/{row}")
    def row_report(name: str, row: Row, detail: Detail = "brief", back: str = "") -> Response:
        """`back` is the query of the page of results that led here."""
        return with_results(name, lambda job: row_reply(job, row, "", detail, back))

    @router.get("/{name}/rows/{row}/{file}")
    def row_file(
        name: str, row: Row, file: Literal["report.pdf", "report.html", "site.yaml"], detail: Detail = "brief"
    ) -> Response:
        return with_results(name, lambda job: row_reply(job, row, file.partition(".")[2], detail))

    return router
