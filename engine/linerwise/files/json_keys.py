"""JSON readers keep the last of two values for one key, and say nothing."""

import json
from collections.abc import Iterator
from typing import Any

from linerwise.errors import Problem
from linerwise.files.document import KeyPath, dotted


class _Pairs(list[tuple[str, Any]]):
    pass


def _repeats(value: Any, path: KeyPath) -> Iterator[KeyPath]:
    seen = set()
    for key, each in value if isinstance(value, _Pairs) else enumerate(value):
        if key in seen:
            yield (*path, key)
        seen.add(key)
        if isinstance(each, list):
            yield from _repeats(each, (*path, key))


def repeated_keys(text: str | bytes) -> list[Problem]:
    """None for what is not JSON, which its reader refuses in its own words."""
    try:
        paths = list(_repeats([json.loads(text, object_pairs_hook=_Pairs)], ()))
    except (ValueError, RecursionError):
        return []
    return [Problem("is given twice. Keep one.", dotted(path[1:])) for path in paths]
