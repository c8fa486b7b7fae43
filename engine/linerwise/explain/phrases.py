"""The phrases in templates/phrases.yaml. Those named 'ags.…' and the like are in templates/readers/ags.yaml."""

import re
from collections.abc import Sequence
from functools import cache
from typing import Any

from linerwise.errors import RuleError
from linerwise.files import shipped
from linerwise.files.document import read_document


@cache
def phrases(file: str = "phrases.yaml") -> dict[str, Any]:
    data: dict[str, Any] = read_document(shipped.TEMPLATES / file, RuleError).data
    return data


def form_of(name: str) -> str:
    reader, _, rest = name.partition(".")
    return str(phrases()[name] if name in phrases() else phrases(f"readers/{reader}.yaml")[rest])


def phrase(name: str, /, **parts: object) -> str:
    return form_of(name).format(**parts)


def listed(items: Sequence[str]) -> str:
    """'a, b and c'. Items that hold commas are kept apart by semicolons."""
    if any(", " in item for item in items):
        return phrase("and_last").join(filter(None, ["; ".join(items[:-1]), *items[-1:]]))
    return phrase("both").join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def with_article(article: str, text: str) -> str:
    """'a 12 in', but 'an 18 in'."""
    return f"{article}{'n' * bool(re.match(phrases()['takes_an'], text))} {text}"


def sentence(text: object) -> str:
    return str(text)[:1].upper() + str(text)[1:]
