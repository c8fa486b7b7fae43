"""Starting the server."""

import socket
import threading
import webbrowser

import pytest
import uvicorn

from linerwise.web.running import url_of


def test_a_port_in_use(cli, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        ran = cli("serve", "--port", port, "--data", tmp_path)
    assert ran.status == 2 and ran.err.count("\n") == 1
    assert f"Port {port} is in use" in ran.err and f"http://127.0.0.1:{port}/" in ran.err and "--port 0" in ran.err


@pytest.mark.parametrize(("flags", "has_browser"), [(["--open"], True), (["--open"], False), ([], True)])
def test_the_browser_is_opened_on_the_port_taken(cli, tmp_path, monkeypatch, flags, has_browser):
    opened, ports, before = [], [], set(threading.enumerate())

    def run(_, listeners):
        ports.append(listeners[0].getsockname()[1])
        for thread in set(threading.enumerate()) - before:
            thread.join(5)

    monkeypatch.setattr(webbrowser, "open", lambda url: opened.append(url) or has_browser)
    monkeypatch.setattr(uvicorn.Server, "run", run)
    ran = cli("serve", "--port", 0, "--data", tmp_path, *flags)
    assert opened == [f"http://127.0.0.1:{ports[0]}/"] * len(flags)
    assert ("No browser could be started" in ran.err) == (not has_browser)


def test_every_address_is_opened_as_this_computer():
    assert [url_of(each, 80) for each in ("0.0.0.0", "::")] == ["http://127.0.0.1:80/", "http://[::1]:80/"]
