import codecs
import csv
import html
import io
import os
import re
import tempfile
import time

import openpyxl
import pytest
import yaml
from fastapi.testclient import TestClient

from linerwise.errors import LinerwiseError
from linerwise.files.shipped import EXAMPLES
from linerwise.web.reviewer import routes
from linerwise.web.reviewer.jobs import Jobs, Limits
from linerwise.web.server import create_app

BATCH = EXAMPLES / "batch"
HEADINGS = "name,county,Thickness (ft),Fines,PI,Clay (%),Ksat (cm/s),ground.depth_to_water_table (ft)\n"
# By Appendix 10D: a tight clay needs no liner, and a clean sand takes bentonite, which 9 ft of water would lift.
TABLE = (
    HEADINGS
    + "B-10,Adams,6,8,0,2,,40\nB-2,Brown,6,78,24,32,1e-8,40\n=1+1,Adams,6,8,0,2,,-9\n<i>bad</i>,Brown,6,lots,0,2,,40\n"
    + "".join(f"Z-{n},Clark,6,78,24,32,1e-8,40\n" for n in range(55))
    + "Z-99,Clark,6,78,24,32,1e-4,\n"
)
ASSUMED = {
    "pond.liquid_depth": "3",
    "pond.liquid_depth.unit": "m",
    "waste.animal": "dairy",
    "ground.bedrock": "sound",
    "ground.sensitive_aquifer": "no",
    "ground.permeable_sides": "no",
    "layers.0.high_calcium": "no",
    "layers.0.blocky": "no",
    "borrow": "no",
}


def until(condition):
    deadline = time.monotonic() + 90
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


def screened(client, files, fields):
    reply = client.post("/review/batch", files=[("files", each) for each in files.items()], data=fields)
    if "<progress" not in reply.text:
        return reply
    return until(lambda: "<progress" not in (page := client.get(reply.url)).text and page)


def names(page):
    return [html.unescape(re.sub("<.*?>", "", cell)) for cell in re.findall('<th scope="row".*?>(.*)</th>', page.text)]


def earlier(page):
    return re.search(r'name="earlier" value="(\w+)"', page.text)[1]


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    """Gets the pages of one finished batch."""
    with TestClient(create_app(tmp_path_factory.mktemp("data")), base_url="http://127.0.0.1") as client:
        url = screened(client, {"sites.csv": TABLE}, ASSUMED).url
        yield lambda rest="": client.get(f"{url}{rest}")


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    (folder := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def test_the_results_are_in_plain_words_with_blockers_and_errors_marked(table):
    page = table().text
    sand, clay, lifted, bad = page.partition("<tbody>")[2].split("</tr>")[:4]
    assert "Bentonite liner" in sand and "Natural soil" in clay and "Blocked" not in sand + clay
    assert re.search("Blocked</span> <strong>Bentonite liner", lifted) and "would lift the liner" in lifted
    assert "Error" in bad and "“Fines”: " in bad
    assert "1 of them blocked" in page and "Passed through, not read:</strong> county" in page
    assert "<i>" not in page and not re.search(r"uplift\.\w|layers\.0|natural_soil<", page)


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("sort=name", ["<i>bad</i>", "=1+1", "B-2", "B-10"]),
        ("sort=recommendation&order=descending", ["=1+1", "B-10", "Z-99", "B-2"]),
        ("sort=problems", ["=1+1", "<i>bad</i>"]),
        ("page=2", ["Z-46"]),
        ("page=99", ["Z-46"]),
    ],
)
def test_rows_are_sorted_and_paged(table, query, first):
    assert names(table(f"?{query}"))[: len(first)] == first


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("recommendation=bentonite", ["B-10", "=1+1"]),
        ("recommendation=bentonite&show=clear", ["B-10"]),
        ("show=blocked", ["=1+1"]),
        ("show=doubted", ["Z-99"]),
        ("text=Z-99&show=clear", []),
        ("show=errors", ["<i>bad</i>"]),
        ("text=brown", ["B-2", "<i>bad</i>"]),
        ("text=1%2B1", ["=1+1"]),
        ("text=(", []),
    ],
)
def test_the_page_and_its_downloads_hold_the_same_filtered_rows(table, query, found):
    assert names(table(f"?{query}")) == found
    rows = csv.DictReader(io.StringIO(table(f"/results.csv?{query}").content.decode("utf-8-sig")))
    assert [row["name"] for row in rows] == [name.replace("=", "'=") for name in found]


def test_the_workbook_has_every_row_as_text_and_says_what_the_ids_mean(table):
    book = openpyxl.load_workbook(io.BytesIO(table("/results.xlsx").content))
    assert book["Results"].max_row == 61 and "Rules and warnings" in book.sheetnames
    assert (book["Results"]["A4"].value, book["Results"]["A4"].data_type) == ("=1+1", "s")


def test_a_row_has_its_report_and_site_file(table):
    page = table("/rows/4").text
    assert "Blockers: do not build as entered" in page and "--detail" not in page
    assert table("/rows/4/report.pdf").content.startswith(b"%PDF")
    site = yaml.safe_load(table("/rows/4/site.yaml").text)
    assert (site["name"], site["pond"], site["ground"]["depth_to_water_table"]) == (
        "=1+1",
        {"liquid_depth": "3 m"},
        "-9 ft",
    )
    assert (table("/rows/5").status_code, table("/rows/99").status_code) == (422, 404)


def test_logs_are_mended_and_run_again_without_a_second_upload(client, scratch):
    logs = {
        "strata.csv": (BATCH / "strata.csv").read_text().replace(" (ft)", ""),
        "lab.csv": (BATCH / "lab.csv").read_text(),
    }
    page = screened(client, logs, ASSUMED | {"floor_depth": "6", "pond.liquid_depth": "deep"})
    assert page.status_code == 422 and re.findall(r'id="([\w.]+)-fault"', page.text) == ["pond.liquid_depth"]
    assert 'value="deep"' in page.text and 'value="dairy" selected' in page.text
    page = screened(client, {}, ASSUMED | {"floor_depth": "6", "earlier": earlier(page)})
    assert re.search(r'id="depth_unit-fault".*\s*<p>strata\.csv: .*under “Depths with no unit”', page.text)
    page = screened(client, {}, ASSUMED | {"floor_depth": "6", "depth_unit": "ft", "earlier": earlier(page)})
    assert names(page) == ["TB-1", "TB-2", "TB-3"] and str(scratch) not in page.text
    # TB-1 is clay from 1 to 16 ft.
    assert yaml.safe_load(client.get(f"{page.url}/rows/1/site.yaml").text)["layers"][0]["thickness"] == "10 ft"
    assert len(list(scratch.iterdir())) == 1
    client.post(f"{page.url}/remove")
    assert not list(scratch.iterdir())
    gone = client.get(f"{page.url}/results.csv")
    assert gone.status_code == 404 and "That batch has gone" in gone.text


def test_a_batch_is_cancelled_and_shutdown_removes_its_folder(tmp_path, scratch):
    with TestClient(create_app(tmp_path), base_url="http://127.0.0.1") as client:
        page = client.post("/review/batch", files={"files": ("sites.csv", TABLE)})
        assert "<progress" in page.text and 'http-equiv="refresh"' in page.text
        assert "The batch was cancelled" in client.post(f"{page.url}/cancel").text
        client.post("/review/batch", files={"files": ("sites.csv", TABLE)})
        assert len(list(scratch.iterdir())) == 2
    assert not list(scratch.iterdir())


def test_the_servers_pack_applies_though_its_path_is_relative(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine").mkdir()
    rule = "{id: mine.lined, says: Line it., then: {jurisdiction.requires_liner: yes}, cites: 10D/summary}"
    (tmp_path / "mine" / "pack.yaml").write_text(f"format: 1\nrules: [{rule}]")
    with TestClient(create_app(tmp_path / "data", "mine"), base_url="http://127.0.0.1") as client:
        url = screened(client, {"sites.csv": TABLE}, ASSUMED).url
        assert "B-2" in names(client.get(f"{url}?recommendation=compacted_clay"))
        assert "Recommendation: compacted clay liner" in client.get(f"{url}/rows/3").text


def test_a_batch_past_its_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(routes, "Jobs", lambda: Jobs(Limits(rows=59)))
    with TestClient(create_app(tmp_path), base_url="http://127.0.0.1") as client:
        assert "past the limit of 59 rows" in screened(client, {"sites.csv": TABLE}, {}).text


@pytest.mark.parametrize(("minutes", "cause"), [(1, "stopped unexpectedly"), (0.0001, "stopped at the limit")])
def test_a_task_that_breaks_or_runs_too_long_ends_as_failed(minutes, cause):
    jobs = Jobs(Limits(minutes=minutes))
    job = jobs.add({})
    jobs.start(job, divmod, 1, job.folder)
    until(lambda: not job.is_active)
    assert job.state == "failed" and cause in job.faults["files"][0].cause
    jobs.close()


def test_jobs_are_bounded_in_number_and_age(scratch):
    jobs = Jobs(Limits(kept=2, hours=1 / 3600))
    first, second = jobs.add({}), jobs.add({})
    with pytest.raises(LinerwiseError, match="holds 2 batches"):
        jobs.add({})
    second.end("done", {})
    third = jobs.add({})
    assert jobs.all() == [third, first] and not second.folder.exists()
    until(lambda: not jobs.all() and not list(scratch.iterdir()))


def test_only_the_old_folders_of_a_killed_server_are_removed(scratch):
    for name, age in [("linerwise-batch-old", 25), ("linerwise-batch-recent", 7), ("other", 25)]:
        (scratch / name).mkdir()
        os.utime(scratch / name, (time.time() - age * 3600,) * 2)
    jobs = Jobs()
    jobs.remove(jobs.add({}))
    assert sorted(path.name for path in scratch.iterdir()) == ["linerwise-batch-recent", "other"]


def test_a_batch_by_keyboard_alone(browser, start_server):
    page = browser.new_page(viewport={"width": 375, "height": 700})

    def tab_to(selector):
        for _ in range(80):
            page.keyboard.press("Tab")
            if page.locator(selector).first.evaluate("each => each === document.activeElement"):
                return
        pytest.fail(f"Tab does not reach {selector}")

    def enter(selector):
        tab_to(selector)
        with page.expect_navigation():
            page.keyboard.press("Enter")

    page.goto(f"{start_server()[1]}/review")
    enter("a:text-is('Screen many sites')")
    for field, files in [("#files", ["strata.csv", "lab.csv"]), ("#assume", ["assumed.yaml"])]:
        with page.expect_file_chooser() as chooser:
            tab_to(field)
            page.keyboard.press("Space")
        chooser.value.set_files([BATCH / name for name in files])
    enter("button:text-is('Screen the sites')")
    page.wait_for_selector("#floor_depth:focus", timeout=90_000)
    page.keyboard.type("6\n")
    page.wait_for_selector("#rows", timeout=90_000)
    enter("th a:text-is('Row')")
    assert page.locator("tbody th").all_inner_texts() == ["TB-3", "TB-2", "TB-1"]
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    tab_to("#text")
    with page.expect_navigation():
        page.keyboard.type("shale\n")
    tab_to("[aria-label='Download this row: CSV']")
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    mark, text = (raw := download.value.path().read_bytes())[:3], raw[3:].decode()
    assert mark == codecs.BOM_UTF8 and [row["name"] for row in csv.DictReader(text.splitlines())] == ["TB-2"]
    enter("tbody a")
    assert page.locator("h1").inner_text() == "TB-2"
    enter("a:text-is('Back to the results')")
    assert page.locator("tbody th").all_inner_texts() == ["TB-2"]
    enter("button:text-is('Remove this batch and its files')")
    assert "Recent batches" not in page.content()


def test_a_batch_is_screened_under_two_packs(client):
    page = screened(client, {"sites.csv": TABLE}, ASSUMED | {"jurisdiction": ["us-va", "uk"]})
    assert re.search(r"United Kingdom[^<]*; Virginia, over", page.text)
