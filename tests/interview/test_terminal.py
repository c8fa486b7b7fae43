"""Whole sessions through a real pseudo-terminal."""

import sys

import pytest

import linerwise

pexpect = pytest.importorskip("pexpect")
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")

UP, DOWN, ENTER, CLEAR = "\x1b[A", "\x1b[B", "\r", "\x15"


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
