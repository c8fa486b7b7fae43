import statistics

import pytest

import linerwise
from linerwise import SiteError
from linerwise.audit.generate import SiteMaker
from linerwise.intake.site import read_site
from linerwise.intake.site_data import as_text
from linerwise.intake.site_text import revised_text
from linerwise.interview.core import Interview
from linerwise.language.loader import jurisdictions, load_rules
from questioning import answer_what_is_asked, reply
from support import DAIRY, SAND, site_with

PACK = """
inputs:
  ground.distance_to_well:
    {label: distance to a well, measure: length, domain: 0 to 9000 ft, question: "How far is the nearest well?",
     help: Wells need room., example: 300 ft, stage: screen, order: 5, cites: 10D/summary}
rules:
  - {id: well, says: Near a well a liner is needed., when: ground.distance_to_well < 100 ft,
     then: {natural_soil.verdict: unsuitable}, cites: 10D/summary}
"""


def test_a_one_layer_site_takes_ten_questions_or_fewer(rules):
    counts = []
    for site in SiteMaker(rules, 21, most_members=1).sites(101):
        interview, asked = answer_what_is_asked(site.data)
        assert interview.result.recommendation == linerwise.screen(site.data).recommendation, site.data
        counts.append(len(asked))
    assert statistics.median(counts) <= 10


@pytest.mark.parametrize("jurisdiction", jurisdictions())
def test_what_is_asked_gives_the_recommendation_of_the_full_file(jurisdiction):
    for site in SiteMaker(load_rules(jurisdiction), 22, ranged=0.1).sites(15, jurisdiction):
        full = linerwise.screen(site.data)
        # The interview takes a layer's thickness as soil, and does not ask whether sound rock contradicts it.
        if all(note.rule != "doubtful.layers_below_bedrock" for note in full.notes("warning")):
            interview, _ = answer_what_is_asked(site.data)
            assert interview.result.recommendation == full.recommendation, site.data


def test_karst_ends_it_early():
    interview, asked = answer_what_is_asked(as_text(site_with({"ground": {"bedrock": "karst", "can_relocate": True}})))
    assert interview.result.recommendation == "relocate"
    assert asked[:2] == ["ground.bedrock", "ground.can_relocate"]
    assert not any(key.startswith("layers") for key in asked)


def test_not_knowing_anything_ends_in_a_list_of_tests():
    interview = Interview.of({})
    while question := interview.next_question:
        assert question.help
        assert question.example or question.choices
        assert all(why.citations for why in question.why)
        interview = interview.answer(question.key, "unknown")
    assert interview.result.recommendation == "undetermined"
    assert {"layers.0.fines", "layers.0.permeability"} <= {ask.key for ask in interview.to_find_out()}


def test_every_question_has_an_example_that_is_an_answer(rules):
    for fact in rules.facts:
        if fact.question:
            assert fact.question.how, fact.name
            assert fact.question.example or fact.choices, fact.name


def test_a_changed_answer_recomputes_what_follows():
    interview, _ = answer_what_is_asked(as_text(site_with()))
    assert interview.screening_question is None
    changed = interview.answer("layers.0.blocky", "yes")
    assert changed.verdicts["natural_soil"] == "unsuitable"
    assert interview.answer("layers.0.thickness", "1 ft").screening_question.key == "interview.layers"


def test_the_ladder_rules_out_nothing_that_a_further_layer_could_save():
    interview = Interview.of(
        as_text(site_with({"layers.0.permeability": "1e-4 cm/s", "limits.specific_discharge": "none"}))
    ).answer("interview.problems", ["none"])
    assert interview.verdicts["natural_soil"] == "undetermined"
    assert interview.answer("interview.layers", "no").verdicts["natural_soil"] == "unsuitable"


def test_layers_are_added_and_removed():
    interview = Interview.of(as_text(site_with({"estimated": ["layers.0.fines", "layers.1.fines"], "layers.1": SAND})))
    shorter = interview.remove_member("layers", 0)
    assert shorter.site.data["layers"] == [as_text(SAND)]
    assert shorter.site.estimated == ("layers.0.fines",)
    assert len(shorter.add_member("layers").lists()["layers"]) == 2


def test_a_checklist_takes_no_silence_for_no():
    interview = Interview.of(as_text(site_with({"layers.0.blocky": None, "ground.permeable_sides": None})))
    with pytest.raises(SiteError, match="Choose an answer"):
        interview.answer("interview.problems", [])
    assert "layers.0.blocky" not in interview.answer("interview.problems", "unknown").site.answers
    answers = interview.answer("interview.problems", ["layers.0.blocky"]).site.answers
    assert (answers["layers.0.blocky"], answers["ground.permeable_sides"]) == ({"yes"}, {"no"})


def test_a_pack_brings_its_own_question(pack):
    question = Interview.of({}, pack(PACK)).next_question
    assert (question.text, question.why[0].text) == ("How far is the nearest well?", "Near a well a liner is needed.")


def test_saving_keeps_comments_and_other_keys():
    text = DAIRY.read_text(encoding="utf-8").replace("30 ft", "> 30 ft")
    interview = Interview(read_site(DAIRY, {"ground.depth_to_bedrock": "> 30 ft"}))
    changed = interview.answer("layers.0.fines", "70 %").add_member("layers").answer("pond.side_slope", "4:1")
    revised = revised_text(text, changed.site.data)
    comments = [line.partition("#")[2] for line in text.splitlines() if "#" in line]
    assert all(comment in revised for comment in comments)
    assert "fines: 70 %" in revised


@pytest.mark.parametrize(
    ("example", "topic", "fact", "expected"),
    [
        ("pearce-creek", "geomembrane", "membrane_thickness.result", "pass"),
        ("paper-mill-landfill", "settlement", "settlement.total", pytest.approx(57.08, rel=0.005)),
    ],
)
def test_a_further_check_is_reached_on_request(example, topic, fact, expected):
    start = as_text(site_with({"limits.exclude": ["natural_soil", "compacted_clay"]}))
    full = start | {"pond": {"side_slope": "3:1"}, topic: read_site(DAIRY.with_stem(example)).data[topic]}
    interview = Interview.of(start, None)
    while question := interview.next_question:
        if question.key == "interview.topics":
            typed = [name for name, label in question.choices.items() if topic in label.lower()]
        elif question.key == "interview.design":
            typed = "yes"
        elif question.key == "interview.settlement_layers":
            described = len(interview.lists().get("settlement.layers", ()))
            typed = "yes" if described < len(full["settlement"]["layers"]) else "no"
        else:
            typed = reply(question, full, 1)
        interview = interview.answer(question.key, typed)
    assert interview.result.facts()[fact]["value"] == expected
