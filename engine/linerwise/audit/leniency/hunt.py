"""The whole comparison: search, confirm, undo the changes that were caught, and try to prove the rest harmless."""

import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np

from linerwise.audit.leniency import trials
from linerwise.audit.leniency.beyond import across_layers, beyond_the_solver, changed_warnings
from linerwise.audit.leniency.changes import Change, Sides
from linerwise.audit.leniency.claims import Claim
from linerwise.audit.leniency.findings import Finding, Leniency, Unproved, finding_of
from linerwise.audit.leniency.plans import Plans
from linerwise.audit.leniency.proof import Proof
from linerwise.audit.leniency.search import Hit, Search
from linerwise.audit.leniency.showing import Showing
from linerwise.audit.leniency.shrinking import smallest
from linerwise.audit.subject import Subject
from linerwise.errors import RuleError
from linerwise.language.jurisdictions import NATIONAL

PROVED_LAYERS = 2
# The seconds that the solver has for one question, in each pass.
_PATIENCE = (0.7, 4, 30, 3600)
# How often the solver is asked for another site, where the engine did not bear out its first.
_FURTHER_SITES = 12
# The members of each list that a site must have, and of each other list.
_PROVED_SHAPES = ((1, 0), (2, 0), (1, 1), (2, 1))
_ONE_LAYER, _BEYOND_THE_PROOF = (1, 0), (3, 0)
_FOR_RULES_ACROSS_LAYERS = ((4, 0), (6, 0))


class _OutOfTime(Exception):
    pass


class _Hunt:
    """`sides` are the two as they stand; `left` are they with each change that has been caught undone."""

    def __init__(self, a: Subject, b: Subject, seconds: float) -> None:
        self.subjects, self.end = (a, b), time.monotonic() + seconds
        self.sides = self.left = Sides(a.rules, b.rules)
        self.findings: dict[tuple[frozenset[Change], str], Finding] = {}
        self.caught: list[Change] = []
        self.searches: list[Search] = []
        self._by_shape: dict[tuple[int, int], Search] = {}
        self._proofs: dict[Search, Proof] = {}
        # The solver has given a site for these, with or without the exact formulas, and would only give it again.
        self._answered: set[tuple[Claim, bool]] = set()
        self.open: dict[tuple[int, int], list[Claim]] | None = None

    def seconds_left(self) -> float:
        if (left := self.end - time.monotonic()) <= 0:
            raise _OutOfTime
        return left

    def search(self, shape: tuple[int, int]) -> Search:
        if shape not in self._by_shape:
            self.seconds_left()
            self._by_shape[shape] = Search(Plans.of(self.left, *shape))
            self.searches.append(self._by_shape[shape])
        return self._by_shape[shape]

    @cached_property
    def _cases(self) -> list[trials.Answered]:
        packs = (each for each in self.subjects if each.rules.packs or each.folder)
        return [trials.answers_of_national_cases(), *map(trials.answers_of_cases, packs)]

    def run(self) -> None:
        while self.left.changes and self._catch():
            self.left, self._by_shape, self._proofs, self.open = self.sides.undone(self.caught), {}, {}, None
        if not self.left.changes:
            self.open = {}

    def _catch(self) -> bool:
        """Whether it caught a change. What it could not prove is left in `open`."""
        if self._try_words() or self._look(_ONE_LAYER, 4):
            return True
        self.open = {shape: self._to_prove(shape) for shape in _PROVED_SHAPES}
        for patience in _PATIENCE:
            for shape, claims in self.open.items():
                if any(self._settle(self.search(shape), claims, patience, exactly) for exactly in (False, True)):
                    return True
                if claims and self._look(shape, 4):
                    return True
            if patience == _PATIENCE[0] and self._look_deeper():
                return True
        return self._ask_again(self.open)

    def _ask_again(self, open_claims: dict[tuple[int, int], list[Claim]]) -> bool:
        """The solver takes a range for a point, so its site may show nothing though another would."""
        for seed in range(1, _FURTHER_SITES + 1):
            for shape, claims in open_claims.items():
                self._answered -= {(claim, True) for claim in claims}
                if self._settle(self.search(shape), claims, _PATIENCE[1], True, seed):
                    return True
        return False

    def _look_deeper(self) -> bool:
        deeper = _FOR_RULES_ACROSS_LAYERS if across_layers(self.left) else ()
        return self._look(_BEYOND_THE_PROOF, 2) or any(self._look(shape, 4) for shape in deeper)

    def _to_prove(self, shape: tuple[int, int]) -> list[Claim]:
        """With optional lists, only the claims that read their members."""
        search, without = self.search(shape), self.search((shape[0], 0))
        members = search.plans.inputs.keys() - without.plans.inputs.keys()
        read = search.plans.behind_one
        return [c for c in search.claims if search is without or any(members & read(name) for name in c.hangs_on)]

    def _look(self, shape: tuple[int, int], rounds: int) -> bool:
        """The search goes on from where it stopped."""
        search = self.search(shape)
        if search.claims and not search.onward:
            cases = (site for each in self._cases for site in each.get(search.plans.b.shape, ()))
            search.onward = search.rounds(search.layout.table(cases), fresh=True)
        return bool(search.onward and self._follow(search, search.onward, rounds))

    def _follow(self, search: Search, found: Iterator[list[Hit]], rounds: int) -> bool:
        """One more round after the first hit, which makes for a plainer site."""
        for hits in islice(found, rounds):
            if hits and self._take(search, next(found) or hits):
                return True
            self.seconds_left()
        return False

    def _settle(self, search: Search, claims: list[Claim], most: float, exactly: bool, seed: int = 0) -> bool:
        """What is proved leaves `claims`. The solver's sites for the rest start a search."""
        seeds = []
        for group in _grouped(claims):
            while asked := [claim for claim in group if claim in claims and (claim, exactly) not in self._answered]:
                self.seconds_left()
                if search not in self._proofs:
                    self._proofs[search] = Proof(search)
                answer = self._proofs[search].ask(asked, min(most, self.seconds_left()), exactly, seed)
                if answer.is_proved:
                    claims[:] = [claim for claim in claims if claim not in asked]
                if answer.row is None:
                    break
                seeds.append(answer.row)
                self._answered |= {(claim, exactly) for claim in answer.borne_out}
        found = search.rounds(search.layout.tidied(np.array(seeds)), fresh=False) if seeds else iter(())
        return self._follow(search, found, 1 if exactly else 4)

    def _take(self, search: Search, hits: Sequence[Hit]) -> bool:
        """One site for each kind of claim and set of changes at work, the plainest first."""
        count, distinct = len(self.caught), dict[Any, Hit]()
        for hit in sorted(hits, key=lambda hit: -hit.plainness):
            distinct.setdefault((hit.claim.kind, hit.acting), hit)
        in_order = [hit for hit in hits if any(hit is each for each in distinct.values())]
        for hit in in_order:
            if self.findings:
                self.seconds_left()
            if hit.claim.kind.startswith("passes") and len(self.caught) > count:
                break
            if hit.claim.kind != "passes_in_a_log":
                self._confirm(smallest(search, hit), hit.claim)
            else:
                small = smallest(search, hit)
                any(map(self._confirm, trials.borings_like(small, self.sides.a)))
        return len(self.caught) > count

    def _try_words(self) -> bool:
        count = len(self.caught)
        for change in self.left.changes:
            if change.kind == "words":
                any(
                    self.seconds_left() and self._confirm(each)
                    for each in trials.borings_described(self.sides, change.name)
                )
        return len(self.caught) > count

    def _confirm(self, data: dict[str, Any], sought: Claim | None = None) -> bool:
        """It must hold of the two as they stand, and of what is left of them, which says whose doing it is."""
        left = Showing.of(self.left, data)
        shown = left if self.left is self.sides else Showing.of(self.sides, data)
        keys = [key for key in left.claims if key in shown.claims] if left and shown else []
        if not left or not shown or not (key := next((k for k in keys if not sought or k == sought.key), None)):
            return False
        causes = left.causes(left.claims[key], self.left.changes)
        self.findings.setdefault((frozenset(causes), key[0]), finding_of(shown, shown.claims[key], causes))
        self.caught += [each for each in causes if each not in self.caught]
        return True

    def not_proved(self) -> Iterator[Unproved]:
        if self.open is None:
            yield Unproved("time")
        kinds = defaultdict(list)
        for claim in (claim for claims in (self.open or {}).values() for claim in claims):
            kinds[claim.kind].append(claim.option)
        options = self.sides.b.options
        yield from (Unproved(kind, [options[o].label for o in options if o in each]) for kind, each in kinds.items())
        yield from beyond_the_solver(self.left)


def _grouped(claims: Sequence[Claim]) -> list[list[Claim]]:
    groups = defaultdict(list)
    for claim in claims:
        groups[claim.kind, claim.option].append(claim)
    return list(groups.values())


def leniency(a: Subject, b: Subject, seconds: float) -> Leniency:
    hunt, is_out_of_time = _Hunt(a, b, seconds), False
    try:
        with np.errstate(all="ignore"):
            with suppress(_OutOfTime):
                hunt.run()
            not_proved, is_out_of_time = list(hunt.not_proved()), time.monotonic() >= hunt.end
            warnings = changed_warnings(hunt.sides)
    except RuleError:
        not_proved, warnings = [Unproved("too_large")], []
    searched = sum(search.tried for search in hunt.searches)
    findings = list(hunt.findings.values())
    return Leniency(
        a.full_name,
        b.full_name,
        findings,
        not_proved,
        PROVED_LAYERS,
        len(hunt.left.changes),
        searched,
        is_out_of_time and bool(not_proved),
        warnings,
    )


def against_its_bases(subject: Subject, seconds: float) -> list[Leniency]:
    """The national rules; and then, for a user's pack, the jurisdiction that it is laid over."""
    bases = dict.fromkeys([NATIONAL, subject.jurisdiction] if subject.folder else [NATIONAL])
    return [leniency(Subject.load(name), subject, seconds) for name in bases if subject.folder or subject.rules.packs]
