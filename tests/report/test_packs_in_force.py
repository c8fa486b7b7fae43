"""Reports and results name each pack, what it overrides, and the source of each limit."""

import json
import shutil

import polars as pl
import pytest

import linerwise
from linerwise.report.formats import render
from reporting import Page, pdf_pages
from support import BORINGS, DAIRY, site_with

CITED = "says: Ours., cites: 10D/summary"
THICKER = f"rules:\n- {{id: mine.thick, then: {{jurisdiction.minimum_thickness: 30 in}}, {CITED}}}\n"
LOOSER = "rules:\n- {id: mine.limit, then: {jurisdiction.specific_discharge: 9000 gal/acre/day}, " + CITED + "%s}\n"
THIN = """parameters:
  screen_thickness: {label: x, value: 0.1 ft, measure: length, cites: 10D/summary, overrides: yes}
"""
UNNAMED = f"rules:\n- {{id: r, for: layers, then: {{this.legal_limit: 1 in/day}}, {CITED}}}"
LINED = {"ground.permeable_sides": True, "ground.floodplain": False, "layers.0.thickness": "9 ft"}


def test_a_pack_with_no_description_is_named_everywhere(cli, pack):
    folder = pack(THICKER, "larimer")
    result = linerwise.screen(DAIRY, jurisdiction="us-va", rules=folder)
    assert result.to_dict()["rules"]["packs"] == ["us-va", "larimer"]
    texts = [pdf_pages(result)[0], render(result, "text"), render(result, "text", "full")]
    texts += [Page(render(result, "html", detail)).text for detail in ("brief", "full")]
    assert all("larimer" in text and "Virginia" in text and "overrides" not in text for text in texts)
    for command in (["floor", BORINGS], ["floor", BORINGS, "--format", "json"], ["explain", DAIRY, "bentonite"]):
        assert "larimer" in cli(*command, "--rules", folder).out
    rows = pl.DataFrame({"jurisdiction": ["us-va", "nrcs"], "pond.liquid_depth (ft)": 9})
    table = linerwise.screen_table(rows, assume=site_with(), rules=folder)
    assert table["packs"].to_list() == ["us-va; larimer", "larimer"]


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (LOOSER % ", overrides: co.seepage", "rule co.seepage"),
        (LOOSER % ", replaces: co.open_lot", "rule co.open_lot"),
        (THIN, "parameter screen_thickness (0.1 ft in place of 2 ft)"),
        # It names no rule, and takes the place of one that applies only where no other does.
        (UNNAMED, "rule legal_limit.as_stated"),
    ],
)
def test_page_one_says_what_a_pack_overrides(pack, text, named):
    result = linerwise.screen(site_with(), jurisdiction="us-co", rules=pack(text))
    for page in (pdf_pages(result)[0], " ".join(render(result, "text").split())):
        assert f"The pack “pack” overrides the shipped {named}." in page
    ours = [each for each in result.to_dict()["rules"]["overrides"] if each["pack"] == "pack"]
    assert [[each["kind"], each["name"]] for each in ours] == [named.split()[:2]]


def test_a_lone_override_is_given_in_words(pack):
    result = linerwise.screen(site_with(), jurisdiction="us-co", rules=pack(LOOSER % ", overrides: co.seepage"))
    old = result.site.plan.rules.rules["co.seepage"].says
    assert f"In place of “{old}” it says “" in " ".join(render(result, "text").split())


def test_a_ban_is_no_override(pack):
    ban = pack(f"rules:\n- {{id: r, then: {{bentonite.verdict: unsuitable, relocate.verdict: unsuitable}}, {CITED}}}")
    assert linerwise.screen(site_with(), rules=ban).to_dict()["rules"]["overrides"] == []


@pytest.mark.parametrize(
    ("county", "changes", "fact", "source"),
    [
        (THICKER, {}, "compacted_clay.seepage_limit", "us-co"),
        (THICKER, {}, "compacted_clay.minimum_thickness", "pack"),
        (THICKER, {}, "jurisdiction.maximum_permeability", "us-va"),
        (THICKER.replace("30 in", "3 in"), {"pond.liquid_depth": "18 ft"}, "compacted_clay.minimum_thickness", None),
        (THICKER, {"limits.specific_discharge": "900 gal/acre/day"}, "compacted_clay.seepage_limit", "site"),
        (LOOSER % "", {}, "compacted_clay.seepage_limit", "us-co"),
        (LOOSER % ", overrides: co.seepage", {}, "compacted_clay.seepage_limit", "pack"),
    ],
)
def test_each_limit_has_its_source(pack, county, changes, fact, source):
    site = site_with(LINED | {"layers.0.compacted_permeability": "1e-8 cm/s"} | changes)
    result = linerwise.screen(site, jurisdiction="us-co,us-va", rules=pack(county))
    (entry,) = (each for each in result.to_dict()["governing_limits"] if each["fact"] == fact)
    assert ("site" if entry["key"] == "limits.specific_discharge" else entry["pack"]) == source
    assert f"Set by {entry['source']}." in " ".join(render(result, "text").split())


def test_a_limit_above_the_default_is_warned_of_on_page_one(pack):
    page = pdf_pages(linerwise.screen(site_with(), rules=pack(LOOSER % "")))[0]
    assert "9,000 gal/acre/day is set by a rule pack, and is looser than the guidance's 5,000" in page


@pytest.mark.parametrize("ending", ["json", "pdf"])
def test_a_stacked_result_verifies_with_the_pack_under_another_name(cli, pack, tmp_path, ending):
    folder, stored = pack(THIN + THICKER, "larimer"), tmp_path / f"result.{ending}"
    cli("screen", BORINGS, "--jurisdiction", "us-va,us-co", "--rules", folder, "-o", stored)
    ran = cli("verify", stored, "--rules", shutil.move(folder, tmp_path / "copy"))
    assert ran.status == 0 and "overrides the shipped parameter screen_thickness" in " ".join(ran.out.split())
    without = cli("verify", stored)
    assert without.status == 1 and "larimer" in without.out
    assert ending == "pdf" or json.loads(stored.read_text())["rules"]["own_pack"] == "larimer"
