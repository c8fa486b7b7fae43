"""The rule book in a browser: as a file, and as it is served."""

import io

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from linerwise.audit.book import write_book
from linerwise.audit.subject import Subject


def saved(folder, *jurisdiction, changes=False):
    path = folder / "rules.html"
    path.write_text(write_book(Subject.load(*jurisdiction), changes=changes), encoding="utf-8")
    return path.as_uri()


def printed(page):
    return " ".join(each.extract_text() for each in PdfReader(io.BytesIO(page.pdf())).pages)


def test_search_folds_and_links_by_keyboard_on_a_phone(browser, tmp_path):
    page, url = browser.new_page(viewport={"width": 375, "height": 700}), saved(tmp_path)
    page.goto(url + "#rule-karst.near")
    karst, lifts = (page.locator(f'[id="rule-{name}"]') for name in ("karst.near", "liner.lifts"))
    expect(karst).to_be_in_viewport()
    expect(lifts).to_be_hidden()

    page.keyboard.press("/")
    page.keyboard.insert_text('"whole lifts" 4 in')
    expect(lifts).to_be_visible()
    expect(karst).to_be_hidden()
    page.locator("input").fill("5e-8 lowest_design")
    expect(page.locator("#parameter-lowest_design_permeability")).to_be_visible()
    page.locator("input").fill("zebra (")
    expect(page.locator("[role=status]")).to_contain_text("No entries match")
    page.keyboard.press("Escape")
    expect(karst).to_be_visible()
    expect(lifts).to_be_hidden()

    page.locator("#topic-liners > summary").press("Enter")
    expect(lifts).to_be_visible()
    page.locator("input").fill("liner.lifts")
    expect(karst).to_be_hidden()
    lifts.locator('a[href="#parameter-clay_lift"]').first.press("Enter")
    expect(page.locator("#parameter-clay_lift")).to_be_in_viewport()
    page.locator("button[value=open]").press("Enter")
    assert page.evaluate("document.documentElement.scrollWidth") == 375


@pytest.mark.parametrize("scripts", [True, False])
def test_it_prints_whole(browser, tmp_path, scripts):
    page = browser.new_context(java_script_enabled=scripts).new_page()
    page.goto(saved(tmp_path, "us-va", changes=True))
    assert page.locator("input").is_visible() == scripts
    assert page.locator("#legend table").is_visible() != scripts
    assert "The source says so." in printed(page)


def test_the_served_book_searches_and_leads_to_its_pdf(browser, start_server):
    page, url = browser.new_page(), start_server()[1]
    page.goto(url + "/rules?jurisdiction=us-va&changes=true")
    page.locator("input").fill("floodplain")
    expect(page.locator('[id="rule-va.liner"]')).to_be_hidden()
    expect(page.locator('[id="rule-va.flood_plain"]')).to_be_visible()
    pdf = page.request.get(url + page.get_by_role("link", name="PDF").get_attribute("href"))
    assert PdfReader(io.BytesIO(pdf.body())).metadata.title == "Changes to the rules: Virginia"


@pytest.mark.parametrize("path", ["/rules?changes=true", "/rules.pdf?jurisdiction=mars"])
def test_a_view_that_does_not_exist_is_refused(client, path):
    assert client.get(path).status_code == 422
