"""What loading verifies before a rule set is used: names, types, dimensions, cycles and citations."""

from collections.abc import Iterator, Sequence

from linerwise.errors import Problem, Unreadable, suggest
from linerwise.files.document import KeyPath
from linerwise.language.answers import read_answer
from linerwise.language.binding import Scope
from linerwise.language.expressions import Function, Node, Ref, State, walk
from linerwise.language.grounding import Grounder, even_shape
from linerwise.language.model import GOAL, JURISDICTION, PLACEHOLDER, THIS, Rule, RuleSet
from linerwise.language.plan import Plan
from linerwise.language.reader import FileReader
from linerwise.language.releases import retired_rules
from linerwise.language.typing_rules import Typer

_CITING_PARTS = (
    "options",
    "sections",
    "checklists",
    "inputs",
    "parameters",
    "calculators",
    "errata",
    "quantities",
    "words",
)
_CITING_LISTS = ("tables", "rules", "notes", "invariants")


def check(rules: RuleSet, readers: Sequence[FileReader]) -> list[Problem]:
    # Two members, so that a fact of the first alone cannot pass for a fact of each.
    grounder = Grounder(rules, even_shape(rules, 2))
    plan = grounder.plan()
    typer = Typer(plan)
    for rule, clause, node, target in grounder.bound:
        with grounder.reporting(rule.id, clause.location):
            if target:
                typer.assignment(node, target.fact)
            else:
                typer.condition(node)
    estimates = {plan.related(slot, slot.fact.likely) for slot in plan.slots.values() if slot.fact.likely}
    estimates -= {GOAL, *(name for step in plan.steps.values() for name in step.uses)}
    concluded = [(rule.id, target.name in estimates) for rule, _, _, target in grounder.bound if target]
    estimating = {rule for rule, _ in concluded} - {rule for rule, is_estimate in concluded if not is_estimate}
    for rule in rules.rules.values():
        for clause in () if rule.note or rule.id in estimating else (*rule.when, *rule.then.values()):
            with grounder.reporting(rule.id, clause.location):
                _check_soundness(clause.node)
        with grounder.reporting(rule.id, rule.location):
            _check_mentions(rule, grounder)
            _check_topic(rule.topic, rules)
    for invariant in rules.invariants.values():
        for clause in (*invariant.when, *invariant.always):
            with grounder.reporting(invariant.id, clause.location):
                for subject in grounder.subjects(invariant.subjects):
                    typer.condition(grounder.binder.bind(clause.node, Scope(subject, shipped=not invariant.own)))
    _check_facts(plan, grounder, typer)
    for reader in readers:
        _check_references(reader, plan)
    # A rule for several subjects fails alike for each: once is enough.
    once = {(problem.location, problem.key): problem for problem in reversed(grounder.problems)}
    return [*reversed(once.values()), *(readers[0].problems if readers else ())]


def _check_soundness(node: Node) -> None:
    """Only a note or an estimate may look at how much is known: a verdict that did could flip as a range narrows."""
    for part in walk(node):
        peeks = isinstance(part, State) and part.state == "open"
        if peeks or (isinstance(part, Function) and part.name in ("lowest", "highest")):
            raise Unreadable("'is open', lowest() and highest() are for notes only. Compare the fact itself.")


def _check_mentions(rule: Rule, grounder: Grounder) -> None:
    note, options = rule.note, grounder.rules.options
    mentioned = rule.mentions + ([note.key] if note and note.key else [])
    for subject in grounder.subjects(rule.subjects)[:1]:
        for name in mentioned:
            if not (name == THIS and subject) and name not in grounder.rules.parameters:
                grounder.binder.slot(name, Scope(subject, shipped=not rule.own))
    for name in (note.option, *(note.bears_on or ())) if note else ():
        if name not in ("", THIS, *options):
            raise Unreadable(f"'{name}' is not an option. {suggest(name, options)}")
    if note and note.kind == "specification" and not note.specifies:
        raise Unreadable("a specification needs 'specifies', the part that it belongs to.")
    if note and note.kind == "refusal" and not note.key:
        raise Unreadable("a refusal needs 'key', the input that it refuses.")


def _check_topic(topic: str, rules: RuleSet) -> None:
    if topic not in ("", THIS, *rules.topics):
        raise Unreadable(f"'{topic}' is not a topic. {suggest(topic, rules.topics)}")


def _check_facts(plan: Plan, grounder: Grounder, typer: Typer) -> None:
    faultless = not grounder.problems
    for slot in plan.slots.values():
        fact = slot.fact
        with grounder.reporting(fact.name, fact.location):
            _check_topic(fact.topic, plan.rules)
            if fact.question and fact.question.default:
                read_answer(fact, fact.question.default)
            if fact.question and fact.question.narrowed_by and (fact.type != "number" or fact.optional):
                raise Unreadable("has 'narrowed_by', which is for a number that is not optional. Remove it.")
            for name in fact.stand_ins:
                typer.assignment(grounder.binder.bind(Ref(name), Scope(slot.subject, shipped=not fact.own)), fact)
            if faultless and not fact.question and not fact.optional and not plan.steps[slot.name].branches:
                raise Unreadable("is concluded by no rule. Add one, or mark the fact 'optional: yes'.")


def _citations(reader: FileReader) -> Iterator[tuple[KeyPath, str]]:
    for name, fact in reader.content.facts.items():
        yield from ((("facts", name, "combines"), each) for each in (fact.combines.cites if fact.combines else ()))
    for part in (*_CITING_PARTS, *_CITING_LISTS):
        entries = getattr(reader.content, part)
        for key, entry in entries.items() if isinstance(entries, dict) else enumerate(entries):
            yield from (((part, key, "cites"), citation) for citation in entry.cites)
            for place, row in enumerate(getattr(entry, "rows", ())):
                yield from (((part, key, "rows", place, "cites"), citation) for citation in row.cites)


def _check_references(reader: FileReader, plan: Plan) -> None:
    rules, content = plan.rules, reader.content
    for path, citation in _citations(reader):
        source, _, part = citation.partition("/")
        if source not in rules.sources or part not in rules.sources[source].sections:
            known = (f"{name}/{key}" for name, each in rules.sources.items() for key in each.sections)
            reader.fault(path, f"'{citation}' is not a listed section of a source. {suggest(citation, known)}")
    for name, option in content.options.items():
        printed = (*option.figures, *option.held_to, *option.held_to.values(), *PLACEHOLDER.findall(option.action))
        for fact in (option.verdict, *printed, *(name for each in option.limits for name in each.split(" or "))):
            if plan.names.resolve(fact, shipped=not reader.own) not in plan.steps:
                reader.fault(("options", name), f"'{fact}' is not a derived fact. {suggest(fact, plan.steps)}")
    for name, measure in content.measures.items():
        worked = rules.measures.get(measure.worked_as or name)
        if worked is None or worked.dimension != rules.measures[name].dimension:
            reader.fault(("measures", name, "worked_as"), "should name a measure of the same dimension.")
    for name, section in content.sections.items():
        if section.gate and plan.names.resolve(section.gate, shipped=not reader.own) not in plan.inputs:
            reader.fault(("sections", name, "gate"), f"'{section.gate}' is not an input. Declare it as yes_no.")
    for name, checklist in content.checklists.items():
        keys = {*(slot.key for slot in plan.inputs.values()), *plan.names.displaced}
        keys = {JURISDICTION, *map(plan.names.public, keys)}
        for item in checklist.items.keys() - keys:
            reader.fault(("checklists", name, "items", item), f"is not an input. {suggest(item, keys)}")
    by_key = {slot.key: slot.fact for slot in plan.inputs.values()} if content.words else {}
    for name, entry in content.words.items():
        for part, key, typed in ((p, *each) for p in ("gives", "if_assumed") for each in getattr(entry, p).items()):
            try:
                if (asked := by_key.get(plan.names.resolve(key, shipped=not reader.own))) is None:
                    raise Unreadable(f"is not an input. {suggest(key, map(plan.names.public, by_key))}")
                read_answer(asked, typed)
            except Unreadable as cause:
                reader.fault(("words", name, part, key), str(cause))
    for name, erratum in content.errata.items():
        touchable = {
            *rules.rules,
            *rules.replaced,
            *rules.calculators,
            *rules.parameters,
            *(retired_rules() if reader.own else ()),
        }
        touchable |= {rule.group for rule in (*rules.rules.values(), *rules.replaced.values())}
        for touched in set(erratum.touches) - touchable:
            unknown = f"'{touched}' is no rule, table, calculator or parameter. {suggest(touched, touchable)}"
            reader.fault(("errata", name, "touches"), unknown)
