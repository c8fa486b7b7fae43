"""`audit cross-check`: the same sites on both back ends."""

import contextlib
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from linerwise.audit.generate import SiteMaker
from linerwise.audit.subject import Subject
from linerwise.errors import SiteError
from linerwise.explain.wording import Wording
from linerwise.inference.engines import back_end
from linerwise.inference.values import FALSE, Choices, Numbers, Value
from linerwise.intake.site import Site
from linerwise.intake.site_text import fresh_text
from linerwise.units.measure import TOLERANCE


class Difference(NamedTuple):
    site: str
    facts: list[str]


@dataclass
class CrossChecked:
    name: str
    cases: int = 0
    sites: int = 0
    differences: list[Difference] = field(default_factory=list)


def _same(first: Value, second: Value) -> bool:
    if first.present is not second.present or first.present is FALSE or first.awaited or second.awaited:
        return first.present is second.present and first.awaited == second.awaited
    if isinstance(first, Numbers) and isinstance(second, Numbers):
        return all(
            math.isclose(a, b, rel_tol=TOLERANCE, abs_tol=1e-15 * abs(first.high))
            for a, b in zip(first[:2], second[:2], strict=True)
        )
    return not isinstance(first, Choices) or bool(first.bits == second[0])


def disagreements(site: Site) -> Iterator[str]:
    """Over every fact and note, and the rules behind each."""
    first, second = (back_end(name)(site.plan, site.values) for name in ("numpy", "durable"))
    for name in site.plan.steps:
        if not _same(first.fact(name), second.fact(name)):
            one, other = (Wording(run, site.units).value(name, figures=10) for run in (first, second))
            yield f"{name}: numpy gives {one}, durable gives {other}"
        elif [outcome[:2] for outcome in first.outcomes[name]] != [outcome[:2] for outcome in second.outcomes[name]]:
            yield f"{name}: the back ends apply different rules"
    if {conflict[:3] for conflict in first.conflicts} != {conflict[:3] for conflict in second.conflicts}:
        yield "the back ends find different conflicts"


def generated_sites(subject: Subject, count: int, seed: int) -> Iterator[Site]:
    """Half fully answered; half partly, with ranges; some of each with the further checks."""
    kinds = [{}, {"blank": 0.2, "ranged": 0.2}, {"extra": 0.9}, {"blank": 0.15, "ranged": 0.3, "extra": 0.6}]
    for place, kind in enumerate(kinds):
        maker = SiteMaker(subject.rules, seed * len(kinds) + place, most_members=2, **kind)
        yield from maker.sites(len(range(place, count, len(kinds))), subject.jurisdiction)


def cross_check(subject: Subject, count: int, seed: int) -> CrossChecked:
    back_end("durable")
    from_cases = []
    for case in subject.cases():
        with contextlib.suppress(SiteError):
            from_cases.append(case.site(subject.rules))
    checked = CrossChecked(subject.name, len(from_cases), count)
    for site in (*from_cases, *generated_sites(subject, count, seed)):
        if facts := list(disagreements(site)):
            checked.differences.append(Difference(fresh_text(site.data), facts))
    return checked
