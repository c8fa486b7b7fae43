"""Sixty threshold rules, written for Linerwise, CLIPS, ZEN and plain NumPy, which must all agree.

Twelve outcomes have five rules each. A rule gives a grade when one input lies in a band and another
reaches a floor; with no rule, the grade is 0. Each engine starts from data in its own form, already
in memory, and ends with the grades in Python.
"""

import json
import statistics
import tempfile
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import clips
import numpy as np
import zen
from measuring import finish, once, seconds, show

from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Numbers
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.loader import load_rules

INPUTS, OUTCOMES, GRADES = 8, 12, 5
COLUMN_SITES, SINGLE_SITES = 65_536, 3_000


class Rule(NamedTuple):
    outcome: int
    grade: int
    banded: int
    low: int
    high: int
    floored: int
    floor: int


random = np.random.default_rng(3)
RULES = [
    Rule(
        outcome,
        grade,
        outcome % INPUTS,
        20 * grade - 20,
        20 * grade,
        (outcome + 3) % INPUTS,
        int(random.integers(5, 60)),
    )
    for outcome in range(OUTCOMES)
    for grade in range(1, GRADES + 1)
]
BY_OUTCOME = [list(rules) for _, rules in groupby(RULES, key=lambda rule: rule.outcome)]
COLUMNS = random.uniform(0, 100, (INPUTS, COLUMN_SITES)).round(1)
RECORDS = [{f"x{n}": value for n, value in enumerate(site)} for site in COLUMNS.T[:SINGLE_SITES].tolist()]


def by_hand(columns=COLUMNS):
    def run():
        grades = []
        for rules in BY_OUTCOME:
            grade = np.zeros(columns.shape[1], dtype=np.uint8)
            for r in rules:
                holds = (columns[r.banded] >= r.low) & (columns[r.banded] < r.high) & (columns[r.floored] >= r.floor)
                grade += holds * np.uint8(r.grade)
            grades.append(grade)
        return grades

    return run


def in_linerwise(columns=COLUMNS):
    cited = {"cites": "10D/summary", "basis": "assumed", "says": "A benchmark rule."}
    asked = {"measure": "number", "domain": "0 to 100", "question": "?", "help": "-", "how": "-", "example": "1"}
    pack = {
        "format": 1,
        "topic": "soil",
        "sections": {"neutral": {"title": "Neutral", "order": 999}},
        "inputs": {f"neutral.x{n}": {"label": f"x{n}", "cites": "10D/summary", **asked} for n in range(INPUTS)},
        "facts": {
            f"y{n}": {"label": f"y{n}", "choices": [f"g{g}" for g in range(GRADES + 1)]} for n in range(OUTCOMES)
        },
        "rules": [
            {
                "id": f"r{r.outcome}_{r.grade}",
                "when": [
                    f"neutral.x{r.banded} >= {r.low}",
                    f"neutral.x{r.banded} < {r.high}",
                    f"neutral.x{r.floored} >= {r.floor}",
                ],
                "then": {f"y{r.outcome}": f"g{r.grade}"},
                **cited,
            }
            for r in RULES
        ]
        + [{"id": f"r{n}_0", "otherwise": "yes", "then": {f"y{n}": "g0"}, **cited} for n in range(OUTCOMES)],
    }
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "neutral.yaml").write_text(json.dumps(pack))
        rules = load_rules("nrcs", folder)
    plan, goals = plan_for(rules, shape_of(rules, {})), [f"y{n}" for n in range(OUTCOMES)]
    answers = {f"neutral.x{n}": Numbers(column, column) for n, column in enumerate(columns)}

    def run():
        evaluation = Evaluation(plan, answers, goals)
        return [np.bitwise_count(evaluation.fact(goal).bits - np.uint8(1)) for goal in goals]

    return run


def in_clips():
    environment = clips.Environment()
    environment.build(f"(deftemplate site {' '.join(f'(slot x{n} (type FLOAT))' for n in range(INPUTS))})")
    names = " ".join(f"?*y{n}*" for n in range(OUTCOMES))
    environment.build(f"(defglobal {names.replace('* ', '* = 0 ')} = 0)")
    environment.build(f"(deffunction grades () (run) (bind ?all (create$ {names})) (reset) ?all)")
    for r in RULES:
        band, floor = f"?a&:(>= ?a {r.low})&:(< ?a {r.high})", f"?b&:(>= ?b {r.floor})"
        pattern = f"(site (x{r.banded} {band}) (x{r.floored} {floor}))"
        environment.build(f"(defrule r{r.outcome}_{r.grade} {pattern} => (bind ?*y{r.outcome}* {r.grade}))")
    slots = " ".join(f"(x{n} ?x{n})" for n in range(INPUTS))
    environment.build(
        f"(deffunction screen ({' '.join(f'?x{n}' for n in range(INPUTS))}) (assert (site {slots})) (grades))"
    )

    def run():
        return list(zip(*(environment.call("screen", *record.values()) for record in RECORDS), strict=True))

    return run


def in_zen():
    nodes = [{"id": "in", "name": "in", "type": "inputNode"}, {"id": "out", "name": "out", "type": "outputNode"}]
    edges = []
    for n, rules in enumerate(BY_OUTCOME):
        rows = [
            {"_id": f"{r.grade}", "a": f"[{r.low}..{r.high})", "b": f">= {r.floor}", "y": f"{r.grade}"} for r in rules
        ]
        table = {
            "hitPolicy": "first",
            "inputs": [
                {"id": "a", "name": "a", "field": f"x{rules[0].banded}"},
                {"id": "b", "name": "b", "field": f"x{rules[0].floored}"},
            ],
            "outputs": [{"id": "y", "name": "y", "field": f"y{n}"}],
            "rules": [*rows, {"_id": "0", "a": "", "b": "", "y": "0"}],
        }
        nodes.append({"id": f"t{n}", "name": f"t{n}", "type": "decisionTableNode", "content": table})
        edges += [
            {"id": f"i{n}", "sourceId": "in", "targetId": f"t{n}"},
            {"id": f"o{n}", "sourceId": f"t{n}", "targetId": "out"},
        ]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))

    def run():
        results = [decision.evaluate(record)["result"] for record in RECORDS]
        return [[result[f"y{n}"] for result in results] for n in range(OUTCOMES)]

    return run


if __name__ == "__main__":
    engines = {"NumPy by hand": by_hand(), "Linerwise": in_linerwise(), "CLIPS": in_clips(), "ZEN": in_zen()}
    expected, speed = np.array(engines["NumPy by hand"]()), {}
    for name, run in engines.items():
        grades = np.array(run())
        sites = grades.shape[1]
        assert (grades == expected[:, :sites]).all(), f"{name} gives other answers"
        speed[name] = sites / (seconds(run, 51) if sites == COLUMN_SITES else min(once(run) for _ in range(3)))
        show(name, speed[name], "sites/s")
    for peer in ("CLIPS", "ZEN"):
        show(f"Linerwise against {peer}", speed["Linerwise"] / speed[peer], "times", at_least=100)
    for columns in (COLUMNS, np.tile(COLUMNS, 10)):
        theirs, ours = by_hand(columns), in_linerwise(columns)
        ratio = statistics.median(once(ours) / once(theirs) for _ in range(101))
        show(f"Linerwise's time against NumPy's, {columns.shape[1]:,} sites", ratio, "times", at_most=2)
    finish()
