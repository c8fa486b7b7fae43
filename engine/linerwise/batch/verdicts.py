"""The result columns for a group of rows, from one evaluation of their plan."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple, cast

import numpy as np
import polars as pl

from linerwise.batch.answers import Group
from linerwise.batch.labels import first_of, joined
from linerwise.batch.layout import layout
from linerwise.explain.likely import estimated
from linerwise.explain.missing import missing_masks, quick_masks
from linerwise.explain.notes import heading_of, noted, noted_rows, refusals
from linerwise.explain.wording import Wording
from linerwise.inference.domains import bits_of
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Choices, Column, Numbers, anywhere, conjoin, is_given, is_open, take
from linerwise.language.model import GOAL, SUITABLE, RuleSet
from linerwise.language.plan import Branch, Plan
from linerwise.report.result import UNDETERMINED
from linerwise.report.standing import Standing, as_offered, overruled
from linerwise.units.measure import System

SIGNIFICANT_FIGURES = 6
# Working out `missing` tries each open choice, which multiplies the rows some tenfold.
OPEN_ROWS_AT_ONCE = 8_192


class Figure(NamedTuple):
    """`end` is "low" or "high", or empty for a figure that is shown only when it is settled.
    With an `option`, it is shown only where that is suitable."""

    heading: str
    fact: str
    end: str
    is_number: bool
    option: str


def figures_of(plan: Plan, units: System) -> list[Figure]:
    figures = []
    for name, form in layout()["figures"].items():
        measure = plan.slots[plan.names.resolve(name)].fact.measure
        unit = f" ({measure.unit(units)})" if measure and measure.unit(units) else ""
        option = name.partition(".")[0] if form == "design" else ""
        for end in ("low", "high") if form == "range" else ("",):
            figures.append(
                Figure(f"{name}.{end}".rstrip(".") + unit, plan.names.resolve(name), end, bool(measure), option)
            )
    return figures


class Verdicts:
    def __init__(self, group: Group, units: System) -> None:
        self.group, self.units, self.size = group, units, len(group.rows)
        self.rules: RuleSet = group.plan.rules
        self.evaluation = Evaluation(group.plan, group.answers, [GOAL])

    def _is(self, name: str, choice: str) -> Column:
        value = cast(Choices, self.evaluation.fact(name))
        return conjoin(value.bits == bits_of(self.group.plan.slots[name].fact, [choice]), value.present.sure)

    def settled(self, name: str) -> pl.Series:
        choices = self.group.plan.slots[name].fact.choices
        return first_of(((choice, self._is(name, choice)) for choice in choices), self.size)

    def recommendation(self) -> pl.Series:
        return self.settled(GOAL).fill_null(UNDETERMINED)

    def fallback(self) -> pl.Series:
        return first_of(zip(self.rules.options, self._offered.suitable, strict=True), self.size)

    @cached_property
    def _offered(self) -> Standing:
        return as_offered(self.evaluation, self.size)

    @cached_property
    def overruled(self) -> Column:
        return overruled(self.evaluation, self.size)

    def likely(self) -> pl.Series:
        column, rows = self.settled(GOAL), self._open_rows()
        if len(rows):
            given = {name: take(value, rows) for name, value in self.group.likely.items()}
            goal = cast(Choices, estimated(self._evaluation_of(rows, []), [GOAL], given).fact(GOAL))
            fact = self.group.plan.slots[GOAL].fact
            guesses = ((each, conjoin(goal.bits == bits_of(fact, [each]), goal.present.sure)) for each in fact.choices)
            column = column.scatter(rows, first_of(guesses, len(rows)))
        return column

    def _open_rows(self) -> Column:
        return np.flatnonzero(np.broadcast_to(is_open(self.evaluation.fact(GOAL)), self.size))

    def figure(self, figure: Figure) -> pl.Series:
        value, measure = self.evaluation.fact(figure.fact), self.group.plan.slots[figure.fact].fact.measure
        if not isinstance(value, Numbers) or measure is None:
            return self.settled(figure.fact)
        number = (value.high if figure.end == "high" else value.low) / measure.factor(self.units)
        shown = is_given(value).sure & np.isfinite(number) & (bool(figure.end) | ~is_open(value))
        if figure.option:
            shown = shown & self._is(self.rules.options[figure.option].verdict, SUITABLE)
        column = np.broadcast_to(np.where(shown, number, np.nan), self.size)
        return pl.Series(column, nan_to_null=True).round_sig_figs(SIGNIFICANT_FIGURES)

    def _ladder(self) -> Iterator[tuple[str, str, Column, Column]]:
        """Each option and rule, the rows where the rule rules the option out, and those where the
        ladder stops on it. Rules that surely apply come before those that may, and of those, the ones
        that nothing can override."""
        reached: Column = np.True_
        for rung, (name, option) in enumerate(self.rules.options.items()):
            verdict = self.evaluation.fact(option.verdict)
            out = conjoin(~self._is(option.verdict, SUITABLE), ~is_open(verdict))
            goes_on = out
            if self.overruled.any():
                goes_on = np.where(self.overruled, rung < self._offered.fallback, out)
                out = out & goes_on
            outcomes = sorted(self.evaluation.outcomes[option.verdict], key=lambda o: len(o.branch.overriders))
            unexplained = reached
            for branch, rows in (
                *((o.branch, o.active.sure) for o in outcomes),
                *((o.branch, o.active.maybe) for o in outcomes),
            ):
                rows = conjoin(unexplained, rows)
                if anywhere(rows):
                    yield name, branch.rule.id, conjoin(rows, out), conjoin(rows, ~out)
                    unexplained = conjoin(unexplained, ~rows)
            reached = conjoin(reached, goes_on)

    def deciding_rules(self) -> tuple[pl.Series, pl.Series]:
        """The rule on the option where the ladder stops, and the rule against each cheaper one."""
        ladder = list(self._ladder())
        of_packs = (each for each in self.evaluation.outcomes[GOAL] if each.branch.rule.pack)
        overruling = [(each.branch.rule.id, conjoin(each.active.maybe, self.overruled)) for each in of_packs]
        deciding = first_of([*overruling, *((rule, stops) for _, rule, _, stops in ladder)], self.size)
        return deciding, joined(((f"{name}: {rule}", out) for name, rule, out, _ in ladder), self.size)

    def missing(self) -> pl.Series:
        plan = self.group.plan
        rows = self._open_rows()
        column = pl.repeat(None, self.size, dtype=pl.String, eager=True)
        if len(rows) * 3 > self.size:
            masks, rough = quick_masks(self.evaluation, self.size)
            column = joined(((plan.key_of(name), mask & ~rough) for name, mask in masks.items()), self.size)
            rows = np.flatnonzero(rough)
        at_once = max(1, OPEN_ROWS_AT_ONCE // max(1, sum(count for _, count in plan.shape)))
        parts = []
        for start in range(0, len(rows), at_once):
            some = rows[start : start + at_once]
            masks = missing_masks(self._evaluation_of(some, [GOAL]), len(some))
            keys = ((plan.key_of(name), mask) for name, mask in masks.items())
            parts.append(joined(keys, len(some)))
        return column.scatter(rows, pl.concat(parts)) if parts else column

    def _evaluation_of(self, rows: Column, goals: list[str]) -> Evaluation:
        return Evaluation(
            self.group.plan, {name: take(value, rows) for name, value in self.group.answers.items()}, goals
        )

    def wording(self, row: int) -> Wording:
        return Wording(self._evaluation_of(row, []), self.units)

    def notes(self, fallback: pl.Series) -> Iterator[tuple[str, bool, Branch, Column]]:
        """Each note's heading, whether it only may apply, and the rows in whose report it would stand so."""
        built = {name: fallback.eq_missing(name).to_numpy() for name in self.rules.options}
        nothing_built = fallback.is_null().to_numpy()
        for step in self.group.plan.notes:
            branch = step.branches[0]
            if (note := branch.rule.note) is None or note.kind not in ("blocker", "condition", "warning"):
                continue
            own = built[branch.option] | (nothing_built & note.shown_anyway) if branch.option else np.True_
            if not (anywhere(own) or note.shown_anyway):
                continue
            state = noted(self.evaluation, step)
            for may_apply, holding in ((False, state.sure), (True, is_open(state))):
                for passed_over, rows in ((False, own), (True, ~own)) if anywhere(holding) else ():
                    heading = heading_of(note, may_apply, passed_over)
                    # An unanswered setback stands on page one, so a row does not pass it over either.
                    is_listed = heading != "not_checked" or (note.kind == "blocker" and note.brief)
                    if heading and is_listed and anywhere(rows := conjoin(rows, holding)):
                        yield heading, may_apply, branch, rows

    def faults(self) -> pl.Series:
        """Answers that contradict each other, and rules that do. Call it last, so that it sees every conflict."""
        refused = np.zeros(self.size, dtype=bool)
        for step in self.group.plan.refusals:
            refused |= noted_rows(self.evaluation, step)
        column = joined(((str(each.problem()), each.rows) for each in self.evaluation.conflicts), self.size)
        rows = np.flatnonzero(refused)
        texts = [" ".join(f"{key}: {text}" for key, text in refusals(self.wording(int(row)))) for row in rows]
        return column.scatter(rows, pl.Series(texts, dtype=pl.String)) if texts else column
