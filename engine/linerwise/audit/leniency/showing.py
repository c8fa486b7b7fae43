"""A site file screened under both sides, as `linerwise screen` would, and the changes that make the difference."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from functools import cached_property
from typing import Any

from linerwise.audit.leniency.changes import Change, Sides
from linerwise.audit.leniency.claims import Claim, claims_on
from linerwise.audit.leniency.columns import Runs
from linerwise.audit.leniency.plans import Plans
from linerwise.errors import LinerwiseError
from linerwise.intake.site import read_site
from linerwise.intake.site_data import path_of, set_at
from linerwise.intake.site_model import BORINGS
from linerwise.language.grounding import inputs_of
from linerwise.language.model import RuleSet
from linerwise.report.result import Result
from linerwise.report.screening import screen_site

MOST_SUSPECTS = 8


def _keys(data: Any, above: tuple[str, ...] = ()) -> Iterator[tuple[str, ...]]:
    for key, part in enumerate(data) if isinstance(data, list) else data.items() if isinstance(data, dict) else ():
        yield (*above, str(key))
        yield from _keys(part, (*above, str(key)))


def only_for(data: dict[str, Any], other: RuleSet, rules: RuleSet) -> list[str]:
    """The site's keys that only the `other` rule set reads."""
    own = {slot.key for slot in inputs_of(rules).values()}
    foreign = {slot.key for slot in inputs_of(other).values()} - own
    foreign |= other.sections.keys() - rules.sections.keys()
    return [".".join(key) for key in _keys(data) if ".".join("0" if p.isdigit() else p for p in key) in foreign]


def without_foreign_keys(data: dict[str, Any], rules: RuleSet, other: RuleSet) -> dict[str, Any]:
    data = deepcopy(data)
    for key in only_for(data, other, rules):
        set_at(data, path_of(key), None)
    return data


def _screened(data: dict[str, Any], rules: RuleSet, other: RuleSet) -> Result:
    return screen_site(read_site(without_foreign_keys(data, rules, other), rules=rules, with_borings=True))


class Showing:
    def __init__(self, sides: Sides, data: dict[str, Any]) -> None:
        self.sides, self.data = sides, data
        self.a, self.b = _screened(data, sides.a, sides.b), _screened(data, sides.b, sides.a)
        self.plans = Plans(self.a.evaluation.plan, self.b.evaluation.plan)
        if data.get(BORINGS):
            # The cut may give each side other layers, so that any fact may differ.
            vars(self.plans)["affected"] = {*self.plans.a.slots, *self.plans.b.slots}
        self.runs = Runs(self.a.evaluation, self.b.evaluation, self.plans)

    @classmethod
    def of(cls, sides: Sides, data: dict[str, Any]) -> "Showing | None":
        """None where either side refuses the site."""
        try:
            return cls(sides, data)
        except LinerwiseError:
            return None

    @cached_property
    def claims(self) -> dict[tuple[str, str, str], Claim]:
        """Those that hold here."""
        found = [claim for claim in claims_on(self.plans) if claim.holds(self.runs)]
        if self.data.get(BORINGS):
            # A's cut has already passed over soil that needs a thicker liner, and cannot be asked again.
            found = [c for c in found if c.kind != "allows" or not self.runs.demands_more_than_a_builds(c.option)]
        return {claim.key: claim for claim in found}

    def causes(self, claim: Claim, among: Sequence[Change]) -> list[Change]:
        """The changes without any one of which it does not hold. Where each would do alone, all of them."""
        plans = self.plans
        if self.data.get(BORINGS):
            suspects = list(among)
        else:
            behind = plans.behind(claim.hangs_on) & plans.changed
            differing = [name for name, differs in self.runs.differing(behind).items() if differs]
            # A fact that only one side has acts through one that both have.
            shared = [name for name in differing if name in plans.a.slots and name in plans.b.slots]
            own = [claim.fact] if claim.kind == "drops" and claim.fact not in plans.b.slots else []
            suspects = plans.touching(own or shared, among) or plans.touching(behind, among) or list(among)
            suspects = [each for each in suspects if self._acts(each, own or shared)] or suspects
        if 1 < len(suspects) <= MOST_SUSPECTS:
            undone = ((each, Showing.of(self.sides.undone([each]), self.data)) for each in suspects)
            return [each for each, showing in undone if showing and claim.key not in showing.claims] or suspects
        return suspects

    def _acts(self, change: Change, names: Sequence[str]) -> bool:
        """A rule whose condition fails on both sides decides nothing."""
        sides = (self.sides.a, self.sides.b)
        if change.kind != "rule" or any(
            r.replaces and r.is_named([change.name]) for s in sides for r in s.rules.values()
        ):
            return True
        for run in (self.a.evaluation, self.b.evaluation):
            branches = (branch for name in names if name in run.plan.steps for branch in run.plan.steps[name].branches)
            for branch in branches:
                if branch.rule.is_named([change.name]) and run.holds(branch.condition).maybe:
                    return True
        return False
