"""A report's PDF, read back: the result that it carries, and the words on its pages."""

import io
import logging
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from difflib import SequenceMatcher
from typing import NamedTuple

from linerwise.errors import Unreadable, printable
from linerwise.report.formats import ATTACHMENT

# A reviewer may have put a cover sheet in front, but what is compared comes before any appendix.
MOST_PAGES_READ = 300

_PAGE_COUNT, _MOST_WORDS = re.compile(r"Page\s*1\s*of\s*\d+"), 3000
_REMEDY = "Ask for the PDF as Linerwise wrote it, or for the result in JSON."


def _letters(text: str) -> str:
    """Line breaks, and letters that no font could draw, differ between computers."""
    plain = unicodedata.normalize("NFKC", printable(text)).replace("−", "-")
    return "".join(each for each in plain if "!" <= each <= "~")


class Additions(NamedTuple):
    """What someone put in front of a report, and on its first page. A cover sheet or a stamp is no edit."""

    pages_before: int
    on_page_one: list[str]


def _words(page: str) -> list[str]:
    return _PAGE_COUNT.sub("", page).split()


class ReportPdf(NamedTuple):
    result: bytes
    pages: list[str]

    def beyond(self, fresh: "ReportPdf") -> Additions | None:
        written = _words(fresh.pages[0])
        known = Counter(written)
        place = max(range(len(self.pages)), key=lambda n: (known & Counter(_words(self.pages[n]))).total())
        found = _words(self.pages[place])[:_MOST_WORDS]
        blocks = SequenceMatcher(None, written, found, autojunk=False).get_opcodes()
        pairs = ((" ".join(written[a:b]), " ".join(found[c:d])) for _, a, b, c, d in blocks)
        added = [now for was, now in pairs if _letters(now) not in _letters(was)]
        return Additions(place, added) if place or added else None

    def lacks(self, sentences: Iterable[str]) -> list[str]:
        pages = _letters("".join(self.pages))
        return [each for each in dict.fromkeys(sentences) if _letters(each) not in pages]


def is_pdf(raw: bytes) -> bool:
    return raw.lstrip().startswith(b"%PDF-")


def read_pdf(raw: bytes, most_bytes: int) -> ReportPdf:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(io.BytesIO(raw))
        attached = list(reader.attachments.get(ATTACHMENT, ()))
        pages = [page.extract_text() for page in reader.pages[:MOST_PAGES_READ]] if attached else []
    except Exception:  # pypdf lets a damaged file raise nearly anything.
        raise Unreadable(f"is a PDF that is damaged or locked. {_REMEDY}") from None
    if len(attached) != 1:
        cause = "more than one result" if attached else "no result: it was printed again, or made before release 0.4.0"
        raise Unreadable(f"is a PDF that carries {cause}. {_REMEDY}")
    if len(attached[0]) > most_bytes:
        raise Unreadable(f"carries a result that is larger than the limit of {most_bytes >> 20} MB. {_REMEDY}")
    return ReportPdf(attached[0], pages)
