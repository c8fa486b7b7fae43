"""Text with links in it, in a form that each format can set out and escape."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from linerwise.errors import printable
from linerwise.explain.outline import Outline, Piece
from linerwise.language.model import Fact, Rule
from linerwise.language.plan import Plan
from linerwise.units.typesetting import typeset


class Span(NamedTuple):
    """`style` is a kind of Piece, a basis, 'small', 'strong', 'changed', 'break', or 'outline' for a condition."""

    text: str = ""
    anchor: str = ""
    style: str = "words"
    outline: Outline | None = None


def fact_anchor(fact: Fact) -> str:
    """The user's pack may have taken the name of a shipped fact."""
    return "-".join(["fact", fact.name, *fact.subjects, *["own"] * fact.own])


def separated(items: Iterable[Any], between: Any) -> list[Any]:
    return [part for item in items if item for part in (between, item)][1:]


def rule_links(rules: Iterable[Rule]) -> list[Any]:
    return separated(dict.fromkeys(Span(rule.id, f"rule-{rule.id}") for rule in rules), ", ")


@dataclass
class Setter:
    """One pass over the book. `targets` are the anchors that an earlier pass placed: the first sets no text."""

    plan: Plan
    targets: frozenset[str] | None = None
    placed: set[str] = field(default_factory=set)

    def place(self, anchor: str) -> str:
        """What is printed twice is linked to where it first stands."""
        is_new = anchor not in self.placed
        self.placed.add(anchor)
        return printable(anchor) * is_new

    def spans(self, content: Any) -> Iterator[Span]:
        """Of text, pieces, spans, conditions, and lists of them. A link to what the book lacks is plain text."""
        if self.targets is None:
            return
        if isinstance(content, Piece):
            content = self._span(content)
        if isinstance(content, Span):
            anchor = printable(content.anchor) * (content.anchor in self.targets)
            yield Span(printable(content.text), anchor, content.style)
        elif isinstance(content, Outline):
            yield Span(style="outline", outline=content)
        elif isinstance(content, list | tuple):
            for part in content:
                yield from self.spans(part)
        elif content:
            yield Span(printable(str(content)))

    def _span(self, piece: Piece) -> Span:
        if piece.kind == "fact" and piece.name:
            return Span(piece.text, fact_anchor(self.plan.slots[piece.name].fact), piece.kind)
        is_value = piece.kind == "parameter" and piece.text == self.plan.rules.parameters[piece.name].text
        if is_value or piece.kind == "number":
            return Span(typeset(piece.text), f"parameter-{piece.name}", "number")
        return Span(piece.text, f"{piece.kind}-{piece.name}", piece.kind)
