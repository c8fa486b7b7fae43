"""The replies that the routes share."""

import re
from typing import Any
from urllib.parse import quote

from fastapi import Response
from fastapi.responses import HTMLResponse, RedirectResponse

from linerwise.report.templating import fill

_TYPES = {
    "pdf": "application/pdf",
    "json": "application/json",
    "html": "text/html",
    "yaml": "application/yaml",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def page(template: str, status: int = 200, **context: Any) -> HTMLResponse:
    return HTMLResponse(fill(f"web/{template}.html.j2", status=status, **context), status)


def go(url: str) -> RedirectResponse:
    return RedirectResponse(url, 303)


def download(name: str, ending: str, content: str | bytes) -> Response:
    plain, whole = (
        re.sub(rf"{others}+", "-", name.lower()).strip("-")[:60] or "site" for others in ("[^a-z0-9]", r"[\W_]")
    )
    accented = f"; filename*=UTF-8''{quote(whole)}.{ending}" if whole != plain else ""
    headers = {"Content-Disposition": f'attachment; filename="{plain}.{ending}"{accented}'}
    return Response(content, media_type=_TYPES[ending], headers=headers)
