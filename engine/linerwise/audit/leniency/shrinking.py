"""From the site that a search hit on to the plainest and roundest that shows the same as plainly."""

from collections import defaultdict
from contextlib import suppress
from typing import Any

import numpy as np

from linerwise.audit.leniency.search import Hit, Search
from linerwise.audit.leniency.sites import LEFT_OUT, Layout, Table, typed
from linerwise.errors import Unreadable
from linerwise.inference.values import Column
from linerwise.language.answers import read_answer
from linerwise.language.model import NO
from linerwise.language.plan import Slot

_TOWARD_USUAL = (0.5, 0.1)
_FIGURES = (1, 2, 3, 4, 6)


class _Shrinking:
    def __init__(self, search: Search, hit: Hit) -> None:
        self.search, self.layout, self.claim = search, search.layout, hit.claim
        self.row, self.plainness = hit.row, hit.plainness

    def _still_shown(self, table: Table) -> Column:
        runs = self.layout.run(self.layout.tidied(table), self.search.goals)
        shown = self.claim.holds(runs) & (runs.plainness(self.claim) >= self.plainness) & runs.real()
        return np.broadcast_to(shown, len(table))

    def move(self, groups: list[list[int]], plainer: Column) -> None:
        """Tries each group of inputs alone, and then takes as many of the harmless ones together as it can."""
        masks = np.zeros((len(groups), len(self.row)), dtype=bool)
        for mask, group in zip(masks, groups, strict=True):
            mask[group] = True
        masks = masks[(masks & ~np.isclose(self.row, plainer, 0, 0, equal_nan=True)).any(axis=1)]
        if len(masks):
            masks = masks[self._still_shown(np.where(masks, plainer, self.row))]
        while len(masks):
            together = np.where(masks.cumsum(axis=0) > 0, plainer, self.row)
            count = int(np.argmin([*self._still_shown(together), False]))
            self.row, masks = together[count - 1] if count else self.row, masks[count + 1 :]

    def rounded(self, row: Column, figures: int) -> Column:
        row = row.copy()
        for place, slot in enumerate(self.layout.slots):
            if slot.fact.type == "number" and np.isfinite(row[place]):
                with suppress(Unreadable):
                    row[place] = self.layout.cell(slot, read_answer(slot.fact, typed(slot, row[place], figures)))
        return row


def _is_basic(slot: Slot) -> bool:
    return bool(slot.fact.question and slot.fact.question.stage == "screen")


def _plainest(layout: Layout, slot: Slot, usual: float) -> float:
    """A site that answers the basic questions gets a recommendation, and so shows the difference best."""
    if not _is_basic(slot) or not (slot.name in layout.needed or slot.fact.is_awaited):
        return LEFT_OUT
    return list(slot.fact.choices).index(NO) if slot.is_gate else usual


def smallest(search: Search, hit: Hit) -> dict[str, Any]:
    shrinking, slots, usual = _Shrinking(search, hit), search.layout.slots, search.drawing.usual
    parts = defaultdict(list)
    for place, slot in enumerate(slots):
        parts[slot.key.rpartition(".")[0]].append(place)
    # Extras go first, so that a measurement is kept and not the symbol that only bounds it.
    singles = [[place] for place in sorted(range(len(slots)), key=lambda place: _is_basic(slots[place]))]
    plainest = np.array([_plainest(search.layout, *each) for each in zip(slots, usual, strict=True)])
    shrinking.move([*parts.values(), *singles], plainest)
    is_extra = np.isfinite(usual + shrinking.row) & np.isnan(plainest)
    shrinking.move([each for each in singles if is_extra[each[0]]], usual)
    shrinking.move(singles, plainest)
    is_round = np.isclose(shrinking.row, usual, 1e-9, 0)
    is_number = np.array([slot.fact.type == "number" for slot in slots]) & np.isfinite(usual)
    tries = [(share, 2) for share in _TOWARD_USUAL] + [(0, figures) for figures in _FIGURES]
    for share, figures in tries:
        moved = np.where(is_number, shrinking.row + share * (usual - shrinking.row), shrinking.row)
        plainer = shrinking.rounded(np.where(np.isfinite(shrinking.row), moved, shrinking.row), figures)
        shrinking.move([each for each in singles if not is_round[each[0]]], plainer)
        is_round |= shrinking.row == plainer
    counts = [each for each in singles if (measure := slots[each[0]].fact.measure) and not measure.unit("us")]
    shrinking.move(counts, np.round(shrinking.row))
    return search.layout.site(search.layout.tidied(shrinking.row[None])[0])
