"""The printed form of a rule means what the rule means: read back by itself, it is the tree that the engine runs."""

import json
import random
from itertools import product

import pytest

import linerwise
from linerwise.audit.subject import Subject
from linerwise.explain.outline import text_of
from linerwise.explain.rule_text import branches_by_rule, rule_text, stated, words_for
from linerwise.explain.working import write
from linerwise.language.grammar import parse
from linerwise.language.loader import NATIONAL, jurisdictions
from reading_back import Reader, logic, meaning
from support import site_with

CITED = "says: A rule., cites: 10D/summary, basis: assumed"


def check_reads_back(plan, rule):
    parts, words = stated(plan, rule), words_for(plan, rule.subjects, rule.own)
    for name, branch in branches_by_rule(plan)[rule]:
        when = Reader(str(parts.when), words, branch.subject)
        assert when.whole(when.condition) == logic("and", [meaning(node, plan.rules) for node in branch.when]), rule.id
        if not rule.note and not plan.slots[name].fact.bans_of:
            readers = [Reader(text_of(line), words, branch.subject) for line in parts.then]
            assert dict(each.whole(each.conclusion) for each in readers)[name] == meaning(branch.value, plan.rules)


@pytest.mark.parametrize("name", jurisdictions())
def test_every_shipped_rule_reads_back_as_itself(name):
    plan = Subject.load(name).plan(3 if name == NATIONAL else 2)
    rules = [rule for rule in branches_by_rule(plan) if bool(rule.pack) == (name != NATIONAL)]
    assert rules
    for rule in rules:
        check_reads_back(plan, rule)


class Writer:
    """Random rule text, with no more brackets than its own grammar needs about half of the time."""

    def __init__(self, seed):
        self.pick = random.Random(seed).choice

    def maybe_bracketed(self, text):
        return self.pick([text, f"({text})"])

    def length(self, depth, member):
        plain = ["2 ft", "-3 in", "screen_thickness", "pond.liquid_depth", "this.thickness", "soil.over_rock"]
        if not depth:
            return self.pick([*plain, *[f"{member}.thickness"] * 4 * bool(member)])
        other = f"layers.{self.pick(['each', 'above', 'below', 'down_to'])}"

        def part(within=member):
            return self.maybe_bracketed(self.length(self.pick(range(depth)), within))

        def picked(within):
            value = f"{within}.thickness - {part(within)}"
            return f"{value} {self.pick(['where', 'while'])} {self.condition(depth - 1, within)}"

        forms = [
            lambda: f"{part()} {self.pick('+-')} {part()} {self.pick('+-')} {part()}",
            lambda: f"{part()} {self.pick('*/')} {self.pick(['2', '(1 + sealing_factor)', '(2 / 3)', '2 * 3'])}",
            lambda: f"-{part()}",
            lambda: f"({part()} to {part()})",
            lambda: f"round_up({part()}, {part()})",
            lambda: f"{self.pick(['least', 'greatest'])}({part(member or 'soil')}, {part(member or other)})",
            lambda: f"{self.pick(['sum', 'least', 'greatest'])}({picked(other)})",
            lambda: f"sum({part(other)}, {picked('soil')})",
        ]
        return self.pick(forms)()

    def condition(self, depth, member):
        whose = member or self.pick(["this", "soil"])
        if not depth:
            tests = [f"{whose}.group is {self.pick(['', 'not '])}{self.pick(['I', 'III or IV'])}"]
            tests += [f"{whose}.permeability is {self.pick(['', 'not '])}given", f"{whose}.blocky is yes"]
            return self.pick([*(f"({test})" for test in tests), f"{whose}.thickness > 1 ft"])
        other = f"layers.{self.pick(['each', 'above', 'below', 'down_to'])}"

        def part(within=member):
            return self.maybe_bracketed(self.condition(self.pick(range(depth)), within))

        operator = self.pick(["<", "<=", ">", ">=", "==", "!="])
        forms = [
            lambda: f"{part()} {self.pick(['and', 'or'])} {part()} {self.pick(['and', 'or'])} {part()}",
            lambda: f"{part()} or {part()}",
            lambda: f"not {part()}",
            lambda: f"{self.pick(['any', 'all'])}({part(other)})",
            lambda: f"{self.pick(['any', 'all'])}({part(member or other)}, {part(member or 'soil')})",
            lambda: f"{self.length(depth - 1, member)} {operator} {self.length(0, member)}",
        ]
        return self.pick(forms)()


@pytest.mark.parametrize("seed", [1, 2])
def test_random_rules_read_back_as_themselves(pack, seed):
    writer, count = Writer(seed), 120
    entries = {
        f"this.random_{n}": {
            "for": "layers",
            "label": f"result {n}, or not (and so on)",
            "measure": "length",
            "says": "A rule.",
            "cites": "10D/summary",
            "when": [writer.condition(3, "") for _ in range(n % 3)],
            "is": writer.length(3, ""),
        }
        for n in range(count)
    }
    gate = "ground.floodplain is yes or pond.liquid_depth > 3 ft"
    plan = Subject.load(folder=pack(f"applies_when: {gate}\nquantities: {json.dumps(entries)}")).plan(3)
    rules = [rule for rule in plan.rules.rules.values() if rule.own]
    assert len(rules) == count
    for rule in rules:
        check_reads_back(plan, rule)


def test_a_list_with_an_or_item_keeps_its_brackets_and_its_truth_table(pack):
    when = "[ground.floodplain is yes or ground.sensitive_aquifer is yes, ground.can_relocate is yes]"
    folder = pack(f"notes: [{{id: mine, kind: warning, when: {when}, {CITED}}}]")
    subject = Subject.load(folder=folder)
    plan = subject.plan()
    keys = ["ground.floodplain", "ground.sensitive_aquifer", "ground.can_relocate"]
    a, b, c = (f"‹{plan.slots[key].label}› is “yes”" for key in keys)
    printed = f"({a} or {b}) and {c}"
    assert rule_text(plan, subject.rules.rules["mine"]) == f"When {printed}, then the report gives this warning."
    for answers in product([False, True], repeat=3):
        result = linerwise.screen(site_with(dict(zip(keys, answers, strict=True))), rules=folder)
        assert ('"mine"' in json.dumps(result.to_dict())) == ((answers[0] or answers[1]) and answers[2])


def test_the_reader_refuses_what_the_brackets_do_not_settle(rules):
    words = words_for(Subject.load().plan(), [])
    test = "‹liquid depth› is over 1 ft"
    for text in (f"{test} or {test} and {test}", f"{test} + 1 ft", "(1 ft + 2 ft × 3) is over 1 ft"):
        reader = Reader(text, words)
        with pytest.raises((AssertionError, SyntaxError)):
            reader.whole(reader.condition)


def test_a_label_cannot_pass_for_another_or_for_part_of_the_rule(pack):
    asked = "type: yes_no, question: Q, help: H, cites: 10D/summary"
    folder = pack(
        f"inputs:\n  ground.twin: {{label: liquid depth, {asked}}}\n"
        f"  ground.odd: {{label: 'a› is “no” or ‹b', {asked}}}\n"
        f"notes: [{{id: mine, kind: warning, when: [ground.twin is yes, ground.odd is yes], {CITED}}}]"
    )
    plan = Subject.load(folder=folder).plan()
    check_reads_back(plan, plan.rules.rules["mine"])
    assert "‹liquid depth›" not in rule_text(plan, plan.rules.rules["mine"])


def test_dates_are_before_and_after(pack):
    when = "[pond.begun >= 2027-01-01, pond.begun + 30 day < 2028-01-01, pond.begun - 2027-01-01 > 9 day]"
    folder = pack(
        "inputs: {pond.begun: {label: start, type: date, question: Q, help: H, cites: 10D/summary}}\n"
        f"notes: [{{id: mine, kind: warning, when: {when}, {CITED}}}]"
    )
    plan = Subject.load(folder=folder).plan()
    check_reads_back(plan, plan.rules.rules["mine"])
    assert str(stated(plan, plan.rules.rules["mine"]).when) == (
        "‹start› is on or after 2027-01-01 and (‹start› + 30 day) is before 2028-01-01"
        " and (‹start› − 2027-01-01) is over 9 day"
    )


def test_a_rule_names_what_it_gives_way_to_and_for_which_fact(pack):
    facts = "facts: {one: {label: first, measure: length}, two: {label: second, measure: length}}"
    folder = pack(
        f"{facts}\nrules:\n"
        f"  - {{id: rest, otherwise: yes, when: pond.liquid_depth > 1 ft, then: {{one: 1 ft, two: 1 ft}}, {CITED}}}\n"
        f"  - {{id: deep, when: pond.liquid_depth > 5 ft, then: {{one: 2 ft}}, {CITED}}}\n"
        f"  - {{id: deeper, when: pond.liquid_depth > 9 ft, then: {{one: 3 ft, two: 3 ft}}, overrides: deep, {CITED}}}"
    )
    plan = Subject.load(folder=folder).plan()
    assert rule_text(plan, plan.rules.rules["rest"]) == (
        "When ‹liquid depth› is over 1 ft, then ‹first›: 1 ft; ‹second›: 1 ft; "
        "unless deeper applies; for ‹first›, unless deep applies."
    )
    assert rule_text(plan, plan.rules.rules["deep"]).endswith("‹first›: 2 ft; unless deeper applies.")
    assert rule_text(plan, plan.rules.rules["deeper"]).endswith("‹second›: 3 ft. Overrides deep.")


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("lowest(a + b)", "the low end of (a + b)"),
        ("lowest(a) + b", "(the low end of a) + b"),
        ("round_up(a, b * c)", "a, rounded up to a multiple of (b × c)"),
        ("a + b to c", "(a + b) to c"),
        ("a / k", "a / (5 × 10⁻⁸ cm/s)"),
    ],
)
def test_a_reports_working_keeps_its_brackets_too(written, printed):
    assert write(parse(written), lambda leaf: leaf.name.replace("k", "5 × 10⁻⁸ cm/s"), in_prose=True) == printed
