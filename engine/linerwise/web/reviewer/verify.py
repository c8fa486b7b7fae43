"""Verifying an uploaded result, or a report's PDF."""

import json
from contextlib import suppress

from fastapi import APIRouter, Response

from linerwise.errors import LinerwiseError
from linerwise.intake.site import Pack
from linerwise.report.differences import Difference
from linerwise.report.formats import document_body
from linerwise.report.model import Report
from linerwise.report.result import Result
from linerwise.report.verification import verify
from linerwise.web.reviewer.forms import Sent, reviewer_page, uploaded, without_pack_folder, words


def _in_words(difference: Difference, result: Result) -> Difference:
    """With labels for keys and options. A note is known by its own text, which stands in the other columns."""
    plan = result.site.plan
    options = {name: option.label for name, option in plan.rules.options.items()}
    facts = {key: plan.slots[name].label for name, public in plan.public_names.items() for key in (name, public)}

    def value(text: str) -> str:
        # A long value was cut short, and is no longer JSON.
        with suppress(ValueError):
            if (read := json.loads(text)) is None or isinstance(read, str):
                return words("nothing") if read is None else options.get(read, read)
        return text

    part, _, rest = difference.key.partition(".")
    fact = facts.get(rest) or facts.get(rest.rpartition(".")[0])
    path = (options.get(each, each.replace("_", " ")) for each in difference.key.split("."))
    label = fact if part == "facts" and fact else " › ".join(path)
    return Difference(label, value(difference.stored), value(difference.now))


def verify_routes(pack: Pack) -> APIRouter:
    router = APIRouter(prefix="/verify")

    @router.get("")
    def ask() -> Response:
        return reviewer_page("verify")

    @router.post("")
    def answer(form: Sent) -> Response:
        try:
            with uploaded(form, "file") as (path, *_), without_pack_folder(pack):
                outcome = verify(path, pack)
        except LinerwiseError as error:
            return reviewer_page("verify", 422, faults={"file": error.problems})
        result = outcome.result
        return reviewer_page(
            "verified",
            v=outcome,
            file=path.name,
            # A result lists some facts under two names.
            differences=list(dict.fromkeys(_in_words(each, result) for each in outcome.differences)) if result else [],
            page_one=document_body(Report(result), "page.html.j2", "first-page") if result else "",
        )

    return router
