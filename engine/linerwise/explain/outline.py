"""A printed rule in pieces, so that a page can link its names and set its conditions out as lists."""

from collections.abc import Iterable
from dataclasses import dataclass
from string import Formatter
from typing import Any, Literal, NamedTuple

from linerwise.explain.phrases import phrases

Kind = Literal["words", "number", "choice", "fact", "parameter", "calculator"]


class Piece(NamedTuple):
    """`name` is that of the fact, parameter or calculator that it stands for."""

    text: str
    kind: Kind = "words"
    name: str = ""


Line = tuple[Piece, ...]


def rule_words() -> dict[str, Any]:
    return phrases("rule-words.yaml")


def text_of(line: Line) -> str:
    return "".join(piece.text for piece in line)


def unmarked(label: str) -> str:
    return " ".join(label.split()).translate(str.maketrans(rule_words()["unmarked"]))


def marked(label: str, kind: Kind, name: str = "") -> Line:
    """No label can close its own marks, and so pass for part of the rule."""
    opening, closing = rule_words()["marks"][kind]
    return (Piece(opening + unmarked(label) + closing, kind, name),)


def worded(form: str, /, **parts: Line | str) -> Line:
    line: list[Piece] = []
    for literal, name, _, _ in Formatter().parse(form):
        part = parts[name] if name else ()
        line += [Piece(literal), *([Piece(part)] if isinstance(part, str) else part)]
    return tuple(piece for piece in line if piece.text)


def joined(lines: Iterable[Line], between: str) -> Line:
    return tuple(piece for line in lines for piece in (Piece(between), *line))[1:]


def bracketed(line: Line) -> Line:
    return worded("({line})", line=line)


@dataclass(frozen=True)
class Outline:
    """A condition: a plain test, a list of `items` joined by `operator`, or `words` that govern one item."""

    words: Line = ()
    items: tuple["Outline", ...] = ()
    operator: str = ""

    @classmethod
    def of(cls, operator: str, items: Iterable["Outline"]) -> "Outline":
        flat = tuple(part for item in items for part in (item.items if item.operator == operator else (item,)))
        return flat[0] if len(flat) == 1 else cls(items=flat, operator=operator)

    @property
    def line(self) -> Line:
        """On one line, with brackets in place of the indents."""
        if self.operator:
            parts = (bracketed(item.line) if item.items else item.line for item in self.items)
            return joined(parts, rule_words()[self.operator])
        return joined([self.words, *(bracketed(item.line) for item in self.items)], " ")

    @property
    def listed(self) -> tuple[Line, tuple["Outline", ...]]:
        """Its own line, and the items to set under that."""
        if self.operator:
            return (Piece(rule_words()["headings"][self.operator]),), self.items
        heading, items = self.items[0].listed if self.items else ((), ())
        return (joined([self.words, heading], " "), items) if items else (self.line, ())

    def __str__(self) -> str:
        return text_of(self.line)
