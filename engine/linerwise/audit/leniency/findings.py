"""What a comparison found, in the form in which it is shown."""

from dataclasses import dataclass, field

from linerwise.audit.leniency.changes import Change, Sides
from linerwise.audit.leniency.claims import Claim, Kind, keepers, kind_of
from linerwise.audit.leniency.showing import Showing, only_for
from linerwise.explain.notes import noted
from linerwise.explain.plain import says_plainly
from linerwise.inference.values import FALSE, TRUE
from linerwise.intake.site_text import fresh_text
from linerwise.language.grounding import even_shape, plan_for
from linerwise.language.model import GOAL
from linerwise.report.result import settled


@dataclass(frozen=True)
class Cause:
    """`side` is 'A' or 'B' where only that one has it. `a` and `b` are a parameter's values."""

    kind: str
    name: str
    side: str
    says: str
    where: str
    a: str = ""
    b: str = ""
    own: bool = False


@dataclass(frozen=True)
class Finding:
    """`about` names an option, a figure or a kind of note; `a` and `b` are what each side makes of it.

    `site` is the text of a site file. `only_a` and `only_b` are its keys that the other side does not read.
    `built` has the option that each side would build there, in words; or is empty, if that is the same."""

    kind: Kind
    option: str
    option_label: str
    fact: str
    about: str
    a: str
    b: str
    causes: list[Cause]
    site: str
    only_a: list[str]
    only_b: list[str]
    built: list[str]


@dataclass(frozen=True)
class Unproved:
    """`reason` is a key of the wording, and `names` are what it is about."""

    reason: str
    names: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Leniency:
    """`other_changes` cause no finding. With nothing in `not_proved`, they loosen nothing at up to `layers` layers.

    `warnings` are those of A's warnings and checks not made that B changes, which is never counted as leniency."""

    a: str
    b: str
    findings: list[Finding]
    not_proved: list[Unproved]
    layers: int
    other_changes: int
    sites_searched: int
    is_out_of_time: bool
    warnings: list[str]

    @property
    def is_ruled_out(self) -> bool:
        return not self.findings and not self.not_proved


def _cause(sides: Sides, change: Change) -> Cause:
    rules = sides.a if change.side == "A" else sides.b
    if change.kind == "parameter":
        a, b = sides.a.parameters[change.name], sides.b.parameters[change.name]
        return Cause(*change, a.label, str((b if b.overridden else a).location), a.text, b.text)
    if change.kind == "words":
        return Cause(*change, rules.words[change.name].says, "")
    rule = next(rule for rule in rules.rules.values() if rule.is_named([change.name]))
    says = says_plainly(plan_for(rules, even_shape(rules, 1)), rule)
    return Cause(*change, says, str(rule.location), own=rule.own)


def _both(showing: Showing, claim: Claim) -> tuple[str, str, str]:
    a, b = showing.a, showing.b
    if claim.kind == "allows":
        entry = showing.sides.b.options[claim.option]
        own = [
            settled(each.evaluation, entry.verdict) if entry.verdict in each.evaluation.plan.slots else ""
            for each in (a, b)
        ]
        return entry.label, own[0], GOAL if b.recommendation == claim.option else own[1]
    if claim.kind == "drops":
        step = showing.plans.a.steps[claim.fact]
        left = any(noted(b.evaluation, each) is not FALSE for each in keepers(step, showing.plans.b))
        is_sure = noted(a.evaluation, step) is TRUE
        note = step.branches[0].rule.note
        says = a.wording.says(step.branches[0], "" if is_sure or not note else note.says_if_open)
        return kind_of(step), says, "open" if left else ""
    if name := showing.plans.eased.get(claim.fact):
        before, after = showing.sides.a.parameters[name], showing.sides.b.parameters[name]
        return before.label, before.text, after.text
    label = showing.plans.a.slots[claim.fact].label
    return label, a.wording.as_typed.value(claim.fact), b.wording.as_typed.value(claim.fact)


def finding_of(showing: Showing, claim: Claim, causes: list[Change]) -> Finding:
    sides, data = showing.sides, showing.data
    built = [each.site.plan.rules.options[each.fallback].label for each in (showing.a, showing.b) if each.fallback]
    return Finding(
        claim.kind,
        claim.option,
        sides.b.options[claim.option].label if claim.option else "",
        claim.fact,
        *_both(showing, claim),
        [_cause(sides, change) for change in causes],
        fresh_text(data),
        only_for(data, sides.a, sides.b),
        only_for(data, sides.b, sides.a),
        built if len(set(built)) > 1 else [],
    )
