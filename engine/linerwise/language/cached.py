"""Shipped rule sets and their small plans, taken from the cache where it has them. A user's pack is never kept."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar, get_args

from linerwise.calculators.declare import formulas
from linerwise.errors import Location
from linerwise.files import cache
from linerwise.files.records import flatten, rebuild
from linerwise.language import model, schema
from linerwise.language.expressions import Node
from linerwise.language.model import RuleSet
from linerwise.language.plan import Branch, Names, Plan, Shape, Slot, Step
from linerwise.units.measure import Measure

MOST_MEMBERS, MOST_RULE_SETS = 12, 4

Kept = TypeVar("Kept", RuleSet, Plan)

_KINDS = (
    *get_args(Node),
    *(each for each in vars(schema).values() if isinstance(each, type) and issubclass(each, schema.Entry)),
    *(model.Clause, model.Fact, model.Parameter, model.Rule, model.Calculator, model.Invariant, model.PackInForce),
    *(Location, Measure, RuleSet, Slot, Branch, Step, Names, Plan),
)


class _Contents(NamedTuple):
    """A plan's entry refers to the values in that of its rule set, by number."""

    digest: str
    values: list[Any]


_kept: dict[RuleSet, _Contents] = {}


def _through(
    store: cache.Cache, name: str, known: Sequence[object], kind: type[Kept], make: Callable[[], Kept]
) -> tuple[Kept, _Contents]:
    if entry := store.read(name):
        with suppress(ValueError):
            values = rebuild(entry.data, known, _KINDS)
            if isinstance(values[-1], kind):
                return values[-1], _Contents(entry.digest, values)
    data, values = flatten(made := make(), known)
    return made, _Contents(store.write(name, data), values)


def cached_rules(jurisdiction: str, make: Callable[[], RuleSet]) -> RuleSet:
    if not (store := cache.in_use()):
        return make()
    calculators = [formula for _, formula in sorted(formulas().items())]
    rules, contents = _through(store, jurisdiction, calculators, RuleSet, make)
    _kept[rules] = contents
    for older in list(_kept)[:-MOST_RULE_SETS]:
        _kept.pop(older, None)
    return rules


def cached_plan(rules: RuleSet, shape: Shape, ragged: bool, make: Callable[[], Plan]) -> Plan:
    store, contents, counts = cache.in_use(), _kept.get(rules), [count for _, count in shape]
    if not store or not contents or sum(counts) > MOST_MEMBERS:
        return make()
    name = "-".join(map(str, ("ragged" if ragged else "plan", *counts, contents.digest[:32])))
    return _through(store, name, contents.values, Plan, make)[0]
