"""A question as the interfaces show it, built from the knowledge files."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal

from linerwise.explain.phrases import phrases
from linerwise.intake.site import Site
from linerwise.intake.site_data import get_at, path_of
from linerwise.language.answers import is_blank
from linerwise.language.expressions import facts_in
from linerwise.language.jurisdictions import packs_named
from linerwise.language.loader import NATIONAL, jurisdictions
from linerwise.language.model import GOAL, JURISDICTION, NO, PLACEHOLDER, THIS, YES
from linerwise.language.plan import Slot
from linerwise.language.source_files import about

PROGRESS = "interview"
DESIGN, TOPICS = f"{PROGRESS}.design", f"{PROGRESS}.topics"
MOST_REASONS = 2
# The file in templates/ that lays out the forms.
LAYOUT = "questionnaire.yaml"

Kind = Literal["value", "choice", "several"]


@dataclass(frozen=True)
class Why:
    text: str
    citations: list[str]


@dataclass(frozen=True)
class Question:
    """`key` is where the answer goes in the site. `answer` is what stands there now, or None.

    With `must_tick`, an empty answer is refused, and 'none' says that nothing applies.
    """

    key: str
    label: str
    text: str
    help: str
    kind: Kind
    why: list[Why]
    choices: dict[str, str] = field(default_factory=dict)
    how: str = ""
    example: str = ""
    dont_know: str = ""
    must_tick: bool = False
    answer: str | list[str] | None = None


def typed_at(site: Site, key: str) -> Any:
    return get_at(site.data, path_of(key))


def is_unasked(site: Site, slot: Slot) -> bool:
    return typed_at(site, slot.key) is None


def may_add_to(site: Site, name: str) -> bool:
    """Whether it is still to be asked if a list has another member."""
    section = site.plan.rules.sections[name]
    asked = typed_at(site, progress_key(name)) is not None
    return bool(section.question) and not asked and dict(site.plan.shape)[name] < section.most


def as_typed(typed: Any) -> str | None:
    """On one line, in a form that reads back."""
    if isinstance(typed, dict):
        return "; ".join(f"{x}: {y}" for x, y in typed.items())
    if isinstance(typed, list):
        return "; ".join(": ".join(item) if isinstance(item, list) else str(item) for item in typed)
    return None if typed is None else str(typed)


def input_question(site: Site, slot: Slot) -> Question:
    entry, fact, words = slot.fact.question, slot.fact, phrases()["questions"]
    assert entry is not None
    typed = typed_at(site, slot.key)
    answer: str | list[str] | None = as_typed(typed)
    if fact.member_of:
        chosen = [choice for choice in entry.choices if site.answers.get(f"{slot.key}.{choice}") == frozenset([YES])]
        answer = None if typed is None else chosen
    elif isinstance(given := site.answers.get(slot.name), frozenset) and given:
        answer = " or ".join(sorted(given))
    subject = site.plan.names.labels.get(slot.subject, "")
    return Question(
        key=slot.key,
        label=entry.label if fact.member_of else slot.label,
        text=entry.question.replace(f"{{{THIS}}}", subject),
        help=entry.help,
        how=entry.how,
        example="" if fact.choices else entry.example,
        kind="several" if fact.member_of else "choice" if fact.choices else "value",
        choices=dict(entry.choices if fact.member_of else _yes_first(dict(fact.choices))),
        why=_why(site, slot),
        dont_know=words[
            "none_or_dont_know"
            if fact.optional and not fact.is_awaited and entry.stage == "screen" and entry.effort != "field"
            else "dont_know"
        ],
        answer=answer,
    )


def _yes_first(choices: dict[str, str]) -> dict[str, str]:
    return {YES: YES, NO: NO} if list(choices) == [NO, YES] else choices


def _why(site: Site, slot: Slot) -> list[Why]:
    """The rules that read the input, those nearest the recommendation first."""
    plan, rules = site.plan, site.plan.rules
    assert slot.fact.question is not None
    found: dict[str, Why] = {}
    for step in (*reversed(plan.steps_for([GOAL])), *plan.steps.values()):
        for branch in step.branches if slot.name in step.uses else ():
            rule = branch.rule
            reads = slot.name in facts_in(branch.condition, branch.value)
            if reads and not PLACEHOLDER.search(rule.says) and not (rule.note and rule.note.kind == "not_checked"):
                found.setdefault(rule.says, Why(rule.says, [rules.citation(key) for key in rule.cites]))
        if len(found) >= MOST_REASONS:
            break
    own = Why(slot.fact.question.help, [rules.citation(key) for key in slot.fact.question.cites])
    return list(found.values())[:MOST_REASONS] or [own]


def section_question(site: Site, name: str) -> Question:
    """Whether a list has another member."""
    rules, words = site.plan.rules, phrases()["questions"]
    section, key = rules.sections[name], progress_key(name)
    return Question(
        key=key,
        label=section.title,
        text=section.question,
        help=section.help,
        kind="choice",
        choices={YES: YES, NO: NO},
        why=[Why(section.help, [rules.citation(cite) for cite in section.cites])],
        dont_know=words["dont_know"],
        answer=as_typed(typed_at(site, key)),
    )


def progress_key(section: str) -> str:
    return f"{PROGRESS}.{section.replace('.', '_')}"


def own_question(site: Site, key: str, choices: dict[str, str]) -> Question:
    """One that belongs to the questionnaire itself and to no rule."""
    rules, words = site.plan.rules, phrases()["questions"]
    own, typed = words[key.rpartition(".")[2]], typed_at(site, key)
    cites = dict.fromkeys(cite for section in rules.sections.values() for cite in section.cites[:1])
    return Question(
        key=key,
        label=own["label"],
        text=own["text"],
        help=own["help"],
        how=own.get("how", ""),
        kind="several" if key == TOPICS else "choice",
        choices=choices,
        why=[Why(own["why"], [rules.citation(cite) for cite in list(cites)[:1]])],
        dont_know=words["dont_know"],
        answer=[str(item) for item in typed] if key == TOPICS and isinstance(typed, list) else as_typed(typed),
    )


def jurisdiction_question(site: Site) -> Question:
    question = own_question(site, JURISDICTION, jurisdiction_choices(site.jurisdiction))
    return question if is_blank(question.answer or "") else replace(question, answer=site.jurisdiction)


def jurisdiction_choices(*in_force: str) -> dict[str, str]:
    """Each pack alone, and any stack that is `in_force`, so that a list to pick one from never drops a pack."""
    titles = {NATIONAL: phrases()["questions"]["jurisdiction"]["national"]}
    for name in jurisdictions()[1:]:
        titles[name] = about(name).title
    for stack in (each for each in in_force if each not in titles):
        titles[stack] = phrases()["questions"]["jurisdiction"]["and"].join(titles[name] for name in packs_named(stack))
    return titles
