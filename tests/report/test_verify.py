import json

import pytest

import linerwise
from linerwise.report.result import digest
from support import DAIRY, each_example

STRICTER = (
    "parameters:\n  thickest_liner: {label: x, value: 1 ft, measure: thickness, cites: 10D/summary, overrides: yes}"
)


@pytest.fixture
def stored(tmp_path):
    def write(edit=lambda result: None, site=DAIRY):
        result = linerwise.screen(site).to_dict()
        edit(result)
        path = tmp_path / "result.json"
        path.write_text(json.dumps(result))
        return path

    return write


@each_example
def test_a_fresh_result_verifies(cli, stored, example):
    assert cli("verify", stored(site=example)).status == 0


def test_reformatting_is_no_edit(cli, stored):
    assert cli("verify", stored(lambda r: r["facts"]["compacted_clay.thickness"].update(value=18.0))).status == 0


@pytest.mark.parametrize(
    "edit",
    [
        lambda result: result.update(recommendation="natural_soil"),
        lambda result: result["facts"]["compacted_clay.thickness"].update(value=12),
        lambda result: result["inputs"]["pond"].update(liquid_depth="9 ft"),
        lambda result: result["inputs"]["pond"].update(liquid_depth="deep"),
        lambda result: result.update(warnings=[]),
        lambda result: result.pop("digest"),
    ],
)
def test_an_edit_is_called_an_edit(cli, stored, edit):
    ran = cli("verify", stored(edit))
    assert ran.status == 1
    assert "was edited" in ran.out
    assert "rules have changed" not in ran.out


def test_changed_rules_are_not_called_an_edit(cli, stored, pack):
    ran = cli("verify", stored(), "--rules", pack(STRICTER))
    assert ran.status == 1
    assert "rules have changed" in ran.out
    assert "was edited" not in ran.out
    assert '"synthetic"' in ran.out


@pytest.mark.parametrize("content", ["", "[]", "{}", '{"format": 2}', "[" * 100_000], ids=lambda text: text[:14])
def test_what_is_no_result_exits_with_2(cli, tmp_path, content):
    (tmp_path / "r.json").write_text(content)
    ran = cli("verify", tmp_path / "r.json")
    assert (ran.status, ran.out) == (2, "")
    assert "r.json" in ran.err


def as_of_an_earlier_release(**changes):
    def edit(result):
        result.update(changes, version="0.1.0", rules={"fingerprint": "earlier", "packs": []})
        result["options"][0]["reasons"][0]["text"] = "Worded otherwise."
        result["digest"] = digest(result)

    return edit


def test_an_old_result_that_has_changed_is_said_to_be_corrected(cli, stored):
    ran = cli("verify", stored(as_of_an_earlier_release(recommendation="natural_soil", conditions=[])))
    said = " ".join(ran.out.split())
    assert ran.status == 1
    assert "The rules were corrected" in said and "was edited" not in said
    assert 'recommendation stored: "natural_soil" now: "compacted_clay"' in said
    assert "conditions.liner.protect stored: null" in said


def test_an_old_result_that_is_only_worded_otherwise_verifies(cli, stored):
    ran = cli("verify", stored(as_of_an_earlier_release()))
    assert ran.status == 0 and "corrected" not in ran.out


def test_a_result_that_gives_a_key_twice_is_refused(cli, tmp_path):
    text = cli("screen", DAIRY, "--format", "json").out.replace("{", '{"recommendation": "natural_soil",', 1)
    (tmp_path / "result.json").write_text(text, encoding="utf-8")
    ran = cli("verify", tmp_path / "result.json")
    assert ran.status == 2 and "'recommendation' twice" in ran.err
