"""Sites worth trying first: the rules' own cases, and borings that put a stratum or a word to work."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import deepcopy
from functools import cache
from typing import Any

from linerwise.audit.leniency.changes import Sides
from linerwise.audit.leniency.meaning import meaning
from linerwise.audit.subject import Subject
from linerwise.errors import LinerwiseError
from linerwise.intake.boring import LAYERS, ROCK_DEPTH, WATER_DEPTH
from linerwise.intake.cut import SIDES
from linerwise.intake.descriptions import KIND
from linerwise.intake.site_data import path_of, set_at
from linerwise.language.answers import Answer
from linerwise.language.model import RuleSet
from linerwise.language.plan import Shape

Answered = dict[Shape, list[Mapping[str, Answer]]]


def answers_of_cases(subject: Subject) -> Answered:
    found: Answered = defaultdict(list)
    with suppress(LinerwiseError):
        for case in subject.cases():
            with suppress(LinerwiseError):
                site = case.site(subject.rules)
                found[site.plan.shape].append(site.answers)
    return found


@cache
def answers_of_national_cases() -> Answered:
    return answers_of_cases(Subject.load())


def _borings(stratum: Mapping[str, Any], given: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    means = meaning()
    site = {
        **given,
        **{key: {**part, **given.get(key, {})} for key, part in means.trial_site.items() if isinstance(part, dict)},
    }
    for strata in means.trial_strata:
        logged = [{**each, **stratum} if len(each) == 1 else each for each in strata]
        borings = [{**means.trial_boring, "strata": logged}]
        yield {**means.trial_site, **site, "soils": means.trial_soils, "borings": borings}


def borings_like(data: Mapping[str, Any], rules: RuleSet) -> Iterator[dict[str, Any]]:
    """For a site that stands for one stratum of a log."""
    section, _, key = KIND.partition(".")
    kind = data.get(section, {}).get(key)
    words = (each.words[0] for each in rules.words.values() if each.words and each.gives == {KIND: kind})
    described = [{"description": word} for word in words][:1] or [{}]
    given = deepcopy({name: part for name, part in data.items() if name not in (section, LAYERS)})
    for path in map(path_of, (WATER_DEPTH, ROCK_DEPTH, SIDES)):
        set_at(given, path, None)
    soil = {name: typed for name, typed in data[LAYERS][0].items() if name != "thickness"}
    return _borings(soil | described[0], given)


def borings_described(sides: Sides, word_list: str) -> Iterator[dict[str, Any]]:
    """With each word of a list that differs, by itself and beside the words of the first other material."""
    entries = [rules.words[word_list] for rules in (sides.b, sides.a) if word_list in rules.words]
    material = next(each.words[0] for each in sides.a.words.values() if each.role == "material" and each.words)
    for entry in entries:
        for word in entry.words:
            described = " ".join([*entry.after[:1], word])
            for description in (described, f"{described} {material}"):
                yield from _borings({"description": description}, {})
