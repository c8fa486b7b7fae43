"""The designer's pages, with no scripts."""

import json
import re
from html import unescape

import pytest
import yaml

import linerwise
from linerwise.web.store import Store
from support import DAIRY, ROOT
from three_logs import LABORATORY, SAND_TEST, STRATA, job


class Site:
    def __init__(self, client, data):
        text = data if isinstance(data, str) else json.dumps(data)
        reply = client.post("/sites/upload", files={"file": ("site.yaml", text)})
        self.client, self.url = client, reply.url.path.removesuffix("/review")

    def get(self, path):
        return self.client.get(self.url + path)

    def post(self, path, form=None, **more):
        revision = re.search(r'name="revision" value="(\d+)"', self.get("/history").text)[1]
        sent = {"revision": revision, "shown_units": "us", **(form or {})}
        return self.client.post(self.url + path, data=sent, **more)

    def cells(self):
        found = re.findall(r'name="(\d+\.[\w.]+)" type="text" value="([^"]*)"', self.get("/borings").text)
        return {name: unescape(value) for name, value in found}

    @property
    def data(self):
        return yaml.load(self.get("/site.yaml").text, yaml.BaseLoader)


def words(reply):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", reply.text)).split())


def hidden(reply):
    return {n: unescape(v) for n, v in re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', reply.text)}


@pytest.fixture
def site(client):
    return Site(client, job())


def test_one_bad_field_costs_no_other(site):
    reply = site.post("/project", {"pond.liquid_depth": "deep", "pond.bottom_width": "30", "project.owner": "Peña"})
    assert reply.status_code == 422 and re.search(r'name="pond.liquid_depth"[^>]*value="deep"[^>]*aria-inv', reply.text)
    assert site.data["pond"] == {"liquid_depth": "10 ft", "floor_depth": "8 ft", "bottom_width": "30 ft"}
    assert site.data["project"]["owner"] == "Peña"


def test_a_bare_number_is_in_the_unit_that_was_shown(site):
    site.post("/project", {"units": "si", "pond.liquid_depth": "11"})
    assert (site.data["units"], site.data["pond"]["liquid_depth"]) == ("si", "11 ft")
    site.post("/question?key=pond.liquid_depth", {"value": "3", "shown_units": "si"})
    assert site.data["pond"]["liquid_depth"] == "3 m"


def test_a_floor_below_the_logs_is_refused_at_its_field(site):
    reply = site.post("/project", {"pond.floor_depth": "20"})
    assert re.search(r'id="pond.floor_depth-error"[^>]*>B-1 ends at 18 ft', reply.text)
    assert site.data["pond"]["floor_depth"] == "8 ft"


def test_every_page_opens_with_borings_and_no_floor(client):
    site = Site(client, {"borings": job()["borings"]})
    for path in ("", "/project", "/borings", "/questions", "/review", "/report", "/history"):
        assert "No answer yet: the depth of the pond floor is needed" in words(site.get(path)), path
    assert "<svg" in site.get("/borings").text.partition('id="drawing"')[2]


def test_a_bad_cell_is_kept_across_pages_and_is_not_counted_in_silence(site):
    reply = site.post("/borings", site.cells() | {"1.strata.2.base": "1l", "do": "next"})
    assert reply.status_code == 422 and re.search(r'id="1.strata.2-errors"[^>]*>\s*<p><strong>Base', reply.text)
    assert site.cells()["1.strata.2.base"] == "1l" and site.data["borings"] == job()["borings"]
    assert "not counted" in words(site.get("/review")) and "not counted" in words(site.client.get("/"))
    site.post("/borings", {"do": "discard"})
    assert site.cells()["1.strata.2.base"] == "11" and "not counted" not in words(site.get("/review"))


def test_a_draft_says_when_a_later_result_would_be_lost_under_it(site):
    site.post("/borings", site.cells() | {"0.strata.0.base": "x"})
    site.post("/tests", {"asked": SAND_TEST, SAND_TEST: "3e-4"})
    assert "The saved borings have changed" in words(site.get("/borings"))


def test_a_grid_from_an_old_tab_is_kept_but_not_saved(site):
    cells = site.cells() | {"0.strata.3.base": "19", "revision": "1", "do": "next"}
    site.post("/project", {"pond.liquid_depth": "9"})
    assert site.post("/borings", cells).status_code == 409
    assert site.cells()["0.strata.3.base"] == "19" and site.data["borings"] == job()["borings"]


def test_the_buttons_of_the_grid(site):
    assert 'value="B-4"' in site.post("/borings", site.cells() | {"do": "add"}).text
    added = site.post("/borings", site.cells() | {"do": "column", "new_column": "strata:blocky"})
    assert 'name="2.strata.0.blocky"' in added.text
    assert 'name="0.samples.6.depth"' in site.post("/borings", site.cells() | {"do": "rows 0 samples"}).text
    site.post("/borings", site.cells() | {"do": "remove 0 strata 3"})
    site.post("/borings", site.cells() | {"do": "remove 1"})
    assert [(each["name"], len(each["strata"])) for each in site.data["borings"]] == [("B-1", 3), ("B-3", 3)]


def test_a_grid_may_have_thousands_of_cells(client):
    strata = [{"depth": f"{n}-{n + 1} ft", "uscs": "CH"} for n in range(30)]
    site = Site(client, {"borings": [{"name": f"B-{n}", "strata": strata} for n in range(8)]})
    cells = site.cells()
    assert len(cells) > 1000
    site.post("/borings", cells | {"7.strata.29.uscs": "SP"})
    assert site.data["borings"][7]["strata"][29]["uscs"] == "SP"


def test_layers_give_way_only_when_the_user_goes_on(client):
    site = Site(client, DAIRY.read_text(encoding="utf-8"))
    cells = {"0.boring.0.name": "B-1", "0.strata.0.base": "20", "0.strata.0.uscs": "CL"}
    site.post("/borings", cells | {"live": "yes"})
    assert "layers" in site.data
    site.post("/borings", cells | {"do": "next"})
    assert "layers" not in site.data and site.data["borings"][0]["strata"] == [{"base": "20 ft", "uscs": "CL"}]


def test_uploaded_logs_are_added_only_as_confirmed(client):
    site = Site(client, {"name": "Empty"})
    files = [("files", (name, (ROOT / "examples/batch" / name).read_bytes())) for name in ("strata.csv", "lab.csv")]
    read = site.post("/borings", {"do": "read"}, files=files)
    assert "Strata.csv: a row for each stratum" in words(read) and "borings" not in site.data
    site.post("/borings/confirm", hidden(read) | {"take": ["0", "2"], "do": "stay"})
    assert len(site.data["borings"]) == 2


def test_a_paste_left_in_its_box_is_read_and_says_what_it_replaces(site):
    reply = site.post("/borings", site.cells() | {"pasted": STRATA, "do": "next"})
    assert "take the place of those of B-1 in the grid" in words(reply)
    assert STRATA in site.post("/borings/confirm", hidden(reply) | {"do": "back"}).text


@pytest.mark.parametrize(
    ("form", "files", "message"),
    [
        ({}, [], "Paste a table, or choose a file"),
        ({"pasted": STRATA.replace(" (ft)", "")}, [], "Depths with no unit"),
        ({"pasted": "0\t1\tCL\n1\t5\tSP"}, [], "the pasted table"),
        ({"pasted": STRATA, "holes": "B-9"}, [], "has no hole named 'B-9'"),
        ({"pasted": STRATA, "encoding": "klingon"}, [], "klingon"),
        ({}, [("files", ("logs.pdf", b"%PDF-1.7"))], "logs.pdf: is a PDF"),
        ({}, [("files", ("empty.csv", b""))], "empty.csv"),
    ],
)
def test_logs_that_cannot_be_read_get_a_message_in_the_pages_own_terms(site, form, files, message):
    reply = site.post("/borings", site.cells() | form | {"do": "read"}, files=files or None)
    said = unescape(re.search(r'(?s)<div class="error" id="error".*?</div>', reply.text)[0])
    assert reply.status_code == 422 and message in said and not re.search(r"--[a-z]|[/\\]tmp", said)
    assert form.get("pasted", "") in reply.text


def test_a_column_that_is_not_read_is_given_a_meaning_and_shown_again(client):
    site = Site(client, {"name": "Empty"})
    table = "Boring,From (ft),To (ft),USCS,Hard at (m),Notes\nB-1,0,20,CL,3,\n"
    read = site.post("/borings", {"do": "read"}, files=[("files", ("log.csv", table))])
    assert "Not read: Hard at (m)" in words(read) and "log.csv" in words(site.get("/borings"))
    said = {"heading": "Hard at (m)", "meaning": "depth to rock", "take": "0", "do": "next"}
    again = site.post("/borings/confirm", hidden(read) | said)
    assert "depth to bedrock, in m" in words(again) and "borings" not in site.data
    site.post("/borings/confirm", hidden(again) | said)
    assert site.data["borings"][0]["depth_to_bedrock"] == f"{3 / 0.3048:.4f} ft"
    assert "log.csv" not in words(site.get("/borings"))


def test_a_second_result_never_erases_a_worse_one(site):
    for value in ("3e-4", "1e-8"):
        site.post("/tests", {"soil": "borings.1.strata.2", "test": "permeability", "value": value})
    assert site.data["borings"][1]["samples"][1] == {"depth": "9 to 11 ft", "permeability": "1e-8 cm/s"}
    assert linerwise.screen(site.data).recommendation == "compacted_clay"
    layered = Site(site.client, DAIRY.read_text(encoding="utf-8"))
    reply = layered.post("/tests", {"soil": "layers.0", "test": "permeability", "value": "1e-9"})
    assert reply.status_code == 422 and "already has a result" in words(reply)


def test_a_field_left_alone_never_undoes_what_another_set(client):
    site = Site(client, job() | {"ground": {"bedrock": "sound"}, "borrow": None})
    aquifer, listed = "ground.sensitive_aquifer", {"listed:interview.problems": ["ground.sensitive_aquifer", "borrow"]}
    form = {"asked": ["interview.problems", aquifer], f"taken:{aquifer}": "null", "interview.problems": aquifer}
    for _ in range(2):
        site.post("/questions", form | listed)
    assert site.data["ground"]["sensitive_aquifer"] == "yes"


def test_what_finds_no_room_on_page_one_follows_it_on_the_result_page(client):
    holes = [job()["borings"][0] | {"name": f"B-{n}", "notes": f"Doubt number {n}."} for n in range(22)]
    said = words(Site(client, job() | {"borings": holes}).get("/review"))
    assert "Warnings, continued" in said and all(f"Doubt number {n}." in said for n in range(22))


def test_words_in_a_log_stay_text(site):
    mark = '<img src="x">'
    pasted = (STRATA + "\n" + LABORATORY).replace("B-1", mark).replace("Topsoil", mark).replace("till", mark)
    read = site.post("/borings", {"pasted": pasted, "do": "read"})
    site.post("/borings/confirm", hidden(read) | {"take": ["0", "1", "2"]})
    assert site.data["borings"][0]["name"] == mark
    pages = [read, site.client.get("/"), *map(site.get, ("/borings", "/review", "/history", "/try", "/report"))]
    pages.append(site.get("/explain?fact=natural_soil"))
    assert not any("<img" in each.text for each in pages)


def test_an_answer_may_bring_another_question(site):
    limits = {"asked": "interview.limits", "listed:interview.limits": ["limits.specific_discharge", "limits.exclude"]}
    reply = site.post("/questions", limits | {"interview.limits": "limits.exclude"})
    assert reply.url.path.endswith("/questions") and "Are any options ruled out" in words(reply)
    exclude = {"asked": "limits.exclude", "listed:limits.exclude": "synthetic", "limits.exclude": "none"}
    site.post("/questions", exclude)
    assert site.data["limits"] == {"specific_discharge": "none", "exclude": []}


def test_the_result_page_holds_page_one(site):
    page_one = site.get("/report.html").text.partition('<main class="document">')[2].partition('<hr class="page-b')[0]
    assert "Build a 12 in compacted clay liner" in page_one and page_one.strip() in site.get("/review").text


def test_setbacks_are_entered_on_the_result_page_and_one_bad_field_costs_no_other(client):
    assert "legal checks" not in words(Site(client, job()).get("/review"))
    site = Site(client, job() | {"jurisdiction": "us-ia-confinement"})
    assert "Iowa demands 1,000 ft from a private well." in words(site.get("/review"))
    typed = {"setbacks.private_well": "420", "setbacks.sinkhole": "none", "setbacks.ia_wetland": "far"}
    reply = site.post("/checks", {"asked": list(typed), **typed})
    assert reply.status_code == 422 and "'far' is not a distance" in words(reply)
    assert site.data["setbacks"] == {"private_well": "420 ft", "sinkhole": "none"}
    page = site.get("/review")
    assert "A private well is 420 ft away" in words(page) and "from a known sinkhole" not in words(page)
    assert 'name="setbacks.sinkhole" type="text" value="none"' in page.text
    cleared = site.post("/checks", {"asked": "setbacks.private_well", "setbacks.private_well": ""})
    assert "Iowa demands 1,000 ft from a private well." in words(cleared)


def test_trying_changes_nothing_until_it_is_kept(site):
    tried = site.get("/try?pond.floor_depth=7&pond.liquid_depth=10&jurisdiction=")
    saved, other = tried.text.split('id="side-2"')
    assert "Build a 12 in compacted clay" in saved and "No constructed liner is needed" in other
    assert site.data == job()
    site.post("/try", hidden(tried))
    assert site.data["pond"] == {"liquid_depth": "10 ft", "floor_depth": "7 ft"}
    assert site.get("/try?pond.floor_depth=20").status_code == 422


def test_the_list_names_each_test_in_turn_and_takes_its_result(site):
    assert "Waits for: measured permeability of B-2, 9 to 11 ft" in words(site.client.get("/"))
    refused = site.post("/tests", {"asked": SAND_TEST, SAND_TEST: "3e4"})
    assert refused.status_code == 422 and 'value="3e4"' in refused.text
    site.post("/tests", {"asked": SAND_TEST, SAND_TEST: "3e-4"})
    assert linerwise.screen(site.data).recommendation == "compacted_clay"
    assert "Waits for, before building: compacted permeability" in words(site.client.get("/"))
    assert site.post("/tests", {"soil": "", "test": "compacted_permeability", "value": "1e-7"}).status_code == 422
    site.post("/tests", {"soil": "borings.0.strata.2", "test": "compacted_permeability", "value": "1e-7"})
    assert site.data["borings"][0]["strata"][2]["compacted_permeability"] == "1e-7 cm/s"
    assert "Waits for" not in words(site.client.get("/"))


def test_rename_duplicate_and_restore_a_version(site):
    site.post("/details", {"name": "South pond"})
    copy = site.post("/duplicate").url.path.removesuffix("/project")
    site.post("/restore", {"version": "1"})
    assert site.data == job() and "Renamed to South pond" in words(site.get("/history"))
    assert yaml.safe_load(site.client.get(f"{copy}/site.yaml").text)["name"] == "South pond (copy)"


def test_a_deleted_site_comes_back_whole_until_it_is_erased(site):
    client = site.client
    assert client.post(f"{site.url}/erase").status_code == 404
    assert "is deleted. Undo" in words(site.post("/delete"))
    client.post(f"{site.url}/bring-back")
    assert site.data == job()
    site.post("/delete")
    client.post(f"{site.url}/erase")
    assert client.post(f"{site.url}/bring-back").status_code == site.get("/site.yaml?revision=1").status_code == 404


def test_search_and_pages(client):
    Site(client, job() | {"project": {"owner": "Peña Dairy", "job": "26-114"}})
    for number in range(21):
        client.post("/sites", data={"name": f"Pond {number}"}, follow_redirects=False)

    def listed(query):
        return re.findall(r'<h3 id="site-\w+"><a[^>]*>([^<]*)', client.get(f"/?{query}").text)

    assert listed("q=PEÑA 26-114") == listed("q=b-2") == ["Storage pond"] and listed("q=topsoil") == []
    assert len(listed("")) == 20 and listed("start=20") == ["Pond 0", "Storage pond"]


def test_a_site_that_cannot_be_read_is_listed_and_can_be_restored(site, tmp_path):
    Store(tmp_path).update(site.url.rpartition("/")[2], 1, "Storage pond", "", "By a pack", "ground: {well: 3 ft}\n")
    assert "This site cannot be read" in words(site.client.get("/"))
    assert site.get("/review").status_code == 422
    site.post("/restore", {"version": "1"})
    assert site.data == job()


def test_the_api_takes_borings(client):
    assert client.post("/api/screen", json=job()).json() == linerwise.screen(job()).to_dict()
    now = client.post("/api/next-question", json={"site": job()}).json()
    assert (now["question"]["key"], now["screened"]) == ("interview.limits", False)
    for key, value in (("interview.limits", ["none"]), (SAND_TEST, "3e-4 cm/s")):
        before, answer = now, {"key": key, "value": value}
        now = client.post("/api/next-question", json={"site": now["site"], "answer": answer}).json()
    assert SAND_TEST in [ask["key"] for ask in before["to_find_out"]] and now["recommendation"] == "compacted_clay"


def test_the_api_shows_no_unit_and_so_takes_no_bare_number(client):
    reply = client.post("/api/next-question", json={"answer": {"key": "pond.liquid_depth", "value": "11"}})
    assert reply.status_code == 422 and "has no unit" in reply.text


def picked(reply):
    lists = re.findall(r'<select[^>]* name="jurisdiction".*?</select>', reply.text, re.DOTALL)
    return ["".join(re.findall(r'value="([^"]*)" selected', each)) for each in lists]


def test_a_site_under_two_packs_keeps_both(client):
    site = Site(client, job() | {"jurisdiction": ["us-va", "uk"]})
    shown = picked(site.get("/project"))
    assert shown == picked(site.get("/review")) == ["uk", "us-va", ""]
    assert re.search(r'value="uk,us-va" checked', site.get("/question?key=jurisdiction").text)
    site.post("/project", {"name": "Renamed", "jurisdiction": shown})
    assert site.post("/question?key=jurisdiction", {"value": "uk,us-va"}).status_code == 200
    assert (site.data["name"], site.data["jurisdiction"]) == ("Renamed", "uk,us-va")
    site.post("/project", {"name": "Renamed", "jurisdiction": ["nrcs", "us-va", ""]})
    assert site.data["jurisdiction"] == "us-va"


def test_a_second_pack_can_be_tried_and_kept(site):
    tried = site.get("/try?jurisdiction=us-va&jurisdiction=uk&jurisdiction=")
    assert "together with Virginia" in words(tried)
    site.post("/try", hidden(tried))
    assert site.data["jurisdiction"] == "uk,us-va"


@pytest.mark.parametrize("query", ["jurisdiction=us-va,uk", "jurisdiction=us-va&jurisdiction=uk"])
def test_the_api_stacks(client, query):
    assert client.post(f"/api/screen?{query}", json=job()).json()["rules"]["packs"] == ["uk", "us-va"]
