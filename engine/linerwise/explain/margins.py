"""How far each numeric check stands from going the other way."""

import math
from dataclasses import dataclass

from linerwise.explain.grounds import Grounds
from linerwise.explain.wording import Wording
from linerwise.inference.values import FALSE, OPEN
from linerwise.language.expressions import Compare, facts_in
from linerwise.language.model import CLOSE_CALL
from linerwise.units.measure import TOLERANCE


@dataclass(frozen=True)
class Margin:
    """`share` is the gap between the nearest ends, as a share of the right-hand side. A small one is `close`."""

    text: str
    share: float
    close: bool
    rule: str
    citations: tuple[str, ...]


def margins(wording: Wording, grounds: Grounds) -> list[Margin]:
    evaluation = wording.evaluation
    found: dict[str, Margin] = {}
    made: set[object] = set()
    close = evaluation.plan.rules.parameters[CLOSE_CALL].value
    for test, branch in grounds.tests.items():
        if not isinstance(test, Compare) or evaluation.holds(test) is OPEN or not facts_in(test):
            continue
        # A value that is only bounded by other facts was not measured, and is close to nothing.
        if not evaluation.narrowed.keys().isdisjoint(facts_in(test)):
            continue
        # A share of a date means nothing.
        if wording.is_of_dates(test):
            continue
        left, right = evaluation.number(test.left), evaluation.number(test.right)
        if left.present is FALSE or right.present is FALSE:
            continue
        value, threshold = (left.high, right.low) if left.high <= right.low else (left.low, right.high)
        if threshold != 0 and math.isfinite(share := abs(float(value - threshold) / float(threshold))):
            share = 0.0 if share <= TOLERANCE else share
            citations = tuple(wording.citations(branch.rule.cites))
            text = wording.test(test)
            # Copies of one written rule may make the same comparison.
            comparison = (branch.rule.location, branch.subject, float(value), float(threshold))
            if comparison not in made:
                made.add(comparison)
                found.setdefault(text, Margin(text, share, share < close, branch.rule.id, citations))
    return list(found.values())
