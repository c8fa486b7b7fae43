"""Linked records as plain data, and back, with what they share still shared.

Every value has a number: first those that both sides know, then the texts and numbers, then each layer of records and
containers. A layer has one kind, and refers only to what comes before it. Reading builds no kind but those given.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import fields
from functools import cache
from typing import Any, NamedTuple

from pydantic import BaseModel

_ATOMS = (str, int, float, bool, type(None))
_CONTAINERS = (tuple, list, set, frozenset)


class Flattened(NamedTuple):
    """`values` are in the order of their numbers, with the whole last."""

    data: Any
    values: list[Any]


@cache
def _field_names(kind: Any) -> list[str]:
    if issubclass(kind, BaseModel):
        return list(kind.model_fields)
    return [each.name for each in fields(kind)]


def _parts(value: Any) -> Sequence[Any]:
    if type(value) is dict:
        return [*value, *value.values()]
    if isinstance(value, _CONTAINERS):
        return list(value)
    kind: type = type(value)
    parts = [getattr(value, name) for name in _field_names(kind)]
    return [value.model_fields_set, *parts] if isinstance(value, BaseModel) else parts


def _name_of(kind: type) -> str:
    return f"{kind.__module__}.{kind.__name__}"


def flatten(whole: object, known: Sequence[object]) -> Flattened:
    depths = dict.fromkeys(map(id, known), 0)
    atoms: dict[tuple[type, str], Any] = {}
    layers: dict[tuple[int, str], list[tuple[Any, Sequence[Any]]]] = defaultdict(list)

    def depth_of(value: Any) -> int:
        if type(value) in _ATOMS:
            atoms[type(value), str(value)] = value
            return 0
        if id(value) not in depths:
            parts = _parts(value)
            depths[id(value)] = 1 + max(map(depth_of, parts), default=0)
            layers[depths[id(value)], _name_of(type(value))].append((value, parts))
        return depths[id(value)]

    def key_of(value: Any) -> object:
        return (type(value), str(value)) if type(value) in _ATOMS else id(value)

    depth_of(whole)
    values = [*known, *atoms.values(), *(value for key in sorted(layers) for value, _ in layers[key])]
    numbers = {key_of(value): number for number, value in enumerate(values)}
    rows = [[key[1], [[numbers[key_of(part)] for part in parts] for _, parts in layers[key]]] for key in sorted(layers)]
    return Flattened({"atoms": list(atoms.values()), "layers": rows}, values)


Builder = Callable[[Callable[[int], Any], list[list[int]]], Iterable[Any]]


def _dicts(value_of: Callable[[int], Any], rows: list[list[int]]) -> Iterable[Any]:
    return [dict(zip(map(value_of, row), map(value_of, row[len(row) // 2 :]), strict=False)) for row in rows]


def _builder(kind: type) -> Builder:
    if kind in _CONTAINERS:
        return lambda value_of, rows: [kind(map(value_of, row)) for row in rows]
    make: Callable[..., Any] = kind
    if issubclass(kind, BaseModel):
        model, names = kind, _field_names(kind)

        def make(given: set[str], *parts: Any) -> BaseModel:
            # model_construct looks up every alias and default again, and takes ten times as long.
            made = model.__new__(model)
            made.__setstate__({"__dict__": dict(zip(names, parts, strict=True)), "__pydantic_fields_set__": given})
            return made

    return lambda value_of, rows: list(map(make, *(map(value_of, column) for column in zip(*rows, strict=True))))


def rebuild(data: Any, known: Sequence[object], kinds: Iterable[type]) -> list[Any]:
    """Every value, as `flatten` numbered them. Raises ValueError for data that it did not write."""
    builders: Mapping[str, Builder] = {_name_of(dict): _dicts} | {
        _name_of(kind): _builder(kind) for kind in (*_CONTAINERS, *kinds)
    }
    try:
        values = [*known, *data["atoms"]]
        for kind, rows in data["layers"]:
            values += builders[kind](values.__getitem__, rows)
    except (LookupError, TypeError) as error:
        raise ValueError("These are not flattened records.") from error
    return values
