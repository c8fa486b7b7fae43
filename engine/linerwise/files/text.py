"""Bytes in any common encoding, turned into text."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import BinaryIO, NamedTuple

from linerwise.errors import Unreadable, shorten
from linerwise.files.code_pages import WESTERN, likeliest_code_page

MOST_BYTES = 1024 * 1024
TOO_LARGE = "is larger than the limit of 1 MB. Check that it is the right file."
NOT_TEXT = "is not a text file. Save it as plain text in UTF-8."

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_CODE_PAGES = {"idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined", "utf-7", "charmap"}
_BLOCK = 1 << 20
_LINES_NAMED = 5
_STRAY = re.compile("[\udc80-\udcff]")
# Controls, phonetic signs, Syriac and N'Ko: what 'É”' and 'ß“' in a Windows code page spell by chance in UTF-8.
_BY_CHANCE = re.compile("[\x80-\x9f\u0250-\u02ff\u0700-\u07ff]")
_AS_WESTERN = "linerwise.as_western"


def _as_western(error: UnicodeError) -> tuple[str, int]:
    """A stray byte in UTF-8 was most often typed or pasted in on Windows."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode(WESTERN, "replace"), error.end


codecs.register_error(_AS_WESTERN, _as_western)


class Encoding(NamedTuple):
    """`name` and `errors` are as `open` takes them. `guess` is for the warning, and None where there is no doubt."""

    name: str
    errors: str = "strict"
    guess: str | None = None


class Decoded(NamedTuple):
    """`guessed_encoding` is a code page, or names the lines of a UTF-8 text's stray bytes."""

    text: str
    guessed_encoding: str | None = None


def read_limited(path: Path, most_bytes: int = MOST_BYTES) -> bytes:
    """One byte past the limit, at most, so that the caller can tell."""
    try:
        with path.open("rb") as stream:
            return stream.read(most_bytes + 1)
    except FileNotFoundError:
        raise Unreadable("no such file. Check the name and the folder.") from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise Unreadable(f"cannot be read ({cause}). Name a file that you can open.") from None


def decode(raw: bytes, stated: str | None = None) -> Decoded:
    """`stated` is the encoding that the user named."""
    encoding = find_encoding(io.BytesIO(raw), stated)
    text = raw.decode(encoding.name, encoding.errors)
    if "\0" in text:
        raise Unreadable(NOT_TEXT)
    return Decoded(text, encoding.guess)


def check_encoding(name: str) -> None:
    remedy = "Name one such as utf-8, cp1252, cp1251, koi8-r, gbk, big5 or shift_jis."
    try:
        codec = codecs.lookup(name)
    except (LookupError, ValueError):
        raise Unreadable(f"'{shorten(name)}' is not an encoding that is known. {remedy}") from None
    if codec.name in _NOT_CODE_PAGES or not getattr(codec, "_is_text_encoding", True):
        raise Unreadable(f"'{name}' is not an encoding of text files. {remedy}")


def find_encoding(stream: BinaryIO, stated: str | None = None) -> Encoding:
    """Reads the whole stream. A byte-order mark outranks `stated`."""
    if stated:
        check_encoding(stated)
    marked = marked_encoding(stream.read(400))
    name = marked or stated or "utf-8"
    try:
        for _ in _blocks(stream, name, "strict"):
            pass
    except UnicodeError:
        if name == "utf-8-sig" or not (marked or stated):
            return _guessed(stream, name, is_marked=bool(marked))
        remedy = "Save it again as UTF-8." if marked else "Name another with --encoding, or leave that out."
        raise Unreadable(f"is not valid {name} text{_first_misfit(stream, name)}. {remedy}") from None
    return Encoding(name)


def _blocks(stream: BinaryIO, name: str, errors: str) -> Iterator[tuple[int, str]]:
    """The text from its start, each block with the number of its first line."""
    stream.seek(0)
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(name)(errors), translate=True)
    line = 1
    while block := stream.read(_BLOCK):
        yield line, (text := decoder.decode(block))
        line += text.count("\n")
    yield line, decoder.decode(b"", final=True)


def _first_misfit(stream: BinaryIO, name: str) -> str:
    # UTF-16 with no mark fails whatever is done about errors.
    with suppress(UnicodeError):
        for line, text in _blocks(stream, name, "replace"):
            if (place := text.find("\ufffd")) >= 0:
                line += text.count("\n", 0, place)
                return f" at line {line}"
    return ""


def _guessed(stream: BinaryIO, utf8: str, is_marked: bool) -> Encoding:
    """UTF-8 with stray bytes, or a code page. Text in a code page is seldom valid UTF-8 for long."""
    sound = strays = 0
    lines: dict[int, None] = {}
    sample = b""
    for first, text in _blocks(stream, utf8, "surrogateescape"):
        if text.isascii():
            continue
        valid = text.encode(errors="ignore").decode()
        strays += len(text) - len(valid)
        if not valid.isascii():
            sound += len(valid) - len(valid.encode("ascii", "ignore")) - len(_BY_CHANCE.findall(valid))
        if len(valid) < len(text) and len(lines) <= _LINES_NAMED:
            sample += text.encode(errors="surrogateescape")
            found = (number for number, line in enumerate(text.split("\n"), first) if _STRAY.search(line))
            lines |= dict.fromkeys(islice(found, _LINES_NAMED + 1))
    if not is_marked and sound < 2 * strays - 1:
        code_page = likeliest_code_page(sample)
        if code_page != WESTERN or not sound or 10 * sound < strays:
            return Encoding(code_page, "replace", code_page)
    named = ", ".join(map(str, islice(lines, _LINES_NAMED))) + (" and others" if len(lines) > _LINES_NAMED else "")
    what = "a stray byte" if strays == 1 else "stray bytes"
    return Encoding(utf8, _AS_WESTERN, f"UTF-8 with {what} on line{'s' if len(lines) > 1 else ''} {named}")


def marked_encoding(start: bytes) -> str | None:
    """The encoding that the first bytes show for certain."""
    marked = next((encoding for mark, encoding in _MARKS if start.startswith(mark)), None)
    return marked or _unmarked_utf16(start[:400])


def _unmarked_utf16(start: bytes) -> str | None:
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 4 and start[1 - offset :: 2].count(0) < len(start) / 20:
            return encoding
    return None
