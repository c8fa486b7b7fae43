"""An answer taken away, or widened to a range, may leave a verdict or a note open. It never reverses or removes one."""

import random
from copy import deepcopy

import pytest

from linerwise.audit.generate import SiteMaker
from linerwise.errors import SiteError
from linerwise.inference.evaluation import Evaluation
from linerwise.intake.site import read_site
from linerwise.intake.site_data import path_of, set_at
from linerwise.language.loader import jurisdictions, load_rules
from linerwise.report.result import Result
from linerwise.units.printing import format_quantity
from linerwise.units.reading import Reading

HEADINGS = ("blocker", "condition", "consideration", "warning")


def result_of(site):
    return Result(site, Evaluation(site.plan, site.values), "us")


def blurred(site, draw, count):
    """The site with one answer less sure, `count` times over."""
    slots = [site.plan.inputs[name] for name in site.answers if name in site.plan.inputs]
    screened = [slot for slot in slots if slot.fact.question.stage != "extra"]
    for slot in [draw.choice(draw.choice([slots, screened])) for _ in range(count)]:
        fact, answer, data = slot.fact, site.answers[slot.name], deepcopy(site.data)
        excepted = fact.question.default or fact.question.default_note or fact.question.left_out == "untested"
        if isinstance(answer, Reading) and (excepted or draw.random() < 0.5):
            spread = max(abs(answer.low), abs(answer.high)) * draw.choice([0.1, 0.9, 5])
            ends = max(answer.low - spread, fact.low), min(answer.high + spread, fact.high)
            set_at(data, path_of(slot.key), format_quantity(*ends, fact.measure, "si", 12))
        elif excepted or fact.type in ("list", "curve") or slot.name.endswith(".available"):
            continue
        else:
            set_at(data, path_of(slot.key), None)
        try:
            yield slot.name, read_site(data, jurisdiction=site.jurisdiction)
        except SiteError:
            continue


@pytest.mark.parametrize("pack", jurisdictions())
def test_less_knowledge_reverses_no_verdict_and_removes_no_note(pack):
    draw, tried, rules = random.Random(6), 0, load_rules(pack)
    for extra in (0, 0.7):
        for site in SiteMaker(rules, 6, extra=extra, most_members=2).sites(25 if pack == "nrcs" else 8, pack):
            known = result_of(site)
            given = {note.fact for note in known.notes(*HEADINGS)} - {""}
            for name, less in blurred(site, draw, 8):
                # Where a soil's symbol and tests disagree, taking one away changes what is known.
                soil = name.rpartition(".")[0]
                if given & {f"note.symbol.against_tests.{soil}", f"note.uscs.never_in_group.{soil}"}:
                    continue
                doubted, where = result_of(less), (name, less.data)
                assert all(doubted.verdicts[o] in (v, "undetermined") for o, v in known.verdicts.items()), where
                if doubted.fallback == known.fallback:
                    kept = {note.fact for note in doubted.notes(*HEADINGS, "not_checked")}
                    # With the fines left out, a sieve curve has nothing to disagree with.
                    silenced = {f"note.gradation.fines_disagree.{soil}"} if name == f"{soil}.fines" else set()
                    assert given - silenced <= kept, where
                tried += 1
    assert tried > 60
