"""What must hold of every site. The generators are seeded."""

import random

import numpy as np
import pytest

import linerwise
from linerwise.audit.generate import SiteMaker
from linerwise.inference.domains import choices_of
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import FALSE, TRUE, Choices, Numbers
from linerwise.intake.site import read_site
from linerwise.language.assembly import assemble
from linerwise.language.model import NOTE
from linerwise.language.source_files import shipped_files
from linerwise.report.result import Result
from linerwise.units.printing import format_quantity
from linerwise.units.reading import Reading
from support import site_with

POINTS = 150


def result_of(site):
    return Result(site, Evaluation(site.plan, site.values), "us")


@pytest.mark.parametrize("system", ["us", "si"])
def test_the_units_of_the_input_never_change_a_verdict(rules, system):
    for site in SiteMaker(rules, 2, blank=0.1, ranged=0.1).sites(80):
        retyped = {
            name: format_quantity(answer.low, answer.high, site.plan.slots[name].fact.measure, system, 12)
            for name, answer in site.answers.items()
            if isinstance(answer, Reading)
        }
        first, second = result_of(site), result_of(read_site(site.data, retyped))
        assert (first.verdicts, first.missing) == (second.verdicts, second.missing)


def points_inside(site, draw):
    """Columns of exact values, ends included, within each range and unknown of a site."""
    whole, columns = Evaluation(site.plan, site.values, ()), {}
    for name, slot in site.plan.inputs.items():
        value = whole.fact(name)
        # A default or another input may stand in for one that is optional. test_missing_answers.py covers those.
        if name not in site.answers and slot.fact.optional:
            continue
        if value.present is TRUE and isinstance(value, Choices):
            bits = [1 << list(slot.fact.choices).index(choice) for choice in choices_of(slot.fact, value.bits)]
            columns[name] = Choices(draw.choice(bits, POINTS).astype(value.bits.dtype))
        elif value.present is TRUE and isinstance(value, Numbers):
            share = np.clip(draw.uniform(-0.2, 1.2, POINTS), 0, 1) ** draw.choice([1, 3, 9], POINTS)
            points = np.minimum(value.low + share * (value.high - value.low), value.high)
            columns[name] = Numbers(points, points)
    return site.values | columns


@pytest.mark.parametrize("extra", [0, 0.8])
def test_a_result_on_ranges_and_unknowns_covers_every_point_inside(rules, extra):
    draw = np.random.default_rng(3)
    for site in SiteMaker(rules, 3, blank=0.15, ranged=0.3, extra=extra).sites(100):
        wide, exact = Evaluation(site.plan, site.values), Evaluation(site.plan, points_inside(site, draw))
        assert exact.conflicts == []
        for name in (name for name in site.plan.steps if not name.startswith(NOTE)):
            outer, inner, where = wide.fact(name), exact.fact(name), (name, site.data)
            absent = ~inner.present.maybe
            assert outer.present is not TRUE or not np.any(absent), where
            assert outer.present is not FALSE or np.all(absent), where
            fact = site.plan.slots[name].fact
            # A geomembrane is incomplete while a check is undecided, and exact values may decide that check.
            if isinstance(outer, Choices) and {fact.undecided, "incomplete"}.isdisjoint(choices_of(fact, outer.bits)):
                assert np.all(inner.bits & ~outer.bits == 0), where
            elif isinstance(outer, Numbers) and outer.present is not FALSE:
                # A strain is a ratio less 1, so its rounding is that of 1.
                noise = 1e-15 if fact.measure.style == "percent" else 0
                # A capacity, of 0.1 % or more, divided by such a strain magnifies that rounding.
                share = 1e-7 + (min(abs(outer.high), 1e12) * 1e-12 if name.endswith("strain.safety_factor") else 0)
                assert np.all(absent | (inner.low >= outer.low - abs(outer.low) * 1e-7 - noise)), where
                # An untested soil is still a range. Where a formula has no answer at its corners, nothing is bounded.
                absent = absent | (~inner.present.sure & np.isinf(inner.high) & (inner.low < inner.high))
                assert np.all(absent | (inner.high <= outer.high + abs(outer.high) * share)), where


def test_no_input_outside_missing_can_change_a_settled_recommendation(rules):
    draw, tried = np.random.default_rng(4), 0
    for site in SiteMaker(rules, 4, blank=0.2).sites(150):
        missing = result_of(site).missing
        first, second = points_inside(site, draw), points_inside(site, draw)
        asked = [name for name, slot in site.plan.inputs.items() if slot.key in missing]
        asked += [name for name, slot in site.plan.inputs.items() if slot.gate in asked]
        second |= {name: first[name] for name in asked if name in first}
        one, other = (Evaluation(site.plan, each, ()).fact("recommendation").bits for each in (first, second))
        settled = (np.bitwise_count(one) == 1) & (np.bitwise_count(other) == 1)
        assert np.all(~settled | (one == other)), site.data
        tried += bool(missing)
    assert tried > 30


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"waste": None, "layers.0.clay": None, "borrow": None}, []),
        ({"layers.0.blocky": None, "borrow": None}, ["layers.0.blocky"]),
        ({"layers.0.high_calcium": None}, ["layers.0.high_calcium"]),
        ({"ground.bedrock": "fractured", "ground.depth_to_bedrock": None}, ["ground.depth_to_bedrock"]),
        ({"ground.depth_to_bedrock": None, "layers.0.blocky": None}, ["layers.0.blocky"]),
        ({"ground.permeable_sides": True, "ground.sensitive_aquifer": None, "layers.0.thickness": None}, []),
        # Either the screen or the computation passes at any of these depths, so the depth is idle.
        ({"pond.liquid_depth": "10 to 14 ft", "layers.0.blocky": None}, ["layers.0.blocky"]),
    ],
)
def test_missing_holds_only_what_matters(changes, missing):
    assert linerwise.screen(site_with(changes)).missing == missing


def test_shuffling_the_rules_changes_nothing(rules):
    shuffle = random.Random(5)

    def shuffled(part):
        items = list(part.items() if isinstance(part, dict) else part)
        shuffle.shuffle(items)
        return type(part)(items)

    parts = ("rules", "tables", "notes", "quantities", "facts", "inputs", "parameters", "options", "sections")
    files = [
        file._replace(content=file.content.model_copy(update={p: shuffled(getattr(file.content, p)) for p in parts}))
        for file in shuffled(list(shipped_files()))
    ]
    reordered = assemble(files)
    for site in SiteMaker(rules, 5, blank=0.2, ranged=0.2, extra=0.3).sites(40):
        assert result_of(read_site(site.data, rules=reordered)).to_dict() == result_of(site).to_dict()
