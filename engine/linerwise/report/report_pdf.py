"""A report's PDF, read back: the result that it carries, and the words on its pages."""

import io
import logging
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from linerwise.errors import Unreadable, printable
from linerwise.report.formats import ATTACHMENT

# A reviewer may have put a cover sheet in front, but what is compared comes before any appendix.
MOST_PAGES_READ = 300

_REMEDY = "Ask for the PDF as Linerwise wrote it, or for the result in JSON."


def _letters(text: str) -> str:
    """Line breaks, and letters that no font could draw, differ between computers."""
    plain = unicodedata.normalize("NFKC", printable(text)).replace("−", "-")
    return "".join(each for each in plain if "!" <= each <= "~")


class ReportPdf(NamedTuple):
    result: bytes
    text: str

    def lacks(self, sentences: Iterable[str]) -> list[str]:
        pages = _letters(self.text)
        return [each for each in dict.fromkeys(sentences) if _letters(each) not in pages]


def is_pdf(raw: bytes) -> bool:
    return raw.lstrip().startswith(b"%PDF-")


def read_pdf(raw: bytes, most_bytes: int) -> ReportPdf:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(io.BytesIO(raw))
        attached = list(reader.attachments.get(ATTACHMENT, ()))
        text = "".join(page.extract_text() for page in reader.pages[:MOST_PAGES_READ]) if attached else ""
    except Exception:  # pypdf lets a damaged file raise nearly anything.
        raise Unreadable(f"is a PDF that is damaged or locked. {_REMEDY}") from None
    if len(attached) != 1:
        cause = "more than one result" if attached else "no result: it was printed again, or made before release 0.4.0"
        raise Unreadable(f"is a PDF that carries {cause}. {_REMEDY}")
    if len(attached[0]) > most_bytes:
        raise Unreadable(f"carries a result that is larger than the limit of {most_bytes >> 20} MB. {_REMEDY}")
    return ReportPdf(attached[0], text)
