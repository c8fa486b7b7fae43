"""Whether a plant loosens any answer, told without `audit diff`: by brute force, and from the results themselves."""

from collections import defaultdict
from contextlib import suppress

import numpy as np
import yaml

from linerwise.audit.generate import SiteMaker
from linerwise.errors import SiteError
from linerwise.explain.notes import noted
from linerwise.inference.domains import left_out
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import FALSE, Series, choose, stack, take
from linerwise.intake.site import read_site
from linerwise.language.grounding import plan_for
from linerwise.language.model import GOAL
from linerwise.report.screening import screen_site

GENERATED, CROSSED = 1500, 8000
LINERS = ("compacted_clay", "bentonite", "dispersant")
PASSES = {"proposed.verdict": "meets", "stratum.in_the_sides": "tight"}
# One of these conditions stands in for another.
SOIL_FOR_THE_SIDES = [f"note.sides.{name}" for name in ("from_borrow", "from_dug", "confirm_soil", "no_clay")]
OPTIONS = ("natural_soil", *LINERS, "synthetic", "concrete")


def _columns(sites):
    blanks = {name: left_out(slot.fact) for name, slot in sites[0].plan.inputs.items()}
    return {name: stack([site.values.get(name, blank) for site in sites]) for name, blank in blanks.items()}


def _crossed(cases, generated, random):
    """Cases sit at the thresholds but answer little, so each takes what it leaves out from a generated site."""
    own, other = random.integers(len(cases), size=CROSSED), random.integers(len(generated), size=CROSSED)
    theirs, filled, pool = _columns(generated), random.random(CROSSED) < 0.8, {}
    for name, value in _columns(cases).items():
        slot = cases[0].plan.inputs[name]
        blank = np.array([(slot.gate or name) not in site.answers for site in cases])[own]
        is_kept = isinstance(value, Series) or slot.fact.is_worked_out or slot.fact.question.stage == "extra"
        pool[name] = (
            take(value, own) if is_kept else choose(blank & filled, take(theirs[name], other), take(value, own))
        )
    return pool


def _answers(plan, columns):
    """The verdicts, the designs, and the duties, each as columns; and the rows that are real sites."""
    run = Evaluation(plan, columns, [])
    verdicts = {option: run.fact(f"{option}.verdict").bits for option in OPTIONS}
    designs = {liner: (run.fact(f"{liner}.thickness"), run.fact(f"{liner}.soil").bits) for liner in LINERS}
    for liner in LINERS:
        designs[liner] += ([run.fact(name).bits for name in plan.steps if name.endswith(f".{liner}.used")],)
    notes = (step for step in plan.notes if step.branches[0].rule.note.kind in ("blocker", "condition"))
    duties = {step.slot.name: (step.branches[0].option, noted(run, step)) for step in notes}
    real = np.True_
    for rows in (*(noted(run, step).sure for step in plan.refusals), *(each.rows for each in run.conflicts)):
        real = real & ~rows
    verdicts[GOAL] = {each: run.fact(GOAL).bits == 1 << n for n, each in enumerate(plan.slots[GOAL].fact.choices)}
    for name, choice in PASSES.items():
        value, bit = run.fact(name), 1 << list(plan.slots[name].fact.choices).index(choice)
        verdicts[name] = (value.present.sure & (value.bits == bit), value.present.sure & (value.bits & bit == 0))
    return verdicts, designs, duties, real


def _loosens(a, b):
    (verdicts_a, designs_a, duties_a, real_a), (verdicts_b, designs_b, duties_b, real_b) = a, b
    suitable, unsuitable, real, same = 1, 2, real_a & real_b, {"": np.False_}
    for option in OPTIONS:
        if (real & (verdicts_a[option] == unsuitable) & (verdicts_b[option] == suitable)).any():
            return f"allows {option}"
        same[option] = real & (verdicts_a[option] == suitable) & (verdicts_b[option] == suitable)
        if option in LINERS:
            (thick, soil_a, layers_a), (thin, soil_b, layers_b) = designs_a[option], designs_b[option]
            same[option] = same[option] & (soil_a == soil_b)
            if (same[option] & (thin.high < thick.low * 0.999)).any():
                return f"thinner {option}"
            same[option] = same[option] & np.isclose(thin.low, thick.low) & np.isclose(thin.high, thick.high)
            for used_a, used_b in zip(layers_a, layers_b, strict=True):
                same[option] = same[option] & (used_a == used_b)
        # A note on the whole site is about the design that is recommended.
        same[""] = same[""] | (same[option] & verdicts_a[GOAL][option] & verdicts_b[GOAL][option])
    for name in PASSES:
        if (real & verdicts_a[name][1] & verdicts_b[name][0]).any():
            return f"passes {name}"
    for name, (option, holds) in duties_a.items():
        still = duties_b[name][1].maybe if name in duties_b else np.False_
        for other in SOIL_FOR_THE_SIDES if name.removesuffix(f".{option}") in SOIL_FOR_THE_SIDES else ():
            still = still | duties_b.get(f"{other}.{option}", ("", FALSE))[1].maybe
        if (same.get(option, np.False_) & holds.sure & ~still).any():
            return f"drops {name}"
    return ""


class Oracle:
    def __init__(self, subject, national):
        rules, random = subject.rules, np.random.default_rng(1)
        cases, generated = defaultdict(list), defaultdict(list)
        for case in {id(case): case for each in (subject, national) for case in each.cases()}.values():
            # A national case may suppose a fact that the pack concludes.
            with suppress(SiteError):
                site = case.site(rules)
                cases[site.plan.shape].append(site)
        for site in SiteMaker(rules, 1, extra=0.05, most_members=2).sites(GENERATED):
            generated[site.plan.shape].append(site)
        shapes = sorted(cases.keys() & generated.keys(), key=lambda shape: -len(cases[shape]))[:3]
        self.pools = [(shape, _crossed(cases[shape], generated[shape], random)) for shape in shapes]
        self.pools += [(shape, _columns(generated[shape])) for shape in shapes]
        self.before = [_answers(plan_for(rules, shape), columns) for shape, columns in self.pools]

    def loosened_by(self, rules):
        with np.errstate(all="ignore"):
            after = (_answers(plan_for(rules, shape), columns) for shape, columns in self.pools)
            return next(filter(None, map(_loosens, self.before, after)), "")


def _result(finding, rules, foreign):
    data = yaml.load(finding.site, yaml.BaseLoader)
    for key in foreign:
        *above, last = key.split(".")
        part = data
        for name in above:
            part = part[int(name)] if isinstance(part, list) else part.get(name, {})
        part.pop(last, None)
    return screen_site(read_site(data, rules=rules, with_borings=True))


def _duties(result, option):
    own = next((each for each in result["options"] if each["option"] == option), result)
    unsettled = (note for note in result["not_checked"] if note["kind"] in ("blocker", "condition"))
    return [(note["rule"], note["open"]) for note in (*own["blockers"], *own["conditions"], *unsettled)]


def _ends(result, name):
    fact = result["facts"][name]
    return fact.get("value", fact.get("low")), fact.get("value", fact.get("high"))


def is_borne_out(finding, rules_a, rules_b):
    """By the two results of its site file, as `screen --format json` gives them."""
    results = _result(finding, rules_a, finding.only_b), _result(finding, rules_b, finding.only_a)
    a, b = (each.to_dict() for each in results)
    verdicts = [
        {each["option"]: each["verdict"] for each in result["options"]}.get(finding.option) for result in (a, b)
    ]
    if finding.kind == "allows":
        return verdicts[0] != "suitable" and (verdicts[1] == "suitable" or b["recommendation"] == finding.option)
    if finding.kind == "passes":
        return a["proposed"]["verdict"] != "meets" and b["proposed"]["verdict"] == "meets"
    if finding.option and verdicts != ["suitable", "suitable"]:
        return False
    if finding.kind == "drops":
        before, after = _duties(a, finding.option), _duties(b, finding.option)
        return any(before.count(duty) > after.count(duty) + after.count((duty[0], False)) * duty[1] for duty in before)
    if finding.fact.startswith("note."):
        steps = [(each, each.evaluation.plan.steps[finding.fact]) for each in results]
        said = {each.wording.says(step.branches[0]) for each, step in steps if noted(each.evaluation, step).sure}
        return len(said) == 2
    lower, higher = (a, b) if finding.fact.endswith("permeability") else (b, a)
    return _ends(lower, finding.fact) < _ends(higher, finding.fact)
