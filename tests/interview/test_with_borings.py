import pytest

import linerwise
from drilling import drilled_sites
from linerwise import SiteError
from linerwise.intake.site_data import as_text
from linerwise.interview import waiting
from linerwise.interview.core import Interview
from linerwise.language.loader import jurisdictions
from linerwise.report.model import Report
from questioning import answer_what_is_asked
from support import site_with
from three_logs import SAND_TEST, job


def logs_of(site):
    return {"borings": site["borings"], "pond": {"floor_depth": site["pond"]["floor_depth"]}}


def test_what_is_asked_gives_the_answer_of_the_full_file():
    packs = jurisdictions()
    for n, site in enumerate(drilled_sites(31, 10, most_borings=2)):
        site = as_text(site | {"jurisdiction": packs[n % len(packs)]})
        interview, asked = answer_what_is_asked(site, start=logs_of(site))
        whole = linerwise.screen(site)
        assert (interview.result.recommendation, interview.result.fallback) == (whole.recommendation, whole.fallback)
        assert not any(key.startswith(("layers", "borings", "ground.depth", "ground.permeable")) for key in asked)


def test_the_job_takes_few_questions_and_then_waits_for_one_test():
    interview, asked = answer_what_is_asked(job(), start=logs_of(job()))
    assert len(asked) <= 7 and "ground.can_relocate" not in asked
    assert [each.key for each in waiting.waits(interview, Report(interview.result))] == [SAND_TEST]
    assert interview.answer(SAND_TEST, "3e-4 cm/s").recommendation == "compacted_clay"


def test_no_option_is_called_suitable_while_a_limit_could_undo_it():
    site = job() | {"pond": {"liquid_depth": "10 ft", "floor_depth": "7 ft"}}
    interview = Interview.of(site)
    assert interview.result.recommendation == "natural_soil"
    assert (interview.recommendation, interview.verdicts["natural_soil"]) == ("undetermined", "undetermined")
    assert interview.answer("interview.limits", ["none"]).recommendation == "natural_soil"


def test_the_floor_is_asked_first_and_must_be_within_the_logs():
    interview = Interview.of({"borings": job()["borings"]})
    assert interview.next_question.key == "pond.floor_depth"
    with pytest.raises(SiteError, match="B-1 ends at 18 ft"):
        interview.answer("pond.floor_depth", "20 ft")
    unsure = interview.answer("pond.floor_depth", "unknown")
    assert unsure.next_question is None and [ask.key for ask in unsure.to_find_out()] == ["pond.floor_depth"]


def test_not_knowing_anything_comes_to_an_end():
    interview = Interview.of(logs_of(job()))
    for _ in range(40):
        if (question := interview.next_question) is None:
            break
        interview = interview.answer(question.key, "yes" if question.key == "interview.design" else "unknown")
    assert interview.next_question is None and interview.result.fallback is None


@pytest.mark.parametrize("key", ["layers.0.fines", "ground.depth_to_water_table", "borings.7.strata.0.fines"])
def test_what_the_logs_give_is_no_question(key):
    with pytest.raises(SiteError, match="is not a question"):
        Interview.of(job()).answer(key, "5")


def test_a_checklist_speaks_only_for_the_items_that_were_shown():
    start = Interview.of(as_text(site_with({"layers.0.blocky": None, "ground.sensitive_aquifer": None})))
    shown = {"interview.problems": ["layers.0.blocky", "layers.0.fill"]}
    answered = start.answer_all({"interview.problems": ["none"]}, shown)
    assert answered.site.answers["layers.0.blocky"] == {"no"} and "ground.sensitive_aquifer" in answered.pending
    assert "layers.0.blocky" in answered.answer_all({"interview.problems": None}).pending


def test_a_result_takes_the_place_of_an_estimate_and_of_no_other():
    tested = waiting.with_results(Interview.of(job() | {"estimated": "borings"}), {SAND_TEST: "3e-4 cm/s"})
    assert not tested.site.is_estimate(SAND_TEST)
    assert all(map(tested.site.is_estimate, ["borings.1.strata.2.uscs", "borings.0.samples.0.fines"]))


@pytest.mark.parametrize(
    ("key", "system", "typed", "stored"),
    [
        ("pond.liquid_depth", "us", "11", "11 ft"),
        ("pond.liquid_depth", "si", "3,5", "3,5 m"),
        ("pond.liquid_depth", "us", "3 m", "3 m"),
        ("pond.liquid_depth", "us", "10-12", "10-12 ft"),
        ("ground.depth_to_bedrock", "us", "20+", "20 ft+"),
        ("ground.depth_to_bedrock", "us", "no rock", "no rock"),
        ("ground.depth_to_water_table", "us", "No water.", "No water."),
        ("ground.depth_to_water_table", "us", "no groundwater", "no groundwater"),
        ("layers.0.permeability", "si", "3e-9", "3e-9 m/s"),
        ("layers.0.clay", "us", "0.65", "0.65"),
    ],
)
def test_what_people_type(key, system, typed, stored):
    interview = Interview.of(as_text(site_with()))
    assert interview.answer(key, interview.unit_of(key, system).added_to(typed)).question(key).answer == stored
