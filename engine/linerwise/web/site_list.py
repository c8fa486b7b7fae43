"""The list of saved sites, and the ways to start one."""

from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, File, Query, Response, UploadFile

from linerwise.errors import Problem, SiteError
from linerwise.files import shipped
from linerwise.files.document import Document, parse_document, read_document
from linerwise.files.text import MOST_BYTES
from linerwise.intake.site import Pack, read_site
from linerwise.intake.site_model import LONGEST_NAME
from linerwise.intake.site_text import fresh_text, revised_text
from linerwise.web.forms import Text
from linerwise.web.pages import go, page
from linerwise.web.sessions import Session, describe
from linerwise.web.store import Store
from linerwise.web.summaries import matches, summary_of

PAGE = 20


def site_list_routes(store: Store, pack: Pack) -> APIRouter:
    router = APIRouter(include_in_schema=False)
    examples = {
        path.stem: read_document(path, SiteError, path.name) for path in sorted(shipped.EXAMPLES.glob("*.yaml"))
    }

    def listing(query: str = "", start: int = 0, deleted: str = "") -> dict[str, Any]:
        every, gone = store.sites(), [each for each in store.sites(deleted=True) if matches(each, query)]
        found = [each for each in every if matches(each, query)]
        sessions = (Session(store, each, pack) for each in found[start : start + PAGE])
        return {
            "sites": [(each, summary_of(each)) for each in sessions],
            "counts": {"every": len(every), "found": len(found), "start": start, "page": PAGE},
            "query": query,
            "deleted": gone,
            "just_deleted": next((each for each in gone if each.site == deleted), None),
        }

    def home(status: int, field: str, problems: tuple[Problem, ...], name: str = "", **listed: Any) -> Response:
        names = {stem: document.data for stem, document in examples.items()}
        form = {"field": field, "problems": problems, "name": name, "most_bytes": MOST_BYTES}
        return page("home", status, examples=names, **form, **listing(**listed))

    def start(document: Document, change: str, landing: str) -> Response:
        site = read_site(document, pack=pack, with_borings=True)
        data = {**site.data, "name": site.data.get("name") or site.name[:LONGEST_NAME] or None}
        text = (document.text and revised_text(document.text, data)) or fresh_text(data)
        return go(f"/sites/{store.create(site.name, text, change)}{landing}")

    @router.get("/")
    def show(q: str = "", start: Annotated[int, Query(ge=0)] = 0, deleted: str = "") -> Response:
        return home(200, "", (), query=q.strip(), start=start, deleted=deleted)

    @router.post("/sites")
    def create(name: Text = "", units: Text = "us", way: Text = "") -> Response:
        document = Document("", {"name": name.strip() or describe("unnamed"), "units": units})
        try:
            return start(document, describe("started"), "/project" if way == "steps" else "")
        except SiteError as error:
            return home(422, "name", error.problems, name)

    @router.post("/sites/example")
    def from_example(example: Text = "") -> Response:
        if example not in examples:
            return home(422, "example", (Problem("Choose an example from the list."),))
        return start(examples[example], describe("from_file", examples[example].name), "/review")

    @router.post("/sites/upload")
    def upload(file: Annotated[UploadFile | None, File()] = None) -> Response:
        if file is None or not file.filename:
            return home(422, "file", (Problem("Choose a site file first."),))
        name = Path(file.filename).name
        try:
            return start(parse_document(file.file.read(), name, SiteError), describe("from_file", name), "/review")
        except SiteError as error:
            return home(422, "file", error.problems)

    return router
