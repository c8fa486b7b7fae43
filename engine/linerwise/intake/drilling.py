"""How many borings a pond has, and how far each reaches below its floor."""

import numpy as np

from linerwise.inference.values import Column, Numbers, Value
from linerwise.intake.boring import SAME_DEPTH
from linerwise.intake.ground import Ground


def drilling(ground: Ground, logs: Column, levels: Column, elevations: Column) -> dict[str, Value]:
    """A row for each of `logs`, as `Cut` has them. A hole that is screened apart says nothing of its pond's others."""
    if ground.apart:
        return {}
    bottoms = ground.records.ends - elevations
    found = {
        "borings": np.full(len(logs), float(len(bottoms))),
        "below_floor": np.round(bottoms[logs] - levels, 12),
        "deeper_borings": (bottoms > bottoms[:, None] + SAME_DEPTH).sum(axis=1, dtype=float)[logs],
    }
    slots = ((ground.plan.slots[ground.name(f"drilling.{key}")], each) for key, each in found.items())
    return {slot.name: Numbers(*[np.clip(each, slot.fact.low, slot.fact.high)] * 2) for slot, each in slots}
