"""Typst's source made into a PDF, which says so if this computer has no font for some of its characters."""

import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import islice

from linerwise.explain.phrases import phrase
from linerwise.report.templating import fill, typst_text

MOST_NAMED = 8

# Controls, spaces and the like are drawn as nothing in any font.
_NEVER_DRAWN = ("Cc", "Cf", "Cs", "Zs", "Zl", "Zp")


class Pdf(bytes):
    warning = ""


def _undrawn(characters: Sequence[str], can_draw: Callable[[Sequence[str]], bool]) -> Iterator[str]:
    if not characters or can_draw(characters):
        return
    if half := len(characters) // 2:
        yield from _undrawn(characters[:half], can_draw)
        yield from _undrawn(characters[half:], can_draw)
    else:
        yield characters[0]


def _warning(undrawn: Sequence[str]) -> str:
    """By number and name, since a terminal may not show them either."""
    names = [f"U+{ord(each):04X} {unicodedata.name(each, '').lower()}".strip() for each in undrawn[:MOST_NAMED]]
    return phrase("undrawn", characters=", ".join(names + [phrase("undrawn_others")] * (len(undrawn) > MOST_NAMED)))


def typeset_pdf(source: str, inputs: Mapping[str, str] | None = None) -> Pdf:
    import typst

    fonts = typst.Fonts()

    def can_draw(characters: Sequence[str]) -> bool:
        # Only for an archival PDF does Typst object to a missing glyph.
        try:
            typst.compile(f"#{typst_text(' '.join(characters))}".encode(), font_paths=fonts, pdf_standards="a-2b")
        except typst.TypstError as error:
            return "could not be displayed" not in error.message
        return True

    unusual = (each for each in dict.fromkeys(source) if not each.isascii())
    drawn = [each for each in unusual if unicodedata.category(each) not in _NEVER_DRAWN]
    undrawn = list(islice(_undrawn(drawn, can_draw), MOST_NAMED + 1))
    warning = _warning(undrawn) if undrawn else ""
    source += fill("formats/undrawn.j2", warning=warning) if warning else ""
    pdf = Pdf(typst.compile(source.encode(), font_paths=fonts, sys_inputs=dict(inputs or {})))
    pdf.warning = warning
    return pdf
