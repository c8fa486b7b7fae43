"""A rule file with `for_each`, written out once for each set of words."""

from collections.abc import Iterator, Mapping
from string import Template
from typing import Any

from linerwise.errors import Problem, RuleError
from linerwise.files.document import Document

MOST_COPIES = 8
LONGEST_WORD = 80
MOST_CHARACTERS = 1_000_000


def copies(document: Document) -> Iterator[Any]:
    """The file's data with each $word filled in. A malformed `for_each` is left for the schema to refuse."""
    data, location = document.data, document.locate(("for_each",))
    sets = data.get("for_each") if isinstance(data, dict) else None
    if not (sets and isinstance(sets, list) and all(map(_is_words, sets))):
        yield data
        return
    room = MOST_CHARACTERS
    limits = f"{MOST_COPIES} copies, {LONGEST_WORD} characters a word, or {MOST_CHARACTERS:,} in all"
    too_much = RuleError(Problem(f"is past the limit of {limits}. Shorten it.", "for_each", location))
    if len(sets) > MOST_COPIES or any(len(word) > LONGEST_WORD for words in sets for word in words.values()):
        raise too_much

    def filled(part: Any, words: Mapping[str, str]) -> Any:
        nonlocal room
        if isinstance(part, str):
            text = Template(part).safe_substitute(words) if "$" in part else part
            if (room := room - len(text)) < 0:
                raise too_much
            return text
        if isinstance(part, dict):
            return {filled(key, words): filled(item, words) for key, item in part.items()}
        return [filled(item, words) for item in part] if isinstance(part, list) else part

    yield from (filled(data, words) for words in sets)


def _is_words(words: Any) -> bool:
    return isinstance(words, dict) and all(isinstance(word, str) for word in words.values())
