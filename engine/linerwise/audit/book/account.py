"""The two-page account of the decision: the words of templates/book/account.yaml, with the figures in force."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from linerwise.audit.book.entries import Entry
from linerwise.audit.book.spans import Span
from linerwise.explain.phrases import phrase, phrases
from linerwise.explain.rule_text import branches_by_rule, words_for
from linerwise.language.expressions import Compare, Node, Number, Ref
from linerwise.language.model import NO, PLACEHOLDER, YES, Fact, Parameter, Rule
from linerwise.language.plan import Plan
from linerwise.language.releases import NATIONAL_SUFFIX
from linerwise.units.typesetting import typeset


class Paragraph(NamedTuple):
    """`changed_by` are the rules of packs that displace, or compete with, those that it sums up: one for a table.

    `is_replaced` says that one of those it sums up is not in force at all."""

    text: list[Span]
    points: list[list[Span]]
    changed_by: list[Entry]
    is_replaced: bool


class Band(NamedTuple):
    value: str
    when: str
    rule: Rule


class Section(NamedTuple):
    """`bands` has, for each option, the rules in force that give its least thickness."""

    title: str
    paragraphs: list[Paragraph]
    shows_ladder: bool
    bands: dict[str, list[Band]]


def account_words() -> dict[str, Any]:
    return phrases("book/account.yaml")


def _national(parameter: Parameter) -> Parameter:
    return _national(parameter.overridden) if parameter.overridden else parameter


def _figure(plan: Plan, name: str) -> Iterator[Span]:
    # The user's pack may have taken a name that Linerwise has shipped since.
    parameters, names = plan.rules.parameters, account_words()["least_of"].get(name, [name])
    among = [parameters.get(each + NATIONAL_SUFFIX) or parameters[each] for each in names]
    now, national = (min(each, key=lambda parameter: parameter.value) for each in (among, map(_national, among)))
    yield Span(typeset(now.text), f"parameter-{now.name}", "strong")
    if now.value != national.value:
        yield Span(account_words()["overridden"].format(value=typeset(national.text)), style="changed")


def summed_up(names: Sequence[str], entries: Mapping[str, Entry]) -> list[Entry]:
    named = [*names, *(name + NATIONAL_SUFFIX for name in names)]
    return [entry for entry in entries.values() if not entry.rule.pack and entry.rule.is_named(named)]


def changing(national: Sequence[Entry], entries: Mapping[str, Entry]) -> list[Entry]:
    """The rules of packs under which the `national` ones may not hold as written."""
    naming = {rule for entry in national for rule in entry.displaced_by}
    found: dict[str, Entry] = {}
    for entry in entries.values():
        if entry.rule.pack and (entry.rule in naming or any(map(entry.rivals, national))):
            found.setdefault(entry.rule.group or entry.rule.id, entry)
    return list(found.values())


def _filled(plan: Plan, text: str) -> list[Span]:
    parts = enumerate(PLACEHOLDER.split(text))
    return [span for place, part in parts for span in (_figure(plan, part) if place % 2 else [Span(part)])]


def _paragraph(plan: Plan, written: Mapping[str, Any], entries: Mapping[str, Entry]) -> Paragraph:
    covered = summed_up(written["rules"], entries)
    return Paragraph(
        text=_filled(plan, written["text"]),
        points=[_filled(plan, point) for point in written.get("points", ())],
        changed_by=changing(covered, entries),
        is_replaced=any(entry.is_replaced for entry in covered),
    )


def _amount(plan: Plan, node: Node) -> str:
    """A plain number or a parameter's value. Anything else is left to the rule's own entry."""
    if isinstance(node, Ref) and node.name in plan.rules.parameters:
        return typeset(plan.rules.parameters[node.name].text)
    return typeset(node.text) if isinstance(node, Number) else ""


def _band(plan: Plan, entry: Entry, fact: str, value: Node, given: str) -> Band:
    words, bounds = account_words(), []
    for test in (clause.node for clause in entry.rule.when):
        if isinstance(test, Compare) and isinstance(test.left, Ref) and test.left.name == given:
            bound = _amount(plan, test.right)
            bounds += [words["bounds"][test.operator].format(bound=bound)] if bound else []
    branches = (each for name, each in branches_by_rule(plan)[entry.rule] if fact in (name, plan.slots[name].part_of))
    above = {other.rule.pack == entry.rule.pack for branch in branches for other in branch.overriders}
    is_partial = len(bounds) < len(entry.rule.when) or True in above
    caveat = words["in_some_cases"] if is_partial else words["unless_overridden"] if above else ""
    word = value.name if isinstance(value, Ref) and value.name in (YES, NO) else words["worked_out"]
    when = " ".join(filter(None, [phrase("both").join(bounds), caveat]))
    return Band(_amount(plan, value) or word, when, entry.rule)


def bands_of(plan: Plan, fact: str, entries: Mapping[str, Entry], given: str = "") -> list[Band]:
    """What the rules in force give a fact, with any bounds that they set on the fact `given`."""
    found: dict[tuple[str, ...], Band] = {}
    for entry in (each for each in entries.values() if fact in each.concludes):
        for name, clause in entry.rule.then.items():
            if plan.slots[fact] in words_for(plan, entry.rule.subjects, entry.rule.own).slots(name):
                band = _band(plan, entry, fact, clause.node, given)
                found.setdefault((band.value, band.when, entry.rule.pack), band)
    return list(found.values())


def limits_of(plan: Plan, entries: Mapping[str, Entry]) -> dict[Fact, list[Band]]:
    """What the packs give the facts of which the stricter wins."""
    of_packs = {name: entry for name, entry in entries.items() if entry.rule.pack}
    combined = (slot for slot in plan.slots.values() if slot.fact.combines and not slot.part_of)
    return {slot.fact: bands for slot in combined if (bands := bands_of(plan, slot.name, of_packs))}


def account_of(plan: Plan, entries: Mapping[str, Entry]) -> list[Section]:
    return [
        Section(
            title=section["title"],
            paragraphs=[_paragraph(plan, each, entries) for each in section["paragraphs"]],
            shows_ladder="ladder" in section,
            bands={
                plan.rules.options[option].label: bands_of(plan, fact, entries, section["bands"]["given"])
                for option, fact in section.get("bands", {}).get("gives", {}).items()
            },
        )
        for section in account_words()["sections"]
    ]
