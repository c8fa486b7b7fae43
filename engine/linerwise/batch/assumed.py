"""The site that fills what a table lacks."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from linerwise.errors import Problem, SiteError
from linerwise.inference.values import Value
from linerwise.intake.boring import SOIL, Answers
from linerwise.intake.site import Pack, Site, SiteSource, read_site
from linerwise.intake.site_data import get_at, path_of
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.model import Fact
from linerwise.language.plan import Plan, Slot
from linerwise.units.currency import DOLLARS

ONLY_DOLLARS = "A batch takes prices in dollars only. Leave them out, or screen this site from a file of its own."


@dataclass(frozen=True)
class Assumed:
    """Ground records (`from_records`) alone say what members a list has and what was measured on them.
    There, the first member's choices stand for every member, and its numbers for none."""

    site: Site
    from_records: bool = False

    @classmethod
    def read(cls, source: SiteSource | None, jurisdiction: str | None, pack: Pack) -> "Assumed":
        site = read_site({} if source is None else source, jurisdiction=jurisdiction, pack=pack)
        if site.currency != DOLLARS:
            raise SiteError(Problem(ONLY_DOLLARS, "prices", site.locate(("prices",))))
        return cls(site)

    @cached_property
    def one_layer(self) -> Plan:
        return plan_for(self.site.plan.rules, shape_of(self.site.plan.rules, {}))

    @cached_property
    def _lists(self) -> dict[str, int]:
        return dict(self.site.plan.shape)

    @cached_property
    def traits(self) -> Answers:
        """What stands for every stratum of a ground record."""
        slots = ((self.site.plan.slots[name], answer) for name, answer in self.site.answers.items())
        return {slot.name: answer for slot, answer in slots if slot.subject == SOIL and _is_a_trait(slot.fact)}

    def members(self, section: str) -> int:
        return 0 if self.from_records else self._lists.get(section, 0)

    def _source(self, slot: Slot) -> str | None:
        section, _, place = slot.subject.rpartition(".")
        name = slot.name
        if self.from_records and section in self._lists:
            name = name.replace(f"{section}.{place}.", f"{section}.0.", 1) if _is_a_trait(slot.fact) else ""
        return name if name in self.site.answers else None

    def value(self, slot: Slot) -> Value | None:
        source = self._source(slot)
        return self.site.values[source] if source else None

    def typed(self, key: str, plan: Plan) -> Any:
        """As its file has it. A gate that is open has no text of its own."""
        slot = next(slot for slot in plan.inputs.values() if slot.key == key)
        typed = get_at(self.site.data, path_of(self.site.plan.slots[self._source(slot) or ""].key))
        return {} if isinstance(typed, dict) and key in plan.rules.sections else typed


def _is_a_trait(fact: Fact) -> bool:
    return bool(fact.choices) and not fact.optional
