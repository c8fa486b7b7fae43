"""A site file or mapping, checked and turned into answers."""

import os
from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from linerwise.errors import Location, Problem, SiteError, Unreadable, shorten, suggest
from linerwise.explain.notes import refusals
from linerwise.explain.wording import Wording
from linerwise.files.document import Document, KeyPath, dotted, read_document
from linerwise.files.validation import problems_of
from linerwise.inference.domains import of_answer
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Value
from linerwise.intake.boring import LAYERS, ROCK_DEPTH, SOIL, WATER_DEPTH, Answers, Boring
from linerwise.intake.boring_file import BoringReader, too_long, whereabouts
from linerwise.intake.descriptions import lexicon
from linerwise.intake.layers import below_the_layers, with_defaults
from linerwise.intake.site_data import as_text, get_at, path_of, set_at
from linerwise.intake.site_model import (
    BORINGS,
    PROJECT,
    PROJECT_KEYS,
    SOILS,
    answers_of,
    by_name,
    says_none,
    site_model,
)
from linerwise.language.answers import Answer, is_blank
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.jurisdictions import SEPARATOR, read_jurisdiction
from linerwise.language.loader import NATIONAL, load_rules
from linerwise.language.model import YES, RuleSet
from linerwise.language.plan import Plan
from linerwise.units.currency import DOLLARS, currencies_in
from linerwise.units.measure import System
from linerwise.units.printing import system_of

SiteSource = str | os.PathLike[str] | Mapping[str, Any] | Document
Pack = str | os.PathLike[str] | None

OTHER_CURRENCY = "prices.other_currency"


@dataclass(frozen=True, eq=False)
class Site:
    """`data` is the site as typed, with any settings applied; `answers` is what it means."""

    name: str
    notes: str
    jurisdiction: str
    units: System
    data: dict[str, Any]
    plan: Plan
    answers: Mapping[str, Answer]
    estimated: tuple[str, ...] = ()
    guessed_encoding: str | None = None
    project: Mapping[str, str] = field(default_factory=dict)
    currency: str = DOLLARS
    # With borings, `answers` says nothing of the layers, and `soils` holds the defaults for the strata.
    borings: Sequence[Boring] = ()
    soils: Answers = field(default_factory=dict)
    # Values that stand in for inputs with no answer, to see what an answer could change.
    supposed: Mapping[str, Value] = field(default_factory=dict)
    locate: Callable[[KeyPath], Location] = field(default=lambda _: Location())

    def is_estimate(self, name: str) -> bool:
        """Whether the site lists the input, or a section above it, under `estimated`."""
        return any(_lies_under(each, key) for key in self.estimated for each in (name, self.plan.key_of(name)))

    @cached_property
    def values(self) -> dict[str, Value]:
        given = {name: of_answer(self.plan.slots[name].fact, answer) for name, answer in self.answers.items()}
        return {**self.supposed, **given}


def _lies_under(name: str, key: str) -> bool:
    return f"{name}.".startswith(f"{key}.")


def site_document(source: SiteSource) -> Document:
    if isinstance(source, Document):
        document = source
    elif isinstance(source, Mapping):
        document = Document("", as_text(source))
    elif isinstance(source, str | os.PathLike):
        document = read_document(Path(source), SiteError)
    else:
        raise SiteError(Problem(f"A site is a path or a mapping, not {type(source).__name__}."))
    if not isinstance(document.data, dict):
        what = "is empty" if document.data is None else "is not a site file"
        cause = f"{what}. It should hold keys such as 'pond:' and 'layers:'; start from an example."
        raise SiteError(Problem(cause, location=Location(document.name)))
    if {"recommendation", "digest"} <= document.data.keys():
        cause = "is a result, not a site file. To check it, run: linerwise verify RESULT"
        raise SiteError(Problem(cause, location=Location(document.name)))
    return document


def read_site(
    source: SiteSource,
    settings: Mapping[str, Any] | None = None,
    jurisdiction: str | None = None,
    pack: Pack = None,
    rules: RuleSet | None = None,
    refuse_contradictions: bool = True,
    with_borings: bool = False,
) -> Site:
    """Raises one SiteError with every fault. `rules` stands in for loading by jurisdiction and pack.

    A site with borings is refused unless the caller will cut them."""
    document = site_document(source)
    reading = _SiteReading(document, deepcopy(document.data))
    for key, value in {**(settings or {}), **({"jurisdiction": jurisdiction} if jurisdiction else {})}.items():
        reading.apply(key, as_text(value))
    name = reading.jurisdiction()
    if SEPARATOR in name:
        # So that a result is the same in whichever order the packs were named.
        reading.data["jurisdiction"] = name
    return reading.site(name, rules or load_rules(name, pack), refuse_contradictions, with_borings)


class _SiteReading:
    def __init__(self, document: Document, data: dict[str, Any]) -> None:
        self.document, self.data = document, data
        self.set_paths: list[KeyPath] = []
        self.problems: list[Problem] = []

    def locate(self, path: KeyPath) -> Location:
        if any(path[: len(each)] == each or each[: len(path)] == path for each in self.set_paths):
            return Location("as set" if self.document.name else "")
        return self.document.locate(path)

    def fault(self, path: KeyPath, cause: str) -> None:
        self.problems.append(Problem(cause, dotted(path), self.locate(path)))

    def apply(self, key: str, value: Any) -> None:
        self.set_paths.append(path := path_of(key.strip()))
        try:
            set_at(self.data, path, None if value == "" else value)
        except Unreadable as cause:
            self.fault(path, str(cause))

    def jurisdiction(self) -> str:
        try:
            return read_jurisdiction(self.data.get("jurisdiction"))
        except Unreadable as cause:
            self.fault(("jurisdiction",), str(cause))
            return NATIONAL

    def site(self, jurisdiction: str, rules: RuleSet, refuse_contradictions: bool, with_borings: bool) -> Site:
        checked = deepcopy(self.data)
        counts = self._prepare(checked, rules)
        plan = plan_for(rules, shape_of(rules, counts))
        taken = {name.partition(".")[0] for name in plan.inputs} if self.data.keys() & {BORINGS, SOILS} else None
        logged = {BORINGS, SOILS}.intersection(self.data) - (taken or set())
        if BORINGS in logged:
            self._prepare_borings(checked, with_borings)
        not_met = self._not_met(checked, plan, bool(checked.get(BORINGS)) and BORINGS in logged)
        model: Any = self._validate(checked, site_model(rules, bool(logged)), plan)
        answers = by_name(plan, answers_of(model))
        project = getattr(model, f"key_{PROJECT}", None)
        site = Site(
            " ".join((model.name or "").split()) or Path(self.document.name).stem,
            model.notes or "",
            jurisdiction,
            model.units or "us",
            self.data,
            plan,
            answers | below_the_layers(plan, answers, not_met),
            model.estimated or (),
            self.document.guessed_encoding,
            {key: " ".join(text.split()) for key in PROJECT_KEYS if (text := getattr(project, key, None))},
        )
        site = self._with_currency(site)
        site = replace(self._with_logs(site, model) if logged else site, locate=self.locate)
        self._check_estimated(site)
        for key, text in (
            refusals(Wording(Evaluation(plan, site.values, ()), site.units)) if refuse_contradictions else ()
        ):
            self.fault(path_of(key), text)
        if self.problems:
            keys = {slot.name: slot.key for slot in plan.inputs.values()}
            problems = (
                replace(
                    each, key=keys.get(each.key, each.key), cause=whereabouts(self.data, path_of(each.key)) + each.cause
                )
                for each in self.problems
            )
            raise SiteError(sorted(problems, key=lambda problem: problem.location.line or 0))
        return site

    def _prepare_borings(self, data: dict[str, Any], with_borings: bool) -> None:
        if data[BORINGS] and not with_borings:
            cause = (
                "cannot be used here, where a site has one list of layers. For this file, run: linerwise screen SITE"
            )
            raise SiteError(Problem(cause, BORINGS, self.locate((BORINGS,))))
        if data[BORINGS] and data.get(LAYERS):
            self.fault((LAYERS,), "cannot stand beside borings, from which the layers are worked out. Remove one.")
        for path, most in list(too_long(data)):
            self.fault(path, f"are more than the limit of {most}. Merge like ones, or split the site.")
            raise SiteError(replace(self.problems[-1], cause=whereabouts(data, path) + self.problems[-1].cause))

    def _not_met(self, data: dict[str, Any], plan: Plan, has_borings: bool) -> list[str]:
        """Take out each depth typed as 'dry' or the like, and give their keys."""
        found = []
        for key in (WATER_DEPTH, ROCK_DEPTH):
            typed = get_at(data, path_of(key))
            if has_borings and not is_blank(typed):
                remedy = f"Give each boring its own {key.partition('.')[2]}, from the ground surface."
                self.fault(path_of(key), f"is measured from the floor, and so does not go with borings. {remedy}")
            # 'none' leaves out an optional answer.
            is_none = plan.slots[key].fact.optional and says_none(typed)
            if (
                isinstance(typed, str)
                and not is_none
                and not any(map(str.isdigit, typed))
                and lexicon(plan.rules).is_not_met(typed)
            ):
                set_at(data, path_of(key), None)
                found.append(key)
        return found

    def _with_currency(self, site: Site) -> Site:
        plan = site.plan
        priced = (slot for name in site.answers if (m := (slot := plan.slots[name]).fact.measure) and m.is_money)
        found = {each: slot.key for slot in priced for each in currencies_in(str(get_at(self.data, path_of(slot.key))))}
        currency, *others = found or [DOLLARS]
        for other in others:
            cause = f"is in {other}, but {found[currency]} is in {currency}. Write one currency in all prices."
            self.fault(path_of(found[other]), cause)
        foreign = {} if currency == DOLLARS else {plan.names.resolve(OTHER_CURRENCY, shipped=True): frozenset([YES])}
        return replace(site, currency=currency, answers={**site.answers, **foreign})

    def _with_logs(self, site: Site, model: Any) -> Site:
        rules = site.plan.rules
        reader = BoringReader(plan_for(rules, shape_of(rules, {})), self.data, self.fault)
        soils = reader.soil(model.soils, (SOILS,)) if getattr(model, SOILS, None) else {}
        borings = reader.borings(getattr(model, BORINGS, None) or ())
        entries = [(each.key, each.soil) for boring in borings for each in boring.entries]
        units = model.units or system_of([stratum.base for boring in borings for stratum in boring.strata])
        reader.refuse_contradictions([(SOILS, soils), *entries], units)
        answers = site.answers if borings else with_defaults(site.plan, site.answers, soils)
        return replace(site, units=units, answers=answers, borings=borings, soils=soils)

    def _check_estimated(self, site: Site) -> None:
        inputs = site.plan.inputs
        if not site.estimated:
            return
        written = {name: name for name in site.answers}
        entries = [(SOILS, site.soils), *((e.key, e.soil) for b in site.borings for e in b.entries)]
        written |= {key + inputs[name].key.removeprefix(SOIL): name for key, soil in entries for name in soil}
        for key in filter(site.is_estimate, written):
            if (question := inputs[written[key]].fact.question) and question.if_estimated:
                self.fault(path_of(key), f"is listed under 'estimated'. {question.if_estimated}")
        for key in site.estimated:
            if not any(_lies_under(name, key) for name in inputs) and get_at(self.data, path_of(key)) is None:
                self.fault(("estimated",), f"'{shorten(key)}' is not a key of this site. {suggest(key, inputs)}")

    def _prepare(self, data: dict[str, Any], rules: RuleSet) -> dict[str, int]:
        """Count the lists, and spell out each gate: 'borrow: none', or a borrow that is described."""
        counts = {}
        for name, section in rules.sections.items():
            path = path_of(name)
            content = get_at(data, path)
            if section.is_list and isinstance(content, list):
                if len(content) > section.most:
                    self.fault(path, f"has {len(content):,} members; the limit is {section.most}. Merge like ones.")
                    content.clear()
                counts[name] = len(content)
            elif section.gate and isinstance(content, dict):
                gate = section.gate.rpartition(".")[2]
                if gate in content:
                    self.fault((*path, gate), f"is not a key. Write '{name}: none', or describe it.")
                content[gate] = YES
            elif section.gate and isinstance(content, str):
                set_at(data, path_of(section.gate), content)
        return counts

    def _validate(self, data: dict[str, Any], model: type[BaseModel], plan: Plan) -> BaseModel:
        """On faults, go on with what is left, so that contradictions are reported in the same run."""
        try:
            return model.model_validate(data)
        except ValidationError as error:
            asked = ((slot.key.rpartition(".")[2], slot.fact.question) for slot in plan.inputs.values())
            names = {name.lower(): key for key, question in asked if question for name in question.columns}
            self.problems += problems_of(error, model, self.locate, names)
            for fault in error.errors(include_url=False, include_input=False):
                parent = get_at(data, fault["loc"][:-1])
                if isinstance(parent, dict):
                    parent.pop(fault["loc"][-1], None)
                else:
                    parent[fault["loc"][-1]] = None
            return model.model_validate(data)
