"""A whole rule in plain words: whom it is for, when it applies, what it concludes, and what it gives way to."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from linerwise.explain.outline import Line, Outline, Piece, joined, marked, rule_words, text_of
from linerwise.explain.phrases import listed, sentence
from linerwise.explain.plain import PlainWords
from linerwise.language.model import THIS, Rule
from linerwise.language.plan import Branch, Plan


class Unless(NamedTuple):
    """A rule gives way wherever the condition of one of `rules` holds. With `facts`, that is only for those."""

    rules: tuple[Rule, ...]
    facts: Line = ()


@dataclass(frozen=True)
class Stated:
    rule: Rule
    says: Line
    subjects: tuple[str, ...]
    when: Outline
    then: tuple[Line, ...]
    unless: tuple[Unless, ...]
    ask: tuple[Line, ...]


@lru_cache(maxsize=16)
def branches_by_rule(plan: Plan) -> Mapping[Rule, list[tuple[str, Branch]]]:
    """Each with the fact that it concludes. A rule that was replaced has none."""
    found = defaultdict(list)
    for name, step in plan.steps.items():
        for branch in (each for each in step.branches if not each.stands_in):
            found[branch.rule].append((name, branch))
    return dict(found)


def words_for(plan: Plan, written: Sequence[str], own: bool = False) -> PlainWords:
    """For what is `for` these subjects, as they are written."""
    counts, subjects = dict(plan.shape), []
    for name in written:
        subjects += [f"{name}.{n}" for n in range(counts[name])] if name in counts else [plan.names.resolve(name)]
    return PlainWords(plan, tuple(dict.fromkeys(subjects)), not own)


def subjects_of(words: PlainWords, written: Sequence[str]) -> tuple[str, ...]:
    names, lists = words.plan.names, dict(words.plan.shape)
    return tuple(
        rule_words()["each_member"].format(member=words.member(name))
        if name in lists
        else names.labels[names.resolve(name)]
        for name in written
    )


def _widened(words: PlainWords, rule: Rule) -> Iterator[str]:
    """A pack from an earlier release names a list's first member, and is read of all."""
    for slot in (slot for name in rule.then if rule.own for slot in words.slots(name)):
        section, _, place = slot.subject.rpartition(".")
        if slot.fact.name in words.plan.rules.widened and place == "0" and section not in rule.subjects:
            first = words.plan.names.labels[slot.subject]
            yield rule_words()["widened"].format(subject=first, member=words.member(section))


def _by_pack(plan: Plan, rule: Rule) -> list[str]:
    is_copied = not rule.pack and any(plan.slots[name].part_of for name, _ in branches_by_rule(plan).get(rule, ()))
    return [rule_words()["each_pack"]] * is_copied


def _then(words: PlainWords, rule: Rule) -> tuple[Line, ...]:
    if not rule.note:
        lines = tuple(words.conclusion(name, clause.node) for name, clause in rule.then.items())
        return lines or ((Piece(rule_words()["no_conclusion"]),),)
    text, option = rule_words()["notes"][rule.note.kind], rule.note.option
    if option:
        whose = words.this if option == THIS else words.plan.names.labels.get(option, option)
        text = rule_words()["note_of"].format(note=text, option=whose)
    return ((Piece(text),),)


def _unless(words: PlainWords, rule: Rule) -> Iterator[Unless]:
    """What it gives way to is taken from the plan, and so covers overrides, `otherwise`, `prevails` and row order."""
    slots = words.plan.slots
    written = {name: {slot.name for slot in words.slots(name)} for name in rule.then}
    above: dict[Rule, dict[str, None]] = defaultdict(dict)
    concluded = set()
    for own_name, branch in branches_by_rule(words.plan).get(rule, ()):
        # Where packs stack, a rule concludes its pack's copy of the fact that it names.
        name = slots[own_name].part_of or own_name
        if any(name in names for names in written.values()):
            concluded.add(name)
            for other in branch.overriders:
                above[words.plan.rules.rules.get(other.rule.id, other.rule)][name] = None
    alike = defaultdict(list)
    for other_rule in sorted(above, key=lambda each: (each.pack, each.location.file, each.location.line or 0, each.id)):
        alike[frozenset(above[other_rule])].append(other_rule)
    for names, rules in sorted(alike.items(), key=lambda item: -len(item[0])):
        whole = [name for name, its in written.items() if its <= names]
        rest = sorted(names.difference(*(written[name] for name in whole)))
        facts = [*map(words.fact, whole), *(marked(words.slot_label(slots[name]), "fact", name) for name in rest)]
        yield Unless(tuple(rules), () if names == concluded else joined(facts, ", "))


def stated(plan: Plan, rule: Rule) -> Stated:
    words = words_for(plan, rule.subjects, rule.own)
    unless = tuple(_unless(words, rule))
    is_the_rest = unless and not rule.when and (rule.otherwise or rule.rank)
    return Stated(
        rule=rule,
        says=words.sentence(rule.says),
        subjects=tuple(
            dict.fromkeys([*subjects_of(words, rule.subjects), *_widened(words, rule), *_by_pack(plan, rule)])
        ),
        when=Outline((Piece(rule_words()["in_any_other_case"]),))
        if is_the_rest
        else words.all_of([clause.node for clause in rule.when]),
        then=_then(words, rule),
        unless=unless,
        ask=tuple(words.spread(clause.node) for clause in rule.ask),
    )


def rule_text(plan: Plan, rule: Rule) -> str:
    """All of a rule's logic on one line. The plan needs two members in each list, or 'each' reads as 'the first'."""
    parts, forms = stated(plan, rule), rule_words()["text"]
    text: str = forms["for"].format(subjects=listed(parts.subjects)) if parts.subjects else ""
    text += forms["when" if rule.when else "always"].format(when=parts.when, then=text_of(joined(parts.then, "; ")))
    for rules, facts in parts.unless:
        names = ", ".join(other.id for other in rules)
        names = forms["one_of"].format(rules=names) if rules[1:] else names
        text += forms["unless_for" if facts else "unless"].format(facts=text_of(facts), rules=names)
    text += "."
    for form, named in (("overrides", rule.overrides), ("replaces", rule.replaces)):
        text += forms[form].format(rules=", ".join(named)) if named else ""
    text += forms["ask"].format(inputs=text_of(joined(parts.ask, "; "))) if parts.ask else ""
    return sentence(text)
