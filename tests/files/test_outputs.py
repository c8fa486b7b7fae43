"""Outputs that are held open, marked for Excel, or cut short by a signal."""

import codecs
import errno
import os
import signal
import subprocess
import sys
from pathlib import Path

import openpyxl
import polars as pl
import pytest

from batching import ASSUMED, rows_of
from linerwise.batch import run, workbook_writer
from linerwise.batch.writers import write_table
from linerwise.errors import LinerwiseError
from linerwise.files import atomic
from support import BORINGS, DAIRY
from surveying import download, tables_of


@pytest.fixture
def sites(tmp_path):
    (tmp_path / "sites.csv").write_text("name,liquid depth (ft)\nPeña,10\nB,12\nC,14\n", encoding="utf-8")
    return tmp_path / "sites.csv"


@pytest.fixture
def hold(monkeypatch):
    """As Excel does on Windows: others may read the file, but neither write to it nor replace it."""
    held, replace, opened = set(), Path.replace, Path.open

    def refuse(path):
        if Path(path).resolve() in held:
            raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(atomic, "PAUSES", (0,))
    monkeypatch.setattr(Path, "replace", lambda self, target: refuse(target) or replace(self, target))
    monkeypatch.setattr(
        Path, "open", lambda self, mode="r", *a, **k: (mode == "rb+" and refuse(self)) or opened(self, mode, *a, **k)
    )

    def start(path):
        path.write_bytes(b"old")
        held.add(path.resolve())
        return path

    return start


def test_results_are_kept_beside_a_workbook_that_is_open(cli, sites, tmp_path, hold):
    output = hold(tmp_path / "out.xlsx")
    (tmp_path / "out-2.xlsx").write_bytes(b"earlier")
    ran = cli("batch", sites, "-o", output)
    first, *_, last = ran.err.splitlines()
    assert ran.status == 2 and "Close it now" in first
    assert "Close it" in last and "out-3.xlsx" in last and "folder" not in last and "Wrote 3 rows" in ran.err
    assert (output.read_bytes(), (tmp_path / "out-2.xlsx").read_bytes()) == (b"old", b"earlier")
    assert openpyxl.load_workbook(tmp_path / "out-3.xlsx").active["A2"].value == "Peña"
    assert not list(tmp_path.glob(".*"))


def test_a_surveys_second_table_is_written_though_the_first_is_open(cli, tmp_path, hold):
    flags = ("--floor-depth", "1 m", "--assume", ASSUMED, "-o", hold(tmp_path / "out.csv"), "--no-bom")
    assert cli("batch", *download(tables_of(), tmp_path), *flags).status == 2
    assert [len(rows_of(tmp_path / name)) for name in ("out-2.csv", "out.map-units.csv")] == [3, 1]


def test_a_report_is_kept_beside_one_that_is_open(cli, tmp_path, hold):
    ran = cli("screen", DAIRY, "-o", hold(tmp_path / "report.pdf"))
    assert ran.status == 2 and "report-2.pdf" in ran.err and ran.err.count("\n") == 1
    assert (tmp_path / "report-2.pdf").read_bytes().startswith(b"%PDF")


def test_a_file_that_is_held_for_a_moment_is_waited_for(tmp_path, monkeypatch):
    refusals, replace = [PermissionError()], Path.replace

    def once(self, target):
        if refusals:
            raise refusals.pop()
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", once)
    atomic.write_file(tmp_path / "a.txt", "new")
    assert {each.name: each.read_text() for each in tmp_path.iterdir()} == {"a.txt": "new"}


@pytest.mark.parametrize("ending", ["xlsx", "csv", "parquet"])
def test_a_fault_in_the_input_is_not_hidden_by_one_in_clearing_up(tmp_path, monkeypatch, ending):
    def frames():
        yield pl.DataFrame({"a": [1]})
        raise LinerwiseError([])

    def in_use(*_, **__):
        raise PermissionError(errno.EACCES, "The file is being used by another process")

    with monkeypatch.context() as patch, pytest.raises(LinerwiseError) as raised:
        patch.setattr(Path, "unlink", in_use)
        write_table(frames(), tmp_path / f"out.{ending}")
    assert raised.value.problems == ()


@pytest.mark.parametrize(
    ("platform", "flags", "is_marked"),
    [("linux", [], False), ("linux", ["--bom"], True), ("win32", [], True), ("win32", ["--no-bom"], False)],
)
@pytest.mark.parametrize("ending", ["csv", "tsv", "jsonl"])
def test_the_byte_order_mark(cli, sites, tmp_path, monkeypatch, platform, flags, is_marked, ending):
    assert cli("batch", sites, "-o", tmp_path / f"plain.{ending}", "--no-bom").status == 0
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        assert cli("batch", sites, "-o", tmp_path / f"out.{ending}", *flags).status == 0
    plain, mark = (tmp_path / f"plain.{ending}").read_bytes(), codecs.BOM_UTF8 * (is_marked and ending != "jsonl")
    assert plain.startswith((b"name", b"{")) and (tmp_path / f"out.{ending}").read_bytes() == mark + plain


def test_too_many_rows_for_a_sheet_are_refused_before_any_is_screened(cli, sites, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook_writer, "MOST_ROWS", 3)
    sites.write_text(sites.read_text(encoding="utf-8") + "\n" * 9, encoding="utf-8")
    assert cli("batch", sites, "-o", tmp_path / "fits.xlsx").status == 0
    monkeypatch.setattr(workbook_writer, "MOST_ROWS", 2)
    monkeypatch.setattr(run.Run, "results", lambda _: pytest.fail("It screened."))
    (tmp_path / "mac.csv").write_bytes(b"\r".join(sites.read_bytes().splitlines()))
    for inputs in ([sites], [tmp_path / "mac.csv"], [*download(tables_of(), tmp_path), "--floor-depth", "1 m"]):
        ran = cli("batch", *inputs, "-o", tmp_path / "out.xlsx")
        assert ran.status == 2 and "Write CSV or Parquet" in ran.err


STOPS_ITSELF = """
import os, signal
from linerwise.__main__ import start
from linerwise.batch.run import Run

def results(self, real=Run.results):
    yield from real(self)
    assert any(name.endswith(".part") for name in os.listdir())
    signal.raise_signal(signal.SIGTERM)

Run.results = results
start()
"""


@pytest.mark.parametrize("ending", ["xlsx", "parquet"])
def test_a_batch_that_is_told_to_stop_leaves_nothing(sites, tmp_path, ending):
    (tmp_path / "temporary").mkdir()
    (output := tmp_path / f"out.{ending}").write_bytes(b"old")
    ran = subprocess.run(
        [sys.executable, "-c", STOPS_ITSELF, "batch", sites, "-o", output],
        cwd=tmp_path,
        env=os.environ | {"TMPDIR": str(tmp_path / "temporary")},
        capture_output=True,
    )
    assert ran.returncode == (3 if os.name == "nt" else -signal.SIGTERM) and b"Traceback" not in ran.stderr
    assert {each.name for each in tmp_path.rglob("*")} == {"sites.csv", "temporary", output.name}
    assert output.read_bytes() == b"old"


def test_an_import_that_is_blocked_keeps_the_earlier_backup(cli, tmp_path, hold):
    site = hold(tmp_path / "pond.yaml")
    site.write_bytes(BORINGS.read_bytes())
    (tmp_path / "pond.yaml.bak").write_bytes(b"earlier")
    assert cli("import", ASSUMED.with_name("strata.csv"), "-o", site).status == 2
    assert {each.name for each in tmp_path.iterdir()} == {"pond.yaml", "pond.yaml.bak", "pond-2.yaml"}
    assert (site.read_bytes(), (tmp_path / "pond.yaml.bak").read_bytes()) == (BORINGS.read_bytes(), b"earlier")


def test_a_name_that_windows_would_take_for_a_hidden_stream_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(LinerwiseError, match="allows no :"):
        atomic.write_file(tmp_path / "Job 26:1.html", "")
