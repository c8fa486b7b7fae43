"""The designer's pages, against a bare screening of the same borings."""

import json
import re
import tempfile
from itertools import count
from pathlib import Path

from drilled_sites import answer, site
from fastapi.testclient import TestClient
from measuring import finish, once, seconds, show

from linerwise.web.server import create_app


def uploaded(client, data):
    reply = client.post("/sites/upload", files={"file": ("site.json", json.dumps(data))}, follow_redirects=False)
    return reply.headers["location"].removesuffix("/review")


def one_site(client, borings):
    data = site(borings)
    url, revisions = uploaded(client, data), count(1)
    cells = dict(re.findall(r'name="(\d+\.[\w.]+)" type="text" value="([^"]*)"', client.get(f"{url}/borings").text))

    def leave_a_cell():
        revision = next(revisions)
        form = cells | {"revision": revision, "live": "yes", "0.samples.0.liquid_limit": 40 + revision}
        client.post(f"{url}/borings", data=form).raise_for_status()

    show(f"Bare screen of {borings} borings", seconds(lambda: answer(data)) * 1000, "ms")
    show("  saving a cell, with the drawing and the answer so far", seconds(leave_a_cell) * 1000, "ms")
    show("  the result page", seconds(lambda: client.get(f"{url}/review").raise_for_status()) * 1000, "ms")


def the_list(client):
    for _ in range(200):
        uploaded(client, site(3))
    show("List of 200 sites, with the 20 shown to be screened", once(lambda: client.get("/")) * 1000, "ms")
    show("  again", seconds(lambda: client.get("/")) * 1000, "ms")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        client = TestClient(create_app(Path(folder)), base_url="http://127.0.0.1")
        for borings in (3, 10, 30):
            one_site(client, borings)
        the_list(client)
    finish()
