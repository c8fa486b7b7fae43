"""What each pack in force changes in the rules beneath it, whether or not it bears on a site."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from linerwise.language.expressions import Choice
from linerwise.language.model import Parameter, Rule, RuleSet
from linerwise.language.plan import Plan


class Override(NamedTuple):
    """`by` is the pack's rule. A parameter has the value that it `was`, and has `now`."""

    pack: str
    kind: Literal["rule", "parameter", "words"]
    name: str
    by: str = ""
    was: str = ""
    now: str = ""


def overrides_in(plan: Plan) -> list[Override]:
    rules = plan.rules
    if not rules.in_force:
        return []
    found = [*_by_name(rules), *_by_standing(plan)]
    found += [each for parameter in rules.parameters.values() for each in _of_parameter(parameter)]
    found += [Override(pack.name, "words", name) for pack in rules.in_force for name in pack.words]
    return sorted(set(found))


def _by_name(rules: RuleSet) -> Iterator[Override]:
    every = [*rules.rules.values(), *rules.replaced.values()]
    homes = {name: rule.pack for rule in every for name in (rule.id, rule.group)}
    for rule in (each for each in every if each.pack):
        names = (name for name in (*rule.overrides, *rule.replaces) if homes[name] != rule.pack)
        yield from (Override(rule.pack, "rule", name, _name(rule)) for name in names)


def _by_standing(plan: Plan) -> Iterator[Override]:
    """An `otherwise` rule gives way to any other, unnamed. A ban is no override, since it only adds to the rest."""
    for step in plan.steps.values():
        for under in (each for each in step.branches if each.rule.otherwise):
            for over in under.overriders:
                is_ban = isinstance(over.value, Choice) and over.value.name == step.slot.fact.prevails
                if over.rule.pack not in ("", under.rule.pack) and not (is_ban or over.stands_in):
                    yield Override(over.rule.pack, "rule", _name(under.rule), _name(over.rule))


def _name(rule: Rule) -> str:
    return rule.group or rule.id


def _of_parameter(parameter: Parameter) -> Iterator[Override]:
    if below := parameter.overridden:
        yield Override(parameter.pack, "parameter", parameter.name, was=below.text, now=parameter.text)
        yield from _of_parameter(below)
