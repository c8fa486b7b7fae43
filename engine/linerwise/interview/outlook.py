"""Which questions of the basic screen can still change the recommendation."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from linerwise.explain.missing import missing_inputs, trace_open
from linerwise.inference.domains import not_yet_asked
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Value
from linerwise.intake.boring import BEDROCK
from linerwise.intake.site import Site
from linerwise.intake.site_model import BORINGS
from linerwise.interview.logged import comes_from_the_logs, slot_behind
from linerwise.interview.questions import is_unasked, may_add_to, typed_at
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.model import GOAL
from linerwise.language.plan import Plan, Slot
from linerwise.report.result import Result, settled
from linerwise.report.screening import screen_site


def _still_to_say(site: Site, plan: Plan) -> dict[str, Value]:
    """Any answer at all, for each question that is not yet asked."""
    screening = (slot for slot in plan.inputs.values() if slot.fact.question and slot.fact.question.stage == "screen")
    # An awaited input is open as it stands.
    closed = (slot for slot in screening if not slot.fact.is_awaited and not slot.shares)
    return {slot.name: not_yet_asked(slot.fact) for slot in closed if is_unasked(site, slot)}


class LayersOutlook:
    def __init__(self, site: Site) -> None:
        self.site = site

    def _foresee(self, plan: Plan) -> Evaluation:
        return Evaluation(plan, _still_to_say(self.site, plan) | self.site.values, [GOAL])

    def _foresee_with(self, counts: Mapping[str, int]) -> Evaluation:
        """With these lists at these lengths."""
        plan = self.site.plan
        return self._foresee(plan_for(plan.rules, shape_of(plan.rules, {**dict(plan.shape), **counts})))

    @cached_property
    def _foreseen(self) -> Evaluation:
        return self._foresee(self.site.plan)

    @cached_property
    def _growing(self) -> dict[str, int]:
        return {name: count + 1 for name, count in self.site.plan.shape if count and may_add_to(self.site, name)}

    def keys(self) -> list[str]:
        """In the order to ask them."""
        inputs = self.site.plan.inputs
        slots = (inputs[name] for name in missing_inputs(self._foreseen) if name in inputs)
        # What lies behind a gate waits for the rest, which may make it needless.
        unasked = sorted((slot for slot in slots if is_unasked(self.site, slot)), key=lambda slot: bool(slot.gate))
        return list(dict.fromkeys(slot.key for slot in unasked))

    def lists_that_may_grow(self) -> Iterator[str]:
        for name, count in self._growing.items():
            longer = self._foresee_with({name: count})
            now, then = self._foreseen.fact(GOAL), longer.fact(GOAL)
            added = f"{name}.{count - 1}."
            if now[0] != then[0] or any(key.startswith(added) for key in trace_open(longer, GOAL).inputs):
                yield name

    def verdicts(self) -> dict[str, str]:
        """Only what no further answer can undo."""
        foreseen = self._foresee_with(self._growing)
        return {name: settled(foreseen, option.verdict) for name, option in self.site.plan.rules.options.items()}


class BoringsOutlook:
    """The logs are taken as whole. What they lack is a test to order, and no question."""

    def __init__(self, site: Site) -> None:
        self.site = site

    @cached_property
    def _foreseen(self) -> Result:
        site, unsaid = self.site, _still_to_say(self.site, self.site.plan).items()
        supposed = {name: value for name, value in unsaid if not comes_from_the_logs(site, name)}
        return screen_site(replace(site, supposed=supposed))

    def keys(self) -> list[str]:
        site, slots = self.site, dict[str, Slot]()
        for key in self._foreseen.missing:
            if (slot := slot_behind(site, key)) and not slot.fact.is_worked_out:
                # The site's bedrock stands for a boring that does not name its own.
                slots[BEDROCK if slot.key == BEDROCK else key] = slot
        unasked = (key for key in slots if not key.startswith(f"{BORINGS}.") and typed_at(site, key) is None)
        return sorted(unasked, key=lambda key: (bool(slots[key].gate), site.plan.place_of(slots[key].name)))

    def lists_that_may_grow(self) -> Iterator[str]:
        return iter(())

    def verdicts(self) -> dict[str, str]:
        return self._foreseen.verdicts
