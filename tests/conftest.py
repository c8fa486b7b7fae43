import io
import os
import sys
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from linerwise.cli.app import main
from linerwise.language.loader import load_rules

settings.register_profile(
    "seeded", derandomize=True, max_examples=60, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(scope="session", autouse=True)
def cache_of_its_own(tmp_path_factory):
    """For the commands that tests start."""
    os.environ["LINERWISE_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def rules():
    return load_rules()


@pytest.fixture
def cli(monkeypatch, capsys):
    """Run the command in this process."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["linerwise", *map(str, arguments)])
        monkeypatch.setattr(sys, "stdin", io.StringIO())
        with pytest.raises(SystemExit) as stop:
            main()
        return Ran(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def pack(tmp_path):
    """Write a one-file pack and give its folder."""

    def write(text, name="pack"):
        folder = tmp_path / name
        folder.mkdir(exist_ok=True)
        (folder / "rules.yaml").write_text("format: 1\n" + text, encoding="utf-8")
        return folder

    return write
