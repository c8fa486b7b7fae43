"""What every request passes first. With no login, these keep other web sites from using the server."""

import ipaddress
import re
from collections.abc import Iterable
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from linerwise.files.text import MOST_BYTES
from linerwise.web.uploads import MOST_UPLOAD_BYTES

# For the form around a file at its limit.
_FORM_BYTES = 16 * 1024
_TAKES_UPLOADS = re.compile(r"/review(/.*)?|/sites/[^/]+/borings(/.*)?")
LOOPBACK_NAMES = ("localhost", "127.0.0.1", "::1")

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; form-action 'self'; "
        "script-src 'self'; connect-src 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    """`any_address` admits a Host that is a bare IP address, which no other site's name can pose as."""

    def __init__(self, app: ASGIApp, names: Iterable[str] = (), any_address: bool = False) -> None:
        self.app, self.any_address = app, any_address
        self.names = {*LOOPBACK_NAMES, *(name.lower() for name in names)}

    def _knows(self, host: str) -> bool:
        try:
            name = urlsplit(f"//{host}").hostname or ""
            return name in self.names or (self.any_address and bool(ipaddress.ip_address(name)))
        except ValueError:
            return False

    def _refusal(self, method: str, headers: Headers) -> PlainTextResponse | None:
        host, origin = headers.get("host", ""), headers.get("origin")
        if not self._knows(host):
            return PlainTextResponse("This Host is not allowed. Start the server with --allow-host NAME.", 400)
        foreign = origin not in (None, f"http://{host}", f"https://{host}")
        if foreign or (method not in ("GET", "HEAD") and headers.get("sec-fetch-site") in ("cross-site", "same-site")):
            return PlainTextResponse("Requests from other web sites are refused.", 403)
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        refusal, body, more = self._refusal(scope["method"], Headers(scope=scope)), bytearray(), True
        most = MOST_UPLOAD_BYTES if _TAKES_UPLOADS.fullmatch(scope["path"]) else MOST_BYTES
        while more and not refusal:
            message = await receive()
            if message["type"] == "http.disconnect":
                return None
            body += message.get("body", b"")
            more = message.get("more_body", False)
            if len(body) > most + _FORM_BYTES:
                cause = f"The request is past the limit of {most // 2**20} MB. Go back, and send a smaller file."
                refusal = PlainTextResponse(cause, 413)
        pending: list[Message] = [{"type": "http.request", "body": bytes(body)}]

        async def replay() -> Message:
            return pending.pop() if pending else await receive()

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        return await (refusal or self.app)(scope, replay, send_with_headers)
