"""Plant one fault at a time in the shipped rules, and count those that `audit test` or `audit check` catches.

Each test in a condition is flipped to its opposite. Each threshold is moved up and down by a tenth
(a threshold of zero, by a tenth of its SI unit). With an argument N/M, it plants only the Nth of every M.
"""

import sys
from collections import Counter
from dataclasses import fields, replace
from itertools import islice

from linerwise.audit.cases import mismatches
from linerwise.audit.check import check
from linerwise.audit.subject import subjects
from linerwise.explain.wording import OPPOSITE
from linerwise.inference.evaluation import Evaluation
from linerwise.language.expressions import Compare, Is, Number, State, facts_in, walk
from linerwise.language.grounding import plan_for

TARGET = 0.95


def swapped(node, old, new):
    if node is old:
        return new
    if isinstance(node, tuple):
        return tuple(swapped(part, old, new) for part in node)
    if hasattr(node, "__dataclass_fields__"):
        return replace(node, **{field.name: swapped(getattr(node, field.name), old, new) for field in fields(node)})
    return node


def shifts(value):
    return (value * 1.1, value * 0.9) if value else (0.1, -0.1)


def faults(subject):
    """Each as its kind, a description, the faulty rule set, and the rules that it touches."""
    rules, thresholds, seen = subject.rules, {}, set()
    for rule in filter(subject.owns, rules.rules.values()):
        for clause in rule.when:
            # A table's or a file's own condition is one line of text, shared by many rules.
            if clause in seen:
                continue
            seen.add(clause)
            sharing = [other for other in rules.rules.values() if clause in other.when]

            def mutant(old, new, clause=clause, sharing=sharing):
                changed = clause._replace(node=swapped(clause.node, old, new))
                edits = {r.id: replace(r, when=tuple(changed if c == clause else c for c in r.when)) for r in sharing}
                return replace(rules, rules={**rules.rules, **edits}), set(edits)

            for test in walk(clause.node):
                where = f"{clause.location}: {clause.text[:70]}"
                if isinstance(test, Is | State):
                    yield "flip", where, *mutant(test, replace(test, negated=not test.negated))
                elif isinstance(test, Compare):
                    yield "flip", where, *mutant(test, replace(test, operator=OPPOSITE[test.operator]))
                    for name in rules.parameters.keys() & facts_in(test):
                        thresholds.setdefault(name, set()).update(other.id for other in sharing)
                    for side in (test.left, test.right):
                        for value in shifts(side.value) if isinstance(side, Number) else ():
                            yield "shift", f"{where} -> {value:g}", *mutant(side, replace(side, value=value))
    for name, touched in sorted(thresholds.items()):
        for value in shifts(rules.parameters[name].value):
            parameters = {**rules.parameters, name: replace(rules.parameters[name], value=value)}
            yield "shift", f"{name} -> {value:g}", replace(rules, parameters=parameters), touched


def prepared_cases(subject):
    for case in subject.cases():
        site = case.site(subject.rules)
        steps = site.plan.steps_for(case.goals(site.plan))
        yield case, site, {branch.rule.id for step in steps for branch in step.branches}


def caught_by(subject, cases, faulty, touched):
    # The likeliest cases first. A parameter can reach the others too, through a calculator's limit.
    for case, site, _ in sorted(cases, key=lambda each: not each[2] & touched):
        moved = replace(site, plan=plan_for(faulty, site.plan.shape))
        if mismatches(case, moved, Evaluation(moved.plan, moved.values, case.goals(moved.plan))):
            return "test"
    # Only a finding about behaviour counts.
    findings = check(replace(subject, rules=faulty)).findings
    return "check" if any(each.status == "violated" and each.kind != "unused" for each in findings) else "nothing"


def main():
    tally = Counter()
    part, parts = map(int, (sys.argv[1:] or ["1/1"])[0].split("/"))
    for subject in subjects(None, None):
        cases = sorted(prepared_cases(subject), key=lambda each: (each[1].plan.shape, len(each[2])))
        for kind, description, faulty, touched in islice(faults(subject), part - 1, None, parts):
            outcome = caught_by(subject, cases, faulty, touched)
            tally[kind, outcome] += 1
            plan_for.cache_clear()
            if outcome == "nothing":
                print(f"not caught: {kind} {description}", flush=True)
    for (kind, outcome), count in sorted(tally.items()):
        print(f"{kind} caught by {outcome}: {count}")
    caught = sum(count for (_, outcome), count in tally.items() if outcome != "nothing")
    print(f"Caught {caught} of {tally.total()} ({caught / tally.total():.1%}); the target is {TARGET:.0%}.")
    return caught / tally.total() >= TARGET


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
