"""What each released format stored still opens, whole. The files beside this are never edited."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

import linerwise
from linerwise.report.verification import verify
from linerwise.web.server import create_app
from linerwise.web.store import DATABASE, Store


def each_with(name):
    folders = sorted(path.parent for path in Path(__file__).parent.glob(f"format-*/{name}"))
    assert folders
    return pytest.mark.parametrize("folder", folders, ids=lambda path: path.name)


@each_with("site.yaml")
def test_a_site_and_its_result(folder):
    stored = json.loads((folder / "result.json").read_text(encoding="utf-8"))
    now, outcome = linerwise.screen(folder / "site.yaml").to_dict(), verify(folder / "result.json")
    assert now["inputs"] == stored["inputs"] and now.keys() >= stored.keys()
    assert not outcome.edited and not outcome.refusal


@each_with("report.pdf")
def test_the_result_that_a_report_carries(folder):
    outcome = verify(folder / "report.pdf")
    assert outcome.is_pdf and outcome.digest_matches and not outcome.refusal
    assert outcome.result.site.name == "Priced pond"


@each_with("pack")
def test_a_pack_and_its_cases(cli, folder):
    ran = cli("audit", "test", "--rules", folder / "pack")
    assert ran.status == 0 and "6 of 6 cases pass" in " ".join(ran.out.split())


@each_with("sites.sql")
def test_the_questionnaires_database(folder, tmp_path):
    served(folder, tmp_path)
    store = Store(tmp_path)
    (saved,) = store.sites()
    assert len(store.history(saved.site)) == 2 and "liquid_depth: 12 ft" in store.latest(saved.site).text


def served(folder, data):
    with closing(sqlite3.connect(data / DATABASE)) as db:
        db.executescript((folder / "sites.sql").read_text(encoding="utf-8"))
        stored = db.execute("SELECT site, revision, text FROM revisions").fetchall()
    return TestClient(create_app(data), base_url="http://127.0.0.1"), stored


@each_with("sites.sql")
def test_every_version_in_a_database_opens_and_takes_answers(folder, tmp_path):
    client, stored = served(folder, tmp_path)
    for site, revision, text in stored:
        client.post(f"/sites/{site}/bring-back")
        assert client.get(f"/sites/{site}/site.yaml?revision={revision}").text == text
    for site, latest in {site: revision for site, revision, _ in sorted(stored)}.items():
        form = {"revision": latest, "value": "9 ft"}
        assert client.post(f"/sites/{site}/question?key=pond.liquid_depth", data=form).status_code == 200


def test_a_deleted_site_and_a_draft_of_borings(tmp_path):
    client, _ = served(Path(__file__).parent / "format-2", tmp_path)
    assert [each.name for each in Store(tmp_path).sites(deleted=True)] == ["South"]
    assert 'value="6 fet"' in client.get(f"/sites/{Store(tmp_path).sites()[0].site}/borings").text


@pytest.mark.parametrize(("permitted", "inches"), [("2026-12-31", 12), ("2027-01-01", 24)])
def test_a_pack_with_a_date_that_builds_on_a_state(permitted, inches):
    folder = Path(__file__).parent / "format-1-law"
    result = linerwise.screen(folder / "site.yaml", rules=folder / "county", settings={"pond.permitted": permitted})
    assert result.to_dict()["facts"]["compacted_clay.minimum_thickness"]["value"] == pytest.approx(inches)
    assert "co.private_well" in [note["rule"] for note in result.to_dict()["blockers"]]
