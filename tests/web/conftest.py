import os
import re
import shutil
import subprocess
import sys

import pytest
from fastapi.testclient import TestClient
from playwright.sync_api import sync_playwright

from linerwise.web.server import create_app

CHROMIUM = os.environ.get("CHROMIUM") or next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)


@pytest.fixture
def client(tmp_path):
    with TestClient(create_app(tmp_path), base_url="http://127.0.0.1") as client:
        yield client


@pytest.fixture
def browser():
    if not CHROMIUM and not os.environ.get("LINERWISE_ALL_TESTS"):
        pytest.skip("needs Chromium, on PATH or in $CHROMIUM")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        yield browser
        browser.close()


@pytest.fixture
def start_server(tmp_path):
    """Start real servers on loopback, all on one data folder."""
    running = []

    def start():
        command = [sys.executable, "-m", "linerwise", "serve", "--port", "0", "--data", str(tmp_path / "data")]
        running.append(subprocess.Popen(command, stderr=subprocess.PIPE, text=True))
        return running[-1], re.search(r"http://127\.0\.0\.1:\d+", running[-1].stderr.readline())[0]

    yield start
    for process in running:
        process.kill()
        assert "Traceback" not in process.communicate()[1]
