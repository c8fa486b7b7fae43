"""durable-rules reaches the NumPy evaluator's conclusions, on its own."""

import json
import sys
import threading

import pytest

import linerwise
from linerwise.audit.cross_check import disagreements
from linerwise.inference import intervals
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import opposite
from linerwise.intake.site import read_site
from linerwise.language.loader import jurisdictions
from support import CLAY, DAIRY, each_example, needs_durable, site_with


@needs_durable
@pytest.mark.parametrize("name", jurisdictions())
def test_both_agree_on_every_case_and_on_generated_sites(cli, name):
    ran = cli(
        "audit", "cross-check", "--jurisdiction", name, "--sites", 40 if name == "nrcs" else 4, "--format", "json"
    )
    (checked,) = json.loads(ran.out)["cross_check"]
    assert checked["differences"] == [] and checked["cases"] > 0 and ran.status == 0


@needs_durable
@each_example
def test_the_whole_result_is_the_same(example):
    assert linerwise.screen(example, engine="durable").to_dict() == linerwise.screen(example).to_dict()


@needs_durable
def test_it_takes_no_conclusion_from_the_numpy_evaluator(monkeypatch):
    from linerwise.inference.durable.evaluation import DurableEvaluation

    site = read_site(DAIRY)
    monkeypatch.setattr(Evaluation, "_outcomes", None)
    monkeypatch.setattr(intervals, "compare", None)
    assert linerwise.Result(site, DurableEvaluation(site.plan, site.values), "us").recommendation == "compacted_clay"


@needs_durable
@pytest.mark.parametrize("engine", ["numpy", "durable"])
def test_a_fault_in_either_back_end_fails_the_cross_check(cli, monkeypatch, engine):
    from linerwise.inference.durable import sets

    if engine == "numpy":
        ordered = intervals._ordered
        monkeypatch.setattr(
            intervals,
            "_ordered",
            lambda sign, *sides: opposite(ordered(sign, *sides)) if sign == ">=" else ordered(sign, *sides),
        )
    else:
        monkeypatch.setattr(sets, "_round_up", lambda there, value, step: value)
    ran = cli("audit", "cross-check", "--jurisdiction", "us-co", "--sites", 0 if engine == "numpy" else 8)
    assert ran.status == 1 and "numpy gives" in ran.out


@needs_durable
def test_its_known_faults_are_worked_round():
    threads = threading.active_count()
    tiny = site_with({"layers.0.permeability": "1e-07 m/s", "layers.0.plasticity_index": "NP"})
    many = site_with({"layers": [CLAY | {"thickness": "1 in"}] * 25})
    for site in (tiny, many, tiny, {}):
        assert list(disagreements(read_site(site))) == []
    assert threading.active_count() <= threads


@needs_durable
def test_an_exception_in_an_action_is_not_swallowed(monkeypatch):
    from linerwise.inference.durable import sets

    expected = linerwise.screen(DAIRY).recommendation
    with monkeypatch.context() as patched:
        patched.setattr(sets, "merged", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            linerwise.screen(DAIRY, engine="durable")
    assert linerwise.screen(DAIRY, engine="durable").recommendation == expected


@pytest.mark.parametrize("command", [("screen", DAIRY, "--engine", "durable"), ("audit", "cross-check")])
def test_without_it_there_is_one_clear_message(cli, monkeypatch, command):
    monkeypatch.setitem(sys.modules, "durable_rules_engine", None)
    ran = cli(*command)
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1) and "[durable]" in ran.err
