"""What is printed or documented can be pasted into cmd, PowerShell and sh."""

import re
import shlex
import shutil
import sys
from pathlib import PurePosixPath, PureWindowsPath

import pytest

from linerwise.files.shell import argument, program
from support import DAIRY, ROOT

# Bare words, and texts in double quotes in which no shell expands anything.
IN_EVERY_SHELL = re.compile(r'(?:(?:[\w./:=,+-]+|"[^"$`\\!]*")(?: |$))+')
FOR_ONE_SYSTEM = re.compile(r"python3 -m venv |\.\\\.venv\\")


def documented():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for kind, block in re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S):
            lines = block.splitlines()
            yield from (line[2:] for line in lines if kind == "console" and line.startswith("$ "))
            yield from (line for line in lines if kind in ("sh", "bat"))


def test_every_documented_command():
    commands = list(documented())
    assert len(commands) > 60 and not any("'" in each or each.count("%") > 1 for each in commands)
    assert [each for each in commands if not (IN_EVERY_SHELL.fullmatch(each) or FOR_ONE_SYSTEM.match(each))] == []
    # Windows PowerShell has no &&.
    assert [each for each in commands if "&&" in each and "\\" in each] == []


def test_no_message_puts_a_command_or_a_flags_value_in_single_quotes():
    sources = [*(ROOT / "engine").rglob("*.py"), *(ROOT / "templates").rglob("*.j2"), *ROOT.glob("templates/**/*.yaml")]
    quoted = re.compile(r"'linerwise \w|pip install '|--[a-z-]+ '\w")
    assert [path.name for path in sources if quoted.search(path.read_text(encoding="utf-8"))] == []


@pytest.mark.parametrize(
    ("arguments", "hint"),
    [
        (["screen", DAIRY, "--set", "pond.liquid_depth=9"], '"12 ft"'),
        (["screen", DAIRY, "--set", "deep"], '"pond.liquid_depth=9 ft"'),
        (["calc", "required_thickness", "head=12 ft"], '"limit=1/8 in/day"'),
        (["batch", ROOT / "examples/batch/strata.csv", "-o", "unused.csv", "--floor-depth", "6"], '"12 ft"'),
    ],
)
def test_a_hint_for_the_command_line_has_double_quotes(cli, arguments, hint):
    ran = cli(*arguments)
    assert ran.status == 2 and hint in ran.err


@pytest.mark.parametrize("words", [["--set", "'name=North", "pond'"], ["--set='name=North", "pond'"]])
def test_single_quotes_from_cmd_are_explained(cli, monkeypatch, words):
    monkeypatch.setattr(sys, "platform", "win32")
    ran = cli("screen", DAIRY, *words)
    assert ran.status == 2 and 'Write "name=North pond" in double quotes' in ran.err


@pytest.mark.parametrize("name", ["pond.yaml", "my ponds/O'Neil & Sons (2).yaml", "Peña.yaml", "a$b `c`.yaml", "a;b"])
def test_a_printed_path_is_one_argument(monkeypatch, name):
    monkeypatch.setattr(sys, "platform", "linux")
    written = argument(PurePosixPath(name))
    assert shlex.split(written) == [name]
    assert bool(IN_EVERY_SHELL.fullmatch(written)) == ("$" not in name)


def test_a_printed_path_on_windows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert argument(PureWindowsPath(r"C:\My Jobs\pond.yaml")) == '"C:/My Jobs/pond.yaml"'
    assert argument(PureWindowsPath("-a.yaml")) == "./-a.yaml"


def test_a_missing_argument_is_named(cli):
    ran = cli("screen")
    assert ran.status == 2 and "Missing argument" in ran.err


def test_single_quotes_round_a_value_alone_are_explained(cli, monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert 'Write "Pena" in double quotes' in cli("screen", DAIRY, "--set", "project.owner='Pena'").err
    assert cli("screen", DAIRY, "--set", "project.owner=O'Neil", "--set", "pond.liquid_depth=9'").status == 0


def test_quotes_that_were_left_out_are_suggested(cli):
    ran = cli("batch", ROOT / "examples/batch/strata.csv", "--floor-depth", "6", "ft", "-o", "unused.csv")
    assert ran.err.startswith("ft: no such file") and "double quotes" in ran.err


def test_the_commands_that_lead_from_a_table_to_an_answer_run_as_printed(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "examples/batch/strata.csv", "my logs.csv")
    ran = cli("screen", "my logs.csv")
    for command in ("import", "floor"):
        words = shlex.split(ran.err.rpartition("run:")[2])
        ran = cli(*words[1:])
        assert words[:2] == ["linerwise", command] and ran.status == 0


@pytest.mark.parametrize(("found", "expected"), [(None, ".venv/bin/linerwise"), ("/bin/linerwise", "linerwise")])
def test_a_program_that_is_not_on_the_path_is_named_as_it_was_started(monkeypatch, found, expected):
    monkeypatch.setattr(sys, "argv", [".venv/bin/linerwise"])
    monkeypatch.setattr(shutil, "which", lambda _: found)
    assert program() == expected
