"""Which inputs can still change a fact, for one site or a column of them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import cast
from weakref import WeakKeyDictionary

import numpy as np

from linerwise.inference.domains import bits_type
from linerwise.inference.evaluation import Evaluation, Outcome, union
from linerwise.inference.values import (
    TRUE,
    Choices,
    Column,
    Value,
    anywhere,
    conjoin,
    disjoin,
    is_open,
    take,
)
from linerwise.language.expressions import Is, Items, Node, Ref, State, children, facts_in
from linerwise.language.model import GOAL
from linerwise.language.plan import Branch, Step

Masks = dict[str, Column]

_ALL_ROWS = -1
# Several parts of one report ask the same of one evaluation.
_FOUND: WeakKeyDictionary[Evaluation, dict[str, list[str]]] = WeakKeyDictionary()


def missing_inputs(evaluation: Evaluation, goal: str = GOAL) -> list[str]:
    """For one site: the inputs by name, in the order to ask them."""
    found = _FOUND.setdefault(evaluation, {})
    if goal not in found:
        found[goal] = [name for name, mask in missing_masks(evaluation, 1, goal).items() if anywhere(mask)]
    return list(found[goal])


def missing_masks(evaluation: Evaluation, sites: int, goal: str = GOAL) -> Masks:
    """For each input, the sites at which it can still change the goal; in the order to ask them."""
    return _to_ask(evaluation, _without_bystanders(evaluation, sites, goal, trace_open(evaluation, goal).inputs))


def quick_masks(evaluation: Evaluation, sites: int) -> tuple[Masks, Column]:
    """As `missing_masks` with no further evaluation, and the sites at which they may then list too much."""
    masks = {name: np.broadcast_to(mask, sites) for name, mask in trace_open(evaluation, GOAL).inputs.items()}
    rough = np.zeros(sites, dtype=bool)
    for _, _, rows in _trials(evaluation, masks):
        rough[rows] = True
    return _to_ask(evaluation, masks), rough


def _to_ask(evaluation: Evaluation, masks: Masks) -> Masks:
    plan = evaluation.plan
    for name in masks:
        # Nobody is asked about a thing before being asked whether there is one.
        if name in plan.slots and (gate := plan.slots[name].gate):
            masks[name] = conjoin(masks[name], evaluation.is_yes(gate))
    return dict(sorted(masks.items(), key=lambda item: plan.place_of(item[0])))


class OpenTrace:
    """Walks back from an open fact through whatever keeps it open.

    A list's members are each reached from every other, so the walk keeps its rows as the bits of an integer."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.branches: dict[Branch, Column] = {}
        self._needed: dict[str, int] = {}
        self._open: dict[Node, int] = {}
        self._followed: dict[Node, int] = {}
        self._sites = 0

    @property
    def facts(self) -> Masks:
        return {name: self.rows_needing(name) for name in self._needed if name in self.evaluation.plan.steps}

    @property
    def inputs(self) -> Masks:
        return {name: self.rows_needing(name) for name in self._needed if name not in self.evaluation.plan.steps}

    def rows_needing(self, name: str) -> Column:
        if (bits := self._needed.get(name, 0)) in (0, _ALL_ROWS):
            return np.True_ if bits else np.False_
        packed = np.frombuffer(bits.to_bytes((self._sites + 7) // 8, "little"), np.uint8)
        return np.unpackbits(packed, count=self._sites, bitorder="little").view(bool)

    def _bits(self, rows: Column) -> int:
        if not rows.ndim:
            return _ALL_ROWS if rows else 0
        self._sites = len(rows)
        return int.from_bytes(np.packbits(rows, bitorder="little").tobytes(), "little")

    def need(self, name: str, rows: Column) -> None:
        if bits := self._bits(rows):
            self._needed[name] = self._needed.get(name, 0) | bits

    def follow(self, node: Node, rows: Column) -> None:
        if bits := self._bits(rows):
            self._follow(node, bits)

    def _follow(self, node: Node, bits: int) -> None:
        if (spread := self._open.get(node)) is None:
            spread = _ALL_ROWS if type(node) is Items else self._bits(is_open(self.evaluation.of(node)))
            self._open[node] = spread
        bits &= spread
        if (followed := self._followed.get(node, 0)) == followed | bits:
            return
        self._followed[node] = followed | bits
        if type(node) is Ref or type(node) is Is or type(node) is State:
            name = node.name if type(node) is Ref else cast(Is, node).fact.name
            self._needed[name] = self._needed.get(name, 0) | bits
        else:
            for child in children(node):
                self._follow(child, bits)

    def step(self, step: Step, rows: Column) -> None:
        evaluation = self.evaluation
        outcomes = evaluation.outcomes[step.slot.name]
        matters: dict[tuple[Branch, ...], Column] = {(): rows}
        for branch, active, value in outcomes:
            live = conjoin(rows, active.maybe)
            if not anywhere(live):
                continue
            if branch.overriders not in matters:
                matters[branch.overriders] = conjoin(rows, self._open_beneath(step, outcomes, branch.overriders))
            deciding = conjoin(live, matters[branch.overriders])
            self.branches[branch] = deciding
            self.follow(branch.condition, deciding)
            live = conjoin(live, is_open(value))
            if anywhere(live):
                self._follow_value(branch, live)
                self._ask(branch, live)
        if step.awaiting and anywhere(waiting := conjoin(rows, evaluation.holds(step.awaiting).maybe)):
            for name in facts_in(step.awaiting):
                self.need(name, conjoin(waiting, evaluation.fact(name).awaited))
            self._follow_value(step.branches[0], waiting)

    def _follow_value(self, branch: Branch, rows: Column) -> None:
        if children(branch.value) or isinstance(branch.value, Ref):
            self.follow(branch.value, rows)

    def _ask(self, branch: Branch, rows: Column) -> None:
        for name, only in branch.ask.items():
            wanted = conjoin(rows, self.evaluation.holds(only).maybe) if only else rows
            self.need(name, conjoin(wanted, self._unanswered(name)))

    def _open_beneath(self, step: Step, outcomes: Sequence[Outcome], overriders: Sequence[Branch]) -> Column:
        """A rule's condition matters only if it, and the rules that would stand in for it, disagree."""
        beneath = [outcome for outcome in outcomes if outcome.branch not in overriders]
        covered = self.evaluation.any_applies(o.branch for o in beneath) if step.slot.fact.optional else TRUE
        return is_open(union(step.slot.fact, beneath, covered))

    def _unanswered(self, name: str) -> Column:
        if name not in self.evaluation.plan.slots:
            return np.True_
        value = self.evaluation.fact(name)
        return disjoin(~value.present.sure, is_open(value))


def trace_open(evaluation: Evaluation, goal: str) -> OpenTrace:
    trace = OpenTrace(evaluation)
    rows = is_open(evaluation.fact(goal))
    if anywhere(rows):
        trace.need(goal, rows)
        for step in reversed(evaluation.plan.steps_for([goal])):
            if (rows := trace.rows_needing(step.slot.name)) is not np.False_:
                trace.step(step, rows)
    return trace


def open_step(evaluation: Evaluation, name: str) -> OpenTrace:
    """For one site: what keeps a fact open, one step back."""
    trace = OpenTrace(evaluation)
    evaluation.fact(name)
    if name in evaluation.plan.steps:
        trace.step(evaluation.plan.steps[name], np.True_)
    return trace


class OpenInputs:
    """For one site and many facts: the inputs that keep each open. Shared steps are walked once.

    `taken_from` names the input behind each fact that was supposed, and so has no working to walk."""

    def __init__(self, evaluation: Evaluation, taken_from: Mapping[str, str] | None = None) -> None:
        self.evaluation = evaluation
        self._behind = {fact: frozenset([name]) for fact, name in (taken_from or {}).items()}

    def of(self, name: str) -> list[str]:
        """In the order to ask them. A thing that may not be there is asked about as a whole."""
        plan, found = self.evaluation.plan, self._all_behind(name)
        gates = {each: gate for each in found if each in plan.slots and (gate := plan.slots[each].gate)}
        asked = {gates[each] if each in gates and not self.evaluation.is_yes(gates[each]) else each for each in found}
        return sorted(asked, key=plan.place_of)

    def _all_behind(self, name: str) -> frozenset[str]:
        if name not in self._behind:
            trace = open_step(self.evaluation, name)
            self._behind[name] = frozenset(trace.inputs).union(*map(self._all_behind, trace.facts))
        return self._behind[name]


def _without_bystanders(evaluation: Evaluation, sites: int, goal: str, masks: Masks) -> Masks:
    """Drop an input that matters under no answer to some other open choice.

    One open choice can hold several rules open at once, and the walk alone then blames inputs
    of rules that could never be reached together. So each such choice is tried at each answer.
    """
    if len(masks) < 2:
        return masks
    masks = {name: np.broadcast_to(mask, sites).copy() for name, mask in masks.items()}
    trials = list(_trials(evaluation, masks))
    if not trials:
        return masks
    rows = np.concatenate([trial_rows for _, _, trial_rows in trials])
    starts = np.cumsum([0, *(len(trial_rows) for _, _, trial_rows in trials)])
    used = evaluation.plan.read_for([goal])
    answers = {name: take(value, rows) for name, value in evaluation.answers.items() if name in used}
    for pivot in {name for name, _, _ in trials}:
        whole = cast(Choices, take(evaluation.fact(pivot), rows))
        bits = np.broadcast_to(whole.bits, len(rows)).copy()
        for start, (name, bit, trial_rows) in zip(starts, trials, strict=False):
            if name == pivot:
                bits[start : start + len(trial_rows)] = bit
        answers[pivot] = whole._replace(bits=bits)
    found = _open_inputs(evaluation, answers, len(rows), goal)
    pivots = list(dict.fromkeys(name for name, _, _ in trials))
    cell = rows + sites * np.repeat([pivots.index(name) for name, _, _ in trials], np.diff(starts))
    untried = np.ones(sites * len(pivots), dtype=bool)
    untried[cell] = False
    for name, mask in masks.items():
        kept = untried.copy()
        kept[cell[np.broadcast_to(found.get(name, np.False_), len(rows))]] = True
        others = [place for place, pivot in enumerate(pivots) if pivot != name]
        mask &= kept.reshape(len(pivots), sites)[others].all(axis=0)
    return masks


def _open_inputs(like: Evaluation, answers: dict[str, Value], sites: int, goal: str) -> Masks:
    """On the same back end as `like`, which may take only one site at a time."""
    if like.columnar:
        return trace_open(Evaluation(like.plan, answers, [goal]), goal).inputs
    found: Masks = {}
    for row in range(sites):
        run = type(like)(like.plan, {name: take(value, row) for name, value in answers.items()}, [goal])
        for name in trace_open(run, goal).inputs:
            found.setdefault(name, np.zeros(sites, dtype=bool))[row] = True
    return found


def _trials(evaluation: Evaluation, masks: Masks) -> Iterator[tuple[str, int, Column]]:
    """Each open choice, an answer's bit, and the sites at which that answer is possible."""
    crowded = np.sum(list(masks.values()), axis=0) > 1
    for name, mask in masks.items():
        slot = evaluation.plan.slots.get(name)
        value = evaluation.fact(name) if slot else None
        # An optional choice that is never awaited is open only as a description is, and holds no rules apart.
        if slot and isinstance(value, Choices) and (slot.fact.is_awaited or not slot.fact.optional):
            for place in range(len(slot.fact.choices)):
                bit = bits_type(slot.fact)(1 << place)
                rows = np.flatnonzero(mask & crowded & (value.bits & bit != 0) & value.present.sure)
                if len(rows):
                    yield name, bit, rows
