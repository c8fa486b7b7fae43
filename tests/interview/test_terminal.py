"""Whole sessions through a real pseudo-terminal."""

import sys

import pytest

import linerwise
from three_logs import LABORATORY, STRATA

pytest.importorskip("termios", reason="Windows has no terminal that pexpect can drive")
pexpect = pytest.importorskip("pexpect")
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")

UP, DOWN, ENTER, CLEAR = "\x1b[A", "\x1b[B", "\r", "\x15"
PROMPT_ENDED = "\x1b[?2004l"


class Terminal:
    def __init__(self, path):
        arguments = ["-m", "linerwise", "interview", str(path)]
        env = {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1", "PYTHONUTF8": "1"}
        self.child = pexpect.spawn(
            sys.executable, arguments, env=env, encoding="utf-8", dimensions=(40, 120), timeout=30
        )

    def at(self, prompt, *keys):
        self.child.expect_exact(prompt)
        for key in keys:
            self.child.send(key)
        if keys[-1:] == (ENTER,):
            # Keys sent between two prompts would go to the terminal's own line editor.
            self.child.expect_exact(PROMPT_ENDED)

    def status(self):
        self.child.expect(pexpect.EOF)
        self.child.close()
        return self.child.exitstatus


def test_a_session_with_a_bad_answer_an_interruption_and_a_resumption(tmp_path):
    path = tmp_path / "pond.yaml"
    path.write_text("# Boring B-2\nname: Test pond\nwaste: {animal: beef}  # from the owner\n")
    first = Terminal(path)
    first.at("What kind of bedrock", ENTER)
    first.at("No. 200 sieve?", "why", ENTER)
    first.at("four permeability groups")
    first.at("No. 200 sieve?", "130", ENTER)
    first.at("Not taken")
    first.at("No. 200 sieve?", CLEAR, "8", ENTER)
    first.at("(PI)", "\x03")
    first.at("Every answer is saved")
    assert first.status() == 130
    assert "fines: '8'" in path.read_text()

    second = Terminal(path)
    second.at("(PI)", "NP", ENTER)
    second.at("How deep will the liquid be", "?", ENTER)
    second.at("None of these", UP, UP, UP, UP, " ", ENTER)
    second.at("Does the site have any", DOWN, DOWN, DOWN, DOWN, " ", ENTER)
    second.at("How thick is the soil", "9 ft", ENTER)
    second.at("optional questions", DOWN, ENTER)
    second.at("To find out: Liquid depth")
    second.at("Change anything?", ENTER)
    second.at("Recommendation: bentonite liner")
    assert second.status() == 0
    assert linerwise.screen(path).recommendation == "bentonite"
    assert all(kept in path.read_text() for kept in ("# Boring B-2", "# from the owner", "beef"))


def test_with_no_terminal_it_says_so(cli, tmp_path):
    ran = cli("interview", tmp_path / "site.yaml")
    assert ran.status == 2
    assert "needs a terminal" in ran.err
    assert list(tmp_path.iterdir()) == []


def test_a_boring_is_typed_by_stratum_and_others_are_read_from_files(tmp_path):
    path, logs, tests = tmp_path / "pond.yaml", tmp_path / "my logs.tsv", tmp_path / "lab.tsv"
    logs.write_text("".join(line for line in STRATA.splitlines(True) if "B-3" not in line).replace(" (ft)", ""))
    tests.write_text(LABORATORY)
    user = Terminal(path)
    user.at("What do you have", DOWN, ENTER)
    user.at("File (", f'"{logs}"', ENTER)
    user.at("Another file", str(tests), ENTER)
    user.at("Another file", ENTER)
    user.at("Only these holes", ENTER)
    user.at("are in feet", ENTER)
    user.at("top, in ft")
    user.at("Use these?", ENTER)
    user.at("Type a boring", DOWN, ENTER)
    user.at("B-3", ENTER)
    user.at("Depth to water", "no water", ENTER)
    user.at("Depth to rock", "12", ENTER)
    user.at("Ground elevation", ENTER)
    user.at("Base of the stratum from 0 ft", "12", ENTER)
    user.at("USCS", "CX", ENTER)
    user.at("Description", ENTER)
    user.at("Geologic unit", "till", ENTER)
    user.at("Not taken")
    user.at("USCS", CLEAR, "cl", ENTER)
    user.at("Base of the stratum from 12 ft", ENTER)
    user.at("An empty depth ends")
    user.at("Depth", ENTER)
    user.at("That is all of them", ENTER)
    user.at("is the pond floor?", "8", ENTER)
    user.at("What kind of bedrock", DOWN, ENTER)
    user.at("How deep will the liquid be", "10", ENTER)
    user.at("None of these", UP, UP, UP, UP, " ", ENTER)
    user.at("high in calcium?", DOWN, ENTER)
    user.at("blocky", DOWN, ENTER)
    user.at("vital water supply?", DOWN, ENTER)
    user.at("optional questions", DOWN, ENTER)
    user.at("Can be built today: compacted clay liner")
    user.at("Enter a result: measured permeability of B-2, 9 to 11 ft", DOWN, ENTER)
    user.at("undisturbed?", "3e-4", ENTER)
    user.at("Recommendation: compacted clay liner")
    user.at("Change anything?", ENTER)
    assert user.status() == 0
    assert [line.name for line in linerwise.screen(path).lines] == ["B-1", "B-2", "B-3"]
    assert "- {top: 0 ft, base: 12 ft, uscs: cl, unit: till}" in path.read_text()
