"""A result, written in each format."""

import json
from typing import Any, Literal

from linerwise.report.model import Detail, Report
from linerwise.report.result import Result
from linerwise.report.templating import fill, macros
from linerwise.report.typesetting import typeset_pdf

Format = Literal["text", "markdown", "json", "html", "pdf"]

SUFFIXES: dict[str, Format] = {".txt": "text", ".md": "markdown", ".json": "json", ".html": "html", ".pdf": "pdf"}
# The name under which a PDF carries its result.
ATTACHMENT = "linerwise-result.json"

_LAYOUTS = {"text": "text.j2", "markdown": "markdown.j2", "html": "page.html.j2"}


def to_json(content: Any) -> str:
    return json.dumps(content, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def document_body(report: Report, layout: str, part: Literal["report", "first-page", "finding"] = "report") -> str:
    """The one report template, or a part of it, set out by a format's macros."""
    parts = [part] if part == "report" else [part, "continued"]
    return "".join(fill(f"report/{each}.j2", report=report, f=macros(f"formats/{layout}")) for each in parts)


def document(report: Report, layout: str) -> str:
    return str(macros(f"formats/{layout}").page(report, document_body(report, layout)))


def to_pdf(report: Report) -> bytes:
    attached = {"name": ATTACHMENT, "result": to_json(report.result.to_dict())}
    return typeset_pdf(document(report, "typst.j2"), attached)


def render(result: Result, format: Format, detail: Detail = "brief") -> str | bytes:
    if format == "json":
        return to_json(result.to_dict())
    report = Report(result, detail)
    if format == "text" and not report.is_full:
        return fill("terminal/screen.j2", report=report)
    return to_pdf(report) if format == "pdf" else document(report, _LAYOUTS[format])
