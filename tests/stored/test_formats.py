"""What each released format stored still opens, whole. The files beside this are never edited."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import linerwise
from linerwise.report.verification import verify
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
    with closing(sqlite3.connect(tmp_path / DATABASE)) as db:
        db.executescript((folder / "sites.sql").read_text(encoding="utf-8"))
    store = Store(tmp_path)
    (saved,) = store.sites()
    assert len(store.history(saved.site)) == 2 and "liquid_depth: 12 ft" in store.latest(saved.site).text
