"""Each audit passes on what is shipped, and finds a fault that is planted."""

import json
import shutil

import jsonschema
import pytest
import yaml
from ruamel.yaml import YAML

import linerwise
from linerwise.language.loader import jurisdictions
from support import EXAMPLES, ROOT, SHARED, needs_shared

CITED = "cites: 10D/summary, says: Planted."
# The search for leniency has its own tests.
BRIEFLY = ("--seconds", "1")


def findings(cli, folder):
    ran = cli("audit", "check", "--rules", folder, "--format", "json", *BRIEFLY)
    assert ran.status == 1, ran.err
    (checked,) = json.loads(ran.out)["check"]
    return {(each["kind"], each["name"]): each for each in checked["outcomes"] if each["status"] == "violated"}


def shown_by(finding, folder):
    return linerwise.screen(yaml.load(finding["site"], yaml.BaseLoader), rules=folder).to_dict()


@pytest.mark.parametrize("name", jurisdictions())
def test_everything_shipped_is_proved(cli, name):
    ran = cli("audit", "check", "--jurisdiction", name, "--format", "json", *BRIEFLY)
    outcomes = json.loads(ran.out)["check"][0]["outcomes"]
    assert ran.status == 0 and {each["status"] for each in outcomes} == {"proved"}
    assert sum(each["kind"] == "invariant" for each in outcomes) >= 6


def test_a_broken_invariant_comes_with_a_site_that_shows_it(cli, pack):
    folder = pack(
        "parameters:\n  group_fines: {label: fines, value: 10 %, measure: percent, cites: 10D/table-2, overrides: yes}"
    )
    result = shown_by(findings(cli, folder)["invariant", "group_i_never_unlined"], folder)
    assert 10 <= result["facts"]["soil.fines"]["value"] < 20 and result["facts"]["soil.plasticity"]["value"] < 5
    assert result["options"][0]["verdict"] != "unsuitable"


def test_a_conflict_comes_with_a_site_that_shows_it(cli, pack):
    folder = pack(f"rules:\n- {{id: mine, when: soil.fines > 90 %, then: {{soil.flocculated: no}}, {CITED}}}")
    (finding,) = (each for (kind, _), each in findings(cli, folder).items() if kind == "conflict")
    with pytest.raises(linerwise.RuleError, match=r"flocculated\.high_calcium"):
        shown_by(finding, folder)


def test_a_gap_a_dead_rule_and_an_unused_number_are_found(cli, pack):
    folder = pack(f"""
facts:
  size: {{label: size, choices: [small, large]}}
parameters:
  spare: {{label: spare, value: 1 ft, measure: length, cites: 10D/summary}}
rules:
- {{id: small, when: pond.liquid_depth < 10 ft, then: {{size: small}}, {CITED}}}
- {{id: large, when: pond.liquid_depth > 12 ft, then: {{size: large}}, {CITED}}}
- {{id: dead, when: [size is large, pond.liquid_depth < 5 ft], then: {{synthetic.verdict: unsuitable}}, {CITED}}}
""")
    found = findings(cli, folder)
    assert ("unused", "spare") in found
    assert 10 <= shown_by(found["gap", "size"], folder)["facts"]["pond.liquid_depth"]["value"] <= 12
    impossible = "when: [soil.group is I, soil.fines > 50 %], then: {synthetic.verdict: unsuitable}"
    never = pack(f"rules:\n- {{id: dead, {impossible}, {CITED}}}", "never")
    assert ("never fires", "dead") in findings(cli, never)


def test_the_cases_exercise_every_shipped_rule_and_condition(cli):
    ran = cli("audit", "test", "--strict")
    assert ran.status == 0, ran.out


def test_a_failing_case_and_an_untried_condition_are_reported(cli, pack):
    folder = pack(
        f"rules:\n- {{id: mine, when: pond.liquid_depth > 250 ft, then: {{synthetic.verdict: unsuitable}}, {CITED}}}"
    )
    assert "rule not exercised: mine" in cli("audit", "test", "--rules", folder).out
    (folder / "cases").mkdir()
    case = "{name: Wrong, set: {pond.liquid_depth: 260 ft}, expect: {synthetic.verdict: suitable}}"
    (folder / "cases" / "mine.yaml").write_text(f"format: 1\ncases:\n- {case}")
    ran = cli("audit", "test", "--rules", folder)
    assert ran.status == 1 and "FAILED: Wrong" in ran.out and "condition not exercised" in ran.out


def test_a_diff_marks_where_b_is_more_lenient(cli):
    def sites(a, b):
        return {
            each["name"]: each["more_lenient"]
            for each in json.loads(cli("audit", "diff", a, b, "--format", "json", *BRIEFLY).out)["diff"]["sites"]
        }

    # The UK asks for 1 m of clay at 1e-9 m/s, which the untested deep clay cannot show.
    stricter, looser = sites("nrcs", "uk"), sites("uk", "nrcs")
    deep = next(name for name in stricter if "deep" in name.lower())
    assert looser[deep] and not stricter[deep] and sites("uk", "uk") == {}


@needs_shared
def test_the_sources_bear_out_the_rules_and_a_wrong_number_or_lost_source_is_found(cli, pack, tmp_path):
    ran = cli("audit", "sources", SHARED / "guidance")
    assert ran.status == 0 and "not checked" not in ran.out
    folder = pack(
        "parameters:\n  group_fines: {label: x, value: 23.7 %, measure: percent, cites: 10D/table-2, overrides: yes}"
    )
    ran = cli("audit", "sources", SHARED / "guidance", "--rules", folder)
    assert ran.status == 1 and "FINDING: group_fines" in ran.out
    shutil.copytree(SHARED / "guidance", tmp_path / "texts", ignore=shutil.ignore_patterns("*10d*"))
    assert cli("audit", "sources", tmp_path / "texts").status == 1


def test_every_section_of_every_source_has_a_rule_or_a_reason(rules):
    citing = [*rules.rules.values(), *rules.parameters.values(), *rules.calculators.values(), *rules.options.values()]
    citing += [fact.question for fact in rules.facts if fact.question]
    cited = {key for each in citing for key in each.cites}
    parts = {f"{name}/{key}": part for name, source in rules.sources.items() for key, part in source.sections.items()}
    assert len(rules.sources) == 6
    assert [key for key, part in parts.items() if key not in cited and not part.no_rule] == []


def test_the_schemas_accept_what_is_shipped_and_refuse_a_misspelt_key(cli):
    files = [*(ROOT / "rules").rglob("*.yaml"), *(ROOT / "knowledge").rglob("*.yaml")]
    kinds = {
        "site": EXAMPLES,
        "cases": [f for f in files if "cases" in f.parts],
        "rules": [f for f in files if not {"cases", "releases", "headings", "audit"} & set(f.parts)],
    }
    for kind, paths in kinds.items():
        validator = jsonschema.Draft202012Validator(json.loads(cli("schema", kind).out))
        for path in paths:
            # As an editor reads it: YAML 1.2, in which only true and false are booleans.
            content = YAML(typ="safe", pure=True).load(path)
            assert [
                error.message[:200] for error in validator.iter_errors(json.loads(json.dumps(content, default=str)))
            ] == [], path
        assert not validator.is_valid({"format": 1, "cases": [], "pnod": {}})


def test_a_gap_in_a_table_is_found_though_its_fact_is_optional(cli, pack):
    table = "{id: t, given: pond.liquid_depth, gives: jurisdiction.minimum_thickness, rows: [[under 10 ft, 24 in], %s]"
    folder = pack(f"tables:\n- {table % '[over 10 ft, 36 in]'}, {CITED}}}")
    result = shown_by(findings(cli, folder)["gap", "jurisdiction.minimum_thickness"], folder)
    assert result["facts"]["pond.liquid_depth"]["value"] == pytest.approx(10)
    whole = pack(f"tables:\n- {table % '[at least 10 ft, 36 in]'}, {CITED}}}", "whole")
    assert cli("audit", "check", "--rules", whole, *BRIEFLY).status == 0
    blank = pack(f"tables:\n- {table % '[at least 10 ft, -]'}, {CITED}}}".replace(" -]", ' "-"]'), "blank")
    assert cli("audit", "check", "--rules", blank, *BRIEFLY).status == 0


def test_a_conflict_with_a_shipped_pack_points_at_the_users_rule(cli, pack):
    folder = pack(f"rules:\n- {{id: mine, for: layers, then: {{this.uk_barrier: 99 m}}, {CITED}}}")
    assert "overrides: uk.layer" in cli("screen", EXAMPLES[0], "--rules", folder, "--jurisdiction", "uk").err


@pytest.mark.parametrize(("padding", "status"), [(0, 0), (1, 2)])
def test_a_source_is_read_to_its_end_or_refused(cli, pack, tmp_path, monkeypatch, padding, status):
    text = "Preamble\n" + "words\n" * 50 + "Section 1\nAt least 2 feet.\n"
    monkeypatch.setattr("linerwise.audit.sources.MOST_SOURCE_BYTES", len(text))
    (tmp_path / "law.txt").write_bytes(text.encode() + b"\n" * padding)
    source = "sources: {Law: {title: Law, short: Law, copy: undated, file: law.txt, sections: {one: Section 1}}}"
    folder = pack(source + "\nparameters: {least: {label: x, value: 2 ft, measure: thickness, cites: Law/one}}")
    ran = cli("audit", "sources", tmp_path, "--rules", folder)
    assert ran.status == status and ("law.txt: is larger than the limit" in ran.err) == bool(padding)
