"""Measured values whose small change would alter the answer, found by running the rules on each such change."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, cast

import numpy as np

from linerwise.explain.notes import Note
from linerwise.explain.phrases import listed, phrase
from linerwise.explain.wording import as_meant
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Column, Numbers, Value, take
from linerwise.intake.boring import LAYERS, SOIL
from linerwise.intake.ground import IN_THE_SIDES
from linerwise.language.model import CLOSE_CALL, GOAL, THIS
from linerwise.language.plan import Plan, Slot
from linerwise.report.pond_result import Borings, PondResult
from linerwise.report.result import UNDETERMINED, Result
from linerwise.report.standing import Standing, standing_of

# Rows times layers in one evaluation.
MOST_CELLS = 100_000

# For each input that a measurement sets, the rows in which it does.
Reach = Mapping[str, Column]


class Measured(NamedTuple):
    """`reach` is over the borings. `soils` is its reach over the strata, where it is a test of a soil."""

    label: str
    slot: Slot
    value: Numbers
    reach: Reach
    soils: Reach | None = None


def _is_measured(slot: Slot, value: Value | None, or_bound: bool = True) -> Column:
    question = slot.fact.question
    if not (question and question.effort != "desk" and isinstance(value, Numbers)) or slot.fact.is_worked_out:
        return np.False_
    if slot.fact.measure and slot.fact.measure.is_date:
        return np.False_
    has_high, has_low = value.high < slot.fact.high, value.low > slot.fact.low
    return value.present.sure & ~value.awaited & ((has_high | has_low) if or_bound else (has_high & has_low))


def _of_layers(result: Result) -> Iterator[Measured]:
    plan, answers = result.site.plan, result.evaluation.answers
    for name, slot in plan.inputs.items():
        value = cast(Numbers, answers.get(name))
        if name in result.site.answers and _is_measured(slot, value) and not result.site.is_estimate(name):
            yield Measured(slot.label, slot, value, {name: np.array([True])})


def _of_logs(borings: Borings) -> Iterator[Measured]:
    """Thicknesses, depths to rock and water, and what was measured of the site as a whole."""
    cut, rows = borings.cut, np.arange(len(borings.places))
    for name, value in (cut.ground.shared | cut.found).items():
        slot, is_own = cut.plan.slots.get(name), name in cut.found
        for row in np.flatnonzero(np.broadcast_to(_is_measured(slot, value, not is_own), len(rows))) if slot else ():
            assert slot is not None
            place, label = borings.places[row], slot.label
            if slot.subject.startswith(f"{LAYERS}."):
                if (n := int(slot.subject.rpartition(".")[2])) >= cut.described[row]:
                    continue
                label = slot.fact.label.replace(f"{{{THIS}}}", place.label(place.layers[n]))
            elif is_own:
                label = phrase("from_the_floor", label=label, boring=place.name)
            if (is_own or not row) and not cut.ground.site.is_estimate(name):
                yield Measured(label, slot, cast(Numbers, take(value, row)), {name: (rows == row) | (not is_own)})


def _of_strata(borings: Borings) -> Iterator[Measured]:
    """One result changes in every stratum that has it."""
    cut, ground = borings.cut, borings.cut.ground
    order = {stratum: n for n, stratum in enumerate(ground.strata)}
    logged = ((place, bed) for place in borings.places for bed in place.log.beds if not bed.is_rock)
    beds = [(place, bed, order[bed.stratum]) for place, bed in logged if bed.stratum]
    under = [ground.bed_soils[cut.layer(n)] for n in range(cut.counts.max())]
    for name, column in ground.columns.items():
        slot, value = ground.plan.slots[name], cast(Numbers, column)
        if slot.subject != SOIL or not np.any(known := np.broadcast_to(_is_measured(slot, value), ground.size)):
            continue
        low, high = (np.broadcast_to(end, ground.size) for end in value[:2])
        own = [(place, bed) for place, bed, n in beds if known[bed.row] and not ground.known.origin(n, name)]
        alike = defaultdict(list)
        for place, bed in own:
            alike[low[bed.row], high[bed.row]].append(place.label(bed))
        for ends, places in alike.items():
            same = known & (low == ends[0]) & (high == ends[1])
            reach = {f"{LAYERS}.{n}{name.removeprefix(SOIL)}": same[soils] for n, soils in enumerate(under)}
            label = slot.fact.label.replace(f"{{{THIS}}}", listed(places))
            yield Measured(label, slot, Numbers(*ends), reach, {name: same})


def _scaled(plan: Plan, answers: Mapping[str, Value], factors: Mapping[str, Column]) -> dict[str, Value]:
    changed = dict(answers)
    for name, factor in factors.items():
        fact, value = plan.slots[name].fact, cast(Numbers, answers[name])
        low, high = (np.where(factor == 1, end, np.clip(end * factor, fact.low, fact.high)) for end in value[:2])
        changed[name] = value._replace(low=low, high=high)
    return changed


def _run(
    plan: Plan, answers: Mapping[str, Value], trials: Sequence[tuple[Reach, float]], goals: Sequence[str]
) -> Iterator[tuple[Column, Column, Evaluation]]:
    """Evaluations with a row for each trial and each row that it reaches; and for each, those trials and rows."""
    reached = [np.flatnonzero(np.any(list(reach.values()), axis=0)) for reach, _ in trials]
    every_trial, every_row = np.repeat(np.arange(len(trials)), list(map(len, reached))), np.concatenate(reached)
    at_once = MOST_CELLS // dict(plan.shape)[LAYERS]
    for start in range(0, len(every_row), at_once):
        numbers, rows = every_trial[start : start + at_once], every_row[start : start + at_once]
        factors: dict[str, Column] = {}
        for n in set(numbers.tolist()):
            reach, factor = trials[n]
            for name, where in reach.items():
                factors.setdefault(name, np.ones(len(rows)))[(numbers == n) & where[rows]] = factor
        tiled = {name: take(value, rows) for name, value in answers.items()}
        yield numbers, rows, Evaluation(plan, _scaled(plan, tiled, factors), goals)


def _standing(run: Evaluation, rows: int) -> Standing:
    # Rules that would disagree at another site leave its answer open. That is no fault of this one.
    run.conflicts.clear()
    return standing_of(run, rows)


def _above_the_floor(borings: Borings, trials: Sequence[tuple[Measured, float]]) -> Iterator[tuple[int, Standing]]:
    """The trials that change how a stratum is judged as a side or as dug soil, each with the whole cut made again."""
    cut, ground, judged = borings.cut, borings.cut.ground, borings.cut.ground.judged
    goals = [ground.name(IN_THE_SIDES), *map(ground.fit_for, ground.liners), *map(ground.needed_for, ground.liners)]
    soils = {n: (each.soils, factor) for n, (each, factor) in enumerate(trials) if each.soils}
    changed: set[int] = set()
    for numbers, rows, run in _run(ground.plan, judged.answers, list(soils.values()), goals) if soils else ():
        for before, after in ((take(judged.fact(goal), rows), run.fact(goal)) for goal in goals):
            moved = (before.present.maybe != after.present.maybe) | (before.present.maybe & (before[0] != after[0]))
            changed.update(np.array(list(soils))[numbers[np.broadcast_to(moved, len(rows))]].tolist())
    stale = cut.worked_out(judged) if changed else {}
    kept = {name: value for name, value in borings.columns.answers.items() if name not in stale}
    for n in changed:
        of_soils, of_layers = (
            {name: np.where(rows, trials[n][1], 1) for name, rows in reach.items()}
            for reach in (soils[n][0], trials[n][0].reach)
        )
        worked = cut.worked_out(Evaluation(ground.plan, _scaled(ground.plan, judged.answers, of_soils), ()))
        yield (
            n,
            _standing(Evaluation(cut.plan, {**_scaled(cut.plan, kept, of_layers), **worked}, [GOAL]), len(cut.logs)),
        )


def _answers(result: Result, trials: Sequence[tuple[Measured, float]]) -> tuple[Column, Column]:
    """The pond's recommendation and fallback in each trial."""
    pond = result.borings if isinstance(result, PondResult) else None
    run, now = (pond.columns, pond.standing) if pond else (result.evaluation, standing_of(result.evaluation, 1))
    then = Standing(*(np.repeat(np.expand_dims(each, -2), len(trials), axis=-2) for each in now))
    for numbers, rows, tried in _run(run.plan, run.answers, [(each.reach, factor) for each, factor in trials], [GOAL]):
        for whole, part in zip(then, _standing(tried, len(rows)), strict=True):
            whole[..., numbers, rows] = part
    for n, standing in _above_the_floor(pond, trials) if pond else ():
        for whole, part in zip(then, standing, strict=True):
            whole[..., n, :] = part
    return then.pond()


def close_calls(result: Result) -> list[Note]:
    """Where the recommendation stays undetermined, the answer is what can be built today."""
    if isinstance(result, PondResult):
        plan, measured = result.borings.cut.plan, [*_of_strata(result.borings), *_of_logs(result.borings)]
    else:
        plan, measured = result.site.plan, list(_of_layers(result))
    small, read, wording = plan.rules.parameters[CLOSE_CALL], plan.read_for([GOAL]), result.wording
    trials = [(each, 1 + way * small.value) for each in measured if each.slot.name in read for way in (-1, 1)]
    if result.standalone or not trials:
        return []
    names, notes = [*plan.rules.options, None], []
    labels = {name: option.label for name, option in plan.rules.options.items()}
    for (each, factor), recommended, built in zip(trials, *_answers(result, trials), strict=True):
        answer, fallback = names[recommended] or UNDETERMINED, names[built]
        if answer != result.recommendation:
            outcome = phrase("would_recommend", option=labels.get(answer, answer))
        elif answer == UNDETERMINED and fallback != result.fallback:
            outcome = phrase("would_build", option=labels[fallback]) if fallback else phrase("would_build_nothing")
        else:
            continue
        (value,) = wording.together(
            [wording.of_number(as_meant(each.slot.fact, each.value), each.slot.fact.measure, "nearest")]
        )
        way = phrase("higher" if (factor > 1) == (each.value.high > 0) else "lower")
        text = phrase(
            "close_call", label=each.label, value=value, share=wording.parameter(small), way=way, outcome=outcome
        )
        notes.append(Note(CLOSE_CALL, "warning", text, basis=small.basis))
    return notes
