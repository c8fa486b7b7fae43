"""`audit check`: gaps, conflicts, rules that can never fire or that a missing answer switches off, and invariants."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce
from typing import Literal, TypeVar

import numpy as np
import z3

from linerwise.audit.leniency.findings import Leniency
from linerwise.audit.smt import Formula, Model, all_of, any_of
from linerwise.audit.subject import Subject
from linerwise.audit.switches import Suspect, suspects_in
from linerwise.audit.unused import unused
from linerwise.audit.witness import Shows, confirm, site_of
from linerwise.explain.phrases import phrase
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Column, conjoin, disjoin
from linerwise.intake.site_text import fresh_text
from linerwise.language.binding import Scope
from linerwise.language.expressions import Logic, facts_in
from linerwise.language.grounding import Grounder
from linerwise.language.model import Invariant
from linerwise.language.plan import Branch, Plan

# Sites are analysed with this many members in each list.
MEMBERS = (1, 2)
# A rule that reads a whole list is not called dead until it is tried with this many.
MOST_MEMBERS = 6
TIMEOUT_MS = 10_000
MOST_WITNESSES = 10

Status = Literal["proved", "violated", "not analysed"]
Key = TypeVar("Key")


@dataclass(frozen=True)
class Outcome:
    """`site` is the text of a site file that shows a violation."""

    kind: str
    name: str
    status: Status
    text: str = ""
    where: str = ""
    site: str = ""


@dataclass
class Checked:
    name: str
    outcomes: list[Outcome] = field(default_factory=list)
    # The rules that were tried with answers left out, and not found to be switched off. That is no proof.
    searched: list[str] = field(default_factory=list)
    # Against the national rules and, for a user's pack on a jurisdiction, last against that. Empty if not looked for.
    leniency: list[Leniency] = field(default_factory=list)

    @property
    def findings(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.status != "proved"]


def check(subject: Subject) -> Checked:
    found: dict[tuple[str, str], Outcome] = {}
    # A table's row may give nothing on purpose, and then has nothing to fire.
    dead = {rule.id for rule in subject.rules.rules.values() if subject.owns(rule) and rule.then}
    searched: set[str] = set()
    for members in MEMBERS:
        plan = subject.plan(members)
        # Nothing reads a note, so only the subject's own need analysing.
        others = {step for step in plan.notes if not subject.owns(step.branches[0].rule)}
        model = Model(plan, (name for name, step in plan.steps.items() if step not in others), TIMEOUT_MS)
        analysis = _Analysis(subject, model)
        suspects = {b: each for b, each in suspects_in(subject, model.plan).items() if b.rule.id not in searched}
        searched |= {branch.rule.id for branch in suspects}
        for outcome in (
            *analysis.gaps(),
            *analysis.conflicts(),
            *analysis.invariants(),
            *analysis.switched_off(suspects),
        ):
            before = found.get((outcome.kind, outcome.name))
            if before is None or (before.status != "violated" and outcome.status != "proved"):
                found[outcome.kind, outcome.name] = outcome
        dead, sure = analysis.never_firing(dead)
    if any(subject.rules.rules[name].reads_a_list for name in dead):
        plan = subject.plan(MOST_MEMBERS)
        goals = [name for name, step in plan.steps.items() if any(each.rule.id in dead for each in step.branches)]
        dead, sure = _Analysis(subject, Model(plan, goals, TIMEOUT_MS)).never_firing(dead)
    outcomes = list(found.values())
    for name in sorted(dead):
        rule = subject.rules.rules[name]
        outcomes.append(
            Outcome("never fires", name, "violated" if sure else "not analysed", rule.says, str(rule.location))
        )
    outcomes += [Outcome("unused", name, "violated", kind, str(where)) for kind, name, where in unused(subject)]
    clean = [kind for kind in ("gap", "conflict", "never fires", "unused") if all(o.kind != kind for o in outcomes)]
    proved = (Outcome(kind, "", "proved") for kind in (*clean, *([] if searched else ["switched off"])))
    unshown = searched - {name for kind, name in found if kind == "switched off"}
    return Checked(subject.name, [*proved, *outcomes], sorted(unshown))


def _inputs_of(plan: Plan, facts: Iterable[str]) -> set[str]:
    facts = list(facts)
    used = {*facts, *plan.read_for(facts)} & plan.inputs.keys()
    return used | {plan.slots[name].gate for name in used}


class _Analysis:
    def __init__(self, subject: Subject, model: Model) -> None:
        self.subject, self.model, self.plan = subject, model, model.plan
        self.witnesses = 0

    def _possible(self, candidates: Mapping[Key, Formula], *assumed: Formula) -> tuple[list[Key], bool]:
        """Those that some site makes true, many at a time; and whether the rest are proved impossible."""
        left, possible = dict(candidates), list[Key]()
        while left:
            outcome, found = self.model.solve(any_of(list(left.values())), *assumed)
            if found is None:
                return possible, outcome == z3.unsat
            hits = [key for key, formula in left.items() if z3.is_true(found.eval(formula, model_completion=True))]
            if not hits:
                return possible, False
            possible += hits
            left = {key: formula for key, formula in left.items() if key not in hits}
        return possible, True

    def _judge(self, formula: Formula, facts: Iterable[str], shows: Shows) -> tuple[Status, str]:
        model, needed = self.model, _inputs_of(self.plan, facts)
        outcome, found = model.solve(formula, model.real_sites)
        if found is None:
            return "proved" if outcome == z3.unsat else "not analysed", ""
        self.witnesses += 1
        # A site with everything measured leaves the engine no ranges, and so is likelier to show the fault.
        stated = (self.plan.slots[name] for name in needed if name and not self.plan.slots[name].gate)
        measured = [model.facts[s.name].given for s in stated if s.fact.question and not s.fact.question.default_note]
        for each in (
            (model.solve(formula, model.real_sites, *measured)[1], found) if self.witnesses <= MOST_WITNESSES else ()
        ):
            site = each is not None and confirm(model, site_of(model, each, needed, self.subject.jurisdiction), shows)
            if site:
                return "violated", fresh_text(_without_empty(site.data, self.plan))
        return "not analysed", ""

    def _table_gaps(self) -> Iterator[tuple[str, Formula]]:
        """A pack's table must cover its inputs even where the fact may have no value, unless a row gives '-'."""
        model, rules = self.model, self.plan.rules.rules.values()
        rows = Counter(rule.group for rule in rules if rule.group and rule.pack and self.subject.owns(rule))
        for name, step in self.plan.steps.items():
            holes = []
            for table in rows if step.slot.fact.optional else ():
                branches = [branch for branch in step.branches if branch.rule.group == table]
                if len(branches) == rows[table]:
                    shared = [node for node in branches[0].when if all(node in each.when for each in branches)]
                    read = facts_in(*(branch.condition for branch in branches))
                    holes.append(all_of([*map(model.holds, shared), *(model.facts[each].present for each in read)]))
            if holes:
                yield name, all_of([any_of(holes), *(z3.Not(model.holds(each.condition)) for each in step.branches)])

    def gaps(self) -> Iterator[Outcome]:
        gaps = self.model.gaps | dict(self._table_gaps())
        possible, sure = self._possible(gaps, self.model.real_sites, self.model.answered)
        for name in possible:
            fact = self.plan.slots[name].fact

            def shows(run: Evaluation, name: str = name) -> Column:
                run.fact(name)
                giving = (conjoin(o.active.maybe, o.value.present.maybe) for o in run.outcomes[name])
                return ~reduce(disjoin, giving, np.False_)

            status, site = self._judge(gaps[name], [name], shows)
            yield Outcome("gap", fact.name, status, "no rule gives it a value", str(fact.location), site)
        if not sure:
            yield Outcome("gap", "", "not analysed", "the solver ran out of time")

    def conflicts(self) -> Iterator[Outcome]:
        possible, sure = self._possible(self.model.conflicts, self.model.real_sites, self.model.answered)
        for name, first, second in {(a.rule, b.rule): (name, a, b) for name, a, b in reversed(possible)}.values():

            def shows(
                run: Evaluation, name: str = name, pair: frozenset[Branch] = frozenset([first, second])
            ) -> Column:
                run.fact(name)
                return reduce(disjoin, (c.rows for c in run.conflicts if {c.first, c.second} == pair), np.False_)

            status, site = self._judge(self.model.conflicts[name, first, second], [name], shows)
            text, where = f"give {name} different values", f"{first.rule.location} and {second.rule.location}"
            yield Outcome("conflict", f"{first.rule.id} and {second.rule.id}", status, text, where, site)
        if not sure:
            yield Outcome("conflict", "", "not analysed", "the solver ran out of time")

    def invariants(self) -> Iterator[Outcome]:
        grounder = Grounder(self.plan.rules, self.plan.shape)
        for invariant in self.plan.rules.invariants.values():
            for subject in grounder.subjects(invariant.subjects):
                status, site = self._invariant(invariant, grounder, Scope(subject, shipped=not invariant.own))
                yield Outcome("invariant", invariant.id, status, invariant.says, str(invariant.location), site)

    def _invariant(self, invariant: Invariant, grounder: Grounder, scope: Scope) -> tuple[Status, str]:
        when, always = (
            Logic("and", tuple(grounder.binder.bind(clause.node, scope) for clause in clauses))
            for clauses in (invariant.when, invariant.always)
        )
        broken = all_of([self.model.holds(when), z3.Not(self.model.holds(always))])
        facts = facts_in(when, always)
        # A sure breach; else one that the engine cannot rule out; else one that hangs on an unanswered input.
        breaches: list[Shows] = [
            lambda run: conjoin(run.holds(when).sure, ~run.holds(always).maybe),
            lambda run: conjoin(run.holds(when).sure, ~run.holds(always).sure),
            lambda run: conjoin(run.holds(when).maybe, ~run.holds(always).maybe),
        ]
        judged = (self._judge(broken, facts, shows) for shows in breaches)
        return next((each for each in judged if each[0] != "not analysed"), ("not analysed", ""))

    def switched_off(self, suspects: Mapping[Branch, Suspect]) -> Iterator[Outcome]:
        """Tried at a site where the rule applies, and at others near it."""
        model = self.model
        for branch, suspect in suspects.items():
            found = model.solve(model.active[branch], model.real_sites, model.answered)[1]
            needed = _inputs_of(self.plan, [suspect.fact])
            data = found is not None and site_of(model, found, needed, self.subject.jurisdiction)
            if data and (site := confirm(model, data, suspect.is_switched_off)):
                key = self.plan.key_of(suspect.culprit(Evaluation(self.plan, site.values, ())))
                text = phrase("switched_off", key=key)
                shown = fresh_text(_without_empty(site.data, self.plan))
                yield Outcome("switched off", branch.rule.id, "violated", text, str(branch.rule.location), shown)

    def never_firing(self, candidates: set[str]) -> tuple[set[str], bool]:
        """Facts left for a pack may take any value here, so a rule that reads one is not dead."""
        by_rule: dict[str, list[Formula]] = {name: [] for name in sorted(candidates)}
        for branch, active in self.model.active.items():
            valid = [] if branch.is_refusal else [self.model.sites_valid]
            by_rule.get(branch.rule.id, []).append(all_of([active, *valid]))
        firing, sure = self._possible({name: any_of(actives) for name, actives in by_rule.items()})
        return candidates - set(firing), sure


def _without_empty(data: dict[str, object], plan: Plan) -> dict[str, object]:
    gated = {name for name, section in plan.rules.sections.items() if section.gate}
    return {key: value for key, value in data.items() if value != {} or key in gated}
