"""The coarsest soil in a pond's sides, for the filter check. rules/design/filter-soils.yaml grades each stratum."""

from typing import cast

import numpy as np

from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Column, Numbers, certain

SIDE_D15, STRATUM_D15 = "ground.side_d15", "stratum.side_d15"


def coarsest_side(judged: Evaluation, stated: Numbers, soils: Column, inside: tuple[Column, Column]) -> Numbers:
    """`soils` are those of each row's beds, and `inside` marks the beds that surely lie in the sides, and that may.

    A `stated` size stands for what the logs leave open, and never for a coarser soil that they show."""
    names = judged.plan.names
    each = cast(Numbers, judged.fact(names.resolve(STRATUM_D15, shipped=True)))
    low, high = (
        np.where(beds, sizes[soils] if sizes.ndim else sizes, 0).max(axis=1)
        for beds, sizes in zip(inside, (np.where(each.present.sure, end, 0) for end in each[:2]), strict=True)
    )
    is_stated, coarsest = stated.present.sure, judged.plan.slots[names.resolve(SIDE_D15, shipped=True)].fact.high
    # Logs that bound nothing say no more than no answer does.
    is_bounded = (low > 0) | ((high > 0) & (high < coarsest))
    return Numbers(
        np.where(is_stated, np.fmax(low, stated.low), low),
        np.where(is_stated, np.fmax(low, stated.high), high),
        certain(is_stated | is_bounded),
    )
