"""A whole job as a field engineer holds it, and what is said about it."""

import json

import pytest

import linerwise
from drilling import CLAY, SAND, SILT, TOPSOIL, boring, pond
from linerwise.report.model import Report
from support import BORINGS, DAIRY, SHARED, needs_shared

JOB = SHARED / "three-borings.yaml"


def said(cli, *arguments):
    ran = cli(*arguments)
    assert ran.status == 0, ran.err
    return " ".join(ran.out.split())


def needs(site, **options):
    savings = Report(linerwise.screen(site, **options)).savings
    return {each.name: [(need.key, *need.values, need.beyond) for need in each.needs] for each in savings}


@needs_shared
def test_the_reference_job_gives_the_answers_at_its_foot():
    result = linerwise.screen(JOB).to_dict()
    assert [tuple(each.values()) for each in result["borings"]] == [
        ("B-1", "natural_soil", "natural_soil", "natural_soil"),
        ("B-2", "undetermined", "compacted_clay", "compacted_clay"),
        ("B-3", "natural_soil", "natural_soil", "natural_soil"),
    ]
    assert [result[key] for key in ("recommendation", "fallback", "likely", "governing_boring")] == [
        "undetermined",
        "compacted_clay",
        "compacted_clay",
        "B-2",
    ]
    assert result["facts"]["compacted_clay.thickness"] == {"value": 12, "unit": "in"}
    (limestone,) = (each["text"] for each in result["warnings"] if "limestone" in each["text"])
    assert limestone.startswith("B-3") and "4 ft under the floor" in limestone
    assert not [each for each in result["warnings"] if "B-1" in each["text"]]
    leaky = {"borings.1.samples.0.permeability": "3e-4 cm/s"}
    assert linerwise.screen(JOB, settings=leaky).recommendation == "compacted_clay"
    assert linerwise.screen(JOB, settings={"pond.floor_depth": "7 ft"}).recommendation == "natural_soil"


def test_text_leads_with_today_then_the_likely_answer_then_the_test(cli):
    text = said(cli, "screen", BORINGS)
    parts = [
        "Can be built today: compacted clay",
        "Likely answer: compacted clay",
        "TB-2, 10.5 to 13 ft: 1 × 10⁻⁵ cm/s or less",
    ]
    assert text.startswith("Recommendation: undetermined")
    assert sorted(parts, key=text.index) == parts


@pytest.mark.parametrize("format", ["text", "markdown", "html"])
def test_reports_speak_in_the_users_terms(cli, format):
    text = said(cli, "screen", BORINGS, "--format", format)
    assert "TB-2, 10.5 to 13 ft" in text and "Example Dairy" in text
    assert not [word for word in ("layers.0", "layers.1", "Layer 2", "layer 2", "at grade") if word in text]


def test_every_missing_key_can_be_set_as_it_stands():
    missing = linerwise.screen(BORINGS).missing
    assert "borings.1.strata.2.permeability" in missing
    assert linerwise.screen(BORINGS, settings=dict.fromkeys(missing, "1e-7 cm/s")).recommendation == "natural_soil"


def test_the_value_that_a_test_must_reach_is_the_edge():
    # 8 ft of liquid on 4 ft of silt: 5,000 gal/acre/day is 5.41e-6 cm/s, and k (8 + 4) / 4 meets it at 1.80e-6.
    site = pond(boring("B-1", (8, CLAY), (12, SILT)))
    assert needs(site)["natural_soil"] == [("borings.0.strata.1.permeability", "1.8 × 10⁻⁶ cm/s", "less")]
    assert (
        linerwise.screen(site, settings={"borings.0.strata.1.permeability": "1.9e-6 cm/s"}).fallback != "natural_soil"
    )


def test_a_soil_known_by_its_symbol_needs_only_atterberg_limits():
    site = pond(
        boring("B-1", (15, {"uscs": "CL", "unit": "till"})), boring("B-2", (15, {"uscs": "CL", "unit": "Till"}))
    )
    assert linerwise.screen(site).likely == "natural_soil"
    assert needs(site)["natural_soil"] == [("borings.0.strata.0.plasticity_index", "16", "more")]


def test_silt_in_the_sides_is_named_by_its_stratum():
    site = pond(boring("B-1", (1, TOPSOIL), (4, SILT), (15, CLAY)))
    assert linerwise.screen(site).missing == ["borings.0.strata.1.permeability"]
    assert needs(site) == {"natural_soil": [("borings.0.strata.1.permeability", "5.4 × 10⁻⁶ cm/s", "less")]}


def test_where_nothing_can_be_built_it_says_what_would_allow_a_design(cli):
    text = said(cli, "screen", BORINGS, "--set", "ground.bedrock=unknown")
    assert "Nothing can be built on present data" in text and "Bedrock: sound or fractured (ground.bedrock)" in text


def test_a_zoned_liner_is_in_the_headline(cli, tmp_path):
    site = pond(
        boring("Sandy", (15, SAND)), boring("Limy", (15, CLAY | {"high_calcium": True})), boring("Good", (15, CLAY))
    )
    site["limits"] = {"exclude": ["compacted_clay"]}
    site["pond"] |= {"floor_depth": "0 ft"}
    (path := tmp_path / "site.json").write_text(json.dumps(site))
    headline = cli("screen", path).out.splitlines()[0]
    assert (
        headline
        == "Recommendation: dispersant-treated liner, zoned: bentonite liner at Sandy; dispersant-treated liner at Limy"
    )


def test_explain_takes_any_boring(cli):
    assert "At the boring TB-2" in said(cli, "explain", BORINGS, "natural_soil")
    assert "TB-3, 9 to 16 ft: III" in said(cli, "explain", BORINGS, "soil.group", "--boring", "TB-3")
    assert "TB-2, 10.5 to 13 ft: II " in said(cli, "explain", BORINGS, "borings.1.strata.2.group")
    assert "Use one of: TB-1, TB-2, TB-3" in cli("explain", BORINGS, "natural_soil", "--boring", "B9").err
    assert "is for a site with borings" in cli("explain", DAIRY, "natural_soil", "--boring", "B9").err


def test_a_site_with_layers_has_the_new_keys_too():
    site = {**pond(), "borings": None, "layers": [{"thickness": "5 ft", "uscs": "cl"}]}
    site["ground"] |= {"permeable_sides": False, "depth_to_bedrock": "not encountered"}
    result = linerwise.screen(site).to_dict()
    assert [result[key] for key in ("recommendation", "likely", "borings", "governing_boring", "proposed")] == [
        "undetermined",
        "natural_soil",
        [],
        None,
        None,
    ]


def test_a_name_stays_text(cli, tmp_path):
    name = '<b>#panic("x")</b> *B*'
    (path := tmp_path / "site.json").write_text(
        json.dumps(pond(boring(name, (9, CLAY), (12, SILT)), project={"owner": name}))
    )
    assert "<b>#" not in said(cli, "screen", path, "--format", "html") + said(
        cli, "screen", path, "--format", "markdown"
    )
    assert cli("screen", path, "-o", tmp_path / "report.pdf").status == 0
