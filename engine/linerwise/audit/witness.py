"""From a z3 model to a site file that shows a fault when it is run through the real engine."""

from collections.abc import Callable, Collection
from fractions import Fraction
from typing import Any

import numpy as np
import z3

from linerwise.audit.smt import TRUE, Model
from linerwise.errors import SiteError
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Column, Numbers, conjoin
from linerwise.intake.site import Site, read_site
from linerwise.intake.site_data import get_at, path_of, set_at
from linerwise.language.answers import read_answer
from linerwise.language.model import NO, YES, Fact
from linerwise.units.printing import format_quantity
from linerwise.units.reading import Reading

TRIALS = 4000
Shows = Callable[[Evaluation], Column]


def _typed(fact: Fact, number: float, figures: int = 12) -> str:
    assert fact.measure is not None
    return format_quantity(number, number, fact.measure, "us", figures)


def site_of(model: Model, found: Any, needed: Collection[str], jurisdiction: str) -> dict[str, Any]:
    plan, data = model.plan, dict[str, Any](jurisdiction=jurisdiction)
    for name, count in plan.shape:
        if any(key.startswith(f"{name}.") for key in needed):
            set_at(data, path_of(name), [{} for _ in range(count)])

    def holds(formula: Any) -> bool:
        return formula is TRUE or z3.is_true(found.eval(formula, model_completion=True))

    for name, slot in plan.inputs.items():
        fact, term, path = slot.fact, model.facts[name], path_of(slot.key)
        if name not in needed or not holds(term.given) or (slot.gate and not holds(model.is_yes(slot.gate))):
            continue
        value = found.eval(term.value, model_completion=True)
        if fact.member_of:
            chosen = [name.rpartition(".")[2]] if holds(model.is_yes(name)) else []
            set_at(data, path, [*(get_at(data, path) or []), *chosen] or None)
        elif slot.is_gate:
            set_at(data, path, (get_at(data, path) or {}) if holds(model.is_yes(name)) else NO)
        elif fact.choices:
            set_at(data, path, list(fact.choices)[value.as_long()])
        elif fact.type == "number":
            set_at(data, path, _typed(fact, float(Fraction(value.as_string()))))
        elif fact.question:
            set_at(data, path, fact.question.example)
    return data


def confirm(model: Model, data: dict[str, Any], shows: Shows) -> Site | None:
    """The site, or one near it, if the engine shows the fault there."""

    def attempt(settings: dict[str, str]) -> Site | None:
        try:
            site = read_site(data, settings, rules=model.plan.rules, refuse_contradictions=False)
        except SiteError:
            return None
        for name, count in model.plan.shape:
            if dict(site.plan.shape)[name] != count:
                site = read_site(site.data, {name: [{}] * count}, rules=model.plan.rules, refuse_contradictions=False)
        return site

    def is_shown(site: Site | None, varied: dict[str, Numbers] | None = None) -> Column:
        if site is None:
            return np.False_
        run = Evaluation(model.plan, {**site.values, **(varied or {})}, ())
        shown = shows(run)
        for refusal in model.plan.refusals:
            shown = conjoin(shown, ~run.holds(refusal.branches[0].condition).sure)
        return shown

    site = attempt({})
    if site and not is_shown(site):
        # z3 did not know the calculators, so try other numbers around its site.
        varied = _variations(site)
        rows = np.flatnonzero(np.broadcast_to(is_shown(site, varied), TRIALS))
        slots = model.plan.slots
        site = (
            attempt({name: _typed(slots[name].fact, value.low[rows[0]]) for name, value in varied.items()})
            if len(rows)
            else None
        )
    if site is None or not is_shown(site):
        return None
    return _simplified(
        site, lambda settings: (tidier := attempt(settings)) is not None and bool(is_shown(tidier)), attempt
    )


def _variations(site: Site) -> dict[str, Numbers]:
    draw, varied = np.random.default_rng(0), {}
    for name, answer in site.answers.items():
        fact = site.plan.slots[name].fact
        if isinstance(answer, Reading):
            usual = read_answer(fact, fact.question.example) if fact.question and fact.question.example else answer
            assert isinstance(usual, Reading)
            near = np.clip(usual.low * 10 ** draw.normal(0, 0.6, TRIALS), fact.low, fact.high)
            points = np.where(draw.random(TRIALS) < np.linspace(0.1, 0.9, TRIALS), near, answer.low)
            varied[name] = Numbers(points, points)
    return varied


def _simplified(
    site: Site, still_shown: Callable[[dict[str, str]], bool], attempt: Callable[[dict[str, str]], Site | None]
) -> Site | None:
    """Leave out what is not needed, and put usual or round values in place of the solver's extremes."""
    slots = [
        slot for slot in map(site.plan.slots.__getitem__, site.answers) if not (slot.is_gate or slot.fact.member_of)
    ]
    settings = {slot.key: get_at(site.data, path_of(slot.key)) for slot in slots}
    # Extras go first, so that a measurement is kept and not the symbol that only bounds it.
    for slot in sorted(slots, key=lambda slot: bool(slot.fact.question and slot.fact.question.stage == "screen")):
        fact, answer, name = slot.fact, site.answers[slot.name], slot.key
        plainer = ["", fact.question.example if fact.question else YES]
        plainer += [_typed(fact, answer.low, figures) for figures in (2, 4)] if isinstance(answer, Reading) else []
        settings[name] = next((text for text in plainer if still_shown(settings | {name: text})), settings[name])
    return attempt(settings)
