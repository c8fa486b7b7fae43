"""The rule book, written in each format."""

import base64
import hashlib
from functools import lru_cache
from typing import Any

from linerwise.audit.book.model import Book
from linerwise.audit.book.spans import Setter, Span, fact_anchor, rule_links, separated
from linerwise.audit.subject import Subject
from linerwise.errors import LinerwiseError, Problem
from linerwise.files import shipped
from linerwise.language.loader import jurisdictions
from linerwise.report.templating import environment, fill
from linerwise.report.typesetting import typeset_pdf

# The server's pages may hold no script of their own, so it serves this one apart.
_SCRIPT = shipped.TEMPLATES / "web" / "static" / "rule-book.js"


def _written(book: Book, layout: str, **more: Any) -> str:
    if book.only_changes and not book.shown:
        raise LinerwiseError(Problem("No pack is in force, so nothing is changed. Add --jurisdiction or --rules."))
    shared = {"book": book, "rules": book.rules, "Span": Span}
    shared |= {helper.__name__: helper for helper in (separated, rule_links, fact_anchor)}

    def written(setter: Setter) -> str:
        context = shared | more | {"spans": setter.spans, "place": setter.place}
        macros: Any = environment().get_template(f"book/{layout}").make_module(context)
        return str(macros.page(fill("book/book.j2", f=macros, **shared)))

    # Typst refuses a link to nothing, so a first pass finds what can be linked to.
    written(first := Setter(book.plan))
    return written(Setter(book.plan, frozenset(first.placed)))


@lru_cache(maxsize=16)
def write_book(subject: Subject, served: bool = False, changes: bool = False) -> str:
    script = _SCRIPT.read_text(encoding="utf-8")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    served_sets = jurisdictions() if served else []
    return _written(Book(subject, changes), "page.html.j2", script=script, digest=digest, served_sets=served_sets)


@lru_cache(maxsize=2)
def book_pdf(subject: Subject, changes: bool = False) -> bytes:
    return typeset_pdf(_written(Book(subject, changes), "typst.j2"))
