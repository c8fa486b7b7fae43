"""Packs, overrides, and the faults that loading catches."""

import shutil
import subprocess
import sys

import pytest

import linerwise
from linerwise import RuleError
from linerwise.language.loader import load_rules
from support import ROOT, site_with


def rule(when="pond.liquid_depth > 9 ft", then="natural_soil.verdict: unsuitable", cites="10D/summary", more=""):
    return f"rules:\n  - id: mine\n    says: Mine.\n    when: {when}\n    then: {{{then}}}\n    cites: {cites}\n{more}"


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (rule(when="pond.liquid_dept > 9 ft"), 5, "Did you mean 'pond.liquid_depth'"),
        (rule(when="pond.liquid_depth > 9 cm/s"), 5, "a length does not go with"),
        (rule(when="pond.liquid_depth > 9"), 5, "Check the units"),
        (rule(when="soil.fines > 30"), 5, "bare number"),
        (rule(when="soil.permeability > limit.specific_discharge"), 5, "a permeability is not a seepage rate"),
        (rule(when="soil.group is V"), 5, "'V' is not a choice"),
        (rule(when="soil.group > 2"), 5, "does not go with"),
        (rule(when="soil.fines is high"), 5, "is a number"),
        (rule(when="soil.fines"), 5, "not a condition"),
        (rule(when="soil.fines >"), 5, "ends too soon"),
        (rule(when="layers.each.fines > 3 %"), 5, "many values"),
        (rule(when="any(layers.each.is_sealed is yes)"), 5, "is not a fact"),
        (rule(when="soil.fines is open"), 5, "for notes only"),
        (rule(when="__import__('os').system('true')"), 5, "cannot be read"),
        (rule(when="(" * 400 + "1" + ")" * 400), 5, "past the limit"),
        (rule(when="specific_discharge(head = 1 ft) > 1 cm/s"), 5, "needs '"),
        (rule(then="natural_soil.verdict: unsuitible"), 6, "Did you mean 'unsuitable'"),
        (rule(then="pond.liquid_depth: 3 ft"), 6, "is an input"),
        (rule(then="jurisdiction.minimum_thickness: 3 %"), 6, "Check the units"),
        (rule(cites="10D/sumary"), 7, "Did you mean '10D/summary'"),
        (rule(cites="[]"), 7, "at least 1"),
        (rule(when="recommendation is synthetic"), 3, "in a circle"),
        (rule(more="    overrides: natural_soil.scren"), 3, "Did you mean 'natural_soil.screen'"),
        (rule(more="    for: layer"), 3, "Did you mean 'layers'"),
        (rule(more="    unless: x"), 8, "not a known key"),
        (rule().replace("Mine.", '"{soil.grup}"'), 3, "Did you mean 'soil.group'"),
        (rule().replace("mine", "natural_soil.screen"), 3, "already defined at rules/natural-soil.yaml"),
        (
            "parameters:\n  screen_thickness: {label: x, value: 3 ft, measure: length, cites: 10D/summary}",
            3,
            "overrides: yes",
        ),
        ("facts:\n  idle: {label: x, type: yes_no}", 3, "concluded by no rule"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_a_fault_is_given_with_its_line_and_a_remedy(pack, text, line, message):
    folder = pack(text)
    with pytest.raises(RuleError) as refused:
        load_rules(pack=folder)
    (problem,) = refused.value.problems
    assert (problem.location.file, problem.location.line) == (str(folder / "rules.yaml"), line)
    assert problem.location.source_line == text.splitlines()[line - 2]
    assert message in problem.cause


def test_a_pack_adds_a_rule(pack):
    assert linerwise.screen(site_with(), rules=pack(rule())).recommendation == "compacted_clay"


def test_a_pack_overrides_a_parameter_and_an_edit_is_seen(pack):
    text = "parameters:\n  bentonite_plasticity: {label: x, value: %d, measure: plasticity, "
    text += "cites: 10D/summary, overrides: yes}"
    silt = site_with({"layers.0.plasticity_index": 9})
    assert linerwise.screen(silt, rules=pack(text % 8)).verdicts["bentonite"] == "unsuitable"
    assert linerwise.screen(silt, rules=pack(text % 10)).verdicts["bentonite"] == "suitable"


def test_a_pack_replaces_a_table(pack):
    folder = pack(
        "tables:\n  - {id: mine, says: Mine., replaces: minimum_thickness.compacted_clay, cites: 10D/summary,\n"
        "     given: pond.liquid_depth, gives: compacted_clay.standard_thickness, rows: [[any, 2 ft]]}"
    )
    assert linerwise.screen(site_with(), rules=folder).to_dict()["facts"]["compacted_clay.thickness"]["value"] == 24


def test_two_rules_that_disagree_name_both_places(pack):
    text = rule(then="soil.group: IV")
    with pytest.raises(RuleError, match=r"rules\.yaml:3: mine: .* soil_group\.5 \(rules/soil-groups\.yaml:\d+\)"):
        linerwise.screen(site_with(), rules=pack(text))
    settled = linerwise.screen(site_with(), rules=pack(text + "    overrides: soil_group"))
    assert settled.to_dict()["facts"]["soil.group"] == {"value": "IV"}


def test_a_pack_reads_no_file_outside_itself(pack, tmp_path):
    folder = pack(rule())
    (tmp_path / "outside.yaml").write_text("format: 1")
    (folder / "link.yaml").symlink_to(tmp_path / "outside.yaml")
    with pytest.raises(RuleError, match="reads nothing outside itself"):
        load_rules(pack=folder)


def test_a_yaml_tag_runs_nothing(pack, tmp_path):
    with pytest.raises(RuleError):
        load_rules(pack=pack(f"topic: !!python/object/apply:os.mkdir ['{tmp_path / 'made'}']"))
    assert not (tmp_path / "made").exists()


def test_an_oversized_pack_is_refused(pack):
    with pytest.raises(RuleError, match=r"rules\.yaml: .*limit of 1 MB"):
        load_rules(pack=pack("#" * 1024 * 1024))


def test_editing_one_threshold_changes_the_verdict(tmp_path):
    for part in ("engine", "rules", "knowledge", "templates"):
        shutil.copytree(ROOT / part, tmp_path / part)
    program = f"import linerwise; print(linerwise.screen({site_with({'layers.0.thickness': '2 ft'})!r}).recommendation)"

    def run():
        return subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path / "engine", text=True).strip()

    assert run() == "natural_soil"
    path = tmp_path / "knowledge/parameters/natural-soil.yaml"
    path.write_text(path.read_text().replace("value: 12 ft", "value: 9 ft"))
    assert run() == "undetermined"


@pytest.mark.parametrize("count", [2000, 2001])
def test_the_limit_on_rules_counts_only_the_packs_own(pack, count):
    notes = (
        f"  - {{id: n{n}, kind: advice, says: A., when: pond.liquid_depth > 9 ft, cites: 10D/summary}}\n"
        for n in range(count)
    )
    folder = pack("topic: soil\nnotes:\n" + "".join(notes))
    if count == 2000:
        assert sum(each.own for each in load_rules("us-co", folder).rules.values()) == 2000
    else:
        with pytest.raises(RuleError, match=r"rules\.yaml:2004: n2000: passes the limit of 2,000 rules"):
            load_rules("us-co", folder)
