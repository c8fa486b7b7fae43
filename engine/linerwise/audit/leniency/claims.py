"""Each way in which B may be more lenient than A, written once for the engine's columns and for the solver."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial, reduce
from operator import and_, or_
from typing import Any, Literal, Protocol

from linerwise.audit.leniency.meaning import meaning
from linerwise.audit.leniency.plans import Plans
from linerwise.language.model import GOAL, SUITABLE, YES
from linerwise.language.plan import Plan, Step
from linerwise.language.releases import NATIONAL_SUFFIX

# A column of booleans, or a formula. Both take &, | and ~.
Where = Any
Kind = Literal["allows", "thinner", "drops", "weaker", "passes", "passes_in_a_log"]
BLOCKER, CONDITION, SPECIFICATION = "blocker", "condition", "specification"
DUTIES = (BLOCKER, CONDITION, SPECIFICATION)


class Side(Protocol):
    """One rule set's conclusions. Of a fact that it lacks, nothing holds."""

    plan: Plan
    never: Where

    def is_(self, name: str, choice: str) -> Where: ...
    def noted(self, name: str) -> Where: ...
    def may_be_noted(self, name: str) -> Where: ...
    def is_under(self, name: str, other: Any, other_name: str) -> Where: ...
    def agrees(self, name: str, other: Any) -> Where: ...
    def taking(self, other: Any, where: dict[str, Where]) -> "Side": ...


def shipped_name(plan: Plan, written: str, option: str = "") -> str:
    return plan.names.resolve(written.format(option=option), shipped=True)


def kind_of(step: Step) -> str:
    note = step.branches[0].rule.note if step.branches else None
    return note.kind if note else ""


def keepers(note: Step, plan: Plan) -> list[Step]:
    """The notes of another plan that stand for this one: itself, or one that replaces it and is as grave."""
    own = note.branches[0]

    def stands_for(step: Step) -> bool:
        other = step.branches[0]
        same = other.rule.id.removesuffix(NATIONAL_SUFFIX) == own.rule.id.removesuffix(NATIONAL_SUFFIX)
        related = (same and other.subject == own.subject) or own.rule.id in other.rule.replaces
        return (related or other.rule.id in own.rule.replaces) and other.option in ("", own.option)

    return [step for step in plan.notes if kind_of(step) in (BLOCKER, kind_of(note)) and stands_for(step)]


def _alternatives(note: Step, plan: Plan) -> list[str]:
    own = note.branches[0]
    others = {name for each in meaning().alternatives if own.rule.id in each for name in each} - {own.rule.id}
    steps = plan.notes if others and kind_of(note) == CONDITION else ()
    return [
        step.slot.name for step in steps if (each := step.branches[0]).rule.id in others and each.option == own.option
    ]


class Compared:
    """Both sides' conclusions on the same sites."""

    def __init__(self, a: Side, b: Side, plans: Plans) -> None:
        self.a, self.b, self.affected, self.has_own_ladder = a, b, plans.affected, plans.has_own_ladder
        self._designs: dict[str, Where] = {}

    def _named(self, written: str, option: str) -> str:
        return shipped_name(self.a.plan, written, option)

    def allowed(self, side: Side, option: str) -> Where:
        entry = side.plan.rules.options.get(option)
        suitable = side.is_(entry.verdict, SUITABLE) if entry else side.never
        return suitable | side.is_(GOAL, option) if self.has_own_ladder else suitable

    def demands_more_than_a_builds(self, option: str) -> Where:
        most, least = self._named(meaning().worth_building, option), self._named(meaning().demanded, option)
        return self.a.is_under(most, self.b, least)

    @cached_property
    def _a_building_thicker(self) -> Side:
        options = (each for each in self.a.plan.rules.options if self._named(meaning().demanded, each) in self.affected)
        where = {self._named(meaning().worth_building, each): self.demands_more_than_a_builds(each) for each in options}
        return self.a.taking(self.b, where) if where else self.a

    def allows(self, option: str) -> Where:
        refused = ~self.allowed(self.a, option) & ~self.allowed(self._a_building_thicker, option)
        return self.allowed(self.b, option) & refused

    def _of_one_soil(self, option: str) -> Where:
        both = self.allowed(self.a, option) & self.allowed(self.b, option)
        return both & self.a.agrees(self._named(meaning().source, option), self.b)

    def thinner(self, option: str) -> Where:
        name = self._named(meaning().thickness, option)
        return self._of_one_soil(option) & self.b.is_under(name, self.a, name)

    def same_design(self, option: str) -> Where:
        if option not in self._designs:
            alike = (self.a.agrees(name, self.b) for name in design_facts(self.a.plan, option))
            self._designs[option] = reduce(and_, alike, self._of_one_soil(option))
        return self._designs[option]

    def weaker(self, option: str, name: str, way: str) -> Where:
        lower, higher = (self.b, self.a) if way == "lower" else (self.a, self.b)
        return self.same_design(option) & lower.is_under(name, higher, name)

    def asks_less(self, option: str, note: str) -> Where:
        return self.same_design(option) & self.a.noted(note) & self.b.noted(note)

    def _newly_blocked(self, option: str) -> Where:
        names = (name for name in blockers_on(self.b.plan, option) if name in self.affected)
        return reduce(or_, (self.b.noted(name) & ~self.a.noted(name) for name in names), self.b.never)

    def drops(self, options: list[str], name: str, kept: list[str], instead: list[str]) -> Where:
        """A note on the whole site goes with the design that is recommended. One that B blocks anew is not let off."""
        a, b, designs = self.a, self.b, self.b.never
        for option in options:
            design = self.same_design(option) & ~self._newly_blocked(option)
            designs = designs | (design & a.is_(GOAL, option) & b.is_(GOAL, option) if options[1:] else design)
        sure, maybe = (reduce(or_, map(noted, kept), b.never) for noted in (b.noted, b.may_be_noted))
        otherwise_met = reduce(or_, map(b.may_be_noted, instead), b.never)
        return designs & ~otherwise_met & ((a.noted(name) & ~sure) | (a.may_be_noted(name) & ~maybe))

    def passes_in_a_log(self, name: str, choice: str) -> Where:
        return self.b.is_(name, choice) & ~self.a.is_(name, choice) & ~self._a_building_thicker.is_(name, choice)

    def passes(self, name: str, choice: str) -> Where:
        """Where the sides would build of different soils, a design as drawn is held to different limits."""
        soils = (each for option in self.a.plan.rules.options for each in soil_facts(self.a.plan, option))
        alike = (self.a.agrees(each, self.b) for each in soils if each in self.affected)
        is_drawn = self.a.is_(self._named(meaning().drawn, ""), YES)
        return reduce(and_, alike, is_drawn & self.passes_in_a_log(name, choice))


def soil_facts(plan: Plan, option: str) -> list[str]:
    used = "." + meaning().uses_member.format(option=option)
    return [shipped_name(plan, meaning().source, option), *(name for name in plan.steps if name.endswith(used))]


def design_facts(plan: Plan, option: str) -> list[str]:
    return [shipped_name(plan, meaning().thickness, option), *soil_facts(plan, option)]


def blockers_on(plan: Plan, option: str) -> list[str]:
    return [s.slot.name for s in plan.notes if kind_of(s) == BLOCKER and s.branches[0].option in ("", option)]


@dataclass(frozen=True, eq=False)
class Claim:
    """`fact` is the verdict, figure or note that it is about. It can hold only if one of `hangs_on` differs."""

    kind: Kind
    option: str
    fact: str
    hangs_on: tuple[str, ...]
    holds: Callable[[Compared], Where]

    @property
    def key(self) -> tuple[str, str, str]:
        return self.kind, self.option, self.fact


def _all_claims(plans: Plans) -> Iterator[Claim]:
    a, b, means = plans.a, plans.b, meaning()
    options = [option for option in b.rules.options if option not in means.builds_nothing]
    for option in options:
        verdict = b.rules.options[option].verdict
        hangs_on = (verdict, GOAL) if plans.has_own_ladder else (verdict,)
        yield Claim("allows", option, verdict, hangs_on, partial(Compared.allows, option=option))
    options = [option for option in options if option in a.rules.options]
    for option in options:
        name = shipped_name(a, means.thickness, option)
        yield Claim("thinner", option, name, (name,), partial(Compared.thinner, option=option))
    for note in sorted(a.notes, key=lambda step: kind_of(step) != BLOCKER):
        name, option = note.slot.name, note.branches[0].option
        if kind_of(note) in (BLOCKER, CONDITION) and option in ("", *options):
            kept = [step.slot.name for step in keepers(note, b)] if name in plans.affected else []
            instead, on = _alternatives(note, b), [option] if option else options
            holds = partial(Compared.drops, options=on, name=name, kept=kept, instead=instead)
            yield Claim("drops", option, name, (name, *kept, *(instead if kept else ())), holds)
    for option in options:
        for written, way in means.figures.items():
            name = shipped_name(a, written, option)
            yield Claim("weaker", option, name, (name,), partial(Compared.weaker, option=option, name=name, way=way))
    for name in plans.eased:
        if kind_of(a.steps[name]) in DUTIES and (option := a.steps[name].branches[0].option) in options:
            yield Claim("weaker", option, name, (name,), partial(Compared.asks_less, option=option, note=name))
    kinds: dict[Kind, dict[str, str]] = {"passes": means.passes, "passes_in_a_log": means.passes_in_a_log}
    for kind, passes in kinds.items():
        for name, choice in {shipped_name(a, each, o): passes[each] for each in passes for o in options}.items():
            yield Claim(kind, "", name, (name,), partial(getattr(Compared, kind), name=name, choice=choice))


def claims_on(plans: Plans) -> list[Claim]:
    """Those that the differences can reach, the gravest first."""
    return [claim for claim in _all_claims(plans) if not plans.affected.isdisjoint(claim.hangs_on)]


def facts_read(plans: Plans, claims: Sequence[Claim]) -> set[str]:
    names, means = {name for claim in claims for name in claim.hangs_on}, meaning()
    for plan in (plans.a, plans.b):
        for option, entry in plan.rules.options.items():
            kinds = {
                claim.kind for claim in claims if claim.option == option or (claim.kind, claim.option) == ("drops", "")
            }
            written = (means.source, means.demanded, means.worth_building) if kinds else ()
            names |= {shipped_name(plan, each, option) for each in written}
            names |= {entry.verdict, *design_facts(plan, option)} if kinds - {"allows"} else set()
            names |= plans.affected.intersection(blockers_on(plan, option)) if "drops" in kinds else set()
    if any(claim.kind == "passes" for claim in claims):
        names.add(shipped_name(plans.a, means.drawn))
        names |= plans.affected & {name for option in plans.a.rules.options for name in soil_facts(plans.a, option)}
    if plans.has_own_ladder or any((claim.kind, claim.option) == ("drops", "") for claim in claims):
        names.add(GOAL)
    return {name for name in names if name in plans.a.slots or name in plans.b.slots}
