"""Closing in on the value of one input at which A's answer turns. A small change to a formula shows only there."""

from collections.abc import Sequence

import numpy as np

from linerwise.audit.leniency.claims import Claim
from linerwise.audit.leniency.columns import Run
from linerwise.audit.leniency.drawing import Drawing
from linerwise.audit.leniency.sites import Table
from linerwise.inference.values import Choices, Column, Numbers

STEPS = 8
# A sweep starts this many times below and above the site's own value.
_REACHES = (1.5, 5, 100)


def _answers(run: Run, claims: Sequence[Claim], size: int) -> Column:
    """A number for each site, which is the same where all that the claims are about is."""
    random, mixed = np.random.default_rng(0), np.zeros(size)
    for claim in claims:
        value = run.noted(claim.fact) if claim.kind == "drops" else run.value(claim.fact)
        if isinstance(value, Choices) or (isinstance(value, Numbers) and claim.kind == "thinner"):
            mixed += random.random() * np.nan_to_num(value[0] * 1.0, posinf=0)
        elif claim.kind == "drops":
            mixed += random.random() * np.asarray(value)
    return mixed


class Sweep:
    """Each site of `parents` has one of its numbers run through `STEPS` values."""

    def __init__(self, drawing: Drawing, parents: Table, size: int) -> None:
        random, slots = drawing.random, drawing.layout.slots
        self.random, self.rows = random, parents[random.integers(len(parents), size=size // STEPS)]
        is_number = np.array(
            [slot.fact.type == "number" and not getattr(slot.fact.measure, "is_date", 0) for slot in slots]
        )
        values = np.where(np.isnan(self.rows), drawing.usual, self.rows)
        odds = (
            (is_number & (values > 0) & np.isfinite(values)) * np.where(np.isnan(self.rows), 0.5, 1) * drawing.weights
        )
        self.places = np.argmax(odds / random.exponential(size=odds.shape), axis=1)
        usable = odds.any(axis=1)
        self.rows, self.places = self.rows[usable], self.places[usable]
        middle, reach = values[usable][np.arange(len(self.rows)), self.places], random.choice(_REACHES, len(self.rows))
        domains = np.array([(slot.fact.low, slot.fact.high) for slot in slots])[self.places]
        self.low, self.high = np.maximum(middle / reach, domains[:, 0]), np.minimum(middle * reach, domains[:, 1])

    def _grid(self) -> Column:
        return self.low[:, None] * (self.high / self.low)[:, None] ** np.linspace(0, 1, STEPS)

    def table(self) -> Table:
        table = np.repeat(self.rows, STEPS, axis=0)
        table[np.arange(len(table)), np.repeat(self.places, STEPS)] = self._grid().ravel()
        return table

    def close_in(self, run: Run, claims: Sequence[Claim], size: int) -> None:
        """`run` has this sweep's table as the first of its `size` rows."""
        answers = _answers(run, claims, size)[: len(self.rows) * STEPS].reshape(-1, STEPS)
        turns = answers[:, 1:] != answers[:, :-1]
        step, kept, grid = np.argmax(turns * self.random.random(turns.shape), axis=1), turns.any(axis=1), self._grid()
        self.low, self.high = (grid[np.arange(len(grid)), step + end][kept] for end in (0, 1))
        self.rows, self.places = self.rows[kept], self.places[kept]
