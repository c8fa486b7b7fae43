"""The job of three borings in Chromium: pasted, and typed."""

import re

import pytest
import yaml
from playwright.sync_api import expect
from pypdf import PdfReader

from three_logs import LABORATORY, STRATA

expect.set_options(timeout=30_000)


class User:
    """Counts the pages that load and the fields that are filled."""

    def __init__(self, browser, url, width, scripts=True):
        context = browser.new_context(viewport={"width": width, "height": 800}, java_script_enabled=scripts)
        self.page, self.width, self.loads, self.fields, self.requests = context.new_page(), width, [], 0, []
        self.page.on("framenavigated", lambda frame: self.loads.append(frame.url))
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("pageerror", lambda error: pytest.fail(str(error)))
        self.page.goto(url)

    def fill(self, entries):
        for label, text in entries.items():
            self.page.get_by_role("textbox", name=label).fill(text)
            self.fields += 1

    def pick(self, label, option):
        self.page.get_by_role("combobox", name=label).select_option(label=option)
        self.fields += 1

    def tick(self, question, label):
        self.page.get_by_role("group", name=question).get_by_label(label, exact=True).check()
        self.fields += 1

    def press(self, name, role="button"):
        assert self.page.locator("html").evaluate("root => root.scrollWidth") <= self.width
        with self.page.expect_navigation():
            self.page.get_by_role(role, name=name, exact=True).press("Enter")

    def paste(self, text):
        self.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.page.keyboard.press("ControlOrMeta+v")

    def wait_until_saved(self):
        self.page.wait_for_function("() => dispatchEvent(new Event('beforeunload', {cancelable: true}))")

    def saved(self):
        url = self.page.url.rpartition("/")[0]
        return yaml.load(self.page.request.get(f"{url}/site.yaml").text(), yaml.BaseLoader)


@pytest.mark.parametrize(("width", "scripts"), [(1280, True), (375, False)])
def test_from_an_empty_list_to_the_pdf_and_the_later_test(browser, start_server, tmp_path, width, scripts):
    url = start_server()[1]
    user = User(browser, url, width, scripts)
    page = user.page
    user.fill({"Name": "Dairy storage pond"})
    user.press("Start with boring logs")

    user.fill({"Owner": "Example Farm", "Location": "Section 12", "Job number": "26-114", "Date": "2026-05-04"})
    user.fill({"Liquid depth": "10", "Depth of the floor": "8", "Side slope": "3:1"})
    user.fill({"Floor length": "200", "Floor width": "100"})
    user.pick("Animal", "Dairy")
    user.pick("floodplain", "No")
    user.press("Next: the borings")

    page.get_by_label("Paste from a spreadsheet").focus()
    user.paste(f"{STRATA}\n{LABORATORY}")
    user.press("Read the logs")
    expect(page.get_by_role("row", name="Top (ft) top, in ft")).to_be_visible()
    user.press("Use these, and go on")

    expect(page.locator("#standing")).to_contain_text("6 questions left")
    user.tick("bedrock", "Fractured")
    if scripts:
        expect(page.locator("#standing")).to_contain_text("4 questions left")
        expect(page.get_by_role("group", name="somewhere else")).to_contain_text("can no longer change the answer")
    user.tick("beyond the national guidance", "None of these")
    user.tick("calcium", "No")
    user.tick("blocky", "No")
    user.tick("Does the site have any", "None of these")
    user.press("Next: the result")

    expect(page.locator(".verdict")).to_contain_text("Build a 12 in compacted clay liner")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download PDF").press("Enter")
    download.value.save_as(tmp_path / "report.pdf")
    first_page = " ".join(PdfReader(tmp_path / "report.pdf").pages[0].extract_text().split())
    assert all(each in first_page for each in ("Example Farm", "undetermined", "12 in compacted clay", "B-2, 9 to 11"))

    user.press("Sites", "link")
    user.fill({"Waits for: measured permeability of B-2, 9 to 11 ft": "3e-4"})
    user.press("Save, and screen again")
    expect(page.locator(".verdict")).to_contain_text("Recommendation: compacted clay liner")
    assert len(user.loads) <= 8 and user.fields <= 25
    assert all(each.startswith(url) for each in user.requests)


@pytest.fixture
def at_the_grid(browser, start_server):
    user = User(browser, start_server()[1], 1280)
    user.press("Start with boring logs")
    user.press("Next: the borings")
    user.page.get_by_role("textbox", name="Boring", exact=True).focus()
    return user


def test_a_log_is_typed_with_the_keyboard_alone_and_drawn_and_saved_as_it_goes(at_the_grid):
    user, page = at_the_grid, at_the_grid.page

    def type_row(*cells):
        for n, cell in enumerate(cells):
            page.keyboard.type(cell)
            page.keyboard.press("Tab" if n + 1 < len(cells) else "Enter")

    type_row("", "no water", "no rock", "")
    type_row("", "1", "", "Topsoil")
    for base in range(2, 7):
        type_row("", str(base), "CH" if base != 3 else "XX")
    user.wait_until_saved()
    expect(page.locator("[aria-invalid]")).to_have_value("XX")
    expect(page.locator("[aria-invalid]")).to_have_accessible_description(re.compile("USCS: 'XX' is not"))
    expect(page.locator("#drawing")).to_contain_text("Not logged")
    page.reload()
    expect(page.locator("[aria-invalid]")).to_be_focused()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("SP")
    for key in (*["ArrowDown"] * 4, "Enter"):
        page.keyboard.press(key)
    type_row("4", "90")
    expect(page.locator("#drawing")).to_contain_text("Sample")
    user.press("2 Borings", "link")
    expect(page.locator("#drawing")).not_to_contain_text("Not logged")
    (boring,) = user.saved()["borings"]
    assert [each.get("uscs") for each in boring["strata"]] == [None, "CH", "SP", "CH", "CH", "CH"]
    assert (boring["depth_to_water_table"], boring["samples"]) == ("no water", [{"depth": "4 ft", "fines": "90"}])


def test_a_cell_that_is_half_typed_when_a_slow_save_ends_is_not_sent(at_the_grid):
    page, held = at_the_grid.page, []
    page.route("**/borings", lambda route: held.append(route))
    for label, text in (("Base, ft, stratum 1", "2"), ("Base, ft, stratum 2", "4"), ("USCS, stratum 2", "C")):
        page.get_by_label(label).press_sequentially(text)
    with page.expect_request("**/borings") as second:
        held[0].continue_()
    sent = second.value.post_data
    assert '"0.strata.1.base"\r\n\r\n4\r\n' in sent
    assert '"0.strata.1.uscs"\r\n\r\n\r\n' in sent


def test_cells_paste_into_the_grid_and_a_whole_table_goes_to_be_confirmed(at_the_grid):
    user, page = at_the_grid, at_the_grid.page
    page.get_by_label("Base, ft, stratum 1").focus()
    user.paste("1\t2\t3\t4\t5\n")
    expect(page.locator(".field-error", has_text="more columns")).to_be_visible()
    user.paste("".join(f'{n}\tCL\t"Lean\nclay"\r\n' for n in range(1, 7)))
    expect(page.locator("#drawing")).to_contain_text("Ends 6 ft")
    user.wait_until_saved()
    assert user.saved()["borings"][0]["strata"][5] == {"base": "6 ft", "uscs": "CL", "description": "Lean clay"}
    page.get_by_label("Top, ft, stratum 1").focus()
    user.paste(STRATA)
    expect(page.locator("h1")).to_have_text("Check how the logs were read")


def test_saving_as_you_go_stops_at_a_clash_with_another_tab(at_the_grid):
    user, page = at_the_grid, at_the_grid.page
    page.request.post(page.url.replace("/borings", "/details"), form={"revision": "1", "name": "Other tab"})
    page.get_by_label("Base, ft, stratum 1").fill("9")
    page.keyboard.press("Tab")
    expect(page.get_by_role("alert")).to_contain_text("changed in another tab")
    assert "borings" not in user.saved()
    user.press("Next: the questions")
    assert (user.saved()["name"], len(user.saved()["borings"])) == ("Other tab", 1)
