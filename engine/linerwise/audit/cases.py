"""Rule cases: sites and the facts expected of them, written in YAML."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

from pydantic import Field, ValidationError

from linerwise.errors import Location, Problem, RuleError, SiteError, Unreadable, suggest
from linerwise.explain.notes import noted, refusals
from linerwise.files import shipped
from linerwise.files.document import Document, KeyPath, read_document
from linerwise.files.validation import problems_of
from linerwise.inference.domains import choices_of
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import FALSE, OPEN, TRUE, Choices, Numbers, is_given, is_open
from linerwise.intake.site import Site, read_site
from linerwise.language.answers import read_answer
from linerwise.language.loader import NATIONAL
from linerwise.language.model import GOAL, NO, NOTE, YES, RuleSet
from linerwise.language.plan import Plan
from linerwise.language.schema import Entry, Texts
from linerwise.language.source_files import CASES_FOLDER, pack_files
from linerwise.report.result import UNDETERMINED, Result
from linerwise.units.measure import TOLERANCE
from linerwise.units.reading import read_quantity

# Expected numbers come from sources and hand calculations, which round.
AGREEMENT = 0.005
NO_VALUE, REFUSED = "no value", "refused"
# What may be expected of a note. 'no' is either of these.
MAY_APPLY, NEVER = "may apply", "never"


class CaseEntry(Entry):
    """With `vary`, each row of `try` gives values for that key and, last, what `watch` should be.

    `suppose` gives values to facts that no loaded rule concludes, such as those left for a pack, or stands for
    a pack's ban.
    """

    name: str
    set: dict[str, Any] = {}
    suppose: dict[str, str] = {}
    expect: dict[str, Texts] = {}
    vary: str = ""
    watch: str = ""
    rows: list[list[str]] = Field([], alias="try")


class CaseFile(Entry):
    format: Literal["1"]
    site: dict[str, Any] = {}
    cases: list[CaseEntry]


@dataclass(frozen=True, eq=False)
class Case:
    name: str
    location: Location
    jurisdiction: str
    base: dict[str, Any]
    settings: Mapping[str, Any]
    expect: Mapping[str, list[str]]
    suppose: Mapping[str, str]

    def site(self, rules: RuleSet) -> Site:
        site = read_site(
            Document("", self.base), self.settings, self.jurisdiction, rules=rules, refuse_contradictions=False
        )
        supposed = {}
        for name, typed in self.suppose.items():
            try:
                step = site.plan.steps.get(name)
                if step is None or (step.branches and typed != step.slot.fact.prevails):
                    raise Unreadable("cannot be supposed. Name a derived fact that no rule concludes, or a ban.")
                supposed[name] = read_answer(site.plan.slots[name].fact, typed)
            except Unreadable as cause:
                raise SiteError(Problem(str(cause), name)) from None
        return replace(site, answers={**site.answers, **supposed})

    def goals(self, plan: Plan) -> list[str]:
        """The facts that it checks."""
        goals = []
        for key in self.expect:
            if key.startswith(NOTE):
                goals += note_facts(plan, key)
            elif key == REFUSED:
                goals += [step.slot.name for step in plan.refusals]
            else:
                goals.append(GOAL if key in ("missing", "fallback") else plan.names.resolve(key))
        return [name for name in goals if name in plan.slots]


def note_facts(plan: Plan, key: str) -> list[str]:
    return [step.slot.name for step in plan.notes if NOTE + step.branches[0].rule.id == key]


def shipped_cases(jurisdiction: str) -> list[Case]:
    home = shipped.RULES if jurisdiction == NATIONAL else shipped.JURISDICTIONS / jurisdiction
    return read_cases(home, jurisdiction, shipped.ROOT)


def read_cases(home: Path, jurisdiction: str, named_from: Path | None = None) -> list[Case]:
    folder, cases = home / CASES_FOLDER, list[Case]()
    for path in pack_files(folder) if folder.is_dir() and not folder.is_symlink() else ():
        document = read_document(path, RuleError, path.relative_to(named_from).as_posix() if named_from else None)
        try:
            content = CaseFile.model_validate(document.data)
        except ValidationError as error:
            raise RuleError(problems_of(error, CaseFile, document.locate)) from None
        for index, entry in enumerate(content.cases):
            cases += _expand(entry, content.site, jurisdiction, document, ("cases", index))
    return cases


def _expand(
    entry: CaseEntry, base: dict[str, Any], jurisdiction: str, document: Document, path: KeyPath
) -> Iterator[Case]:
    varies = bool(entry.vary and entry.watch and entry.rows and all(len(row) > 1 for row in entry.rows))
    if not varies and (entry.vary or entry.watch or entry.rows or not entry.expect):
        cause = "checks nothing. Give it 'expect', or 'vary', 'watch' and rows of [value, expected] under 'try'."
        raise RuleError(Problem(cause, entry.name, document.locate(path)))
    if not varies:
        yield Case(entry.name, document.locate(path), jurisdiction, base, entry.set, entry.expect, entry.suppose)
    for index, (*values, expected) in enumerate(entry.rows):
        for value in values:
            location, expect = document.locate((*path, "try", index)), {**entry.expect, entry.watch: [expected]}
            yield Case(
                f"{entry.name}: {value}",
                location,
                jurisdiction,
                base,
                {**entry.set, entry.vary: value},
                expect,
                entry.suppose,
            )


def run_case(case: Case, rules: RuleSet) -> tuple[list[str], Evaluation | None]:
    """What went otherwise than expected, and the trace of the facts that the case checks."""
    try:
        site = case.site(rules)
    except SiteError as error:
        refused = [problem.key for problem in error.problems]
        return [] if refused == case.expect.get(REFUSED) else [f"the site is refused: {error}"], None
    evaluation = Evaluation(site.plan, site.values, case.goals(site.plan))
    return mismatches(case, site, evaluation), evaluation


def mismatches(case: Case, site: Site, evaluation: Evaluation) -> list[str]:
    try:
        result = Result(site, evaluation, site.units)
    except RuleError as conflict:
        return [str(conflict)]
    found = []
    for key, expected in {REFUSED: [NO], **case.expect}.items():
        try:
            if (actual := _disagreement(result, key, expected)) is not None:
                found.append(f"{key}: expected {', '.join(expected) or 'nothing'}, found {actual}")
        except Unreadable as cause:
            found.append(f"{key}: {cause}")
    return found


def _disagreement(result: Result, key: str, expected: list[str]) -> str | None:
    plan, evaluation, text = result.site.plan, result.evaluation, " or ".join(expected)
    if key == "missing":
        return None if result.missing == expected else ", ".join(result.missing) or "nothing"
    if key == REFUSED:
        actual = " or ".join(key for key, _ in refusals(result.wording)) or NO
    elif key == "fallback":
        actual = result.fallback or NO_VALUE
    elif facts := note_facts(plan, key):
        states = [noted(evaluation, plan.steps[name]) for name in facts]
        actual = YES if TRUE in states else MAY_APPLY if OPEN in states else NEVER
        actual = NO if text == NO and actual != YES else actual
    elif (name := plan.names.resolve(key)) in plan.slots:
        return None if _agrees(evaluation, name, text) else result.wording.as_typed.value(name)
    else:
        known = [
            *map(plan.names.public, plan.slots),
            *(NOTE + rule.id for rule in plan.rules.rules.values() if rule.note),
        ]
        raise Unreadable(f"is not a fact or a note. {suggest(key, known)}")
    return None if actual == text else actual


def _agrees(evaluation: Evaluation, name: str, expected: str) -> bool:
    fact, value = evaluation.plan.slots[name].fact, evaluation.fact(name)
    if expected == UNDETERMINED:
        return bool(is_open(value))
    if expected == NO_VALUE or is_given(value) is not TRUE:
        return expected == NO_VALUE and is_given(value) is FALSE
    if isinstance(value, Choices):
        for word in (word for word in expected.split(" or ") if word not in fact.choices):
            raise Unreadable(f"'{word}' is not one of its choices. {suggest(word, fact.choices)}")
        return set(choices_of(fact, value.bits)) == set(expected.split(" or "))
    assert fact.measure is not None
    reading = read_quantity(expected, fact.measure)
    return isinstance(value, Numbers) and all(
        math.isclose(end, wanted, rel_tol=TOLERANCE if fact.measure.is_date else AGREEMENT, abs_tol=1e-20)
        for end, wanted in zip(value[:2], reading[:2], strict=True)
    )
