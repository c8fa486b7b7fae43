import re
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

import linerwise
from drilling import boring, pond
from linerwise.audit.generate import SiteMaker
from linerwise.report.formats import render
from linerwise.report.model import Report
from reporting import Page, pdf_of, pdf_pages, report_of
from support import BORINGS, CLAY, DAIRY, SHARED, each_example, needs_shared, site_with

AWKWARD = [
    '<script>alert("x")</script> <b>&amp;',
    "**bold** _it_ [link](http://example.org) `code` | cell # head",
    '#import "x": $a^2$ @ref \\ "quoted" ] // /* = *',
    "{{ 7 * 7 }} {% raw %} {# no #} {soil.group}",
    "Пруд Ελλάδα Åland",
]


@pytest.mark.parametrize("text", AWKWARD)
def test_users_text_stays_text(text):
    result = linerwise.screen(site_with({"name": text, "notes": text}))
    assert text in render(result, "text")
    for html in (render(result, "html"), MarkdownIt("commonmark").enable("table").render(render(result, "markdown"))):
        page = Page(html)
        assert page.text.count(text) >= 2
        assert not page.tags & {"script", "b", "a", "code"}
    first, second = (page.replace(" ", "") for page in pdf_pages(result)[:2])
    assert (
        first.startswith("PONDSEEPAGESCREENING" + text.replace(" ", "")) and f"Notes: {text}".replace(" ", "") in second
    )


@pytest.mark.parametrize("text", AWKWARD)
def test_the_text_of_a_project_and_a_log_stays_text(text):
    site = pond(boring(text[:40], (15, {"uscs": "CL", "unit": text})), project={"owner": text})
    result = linerwise.screen(site)
    page = Page(render(result, "html", "full"))
    assert text in page.text and not page.tags & {"script", "b", "a", "code"}
    assert text.replace(" ", "") in pdf_pages(result)[0].replace(" ", "")


def test_a_name_cannot_steer_the_terminal():
    assert "\x1b" not in render(linerwise.screen(site_with({"name": "a\x1b[2Jb"})), "text")


@each_example
def test_html_is_one_file(example):
    html = render(linerwise.screen(example), "html")
    assert Page(html).links == ["data:,"]
    assert not re.search(r"@import|url\((?!#)", html)


@pytest.mark.parametrize(
    ("site", "most"), [(DAIRY, 5), (BORINGS, 7), pytest.param(SHARED / "three-borings.yaml", 7, marks=needs_shared)]
)
@pytest.mark.parametrize(("units", "points"), [("us", (612, 792)), ("si", (595, 842))])
def test_a_brief_report_is_short_and_on_the_readers_paper(site, most, units, points):
    pages = pdf_of(linerwise.screen(site, units=units)).pages
    assert len(pages) <= most
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in pages} == {points}


BRIEF = ["What to do next", "The ground and the pond", "The options", "Calculations", "Specification", "Assumptions"]
BRIEF += ["Checks not made", "References", "Checked by"]
APPENDICES = ["Inputs", "Margins", "Every calculation", "inferred or assumed", "Errata", "relocate.not_needed"]


@pytest.mark.parametrize("detail", ["brief", "full"])
def test_every_part_is_in_every_format(detail):
    result = linerwise.screen(DAIRY)
    texts = [report_of(DAIRY, detail).replace("\\", ""), Page(render(result, "html", detail)).text]
    texts += [" ".join(pdf_pages(result, detail)), *([render(result, "text", detail)] if detail == "full" else [])]
    for text in texts:
        assert [part for part in BRIEF + APPENDICES if part in text] == BRIEF + APPENDICES * (detail == "full")


@pytest.mark.parametrize("site", [DAIRY, BORINGS])
def test_the_full_report_has_every_reason_and_note_of_the_result(site):
    stored, report = linerwise.screen(site).to_dict(), report_of(site, "full").replace("\\", "")
    found = [reason for option in stored["options"] for reason in option["reasons"]]
    found += [note for kind in ("blockers", "conditions", "warnings", "advice") for note in stored[kind]]
    found += [note for note in stored["not_checked"] if not note["open"]]
    assert [each["rule"] for each in found if each["rule"] not in report] == []


def test_the_command_takes_the_detail(cli):
    brief, full = (cli("screen", DAIRY, "--format", "markdown", *more).out for more in ([], ["--detail", "full"]))
    assert "Appendix A." in full and "Appendix A." not in brief
    assert (
        cli("screen", DAIRY, "--format", "json").out == cli("screen", DAIRY, "--format", "json", "--detail", "full").out
    )


@each_example
@pytest.mark.parametrize("units", ["us", "si"])
def test_a_report_is_in_sentences_and_not_in_code(example, units):
    report = report_of(example, "full", units=units).replace("\\", "")
    report = re.sub(r"[0-9a-f]{12,}", "", report)
    assert re.findall(r".{0,30}(?:\de-\d|[tmd]\^\d|sqrt|least\(|greatest\(|Here:|457\.2|[{}]).{0,20}", report) == []


def test_html_has_its_formulas_in_mathml():
    html = render(linerwise.screen(DAIRY), "html")
    formulas = [ElementTree.fromstring(each) for each in re.findall("<math.*?</math>", html)]
    fractions = [["".join(part.itertext()) for part in each] for formula in formulas for each in formula.iter("mfrac")]
    assert ["kH", "v−k"] in fractions


def test_inputs_are_marked():
    site = site_with({"layers.0.fines": "60 to 70 %", "estimated": ["layers.0.clay"]})
    status = {line.key: line.status for line in Report(linerwise.screen(site)).inputs}
    assert status["layers.0.plasticity_index"] == "measured"
    assert status["layers.0.fines"] == status["layers.0.clay"] == "estimated"
    assert status["limits.manure_sealing_credit"] == "default"


def test_assumptions_and_errata_show_only_where_they_touch():
    horse, swine = (
        Report(linerwise.screen(site_with({"waste.animal": animal, "layers.0.high_calcium": calcium})))
        for animal, calcium in (("horse", True), ("swine", False))
    )
    assert [any("Horses" in each.text for each in report.assumptions) for report in (horse, swine)] == [True, False]
    assert [any("soda ash" in each.printed for each in report.errata) for report in (horse, swine)] == [True, False]


def test_the_figures_are_well_formed():
    report = Report(linerwise.screen(DAIRY))
    figures = [*report.section, *report.figures]
    assert [figure.name for figure in figures][:3] == ["section", "groups", "seepage"]
    assert all(ElementTree.fromstring(figure.svg).tag.endswith("svg") for figure in figures)


def test_any_site_can_be_reported(rules):
    made = SiteMaker(rules, 12, blank=0.25, ranged=0.3, extra=0.5).sites(20)
    for data in ({}, site_with({"layers": [CLAY] * 14}), *(site.data for site in made)):
        result = linerwise.screen(data)
        assert not re.search(
            r"\b(nan|inf|None)\b(?! of| bears)", Page(render(result, "html", "full")).text + render(result, "text")
        ), data
