"""Listening, and saying where."""

import errno
import ipaddress
import socket
import sys
import threading
import webbrowser
from collections.abc import Sequence
from pathlib import Path

import uvicorn

from linerwise.errors import LinerwiseError, Problem
from linerwise.intake.site import Pack
from linerwise.web.server import create_app


def _listener(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        cause = f"Cannot listen on {host} port {port} ({error.strerror}). Choose another with --port or --host."
        if error.errno == errno.EADDRINUSE:
            cause = (
                f"Port {port} is in use. If Linerwise is already running, open {url_of(host, port)} in a browser. "
                "Otherwise add --port 0 to take a free port."
            )
        elif error.errno in (errno.EACCES, getattr(errno, "WSAEACCES", None)):
            cause = f"Port {port} is reserved, or held by another program. Add --port 0 to take a free port."
        raise LinerwiseError(Problem(cause)) from None


def url_of(address: str, port: int) -> str:
    """No browser on Windows can open the address that stands for all of a computer's."""
    address = {"0.0.0.0": "127.0.0.1", "": "127.0.0.1", "::": "::1"}.get(address, address)
    return f"http://[{address}]:{port}/" if ":" in address else f"http://{address}:{port}/"


def _open_in_a_browser(url: str) -> None:
    if not webbrowser.open(url):
        print(f"No browser could be started. Open {url} yourself.", file=sys.stderr, flush=True)


def run_server(host: str, port: int, data: Path, names: Sequence[str], pack: Pack, browse: bool = False) -> None:
    with _listener(host, port) as listener:
        address, port = listener.getsockname()[:2]
        app = create_app(data, pack, [host, *names], any_address=not ipaddress.ip_address(address).is_loopback)
        print(*startup_lines(address, port, data), sep="\n", file=sys.stderr, flush=True)
        if browse:
            # Some browsers do not return until they are closed. A request waits in the listener until it is served.
            threading.Thread(target=_open_in_a_browser, args=[url_of(address, port)], daemon=True).start()
        uvicorn.Server(uvicorn.Config(app, log_level="warning", proxy_headers=False)).run([listener])


def startup_lines(address: str, port: int, data: Path) -> list[str]:
    lines = [f"Linerwise is at {url_of(address, port)} (Ctrl-C stops it). Sites are kept in {data}"]
    if not ipaddress.ip_address(address).is_loopback:
        lines.append(
            f"Warning: it listens on {address}, and there is no login. "
            "Anyone who can reach this computer can read and change every site."
        )
    return lines
