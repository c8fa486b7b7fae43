"""The shipped packs by name: one, or several that stack."""

import re
from functools import cache
from typing import Any

from linerwise.errors import Unreadable, shorten, suggest
from linerwise.files import shipped
from linerwise.language.answers import is_blank, read_choice

NATIONAL = "nrcs"
SEPARATOR = ","


@cache
def _folders() -> tuple[str, ...]:
    return tuple(sorted(folder.name for folder in shipped.JURISDICTIONS.glob("*/")))


def jurisdictions() -> list[str]:
    return [NATIONAL, *_folders()]


def packs_named(typed: Any) -> list[str]:
    """From a name, names between commas, or a list. Order decides nothing, and the national rules always apply."""
    items = typed if isinstance(typed, list) else [typed]
    if not all(item is None or isinstance(item, str) for item in items):
        raise Unreadable("should be a name, or several between commas.")
    words = (word.strip() for item in items for word in re.split(r"[,;]", item or "") if not is_blank(word))
    return sorted({_shipped(word) for word in words} - {NATIONAL})


def _shipped(word: str) -> str:
    try:
        return read_choice(word, dict.fromkeys(jurisdictions(), ""), {})
    except Unreadable:
        several = set(word.split()) <= set(jurisdictions())
        remedy = "Put a comma between two names." if several else suggest(word, jurisdictions(), 30)
        raise Unreadable(f"'{shorten(word)}' is not a shipped jurisdiction. {remedy}") from None


def read_jurisdiction(typed: Any) -> str:
    """The one way in which results write it."""
    return SEPARATOR.join(packs_named(typed)) or NATIONAL
