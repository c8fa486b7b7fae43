"""Comparing two jurisdictions, or one with an uploaded pack."""

import threading
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from fastapi import APIRouter, Response

from linerwise.audit.leniency import SECONDS
from linerwise.errors import LinerwiseError, Problem
from linerwise.interview.questions import jurisdiction_choices
from linerwise.language.loader import NATIONAL, jurisdictions
from linerwise.language.source_files import MOST_PACK_FILES
from linerwise.web.reviewer.comparison import PACK_FOLDER, Compared, Order, side_by_side
from linerwise.web.reviewer.forms import Faults, Sent, refusal, reviewer_page, typed_in, uploaded, words
from linerwise.web.reviewer.pack_upload import MOST_ZIP_ENTRIES, unpack
from linerwise.web.reviewer.worker import Stopped, TooSlow, Worker
from linerwise.web.uploads import MOST_FILES

MOST_SECONDS, MOST_AT_ONCE = 90, 2


def _page(typed: Mapping[str, str], faults: Faults, compared: Compared | None = None, **context: Any) -> Response:
    limits = {"files": MOST_FILES, "zipped": MOST_PACK_FILES, "entries": MOST_ZIP_ENTRIES, "seconds": MOST_SECONDS}
    context = {"unread": [], "limits": limits, "jurisdictions": jurisdiction_choices(), **context}
    return reviewer_page("compare", 422 if faults else 200, typed=typed, faults=faults, compared=compared, **context)


def _unlisted(typed: Mapping[str, str]) -> Faults:
    return {field: [Problem(words("no_jurisdiction"))] for field, name in typed.items() if name not in jurisdictions()}


def compare_routes() -> APIRouter:
    router, places = APIRouter(prefix="/compare"), threading.Semaphore(MOST_AT_ONCE)

    def apart(order: Order, folder: Path) -> Compared:
        if not places.acquire(blocking=False):
            raise refusal("comparing_others")
        try:
            return Worker(folder, folder, MOST_SECONDS).run(side_by_side, order)
        except Stopped as stop:
            raise refusal("pack_too_slow" if isinstance(stop, TooSlow) else "pack_broke", most=MOST_SECONDS) from None
        finally:
            places.release()

    @lru_cache(maxsize=32)
    def of_shipped(a: str, b: str) -> Compared:
        with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            return apart(Order(a, b, False, SECONDS), Path(folder))

    @router.get("")
    def shipped(a: str = NATIONAL, b: str | None = None) -> Response:
        if b is None:
            return _page({}, {})
        typed = {"a": a, "b": b}
        faults = _unlisted(typed) or ({"b": [Problem(words("same_jurisdiction"))]} if a == b else {})
        try:
            return _page(typed, faults, None if faults else of_shipped(a, b))
        except LinerwiseError as error:
            return _page(typed, {"b": list(error.problems)})

    @router.post("")
    def own(form: Sent) -> Response:
        typed = {"against": typed_in(form).get("against", NATIONAL)}
        if faults := _unlisted(typed):
            return _page(typed, faults)
        typed["standing"] = typed_in(form).get("standing", "adds")
        beneath = NATIONAL if typed["standing"] == "replaces" else typed["against"]
        try:
            with uploaded(form, "pack") as files, TemporaryDirectory(ignore_cleanup_errors=True) as folder:
                unread = unpack(files, Path(folder) / PACK_FOLDER)
                compared = apart(Order(typed["against"], beneath, True, SECONDS), Path(folder))
        except LinerwiseError as error:
            return _page(typed, {"pack": list(error.problems)})
        return _page(typed, {}, compared, unread=unread)

    return router
