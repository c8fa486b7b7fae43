"""All that the rule book says, once for both of its formats."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from linerwise.audit.book.account import Band, Section, account_of, changing, limits_of
from linerwise.audit.book.cases import Key, cases_by_rule, key_of
from linerwise.audit.book.changes import Changes, changes_of
from linerwise.audit.book.entries import Block, Entry, blocks_of, entries_of
from linerwise.audit.book.spans import Span, fact_anchor, separated
from linerwise.audit.subject import Subject
from linerwise.explain.outline import Line, Outline
from linerwise.explain.rule_text import Unless, subjects_of, words_for
from linerwise.language.expressions import Choice, Is, walk
from linerwise.language.jurisdictions import packs_named
from linerwise.language.model import GOAL, NOTE, SUITABLE, Fact, Invariant, PackInForce, Rule, RuleSet
from linerwise.language.plan import Plan
from linerwise.language.schema import Option
from linerwise.report.calculation import Description, describe


class Promise(NamedTuple):
    """An invariant in words."""

    subjects: tuple[str, ...]
    when: Outline
    always: Outline


def _leading_to(plan: Plan, name: str, choices: int) -> list[Rule]:
    """The rules that give a fact one of the `choices` (a mask), through any judgement that is marked as a reason."""
    found = []
    for branch in plan.steps[name].branches:
        if isinstance(branch.value, Choice) and choices >> branch.value.index & 1:
            tests = [(node, plan.slots[node.fact.name].fact) for node in walk(branch.condition) if isinstance(node, Is)]
            judged = [test for test, fact in tests if fact.reason and fact.type != "yes_no"]
            found += [rule for test in judged for rule in _leading_to(plan, test.fact.name, test.mask)] or [branch.rule]
    return list(dict.fromkeys(found))


@dataclass(frozen=True)
class Book:
    """With `only_changes`, it holds what the topmost packs change: the user's own, or else those that were named."""

    subject: Subject
    only_changes: bool = False

    @property
    def rules(self) -> RuleSet:
        return self.subject.rules

    @cached_property
    def plan(self) -> Plan:
        return self.subject.plan()

    @cached_property
    def shown(self) -> list[PackInForce]:
        if not self.only_changes:
            return list(self.rules.in_force)
        named = packs_named(self.subject.jurisdiction)
        return [pack for pack in self.rules.in_force if (pack.own if self.subject.folder else pack.name in named)]

    @cached_property
    def entries(self) -> dict[str, Entry]:
        return entries_of(self.plan)

    @cached_property
    def in_force(self) -> list[Entry]:
        return [entry for entry in self.entries.values() if not entry.is_replaced]

    @cached_property
    def _cases(self) -> dict[Key, list[str]]:
        packs = (self.subject if pack.own else Subject.load(pack.name) for pack in self.shown)
        return cases_by_rule(packs if self.only_changes else [Subject.load(), *packs])

    def cases(self, rule: Rule) -> list[str]:
        return self._cases.get(key_of(rule), [])

    @cached_property
    def packs(self) -> list[Changes]:
        return [changes_of(self.subject, pack, self.entries) for pack in self.shown]

    def title_of(self, pack: str) -> str:
        return next(each.title for each in self.rules.in_force if each.name == pack)

    def cite(self, keys: Iterable[str]) -> list[Any]:
        """A source is named once for a run of its sections."""
        links, last = [], ""
        for key in keys:
            source, _, part = key.partition("/")
            text = self.rules.sources[source].sections[part].title if source == last else self.rules.citation(key)
            links.append(Span(text, f"section-{key}"))
            last = source
        return separated(links, "; ")

    def unless(self, entry: Entry, in_table: bool) -> list[Unless]:
        """An ordered table says once that its rows yield to those above."""
        group = entry.rule.group if in_table and entry.rule.rank else None
        kept = (each._replace(rules=tuple(r for r in each.rules if r.group != group)) for each in entry.text.unless)
        return [each for each in kept if each.rules]

    def uses(self, entry: Entry) -> list[Span]:
        return [Span(self.facts[a].name if a in self.facts else a.partition("-")[2], a) for a in entry.uses]

    @cached_property
    def account(self) -> list[Section]:
        return account_of(self.plan, self.entries)

    @property
    def changed_elsewhere(self) -> list[Entry]:
        """The rules of packs that change a national one, and that no paragraph of the account flags."""
        flagged = {entry for section in self.account for each in section.paragraphs for entry in each.changed_by}
        groups = {entry.rule.group or entry.rule.id for entry in flagged}
        found = changing([entry for entry in self.entries.values() if not entry.rule.pack], self.entries)
        return [entry for entry in found if (entry.rule.group or entry.rule.id) not in groups]

    @cached_property
    def limits(self) -> dict[Fact, list[Band]]:
        return limits_of(self.plan, self.entries)

    @property
    def options(self) -> list[Option]:
        """Those that can be recommended, cheapest first."""
        return [each for name, each in self.rules.options.items() if name in self.plan.slots[GOAL].fact.choices]

    @property
    def ladder(self) -> list[tuple[Option, list[Entry]]]:
        """Each option, and the rules that can rule it out."""
        steps = []
        for option in self.options:
            suitable = list(self.plan.slots[option.verdict].fact.choices).index(SUITABLE)
            rules = set(_leading_to(self.plan, option.verdict, ~(1 << suitable)))
            steps.append((option, [entry for entry in self.in_force if entry.rule in rules]))
        return steps

    @cached_property
    def topics(self) -> dict[str, list[Block]]:
        """Of the national rules. A pack's stand with its changes. The topic '' takes those that have none."""
        found: dict[str, list[Entry]] = {name: [] for name in (*self.rules.topics, "")}
        for entry in self.entries.values():
            if not entry.rule.pack:
                found.get(entry.rule.topic, found[""]).append(entry)
        notes_last = {name: sorted(each, key=lambda entry: bool(entry.rule.note)) for name, each in found.items()}
        return {name: blocks_of(entries) for name, entries in notes_last.items() if entries}

    @property
    def by_topic(self) -> list[Entry]:
        """In the order of the book."""
        national = (entry for blocks in self.topics.values() for block in blocks for entry in block)
        return [*(entry for pack in self.packs for entry in pack.entries), *national]

    @cached_property
    def facts(self) -> dict[str, Fact]:
        return {fact_anchor(fact): fact for fact in self.rules.facts if not fact.name.startswith(NOTE)}

    def name_of(self, fact: Fact) -> str:
        """As the rules print it."""
        return words_for(self.plan, fact.subjects, fact.own).label(fact.name)

    def subjects_of(self, item: Fact | Invariant) -> tuple[str, ...]:
        return subjects_of(words_for(self.plan, item.subjects), item.subjects)

    def promise(self, invariant: Invariant) -> Promise:
        words = words_for(self.plan, invariant.subjects, invariant.own)
        when, always = (words.all_of([each.node for each in part]) for part in (invariant.when, invariant.always))
        return Promise(self.subjects_of(invariant), when, always)

    def says(self, invariant: Invariant) -> Line:
        return words_for(self.plan, invariant.subjects, invariant.own).sentence(invariant.says)

    @cached_property
    def calculators(self) -> list[Description]:
        return [describe(self.rules, name, "us") for name in sorted(self.rules.calculators)]

    def validity(self, calculator: str) -> Outline | None:
        limits = [clause.node for clause in self.rules.calculators[calculator].valid_when]
        return words_for(self.plan, ()).all_of(limits) if limits else None

    @cached_property
    def readers(self) -> dict[str, list[Entry]]:
        """By the anchor of a fact, parameter or calculator."""
        found = defaultdict(list)
        for entry in self.in_force:
            for anchor in entry.uses:
                found[anchor].append(entry)
        return found

    @cached_property
    def writers(self) -> dict[Fact, list[Entry]]:
        found = defaultdict(list)
        for entry in self.in_force:
            for fact in entry.feeds:
                found[fact].append(entry)
        return found

    @cached_property
    def citing(self) -> dict[str, list[Span]]:
        """For each section of each source, what cites it."""
        rules, index = self.rules, defaultdict[str, dict[str, Span]](dict)
        cited = [(e.rule.cites, Span(e.rule.group or e.rule.id, f"rule-{e.rule.id}")) for e in self.in_force]
        cited += [(each.cites, Span(name, f"parameter-{name}")) for name, each in rules.parameters.items()]
        cited += [(each.cites, Span(name, f"calculator-{name}")) for name, each in rules.calculators.items()]
        cited += [(tuple(each.cites), Span(f"words.{name}", f"words-{name}")) for name, each in rules.words.items()]
        asked = ((anchor, fact.name, fact.question) for anchor, fact in self.facts.items())
        cited += [(tuple(question.cites), Span(name, anchor)) for anchor, name, question in asked if question]
        combined = ((anchor, fact.name, fact.combines) for anchor, fact in self.facts.items())
        cited += [(tuple(how.cites), Span(name, anchor)) for anchor, name, how in combined if how]
        for cites, link in cited:
            for key in cites:
                index[key].setdefault(link.text + link.anchor.partition("-")[0], link)
        return {key: sorted(links.values(), key=lambda link: link.text) for key, links in index.items()}


def citing(subject: Subject) -> dict[str, list[Span]]:
    return Book(subject).citing
