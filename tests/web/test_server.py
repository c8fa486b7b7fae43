import re
import sqlite3
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
import yaml

import linerwise
from linerwise import LinerwiseError
from linerwise.web.running import startup_lines
from linerwise.web.store import Store
from support import DAIRY, ROOT, site_with

STEPS = ("/project", "/borings", "/questions", "/history", "/try?pond.liquid_depth=9")


def connect(url):
    return httpx.Client(base_url=url, follow_redirects=True, trust_env=False, timeout=120)


def new_site(client, name="Pond"):
    return client.post("/sites", data={"name": name}).url.path.removesuffix("/question")


def answer(client, site, key, value, revision):
    return client.post(f"{site}/question", params={"key": key}, data={"value": value, "revision": revision})


def saved(client, site):
    return yaml.load(client.get(f"{site}/site.yaml").text, yaml.BaseLoader)


def test_a_bad_answer_is_kept_beside_its_message(client):
    site = new_site(client)
    reply = answer(client, site, "pond.liquid_depth", '12 "><b>', 1)
    assert reply.status_code == 422
    assert 'value="12 &#34;&gt;&lt;b&gt;"' in reply.text
    assert "pond" not in saved(client, site)


def test_two_tabs_never_overwrite_each_other_silently(client):
    site = new_site(client)
    assert answer(client, site, "pond.liquid_depth", "9 ft", 1).status_code == 200
    late = answer(client, site, "pond.liquid_depth", "14 ft", 1)
    assert late.status_code == 409
    assert 'value="14 ft"' in late.text
    for action, form in (("details", {"name": "x"}), ("add", {"section": "layers"}), ("delete", {})):
        assert client.post(f"{site}/{action}", data=form | {"revision": 1}).status_code == 409
    assert saved(client, site)["pond"] == {"liquid_depth": "9 ft"}


def test_an_upload_keeps_its_comments_and_history(client):
    site = client.post("/sites/upload", files={"file": ("d.yaml", DAIRY.read_text().encode("utf-16"))}).url.path[:-7]
    answer(client, site, "pond.liquid_depth", "9 ft", 1)
    assert "# seasonal high" in client.get(f"{site}/site.yaml").text
    assert "18 ft" in client.get(f"{site}/site.yaml?revision=1").text
    assert "Liquid depth: 9 ft" in client.get(f"{site}/review").text


def test_a_bad_upload_names_its_line(client):
    reply = client.post("/sites/upload", files={"file": ("d.yaml", b"pond:\n  liquid_depth: 12\n")})
    assert reply.status_code == 422
    assert "d.yaml:2: pond.liquid_depth" in reply.text


def test_every_page_of_every_example_opens(client):
    for example in re.findall(r'<option value="([a-z-]{5,})"', client.get("/").text):
        site = client.post("/sites/example", data={"example": example}).url.path.removesuffix("/review")
        for path in ("", "/review", "/report", "/explain?fact=natural_soil", "/question?key=interview.topics", *STEPS):
            reply = client.get(site + path)
            assert reply.status_code == 200, (example, path)
            assert not re.search(r'(src|href)="(https?:)?//', reply.text)


def test_a_name_stays_text(client):
    site = new_site(client, "<script>x</script>")
    paths = ("/", "/?q=<script>", *(site + each for each in ("", "/review", "/report", *STEPS)))
    assert all("<script>" not in client.get(path).text for path in paths)


def test_a_deleted_site_is_gone(client):
    site = new_site(client)
    client.post(f"{site}/delete", data={"revision": 1})
    assert client.get(site).status_code == 404
    assert answer(client, site, "pond.liquid_depth", "9 ft", 1).status_code == 404


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "other.example"}, 400),
        ({"origin": "http://other.example"}, 403),
        ({"origin": "http://127.0.0.1:1"}, 403),
        ({"origin": "null"}, 403),
        ({"sec-fetch-site": "cross-site"}, 403),
        ({"origin": "http://127.0.0.1"}, 200),
    ],
)
def test_host_and_origin(client, headers, status):
    assert client.post("/api/screen", json={}, headers=headers).status_code == status


def test_request_size_is_capped_even_without_a_length(client):
    assert client.post("/api/screen", content=iter([b" " * 600_000] * 2)).status_code == 413


def test_binding_elsewhere_is_warned_of(tmp_path):
    assert "no login" in startup_lines("0.0.0.0", 8000, tmp_path)[-1]
    assert "no login" not in startup_lines("127.0.0.1", 8000, tmp_path)[-1]


def test_the_api(client):
    assert client.post("/api/screen", json=site_with()).json() == linerwise.screen(site_with()).to_dict()
    assert set(client.get("/openapi.json").json()["paths"]) == {"/api/screen", "/api/next-question"}
    first = client.post("/api/next-question", json={}).json()
    reply = {"key": first["question"]["key"], "value": "karst"}
    second = client.post("/api/next-question", json={"site": first["site"], "answer": reply}).json()
    assert (second["question"]["key"], second["verdicts"]["synthetic"]) == ("ground.can_relocate", "unsuitable")


@pytest.mark.parametrize(
    "body",
    [b"[1]", b"{", b'{"pond": {"liquid_depth": 12}}', b"[" * 100_000, b'{"\\ud800": 1}'],
    ids=lambda body: str(body[:9]),
)
def test_the_api_refuses_bad_input(client, body):
    reply = client.post("/api/screen", content=body, headers={"content-type": "application/json"})
    assert reply.status_code in (400, 422)
    assert reply.json()["problems"]


def test_a_later_database_is_left_alone(tmp_path):
    db = sqlite3.connect(Store(tmp_path).path)
    db.execute("PRAGMA user_version = 99")
    db.close()
    with pytest.raises(LinerwiseError, match="later Linerwise"):
        Store(tmp_path)


def test_killing_the_server_loses_no_acknowledged_answer(start_server):
    process, url = start_server()
    with connect(url) as client:
        site = new_site(client)
        for revision in range(1, 6):
            form = {"value": f"{revision} ft", "revision": revision}
            reply = client.post(f"{site}/question?key=pond.liquid_depth", data=form, follow_redirects=False)
            assert reply.status_code == 303
        process.kill()
    with connect(start_server()[1]) as client:
        assert saved(client, site)["pond"] == {"liquid_depth": "5 ft"}


def test_twenty_sessions_at_once_do_not_mix(start_server):
    _, url = start_server()

    def session(number):
        with connect(url) as client:
            site = new_site(client, f"Pond {number}")
            answer(client, site, "pond.liquid_depth", f"{number} ft", 1).raise_for_status()
            answer(client, site, "layers.0.fines", f"{number} %", 2).raise_for_status()
            data = saved(client, site)
            return data["name"], data["pond"]["liquid_depth"], data["layers"][0]["fines"]

    with ThreadPoolExecutor(20) as pool:
        assert list(pool.map(session, range(1, 21))) == [(f"Pond {n}", f"{n} ft", f"{n} %") for n in range(1, 21)]


def test_no_page_imports_macros_that_do_not_escape():
    pages = [path for ending in ("html", "svg") for path in (ROOT / "templates").rglob(f"*.{ending}.j2")]
    imported = {name for path in pages for name in re.findall(r'{%-? (?:import|from) "(.+?)"', path.read_text("utf-8"))}
    assert imported and all(name.endswith((".html.j2", ".svg.j2")) for name in imported)


def test_a_saved_answer_stays_text(client):
    site = new_site(client)
    answer(client, site, "pond.liquid_depth", "<9 ft", 1)
    assert "Saved answer: &lt;9 ft" in client.get(f"{site}/question?key=pond.liquid_depth").text


@pytest.mark.parametrize(
    ("route", "body", "key"),
    [
        ("screen", '{"ground": {"bedrock": "karst", "bedrock": "sound"}}', "ground.bedrock"),
        ("screen", '{"layers": [{}, {"fines": 3, "fin\\u0065s": 80}]}', "layers.1.fines"),
        ("next-question", '{"site": {"name": "a"}, "site": {}}', "site"),
    ],
)
def test_the_api_refuses_a_key_given_twice(client, route, body, key):
    reply = client.post(f"/api/{route}", content=body, headers={"content-type": "application/json"})
    assert (reply.status_code, reply.json()["problems"]) == (
        422,
        [{"key": key, "message": "is given twice. Keep one."}],
    )


def test_a_download_keeps_the_accents_in_its_name(client):
    named = client.get(f"{new_site(client, 'Peña / 2')}/site.yaml").headers["content-disposition"]
    assert named == "attachment; filename=\"pe-a-2.yaml\"; filename*=UTF-8''pe%C3%B1a-2.yaml"
