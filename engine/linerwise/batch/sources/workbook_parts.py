"""The parts of an xlsx file, and each sheet's cells as the text that they show.

openpyxl's reader takes several times as long. calamine gives no cell's format, without which 65 % reads as 0.65.
"""

import datetime
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from pathlib import Path
from string import digits
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, fromstring

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601

from linerwise.batch.sources.number_formats import shown

_WORKBOOK = "xl/workbook.xml"
_BLOCK = 1 << 16
_ESCAPED = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)""")
_ROW = re.compile(rb'<row r="(\d+)"')


class Sheet(NamedTuple):
    title: str
    part: str
    is_visible: bool


class Extent(NamedTuple):
    """`merged` has the last row of each merged cell, by its first row and its column from 0.

    `last_row` is the last with a value, whatever the sheet claims; or 0."""

    merged: dict[int, dict[int, int]]
    last_row: int


class Row(NamedTuple):
    """`uncalculated` are the columns of formulas that no spreadsheet has yet worked out."""

    number: int
    cells: list[str]
    uncalculated: list[int]


class _Columns(dict[str, int]):
    def __missing__(self, letters: str) -> int:
        self[letters] = column_index_from_string(letters) - 1
        return self[letters]


_COLUMNS = _Columns()


def _text_of(item: Element) -> str:
    """Plain, or in runs of several fonts. A guide to pronunciation is left out."""
    runs = [part.findtext("{*}t") if len(part) else part.text for part in item if part.tag.endswith(("}t", "}r"))]
    return _unescaped("".join(filter(None, runs)))


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _moment(value: object) -> str:
    if isinstance(value, datetime.time) and not value.second:
        # A spreadsheet takes the slope 3:1 for a time of day.
        return f"{value.hour}:{value.minute:02}"
    return str(value).removesuffix(" 00:00:00")


class Workbook:
    """A damaged part raises whatever its parser does."""

    def __init__(self, path: Path) -> None:
        self.path, self._links = path, dict[str, tuple[str, str]]()
        for link in self._whole("xl/_rels/workbook.xml.rels"):
            part = posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/")
            self._links[link.attrib["Id"]] = link.attrib["Type"].rpartition("/")[2], part
        book = self._whole(_WORKBOOK)
        is_from_1904 = any(each.get("date1904") in ("1", "true") for each in book.findall("{*}workbookPr"))
        self._epoch = MAC_EPOCH if is_from_1904 else WINDOWS_EPOCH
        self.sheets: list[Sheet] = []
        for sheet in book.findall("{*}sheets/{*}sheet"):
            ids = [value for name, value in sheet.items() if name.endswith("}id") and value]
            self.sheets += [
                Sheet(_unescaped(sheet.attrib["name"]), part, sheet.get("state", "visible") == "visible")
                for kind, part in map(self._links.__getitem__, ids)
                if kind == "worksheet"
            ]
        self._shown = lru_cache(maxsize=1 << 16)(self._as_shown)

    def _whole(self, part: str) -> Element:
        with zipfile.ZipFile(self.path) as archive:
            return fromstring(archive.read(part))

    def _blocks(self, part: str, size: int) -> Iterator[bytes]:
        with zipfile.ZipFile(self.path) as archive, archive.open(part) as stream:
            while block := stream.read(size):
                yield block

    def _items(self, part: str, within: str) -> Iterator[Element]:
        """The children of the element at a path, each dropped once it is given."""
        builder = TreeBuilder()
        # The tree grows under this, where it can be reached with no call from the parser for each element.
        top, parser = builder.start("top", {}), XMLParser(target=builder)
        for block in self._blocks(part, _BLOCK):
            parser.feed(block)
            if (parent := top.find(within)) is not None:
                yield from parent[:-1]
                del parent[:-1]
        parser.close()
        yield from top.iterfind(f"{within}/*")

    def _parts(self, kind: str) -> list[str]:
        return [part for each, part in self._links.values() if each == kind][:1]

    @cached_property
    def _strings(self) -> list[str]:
        items = (item for part in self._parts("sharedStrings") for item in self._items(part, "{*}sst"))
        return [_text_of(item) for item in items if item.tag.endswith("}si")]

    @cached_property
    def _formats(self) -> list[str]:
        found: list[str] = []
        for styles in map(self._whole, self._parts("styles")):
            own = {int(f.attrib["numFmtId"]): f.get("formatCode") for f in styles.findall("{*}numFmts/{*}numFmt")}
            numbers = (int(style.get("numFmtId", 0)) for style in styles.findall("{*}cellXfs/{*}xf"))
            found += [own.get(number) or BUILTIN_FORMATS.get(number, "General") for number in numbers]
        return found or ["General"]

    def _as_shown(self, written: str, kind: str | None, style: str | None) -> str:
        if kind == "b":
            return "FALSE" if written.strip() in ("0", "false") else "TRUE"
        if kind == "d":
            return _moment(from_ISO8601(written))
        if kind not in (None, "n"):
            return _unescaped(written)
        value, form = float(written), self._formats[int(style or 0)]
        if not _is_date(form):
            return shown(value, form)
        try:
            return _moment(from_excel(value, self._epoch, timedelta=is_timedelta_format(form)))
        except (OverflowError, ValueError):
            return "#VALUE!"

    def extent(self, sheet: Sheet) -> Extent:
        """Merged cells are listed after the rows, and so are looked for first."""
        merged: dict[int, dict[int, int]] = defaultdict(dict)
        block, last_row = b"", 0
        for more in self._blocks(sheet.part, 1 << 22):
            block = block[-10_000:] + more
            last_value = max(block.rfind(b"</v>"), block.rfind(b"</is>"), 0)
            if numbered := _ROW.match(block, max(block.rfind(b"<row ", 0, last_value), 0)):
                last_row = int(numbered[1])
            for column, first, last in _MERGED.findall(block):
                merged[int(first)][_COLUMNS[column.decode()]] = int(last)
        return Extent(dict(merged), last_row)

    def rows(self, sheet: Sheet) -> Iterator[Row]:
        number, strings, as_shown = 0, self._strings, self._shown
        for row in self._items(sheet.part, "*/{*}sheetData"):
            number, space = int(float(row.get("r", number + 1))), row.tag.removesuffix("row")
            cell_tag, value, inline, formula = (space + name for name in ("c", "v", "is", "f"))
            cells, uncalculated, column = list[str](), list[int](), -1
            for cell in row.findall(cell_tag):
                place, kind = cell.get("r"), cell.get("t")
                column = _COLUMNS[place.rstrip(digits)] if place else column + 1
                if kind == "inlineStr" and (item := cell.find(inline)) is not None:
                    text = _text_of(item)
                elif written := cell.findtext(value):
                    text = strings[int(written)] if kind == "s" else as_shown(written, kind, cell.get("s"))
                else:
                    uncalculated += [column] if kind != "str" and cell.find(formula) is not None else []
                    continue
                if column == len(cells):
                    cells.append(text)
                else:
                    put(cells, column, text)
            yield Row(number, cells, uncalculated)


_is_date = lru_cache(maxsize=1024)(is_date_format)


def put(cells: list[str], column: int, text: str) -> None:
    cells += [""] * (column + 1 - len(cells))
    cells[column] = text
