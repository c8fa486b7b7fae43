"""Runs each page of the manual: writes its files, runs its commands and looks for what it shows."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:^`(\S+)`:\n\n)?^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ linerwise (.*)\n((?:[^$].*\n)*)", re.MULTILINE)


def follow(page, cli):
    for file, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if file:
            Path(file).parent.mkdir(parents=True, exist_ok=True)
            Path(file).write_text(text, encoding="utf-8")
        elif language == "python":
            exec(text, {})
        for command, shown in COMMAND.findall(text) if language == "console" else ():
            ran = cli(*shlex.split(command))
            assert ran.status == 0, (command, ran.out, ran.err)
            assert [line for line in shown.splitlines() if line not in ran.out + ran.err] == [], (command, ran.out)


@pytest.fixture(autouse=True)
def beside_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_a_page_runs_and_its_links_lead_somewhere(page, cli):
    follow(page, cli)
    for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).is_file()
        if anchor:
            assert f"# {anchor.replace('-', ' ')}\n" in (page.parent / target).read_text(
                encoding="utf-8"
            ).lower().replace("-", " ")


def test_the_tutorials_last_step_breaks_its_invariant(cli):
    follow(ROOT / "docs" / "packs.md", cli)
    shutil.copytree("county", "laxer")
    rules = Path("laxer/pack.yaml")
    rules.write_text(rules.read_text(encoding="utf-8").replace("value: 300 ft", "value: 250 ft"), encoding="utf-8")
    ran = cli("audit", "check", "--rules", "laxer", "--seconds", "1")
    assert ran.status == 1 and "VIOLATED: invariant lined_near_a_well" in ran.out and "distance_to_well: " in ran.out
