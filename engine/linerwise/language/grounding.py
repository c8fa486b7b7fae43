"""Compiles a rule set to the plan for one shape of site. A rule 'for' a list is laid out once per member."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from graphlib import CycleError, TopologicalSorter

from linerwise.errors import Location, Problem, RuleError, Unreadable, suggest
from linerwise.language.binding import Binder, Scope
from linerwise.language.cached import cached_plan
from linerwise.language.expressions import Choice, Logic, Node, Ref, State, Unknown, Where, children
from linerwise.language.model import AWAITED, EXISTS, NO, THIS, YES, Clause, Fact, Rule, RuleSet
from linerwise.language.plan import Branch, Names, Plan, Shape, Slot, Step, name_in_pack
from linerwise.language.precedence import link_overrides
from linerwise.language.releases import asks_alike, displaced_facts
from linerwise.language.schema import InputEntry
from linerwise.language.stacking import Stack, slots_of_packs

_EXISTENCE = Fact(
    EXISTS,
    "",
    "yes_no",
    (),
    None,
    {NO: NO, YES: YES},
    0,
    0,
    False,
    "",
    Location(),
    InputEntry.model_construct(label="", question="", help="", cites=[], stage="worked_out"),
)


def shape_of(rules: RuleSet, counts: Mapping[str, int]) -> Shape:
    lists = {name: section for name, section in rules.sections.items() if section.is_list}
    return tuple((name, max(counts.get(name, 0), section.least)) for name, section in lists.items())


def even_shape(rules: RuleSet, members: int) -> Shape:
    return shape_of(rules, dict.fromkeys(rules.sections, members))


@lru_cache(maxsize=128)
def plan_for(rules: RuleSet, shape: Shape, ragged: bool = False) -> Plan:
    """In a `ragged` plan, sites with fewer members share the columns. Each says which members it has."""
    return cached_plan(rules, shape, ragged, lambda: _compiled(rules, shape, ragged))


def _compiled(rules: RuleSet, shape: Shape, ragged: bool) -> Plan:
    grounder = Grounder(rules, shape, ragged)
    plan = grounder.plan()
    if grounder.problems:
        raise RuleError(grounder.problems)
    return plan


def inputs_of(rules: RuleSet) -> Mapping[str, Slot]:
    """With one member in each list. It lays out no rules, and so is much quicker than a plan."""
    grounder = Grounder(rules, even_shape(rules, 1))
    return Plan(rules, grounder.shape, grounder.names, grounder.slots, {}).inputs


def _bans(branches: Sequence[Branch], fact: Fact) -> list[Branch]:
    def denies(value: Node) -> bool:
        return isinstance(value, Unknown) or (isinstance(value, Choice) and value.name == fact.prevails)

    return [replace(branch) for branch in branches if branch.rule.pack and denies(branch.value)]


def _guard(test: Node) -> Ref | None:
    """The fact of a test 'x is given'."""
    return test.fact if isinstance(test, State) and test.state == "given" and not test.negated else None


class _Reporting:
    """Records an Unreadable as a problem. Entered for every clause, where @contextmanager slows start-up."""

    def __init__(self, problems: list[Problem], key: str, location: Location) -> None:
        self.problems, self.key, self.location = problems, key, location

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: object, cause: BaseException | None, _traceback: object) -> bool:
        if isinstance(cause, Unreadable):
            self.problems.append(Problem(str(cause), self.key, self.location))
        return isinstance(cause, Unreadable)


class Grounder:
    """`bound` keeps every expression with its clause and any target, for the loader's type check."""

    def __init__(self, rules: RuleSet, shape: Shape, ragged: bool = False) -> None:
        self.rules, self.shape, self.counts = rules, shape, dict(shape)
        self.problems: list[Problem] = []
        self.bound: list[tuple[Rule, Clause, Node, Slot | None]] = []
        self.names = self._names()
        self.names = replace(self.names, displaced=displaced_facts(self._declared))
        self.slots = self._slots() | (self._existences() if ragged else {})
        self.slots |= (of_packs := slots_of_packs(rules, self.names, self.slots))
        stacked = {slot.pack for slot in of_packs.values()}
        self._stacked = {pack.name: pack.key for pack in rules.in_force if pack.name in stacked}
        self.binder = Binder(rules, self.names, self.slots, self.counts)

    def reporting(self, key: str, location: Location) -> "_Reporting":
        return _Reporting(self.problems, key, location)

    def _names(self) -> Names:
        aliases, labels = {}, {}
        for name, section in self.rules.sections.items():
            labels[name] = section.label or section.title
            for n in range(self.counts.get(name, 0)):
                labels[f"{name}.{n}"] = (n == 0 and section.first_label) or labels[name].replace("{n}", str(n + 1))
            if section.first:
                aliases[section.first] = f"{name}.0"
        topics = {
            name: topic.title.lower() for name, topic in self.rules.topics.items() if name not in {*labels, *aliases}
        }
        return Names(aliases, labels | topics | {name: option.label for name, option in self.rules.options.items()})

    def subjects(self, written: Sequence[str]) -> list[str]:
        """What a 'for' stands for. With none, the rule is laid out once, with no subject."""
        found = []
        for name in written:
            if name in self.counts:
                found += [f"{name}.{n}" for n in range(self.counts[name])]
            elif self.names.resolve(name) in self.names.labels:
                found.append(self.names.resolve(name))
            else:
                known = [*self.rules.sections, *self.names.aliases, *self.rules.options]
                raise Unreadable(f"'for' names '{name}', which is no section, option or topic. {suggest(name, known)}")
        return list(dict.fromkeys(found)) if written else [""]

    def _slots(self) -> dict[str, Slot]:
        gates = {name: section.gate for name, section in self.rules.sections.items() if section.gate}
        gated = {gate: name for name, gate in gates.items()}
        slots: dict[str, Slot] = {}
        for fact, subject, written in self._declared:
            with self.reporting(fact.name, fact.location):
                name = written if fact.own else self.names.displaced.get(written, written)
                if other := slots[name].fact if name in slots else self.rules.parameters.get(name):
                    raise Unreadable(f"is already defined at {other.location}. Rename one.")
                label = fact.label.replace("{" + THIS + "}", self.names.labels.get(subject, ""))
                elsewhere = fact.member_of or (fact.question.key if fact.question else "")
                key = gated.get(name) or (self.names.resolve(elsewhere, subject) if elsewhere else name)
                gate = "" if name in gated else gates.get(name.partition(".")[0], "")
                slots[name] = Slot(name, fact, label, subject, key, gate)
        for taken, name in self.names.displaced.items():
            if taken in slots and asks_alike(slots[name].fact, slots[taken].fact):
                slots[name] = replace(slots[name], shares=taken)
        return slots

    def _existences(self) -> dict[str, Slot]:
        members = (f"{name}.{n}" for name, count in self.shape for n in range(1, count))
        return {(name := f"{member}.{EXISTS}"): Slot(name, _EXISTENCE, "", member, name, "") for member in members}

    @cached_property
    def _declared(self) -> list[tuple[Fact, str, str]]:
        """Each fact once for each of its subjects, with its full name as written."""
        declared = []
        for fact in self.rules.facts:
            with self.reporting(fact.name, fact.location):
                declared += [(fact, each, self.names.resolve(fact.name, each)) for each in self.subjects(fact.subjects)]
        return declared

    def plan(self) -> Plan:
        branches: dict[str, list[Branch]] = defaultdict(list)
        for rule in self.rules.rules.values():
            with self.reporting(rule.id, rule.location):
                for subject in self.subjects(rule.subjects):
                    for target, branch in self._in_stack(rule, Scope(subject, shipped=not rule.own)):
                        branches[target].append(branch)
        for name, slot in self.slots.items():
            if slot.fact.bans_of:
                branches[name] += _bans(branches[self.names.resolve(slot.fact.bans_of, slot.subject)], slot.fact)
        stack = Stack(self.binder, branches)
        self.problems += stack.link()
        steps = {
            name: Step(slot, tuple(branches[name]), self._awaiting(branches[name]))
            for name, slot in sorted(self.slots.items())
            if not slot.fact.question
        }
        for step in steps.values():
            if len(step.branches) > 1 and not (step.slot.part_of or step.slot.name in stack.parts):
                self.problems += link_overrides(step)
        return Plan(self.rules, self.shape, self.names, self.slots, self._in_order(steps))

    def _in_stack(self, rule: Rule, scope: Scope) -> Iterator[tuple[str, Branch]]:
        """A pack concludes its own copy of a fact that combines. A national rule on one is laid out for each pack."""
        for target, branch in self._laid_out(rule, scope):
            if not (self._stacked and self.slots[target].fact.combines):
                yield target, branch
            elif rule.pack:
                yield name_in_pack(target, self._stacked[rule.pack]), branch
            else:
                copies = (
                    each for key in self._stacked.values() for each in self._branches(rule, replace(scope, pack=key))
                )
                yield from (each for each in copies if self.slots[each[0]].part_of == target)

    def _laid_out(self, rule: Rule, scope: Scope) -> Iterator[tuple[str, Branch]]:
        for target, branch in self._branches(rule, scope):
            yield target, branch
            slot = self.slots[target]
            section, _, place = slot.subject.rpartition(".")
            if rule.own and slot.fact.name in self.rules.widened and place == "0" and section not in rule.subjects:
                for other in self.subjects([section])[1:]:
                    again = self._branches(rule, replace(scope, stand_in=(slot.subject, other)))
                    yield from (each for each in again if self.slots[each[0]].fact is slot.fact)

    def _branches(self, rule: Rule, scope: Scope) -> Iterator[tuple[str, Branch]]:
        when = []
        for clause in rule.when:
            with self.reporting(rule.id, clause.location):
                when.append(self.binder.bind(clause.node, scope))
                self.bound.append((rule, clause, when[-1], None))
        if given := [guard.name for guard in map(_guard, when) if guard]:
            scope = replace(scope, guarded=frozenset(given))
        tests = (*when, *self.binder.exists(scope.subject))
        condition = tests[0] if len(tests) == 1 else self.binder.make(Logic, "and", tests)
        ask = {name: only for clause in rule.ask for name, only in self._asks(rule, clause, scope)}
        for name, clause in rule.then.items():
            with self.reporting(rule.id, clause.location):
                if rule.note:
                    target = self.slots[self.names.resolve(name, scope.subject, scope.shipped)]
                else:
                    target = self.binder.slot(name, scope)
                if target.fact.question:
                    raise Unreadable(f"'{name}' is an input, which no rule may set. Conclude a derived fact.")
                value = self.binder.value(clause.node, target, scope)
                self.bound.append((rule, clause, value, target))
                yield target.name, Branch(rule, scope.subject, tuple(when), condition, value, ask)

    def _asks(self, rule: Rule, clause: Clause, scope: Scope) -> Iterator[tuple[str, Node | None]]:
        asked, only = children(clause.node) if isinstance(clause.node, Where) else (clause.node, None)
        if not isinstance(asked, Ref):
            raise Unreadable(f"'ask' has '{clause.text}'. Name an input.")
        section, is_next, key = asked.name.partition(".next.")
        if is_next and section in self.counts:
            yield f"{section}.{self.counts[section]}.{key}", None
            return
        members = self.binder.members(asked, scope)
        for each in [scope] if members is None else members:
            slot, condition = self.binder.slot(asked.name, each), only and self.binder.bind(only, each)
            if not slot.fact.question:
                raise Unreadable(f"'ask' names '{asked.name}', which is derived. Name an input.")
            if condition:
                self.bound.append((rule, clause, condition, None))
            yield slot.name, condition

    def _awaiting(self, branches: Sequence[Branch]) -> Node | None:
        rule = branches[0].rule if len(branches) == 1 else None
        if not rule or not (rule.is_quantity or (rule.note and rule.note.kind not in ("not_checked", "refusal"))):
            return None
        make, when = self.binder.make, branches[0].when
        waits = {
            test: make(State, guard, AWAITED, False)
            for test in when
            if (guard := _guard(test)) and ((fact := self.slots[guard.name].fact).is_awaited or not fact.question)
        }
        if not waits:
            return None
        relaxed = (make(Logic, "or", (test, waits[test])) if test in waits else test for test in when)
        return make(Logic, "and", (make(Logic, "or", tuple(waits.values())), *relaxed))

    def _in_order(self, steps: Mapping[str, Step]) -> dict[str, Step]:
        try:
            order = TopologicalSorter({name: step.uses for name, step in steps.items()}).static_order()
            return {name: steps[name] for name in order if name in steps}
        except CycleError as cycle:
            circle = cycle.args[1]
            rules = [b.rule for name in circle for b in steps[name].branches if not isinstance(b.value, Unknown)]
            culprit = max(rules, key=lambda rule: bool(rule.pack))
            cause = f"facts depend on each other in a circle: {' -> '.join(circle)}. Break one link."
            self.problems.append(Problem(cause, culprit.id, culprit.location))
            return dict(steps)
