"""A site file or mapping, checked and turned into answers."""

import os
from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass, replace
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
from linerwise.intake.site_data import as_text, get_at, path_of, set_at
from linerwise.intake.site_model import site_model
from linerwise.language.answers import Answer, is_blank, read_choice
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.loader import NATIONAL, jurisdictions, load_rules
from linerwise.language.model import YES, RuleSet
from linerwise.language.plan import Plan
from linerwise.units.measure import System

SiteSource = str | os.PathLike[str] | Mapping[str, Any] | Document
Pack = str | os.PathLike[str] | None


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

    def is_estimate(self, name: str) -> bool:
        """Whether the site lists the input, or a section above it, under `estimated`."""
        return any(_lies_under(name, key) for key in self.estimated)

    @cached_property
    def values(self) -> dict[str, Value]:
        return {name: of_answer(self.plan.slots[name].fact, answer) for name, answer in self.answers.items()}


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
        cause = "is a result, not a site file. To run it again, use 'linerwise verify'."
        raise SiteError(Problem(cause, location=Location(document.name)))
    return document


def read_jurisdiction(typed: Any) -> str:
    return NATIONAL if is_blank(typed) else read_choice(str(typed), dict.fromkeys(jurisdictions(), ""), {})


def read_site(
    source: SiteSource,
    settings: Mapping[str, Any] | None = None,
    jurisdiction: str | None = None,
    pack: Pack = None,
    rules: RuleSet | None = None,
    refuse_contradictions: bool = True,
) -> Site:
    """Raises one SiteError with every fault. `rules` stands in for loading by jurisdiction and pack."""
    document = site_document(source)
    reading = _SiteReading(document, deepcopy(document.data))
    for key, value in {**(settings or {}), **({"jurisdiction": jurisdiction} if jurisdiction else {})}.items():
        reading.apply(key, as_text(value))
    name = reading.jurisdiction()
    return reading.site(name, rules or load_rules(name, pack), refuse_contradictions)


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

    def site(self, jurisdiction: str, rules: RuleSet, refuse_contradictions: bool) -> Site:
        checked = deepcopy(self.data)
        counts = self._prepare(checked, rules)
        model: Any = self._validate(checked, site_model(rules))
        plan = plan_for(rules, shape_of(rules, counts))
        answers = dict(_answers(model))
        shared = (slot for slot in plan.inputs.values() if answers.get(slot.shares))
        answers = {slot.name: answers[slot.shares] for slot in shared} | answers
        name = " ".join((model.name or "").split()) or Path(self.document.name).stem
        units: System = model.units or "us"
        site = Site(
            name,
            model.notes or "",
            jurisdiction,
            units,
            self.data,
            plan,
            answers,
            model.estimated or (),
            self.document.guessed_encoding,
        )
        for measured in filter(site.is_estimate, answers):
            if (question := plan.slots[measured].fact.question) and question.if_estimated:
                self.fault(path_of(measured), f"is listed under 'estimated'. {question.if_estimated}")
        for key in site.estimated:
            if not any(_lies_under(name, key) for name in plan.inputs):
                self.fault(("estimated",), f"'{shorten(key)}' is not a key of this site. {suggest(key, plan.inputs)}")
        for key, text in (
            refusals(Wording(Evaluation(plan, site.values, ()), site.units)) if refuse_contradictions else ()
        ):
            self.fault(path_of(key), text)
        if self.problems:
            keys = {slot.name: slot.key for slot in plan.inputs.values()}
            problems = (replace(problem, key=keys.get(problem.key, problem.key)) for problem in self.problems)
            raise SiteError(sorted(problems, key=lambda problem: problem.location.line or 0))
        return site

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

    def _validate(self, data: dict[str, Any], model: type[BaseModel]) -> BaseModel:
        """On faults, go on with what is left, so that contradictions are reported in the same run."""
        try:
            return model.model_validate(data)
        except ValidationError as error:
            self.problems += problems_of(error, model, self.locate)
            for fault in error.errors(include_url=False, include_input=False):
                parent = get_at(data, fault["loc"][:-1])
                if isinstance(parent, dict):
                    parent.pop(fault["loc"][-1], None)
                else:
                    parent[fault["loc"][-1]] = None
            return model.model_validate(data)


def _answers(model: BaseModel, prefix: str = "") -> Iterator[tuple[str, Answer]]:
    for field in model.model_fields_set:
        value, key = getattr(model, field), prefix + field.removeprefix("key_")
        if value is None or not field.startswith("key_"):
            continue
        if isinstance(value, BaseModel):
            yield from _answers(value, key + ".")
        elif isinstance(value, list):
            for index, member in enumerate(value):
                yield from _answers(member, f"{key}.{index}.") if member else ()
        elif isinstance(value, dict):
            yield from ((f"{key}.{choice}", answer) for choice, answer in value.items())
        else:
            yield key, value
