"""Where a value comes from, followed back through the rules that only pick it out or pass it on."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from linerwise.explain.grounds import active_branches
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Choices, Numbers, Value
from linerwise.language.expressions import Arithmetic, Function, Node, Number, Ref, Where
from linerwise.language.plan import Branch


class Origin(NamedTuple):
    """A `rule` or parameter, of a `pack` or else national; or the `key` of one of the site's own answers."""

    pack: str = ""
    rule: str = ""
    cites: tuple[str, ...] = ()
    key: str = ""


def origins(run: Evaluation, name: str) -> list[Origin]:
    """Several, where they tie or an answer is missing. The law comes before all else."""
    found = list(dict.fromkeys(_of_fact(run, name)))
    return [each for each in found if each.pack] or found


def _agree(first: Value, second: Value) -> bool:
    if not (first.present.maybe and second.present.maybe):
        return False
    if isinstance(first, Numbers) and isinstance(second, Numbers):
        return any(math.isclose(a, b, rel_tol=1e-9) for a, b in zip(first[:2], second[:2], strict=True))
    return isinstance(first, Choices) and isinstance(second, Choices) and bool(first.bits & second.bits)


def _of_fact(run: Evaluation, name: str) -> Iterator[Origin]:
    slot, value = run.plan.slots[name], run.fact(name)
    if slot.fact.question:
        yield from () if slot.fact.is_worked_out else (Origin(key=slot.key),)
    elif slot.fact.combines and (parts := [each.name for each in run.plan.slots.values() if each.part_of == name]):
        yield from (origin for part in parts if _agree(run.fact(part), value) for origin in _of_fact(run, part))
    else:
        for branch in active_branches(run, name):
            rule = branch.rule
            yield from [Origin(rule.pack, rule.id, rule.cites)] if rule.pack else _of_node(run, branch.value, branch)


def _of_node(run: Evaluation, node: Node, branch: Branch) -> Iterator[Origin]:
    match node:
        case Ref():
            yield from _of_fact(run, node.name)
        case Function(name="least" | "greatest"):
            winners = (each for each in node.operands if _agree(run.of(each), run.of(node)))
            yield from (origin for each in winners for origin in _of_node(run, each, branch))
        case Where():
            yield from _of_node(run, node.value, branch)
        case Arithmetic(operator="*"):
            yield from _of_node(run, node.left, branch)
        case Number() if node.parameter:
            parameter = run.plan.rules.parameters[node.parameter]
            yield Origin(parameter.pack, parameter.name, parameter.cites)
        case _:
            yield Origin("", branch.rule.id, branch.rule.cites)
