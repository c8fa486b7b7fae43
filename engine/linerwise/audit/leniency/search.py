"""A search on the real engine. It keeps and varies the sites where the two sides differ in the rarest facts."""

import itertools
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from linerwise.audit.leniency.claims import Claim, claims_on, facts_read
from linerwise.audit.leniency.columns import Runs
from linerwise.audit.leniency.drawing import Drawing
from linerwise.audit.leniency.plans import Plans
from linerwise.audit.leniency.sites import Layout, Table
from linerwise.audit.leniency.sweeping import Sweep
from linerwise.inference.values import Column
from linerwise.language.model import GOAL
from linerwise.language.plan import Slot

SITES_A_ROUND, PARENTS = 4000, 150
_ROUNDS_A_SWEEP = 3


class Hit(NamedTuple):
    """`acting` are the changed facts that differ at the site, on the way to what the claim is about."""

    claim: Claim
    row: Column
    plainness: int
    acting: frozenset[str]


class Search:
    def __init__(self, plans: Plans) -> None:
        self.plans, self.claims = plans, claims_on(plans)
        self.goals = {GOAL, *facts_read(plans, self.claims)}
        self.tried = 0
        self.onward: Iterator[list[Hit]] | None = None

    @cached_property
    def read(self) -> set[str]:
        return self.plans.behind({name for claim in self.claims for name in claim.hangs_on})

    @cached_property
    def layout(self) -> Layout:
        plans = self.plans
        worked_out = {name: slot for name, slot in plans.inputs.items() if slot.fact.is_worked_out}
        held = self._worked_out_differently(worked_out)
        names = plans.behind(self.goals) - {name for name, slot in worked_out.items() if slot.section in held}
        # A site that gives only a part of what is worked out together is refused.
        together = (step.uses for step in plans.a.refusals if worked_out.keys() >= set(step.uses))
        return Layout(plans, names.union(*(uses for uses in together if names.intersection(uses))))

    def _worked_out_differently(self, worked_out: Mapping[str, Slot]) -> set[str]:
        """The sections that each side would fill differently from one log, so that no one set of values fits both.

        They are left out, unless a change reads them."""
        plans, sections = self.plans, set[str]()
        for slot in worked_out.values():
            source = slot.fact.question.worked_from if slot.fact.question else ""
            if source and plans.b.related(slot, source) in plans.affected:
                sections.add(slot.section)
        return sections - {worked_out[name].section for name in plans.behind(plans.changed) & worked_out.keys()}

    @cached_property
    def drawing(self) -> Drawing:
        return Drawing(self.layout, self.read)

    def rounds(self, seeds: Table, fresh: bool = True) -> Iterator[list[Hit]]:
        """What each round finds, without end."""
        size, draw = SITES_A_ROUND, self.drawing
        table = np.vstack([seeds, draw.fresh(size) if fresh else draw.varied(seeds, size)])
        sweep: Sweep | None = None
        for count in itertools.count():
            runs = self.layout.run(table, self.goals)
            real = np.broadcast_to(runs.real(), len(table))
            differing = {n: rows & real for n, rows in runs.differing(self.read & self.plans.affected).items()}
            self.tried += int(real.sum())
            yield list(self._hits(table, runs, real, differing))
            rarity = sum((rows / rows.sum() for rows in differing.values() if rows.any()), np.zeros(len(table)))
            best = np.argsort(-rarity, kind="stable")[: min(PARENTS, np.count_nonzero(rarity))]
            parents = [each for each in (table[best], seeds) if len(each)] or [draw.fresh(size)]
            children = [draw.varied(parents[0], size * 3 // 4), draw.varied(parents[-1], size // 4)]
            if sweep and count % _ROUNDS_A_SWEEP:
                sweep.close_in(runs.a, self.claims, len(table))
            else:
                sweep = Sweep(draw, parents[0], size)
            table = np.vstack([sweep.table(), table[best], *children])

    def _hits(self, table: Table, runs: Runs, real: Column, differing: dict[str, Column]) -> Iterator[Hit]:
        """For each claim, the plainest site of those where the fewest changes act."""
        plans = self.plans
        for claim in self.claims:
            rows = claim.holds(runs) & real
            if rows.any():
                # With answers missing, A may be in doubt though every answer would satisfy it.
                rows = rows & (runs.a_is_sure(claim) | self.layout.answers_all(table, plans.behind_one(claim.fact)))
            if rows.any():
                changed = sorted(plans.changed & plans.behind(claim.hangs_on) & differing.keys())
                acting = sum((differing[name] * 1 for name in changed), np.zeros(len(table)))
                plainness = np.broadcast_to(runs.plainness(claim), len(table))
                row = int(np.argmax(np.where(rows, plainness - acting / (len(changed) + 1), -np.inf)))
                yield Hit(claim, table[row], plainness[row], frozenset(n for n in changed if differing[n][row]))
