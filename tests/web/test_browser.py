"""A whole session in Chromium."""

import json

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import linerwise
from support import site_with


@pytest.fixture
def page(browser, start_server):
    page = browser.new_page(viewport={"width": 375, "height": 740})
    page.goto(start_server()[1])
    return page


def asked(page, words):
    expect(page.locator("h1")).to_contain_text(words)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def keys(page, words, *presses, text=""):
    """Answer with the keyboard alone."""
    asked(page, words)
    expect(page.locator("input:focus")).to_have_count(1)
    page.keyboard.type(text)
    for press in presses:
        page.keyboard.press(press)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def tick(page, words, label):
    asked(page, words)
    page.get_by_label(label).check()
    page.get_by_role("button", name="Next").click()


def test_from_nothing_to_a_report_on_a_phone(page, tmp_path):
    page.get_by_label("Name").fill("Browser pond")
    page.get_by_role("button", name="One test pit").click()
    keys(page, "bedrock", "Space")
    keys(page, "No. 200", text="130")
    expect(page.get_by_role("alert")).to_contain_text("0 to 100 %")
    expect(page.locator("#value")).to_have_value("130")
    keys(page, "No. 200", "ControlOrMeta+a", "Delete", "8")
    keys(page, "plasticity index", text="NP")
    expect(page.locator(".ladder .unsuitable").first).to_contain_text("Natural soil")

    page.go_back()
    expect(page.locator("#value")).to_have_value("NP")
    page.get_by_role("link", name="Back").click()
    expect(page.locator("#value")).to_have_value("8")
    keys(page, "No. 200", "ControlOrMeta+a", "Delete", "4")
    page.reload()
    page.get_by_text("Why are you asking?").click()
    expect(page.locator("details cite").first).to_contain_text("Appendix 10D")
    page.locator("#value").focus()
    keys(page, "How deep", text="10")
    tick(page, "beyond the national guidance", "None of these")
    tick(page, "Does the site have any", "None of these")
    keys(page, "How thick", text="9 ft")
    keys(page, "optional questions", "ArrowDown")
    expect(page.locator(".verdict")).to_contain_text("Recommendation: bentonite liner")

    page.get_by_role("link", name="Read the report").click()
    asked(page, "Browser pond")
    for label, name in (("PDF", "report.pdf"), ("site file", "site.yaml")):
        with page.expect_download() as download:
            page.get_by_role("link", name=f"Download {label}").click()
        download.value.save_as(tmp_path / name)
    assert "bentonite liner" in PdfReader(tmp_path / "report.pdf").pages[0].extract_text()
    assert linerwise.screen(tmp_path / "site.yaml").to_dict()["facts"]["soil.fines"]["value"] == 4


def test_a_report_is_not_fetched_while_a_setback_is_unsaved(page):
    text = json.dumps(site_with({"jurisdiction": "us-co"})).encode()
    file = {"name": "site.yaml", "mimeType": "text/plain", "buffer": text}
    upload = page.request.post(f"{page.url}sites/upload", multipart={"file": file})
    page.goto(upload.url)
    page.locator("[name='setbacks.private_well']").fill("120")
    page.get_by_role("link", name="Read the report").click()
    expect(page.get_by_text("Not saved yet").locator("visible=true")).to_have_count(1)
    expect(save := page.get_by_role("button", name="Save, and check again")).to_be_focused()
    with page.expect_navigation():
        save.click()
    page.get_by_role("link", name="Read the report").click()
    expect(page.locator(".alert")).to_contain_text("A private well is 120 ft away")
