"""What kind of file an input is, by its content."""

import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from linerwise.batch.sources.survey.reader import is_survey
from linerwise.batch.table import refusal
from linerwise.errors import Unreadable
from linerwise.files.text import marked_encoding, read_limited

MOST_UNPACKED_BYTES = 2_000_000_000
TABLES = ("workbook", "parquet", "delimited")

_NOT_READ = {
    b"\xd0\xcf\x11\xe0": "is an old or password-protected Office file. Save it as xlsx or CSV, with no password.",
    b"%PDF": "is a PDF. Ask for the logs as AGS4, DIGGS or a spreadsheet, or type them into a site file.",
    b"\x89PNG": "is a picture. Type the logs into a spreadsheet or a site file.",
    b"\xff\xd8\xff": "is a picture. Type the logs into a spreadsheet or a site file.",
    b"\x00\x01\x00\x00Standard": "is an Access database, as gINT keeps. Export its tables as xlsx or CSV.",
    b"SQLite format 3": "is a database, but not a soil survey. Export its tables as CSV.",
    b"\x1f\x8b": "is compressed with gzip. Unpack it first.",
}
_IN_A_ZIP = {
    "mimetype": "is an OpenDocument file. Save it as xlsx or CSV.",
    "word/document.xml": "is a Word document. Copy its table into a spreadsheet.",
    "xl/workbook.bin": "is a binary workbook. Save it as xlsx or CSV.",
}


@contextmanager
def refusing(name: object) -> Iterator[None]:
    try:
        yield
    except Unreadable as cause:
        raise refusal(name, str(cause)) from None
    except zipfile.BadZipFile:
        raise refusal(name, "is damaged or cut short. Download or save it again.") from None
    except OSError as error:
        raise refusal(name, f"cannot be read ({error.strerror}). Name a file that you can open.") from None


def kind_of(path: Path) -> str:
    """One of TABLES, or 'survey', 'ags' or 'xml'."""
    if path.exists() and not (path.is_file() or path.is_dir()):
        raise Unreadable("is a pipe or a device, and a table is read twice. Save it as a file first.")
    if path.is_dir() or is_survey(path):
        return "survey"
    start, ending = read_limited(path, 4096), path.suffix.lower()
    if start.startswith(b"PK\x03\x04"):
        return _kind_of_zip(path)
    if cause := next((cause for mark, cause in _NOT_READ.items() if start.startswith(mark)), None):
        raise Unreadable(cause)
    if start.startswith(b"PAR1") or ending == ".parquet":
        return "parquet"
    text = start.decode(marked_encoding(start) or "utf-8", errors="replace")
    if re.match(r'\s*"\*\*', text):
        raise Unreadable("is in the older AGS3 format. Ask the laboratory for AGS4, or convert it.")
    if re.match(r"\s*<[?!A-Za-z]", text):
        return "xml"
    if ending in (".yaml", ".yml", ".json"):
        raise Unreadable("is not a table. For one site, run: linerwise screen SITE")
    return "ags" if ending == ".ags" or re.match(r'\s*"GROUP","[A-Z]{4}"\s', text) else "delimited"


def _kind_of_zip(path: Path) -> str:
    with zipfile.ZipFile(path) as archive:
        if cause := next((cause for name, cause in _IN_A_ZIP.items() if name in archive.namelist()), None):
            raise Unreadable(cause)
        if "xl/workbook.xml" not in archive.namelist():
            return "survey"
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise Unreadable("unpacks to more than the limit of 2 GB. Save it as CSV.")
        return "workbook"
