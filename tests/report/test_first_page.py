import pytest

import linerwise
from drilling import CLAY, TOPSOIL, boring, pond
from reporting import in_order, part_of, pdf_pages, report_of
from support import BORINGS, DAIRY, ROOT, each_example, site_with

UPLIFT = {"ground.depth_to_water_table": "-6 ft"}


def first_page(site, **options):
    return pdf_pages(linerwise.screen(site, **options))[0]


@each_example
def test_it_ends_on_page_one(example):
    assert in_order(first_page(example), "Prepared by", "Warnings", "What to do next", "An engineer must review it")


def test_the_title_block():
    page = first_page(BORINGS, jurisdiction="us-va")
    wanted = ["Example Dairy", "North field", "26-031", "2026-04-14", "Virginia", linerwise.__version__, "Checked by"]
    assert in_order(page, *wanted)


def test_the_finding_is_an_action():
    assert "Build an 18 in compacted clay liner from the soil under the floor." in first_page(DAIRY)
    assert "Build a 460 mm compacted clay liner" in first_page(DAIRY, units="si")


def test_blockers_come_directly_under_the_finding():
    page = first_page(DAIRY, settings=UPLIFT)
    assert in_order(page, "Only once the blockers are cured", "do not build", "would lift the liner", "Warnings")
    assert "Not for construction" in part_of(report_of(DAIRY, settings=UPLIFT), "Specification")


def test_an_undetermined_site_leads_with_today_the_likely_answer_and_the_test():
    wanted = ["can be built today", "Build a 12 in", "Likely answer", "TB-2, 10.5 to 13 ft", "cm/s or less", "Warnings"]
    assert in_order(first_page(BORINGS), *wanted)


def test_a_crowded_page_counts_what_follows_and_loses_nothing():
    seamed = {"description": "Lean clay with sand seams"}
    site = pond(*(boring(f"B-{n}", (1, TOPSOIL), (9 + n, seamed), (30, CLAY)) for n in range(12)))
    first, second, *_ = pdf_pages(linerwise.screen(site))
    assert "more follow" in first and "An engineer must review it" in first
    assert (first + second).count("has seams of another soil") == 12


def test_water_above_the_floor_is_the_first_step():
    steps = part_of(report_of(DAIRY, settings={"ground.depth_to_water_table": "-1 ft"}), "What to do next")
    assert steps.split("1. ")[1].startswith("The water table rises above the floor")


def test_a_design_as_drawn_that_fails_stands_under_the_finding():
    drawn = {"proposed.option": "clay", "proposed.thickness": "12 in", "proposed.permeability": "1e-6 cm/s"}
    wanted = [
        "Build a 12 in",
        "compacted clay liner: fails",
        "The test that settles it",
        "Do not build the design as drawn",
    ]
    assert in_order(first_page(BORINGS, settings=drawn), *wanted)


def test_with_another_site_there_is_nothing_to_meet_or_to_loosen():
    page = first_page(DAIRY, jurisdiction="us-va", settings={"ground.bedrock": "karst"})
    assert "Do not build here" in page and "freeboard" not in page and "karst_cover" not in page


def test_a_long_title_block_does_not_push_it_over():
    project = dict.fromkeys(["project.owner", "project.location", "project.job"], "North east quarter " * 10)
    site = pond(*(boring(f"B-{n}", (9 + n, {"description": "Clay with sand seams"}), (30, CLAY)) for n in range(9)))
    assert "An engineer must review it" in first_page(site, settings=project)


def test_a_caution_on_another_design_is_kept_off_it():
    report = report_of(site_with())
    assert "Minimum liner thicknesses" in report.split("Cautions that bear on another design")[1]
    assert "Minimum liner thicknesses" not in part_of(report, "Warnings")
    assert "Minimum liner thicknesses" in part_of(report_of(DAIRY), "Warnings")


def test_checks_with_no_pond_do_not_read_as_no_liner_needed():
    page = first_page(ROOT / "examples" / "pearce-creek.yaml")
    assert "do not choose a liner" in page and "no liner" not in page.lower()


@pytest.mark.parametrize(
    ("site", "findings"),
    [
        (DAIRY, ["Unsuitable", "Recommended", *["Not needed"] * 5]),
        (BORINGS, ["Undetermined", "Can be built today", *["Not needed"] * 5]),
    ],
)
def test_dearer_options_are_not_needed(site, findings):
    rows = [line.split(" | ") for line in part_of(report_of(site), "The options").splitlines() if " | " in line][1:]
    assert [row[1] for row in rows] == findings
    assert all(row[2][0].isupper() and "Appendix 10D" in row[2] for row in rows)
