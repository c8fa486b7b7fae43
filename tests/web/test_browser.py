"""A whole session in Chromium."""

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import linerwise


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
