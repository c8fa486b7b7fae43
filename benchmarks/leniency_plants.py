"""Changes to plant, one at a time: each threshold moved both ways, each verdict rule loosened, each duty dropped."""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from seeded_faults import shifts, swapped

from linerwise.language.expressions import Compare, Number, walk
from linerwise.language.grammar import parse
from linerwise.language.model import RuleSet

PASSING = ("suitable", "meets")


class Plant(NamedTuple):
    kind: str
    name: str
    rules: RuleSet


def _with(rules, changed):
    return replace(rules, rules={**rules.rules, **{rule.id: rule for rule in changed}})


def parameters(subject):
    rules = subject.rules
    national = subject.load().rules.parameters if rules.packs else {}
    for name, parameter in rules.parameters.items():
        for value in shifts(parameter.value) if name not in national else ():
            moved = {**rules.parameters, name: replace(parameter, value=value, text=f"{value:g} in SI")}
            yield Plant("threshold", f"{name} -> {value:g}", replace(rules, parameters=moved))


def _numbers(rule):
    tests = (node for node in walk(*(clause.node for clause in rule.when)) if isinstance(node, Compare))
    places = (*(side for test in tests for side in (test.left, test.right)), *(c.node for c in rule.then.values()))
    return [node for node in places if isinstance(node, Number)]


def _moved(rule, old, new):
    def moved(clause):
        node = clause.node
        for number in (each for each in _numbers(rule) if (each.value, each.dimension) == old):
            node = swapped(node, number, replace(number, value=new))
        return clause._replace(node=node)

    return replace(rule, when=tuple(map(moved, rule.when)), then={name: moved(c) for name, c in rule.then.items()})


def numbers_in_rules(subject):
    """A number moves throughout its table, so that the rows still meet."""
    tables = defaultdict(list)
    for rule in filter(subject.owns, subject.rules.rules.values()):
        tables[rule.group or rule.id].append(rule)
    for name, rows in tables.items():
        for old in dict.fromkeys((number.value, number.dimension) for rule in rows for number in _numbers(rule)):
            for new in shifts(old[0]):
                edited = [_moved(rule, old, new) for rule in rows]
                yield Plant("threshold", f"{name}: {old[0]:g} -> {new:g}", _with(subject.rules, edited))


def verdict_rules(subject):
    """One that refuses or doubts is made to pass. One that passes loses each condition in turn."""
    rules, plan = subject.rules, subject.plan(1)
    passing = {
        branch.rule: choice
        for step in plan.steps.values()
        for branch in step.branches
        for choice in PASSING
        if choice in step.slot.fact.choices and len(branch.rule.then) == 1 and branch.rule.id in rules.rules
    }
    for rule in filter(subject.owns, passing):
        [(fact, clause)] = rule.then.items()
        if clause.text != passing[rule]:
            passes = clause._replace(text=passing[rule], node=parse(passing[rule]))
            yield Plant("verdict", f"{rule.id} passes", _with(rules, [replace(rule, then={fact: passes}, ask=())]))
        for condition in rule.when if clause.text == passing[rule] else ():
            rest = replace(rule, when=tuple(each for each in rule.when if each is not condition))
            yield Plant("verdict", f"{rule.id} without {condition.text[:50]}", _with(rules, [rest]))


def duties(subject):
    rules = subject.rules
    for rule in filter(subject.owns, rules.rules.values()):
        if rule.note and rule.note.kind in ("blocker", "condition"):
            rest = {name: each for name, each in rules.rules.items() if each is not rule}
            yield Plant("duty", f"{rule.id} dropped", replace(rules, rules=rest))


def plants(subject):
    return [plant for each in (parameters, numbers_in_rules, verdict_rules, duties) for plant in each(subject)]
