"""The list of saved sites, and the ways to start one."""

from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, File, Form, Response, UploadFile

from linerwise.errors import Problem, SiteError
from linerwise.files import shipped
from linerwise.files.document import Document, parse_document, read_document
from linerwise.intake.site import Pack, read_site
from linerwise.intake.site_model import BORINGS, LONGEST_NAME
from linerwise.intake.site_text import fresh_text, revised_text
from linerwise.web.pages import go, page
from linerwise.web.sessions import describe
from linerwise.web.store import Store


def site_list_routes(store: Store, pack: Pack) -> APIRouter:
    router = APIRouter(include_in_schema=False)
    documents = {
        path.stem: read_document(path, SiteError, path.name) for path in sorted(shipped.EXAMPLES.glob("*.yaml"))
    }
    examples = {stem: document for stem, document in documents.items() if BORINGS not in document.data}

    def home(status: int = 200, field: str = "", problems: tuple[Problem, ...] = (), name: str = "") -> Response:
        names = {stem: document.data["name"] for stem, document in examples.items()}
        return page("home", status, sites=store.sites(), examples=names, field=field, problems=problems, name=name)

    def start(document: Document, change: str, landing: str) -> Response:
        site = read_site(document, pack=pack)
        data = {**site.data, "name": site.data.get("name") or site.name[:LONGEST_NAME] or None}
        text = (document.text and revised_text(document.text, data)) or fresh_text(data)
        return go(f"/sites/{store.create(site.name, text, change)}{landing}")

    @router.get("/")
    def show() -> Response:
        return home()

    @router.post("/sites")
    def create(name: Annotated[str, Form()] = "", units: Annotated[str, Form()] = "us") -> Response:
        try:
            return start(
                Document("", {"name": name.strip() or describe("unnamed"), "units": units}), describe("started"), ""
            )
        except SiteError as error:
            return home(422, "name", error.problems, name)

    @router.post("/sites/example")
    def from_example(example: Annotated[str, Form()] = "") -> Response:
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
